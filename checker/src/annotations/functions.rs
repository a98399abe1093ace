//! Function types, and type guards.

use weir_syntax::ast::*;

use crate::hooks::Hookness;
use crate::statements::Deferred;
use crate::types::{Atom, Guard, Param, Signature, TypeId};
use crate::{Typer, errors};

/// What a signature belongs to, as far as type guards care.
#[derive(Clone, Copy)]
pub(crate) enum GuardOwner {
    Function,
    /// A method of instances, whose guard may be about `this`.
    Method,
    /// What gives no boolean to its caller: a constructor, an accessor, a generator or an async function.
    Unfit,
}

impl<'a> Typer<'a> {
    pub(super) fn function_annotation(&mut self, function: &'a FunctionType<'a>, owner: GuardOwner) -> TypeId {
        self.check_function_type_params(function.type_params);
        let type_params = self.type_params(function.type_params);
        let param = |it: &'a FunctionTypeParam<'a>| Param {
            name: it.name.map_or(Atom::EMPTY, |name| self.types.atom(name.text)),
            ty: self.annotation(&it.ty),
            optional: it.optional,
        };
        let params: Vec<_> = function.params.iter().map(param).collect();
        let (result, guard) = self.return_type(function.return_type, &params, owner);
        let signature = Signature {
            type_params,
            this: function.this_param.map(|this| self.annotation(this)),
            rest: function.rest.map(|rest| self.annotation(&rest.ty)),
            guard,
            hookness: Hookness::of_annotation(function),
            ..Signature::new(self.types.slice(&params), result)
        };
        self.types.function(signature)
    }

    pub fn return_type(
        &mut self,
        return_type: ReturnType<'a>,
        params: &[Param],
        owner: GuardOwner,
    ) -> (TypeId, Option<Guard>) {
        let guard = match return_type {
            ReturnType::Type(annotation) => return (self.annotation(annotation), None),
            ReturnType::Guard(guard) => guard,
        };
        let (GuardKind::Is | GuardKind::Implies, Some(annotation)) = (guard.kind, guard.ty) else {
            return (TypeId::ERROR, None);
        };
        let (ty, subject) = (self.annotation(annotation), self.types.atom(guard.subject.text));
        let param = params.iter().position(|param| param.name == subject);
        let refusal = match (owner, param, guard.subject.text) {
            (GuardOwner::Unfit, ..) => errors::misplaced_guard(),
            (GuardOwner::Function, None, "this") => errors::misplaced_this_guard(),
            (_, None, name) if name != "this" => errors::invalid_guard_subject(name),
            _ => {
                if let Some(&Param { ty: declared, optional, .. }) = param.map(|index| &params[index]) {
                    let declared = self.types.or_void(declared, optional);
                    self.defer(Deferred::Guard(annotation, declared));
                }
                let (param, one_sided) = (param.map(|index| index as u32), guard.kind == GuardKind::Implies);
                return (TypeId::BOOLEAN, Some(Guard { param, ty, one_sided }));
            }
        };
        self.report(guard.subject.span, refusal);
        (TypeId::BOOLEAN, None)
    }

    /// The signature of a method, a getter or a setter in a type.
    pub(super) fn member_annotation(&mut self, signature: &'a Type<'a>, owner: GuardOwner) -> TypeId {
        let TypeKind::Function(function) = signature.kind else { return self.annotation(signature) };
        self.memoized(signature.id, |typer| typer.function_annotation(function, owner))
    }
}
