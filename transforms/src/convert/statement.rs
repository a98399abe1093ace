//! Statements and declarations.

use std::mem;

use swc_core::ecma::ast as js;
use weir_syntax::Span;
use weir_syntax::ast::*;

use super::{Converter, HoleContent, ident, span};
use crate::erasure::is_type_statement;
use crate::lower::build;

impl<'a> Converter<'a> {
    /// Converts a list of statements, with what they hoist placed after the directives and the leading imports.
    pub(super) fn list<T: From<js::Stmt>>(
        &mut self,
        stmts: &'a [Stmt<'a>],
        convert: fn(&mut Self, &'a Stmt<'a>) -> T,
    ) -> Vec<T> {
        let outer = mem::take(&mut self.hoisted);
        let mut converted = Vec::with_capacity(stmts.len());
        let mut prologue = 0;
        for stmt in stmts {
            if is_type_statement(self.source, stmt) {
                self.comments.discard(stmt.span);
                continue;
            }
            if prologue == converted.len() && matches!(stmt.kind, StmtKind::Directive(_) | StmtKind::Import(_)) {
                prologue += 1;
            }
            converted.push(convert(self, stmt));
            self.comments.trail_statement(stmt.span);
        }
        let hoisted = mem::replace(&mut self.hoisted, outer);
        if !hoisted.is_empty() {
            converted.splice(prologue..prologue, hoisted.into_iter().map(T::from));
        }
        converted
    }

    pub fn block(&mut self, block: &'a Block<'a>) -> js::BlockStmt {
        self.comments.lead(block.span.start);
        let inside = Span::new(block.span.start + 1, block.span.end - 1);
        let stmts = match self.hole(inside, HoleContent::Stmts(block.body)) {
            Some(hole) => vec![build::statement(hole)],
            None => self.list(block.body, Self::statement),
        };
        self.comments.close(block.span);
        js::BlockStmt { span: span(block.span), stmts, ..Default::default() }
    }

    /// The body of a branch, a loop or a label, where exactly one statement must stand.
    pub fn body(&mut self, stmt: &'a Stmt<'a>) -> Box<js::Stmt> {
        let only = std::slice::from_ref(stmt);
        if !matches!(stmt.kind, StmtKind::Block(_))
            && let Some(hole) = self.hole(stmt.span, HoleContent::Stmts(only))
        {
            return Box::new(build::block(vec![build::statement(hole)]));
        }
        let mut stmts = self.list(only, Self::statement);
        Box::new(if stmts.len() == 1 && !is_lowered_declaration(stmt) { stmts.remove(0) } else { build::block(stmts) })
    }

    pub fn statement(&mut self, stmt: &'a Stmt<'a>) -> js::Stmt {
        self.comments.lead(stmt.span.start);
        let at = span(stmt.span);
        let label = |name: &Name| ident(name.text, name.span);
        match stmt.kind {
            StmtKind::Debugger => js::DebuggerStmt { span: at }.into(),
            StmtKind::Directive(text) => {
                js::ExprStmt { span: at, expr: self.string(text.value, text.span).into() }.into()
            }
            StmtKind::Expr(expr) => js::ExprStmt { span: at, expr: self.boxed(expr) }.into(),
            StmtKind::Block(block) => self.block(block).into(),
            StmtKind::If(it) => {
                let (test, cons) = (self.boxed(&it.test), self.body(&it.consequent));
                js::IfStmt { span: at, test, cons, alt: it.alternate.as_ref().map(|it| self.body(it)) }.into()
            }
            StmtKind::Switch(switch) => self.switch(switch, stmt.span),
            StmtKind::Match(matching) => self.match_statement(matching, stmt.span),
            StmtKind::While(test, body) => {
                js::WhileStmt { span: at, test: self.boxed(test), body: self.body(body) }.into()
            }
            StmtKind::DoWhile(body, test) => {
                js::DoWhileStmt { span: at, body: self.body(body), test: self.boxed(test) }.into()
            }
            StmtKind::For(it) => self.for_loop(it, stmt.span),
            StmtKind::ForEach(it) => self.for_each(it, stmt.span),
            StmtKind::Labeled(name, body) => {
                js::LabeledStmt { span: at, label: label(name), body: self.body(body) }.into()
            }
            StmtKind::Break(name) => js::BreakStmt { span: at, label: name.map(label) }.into(),
            StmtKind::Continue(name) => js::ContinueStmt { span: at, label: name.map(label) }.into(),
            StmtKind::Return(value) => js::ReturnStmt { span: at, arg: value.map(|it| self.boxed(it)) }.into(),
            StmtKind::Throw(value) => js::ThrowStmt { span: at, arg: self.boxed(value) }.into(),
            StmtKind::Try(it) => self.try_statement(it, stmt.span),
            StmtKind::With(object, body) => {
                js::WithStmt { span: at, obj: self.boxed(object), body: self.body(body) }.into()
            }
            _ => self.declaration(stmt).map_or_else(|| js::EmptyStmt { span: at }.into(), js::Stmt::Decl),
        }
    }

    /// `None` if the statement declares no value.
    pub(super) fn declaration(&mut self, stmt: &'a Stmt<'a>) -> Option<js::Decl> {
        Some(match stmt.kind {
            StmtKind::Var(decl) => self.variables(decl, stmt.span),
            StmtKind::Function(function) => {
                let js::FnExpr { ident, function } = self.named_function(function);
                js::FnDecl { ident: ident?, declare: false, function }.into()
            }
            StmtKind::Class(class) => {
                let js::ClassExpr { ident, class } = self.class_expression(class);
                js::ClassDecl { ident: ident?, declare: false, class }.into()
            }
            StmtKind::Component(component) => self.component(component).into(),
            StmtKind::Enum(decl) => self.enumeration(decl, stmt.span).into(),
            _ => return None,
        })
    }

    fn variables(&mut self, decl: &'a VarDecl<'a>, at: Span) -> js::Decl {
        let declarator = |it: &'a Declarator<'a>| js::VarDeclarator {
            span: span(it.span),
            name: self.pattern(&it.pattern),
            init: it.init.filter(|init| self.source.is_code(init.span)).map(|init| self.boxed(init)),
            definite: false,
        };
        let decls = decl.declarators.iter().map(declarator).collect();
        match decl.kind {
            VarKind::Using | VarKind::AwaitUsing => {
                js::UsingDecl { span: span(at), is_await: decl.kind == VarKind::AwaitUsing, decls }.into()
            }
            kind => js::VarDecl { span: span(at), kind: build::var_kind(kind), decls, ..Default::default() }.into(),
        }
    }

    fn switch(&mut self, switch: &'a Switch<'a>, at: Span) -> js::Stmt {
        let discriminant = self.boxed(&switch.discriminant);
        let convert = |case: &'a SwitchCase<'a>| {
            self.comments.lead(case.span.start);
            let test = case.test.map(|it| self.boxed(it));
            js::SwitchCase { span: span(case.span), test, cons: self.list(case.body, Self::statement) }
        };
        let cases = switch.cases.iter().map(convert).collect();
        js::SwitchStmt { span: span(at), discriminant, cases, ..Default::default() }.into()
    }

    fn for_loop(&mut self, it: &'a For<'a>, at: Span) -> js::Stmt {
        let (init, resources) = match it.init {
            None => (None, None),
            Some(ForInit::Expr(expr)) => (Some(js::VarDeclOrExpr::Expr(self.boxed(expr))), None),
            Some(ForInit::Var(decl)) => match self.variables(decl, decl.span) {
                js::Decl::Var(decl) => (Some(js::VarDeclOrExpr::VarDecl(decl)), None),
                using => (None, Some(using)),
            },
        };
        let [test, update] = [it.test, it.update].map(|part| part.map(|it| self.boxed(it)));
        let for_loop = js::ForStmt { span: span(at), init, test, update, body: self.body(&it.body) }.into();
        // swc's tree has no `using` in this head. A block around the loop disposes at the same moment.
        match resources {
            Some(using) => build::block(vec![using.into(), for_loop]),
            None => for_loop,
        }
    }

    fn for_each(&mut self, it: &'a ForEach<'a>, at: Span) -> js::Stmt {
        let left = match it.left {
            ForEachTarget::Pattern(pattern) => js::ForHead::Pat(Box::new(self.pattern(pattern))),
            ForEachTarget::Var(decl) => match self.variables(decl, decl.span) {
                js::Decl::Using(using) => js::ForHead::UsingDecl(using),
                other => js::ForHead::VarDecl(other.var().unwrap_or_default()),
            },
        };
        let (span, right, body) = (span(at), self.boxed(&it.right), self.body(&it.body));
        match it.kind {
            ForEachKind::In => js::ForInStmt { span, left, right, body }.into(),
            kind => js::ForOfStmt { span, is_await: kind == ForEachKind::AwaitOf, left, right, body }.into(),
        }
    }

    fn try_statement(&mut self, it: &'a Try<'a>, at: Span) -> js::Stmt {
        let block = self.block(&it.block);
        let handler = it.handler.as_ref().map(|catch| js::CatchClause {
            span: span(catch.span),
            param: catch.param.map(|it| self.pattern(it)),
            body: self.block(&catch.body),
        });
        js::TryStmt { span: span(at), block, handler, finalizer: it.finalizer.as_ref().map(|it| self.block(it)) }.into()
    }
}

fn is_lowered_declaration(stmt: &Stmt) -> bool {
    matches!(stmt.kind, StmtKind::Enum(_) | StmtKind::Component(_))
}
