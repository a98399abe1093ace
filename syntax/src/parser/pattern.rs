//! Patterns. Those that declare are read directly; those that assign are read as expressions and converted.

use super::Parser;
use crate::Span;
use crate::ast::*;
use crate::lexer::Kind;

impl<'a> Parser<'a> {
    fn finish_pattern(&mut self, span: Span, kind: PatternKind<'a>) -> Pattern<'a> {
        Pattern { span, id: self.next_id(), optional: false, annotation: None, kind }
    }

    pub(super) fn name_pattern(&mut self, name: Ident<'a>) -> Pattern<'a> {
        self.finish_pattern(name.span, PatternKind::Ident(name))
    }

    pub(super) fn bare_pattern(&mut self) -> Pattern<'a> {
        let start = self.start();
        let kind = match self.kind() {
            Kind::LBrace => self.nested(Self::object_pattern),
            Kind::LBracket => self.nested(Self::array_pattern),
            _ => PatternKind::Ident(self.binding()),
        };
        self.finish_pattern(self.span_from(start), kind)
    }

    /// A pattern and its annotation.
    pub(super) fn pattern(&mut self) -> Pattern<'a> {
        let pattern = self.bare_pattern();
        self.annotated(pattern)
    }

    pub(super) fn annotated(&mut self, pattern: Pattern<'a>) -> Pattern<'a> {
        let annotation = self.annotation();
        Pattern { span: self.span_from(pattern.span.start), annotation, ..pattern }
    }

    /// A pattern, its `?` and its annotation.
    pub(super) fn parameter_pattern(&mut self) -> Pattern<'a> {
        let pattern = self.bare_pattern();
        let optional = self.eat(Kind::Question);
        if optional && pattern.as_ident().is_none() {
            self.error(
                self.span_from(pattern.span.start),
                "only a name can take a `?`; give a pattern a default value",
            );
        }
        self.annotated(Pattern { optional, ..pattern })
    }

    pub(super) fn with_default(&mut self, pattern: Pattern<'a>) -> PatternElement<'a> {
        PatternElement { pattern, default: self.after(Kind::Eq, Self::assignment) }
    }

    fn pattern_element(&mut self) -> PatternElement<'a> {
        let pattern = self.pattern();
        self.with_default(pattern)
    }

    fn rest_pattern(&mut self, close: Kind) -> Option<&'a Pattern<'a>> {
        let rest = self.after(Kind::Ellipsis, Self::pattern);
        self.end_after_rest(close);
        rest
    }

    fn array_pattern(&mut self) -> PatternKind<'a> {
        let mut rest = None;
        let elements = self.comma_list(Kind::LBracket, Kind::RBracket, |p| match p.kind() {
            Kind::Comma => Some(None),
            Kind::Ellipsis => {
                rest = p.rest_pattern(Kind::RBracket);
                None
            }
            _ => Some(Some(p.pattern_element())),
        });
        PatternKind::Array { elements, rest }
    }

    fn object_pattern(&mut self) -> PatternKind<'a> {
        let mut rest = None;
        let properties = self.comma_list(Kind::LBrace, Kind::RBrace, |p| {
            if p.at(Kind::Ellipsis) {
                rest = p.rest_pattern(Kind::RBrace);
                return None;
            }
            Some(p.pattern_property())
        });
        PatternKind::Object { properties, rest }
    }

    fn pattern_property(&mut self) -> PatternProperty<'a> {
        let key = self.key();
        match key.kind {
            KeyKind::Name(text) if !self.at(Kind::Colon) => {
                let pattern = self.shorthand_pattern(Name { text, span: key.span });
                PatternProperty { key, value: self.with_default(pattern), shorthand: true }
            }
            _ => {
                self.expect(Kind::Colon);
                PatternProperty { key, value: self.pattern_element(), shorthand: false }
            }
        }
    }

    /// The variable that a word declares, when it was read as the name of a property.
    pub(super) fn shorthand_pattern(&mut self, name: Name<'a>) -> Pattern<'a> {
        self.check_binding(name);
        let ident = self.ident_from(name);
        self.name_pattern(ident)
    }

    pub(super) fn check_simple_target(&mut self, target: &Expr<'a>) {
        match target.kind {
            ExprKind::Ident(name) => self.check_assignable(name, target.span),
            ExprKind::Member(_) | ExprKind::Error => {}
            ExprKind::Cast(_, inner, _) => self.check_simple_target(inner),
            _ => self.error(target.span, "this cannot be assigned to: expected a variable or a property"),
        }
    }

    fn simple_pattern_from(&mut self, target: &Expr<'a>) -> Pattern<'a> {
        self.check_simple_target(target);
        match target.as_ident() {
            Some(name) => self.name_pattern(name),
            None => self.finish_pattern(target.span, PatternKind::Expr(self.alloc(*target))),
        }
    }

    pub(super) fn pattern_from(&mut self, target: &Expr<'a>) -> Pattern<'a> {
        let kind = match target.kind {
            ExprKind::Array(elements) => self.array_pattern_from(elements),
            ExprKind::Object(members) => self.object_pattern_from(members),
            _ => return self.simple_pattern_from(target),
        };
        Pattern { span: target.span, id: target.id, optional: false, annotation: None, kind }
    }

    fn pattern_element_from(&mut self, element: &Expr<'a>) -> PatternElement<'a> {
        match element.kind {
            ExprKind::Assign(AssignOp::Assign, pattern, default) if !element.parenthesized => {
                if let Some(at) = self.shorthand_defaults.iter().rposition(|span| *span == element.span) {
                    self.shorthand_defaults.remove(at);
                }
                PatternElement { pattern: *pattern, default: Some(default) }
            }
            _ => PatternElement { pattern: self.pattern_from(element), default: None },
        }
    }

    fn rest_pattern_from(&mut self, target: &Expr<'a>) -> &'a Pattern<'a> {
        if self.lexer.kind_after_parentheses(target.span.end) == Kind::Comma {
            self.error(target.span, "nothing can follow `...` in a pattern, not even a comma");
        }
        self.boxed(|p| p.pattern_from(target))
    }

    fn array_pattern_from(&mut self, elements: &'a [ArrayElement<'a>]) -> PatternKind<'a> {
        let (list, mut rest) = (self.start_list(), None);
        for element in elements {
            match element {
                ArrayElement::Hole(_) => self.push(&list, None),
                ArrayElement::Item(Argument { spread: Some(_), value }) => rest = Some(self.rest_pattern_from(value)),
                ArrayElement::Item(Argument { value, .. }) => {
                    let element = self.pattern_element_from(value);
                    self.push(&list, Some(element));
                }
            }
        }
        PatternKind::Array { elements: self.finish_list(list), rest }
    }

    fn object_pattern_from(&mut self, members: &'a [ObjectMember<'a>]) -> PatternKind<'a> {
        let (list, mut rest) = (self.start_list(), None);
        for member in members {
            match &member.kind {
                ObjectMemberKind::Property { key, value, shorthand } => {
                    let value = self.pattern_element_from(value);
                    self.push(&list, PatternProperty { key: *key, value, shorthand: *shorthand });
                }
                ObjectMemberKind::Spread(value) => rest = Some(self.rest_pattern_from(value)),
                ObjectMemberKind::Method { .. } => self.error(member.span, "a pattern cannot have a method"),
            }
        }
        PatternKind::Object { properties: self.finish_list(list), rest }
    }
}
