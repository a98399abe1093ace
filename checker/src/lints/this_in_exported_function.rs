//! `this-in-exported-function`: what `this` is in an exported function depends on how the importer was compiled.
//!
//! A function with a `this` parameter says what it needs, and is left alone.

use rustc_hash::FxHashSet;
use weir_syntax::ast::*;
use weir_syntax::visit::{Visit, walk_expr, walk_function};

use super::context::{Context, Lint};

pub(super) fn check(cx: &mut Context) {
    if !cx.is_on(Lint::ThisInExportedFunction) {
        return;
    }
    let (mut declared, mut names, mut functions) = (Vec::new(), FxHashSet::default(), Vec::new());
    for stmt in cx.program().body {
        let StmtKind::Export(export) = stmt.kind else {
            declared.extend(functions_in(stmt));
            continue;
        };
        match &export.kind {
            ExportKind::Declaration(stmt) | ExportKind::Default(_, ExportDefault::Declaration(stmt)) => {
                functions.extend(functions_in(stmt))
            }
            ExportKind::Default(_, ExportDefault::Expr(Expr { kind: ExprKind::Function(function), .. })) => {
                functions.push(("default", function))
            }
            ExportKind::Named { specifiers, from: None, .. } => names.extend(specifiers.iter().map(|it| it.local.text)),
            _ => {}
        }
    }
    functions.extend(declared.into_iter().filter(|(name, _)| names.contains(name)));
    for (_, function) in functions.into_iter().filter(|(_, function)| function.this_param.is_none()) {
        walk_function(&mut ThisFinder(cx), function);
    }
}

/// The functions that a statement gives a name to.
fn functions_in<'a>(stmt: &Stmt<'a>) -> Vec<(&'a str, &'a Function<'a>)> {
    let named = |declarator: &Declarator<'a>| match declarator.init?.kind {
        ExprKind::Function(function) => Some((declarator.pattern.as_ident()?.text, function)),
        _ => None,
    };
    match stmt.kind {
        StmtKind::Function(function) => vec![(function.name.map_or("default", |name| name.text), function)],
        StmtKind::Var(decl) => decl.declarators.iter().filter_map(named).collect(),
        _ => Vec::new(),
    }
}

struct ThisFinder<'c, 'a>(&'c mut Context<'a>);

impl<'a> Visit<'a> for ThisFinder<'_, 'a> {
    fn visit_expr(&mut self, expr: &'a Expr<'a>) {
        if matches!(expr.kind, ExprKind::This) {
            self.0.lint(
                Lint::ThisInExportedFunction,
                expr.span,
                "an exported function cannot rely on `this`",
                "take the value as a parameter",
            );
        }
        walk_expr(self, expr);
    }

    fn visit_function(&mut self, function: &'a Function<'a>) {
        if function.kind == FunctionKind::Arrow {
            walk_function(self, function);
        }
    }

    fn visit_class(&mut self, _: &'a Class<'a>) {}
}

#[cfg(test)]
mod tests {
    use crate::lints::testing::check;

    #[test]
    fn every_form_of_export_counts() {
        check(
            "this-in-exported-function",
            "export function a() { «this» } export const b = () => () => «this»; export default function () { «this» }",
        );
        check("this-in-exported-function", "function a() { «this» } function b() { this } export {a};");
    }

    #[test]
    fn another_this_is_fine() {
        check(
            "this-in-exported-function",
            "export function a(this: T) { this } export function b() { function c() { this } class D { e = this } }",
        );
    }
}
