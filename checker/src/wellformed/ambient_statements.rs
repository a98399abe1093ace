//! `unsupported-syntax`: `declare module` and `declare namespace` describe code, and so cannot hold any.

use weir_syntax::ast::*;

use super::UNSUPPORTED;
use crate::lints::context::Context;

pub(crate) fn check_module(cx: &mut Context, body: &Block) {
    let belongs = |stmt: &Stmt| {
        matches!(stmt.kind, StmtKind::Import(_) | StmtKind::DeclareModuleExports(_)) || is_declaration(stmt)
    };
    check(cx, body, belongs, "declare module");
}

pub(crate) fn check_namespace(cx: &mut Context, body: &Block) {
    check(cx, body, is_declaration, "declare namespace");
}

fn check(cx: &mut Context, body: &Block, belongs: fn(&Stmt) -> bool, place: &str) {
    for stmt in body.body.iter().filter(|stmt| !belongs(stmt)) {
        cx.error(UNSUPPORTED, stmt.span, format!("this statement cannot stand in a `{place}`"))
            .help("only types and `declare` forms can");
    }
}

fn is_declaration(stmt: &Stmt) -> bool {
    match stmt.kind {
        StmtKind::Export(Export { is_declare: false, kind }) => match kind {
            ExportKind::Declaration(stmt) => {
                is_declaration(stmt) && !matches!(stmt.kind, StmtKind::Enum(Enum { is_declare: false, .. }))
            }
            ExportKind::Named { is_type, .. } | ExportKind::All { is_type, .. } => *is_type,
            ExportKind::Default(..) => false,
        },
        StmtKind::Export(_)
        | StmtKind::Empty
        | StmtKind::Enum(_)
        | StmtKind::TypeAlias(_)
        | StmtKind::OpaqueType(_)
        | StmtKind::Interface(_)
        | StmtKind::DeclareClass(_)
        | StmtKind::DeclareVar(_)
        | StmtKind::DeclareFunction(_)
        | StmtKind::DeclareComponent(..)
        | StmtKind::DeclareNamespace(..) => true,
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use crate::lints::testing::check;

    #[test]
    fn only_declarations_belong() {
        check(
            "unsupported-syntax",
            "declare module A { import type B from 'b'; export type C = 1; declare module.exports: 1; «f();» }",
        );
        check(
            "unsupported-syntax",
            "declare namespace A { declare const a: 1; «export const b = 1;» «declare module.exports: 1;» }",
        );
    }
}
