//! `ambiguous-object-type` and `implicit-inexact-object`: `{a: T}` is exact in some projects and inexact in others.
//!
//! The second is reported only where the type is inexact. An indexer makes exactness moot.

use weir_syntax::ast::*;

use super::context::{Context, Lint};

pub(super) fn check(cx: &mut Context, ty: &Type) {
    let TypeKind::Object(ObjectType { exactness: ObjectExactness::Unmarked, members, .. }) = ty.kind else { return };
    if members.iter().any(|member| matches!(member.kind, TypeMemberKind::Indexer { .. } | TypeMemberKind::Mapped(_))) {
        return;
    }
    let help = "write `{| |}` for an exact object type, or end it with `...` for an inexact one";
    cx.lint(Lint::AmbiguousObjectType, ty.span, "this object type doesn't say whether it is exact", help);
    if !cx.options.exact_by_default {
        cx.lint(Lint::ImplicitInexactObject, ty.span, "this object type is inexact without saying so", help);
    }
}

#[cfg(test)]
mod tests {
    use crate::Options;
    use crate::lints::testing::{check, check_with};

    #[test]
    fn unmarked_object_types_are_ambiguous() {
        check("ambiguous-object-type", "type A = [«{a: 1}», {|a: 1|}, {a: 1, ...}, {[string]: 1}, interface {}];");
    }

    #[test]
    fn they_are_inexact_only_by_the_option() {
        check("implicit-inexact-object", "type A = {a: 1};");
        check_with(
            &Options { exact_by_default: false, ..Options::default() },
            "implicit-inexact-object",
            "type A = «{a: 1}»;",
        );
    }
}
