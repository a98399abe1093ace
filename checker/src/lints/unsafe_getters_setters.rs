//! `unsafe-getters-setters`: an accessor runs code where the checker assumes a plain read or write.

use weir_syntax::Span;
use weir_syntax::ast::*;

use super::context::{Context, Lint};

pub(super) fn check(cx: &mut Context, kind: MethodKind, member: Span) {
    if matches!(kind, MethodKind::Getter | MethodKind::Setter) {
        cx.lint(
            Lint::UnsafeGettersSetters,
            member,
            "a getter or setter can hide side effects",
            "use a method or a plain property",
        );
    }
}

#[cfg(test)]
mod tests {
    use crate::lints::testing::check;

    #[test]
    fn accessors_are_reported_in_objects_classes_and_types() {
        check(
            "unsafe-getters-setters",
            "({«get a() {}», get() {}}); class A { «set b(x) {}» } type T = {«get c(): 1»};",
        );
    }
}
