//! `duplicate-class-member`: a name belongs to one static and one instance member, or to a getter and its setter.

use rustc_hash::FxHashMap;
use weir_syntax::ast::*;

use crate::lints::context::Context;

pub(crate) fn check(cx: &mut Context, class: &Class) {
    // For each name, its first member and the accessor that may still join it.
    let mut seen = FxHashMap::default();
    for member in class.members {
        let (key, kind) = match member.kind {
            ClassMemberKind::Method { key, kind, .. } => (key, kind),
            ClassMemberKind::Field(field) => (field.key, MethodKind::Method),
            ClassMemberKind::StaticBlock(_) => continue,
        };
        let (KeyKind::Name(name)
        | KeyKind::String(name)
        | KeyKind::Computed(&Expr { kind: ExprKind::String(name), .. })) = key.kind
        else {
            continue;
        };
        let partner = match kind {
            MethodKind::Getter => Some(MethodKind::Setter),
            MethodKind::Setter => Some(MethodKind::Getter),
            MethodKind::Method | MethodKind::Constructor => None,
        };
        let (first, vacancy) = seen.entry((name, member.is_static)).or_insert((key.span, partner));
        if *first != key.span && vacancy.take_if(|vacancy| *vacancy == kind).is_none() {
            cx.error("duplicate-class-member", key.span, format!("this class already has a member named `{name}`"))
                .label(*first, "first declared here");
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::lints::testing::check;

    #[test]
    fn names_are_unique_per_side() {
        check("duplicate-class-member", "class A { a = 1; «a»() {} static a; static «a»; ['b']() {} «b»; }");
    }

    #[test]
    fn a_getter_pairs_with_one_setter() {
        check(
            "duplicate-class-member",
            "class A { get a() {} get «a»() {} set a(x) {} set «a»(x) {} b; get «b»() {} }",
        );
    }
}
