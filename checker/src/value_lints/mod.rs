//! The lints that need the types of values, one file each. A lint that is off costs nothing.

mod sketchy_null;
mod sketchy_number;
mod unnecessary_invariant;
mod unnecessary_optional_chain;
mod unused_promise;

/// Which of the type-aware lints to look for. By default, all.
#[derive(Clone, Copy, Debug)]
pub struct ValueLints {
    sketchy_null: bool,
    sketchy_number: bool,
    unnecessary_invariant: bool,
    unnecessary_optional_chain: bool,
    unused_promise: bool,
}

impl ValueLints {
    /// `enabled` is asked about each lint's name, and must say yes if the lint is on anywhere in the file.
    pub fn matching(enabled: impl Fn(&str) -> bool) -> Self {
        Self {
            sketchy_null: sketchy_null::KINDS.into_iter().any(&enabled),
            sketchy_number: enabled("sketchy-number-and"),
            unnecessary_invariant: enabled("unnecessary-invariant"),
            unnecessary_optional_chain: enabled("unnecessary-optional-chain"),
            unused_promise: enabled("unused-promise"),
        }
    }
}

impl Default for ValueLints {
    fn default() -> Self {
        Self::matching(|_| true)
    }
}
