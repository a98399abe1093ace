//! Mutations of frozen values: writes, `Object.assign`, and the mutating methods of arrays, maps and sets.

use weir_syntax::Span;
use weir_syntax::ast::*;

use super::frozen::{Freezer, Origin};
use super::messages;
use crate::Typer;
use crate::errors::Message;
use crate::members::Purpose;
use crate::types::{Ty, TypeId};

/// The types that have a mutating method of this name.
fn mutable_owners(method: &str) -> Option<&'static [&'static str]> {
    Some(match method {
        "copyWithin" | "fill" | "pop" | "push" | "reverse" | "shift" | "sort" | "splice" | "unshift" => &["Array"],
        "clear" | "delete" => &["Map", "Set"],
        "set" => &["Map"],
        "add" => &["Set"],
        _ => return None,
    })
}

impl<'a> Typer<'a> {
    /// Reports an access that mutates a frozen object. Gives the type on which the access is still to be checked.
    pub fn check_mutation(&mut self, expr: &Expr, member: &'a Member<'a>, object: TypeId, purpose: Purpose) -> TypeId {
        let name = match member.property {
            _ if !self.check.hooks.has_frozen_values => return object,
            MemberProperty::Name(Name { text, .. })
            | MemberProperty::Computed(Expr { kind: ExprKind::String(text), .. }) => Some(text),
            _ => None,
        };
        match (purpose, name) {
            (Purpose::Write, Some("current")) => object,
            (Purpose::Write, _) => self.check_write(expr, member, object),
            (_, Some(name)) if let Some(owners) = mutable_owners(name) => {
                self.check_method(expr, member, object, name, owners)
            }
            _ => object,
        }
    }

    /// Whether the target of an `Object.assign` was reported for being frozen.
    pub fn check_assign_target(&mut self, target: &'a Expr<'a>, object: TypeId) -> bool {
        let origin = self.frozen_object_origin(target, object);
        origin.inspect(|&origin| self.report_mutation(target.span, origin, messages::mutated_readonly)).is_some()
    }

    fn frozen_object_origin(&mut self, value: &'a Expr<'a>, ty: TypeId) -> Option<Origin> {
        self.frozen_origin(value).filter(|_| self.has_object_variant(ty))
    }

    fn has_object_variant(&mut self, ty: TypeId) -> bool {
        self.concrete_variants(ty).into_iter().any(|variant| {
            self.element_type(variant).is_some()
                || matches!(self.types.get(variant), Ty::Object { .. } | Ty::Instance(..) | Ty::Function(_))
        })
    }

    fn check_write(&mut self, expr: &Expr, member: &'a Member<'a>, object: TypeId) -> TypeId {
        let Some(origin) = self.frozen_object_origin(&member.object, object) else { return object };
        let is_element = matches!(member.property, MemberProperty::Computed(_))
            && self.concrete_variants(object).into_iter().any(|variant| self.element_type(variant).is_some());
        let span = if is_element { expr.span } else { member.property.span() };
        self.report_mutation(span, origin, messages::mutated_readonly);
        if is_element {
            return object;
        }
        self.map_variants(object, |typer, it| if typer.has_object_variant(it) { TypeId::ERROR } else { it })
    }

    fn check_method(
        &mut self,
        expr: &Expr,
        member: &'a Member<'a>,
        object: TypeId,
        name: &'a str,
        owners: &[&'static str],
    ) -> TypeId {
        let is_owner = |typer: &mut Self, variant| {
            owners.iter().any(|&owner| match (owner, typer.types.get(variant)) {
                ("Array", _) => typer.element_type(variant).is_some(),
                (_, Ty::Instance(class, _)) => typer.builtin_class(owner) == Some(class),
                _ => false,
            })
        };
        let Some(owner) = self.concrete_variants(object).into_iter().find(|&variant| is_owner(self, variant)) else {
            return object;
        };
        let Some(origin) = self.frozen_origin(&member.object) else { return object };
        self.report_mutation(expr.span, origin, messages::mutating_method_of_readonly);
        // A read-only array lacks the method too, which would be the same error twice.
        let name = self.types.atom(name);
        if self.find_member(owner, name).is_some() { object } else { TypeId::ERROR }
    }

    fn report_mutation(&mut self, span: Span, origin: Origin, of_annotated: fn() -> Message<'a>) {
        let message = match origin.freezer {
            Freezer::Props => messages::mutated_prop(),
            Freezer::HookArgument => messages::mutated_argument(),
            Freezer::HookResult => messages::mutated_hook_result(),
            Freezer::Annotation => of_annotated(),
        };
        self.report(span, message.with_label(self.location(origin.span), messages::frozen_here()));
    }
}
