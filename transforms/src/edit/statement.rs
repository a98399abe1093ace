//! Edits statements and class members, adding a semicolon wherever an erasure would join two of them.

use weir_syntax::Span;
use weir_syntax::ast::*;
use weir_syntax::visit::{self, Visit};

use super::Editor;
use crate::erasure::{is_type_member, is_type_statement};

impl<'a> Editor<'a> {
    pub(super) fn program(&mut self) {
        let start = self.statements(self.source.program.body);
        self.insert_runtime(start);
    }

    /// Returns the place in the output where code that must run first can go.
    pub(super) fn statements(&mut self, stmts: &'a [Stmt<'a>]) -> u32 {
        let directives = stmts.iter().take_while(|it| matches!(it.kind, StmtKind::Directive(_))).count();
        let outer = std::mem::take(&mut self.converter.hoisted);
        let (mut start, mut is_open) = (0, false);
        for (position, stmt) in stmts.iter().enumerate() {
            if self.needs_printer {
                break;
            }
            if position == directives && self.buffer.keeps_layout {
                start = self.end_of_prologue(stmt);
            }
            if !is_type_statement(self.source, stmt) {
                self.exposed_start = is_open.then_some(stmt.span.start);
                self.statement(stmt);
                is_open = self.is_open(stmt.span);
            } else if self.source.is_code(stmt.span) {
                let next = self.source.after(self.source.next_token(stmt.span.end)).chars().next();
                let would_join = is_open && next.is_some_and(|c| !c.is_alphabetic() && c != '}');
                is_open &= !would_join;
                self.erase_whole(stmt.span, would_join);
            }
        }
        self.insert_hoisted(start, outer);
        start
    }

    /// Code added after the previous token, and not before the statement, moves no column of the statement's line.
    fn end_of_prologue(&mut self, first: &Stmt) -> u32 {
        let mut end = self.source.previous_token(first.span.start);
        if self.source.program.shebang.is_some_and(|it| end <= it.end) {
            end += self.source.after(end).find('\n').map_or(0, |at| at as u32 + 1);
        }
        self.buffer.copy_to(end);
        self.buffer.out.len()
    }

    fn is_open(&self, span: Span) -> bool {
        !self.source.before(span.end).ends_with(';')
    }

    fn erase_whole(&mut self, span: Span, leaves_semicolon: bool) {
        if leaves_semicolon { self.buffer.erase_behind(';', span) } else { self.buffer.erase_lines(span) }
    }

    /// The body of a branch, a loop or a label.
    pub(super) fn nested_statement(&mut self, stmt: &'a Stmt<'a>) {
        if !is_type_statement(self.source, stmt) {
            self.statement(stmt);
        } else if self.source.is_code(stmt.span) {
            self.erase_whole(stmt.span, true);
        }
    }

    fn statement(&mut self, stmt: &'a Stmt<'a>) {
        self.buffer.mark(stmt.span.start);
        match stmt.kind {
            _ if is_lowered(stmt) => self.splice(stmt.span, |converter| converter.item(stmt)),
            StmtKind::Import(import) => self.import(import),
            StmtKind::Export(Export { kind: ExportKind::Named { specifiers, .. }, .. }) => self.export_list(specifiers),
            StmtKind::Expr(_) | StmtKind::Var(_) | StmtKind::Return(_) | StmtKind::Throw(_) | StmtKind::Export(_) => {
                visit::walk_stmt(self, stmt);
                self.terminate(stmt.span);
            }
            _ => visit::walk_stmt(self, stmt),
        }
    }

    /// A type that ended a statement may have been all that kept the next line from continuing it.
    fn terminate(&mut self, span: Span) {
        if self.buffer.cursor == span.end && !self.buffer.out.code.trim_end().ends_with(';') {
            self.buffer.append(';');
        }
    }

    fn import(&mut self, import: &Import) {
        for specifier in import.specifiers.iter().filter(|it| self.source.is_code(it.span)) {
            match specifier.kind {
                ImportKind::Value => self.buffer.mark(specifier.span.start),
                ImportKind::Type | ImportKind::Typeof => self.erase_item(specifier.span),
            }
        }
        self.buffer.mark(import.source.span.start);
    }

    fn export_list(&mut self, specifiers: &[ExportSpecifier]) {
        for ExportSpecifier { is_type, local, exported } in specifiers {
            match is_type.then(|| self.source.token_before(local.span.start, "type")).flatten() {
                Some(keyword) if self.source.is_code(local.span) => self.erase_item(keyword.to(exported.span)),
                _ => self.buffer.mark(local.span.start),
            }
        }
    }

    pub(super) fn class_body(&mut self, class: &'a Class<'a>) {
        let mut is_open = false;
        for member in class.members.iter().filter(|it| self.source.is_code(it.span)) {
            if is_type_member(self.source, member, self.converter.options) {
                self.erase_whole(member.span, std::mem::take(&mut is_open));
                continue;
            }
            self.buffer.mark(member.span.start);
            match member.kind {
                ClassMemberKind::Field(field) => self.field(member, field, is_open),
                _ => visit::walk_class_member(self, member),
            }
            is_open = matches!(member.kind, ClassMemberKind::Field(_)) && self.is_open(member.span);
        }
    }

    fn field(&mut self, member: &'a ClassMember<'a>, field: &'a Field<'a>, follows_open_field: bool) {
        member.decorators.iter().for_each(|it| self.visit_expr(it));
        match field.variance.map(|it| it.span).filter(|it| self.source.is_code(*it)) {
            Some(variance) if follows_open_field && variance.start == member.span.start => {
                self.buffer.erase_behind(';', variance);
            }
            Some(variance) => self.buffer.erase_prefix(variance),
            None => {}
        }
        self.visit_key(&field.key);
        field.annotation.into_iter().for_each(|it| self.erase_annotation(it.span));
        field.value.into_iter().for_each(|it| self.visit_expr(it));
        self.terminate(member.span);
    }
}

fn is_lowered(stmt: &Stmt) -> bool {
    match stmt.kind {
        StmtKind::Component(_) | StmtKind::Enum(_) | StmtKind::Match(_) => true,
        StmtKind::Export(Export {
            kind: ExportKind::Declaration(inner) | ExportKind::Default(_, ExportDefault::Declaration(inner)),
            ..
        }) => is_lowered(inner),
        _ => false,
    }
}
