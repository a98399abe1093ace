//! Expressions that decide something: conditions, comparisons and the cases of a `switch`.
//!
//! These rules only report. What a test teaches about a value is [`narrowing`](crate::narrowing)'s business.

mod comparisons;
mod constant;

use weir_syntax::Span;
use weir_syntax::ast::*;

use crate::Typer;
use crate::types::TypeId;

impl<'a> Typer<'a> {
    /// Checks an expression whose truth is tested, and gives its type.
    pub fn condition(&mut self, test: &'a Expr<'a>) -> TypeId {
        let ty = self.type_of(test);
        self.check_constant_condition(test);
        self.check_typeof_names(test);
        self.lint_sketchy_null(test, None);
        ty
    }

    /// Checks the left side of `&&`, `||` or `??`, and gives its type.
    pub fn deciding_operand(&mut self, op: LogicalOp, left: &'a Expr<'a>, right: &'a Expr<'a>) -> TypeId {
        let ty = self.type_of(left);
        self.check_constant_condition(left);
        self.check_typeof_names(left);
        if op == LogicalOp::And {
            self.lint_sketchy_number(left.span, ty);
        }
        if op != LogicalOp::Coalesce {
            self.lint_sketchy_null(left, (op == LogicalOp::Or).then_some(right));
        }
        ty
    }

    /// Checks the old value of the target of `&&=`, `||=` or `??=`.
    pub fn check_deciding_target(&mut self, op: LogicalOp, target: &Pattern, old: TypeId, value: &Expr) {
        if op == LogicalOp::Coalesce {
            return;
        }
        if target.as_ident().is_some() {
            self.check_constant_value(target.span, old);
        }
        if op == LogicalOp::And {
            self.lint_sketchy_number(target.span, old);
        }
        self.lint_sketchy_value(target.span, old, (op == LogicalOp::Or).then_some(value));
    }

    /// Checks the test of an `invariant`.
    pub fn check_invariant_test(&mut self, call: Span, test: &'a Expr<'a>) {
        let ty = self.condition(test);
        self.lint_unnecessary_invariant(call, ty);
    }

    /// Checks each case's test against the discriminant.
    pub fn check_case_tests(&mut self, switch: &'a Switch<'a>) {
        // A `switch` on a literal is written on purpose.
        let is_literal = matches!(switch.discriminant.kind, ExprKind::Number(_) | ExprKind::String(_));
        let discriminant =
            if is_literal { self.widened_type(&switch.discriminant) } else { self.type_of(&switch.discriminant) };
        for test in switch.cases.iter().filter_map(|case| case.test) {
            let value = self.type_of(test);
            self.check_typeof_name(&switch.discriminant, test);
            self.check_strict_equality(test.span, discriminant, value);
        }
        self.check_enum_switch(switch);
    }
}
