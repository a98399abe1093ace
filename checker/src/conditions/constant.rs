//! `constant-condition`: a test whose outcome is known.
//!
//! Types can be wrong about what is missing, as for an index out of range. So only the types that are most often
//! tested by mistake count (functions, promises and falsy values), and a property that is read never does.

use weir_syntax::Span;
use weir_syntax::ast::*;

use crate::types::{Literal, Ty, TypeId};
use crate::{Typer, errors};

#[derive(Clone, Copy)]
struct Outcome {
    is_truthy: bool,
    evidence: Evidence,
}

#[derive(Clone, Copy)]
enum Evidence {
    Syntax,
    Type(TypeId),
    EarlierTest,
}

impl<'a> Typer<'a> {
    pub(super) fn check_constant_condition(&mut self, test: &'a Expr<'a>) {
        if let Some(outcome) = self.outcome(test) {
            self.report_outcome(test.span, outcome);
        }
    }

    pub(super) fn check_constant_value(&mut self, span: Span, ty: TypeId) {
        if let Some(outcome) = self.outcome_by_type(ty) {
            self.report_outcome(span, outcome);
        }
    }

    fn report_outcome(&mut self, span: Span, outcome: Outcome) {
        let truth = if outcome.is_truthy { "truthy" } else { "falsy" };
        let message = match outcome.evidence {
            Evidence::Syntax => errors::constant_literal(truth),
            Evidence::EarlierTest => errors::constant_by_test(truth),
            Evidence::Type(ty) => {
                let cure = self.callable(ty).map(|_| errors::cure_call());
                let cure = cure.or_else(|| self.as_builtin(ty, "Promise").map(|_| errors::cure_await()));
                errors::constant_by_type(truth, ty).with_help(cure)
            }
        };
        self.report(span, message);
    }

    fn outcome(&mut self, test: &'a Expr<'a>) -> Option<Outcome> {
        use ExprKind::*;
        let by_syntax = |is_truthy| Some(Outcome { is_truthy, evidence: Evidence::Syntax });
        match test.kind {
            // `while (true)` and `if (0)` are written on purpose.
            Boolean(_) | Number(0.0 | 1.0) | BigInt("0" | "1") => None,
            Null | String("") | Unary(UnaryOp::Void, _) => by_syntax(false),
            Template(template) => by_syntax(!matches!(template.quasis, [TemplateText { cooked: Some(""), .. }])),
            Number(_) | BigInt(_) | String(_) | RegExp(_) | Array(_) | Object(_) | Function(_) | Class(_) | New(_)
            | Jsx(_) | Import(..) => by_syntax(true),
            Unary(UnaryOp::Not, operand) => self.outcome(operand).map(|it| Outcome { is_truthy: !it.is_truthy, ..it }),
            Unary(UnaryOp::Typeof, operand) => self.outcome(operand).and(by_syntax(true)),
            Unary(UnaryOp::Minus | UnaryOp::Plus, inner @ Expr { kind: Number(_) | BigInt(_), .. })
            | Assign(AssignOp::Assign, _, inner)
            | Sequence([.., inner]) => self.outcome(inner),
            Conditional(conditional) => {
                let (first, second) = (self.outcome(&conditional.consequent)?, self.outcome(&conditional.alternate)?);
                (first.is_truthy == second.is_truthy).then_some(first)
            }
            Member(_)
            | OptionalChain(Expr { kind: Member(_), .. })
            | Await(_)
            | Update { .. }
            | Assign(..)
            | Unary(..)
            | Binary(..)
            | Logical(..) => None,
            _ => {
                let ty = self.type_of(test);
                self.outcome_by_type(ty).or_else(|| self.outcome_by_earlier_test(test, ty))
            }
        }
    }

    fn outcome_by_type(&mut self, ty: TypeId) -> Option<Outcome> {
        let variants = self.concrete_variants(ty);
        let is_truthy = self.telling_truth(*variants.first()?)?;
        (variants[1..].iter().all(|&other| self.telling_truth(other) == Some(is_truthy)))
            .then_some(Outcome { is_truthy, evidence: Evidence::Type(ty) })
    }

    /// Whether every value of a type is truthy or every one falsy, for the types that are trusted to say so.
    fn telling_truth(&mut self, ty: TypeId) -> Option<bool> {
        match self.types.get(ty) {
            Ty::Null | Ty::Void => Some(false),
            Ty::Literal { value: Literal::Boolean(value), .. } => Some(value),
            Ty::Literal { value, .. } if !value.is_truthy() => Some(false),
            Ty::Function(_) => Some(true),
            Ty::Instance(class, _) if Some(class) == self.builtin_class("Promise") => Some(true),
            Ty::Intersection(parts) => parts.iter().find_map(|&part| Some(self.outcome_by_type(part)?.is_truthy)),
            _ => None,
        }
    }

    /// No type says "a string that is not empty", so the tests that the value has passed are asked.
    fn outcome_by_earlier_test(&mut self, test: &'a Expr<'a>, ty: TypeId) -> Option<Outcome> {
        let counts = |typer: &mut Self, variant| {
            variant == TypeId::STRING || variant == TypeId::NUMBER || typer.telling_truth(variant) == Some(true)
        };
        (self.has_passed_truth_test(test)
            && matches!(&self.concrete_variants(ty)[..], variants @ [_, ..] if variants.iter().all(|&it| counts(self, it))))
        .then_some(Outcome { is_truthy: true, evidence: Evidence::EarlierTest })
    }
}
