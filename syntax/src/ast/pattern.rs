//! Patterns: what stands on the left of a declaration, a parameter or an assignment.

use super::{Expr, Ident, Key, NodeId, Type};
use crate::Span;

#[derive(Clone, Copy, Debug)]
pub struct Pattern<'a> {
    /// Includes the annotation.
    pub span: Span,
    pub id: NodeId,
    /// The `?` of an optional parameter.
    pub optional: bool,
    pub annotation: Option<&'a Type<'a>>,
    pub kind: PatternKind<'a>,
}

#[derive(Clone, Copy, Debug)]
pub enum PatternKind<'a> {
    /// A declared name, or in an assignment the variable assigned.
    Ident(Ident<'a>),
    Object {
        properties: &'a [PatternProperty<'a>],
        rest: Option<&'a Pattern<'a>>,
    },
    /// A hole is `None`.
    Array {
        elements: &'a [Option<PatternElement<'a>>],
        rest: Option<&'a Pattern<'a>>,
    },
    /// An assignment target that is no plain name: a member, or a cast of a target.
    Expr(&'a Expr<'a>),
}

/// A pattern with its default value: a parameter, an array element or a property's value.
#[derive(Clone, Copy, Debug)]
pub struct PatternElement<'a> {
    pub pattern: Pattern<'a>,
    pub default: Option<&'a Expr<'a>>,
}

#[derive(Clone, Copy, Debug)]
pub struct PatternProperty<'a> {
    pub key: Key<'a>,
    pub value: PatternElement<'a>,
    pub shorthand: bool,
}

impl<'a> Pattern<'a> {
    pub fn as_ident(&self) -> Option<&Ident<'a>> {
        match &self.kind {
            PatternKind::Ident(ident) => Some(ident),
            _ => None,
        }
    }

    /// Calls `visit` on each name that the pattern declares or assigns, in source order.
    pub fn for_each_ident(&'a self, visit: &mut impl FnMut(&'a Ident<'a>)) {
        let rest = match &self.kind {
            PatternKind::Ident(ident) => return visit(ident),
            PatternKind::Expr(_) => return,
            PatternKind::Object { properties, rest } => {
                properties.iter().for_each(|property| property.value.pattern.for_each_ident(visit));
                rest
            }
            PatternKind::Array { elements, rest } => {
                elements.iter().flatten().for_each(|element| element.pattern.for_each_ident(visit));
                rest
            }
        };
        if let Some(rest) = rest {
            rest.for_each_ident(visit);
        }
    }
}
