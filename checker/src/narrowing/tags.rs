//! Long runs of tests against literals, as a `switch` or a `match` over a large union makes.
//!
//! Filtering the union once for each test would take quadratic time. A test with a tag can only affect the variants
//! with that tag and those with none, so it is applied to those alone. The result is the same.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use weir_syntax::ast::*;

use crate::Typer;
use crate::flow::{PathName, Test, TestId, Value, ValueId};
use crate::typer::Memo;
use crate::types::{Atom, Literal, Ty, TypeId};

/// A shorter run costs less to filter test by test.
pub(crate) const LONG_RUN: usize = 8;

/// What a value must have to pass a test: this literal in the property `key`, or as itself.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Tag {
    pub key: Option<Atom>,
    pub value: Literal,
}

/// Failed tests of one key, each on top of the last.
#[derive(Clone, Copy)]
struct Run {
    key: Option<Atom>,
    /// What the first test was applied to.
    subject: ValueId,
    first: ValueId,
}

/// The positions of a type's variants by their tag. `None` has those without one.
type VariantsByTag = FxHashMap<Option<Literal>, SmallVec<[usize; 1]>>;

/// What is known of the runs in the file being checked.
#[derive(Default)]
pub(crate) struct Runs {
    /// By each value in them.
    runs: FxHashMap<ValueId, Run>,
    /// By a run's first value, the earliest in it that rules out each literal.
    failures: FxHashMap<(ValueId, Literal), ValueId>,
    variants: FxHashMap<(TypeId, Option<Atom>), Rc<VariantsByTag>>,
}

impl<'a> Typer<'a> {
    /// The one literal that every value of a variant has for `key`.
    pub fn variant_tag(&mut self, variant: TypeId, key: Option<Atom>) -> Option<Literal> {
        match (key, self.head(variant)) {
            (Some(key), _) => self.tag_value(variant, key),
            (None, Ty::Literal { value, .. }) => Some(value),
            (None, _) => None,
        }
    }

    pub(super) fn literal_tag(&mut self, value: &'a Expr<'a>) -> Option<Tag> {
        let ty = self.type_of(value);
        Some(Tag { key: None, value: self.variant_tag(ty, None)? })
    }

    pub fn pattern_tag(&mut self, pattern: &'a MatchPattern<'a>) -> Option<Tag> {
        match pattern.kind {
            MatchPatternKind::Value(value) => self.literal_tag(value),
            MatchPatternKind::As(inner, _) => self.pattern_tag(inner),
            MatchPatternKind::Object(object) => object.properties.iter().find_map(|property| {
                let inner = self.pattern_tag(&property.pattern).filter(|it| it.key.is_none() && !property.shorthand)?;
                Some(Tag { key: Some(self.key_name(&property.key)?), ..inner })
            }),
            _ => None,
        }
    }

    fn test_tag(&mut self, test: TestId) -> Option<Tag> {
        match self.check.flow.test(test) {
            Test::Equals(value) => self.literal_tag(value),
            Test::Matches(pattern) => self.pattern_tag(pattern),
            Test::Property(PathName::Name(key), inner) => {
                let inner = self.test_tag(inner).filter(|it| it.key.is_none())?;
                Some(Tag { key: Some(self.types.atom(key)), ..inner })
            }
            _ => None,
        }
    }

    /// The value that a test failed on to give this one, and that test.
    fn failed_test(&self, value: ValueId) -> Option<(ValueId, TestId)> {
        match self.check.flow.values[value.0 as usize] {
            Value::Refined { base, test, passed: false } => Some((base, test)),
            _ => None,
        }
    }

    fn run_ending_in(&mut self, value: ValueId) -> Option<Run> {
        if let Some(&run) = self.check.runs.runs.get(&value) {
            return Some(run);
        }
        let (base, test) = self.failed_test(value)?;
        let earlier = self.run_ending_in(base);
        let Tag { key, value: literal } = self.test_tag(test)?;
        let run = earlier.filter(|run| run.key == key).unwrap_or(Run { key, subject: base, first: value });
        self.check.runs.runs.insert(value, run);
        let earliest = self.check.runs.failures.entry((run.first, literal)).or_insert(value);
        *earliest = value.min(*earliest);
        Some(run)
    }

    /// The type of `base` after one more test, if `base` ends a long run that the test continues.
    pub(super) fn filter_after_run(&mut self, base: ValueId, test: TestId, passed: bool) -> Option<TypeId> {
        (0..LONG_RUN).try_fold(base, |value, _| Some(self.failed_test(value)?.0))?;
        let run = self.run_ending_in(base)?;
        let tag = self.test_tag(test).filter(|tag| tag.key == run.key)?;
        if passed {
            let is_repeated = self.check.runs.failures.get(&(run.first, tag.value)).is_some_and(|&it| it <= base);
            let subject = (!is_repeated).then(|| self.value_type(run.subject))?;
            let candidates = self.variants_with(subject, tag);
            return Some(self.filter(candidates, test, true));
        }
        let (mut tests, mut start) = (vec![(tag, test)], base);
        while start != run.subject && !matches!(self.check.values.get(start.0 as usize), Memo::Done(_)) {
            let (before, test) = self.failed_test(start)?;
            tests.push((self.test_tag(test)?, test));
            start = before;
        }
        tests.reverse();
        let ty = self.value_type(start);
        Some(self.fail_all(ty, &tests, |typer, ty, test| typer.filter(ty, test, false)))
    }

    /// The variants of `ty` that may have the tag.
    fn variants_with(&mut self, ty: TypeId, tag: Tag) -> TypeId {
        let variants = self.variants(ty);
        let index = self.check.runs.variants.get(&(ty, tag.key)).cloned().unwrap_or_else(|| {
            let mut index = VariantsByTag::default();
            for (position, &variant) in variants.iter().enumerate() {
                index.entry(self.variant_tag(variant, tag.key)).or_default().push(position);
            }
            Rc::clone(self.check.runs.variants.entry((ty, tag.key)).or_insert(Rc::new(index)))
        });
        let mut positions: Vec<_> = [Some(tag.value), None].iter().filter_map(|it| index.get(it)).flatten().collect();
        positions.sort_unstable();
        if positions.len() == variants.len() {
            return ty;
        }
        self.types.union(&Vec::from_iter(positions.into_iter().map(|&position| variants[position])))
    }

    /// What is left of `ty` when tests of one key have all failed.
    pub(super) fn fail_all<T: Copy>(
        &mut self,
        ty: TypeId,
        tests: &[(Tag, T)],
        fail: impl Fn(&mut Self, TypeId, T) -> TypeId,
    ) -> TypeId {
        let Some(&(Tag { key, .. }, _)) = tests.first() else { return ty };
        let mut by_tag = FxHashMap::<_, SmallVec<[_; 1]>>::default();
        tests.iter().for_each(|&(tag, test)| by_tag.entry(tag.value).or_default().push((tag, test)));
        self.map_variants(ty, |typer, variant| {
            let relevant = match typer.variant_tag(variant, key) {
                Some(own) => by_tag.get(&own).map_or(&[][..], |tests| tests),
                None => tests,
            };
            relevant.iter().fold(variant, |left, &(_, test)| fail(typer, left, test))
        })
    }
}
