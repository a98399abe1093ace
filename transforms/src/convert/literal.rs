//! Literals, templates and keys. Each keeps its source text, which is what gets printed.

use swc_core::ecma::ast as js;
use weir_syntax::Span;
use weir_syntax::ast::{Key, KeyKind, Name, Template, TemplateText};

use super::{Converter, ident_name, span};
use crate::erasure::well_known_symbol;
use crate::lower::build;

impl<'a> Converter<'a> {
    pub fn string(&self, value: &str, at: Span) -> js::Str {
        // A spliced string may be repeated, and must then not repeat a line break.
        let keeps_text = self.holes.is_none() || !self.source.has_line_break(at);
        js::Str { span: span(at), value: value.into(), raw: keeps_text.then(|| self.source.slice(at).into()) }
    }

    pub fn number(&self, value: f64, at: Span) -> js::Number {
        js::Number { span: span(at), value, raw: self.numeral(at) }
    }

    pub fn bigint(&self, text: &str, at: Span) -> js::BigInt {
        let digits = text.replace('_', "").to_ascii_lowercase();
        let radix = [("0x", 16), ("0o", 8), ("0b", 2)].into_iter().find(|(prefix, _)| digits.contains(prefix));
        let (prefix, radix) = radix.unwrap_or(("", 10));
        let value = js::BigIntValue::parse_bytes(digits.replacen(prefix, "", 1).as_bytes(), radix);
        js::BigInt { span: span(at), value: Box::new(value.unwrap_or_default()), raw: self.numeral(at) }
    }

    /// An enum's negative number is one literal, with whatever was written after its sign.
    fn numeral(&self, at: Span) -> Option<swc_core::atoms::Atom> {
        Some(self.source.slice(at)).filter(|text| !text.starts_with('-')).map(Into::into)
    }

    pub(super) fn template(&mut self, template: &'a Template<'a>, at: Span) -> js::Tpl {
        let count = template.quasis.len();
        let quasis = template.quasis.iter().enumerate();
        js::Tpl {
            span: span(at),
            quasis: quasis.map(|(index, text)| self.template_text(text, index + 1 == count)).collect(),
            exprs: template.expressions.iter().map(|it| self.boxed(it)).collect(),
        }
    }

    fn template_text(&self, text: &TemplateText, tail: bool) -> js::TplElement {
        let raw = self.source.slice(text.span);
        let raw = if raw.contains('\r') { raw.replace("\r\n", "\n").replace('\r', "\n").into() } else { raw.into() };
        js::TplElement { span: span(text.span), tail, cooked: text.cooked.map(Into::into), raw }
    }

    pub(super) fn is_quoted(&self, at: Span) -> bool {
        self.source.slice(at).starts_with(['"', '\''])
    }

    /// The key for a name that may be written as a string.
    pub fn name_key(&self, Name { text, span }: Name) -> js::PropName {
        if self.is_quoted(span) { self.string(text, span).into() } else { ident_name(text, span).into() }
    }

    pub fn key(&mut self, key: &'a Key<'a>) -> js::PropName {
        let computed = |expr| js::PropName::Computed(js::ComputedPropName { span: span(key.span), expr });
        if let Some(name) = well_known_symbol(key) {
            return computed(build::member(self.runtime.global("Symbol"), name).into());
        }
        match key.kind {
            KeyKind::Name(name) | KeyKind::Private(name) => ident_name(name, key.span).into(),
            KeyKind::String(value) => self.string(value, key.span).into(),
            KeyKind::Number(value) => self.number(value, key.span).into(),
            KeyKind::BigInt(text) => self.bigint(text, key.span).into(),
            KeyKind::Computed(expr) => computed(self.boxed(expr)),
        }
    }
}

pub(super) fn regex(text: &str, at: Span) -> js::Regex {
    let (pattern, flags) = text.strip_prefix('/').and_then(|rest| rest.rsplit_once('/')).unwrap_or((text, ""));
    js::Regex { span: span(at), exp: pattern.into(), flags: flags.into() }
}
