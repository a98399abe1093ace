//! Long runs of tests against literals, as a `switch`, a `match` or a chain of `if`s over a large union makes.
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

    fn long_run_ending_in(&mut self, value: ValueId) -> Option<Run> {
        (0..LONG_RUN).try_fold(value, |value, _| Some(self.failed_test(value)?.0))?;
        self.run_ending_in(value)
    }

    /// The type that a run started from, if its tests up to `end` are of the tag's key and none is of the tag.
    fn untested_subject(&mut self, run: Run, end: ValueId, tag: Tag) -> Option<TypeId> {
        let is_repeated = self.check.runs.failures.get(&(run.first, tag.value)).is_some_and(|&it| it <= end);
        (run.key == tag.key && !is_repeated).then(|| self.value_type(run.subject))
    }

    /// The type of `base` after one more test, if `base` ends a long run that the test continues.
    pub(super) fn filter_after_run(&mut self, base: ValueId, test: TestId, passed: bool) -> Option<TypeId> {
        let run = self.long_run_ending_in(base)?;
        let tag = self.test_tag(test).filter(|tag| tag.key == run.key)?;
        if passed {
            let subject = self.untested_subject(run, base, tag)?;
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

    /// Checks `subject === value` if it continues a long run with a literal that is still left, and says whether it did.
    ///
    /// Such a test is right whatever else is left. So the subject stays untyped until a query asks, which saves making a
    /// union for each test.
    pub fn check_test_in_run(&mut self, subject: &'a Expr<'a>, value: &'a Expr<'a>) -> bool {
        let member = match subject.kind {
            ExprKind::Member(Member { object, property: MemberProperty::Name(name), .. }) => Some((object, name.text)),
            ExprKind::Ident(_) => None,
            _ => return false,
        };
        let is_left = self.variants_at_start(subject, None, value).is_some();
        let Some((object, name)) = member else { return is_left };
        let by_object = self.variants_at_start(object, Some(name), value);
        // Where a call has lost the tag's own refinement, it is read again, which only a variant without it can fail.
        let is_read_again = self.check.flow.value_at(subject.id).is_none();
        let is_left_by_object = is_read_again && by_object.as_ref().is_some_and(|it| !it.contains_key(&None));
        if !is_left && !is_left_by_object {
            return false;
        }
        match (by_object, object.kind) {
            (Some(_), ExprKind::Ident(_)) => {}
            (Some(_), ExprKind::Member(Member { object: outer, property: MemberProperty::Name(_), .. })) => {
                self.type_of(outer);
            }
            _ => _ = self.type_of(object),
        }
        true
    }

    /// The variants that the long run before `read` started from, if it has left one with `value` for `key`.
    fn variants_at_start(
        &mut self,
        read: &Expr,
        key: Option<&'a str>,
        value: &'a Expr<'a>,
    ) -> Option<Rc<VariantsByTag>> {
        let end = self.flow()?.value_at(read.id)?;
        let run = self.long_run_ending_in(end)?;
        let tag = Tag { key: key.map(|key| self.types.atom(key)), ..self.literal_tag(value)? };
        let subject = self.untested_subject(run, end, tag)?;
        Some(self.variants_by_tag(subject, tag.key)).filter(|index| index.contains_key(&Some(tag.value)))
    }

    fn variants_by_tag(&mut self, ty: TypeId, key: Option<Atom>) -> Rc<VariantsByTag> {
        self.check.runs.variants.get(&(ty, key)).cloned().unwrap_or_else(|| {
            let mut index = VariantsByTag::default();
            for (position, variant) in self.variants(ty).into_iter().enumerate() {
                index.entry(self.variant_tag(variant, key)).or_default().push(position);
            }
            Rc::clone(self.check.runs.variants.entry((ty, key)).or_insert(Rc::new(index)))
        })
    }

    /// The variants of `ty` that may have the tag.
    fn variants_with(&mut self, ty: TypeId, tag: Tag) -> TypeId {
        let (variants, index) = (self.variants(ty), self.variants_by_tag(ty, tag.key));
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
