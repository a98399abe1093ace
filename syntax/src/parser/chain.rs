//! Members, calls, `new` and tagged templates: what follows a primary expression.

use super::Parser;
use super::context::Context;
use crate::Span;
use crate::ast::*;
use crate::lexer::Kind;

impl<'a> Parser<'a> {
    #[inline]
    pub(super) fn chain(&mut self) -> Expr<'a> {
        let start = self.start();
        let head = self.primary();
        self.links(start, head, true)
    }

    /// Without `takes_calls`, stops before arguments, which belong to a `new`.
    fn links(&mut self, start: u32, mut expr: Expr<'a>, takes_calls: bool) -> Expr<'a> {
        let mut is_optional = false;
        loop {
            let kind = match self.kind() {
                Kind::Dot => self.dotted_member(expr),
                Kind::LBracket => self.computed_member(expr, false),
                Kind::LParen if takes_calls => ExprKind::Call(self.call(expr, None, false)),
                Kind::QuestionDot => {
                    if !takes_calls {
                        self.error(self.token().span(), "expected parentheses around an optional chain after `new`");
                    }
                    is_optional = true;
                    self.optional_link(expr)
                }
                Kind::TemplateOpen | Kind::TemplateClosed => self.tagged_template(expr, None, is_optional),
                Kind::Less | Kind::Less2 if takes_calls => {
                    match self.type_args_if(|p| p.at(Kind::LParen) || p.kind().is_template()) {
                        None => break,
                        type_args if self.kind().is_template() => self.tagged_template(expr, type_args, is_optional),
                        type_args => ExprKind::Call(self.call(expr, type_args, false)),
                    }
                }
                Kind::Bang if self.is_flow && self.on_same_line() => {
                    self.bump();
                    self.unsupported_from(start, "a `!` assertion");
                    continue;
                }
                _ => break,
            };
            expr = self.finish_expr(start, kind);
            self.add_chain_links(1);
        }
        if is_optional { self.finish_expr(start, ExprKind::OptionalChain(self.alloc(expr))) } else { expr }
    }

    /// Type arguments, if the file can have them in an expression and what comes after them `fits`.
    fn type_args_if(&mut self, fits: fn(&Self) -> bool) -> Option<&'a TypeArgs<'a>> {
        if !self.at_angle() || !(self.is_flow || self.lexer.in_type_comment()) {
            return None;
        }
        self.speculate(|p| {
            let type_args = p.type_args();
            if !fits(p) {
                p.fail("`(`");
            }
            type_args
        })?
    }

    fn optional_link(&mut self, object: Expr<'a>) -> ExprKind<'a> {
        self.bump();
        match self.kind() {
            Kind::LBracket => self.computed_member(object, true),
            Kind::LParen | Kind::Less | Kind::Less2 => {
                let type_args = self.type_args();
                ExprKind::Call(self.call(object, type_args, true))
            }
            _ => self.named_member(object, true),
        }
    }

    pub(super) fn dotted_member(&mut self, object: Expr<'a>) -> ExprKind<'a> {
        self.bump();
        self.named_member(object, false)
    }

    fn named_member(&mut self, object: Expr<'a>, optional: bool) -> ExprKind<'a> {
        let property = if self.at(Kind::PrivateName) {
            if matches!(object.kind, ExprKind::Super) {
                self.error(self.token().span(), "`super` has no private members");
            }
            MemberProperty::Private(self.private_use())
        } else {
            MemberProperty::Name(self.word())
        };
        ExprKind::Member(self.alloc(Member { object, property, optional }))
    }

    fn computed_member(&mut self, object: Expr<'a>, optional: bool) -> ExprKind<'a> {
        let key = self.between(Kind::LBracket, Kind::RBracket, Self::expression);
        ExprKind::Member(self.alloc(Member { object, property: MemberProperty::Computed(key), optional }))
    }

    fn tagged_template(&mut self, tag: Expr<'a>, type_args: Option<&'a TypeArgs<'a>>, in_chain: bool) -> ExprKind<'a> {
        if in_chain {
            self.error(self.token().span(), "an optional chain cannot tag a template");
        }
        let template = self.template(true);
        ExprKind::TaggedTemplate(self.alloc(TaggedTemplate { tag, type_args, template }))
    }

    pub(super) fn call(
        &mut self,
        callee: Expr<'a>,
        type_args: Option<&'a TypeArgs<'a>>,
        optional: bool,
    ) -> &'a Call<'a> {
        let start = self.start();
        let arguments = self.arguments();
        self.alloc(Call { callee, type_args, arguments, arguments_span: self.span_from(start), optional })
    }

    pub(super) fn arguments(&mut self) -> &'a [Argument<'a>] {
        self.comma_list(Kind::LParen, Kind::RParen, |p| Some(p.argument()))
    }

    pub(super) fn argument(&mut self) -> Argument<'a> {
        let spread = self.at(Kind::Ellipsis).then(|| self.bump());
        Argument { spread, value: self.assignment() }
    }

    pub(super) fn new_expression(&mut self) -> ExprKind<'a> {
        let keyword = self.bump();
        if self.eat(Kind::Dot) {
            return self.new_target(keyword);
        }
        let start = self.start();
        let head = self.nested(Self::primary);
        if !head.parenthesized && matches!(head.kind, ExprKind::Import(..)) {
            self.error(head.span, "`import()` cannot follow `new`");
        }
        let callee = self.links(start, head, false);
        let type_args = self.type_args_if(|p| p.at(Kind::LParen) || !p.on_same_line() || !p.kind().starts_expression());
        if self.at(Kind::LParen) {
            return ExprKind::New(self.call(callee, type_args, false));
        }
        let arguments_span = Span::at(self.previous_end);
        ExprKind::New(self.alloc(Call { callee, type_args, arguments: &[], arguments_span, optional: false }))
    }

    fn new_target(&mut self, keyword: Span) -> ExprKind<'a> {
        if !self.eat_word("target") {
            self.fail("`target`");
        } else if !self.context.has(Context::NEW_TARGET) {
            self.error(self.span_from(keyword.start), "`new.target` can only be used in a function or a class");
        }
        ExprKind::NewTarget
    }
}
