//! `f.call`, `f.apply` and `f.bind`, as calls of `f` itself.

use weir_syntax::ast::*;

use super::{CallSite, Target};
use crate::Typer;
use crate::types::{Signature, TypeId};

impl<'a> Typer<'a> {
    /// `None` unless the callee is one of the three methods, on something that has signatures.
    pub(super) fn function_method(&mut self, expr: &'a Expr<'a>, call: &'a Call<'a>) -> Option<TypeId> {
        let ExprKind::Member(Member { object, property: MemberProperty::Name(method), optional }) = call.callee.kind
        else {
            return None;
        };
        let ("call" | "apply" | "bind", [Argument { spread: None, value: this }, arguments @ ..]) =
            (method.text, call.arguments)
        else {
            return None;
        };
        let (function, name) = (self.link_operand(object, *optional), self.types.atom(method.text));
        let is_plain_function =
            |typer: &mut Self, it| !typer.signatures(it).is_empty() && typer.find_own_member(it, name).is_none();
        if !self.concrete_variants(function).into_iter().all(|variant| is_plain_function(self, variant)) {
            return None;
        }
        let arguments = match (method.text, arguments) {
            ("apply", [Argument { spread: None, value }]) if self.is_array_like(value) => {
                self.types.slice(&[Argument { spread: Some(value.span), value: *value }])
            }
            ("apply", [_, ..]) => return None,
            _ => arguments,
        };
        self.type_of(&call.callee);
        self.check_indirect_call(object, method.text);
        let site = self.call_site(expr, &Call { arguments, type_args: None, ..*call }, Self::type_of);
        let site = CallSite { this: self.type_of(this), allows_surplus: method.text != "bind", ..site };
        Some(if method.text == "bind" {
            self.bound_function(function, site)
        } else {
            self.invoke(function, &site, Self::call_target)
        })
    }

    fn is_array_like(&mut self, value: &'a Expr<'a>) -> bool {
        let ty = self.type_of(value);
        self.concrete_variants(ty).into_iter().all(|variant| {
            variant.is_any()
                || (self.find_member(variant, crate::types::Atom::LENGTH).is_some()
                    && self.iterated_type(variant, false).is_some())
        })
    }

    /// Checks the arguments that are bound now, and gives the function of the others.
    fn bound_function(&mut self, function: TypeId, site: CallSite<'a>) -> TypeId {
        let site = CallSite { node: None, ..site };
        let mut results = Vec::new();
        for variant in self.concrete_variants(function) {
            let Target::Overloads(overloads) = self.call_target(variant) else { continue };
            let split: Vec<_> = overloads.iter().map(|signature| self.curried(signature, &site)).collect();
            results.push(match split[..] {
                // Nothing bound says what the type arguments are, so they stay open.
                _ if site.args.is_empty() && site.further.is_none() && overloads.iter().all(|it| it.this.is_none()) => {
                    variant
                }
                _ => self.resolve_call(&split, &site),
            });
        }
        self.types.union(&results)
    }

    /// A function that takes the first parameters and returns the function of the rest.
    fn curried(&mut self, signature: &Signature<'a>, site: &CallSite) -> &'a Signature<'a> {
        let count = if site.further.is_some() { usize::MAX } else { site.args.len() };
        let (now, later) = signature.params.split_at(count.min(signature.params.len()));
        let result = self.types.function(Signature {
            type_params: &[],
            this: None,
            params: later,
            guard: None,
            predicate: None,
            statics: None,
            ..*signature
        });
        self.types.arena.alloc(Signature { params: now, result, guard: None, predicate: None, ..*signature })
    }
}
