//! Object, array and template literals, and `as const`.

use weir_syntax::ast::*;

use super::Precision;
use crate::operators::SpreadMode;
use crate::relation::Subject;
use crate::types::{Access, Atom, Indexer, Property, PropertyKind, ShapeBuilder, ShapeKind, Ty, TypeId};
use crate::{Typer, errors};

/// How a literal's parts get their types: for real, or as a sketch for a hint.
pub(crate) type PartTyper<'a> = fn(&mut Typer<'a>, &'a Expr<'a>) -> TypeId;

/// The dictionary that a literal's computed keys have made so far.
struct Computed {
    /// `None` in a sketch, which reports nothing.
    literal: Option<NodeId>,
    indexer: Option<Indexer>,
}

impl<'a> Typer<'a> {
    pub(super) fn literal_type(&mut self, expr: &'a Expr<'a>, precision: Precision) -> TypeId {
        let part: PartTyper<'a> = match precision {
            Precision::Const => Self::const_type,
            Precision::Kept => Self::type_of,
            Precision::Sketched => Self::sketch,
            Precision::Widened => Self::widened_type,
        };
        match expr.kind {
            ExprKind::Object(members) => self.object_literal(expr, members, precision, part),
            ExprKind::Array(elements) => self.array_literal(expr, elements, precision, part),
            _ => part(self, expr),
        }
    }

    pub fn widened_type(&mut self, expr: &'a Expr<'a>) -> TypeId {
        let ty = self.type_of(expr);
        self.types.widened(ty)
    }

    fn const_type(&mut self, expr: &'a Expr<'a>) -> TypeId {
        let ty = match expr.kind {
            ExprKind::Object(_) | ExprKind::Array(_) if self.is_checking() || self.has_signature(expr) => {
                self.memoized(expr.id, |typer| typer.literal_type(expr, Precision::Const))
            }
            _ => self.type_of(expr),
        };
        self.types.pinned(ty)
    }

    pub(super) fn as_const(&mut self, value: &'a Expr<'a>) -> TypeId {
        use ExprKind::*;
        let ty = if matches!(value.kind, Array([])) {
            self.memoized(value.id, |typer| typer.literal_type(value, Precision::Const))
        } else {
            self.const_type(value)
        };
        match value.kind {
            Boolean(_)
            | Number(_)
            | BigInt(_)
            | String(_)
            | RegExp(_)
            | Template(_)
            | Array(_)
            | Object(_)
            | Jsx(_)
            | Unary(UnaryOp::Minus, _) => ty,
            Ident(_) if matches!(self.head(ty), Ty::Literal { .. }) => ty,
            _ => self.report(value.span, errors::invalid_as_const()),
        }
    }

    /// `Object.freeze({…})`: read-only one level deep, with its literals kept.
    pub fn frozen_object(&mut self, literal: &'a Expr<'a>, members: &'a [ObjectMember<'a>]) -> TypeId {
        self.memoized(literal.id, |typer| {
            typer.object_literal(literal, members, Precision::Const, |typer, value| {
                let ty = typer.type_of(value);
                let ty = typer.types.pinned(ty);
                if matches!(value.kind, ExprKind::Object(_) | ExprKind::Array(_)) { typer.widen_deeply(ty) } else { ty }
            })
        })
    }

    pub(super) fn object_literal(
        &mut self,
        expr: &'a Expr<'a>,
        members: &'a [ObjectMember<'a>],
        precision: Precision,
        part: PartTyper<'a>,
    ) -> TypeId {
        let mut operands = Vec::new();
        let mut computed = Computed { literal: (precision != Precision::Sketched).then_some(expr.id), indexer: None };
        let mut run = ShapeBuilder::new(ShapeKind::Exact);
        for member in members {
            match &member.kind {
                ObjectMemberKind::Property {
                    key: Key { kind: KeyKind::Name("__proto__"), .. },
                    value,
                    shorthand: false,
                } => run.proto = Some(part(self, value)),
                ObjectMemberKind::Property { key, value, .. } => {
                    let (subject, value) = (Subject::Expr(value), part(self, value));
                    self.add_keyed(&mut run, &mut computed, (key, subject), |_, name| {
                        Property::field(name, Access::mutable(value))
                    });
                }
                // The rule on the tree alone refuses these.
                ObjectMemberKind::Method {
                    key: Key { kind: KeyKind::Computed(_), .. },
                    kind: MethodKind::Getter | MethodKind::Setter,
                    ..
                } => {}
                ObjectMemberKind::Method { key, kind, function } => {
                    let subject = Subject::Function(function);
                    let function = if precision == Precision::Sketched {
                        self.sketch_function(function)
                    } else {
                        self.function_type(function)
                    };
                    self.add_keyed(&mut run, &mut computed, (key, subject), |typer, name| {
                        typer.method_property(name, *kind, function, PropertyKind::Method)
                    });
                }
                ObjectMemberKind::Spread(value) => {
                    let before = std::mem::replace(&mut run, ShapeBuilder::new(ShapeKind::Exact));
                    operands.extend((!before.is_empty()).then(|| self.types.object(&before)));
                    operands.push(if precision == Precision::Widened {
                        self.type_of(value)
                    } else {
                        part(self, value)
                    });
                }
            }
        }
        if precision != Precision::Sketched {
            self.check_union_spreads(members.iter().filter_map(|member| match &member.kind {
                ObjectMemberKind::Spread(value) => Some(value),
                _ => None,
            }));
        }
        let object = if operands.is_empty() {
            self.types.fresh_object(&run)
        } else {
            operands.extend((!run.is_empty()).then(|| self.types.object(&run)));
            self.spread(&operands, SpreadMode::Value).unwrap_or_else(|problem| match precision {
                Precision::Sketched => TypeId::PLACEHOLDER,
                _ => {
                    let place = self.spread_of_no_object(members).unwrap_or(expr.span);
                    self.report(place, *problem)
                }
            })
        };
        let object = computed.indexer.map_or(object, |indexer| self.with_indexer(object, indexer));
        if precision != Precision::Const {
            return object;
        }
        let readonly = self.types.operator(crate::operators::Operator::Readonly, &[object]);
        self.resolve(readonly)
    }

    fn spread_of_no_object(&mut self, members: &'a [ObjectMember<'a>]) -> Option<weir_syntax::Span> {
        members.iter().find_map(|member| {
            let ObjectMemberKind::Spread(value) = &member.kind else { return None };
            let ty = self.type_of(value);
            let mut variants = self.concrete_variants(ty).into_iter();
            variants
                .any(|it| self.element_type(it).is_some() || matches!(it, TypeId::STRING | TypeId::NUMBER))
                .then_some(value.span)
        })
    }

    /// A literal's computed keys, added to whatever its other members make.
    fn with_indexer(&mut self, object: TypeId, computed: Indexer) -> TypeId {
        self.filter_each(object, &mut |typer, object| {
            let Ty::Object { shape, .. } = typer.types.get(object) else { return object };
            let mut extended = ShapeBuilder::from_shape(shape, Some);
            extended.indexer = Some(shape.indexer.map_or(computed, |spread| Indexer {
                key: typer.types.union(&[spread.key, computed.key]),
                access: Access::mutable(typer.types.union(&[spread.access.ty(), computed.access.ty()])),
            }));
            typer.types.fresh_object(&extended)
        })
    }

    /// Flow refuses a literal that spreads two choices, since their cases multiply.
    pub fn check_union_spreads(&mut self, spreads: impl DoubleEndedIterator<Item = &'a Expr<'a>>) {
        let mut choices = spreads.rev().filter_map(|value| {
            let ty = self.type_of(value);
            let variants = self.variants(ty);
            let is_choice = matches!(value.kind, ExprKind::Conditional(_) | ExprKind::Logical(LogicalOp::And, ..));
            let count = variants.iter().filter(|variant| is_choice || !variant.is_nullish()).count();
            (count > 1 && !variants.iter().any(|variant| variant.is_any())).then_some(value.span)
        });
        if let (Some(last), Some(previous)) = (choices.next(), choices.next()) {
            self.report(
                previous,
                errors::two_union_spreads().with_label(self.location(last), errors::other_union_spread()),
            );
        }
    }

    /// Adds a property under its name, or as the indexer if its key is not one literal.
    fn add_keyed(
        &mut self,
        object: &mut ShapeBuilder,
        so_far: &mut Computed,
        (key, value): (&'a Key<'a>, Subject<'a>),
        property: impl FnOnce(&mut Self, Atom) -> Property,
    ) {
        let name = self.key_name(key);
        let property = property(self, name.unwrap_or(Atom::EMPTY));
        let (None, KeyKind::Computed(computed)) = (name, key.kind) else {
            return if name.is_some() {
                object.insert(property)
            } else {
                _ = self.report(key.span, errors::illegal_key())
            };
        };
        let key_type = self.type_of(computed);
        if !self.is_key_type(key_type) || matches!(self.head(key_type), Ty::Literal { .. }) {
            self.report(computed.span, errors::invalid_key_type(key_type));
        } else if !self.resolve(key_type).is_any() {
            // Flow looks for a real overlap only where the key has a prefix or a suffix.
            let is_patterned = matches!(self.head(key_type), Ty::Patterned { .. });
            if let Some(named) =
                object.properties().iter().find(|it| !is_patterned || self.name_fits(it.name, key_type))
            {
                self.report(computed.span, errors::computed_key_may_overwrite(key_type, named.name));
                return;
            }
            let added = Indexer { key: key_type, access: Access::mutable(property.access.ty()) };
            so_far.indexer = Some(match so_far.indexer {
                None => added,
                Some(earlier) => self.joined_indexer(so_far.literal, earlier, added, [Subject::Expr(computed), value]),
            });
        }
    }

    /// The first computed key makes the literal a dictionary. Unless a hint says what that holds, the others must fit it.
    fn joined_indexer(
        &mut self,
        literal: Option<NodeId>,
        earlier: Indexer,
        added: Indexer,
        [key, value]: [Subject<'a>; 2],
    ) -> Indexer {
        let is_hinted = literal
            .is_none_or(|literal| self.hint(literal).is_some_and(|hint| self.property_hint(hint, None).is_some()));
        if is_hinted {
            let access = Access::mutable(self.types.union(&[earlier.access.ty(), added.access.ty()]));
            return Indexer { key: self.types.union(&[earlier.key, added.key]), access };
        }
        let (found, wanted) = (self.types.refreshed(added.access.ty()), self.widen_deeply(earlier.access.ty()));
        self.expect(value, found, wanted, |_| errors::attempt_computed());
        self.expect(key, added.key, earlier.key, |_| errors::attempt_computed());
        earlier
    }

    pub(super) fn array_literal(
        &mut self,
        expr: &'a Expr<'a>,
        elements: &'a [ArrayElement<'a>],
        precision: Precision,
        part: PartTyper<'a>,
    ) -> TypeId {
        let (mut items, mut is_counted, mut is_inexact) = (Vec::with_capacity(elements.len()), true, false);
        let mut untyped = None;
        for element in elements {
            if is_inexact && precision != Precision::Sketched {
                self.report(expr.span, errors::element_after_inexact_spread());
            }
            match element {
                ArrayElement::Hole(_) => items.push(TypeId::VOID),
                ArrayElement::Item(Argument { spread: None, value }) => items.push(part(self, value)),
                ArrayElement::Item(Argument { value, .. }) if precision == Precision::Sketched => {
                    let spread = part(self, value);
                    items.push(self.iterated_type(spread, false).unwrap_or(TypeId::PLACEHOLDER));
                    is_counted = false;
                }
                ArrayElement::Item(Argument { value, .. }) => match self.spread_items(value) {
                    Ok(tuple) => {
                        items.extend(tuple.elements.iter().map(|element| element.access.ty()));
                        is_inexact = tuple.inexact;
                    }
                    Err(element) => {
                        let spread = self.type_of(value);
                        if self.resolve(spread).is_any() {
                            untyped = Some(spread);
                        }
                        items.push(element);
                        is_counted = false;
                    }
                },
            }
        }
        if let Some(any) = untyped {
            return any;
        }
        if is_counted && (precision == Precision::Const || is_inexact) {
            let access = if precision == Precision::Const { Access::readonly } else { Access::mutable };
            let elements: Vec<_> = items.into_iter().map(|item| Property::field(Atom::EMPTY, access(item))).collect();
            return self.types.tuple(&elements, is_inexact);
        }
        let element = match precision {
            _ if !elements.is_empty() => self.types.union(&items),
            Precision::Sketched => TypeId::PLACEHOLDER,
            _ => self
                .element_hint(expr.id, None)
                .filter(|&hint| !self.types.has(hint, crate::types::Contents::PLACEHOLDER))
                .unwrap_or(TypeId::EMPTY),
        };
        if precision == Precision::Const {
            return self.types.readonly_array(element);
        }
        let array = self.types.intern(Ty::ArrayLiteral {
            items: is_counted.then(|| self.types.slice(&items)),
            element,
            fresh: true,
        });
        // A copy of a generic array passes for one.
        match elements.first() {
            Some(ArrayElement::Item(Argument { spread: Some(_), value }))
                if precision != Precision::Sketched && elements.len() == 1 =>
            {
                let copied = self.type_of(value);
                self.keep_generic(copied, array)
            }
            _ => array,
        }
    }

    /// The items that spreading a value gives, if their number is known; else the type of them all.
    pub fn spread_items(&mut self, value: &'a Expr<'a>) -> Result<crate::types::Tuple<'a>, TypeId> {
        let ty = self.type_of(value);
        let is_counted = |tuple: &crate::types::Tuple| tuple.required() == tuple.elements.len();
        match self.concrete_variants(ty)[..] {
            [only] if let Some(tuple) = self.as_tuple(only).filter(is_counted) => Ok(tuple),
            _ if self.options.babel_loose_array_spread && !self.is_any_array(ty) => {
                Err(self.report(value.span, errors::loose_spread_of_non_array(ty)))
            }
            _ => Err(self.iterate(value.span, ty, false)),
        }
    }

    fn is_any_array(&mut self, ty: TypeId) -> bool {
        let array = self.types.readonly_array(TypeId::UNKNOWN);
        self.is_subtype(ty, array)
    }

    pub(super) fn template(&mut self, template: &'a Template<'a>) -> TypeId {
        if let [TemplateText { cooked: Some(text), .. }] = template.quasis {
            return self.string_value(text);
        }
        for part in template.expressions.iter().filter(|_| self.is_checking()).collect::<Vec<_>>() {
            let ty = self.type_of(part);
            self.check_coercion(part.span, ty);
        }
        TypeId::STRING
    }
}
