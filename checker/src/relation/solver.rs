//! Choosing each variable's type from its bounds. A solution never contains a variable of its own inference.

use smallvec::SmallVec;

use super::inference::{Bound, Bounds, Inference};
use crate::Typer;
use crate::types::*;

pub(crate) struct Solved {
    pub arguments: Vec<TypeId>,
    /// The indices of the arguments that nothing constrained and that have no default. Each is its bound.
    pub unconstrained: SmallVec<[usize; 2]>,
}

struct Solver<'a> {
    inference: Inference<'a>,
    result: TypeId,
    widens: bool,
    solved: Vec<Option<TypeId>>,
    visiting: Vec<usize>,
    unconstrained: SmallVec<[usize; 2]>,
}

impl<'a> Typer<'a> {
    /// Ends an inference. `result` is the type whose use decides between lower and upper bounds.
    pub fn solve(&mut self, inference: Inference<'a>, result: TypeId, widens: bool) -> Solved {
        let mut solver = Solver {
            solved: vec![None; inference.params.len()],
            visiting: Vec::new(),
            unconstrained: SmallVec::new(),
            result,
            widens,
            inference,
        };
        let arguments = (0..solver.solved.len()).map(|index| self.solve_variable(&mut solver, index)).collect();
        let (first, variables) = (solver.inference.first, &mut self.relation.variables);
        variables.declared.truncate(first as usize);
        let mut bounds = std::mem::take(&mut variables.bounds);
        bounds.retain(|bound| bound.0 < first);
        // An outer variable may have been bounded by one of these.
        if bounds.iter().any(|bound| self.types.has(bound.2, Contents::VAR)) {
            let mapping = self.solution_mapping(&solver);
            bounds.iter_mut().for_each(|bound| bound.2 = self.substitute(bound.2, mapping));
        }
        self.relation.variables.bounds = bounds;
        Solved { arguments, unconstrained: solver.unconstrained }
    }

    fn solution_mapping(&mut self, solver: &Solver) -> Mapping {
        let variable = |(index, solution): (usize, &Option<TypeId>)| {
            (self.types.intern(Ty::Var(solver.inference.first + index as u32)), solution.unwrap_or(TypeId::ANY))
        };
        let pairs: SmallVec<[_; 4]> = solver.solved.iter().enumerate().map(variable).collect();
        self.mapping(&pairs)
    }

    fn solve_variable(&mut self, solver: &mut Solver<'a>, index: usize) -> TypeId {
        let (param, variable) = (solver.inference.params[index], solver.inference.arguments[index]);
        if self.types.get(variable) != Ty::Var(solver.inference.first + index as u32) {
            solver.solved[index] = Some(variable);
        }
        if let Some(solved) = solver.solved[index] {
            return solved;
        }
        solver.visiting.push(index);
        let bounds = [Bound::Exact, Bound::Lower, Bound::Upper].map(|kind| self.settled_bounds(solver, index, kind));
        let solution = self.choose(solver, index, bounds).unwrap_or_else(|| {
            let fallback = self.param_default(param).unwrap_or_else(|| {
                solver.unconstrained.push(index);
                self.param_bound(param)
            });
            let fallback = self.apply(fallback, solver.inference.params, solver.inference.arguments);
            self.settled(solver, fallback)
        });
        solver.visiting.pop();
        solver.solved[index] = Some(solution);
        solution
    }

    fn choose(&mut self, solver: &mut Solver<'a>, index: usize, mut bounds: [Bounds; 3]) -> Option<TypeId> {
        let is_const = self.param_syntax(solver.inference.params[index]).is_some_and(|syntax| syntax.is_const);
        let vague = bounds.iter().flatten().copied().find(|&ty| self.types.has(ty, Contents::PLACEHOLDER));
        bounds.iter_mut().for_each(|bounds| bounds.retain(|bound| !self.types.has(*bound, Contents::PLACEHOLDER)));
        let [exact, lower, upper] = bounds;
        let joined = self.types.union(&lower);
        let from_below =
            (joined != TypeId::EMPTY || (upper.is_empty() && !lower.is_empty() && vague.is_none())).then_some(joined);
        let from_above = upper.into_iter().reduce(|best, next| {
            if best.is_any() || (!next.is_any() && self.is_subtype(next, best)) { next } else { best }
        });
        let is_input = from_above.is_some()
            && self.occurs(solver.inference.arguments[index], solver.result) == Some(Polarity::Contravariant);
        let chosen =
            exact.first().copied().or(if is_input { from_above } else { from_below.or(from_above) }).or(vague)?;
        let widened = if solver.widens && !is_const { self.widen_deeply(chosen) } else { chosen };
        if widened == chosen {
            return Some(chosen);
        }
        // A literal stays where something above it tells literals apart.
        let declared = self.relation.variables.declared[solver.inference.first as usize + index];
        let declared = self.settled(solver, declared);
        let may_widen = from_above.into_iter().chain([declared]).all(|above| self.is_subtype(widened, above));
        Some(if may_widen { widened } else { self.pin_deeply(chosen) })
    }

    /// A variable's bounds of one kind, with the other variables of its inference solved.
    fn settled_bounds(&mut self, solver: &mut Solver<'a>, index: usize, kind: Bound) -> Bounds {
        let mut settled = Bounds::new();
        for bound in self.relation.variables.of(solver.inference.first + index as u32, kind) {
            let is_circular = solver.visiting.iter().any(|&it| self.contains(bound, solver.inference.arguments[it]));
            // Another variable of this inference has passed on its own bounds already.
            let is_sibling = matches!(self.types.get(bound), Ty::Var(other) if other >= solver.inference.first);
            if !is_circular && !is_sibling {
                settled.push(self.settled(solver, bound));
            }
        }
        settled
    }

    fn settled(&mut self, solver: &mut Solver<'a>, ty: TypeId) -> TypeId {
        if !self.types.has(ty, Contents::VAR) {
            return ty;
        }
        for other in 0..solver.solved.len() {
            if !solver.visiting.contains(&other) && self.contains(ty, solver.inference.arguments[other]) {
                self.solve_variable(solver, other);
            }
        }
        let mapping = self.solution_mapping(solver);
        self.substitute(ty, mapping)
    }

    /// Whether a variable or a type parameter occurs in a type.
    pub fn contains(&self, ty: TypeId, leaf: TypeId) -> bool {
        let mut found = ty == leaf;
        self.types.walk(ty, Contents::VAR | Contents::PARAM, &mut |part| found |= part == leaf);
        found
    }

    /// The polarity with which a variable or a type parameter occurs in a type, if it does.
    pub fn occurs(&mut self, leaf: TypeId, ty: TypeId) -> Option<Polarity> {
        if !self.contains(ty, leaf) || ty == leaf {
            return (ty == leaf).then_some(Polarity::Covariant);
        }
        let mut parts: Vec<(TypeId, Polarity)> = Vec::new();
        let accessed = |access: Access| (access.ty(), access.polarity());
        match self.types.get(ty) {
            Ty::Function(signature) => {
                let inputs = signature.params.iter().map(|param| param.ty).chain(signature.rest).chain(signature.this);
                parts.extend(inputs.map(|input| (input, Polarity::Contravariant)));
                parts.push((signature.result, Polarity::Covariant));
            }
            Ty::Component(component) => parts.push((component.props, Polarity::Contravariant)),
            Ty::Object { shape, .. } => parts.extend(
                shape.properties.iter().map(|it| it.access).chain(shape.indexer.map(|it| it.access)).map(accessed),
            ),
            Ty::Array { element, readonly: false } => parts.push((element, Polarity::Invariant)),
            Ty::Alias(decl, args) | Ty::Instance(decl, args) | Ty::Opaque(decl, args) => {
                parts.extend(
                    args.iter().zip(self.decl_params(decl)).map(|(&arg, &param)| (arg, self.param_polarity(param))),
                );
            }
            other => other.for_each_part(|part| parts.push((part, Polarity::Covariant))),
        }
        let found = parts.into_iter().filter_map(|(part, polarity)| Some(polarity.then(self.occurs(leaf, part)?)));
        found.reduce(|a, b| if a == b { a } else { Polarity::Invariant }).or(Some(Polarity::Invariant))
    }
}
