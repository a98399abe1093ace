//! `unsafe-object-assign`: `Object.assign` changes its target in ways that the target's type doesn't follow.

use weir_syntax::Span;
use weir_syntax::ast::*;

use super::context::{Context, Lint};

pub(super) fn check(cx: &mut Context, call: &Call, span: Span) {
    if let ExprKind::Member(Member { object, property: MemberProperty::Name(Name { text: "assign", .. }), .. }) =
        call.callee.kind
        && matches!(object.kind, ExprKind::Ident("Object"))
        && cx.is_on(Lint::UnsafeObjectAssign)
        && cx.declaration("Object", span).is_none()
    {
        cx.lint(
            Lint::UnsafeObjectAssign,
            span,
            "`Object.assign` cannot be checked soundly",
            "make a new object with a spread: `{...a, ...b}`",
        );
    }
}

#[cfg(test)]
mod tests {
    use crate::lints::testing::check;

    #[test]
    fn only_calls_of_the_global_are_reported() {
        check("unsafe-object-assign", "«Object.assign(a, b)»; Object.assign; a.assign(b); Object => Object.assign(a);");
    }
}
