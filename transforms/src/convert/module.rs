//! The file as a whole, and its imports and exports.

use swc_core::common::DUMMY_SP;
use swc_core::ecma::ast as js;
use weir_syntax::Span;
use weir_syntax::ast::*;

use super::{Converter, ident, span};
use crate::ModuleFormat;
use crate::lower::build;

impl<'a> Converter<'a> {
    pub fn program(&mut self) -> js::Program {
        let stmts = self.source.program.body;
        let mut body = self.list(stmts, Self::item);
        let needs_format = self.options.module == ModuleFormat::CommonJs
            || self.runtime.is_used()
            || (self.saw_jsx && self.compiles_jsx);
        let is_script = needs_format && self.runtime.is_script();
        let directives =
            stmts.iter().take_while(|it| matches!(it.kind, StmtKind::Directive(_))).count().min(body.len());
        body.splice(directives..directives, self.runtime.take_imports(is_script));
        body.append(&mut self.runtime.exports);
        if is_script {
            let body = body.into_iter().filter_map(js::ModuleItem::stmt).collect();
            js::Script { span: DUMMY_SP, body, shebang: None }.into()
        } else {
            js::Module { span: DUMMY_SP, body, shebang: None }.into()
        }
    }

    pub fn item(&mut self, stmt: &'a Stmt<'a>) -> js::ModuleItem {
        match stmt.kind {
            StmtKind::Import(import) => self.import(import, stmt.span).into(),
            StmtKind::Export(export) => self.export(&export.kind, stmt.span),
            _ => self.statement(stmt).into(),
        }
    }

    fn import(&mut self, import: &'a Import<'a>, at: Span) -> js::ImportDecl {
        self.comments.lead(at.start);
        let source = self.source;
        let values = import.specifiers.iter().filter(|it| it.kind == ImportKind::Value && source.is_code(it.span));
        js::ImportDecl {
            span: span(at),
            specifiers: values.map(|it| self.import_specifier(it)).collect(),
            src: Box::new(self.string(import.source.value, import.source.span)),
            type_only: false,
            with: self.attributes(import.attributes),
            phase: js::ImportPhase::Evaluation,
        }
    }

    fn import_specifier(&mut self, specifier: &ImportSpecifier) -> js::ImportSpecifier {
        let (span, local) = (span(specifier.span), ident(specifier.local.text, specifier.local.span));
        match specifier.imported {
            Imported::Default => js::ImportDefaultSpecifier { span, local }.into(),
            Imported::Namespace => js::ImportStarAsSpecifier { span, local }.into(),
            Imported::Named(name) => {
                self.comments.lead(name.span.start);
                let imported = (name.span != specifier.local.span).then(|| self.export_name(name.text, name.span));
                js::ImportNamedSpecifier { span, local, imported, is_type_only: false }.into()
            }
        }
    }

    fn export_name(&self, text: &str, at: Span) -> js::ModuleExportName {
        if self.is_quoted(at) { self.string(text, at).into() } else { ident(text, at).into() }
    }

    fn attributes(&mut self, attributes: Option<&'a [ImportAttribute<'a>]>) -> Option<Box<js::ObjectLit>> {
        let convert = |it: &'a ImportAttribute<'a>| {
            build::property(self.key(&it.key), self.string(it.value.value, it.value.span).into())
        };
        Some(Box::new(js::ObjectLit { span: DUMMY_SP, props: attributes?.iter().map(convert).collect() }))
    }

    fn export(&mut self, export: &'a ExportKind<'a>, at: Span) -> js::ModuleItem {
        match export {
            ExportKind::Declaration(stmt) => self.export_declaration(stmt, false, at),
            ExportKind::Default(_, ExportDefault::Declaration(stmt)) => self.export_declaration(stmt, true, at),
            ExportKind::Default(_, ExportDefault::Expr(value)) => {
                self.lead_export(at, value.span);
                js::ExportDefaultExpr { span: span(at), expr: self.boxed(value) }.into()
            }
            ExportKind::Default(_, ExportDefault::Type(_)) => js::Stmt::Empty(js::EmptyStmt { span: span(at) }).into(),
            ExportKind::Named { specifiers, from, .. } => {
                self.comments.lead(at.start);
                let source = self.source;
                let values = specifiers.iter().filter(|it| !it.is_type && source.is_code(it.local.span));
                let specifiers = values.map(|it| self.export_specifier(it)).collect();
                self.named_export(specifiers, from.as_ref(), at)
            }
            ExportKind::All { name, from, .. } => {
                self.comments.lead(at.start);
                self.export_all(name.as_ref(), from, at)
            }
        }
    }

    /// CommonJS keeps only what an export declares, so that is where its comments must go.
    fn lead_export(&mut self, export: Span, declared: Span) {
        self.comments.lead(if self.options.module == ModuleFormat::CommonJs { declared.start } else { export.start });
    }

    fn export_declaration(&mut self, stmt: &'a Stmt<'a>, is_default: bool, at: Span) -> js::ModuleItem {
        let exported_apart = match stmt.kind {
            StmtKind::Enum(decl) if is_default => Some(decl.name),
            StmtKind::Component(component) if self.forwarded_ref(component).is_some() => Some(component.name),
            _ => None,
        };
        if let Some(name) = exported_apart {
            self.runtime.exports.push(build::export(name.text, if is_default { "default" } else { name.text }));
            return self.statement(stmt).into();
        }
        self.lead_export(at, stmt.span);
        let decl = match stmt.kind {
            StmtKind::Function(function) if is_default => self.named_function(function).into(),
            StmtKind::Class(class) if is_default => self.class_expression(class).into(),
            _ => match self.declaration(stmt) {
                Some(js::Decl::Fn(it)) if is_default => {
                    js::FnExpr { ident: Some(it.ident), function: it.function }.into()
                }
                Some(decl) => return js::ExportDecl { span: span(at), decl }.into(),
                None => return self.statement(stmt).into(),
            },
        };
        js::ExportDefaultDecl { span: span(at), decl }.into()
    }

    fn export_specifier(&mut self, specifier: &ExportSpecifier) -> js::ExportSpecifier {
        let ExportSpecifier { local, exported, .. } = specifier;
        self.comments.lead(local.span.start);
        js::ExportNamedSpecifier {
            span: span(local.span.to(exported.span)),
            orig: self.export_name(local.text, local.span),
            exported: (exported.span != local.span).then(|| self.export_name(exported.text, exported.span)),
            is_type_only: false,
        }
        .into()
    }

    fn named_export(
        &mut self,
        specifiers: Vec<js::ExportSpecifier>,
        from: Option<&'a ExportSource<'a>>,
        at: Span,
    ) -> js::ModuleItem {
        let src = from.map(|it| Box::new(self.string(it.source.value, it.source.span)));
        let with = self.attributes(from.and_then(|it| it.attributes));
        js::NamedExport { span: span(at), specifiers, src, type_only: false, with }.into()
    }

    fn export_all(&mut self, name: Option<&Name>, from: &'a ExportSource<'a>, at: Span) -> js::ModuleItem {
        if let Some(name) = name {
            let name =
                js::ExportNamespaceSpecifier { span: span(name.span), name: self.export_name(name.text, name.span) };
            return self.named_export(vec![name.into()], Some(from), at);
        }
        let src = Box::new(self.string(from.source.value, from.source.span));
        js::ExportAll { span: span(at), src, type_only: false, with: self.attributes(from.attributes) }.into()
    }
}
