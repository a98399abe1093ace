//! Fitting one type into a union: by membership, by its tag, or by trying each member in written order.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::{Failure, Step};
use crate::types::*;
use crate::{Typer, errors};

type MembersByTag = FxHashMap<Literal, SmallVec<[TypeId; 1]>>;

/// A union's members, sorted for lookup.
#[derive(Default)]
struct UnionIndex {
    literals: FxHashSet<Literal>,
    /// The members that are no literals, in written order.
    others: Vec<TypeId>,
    /// A property that has a literal type in every object member, and the members by its value.
    tag: Option<(Atom, MembersByTag)>,
    /// The `others` that the tag says nothing about.
    untagged: Vec<TypeId>,
}

#[derive(Default)]
pub(super) struct UnionIndexes(FxHashMap<TypeId, Rc<UnionIndex>>);

impl<'a> Typer<'a> {
    fn union_index(&mut self, union: TypeId) -> Rc<UnionIndex> {
        if let Some(index) = self.relation.unions.0.get(&union) {
            return Rc::clone(index);
        }
        let mut index = UnionIndex::default();
        for variant in self.variants(union) {
            match self.head(variant) {
                Ty::Literal { value, .. } => _ = index.literals.insert(value),
                _ => index.others.push(variant),
            }
        }
        // A bare variable takes anything, so the members that say more get their turn first.
        index.others.sort_by_key(|&member| matches!(self.types.get(member), Ty::Var(_)));
        self.index_tags(&mut index);
        let index = Rc::new(index);
        self.relation.unions.0.insert(union, Rc::clone(&index));
        index
    }

    fn index_tags(&mut self, index: &mut UnionIndex) {
        let (objects, rest): (Vec<_>, Vec<_>) =
            index.others.iter().partition(|&&member| matches!(self.head(member), Ty::Object { .. }));
        let Some(Ty::Object { shape, .. }) = objects.get(1).map(|&second| self.head(second)) else { return };
        for property in shape.properties {
            let values: Option<Vec<_>> = objects.iter().map(|&object| self.tag_value(object, property.name)).collect();
            let Some(values) = values else { continue };
            let mut by_value = FxHashMap::<_, SmallVec<_>>::default();
            values
                .into_iter()
                .zip(&objects)
                .for_each(|(value, &object)| by_value.entry(value).or_default().push(object));
            if by_value.len() > index.tag.as_ref().map_or(1, |best| best.1.len()) {
                index.tag = Some((property.name, by_value));
            }
        }
        index.untagged = rest;
    }

    /// The one literal that a required property of an object can be.
    pub fn tag_value(&mut self, object: TypeId, name: Atom) -> Option<Literal> {
        let Ty::Object { shape, .. } = self.head(object) else { return None };
        let tag = shape.property(name).filter(|property| !property.optional)?.access.read?;
        if let Ty::Literal { value, .. } = self.head(tag) { Some(value) } else { None }
    }

    /// The members that a value may be meant for, going by its tag alone.
    fn candidates(&mut self, source: TypeId, index: &UnionIndex) -> SmallVec<[TypeId; 4]> {
        let tagged = index.tag.as_ref().and_then(|(name, by_value)| by_value.get(&self.tag_value(source, *name)?));
        let mut candidates: SmallVec<[TypeId; 4]> = match tagged {
            Some(tagged) => tagged.iter().chain(&index.untagged).copied().collect(),
            None => index.others[..].into(),
        };
        candidates.retain(|candidate| !candidate.is_nullish());
        candidates
    }

    pub(super) fn relate_to_union(&mut self, source: TypeId, target: TypeId) -> bool {
        let (from, to) = (self.resolve(source), self.resolve(target));
        let index = self.union_index(to);
        let is_member = match self.types.get(from) {
            Ty::Literal { value, .. } => index.literals.contains(&value),
            Ty::Null | Ty::Void => index.others.contains(&from),
            Ty::Boolean => [true, false].into_iter().all(|value| index.literals.contains(&Literal::Boolean(value))),
            _ => false,
        };
        if is_member {
            return true;
        }
        let candidates = self.candidates(source, &index);
        let is_plain = !from.is_nullish() && !matches!(self.types.get(from), Ty::Intersection(_) | Ty::Renders(..));
        // `?T`, an optional `T` and a tag all commit to one member, whose own error is then the error.
        let is_committed = index.tag.is_some() || index.others.contains(&TypeId::VOID) || !self.is_tracing();
        if let ([only], true) = (&candidates[..], is_plain && is_committed && index.literals.is_empty()) {
            return self.relate(source, *only);
        }
        if candidates.contains(&source)
            || candidates.iter().any(|&member| self.speculate(|typer| typer.relate(source, member)))
        {
            return true;
        }
        let is_split = match self.types.get(from) {
            Ty::Intersection(parts) => parts.iter().any(|&part| self.speculate(|typer| typer.relate(part, target))),
            _ => false,
        };
        is_split || self.explain_union(source, target, &candidates)
    }

    fn explain_union(&mut self, source: TypeId, target: TypeId, candidates: &[TypeId]) -> bool {
        if candidates.is_empty() || source.is_nullish() {
            return self.incompatible(source, target);
        }
        self.fail(|typer| {
            let mut branches: Vec<_> = (candidates.iter())
                .filter_map(|&member| {
                    Some((member, typer.failures(|typer| typer.relate(source, member)).into_iter().next()?))
                })
                .collect();
            if !typer.options.show_all_branches {
                // The closest branch is the one that got furthest into the value.
                let closeness = |(_, failure): &(TypeId, Failure)| {
                    (
                        failure.path.iter().filter(|step| !matches!(step, Step::Source(_))).count(),
                        !failure.clash.is_plain_clash(),
                    )
                };
                let closest = branches.iter().map(closeness).max().filter(|&best| best > (0, false));
                branches.retain(|branch| Some(closeness(branch)) == closest);
                branches.truncate(1);
            }
            let note = |(member, failure)| errors::member_note(member, typer.described(failure));
            branches.into_iter().map(note).fold(errors::no_union_member(source, target), errors::Message::with_note)
        })
    }
}
