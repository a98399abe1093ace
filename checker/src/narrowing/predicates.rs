//! The older dialect's `%checks`: a call narrows its arguments as the function's own test would.
//!
//! An importer has no flow of the exporter's code, so the test is read from its syntax.

use weir_syntax::ast::*;

use crate::Typer;
use crate::flow::{GuardSubject, PathName};
use crate::typer::UnitId;
use crate::types::{Param, Signature, Ty, TypeId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct PredicateId(u32);

#[derive(Default)]
pub(crate) struct Predicates<'a> {
    tests: Vec<(UnitId, &'a Expr<'a>, &'a [Param])>,
    /// Those being applied. One that calls itself says nothing the second time.
    open: Vec<PredicateId>,
}

/// Narrows a type by one test, given whether that passed.
type Filter<'f, 'a> = &'f dyn Fn(&mut Typer<'a>, TypeId, bool) -> TypeId;

impl<'a> Typer<'a> {
    pub fn predicate(&mut self, test: &'a Expr<'a>, params: &[Param]) -> PredicateId {
        self.predicates.tests.push((self.unit, test, self.types.slice(params)));
        PredicateId(self.predicates.tests.len() as u32 - 1)
    }

    pub fn declared_function_type(&mut self, function: &'a DeclareFunction<'a>) -> TypeId {
        let ty = self.annotation(&function.signature);
        let (Ty::Function(signature), Some(test)) = (self.types.get(ty), function.checks) else { return ty };
        let predicate = Some(self.predicate(test, signature.params));
        self.types.function(Signature { predicate, ..*signature })
    }

    pub(super) fn filter_predicate(
        &mut self,
        ty: TypeId,
        predicate: PredicateId,
        index: usize,
        passed: bool,
    ) -> TypeId {
        let (unit, test, params) = self.predicates.tests[predicate.0 as usize];
        let Some(param) = params.get(index).filter(|_| !self.predicates.open.contains(&predicate)) else { return ty };
        self.predicates.open.push(predicate);
        let name = self.types.text(param.name);
        let narrowed = self.in_unit(unit, |typer| typer.filter_test(ty, name, test, passed));
        self.predicates.open.pop();
        narrowed
    }

    fn filter_test(&mut self, ty: TypeId, name: &str, test: &'a Expr<'a>, passed: bool) -> TypeId {
        match test.kind {
            ExprKind::Unary(UnaryOp::Not, operand) => self.filter_test(ty, name, operand, !passed),
            ExprKind::Logical(op @ (LogicalOp::And | LogicalOp::Or), left, right) => {
                let first = self.filter_test(ty, name, left, passed);
                if (op == LogicalOp::And) == passed {
                    return self.filter_test(first, name, right, passed);
                }
                let second = self.filter_test(ty, name, right, passed);
                self.types.union(&[first, second])
            }
            ExprKind::Binary(op, left, right) => self.filter_comparison(ty, name, (op, left, right), passed),
            ExprKind::Call(call) => {
                let is_subject = |it: &Argument| matches!(it.value.kind, ExprKind::Ident(text) if text == name);
                let Some(index) = call.arguments.iter().position(is_subject) else { return ty };
                if self.bindings().global_member(&call.callee, "Array") == Some("isArray") {
                    return self.filter_array(ty, passed);
                }
                let callee = self.type_of(&call.callee);
                let [signature] = self.signatures(callee)[..] else { return ty };
                self.filter_call(ty, signature, GuardSubject::Argument(index), passed)
            }
            _ => self.filter_subject(ty, name, test, passed, &Self::filter_truthy),
        }
    }

    fn filter_comparison(
        &mut self,
        ty: TypeId,
        name: &str,
        (op, left, right): (BinaryOp, &'a Expr<'a>, &'a Expr<'a>),
        passed: bool,
    ) -> TypeId {
        use BinaryOp::*;
        let is_constant = matches!(left.kind, ExprKind::Null | ExprKind::String(_) | ExprKind::Number(_));
        let (subject, value) = if is_constant { (right, left) } else { (left, right) };
        let passed = passed != matches!(op, NotEqual | StrictNotEqual);
        let other = self.type_of(value);
        let (subject, filter): (_, Filter<'_, 'a>) = match (op, subject.kind, value.kind) {
            (
                Equal | NotEqual | StrictEqual | StrictNotEqual,
                ExprKind::Unary(UnaryOp::Typeof, operand),
                ExprKind::String(kind),
            ) => (operand, &move |typer, ty, passed| typer.filter_typeof(ty, kind, passed)),
            (StrictEqual | StrictNotEqual, ..) => (subject, &|typer, ty, passed| typer.filter_equal(ty, other, passed)),
            (Equal | NotEqual, ..) if other.is_nullish() => (subject, &Self::filter_nullish),
            (Instanceof, ..) => (subject, &|typer, ty, passed| typer.filter_instanceof(ty, other, passed)),
            _ => return ty,
        };
        self.filter_subject(ty, name, subject, passed, filter)
    }

    /// Applies a test of the parameter itself, or of one of its properties.
    fn filter_subject(
        &mut self,
        ty: TypeId,
        name: &str,
        subject: &Expr<'a>,
        passed: bool,
        filter: Filter<'_, 'a>,
    ) -> TypeId {
        match subject.kind {
            ExprKind::Ident(text) if text == name => filter(self, ty, passed),
            ExprKind::Member(&Member {
                object: Expr { kind: ExprKind::Ident(text), .. },
                property: MemberProperty::Name(key),
                ..
            }) if text == name => self.filter_each(ty, &mut |typer, object| match typer
                .tested_property(object, PathName::Name(key.text))
            {
                Some(property) if filter(typer, property, passed) == TypeId::EMPTY => TypeId::EMPTY,
                _ => object,
            }),
            _ => ty,
        }
    }
}
