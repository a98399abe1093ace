//! A file's signature: what its importers can know of it from syntax alone.
//!
//! Invariant: an importer sees `any` in place of a part of an export exactly where the exporter is told to annotate.
//! Both ask [`Typer::obstacle`].

mod conformance;
mod verification;

use weir_syntax::ast::*;

use crate::Typer;
use crate::types::{Access, Literal, Property, ShapeBuilder, ShapeKind, TypeId};

impl<'a> Typer<'a> {
    /// Whether an importer can type this expression, given the types of its parts.
    pub fn has_signature(&self, expr: &Expr<'a>) -> bool {
        self.obstacle(expr).is_none()
    }

    /// What to call an expression that an importer cannot type, whatever its parts are.
    fn obstacle(&self, expr: &Expr<'a>) -> Option<&'static str> {
        use ExprKind::*;
        Some(match expr.kind {
            Call(call) if self.bindings().is_global(&call.callee, "require") || mirrored_keys(call).is_some() => {
                return None;
            }
            Call(call) => return self.frozen_literal(call).map_or(Some("call"), |(literal, _)| self.obstacle(literal)),
            Array([]) => "empty array",
            Array(elements) if elements.iter().any(|it| matches!(it, ArrayElement::Hole(_))) => "array with a hole",
            Array(elements) if elements.iter().any(is_spread) => "array with a spread",
            Object(members) if members.iter().any(has_computed_key) => "object with a computed key",
            Member(_) if !is_path(expr) => "property of a computed value",
            Assign(op, ..) if op != AssignOp::Assign => "assignment",
            New(_) => "`new` expression",
            Conditional(_) => "conditional expression",
            Logical(..) => "logical expression",
            OptionalChain(_) => "optional chain",
            TaggedTemplate(_) => "tagged template",
            RegExp(_) => "regular expression",
            Jsx(_) => "JSX element",
            Match(_) => "`match` expression",
            Await(_) | Yield { .. } | This | Super | NewTarget | ImportMeta => "expression",
            _ => return None,
        })
    }

    /// Importers take `keyMirror({a: null})` for `{a: 'a'}`, whichever function has that name.
    pub fn key_mirror_signature(&mut self, call: &Call<'a>) -> Option<TypeId> {
        if self.is_checking() {
            return None;
        }
        let mut mirror = ShapeBuilder::new(ShapeKind::Exact);
        for key in mirrored_keys(call)? {
            let name = self.types.atom(key);
            mirror.insert(Property::field(name, Access::readonly(self.types.literal(Literal::String(name), false))));
        }
        Some(self.types.object(&mirror))
    }
}

fn mirrored_keys<'a>(call: &Call<'a>) -> Option<Vec<&'a str>> {
    let (
        ExprKind::Ident("keyMirror"),
        [Argument { spread: None, value: Expr { kind: ExprKind::Object(members), .. } }],
    ) = (call.callee.kind, call.arguments)
    else {
        return None;
    };
    let name = |member: &ObjectMember<'a>| match member.kind {
        ObjectMemberKind::Property { key: Key { kind: KeyKind::Name(name) | KeyKind::String(name), .. }, .. } => {
            Some(name)
        }
        _ => None,
    };
    members.iter().map(name).collect()
}

fn is_spread(element: &ArrayElement) -> bool {
    matches!(element, ArrayElement::Item(Argument { spread: Some(_), .. }))
}

fn has_computed_key(member: &ObjectMember) -> bool {
    match member.kind {
        ObjectMemberKind::Property { key, .. } | ObjectMemberKind::Method { key, .. } => {
            matches!(key.kind, KeyKind::Computed(_))
        }
        ObjectMemberKind::Spread(_) => false,
    }
}

/// Whether an expression is a name, or a chain of members that starts at one.
fn is_path(mut expr: &Expr) -> bool {
    while let ExprKind::Member(member) = expr.kind {
        expr = &member.object;
    }
    matches!(expr.kind, ExprKind::Ident(_))
}
