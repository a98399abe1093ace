//! Messages about enums, and about a `switch` on one.

use super::messages;
use crate::types::{Atom, TypeId};

messages! {
    missing_enum_member(name: Atom, owner: TypeId) => Infer "invalid-enum-access", "the enum `{owner}` has no member `{name}`";
    member_of_abstract_enum(name: Atom, ty: TypeId) => Infer "incompatible-use", "`{ty}` may be any enum, so it may have no member `{name}`";
    computed_enum_access() => Infer "invalid-enum-access", "an enum's member cannot be looked up with brackets", help "name it after a dot, or use the enum's `cast` method";
    computed_enum_method() => Infer "incompatible-use", "an enum's method cannot be looked up with brackets", help "name it after a dot";
    enum_is_frozen(owner: TypeId) => Infer "cannot-write-enum", "the enum `{owner}` is frozen, so it cannot be changed";
    enum_value_property(name: Atom, ty: TypeId) => Infer "incompatible-use", "a member of the enum `{ty}` has no property `{name}`", help "cast it to its representation first, or call `valueOf()`";
    enum_not_iterable(owner: TypeId) => Infer "not-iterable", "cannot loop over the enum `{owner}` itself", help "loop over `{owner}.members()`";
    enum_value_as_type(name: &'a str, owner: TypeId) => Infer "enum-value-as-type", "`{name}` is a member of an enum, not a type", help "the type of every member is `{owner}`";

    enum_cases_missing(names: Vec<Atom>, owner: TypeId) => Infer "invalid-exhaustive-check", "this `switch` on `{owner}` has no case for {names}", help "add the missing cases, or a `default`";
    enum_default_missing(owner: TypeId) => Infer "invalid-exhaustive-check", "`{owner}` has unknown members, so a `switch` on it needs a `default`";
    enum_default_unused(owner: TypeId) => Infer "invalid-exhaustive-check", "this `default` can never run: every member of `{owner}` has a case";
    enum_case_repeated(name: &'a str) => Infer "invalid-exhaustive-check", "the member `{name}` already has a case";
    enum_case_first() => Infer "", "its first case";
    enum_case_invalid(owner: TypeId) => Infer "invalid-exhaustive-check", "a case of a `switch` on `{owner}` must name a member, as in `{owner}.Name`";
    switch_on_abstract_enum(ty: TypeId) => Infer "invalid-exhaustive-check", "`{ty}` may be of any enum, so a `switch` cannot list its members";
    enum_case_on_other(owner: TypeId, other: TypeId) => Infer "incompatible-type", "a `switch` cannot compare the enum `{owner}` with `{other}`", help "rule out `{other}` before the `switch`";
    enum_cases_implicit(names: Vec<Atom>, owner: TypeId) => Lint "require-explicit-enum-switch-cases", "this `switch` on `{owner}` leaves {names} to its `default`", help "give each member a case";
}
