//! Choosing an overload and inferring its type arguments. Only the chosen instance reports errors.

use smallvec::SmallVec;
use weir_syntax::ast::*;

use super::CallSite;
use crate::annotations::Application;
use crate::expressions::Precision;
use crate::types::{Access, Atom, Contents, Property, Signature, Ty, TypeId};
use crate::{Typer, errors};

/// A signature with its type arguments filled in.
pub(crate) struct Fit<'a> {
    pub signature: &'a Signature<'a>,
    generic: &'a Signature<'a>,
    /// The type parameters that the result mentions and nothing constrains.
    underconstrained: SmallVec<[usize; 2]>,
    holds: bool,
}

/// What an inference is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Goal {
    Result,
    /// The parameters' types, as hints. What is not known yet stays a placeholder.
    Hints,
}

impl<'a> Typer<'a> {
    pub fn resolve_call(&mut self, overloads: &[&'a Signature<'a>], site: &CallSite<'a>) -> TypeId {
        let fit = match overloads {
            [only] => self.fit(only, site, Goal::Result),
            _ => match self.first_fitting(overloads, site) {
                Some(fit) => fit,
                None => return self.report_no_overload(overloads, site),
            },
        };
        self.report_fit(&fit, site);
        if let Some(problem) = self.instantiation_problem(&fit) {
            self.report(site.callee, problem);
        }
        let is_guard = fit.signature.guard.is_some() || fit.signature.predicate.is_some();
        self.check.guards.extend(site.node.filter(|_| is_guard).map(|node| (node, fit.signature)));
        fit.signature.result
    }

    pub(super) fn first_fitting(&mut self, overloads: &[&'a Signature<'a>], site: &CallSite<'a>) -> Option<Fit<'a>> {
        self.first_fitting_for(overloads, site, Goal::Result)
    }

    pub(super) fn first_fitting_for(
        &mut self,
        overloads: &[&'a Signature<'a>],
        site: &CallSite<'a>,
        goal: Goal,
    ) -> Option<Fit<'a>> {
        overloads.iter().find_map(|&overload| {
            let written = site.type_args.map(|args| args.types.len());
            let takes_type_args = written.is_none_or(|count| {
                count >= self.required_params(overload.type_params) && !overload.type_params.is_empty()
            });
            let takes_args = overload.rest.is_some() || site.allows_surplus || site.args.len() <= overload.params.len();
            (takes_type_args && takes_args).then(|| self.fit(overload, site, goal)).filter(|fit| fit.holds)
        })
    }

    /// An operator in a generic signature that cannot take the inferred arguments.
    fn instantiation_problem(&mut self, fit: &Fit<'a>) -> Option<errors::Message<'a>> {
        let (mut generic, mut instance) = (Vec::new(), Vec::new());
        for (signature, parts) in [(fit.generic, &mut generic), (fit.signature, &mut instance)] {
            if !fit.generic.type_params.is_empty() {
                parts.extend(signature.params.iter().map(|param| param.ty).chain([signature.result]));
                if let Ty::Function(returned) = self.types.get(signature.result) {
                    parts.extend(returned.params.iter().map(|param| param.ty));
                }
            }
        }
        let is_instantiated = |(generic, instance): &(TypeId, TypeId)| generic != instance;
        generic.into_iter().zip(instance).filter(is_instantiated).find_map(|(generic, instance)| {
            matches!(self.types.get(generic), Ty::Operator(..) | Ty::Alias(..))
                .then(|| self.evaluation_problem(instance))?
        })
    }

    fn report_fit(&mut self, fit: &Fit<'a>, site: &CallSite<'a>) {
        let params = fit.generic.type_params;
        let spelt_out = site.type_args.filter(|args| !args.types.iter().any(is_omitted));
        let required = spelt_out.map_or(0, |_| self.required_params(params));
        let is_short = spelt_out.is_some_and(|args| args.types.len() < required);
        match spelt_out {
            _ if site.type_args.is_some() && params.is_empty() => {
                _ = self.report(site.whole_callee, errors::not_generic_callee())
            }
            _ if is_short => _ = self.report(site.whole_callee, errors::too_few_type_arguments(required)),
            Some(args) if args.types.len() <= params.len() => {
                _ = self.type_arguments(params, Application { span: args.span, name: "this call", args: Some(args) })
            }
            _ => {}
        }
        if fit.holds {
            for &index in fit.underconstrained.iter().filter(|_| !is_short) {
                self.report(site.callee, errors::underconstrained(self.param_name(params[index])));
            }
            return;
        }
        for demand in self.demands(fit.signature, site) {
            self.report_demand(demand, site);
        }
    }

    fn report_no_overload(&mut self, overloads: &[&'a Signature<'a>], site: &CallSite<'a>) -> TypeId {
        let mut branches = Vec::new();
        for &overload in overloads {
            let fit = self.fit(overload, site, Goal::Result);
            let demands = self.demands(fit.signature, site);
            let unmet = demands.iter().position(|&demand| !self.is_met(demand, site));
            branches.extend(unmet.map(|met| {
                (met, errors::overload_note(self.types.function(*overload), self.unmet(demands[met], site)))
            }));
        }
        if !self.options.show_all_branches {
            // The closest overload is the first one that took the most arguments.
            branches.sort_by_key(|branch| std::cmp::Reverse(branch.0));
            branches.truncate(1);
        }
        let message = errors::no_overload(overloads.len()).formerly(&["incompatible-call"]);
        self.report(site.callee, branches.into_iter().fold(message, |message, branch| message.with_note(branch.1)))
    }

    /// The best instance of a signature for a call: under the call's hint if that works, and with literals widened.
    pub fn fit(&mut self, generic: &'a Signature<'a>, site: &CallSite<'a>, goal: Goal) -> Fit<'a> {
        if generic.type_params.is_empty() {
            let holds = self.takes(generic, site);
            return Fit { signature: generic, generic, underconstrained: SmallVec::new(), holds };
        }
        let written = self.written_type_args(generic, site);
        let hint = site.node.filter(|_| written.contains(&None)).and_then(|node| self.hint(node));
        let widens = goal == Goal::Hints
            || site.node.is_none_or(|node| self.precision(node) == Precision::Widened && !self.is_key_or_test(node));
        let first = self.infer(generic, site, &written, hint, widens, goal);
        let has_literals = site.args.iter().any(|arg| self.types.has(arg.ty, Contents::FRESH_LITERAL));
        // A widened literal may be no key of the object that it indexes.
        if first.holds && widens && has_literals && self.instantiation_problem(&first).is_some() {
            return self.infer(generic, site, &written, hint, false, goal);
        }
        if first.holds || !written.contains(&None) {
            return first;
        }
        if let Some(retry) = self.fit_by_rest_arguments(generic, site, &written, hint, goal).filter(|it| it.holds) {
            return retry;
        }
        let retries = [
            (hint, false, widens && has_literals),
            (None, widens, hint.is_some()),
            (None, false, hint.is_some() && widens && has_literals),
        ];
        for (retry_hint, widens, _) in retries.into_iter().filter(|retry| retry.2) {
            let retry = self.infer(generic, site, &written, retry_hint, widens, goal);
            // An annotation's demands are best reported at the argument that breaks them.
            let is_firm = site.node.is_some_and(|node| self.is_hint_firm(node));
            if retry.holds && hint.is_none_or(|hint| !is_firm || self.is_subtype(retry.signature.result, hint)) {
                return retry;
            }
        }
        first
    }

    /// For `<A>(run: (...A) => void, ...rest: A)`: the instance in which the arguments decide `A`, and not the callback,
    /// which may ignore some of them or do without.
    fn fit_by_rest_arguments(
        &mut self,
        generic: &'a Signature<'a>,
        site: &CallSite<'a>,
        written: &[Option<TypeId>],
        hint: Option<TypeId>,
        goal: Goal,
    ) -> Option<Fit<'a>> {
        let Ty::Param(rest) = self.types.get(generic.rest.filter(|_| site.further.is_none())?) else { return None };
        let index = generic.type_params.iter().position(|&param| param == rest).filter(|&it| written[it].is_none())?;
        let given = site.args.iter().skip(generic.params.len());
        let elements = Vec::from_iter(given.map(|arg| Property::field(Atom::EMPTY, Access::mutable(arg.ty))));
        let mut written = written.to_vec();
        written[index] = Some(self.types.tuple(&elements, false));
        Some(self.infer(generic, site, &written, hint, false, goal))
    }

    fn takes(&mut self, signature: &Signature<'a>, site: &CallSite<'a>) -> bool {
        self.demands(signature, site).into_iter().all(|demand| self.is_met(demand, site))
    }

    /// For each type parameter, its written argument or default; `None` where it is to be inferred.
    fn written_type_args(&mut self, generic: &Signature<'a>, site: &CallSite<'a>) -> SmallVec<[Option<TypeId>; 4]> {
        let Some(args) = site.type_args else { return generic.type_params.iter().map(|_| None).collect() };
        let mut written: SmallVec<[_; 4]> =
            args.types.iter().map(|arg| (!is_omitted(arg)).then(|| self.annotation(arg))).collect();
        if let Some(complete) = written.iter().copied().collect::<Option<Vec<_>>>() {
            // A constructor's own type parameters come after its class's, and are always inferred.
            let has_default = |typer: &mut Self, index: usize| {
                index < complete.len() || typer.param_default(generic.type_params[index]).is_some()
            };
            let filled = self.with_defaults(generic.type_params, &complete);
            written = filled.iter().enumerate().map(|(index, &arg)| has_default(self, index).then_some(arg)).collect();
        }
        written.resize(generic.type_params.len(), None);
        written
    }

    fn infer(
        &mut self,
        generic: &'a Signature<'a>,
        site: &CallSite<'a>,
        written: &[Option<TypeId>],
        hint: Option<TypeId>,
        widens: bool,
        goal: Goal,
    ) -> Fit<'a> {
        let inference = self.begin_inference(generic.type_params, written);
        let (variables, open) = (inference.arguments, self.instantiate(generic, inference.arguments));
        for demand in self.demands(open, site) {
            self.is_met(demand, site);
        }
        // A firm hint has its say even where it conflicts. Then the argument that breaks it gets the blame.
        let is_firm = site.node.is_some_and(|node| self.is_hint_firm(node));
        let fits = |typer: &mut Self, hint| {
            if is_firm {
                typer.is_subtype(open.result, hint)
            } else {
                typer.speculate(|typer| typer.relate(open.result, hint))
            }
        };
        // A result that cannot fit its hint is one error already, and one that may be anything needs no arguments.
        let misses_hint = hint.is_some_and(|hint| hint == TypeId::UNKNOWN || !fits(self, hint));
        let solved = self.solve(inference, open.result, widens);
        let (mut arguments, mut underconstrained) = (solved.arguments, solved.unconstrained);
        underconstrained.retain(|index| self.contains(open.result, variables[*index]));
        for &index in &underconstrained {
            arguments[index] = if goal == Goal::Hints { TypeId::PLACEHOLDER } else { TypeId::ERROR };
        }
        // An inferred argument that breaks its bound gives way to the bound, so that the value gets the blame.
        let mut is_bounded = true;
        for (index, bound) in self.applied_bounds(generic.type_params, &arguments).into_iter().enumerate() {
            if !self.is_subtype(arguments[index], bound) {
                is_bounded &= written[index].is_none();
                arguments[index] = written[index].unwrap_or(bound);
            }
        }
        if !underconstrained.is_empty()
            && (misses_hint || site.node.is_some_and(|node| hint.is_none() && self.is_unexpected_property(node)))
        {
            underconstrained.clear();
        }
        let signature = self.instantiate(generic, &arguments);
        let holds = self.takes(signature, site) && is_bounded;
        Fit { signature, generic, underconstrained, holds }
    }
}

/// `_`, which asks for a type argument to be inferred.
pub(crate) fn is_omitted(arg: &Type) -> bool {
    matches!(arg.kind, TypeKind::Reference(TypeReference { head: Ident { text: "_", .. }, path: [], args: None }))
}
