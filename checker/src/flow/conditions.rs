//! Splits the environment at a condition: what is known if it holds, and what if it doesn't.
//!
//! Every function here leaves the first in the walker and returns the second.

use weir_syntax::ast::*;

use super::env::{Env, Path, Walker};
use super::*;

impl<'a> Walker<'a> {
    pub(super) fn condition(&mut self, expr: &'a Expr<'a>) -> Env {
        self.set_context(expr.id, Context::Precise);
        self.branches(expr)
    }

    pub(super) fn branches(&mut self, expr: &'a Expr<'a>) -> Env {
        match expr.kind {
            ExprKind::Unary(UnaryOp::Not, operand) => {
                let otherwise = self.condition(operand);
                self.negate(otherwise)
            }
            ExprKind::Logical(..) => self.logical(expr, true),
            ExprKind::Binary(op, left, right) => {
                self.expr_in(left, Context::Precise);
                self.expr_in(right, Context::Precise);
                self.comparison(op, left, right)
            }
            ExprKind::Call(call) if !is_invariant(&call.callee) => self.call_result(expr, call),
            ExprKind::Sequence([effects @ .., last]) => {
                effects.iter().for_each(|effect| self.expr(effect));
                self.condition(last)
            }
            _ => {
                self.expr(expr);
                self.split_on(expr, Test::Truthy)
            }
        }
    }

    fn negate(&mut self, otherwise: Env) -> Env {
        std::mem::replace(&mut self.env, otherwise)
    }

    /// Walks `&&`, `||` or `??`. The right side is a condition only if the whole is one.
    pub(super) fn logical(&mut self, expr: &'a Expr<'a>, is_condition: bool) -> Env {
        let ExprKind::Logical(op, left, right) = expr.kind else { return self.env.clone() };
        self.set_context(left.id, Context::Same(expr));
        self.set_context(right.id, if op == LogicalOp::And { Context::Same(expr) } else { Context::Fallback(expr) });
        let walk_right = |walker: &mut Self| {
            if is_condition {
                return walker.branches(right);
            }
            walker.expr(right);
            walker.env.clone()
        };
        match op {
            LogicalOp::And => {
                let left_failed = self.branches(left);
                let right_failed = walk_right(self);
                self.join(left_failed, right_failed)
            }
            LogicalOp::Or => {
                let left_failed = self.branches(left);
                let left_held = self.negate(left_failed);
                let right_failed = walk_right(self);
                let right_held = self.negate(left_held);
                self.merge(right_held);
                right_failed
            }
            LogicalOp::Coalesce => {
                self.expr(left);
                let (present, absent) = self.split_present(left);
                self.env = absent;
                let right_failed = walk_right(self);
                let right_held = self.negate(present);
                let left_failed = if is_condition { self.split_on(left, Test::Truthy) } else { self.env.clone() };
                self.merge(right_held);
                self.join(left_failed, right_failed)
            }
        }
    }

    fn comparison(&mut self, op: BinaryOp, left: &'a Expr<'a>, right: &'a Expr<'a>) -> Env {
        match (op, left.kind) {
            (BinaryOp::StrictEqual, _) => self.equality(left, right, true),
            (BinaryOp::Equal, _) => self.equality(left, right, false),
            (BinaryOp::StrictNotEqual | BinaryOp::NotEqual, _) => {
                let otherwise = self.equality(left, right, op == BinaryOp::StrictNotEqual);
                self.negate(otherwise)
            }
            (BinaryOp::Instanceof, _) => self.split_on(left, Test::Instanceof(right)),
            (BinaryOp::In, ExprKind::String(name)) => self.split_on(right, Test::Has(name)),
            _ => self.env.clone(),
        }
    }

    pub(super) fn case_test(&mut self, discriminant: &'a Expr<'a>, test: &'a Expr<'a>) -> Env {
        if matches!(discriminant.kind, ExprKind::Boolean(true)) {
            return self.condition(test);
        }
        self.expr_in(test, Context::Precise);
        self.equality(discriminant, test, true)
    }

    fn is_constant(&self, expr: &Expr) -> bool {
        match expr.kind {
            ExprKind::Null | ExprKind::Boolean(_) | ExprKind::Number(_) | ExprKind::BigInt(_) | ExprKind::String(_) => {
                true
            }
            ExprKind::Template(template) => template.expressions.is_empty(),
            ExprKind::Unary(UnaryOp::Minus, operand) => self.is_constant(operand),
            _ => self.is_undefined(expr),
        }
    }

    fn is_undefined(&self, expr: &Expr) -> bool {
        matches!(expr.kind, ExprKind::Unary(UnaryOp::Void, _)) || self.bindings.is_global(expr, "undefined")
    }

    fn equality(&mut self, left: &'a Expr<'a>, right: &'a Expr<'a>, is_strict: bool) -> Env {
        let is_member = |expr: &Expr| matches!(expr.kind, ExprKind::Member(_) | ExprKind::OptionalChain(_));
        let subject_is_right =
            self.is_constant(left) || (!is_member(left) && is_member(right) && self.path_of(left).is_none());
        let (subject, value) = if subject_is_right { (right, left) } else { (left, right) };
        match (subject.kind, string_value(value)) {
            (ExprKind::Unary(UnaryOp::Typeof, operand), Some(name)) => self.split_on(operand, Test::Typeof(name)),
            _ if is_strict => self.split_on(subject, Test::Equals(value)),
            _ if matches!(value.kind, ExprKind::Null) || self.is_undefined(value) => {
                self.split_on(subject, Test::Nullish)
            }
            _ => self.env.clone(),
        }
    }

    fn call_result(&mut self, expr: &'a Expr<'a>, call: &'a Call<'a>) -> Env {
        if let (Some("isArray"), [Argument { spread: None, value }]) =
            (self.bindings.global_member(&call.callee, "Array"), call.arguments)
        {
            self.expr_in(&call.callee, Context::Callee(expr));
            self.arguments(expr, call);
            return self.split_on(value, Test::IsArray);
        }
        self.expr(expr);
        let receiver = match call.callee.kind {
            ExprKind::Member(member) => Some((GuardSubject::Receiver, &member.object)),
            _ => None,
        };
        let arguments = call.arguments.iter().take_while(|argument| argument.spread.is_none()).enumerate();
        let mut otherwise = self.env.clone();
        for (subject, value) in arguments.map(|(index, it)| (GuardSubject::Argument(index), &it.value)).chain(receiver)
        {
            let test = self.test(Test::Guard(expr, subject));
            self.refine_path(value, test, &mut otherwise);
        }
        otherwise
    }

    fn split_on(&mut self, subject: &'a Expr<'a>, test: Test<'a>) -> Env {
        let member = if let ExprKind::OptionalChain(inner) = subject.kind { inner } else { subject };
        self.out.tested.extend(matches!(member.kind, ExprKind::Member(_)).then_some(member.id));
        let test = self.test(test);
        self.split(subject, test)
    }

    /// Takes the environment apart into the one where a value is neither `null` nor `undefined`, and the other.
    pub(super) fn split_present(&mut self, subject: &'a Expr<'a>) -> (Env, Env) {
        let nullish = self.test(Test::Nullish);
        (self.split(subject, nullish), self.take_env())
    }

    /// Goes on where `&&=`, `||=` or `??=` assigns, and gives the environment where it does not.
    pub(super) fn split_assigned(&mut self, op: LogicalOp, target: &'a Pattern<'a>) -> Env {
        let mut skipped = self.env.clone();
        let Some(symbol) = target.as_ident().and_then(|name| self.bindings.symbol_at(name.id)) else { return skipped };
        let path = self.variable_path(symbol);
        let base = self.env.get(path).unwrap_or_else(|| self.general(symbol));
        let test = self.test(if op == LogicalOp::Coalesce { Test::Nullish } else { Test::Truthy });
        let [assigned, kept] =
            [op != LogicalOp::Or, op == LogicalOp::Or].map(|passed| self.value(Value::Refined { base, test, passed }));
        self.env.set(path, assigned);
        skipped.set(path, kept);
        skipped
    }

    /// Refines the subject by the test, and the objects that it is read from by what that says of them.
    pub(super) fn split(&mut self, mut subject: &'a Expr<'a>, mut test: TestId) -> Env {
        let mut otherwise = self.env.clone();
        let mut in_chain = false;
        let mut steps = 0;
        loop {
            if let ExprKind::OptionalChain(inner) = subject.kind {
                (subject, in_chain) = (inner, true);
            }
            self.refine_path(subject, test, &mut otherwise);
            let (object, name) = match subject.kind {
                ExprKind::Member(member) => (&member.object, self.path_name(&member.property)),
                ExprKind::Call(call) if in_chain => (&call.callee, None),
                _ => return otherwise,
            };

            // A tag narrows its own object. Beyond that, only a `?.` has anything to say.
            if steps > 0 && !in_chain {
                return otherwise;
            }
            let name = name.unwrap_or(PathName::Unknown);
            (subject, test) = (object, self.test(Test::Property(name, test)));
            steps += 1;
        }
    }

    fn refine_path(&mut self, subject: &'a Expr<'a>, test: TestId, otherwise: &mut Env) {
        let path = match subject.kind {
            ExprKind::Assign(_, Pattern { kind: PatternKind::Ident(name), .. }, _) => {
                Some(self.name_path(name.text, name.id))
            }
            _ => self.path_of(subject),
        };
        let Some(path) = path else { return };
        let base = match (self.env.get(path), self.path(path)) {
            (Some(value), _) => value,
            (None, Path::Variable(symbol)) => self.general(symbol),
            (None, _) => self.value(Value::Unrefined(subject)),
        };
        let failed_base = otherwise.get(path).unwrap_or(base);
        let passed = self.value(Value::Refined { base, test, passed: true });
        self.env.set(path, passed);
        otherwise.set(path, self.value(Value::Refined { base: failed_base, test, passed: false }));
    }
}

fn string_value<'a>(expr: &Expr<'a>) -> Option<&'a str> {
    match expr.kind {
        ExprKind::String(text) => Some(text),
        ExprKind::Template(Template { quasis: [only], .. }) => only.cooked,
        _ => None,
    }
}
