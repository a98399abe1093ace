//! The flow walk into functions, components and classes, whose code runs later than its surroundings.

use weir_syntax::Span;
use weir_syntax::ast::*;

use super::env::{Env, Walker};
use super::*;
use crate::binder::SymbolId;

impl<'a> Walker<'a> {
    fn in_body(
        &mut self,
        span: Span,
        is_hoisted: bool,
        function: Option<&'a Function<'a>>,
        walk: impl FnOnce(&mut Self),
    ) {
        let outer_env = self.env.clone();
        let outer_targets = std::mem::take(&mut self.targets);
        let outer_lost = std::mem::take(&mut self.lost);
        let outer_function = std::mem::replace(&mut self.function, function);
        if is_hoisted {
            self.env = Env::empty();
        } else {
            self.keep_only_constants(Span::at(span.start));
            self.assume_initialized();
            self.env.reach = Some(Env::ALWAYS);
        }
        walk(self);
        (self.env, self.targets, self.lost, self.function) = (outer_env, outer_targets, outer_lost, outer_function);
    }

    fn param(&mut self, param: &'a PatternElement<'a>) {
        self.default_value(&param.pattern, param.default);
        self.store(&param.pattern, true);
    }

    fn body(&mut self, node: NodeId, body: &'a Block<'a>) {
        self.hoist(self.bindings.body_at(node));
        self.statements(body.body);
        self.note_end(node);
    }

    fn note_end(&mut self, node: NodeId) {
        if let Some(reach) = self.env.reach {
            self.out.ends.insert(node, reach);
        }
    }

    pub(super) fn function(&mut self, function: &'a Function<'a>) {
        let is_hoisted = matches!(function.kind, FunctionKind::Declaration | FunctionKind::Hook);
        self.in_body(function.span, is_hoisted, Some(function), |walker| {
            function.params.iter().for_each(|param| walker.param(param));
            function.rest.into_iter().for_each(|rest| walker.store(rest, true));
            // A value of its own tells the argument from whatever a closure may store.
            for param in walker.guard_subjects(function) {
                if walker.bindings.symbol(param).is_assigned_in_closure {
                    let argument = walker.value(Value::General(param));
                    walker.env.set(walker.variable_path(param), argument);
                }
            }
            match &function.body {
                FunctionBody::Block(block) => walker.body(function.id, block),
                FunctionBody::Expr(value) => walker.returned(value),
            }
        });
    }

    pub(super) fn component(&mut self, component: &'a Component<'a>) {
        self.in_body(component.span, true, None, |walker| {
            component.params.iter().for_each(|param| walker.param(&param.local));
            component.rest.into_iter().for_each(|rest| walker.store(rest, true));
            walker.body(component.id, &component.body);
            for stmt in &walker.bindings.body_at(component.id).returns {
                if let StmtKind::Return(Some(value)) = stmt.kind {
                    walker.set_context(value.id, Context::Rendered(component));
                }
            }
        });
    }

    pub(super) fn class(&mut self, class: &'a Class<'a>) {
        class.extends.into_iter().for_each(|extends| self.expr(extends));
        for member in class.members {
            match &member.kind {
                ClassMemberKind::Method { key, function, .. } => {
                    self.key(key);
                    self.function(function);
                }
                ClassMemberKind::Field(field) => {
                    self.key(&field.key);
                    let Some(value) = field.value else { continue };
                    self.in_body(value.span, false, None, |walker| match field.annotation {
                        Some(annotation) => walker.expr_in(value, Context::Annotation(annotation)),
                        None => walker.expr(value),
                    });
                }
                ClassMemberKind::StaticBlock(block) => {
                    self.in_body(block.span, false, None, |walker| walker.body(member.id, block));
                }
            }
        }
    }

    pub(super) fn returned(&mut self, value: &'a Expr<'a>) {
        let Some(function) = self.function else { return self.expr(value) };
        let subjects = self.guard_subjects(function);
        if subjects.is_empty() {
            return self.expr_in(value, Context::Returned(function));
        }
        let when_false = self.branches(value);
        self.set_context(value.id, Context::Returned(function));
        for param in subjects {
            let path = self.variable_path(param);
            let general = self.general(param);
            let in_env = |env: &Env| env.reach.map(|_| env.get(path).unwrap_or(general));
            let (when_true, when_false) = (in_env(&self.env), in_env(&when_false));
            let reaches = |is_it: &dyn Fn(ValueId) -> bool| {
                when_true.into_iter().chain(when_false).any(|value| self.out.origins(value).into_iter().any(is_it))
            };
            let is_overwritten =
                reaches(&|it| matches!(self.out.values[it.0 as usize], Value::Written(_) | Value::Updated(_)));
            let is_invalidated = self.bindings.symbol(param).is_assigned_in_closure && reaches(&|it| it == general);
            let outcome = GuardReturn { param, when_true, when_false, is_overwritten, is_invalidated, value };
            self.out.guard_returns.entry(function.id).or_default().push(outcome);
        }
    }

    /// The parameters that the function's result may say something about.
    fn guard_subjects(&self, function: &'a Function<'a>) -> Vec<SymbolId> {
        let named = |param: &PatternElement| self.bindings.symbol_at(param.pattern.as_ident()?.id);
        match (function.return_type, function.params, function.body) {
            (Some(ReturnType::Guard(guard)), ..) if guard.subject.text == "this" => {
                vec![self.bindings.body_at(function.id).this]
            }
            (Some(ReturnType::Guard(guard)), ..) => self.bindings.symbol_at(guard.subject.id).into_iter().collect(),
            (None, [param], FunctionBody::Expr(_)) if !function.is_async => named(param).into_iter().collect(),
            _ => Vec::new(),
        }
    }
}
