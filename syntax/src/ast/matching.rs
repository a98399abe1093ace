//! `match` expressions and statements, and their patterns.

use super::{Expr, Ident, Key, NodeId, VarKind};
use crate::Span;

/// `Body` is an expression or a statement.
#[derive(Clone, Copy, Debug)]
pub struct Match<'a, Body> {
    pub keyword_span: Span,
    /// Several arguments make one sequence expression.
    pub argument: Expr<'a>,
    pub cases: &'a [MatchCase<'a, Body>],
}

#[derive(Clone, Copy, Debug)]
pub struct MatchCase<'a, Body> {
    pub span: Span,
    pub pattern: MatchPattern<'a>,
    pub guard: Option<&'a Expr<'a>>,
    pub body: Body,
}

#[derive(Clone, Copy, Debug)]
pub struct MatchPattern<'a> {
    pub span: Span,
    pub id: NodeId,
    pub kind: MatchPatternKind<'a>,
}

#[derive(Clone, Copy, Debug)]
pub enum MatchPatternKind<'a> {
    Wildcard,
    /// A literal, a signed number, a name, or a chain of members on a name.
    Value(&'a Expr<'a>),
    Binding(MatchBinding<'a>),
    Object(&'a MatchObject<'a>),
    /// `Class {…}`.
    Instance(&'a Expr<'a>, &'a MatchObject<'a>),
    Array(&'a [MatchPattern<'a>], Option<&'a MatchRest<'a>>),
    Or(&'a [MatchPattern<'a>]),
    /// `pattern as x`, which binds as `const`, or `pattern as const x`.
    As(&'a MatchPattern<'a>, MatchBinding<'a>),
}

#[derive(Clone, Copy, Debug)]
pub struct MatchBinding<'a> {
    pub kind: VarKind,
    pub name: Ident<'a>,
}

#[derive(Clone, Copy, Debug)]
pub struct MatchObject<'a> {
    pub properties: &'a [MatchProperty<'a>],
    pub rest: Option<&'a MatchRest<'a>>,
}

#[derive(Clone, Copy, Debug)]
pub struct MatchProperty<'a> {
    pub span: Span,
    pub key: Key<'a>,
    pub pattern: MatchPattern<'a>,
    /// `{const x}`, or the mistaken `{x}`, whose pattern is then a value.
    pub shorthand: bool,
}

/// `...` or `...const rest`.
#[derive(Clone, Copy, Debug)]
pub struct MatchRest<'a> {
    pub span: Span,
    pub binding: Option<MatchBinding<'a>>,
}
