//! The props object that an element's attributes and children make, and the way back from a prop to its syntax.

use smallvec::SmallVec;
use weir_syntax::Span;
use weir_syntax::ast::*;

use crate::Typer;
use crate::expressions::PartTyper;
use crate::operators::{Evaluated, SpreadMode};
use crate::relation::{Step, Subject};
use crate::types::{Access, Literal, Property, ShapeBuilder, ShapeKind, Ty, TypeId};

/// A child that is passed on: not an empty pair of braces, nor white space around line breaks.
#[derive(Clone, Copy)]
pub(super) enum Child<'a> {
    Text(&'a str, Span),
    Expr(&'a Expr<'a>),
    Spread(&'a Expr<'a>),
}

impl<'a> Child<'a> {
    pub fn of(child: &'a JsxChild<'a>) -> Option<Self> {
        match &child.kind {
            JsxChildKind::Text(text) => trimmed(text, child.span),
            JsxChildKind::Element(value) | JsxChildKind::Expr(value) => Some(Self::Expr(value)),
            JsxChildKind::Spread(value) => Some(Self::Spread(value)),
            JsxChildKind::Empty => None,
        }
    }

    pub fn subject(self) -> Subject<'a> {
        match self {
            Self::Text(_, span) | Self::Spread(&Expr { span, .. }) => Subject::Span(span),
            Self::Expr(value) => Subject::Expr(value),
        }
    }
}

pub(super) fn children<'a>(element: &'a JsxElement<'a>) -> impl Iterator<Item = Child<'a>> {
    element.children.iter().filter_map(Child::of)
}

pub(super) fn spreads<'a>(element: &'a JsxElement<'a>) -> impl DoubleEndedIterator<Item = &'a Expr<'a>> {
    element.attributes.iter().filter_map(|attribute| match &attribute.kind {
        JsxAttributeKind::Spread(value) => Some(value),
        JsxAttributeKind::Named(..) => None,
    })
}

/// JSX drops the white space at either end of a text if it holds a line break.
fn trimmed(text: &str, span: Span) -> Option<Child<'_>> {
    let is_space = |it: char| matches!(it, ' ' | '\t' | '\n' | '\r');
    let dropped = |space: &str| if space.contains(['\n', '\r']) { space.len() } else { 0 };
    let start = dropped(&text[..text.len() - text.trim_start_matches(is_space).len()]);
    let end = text.len() - dropped(&text[text.trim_end_matches(is_space).len()..]);
    (start < end).then(|| Child::Text(&text[start..end], Span::new(span.start + start as u32, span.start + end as u32)))
}

/// Where the faults of an element as a whole are reported.
pub(super) fn tag_span(element: &JsxElement) -> Span {
    match element.tag {
        JsxTag::Fragment => element.opening_span,
        JsxTag::Intrinsic(name) | JsxTag::Namespaced(name) => name.span,
        JsxTag::Value(value) => value.span,
    }
}

impl<'a> Typer<'a> {
    /// The object of an element's attributes, with `children` among them if given.
    pub(super) fn attributes_type(
        &mut self,
        element: &'a JsxElement<'a>,
        children: Option<TypeId>,
        part: PartTyper<'a>,
    ) -> Evaluated<'a> {
        let (mut operands, mut run) = (SmallVec::<[TypeId; 4]>::new(), ShapeBuilder::new(ShapeKind::Exact));
        for attribute in element.attributes {
            match &attribute.kind {
                JsxAttributeKind::Named(name, value) => {
                    let ty = match value {
                        JsxValue::Absent => self.types.literal(Literal::Boolean(true), true),
                        JsxValue::Quoted(value) | JsxValue::Expr(value) => part(self, value),
                    };
                    // No component can declare a namespaced prop, so Flow leaves them out.
                    if !name.text.contains(':') {
                        run.insert(Property::field(self.types.atom(name.text), Access::mutable(ty)));
                    }
                }
                JsxAttributeKind::Spread(value) => {
                    let before = std::mem::replace(&mut run, ShapeBuilder::new(ShapeKind::Exact));
                    operands.extend((!before.is_empty()).then(|| self.types.object(&before)));
                    operands.push(part(self, value));
                }
            }
        }
        if let Some(children) = children {
            run.insert(Property::field(self.types.atom("children"), Access::mutable(children)));
        }
        if operands.is_empty() {
            return Ok(self.types.fresh_object(&run));
        }
        operands.extend((!run.is_empty()).then(|| self.types.object(&run)));
        self.spread(&operands, SpreadMode::Value)
    }

    pub(super) fn child_type(&mut self, child: Child<'a>, part: PartTyper<'a>) -> TypeId {
        match child {
            // The value of a text with entities or line breaks is not what is written.
            Child::Text(text, _) if text.contains(['&', '\n', '\r']) => TypeId::STRING,
            Child::Text(text, _) => self.string_value(text),
            Child::Expr(value) => part(self, value),
            Child::Spread(value) => {
                part(self, value);
                TypeId::ERROR
            }
        }
    }

    pub(super) fn children_type(&mut self, element: &'a JsxElement<'a>, part: PartTyper<'a>) -> Option<TypeId> {
        let items: SmallVec<[TypeId; 8]> = children(element).map(|child| self.child_type(child, part)).collect();
        self.children_prop(&items)
    }

    /// One child is passed as it is, and several as an array.
    pub(super) fn children_prop(&mut self, items: &[TypeId]) -> Option<TypeId> {
        if items.len() < 2 {
            return items.first().copied();
        }
        let element = self.types.union(items);
        Some(self.types.intern(Ty::ArrayLiteral { items: Some(self.types.slice(items)), element, fresh: true }))
    }

    /// The attribute or the children that a step into an element's props leads to.
    pub fn descend_props(&mut self, element: &'a JsxElement<'a>, step: Step) -> Option<Subject<'a>> {
        let Step::Property(name) = step else { return None };
        let (text, mut children) = (self.types.text(name), children(element));
        if text == "children"
            && let Some(first) = children.next()
        {
            let all = element.children.first()?.span.to(element.children.last()?.span);
            return Some(if children.next().is_some() { Subject::Children(element, all) } else { first.subject() });
        }
        for attribute in element.attributes.iter().rev() {
            match &attribute.kind {
                JsxAttributeKind::Named(own, JsxValue::Absent) if own.text == text => {
                    return Some(Subject::Span(own.span));
                }
                JsxAttributeKind::Named(own, JsxValue::Quoted(value) | JsxValue::Expr(value)) if own.text == text => {
                    return Some(Subject::Expr(value));
                }
                JsxAttributeKind::Named(..) => {}
                JsxAttributeKind::Spread(value) => {
                    let spread = self.type_of(value);
                    if self.property_hint(spread, Some(name)).is_some() {
                        return self.descend(Subject::Expr(value), step);
                    }
                }
            }
        }
        None
    }

    pub fn descend_children(&self, element: &'a JsxElement<'a>, step: Step) -> Option<Subject<'a>> {
        let Step::Element(index) = step else { return None };
        children(element).nth(index).map(Child::subject)
    }
}
