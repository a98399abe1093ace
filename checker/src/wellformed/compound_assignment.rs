//! `invalid-lhs`: only a plain `=` can destructure.

use weir_syntax::ast::*;

use crate::lints::context::Context;

pub(crate) fn check(cx: &mut Context, op: AssignOp, target: &Pattern) {
    if op != AssignOp::Assign && matches!(target.kind, PatternKind::Array { .. } | PatternKind::Object { .. }) {
        cx.error("invalid-lhs", target.span, "only a plain `=` can assign to a pattern");
    }
}

#[cfg(test)]
mod tests {
    use crate::lints::testing::check;

    #[test]
    fn operators_cannot_destructure() {
        check("invalid-lhs", "«[a]» += b; («{a}» ??= b); [a] = b; a += b;");
    }
}
