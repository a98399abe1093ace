//! `unused-promise`: a statement that makes a promise and drops it.

use weir_syntax::ast::*;

use crate::{Typer, errors};

impl<'a> Typer<'a> {
    /// `dropped` is an expression whose value nothing takes.
    pub fn lint_unused_promise(&mut self, dropped: &'a Expr<'a>) {
        let branches = match dropped.kind {
            _ if !self.value_lints.unused_promise => return,
            ExprKind::Assign(..) => return,
            ExprKind::Call(call) | ExprKind::OptionalChain(&Expr { kind: ExprKind::Call(call), .. })
                if handles_rejection(call) =>
            {
                return;
            }
            ExprKind::Logical(_, left, right) => [left, right],
            ExprKind::Conditional(conditional) => [&conditional.consequent, &conditional.alternate],
            _ => {
                let ty = self.type_of(dropped);
                if self.concrete_variants(ty).into_iter().any(|variant| self.as_builtin(variant, "Promise").is_some()) {
                    self.report(dropped.span, errors::unused_promise());
                }
                return;
            }
        };
        branches.into_iter().for_each(|branch| self.lint_unused_promise(branch));
    }
}

fn handles_rejection(call: &Call) -> bool {
    let ExprKind::Member(Member { property: MemberProperty::Name(method), .. }) = call.callee.kind else {
        return false;
    };
    matches!((method.text, call.arguments.len()), ("catch" | "finally", 1..) | ("then", 2..))
}
