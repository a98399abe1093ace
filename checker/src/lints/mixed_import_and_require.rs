//! `mixed-import-and-require`: imports run before any `require`, wherever they stand, so a file should load its modules
//! one way. Reported once per file.

use weir_syntax::ast::*;

use super::context::{Context, Lint};

pub(super) fn check(cx: &mut Context) {
    let body = cx.program().body;
    if cx.is_on(Lint::MixedImportAndRequire)
        && body.iter().any(imports_at_run_time)
        && let Some(stmt) = body.iter().find(|stmt| declares_by_require(stmt))
    {
        cx.lint(
            Lint::MixedImportAndRequire,
            stmt.span,
            "this file has both `import` and a top-level `require`",
            "use `import` here too",
        );
    }
}

fn imports_at_run_time(stmt: &Stmt) -> bool {
    let StmtKind::Import(Import { kind: ImportKind::Value, specifiers, .. }) = stmt.kind else { return false };
    specifiers.is_empty() || specifiers.iter().any(|specifier| specifier.kind == ImportKind::Value)
}

fn declares_by_require(stmt: &Stmt) -> bool {
    matches!(stmt.kind, StmtKind::Var(decl) if decl.declarators.iter().filter_map(|it| it.init).any(is_required))
}

fn is_required(value: &Expr) -> bool {
    match value.kind {
        ExprKind::Member(member) => is_required(&member.object),
        ExprKind::Call(call) => matches!(call.callee.kind, ExprKind::Ident("require")),
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use crate::lints::testing::check;

    #[test]
    fn the_first_top_level_require_is_reported() {
        check(
            "mixed-import-and-require",
            "require('a'); «const b = require('b').c;» const d = require('d'); import 'e';",
        );
    }

    #[test]
    fn imports_of_types_do_not_count() {
        check("mixed-import-and-require", "import type A from 'a'; import {type B} from 'b'; const c = require('c');");
    }
}
