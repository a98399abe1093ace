//! Loops, labels and the jumps to them.

use super::Parser;
use super::context::Context;
use crate::ast::*;
use crate::lexer::Kind;

impl<'a> Parser<'a> {
    fn loop_body(&mut self) -> Stmt<'a> {
        self.with(Context::BREAK | Context::CONTINUE, |p| p.substatement(false))
    }

    pub(super) fn while_statement(&mut self) -> StmtKind<'a> {
        self.bump();
        StmtKind::While(self.boxed(Self::condition), self.boxed(Self::loop_body))
    }

    pub(super) fn do_statement(&mut self) -> StmtKind<'a> {
        self.bump();
        let body = self.boxed(Self::loop_body);
        self.expect(Kind::While);
        let test = self.boxed(Self::condition);
        self.eat(Kind::Semicolon);
        StmtKind::DoWhile(body, test)
    }

    pub(super) fn for_statement(&mut self) -> StmtKind<'a> {
        self.bump();
        let is_await = self.context.has(Context::ASYNC | Context::TOP_LEVEL) && self.eat(Kind::Await);
        self.expect(Kind::LParen);
        let first = self.token();
        let init = (!self.at(Kind::Semicolon)).then(|| {
            self.with(Context::NO_IN, |p| match p.var_kind() {
                Some(kind) => ForInit::Var(p.boxed(|p| p.var_decl(kind))),
                None => ForInit::Expr(p.boxed(Self::expression)),
            })
        });
        match (init, self.kind()) {
            (Some(init), Kind::Of) => {
                let is_ambiguous = first.kind == Kind::Async && first.end == self.previous_end && !is_await;
                if is_ambiguous || (first.kind == Kind::Let && matches!(init, ForInit::Expr(_))) {
                    self.error(first.span(), "expected parentheses around this name before `of`");
                }
                self.for_each(if is_await { ForEachKind::AwaitOf } else { ForEachKind::Of }, init)
            }
            _ if is_await => {
                self.fail("`of`");
                StmtKind::Error
            }
            (Some(init), Kind::In) => self.for_each(ForEachKind::In, init),
            _ => self.counting_for(init),
        }
    }

    fn counting_for(&mut self, init: Option<ForInit<'a>>) -> StmtKind<'a> {
        self.expect(Kind::Semicolon);
        if let Some(ForInit::Var(decl)) = init {
            self.check_initialized(decl);
        }
        let test = (!self.at(Kind::Semicolon)).then(|| self.boxed(Self::expression));
        self.expect(Kind::Semicolon);
        let update = (!self.at(Kind::RParen)).then(|| self.boxed(Self::expression));
        self.expect(Kind::RParen);
        let body = self.loop_body();
        StmtKind::For(self.alloc(For { init, test, update, body }))
    }

    fn for_each(&mut self, kind: ForEachKind, init: ForInit<'a>) -> StmtKind<'a> {
        let left = match init {
            ForInit::Expr(target) => ForEachTarget::Pattern(self.boxed(|p| p.pattern_from(target))),
            ForInit::Var(decl) => {
                self.check_loop_variable(kind, decl);
                ForEachTarget::Var(self.alloc(VarDecl { declarators: &decl.declarators[..1], ..*decl }))
            }
        };
        self.bump();
        let right = if kind == ForEachKind::In { self.expression() } else { self.assignment() };
        self.expect(Kind::RParen);
        let body = self.loop_body();
        StmtKind::ForEach(self.alloc(ForEach { kind, left, right, body }))
    }

    fn check_loop_variable(&mut self, kind: ForEachKind, decl: &VarDecl<'a>) {
        let may_have_value = kind == ForEachKind::In && decl.kind == VarKind::Var && !self.is_strict();
        match decl.declarators {
            [only] if only.init.is_none() || (may_have_value && only.pattern.as_ident().is_some()) => {}
            _ => self.error(decl.span, "expected one variable, without a value, before `in` or `of`"),
        }
    }

    pub(super) fn labeled_statement(&mut self, label: Name<'a>) -> StmtKind<'a> {
        self.bump();
        if self.labels.contains(&label.text) {
            self.error(label.span, format!("an enclosing statement is already labelled `{}`", label.text));
        }
        self.labels.push(label.text);
        let body = self.boxed(|p| p.substatement(true));
        self.labels.pop();
        StmtKind::Labeled(self.alloc(label), body)
    }

    pub(super) fn jump_statement(&mut self) -> StmtKind<'a> {
        let is_break = self.at(Kind::Break);
        let keyword = self.bump();
        let label = (!self.at_statement_end()).then(|| self.boxed(Self::identifier));
        match label {
            Some(label) if !self.labels.contains(&label.text) => {
                self.error(label.span, format!("no enclosing statement is labelled `{}`", label.text));
            }
            None if is_break && !self.context.has(Context::BREAK) => {
                self.error(keyword, "`break` can only be used in a loop or a `switch`");
            }
            _ if !is_break && !self.context.has(Context::CONTINUE) => {
                self.error(keyword, "`continue` can only be used in a loop");
            }
            _ => {}
        }
        self.semicolon();
        if is_break { StmtKind::Break(label) } else { StmtKind::Continue(label) }
    }
}
