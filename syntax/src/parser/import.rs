//! `import` declarations.

use super::Parser;
use super::context::Context;
use crate::ast::*;
use crate::lexer::Kind;

impl<'a> Parser<'a> {
    pub(super) fn import(&mut self) -> StmtKind<'a> {
        self.is_module |= !self.context.has(Context::AMBIENT);
        self.bump();
        let kind = self.import_kind();
        let list = self.start_list();
        let mut has_braces = false;
        if kind != ImportKind::Value || !self.at(Kind::String) {
            has_braces = self.with(Context::STRICT, |p| p.import_clause(kind, &list));
            self.expect(Kind::From);
        }
        let specifiers = self.finish_list(list);
        let ExportSource { source, attributes } = self.module_source();
        self.semicolon();
        StmtKind::Import(self.alloc(Import { kind, specifiers, has_braces, source, attributes }))
    }

    /// Consumes `type` or `typeof` after `import`, unless it is the name of a default import.
    fn import_kind(&mut self) -> ImportKind {
        if self.eat(Kind::Typeof) {
            return ImportKind::Typeof;
        }
        if !self.at(Kind::Type) {
            return ImportKind::Value;
        }
        let [next, after] = self.peek_many();
        if next.kind == Kind::Comma || (next.kind == Kind::From && after.kind == Kind::String) {
            return ImportKind::Value;
        }
        self.bump();
        ImportKind::Type
    }

    /// Gives whether there are braces.
    fn import_clause(&mut self, kind: ImportKind, list: &super::lists::List<ImportSpecifier<'a>>) -> bool {
        if !matches!(self.kind(), Kind::LBrace | Kind::Star) {
            let local = self.imported_binding(kind);
            self.push(list, ImportSpecifier { span: local.span, kind, imported: Imported::Default, local });
            if !self.eat(Kind::Comma) {
                return false;
            }
        }
        let start = self.start();
        if self.eat(Kind::Star) {
            self.expect(Kind::As);
            let local = self.imported_binding(kind);
            self.push(
                list,
                ImportSpecifier { span: self.span_from(start), kind, imported: Imported::Namespace, local },
            );
            return false;
        }
        self.comma_list::<ImportSpecifier>(Kind::LBrace, Kind::RBrace, |p| Some(p.import_specifier(kind)))
            .iter()
            .for_each(|specifier| self.push(list, *specifier));
        true
    }

    fn imported_binding(&mut self, kind: ImportKind) -> Ident<'a> {
        if kind == ImportKind::Value { self.binding() } else { self.type_binding() }
    }

    /// At `type` or `typeof` in braces: whether it is a keyword. In `type as x` it is the name imported or exported.
    pub(super) fn specifier_has_keyword(&mut self) -> bool {
        match self.peek_many::<3>().map(|token| token.kind) {
            [Kind::Comma | Kind::RBrace, ..] => false,
            [Kind::As, Kind::Comma | Kind::RBrace, _] => true,
            [Kind::As, Kind::As, third] => third.is_word() || third == Kind::String,
            [next, ..] => next != Kind::As,
        }
    }

    fn import_specifier(&mut self, outer: ImportKind) -> ImportSpecifier<'a> {
        let start = self.start();
        let mut kind = outer;
        if matches!(self.kind(), Kind::Type | Kind::Typeof) && self.specifier_has_keyword() {
            kind = if self.at(Kind::Type) { ImportKind::Type } else { ImportKind::Typeof };
            let keyword = self.bump();
            if outer != ImportKind::Value {
                self.error(keyword, "this `import` already says `type` or `typeof` for all its names");
            }
        }
        let is_string = self.at(Kind::String);
        let name = self.word_or_string();
        let local = if is_string || self.at(Kind::As) {
            self.expect(Kind::As);
            self.imported_binding(kind)
        } else {
            if kind == ImportKind::Value {
                self.check_binding(name)
            } else {
                self.check_type_binding(name)
            }
            self.ident_from(name)
        };
        ImportSpecifier { span: self.span_from(start), kind, imported: Imported::Named(name), local }
    }

    /// The module's name and the attributes after it.
    pub(super) fn module_source(&mut self) -> ExportSource<'a> {
        let source = self.string();
        let has_attributes = self.eat(Kind::With) || (self.on_same_line() && self.eat_word("assert"));
        let attributes = has_attributes.then(|| {
            self.comma_list(Kind::LBrace, Kind::RBrace, |p| {
                if !p.kind().is_word() && !p.at(Kind::String) {
                    p.fail("a name or a string");
                }
                let key = p.key();
                p.expect(Kind::Colon);
                Some(ImportAttribute { key, value: p.string() })
            })
        });
        ExportSource { source, attributes }
    }
}
