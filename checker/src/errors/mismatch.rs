//! Messages about two types that do not fit: what was attempted, the path into the types, and the clash at its end.

use super::{Message, messages};
use crate::types::{Atom, TypeId};

messages! {
    mismatch(attempt: Message<'a>, clash: Message<'a>) => Infer "", "{attempt}: {clash}";
    mismatch_at(attempt: Message<'a>, clash: Message<'a>, path: Vec<Message<'a>>) => Infer "", "{attempt}: {clash} ({path})";
    clash_at(clash: Message<'a>, path: Vec<Message<'a>>) => Infer "", "{clash} ({path})";

    attempt_assign() => Infer "", "cannot assign this value";
    attempt_argument(index: usize) => Infer "", "cannot pass this as argument {index}";
    attempt_receiver() => Infer "", "cannot call the function with this `this`";
    attempt_return() => Infer "", "cannot return this value";
    attempt_implicit_return() => Infer "", "the function can end without returning a value";
    attempt_delete() => Infer "", "cannot delete this property";
    attempt_default() => Infer "", "cannot use this as the default";
    attempt_yield() => Infer "", "cannot yield this value";
    attempt_cast() => Infer "", "cannot cast this value";
    attempt_computed() => Infer "", "this does not fit the literal's first computed property";
    attempt_index() => Infer "", "cannot use this key";
    attempt_type_argument(name: &'a str) => Infer "", "this type breaks the bound of `{name}`";
    attempt_extend(name: Atom) => Infer "", "`{name}` does not fit the member that it overrides";
    attempt_implement(interface: TypeId) => Infer "", "the class does not implement `{interface}`";
    attempt_opaque() => Infer "", "the opaque type's definition breaks its bound";
    attempt_function_result() => Infer "", "the function cannot have this return type";

    in_property(name: Atom) => Infer "", "in property `{name}`";
    in_element(index: usize) => Infer "", "at index {index}";
    in_elements() => Infer "", "in the elements";
    in_indexer_key() => Infer "", "in the indexer's key";
    in_indexer() => Infer "", "in the indexer";
    in_type_argument(name: &'a str) => Infer "", "in type argument `{name}`";
    in_parameter(index: usize) => Infer "", "in parameter {index}";
    in_this() => Infer "", "in `this`";
    in_result() => Infer "", "in the result";
    in_guard() => Infer "", "in the type guard";

    incompatible(source: TypeId, target: TypeId) => Infer "incompatible-type", "`{source}` is not `{target}`";
    not_a_key(key: TypeId, object: TypeId) => Infer "prop-missing", "`{key}` is not a key of `{object}`";
    not_same(source: TypeId, target: TypeId) => Infer "incompatible-type", "`{source}` and `{target}` must be the same type, since the place can be written to";
    no_union_member(source: TypeId, target: TypeId) => Infer "incompatible-type", "`{source}` fits no member of `{target}`";
    member_note(member: TypeId, why: Message<'a>) => Infer "", "against `{member}`: {why}";
    missing_properties(names: Vec<Atom>, source: TypeId, target: TypeId) => Infer "incompatible-type", "`{source}` lacks {names}, which `{target}` has";
    extra_properties(names: Vec<Atom>, source: TypeId, target: TypeId) => Infer "incompatible-type", "`{source}` has {names}, which the exact type `{target}` does not allow";
    extra_call(source: TypeId, target: TypeId) => Infer "incompatible-type", "`{source}` can be called, which the exact type `{target}` does not allow";
    missing_call(source: TypeId, target: TypeId) => Infer "incompatible-type", "`{source}` cannot be called, as `{target}` can";
    not_exact(source: TypeId, target: TypeId) => Infer "incompatible-exact", "`{source}` may have more properties than the exact type `{target}` allows",
        help "make the source exact, or end the target with `...`";
    indexed_not_exact(source: TypeId, target: TypeId) => Infer "incompatible-indexer", "`{source}` has an indexer, which the exact type `{target}` does not allow";
    function_not_indexed(source: TypeId, target: TypeId) => Infer "incompatible-function-indexer", "the function `{source}` is no dictionary, as `{target}` is";
    instance_not_object(source: TypeId, target: TypeId) => Infer "class-object-subtyping", "`{source}` is a class instance or an interface, and `{target}` is an object type",
        help "make the target an interface";
    not_writable(source: TypeId) => Infer "incompatible-variance", "it is read-only in `{source}`, but must be writable",
        help "mark it `readonly` in the target too";
    not_readable(source: TypeId) => Infer "incompatible-variance", "it is write-only in `{source}`, but must be readable";
    tuple_arity(source: TypeId, target: TypeId) => Infer "invalid-tuple-arity", "`{source}` may not have the length of `{target}`";
    too_few_params(source: TypeId, target: TypeId) => Infer "incompatible-type", "`{source}` needs more arguments than `{target}` is given";
    guard_mismatch(source: TypeId, target: TypeId) => Infer "function-predicate", "`{source}` is not the type guard that `{target}` is";

    expected_here() => Infer "", "the expected type comes from here";
    cure_null_check() => Infer "", "test for `null` and `undefined` first, or give a default with `??`";
    cure_readonly_array() => Infer "", "if the array is only read, expect a `ReadonlyArray`";
    cure_readonly_property() => Infer "", "if the property is only read, mark it `readonly` in the expected type";
}

/// What was attempted and the clash that stopped it, under the clash's code and with its cure.
pub(crate) fn mismatch_of<'a>(attempt: Message<'a>, clash: Message<'a>) -> Message<'a> {
    mismatch_along(attempt, clash, Vec::new())
}

pub(crate) fn mismatch_along<'a>(attempt: Message<'a>, mut clash: Message<'a>, path: Vec<Message<'a>>) -> Message<'a> {
    // An attempt with a code of its own lends it to the clashes that have only the general one.
    let is_general = clash.code == "incompatible-type" && clash.former_codes.is_empty();
    let code = if is_general && !attempt.code.is_empty() { attempt.code } else { clash.code };
    let (help, cure) = (clash.help, clash.cure.take());
    let (labels, notes) = (std::mem::take(&mut clash.labels), std::mem::take(&mut clash.notes));
    let former_codes = [&attempt.former_codes[..], &clash.former_codes].concat();
    let whole = if path.is_empty() { mismatch(attempt, clash) } else { mismatch_at(attempt, clash, path) };
    Message { code, help, cure, labels, notes, former_codes, ..whole }
}

impl Message<'_> {
    /// Whether this says no more than that one type is not another.
    pub fn is_plain_clash(&self) -> bool {
        self.template == incompatible(TypeId::EMPTY, TypeId::EMPTY).template
    }

    /// Whether only writing stands in the way.
    pub fn is_invariance_clash(&self) -> bool {
        self.template == not_same(TypeId::EMPTY, TypeId::EMPTY).template
    }

    pub fn is_union_clash(&self) -> bool {
        self.template == no_union_member(TypeId::EMPTY, TypeId::EMPTY).template
    }
}
