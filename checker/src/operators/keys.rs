//! `keyof`, `Values` and indexed access.

use super::Evaluated;
use crate::members::{Purpose, Side};
use crate::types::{PropertyKind, Shape, ShapeBuilder, Ty, TypeId};
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    /// The keys of a union are those that all of its members have.
    pub fn keys_of(&mut self, object: TypeId) -> TypeId {
        let keys: Vec<_> = self.concrete_variants(object).into_iter().map(|variant| self.own_keys(variant)).collect();
        keys.into_iter().reduce(|common, keys| self.narrow_to(common, keys)).unwrap_or(TypeId::EMPTY)
    }

    /// The keys of an object that is no union.
    pub fn own_keys(&mut self, object: TypeId) -> TypeId {
        if let Some(any) = self.untyped_part(object) {
            return any;
        }
        let Some(shape) = self.listed_shape(object) else { return TypeId::EMPTY };
        let mut keys: Vec<_> =
            shape.properties.iter().map(|property| self.types.string_literal(property.name)).collect();
        keys.extend(shape.indexer.map(|indexer| indexer.key));
        self.types.union(&keys)
    }

    pub(super) fn values_of(&mut self, object: TypeId) -> Evaluated<'a> {
        self.distribute(object, |typer, variant| {
            let Some(shape) = typer.listed_shape(variant) else {
                return typer.element_type(variant).ok_or_else(|| errors::not_an_object(variant).into());
            };
            let readable =
                shape.properties.iter().filter(|it| it.access.read.is_some() && it.kind != PropertyKind::ClassMethod);
            let mut values: Vec<_> = readable.map(|&property| typer.read_type(property)).collect();
            values.extend(shape.indexer.and_then(|indexer| indexer.access.read));
            let values = typer.types.union(&values);
            Ok(typer.types.pinned(values))
        })
    }

    pub fn indexed_access(&mut self, object: TypeId, index: TypeId) -> Evaluated<'a> {
        self.element_access(object, index, Purpose::Annotation)
    }

    pub(super) fn optional_indexed_access(&mut self, object: TypeId, index: TypeId) -> Evaluated<'a> {
        let present = self.non_nullish(object);
        let value = self.indexed_access(present, index)?;
        Ok(self.types.or_void(value, present != object))
    }

    /// The properties that `keyof` and `Values` list. Of an instance, Flow lists only what its own class or interface declares.
    fn listed_shape(&mut self, object: TypeId) -> Option<&'a Shape<'a>> {
        let shape = self.own_shape(object)?;
        match self.head(object) {
            Ty::Instance(class, _) => {
                let own = self.declared_names(class, Side::Instance);
                Some(self.types.shape(&ShapeBuilder::from_shape(shape, |it| own.contains(&it.name).then_some(it))))
            }
            _ => Some(shape),
        }
    }
}
