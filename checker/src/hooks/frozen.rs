//! Where a value comes from, if it is *frozen*: a prop, a hook's argument or result, or anything inside one.
//!
//! Being frozen is no part of a type, so a frozen value fits wherever its type does. Instead, the target of a write is
//! traced back through variables, members and copies. The trace ends at an annotation, at a ref's `current`, and at a
//! call, unless that is a collection's own method.

use rustc_hash::FxHashMap;
use weir_syntax::Span;
use weir_syntax::ast::*;

use super::callee_name;
use crate::Typer;
use crate::binder::{Declaration, PatternSource, SymbolId, WriteKind};
use crate::flow::{Context, Value, ValueId};
use crate::types::{Ty, TypeId};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Freezer {
    Props,
    HookArgument,
    HookResult,
    /// `$ReactDeepReadOnly<T>`.
    Annotation,
}

#[derive(Clone, Copy)]
pub(super) struct Origin {
    pub freezer: Freezer,
    pub span: Span,
}

struct Trace<'t, 'a> {
    typer: &'t mut Typer<'a>,
    /// The reads that lead from the value at hand to the one that is written, the next one last. `None` is an element.
    reads: Vec<Option<&'a str>>,
    /// The variables being traced, since assignments can go round in a circle.
    open: Vec<SymbolId>,
    /// By value or by variable, and by the number of reads.
    values: FxHashMap<(ValueId, usize), Option<Origin>>,
    variables: FxHashMap<(SymbolId, usize), Option<Origin>>,
}

impl<'a> Typer<'a> {
    pub(super) fn frozen_origin(&mut self, value: &'a Expr<'a>) -> Option<Origin> {
        if !self.is_checking() || !self.check.hooks.has_frozen_values {
            return None;
        }
        let (values, variables) = Default::default();
        Trace { typer: self, reads: Vec::new(), open: Vec::new(), values, variables }.expr(value)
    }

    /// `$ReactDeepReadOnly<T>`, which is `T` to everything but a write.
    pub fn deep_readonly(&mut self, ty: TypeId) -> TypeId {
        self.check.hooks.has_frozen_values |= self.is_checking();
        ty
    }

    fn is_collection(&mut self, expr: &Expr) -> bool {
        self.concrete_variants(self.known_type(expr.id)).into_iter().any(|variant| {
            self.element_type(variant).is_some()
                || ["ReadonlyMap", "ReadonlySet"].into_iter().any(|name| self.as_builtin(variant, name).is_some())
        })
    }
}

impl<'a> Trace<'_, 'a> {
    /// Traces the object from which the value at hand is read.
    fn through(&mut self, read: Option<&'a str>, trace: impl FnOnce(&mut Self) -> Option<Origin>) -> Option<Origin> {
        if read == Some("current") {
            return None;
        }
        self.reads.push(read);
        let origin = trace(self);
        self.reads.pop();
        origin
    }

    /// Traces the part of a new object or array that the next read picks. The new value itself is not frozen.
    fn part(&mut self, trace: impl FnOnce(&mut Self, Option<&'a str>) -> Option<Origin>) -> Option<Origin> {
        let read = self.reads.pop()?;
        let origin = trace(self, read);
        self.reads.push(read);
        origin
    }

    fn element_of(&mut self, collection: &'a Expr<'a>) -> Option<Origin> {
        self.typer.is_collection(collection).then(|| self.through(None, |it| it.expr(collection)))?
    }

    fn expr(&mut self, expr: &'a Expr<'a>) -> Option<Origin> {
        match self.typer.check.flow.value_at(expr.id) {
            Some(value) => self.value(value),
            None => self.unrefined(expr),
        }
    }

    fn unrefined(&mut self, expr: &'a Expr<'a>) -> Option<Origin> {
        match expr.kind {
            ExprKind::Ident(_) => self.variable(self.typer.bindings().symbol_at(expr.id)?),
            ExprKind::Member(member) => self.through(callee_name(expr), |it| it.expr(&member.object)),
            ExprKind::Call(call) => self.call(expr, call),
            ExprKind::OptionalChain(inner) | ExprKind::AsConst(inner) | ExprKind::Assign(_, _, inner) => {
                self.expr(inner)
            }
            ExprKind::Sequence([.., last]) => self.expr(last),
            ExprKind::Logical(LogicalOp::And, _, right) => self.expr(right),
            ExprKind::Logical(_, first, second)
            | ExprKind::Conditional(Conditional { consequent: first, alternate: second, .. }) => {
                self.expr(first).or_else(|| self.expr(second))
            }
            ExprKind::Cast(_, _, annotation) => annotated(annotation),
            ExprKind::Object(members) => self.part(|it, name| it.property(members, name)),
            ExprKind::Array(elements) => self.part(|it, _| {
                elements.iter().find_map(|element| match element {
                    ArrayElement::Item(Argument { spread: None, value }) if elements.len() == 1 => it.expr(value),
                    ArrayElement::Item(Argument { spread: Some(_), value }) => it.element_of(value),
                    _ => None,
                })
            }),
            _ => None,
        }
    }

    /// The last member of an object literal that supplies the property decides.
    fn property(&mut self, members: &'a [ObjectMember<'a>], name: Option<&'a str>) -> Option<Origin> {
        for member in members.iter().rev() {
            match &member.kind {
                ObjectMemberKind::Property { key, value, .. } if name.is_some() && key_text(key) == name => {
                    return self.expr(value);
                }
                ObjectMemberKind::Spread(source) if self.may_have(source, name) => {
                    return self.through(name, |it| it.expr(source));
                }
                _ => {}
            }
        }
        None
    }

    fn may_have(&mut self, object: &Expr, name: Option<&'a str>) -> bool {
        let Some(name) = name.map(|name| self.typer.types.atom(name)) else { return true };
        let variants = self.typer.concrete_variants(self.typer.known_type(object.id));
        variants.into_iter().any(|variant| variant.is_any() || self.typer.find_member(variant, name).is_some())
    }

    fn call(&mut self, expr: &'a Expr<'a>, call: &'a Call<'a>) -> Option<Origin> {
        if self.typer.callee_kinds(self.typer.known_type(call.callee.id)).freezes_result() {
            return Some(Origin { freezer: Freezer::HookResult, span: expr.span });
        }
        let ExprKind::Member(Member { object, .. }) = call.callee.kind else { return None };
        match (callee_name(&call.callee)?, call.arguments) {
            ("at" | "find" | "findLast" | "get", _) => self.element_of(object),
            ("concat" | "filter" | "slice" | "toReversed" | "toSorted" | "toSpliced" | "with", _) => {
                self.part(|it, _| it.element_of(object))
            }
            ("from", [source]) if self.typer.bindings().is_global(object, "Array") => {
                self.part(|it, _| it.element_of(&source.value))
            }
            _ => None,
        }
    }

    fn value(&mut self, value: ValueId) -> Option<Origin> {
        if let Some(&known) = self.values.get(&(value, self.reads.len())) {
            return known;
        }
        let origin = match self.typer.check.flow.values[value.0 as usize].clone() {
            Value::General(symbol) => self.variable(symbol),
            Value::Unrefined(expr) => self.unrefined(expr),
            Value::Written(pattern) => self.pattern(pattern),
            Value::Refined { base, .. } | Value::Unmatched(_, base) => self.value(base).filter(|_| self.is_typed(base)),
            Value::Join(values) => self.join(&values),
            _ => None,
        };
        self.values.insert((value, self.reads.len()), origin);
        origin
    }

    /// Where a variable may still have its general type, that decides.
    fn join(&mut self, values: &[ValueId]) -> Option<Origin> {
        let flow = &self.typer.check.flow;
        match values.iter().find(|value| matches!(flow.values[value.0 as usize], Value::General(_))) {
            Some(&general) => self.value(general),
            None => values.iter().find_map(|&value| self.value(value)),
        }
    }

    /// What a test makes of an `unknown` is not frozen.
    fn is_typed(&mut self, value: ValueId) -> bool {
        let ty = self.typer.value_type(value);
        !matches!(self.typer.head(ty), Ty::Any(_) | Ty::Unknown(_))
    }

    fn variable(&mut self, id: SymbolId) -> Option<Origin> {
        let known = self.variables.get(&(id, self.reads.len())).copied();
        if known.is_some() || self.open.contains(&id) {
            return known?;
        }
        self.open.push(id);
        let bindings = self.typer.bindings();
        let symbol = bindings.symbol(id);
        let origin = match symbol.declaration {
            Declaration::DeclaredVariable(_, pattern) => pattern.annotation.and_then(annotated),
            Declaration::Variable(_, own) if bindings.root_pattern(own).annotation.is_some() => self.pattern(own),
            Declaration::Variable(_, own) => self.pattern(own).or_else(|| {
                symbol.writes.iter().filter(|write| write.is_provider).find_map(|write| match write.kind {
                    WriteKind::Assign(target) if target.id != own.id => self.pattern(target),
                    WriteKind::Element(value) => self.part(|it, _| it.expr(value)),
                    _ => None,
                })
            }),
            _ => None,
        };
        self.open.pop();
        self.variables.insert((id, self.reads.len()), origin);
        origin
    }

    fn pattern(&mut self, pattern: &'a Pattern<'a>) -> Option<Origin> {
        let frozen_by = |freezer| Some(Origin { freezer, span: pattern.span });
        match self.typer.bindings().pattern(pattern).source {
            PatternSource::ComponentParam => frozen_by(Freezer::Props),
            PatternSource::Param(function, _) | PatternSource::RestParam(function)
                if function.kind == FunctionKind::Hook =>
            {
                frozen_by(Freezer::HookArgument)
            }
            _ if let Some(annotation) = pattern.annotation => annotated(annotation),
            PatternSource::Value(value) => self.expr(value),
            PatternSource::ForEach(for_each) if for_each.kind == ForEachKind::Of => self.element_of(&for_each.right),
            PatternSource::Param(callback, index) => self.callback_param(callback, index),
            PatternSource::Property(parent, key) => self.through(key_text(key), |it| it.pattern(parent)),
            PatternSource::Element(parent, _) => self.through(None, |it| it.pattern(parent)),
            PatternSource::Rest(parent @ Pattern { kind: PatternKind::Array { .. }, .. }) => self.pattern(parent),
            _ => None,
        }
    }

    /// A collection hands its elements to the callback of `forEach`, `map` and their kin.
    fn callback_param(&mut self, callback: &Function, index: usize) -> Option<Origin> {
        let flow = &self.typer.check.flow;
        let Context::Same(argument) = flow.context(callback.id)? else { return None };
        let Context::Argument(&Expr { kind: ExprKind::Call(call), .. }, 0) = flow.context(argument.id)? else {
            return None;
        };
        let ExprKind::Member(member) = call.callee.kind else { return None };
        let is_element = match callee_name(&call.callee)? {
            "reduce" | "reduceRight" => index == 1,
            _ => index == 0,
        };
        is_element.then(|| self.element_of(&member.object))?
    }
}

fn annotated(annotation: &Type) -> Option<Origin> {
    matches!(annotation.kind, TypeKind::Reference(reference) if reference.head.text == "$ReactDeepReadOnly")
        .then_some(Origin { freezer: Freezer::Annotation, span: annotation.span })
}

fn key_text<'a>(key: &Key<'a>) -> Option<&'a str> {
    if let KeyKind::Name(text) | KeyKind::String(text) = key.kind { Some(text) } else { None }
}
