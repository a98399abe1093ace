//! Hints: what an expression's surroundings expect of it.
//!
//! A hint supplies the parameters of a callback, the elements of an empty array and the result of a generic call. It
//! is worked out only when one of those asks, by following contexts outwards, and it never reports a mismatch.

use weir_syntax::ast::*;

use crate::Typer;
use crate::binder::PatternSource;
use crate::flow::Context;
use crate::typer::Memo;
use crate::types::{Atom, Signature, Ty, TypeId};

/// What becomes of the literals inside an object, an array or a function's result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Precision {
    Widened,
    /// Something expects a type here, and may need the literals.
    Kept,
    /// Under `as const`, or for a `const` type parameter.
    Const,
    /// Only a guess is wanted, for a hint. Nothing is reported or remembered.
    Sketched,
}

impl<'a> Typer<'a> {
    fn context(&self, node: NodeId) -> Option<Context<'a>> {
        self.flow()?.context(node)
    }

    pub fn precision(&mut self, node: NodeId) -> Precision {
        let kept_if = |keep| if keep { Precision::Kept } else { Precision::Widened };
        match self.context(node) {
            None | Some(Context::Precise) => Precision::Widened,
            Some(Context::Callee(call)) => kept_if(self.precision(call.id) != Precision::Widened),
            Some(Context::AsConst) => Precision::Const,
            Some(Context::Argument(call, index)) => self.argument_precision(call, index),
            Some(
                Context::Annotation(_)
                | Context::Rendered(_)
                | Context::JsxAttribute(..)
                | Context::JsxChild(..)
                | Context::Fallback(_),
            ) => Precision::Kept,
            Some(Context::Property(outer, _) | Context::Element(outer, _) | Context::Spread(outer)) => {
                self.precision(outer.id)
            }
            Some(Context::Same(outer) | Context::Awaited(outer)) => {
                kept_if(self.precision(outer.id) != Precision::Widened)
            }
            Some(Context::Returned(function))
                if function.return_type.is_none() && self.function_precision(function) == Precision::Const =>
            {
                Precision::Const
            }
            Some(Context::Returned(function)) => {
                kept_if(function.return_type.is_some() || self.precision(function.id) != Precision::Widened)
            }
            Some(Context::Stored(pattern)) => {
                let is_definition = matches!(pattern.kind, PatternKind::Expr(Expr { kind: ExprKind::Member(member), .. }) if self.defines_through(member));
                kept_if(
                    self.bindings().pattern(pattern).default.is_some()
                        || self.bindings().root_pattern(pattern).annotation.is_some()
                        || (self.has_assignment_target(pattern) && !is_definition && !self.is_export_target(pattern)),
                )
            }
        }
    }

    /// The precision of the place where a function expression stands.
    fn function_precision(&mut self, function: &Function) -> Precision {
        match self.context(function.id) {
            Some(Context::Same(outer)) if matches!(self.context(outer.id), Some(Context::Argument(..))) => {
                self.precision(outer.id)
            }
            _ => Precision::Widened,
        }
    }

    fn is_export_target(&self, pattern: &Pattern<'a>) -> bool {
        matches!(pattern.kind, PatternKind::Expr(target) if self.is_commonjs_export(target))
    }

    /// The type that is expected of an expression, or of an object's method.
    pub fn hint(&mut self, node: NodeId) -> Option<TypeId> {
        self.check.awaiting_hint.push(node);
        let hint = self.hint_from_context(node);
        self.check.awaiting_hint.pop();
        hint
    }

    fn hint_from_context(&mut self, node: NodeId) -> Option<TypeId> {
        match self.context(node)? {
            Context::Precise | Context::AsConst => None,
            // A function that is called where it is written must return what is expected of the call.
            Context::Callee(Expr {
                kind: ExprKind::Call(Call { callee: Expr { kind: ExprKind::Function(function), .. }, .. }),
                id,
                ..
            }) if function.params.is_empty() => {
                self.hint(*id).map(|result| self.types.function(Signature::new(&[], result)))
            }
            Context::Callee(_) => None,
            Context::Annotation(annotation) => Some(self.annotation(annotation)),
            Context::Stored(pattern) => self.stored_hint(pattern, node),
            Context::Same(Expr { kind: ExprKind::Match(matching), id, .. }) => {
                self.hint(*id).or_else(|| self.sibling_hint(matching, node))
            }
            Context::Same(Expr { kind: ExprKind::Conditional(choice), id, .. }) => {
                self.hint(*id).or_else(|| self.other_arm_hint(choice, node))
            }
            Context::Same(outer) | Context::Spread(outer) => self.hint(outer.id),
            Context::Fallback(outer) => {
                self.hint(outer.id).filter(|&hint| hint != TypeId::PLACEHOLDER).or_else(|| match outer.kind {
                    ExprKind::Logical(_, left, _) => {
                        let left = self.type_of(left);
                        Some(self.non_nullish(left))
                    }
                    _ => None,
                })
            }
            Context::Returned(function) => self.return_hint(function),
            Context::Rendered(component) => Some(self.rendered_type(component)),
            Context::Awaited(outer) => self.hint(outer.id).map(|hint| self.promise_or(hint)),
            Context::Argument(call, index) => self.argument_hint(call, index),
            Context::Property(object, key) => {
                let name = self.key_name(key);
                let hint = self.hint(object.id)?;
                let hint = self.members_with_tags(hint, object);
                self.property_hint(hint, name)
            }
            Context::Element(array, index) => self.element_hint(array.id, Some(index)),
            Context::JsxAttribute(element, index) => self.attribute_hint(element, index),
            Context::JsxChild(element, index) => self.child_hint(element, index),
        }
    }

    fn promise_or(&mut self, value: TypeId) -> TypeId {
        let promise = self.builtin_type("Promise", &[value]);
        self.types.union(&[promise, value])
    }

    /// The cases of a `match` that need no hint give one to the others.
    fn sibling_hint(&mut self, matching: &'a Match<'a, Expr<'a>>, asking: NodeId) -> Option<TypeId> {
        let is_plain =
            |body: &&Expr| body.id != asking && matches!(body.kind, ExprKind::Array(_) | ExprKind::Function(_));
        let siblings = matching.cases.iter().map(|case| &case.body).filter(is_plain);
        let first = siblings.into_iter().find(|body| !self.waits_for_hint(body))?;
        Some(self.widened_type(first))
    }

    /// An arm of `?:` that needs no hint gives one to the other. If neither needs one, the first gives it.
    fn other_arm_hint(&mut self, choice: &'a Conditional<'a>, asking: NodeId) -> Option<TypeId> {
        let (first, second) = (&choice.consequent, &choice.alternate);
        let (own, other) = if first.id == asking { (first, second) } else { (second, first) };
        let is_follower = own.id == second.id || matches!(own.kind, ExprKind::Array([]) | ExprKind::Function(_));
        (is_follower && !self.waits_for_hint(other)).then(|| self.type_of(other))
    }

    fn stored_hint(&mut self, pattern: &'a Pattern<'a>, value: NodeId) -> Option<TypeId> {
        let info = self.bindings().pattern(pattern);
        match info.source {
            _ if self.bindings().root_pattern(pattern).annotation.is_some() => Some(self.pattern_type(pattern)),
            PatternSource::Property(..) | PatternSource::Element(..) | PatternSource::Param(..)
                if info.default.is_some_and(|it| it.id == value) =>
            {
                Some(self.arriving_type(pattern))
            }
            _ => self.assignment_target(pattern),
        }
    }

    /// The union of what `part` finds in each variant of a hint. `any` passes through.
    pub fn decompose(
        &mut self,
        hint: TypeId,
        mut part: impl FnMut(&mut Self, TypeId) -> Option<TypeId>,
    ) -> Option<TypeId> {
        let parts: Vec<_> = self
            .concrete_variants(hint)
            .into_iter()
            .filter_map(|it| if it.is_any() { Some(it) } else { part(self, it) })
            .collect();
        (!parts.is_empty()).then(|| self.types.union(&parts))
    }

    pub fn property_hint(&mut self, object: TypeId, name: Option<Atom>) -> Option<TypeId> {
        self.decompose(object, |typer, object| match name {
            _ if typer.wrapper_type(object).is_some() => None,
            Some(name) => typer.find_own_member(object, name).map(|property| property.access.ty()),
            None => typer.indexer_of(object).map(|indexer| indexer.access.ty()),
        })
    }

    /// The members of a union that an object literal's literal properties leave possible.
    fn members_with_tags(&mut self, mut hint: TypeId, object: &'a Expr<'a>) -> TypeId {
        let ExprKind::Object(members) = object.kind else { return hint };
        for member in members {
            if self.variants(hint).len() < 2 {
                break;
            }
            if let ObjectMemberKind::Property {
                key,
                value: value @ Expr { kind: ExprKind::String(_) | ExprKind::Number(_) | ExprKind::Boolean(_), .. },
                ..
            } = &member.kind
                && let Some(name) = self.key_name(key)
                && let tag = self.type_of(value)
                && let Ty::Literal { value: tag, .. } = self.types.get(tag)
            {
                hint = self.map_variants(hint, |typer, it| {
                    if typer.tag_value(it, name).is_none_or(|own| own == tag) { it } else { TypeId::EMPTY }
                });
            }
        }
        hint
    }

    /// What an array literal's element at `index`, or all of its elements, should be.
    pub fn element_hint(&mut self, array: NodeId, index: Option<usize>) -> Option<TypeId> {
        let hint = self.hint(array)?;
        self.decompose(hint, |typer, array| match (typer.types.get(array), index) {
            (Ty::Tuple(tuple), Some(index)) => tuple.elements.get(index).map(|element| element.access.ty()),
            (Ty::Tuple(_), None) => None,
            _ if typer.wrapper_type(array).is_some() => None,
            _ => typer.iterated_type(array, false),
        })
    }

    /// The functions, or the `any`, that a function expression is expected to be.
    fn function_hint(&mut self, function: &Function) -> Option<TypeId> {
        self.flow()?;
        if let Some(&known) = self.check.function_hints.get(&function.id) {
            return known;
        }
        let hint = self.hint(function.id).and_then(|hint| {
            self.decompose(hint, |typer, variant| {
                typer.callable(variant).or_else(|| typer.component_as_function(variant))
            })
        });
        self.check.function_hints.insert(function.id, hint);
        hint
    }

    fn hinted_part(
        &mut self,
        function: &'a Function<'a>,
        mut part: impl FnMut(&mut Self, &'a Signature<'a>) -> Option<TypeId>,
    ) -> Option<TypeId> {
        let hint = self.function_hint(function)?;
        let own = self.type_params(function.type_params);
        self.decompose(hint, |typer, callable| {
            let mut parts = Vec::new();
            for mut signature in typer.signatures(callable) {
                if !own.is_empty() && own.len() == signature.type_params.len() {
                    let own = typer.param_types(own);
                    signature = typer.instantiate(signature, own);
                }
                parts.extend(part(typer, signature));
            }
            (!parts.is_empty()).then(|| typer.types.union(&parts))
        })
    }

    /// The hint for the parameter at `index`, or for the rest parameter.
    pub(super) fn hinted_param(&mut self, function: &'a Function<'a>, index: Option<usize>) -> Option<TypeId> {
        let hinted = self.hinted_part(function, |typer, signature| match index {
            Some(index) => Some(typer.param_at(signature, index).unwrap_or(TypeId::VOID)),
            None => Some(typer.params_from(signature, function.params.len())),
        })?;
        Some(self.types.stored(hinted))
    }

    fn return_hint(&mut self, function: &'a Function<'a>) -> Option<TypeId> {
        let result = match function.return_type {
            Some(ReturnType::Type(_)) if function.is_generator => {
                return self.annotated_generator(function).map(|it| it.returns);
            }
            Some(ReturnType::Type(annotation)) => self.annotation(annotation),
            Some(ReturnType::Guard(_)) => TypeId::BOOLEAN,
            None => self.hinted_part(function, |_, signature| Some(signature.result))?,
        };
        if !function.is_async {
            return Some(result);
        }
        let value = self.awaited(result);
        Some(self.promise_or(value))
    }

    /// An expression's type as far as it is known without a hint, with placeholders for the rest.
    pub fn sketch(&mut self, expr: &'a Expr<'a>) -> TypeId {
        match (self.memo(expr.id), expr.kind) {
            (Memo::Done(ty), _) => ty,
            (Memo::Unasked, _) if !self.waits_for_hint(expr) => self.type_of(expr),
            (_, ExprKind::Function(function)) => self.sketch_function(function),
            (_, ExprKind::Object(_) | ExprKind::Array(_)) => self.literal_type(expr, Precision::Sketched),
            _ => TypeId::PLACEHOLDER,
        }
    }

    pub(super) fn sketch_function(&mut self, function: &'a Function<'a>) -> TypeId {
        if let Memo::Done(ty) = self.memo(function.id) {
            return ty;
        }
        let signature = self.signature(function, |_, _| TypeId::PLACEHOLDER);
        self.types.function(signature)
    }

    /// Whether an expression would be typed badly if it were typed before its neighbours.
    fn waits_for_hint(&self, expr: &Expr) -> bool {
        let is_open = |function: &Function| {
            function.params.iter().map(|it| &it.pattern).chain(function.rest).any(|it| it.annotation.is_none())
        };
        match expr.kind {
            _ if self.memo(expr.id) == Memo::Running || self.check.awaiting_hint.contains(&expr.id) => true,
            ExprKind::Function(function) => is_open(function),
            ExprKind::Array(elements) => {
                elements.is_empty()
                    || elements
                        .iter()
                        .any(|it| matches!(it, ArrayElement::Item(item) if self.waits_for_hint(&item.value)))
            }
            ExprKind::Object(members) => members.iter().any(|member| match &member.kind {
                ObjectMemberKind::Property { value, .. } | ObjectMemberKind::Spread(value) => {
                    self.waits_for_hint(value)
                }
                ObjectMemberKind::Method { function, .. } => is_open(function),
            }),
            ExprKind::Conditional(it) => self.waits_for_hint(&it.consequent) || self.waits_for_hint(&it.alternate),
            ExprKind::Logical(_, left, right) => self.waits_for_hint(left) || self.waits_for_hint(right),
            _ => false,
        }
    }
}
