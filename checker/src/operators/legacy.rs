//! The older dialect's operators: `$Diff`, `$Rest`, `$Call`, `$ObjMap` and their kin.

use super::{Evaluated, Operator};
use crate::types::*;
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    /// `$Diff` makes the properties that `removed` has optional, as defaults do. `$Rest` takes them away.
    pub(super) fn difference(&mut self, object: TypeId, removed: TypeId, is_rest: bool) -> Evaluated<'a> {
        self.distribute(removed, |typer, removed| {
            if removed.is_nullish() {
                return Ok(object);
            }
            let removed = typer.operand_shape(removed)?;
            typer.distribute(object, |typer, object| {
                let shape = typer.operand_shape(object)?;
                let absent = removed.properties.iter().find(|it| shape.property(it.name).is_none() && !it.optional);
                if let Some(absent) = absent
                    .filter(|it| !is_rest && shape.indexer.is_none() && !typer.is_subtype(TypeId::VOID, it.access.ty()))
                {
                    return Err(errors::prop_missing(absent.name, object).into());
                }
                let kept = ShapeBuilder::from_shape(shape, |property| match removed.property(property.name) {
                    Some(taken) if is_rest && !taken.optional && removed.is_closed() => None,
                    None if !is_rest || removed.is_closed() => Some(property),
                    _ => Some(Property { optional: true, ..property }),
                });
                Ok(typer.types.object(&kept))
            })
        })
    }

    pub(super) fn map_object(&mut self, operator: Operator, object: TypeId, mapper: TypeId) -> Evaluated<'a> {
        let mapped = |typer: &mut Self, key, value| match operator {
            Operator::KeyMirror => Ok(key),
            Operator::ObjMapConst => Ok(mapper),
            Operator::ObjMapi => typer.call_type(mapper, &[key, value]),
            _ => typer.call_type(mapper, &[value]),
        };
        self.distribute(object, |typer, object| {
            let shape = typer.operand_shape(object)?;
            let mut result = ShapeBuilder::new(shape.kind);
            for property in shape.properties {
                let key = typer.types.string_literal(property.name);
                let value = mapped(typer, key, property.access.ty())?;
                result.insert(Property {
                    access: Access::new(value, property.access.polarity()),
                    kind: PropertyKind::Field,
                    ..*property
                });
            }
            if let Some(Indexer { key, access }) = shape.indexer {
                result.indexer =
                    Some(Indexer { key, access: Access::new(mapped(typer, key, access.ty())?, access.polarity()) });
            }
            Ok(typer.types.object(&result))
        })
    }

    pub(super) fn map_tuple(&mut self, array: TypeId, mapper: TypeId) -> Evaluated<'a> {
        self.distribute(array, |typer, array| {
            let Some(tuple) = typer.as_tuple(array) else {
                let element = typer.element_type(array).ok_or_else(|| errors::not_an_array(array))?;
                let readonly = matches!(typer.types.get(array), Ty::Array { readonly: true, .. });
                let element = typer.call_type(mapper, &[element])?;
                return Ok(typer.types.intern(Ty::Array { element, readonly }));
            };
            let mut elements = tuple.elements.to_vec();
            for element in &mut elements {
                element.access =
                    Access::new(typer.call_type(mapper, &[element.access.ty()])?, element.access.polarity());
            }
            Ok(typer.types.tuple(&elements, tuple.inexact))
        })
    }
}
