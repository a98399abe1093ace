//! Object types and the members that they share with interfaces and declared classes.

use weir_syntax::ast::*;

use super::GuardOwner;
use crate::operators::Operator;
use crate::types::{
    Access, Atom, Indexer, Literal, Polarity, Property, PropertyKind, ShapeBuilder, ShapeKind, Ty, TypeId,
};
use crate::{Typer, errors};

/// What `[key]` without a label means in a type.
pub(crate) enum BracketedKey {
    Name(Atom),
    Indexer,
    /// A value that names no one property.
    Illegal,
}

impl<'a> Typer<'a> {
    pub(super) fn object_type(&mut self, object: &'a ObjectType<'a>) -> TypeId {
        let exact = match object.exactness {
            ObjectExactness::Unmarked => {
                self.options.exact_by_default || crate::builtin_source(self.unit(self.unit).file).is_some()
            }
            marked => marked == ObjectExactness::Exact,
        };
        if let [member @ TypeMember { kind: TypeMemberKind::Mapped(mapped), .. }] = object.members
            && object.exactness == ObjectExactness::Unmarked
        {
            return self.mapped_type(mapped, member.variance);
        }
        let (mut operands, mut own_indexer) = (Vec::new(), None);
        let mut run = ShapeBuilder::new(ShapeKind::Exact);
        for member in object.members {
            match &member.kind {
                TypeMemberKind::Mapped(_) => return self.report(object.span, errors::invalid_mapped_type()),
                TypeMemberKind::Spread(spread) => {
                    let before = std::mem::replace(&mut run, ShapeBuilder::new(ShapeKind::Exact));
                    operands.extend((!before.is_empty()).then(|| self.types.object(&before)));
                    operands.push(self.annotation(spread));
                }
                _ => self.add_type_member(&mut run, member, PropertyKind::Method),
            }
            own_indexer = own_indexer.or(run.indexer.take_if(|_| !operands.is_empty()));
        }
        // An indexer that is written beside a spread overwrites nothing, wherever it stands.
        if let Some(indexer) = own_indexer {
            let dictionary = ShapeBuilder::dictionary(ShapeKind::Exact, indexer.key, indexer.access);
            operands.insert(0, self.types.object(&dictionary));
        }
        if operands.is_empty() {
            run.kind = if exact { ShapeKind::Exact } else { ShapeKind::Inexact };
            return self.types.object(&run);
        }
        operands.extend((!run.is_empty()).then(|| self.types.object(&run)));
        self.types.operator(Operator::Spread { exact }, &operands)
    }

    pub(super) fn inline_interface(&mut self, interface: &'a InlineInterface<'a>) -> TypeId {
        let mut body = ShapeBuilder::new(ShapeKind::Interface);
        interface
            .body
            .members
            .iter()
            .for_each(|member| self.add_type_member(&mut body, member, PropertyKind::ClassMethod));
        let mut parts = vec![self.types.object(&body)];
        parts.extend(self.annotations(interface.extends));
        self.types.intersection(&parts)
    }

    /// The name that a key stands for, if it is known without running the program.
    pub fn key_name(&mut self, key: &Key<'a>) -> Option<Atom> {
        match key.kind {
            KeyKind::Name(name) | KeyKind::Private(name) | KeyKind::String(name) => Some(self.types.atom(name)),
            KeyKind::Number(value) => is_safe_integer(value).then(|| self.types.number_atom(value)),
            KeyKind::BigInt(_) => None,
            KeyKind::Computed(key) => self.computed_name(key),
        }
    }

    pub fn computed_name(&mut self, key: &'a Expr<'a>) -> Option<Atom> {
        let ty = self.type_of(key);
        match self.bindings().global_member(key, "Symbol") {
            Some(_) if ty == TypeId::ERROR => None,
            Some(well_known) => Some(self.types.atom_copy(&format!("@@{well_known}"))),
            None => self.literal_name(ty),
        }
    }

    /// The property that a string or number literal type names.
    pub fn literal_name(&mut self, key: TypeId) -> Option<Atom> {
        match self.head(key) {
            Ty::Literal { value: Literal::String(name), .. } => Some(name),
            // The library gives each well-known symbol a type of its own: `$SymbolIterator` names `@@iterator`.
            Ty::Opaque(decl, _) if crate::builtin_source(self.decl_location(decl).file).is_some() => {
                let (first, rest) = self.decl_name(decl).strip_prefix("$Symbol")?.split_at_checked(1)?;
                Some(self.types.atom_copy(&format!("@@{}{rest}", first.to_lowercase())))
            }
            Ty::Literal { value: Literal::Number(bits), .. } if is_safe_integer(f64::from_bits(bits)) => {
                Some(self.types.number_atom(f64::from_bits(bits)))
            }
            _ => None,
        }
    }

    /// Adds any member but a spread or a mapped type. Methods of one name become overloads.
    pub fn add_type_member(&mut self, shape: &mut ShapeBuilder, member: &'a TypeMember<'a>, methods: PropertyKind) {
        let polarity = Polarity::of(member.variance);
        if let (
            TypeMemberKind::Property { key: Key { kind: KeyKind::Number(_), span }, .. },
            Some(VarianceKind::Plus | VarianceKind::Minus),
        ) = (&member.kind, member.variance.map(|it| it.kind))
        {
            self.report(*span, errors::signed_key());
        }
        match &member.kind {
            TypeMemberKind::Property { key: Key { kind: KeyKind::Name("__proto__"), .. }, optional: false, ty }
                if methods == PropertyKind::Method && member.variance.is_none() =>
            {
                shape.proto = Some(self.annotation(ty));
            }
            TypeMemberKind::Property { key, optional, ty } => {
                let access = Access::new(self.annotation(ty), polarity);
                let Some(name) = self.declared_key(key) else { return };
                shape.insert(Property { optional: *optional, ..Property::field(name, access) });
            }
            TypeMemberKind::Method { key, kind, optional, signature } => {
                let owner = match (kind, key.kind) {
                    (MethodKind::Method, KeyKind::Name("constructor"))
                    | (MethodKind::Constructor | MethodKind::Getter | MethodKind::Setter, _) => GuardOwner::Unfit,
                    _ if methods == PropertyKind::ClassMethod && !member.is_static => GuardOwner::Method,
                    _ => GuardOwner::Function,
                };
                let signature = self.member_annotation(signature, owner);
                let Some(name) = self.declared_key(key) else { return };
                let mut method =
                    Property { optional: *optional, ..self.method_property(name, *kind, signature, methods) };
                if let Some(earlier) =
                    shape.get_mut(name).filter(|earlier| earlier.kind == methods && method.kind == methods)
                {
                    method.access = Access::readonly(self.types.intersection(&[earlier.access.ty(), signature]));
                }
                shape.insert(method);
            }
            TypeMemberKind::Indexer { name: label, key, value } => {
                let access = Access::new(self.annotation(value), polarity);
                match if label.is_some() { BracketedKey::Indexer } else { self.bracketed_key(key) } {
                    BracketedKey::Name(name) => shape.insert(Property::field(name, access)),
                    BracketedKey::Indexer => {
                        _ = shape.indexer.get_or_insert(Indexer { key: self.annotation(key), access })
                    }
                    BracketedKey::Illegal => _ = self.report(key.span, errors::illegal_key()),
                }
            }
            TypeMemberKind::Call(signature)
            | TypeMemberKind::InternalSlot { name: Name { text: "call", .. }, ty: signature, .. } => {
                let signature = self.annotation(signature);
                shape.call =
                    Some(shape.call.map_or(signature, |earlier| self.types.intersection(&[earlier, signature])));
            }
            TypeMemberKind::Mapped(_) => _ = self.report(member.span, errors::invalid_mapped_type()),
            TypeMemberKind::InternalSlot { .. } | TypeMemberKind::Spread(_) => {}
        }
    }

    /// A literal or a value names one property. The name of a type, even of a class or an enum, makes an indexer.
    pub fn bracketed_key(&mut self, key: &'a Type<'a>) -> BracketedKey {
        let value = match key.kind {
            TypeKind::StringLiteral(_) | TypeKind::NumberLiteral(_) => self.annotation(key),
            TypeKind::Reference(reference) if let Some(value) = self.referenced_value(reference) => value,
            _ => return BracketedKey::Indexer,
        };
        self.literal_name(value).map_or(BracketedKey::Illegal, BracketedKey::Name)
    }

    fn declared_key(&mut self, key: &Key<'a>) -> Option<Atom> {
        let name = self.key_name(key);
        if name.is_none() {
            self.report(key.span, errors::illegal_key());
        }
        name
    }

    /// A method, or the half of a property that a getter or a setter makes.
    pub fn method_property(
        &mut self,
        name: Atom,
        kind: MethodKind,
        function: TypeId,
        methods: PropertyKind,
    ) -> Property {
        let (access, kind) = match (kind, self.types.get(function)) {
            (MethodKind::Getter, Ty::Function(getter)) => (Access::readonly(getter.result), PropertyKind::Accessor),
            (MethodKind::Setter, Ty::Function(setter)) => {
                let value =
                    setter.params.first().map_or(TypeId::ERROR, |param| self.types.or_void(param.ty, param.optional));
                (Access::new(value, Polarity::Contravariant), PropertyKind::Accessor)
            }
            _ => (Access::readonly(function), methods),
        };
        Property { name, access, optional: false, kind }
    }
}

/// Only these numbers name one property for certain.
fn is_safe_integer(value: f64) -> bool {
    value.fract() == 0.0 && value.abs() < 2f64.powi(53)
}
