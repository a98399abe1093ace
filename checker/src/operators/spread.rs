//! Spreading objects, in types and in values, and tuples in types.
//!
//! Operands apply from left to right. Each union multiplies the cases, except that a union of one object and things
//! that spread as nothing is that object with every property optional.

use super::Evaluated;
use crate::errors::Message;
use crate::types::*;
use crate::{Typer, errors, limits};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum SpreadMode {
    /// The outer braces decide exactness.
    Type { exact: bool },
    /// The result is fresh, and exact if every operand is.
    Value,
}

type Failure<'a> = Box<Message<'a>>;

impl<'a> Typer<'a> {
    pub fn spread(&mut self, operands: &[TypeId], mode: SpreadMode) -> Evaluated<'a> {
        let mut cases = vec![ShapeBuilder::new(ShapeKind::Exact)];
        for &operand in operands {
            let variants = self.concrete_variants(operand);
            if let Some(&any) = variants.iter().find(|variant| variant.is_any()) {
                return Ok(any);
            }
            if variants
                .iter()
                .any(|&variant| matches!(self.types.get(variant), Ty::Instance(..)) && self.extends_any(variant))
            {
                return Ok(TypeId::UNTYPED);
            }
            let choices = self.spread_choices(
                &variants,
                mode != SpreadMode::Value && self.types.has(operand, Contents::PARAM),
                mode,
            )?;
            if cases.len() * choices.len() > limits::UNION_PRODUCT {
                return Err(errors::spread_limit(limits::UNION_PRODUCT).into());
            }
            let mut extended = Vec::with_capacity(cases.len() * choices.len());
            for case in cases {
                for (mut case, &choice) in std::iter::repeat_n(case, choices.len()).zip(&choices) {
                    self.spread_into(&mut case, choice, operand, mode)?;
                    extended.push(case);
                }
            }
            cases = extended;
        }
        let finish = |mut case: ShapeBuilder| match mode {
            SpreadMode::Value => self.types.fresh_object(&case),
            SpreadMode::Type { exact } => {
                case.kind = if exact { ShapeKind::Exact } else { ShapeKind::Inexact };
                self.types.object(&case)
            }
        };
        let objects: Vec<_> = cases.into_iter().map(finish).collect();
        let result = self.types.union(&objects);
        let generic = operands.iter().map(|&operand| self.keep_generic(operand, result)).rfind(|&kept| kept != result);
        Ok(generic.unwrap_or(result))
    }

    /// The objects that one operand may be.
    fn spread_choices(
        &mut self,
        variants: &[TypeId],
        is_generic: bool,
        mode: SpreadMode,
    ) -> Result<Vec<&'a Shape<'a>>, Failure<'a>> {
        let (mut shapes, mut may_be_nothing) = (Vec::new(), false);
        for &variant in variants {
            match self.types.get(variant) {
                Ty::Null | Ty::Void => may_be_nothing = true,
                Ty::Boolean | Ty::Literal { value: Literal::Boolean(_), .. } if mode == SpreadMode::Value => {
                    may_be_nothing = true
                }
                Ty::Literal { value, .. } if mode == SpreadMode::Value && !value.is_truthy() && variants.len() > 1 => {
                    may_be_nothing = true
                }
                Ty::Unknown(_) => may_be_nothing = true,
                _ if self.is_interface(variant) && !is_generic => return Err(errors::spread_interface(variant).into()),
                _ => match self.operand_shape(variant)? {
                    shape if shape.is_closed() && shape.properties.is_empty() => may_be_nothing = true,
                    shape => shapes.push(shape),
                },
            }
        }
        if may_be_nothing {
            match shapes[..] {
                [only] => {
                    shapes[0] =
                        self.types.shape(&ShapeBuilder::from_shape(only, |it| Some(Property { optional: true, ..it })))
                }
                _ => shapes.push(self.types.shape(&ShapeBuilder::new(ShapeKind::Exact))),
            }
        }
        Ok(shapes)
    }

    fn spread_into(
        &mut self,
        result: &mut ShapeBuilder,
        shape: &Shape,
        operand: TypeId,
        mode: SpreadMode,
    ) -> Result<(), Failure<'a>> {
        let is_kept = |property: &&Property| shape.indexer.is_some() || shape.property(property.name).is_none();
        if !shape.is_closed()
            && let Some(&exposed) = result.properties().iter().find(is_kept)
        {
            match shape.indexer {
                Some(_) => return Err(errors::spread_indexer(operand, exposed.name).into()),
                None if mode == SpreadMode::Value => return Err(errors::spread_inexact(operand, exposed.name).into()),
                None => {}
            }
        }
        for property in shape.properties {
            let mut ty = property.access.read.unwrap_or(TypeId::UNKNOWN);
            let mut optional = property.optional;
            if let Some(earlier) = result.get_mut(property.name).filter(|_| optional) {
                (ty, optional) = (self.types.union(&[earlier.access.ty(), ty]), earlier.optional);
            }
            let is_method = property.kind == PropertyKind::Method && !property.optional;
            result.insert(if is_method {
                *property
            } else {
                Property { optional, ..Property::field(property.name, Access::mutable(ty)) }
            });
        }
        result.indexer = match (result.indexer, shape.indexer) {
            (Some(earlier), Some(later)) => Some(Indexer {
                key: self.types.union(&[earlier.key, later.key]),
                access: Access::mutable(self.types.union(&[earlier.access.ty(), later.access.ty()])),
            }),
            (earlier, later) => earlier
                .or(later)
                .map(|it| Indexer { access: Access::mutable(it.access.read.unwrap_or(TypeId::UNKNOWN)), ..it }),
        };
        if shape.kind != ShapeKind::Exact && shape.indexer.is_none() {
            result.kind = ShapeKind::Inexact;
        }
        Ok(())
    }

    pub(super) fn spread_tuples(&mut self, operands: &[TypeId], inexact: bool) -> Evaluated<'a> {
        self.spread_tuples_after(&[], operands, inexact, &mut 0)
    }

    fn spread_tuples_after(
        &mut self,
        before: &[Property],
        operands: &[TypeId],
        inexact: bool,
        cases: &mut usize,
    ) -> Evaluated<'a> {
        let Some((&operand, rest)) = operands.split_first() else {
            *cases += 1;
            if *cases > limits::UNION_PRODUCT {
                return Err(errors::spread_limit(limits::UNION_PRODUCT).into());
            }
            return Ok(self.types.tuple(before, inexact));
        };
        self.distribute(operand, |typer, operand| {
            let Some(tuple) = typer.as_tuple(operand) else {
                let is_array = typer.element_type(operand).is_some();
                return Err(if is_array {
                    errors::spread_unknown_length(operand)
                } else {
                    errors::not_an_array(operand)
                }
                .into());
            };
            if tuple.inexact && !rest.is_empty() {
                return Err(errors::element_after_inexact_spread().into());
            }
            if before.last().is_some_and(|last| last.optional) && tuple.required() > 0 {
                return Err(errors::required_after_optional().into());
            }
            let copied = tuple.elements.iter().map(|it| Property { access: Access::mutable(it.access.ty()), ..*it });
            let elements: Vec<_> = before.iter().copied().chain(copied).collect();
            typer.spread_tuples_after(&elements, rest, inexact || tuple.inexact, cases)
        })
    }
}
