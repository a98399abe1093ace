//! Unary, binary and logical operators.

use smallvec::SmallVec;
use weir_syntax::Span;
use weir_syntax::ast::*;

use crate::types::{Literal, Ty, TypeId};
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    pub(super) fn unary(&mut self, op: UnaryOp, operand: &'a Expr<'a>) -> TypeId {
        if op == UnaryOp::Delete {
            return self.delete(operand);
        }
        let ty = self.type_of(operand);
        match op {
            UnaryOp::Not if matches!(operand.kind, ExprKind::Unary(UnaryOp::Not, _)) => TypeId::BOOLEAN,
            UnaryOp::Not => self.inverted(ty),
            UnaryOp::Typeof => TypeId::STRING,
            UnaryOp::Plus => self.map_variants(ty, |typer, variant| match typer.primitive_of(variant) {
                Some(TypeId::BIGINT) => typer.report(operand.span, errors::bigint_to_number()),
                _ => TypeId::NUMBER,
            }),
            UnaryOp::Minus => self.map_variants(ty, |typer, variant| typer.negated(operand.span, variant)),
            UnaryOp::BitNot => self.numeric(operand.span, ty),
            UnaryOp::Void | UnaryOp::Delete => TypeId::VOID,
        }
    }

    fn inverted(&mut self, ty: TypeId) -> TypeId {
        match [true, false].map(|passed| self.filter_truthy(ty, passed) == TypeId::EMPTY) {
            [never_truthy, never_falsy] if never_truthy != never_falsy => {
                self.types.literal(Literal::Boolean(never_truthy), true)
            }
            _ => TypeId::BOOLEAN,
        }
    }

    fn negated(&mut self, span: Span, ty: TypeId) -> TypeId {
        match self.head(ty) {
            Ty::Literal { value: Literal::Number(bits), fresh } => {
                self.types.literal(Literal::number(-f64::from_bits(bits)), fresh)
            }
            Ty::Literal { value: Literal::BigInt(digits), fresh } => {
                let digits = self.types.text(digits);
                let value =
                    self.types.bigint(&digits.strip_prefix('-').map_or_else(|| format!("-{digits}"), str::to_owned));
                self.types.literal(value, fresh)
            }
            _ => self.numeric(span, ty),
        }
    }

    /// `number` or `bigint`, for the one operand of an arithmetic operator.
    pub(super) fn numeric(&mut self, span: Span, ty: TypeId) -> TypeId {
        let kinds = self.operand_kinds(ty);
        match kinds.iter().find(|&&kind| !is_numeric(kind) && !kind.is_any()) {
            Some(&other) => self.report(span, errors::unsafe_arithmetic(other)),
            None => self.types.union(&kinds),
        }
    }

    /// The primitive type, or the `any`, that an expanded type is within.
    pub fn primitive_of(&mut self, ty: TypeId) -> Option<TypeId> {
        const PRIMITIVES: [TypeId; 4] = [TypeId::NUMBER, TypeId::STRING, TypeId::BIGINT, TypeId::BOOLEAN];
        match self.types.get(ty) {
            Ty::Any(_) | Ty::Number | Ty::String | Ty::BigInt | Ty::Boolean => Some(ty),
            Ty::Literal { value, .. } => Some(value.general()),
            Ty::Null | Ty::Void | Ty::Object { .. } | Ty::Instance(..) | Ty::Function(_) => None,
            _ => PRIMITIVES.into_iter().find(|&primitive| self.is_subtype(ty, primitive)),
        }
    }

    /// The primitives among a type's variants, and the first variant that is none.
    fn operand_kinds(&mut self, ty: TypeId) -> SmallVec<[TypeId; 4]> {
        let (mut kinds, mut other) = (SmallVec::new(), None);
        for variant in self.concrete_variants(ty) {
            match self.primitive_of(variant) {
                Some(kind) if !kinds.contains(&kind) => kinds.push(kind),
                Some(_) => {}
                None => other = other.or(Some(variant)),
            }
        }
        kinds.extend(other);
        kinds
    }

    pub(super) fn binary(
        &mut self,
        expr: &'a Expr<'a>,
        op: BinaryOp,
        left: &'a Expr<'a>,
        right: &'a Expr<'a>,
    ) -> TypeId {
        use BinaryOp::*;
        if let Equal | NotEqual | StrictEqual | StrictNotEqual | Less | LessEqual | Greater | GreaterEqual | In
        | Instanceof = op
        {
            if self.is_checking() {
                self.check_comparison(expr, op, left, right);
            }
            return TypeId::BOOLEAN;
        }
        let operands = [(left.span, self.type_of(left)), (right.span, self.type_of(right))];
        self.arithmetic(expr.span, op, operands)
    }

    /// Every kind of value on the left must go with every kind on the right.
    pub(super) fn arithmetic(&mut self, span: Span, op: BinaryOp, [left, right]: [(Span, TypeId); 2]) -> TypeId {
        let (lefts, rights) = (self.operand_kinds(left.1), self.operand_kinds(right.1));
        let mut results = SmallVec::<[TypeId; 4]>::new();
        for (a, b) in lefts.into_iter().flat_map(|a| rights.iter().map(move |&b| (a, b))) {
            results.push(match (op, a, b) {
                _ if a.is_any() => a,
                _ if b.is_any() => b,
                (BinaryOp::UnsignedShiftRight, TypeId::BIGINT, _) => {
                    return self.report(left.0, errors::bigint_unsigned_shift());
                }
                _ if a == b && is_numeric(a) => a,
                (BinaryOp::Add, TypeId::STRING, TypeId::STRING | TypeId::NUMBER)
                | (BinaryOp::Add, TypeId::NUMBER, TypeId::STRING) => TypeId::STRING,
                (BinaryOp::Add, ..) => return self.report(span, errors::unsafe_addition(a, b)),
                _ if !is_numeric(a) => return self.report(left.0, errors::unsafe_arithmetic(a)),
                _ if !is_numeric(b) => return self.report(right.0, errors::unsafe_arithmetic(b)),
                _ => return self.report(right.0, errors::mixed_arithmetic(a, b)),
            });
        }
        self.types.union(&results)
    }

    /// Checks a value that a template turns into a string.
    pub(super) fn check_coercion(&mut self, span: Span, ty: TypeId) {
        let is_printable = |kind: TypeId| is_numeric(kind) || kind == TypeId::STRING || kind.is_any();
        if let Some(kind) = self.operand_kinds(ty).into_iter().find(|&kind| !is_printable(kind)) {
            self.report(span, errors::not_coercible(kind));
        }
    }

    /// The left side where it decides, and the right side unless the left always does.
    pub(super) fn logical(&mut self, op: LogicalOp, left: TypeId, right: TypeId) -> TypeId {
        let [decides, defers] = [true, false].map(|decides| match op {
            LogicalOp::And => self.filter_truthy(left, !decides),
            LogicalOp::Or => self.filter_truthy(left, decides),
            LogicalOp::Coalesce => self.filter_nullish(left, !decides),
        });
        // An untyped value says nothing by its fallback.
        if defers == TypeId::EMPTY || (op != LogicalOp::And && self.resolve(left).is_any()) {
            return decides;
        }
        self.types.union(&[decides, right])
    }
}

fn is_numeric(kind: TypeId) -> bool {
    kind == TypeId::NUMBER || kind == TypeId::BIGINT
}
