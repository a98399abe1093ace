//! Statements, lists of them, and telling declarations from expressions that start with the same word.

use super::Parser;
use super::context::Context;
use super::lists::List;
use super::literal::OCTAL_ESCAPE;
use crate::Span;
use crate::ast::*;
use crate::lexer::{Kind, value};

/// An `else if` takes later passes several times the stack of an operator.
const ELSE_IF_LINKS: u32 = 4;

impl<'a> Parser<'a> {
    pub(super) fn file_body(&mut self) -> &'a [Stmt<'a>] {
        let list = self.start_list();
        self.directives(&list);
        self.statements(list, |kind| kind == Kind::Eof, Self::module_item)
    }

    pub(super) fn block(&mut self) -> Block<'a> {
        self.block_of(Self::statement)
    }

    pub(super) fn block_of(&mut self, item: fn(&mut Self) -> Stmt<'a>) -> Block<'a> {
        let start = self.start();
        let list = self.start_list();
        let body = self.between(Kind::LBrace, Kind::RBrace, |p| p.statements(list, |kind| kind == Kind::RBrace, item));
        Block { span: self.span_from(start), body }
    }

    /// Stands for a body that was left out. Its span is empty.
    pub(super) fn missing_block(&self) -> Block<'a> {
        Block { span: Span::at(self.previous_end), body: &[] }
    }

    /// The body of a function or the like, which has directives and sees no outer label. Also gives the span of its
    /// `use strict`, and leaves the context strict after one.
    pub(super) fn isolated_block(&mut self) -> (Block<'a>, Option<Span>) {
        let start = self.start();
        let outer_labels = std::mem::take(&mut self.labels);
        let list = self.start_list();
        self.expect(Kind::LBrace);
        let use_strict = self.directives(&list);
        let body = self.statements(list, |kind| kind == Kind::RBrace, Self::statement);
        self.expect(Kind::RBrace);
        self.labels = outer_labels;
        (Block { span: self.span_from(start), body }, use_strict)
    }

    fn statements(
        &mut self,
        list: List<Stmt<'a>>,
        is_end: fn(Kind) -> bool,
        item: fn(&mut Self) -> Stmt<'a>,
    ) -> &'a [Stmt<'a>] {
        while !self.at_end(Kind::Eof) && !is_end(self.kind()) {
            let start = self.item_start();
            let stmt = item(self);
            self.push(&list, stmt);
            self.recover(start);
        }
        self.finish_list(list)
    }

    fn directives(&mut self, list: &List<Stmt<'a>>) -> Option<Span> {
        let (mut use_strict, mut octal) = (None, None);
        while self.at(Kind::String) {
            let start = self.item_start();
            let mut stmt = self.statement();
            let directive = match stmt.kind {
                StmtKind::Expr(&Expr { kind: ExprKind::String(value), span, .. }) => Some(StringLit { value, span }),
                _ => None,
            };
            stmt.kind = directive.map_or(stmt.kind, |it| StmtKind::Directive(self.alloc(it)));
            self.push(list, stmt);
            self.recover(start);
            let Some(StringLit { span, .. }) = directive else { break };
            match span.text(self.text) {
                "'use strict'" | "\"use strict\"" => {
                    use_strict = Some(span);
                    self.context = self.context | Context::STRICT;
                }
                raw if raw.contains('\\') && value::cook(raw).has_octal_escape => octal = Some(span),
                _ => {}
            }
        }
        if let Some(span) = octal.filter(|_| use_strict.is_some()) {
            self.error(span, OCTAL_ESCAPE);
        }
        use_strict
    }

    /// A statement at the top of a file or of a `declare module`.
    pub(super) fn module_item(&mut self) -> Stmt<'a> {
        let start = self.start();
        let decorators = self.decorators();
        let kind = match self.kind() {
            Kind::Export => self.export(decorators),
            _ if !decorators.is_empty() => {
                let class = *self.class(decorators, true);
                StmtKind::Class(self.alloc(Class { span: self.span_from(start), ..class }))
            }
            Kind::Import if self.at_import_declaration() => self.import(),
            _ => return self.statement(),
        };
        self.finish_stmt(start, kind)
    }

    fn at_import_declaration(&mut self) -> bool {
        !matches!(self.peek().kind, Kind::LParen | Kind::Dot)
    }

    pub(super) fn statement(&mut self) -> Stmt<'a> {
        self.nested(|p| {
            let start = p.start();
            let kind = p.declaration().unwrap_or_else(|| p.plain_statement());
            p.finish_stmt(start, kind)
        })
    }

    /// The body of an `if`, a loop or a label, where most declarations are not allowed.
    pub(super) fn substatement(&mut self, allows_function: bool) -> Stmt<'a> {
        if self.at(Kind::Let) && !self.is_strict() && self.peek().starts_line && self.peek().kind != Kind::LBracket {
            let start = self.start();
            let kind = self.nested(Self::expression_statement);
            return self.finish_stmt(start, kind);
        }
        let stmt = self.statement();
        let is_allowed = match stmt.kind {
            StmtKind::Function(it) => allows_function && !self.is_strict() && !it.is_async && !it.is_generator,
            StmtKind::Var(decl) => decl.kind == VarKind::Var,
            StmtKind::Class(_)
            | StmtKind::Component(_)
            | StmtKind::Enum(_)
            | StmtKind::TypeAlias(_)
            | StmtKind::OpaqueType(_)
            | StmtKind::Interface(_) => false,
            _ => true,
        };
        if !is_allowed {
            self.error(stmt.span, "expected a statement; this declaration needs braces around it");
        }
        stmt
    }

    /// The declaration that starts here, if one does.
    #[inline]
    pub(super) fn declaration(&mut self) -> Option<StmtKind<'a>> {
        Some(match self.kind() {
            Kind::Const if self.peek().kind == Kind::Enum => self.enum_declaration(false),
            Kind::Var | Kind::Const | Kind::Let | Kind::Using | Kind::Await => {
                let kind = self.var_kind()?;
                let decl = self.var_decl(kind);
                self.check_initialized(&decl);
                self.semicolon();
                StmtKind::Var(self.alloc(decl))
            }
            Kind::Class | Kind::At => StmtKind::Class(self.class(&[], true)),
            Kind::Ident if self.at_abstract_class() => StmtKind::Class(self.class(&[], true)),
            Kind::Enum => self.enum_declaration(false),
            Kind::Function | Kind::Async | Kind::Component | Kind::Hook => return self.callable_declaration(true),
            Kind::Type | Kind::Opaque | Kind::Interface => return self.type_declaration(false),
            Kind::Declare => return self.declare_statement(),
            _ => return None,
        })
    }

    /// The function, component or hook that starts here, if one does.
    pub(super) fn callable_declaration(&mut self, needs_name: bool) -> Option<StmtKind<'a>> {
        let (keyword, next) = match self.kind() {
            Kind::Function => return Some(StmtKind::Function(self.function_declaration(needs_name))),
            Kind::Async => Some(self.peek_many::<2>()).filter(|it| !it[0].starts_line).map(|it| (it[0].kind, it[1]))?,
            kind => (kind, self.peek()),
        };
        let has_name = next.kind.is_identifier() && !next.starts_line && next.kind != Kind::As;
        match keyword {
            Kind::Component if has_name => Some(StmtKind::Component(self.component())),
            Kind::Hook if has_name => Some(StmtKind::Function(self.function_declaration(true))),
            Kind::Function => Some(StmtKind::Function(self.function_declaration(needs_name))),
            _ => None,
        }
    }

    /// The kind of the variables that are declared here, if any are.
    pub(super) fn var_kind(&mut self) -> Option<VarKind> {
        match self.kind() {
            Kind::Var => Some(VarKind::Var),
            Kind::Const => Some(VarKind::Const),
            Kind::Let => {
                let next = self.peek().kind;
                (next.is_identifier() || matches!(next, Kind::LBrace | Kind::LBracket)).then_some(VarKind::Let)
            }
            Kind::Using => {
                let [name, after] = self.peek_many();
                let is_operator =
                    matches!(name.kind, Kind::Of | Kind::As) && !matches!(after.kind, Kind::Eq | Kind::Colon);
                (name.kind.is_identifier() && !name.starts_line && !is_operator).then_some(VarKind::Using)
            }
            Kind::Await if self.next_on_line(|next| next == Kind::Using) => {
                let [_, name] = self.peek_many();
                let is_declaration = name.kind.is_identifier() && !name.starts_line && name.kind != Kind::As;
                (is_declaration && self.await_is_operator()).then_some(VarKind::AwaitUsing)
            }
            _ => None,
        }
    }

    pub(super) fn var_decl(&mut self, kind: VarKind) -> VarDecl<'a> {
        let start = self.bump().start;
        if kind == VarKind::AwaitUsing {
            self.bump();
        }
        let first = self.declarator(kind);
        let declarators = self.separated(first, Kind::Comma, |p| p.declarator(kind));
        VarDecl { span: self.span_from(start), kind, declarators }
    }

    fn declarator(&mut self, kind: VarKind) -> Declarator<'a> {
        let pattern = self.pattern();
        if kind != VarKind::Var {
            pattern.for_each_ident(&mut |name| {
                if name.text == "let" {
                    self.error(name.span, "only `var` can declare a variable named `let`");
                }
            });
        }
        if matches!(kind, VarKind::Using | VarKind::AwaitUsing) && pattern.as_ident().is_none() {
            self.error(pattern.span, "expected a name: `using` cannot destructure");
        }
        let init = self.after(Kind::Eq, Self::assignment);
        Declarator { span: self.span_from(pattern.span.start), pattern, init }
    }

    pub(super) fn check_initialized(&mut self, decl: &VarDecl<'a>) {
        let is_constant = !matches!(decl.kind, VarKind::Var | VarKind::Let) && !self.context.has(Context::AMBIENT);
        for declarator in decl.declarators.iter().filter(|declarator| declarator.init.is_none()) {
            if is_constant || declarator.pattern.as_ident().is_none() {
                self.error(declarator.span, "expected `=` and a value for a constant or a pattern");
            }
        }
    }

    fn plain_statement(&mut self) -> StmtKind<'a> {
        match self.kind() {
            Kind::LBrace => StmtKind::Block(self.boxed(Self::block)),
            Kind::Semicolon => {
                self.bump();
                StmtKind::Empty
            }
            Kind::Debugger => {
                self.bump();
                self.semicolon();
                StmtKind::Debugger
            }
            Kind::If => self.if_statement(),
            Kind::Switch => self.switch_statement(),
            Kind::For => self.for_statement(),
            Kind::While => self.while_statement(),
            Kind::Do => self.do_statement(),
            Kind::Break | Kind::Continue => self.jump_statement(),
            Kind::Return => self.return_statement(),
            Kind::Throw => self.throw_statement(),
            Kind::Try => self.try_statement(),
            Kind::With => self.with_statement(),
            Kind::Match => self.match_statement().unwrap_or_else(|| self.expression_statement()),
            Kind::Import | Kind::Export if self.at(Kind::Export) || self.at_import_declaration() => {
                self.error(self.token().span(), "`import` and `export` can only be used at the top level of a file");
                self.module_item().kind
            }
            kind if kind.starts_expression() => self.expression_statement(),
            _ => {
                self.fail("a statement");
                StmtKind::Error
            }
        }
    }

    /// Or a labelled statement.
    fn expression_statement(&mut self) -> StmtKind<'a> {
        let expr = self.expression();
        if self.at(Kind::Colon)
            && !expr.parenthesized
            && let ExprKind::Ident(text) = expr.kind
        {
            return self.labeled_statement(Name { text, span: expr.span });
        }
        self.semicolon();
        StmtKind::Expr(self.alloc(expr))
    }

    /// A chain of `else if` is read in a loop and built from its end, so that its length is no nesting.
    fn if_statement(&mut self) -> StmtKind<'a> {
        let mut outer_branches = Vec::new();
        let mut branch = loop {
            let start = self.bump().start;
            let (test, consequent) = (self.condition(), self.substatement(true));
            let has_else = self.eat(Kind::Else);
            self.add_chain_links(ELSE_IF_LINKS);
            if !(has_else && self.at(Kind::If)) {
                break (start, If { test, consequent, alternate: has_else.then(|| self.substatement(true)) });
            }
            outer_branches.push((start, test, consequent));
        };
        while let Some((start, test, consequent)) = outer_branches.pop() {
            let alternate = Some(self.finish_stmt(branch.0, StmtKind::If(self.alloc(branch.1))));
            branch = (start, If { test, consequent, alternate });
        }
        StmtKind::If(self.alloc(branch.1))
    }

    fn switch_statement(&mut self) -> StmtKind<'a> {
        self.bump();
        let discriminant = self.condition();
        let list = self.start_list();
        self.between(Kind::LBrace, Kind::RBrace, |p| {
            while !p.at_end(Kind::RBrace) {
                let start = p.item_start();
                let case = p.with(Context::BREAK, Self::switch_case);
                p.push(&list, case);
                p.recover(start);
            }
        });
        let cases = self.finish_list(list);
        for case in cases.iter().filter(|case| case.test.is_none()).skip(1) {
            self.error(case.span, "this `switch` already has a `default`");
        }
        StmtKind::Switch(self.alloc(Switch { discriminant, cases }))
    }

    fn switch_case(&mut self) -> SwitchCase<'a> {
        let start = self.start();
        let test = (!self.eat(Kind::Default)).then(|| {
            if !self.eat(Kind::Case) {
                self.fail("`case`, `default` or `}`");
            }
            self.with(Context::BEFORE_COLON, |p| p.boxed(Self::expression))
        });
        self.expect(Kind::Colon);
        let list = self.start_list();
        let body =
            self.statements(list, |kind| matches!(kind, Kind::Case | Kind::Default | Kind::RBrace), Self::statement);
        SwitchCase { span: self.span_from(start), test, body }
    }

    fn return_statement(&mut self) -> StmtKind<'a> {
        let keyword = self.bump();
        if !self.context.has(Context::RETURN) {
            self.error(keyword, "`return` can only be used in a function");
        }
        let value = (!self.at_statement_end()).then(|| self.boxed(Self::expression));
        self.semicolon();
        StmtKind::Return(value)
    }

    fn throw_statement(&mut self) -> StmtKind<'a> {
        let keyword = self.bump();
        if !self.on_same_line() {
            self.error(keyword, "expected the value on the same line as `throw`");
        }
        let value = self.boxed(Self::expression);
        self.semicolon();
        StmtKind::Throw(value)
    }

    fn try_statement(&mut self) -> StmtKind<'a> {
        self.bump();
        let block = self.block();
        let handler = self.at(Kind::Catch).then(|| {
            let start = self.bump().start;
            let param =
                self.at(Kind::LParen).then(|| self.between(Kind::LParen, Kind::RParen, |p| p.boxed(Self::pattern)));
            let body = self.block();
            Catch { span: self.span_from(start), param, body }
        });
        let finalizer = self.eat(Kind::Finally).then(|| self.block());
        if handler.is_none() && finalizer.is_none() {
            self.fail("`catch` or `finally`");
        }
        StmtKind::Try(self.alloc(Try { block, handler, finalizer }))
    }

    fn with_statement(&mut self) -> StmtKind<'a> {
        let keyword = self.bump();
        if self.is_strict() {
            self.error(keyword, "`with` cannot be used in strict code");
        }
        StmtKind::With(self.boxed(Self::condition), self.boxed(|p| p.substatement(false)))
    }
}
