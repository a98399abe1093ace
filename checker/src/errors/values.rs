//! Messages about properties and elements.

use super::messages;
use crate::types::{Atom, TypeId};

messages! {
    prop_missing(name: Atom, object: TypeId) => Infer "prop-missing", "`{object}` has no property `{name}`";
    prop_missing_in_intersection(name: Atom, object: TypeId) => Infer "incompatible-use", "no part of `{object}` has a property `{name}`";
    access_on_nullish(name: Atom, ty: TypeId) => Infer "incompatible-use", "cannot use the property `{name}`: the value may be `{ty}`",
        help "test the value first, or use `?.`";
    access_on_unknown(name: Atom, ty: TypeId) => Infer "incompatible-use", "cannot use the property `{name}` of `{ty}`",
        help "narrow the value first, with `typeof` or `instanceof`";
    write_to_primitive(name: Atom, ty: TypeId) => Infer "incompatible-use", "cannot write `{name}`: a `{ty}` holds no properties";
    write_to_intersection(value: TypeId, object: TypeId) => Infer "incompatible-use", "no part of `{object}` takes `{value}` in this property";
    no_writable_part(name: Atom, object: TypeId) => Infer "incompatible-use", "no part of `{object}` lets `{name}` be written";
    index_on(ty: TypeId) => Infer "incompatible-use", "cannot index into the value: it may be `{ty}`";
    indexer_missing(key: TypeId, object: TypeId) => Infer "prop-missing", "`{object}` has no indexer for a key of type `{key}`";
    invalid_computed_key(key: TypeId, object: TypeId) => Infer "invalid-computed-prop", "`{object}` has no indexer, so a key of type `{key}` may name none of its properties",
        help "use a key of type `keyof` the object, or give the object an indexer";
    computed_key_may_overwrite(key: TypeId, name: Atom) => Infer "invalid-computed-prop", "a key of type `{key}` may overwrite `{name}` with another type",
        help "put the computed key first";
    two_union_spreads() => Infer "exponential-spread", "this literal spreads two unions, so the objects that it may be multiply",
        help "give each operand one object type, with optional properties";
    other_union_spread() => Infer "", "the other union";
    invalid_key_type(key: TypeId) => Infer "invalid-computed-prop", "a value of type `{key}` cannot be a property's key";
    invalid_array_index(key: TypeId) => Infer "incompatible-use", "an array's index must be a number, not `{key}`";
    tuple_index_out_of_range(index: Atom, tuple: TypeId) => Infer "invalid-tuple-index", "`{tuple}` has no element at index {index}";
    tuple_write_at_unknown_index(tuple: TypeId) => Infer "invalid-tuple-index", "an element of `{tuple}` can only be written at an index that is known";
    cannot_write(name: Atom) => Infer "cannot-write", "`{name}` is read-only";
    cannot_write_element(object: TypeId) => Infer "cannot-write", "the elements of `{object}` are read-only";
    cannot_read(name: Atom) => Infer "cannot-read", "`{name}` is write-only";
    cannot_read_element(object: TypeId) => Infer "cannot-read", "the elements of `{object}` are write-only";
    method_unbinding(name: Atom) => Infer "method-unbinding", "the method `{name}` loses its `this` when it is taken off its object",
        help "wrap the call in an arrow function";
    refinement_lost() => Infer "", "the earlier test no longer counts after this, which may change the value";
    refinement_lost_cure() => Infer "", "copy the value into a `const`, and test that";


    cannot_delete() => Infer "cannot-delete", "`delete` needs a property or a variable";

    not_iterable(ty: TypeId) => Infer "incompatible-type", "`{ty}` is not iterable";
    not_enumerable(ty: TypeId) => Infer "invalid-in-rhs", "`for … in` needs an object, not `{ty}`";
    invalid_as_const() => Infer "unsupported-syntax", "`as const` applies only to literals";
}
