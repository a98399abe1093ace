//! JSX.

use super::{Expr, Name, TypeArgs};
use crate::Span;

#[derive(Clone, Copy, Debug)]
pub struct JsxElement<'a> {
    pub opening_span: Span,
    pub tag: JsxTag<'a>,
    pub type_args: Option<&'a TypeArgs<'a>>,
    pub attributes: &'a [JsxAttribute<'a>],
    pub children: &'a [JsxChild<'a>],
    /// `None` for a self-closing element.
    pub closing_span: Option<Span>,
}

#[derive(Clone, Copy, Debug)]
pub enum JsxTag<'a> {
    Fragment,
    /// A name that starts with a lower-case letter or has a dash.
    Intrinsic(Name<'a>),
    /// `a:b`; the text includes the colon.
    Namespaced(Name<'a>),
    /// A variable, `this`, or a chain of named members on one.
    Value(&'a Expr<'a>),
}

#[derive(Clone, Copy, Debug)]
pub struct JsxAttribute<'a> {
    pub span: Span,
    pub kind: JsxAttributeKind<'a>,
}

#[derive(Clone, Copy, Debug)]
pub enum JsxAttributeKind<'a> {
    /// A namespaced name includes its colon.
    Named(Name<'a>, JsxValue<'a>),
    Spread(Expr<'a>),
}

#[derive(Clone, Copy, Debug)]
pub enum JsxValue<'a> {
    /// No `=`, which means `true`.
    Absent,
    /// An [`ExprKind::String`](super::ExprKind::String) whose value is the text between the quotes, entities and all.
    Quoted(Expr<'a>),
    /// `{value}`, or a bare element.
    Expr(Expr<'a>),
}

#[derive(Clone, Copy, Debug)]
pub struct JsxChild<'a> {
    /// Includes the braces.
    pub span: Span,
    pub kind: JsxChildKind<'a>,
}

#[derive(Clone, Copy, Debug)]
pub enum JsxChildKind<'a> {
    /// As written, with its white space and entities.
    Text(&'a str),
    /// A nested element.
    Element(Expr<'a>),
    /// `{value}`.
    Expr(Expr<'a>),
    Spread(Expr<'a>),
    /// Braces around nothing but comments.
    Empty,
}
