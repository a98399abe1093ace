//! `deprecated-type`: `bool` is an old name of `boolean`.

use weir_syntax::ast::*;

use super::context::{Context, Lint};

pub(super) fn check(cx: &mut Context, ty: &Type) {
    if matches!(ty.kind, TypeKind::Keyword(TypeKeyword::Bool)) {
        cx.lint(Lint::DeprecatedType, ty.span, "`bool` is deprecated", "write `boolean`");
    }
}

#[cfg(test)]
mod tests {
    use crate::lints::testing::check;

    #[test]
    fn bool_is_deprecated() {
        check("deprecated-type", "function f(bool: «bool»): boolean {}");
    }
}
