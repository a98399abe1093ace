//! The object type of a component's props, from its named parameters, its rest and its defaults.
//!
//! Both steps are operators, so that a generic rest is merged only once it is known, and can be inferred.

use crate::Typer;
use crate::operators::Operator;
use crate::types::*;

impl<'a> Typer<'a> {
    pub(super) fn props_type(&mut self, named: &ShapeBuilder, rest: Option<TypeId>) -> TypeId {
        let named = self.types.object(named);
        rest.map_or(named, |rest| self.types.operator(Operator::ComponentProps, &[named, rest]))
    }

    /// The named props, then those of the rest, all read-only. The rest decides exactness.
    pub fn merge_props(&mut self, named: TypeId, rest: Option<TypeId>) -> TypeId {
        let (Some(rest), Some(named)) = (rest, self.own_shape(named)) else { return named };
        let may_be_absent = self.variants(rest).contains(&TypeId::VOID) && rest != TypeId::VOID;
        self.change_props(rest, &mut |_, shape| {
            let mut props = ShapeBuilder::from_shape(named, Some);
            (props.kind, props.call) = (shape.kind, shape.call);
            props.indexer = shape.indexer.map(|it| Indexer { access: Access::readonly(it.access.ty()), ..it });
            for property in shape.properties.iter().filter(|it| named.property(it.name).is_none()) {
                let access = Access::readonly(property.access.ty());
                props.insert(Property { access, optional: property.optional || may_be_absent, ..*property });
            }
            props
        })
    }

    /// The props with each one that `defaults` has made optional.
    pub fn default_props(&mut self, props: TypeId, defaults: TypeId) -> TypeId {
        let is_untyped = self.resolve(defaults).is_any();
        let defaults = self.own_shape(defaults);
        let has_default = |name| is_untyped || defaults.and_then(|it| it.property(name)).is_some_and(|it| !it.optional);
        self.change_props(props, &mut |_, shape| {
            ShapeBuilder::from_shape(shape, |it| Some(Property { optional: it.optional || has_default(it.name), ..it }))
        })
    }

    /// Changes each object that some props may be. What is no object has been reported, and becomes `any`.
    fn change_props(&mut self, props: TypeId, change: &mut dyn FnMut(&mut Self, &Shape) -> ShapeBuilder) -> TypeId {
        let (variants, mut results) = (self.variants(props), Vec::new());
        for variant in variants.into_iter().filter(|&it| it != TypeId::VOID || variants.len() == 1) {
            let mut cases = Vec::new();
            for concrete in self.concrete_variants(variant) {
                let shape = match self.types.get(concrete) {
                    Ty::Any(_) => return concrete,
                    Ty::Void | Ty::Null => self.types.shape(&ShapeBuilder::new(ShapeKind::Exact)),
                    Ty::Unknown(_) if concrete == variant => self.unknown_props(),
                    Ty::Unknown(_) => self.types.shape(&ShapeBuilder::new(ShapeKind::Inexact)),
                    _ if let Some(shape) = self.own_shape(concrete) => shape,
                    _ => return TypeId::ERROR,
                };
                let changed = change(self, shape);
                cases.push(self.types.object(&changed));
            }
            let cases = self.types.union(&cases);
            results.push(self.keep_generic(variant, cases));
        }
        self.types.union(&results)
    }

    fn unknown_props(&mut self) -> &'a Shape<'a> {
        let props = ShapeBuilder::dictionary(ShapeKind::Exact, TypeId::STRING, Access::readonly(TypeId::UNKNOWN));
        self.types.shape(&props)
    }

    /// Works back from the object that a spread or some props must fit to their one operand that is being inferred.
    pub fn infer_remaining_props(&mut self, operands: &[TypeId], target: TypeId) {
        let (open, known): (Vec<TypeId>, Vec<TypeId>) =
            operands.iter().partition(|&&operand| matches!(self.head(operand), Ty::Var(_) | Ty::Operator(..)));
        let [rest] = open[..] else { return };
        let mut names = Vec::new();
        for operand in known {
            for &given in self.own_shape(operand).map_or(&[][..], |shape| shape.properties) {
                names.push(given.name);
                self.infer_prop(given, target);
            }
        }
        let remaining = if names.is_empty() { Ok(target) } else { self.object_rest(target, &names) };
        remaining.into_iter().for_each(|remaining| _ = self.is_subtype(rest, remaining));
    }

    fn infer_prop(&mut self, given: Property, target: TypeId) {
        let wanted = match self.property_hint(target, Some(given.name)) {
            Some(wanted) => self.types.or_void(wanted, given.optional),
            // A component that takes no ref has no instance.
            None if self.types.text(given.name) == "ref" => self.builtin_type("React$RefSetter", &[TypeId::VOID]),
            None => return,
        };
        let wanted = if self.types.text(given.name) == "ref" { self.as_ref_setter(wanted) } else { wanted };
        self.speculate(|typer| typer.relate(given.access.ty(), wanted));
    }

    fn as_ref_setter(&mut self, reference: TypeId) -> TypeId {
        let instance = self.referenced_instance(reference);
        self.builtin_type("React$RefSetter", &[instance])
    }

    /// What a `ref` prop of this type is set to, apart from `null`.
    pub(super) fn referenced_instance(&mut self, reference: TypeId) -> TypeId {
        if let Some(instance) = self.set_instance(reference) {
            return instance;
        }
        let current = self.types.atom("current");
        let set = self.decompose(reference, |typer, variant| match typer.signatures(variant)[..] {
            [callback, ..] => typer.param_at(callback, 0),
            [] => typer.find_own_member(variant, current).map(|it| it.access.ty()),
        });
        self.map_variants(set.unwrap_or(TypeId::EMPTY), |_, it| if it == TypeId::NULL { TypeId::EMPTY } else { it })
    }

    /// The `T` of a type that is `React.RefSetter<T>`, under whatever name, or is that or nothing.
    pub(super) fn set_instance(&mut self, reference: TypeId) -> Option<TypeId> {
        let mut present = self.types.members(reference).into_iter().filter(|member| !member.is_nullish());
        let (Some(only), None) = (present.next(), present.next()) else { return None };
        match self.types.get(only) {
            Ty::Alias(alias, &[instance]) if Some(alias) == self.builtin_class("React$RefSetter") => Some(instance),
            Ty::Alias(alias, args) if !self.is_circular(only) && self.resolve(only) != TypeId::ERROR => {
                let body = self.expand_alias(alias, args);
                self.set_instance(body)
            }
            _ => None,
        }
    }
}
