//! Arrow functions, and telling them from parentheses, JSX and calls of `async`.

use super::Parser;
use super::context::Context;
use super::function::Signature;
use super::recovery::HaltCause;
use crate::ast::*;
use crate::lexer::Kind;

impl<'a> Parser<'a> {
    /// At `(`, `<` or `async`: the arrow function that starts here, if one does.
    pub(super) fn arrow_if_any(&mut self) -> Option<Expr<'a>> {
        let start = self.start();
        let [next, after] = self.peek_many();
        let is_async = self.at(Kind::Async);
        let is_possible = match self.kind() {
            Kind::Async if next.starts_line => false,
            Kind::Async if next.kind.is_identifier() && after.kind == Kind::Arrow => return Some(self.async_arrow()),
            Kind::Async => matches!(next.kind, Kind::LParen | Kind::Less),
            Kind::Less => next.kind.is_word() || matches!(next.kind, Kind::Plus | Kind::Minus),
            _ if next.kind.is_identifier() || next.kind == Kind::This => {
                matches!(after.kind, Kind::RParen | Kind::Comma | Kind::Colon | Kind::Question | Kind::Eq)
            }
            _ => matches!(next.kind, Kind::RParen | Kind::Ellipsis | Kind::LBrace | Kind::LBracket),
        };
        if !is_possible {
            return None;
        }
        let (signature, whole) = self.speculate(|p| {
            let signature = p.arrow_signature(is_async);
            // In `a ? (b) : c => d`, only a second colon after the body makes `c` a return type.
            let needs_colon = signature.return_type.is_some() && p.context.has(Context::BEFORE_COLON);
            let whole = needs_colon.then(|| p.arrow_body(start, is_async, signature));
            if needs_colon && !p.at(Kind::Colon) {
                p.fail("`:`");
            }
            (signature, whole)
        })?;
        Some(whole.unwrap_or_else(|| self.arrow_body(start, is_async, signature)))
    }

    /// Everything before the `=>`, which must come next.
    fn arrow_signature(&mut self, is_async: bool) -> Signature<'a> {
        self.eat(Kind::Async);
        let mut signature = self.with(Context::ASYNC.when(is_async), Self::parameters);
        self.with(Context::NO_BARE_FUNCTION_TYPE, |p| p.function_result(&mut signature));
        if !self.at(Kind::Arrow) {
            self.fail("`=>`");
        }
        if let Some(this) = signature.this_param {
            self.error(this.span, "an arrow function cannot have a `this` parameter");
        }
        signature
    }

    /// `async name => …`.
    fn async_arrow(&mut self) -> Expr<'a> {
        let start = self.bump().start;
        let param = self.with(Context::ASYNC, Self::binding);
        let signature = self.lone_parameter(param);
        self.arrow_body(start, true, signature)
    }

    /// At a `=>` after something that was read as an expression, which only a lone name can survive.
    pub(super) fn arrow_after(&mut self, start: u32, left: Expr<'a>) -> Expr<'a> {
        let Some(param) = left.as_ident().filter(|_| !left.parenthesized) else {
            match self.failed_guesses.get(&start) {
                Some(&failure) => self.halt_with(HaltCause::Failure(failure)),
                None => self.fail("an operator, or parameters before it"),
            }
            return left;
        };
        self.check_assignable(param.text, param.span);
        let signature = self.lone_parameter(param);
        self.arrow_body(start, false, signature)
    }

    fn lone_parameter(&mut self, name: Ident<'a>) -> Signature<'a> {
        let param = PatternElement { pattern: self.name_pattern(name), default: None };
        Signature { params: std::slice::from_ref(self.alloc(param)), params_span: name.span, ..Signature::default() }
    }

    fn arrow_body(&mut self, start: u32, is_async: bool, signature: Signature<'a>) -> Expr<'a> {
        if !self.on_same_line() {
            self.error(self.token().span(), "expected `=>` on the same line as the parameters");
        }
        self.expect(Kind::Arrow);
        let inherited = Context::STRICT | Context::NEW_TARGET | Context::SUPER_PROPERTY | Context::SUPER_CALL;
        let context = self.context.only(inherited | Context::NO_IN | Context::BEFORE_COLON);
        let body = self.in_context(context | Context::ASYNC.when(is_async), |p| {
            if p.at(Kind::LBrace) {
                return FunctionBody::Block(p.function_body(None, &signature, true));
            }
            p.check_names_are_unique(signature.patterns());
            FunctionBody::Expr(p.boxed(Self::assignment))
        });
        let function = Function { is_async, ..self.finish_function(start, FunctionKind::Arrow, signature, body) };
        self.finish_expr(start, ExprKind::Function(self.alloc(function)))
    }
}
