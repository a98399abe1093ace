//! Inferring type arguments: each omitted one is a variable, whose bounds the relation gathers.
//!
//! Variables live on a stack and only for one inference. A failed branch of a union or an overload takes its bounds
//! back.

use smallvec::SmallVec;

use crate::Typer;
use crate::declarations::ParamId;
use crate::operators::Operator;
use crate::types::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Bound {
    Lower,
    Upper,
    /// From an invariant position. The first one decides.
    Exact,
}

pub(super) type Bounds = SmallVec<[TypeId; 4]>;

#[derive(Default)]
pub(super) struct Variables {
    /// Each open variable's declared bound, in terms of the variables.
    pub declared: Vec<TypeId>,
    /// Every bound gathered so far, oldest first, which makes undoing a truncation.
    pub bounds: Vec<(u32, Bound, TypeId)>,
}

impl Variables {
    pub fn are_open(&self) -> bool {
        !self.declared.is_empty()
    }

    pub fn of(&self, variable: u32, kind: Bound) -> Bounds {
        self.bounds.iter().filter(|bound| bound.0 == variable && bound.1 == kind).map(|bound| bound.2).collect()
    }
}

/// An inference in progress. Hand it to [`Typer::solve`].
#[must_use]
pub(crate) struct Inference<'a> {
    pub(super) params: &'a [ParamId],
    pub(super) first: u32,
    /// A variable for each parameter, or the argument that was written for it.
    pub arguments: &'a [TypeId],
}

impl<'a> Typer<'a> {
    /// Opens a variable for each parameter that `written` has no type for.
    pub fn begin_inference(&mut self, params: &'a [ParamId], written: &[Option<TypeId>]) -> Inference<'a> {
        let first = self.relation.variables.declared.len() as u32;
        let argument = |index: usize| {
            written.get(index).copied().flatten().unwrap_or_else(|| self.types.intern(Ty::Var(first + index as u32)))
        };
        let arguments: Bounds = (0..params.len()).map(argument).collect();
        let bounds = self.applied_bounds(params, &arguments);
        self.relation.variables.declared.extend(bounds);
        Inference { params, first, arguments: self.types.slice(&arguments) }
    }

    pub fn applied_bounds(&mut self, params: &[ParamId], args: &[TypeId]) -> SmallVec<[TypeId; 4]> {
        let bounds = params.iter().map(|&param| {
            let bound = self.param_bound(param);
            self.apply(bound, params, args)
        });
        bounds.collect()
    }

    pub fn within_bounds(&mut self, params: &[ParamId], args: &[TypeId]) -> bool {
        self.applied_bounds(params, args).into_iter().zip(args).all(|(bound, &arg)| self.is_subtype(arg, bound))
    }

    /// Tries a comparison silently, and takes back the bounds that it gathered if it fails.
    pub fn speculate(&mut self, compare: impl FnOnce(&mut Self) -> bool) -> bool {
        let mark = self.relation.variables.bounds.len();
        let holds = self.silently(compare);
        if !holds {
            self.relation.variables.bounds.truncate(mark);
        }
        holds
    }

    /// The rules for a side that is a variable, or is waiting for one. `None` where none applies.
    pub(super) fn relate_variables(&mut self, source: TypeId, target: TypeId) -> Option<bool> {
        if !self.types.has(source, Contents::VAR) && !self.types.has(target, Contents::VAR) {
            return None;
        }
        Some(match (self.types.get(source), self.types.get(target)) {
            // The inner inference ends first, so it is the one that must learn of the other.
            (Ty::Var(inner), Ty::Var(outer)) if inner > outer => {
                self.add_bound(inner, Bound::Upper, target) & self.add_bound(outer, Bound::Lower, source)
            }
            (_, Ty::Var(variable)) => self.add_bound(variable, Bound::Lower, source),
            (Ty::Var(variable), _) => self.add_bound(variable, Bound::Upper, target),
            (Ty::Any(_) | Ty::Empty, _) => self.bound_all(target, Bound::Lower, source),
            (_, Ty::Any(_)) => self.bound_all(source, Bound::Upper, target),
            (Ty::Operator(a, from), Ty::Operator(b, to))
                if a == b
                    && a != Operator::NoInfer
                    && from.len() == to.len()
                    && self.speculate(|typer| {
                        from.iter().zip(to).all(|(&from, &to)| typer.relate_invariant(from, to))
                    }) =>
            {
                true
            }
            (_, Ty::Operator(operator, operands)) if self.resolve(target) == target => {
                self.infer_through(source, operator, operands)
            }
            (Ty::Operator(operator, operands), _) if self.resolve(source) == source => {
                match (operator, operands) {
                    (Operator::Readonly | Operator::Exact, &[operand]) => {
                        _ = self.speculate(|typer| typer.relate(operand, target))
                    }
                    (Operator::Spread { .. } | Operator::ComponentProps, _) => {
                        self.infer_remaining_props(operands, target)
                    }
                    _ => {}
                }
                true
            }
            _ => return None,
        })
    }

    /// Gives every variable inside `ty` the same bound, as `any` does.
    fn bound_all(&mut self, ty: TypeId, kind: Bound, bound: TypeId) -> bool {
        let mut parts = Bounds::new();
        self.types.walk(ty, Contents::VAR, &mut |part| parts.push(part));
        for part in parts {
            if let Ty::Var(variable) = self.types.get(part) {
                self.add_bound(variable, kind, bound);
            }
        }
        true
    }

    /// Works back from a value to the operand of an operator that would accept it, where that is plain.
    fn infer_through(&mut self, source: TypeId, operator: Operator, operands: &'a [TypeId]) -> bool {
        let open: Bounds = operands.iter().copied().filter(|&it| self.types.has(it, Contents::VAR)).collect();
        match (operator, &open[..]) {
            (
                Operator::Readonly
                | Operator::Exact
                | Operator::Partial
                | Operator::Required
                | Operator::Shape
                | Operator::NonNullable,
                &[operand],
            ) => {
                self.speculate(|typer| typer.relate(source, operand));
                true
            }
            (Operator::Spread { .. } | Operator::ComponentProps, _) => {
                self.infer_through_spread(source, operator, operands)
            }
            (
                Operator::Omit
                | Operator::Diff
                | Operator::Rest
                | Operator::DefaultProps
                | Operator::TupleSpread { .. },
                &[operand],
            ) if operand == operands[0] => {
                self.speculate(|typer| typer.relate(source, operand));
                true
            }
            (Operator::Record, _) => {
                let record = ShapeBuilder::dictionary(ShapeKind::Exact, operands[0], Access::mutable(operands[1]));
                let record = self.types.object(&record);
                self.speculate(|typer| typer.relate(source, record));
                true
            }
            _ => true,
        }
    }

    /// `{...T, a: A}` gives `T` what is left of the source without `a`.
    fn infer_through_spread(&mut self, source: TypeId, operator: Operator, operands: &'a [TypeId]) -> bool {
        let (waiting, known): (Vec<_>, Vec<_>) =
            operands.iter().partition(|&&operand| matches!(self.head(operand), Ty::Var(_) | Ty::Operator(..)));
        let Ok(known) = self.evaluate(operator, self.types.slice(&known)) else { return true };
        let ([only], Some(shape)) = (&waiting[..], self.own_shape(known)) else {
            return !waiting.is_empty() || self.relate(source, known);
        };
        let mut loose =
            ShapeBuilder::from_shape(shape, |it| Some(Property { access: Access::readonly(it.access.ty()), ..it }));
        loose.kind = ShapeKind::Inexact;
        let loose = self.types.object(&loose);
        self.speculate(|typer| typer.relate(source, loose));
        let names: Vec<_> = shape.properties.iter().map(|property| property.name).collect();
        self.object_rest(source, &names).is_ok_and(|rest| self.relate(rest, *only))
    }

    /// In an invariant position, a variable must be exactly the other side. `None` if neither side is a variable.
    pub(super) fn pin_variable(&mut self, source: TypeId, target: TypeId) -> Option<bool> {
        match (self.types.get(source), self.types.get(target)) {
            _ if source == target => Some(true),
            (Ty::Var(inner), Ty::Var(outer)) if inner > outer => Some(self.add_bound(inner, Bound::Exact, target)),
            (_, Ty::Var(variable)) => Some(self.add_bound(variable, Bound::Exact, source)),
            (Ty::Var(variable), _) => Some(self.add_bound(variable, Bound::Exact, target)),
            _ => None,
        }
    }

    /// Records a bound, and says whether it agrees with the variable's others.
    fn add_bound(&mut self, variable: u32, kind: Bound, ty: TypeId) -> bool {
        let variables = &mut self.relation.variables;
        let Some(&declared) = variables.declared.get(variable as usize) else { return true };
        if variables.bounds.contains(&(variable, kind, ty)) || (kind, ty) == (Bound::Upper, TypeId::PLACEHOLDER) {
            return true;
        }
        let [lower, upper, exact] = [Bound::Lower, Bound::Upper, Bound::Exact].map(|kind| variables.of(variable, kind));
        variables.bounds.push((variable, kind, ty));
        let mut agrees = true;
        if kind != Bound::Upper {
            for above in upper.into_iter().chain(exact.first().copied()).chain([declared]) {
                agrees &= self.is_subtype(ty, above);
            }
        }
        if kind != Bound::Lower {
            for below in lower.into_iter().chain(exact.first().copied()) {
                agrees &= self.is_subtype(below, ty);
            }
        }
        agrees
    }

    /// The types for the `infer` parameters with which `check` fits `pattern`, if there are any.
    pub fn match_pattern(&mut self, check: TypeId, pattern: TypeId, inferred: &[ParamId]) -> Option<Vec<TypeId>> {
        let params = self.types.slice(inferred);
        let inference = self.begin_inference(params, &[]);
        let open = self.apply(pattern, params, inference.arguments);
        self.is_subtype(check, open);
        let solution = self.solve(inference, TypeId::EMPTY, false).arguments;
        let pattern = self.apply(pattern, params, &solution);
        (self.within_bounds(params, &solution) && self.is_subtype(check, pattern)).then_some(solution)
    }
}
