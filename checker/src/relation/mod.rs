//! Subtyping: the one relation between types.
//!
//! It answers yes or no, silently and from a cache. Only after a "no" is the same walk run again with a trace, to find
//! the path to each clash. With open variables in the types, the same walk gathers their bounds instead.

mod arrays;
mod blame;
mod functions;
mod inference;
mod objects;
mod rules;
mod solver;
mod unions;

pub(crate) use blame::Subject;
use rustc_hash::{FxHashMap, FxHashSet};
use weir_syntax::FileId;

use crate::declarations::ParamId;
use crate::errors::Message;
use crate::types::*;
use crate::{Typer, errors, limits};

/// One step from a pair of types to a pair of their parts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    Property(Atom),
    Element(usize),
    Elements,
    IndexerKey,
    Indexer,
    TypeArgument(ParamId),
    Parameter(usize),
    This,
    Result,
    Guard,
    /// No step inwards: the source that is compared at this point, such as one member of a union.
    Source(TypeId),
}

pub(crate) struct Failure<'a> {
    pub path: Vec<Step>,
    pub clash: Message<'a>,
}

#[derive(Default)]
struct Trace<'a> {
    path: Vec<Step>,
    failures: Vec<Failure<'a>>,
}

#[derive(Default)]
pub(crate) struct Relation<'a> {
    cache: FxHashMap<(TypeId, TypeId), bool>,
    /// The pairs cached as true since the outermost comparison began. They may rest on one that is still open.
    assumed: Vec<(TypeId, TypeId)>,
    open: Vec<(TypeId, TypeId)>,
    steps: u32,
    trace: Option<Trace<'a>>,
    variables: inference::Variables,
    unions: unions::UnionIndexes,
    /// The files whose opaque types the cache has looked at, from outside or from inside.
    opaque_files: FxHashSet<FileId>,
}

impl Relation<'_> {
    pub fn depend_on_file(&mut self, file: FileId) {
        self.opaque_files.insert(file);
    }

    /// An opaque type changes its meaning on the way into its file, and again on the way out.
    pub fn cross_file_boundary(&mut self, file: FileId) {
        if self.opaque_files.contains(&file) {
            self.cache.clear();
            self.opaque_files.clear();
        }
    }
}

impl<'a> Typer<'a> {
    pub fn is_subtype(&mut self, source: TypeId, target: TypeId) -> bool {
        self.silently(|typer| typer.relate(source, target))
    }

    /// Runs comparisons that leave no trace, whatever the comparison around them is doing.
    pub fn silently<T>(&mut self, compare: impl FnOnce(&mut Self) -> T) -> T {
        let trace = self.relation.trace.take();
        let result = compare(self);
        self.relation.trace = trace;
        result
    }

    /// Every reason why a comparison fails.
    pub fn failures(&mut self, compare: impl FnOnce(&mut Self) -> bool) -> Vec<Failure<'a>> {
        let outer = self.relation.trace.replace(Trace::default());
        compare(self);
        std::mem::replace(&mut self.relation.trace, outer).map_or(Vec::new(), |trace| trace.failures)
    }

    pub fn is_tracing(&self) -> bool {
        self.relation.trace.is_some()
    }

    /// Notes a clash at the current path, if anyone is asking. Always false.
    pub fn fail(&mut self, clash: impl FnOnce(&mut Self) -> Message<'a>) -> bool {
        if self.is_tracing() {
            let clash = self.silently(clash);
            if let Some(trace) = &mut self.relation.trace {
                trace.failures.push(Failure { path: trace.path.clone(), clash });
            }
        }
        false
    }

    /// Whether `holds` is true of every item. A trace wants all failures, and inference all bounds.
    pub fn all<T>(&mut self, items: impl IntoIterator<Item = T>, mut holds: impl FnMut(&mut Self, T) -> bool) -> bool {
        let mut all = true;
        for item in items {
            all &= holds(self, item);
            if !all && !self.is_tracing() && !self.relation.variables.are_open() {
                break;
            }
        }
        all
    }

    pub fn within(&mut self, step: Step, compare: impl FnOnce(&mut Self) -> bool) -> bool {
        self.relation.trace.iter_mut().for_each(|trace| trace.path.push(step));
        let holds = compare(self);
        self.relation.trace.iter_mut().for_each(|trace| _ = trace.path.pop());
        holds
    }

    pub fn relate_in(&mut self, step: Step, source: TypeId, target: TypeId) -> bool {
        self.within(step, |typer| typer.relate(source, target))
    }

    /// The relation itself, for use inside a comparison. To start one, use [`Self::is_subtype`] or [`Self::expect`].
    pub fn relate(&mut self, source: TypeId, target: TypeId) -> bool {
        if source == target || target == TypeId::UNKNOWN {
            return true;
        }
        if self.types.has(source, Contents::VAR) || self.types.has(target, Contents::VAR) {
            return self.relation.open.contains(&(source, target))
                || self.silently(|typer| typer.relate_open(source, target));
        }
        if source.is_any() || target.is_any() || source == TypeId::EMPTY {
            return true;
        }
        if self.is_tracing() {
            let is_being_traced = self.relation.open.contains(&(source, target));
            return !is_being_traced && (self.is_subtype(source, target) || self.trace_failure(source, target));
        }
        matches!(self.types.get(source), Ty::Literal { value, .. } if value.general() == target)
            || self.relate_cached(source, target)
    }

    fn trace_failure(&mut self, source: TypeId, target: TypeId) -> bool {
        let count = |typer: &Self| typer.relation.trace.as_ref().map_or(0, |trace| trace.failures.len());
        let (before, is_outermost) = (count(self), self.relation.open.is_empty());
        self.within(Step::Source(source), |typer| typer.relate_open(source, target));
        // In a recursive type, the walk may have come back to a pair that it is already explaining.
        is_outermost && count(self) == before && self.incompatible(source, target)
    }

    /// A pair that comes up inside its own comparison is taken to hold; if it then fails, so may what was learnt since.
    fn relate_cached(&mut self, source: TypeId, target: TypeId) -> bool {
        if let Some(&known) = self.relation.cache.get(&(source, target)) {
            return known;
        }
        let mark = self.relation.assumed.len();
        self.relation.cache.insert((source, target), true);
        self.relation.assumed.push((source, target));
        let holds = self.relate_open(source, target);
        let Relation { cache, assumed, steps, .. } = &mut self.relation;
        let is_exhausted = *steps > limits::RELATION_STEPS;
        if !holds || is_exhausted {
            assumed.drain(mark..).for_each(|pair| _ = cache.remove(&pair));
            cache.extend((!is_exhausted).then_some(((source, target), false)));
        } else if mark == 0 {
            assumed.clear();
        }
        holds
    }

    fn relate_open(&mut self, source: TypeId, target: TypeId) -> bool {
        let relation = &mut self.relation;
        relation.steps = if relation.open.is_empty() { 0 } else { relation.steps.saturating_add(1) };
        if relation.steps > limits::RELATION_STEPS {
            return true;
        }
        if relation.steps == limits::RELATION_STEPS || relation.open.len() > limits::RELATION_DEPTH {
            relation.steps = limits::RELATION_STEPS + 1;
            self.give_up(errors::comparison_limit());
            return true;
        }
        if self.keeps_expanding(source, target) {
            return true;
        }
        self.relation.open.push((source, target));
        let holds = self.relate_heads(source, target);
        self.relation.open.pop();
        holds
    }

    /// Whether the same generics have come up again and again, with ever larger arguments.
    fn keeps_expanding(&self, source: TypeId, target: TypeId) -> bool {
        let generic = |ty| match self.types.get(ty) {
            Ty::Alias(decl, [_, ..]) | Ty::Instance(decl, [_, ..]) => Some(decl),
            _ => None,
        };
        let heads = (generic(source), generic(target));
        if heads == (None, None) || self.relation.open.len() < limits::RECURRING_GENERICS {
            return false;
        }
        let size = self.types.nesting(source) + self.types.nesting(target);
        // A generic method brings new type parameters each time, so its pairs never repeat though they do not grow.
        let is_generic = self.types.has(source, Contents::PARAM | Contents::VAR)
            || self.types.has(target, Contents::PARAM | Contents::VAR);
        let is_smaller_twin = |&&(a, b): &&(TypeId, TypeId)| {
            (generic(a), generic(b)) == heads
                && self.types.nesting(a) + self.types.nesting(b) < size + u32::from(is_generic)
        };
        self.relation.open.iter().filter(is_smaller_twin).count() >= limits::RECURRING_GENERICS
    }

    /// Compares in a position that can be both read and written.
    pub fn relate_invariant(&mut self, source: TypeId, target: TypeId) -> bool {
        if let Some(holds) = self.pin_variable(source, target) {
            return holds;
        }
        let forwards = self.is_subtype(source, target);
        (forwards && self.is_subtype(target, source))
            || self.fail(|typer| {
                let for_reading = typer.map_variants(target, Self::for_reading);
                if forwards || typer.is_subtype(source, for_reading) {
                    errors::not_same(source, target)
                } else {
                    errors::incompatible(source, target)
                }
            })
    }

    /// What code that only reads a value of this type needs of it.
    fn for_reading(&mut self, ty: TypeId) -> TypeId {
        match self.head(ty) {
            Ty::Array { element, .. } => self.types.readonly_array(element),
            Ty::Object { shape, .. } => {
                let read = |it: Property| Some(Property { access: Access::readonly(it.access.read?), ..it });
                let mut view = ShapeBuilder::from_shape(shape, read);
                view.kind = if shape.kind == ShapeKind::Exact { ShapeKind::Inexact } else { shape.kind };
                self.types.object(&view)
            }
            _ => ty,
        }
    }

    pub fn relate_as(&mut self, polarity: Polarity, source: TypeId, target: TypeId) -> bool {
        match polarity {
            Polarity::Covariant => self.relate(source, target),
            Polarity::Contravariant => self.relate(target, source),
            Polarity::Invariant => self.relate_invariant(source, target),
        }
    }

    /// Compares two applications of one generic, by the variance that it declares.
    pub fn relate_arguments(&mut self, params: &[ParamId], source: &[TypeId], target: &[TypeId]) -> bool {
        self.all(params.iter().zip(source).zip(target), |typer, ((&param, &source), &target)| {
            typer
                .within(Step::TypeArgument(param), |typer| typer.relate_as(typer.param_polarity(param), source, target))
        })
    }
}
