//! Checks of a function's body against its signature.

use weir_syntax::Span;
use weir_syntax::ast::*;

use crate::errors::Message;
use crate::relation::Subject;
use crate::types::TypeId;
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    pub(super) fn check_function(&mut self, function: &'a Function<'a>) {
        self.check_function_type_params(function.type_params);
        function
            .params
            .iter()
            .map(|param| &param.pattern)
            .chain(function.rest)
            .for_each(|param| self.check_declared_pattern(param));
        match function.body {
            FunctionBody::Expr(value) => {
                self.check.position = value.span;
                self.check_return(function, value.span, Some(value));
            }
            FunctionBody::Block(block) => self.check_statements(block.body),
        }
        if let Some(ReturnType::Guard(guard)) = function.return_type {
            self.check_guard_returns(function, guard);
        }
        let Some(annotation) = function.return_type.map(|it| it.span()) else { return };
        if function.is_generator {
            self.check_generator_annotation(function, annotation);
        }
        if self.can_fall_through(function.id) {
            self.check_result(function, Subject::Span(annotation), TypeId::VOID, errors::attempt_implicit_return);
        }
    }

    pub(super) fn check_return(&mut self, function: &'a Function<'a>, span: Span, value: Option<&'a Expr<'a>>) {
        let ty = value.map_or(TypeId::VOID, |value| self.type_of(value));
        self.check_result(function, value.map_or(Subject::Span(span), Subject::Expr), ty, errors::attempt_return);
    }

    fn declared_result(&mut self, function: &'a Function<'a>) -> Option<TypeId> {
        Some(match function.return_type? {
            ReturnType::Type(annotation) => self.annotation(annotation),
            ReturnType::Guard(guard) if guard.kind == GuardKind::Asserts => TypeId::ERROR,
            ReturnType::Guard(_) => TypeId::BOOLEAN,
        })
    }

    fn check_result(
        &mut self,
        function: &'a Function<'a>,
        subject: Subject<'a>,
        value: TypeId,
        what: fn() -> Message<'a>,
    ) {
        let Some(declared) = self.declared_result(function) else { return };
        let value = if function.is_async { self.awaited(value) } else { value };
        let (source, target) = match self.as_builtin(declared, "Promise") {
            _ if function.is_generator => {
                (value, self.annotated_generator(function).map_or(TypeId::ERROR, |it| it.returns))
            }
            _ if !function.is_async => (value, declared),
            Some(&[promised]) => (value, promised),
            _ => (self.builtin_type("Promise", &[value]), declared),
        };
        self.expect(subject, source, target, |typer| {
            typer.attempt(what().formerly(&["incompatible-return"]), function.return_type.map(|it| it.span()))
        });
    }

    fn check_generator_annotation(&mut self, function: &'a Function<'a>, annotation: Span) {
        let (Some(declared), Some(it)) = (self.declared_result(function), self.annotated_generator(function)) else {
            return;
        };
        let generator = self.builtin_type(
            if function.is_async { "AsyncGenerator" } else { "Generator" },
            &[it.yields, it.returns, it.receives],
        );
        self.expect(Subject::Span(annotation), generator, declared, |_| {
            errors::attempt_function_result().formerly(&["incompatible-return"])
        });
    }
}
