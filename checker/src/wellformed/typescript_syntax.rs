//! `unsupported-syntax`: TypeScript's forms, each with Flow's way to say the same where there is one.

use weir_syntax::Span;
use weir_syntax::ast::*;

use super::UNSUPPORTED;
use crate::lints::context::{Context, Report};

fn report<'d>(cx: &'d mut Context, span: Span, form: &str) -> Report<'d> {
    cx.error(UNSUPPORTED, span, format!("{form} is not part of Flow"))
}

pub(crate) fn check_stmt(cx: &mut Context, stmt: &Stmt) {
    match stmt.kind {
        StmtKind::DeclareVar(decl) => {
            for value in decl.declarators.iter().filter_map(|declarator| declarator.init) {
                report(cx, value.span, "a value in a `declare`").help("give the variable a type");
            }
        }
        StmtKind::Export(Export { kind: ExportKind::Named { is_type: false, specifiers, .. }, .. })
            if specifiers.iter().any(|it| it.is_type) =>
        {
            report(cx, stmt.span, "`type` inside the braces of an `export`").help("write `export type {…}`");
        }
        _ => {}
    }
}

pub(crate) fn check_cast(cx: &mut Context, kind: CastKind, span: Span) {
    if kind == CastKind::Satisfies {
        report(cx, span, "`satisfies`").help("write `as`, which in Flow is always checked");
    }
}

pub(crate) fn check_type(cx: &mut Context, ty: &Type) {
    match ty.kind {
        TypeKind::Keyword(TypeKeyword::Never) => report(cx, ty.span, "the type `never`").help("write `empty`"),
        TypeKind::Keyword(TypeKeyword::Undefined) => report(cx, ty.span, "the type `undefined`").help("write `void`"),
        TypeKind::Readonly(operand) => {
            let is_array = matches!(operand.kind, TypeKind::Array(_));
            report(cx, ty.span, "`readonly` before a type").help(if is_array {
                "write `ReadonlyArray<T>`"
            } else {
                "write `Readonly<T>`"
            });
        }
        TypeKind::Object(ObjectType { members: [TypeMember { kind: TypeMemberKind::Mapped(mapped), .. }], .. }) => {
            if let Some(rename) = mapped.rename {
                report(cx, ty.span, "renaming keys with `as`").label(rename.span, "the new key");
            }
        }
        TypeKind::Unsupported(form) => _ = report(cx, ty.span, form),
        _ => {}
    }
}

pub(crate) fn check_type_param(cx: &mut Context, param: &TypeParam) {
    if let Some(Variance { span, kind: VarianceKind::InOut }) = param.variance {
        report(cx, span, "`in out`").help("leave it out: a type parameter is invariant by default");
    }
}

pub(crate) fn check_return_type(cx: &mut Context, return_type: &ReturnType) {
    if let ReturnType::Guard(TypeGuard { kind: GuardKind::Asserts, span, .. }) = return_type {
        report(cx, *span, "`asserts`")
            .help("return a boolean with a type guard, `x is T`, and throw where it is called");
    }
}

pub(crate) fn check_type_member(cx: &mut Context, member: &TypeMember) {
    match member.kind {
        TypeMemberKind::Method { optional: true, .. } => {
            report(cx, member.span, "an optional method").help("write `name?: () => T`")
        }
        TypeMemberKind::Mapped(mapped) if mapped.removes_variance => _ = report(cx, member.span, "`-readonly`"),
        _ => {}
    }
}

#[cfg(test)]
mod tests {
    use crate::lints::testing::check;

    #[test]
    fn types_are_explained() {
        check(
            "unsupported-syntax",
            "type A<«in out» T> = [«never», «undefined», unknown, «readonly T[]», «unique symbol», «`a${T}`», «T?»];",
        );
        check(
            "unsupported-syntax",
            "type A = {«m?(): 1», «[string]?: 1»}; type B = «{[K in A as K]: 1}»; type C = (a: 1) => «asserts a»;",
        );
    }

    #[test]
    fn code_is_explained() {
        check(
            "unsupported-syntax",
            "«a satisfies B»; «a!».b; «const enum» E {} declare const c = «1»; «export {type D};»",
        );
        check("unsupported-syntax", "«abstract» class A { «private» a; «b?»: 1; «m(): void»; «abstract» n(): void; }");
    }

    #[test]
    fn a_match_is_no_switch() {
        check(
            "unsupported-syntax",
            "match (a) { «case» 1 => {} } match (a) { «default» => {} } b = «match» (a) { 1: 2; };",
        );
    }
}
