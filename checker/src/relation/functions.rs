//! Functions: parameters compare the other way round, and a generic source has its type arguments inferred.

use super::Step;
use crate::types::*;
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    pub(super) fn relate_to_function(&mut self, source: TypeId, target: TypeId, wanted: &'a Signature<'a>) -> bool {
        match self.head(source) {
            Ty::Function(signature) => {
                let is_const = |typer: &Self, param| typer.param_syntax(param).is_some_and(|it| it.is_const);
                if signature
                    .type_params
                    .iter()
                    .zip(wanted.type_params)
                    .any(|(&a, &b)| is_const(self, a) != is_const(self, b))
                {
                    return self.fail(|_| errors::const_param_mismatch(source, target));
                }
                self.relate_hookness(source, signature, target, wanted) && self.relate_signatures(signature, wanted)
            }
            Ty::Unknown(Excluded { non_functions: true, .. }) => self.fail(|_| errors::call_of_unknown_function()),
            head => match self.callable(source) {
                Some(call) => self.relate(call, target),
                None if matches!(head, Ty::Object { .. } | Ty::Instance(..)) => {
                    self.fail(|_| errors::missing_call(source, target).formerly(&["prop-missing"]))
                }
                None => self.incompatible(source, target),
            },
        }
    }

    fn relate_signatures(&mut self, source: &'a Signature<'a>, target: &'a Signature<'a>) -> bool {
        let source = if source.type_params.is_empty() { source } else { self.fit_generic(source, target) };
        let checks = [Self::relate_params, Self::relate_receivers, Self::relate_results, Self::relate_guards];
        self.all(checks, |typer, check| check(typer, source, target))
    }

    fn relate_receivers(&mut self, source: &'a Signature<'a>, target: &'a Signature<'a>) -> bool {
        source.this.zip(target.this).is_none_or(|(own, given)| self.relate_in(Step::This, given, own))
    }

    fn relate_results(&mut self, source: &'a Signature<'a>, target: &'a Signature<'a>) -> bool {
        self.relate_in(Step::Result, source.result, target.result)
    }

    /// The instance of a generic function that comes closest to `target`.
    fn fit_generic(&mut self, source: &'a Signature<'a>, target: &'a Signature<'a>) -> &'a Signature<'a> {
        if source.type_params.len() == target.type_params.len() {
            let own = self.param_types(target.type_params);
            let paired = self.instantiate(source, own);
            if self.within_bounds(source.type_params, own)
                && self.speculate(|typer| typer.relate_signatures(paired, target))
            {
                return paired;
            }
        }
        let inference = self.begin_inference(source.type_params, &[]);
        let open = self.instantiate(source, inference.arguments);
        self.silently(|typer| typer.relate_params(open, target));
        if !self.types.has(target.result, Contents::VAR) {
            self.speculate(|typer| typer.relate(open.result, target.result));
        }
        let args = self.solve(inference, open.result, false).arguments;
        let bounds = self.applied_bounds(source.type_params, &args);
        let bounded: Vec<_> = args
            .into_iter()
            .zip(bounds)
            .map(|(arg, bound)| if self.is_subtype(arg, bound) { arg } else { bound })
            .collect();
        self.instantiate(source, &bounded)
    }

    /// The type that a function takes at a position, with the `void` of an optional parameter.
    pub fn param_at(&mut self, signature: &Signature, index: usize) -> Option<TypeId> {
        if let Some(param) = signature.params.get(index) {
            return Some(self.types.or_void(param.ty, param.optional));
        }
        let (rest, offset) = (signature.rest?, index - signature.params.len());
        let mut types = Vec::new();
        for variant in self.concrete_variants(rest) {
            types.push(match self.types.get(variant) {
                Ty::Tuple(tuple) if !tuple.inexact || offset < tuple.elements.len() => {
                    self.read_type(*tuple.elements.get(offset)?)
                }
                Ty::Var(_) | Ty::Operator(..) => TypeId::PLACEHOLDER,
                _ => self.iterated_type(variant, false).unwrap_or(TypeId::ERROR),
            });
        }
        Some(self.types.union(&types))
    }

    /// The arguments from `start` on that a caller of `signature` may pass, as one array or tuple.
    pub fn params_from(&mut self, signature: &Signature, start: usize) -> TypeId {
        let named = signature.params.get(start..).unwrap_or(&[]);
        match signature.rest {
            Some(rest) if start == signature.params.len() => rest,
            Some(rest) => {
                let mut elements: Vec<_> = named.iter().map(|param| param.ty).collect();
                elements.push(self.param_at(signature, start.max(signature.params.len())).unwrap_or(rest));
                let element = self.types.union(&elements);
                self.types.array(element)
            }
            None => {
                let element = |param: &Param| Property {
                    optional: param.optional,
                    ..Property::field(param.name, Access::mutable(param.ty))
                };
                self.types.tuple(&named.iter().map(element).collect::<Vec<_>>(), false)
            }
        }
    }

    fn relate_params(&mut self, source: &'a Signature<'a>, target: &'a Signature<'a>) -> bool {
        let start = target.params.len();
        if let Some(given) = target.rest.filter(|&rest| matches!(self.head(rest), Ty::Var(_))) {
            let taken = self.params_from(source, start);
            self.pin_variable(taken, given);
        }
        let named_fit = self.all(source.params.iter().enumerate(), |typer, (index, param)| {
            let taken = typer.types.or_void(param.ty, param.optional);
            match typer.param_at(target, index) {
                Some(given) => typer.relate_in(Step::Parameter(index), given, taken),
                None => {
                    typer.is_subtype(TypeId::VOID, taken)
                        || typer.fail(|typer| {
                            errors::too_few_params(typer.types.function(*source), typer.types.function(*target))
                        })
                }
            }
        });
        let Some(rest) = source.rest else { return named_fit };
        let first = source.params.len();
        if matches!(self.head(rest), Ty::Var(_) | Ty::Param(_)) {
            let given = self.params_from(target, first);
            return self.relate_in(Step::Parameter(first), given, rest) && named_fit;
        }
        let further = target.rest.map_or(0, |rest| self.as_tuple(rest).map_or(1, |it| it.elements.len()));
        let last = (start.max(first) + further).max(self.as_tuple(rest).map_or(0, |it| first + it.required()));
        let rest_fits = self.all(first..last, |typer, index| {
            match (typer.param_at(target, index), typer.param_at(source, index)) {
                (Some(given), Some(taken)) => typer.relate_in(Step::Parameter(index), given, taken),
                (None, Some(taken)) if typer.as_tuple(rest).is_some() => {
                    typer.relate_in(Step::Parameter(index), TypeId::VOID, taken)
                }
                _ => true,
            }
        });
        named_fit && rest_fits
    }

    fn relate_guards(&mut self, source: &'a Signature<'a>, target: &'a Signature<'a>) -> bool {
        let Some(wanted) = target.guard else { return true };
        let guard = source.guard.filter(|guard| guard.param == wanted.param);
        let is_same_kind = guard.is_some_and(|guard| wanted.one_sided || !guard.one_sided)
            || self.fail(|typer| errors::guard_mismatch(typer.types.function(*source), typer.types.function(*target)));
        let polarity = if wanted.one_sided { Polarity::Covariant } else { Polarity::Invariant };
        guard.is_some_and(|it| self.within(Step::Guard, |typer| typer.relate_as(polarity, it.ty, wanted.ty)))
            && is_same_kind
    }
}
