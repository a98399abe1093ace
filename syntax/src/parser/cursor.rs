//! Looks at tokens, consumes them, and makes nodes out of what was consumed.

use super::Parser;
use crate::Span;
use crate::ast::{Expr, ExprKind, NodeId, Stmt, StmtKind, Type, TypeKind};
use crate::lexer::{Kind, Token};

impl<'a> Parser<'a> {
    #[inline]
    pub(super) fn token(&self) -> Token {
        self.lexer.token
    }

    #[inline]
    pub(super) fn kind(&self) -> Kind {
        self.lexer.token.kind
    }

    #[inline]
    pub(super) fn start(&self) -> u32 {
        self.lexer.token.start
    }

    #[inline]
    pub(super) fn text_of(&self, token: Token) -> &'a str {
        token.span().text(self.text)
    }

    #[inline]
    pub(super) fn at(&self, kind: Kind) -> bool {
        self.kind() == kind
    }

    /// For the contextual words that are too rare to have a kind.
    pub(super) fn at_word(&self, word: &str) -> bool {
        self.at(Kind::Ident) && self.text_of(self.token()) == word
    }

    /// Whether a list ends here, properly or not.
    #[inline]
    pub(super) fn at_end(&self, close: Kind) -> bool {
        self.at(close) || matches!(self.kind(), Kind::Eof | Kind::Halt)
    }

    #[inline]
    pub(super) fn on_same_line(&self) -> bool {
        !self.lexer.token.starts_line
    }

    /// The next `N` tokens after the current one.
    pub(super) fn peek_many<const N: usize>(&mut self) -> [Token; N] {
        let state = self.lexer.state();
        let tokens = std::array::from_fn(|_| {
            self.lexer.advance();
            self.lexer.token
        });
        self.lexer.restore(state);
        tokens
    }

    pub(super) fn peek(&mut self) -> Token {
        self.peek_many::<1>()[0]
    }

    /// Whether the next token is on this line and of a kind that passes `test`.
    pub(super) fn next_on_line(&mut self, test: impl FnOnce(Kind) -> bool) -> bool {
        let next = self.peek();
        !next.starts_line && test(next.kind)
    }

    /// Accounts for the current token without moving on from it.
    #[inline]
    pub(super) fn consume(&mut self) -> Span {
        let token = self.token();
        if token.kind != Kind::Halt {
            self.previous_end = token.end;
        }
        self.open_braces += i32::from(token.kind == Kind::LBrace) - i32::from(token.kind == Kind::RBrace);
        token.span()
    }

    #[inline]
    pub(super) fn bump(&mut self) -> Span {
        let span = self.consume();
        self.lexer.advance();
        span
    }

    #[inline]
    pub(super) fn eat(&mut self, kind: Kind) -> bool {
        let is_there = self.at(kind);
        if is_there {
            self.bump();
        }
        is_there
    }

    pub(super) fn eat_word(&mut self, word: &str) -> bool {
        self.at_word(word) && self.eat(Kind::Ident)
    }

    /// Reads something if `kind` introduces it.
    #[inline]
    pub(super) fn after<T>(&mut self, kind: Kind, read: impl FnOnce(&mut Self) -> T) -> Option<&'a T> {
        self.eat(kind).then(|| self.boxed(read))
    }

    #[inline]
    pub(super) fn expect(&mut self, kind: Kind) {
        if !self.eat(kind) {
            self.fail(kind.description());
        }
    }

    #[inline]
    pub(super) fn between<T>(&mut self, open: Kind, close: Kind, read: impl FnOnce(&mut Self) -> T) -> T {
        self.expect(open);
        let result = self.bracketed(read);
        self.expect(close);
        result
    }

    pub(super) fn at_statement_end(&self) -> bool {
        self.at(Kind::Semicolon) || self.at_end(Kind::RBrace) || !self.on_same_line()
    }

    pub(super) fn semicolon(&mut self) {
        if !self.eat(Kind::Semicolon) && !self.at_statement_end() {
            self.fail("`;` or a line break");
        }
    }

    /// From `start` to the end of the last token consumed.
    #[inline]
    pub(super) fn span_from(&self, start: u32) -> Span {
        Span::new(start, self.previous_end.max(start))
    }

    #[inline]
    pub(super) fn alloc<T>(&self, node: T) -> &'a T {
        self.arena.alloc(node)
    }

    /// Reads a node into the arena.
    #[inline]
    pub(super) fn boxed<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> &'a T {
        let node = read(self);
        self.alloc(node)
    }

    #[inline]
    pub(super) fn next_id(&mut self) -> NodeId {
        self.node_count += 1;
        NodeId(self.node_count - 1)
    }

    #[inline]
    pub(super) fn finish_expr(&mut self, start: u32, kind: ExprKind<'a>) -> Expr<'a> {
        Expr { span: self.span_from(start), id: self.next_id(), parenthesized: false, kind }
    }

    #[inline]
    pub(super) fn finish_stmt(&mut self, start: u32, kind: StmtKind<'a>) -> Stmt<'a> {
        Stmt { span: self.span_from(start), id: self.next_id(), kind }
    }

    #[inline]
    pub(super) fn finish_type(&mut self, start: u32, kind: TypeKind<'a>) -> Type<'a> {
        Type { span: self.span_from(start), id: self.next_id(), kind }
    }
}
