//! Types, from conditional ones down to names.

mod function;
mod generics;
mod object;

pub(super) use function::Returns;
pub(super) use object::ObjectOwner;

use super::Parser;
use super::context::Context;
use crate::ast::*;
use crate::lexer::Kind;

pub(super) fn keyword(word: &str) -> Option<TypeKeyword> {
    Some(match word {
        "any" => TypeKeyword::Any,
        "bigint" => TypeKeyword::BigInt,
        "bool" => TypeKeyword::Bool,
        "boolean" => TypeKeyword::Boolean,
        "empty" => TypeKeyword::Empty,
        "mixed" => TypeKeyword::Mixed,
        "never" => TypeKeyword::Never,
        "null" => TypeKeyword::Null,
        "number" => TypeKeyword::Number,
        "string" => TypeKeyword::String,
        "symbol" => TypeKeyword::Symbol,
        "undefined" => TypeKeyword::Undefined,
        "unknown" => TypeKeyword::Unknown,
        "void" => TypeKeyword::Void,
        _ => return None,
    })
}

/// Whether a token makes the word before it an operator on types, and not a name.
fn starts_operand(kind: Kind) -> bool {
    use Kind::*;
    (kind.is_word() && kind != Extends)
        || matches!(kind, LParen | LBrace | LBracket | Question | String | Number | Star)
}

impl<'a> Parser<'a> {
    /// A colon and a type, if there is a colon.
    #[inline]
    pub(super) fn annotation(&mut self) -> Option<&'a Type<'a>> {
        self.after(Kind::Colon, Self::ty)
    }

    pub(super) fn ty(&mut self) -> Type<'a> {
        self.nested(|p| {
            let start = p.start();
            let check = p.union_type();
            if p.context.has(Context::NO_CONDITIONAL_TYPE) || !p.eat(Kind::Extends) {
                return check;
            }
            let extends = p.with(Context::NO_CONDITIONAL_TYPE, Self::union_type);
            let if_true = p.between(Kind::Question, Kind::Colon, Self::ty);
            let if_false = p.ty();
            p.finish_type(start, TypeKind::Conditional(p.alloc(ConditionalType { check, extends, if_true, if_false })))
        })
    }

    /// Whether this is the `|` of `|}`.
    fn at_exact_close(&self) -> bool {
        self.at(Kind::Pipe) && self.lexer.touches(b'}')
    }

    fn union_type(&mut self) -> Type<'a> {
        self.joined_type(Kind::Pipe, Self::intersection_type, TypeKind::Union)
    }

    fn intersection_type(&mut self) -> Type<'a> {
        self.joined_type(Kind::Amp, Self::bare_function_type, TypeKind::Intersection)
    }

    #[inline]
    fn joined_type(
        &mut self,
        operator: Kind,
        member: impl Fn(&mut Self) -> Type<'a>,
        join: fn(&'a [Type<'a>]) -> TypeKind<'a>,
    ) -> Type<'a> {
        let start = self.start();
        self.eat(operator);
        let first = member(self);
        if !self.at(operator) || self.at_exact_close() {
            return first;
        }
        let list = self.start_list();
        self.push(&list, first);
        while !self.at_exact_close() && self.eat(operator) {
            let next = member(self);
            self.push(&list, next);
        }
        let members = self.finish_list(list);
        self.finish_type(start, join(members))
    }

    fn prefix_type(&mut self) -> Type<'a> {
        if !matches!(self.kind(), Kind::Question | Kind::Question2) {
            return self.postfix_type();
        }
        self.lexer.shorten(Kind::Question);
        let start = self.bump().start;
        let inner = self.type_operand();
        self.finish_type(start, TypeKind::Maybe(inner))
    }

    fn type_operand(&mut self) -> &'a Type<'a> {
        self.nested(|p| p.boxed(Self::prefix_type))
    }

    fn postfix_type(&mut self) -> Type<'a> {
        let start = self.start();
        let mut ty = self.primary_type();
        let mut link = IndexLink::Plain;
        while matches!(self.kind(), Kind::LBracket | Kind::QuestionDot) && self.on_same_line() {
            let is_optional = self.eat(Kind::QuestionDot);
            let object = self.alloc(ty);
            let kind = self.between(Kind::LBracket, Kind::RBracket, |p| {
                if !is_optional && p.at(Kind::RBracket) {
                    return TypeKind::Array(object);
                }
                let link = if is_optional { IndexLink::Optional } else { link };
                TypeKind::IndexedAccess { link, object, index: p.boxed(Self::ty) }
            });
            if is_optional {
                link = IndexLink::Chained;
            }
            ty = self.finish_type(start, kind);
            self.add_chain_links(1);
        }
        ty
    }

    fn primary_type(&mut self) -> Type<'a> {
        let start = self.start();
        let kind = match self.kind() {
            Kind::LParen => return self.parenthesized_or_function_type(),
            Kind::Less => return self.signature_type(Returns::Arrow, false),
            Kind::LBrace => TypeKind::Object(self.boxed(|p| p.object_type(ObjectOwner::Literal))),
            Kind::LBracket => self.tuple_type(),
            Kind::String => TypeKind::StringLiteral(self.string().value),
            Kind::Number => TypeKind::NumberLiteral(self.number()),
            Kind::BigInt => TypeKind::BigIntLiteral(self.bigint()),
            Kind::Minus => match self.negative_literal() {
                ExprKind::Number(value) => TypeKind::NumberLiteral(value),
                ExprKind::BigInt(text) => TypeKind::BigIntLiteral(text),
                _ => TypeKind::Error,
            },
            Kind::True => self.one_token_type(TypeKind::BooleanLiteral(true)),
            Kind::False => self.one_token_type(TypeKind::BooleanLiteral(false)),
            Kind::Star | Kind::StarEq => {
                self.lexer.shorten(Kind::Star);
                self.one_token_type(TypeKind::Keyword(TypeKeyword::Existential))
            }
            Kind::Typeof => self.typeof_type(),
            Kind::Interface => self.inline_interface(),
            Kind::Component if self.signature_follows() => {
                self.bump();
                TypeKind::Component(self.component_type(start))
            }
            Kind::Hook if self.signature_follows() => {
                self.bump();
                TypeKind::Function(self.function_type(Returns::Arrow, true))
            }
            Kind::New if self.signature_follows() => self.constructor_type(),
            Kind::Import if self.peek().kind == Kind::LParen => self.import_type(),
            Kind::TemplateOpen | Kind::TemplateClosed => self.template_type(),
            Kind::Ident if self.at_word("renders") && self.next_on_line(starts_operand) => return self.renders_type(),
            kind if kind.is_word() && !matches!(kind, Kind::Extends | Kind::Const | Kind::Static | Kind::Function) => {
                self.named_type()
            }
            _ => {
                self.fail("a type");
                return self.finish_type(self.start(), TypeKind::Error);
            }
        };
        self.finish_type(start, kind)
    }

    fn one_token_type(&mut self, kind: TypeKind<'a>) -> TypeKind<'a> {
        self.bump();
        kind
    }

    fn signature_follows(&mut self) -> bool {
        matches!(self.peek().kind, Kind::LParen | Kind::Less)
    }

    /// A keyword, a reference, or an operator that is spelt as a word.
    fn named_type(&mut self) -> TypeKind<'a> {
        let word = self.text_of(self.token());
        if let Some(keyword) = keyword(word) {
            return self.one_token_type(TypeKind::Keyword(keyword));
        }
        match word {
            "keyof" | "readonly" => {
                self.bump();
                let operand = self.type_operand();
                if word == "keyof" { TypeKind::Keyof(operand) } else { TypeKind::Readonly(operand) }
            }
            "abstract" if self.next_on_line(|next| next == Kind::New) => {
                self.bump();
                self.constructor_type()
            }
            "infer" if self.next_on_line(Kind::is_identifier) => self.infer_type(),
            "unique" if self.peek().span().text(self.text) == "symbol" => {
                self.bump();
                self.one_token_type(TypeKind::Unsupported("`unique symbol`"))
            }
            _ => TypeKind::Reference(self.type_reference()),
        }
    }

    fn type_reference(&mut self) -> &'a TypeReference<'a> {
        let (head, path) = (self.word_ident(), self.type_path());
        let args = self.type_args();
        self.alloc(TypeReference { head, path, args })
    }

    fn type_path(&mut self) -> &'a [Name<'a>] {
        if !self.eat(Kind::Dot) {
            return &[];
        }
        let first = self.word();
        self.separated(first, Kind::Dot, Self::word)
    }

    /// What follows `extends`, `implements` or `mixins`.
    pub(super) fn supertypes(&mut self) -> &'a [Type<'a>] {
        let first = self.supertype();
        self.separated(first, Kind::Comma, Self::supertype)
    }

    fn supertype(&mut self) -> Type<'a> {
        let start = self.start();
        if self.at(Kind::Typeof) {
            return self.primary_type();
        }
        let reference = self.type_reference();
        if reference.path.is_empty() {
            self.check_type_binding(Name { text: reference.head.text, span: reference.head.span });
        }
        self.finish_type(start, TypeKind::Reference(reference))
    }

    fn typeof_type(&mut self) -> TypeKind<'a> {
        self.bump();
        if self.at(Kind::Import) && self.peek().kind == Kind::LParen {
            return self.import_type();
        }
        let mut parentheses = 0;
        while self.eat(Kind::LParen) {
            parentheses += 1;
        }
        if !self.kind().is_identifier() && !self.at(Kind::This) && !self.at(Kind::Default) {
            self.fail("a variable");
        }
        let (head, path) = (self.word_ident(), self.type_path());
        (0..parentheses).for_each(|_| self.expect(Kind::RParen));
        let args = if self.on_same_line() { self.type_args() } else { None };
        TypeKind::Typeof(self.alloc(TypeReference { head, path, args }))
    }

    fn constructor_type(&mut self) -> TypeKind<'a> {
        self.bump();
        self.function_type(Returns::Arrow, false);
        TypeKind::Unsupported("a constructor type")
    }

    fn import_type(&mut self) -> TypeKind<'a> {
        self.bump();
        self.between(Kind::LParen, Kind::RParen, Self::string);
        self.type_path();
        self.type_args();
        TypeKind::Unsupported("an `import()` type")
    }

    fn template_type(&mut self) -> TypeKind<'a> {
        while self.eat(Kind::TemplateOpen) {
            self.bracketed(Self::ty);
            self.resume_template();
        }
        self.expect(Kind::TemplateClosed);
        TypeKind::Unsupported("a template literal type")
    }

    /// At `renders`.
    pub(super) fn renders_type(&mut self) -> Type<'a> {
        let kind = match self.text.as_bytes().get(self.token().end as usize) {
            Some(b'?') => RendersKind::Maybe,
            Some(b'*') => RendersKind::Many,
            _ => RendersKind::One,
        };
        let start = self.bump().start;
        if kind != RendersKind::One {
            self.lexer.shorten(Kind::Question);
            self.bump();
        }
        let operand = self.type_operand();
        self.finish_type(start, TypeKind::Renders(kind, operand))
    }

    fn infer_type(&mut self) -> TypeKind<'a> {
        self.bump();
        let name = self.type_binding();
        let may_be_conditional = !self.context.has(Context::NO_CONDITIONAL_TYPE);
        let read_bound = |p: &mut Self| {
            p.bump();
            let bound = p.with(Context::NO_CONDITIONAL_TYPE, |p| p.boxed(Self::ty));
            if may_be_conditional && p.at(Kind::Question) {
                p.fail("the end of the bound");
            }
            bound
        };
        let bound = if self.at(Kind::Extends) { self.speculate(read_bound) } else { None };
        TypeKind::Infer(self.alloc(TypeParam { bound, span: self.span_from(name.span.start), ..generics::plain(name) }))
    }

    fn inline_interface(&mut self) -> TypeKind<'a> {
        self.bump();
        let extends = if self.eat(Kind::Extends) { self.supertypes() } else { &[] };
        let body = self.object_type(ObjectOwner::Interface);
        TypeKind::Interface(self.alloc(InlineInterface { extends, body }))
    }

    fn tuple_type(&mut self) -> TypeKind<'a> {
        let mut inexact = false;
        let elements = self.comma_list(Kind::LBracket, Kind::RBracket, |p| {
            let start = p.start();
            let spread = p.eat(Kind::Ellipsis);
            if spread && matches!(p.kind(), Kind::RBracket | Kind::Comma) {
                inexact = true;
                p.end_after_rest(Kind::RBracket);
                return None;
            }
            Some(p.tuple_element(start, spread))
        });
        TypeKind::Tuple { elements, inexact }
    }

    fn tuple_element(&mut self, start: u32, spread: bool) -> TupleElement<'a> {
        let has_variance = match self.kind() {
            Kind::Plus => true,
            Kind::Minus => self.peek().kind.is_word(),
            _ => matches!(self.peek_many().map(|it| it.kind), [label, Kind::Colon | Kind::Question] if label.is_word()),
        };
        let variance = if has_variance && !spread { self.property_variance() } else { None };
        let label = (variance.is_some() || self.at_label()).then(|| self.word());
        let optional = label.is_some() && self.eat(Kind::Question);
        if label.is_some() {
            self.expect(Kind::Colon);
        }
        if spread && optional {
            self.error(self.span_from(start), "a spread in a tuple cannot be optional");
        }
        let ty = self.ty();
        let lacks_label = label.is_none() && !spread && self.eat(Kind::Question);
        if lacks_label {
            self.unsupported_from(start, "an optional element without a label");
        }
        TupleElement { span: self.span_from(start), label, variance, optional: optional || lacks_label, spread, ty }
    }

    /// Whether the current word names a parameter or an element, and its type comes later.
    fn at_label(&mut self) -> bool {
        self.kind().is_word()
            && match self.peek().kind {
                Kind::Question => self.peek_many::<2>()[1].kind == Kind::Colon,
                next => next == Kind::Colon,
            }
    }
}
