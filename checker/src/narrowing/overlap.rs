//! Types as sets: what two have in common, and what one has that the other lacks.

use crate::Typer;
use crate::types::*;

impl<'a> Typer<'a> {
    /// The values of `ty` that are also values of `other`.
    pub fn narrow_to(&mut self, ty: TypeId, other: TypeId) -> TypeId {
        let other = self.types.pinned(other);
        // An untyped guard type says nothing but that the value is there.
        let ty = if self.resolve(other).is_any() { self.non_nullish(ty) } else { ty };
        self.map_variants(ty, |typer, variant| {
            if !typer.resolve(variant).is_any() && typer.is_subtype(variant, other) {
                return variant;
            }
            typer.filter_each(variant, &mut |typer, own| {
                let own = typer.types.pinned(own);
                typer.map_variants(other, |typer, part| match () {
                    _ if typer.is_subtype(part, own) => part,
                    _ if typer.is_subtype(own, part) => own,
                    _ if typer.are_disjoint(own, part) => TypeId::EMPTY,
                    _ => typer.types.intersection(&[part, own]),
                })
            })
        })
    }

    /// The variants of `ty` that are not wholly within `other`.
    pub fn exclude(&mut self, ty: TypeId, other: TypeId) -> TypeId {
        let other = self.types.pinned(other);
        self.map_variants(ty, |typer, variant| {
            if !typer.resolve(variant).is_any() && typer.is_subtype(variant, other) {
                return TypeId::EMPTY;
            }
            typer.filter_each(variant, &mut |typer, own| {
                if !own.is_any() && typer.is_subtype(own, other) { TypeId::EMPTY } else { own }
            })
        })
    }

    /// Whether no value can have both types.
    pub fn are_disjoint(&mut self, left: TypeId, right: TypeId) -> bool {
        let (left, right) = (self.concrete_variants(left), self.concrete_variants(right));
        left.into_iter().all(|a| right.iter().all(|&b| self.are_disjoint_variants(a, b)))
    }

    fn are_disjoint_variants(&mut self, a: TypeId, b: TypeId) -> bool {
        let kinds = self.typeof_name(a).zip(self.typeof_name(b));
        let is_plain = |name| name != "object" && name != "function";
        if kinds.is_some_and(|(a, b)| a != b && (is_plain(a) || is_plain(b))) {
            return true;
        }
        match (self.types.get(a), self.types.get(b)) {
            (Ty::Any(_) | Ty::Unknown(_), _) | (_, Ty::Any(_) | Ty::Unknown(_)) => false,
            (Ty::Intersection(parts), _) => parts.iter().any(|&part| self.are_disjoint(part, b)),
            (_, Ty::Intersection(parts)) => parts.iter().any(|&part| self.are_disjoint(a, part)),
            (Ty::Literal { value: a, .. }, Ty::Literal { value: b, .. }) => a != b,
            (Ty::Object { shape, .. }, Ty::Object { .. }) => {
                let tags_differ = |property: &Property| {
                    self.tag_value(a, property.name).zip(self.tag_value(b, property.name)).is_some_and(|(a, b)| a != b)
                };
                shape.properties.iter().any(tags_differ)
            }
            _ if self.is_interface(a) || self.is_interface(b) => a == TypeId::NULL || b == TypeId::NULL,
            _ if self.element_type(a).is_some() && self.element_type(b).is_some() => {
                let tuples = self.as_tuple(a).zip(self.as_tuple(b));
                tuples.is_some_and(|(a, b)| {
 let is_shorter = |short: Tuple, long: Tuple| !short.inexact && short.elements.len() < long.required();
 let mut tags_differ = |(a, b): (&Property, &Property)| {
    matches!((self.head(a.access.ty()), self.head(b.access.ty())), (Ty::Literal { value: a, .. }, Ty::Literal { value: b, .. }) if a != b)
 };
 is_shorter(a, b) || is_shorter(b, a) || a.elements.iter().zip(b.elements).any(&mut tags_differ)
})
            }
            (Ty::Instance(left, left_args), Ty::Instance(right, right_args)) => {
                self.ancestor_args(left, left_args, right).is_none()
                    && self.ancestor_args(right, right_args, left).is_none()
            }
            (Ty::Function(_), Ty::Function(_)) => false,
            _ => !self.is_subtype(a, b) && !self.is_subtype(b, a),
        }
    }
}
