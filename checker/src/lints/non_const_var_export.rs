//! `non-const-var-export`: an exported `let` or `var` can change under the modules that import it.

use rustc_hash::FxHashSet;
use weir_syntax::Span;
use weir_syntax::ast::*;

use super::context::{Context, Lint};

pub(super) fn check(cx: &mut Context) {
    if !cx.is_on(Lint::NonConstVarExport) {
        return;
    }
    let (mut mutable, mut exported) = (FxHashSet::default(), Vec::<&ExportSpecifier>::new());
    for stmt in cx.program().body {
        match stmt.kind {
            StmtKind::Var(decl) if is_mutable(decl) => {
                decl.declarators
                    .iter()
                    .for_each(|it| it.pattern.for_each_ident(&mut |name| _ = mutable.insert(name.text)));
            }
            StmtKind::Export(export) => match export.kind {
                ExportKind::Declaration(Stmt { kind: StmtKind::Var(decl), span, .. }) if is_mutable(decl) => {
                    report(cx, span)
                }
                ExportKind::Named { specifiers, from: None, .. } => exported.extend(specifiers),
                _ => {}
            },
            _ => {}
        }
    }
    exported.iter().filter(|it| mutable.contains(it.local.text)).for_each(|it| report(cx, it.local.span));
}

fn is_mutable(decl: &VarDecl) -> bool {
    matches!(decl.kind, VarKind::Let | VarKind::Var)
}

fn report(cx: &mut Context, span: Span) {
    cx.lint(Lint::NonConstVarExport, span, "this exports a variable that can be reassigned", "declare it with `const`");
}

#[cfg(test)]
mod tests {
    use crate::lints::testing::check;

    #[test]
    fn only_constants_may_be_exported() {
        check(
            "non-const-var-export",
            "export «let a = 1;» export const b = 1; export {«c», d}; var [c] = e; const d = 1; export {c as f} from 'm';",
        );
    }
}
