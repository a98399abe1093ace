//! Function types, and type guards.

use weir_syntax::ast::*;

use crate::hooks::Hookness;
use crate::types::{Atom, Guard, Param, Signature, TypeId};
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    pub(super) fn function_annotation(&mut self, function: &'a FunctionType<'a>) -> TypeId {
        self.check_function_type_params(function.type_params);
        let type_params = self.type_params(function.type_params);
        let param = |it: &'a FunctionTypeParam<'a>| Param {
            name: it.name.map_or(Atom::EMPTY, |name| self.types.atom(name.text)),
            ty: self.annotation(&it.ty),
            optional: it.optional,
        };
        let params: Vec<_> = function.params.iter().map(param).collect();
        let (result, guard) = self.return_type(function.return_type, &params);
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

    pub fn return_type(&mut self, return_type: ReturnType<'a>, params: &[Param]) -> (TypeId, Option<Guard>) {
        let guard = match return_type {
            ReturnType::Type(annotation) => return (self.annotation(annotation), None),
            ReturnType::Guard(guard) => guard,
        };
        let (GuardKind::Is | GuardKind::Implies, Some(ty)) = (guard.kind, guard.ty) else {
            return (TypeId::ERROR, None);
        };
        let (ty, subject) = (self.annotation(ty), self.types.atom(guard.subject.text));
        let param = params.iter().position(|param| param.name == subject).map(|index| index as u32);
        if param.is_none() && guard.subject.text != "this" {
            self.report(guard.subject.span, errors::invalid_guard_subject(guard.subject.text));
            return (TypeId::BOOLEAN, None);
        }
        (TypeId::BOOLEAN, Some(Guard { param, ty, one_sided: guard.kind == GuardKind::Implies }))
    }
}
