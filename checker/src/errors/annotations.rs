//! Messages about annotations and the operators in them.

use super::messages;
use crate::types::{Atom, TypeId};

messages! {
    missing_type_args(name: &'a str, least: usize) => Infer "missing-type-arg", "`{name}` needs at least {least} type argument(s)";
    extra_type_args(name: &'a str, most: usize) => Infer "extra-type-arg", "`{name}` takes at most {most} type argument(s)";
    not_generic_type(name: &'a str) => Infer "nonpolymorphic-type-app", "`{name}` takes no type arguments";
    not_generic_value(ty: TypeId) => Infer "incompatible-use", "`{ty}` is not generic, so it takes no type arguments";
    not_generic_callee() => Infer "nonpolymorphic-type-arg", "this is not generic, so it takes no type arguments";
    missing_namespace_member(name: &'a str, namespace: &'a str) => Infer "prop-missing", "`{namespace}` has no member `{name}`";
    misplaced_infer() => Infer "invalid-infer", "`infer` can only stand in the `extends` clause of a conditional type";
    misplaced_this_type() => Infer "illegal-this", "the `this` type can stand only in the signature of a member of a class or an interface, and not in an object type there";
    illegal_key() => Infer "illegal-key", "this kind of key is not supported here";
    invalid_mapped_type() => Infer "invalid-mapped-type", "a mapped type must stand alone in a plain object type";
    mapped_array_variance() => Infer "invalid-mapped-type", "a mapped type cannot change the variance of an array or a tuple";
    signed_key() => Infer "illegal-key", "a `+` or `-` before a number could be its sign or its variance", help "quote the key";
    misplaced_guard() => Infer "function-predicate", "a constructor, an accessor, a generator or an async function cannot be a type guard";
    misplaced_this_guard() => Infer "function-predicate", "only a method of instances can be a type guard for `this`";
    guard_subject_written(name: &'a str) => Infer "function-predicate", "`{name}` may have been assigned, so the result says nothing about the argument", help "assign to a new variable instead";
    attempt_guard_param() => Infer "incompatible-type-guard", "a type guard's type must fit its parameter";
    attempt_guard_return() => Infer "incompatible-type-guard", "this can be true of a value outside the guard's type";
    guard_rejects_member(missed: TypeId, guard: TypeId) => Infer "incompatible-type-guard", "this can be false of `{missed}`, which callers would then take for no `{guard}`", help "if only a true result says something, write `implies` before the parameter";
    invalid_guard_subject(name: &'a str) => Infer "function-predicate", "a type guard must name one of the function's plain parameters, and `{name}` is none";
    literal_argument_expected(name: &'a str) => Infer "invalid-type-arg", "the first argument of `{name}` must be a string literal";

    not_an_object(ty: TypeId) => Infer "not-an-object", "`{ty}` is not an object";
    not_an_array(ty: TypeId) => Infer "not-an-array", "`{ty}` is not an array or a tuple";
    invalid_exact(ty: TypeId) => Infer "invalid-exact", "`{ty}` cannot be made exact";
    missing_key(name: Atom, object: TypeId) => Infer "prop-missing", "`{name}` is not a key of `{object}`";
    spread_inexact(ty: TypeId, name: Atom) => Infer "cannot-spread-inexact", "cannot spread `{ty}`: it is inexact, so it may overwrite `{name}` with anything",
        help "spread it first, or make it exact";
    spread_indexer(ty: TypeId, name: Atom) => Infer "cannot-spread-indexer", "cannot spread `{ty}`: its indexer may overwrite `{name}` with another type",
        help "spread it first";
    spread_interface(ty: TypeId) => Infer "cannot-spread-interface", "cannot spread `{ty}`: an interface does not say which properties are the object's own";
    spread_unknown_length(ty: TypeId) => Infer "invalid-tuple-arity", "cannot spread `{ty}` into a tuple: its length is not known";
    element_after_inexact_spread() => Infer "element-after-inexact-tuple-spread", "no element can follow the spread of an inexact tuple";
    required_after_optional() => Infer "invalid-tuple-arity", "a required element cannot follow an optional one";

    spread_limit(limit: usize) => Infer "exponential-spread", "spreading these unions makes more than {limit} cases",
        help "spread fewer unions at once, or annotate the parts with one object type each";
    expansion_limit(limit: usize) => Infer "recursion-limit-exceeded", "a type here is still expanding after {limit} levels, so it is left unchecked";
    comparison_limit() => Infer "recursion-limit-exceeded", "the types here are too large or too deep to compare, so they are left unchecked";
}
