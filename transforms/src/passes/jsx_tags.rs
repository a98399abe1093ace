//! Lets swc's passes rewrite the variables in preserved JSX tags, which they would not see.
//!
//! While they run, each tag's variable rides along as a last spread attribute. Whatever it has become by then, say
//! `_button.default` or `_this`, goes back into the tag.

use swc_core::common::DUMMY_SP;
use swc_core::ecma::ast as js;
use swc_core::ecma::visit::{VisitMut, VisitMutWith};

use crate::convert::tag_name;

pub(super) struct Expose;

impl VisitMut for Expose {
    fn visit_mut_jsx_opening_element(&mut self, tag: &mut js::JSXOpeningElement) {
        tag.visit_mut_children_with(self);
        if let Some(value) = value_of(&tag.name) {
            tag.attrs.push(js::SpreadElement { dot3_token: DUMMY_SP, expr: Box::new(expression(value)) }.into());
        }
    }
}

pub(super) struct Restore;

impl VisitMut for Restore {
    fn visit_mut_jsx_element(&mut self, element: &mut js::JSXElement) {
        element.visit_mut_children_with(self);
        if value_of(&element.opening.name).is_some()
            && let Some(js::JSXAttrOrSpread::SpreadElement(spread)) = element.opening.attrs.pop()
            && let Some(value) = tag_value(&spread.expr)
        {
            element.opening.name = tag_name(value);
            element.closing.iter_mut().for_each(|closing| closing.name = element.opening.name.clone());
        }
    }
}

/// `None` for the name of a host element.
fn value_of(name: &js::JSXElementName) -> Option<js::JSXObject> {
    match name {
        js::JSXElementName::JSXMemberExpr(member) => Some(js::JSXObject::JSXMemberExpr(Box::new(member.clone()))),
        js::JSXElementName::Ident(name) => {
            let is_host = name.sym.starts_with(|c: char| c.is_ascii_lowercase()) || name.sym.contains('-');
            (!is_host).then(|| name.clone().into())
        }
        js::JSXElementName::JSXNamespacedName(_) => None,
    }
}

fn expression(value: js::JSXObject) -> js::Expr {
    match value {
        js::JSXObject::Ident(name) if name.sym == "this" => js::ThisExpr { span: name.span }.into(),
        js::JSXObject::Ident(name) => name.into(),
        js::JSXObject::JSXMemberExpr(it) => {
            js::MemberExpr { span: it.span, obj: Box::new(expression(it.obj)), prop: it.prop.into() }.into()
        }
    }
}

fn tag_value(expr: &js::Expr) -> Option<js::JSXObject> {
    match expr {
        js::Expr::This(this) => Some(js::Ident::new_no_ctxt("this".into(), this.span).into()),
        js::Expr::Ident(name) => Some(name.clone().into()),
        js::Expr::Member(it) => {
            let member =
                js::JSXMemberExpr { span: it.span, obj: tag_value(&it.obj)?, prop: it.prop.as_ident()?.clone() };
            Some(js::JSXObject::JSXMemberExpr(Box::new(member)))
        }
        _ => None,
    }
}
