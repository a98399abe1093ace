//! The utilities that keep an object's properties and change their marks, or keep some of them.

use super::{Evaluated, Operator};
use crate::types::*;
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    /// `Readonly`, `Partial`, `Required`, `$Exact` and `$Shape`.
    pub(super) fn reshape(&mut self, operator: Operator, operand: TypeId) -> Evaluated<'a> {
        let mut results = Vec::new();
        for variant in self.variants(operand) {
            let reshaped = self.distribute(variant, |typer, concrete| typer.reshape_one(operator, concrete))?;

            results.push(match operator {
                _ if reshaped.is_any() => reshaped,
                Operator::Shape => reshaped,
                Operator::Partial | Operator::Required => self.derived(operator.name(), &[variant], reshaped),
                _ => self.keep_generic(variant, reshaped),
            });
        }
        Ok(self.types.union(&results))
    }

    /// `result`, remembering the type parameter that `original` is or narrows, if any.
    pub fn keep_generic(&mut self, original: TypeId, result: TypeId) -> TypeId {
        let original = self.resolve(original);
        match self.types.get(original) {
            Ty::Param(_) => self.types.intern(Ty::Narrowed(original, result)),
            Ty::Narrowed(base, _) => self.keep_generic(base, result),
            _ => result,
        }
    }

    /// An operator's `result` as a type of its own, if any of the operands is generic and only its bound was looked at.
    pub fn derived(&mut self, operator: &'static str, operands: &[TypeId], result: TypeId) -> TypeId {
        let mut generics = Vec::new();
        for &operand in operands {
            let mut generic = self.resolve(operand);
            while let Ty::Narrowed(base, _) = self.types.get(generic) {
                generic = base;
            }
            generics.extend(matches!(self.types.get(generic), Ty::Param(_)).then_some(generic));
        }
        if generics.is_empty() || result.is_any() {
            return result;
        }
        let identity = self.types.intern(Ty::Derived(operator, self.types.slice(&generics)));
        self.types.intern(Ty::Narrowed(identity, result))
    }

    fn reshape_one(&mut self, operator: Operator, operand: TypeId) -> Evaluated<'a> {
        let change = |property: Property| match operator {
            Operator::Readonly => Property { access: Access::readonly(property.access.ty()), ..property },
            Operator::Partial => Property { optional: true, ..property },
            Operator::Shape => Property { optional: true, access: Access::readonly(property.access.ty()), ..property },
            Operator::Required => Property { optional: false, ..property },
            _ => property,
        };
        match (self.types.get(operand), operator) {
            (Ty::Tuple(tuple), _) => {
                let elements: Vec<_> = tuple.elements.iter().copied().map(change).collect();
                return Ok(self.types.tuple(&elements, tuple.inexact));
            }
            (Ty::Array { element, .. } | Ty::ArrayLiteral { element, .. }, Operator::Readonly) => {
                return Ok(self.types.readonly_array(element));
            }
            (Ty::Null | Ty::Void | Ty::Unknown(_), _) => return Ok(operand),
            (
                Ty::Function(_)
                | Ty::Instance(..)
                | Ty::Class(_)
                | Ty::Object { shape: Shape { kind: ShapeKind::Interface, .. }, .. },
                Operator::Exact,
            ) => {
                return Err(errors::invalid_exact(operand).into());
            }
            _ => {}
        }
        let Some(shape) = self.own_shape(operand) else {
            return Err(if operator == Operator::Exact {
                errors::invalid_exact(operand)
            } else {
                errors::not_an_object(operand)
            }
            .into());
        };
        let mut result = ShapeBuilder::from_shape(shape, |property| Some(change(property)));
        match operator {
            Operator::Readonly => {
                result.indexer = shape.indexer.map(|it| Indexer { access: Access::readonly(it.access.ty()), ..it })
            }
            Operator::Partial => {
                result.indexer =
                    shape.indexer.map(|it| Indexer { access: it.access.map(|ty| self.types.or_void(ty, true)), ..it })
            }
            Operator::Exact | Operator::Shape => result.kind = ShapeKind::Exact,
            _ => {}
        }
        Ok(self.types.object(&result))
    }

    /// The shape that an operator on objects works on.
    pub(super) fn operand_shape(&mut self, object: TypeId) -> Result<&'a Shape<'a>, Box<errors::Message<'a>>> {
        self.own_shape(object).ok_or_else(|| errors::not_an_object(object).into())
    }

    pub(super) fn pick(&mut self, object: TypeId, keys: TypeId) -> Evaluated<'a> {
        self.distribute(object, |typer, object| {
            let shape = typer.operand_shape(object)?;
            let mut picked = ShapeBuilder::new(shape.kind.copied());
            for key in typer.concrete_variants(keys) {
                match typer.literal_name(key) {
                    Some(name) => {
                        let property =
                            typer.find_member(object, name).ok_or_else(|| errors::missing_key(name, object))?;
                        picked.insert(Property { kind: PropertyKind::Field, ..property });
                    }
                    None => picked.indexer = shape.indexer.map(|indexer| Indexer { key, ..indexer }),
                }
            }
            Ok(typer.types.object(&picked))
        })
    }

    pub(super) fn omit(&mut self, object: TypeId, keys: TypeId) -> Evaluated<'a> {
        let omitted: Vec<_> =
            self.concrete_variants(keys).into_iter().filter_map(|key| self.literal_name(key)).collect();
        self.distribute(object, |typer, object| {
            let shape = typer.operand_shape(object)?;
            let mut kept =
                ShapeBuilder::from_shape(shape, |property| (!omitted.contains(&property.name)).then_some(property));
            // Flow takes what is left of an inexact object for exact.
            kept.kind = if shape.kind == ShapeKind::Interface { shape.kind } else { ShapeKind::Exact };
            kept.call = None;
            Ok(typer.types.object(&kept))
        })
    }

    pub(super) fn record(&mut self, keys: TypeId, value: TypeId) -> TypeId {
        let (mut record, mut others) = (ShapeBuilder::new(ShapeKind::Exact), Vec::new());
        for key in self.variants(keys) {
            match self.literal_name(key) {
                Some(name) => record.insert(Property::field(name, Access::mutable(value))),
                None => others.push(key),
            }
        }
        record.indexer =
            (!others.is_empty()).then(|| Indexer { key: self.types.union(&others), access: Access::mutable(value) });
        self.types.object(&record)
    }

    /// What an object pattern's rest holds: a mutable copy of the object without the named properties.
    pub fn object_rest(&mut self, object: TypeId, taken: &[Atom]) -> Evaluated<'a> {
        self.distribute(object, |typer, object| {
            if typer.wrapper_type(object).is_some() {
                return Err(errors::not_an_object(object).into());
            }
            let Some(shape) = typer.own_shape(object) else {
                let kind = if object.is_nullish() { ShapeKind::Exact } else { ShapeKind::Inexact };
                return Ok(typer.types.object(&ShapeBuilder::new(kind)));
            };
            let copy =
                |it: Property| Property { access: Access::mutable(it.access.ty()), kind: PropertyKind::Field, ..it };
            let mut rest = ShapeBuilder::from_shape(shape, |it| (!taken.contains(&it.name)).then(|| copy(it)));
            // Flow takes the rest of an instance for exact.
            let kind = if shape.kind == ShapeKind::Interface { ShapeKind::Exact } else { shape.kind };
            (rest.kind, rest.call, rest.proto) = (kind, None, None);
            Ok(typer.types.object(&rest))
        })
    }
}
