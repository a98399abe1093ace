//! What equality, ordering, `in` and `instanceof` ask of their operands.

use smallvec::SmallVec;
use weir_syntax::Span;
use weir_syntax::ast::*;

use crate::calls::string_literal;
use crate::errors::Message;
use crate::types::{Ty, TypeId};
use crate::{Typer, errors};

const TYPEOF_NAMES: [&str; 8] = ["bigint", "boolean", "function", "number", "object", "string", "symbol", "undefined"];

/// What `==` makes of a type. It converts nothing between two values of one kind.
#[derive(Clone, Copy, PartialEq, Eq)]
enum LooseKind {
    /// Goes with everything.
    Open,
    Primitive(TypeId),
    Reference,
    /// Goes with nothing: enums are compared with `===`.
    Enum,
}

impl<'a> Typer<'a> {
    pub fn check_comparison(&mut self, expr: &Expr, op: BinaryOp, left: &'a Expr<'a>, right: &'a Expr<'a>) {
        let is_strict = matches!(op, BinaryOp::StrictEqual | BinaryOp::StrictNotEqual);
        if is_strict && (self.check_test_in_run(left, right) || self.check_test_in_run(right, left)) {
            return;
        }
        let (a, b) = (self.type_of(left), self.type_of(right));
        match op {
            _ if is_strict => self.check_strict_equality(expr.span, a, b),
            BinaryOp::Equal | BinaryOp::NotEqual => self.check_loose_equality(expr.span, a, b),
            BinaryOp::In => {
                self.check_in_key(left.span, a);
                self.check_object_operand(right.span, "in", b);
            }
            BinaryOp::Instanceof => self.check_object_operand(right.span, "instanceof", b),
            _ => self.check_ordering(expr.span, a, b),
        }
    }

    pub(super) fn check_strict_equality(&mut self, span: Span, left: TypeId, right: TypeId) {
        if let Some(problem) = self.strict_equality_problem(left, right) {
            self.report(span, problem.formerly(&["incompatible-type"]));
        }
    }

    /// One side, apart from its `null` and `undefined`, must be within the other.
    fn strict_equality_problem(&mut self, left: TypeId, right: TypeId) -> Option<Message<'a>> {
        let (a, b) = (self.compared_type(left), self.compared_type(right));
        match (self.resolve(a), self.resolve(b)) {
            (a, b) if a == b || a.is_any() || b.is_any() => None,
            (TypeId::VOID, _) | (_, TypeId::VOID) => None,
            (TypeId::EMPTY, _) => Some(errors::comparison_with_empty(right)),
            (_, TypeId::EMPTY) => Some(errors::comparison_with_empty(left)),
            (TypeId::NULL, _) => self.null_comparison_problem(right),
            (_, TypeId::NULL) => self.null_comparison_problem(left),
            _ => {
                // The smaller side is the one that usually fits, and the cheaper one to try.
                let (small, large) = if self.variants(a).len() <= self.variants(b).len() { (a, b) } else { (b, a) };
                let is_within = |typer: &mut Self, inner, outer| {
                    typer
                        .variants(inner)
                        .into_iter()
                        .all(|it| typer.resolve(it).is_nullish() || typer.is_subtype(it, outer))
                };
                (!is_within(self, small, large) && !is_within(self, large, small))
                    .then(|| errors::unrelated_comparison(left, right))
            }
        }
    }

    /// A type with its literals taken as they are, and its type parameters as their bounds.
    fn compared_type(&mut self, ty: TypeId) -> TypeId {
        if let Some(&known) = self.check.compared_types.get(&ty) {
            return known;
        }
        let bounded = self.map_variants(ty, |typer, variant| match typer.head(variant) {
            Ty::Narrowed(base, _) if matches!(typer.types.get(base), Ty::Opaque(..)) => base,
            Ty::Param(_) | Ty::Narrowed(..) => {
                let bounds = typer.concrete_variants(variant);
                typer.types.union(&bounds)
            }
            _ => variant,
        });
        let compared = match self.variants(bounded)[..] {
            [] => TypeId::EMPTY,
            [only] => self.types.pinned(only),
            _ => self.types.pinned(bounded),
        };
        self.check.compared_types.insert(ty, compared);
        compared
    }

    fn null_comparison_problem(&mut self, other: TypeId) -> Option<Message<'a>> {
        let is_hidden = matches!(self.head(other), Ty::Opaque(..)) && self.upper_bound(other) == Some(TypeId::UNKNOWN);
        let is_bounded_by_null =
            |typer: &mut Self| typer.concrete_variants(other).iter().any(|&it| it == TypeId::NULL || it.is_any());
        (!is_hidden && !self.is_subtype(TypeId::NULL, other) && !is_bounded_by_null(self))
            .then(|| errors::comparison_with_null(other))
    }

    /// The first variant of each kind, so that two large unions make few pairs.
    fn variants_by<Kind: PartialEq>(
        &mut self,
        ty: TypeId,
        kind_of: fn(&mut Self, TypeId) -> Kind,
    ) -> SmallVec<[(Kind, TypeId); 2]> {
        let mut kinds = SmallVec::<[(Kind, TypeId); 2]>::new();
        for variant in self.concrete_variants(ty) {
            let kind = kind_of(self, variant);
            if kinds.iter().all(|known| known.0 != kind) {
                kinds.push((kind, variant));
            }
        }
        kinds
    }

    fn check_loose_equality(&mut self, span: Span, left: TypeId, right: TypeId) {
        if left.is_nullish() || right.is_nullish() {
            return;
        }
        let (lefts, rights) = (self.variants_by(left, Self::loose_kind), self.variants_by(right, Self::loose_kind));
        let clash = lefts.iter().flat_map(|a| rights.iter().map(move |b| (a, b))).find(|((a, _), (b, _))| {
            *a != LooseKind::Open && *b != LooseKind::Open && (a != b || *a == LooseKind::Enum)
        });
        if let Some((&(_, a), &(_, b))) = clash {
            self.report(span, errors::coercing_comparison(a, b));
        }
    }

    fn loose_kind(&mut self, ty: TypeId) -> LooseKind {
        match self.types.get(ty) {
            Ty::Any(_) | Ty::Unknown(_) | Ty::Null | Ty::Void => LooseKind::Open,
            Ty::Symbol => LooseKind::Primitive(ty),
            _ if self.is_enum_or_member(ty) => LooseKind::Enum,
            _ => self.primitive_of(ty).map_or(LooseKind::Reference, LooseKind::Primitive),
        }
    }

    fn check_ordering(&mut self, span: Span, left: TypeId, right: TypeId) {
        let (lefts, rights) = (self.variants_by(left, Self::ordered_kind), self.variants_by(right, Self::ordered_kind));
        let clash = lefts.iter().flat_map(|a| rights.iter().map(move |b| (a, b))).find(|((a, _), (b, _))| {
            !a.is_some_and(TypeId::is_any) && !b.is_some_and(TypeId::is_any) && (a != b || a.is_none())
        });
        if let Some((&(_, a), &(_, b))) = clash {
            let is_intersection = matches!(self.types.get(a), Ty::Intersection(_));
            self.report(
                span,
                if is_intersection { errors::unordered_intersection(a, b) } else { errors::unordered(a, b) },
            );
        }
    }

    /// The type among whose values this one has an order.
    fn ordered_kind(&mut self, ty: TypeId) -> Option<TypeId> {
        match self.primitive_of(ty) {
            Some(TypeId::BOOLEAN) => None,
            None => self.as_builtin(ty, "Date").map(|_| self.builtin_type("Date", &[])),
            primitive => primitive,
        }
    }

    fn check_in_key(&mut self, span: Span, key: TypeId) {
        let keys = self.types.union(&[TypeId::STRING, TypeId::NUMBER, TypeId::SYMBOL]);
        if let Some(variant) = self.concrete_variants(key).into_iter().find(|&it| !self.is_subtype(it, keys)) {
            self.report(span, errors::invalid_in_key(variant));
        }
    }

    fn check_object_operand(&mut self, span: Span, operator: &'static str, ty: TypeId) {
        let is_object = |typer: &mut Self, variant: TypeId| match typer.typeof_name(variant) {
            Some(name) => {
                matches!(name, "object" | "function") && variant != TypeId::NULL && !typer.is_enum_or_member(variant)
            }
            None => !matches!(typer.types.get(variant), Ty::Unknown(_)),
        };
        if let Some(variant) = self.concrete_variants(ty).into_iter().find(|&variant| !is_object(self, variant)) {
            self.report(span, errors::operand_not_object(operator, variant));
        }
    }

    /// Checks the strings that a condition compares `typeof` with.
    pub(super) fn check_typeof_names(&mut self, test: &'a Expr<'a>) {
        use BinaryOp::*;
        match test.kind {
            ExprKind::Unary(UnaryOp::Not, inner) | ExprKind::Logical(_, _, inner) => self.check_typeof_names(inner),
            ExprKind::Binary(Equal | NotEqual | StrictEqual | StrictNotEqual, left, right) => {
                self.check_typeof_name(left, right);
                self.check_typeof_name(right, left);
            }
            _ => {}
        }
    }

    pub(super) fn check_typeof_name(&mut self, subject: &Expr, value: &Expr<'a>) {
        if let (ExprKind::Unary(UnaryOp::Typeof, _), Some(name)) = (subject.kind, string_literal(value))
            && !TYPEOF_NAMES.contains(&name.value)
        {
            let cure = errors::suggestion(name.value, TYPEOF_NAMES);
            self.report(name.span, errors::illegal_typeof(name.value).with_help(cure));
        }
    }
}
