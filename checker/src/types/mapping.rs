//! Rebuilding a type with some of its parts replaced: substitution, and widening in depth.

use smallvec::SmallVec;

use super::*;
use crate::Typer;

/// Replacements for type parameters or inference variables. Interned, so that substitutions can be cached.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Mapping(u32);

impl<'a> Typer<'a> {
    pub fn mapping(&mut self, pairs: &[(TypeId, TypeId)]) -> Mapping {
        if let Some(&mapping) = self.expansions.mapping_ids.get(pairs) {
            return mapping;
        }
        let (pairs, mapping) = (self.types.slice(pairs), Mapping(self.expansions.mappings.len() as u32));
        self.expansions.mappings.push(pairs);
        self.expansions.mapping_ids.insert(pairs, mapping);
        mapping
    }

    pub fn mapping_pairs(&self, mapping: Mapping) -> &'a [(TypeId, TypeId)] {
        self.expansions.mappings[mapping.0 as usize]
    }

    pub fn param_pairs(&mut self, params: &[ParamId], args: &[TypeId]) -> SmallVec<[(TypeId, TypeId); 4]> {
        params.iter().zip(args).map(|(&param, &arg)| (self.types.intern(Ty::Param(param)), arg)).collect()
    }

    pub fn param_mapping(&mut self, params: &[ParamId], args: &[TypeId]) -> Mapping {
        let pairs = self.param_pairs(params, args);
        self.mapping(&pairs)
    }

    /// `ty` with `args` in place of `params`.
    pub fn apply(&mut self, ty: TypeId, params: &[ParamId], args: &[TypeId]) -> TypeId {
        if params.is_empty() {
            return ty;
        }
        let mapping = self.param_mapping(params, args);
        self.substitute(ty, mapping)
    }

    pub fn substitute(&mut self, ty: TypeId, mapping: Mapping) -> TypeId {
        if !self.types.has(ty, Contents::PARAM | Contents::VAR) {
            return ty;
        }
        let pairs = self.mapping_pairs(mapping);
        let replacement = |ty| pairs.iter().find(|pair| pair.0 == ty).map(|pair| pair.1);
        if let Ty::Param(_) | Ty::Var(_) = self.types.get(ty) {
            return replacement(ty).unwrap_or(ty);
        }
        if let Some(&known) = self.expansions.substituted.get(&(ty, mapping)) {
            return known;
        }
        let result = match self.types.get(ty) {
            Ty::Narrowed(base, by) if let Ty::Derived(name, generics) = self.types.get(base) => {
                let generics: SmallVec<[_; 4]> = generics.iter().map(|&it| self.substitute(it, mapping)).collect();
                let by = self.substitute(by, mapping);
                self.derived(name, &generics, by)
            }
            Ty::Narrowed(base, by) if replacement(base).is_some() => self.substitute_narrowed(base, by, mapping),
            Ty::Function(signature) if !signature.type_params.is_empty() => {
                let (type_params, inner) = self.rebind(signature.type_params, mapping);
                let signature = self.map_signature(signature, &mut |typer, part| typer.substitute(part, inner));
                self.types.function(Signature { type_params, ..signature })
            }
            Ty::Component(component) if !component.type_params.is_empty() => {
                let (type_params, inner) = self.rebind(component.type_params, mapping);
                let renamed = self.types.component(ComponentShape { type_params, ..*component });
                self.map_parts(renamed, &mut |typer, part| typer.substitute(part, inner))
            }
            _ => self.map_parts(ty, &mut |typer, part| typer.substitute(part, mapping)),
        };
        self.expansions.substituted.insert((ty, mapping), result);
        result
    }

    /// What a test left of a type parameter, once the parameter is known.
    fn substitute_narrowed(&mut self, base: TypeId, by: TypeId, mapping: Mapping) -> TypeId {
        let (base, by) = (self.substitute(base, mapping), self.substitute(by, mapping));
        if self.types.has(base, Contents::VAR) || matches!(self.types.get(base), Ty::Param(_)) {
            return self.types.intern(Ty::Narrowed(base, by));
        }
        self.narrow_to(base, by)
    }

    /// Gives a generic function new type parameters, so that the mapping neither captures nor replaces the old ones.
    fn rebind(&mut self, params: &'a [ParamId], mapping: Mapping) -> (&'a [ParamId], Mapping) {
        let copies = self.copy_params(params, mapping);
        let copy_types: SmallVec<[_; 4]> = copies.iter().map(|&copy| self.types.intern(Ty::Param(copy))).collect();
        let mut pairs = self.param_pairs(params, &copy_types);
        pairs.extend_from_slice(self.mapping_pairs(mapping));
        let inner = self.mapping(&pairs);
        self.set_copied_mapping(copies, inner);
        (copies, inner)
    }

    /// A generic signature applied to type arguments.
    pub fn instantiate(&mut self, signature: &'a Signature<'a>, args: &[TypeId]) -> &'a Signature<'a> {
        let mapping = self.param_mapping(signature.type_params, args);
        let instance = self.map_signature(signature, &mut |typer, part| typer.substitute(part, mapping));
        self.types.arena.alloc(Signature { type_params: &[], ..instance })
    }

    /// Widens the fresh literals anywhere in a type.
    pub fn widen_deeply(&mut self, ty: TypeId) -> TypeId {
        match self.types.get(ty) {
            _ if !self.types.has(ty, Contents::FRESH_LITERAL) => ty,
            Ty::Literal { value, .. } => value.general(),
            _ => self.map_parts(ty, &mut Self::widen_deeply),
        }
    }

    /// Makes the fresh literals anywhere in a type stay as they are.
    pub fn pin_deeply(&mut self, ty: TypeId) -> TypeId {
        match self.types.get(ty) {
            _ if !self.types.has(ty, Contents::FRESH_LITERAL) => ty,
            Ty::Literal { value, .. } => self.types.literal(value, false),
            _ => self.map_parts(ty, &mut Self::pin_deeply),
        }
    }

    fn map_list(&mut self, types: &[TypeId], change: &mut Change<'_, 'a>) -> SmallVec<[TypeId; 8]> {
        types.iter().map(|&ty| change(self, ty)).collect()
    }

    fn map_slice(&mut self, types: &[TypeId], change: &mut Change<'_, 'a>) -> &'a [TypeId] {
        let changed = self.map_list(types, change);
        self.types.slice(&changed)
    }

    fn map_signature(&mut self, signature: &Signature<'a>, change: &mut Change<'_, 'a>) -> Signature<'a> {
        let params: SmallVec<[_; 4]> =
            signature.params.iter().map(|it| Param { ty: change(self, it.ty), ..*it }).collect();
        Signature {
            this: signature.this.map(|this| change(self, this)),
            params: self.types.slice(&params),
            rest: signature.rest.map(|rest| change(self, rest)),
            result: change(self, signature.result),
            guard: signature.guard.map(|guard| Guard { ty: change(self, guard.ty), ..guard }),
            statics: signature.statics.map(|statics| change(self, statics)),
            ..*signature
        }
    }

    fn map_shape(&mut self, shape: &Shape, change: &mut Change<'_, 'a>) -> &'a Shape<'a> {
        let mut part = |ty| change(self, ty);
        let mut builder =
            ShapeBuilder::from_shape(shape, |it| Some(Property { access: it.access.map(&mut part), ..it }));
        builder.indexer = shape.indexer.map(|it| Indexer { key: part(it.key), access: it.access.map(&mut part) });
        builder.call = shape.call.map(&mut part);
        builder.proto = shape.proto.map(&mut part);
        self.types.shape(&builder)
    }

    /// The type with `change` applied to each type that it is directly made of.
    pub fn map_parts(&mut self, ty: TypeId, change: &mut Change<'_, 'a>) -> TypeId {
        let changed = match self.types.get(ty) {
            Ty::Union(members) => {
                let members = self.map_list(members, change);
                return self.types.union(&members);
            }
            Ty::Intersection(members) => {
                let members = self.map_list(members, change);
                return self.types.intersection(&members);
            }
            Ty::Tuple(tuple) => {
                let mut element = |it: &Property| Property { access: it.access.map(|part| change(self, part)), ..*it };
                let elements: Vec<_> = tuple.elements.iter().map(&mut element).collect();
                return self.types.tuple(&elements, tuple.inexact);
            }
            Ty::Function(signature) => Ty::Function(self.types.arena.alloc(self.map_signature(signature, change))),
            Ty::Component(it) => {
                let (props, renders) = (change(self, it.props), it.renders.map(|renders| change(self, renders)));
                Ty::Component(self.types.arena.alloc(ComponentShape { props, renders, ..*it }))
            }
            Ty::Object { shape, fresh } => Ty::Object { shape: self.map_shape(shape, change), fresh },
            Ty::Array { element, readonly } => Ty::Array { element: change(self, element), readonly },
            Ty::ArrayLiteral { items, element, fresh } => Ty::ArrayLiteral {
                items: items.map(|items| self.map_slice(items, change)),
                element: change(self, element),
                fresh,
            },
            Ty::Patterned { form, text, rest } => Ty::Patterned { form, text, rest: change(self, rest) },
            Ty::Renders(kind, inner) => Ty::Renders(kind, change(self, inner)),
            Ty::Class(instance) => Ty::Class(change(self, instance)),
            Ty::AbstractEnum(representation) => Ty::AbstractEnum(change(self, representation)),
            Ty::AbstractEnumObject(member) => Ty::AbstractEnumObject(change(self, member)),
            Ty::Narrowed(base, by) => Ty::Narrowed(change(self, base), change(self, by)),
            Ty::Instance(decl, args) => Ty::Instance(decl, self.map_slice(args, change)),
            Ty::Opaque(decl, args) => Ty::Opaque(decl, self.map_slice(args, change)),
            Ty::Alias(decl, args) => Ty::Alias(decl, self.map_slice(args, change)),
            Ty::Operator(operator, operands) => Ty::Operator(operator, self.map_slice(operands, change)),
            _ => return ty,
        };
        self.types.intern(changed)
    }
}

type Change<'c, 'a> = dyn FnMut(&mut Typer<'a>, TypeId) -> TypeId + 'c;
