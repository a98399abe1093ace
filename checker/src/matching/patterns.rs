//! Taking the values that a pattern matches out of a set.

use weir_syntax::Span;
use weir_syntax::ast::*;

use super::space::{Case, Compound, Form, Leaf, Slot, Space};
use crate::binder::{Declaration, PatternSource, SymbolId, VariableKind};
use crate::types::{Atom, PropertyKind, Ty, TypeId};
use crate::{Typer, errors};

/// What patterns have matched so far. A part's entries are taken back if its whole pattern fails.
#[derive(Default)]
pub(super) struct Takings {
    pub used: Vec<NodeId>,
    pub bindings: Vec<(SymbolId, TypeId)>,
    /// The object patterns without `...` that leave out a property, each with such an object.
    pub unfinished: Vec<(Span, TypeId)>,
}

impl Takings {
    fn mark(&self) -> [usize; 3] {
        [self.used.len(), self.bindings.len(), self.unfinished.len()]
    }

    fn undo(&mut self, [used, bindings, unfinished]: [usize; 3]) {
        self.used.truncate(used);
        self.bindings.truncate(bindings);
        self.unfinished.truncate(unfinished);
    }
}

/// The patterns directly inside one.
pub(super) fn parts<'a>(pattern: &MatchPattern<'a>) -> impl Iterator<Item = &'a MatchPattern<'a>> + use<'a> {
    let (list, properties): (&[_], &[_]) = match pattern.kind {
        MatchPatternKind::Array(list, _) | MatchPatternKind::Or(list) => (list, &[]),
        MatchPatternKind::As(inner, _) => (std::slice::from_ref(inner), &[]),
        MatchPatternKind::Object(object) | MatchPatternKind::Instance(_, object) => (&[], object.properties),
        _ => (&[], &[]),
    };
    list.iter().chain(properties.iter().map(|property| &property.pattern))
}

impl<'a> Typer<'a> {
    /// Types a pattern's values and classes. False if it is so malformed that coverage would only add noise.
    pub(super) fn check_pattern(&mut self, pattern: &'a MatchPattern<'a>, in_alternative: bool) -> bool {
        let is_wellformed = match pattern.kind {
            MatchPatternKind::Value(value) => self.check_pattern_value(value),
            MatchPatternKind::Binding(_) | MatchPatternKind::As(..) => !in_alternative,
            MatchPatternKind::Array(_, rest) => !in_alternative || rest.is_none_or(|it| it.binding.is_none()),
            MatchPatternKind::Instance(class, object) => {
                if self.pattern_class(class).is_none() {
                    self.report(class.span, errors::match_invalid_class());
                }
                self.has_plain_keys(object)
            }
            MatchPatternKind::Object(object) => self.has_plain_keys(object),
            MatchPatternKind::Wildcard | MatchPatternKind::Or(_) => true,
        };
        let in_alternative = in_alternative || matches!(pattern.kind, MatchPatternKind::Or(_));
        let parts = parts(pattern).filter(|part| !is_bare(pattern, part));
        parts.fold(is_wellformed, |so_far, part| self.check_pattern(part, in_alternative) && so_far)
    }

    fn has_plain_keys(&mut self, object: &'a MatchObject<'a>) -> bool {
        let names = self.pattern_keys(object);
        let distinct: rustc_hash::FxHashSet<_> = names.iter().collect();
        distinct.len() == names.len() && !object.properties.iter().any(is_bare_name)
    }

    fn pattern_keys(&mut self, object: &'a MatchObject<'a>) -> Vec<Atom> {
        object.properties.iter().filter_map(|property| self.key_name(&property.key)).collect()
    }

    fn check_pattern_value(&mut self, value: &'a Expr<'a>) -> bool {
        if let ExprKind::Unary(op, operand) = value.kind {
            return !matches!((op, operand.kind), (_, ExprKind::Number(0.0)) | (UnaryOp::Plus, ExprKind::BigInt(_)));
        }
        let ty = self.type_of(value);
        match self.head(ty) {
            _ if self.pattern_leaf(value).is_some() || self.bindings().is_global(value, "NaN") => true,
            Ty::Any(_) | Ty::Enum(_) => false,
            _ => {
                self.report(value.span, errors::match_invalid_value(ty));
                true
            }
        }
    }

    /// The one value that a pattern names, and its type.
    fn pattern_leaf(&mut self, value: &'a Expr<'a>) -> Option<(Leaf, TypeId)> {
        let ty = match value.kind {
            ExprKind::Unary(UnaryOp::Plus, operand) => self.type_of(operand),
            _ => self.type_of(value),
        };
        let [head] = self.concrete_variants(ty)[..] else { return None };
        match self.types.get(head) {
            Ty::Enum(decl) => Some((Leaf::Member(decl, self.enum_member_index(decl, self.member_name(value)?)?), head)),
            _ => Some((self.leaf_of(head)?, head)),
        }
    }

    /// The `B` of `E.B`, also through a constant that holds it.
    fn member_name(&self, value: &'a Expr<'a>) -> Option<&'a str> {
        let named = |value: &Expr<'a>| match value.kind {
            ExprKind::Member(Member { property: MemberProperty::Name(name), .. }) => Some(name.text),
            _ => None,
        };
        let bindings = self.bindings();
        let Some(name) = value.as_ident() else { return named(value) };
        let Declaration::Variable(VariableKind::Const, own) = bindings.symbol(bindings.symbol_at(name.id)?).declaration
        else {
            return None;
        };
        match bindings.pattern(own).source {
            PatternSource::Value(value) => named(value),
            PatternSource::Property(_, Key { kind: KeyKind::Name(name), .. }) => Some(name),
            _ => None,
        }
    }

    /// The instances of the one class that an instance pattern names.
    fn pattern_class(&mut self, class: &'a Expr<'a>) -> Option<TypeId> {
        let ty = self.type_of(class);
        let [class] = self.concrete_variants(ty)[..] else { return None };
        self.instance_of_class(class).or((class.is_any() && class != TypeId::ERROR).then_some(class))
    }

    /// Removes from `space` what the pattern is sure to match, and gives what it may match.
    pub(super) fn take(&mut self, space: &mut Space, pattern: &'a MatchPattern<'a>, takings: &mut Takings) -> Space {
        let mut is_unjudged = false;
        let taken = match pattern.kind {
            MatchPatternKind::Wildcard | MatchPatternKind::Binding(_) => std::mem::take(space),
            MatchPatternKind::As(inner, _) => self.take(space, inner, takings),
            MatchPatternKind::Or(options) => options.iter().flat_map(|it| self.take(space, it, takings)).collect(),
            MatchPatternKind::Value(value) => match self.pattern_leaf(value) {
                Some((leaf, ty)) => self.take_leaf(space, leaf, ty),
                None => space.clone(),
            },
            MatchPatternKind::Instance(class, _) if self.pattern_class(class).is_none() => {
                is_unjudged = true;
                Space::new()
            }
            MatchPatternKind::Object(_) | MatchPatternKind::Instance(..) | MatchPatternKind::Array(..) => {
                let (mut taken, cases) = (Space::new(), std::mem::replace(space, Space::with_capacity(space.len())));
                for case in cases {
                    taken.extend(self.take_compound(case, pattern, space, takings));
                }
                taken
            }
        };
        if let MatchPatternKind::Binding(binding) | MatchPatternKind::As(_, binding) = pattern.kind {
            let ty = self.space_type(&taken);
            self.bind(Some(binding), ty, takings);
        }
        takings.used.extend((is_unjudged || !taken.is_empty()).then_some(pattern.id));
        taken
    }

    fn bind(&mut self, binding: Option<MatchBinding>, ty: TypeId, takings: &mut Takings) {
        takings.bindings.extend(binding.and_then(|it| self.bindings().symbol_at(it.name.id)).map(|name| (name, ty)));
    }

    fn take_leaf(&mut self, space: &mut Space, leaf: Leaf, ty: TypeId) -> Space {
        let mut taken: Space = space.extract_if(.., |it| matches!(it.form, Form::One(own) if own == leaf)).collect();
        for case in space {
            if let Form::Endless(gone) = &mut case.form
                && !matches!(self.types.get(case.head), Ty::Enum(_))
                && !self.are_disjoint(ty, case.head)
                && gone.insert(leaf)
            {
                taken.push(self.leaf_case(case.ty, ty, leaf));
            }
        }
        taken
    }

    /// Gives the part of one case that an object, instance or array pattern matches, and adds the rest to `left`.
    fn take_compound(
        &mut self,
        case: Case,
        pattern: &'a MatchPattern<'a>,
        left: &mut Space,
        takings: &mut Takings,
    ) -> Option<Case> {
        let Some((narrowed, is_sure)) = self.candidate(&case, pattern) else {
            left.push(case);
            return None;
        };
        let (mark, mut unmatched) = (takings.mark(), Space::new());
        let taken = self.take_parts(narrowed.as_ref().unwrap_or(&case), pattern, &mut unmatched, takings);
        match (&taken, case) {
            (None, case) => {
                takings.undo(mark);
                left.push(case);
            }
            (Some(_), _) if is_sure => left.extend(unmatched),
            (Some(taken), mut case) => {
                if let (Form::Object(compound), true) = (&mut case.form, unmatched.is_empty()) {
                    compound.without.push(taken.head);
                }
                left.push(case);
            }
        }
        taken
    }

    /// If some values of the case have the pattern's outer form: those, unless they are the case; and whether all have.
    fn candidate(&mut self, case: &Case, pattern: &'a MatchPattern<'a>) -> Option<(Option<Case>, bool)> {
        let is_open = matches!(self.types.get(case.head), Ty::Any(_) | Ty::Unknown(_));
        let some = |ty, form| Some((Some(Case { ty, head: ty, form }), false));
        match (pattern.kind, &case.form) {
            (MatchPatternKind::Array(..), Form::Endless(_)) if is_open => {
                some(self.filter_array(case.head, true), Form::Array(None, Compound::default()))
            }
            (MatchPatternKind::Array(elements, rest), &Form::Array(length, _)) => {
                let least = length.or(self.as_tuple(case.head).map(|tuple| tuple.required())).unwrap_or(0);
                let is_too_long = length.is_some_and(|length| elements.len() > length);
                let is_sure = elements.len() <= least && (rest.is_some() || length.is_some());
                (!is_too_long && (rest.is_some() || elements.len() >= least)).then_some((None, is_sure))
            }
            (MatchPatternKind::Object(_), Form::Endless(_)) if is_open => {
                let object = if case.head.is_any() { case.head } else { self.unknown_object() };
                some(object, Form::Object(Compound::default()))
            }
            (MatchPatternKind::Object(_), Form::Object(_) | Form::Array(..)) => Some((None, true)),
            (MatchPatternKind::Instance(class, _), Form::Endless(_)) if is_open => {
                some(self.pattern_class(class)?, Form::Object(Compound::default()))
            }
            (MatchPatternKind::Instance(class, _), Form::Object(compound)) => {
                let instance = self.pattern_class(class)?;
                if !instance.is_any() && self.is_subtype(case.head, instance) {
                    return Some((None, true));
                }
                let is_gone = compound.without.iter().any(|&gone| !gone.is_any() && self.is_subtype(instance, gone));
                some(instance, Form::Object(Compound::default()))
                    .filter(|_| !is_gone && self.is_subtype(instance, case.head))
            }
            _ => None,
        }
    }

    /// Matches part after part. The values that first fail at one part make one case of `unmatched`.
    fn take_parts(
        &mut self,
        case: &Case,
        pattern: &'a MatchPattern<'a>,
        unmatched: &mut Space,
        takings: &mut Takings,
    ) -> Option<Case> {
        let (Form::Object(compound) | Form::Array(_, compound)) = &case.form else { return None };
        let mut matched = compound.clone();
        for (index, part) in parts(pattern).enumerate() {
            let key = match pattern.kind {
                MatchPatternKind::Object(object) | MatchPatternKind::Instance(_, object) => {
                    self.key_name(&object.properties[index].key).or(self.indexer_of(case.head).map(|_| Atom::EMPTY))?
                }
                _ => self.types.number_atom(index as f64),
            };
            let mut slot = match matched.slots.iter().find(|slot| slot.key == key) {
                Some(slot) => slot.clone(),
                None => {
                    self.slot(case.head, key, matches!(pattern.kind, MatchPatternKind::Array(..)).then_some(index))?
                }
            };
            let values =
                if is_bare(pattern, part) { slot.values.clone() } else { self.take(&mut slot.values, part, takings) };
            if values.is_empty() {
                return None;
            }
            if slot.may_be_absent || !slot.values.is_empty() {
                let mut failed = matched.clone();
                failed.set(slot);
                unmatched.push(case.with_compound(failed));
            }
            matched.set(Slot { key, values, may_be_absent: false });
        }
        self.take_rest(case, pattern, takings);
        Some(case.with_compound(matched))
    }

    fn slot(&mut self, owner: TypeId, key: Atom, index: Option<usize>) -> Option<Slot> {
        let (ty, may_be_absent) = match index {
            Some(index) => {
                let element = self.as_tuple(owner).and_then(|tuple| tuple.elements.get(index).copied());
                (element.map(|it| self.read_type(it)).or(self.element_type(owner)).unwrap_or(owner), false)
            }
            None => {
                let property = self.find_own_member(owner, key)?;
                (self.read_type(property), property.optional || property.kind == PropertyKind::Indexed)
            }
        };
        let ty = self.types.stored(ty);
        Some(Slot { key, values: self.space_of(ty), may_be_absent })
    }

    fn take_rest(&mut self, case: &Case, pattern: &'a MatchPattern<'a>, takings: &mut Takings) {
        let (rest, ty) = match pattern.kind {
            MatchPatternKind::Array(elements, Some(rest)) => (rest, self.array_rest(case.head, elements.len())),
            MatchPatternKind::Object(object) | MatchPatternKind::Instance(_, object) => {
                let named = self.pattern_keys(object);
                let Some(rest) = object.rest else {
                    let has_more = self.own_shape(case.head).is_some_and(|shape| {
                        !shape.is_closed() || shape.properties.iter().any(|it| !named.contains(&it.name))
                    });
                    return takings.unfinished.extend(has_more.then_some((pattern.span, case.ty)));
                };
                (rest, if rest.binding.is_some() { self.object_rest(case.head, &named) } else { return })
            }
            _ => return,
        };
        self.bind(rest.binding, ty.unwrap_or(TypeId::ERROR), takings);
    }
}

/// The mistaken `{x}`, which has an error of its own.
fn is_bare_name(property: &MatchProperty) -> bool {
    property.shorthand && matches!(property.pattern.kind, MatchPatternKind::Value(_))
}

fn is_bare(pattern: &MatchPattern, part: &MatchPattern) -> bool {
    matches!(pattern.kind, MatchPatternKind::Object(object) | MatchPatternKind::Instance(_, object)
        if object.properties.iter().any(|it| it.pattern.id == part.id && is_bare_name(it)))
}
