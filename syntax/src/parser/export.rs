//! `export` and `declare export`.

use rustc_hash::FxHashSet;

use super::Parser;
use super::context::Context;
use crate::Span;
use crate::ast::*;
use crate::lexer::Kind;

/// Calls `visit` on each name under which a statement exports a value.
fn for_each_exported_value<'a>(export: &'a Export<'a>, mut visit: impl FnMut(&'a str, Span)) {
    match &export.kind {
        ExportKind::Default(span, _) => visit("default", *span),
        ExportKind::All { is_type: false, name: Some(name), .. } => visit(name.text, name.span),
        ExportKind::All { .. } => {}
        ExportKind::Named { specifiers, .. } => {
            specifiers.iter().filter(|it| !it.is_type).for_each(|it| visit(it.exported.text, it.exported.span));
        }
        ExportKind::Declaration(stmt) => match stmt.kind {
            StmtKind::Var(decl) => {
                decl.declarators
                    .iter()
                    .for_each(|it| it.pattern.for_each_ident(&mut |name| visit(name.text, name.span)));
            }
            StmtKind::Function(&Function { name: Some(name), .. })
            | StmtKind::Class(&Class { name: Some(name), .. })
            | StmtKind::Component(&Component { name, .. })
            | StmtKind::Enum(&Enum { name, .. }) => visit(name.text, name.span),
            _ => {}
        },
    }
}

impl<'a> Parser<'a> {
    /// `decorators` stood before the keyword, and belong to the class after it.
    pub(super) fn export(&mut self, decorators: &'a [Expr<'a>]) -> StmtKind<'a> {
        self.export_of(false, |p, is_default| {
            if !decorators.is_empty() || matches!(p.kind(), Kind::Class | Kind::At) || p.at_abstract_class() {
                return Some(StmtKind::Class(p.class(decorators, !is_default)));
            }
            match p.kind() {
                Kind::Function | Kind::Async | Kind::Component | Kind::Hook => p.callable_declaration(!is_default),
                kind if is_default && kind != Kind::Enum => None,
                _ => p.declaration(),
            }
        })
    }

    /// After `declare`.
    pub(super) fn declare_export(&mut self) -> StmtKind<'a> {
        self.export_of(true, |p, is_default| match p.kind() {
            Kind::Component | Kind::Hook if !p.next_on_line(Kind::is_identifier) => None,
            Kind::Function | Kind::Class | Kind::Component | Kind::Hook | Kind::Enum | Kind::Async => p.declared(),
            _ if is_default => None,
            _ => p.declared(),
        })
    }

    /// `declaration` reads one if it is there; it is told whether `default` came before.
    fn export_of(
        &mut self,
        is_declare: bool,
        declaration: impl FnOnce(&mut Self, bool) -> Option<StmtKind<'a>>,
    ) -> StmtKind<'a> {
        self.is_module |= !self.context.has(Context::AMBIENT);
        self.bump();
        let default = self.at(Kind::Default).then(|| self.bump());
        let start = self.start();
        let kind = self.with(Context::STRICT, |p| {
            let stmt = p.nested(|p| declaration(p, default.is_some())).map(|kind| p.finish_stmt(start, kind));
            let kind = match (default, stmt) {
                (None, Some(stmt)) => return ExportKind::Declaration(stmt),
                (Some(span), Some(stmt)) => return ExportKind::Default(span, ExportDefault::Declaration(stmt)),
                (Some(span), None) if is_declare => ExportKind::Default(span, ExportDefault::Type(p.boxed(Self::ty))),
                (Some(span), None) => ExportKind::Default(span, ExportDefault::Expr(p.assignment())),
                (None, None) => p.export_list(is_declare),
            };
            p.semicolon();
            kind
        });
        StmtKind::Export(self.alloc(Export { is_declare, kind }))
    }

    /// Braces or a star.
    fn export_list(&mut self, is_declare: bool) -> ExportKind<'a> {
        let is_type = !is_declare && self.eat(Kind::Type);
        if self.eat(Kind::Star) {
            let name = (!is_type && self.eat(Kind::As)).then(|| self.word_or_string());
            self.expect(Kind::From);
            return ExportKind::All { is_type, name, from: self.module_source() };
        }
        if !self.at(Kind::LBrace) {
            self.fail("a declaration, `default`, `{` or `*`");
        }
        let specifiers = self.comma_list(Kind::LBrace, Kind::RBrace, |p| Some(p.export_specifier(is_type)));
        let from = self.eat(Kind::From).then(|| self.module_source());
        for ExportSpecifier { local, .. } in specifiers.iter().filter(|it| from.is_none() && !it.is_type) {
            if local.span.text(self.text).starts_with(['"', '\'']) {
                self.error(local.span, "expected a variable; a string can only be exported `from` another module");
            }
            self.check_not_reserved(Name { text: local.text, span: local.span });
        }
        ExportKind::Named { is_type, specifiers, from }
    }

    fn export_specifier(&mut self, all_are_types: bool) -> ExportSpecifier<'a> {
        let is_type = all_are_types || (self.at(Kind::Type) && self.specifier_has_keyword() && self.eat(Kind::Type));
        let name = self.word_or_string();
        let exported = if self.eat(Kind::As) { self.word_or_string() } else { name };
        ExportSpecifier { is_type, local: self.ident_from(name), exported }
    }

    pub(super) fn check_exports_are_unique(&mut self, body: &'a [Stmt<'a>]) {
        let mut seen = FxHashSet::default();
        for stmt in body {
            if let StmtKind::Export(export @ Export { is_declare: false, .. }) = stmt.kind {
                for_each_exported_value(export, |name, span| {
                    if !seen.insert(name) && !span.text(self.text).is_empty() {
                        self.error(span, format!("this file already exports `{name}`"));
                    }
                });
            }
        }
    }
}
