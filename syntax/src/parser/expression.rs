//! Operators, from the comma down to the unary ones.

use super::Parser;
use super::context::Context;
use crate::ast::*;
use crate::lexer::Kind;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Precedence {
    Lowest,
    Coalesce,
    Or,
    And,
    BitOr,
    BitXor,
    BitAnd,
    Equality,
    Relation,
    Shift,
    Sum,
    Product,
    Exponent,
}

#[derive(Clone, Copy)]
enum Infix {
    Binary(BinaryOp),
    Logical(LogicalOp),
    Cast(CastKind),
}

#[inline]
fn infix(kind: Kind) -> Option<(Precedence, Infix)> {
    use Infix::{Binary, Cast, Logical};
    Some(match kind {
        Kind::Question2 => (Precedence::Coalesce, Logical(LogicalOp::Coalesce)),
        Kind::Pipe2 => (Precedence::Or, Logical(LogicalOp::Or)),
        Kind::Amp2 => (Precedence::And, Logical(LogicalOp::And)),
        Kind::Pipe => (Precedence::BitOr, Binary(BinaryOp::BitOr)),
        Kind::Caret => (Precedence::BitXor, Binary(BinaryOp::BitXor)),
        Kind::Amp => (Precedence::BitAnd, Binary(BinaryOp::BitAnd)),
        Kind::Eq2 => (Precedence::Equality, Binary(BinaryOp::Equal)),
        Kind::BangEq => (Precedence::Equality, Binary(BinaryOp::NotEqual)),
        Kind::Eq3 => (Precedence::Equality, Binary(BinaryOp::StrictEqual)),
        Kind::BangEq2 => (Precedence::Equality, Binary(BinaryOp::StrictNotEqual)),
        Kind::Less => (Precedence::Relation, Binary(BinaryOp::Less)),
        Kind::LessEq => (Precedence::Relation, Binary(BinaryOp::LessEqual)),
        Kind::Greater => (Precedence::Relation, Binary(BinaryOp::Greater)),
        Kind::GreaterEq => (Precedence::Relation, Binary(BinaryOp::GreaterEqual)),
        Kind::In => (Precedence::Relation, Binary(BinaryOp::In)),
        Kind::Instanceof => (Precedence::Relation, Binary(BinaryOp::Instanceof)),
        Kind::As => (Precedence::Relation, Cast(CastKind::As)),
        Kind::Satisfies => (Precedence::Relation, Cast(CastKind::Satisfies)),
        Kind::Less2 => (Precedence::Shift, Binary(BinaryOp::ShiftLeft)),
        Kind::Greater2 => (Precedence::Shift, Binary(BinaryOp::ShiftRight)),
        Kind::Greater3 => (Precedence::Shift, Binary(BinaryOp::UnsignedShiftRight)),
        Kind::Plus => (Precedence::Sum, Binary(BinaryOp::Add)),
        Kind::Minus => (Precedence::Sum, Binary(BinaryOp::Subtract)),
        Kind::Star => (Precedence::Product, Binary(BinaryOp::Multiply)),
        Kind::Slash => (Precedence::Product, Binary(BinaryOp::Divide)),
        Kind::Percent => (Precedence::Product, Binary(BinaryOp::Remainder)),
        Kind::Star2 => (Precedence::Exponent, Binary(BinaryOp::Exponent)),
        _ => return None,
    })
}

#[inline]
fn assign_op(kind: Kind) -> Option<AssignOp> {
    use AssignOp::{Assign, Binary, Logical};
    Some(match kind {
        Kind::Eq => Assign,
        Kind::PlusEq => Binary(BinaryOp::Add),
        Kind::MinusEq => Binary(BinaryOp::Subtract),
        Kind::StarEq => Binary(BinaryOp::Multiply),
        Kind::SlashEq => Binary(BinaryOp::Divide),
        Kind::PercentEq => Binary(BinaryOp::Remainder),
        Kind::Star2Eq => Binary(BinaryOp::Exponent),
        Kind::AmpEq => Binary(BinaryOp::BitAnd),
        Kind::PipeEq => Binary(BinaryOp::BitOr),
        Kind::CaretEq => Binary(BinaryOp::BitXor),
        Kind::Less2Eq => Binary(BinaryOp::ShiftLeft),
        Kind::Greater2Eq => Binary(BinaryOp::ShiftRight),
        Kind::Greater3Eq => Binary(BinaryOp::UnsignedShiftRight),
        Kind::Amp2Eq => Logical(LogicalOp::And),
        Kind::Pipe2Eq => Logical(LogicalOp::Or),
        Kind::Question2Eq => Logical(LogicalOp::Coalesce),
        _ => return None,
    })
}

fn is_private_member(expr: &Expr) -> bool {
    match expr.kind {
        ExprKind::Member(member) => matches!(member.property, MemberProperty::Private(_)),
        ExprKind::OptionalChain(chain) => is_private_member(chain),
        _ => false,
    }
}

impl<'a> Parser<'a> {
    pub(super) fn expression(&mut self) -> Expr<'a> {
        let start = self.start();
        let first = self.assignment();
        self.sequence_from(start, first, Self::assignment)
    }

    #[inline]
    pub(super) fn sequence_from(&mut self, start: u32, first: Expr<'a>, item: fn(&mut Self) -> Expr<'a>) -> Expr<'a> {
        if !self.at(Kind::Comma) {
            return first;
        }
        let items = self.separated(first, Kind::Comma, item);
        self.finish_expr(start, ExprKind::Sequence(items))
    }

    /// The parenthesised head of an `if`, a `while` and the like.
    pub(super) fn condition(&mut self) -> Expr<'a> {
        self.between(Kind::LParen, Kind::RParen, Self::expression)
    }

    /// Any expression but a sequence.
    pub(super) fn assignment(&mut self) -> Expr<'a> {
        self.nested(|p| {
            let start = p.start();
            match p.kind() {
                Kind::Yield if p.context.has(Context::GENERATOR) => return p.yield_expression(),
                Kind::LParen | Kind::Less | Kind::Async => {
                    if let Some(arrow) = p.arrow_if_any() {
                        return arrow;
                    }
                }
                _ => {}
            }
            let left = p.binary(Precedence::Lowest);
            match p.kind() {
                Kind::Question => p.conditional(start, left),
                Kind::Arrow => p.arrow_after(start, left),
                Kind::Halt => {
                    p.blame_furthest_failure(start);
                    left
                }
                kind => match assign_op(kind) {
                    Some(op) => p.assignment_to(start, left, op),
                    None => left,
                },
            }
        })
    }

    fn assignment_to(&mut self, start: u32, left: Expr<'a>, op: AssignOp) -> Expr<'a> {
        let target = self.pattern_from(&left);
        self.bump();
        let value = self.boxed(Self::assignment);
        self.finish_expr(start, ExprKind::Assign(op, self.alloc(target), value))
    }

    fn conditional(&mut self, start: u32, test: Expr<'a>) -> Expr<'a> {
        self.bump();
        let consequent =
            self.in_context(self.context.without(Context::NO_IN) | Context::BEFORE_COLON, Self::assignment);
        self.expect(Kind::Colon);
        let alternate = self.assignment();
        self.finish_expr(start, ExprKind::Conditional(self.alloc(Conditional { test, consequent, alternate })))
    }

    fn yield_expression(&mut self) -> Expr<'a> {
        let start = self.suspending_keyword();
        let delegate = self.on_same_line() && self.eat(Kind::Star);
        let has_argument = delegate || (self.on_same_line() && self.kind().starts_expression());
        let argument = has_argument.then(|| self.boxed(Self::assignment));
        self.finish_expr(start, ExprKind::Yield { delegate, argument })
    }

    /// Consumes `yield` or `await`, and gives its offset.
    fn suspending_keyword(&mut self) -> u32 {
        if self.context.has(Context::PARAMETERS) {
            self.error(self.token().span(), format!("{} cannot be used in parameters", self.kind().description()));
        }
        self.bump().start
    }

    /// An operand, and the operators after it that bind tighter than `floor`.
    fn binary(&mut self, floor: Precedence) -> Expr<'a> {
        let start = self.start();
        let mut left = if self.at(Kind::PrivateName) { self.private_in_operand(floor) } else { self.unary() };
        loop {
            if self.at(Kind::Greater) {
                self.lexer.rescan_greater();
            }
            let Some((precedence, operator)) = infix(self.kind()).filter(|it| it.0 > floor) else { return left };
            let kind = match operator {
                Infix::Binary(BinaryOp::In) if self.context.has(Context::NO_IN) => return left,
                Infix::Cast(_) if !self.on_same_line() => return left,
                Infix::Cast(kind) => self.cast(kind, left),
                Infix::Binary(BinaryOp::Exponent) => self.exponent(left),
                Infix::Binary(op) => ExprKind::Binary(op, self.alloc(left), self.right_operand(precedence)),
                Infix::Logical(op) => self.logical(op, left, precedence),
            };
            left = self.finish_expr(start, kind);
            self.add_chain_links(1);
        }
    }

    fn right_operand(&mut self, floor: Precedence) -> &'a Expr<'a> {
        self.bump();
        self.nested(|p| p.boxed(|p| p.binary(floor)))
    }

    fn private_in_operand(&mut self, floor: Precedence) -> Expr<'a> {
        if floor >= Precedence::Relation || self.peek().kind != Kind::In {
            return self.missing_expression();
        }
        let name = self.private_use();
        self.finish_expr(name.span.start, ExprKind::PrivateName(name.text))
    }

    fn cast(&mut self, kind: CastKind, value: Expr<'a>) -> ExprKind<'a> {
        self.bump();
        if kind == CastKind::As && self.eat(Kind::Const) {
            return ExprKind::AsConst(self.alloc(value));
        }
        ExprKind::Cast(kind, self.alloc(value), self.boxed(Self::ty))
    }

    fn exponent(&mut self, base: Expr<'a>) -> ExprKind<'a> {
        if !base.parenthesized && matches!(base.kind, ExprKind::Unary(..) | ExprKind::Await(_)) {
            self.error(base.span, "expected parentheses around a unary operation before `**`");
        }
        ExprKind::Binary(BinaryOp::Exponent, self.alloc(base), self.right_operand(Precedence::Product))
    }

    fn logical(&mut self, op: LogicalOp, left: Expr<'a>, precedence: Precedence) -> ExprKind<'a> {
        let (left, right) = (self.alloc(left), self.right_operand(precedence));
        for operand in [left, right] {
            if op == LogicalOp::Coalesce
                && !operand.parenthesized
                && matches!(operand.kind, ExprKind::Logical(LogicalOp::And | LogicalOp::Or, ..))
            {
                self.error(operand.span, "expected parentheses where `??` is mixed with `&&` or `||`");
            }
        }
        ExprKind::Logical(op, left, right)
    }

    #[inline]
    fn unary(&mut self) -> Expr<'a> {
        let op = match self.kind() {
            Kind::Minus => UnaryOp::Minus,
            Kind::Plus => UnaryOp::Plus,
            Kind::Bang => UnaryOp::Not,
            Kind::Tilde => UnaryOp::BitNot,
            Kind::Typeof => UnaryOp::Typeof,
            Kind::Void => UnaryOp::Void,
            Kind::Delete => UnaryOp::Delete,
            Kind::Plus2 | Kind::Minus2 => return self.update(self.start(), None),
            Kind::Await if self.await_is_operator() => return self.await_expression(),
            _ => {
                let start = self.start();
                let operand = self.chain();
                let is_update = matches!(self.kind(), Kind::Plus2 | Kind::Minus2) && self.on_same_line();
                return if is_update { self.update(start, Some(operand)) } else { operand };
            }
        };
        self.unary_operation(op)
    }

    fn operand(&mut self) -> &'a Expr<'a> {
        self.nested(|p| p.boxed(Self::unary))
    }

    fn unary_operation(&mut self, op: UnaryOp) -> Expr<'a> {
        let start = self.bump().start;
        let operand = self.operand();
        if op == UnaryOp::Delete && is_private_member(operand) {
            self.error(self.span_from(start), "a private member cannot be deleted");
        } else if op == UnaryOp::Delete && self.is_strict() && operand.as_ident().is_some() {
            self.error(self.span_from(start), "a variable cannot be deleted in strict code");
        }
        self.finish_expr(start, ExprKind::Unary(op, operand))
    }

    /// `++` or `--`, after `target` if that has been read.
    fn update(&mut self, start: u32, target: Option<Expr<'a>>) -> Expr<'a> {
        let op = if self.at(Kind::Plus2) { UpdateOp::Increment } else { UpdateOp::Decrement };
        self.bump();
        let prefix = target.is_none();
        let target = match target {
            Some(target) => self.alloc(target),
            None => self.operand(),
        };
        self.check_simple_target(target);
        self.finish_expr(start, ExprKind::Update { op, prefix, target })
    }

    /// Nothing says beforehand whether a file is a module, so at its top level the next token decides.
    pub(super) fn await_is_operator(&mut self) -> bool {
        if !self.context.has(Context::TOP_LEVEL) {
            return self.context.has(Context::ASYNC);
        }
        let [next, after] = self.peek_many();
        match next.kind {
            Kind::Of | Kind::As => after.starts_line || !after.kind.starts_expression(),
            Kind::LParen if after.kind == Kind::RParen => false,
            Kind::Plus | Kind::Minus | Kind::Plus2 | Kind::Minus2 | Kind::Slash | Kind::SlashEq | Kind::Less => {
                self.is_module
            }
            kind => kind.starts_expression() && (!next.starts_line || self.is_module),
        }
    }

    fn await_expression(&mut self) -> Expr<'a> {
        let start = self.suspending_keyword();
        let operand = self.operand();
        self.finish_expr(start, ExprKind::Await(operand))
    }
}
