//! Functions, arrows, methods, hooks and components.

use super::{Block, Expr, Ident, Name, NodeId, Pattern, PatternElement, ReturnType, Type, TypeParams};
use crate::Span;

#[derive(Clone, Copy, Debug)]
pub struct Function<'a> {
    /// A method's starts at its type parameters or its parameters.
    pub span: Span,
    pub id: NodeId,
    pub kind: FunctionKind,
    pub name: Option<Ident<'a>>,
    pub is_async: bool,
    pub is_generator: bool,
    pub type_params: Option<&'a TypeParams<'a>>,
    pub this_param: Option<&'a Type<'a>>,
    pub params: &'a [PatternElement<'a>],
    pub rest: Option<&'a Pattern<'a>>,
    /// Includes the parentheses.
    pub params_span: Span,
    pub return_type: Option<ReturnType<'a>>,
    /// The span of `%checks`.
    pub checks: Option<Span>,
    pub body: FunctionBody<'a>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FunctionKind {
    Declaration,
    Expression,
    Arrow,
    /// A method, accessor or constructor of a class or an object.
    Method,
    Hook,
}

#[derive(Clone, Copy, Debug)]
pub enum FunctionBody<'a> {
    Block(Block<'a>),
    Expr(&'a Expr<'a>),
}

#[derive(Clone, Copy, Debug)]
pub struct Component<'a> {
    pub span: Span,
    pub id: NodeId,
    pub name: Ident<'a>,
    pub is_async: bool,
    pub type_params: Option<&'a TypeParams<'a>>,
    pub params: &'a [ComponentParam<'a>],
    pub rest: Option<&'a Pattern<'a>>,
    /// Includes the parentheses.
    pub params_span: Span,
    /// Always a [`TypeKind::Renders`](super::TypeKind::Renders).
    pub renders: Option<&'a Type<'a>>,
    /// Has an empty span if the body is missing.
    pub body: Block<'a>,
}

#[derive(Clone, Copy, Debug)]
pub struct ComponentParam<'a> {
    pub span: Span,
    /// The prop's name, written as a name or a string.
    pub prop: Name<'a>,
    /// The part after `as`, or the name itself. Holds the `?`, the annotation and the default.
    pub local: PatternElement<'a>,
    pub shorthand: bool,
}
