//! `sketchy-number-and`: `count && <List />` gives `0` where nothing was meant.

use weir_syntax::Span;

use crate::types::{Literal, Ty, TypeId};
use crate::{Typer, errors};

impl Typer<'_> {
    /// `ty` is the type of the left side of an `&&`.
    pub fn lint_sketchy_number(&mut self, span: Span, ty: TypeId) {
        let is_number = |ty| matches!(ty, Ty::Number | Ty::Literal { value: Literal::Number(_), .. });
        if self.value_lints.sketchy_number
            && self.concrete_variants(ty).into_iter().any(|variant| is_number(self.types.get(variant)))
        {
            self.report(span, errors::sketchy_number_and());
        }
    }
}
