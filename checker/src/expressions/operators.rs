//! Unary, binary and logical operators.

use weir_syntax::Span;
use weir_syntax::ast::*;

use crate::types::{Literal, Ty, TypeId};
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    pub(super) fn unary(&mut self, op: UnaryOp, operand: &'a Expr<'a>) -> TypeId {
        match op {
            UnaryOp::Not => {
                self.condition(operand);
                TypeId::BOOLEAN
            }
            UnaryOp::Delete => self.delete(operand),
            UnaryOp::Typeof | UnaryOp::Void => {
                self.type_of(operand);
                if op == UnaryOp::Void { TypeId::VOID } else { TypeId::STRING }
            }
            UnaryOp::Plus => {
                self.type_of(operand);
                TypeId::NUMBER
            }
            UnaryOp::Minus | UnaryOp::BitNot => {
                let ty = self.type_of(operand);
                match (op, self.head(ty), operand.kind) {
                    (UnaryOp::Minus, Ty::Literal { value: Literal::Number(bits), fresh }, _) => {
                        self.types.literal(Literal::number(-f64::from_bits(bits)), fresh)
                    }
                    (UnaryOp::Minus, _, ExprKind::BigInt(source)) => {
                        let value = self.types.bigint(&format!("-{source}"));
                        self.types.literal(value, true)
                    }
                    _ => self.numeric(operand.span, ty),
                }
            }
        }
    }

    /// `number` or `bigint`, for an operand of arithmetic.
    pub(super) fn numeric(&mut self, span: Span, ty: TypeId) -> TypeId {
        let mut kinds = Vec::new();
        for variant in self.concrete_variants(ty) {
            match self.primitive_of(variant) {
                Some(kind) if kind == TypeId::NUMBER || kind == TypeId::BIGINT || kind.is_any() => kinds.push(kind),
                _ => return self.report(span, errors::unsafe_arithmetic(variant)),
            }
        }
        self.types.union(&kinds)
    }

    /// The primitive type, or the `any`, that an expanded type is within.
    pub fn primitive_of(&mut self, ty: TypeId) -> Option<TypeId> {
        match self.types.get(ty) {
            Ty::Any(_) => Some(ty),
            _ => [TypeId::NUMBER, TypeId::STRING, TypeId::BIGINT, TypeId::BOOLEAN]
                .into_iter()
                .find(|&primitive| self.is_subtype(ty, primitive)),
        }
    }

    pub(super) fn binary(
        &mut self,
        expr: &'a Expr<'a>,
        op: BinaryOp,
        left: &'a Expr<'a>,
        right: &'a Expr<'a>,
    ) -> TypeId {
        use BinaryOp::*;
        let operands = [(left.span, self.type_of(left)), (right.span, self.type_of(right))];
        match op {
            Equal | NotEqual | StrictEqual | StrictNotEqual | Less | LessEqual | Greater | GreaterEqual | In
            | Instanceof => TypeId::BOOLEAN,
            _ => self.arithmetic(expr.span, op, operands),
        }
    }

    pub(super) fn arithmetic(&mut self, span: Span, op: BinaryOp, [left, right]: [(Span, TypeId); 2]) -> TypeId {
        if op == BinaryOp::Add {
            return self.addition(span, left.1, right.1);
        }
        let (a, b) = (self.numeric(left.0, left.1), self.numeric(right.0, right.1));
        match (a, b) {
            _ if a == b => a,
            (TypeId::EMPTY, other) | (other, TypeId::EMPTY) => other,
            _ if a.is_any() || b.is_any() => {
                if a.is_any() {
                    a
                } else {
                    b
                }
            }
            _ => self.report(span, errors::mixed_arithmetic(a, b)),
        }
    }

    fn addition(&mut self, span: Span, left: TypeId, right: TypeId) -> TypeId {
        let mut kinds = |ty| {
            let mut kinds: Vec<_> =
                self.concrete_variants(ty).into_iter().map(|it| self.primitive_of(it).unwrap_or(it)).collect();
            kinds.dedup();
            kinds
        };
        let (lefts, rights, mut sums) = (kinds(left), kinds(right), Vec::new());
        for (a, b) in lefts.into_iter().flat_map(|a| rights.iter().map(move |&b| (a, b))) {
            sums.push(match (a, b) {
                _ if a.is_any() => a,
                _ if b.is_any() => b,
                (TypeId::NUMBER, TypeId::NUMBER) | (TypeId::BIGINT, TypeId::BIGINT) => a,
                (TypeId::STRING, TypeId::STRING | TypeId::NUMBER) | (TypeId::NUMBER, TypeId::STRING) => TypeId::STRING,
                _ => return self.report(span, errors::unsafe_addition(a, b)),
            });
        }
        self.types.union(&sums)
    }

    /// Checks a value that a template turns into a string.
    pub(super) fn check_coercion(&mut self, span: Span, ty: TypeId) {
        let is_printable = |typer: &mut Self, variant| {
            typer.primitive_of(variant).is_some_and(|it| it != TypeId::BOOLEAN && it != TypeId::BIGINT)
        };
        if let Some(variant) = self.concrete_variants(ty).into_iter().find(|&variant| !is_printable(self, variant)) {
            self.report(span, errors::not_coercible(variant));
        }
    }

    /// The left side where it decides, and the right side unless the left always does.
    pub(super) fn logical(&mut self, op: LogicalOp, left: TypeId, right: TypeId) -> TypeId {
        let [decides, defers] = [true, false].map(|decides| match op {
            LogicalOp::And => self.filter_truthy(left, !decides),
            LogicalOp::Or => self.filter_truthy(left, decides),
            LogicalOp::Coalesce => self.filter_nullish(left, !decides),
        });
        if defers == TypeId::EMPTY { decides } else { self.types.union(&[decides, right]) }
    }
}
