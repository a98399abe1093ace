//! What a call expects of each argument, given what is known of the others.

use weir_syntax::ast::*;

use super::resolution::Goal;
use super::{Overloads, Target};
use crate::Typer;
use crate::expressions::Precision;
use crate::flow::Context;
use crate::members::Purpose;
use crate::types::{Ty, TypeId};

impl<'a> Typer<'a> {
    /// The overloads of each variant of a call's callee, or the `any` that it is.
    fn hinting_targets(&mut self, expr: &'a Expr<'a>, call: &'a Call<'a>) -> Result<Vec<Overloads<'a>>, TypeId> {
        let callee = self.link_operand(&call.callee, call.optional);
        let mut targets = Vec::new();
        for variant in self.concrete_variants(callee) {
            match Self::targeter(expr, call)(self, variant) {
                Target::Overloads(overloads) => targets.push(overloads),
                Target::Unchecked(_) => return Err(if variant.is_any() { variant } else { TypeId::UNTYPED }),
                Target::Invalid(_) => return Ok(Vec::new()),
            }
        }
        if self.variants(callee).is_empty() { Err(TypeId::ERROR) } else { Ok(targets) }
    }

    pub fn argument_hint(&mut self, expr: &'a Expr<'a>, index: usize) -> Option<TypeId> {
        let (ExprKind::Call(call) | ExprKind::New(call)) = expr.kind else { return None };
        if self.frozen_literal(call).is_some() {
            return self.hint(expr.id);
        }
        if call.arguments[index].spread.is_some() || self.pushes_first_element(call) {
            return None;
        }
        let targets = match self.hinting_targets(expr, call) {
            Ok(targets) => targets,
            Err(TypeId::ERROR) if self.is_missing_method(call) => return None,
            Err(any) => return Some(any),
        };
        let mut hints = Vec::new();
        for overloads in targets {
            let signature = match overloads[..] {
                [only] if only.type_params.is_empty() => only,
                _ => {
                    let site = self.call_site(expr, call, Self::sketch);
                    let fitting =
                        (overloads.len() > 1).then(|| self.first_fitting_for(&overloads, &site, Goal::Hints)).flatten();
                    let fallback = overloads
                        .iter()
                        .find(|it| it.rest.is_some() || it.params.len() >= site.args.len())
                        .unwrap_or(&overloads[0]);
                    fitting.unwrap_or_else(|| self.fit(fallback, &site, Goal::Hints)).signature
                }
            };
            hints.extend(self.param_at(signature, index));
        }
        (!hints.is_empty()).then(|| self.types.union(&hints))
    }

    fn is_missing_method(&mut self, call: &'a Call<'a>) -> bool {
        let ExprKind::Member(member) = call.callee.kind else { return false };
        let object = self.link_operand(&member.object, member.optional);
        !self.try_member(member, object, Purpose::Call).problems.is_empty()
    }

    /// Whether this is the `push` that gives an empty array its type, and so can take no hint from it.
    fn pushes_first_element(&self, call: &Call) -> bool {
        matches!(call.callee.kind, ExprKind::Member(member @ Member { property: MemberProperty::Name(Name { text: "push", .. }), .. }) if self.defines_through(member))
    }

    pub fn argument_precision(&mut self, expr: &'a Expr<'a>, index: usize) -> Precision {
        let (ExprKind::Call(call) | ExprKind::New(call)) = expr.kind else { return Precision::Kept };
        if self.pushes_first_element(call) {
            return Precision::Widened;
        }
        let overloads = self.hinting_targets(expr, call).unwrap_or_default();
        let is_const = overloads.iter().flatten().filter(|it| !it.type_params.is_empty()).any(|signature| {
            let param = self.param_at(signature, index).unwrap_or(TypeId::EMPTY);
            self.types.members(param).into_iter().any(|it| {
                let given = if let Ty::Function(callback) = self.types.get(it) { callback.result } else { it };
                matches!(self.types.get(given), Ty::Param(param) if self.param_syntax(param).is_some_and(|it| it.is_const))
            })
        });
        if is_const { Precision::Const } else { Precision::Kept }
    }

    /// Whether this is a property of an object of which something is expected, though nothing of the property.
    pub(super) fn is_unexpected_property(&mut self, node: NodeId) -> bool {
        let context = self.flow().and_then(|flow| flow.context(node));
        matches!(context, Some(Context::Property(object, _)) if self.hint(object.id).is_some() || self.is_unexpected_property(object.id))
    }

    pub(super) fn is_key_or_test(&self, node: NodeId) -> bool {
        matches!(self.flow().and_then(|flow| flow.context(node)), Some(Context::Precise))
    }

    /// Whether a hint is a demand that the expression will be checked against as it stands, rather than a guess.
    pub(super) fn is_hint_firm(&self, node: NodeId) -> bool {
        match self.flow().and_then(|flow| flow.context(node)) {
            Some(Context::Annotation(_) | Context::Stored(_)) => true,
            Some(Context::Returned(function)) => function.return_type.is_some(),
            Some(Context::Same(outer) | Context::Property(outer, _) | Context::Element(outer, _)) => {
                self.is_hint_firm(outer.id)
            }
            _ => false,
        }
    }
}
