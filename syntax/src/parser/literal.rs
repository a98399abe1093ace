//! Numbers, strings, templates and regular expressions, and their early errors.

use super::Parser;
use crate::Span;
use crate::ast::{ExprKind, StringLit, Template, TemplateText};
use crate::lexer::{Kind, value};

const MALFORMED_ESCAPE: &str = "expected `\\xHH`, `\\uHHHH` or `\\u{H}` up to 10FFFF, with hexadecimal digits for H";
pub(super) const OCTAL_ESCAPE: &str = "strict code and templates cannot have octal escapes; use `\\x`";

impl<'a> Parser<'a> {
    pub(super) fn number(&mut self) -> f64 {
        let token = self.token();
        if token.leading_zero && self.is_strict() {
            self.error(token.span(), "a number cannot start with `0` in strict code; octal is written `0o`");
        }
        value::number(self.bump().text(self.text))
    }

    pub(super) fn bigint(&mut self) -> &'a str {
        self.bump().text(self.text).trim_end_matches('n')
    }

    /// A number or a bigint after a minus sign, as one literal.
    pub(super) fn negative_literal(&mut self) -> ExprKind<'a> {
        self.bump();
        match self.kind() {
            Kind::Number => ExprKind::Number(-self.number()),
            Kind::BigInt => ExprKind::BigInt(self.arena.alloc_str(&format!("-{}", self.bigint()))),
            _ => {
                self.fail("a number");
                ExprKind::Error
            }
        }
    }

    pub(super) fn string(&mut self) -> StringLit<'a> {
        let token = self.token();
        if token.kind != Kind::String {
            self.fail("a string");
            return StringLit { value: "", span: Span::at(self.start()) };
        }
        let mut value = Span::new(token.start + 1, token.end - 1).text(self.text);
        if token.escaped {
            let cooked = value::cook(value);
            if cooked.has_malformed_escape {
                self.error(token.span(), MALFORMED_ESCAPE);
            } else if cooked.has_octal_escape && self.is_strict() {
                self.error(token.span(), OCTAL_ESCAPE);
            }
            value = self.arena.alloc_str(&cooked.value);
        }
        StringLit { value, span: self.bump() }
    }

    pub(super) fn template(&mut self, is_tagged: bool) -> Template<'a> {
        let (quasis, expressions) = (self.start_list(), self.start_list());
        loop {
            let goes_on = self.at(Kind::TemplateOpen);
            let text = self.template_text(is_tagged);
            self.push(&quasis, text);
            if !goes_on {
                return Template { quasis: self.finish_list(quasis), expressions: self.finish_list(expressions) };
            }
            let expression = self.bracketed(Self::expression);
            self.push(&expressions, expression);
            self.resume_template();
        }
    }

    /// At the `}` that ends a substitution.
    pub(super) fn resume_template(&mut self) {
        if self.at(Kind::RBrace) { self.lexer.rescan_template() } else { self.fail("`}`") }
    }

    fn template_text(&mut self, is_tagged: bool) -> TemplateText<'a> {
        let token = self.token();
        if !token.kind.is_template() {
            self.fail("a template");
            return TemplateText { span: Span::at(self.start()), cooked: Some("") };
        }
        self.bump();
        let span = Span::new(token.start + 1, token.end - if token.kind == Kind::TemplateOpen { 2 } else { 1 });
        if !token.escaped {
            return TemplateText { span, cooked: Some(span.text(self.text)) };
        }
        let cooked = value::cook(span.text(self.text));
        let is_valid = !cooked.has_malformed_escape && !cooked.has_octal_escape;
        if !is_valid && !is_tagged {
            self.error(span, if cooked.has_octal_escape { OCTAL_ESCAPE } else { MALFORMED_ESCAPE });
        }
        TemplateText { span, cooked: is_valid.then(|| &*self.arena.alloc_str(&cooked.value)) }
    }

    /// The pattern is left for the engine that runs it to judge.
    pub(super) fn regexp(&mut self) -> ExprKind<'a> {
        self.lexer.rescan_regexp();
        if !self.at(Kind::RegExp) {
            self.fail("a regular expression");
            return ExprKind::Error;
        }
        let span = self.bump();
        let text = span.text(self.text);
        let flags = text.rsplit('/').next().unwrap_or("");
        let is_valid = flags.char_indices().all(|(at, flag)| "dgimsuvy".contains(flag) && !flags[..at].contains(flag));
        if !is_valid || (flags.contains('u') && flags.contains('v')) {
            self.error(span, "expected flags among `dgimsy` and either `u` or `v`, each at most once");
        }
        ExprKind::RegExp(text)
    }
}
