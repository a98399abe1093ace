//! `invalid-import-star-use`: the object from `import * as M` may only have its members read by name, so that a bundler
//! can tell which exports are used.

use weir_syntax::Span;
use weir_syntax::ast::*;

use super::context::{Context, Lint};
use super::declarations::DeclarationKind;
use super::default_import_access;

pub(super) struct Namespaces<'a> {
    /// Empty if no lint cares.
    names: Vec<&'a str>,
    /// Uses whose parent node has shown them to be proper, and which the walk has yet to reach.
    proper_uses: Vec<Span>,
}

impl<'a> Namespaces<'a> {
    pub fn of(cx: &Context<'a>) -> Self {
        let is_wanted = cx.is_on(Lint::InvalidImportStarUse) || cx.is_on(Lint::DefaultImportAccess);
        let specifiers = cx.program().body.iter().flat_map(|stmt| match stmt.kind {
            StmtKind::Import(import) if is_wanted => import.specifiers,
            _ => &[],
        });
        let names =
            specifiers.filter(|it| matches!(it.imported, Imported::Namespace)).map(|it| it.local.text).collect();
        Self { names, proper_uses: Vec::new() }
    }

    fn has(&self, cx: &Context, name: &str, span: Span) -> bool {
        self.names.contains(&name)
            && cx.declaration(name, span).is_some_and(|it| matches!(it.kind, DeclarationKind::Namespace))
    }

    fn is_namespace(&self, cx: &Context, expr: &Expr) -> bool {
        expr.as_ident().is_some_and(|name| self.has(cx, name.text, name.span))
    }

    pub fn access(&mut self, cx: &mut Context, member: &Member, span: Span) {
        if let MemberProperty::Name(Name { text, .. })
        | MemberProperty::Computed(Expr { kind: ExprKind::String(text), .. }) = member.property
            && self.is_namespace(cx, &member.object)
        {
            default_import_access::check_member(cx, text, span);
            self.proper_uses.push(member.object.span);
        }
    }

    pub fn destructure(&mut self, cx: &mut Context, pattern: &Pattern, value: &Expr) {
        let PatternKind::Object { properties, rest } = pattern.kind else { return };
        if !self.is_namespace(cx, value) {
            return;
        }
        let mut is_proper = rest.is_none();
        for PatternProperty { key, .. } in properties {
            match key.kind {
                KeyKind::Name(name) | KeyKind::String(name) => default_import_access::check_member(cx, name, key.span),
                _ => is_proper = false,
            }
        }
        self.proper_uses.extend(is_proper.then_some(value.span));
    }

    pub fn check_use(&mut self, cx: &mut Context, name: &str, span: Span) {
        if self.has(cx, name, span) && self.proper_uses.pop_if(|proper| *proper == span).is_none() {
            let message = format!("`{name}` is a whole module, and cannot be used as a value or a type");
            cx.lint(Lint::InvalidImportStarUse, span, message, "read the exports that you need from it by name");
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::lints::testing::check;

    #[test]
    fn members_must_be_named() {
        check(
            "invalid-import-star-use",
            "import * as M from 'm'; M.a; M['a']; «M»[a]; f(«M»); <M.A />; type T = [M.T, typeof «M»];",
        );
        check(
            "invalid-import-star-use",
            "import * as M from 'm'; const {a = M.b} = M, {...c} = «M», {[d]: e} = «M»; ({a = «M»} = M);",
        );
    }

    #[test]
    fn a_shadowing_variable_is_free() {
        check(
            "invalid-import-star-use",
            "import * as M from 'm'; M => M; { let M; M; } for (const M of a) M; try {} catch (M) { M } «M»;",
        );
        check(
            "invalid-import-star-use",
            "import * as M from 'm'; function f() { M; { var M; } } match (a) { const M => { M } }",
        );
    }
}
