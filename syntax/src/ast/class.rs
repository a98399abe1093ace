//! Classes with a body. `declare class` is an [`Interface`](super::Interface).

use super::{Block, Expr, Function, Ident, Key, MethodKind, NodeId, Type, TypeArgs, TypeParams, Variance};
use crate::Span;

#[derive(Clone, Copy, Debug)]
pub struct Class<'a> {
    pub span: Span,
    pub id: NodeId,
    /// Those written before `export` lie outside the class's span.
    pub decorators: &'a [Expr<'a>],
    pub name: Option<Ident<'a>>,
    pub type_params: Option<&'a TypeParams<'a>>,
    pub extends: Option<&'a Expr<'a>>,
    pub extends_type_args: Option<&'a TypeArgs<'a>>,
    /// Each a [`TypeKind::Reference`](super::TypeKind::Reference).
    pub implements: &'a [Type<'a>],
    pub members: &'a [ClassMember<'a>],
    /// Includes the braces.
    pub body_span: Span,
}

#[derive(Clone, Copy, Debug)]
pub struct ClassMember<'a> {
    pub span: Span,
    pub id: NodeId,
    pub decorators: &'a [Expr<'a>],
    pub is_static: bool,
    pub kind: ClassMemberKind<'a>,
}

#[derive(Clone, Copy, Debug)]
pub enum ClassMemberKind<'a> {
    Method { key: Key<'a>, kind: MethodKind, function: &'a Function<'a> },
    Field(&'a Field<'a>),
    StaticBlock(Block<'a>),
}

#[derive(Clone, Copy, Debug)]
pub struct Field<'a> {
    pub key: Key<'a>,
    pub is_declare: bool,
    /// `accessor x = 1`.
    pub is_accessor: bool,
    pub variance: Option<Variance>,
    pub annotation: Option<&'a Type<'a>>,
    pub value: Option<&'a Expr<'a>>,
}
