//! Arrays and tuples.

use super::Step;
use crate::types::*;
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    pub(super) fn relate_to_array(&mut self, source: TypeId, target: TypeId) -> bool {
        let (wanted, readonly) = match self.head(target) {
            Ty::Tuple(tuple) => return self.relate_to_tuple(source, target, tuple),
            Ty::Array { element, readonly } => (element, readonly),
            _ => (self.element_type(target).unwrap_or(TypeId::ERROR), false),
        };
        match self.head(source) {
            // What an empty literal was hinted to hold matters only to inference.
            Ty::ArrayLiteral { items: Some([]), element, fresh: true } => {
                self.speculate(|typer| typer.relate(element, wanted));
                true
            }
            Ty::ArrayLiteral { items: Some(items), fresh: true, .. } => self
                .all(items.iter().enumerate(), |typer, (index, &item)| {
                    typer.relate_in(Step::Element(index), item, wanted)
                }),
            Ty::ArrayLiteral { element, fresh: true, .. } => self.relate_in(Step::Elements, element, wanted),
            Ty::Array { .. } | Ty::ArrayLiteral { .. } | Ty::Tuple(_) if readonly => {
                let element = self.element_type(source).unwrap_or(TypeId::ERROR);
                self.relate_in(Step::Elements, element, wanted)
            }
            Ty::Array { element, readonly: false } | Ty::ArrayLiteral { element, .. } => {
                let holds = self.within(Step::Elements, |typer| typer.relate_invariant(element, wanted));
                self.suggest_if_invariant(holds, errors::cure_readonly_array);
                holds
            }
            Ty::Instance(..) => match self.as_builtin(source, if readonly { "ReadonlyArray" } else { "Array" }) {
                Some(&[element]) => {
                    let array = self.types.intern(Ty::Array { element, readonly });
                    self.relate(array, target)
                }
                _ => self.extends_any(source) || self.incompatible(source, target),
            },
            _ => self.incompatible(source, target),
        }
    }

    fn relate_to_tuple(&mut self, source: TypeId, target: TypeId, wanted: &'a Tuple<'a>) -> bool {
        let Some(tuple) = self.as_tuple(source) else {
            return match self.head(source) {
                Ty::Array { readonly: false, .. } | Ty::ArrayLiteral { .. } => {
                    self.fail(|_| errors::tuple_arity(source, target))
                }
                _ => self.incompatible(source, target),
            };
        };
        let fresh = matches!(self.head(source), Ty::ArrayLiteral { fresh: true, .. });
        let is_too_long = !wanted.inexact && (tuple.inexact || tuple.elements.len() > wanted.elements.len());
        if is_too_long || tuple.required() < wanted.required() {
            return self.fail(|_| errors::tuple_arity(source, target));
        }
        self.all(tuple.elements.iter().zip(wanted.elements).enumerate(), |typer, (index, (found, wanted))| {
            typer.within(Step::Element(index), |typer| typer.relate_access(source, found.access, wanted.access, fresh))
        })
    }
}
