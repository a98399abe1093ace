//! Messages about `match`.

use super::messages;
use crate::types::{Atom, TypeId};

messages! {
    match_not_exhaustive(patterns: &'a str) => Infer "match-not-exhaustive", "this `match` has no case for {patterns}", help "add the missing cases, or end with `_`";
    match_pattern_unfinished(object: TypeId) => Infer "match-not-exhaustive", "`{object}` may have properties that this pattern leaves out", help "name them, or end the pattern with `...`";
    match_pattern_unused() => Infer "match-unused-pattern", "this pattern matches nothing: its values are not in the input, or an earlier case takes them";
    match_invalid_value(ty: TypeId) => Infer "match-invalid-pattern", "a pattern must name exactly one value, and this is any `{ty}`", help "compare it in a guard, as in `const x if (x === value)`";
    match_invalid_class() => Infer "match-invalid-pattern", "an instance pattern must start with one class";
    match_members_implicit(names: Vec<Atom>) => Lint "require-explicit-enum-checks", "this `match` leaves {names} to its `_`", help "give each member a case";
    match_limit(limit: usize) => Infer "recursion-limit-exceeded", "these patterns split the input into more than {limit} cases, which is weir's limit";
}
