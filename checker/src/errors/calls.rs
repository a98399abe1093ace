//! Messages about calls and `new`.

use super::messages;
use crate::types::TypeId;

messages! {
    not_a_function(ty: TypeId) => Infer "not-a-function", "cannot call a value that may be `{ty}`";
    not_callable(ty: TypeId) => Infer "prop-missing", "`{ty}` has no call signature";
    call_of_unknown_function() => Infer "incompatible-use", "this is a function, but nothing is known of its parameters";
    component_called() => Infer "react-rule-call-component", "a component cannot be called as a function", help "render it with JSX";
    spread_assign_target() => Infer "unsupported-syntax", "the target of `Object.assign` cannot come from a spread";
    invalid_constructor(ty: TypeId) => Infer "invalid-constructor", "`new` needs a class, not `{ty}`";
    too_few_arguments(index: usize, ty: TypeId) => Infer "incompatible-type", "this call lacks argument {index}, of type `{ty}`";
    too_many_arguments(most: usize) => Infer "extra-arg", "this function takes at most {most} argument(s)";
    too_few_type_arguments(least: usize) => Infer "missing-type-arg", "this call needs at least {least} type argument(s)",
        help "write `_` for one that is to be inferred";
    no_overload(count: usize) => Infer "incompatible-type", "none of the {count} overloads takes these arguments";
    overload_note(signature: TypeId, why: super::Message<'a>) => Infer "", "for `{signature}`: {why}";
    underconstrained(name: &'a str) => Infer "underconstrained-implicit-instantiation", "nothing here says what the type parameter `{name}` is",
        help "give the type arguments, or annotate the result";
}
