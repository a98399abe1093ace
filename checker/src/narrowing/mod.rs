//! The types of flow values: what is left of a variable or a path after the writes and tests that reach a read.

mod filters;
mod overlap;
mod predicates;
mod tags;

pub(crate) use predicates::{PredicateId, Predicates};
pub(crate) use tags::{LONG_RUN, Runs, Tag};

use weir_syntax::ast::*;

use crate::Typer;
use crate::binder::{Declaration, PatternSource, Symbol};
use crate::flow::{Reach, ReachId, Test, Value, ValueId};
use crate::typer::Memo;
use crate::types::{Ty, TypeId};

impl<'a> Typer<'a> {
    /// The refined type of a read, if anything refines it.
    pub fn refined_type(&mut self, node: NodeId) -> Option<TypeId> {
        let value = self.flow()?.value_at(node)?;
        Some(self.value_type(value))
    }

    pub fn value_type(&mut self, value: ValueId) -> TypeId {
        let index = value.0 as usize;
        if let Memo::Done(ty) = self.check.values.get(index) {
            return ty;
        }
        let ty = match self.check.flow.values[index].clone() {
            Value::General(symbol) => self.symbol_type(symbol),
            Value::Unrefined(expr) => self.type_of(expr),
            Value::Uninitialized => TypeId::VOID,
            Value::Written(pattern) => {
                let written = self.pattern_type(pattern);
                self.as_declared(pattern, written)
            }
            Value::Updated(Expr { kind: ExprKind::Unary(..), .. }) => TypeId::VOID,
            Value::Updated(update) => self.type_of(update),
            Value::Refined { base, test, passed } => self.filter_after_run(base, test, passed).unwrap_or_else(|| {
                let base = self.value_type(base);
                self.filter(base, test, passed)
            }),
            Value::Join(values) => {
                let types: Vec<_> = values.into_iter().map(|value| self.value_type(value)).collect();
                self.types.union(&types)
            }
            Value::Unmatched(switch, _) if self.is_exhaustive(switch) => TypeId::EMPTY,
            Value::Unmatched(_, value) => self.value_type(value),
        };
        self.check.values.set(index, Memo::Done(ty));
        ty
    }

    /// An assignment narrows to the value's type. A new object or array takes on the declared type that it fits.
    pub fn as_declared(&mut self, pattern: &'a Pattern<'a>, written: TypeId) -> TypeId {
        let is_fresh = |ty| matches!(ty, Ty::Object { fresh: true, .. } | Ty::ArrayLiteral { fresh: true, .. });
        if !self.types.members(written).into_iter().any(|member| is_fresh(self.types.get(member))) {
            return written;
        }
        let declared = self.assignment_target(pattern).unwrap_or(TypeId::UNKNOWN);
        self.map_variants(written, |typer, value| {
            let is_container = |typer: &mut Self, member| {
                matches!(typer.head(member), Ty::Object { .. } | Ty::Array { readonly: false, .. } | Ty::Tuple(_))
            };
            let fitting = typer
                .variants(declared)
                .into_iter()
                .find(|&member| is_container(typer, member) && typer.is_subtype(value, member));
            fitting.filter(|_| is_fresh(typer.types.get(value))).unwrap_or_else(|| typer.types.stored(value))
        })
    }

    /// Whether the cases of a `switch` leave no value of its discriminant over.
    pub fn is_exhaustive(&mut self, switch: &'a Switch<'a>) -> bool {
        let (subject, by_typeof) = match switch.discriminant.kind {
            ExprKind::Unary(UnaryOp::Typeof, operand) => (operand, true),
            _ => (&switch.discriminant, false),
        };
        let mut left = self.type_of(subject);
        let mut literals = Vec::new();
        for test in switch.cases.iter().filter_map(|case| case.test) {
            match (test.kind, self.literal_tag(test)) {
                (ExprKind::String(name), _) if by_typeof => left = self.filter_typeof(left, name, false),
                (_, Some(tag)) => literals.push((tag, self.type_of(test))),
                (_, None) => {
                    let value = self.type_of(test);
                    left = self.filter_equal(left, value, false);
                }
            }
        }
        let left = self.fail_all(left, &literals, |typer, ty, value| typer.filter_equal(ty, value, false));

        self.concrete_variants(left)
            .into_iter()
            .all(|it| matches!(self.types.get(it), Ty::Enum(decl) if self.switch_covers_enum(switch, decl)))
    }

    /// Whether the end of a function's or a component's body can be reached.
    pub fn can_fall_through(&mut self, body: NodeId) -> bool {
        match self.flow() {
            Some(flow) => flow.ends.get(&body).copied().is_some_and(|reach| self.is_reachable(reach)),
            None => true,
        }
    }

    fn is_reachable(&mut self, reach: ReachId) -> bool {
        let (mut pending, mut seen) = (vec![reach], rustc_hash::FxHashSet::default());
        while let Some(reach) = pending.pop() {
            match self.check.flow.reach(reach) {
                _ if !seen.insert(reach) => {}
                Reach::Always => return true,
                Reach::Unmatched(switch, before) => pending.extend((!self.is_exhaustive(switch)).then_some(before)),
                Reach::Either(left, right) => pending.extend([left, right]),
            }
        }
        false
    }

    /// The type of one of several expressions that may give a result. One that cannot be reached gives nothing.
    pub fn arm_type(&mut self, arm: &'a Expr<'a>) -> TypeId {
        let ty = self.type_of(arm);
        if self.flow().is_some_and(|flow| flow.dead_arms.contains(&arm.id)) { TypeId::EMPTY } else { ty }
    }

    /// Whether an expression reads a value that has been found truthy, here or before it was copied.
    pub fn has_passed_truth_test(&self, read: &'a Expr<'a>) -> bool {
        /// Copies of copies are not worth following far.
        const STEPS: usize = 32;
        let Some(flow) = self.flow() else { return false };
        let bindings = self.bindings();
        let copied = |pattern: &Pattern| match bindings.pattern(pattern).source {
            PatternSource::Value(source) if pattern.annotation.is_none() => Some(source),
            _ => None,
        };
        let (mut read, mut value) = (read, flow.value_at(read.id));
        for _ in 0..STEPS {
            let source = match value.map(|value| &flow.values[value.0 as usize]) {
                Some(&Value::Refined { test, passed, .. }) if matches!(flow.test(test), Test::Truthy) => return passed,
                Some(&Value::Refined { base, .. }) => {
                    value = Some(base);
                    continue;
                }
                Some(Value::Written(pattern)) => copied(pattern),
                None | Some(Value::General(_)) => {
                    match read.as_ident().and_then(|name| bindings.symbol_at(name.id)).map(|it| bindings.symbol(it)) {
                        Some(Symbol { declaration: Declaration::Variable(_, own), is_reassigned: false, .. }) => {
                            copied(own)
                        }
                        _ => None,
                    }
                }
                Some(_) => None,
            };
            let Some(source) = source else { return false };
            (read, value) = (source, flow.value_at(source.id));
        }
        false
    }
}
