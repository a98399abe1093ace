//! `unsupported-syntax`: JavaScript that compiles, but that Flow's rules give no types to.

use weir_syntax::Span;
use weir_syntax::ast::*;

use super::UNSUPPORTED;
use crate::lints::context::Context;

fn report(cx: &mut Context, span: Span, form: &str, help: &str) {
    cx.error(UNSUPPORTED, span, format!("{form} cannot be type-checked")).help(help);
}

pub(crate) fn check_stmt(cx: &mut Context, stmt: &Stmt) {
    if matches!(stmt.kind, StmtKind::With(..)) {
        report(cx, stmt.span, "`with`", "destructure the object");
    }
}

/// Checks the patterns right inside this one.
pub(crate) fn check_pattern(cx: &mut Context, pattern: &Pattern) {
    let (properties, elements, rest): (&[_], &[_], _) = match pattern.kind {
        PatternKind::Object { properties, rest } => (properties, &[], rest),
        PatternKind::Array { elements, rest } => (&[], elements, rest),
        PatternKind::Ident(_) | PatternKind::Expr(_) => return,
    };
    let elements = properties.iter().map(|property| &property.value).chain(elements.iter().flatten());
    for inner in elements.map(|element| &element.pattern).chain(rest) {
        if let Some(annotation) = inner.annotation {
            report(cx, annotation.span, "an annotation inside a pattern", "annotate the whole pattern");
        } else if matches!(inner.kind, PatternKind::Expr(_)) {
            report(cx, inner.span, "destructuring into a property", "destructure into a variable, and assign that");
        }
    }
}

/// A method of an object or an object type.
pub(crate) fn check_accessor(cx: &mut Context, kind: MethodKind, key: &Key, member: Span) {
    if kind != MethodKind::Method && matches!(key.kind, KeyKind::Computed(_)) {
        report(cx, member, "a getter or setter with a computed key", "give it a name");
    }
}

pub(crate) fn check_class_member(cx: &mut Context, member: &ClassMember) {
    match member.kind {
        ClassMemberKind::StaticBlock(_) => report(cx, member.span, "a static block", "move the code after the class"),
        ClassMemberKind::Method { key, .. } | ClassMemberKind::Field(&Field { key, .. }) => {
            if matches!(key.kind, KeyKind::String(_) | KeyKind::Number(_) | KeyKind::BigInt(_)) {
                report(cx, member.span, "a class member with a literal key", "give it a name");
            }
        }
    }
}

pub(crate) fn check_jsx(cx: &mut Context, element: &JsxElement) {
    for child in element.children.iter().filter(|child| matches!(child.kind, JsxChildKind::Spread(_))) {
        report(cx, child.span, "a spread of children", "pass the array as one child");
    }
}

#[cfg(test)]
mod tests {
    use crate::lints::testing::check;

    #[test]
    fn patterns_hold_only_names() {
        check("unsupported-syntax", "const [a: «1», {b: c: «2»}]: T = d; [«a.b», ...«a.c»] = d; a.b = d;");
    }

    #[test]
    fn other_forms_are_reported() {
        check(
            "unsupported-syntax",
            "«with (a) {}» ({«get [a]() {}», [b]() {}}); class A { «static {}» «'a' = 1;» } <a>«{...b}»</a>;",
        );
    }
}
