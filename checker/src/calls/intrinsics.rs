//! The calls that no declaration can describe: `require`, `invariant` and `Object.freeze`.

use weir_syntax::ast::*;

use crate::flow::is_invariant;
use crate::types::TypeId;
use crate::{Typer, errors};

/// A string, or a template with nothing in it to compute.
pub(crate) fn string_literal<'a>(expr: &Expr<'a>) -> Option<StringLit<'a>> {
    match expr.kind {
        ExprKind::String(value)
        | ExprKind::Template(&Template { quasis: &[TemplateText { cooked: Some(value), .. }], .. }) => {
            Some(StringLit { value, span: expr.span })
        }
        _ => None,
    }
}

impl<'a> Typer<'a> {
    /// The specifier of a `require('…')`.
    pub fn required_source(&self, call: &Call<'a>) -> Option<StringLit<'a>> {
        match call.arguments {
            [Argument { spread: None, value }] if self.bindings().is_global(&call.callee, "require") => {
                string_literal(value)
            }
            _ => None,
        }
    }

    /// The object literal in an `Object.freeze({…})`.
    pub fn frozen_literal(&self, call: &Call<'a>) -> Option<(&'a Expr<'a>, &'a [ObjectMember<'a>])> {
        match (self.bindings().global_member(&call.callee, "Object")?, call.arguments, call.type_args) {
            (
                "freeze",
                [Argument { spread: None, value: value @ Expr { kind: ExprKind::Object(members), .. } }],
                None,
            ) => Some((value, members)),
            _ => None,
        }
    }

    pub(super) fn intrinsic_call(&mut self, expr: &'a Expr<'a>, call: &'a Call<'a>) -> Option<TypeId> {
        if let Some(source) = self.required_source(call) {
            return Some(match call.type_args {
                Some(args) => self.report(args.span, errors::not_generic_callee()),
                None => self.require(source),
            });
        }
        if let Some((literal, members)) = self.frozen_literal(call) {
            return Some(self.frozen_object(literal, members));
        }
        if self.bindings().is_global(&call.callee, "require") {
            call.arguments.iter().for_each(|argument| _ = self.type_of(&argument.value));
            return Some(match self.options.ignore_non_literal_requires {
                true => TypeId::ANY,
                false => self.report(expr.span, errors::dynamic_specifier("require")),
            });
        }
        if let Some(mirror) = self.key_mirror_signature(call) {
            return Some(mirror);
        }
        if is_invariant(&call.callee) {
            call.arguments.iter().take(1).for_each(|test| self.check_invariant_test(expr.span, &test.value));
            return Some(self.invariant(call));
        }
        self.object_function(call).or_else(|| self.function_method(expr, call))
    }

    fn invariant(&mut self, call: &'a Call<'a>) -> TypeId {
        self.type_of(&call.callee);
        call.arguments.iter().for_each(|argument| _ = self.type_of(&argument.value));
        let always_throws =
            call.arguments.first().is_none_or(|test| matches!(test.value.kind, ExprKind::Boolean(false)));
        if always_throws { TypeId::EMPTY } else { TypeId::VOID }
    }
}
