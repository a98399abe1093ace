//! Object types, and the bodies of interfaces and declared classes.

use super::{Returns, generics};
use crate::Span;
use crate::ast::*;
use crate::lexer::Kind;
use crate::parser::Parser;

/// What a body belongs to, which decides the members that it can have.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::parser) enum ObjectOwner {
    Literal,
    Interface,
    Class,
}

impl<'a> Parser<'a> {
    pub(in crate::parser) fn object_type(&mut self, owner: ObjectOwner) -> ObjectType<'a> {
        let start = self.start();
        let is_exact = owner == ObjectOwner::Literal && self.lexer.touches(b'|');
        self.expect(Kind::LBrace);
        if is_exact {
            self.lexer.shorten(Kind::Pipe);
            self.bump();
        }
        let close = if is_exact { Kind::Pipe } else { Kind::RBrace };
        let (members, dots) = self.bracketed(|p| p.type_members(owner, close));
        if is_exact && !(self.at_exact_close() && self.eat(Kind::Pipe)) {
            self.fail("`|}`");
        }
        self.expect(Kind::RBrace);
        let exactness = match dots {
            Some(dots) if is_exact => {
                self.error(dots, "an exact object type cannot end with `...`");
                ObjectExactness::Exact
            }
            Some(_) => ObjectExactness::Inexact,
            None if is_exact => ObjectExactness::Exact,
            None => ObjectExactness::Unmarked,
        };
        ObjectType { span: self.span_from(start), exactness, members }
    }

    /// Also gives the span of a final `...`.
    fn type_members(&mut self, owner: ObjectOwner, close: Kind) -> (&'a [TypeMember<'a>], Option<Span>) {
        let (list, mut inexact) = (self.start_list(), None);
        while !self.at_end(close) {
            let start = self.start();
            let dots = self.at(Kind::Ellipsis).then(|| self.bump());
            if let Some(dots) = dots.filter(|_| owner != ObjectOwner::Literal) {
                self.error(dots, "an interface or a class cannot have `...`");
            }
            if let Some(earlier) = inexact.take() {
                self.error(earlier, "`...` must come last in an object type");
            }
            let is_bare = matches!(self.kind(), Kind::Comma | Kind::Semicolon | Kind::RBrace) || self.at_exact_close();
            if dots.is_some() && is_bare {
                inexact = dots;
            } else {
                let member = self.type_member(start, owner, dots.is_some());
                self.push(&list, member);
            }
            if !self.eat(Kind::Comma) && !self.eat(Kind::Semicolon) && !self.at(close) {
                self.fail(if close == Kind::Pipe { "`,` or `|}`" } else { "`,` or `}`" });
            }
        }
        (self.finish_list(list), inexact)
    }

    fn type_member(&mut self, start: u32, owner: ObjectOwner, is_spread: bool) -> TypeMember<'a> {
        if is_spread {
            let kind = TypeMemberKind::Spread(self.ty());
            return TypeMember { span: self.span_from(start), is_static: false, is_proto: false, variance: None, kind };
        }
        let in_class = owner == ObjectOwner::Class;
        if in_class {
            self.typescript_modifiers();
        }
        let is_name = |next| matches!(next, Kind::Colon | Kind::Question);
        let is_proto = in_class && self.at_word("proto") && !is_name(self.peek().kind) && !self.signature_follows();
        let is_static = in_class && self.at(Kind::Static) && !is_name(self.peek().kind);
        if is_proto || is_static {
            self.bump();
        }
        if is_static && self.at_word("prototype") {
            self.error(self.token().span(), "a static member cannot be named `prototype`");
        }
        let is_negative_key = self.at(Kind::Minus) && self.peek().kind == Kind::Number;
        let mut variance = if is_negative_key { None } else { self.property_variance() };
        // TypeScript writes `+readonly` and `-readonly` in mapped types.
        let sign = variance.filter(|_| self.at_word("readonly") && self.peek().kind == Kind::LBracket);
        if sign.is_some() {
            variance = self.property_variance();
        }
        let kind = match self.kind() {
            Kind::LParen | Kind::Less => TypeMemberKind::Call(self.signature_type(Returns::Colon, false)),
            Kind::LBracket => self.bracketed_member(sign.is_some_and(|sign| sign.kind == VarianceKind::Minus)),
            _ => self.keyed_member(in_class && !is_static),
        };
        if matches!(kind, TypeMemberKind::Call(_) | TypeMemberKind::Method { .. } | TypeMemberKind::InternalSlot { .. })
        {
            self.forbid_variance(variance);
        }
        if is_proto && !matches!(kind, TypeMemberKind::Property { .. }) {
            self.error(self.span_from(start), "only a property can be marked `proto`");
        }
        TypeMember { span: self.span_from(start), is_static, is_proto, variance, kind }
    }

    fn type_key(&mut self) -> Key<'a> {
        if !self.at(Kind::Minus) {
            return self.key();
        }
        let start = self.bump().start;
        let value = if self.at(Kind::Number) {
            self.number()
        } else {
            self.fail("a number");
            0.0
        };
        Key { span: self.span_from(start), kind: KeyKind::Number(-value) }
    }

    fn keyed_member(&mut self, may_be_constructor: bool) -> TypeMemberKind<'a> {
        let kind = self.accessor_kind();
        let key = self.type_key();
        let optional = kind == MethodKind::Method && self.eat(Kind::Question);
        if kind == MethodKind::Method && !matches!(self.kind(), Kind::LParen | Kind::Less) {
            self.expect(Kind::Colon);
            return TypeMemberKind::Property { key, optional, ty: self.ty() };
        }
        let is_constructor = may_be_constructor && matches!(key.kind, KeyKind::Name("constructor"));
        let returns_nothing = is_constructor || kind == MethodKind::Setter;
        let signature =
            self.signature_type(if returns_nothing { Returns::OptionalColon } else { Returns::Colon }, false);
        if let TypeKind::Function(it) = signature.kind {
            let role = if is_constructor { MethodKind::Constructor } else { kind };
            self.check_accessor(role, key.span, it.type_params, it.this_param, (it.params.len(), it.rest.is_some()));
        }
        TypeMemberKind::Method { key, kind, optional, signature }
    }

    /// An indexer, an internal slot, a mapped type or a method with a computed key.
    fn bracketed_member(&mut self, removes_variance: bool) -> TypeMemberKind<'a> {
        let start = self.start();
        let name = match self.peek_many().map(|token| token.kind) {
            [Kind::LBracket, name, Kind::RBracket] if name.is_word() => return self.internal_slot(),
            [name, Kind::In, _] if name.is_word() => return self.mapped_type(removes_variance),
            [name, next, _] => {
                self.bump();
                (name.is_word() && next == Kind::Colon).then(|| (self.word(), self.bump()).0)
            }
        };
        let key = self.boxed(Self::ty);
        self.expect(Kind::RBracket);
        let key_span = self.span_from(start);
        let optional = self.eat(Kind::Question);
        let is_method = name.is_none() && matches!(self.kind(), Kind::LParen | Kind::Less);
        let computed = if name.is_none() && (optional || is_method) { self.key_expression_from(key) } else { None };
        let computed = computed.map(|expr| Key { span: key_span, kind: KeyKind::Computed(self.alloc(expr)) });
        if let Some(key) = computed.filter(|_| is_method) {
            let signature = self.signature_type(Returns::Colon, false);
            return TypeMemberKind::Method { key, kind: MethodKind::Method, optional, signature };
        }
        self.expect(Kind::Colon);
        let value = self.ty();
        if let Some(key) = computed {
            return TypeMemberKind::Property { key, optional, ty: value };
        }
        if optional {
            self.unsupported_from(start, "an optional indexer");
        }
        TypeMemberKind::Indexer { name, key, value }
    }

    /// The computed key that the type of an indexer's key can be read as, if any.
    fn key_expression_from(&mut self, ty: &Type<'a>) -> Option<Expr<'a>> {
        let kind = match ty.kind {
            TypeKind::StringLiteral(value) => ExprKind::String(value),
            TypeKind::NumberLiteral(value) => ExprKind::Number(value),
            TypeKind::Reference(TypeReference { head, path, args: None }) => {
                let head =
                    Expr { span: head.span, id: head.id, parenthesized: false, kind: ExprKind::Ident(head.text) };
                self.add_chain_links(path.len() as u32);
                let path = if self.halt.is_some() { &[] } else { *path };
                return Some(path.iter().fold(head, |object, name| self.member_expression(object, *name)));
            }
            _ => return None,
        };
        Some(Expr { span: ty.span, id: ty.id, parenthesized: false, kind })
    }

    fn internal_slot(&mut self) -> TypeMemberKind<'a> {
        let name =
            self.between(Kind::LBracket, Kind::RBracket, |p| p.between(Kind::LBracket, Kind::RBracket, Self::word));
        let optional = self.eat(Kind::Question);
        let ty = if optional || self.at(Kind::Colon) {
            self.expect(Kind::Colon);
            self.ty()
        } else {
            self.signature_type(Returns::Colon, false)
        };
        TypeMemberKind::InternalSlot { name, optional, ty }
    }

    fn mapped_type(&mut self, removes_variance: bool) -> TypeMemberKind<'a> {
        let (key, source, rename) = self.between(Kind::LBracket, Kind::RBracket, |p| {
            let key = generics::plain(p.type_binding());
            p.expect(Kind::In);
            (key, p.ty(), p.after(Kind::As, Self::ty))
        });
        let optionality = match self.kind() {
            Kind::Minus => MappedOptionality::Removed,
            Kind::Plus | Kind::Question => MappedOptionality::Added,
            _ => MappedOptionality::Kept,
        };
        if optionality != MappedOptionality::Kept && !self.eat(Kind::Question) {
            self.bump();
            self.expect(Kind::Question);
        }
        self.expect(Kind::Colon);
        let value = self.ty();
        TypeMemberKind::Mapped(self.alloc(MappedType { key, source, rename, optionality, removes_variance, value }))
    }
}
