//! `invalid-export`: `module` and `exports` are for top-level assignments, since importers see no others.

use weir_syntax::Span;
use weir_syntax::ast::*;

use crate::lints::context::Context;

const CODE: &str = "invalid-export";

#[derive(Default)]
pub(crate) struct ExportUses {
    /// The name that the expression around it has just vouched for.
    allowed: Span,
}

impl ExportUses {
    pub fn check(&mut self, cx: &mut Context, expr: &Expr) {
        match expr.kind {
            ExprKind::Ident(name) => self.check_name(cx, name, expr.span),
            ExprKind::Assign(AssignOp::Assign, Pattern { kind: PatternKind::Expr(target), .. }, _) => {
                let Some(root) = module_exports(target).or_else(|| exported_property(target)) else { return };
                self.allowed = root.span;
                if !is_top_level(cx, expr) && !cx.is_declared(root.text, root.span) {
                    cx.error(CODE, target.span, "only a statement at the top of the file can export")
                        .help("work the value out first, and export it in a statement of its own");
                }
            }
            ExprKind::Assign(_, Pattern { kind: PatternKind::Ident(name), .. }, _) => {
                self.check_name(cx, name.text, name.span)
            }
            ExprKind::Member(Member { object, property: MemberProperty::Name(name), .. }) => match object.kind {
                ExprKind::Ident("module") if name.text != "exports" => self.allowed = object.span,
                _ => self.allowed = exported_property(expr).map_or(self.allowed, |root| root.span),
            },
            // The test for being run as a script.
            ExprKind::Binary(_, left, right) => {
                for (main, module) in [(left, right), (right, left)] {
                    if named_member(main, "require", "main").is_some() {
                        self.allowed = module.span;
                    }
                }
            }
            _ => {}
        }
    }

    fn check_name(&self, cx: &mut Context, name: &str, span: Span) {
        if matches!(name, "module" | "exports") && span != self.allowed && !cx.is_declared(name, span) {
            cx.error(
                CODE,
                span,
                format!("`{name}` cannot be used as a value: what happens to it would be hidden from importers"),
            )
            .help("export with `module.exports = …` or `exports.name = …`, and keep a variable for other uses");
        }
    }
}

/// The `object` of `object.property`.
fn named_member<'a>(expr: &Expr<'a>, object: &str, property: &str) -> Option<Ident<'a>> {
    let ExprKind::Member(member @ Member { property: MemberProperty::Name(name), .. }) = expr.kind else { return None };
    member.object.as_ident().filter(|root| root.text == object && name.text == property)
}

fn module_exports<'a>(expr: &Expr<'a>) -> Option<Ident<'a>> {
    named_member(expr, "module", "exports")
}

/// The first name in `exports.a` or `module.exports.a`.
fn exported_property<'a>(expr: &Expr<'a>) -> Option<Ident<'a>> {
    let ExprKind::Member(Member { object, property: MemberProperty::Name(_), .. }) = expr.kind else { return None };
    object.as_ident().filter(|root| root.text == "exports").or_else(|| module_exports(object))
}

fn is_top_level(cx: &Context, expr: &Expr) -> bool {
    let body = cx.program().body;
    let around = body.get(body.partition_point(|stmt| stmt.span.end < expr.span.end));
    matches!(around, Some(Stmt { kind: StmtKind::Expr(whole), .. }) if whole.id == expr.id)
}

#[cfg(test)]
mod tests {
    use crate::lints::testing::check;

    #[test]
    fn exports_are_assigned_at_the_top() {
        check(super::CODE, "module.exports = 1; module.exports.a = «exports.b» = 2; if (a) { «module.exports» = 3; }");
        check(super::CODE, "function f(module, exports) { module.exports = exports; }");
    }

    #[test]
    fn the_objects_do_not_escape() {
        check(super::CODE, "f(«module», «module».exports, «exports»['a']); «exports» = 1; «module».exports += 1;");
        check(
            super::CODE,
            "module.id; exports.a; module.exports.a.b = 1; require.main === module; module !== require.main;",
        );
    }
}
