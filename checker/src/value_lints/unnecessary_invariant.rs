//! `unnecessary-invariant`: an `invariant` whose test cannot fail.

use weir_syntax::Span;

use crate::types::TypeId;
use crate::{Typer, errors};

impl Typer<'_> {
    pub fn lint_unnecessary_invariant(&mut self, call: Span, test: TypeId) {
        if self.value_lints.unnecessary_invariant
            && !self.variants(test).is_empty()
            && self.filter_truthy(test, false) == TypeId::EMPTY
        {
            self.report(call, errors::unnecessary_invariant(test));
        }
    }
}
