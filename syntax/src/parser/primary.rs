//! The expressions that operators and chains start from.

use super::Parser;
use super::context::Context;
use crate::Span;
use crate::ast::*;
use crate::lexer::Kind;

impl<'a> Parser<'a> {
    pub(super) fn primary(&mut self) -> Expr<'a> {
        let start = self.start();
        let kind = match self.kind() {
            Kind::Async if self.at_async_function() => ExprKind::Function(self.function_expression()),
            Kind::Match if self.next_on_line(|next| next == Kind::LParen) => self.match_expression_or_name(),
            kind if kind.is_identifier() => ExprKind::Ident(self.identifier().text),
            Kind::This => self.keyword_expression(ExprKind::This),
            Kind::Null => self.keyword_expression(ExprKind::Null),
            Kind::True => self.keyword_expression(ExprKind::Boolean(true)),
            Kind::False => self.keyword_expression(ExprKind::Boolean(false)),
            Kind::Number => ExprKind::Number(self.number()),
            Kind::BigInt => ExprKind::BigInt(self.bigint()),
            Kind::String => ExprKind::String(self.string().value),
            Kind::TemplateOpen | Kind::TemplateClosed => ExprKind::Template(self.boxed(|p| p.template(false))),
            Kind::Slash | Kind::SlashEq => self.regexp(),
            Kind::LParen => return self.parenthesized(),
            Kind::LBracket => self.array(),
            Kind::LBrace => ExprKind::Object(self.comma_list(Kind::LBrace, Kind::RBrace, |p| Some(p.object_member()))),
            Kind::Function => ExprKind::Function(self.function_expression()),
            Kind::Class | Kind::At => ExprKind::Class(self.class_expression()),
            Kind::New => self.new_expression(),
            Kind::Super => self.super_expression(),
            Kind::Import => self.import_expression(),
            Kind::Less => return self.jsx(),
            _ => return self.missing_expression(),
        };
        self.finish_expr(start, kind)
    }

    pub(super) fn missing_expression(&mut self) -> Expr<'a> {
        self.fail("an expression");
        self.finish_expr(self.start(), ExprKind::Error)
    }

    pub(super) fn name_expression(&mut self, name: Name<'a>) -> Expr<'a> {
        Expr { span: name.span, id: self.next_id(), parenthesized: false, kind: ExprKind::Ident(name.text) }
    }

    /// `object.name`, where the name has just been read.
    pub(super) fn member_expression(&mut self, object: Expr<'a>, name: Name<'a>) -> Expr<'a> {
        let member = self.alloc(Member { object, property: MemberProperty::Name(name), optional: false });
        self.add_chain_links(1);
        Expr {
            span: object.span.to(name.span),
            id: self.next_id(),
            parenthesized: false,
            kind: ExprKind::Member(member),
        }
    }

    fn keyword_expression(&mut self, kind: ExprKind<'a>) -> ExprKind<'a> {
        self.bump();
        kind
    }

    fn parenthesized(&mut self) -> Expr<'a> {
        let start = self.bump().start;
        let (inner, ty) = self.bracketed(|p| {
            let first_start = p.start();
            let first = p.assignment();
            match p.annotation() {
                Some(ty) if !p.at(Kind::Comma) => (first, Some(ty)),
                ty => {
                    let first = p.cast_to(ty, first_start, first);
                    (p.sequence_from(first_start, first, Self::castable_item), None)
                }
            }
        });
        self.expect(Kind::RParen);
        if ty.is_some() { self.cast_to(ty, start, inner) } else { Expr { parenthesized: true, ..inner } }
    }

    /// In `(a: T, b: U)` each item has its own cast.
    fn castable_item(&mut self) -> Expr<'a> {
        let start = self.start();
        let value = self.assignment();
        let ty = self.annotation();
        self.cast_to(ty, start, value)
    }

    fn cast_to(&mut self, ty: Option<&'a Type<'a>>, start: u32, value: Expr<'a>) -> Expr<'a> {
        ty.map_or(value, |ty| self.finish_expr(start, ExprKind::Cast(CastKind::Colon, self.alloc(value), ty)))
    }

    fn array(&mut self) -> ExprKind<'a> {
        ExprKind::Array(self.comma_list(Kind::LBracket, Kind::RBracket, |p| {
            Some(if p.at(Kind::Comma) {
                ArrayElement::Hole(Span::at(p.start()))
            } else {
                ArrayElement::Item(p.argument())
            })
        }))
    }

    fn object_member(&mut self) -> ObjectMember<'a> {
        let start = self.start();
        let kind = if self.eat(Kind::Ellipsis) { ObjectMemberKind::Spread(self.assignment()) } else { self.property() };
        ObjectMember { span: self.span_from(start), kind }
    }

    fn property(&mut self) -> ObjectMemberKind<'a> {
        let modifiers = self.method_modifiers();
        let key = self.key();
        if modifiers.any() || matches!(self.kind(), Kind::LParen | Kind::Less) {
            return ObjectMemberKind::Method { key, kind: modifiers.kind, function: self.method(modifiers) };
        }
        match key.kind {
            KeyKind::Name(text) if matches!(self.kind(), Kind::Comma | Kind::RBrace | Kind::Eq) => {
                let value = self.shorthand_value(Name { text, span: key.span });
                ObjectMemberKind::Property { key, value, shorthand: true }
            }
            _ => {
                self.expect(Kind::Colon);
                ObjectMemberKind::Property { key, value: self.assignment(), shorthand: false }
            }
        }
    }

    /// `name = value` reads as an assignment, and is an error unless the object turns into a pattern.
    fn shorthand_value(&mut self, name: Name<'a>) -> Expr<'a> {
        self.check_not_reserved(name);
        let variable = self.name_expression(name);
        if !self.eat(Kind::Eq) {
            return variable;
        }
        let target = self.boxed(|p| p.pattern_from(&variable));
        let default = self.boxed(Self::assignment);
        self.shorthand_defaults.push(self.span_from(name.span.start));
        self.finish_expr(name.span.start, ExprKind::Assign(AssignOp::Assign, target, default))
    }

    fn super_expression(&mut self) -> ExprKind<'a> {
        let span = self.bump();
        match self.kind() {
            Kind::LParen | Kind::Less if !self.context.has(Context::SUPER_CALL) => {
                self.error(span, "`super()` can only be called in a constructor");
            }
            Kind::Dot | Kind::LBracket if !self.context.has(Context::SUPER_PROPERTY) => {
                self.error(span, "`super` can only be used in a method or a class");
            }
            Kind::LParen | Kind::Less | Kind::Dot | Kind::LBracket => {}
            _ => self.fail("`(`, `.` or `[` after `super`"),
        }
        ExprKind::Super
    }

    fn import_expression(&mut self) -> ExprKind<'a> {
        self.bump();
        if self.eat(Kind::Dot) {
            if !self.eat_word("meta") {
                self.fail("`meta`");
            }
            return ExprKind::ImportMeta;
        }
        self.between(Kind::LParen, Kind::RParen, |p| {
            let source = p.boxed(Self::assignment);
            let options = (p.eat(Kind::Comma) && !p.at(Kind::RParen)).then(|| p.boxed(Self::assignment));
            p.eat(Kind::Comma);
            ExprKind::Import(source, options)
        })
    }
}
