//! Keeps the cases of a large tagged union out of the way until a pattern names their tag, so that a `match` with as
//! many patterns takes linear time.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::space::{Case, Space};
use crate::Typer;
use crate::narrowing::Tag;

/// Cases that no pattern so far can have matched.
#[derive(Default)]
pub(super) struct Reserve {
    cases: Vec<Option<Case>>,
    positions: FxHashMap<Tag, SmallVec<[usize; 1]>>,
    /// Any tag with the key that they are sorted by.
    model: Option<Tag>,
}

impl Reserve {
    /// Takes from `space` the cases that have a tag with the key of `model`.
    pub fn take_from(space: &mut Space, model: Tag, typer: &mut Typer) -> Self {
        let mut reserve = Self { model: Some(model), ..Self::default() };
        for case in std::mem::take(space) {
            match typer.variant_tag(case.head, model.key) {
                Some(value) => {
                    reserve.positions.entry(Tag { value, ..model }).or_default().push(reserve.cases.len());
                    reserve.cases.push(Some(case));
                }
                None => space.push(case),
            }
        }
        reserve
    }

    /// Gives back the cases that a pattern with this tag may match. One without may match any.
    pub fn release(&mut self, tag: Option<Tag>, space: &mut Space) {
        match tag.filter(|tag| self.model.is_some_and(|model| model.key == tag.key)) {
            Some(tag) => {
                let positions = self.positions.remove(&tag).into_iter().flatten();
                space.extend(positions.filter_map(|position| self.cases[position].take()));
            }
            None => space.extend(std::mem::take(self).cases.into_iter().flatten()),
        }
    }
}
