//! `sketchy-null`: a truth test that cannot tell a missing value from `false`, `0` or `''`.

use smallvec::SmallVec;
use weir_syntax::Span;
use weir_syntax::ast::*;

use crate::declarations::DeclNode;
use crate::types::{Ty, TypeId};
use crate::{Typer, errors, limits};

pub(super) const KINDS: [&str; 5] =
    ["sketchy-null-bigint", "sketchy-null-bool", "sketchy-null-mixed", "sketchy-null-number", "sketchy-null-string"];

impl<'a> Typer<'a> {
    /// `fallback` is what `||` puts in place of a falsy value.
    pub fn lint_sketchy_null(&mut self, test: &'a Expr<'a>, fallback: Option<&Expr>) {
        match test.kind {
            _ if !self.value_lints.sketchy_null => {}
            ExprKind::Unary(UnaryOp::Not, operand) => self.lint_sketchy_null(operand, None),
            // The left side is a test wherever it stands, and has had its turn.
            ExprKind::Logical(LogicalOp::And | LogicalOp::Or, _, right) => self.lint_sketchy_null(right, None),
            // What `?.` adds is not the property's own doing.
            ExprKind::OptionalChain(member @ Expr { kind: ExprKind::Member(_), .. }) => {
                self.lint_sketchy_null(member, fallback)
            }
            ExprKind::Ident(_) | ExprKind::Member(_) | ExprKind::Assign(AssignOp::Assign, ..) => {
                let ty = self.type_of(test);
                self.lint_sketchy_value(test.span, ty, fallback);
            }
            _ => {}
        }
    }

    pub fn lint_sketchy_value(&mut self, span: Span, ty: TypeId, fallback: Option<&Expr>) {
        if !self.value_lints.sketchy_null {
            return;
        }
        let (mut may_be_missing, mut falsy) = (false, SmallVec::<[TypeId; 2]>::new());

        let visible = self.visible_part(ty, 0);
        for variant in self.concrete_variants(visible) {
            let kind = match self.types.get(variant) {
                Ty::Null | Ty::Void => TypeId::NULL,
                Ty::Unknown(known) if !known.null || !known.void => TypeId::UNKNOWN,
                _ if self.filter_truthy(variant, false) == TypeId::EMPTY => continue,
                _ => self.enum_representation(variant).or_else(|| self.primitive_of(variant)).unwrap_or(variant),
            };
            may_be_missing |= kind == TypeId::NULL || kind == TypeId::UNKNOWN;
            if !falsy.contains(&kind) {
                falsy.push(kind);
            }
        }
        let harmless = fallback.and_then(falsy_kind);
        for kind in falsy.into_iter().filter(|&kind| may_be_missing && Some(kind) != harmless) {
            let message = match kind {
                TypeId::BOOLEAN => errors::sketchy_null_bool,
                TypeId::NUMBER => errors::sketchy_null_number,
                TypeId::BIGINT => errors::sketchy_null_bigint,
                TypeId::STRING => errors::sketchy_null_string,
                TypeId::UNKNOWN => errors::sketchy_null_mixed,
                _ => continue,
            };
            self.report(span, message(ty));
        }
    }

    /// Like Flow, the lint looks neither inside a generic alias nor behind an opaque type without a bound.
    fn visible_part(&mut self, ty: TypeId, depth: u32) -> TypeId {
        match self.types.get(ty) {
            Ty::Alias(alias, []) if depth < limits::BOUND_CHAIN && !self.is_circular(ty) => {
                let body = self.expand_alias(alias, &[]);
                self.visible_part(body, depth + 1)
            }
            Ty::Alias(..) => TypeId::EMPTY,
            Ty::Opaque(decl, _)
                if matches!(self.decl(decl).node, DeclNode::Opaque(OpaqueType { upper_bound: None, .. }))
                    && self.upper_bound(ty) == Some(TypeId::UNKNOWN) =>
            {
                TypeId::EMPTY
            }
            Ty::Union(_) => self.map_parts(ty, &mut |typer, member| typer.visible_part(member, depth)),
            _ => ty,
        }
    }
}

/// The primitive whose falsy value a literal is. `count || 0` loses nothing.
fn falsy_kind(literal: &Expr) -> Option<TypeId> {
    match literal.kind {
        ExprKind::Boolean(false) => Some(TypeId::BOOLEAN),
        ExprKind::Number(0.0) => Some(TypeId::NUMBER),
        ExprKind::BigInt("0") => Some(TypeId::BIGINT),
        ExprKind::String("") => Some(TypeId::STRING),
        _ => None,
    }
}
