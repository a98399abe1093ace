//! JSX. No comment is attached to a child, a tag or a bare attribute value, where it would be read as text.

use swc_core::ecma::ast as js;
use weir_syntax::ast::*;
use weir_syntax::{Span, jsx_text};

use super::{Converter, ident, ident_name, span};

pub(super) enum Jsx {
    Element(Box<js::JSXElement>),
    Fragment(js::JSXFragment),
}

impl From<Jsx> for js::Expr {
    fn from(jsx: Jsx) -> Self {
        match jsx {
            Jsx::Element(element) => Self::JSXElement(element),
            Jsx::Fragment(fragment) => Self::JSXFragment(fragment),
        }
    }
}

impl<'a> Converter<'a> {
    pub(super) fn jsx(&mut self, element: &'a JsxElement<'a>, at: Span) -> Jsx {
        self.saw_jsx = true;
        self.skip_type_args(element.type_args);
        let attrs = element.attributes.iter().map(|it| self.jsx_attribute(it)).collect();
        let children = element.children.iter().filter_map(|it| self.jsx_child(it)).collect();
        let (opening, closing) = (span(element.opening_span), element.closing_span.map(span));
        let Some(name) = element_name(&element.tag) else {
            let (opening, closing) = (
                js::JSXOpeningFragment { span: opening },
                js::JSXClosingFragment { span: closing.unwrap_or_default() },
            );
            return Jsx::Fragment(js::JSXFragment { span: span(at), opening, children, closing });
        };
        let closing = closing.map(|span| js::JSXClosingElement { span, name: name.clone() });
        let self_closing = closing.is_none();
        let opening = js::JSXOpeningElement { name, span: opening, attrs, self_closing, type_args: None };
        Jsx::Element(Box::new(js::JSXElement { span: span(at), opening, children, closing }))
    }

    fn jsx_attribute(&mut self, attribute: &'a JsxAttribute<'a>) -> js::JSXAttrOrSpread {
        let at = span(attribute.span);
        let (name, value) = match &attribute.kind {
            JsxAttributeKind::Named(name, value) => (name, value),
            JsxAttributeKind::Spread(value) => {
                return js::SpreadElement { dot3_token: at.shrink_to_lo(), expr: self.boxed(value) }.into();
            }
        };
        self.comments.lead(attribute.span.start);
        let value = match value {
            JsxValue::Absent => None,
            JsxValue::Quoted(Expr { kind: ExprKind::String(text), span, .. }) => {
                Some(self.string(&jsx_text::attribute_text(text), *span).into())
            }
            JsxValue::Quoted(value) | JsxValue::Expr(value) => Some(match value.kind {
                ExprKind::Jsx(element) if value.span.end == attribute.span.end => match self.jsx(element, value.span) {
                    Jsx::Element(element) => js::JSXAttrValue::JSXElement(element),
                    Jsx::Fragment(fragment) => fragment.into(),
                },
                _ => container(self.single_expression(value), value.span).into(),
            }),
        };
        let name = namespaced(name).map_or_else(|| ident_name(name.text, name.span).into(), Into::into);
        js::JSXAttr { span: at, name, value }.into()
    }

    fn jsx_child(&mut self, child: &'a JsxChild<'a>) -> Option<js::JSXElementChild> {
        let at = span(child.span);
        Some(match &child.kind {
            JsxChildKind::Text(text) if self.compiles_jsx => {
                let value = js::Str { span: at, value: (*jsx_text::child_text(text)?).into(), raw: None };
                container(value.into(), child.span).into()
            }
            JsxChildKind::Text(text) => js::JSXText { span: at, value: (*text).into(), raw: (*text).into() }.into(),
            JsxChildKind::Element(Expr { kind: ExprKind::Jsx(element), span, .. }) => match self.jsx(element, *span) {
                Jsx::Element(element) => js::JSXElementChild::JSXElement(element),
                Jsx::Fragment(fragment) => fragment.into(),
            },
            JsxChildKind::Element(value) | JsxChildKind::Expr(value) => {
                container(self.single_expression(value), child.span).into()
            }
            JsxChildKind::Spread(value) => {
                js::JSXSpreadChild { span: at, expr: self.single_expression(value).into() }.into()
            }
            JsxChildKind::Empty if self.compiles_jsx => return None,
            JsxChildKind::Empty => {
                self.comments.close(child.span);
                let empty = js::JSXEmptyExpr { span: span(Span::at(child.span.end - 1)) };
                js::JSXExprContainer { span: at, expr: empty.into() }.into()
            }
        })
    }
}

fn container(value: js::Expr, at: Span) -> js::JSXExprContainer {
    js::JSXExprContainer { span: span(at), expr: js::JSXExpr::Expr(Box::new(value)) }
}

fn namespaced(name: &Name) -> Option<js::JSXNamespacedName> {
    let (space, local) = name.text.split_once(':')?;
    let (ns, local) = (ident_name(space, name.span), ident_name(local, name.span));
    Some(js::JSXNamespacedName { span: span(name.span), ns, name: local })
}

/// `None` for a fragment.
fn element_name(tag: &JsxTag) -> Option<js::JSXElementName> {
    Some(match tag {
        JsxTag::Fragment => return None,
        JsxTag::Intrinsic(name) | JsxTag::Namespaced(name) => {
            namespaced(name).map_or_else(|| ident(name.text, name.span).into(), Into::into)
        }
        JsxTag::Value(value) => tag_name(tag_value(value)),
    })
}

pub(crate) fn tag_name(value: js::JSXObject) -> js::JSXElementName {
    match value {
        js::JSXObject::Ident(name) => name.into(),
        js::JSXObject::JSXMemberExpr(member) => (*member).into(),
    }
}

fn tag_value(value: &Expr) -> js::JSXObject {
    match value.kind {
        ExprKind::Member(Member { object, property: MemberProperty::Name(name), .. }) => {
            let (obj, prop) = (tag_value(object), ident_name(name.text, name.span));
            js::JSXObject::JSXMemberExpr(Box::new(js::JSXMemberExpr { span: span(value.span), obj, prop }))
        }
        ExprKind::Ident(name) => ident(name, value.span).into(),
        _ => ident("this", value.span).into(),
    }
}
