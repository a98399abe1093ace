//! Checks a type guard against its parameter, and against each `return` of its function.

use rustc_hash::FxHashMap;
use weir_syntax::Span;
use weir_syntax::ast::*;

use crate::flow::{GuardReturn, Value, ValueId};
use crate::relation::Subject;
use crate::types::{Guard, Ty, TypeId};
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    pub(super) fn check_guard_type(&mut self, annotation: &'a Type<'a>, param: TypeId) {
        let guard = self.annotation(annotation);
        self.expect(Subject::Span(annotation.span), guard, param, |_| errors::attempt_guard_param());
    }

    pub(super) fn check_guard_returns(&mut self, function: &'a Function<'a>, syntax: &'a TypeGuard<'a>) {
        let signature = self.function_type(function);
        let Ty::Function(&crate::types::Signature { guard: Some(guard), .. }) = self.types.get(signature) else {
            return;
        };
        for outcome in self.check.flow.guard_returns.get(&function.id).cloned().unwrap_or_default() {
            if outcome.is_overwritten {
                self.report(outcome.value.span, errors::guard_subject_written(syntax.subject.text));
            } else if outcome.is_invalidated {
                self.report(syntax.subject.span, errors::guard_subject_written(syntax.subject.text));
            } else {
                self.check_guard_return(outcome, guard);
            }
        }
    }

    fn check_guard_return(&mut self, outcome: GuardReturn<'a>, guard: Guard) {
        let (result, span): (_, Span) = (self.type_of(outcome.value), outcome.value.span);
        let [may_pass, may_fail] = [true, false].map(|passed| self.filter_truthy(result, passed) != TypeId::EMPTY);
        if let Some(accepted) = outcome.when_true.filter(|_| may_pass) {
            let accepted = self.value_type(accepted);
            self.expect(Subject::Span(span), accepted, guard.ty, |_| errors::attempt_guard_return());
        }
        if let Some(rejected) = outcome.when_false.filter(|_| may_fail && !guard.one_sided) {
            let missed = self.replay(rejected, guard.ty, &mut FxHashMap::default());
            if self.concrete_variants(missed).iter().any(|variant| !variant.is_any()) {
                self.report(span, errors::guard_rejects_member(missed, guard.ty));
            }
        }
    }

    /// What the tests that lead to `value` would leave of an argument of type `start`.
    fn replay(&mut self, value: ValueId, start: TypeId, known: &mut FxHashMap<u32, TypeId>) -> TypeId {
        if let Some(&ty) = known.get(&value.0) {
            return ty;
        }
        let ty = match self.check.flow.values[value.0 as usize].clone() {
            Value::Refined { base, test, passed } => {
                let base = self.replay(base, start, known);
                self.filter(base, test, passed)
            }
            Value::Join(values) => {
                let types: Vec<_> = values.into_iter().map(|value| self.replay(value, start, known)).collect();
                self.types.union(&types)
            }
            _ => start,
        };
        known.insert(value.0, ty);
        ty
    }
}
