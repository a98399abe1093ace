//! `unnecessary-optional-chain`: a `?.` after a value that is always there.

use weir_syntax::ast::*;

use crate::types::TypeId;
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    /// Looks at each link of a chain, from the last.
    pub fn lint_unnecessary_optional_chain(&mut self, mut link: &'a Expr<'a>) {
        while self.value_lints.unnecessary_optional_chain {
            let (operand, is_optional) = match link.kind {
                ExprKind::Member(member) => (&member.object, member.optional),
                ExprKind::Call(call) => (&call.callee, call.optional),
                _ => return,
            };
            if is_optional {
                let ty = self.type_of(operand);
                if self.filter_nullish(ty, true) == TypeId::EMPTY && !self.variants(ty).is_empty() {
                    self.report(link.span, errors::unnecessary_optional_chain(ty));
                }
            }
            link = operand;
        }
    }
}
