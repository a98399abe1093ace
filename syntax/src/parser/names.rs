//! Names and keys, and the rules on which words may be names where.

use super::Parser;
use super::context::Context;
use crate::Span;
use crate::ast::{Ident, Key, KeyKind, Name};
use crate::lexer::{Kind, value};

/// Words that mean something in a type, and so cannot be declared as one.
fn is_reserved_type(name: &str) -> bool {
    super::types::keyword(name).is_some()
        || matches!(name, "const" | "extends" | "false" | "function" | "interface" | "keyof" | "readonly" | "static")
        || matches!(name, "true" | "typeof")
}

impl<'a> Parser<'a> {
    /// Consumes the current word or private name.
    #[inline]
    pub(super) fn take_name(&mut self) -> Name<'a> {
        let token = self.token();
        let text = if token.escaped { self.unescaped_name() } else { self.text_of(token) };
        Name { text, span: self.bump() }
    }

    #[cold]
    fn unescaped_name(&mut self) -> &'a str {
        let raw = self.text_of(self.token());
        let Some(name) = value::name(raw) else {
            self.error(self.token().span(), "expected a `\\u` escape of a character that a name can have");
            return raw;
        };
        self.arena.alloc_str(&name)
    }

    fn missing_name(&mut self, expected: &'static str) -> Name<'a> {
        self.fail(expected);
        Name { text: "", span: Span::at(self.start()) }
    }

    /// Any word, reserved or not.
    #[inline]
    pub(super) fn word(&mut self) -> Name<'a> {
        if self.kind().is_word() { self.take_name() } else { self.missing_name("a name") }
    }

    pub(super) fn word_or_string(&mut self) -> Name<'a> {
        if !self.at(Kind::String) {
            return self.word();
        }
        let string = self.string();
        Name { text: string.value, span: string.span }
    }

    /// A word that can be a variable or a label here.
    #[inline]
    pub(super) fn identifier(&mut self) -> Name<'a> {
        let token = self.token();
        if !token.kind.is_identifier() {
            return self.missing_name("a name");
        }
        let name = self.take_name();
        if token.kind <= Kind::Await || token.escaped {
            self.check_not_reserved(name);
        }
        name
    }

    pub(super) fn check_not_reserved(&mut self, name: Name<'a>) {
        let place = match Kind::of_word(name.text) {
            kind if !kind.is_identifier() => "",
            Kind::Await if self.context.has(Context::ASYNC) => " in an async function",
            Kind::Yield if self.context.has(Context::GENERATOR) => " in a generator",
            kind if kind.is_reserved_in_strict_code() && self.is_strict() => " in strict code",
            _ => return,
        };
        self.error(name.span, format!("expected a name, but `{}` is a reserved word{place}", name.text));
    }

    /// Strict code can neither declare nor assign two names.
    #[inline]
    pub(super) fn check_assignable(&mut self, name: &str, span: Span) {
        if self.is_strict() && matches!(name, "eval" | "arguments") {
            self.error(span, format!("`{name}` cannot be declared or assigned in strict code"));
        }
    }

    pub(super) fn check_binding(&mut self, name: Name<'a>) {
        self.check_not_reserved(name);
        self.check_assignable(name.text, name.span);
    }

    #[inline]
    pub(super) fn ident_from(&mut self, name: Name<'a>) -> Ident<'a> {
        Ident { text: name.text, span: name.span, id: self.next_id() }
    }

    pub(super) fn word_ident(&mut self) -> Ident<'a> {
        let name = self.word();
        self.ident_from(name)
    }

    /// The name that a declaration gives to a value.
    #[inline]
    pub(super) fn binding(&mut self) -> Ident<'a> {
        let name = self.identifier();
        self.check_assignable(name.text, name.span);
        self.ident_from(name)
    }

    /// The name that a declaration gives to a type.
    pub(super) fn type_binding(&mut self) -> Ident<'a> {
        let name = self.word();
        self.check_type_binding(name);
        self.ident_from(name)
    }

    pub(super) fn check_type_binding(&mut self, name: Name<'a>) {
        if is_reserved_type(name.text) {
            self.error(name.span, format!("expected a name, but `{}` is a reserved word in types", name.text));
        }
    }

    /// Consumes a private name that an enclosing class must declare.
    pub(super) fn private_use(&mut self) -> Name<'a> {
        let name = self.take_name();
        self.private_uses.push(name);
        name
    }

    /// The key of anything but a class member.
    pub(super) fn key(&mut self) -> Key<'a> {
        if self.at(Kind::PrivateName) {
            self.error(self.token().span(), "only a class can have a member with a private name");
        }
        self.class_key()
    }

    pub(super) fn class_key(&mut self) -> Key<'a> {
        let start = self.start();
        let kind = match self.kind() {
            kind if kind.is_word() => KeyKind::Name(self.take_name().text),
            Kind::PrivateName => KeyKind::Private(self.take_name().text),
            Kind::String => KeyKind::String(self.string().value),
            Kind::Number => KeyKind::Number(self.number()),
            Kind::BigInt => KeyKind::BigInt(self.bigint()),
            Kind::LBracket => {
                KeyKind::Computed(self.between(Kind::LBracket, Kind::RBracket, |p| p.boxed(Self::assignment)))
            }
            Kind::At if self.lexer.touches(b'@') => self.well_known_symbol(),
            _ => KeyKind::Name(self.missing_name("a property name").text),
        };
        Key { span: self.span_from(start), kind }
    }

    /// `@@iterator` and its kin.
    fn well_known_symbol(&mut self) -> KeyKind<'a> {
        let start = self.bump().start;
        self.bump();
        self.word();
        KeyKind::Name(self.span_from(start).text(self.text))
    }

    /// Whether a key follows the current word, which makes that word a modifier.
    pub(super) fn key_follows(&mut self) -> bool {
        let next = self.peek().kind;
        next.starts_key() || next == Kind::At
    }
}
