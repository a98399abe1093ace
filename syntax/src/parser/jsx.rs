//! JSX elements.
//!
//! What follows a `>` or a `}` may be text, which must not be lexed as code. So the methods here stop *on* their last
//! token, and whoever knows what comes next moves on.

use super::Parser;
use super::recovery::{Failure, HaltCause};
use crate::Span;
use crate::ast::*;
use crate::lexer::Kind;

/// A tag's name without any blanks and comments in it, for comparing and for messages.
fn tag_name(tag: JsxTag) -> String {
    let mut object = match tag {
        JsxTag::Fragment => return String::new(),
        JsxTag::Intrinsic(name) | JsxTag::Namespaced(name) => return name.text.into(),
        JsxTag::Value(value) => value,
    };
    let mut parts = Vec::new();
    while let ExprKind::Member(Member { object: inner, property: MemberProperty::Name(name), .. }) = object.kind {
        parts.push(name.text);
        object = inner;
    }
    parts.push(object.as_ident().map_or("this", |name| name.text));
    parts.reverse();
    parts.join(".")
}

impl<'a> Parser<'a> {
    pub(super) fn jsx(&mut self) -> Expr<'a> {
        let element = self.jsx_element_as_code();
        if self.at(Kind::Less) && self.next_on_line(|next| next.is_word() || next == Kind::Greater) {
            let start = self.start();
            if self.speculate(Self::jsx_element_as_code).is_some() {
                self.error(self.span_from(start), "adjacent JSX elements need a parent: wrap them in `<>` and `</>`");
            }
        }
        element
    }

    /// An element that code follows, not text.
    fn jsx_element_as_code(&mut self) -> Expr<'a> {
        let start = self.bump().start;
        let element = self.jsx_element(start);
        self.lexer.advance();
        element
    }

    /// Consumes a token without lexing the next.
    fn expect_last(&mut self, kind: Kind) {
        if self.at(kind) {
            self.consume();
        } else {
            self.fail(kind.description());
        }
    }

    /// After the `<` at `start`.
    fn jsx_element(&mut self, start: u32) -> Expr<'a> {
        self.nested(|p| {
            let (tag, name_span) = p.jsx_tag();
            let type_args = p.type_args();
            let is_fragment = matches!(tag, JsxTag::Fragment);
            let attributes = if is_fragment { &[] } else { p.jsx_attributes() };
            let is_self_closing = p.eat(Kind::Slash);
            p.expect_last(Kind::Greater);
            let opening_span = p.span_from(start);
            let (children, closing_span) = if is_self_closing {
                (&[][..], None)
            } else {
                let (children, closing_start) = p.jsx_children();
                p.jsx_closing_tag(tag, name_span);
                (children, Some(p.span_from(closing_start)))
            };
            let element = JsxElement { opening_span, tag, type_args, attributes, children, closing_span };
            p.finish_expr(start, ExprKind::Jsx(p.alloc(element)))
        })
    }

    fn jsx_word(&mut self) -> Name<'a> {
        if self.kind().is_word() {
            self.lexer.rescan_jsx_name();
        }
        self.word()
    }

    /// `name` or `namespace:name`.
    fn jsx_name(&mut self) -> Name<'a> {
        let first = self.jsx_word();
        if !self.eat(Kind::Colon) {
            return first;
        }
        let second = self.jsx_word();
        Name {
            text: self.arena.alloc_str(&[first.text, second.text].join(":")),
            span: self.span_from(first.span.start),
        }
    }

    fn jsx_tag(&mut self) -> (JsxTag<'a>, Span) {
        if self.at(Kind::Greater) {
            return (JsxTag::Fragment, Span::at(self.start()));
        }
        let name = self.jsx_name();
        let is_intrinsic = name.text.starts_with(|c: char| c.is_ascii_lowercase()) || name.text.contains('-');
        let tag = if name.text.contains(':') {
            JsxTag::Namespaced(name)
        } else if is_intrinsic && name.text != "this" && !self.at(Kind::Dot) {
            JsxTag::Intrinsic(name)
        } else {
            let mut value = self.name_expression(name);
            if name.text == "this" {
                value.kind = ExprKind::This;
            }
            while self.eat(Kind::Dot) {
                let property = self.jsx_word();
                value = self.member_expression(value, property);
            }
            JsxTag::Value(self.alloc(value))
        };
        (tag, self.span_from(name.span.start))
    }

    /// After the `<`.
    fn jsx_closing_tag(&mut self, opening: JsxTag<'a>, opening_name: Span) {
        if !self.eat(Kind::Slash) {
            return self.fail("a closing tag");
        }
        // The closing name is not in the tree, so it gives its ids back.
        let (node_count, first) = (self.node_count, self.token());
        let (closing, name) = self.jsx_tag();
        self.node_count = node_count;
        if name.text(self.text) != opening_name.text(self.text) && tag_name(opening) != tag_name(closing) {
            // Which tag is wrong or missing is unknown, so going on would only blame the enclosing ones too.
            self.error(name, format!("expected `</{}>`, found `</{}>`", tag_name(opening), tag_name(closing)));
            self.halt_with(HaltCause::Failure(Failure { found: first, expected: "the matching closing tag" }));
        }
        self.expect_last(Kind::Greater);
    }

    fn jsx_attributes(&mut self) -> &'a [JsxAttribute<'a>] {
        let list = self.start_list();
        while self.at(Kind::LBrace) || self.kind().is_word() {
            let start = self.start();
            let kind = if self.at(Kind::LBrace) {
                JsxAttributeKind::Spread(self.between(Kind::LBrace, Kind::RBrace, |p| {
                    p.expect(Kind::Ellipsis);
                    p.assignment()
                }))
            } else {
                JsxAttributeKind::Named(self.jsx_name(), self.jsx_value())
            };
            self.push(&list, JsxAttribute { span: self.span_from(start), kind });
        }
        self.finish_list(list)
    }

    fn jsx_value(&mut self) -> JsxValue<'a> {
        if !self.eat(Kind::Eq) {
            return JsxValue::Absent;
        }
        self.lexer.rescan_jsx_string();
        match self.kind() {
            Kind::String => {
                let span = self.bump();
                let value = Span::new(span.start + 1, span.end - 1).text(self.text);
                JsxValue::Quoted(self.finish_expr(span.start, ExprKind::String(value)))
            }
            Kind::LBrace => JsxValue::Expr(self.between(Kind::LBrace, Kind::RBrace, Self::expression)),
            Kind::Less => JsxValue::Expr(self.jsx_element_as_code()),
            _ => {
                self.fail("a string, or a value in braces");
                JsxValue::Absent
            }
        }
    }

    /// Also consumes the `<` of the closing tag, and gives its offset.
    fn jsx_children(&mut self) -> (&'a [JsxChild<'a>], u32) {
        let list = self.start_list();
        loop {
            self.lexer.advance_to_jsx_child();
            let start = self.start();
            let kind = match self.kind() {
                Kind::JsxText => JsxChildKind::Text(self.consume().text(self.text)),
                Kind::LBrace => self.bracketed(Self::jsx_braced_child),
                Kind::Less => {
                    self.bump();
                    if self.at(Kind::Slash) {
                        return (self.finish_list(list), start);
                    }
                    JsxChildKind::Element(self.jsx_element(start))
                }
                _ => return (self.finish_list(list), start),
            };
            self.push(&list, JsxChild { span: self.span_from(start), kind });
        }
    }

    fn jsx_braced_child(&mut self) -> JsxChildKind<'a> {
        self.bump();
        let kind = match self.kind() {
            Kind::RBrace => JsxChildKind::Empty,
            _ if self.eat(Kind::Ellipsis) => JsxChildKind::Spread(self.assignment()),
            _ => JsxChildKind::Expr(self.expression()),
        };
        self.expect_last(Kind::RBrace);
        kind
    }
}
