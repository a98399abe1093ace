//! Messages about classes, interfaces and type parameters.

use super::messages;
use crate::types::{Atom, TypeId};

messages! {
    not_extendable(ty: TypeId) => Infer "incompatible-use", "only a class or an interface can be extended, not `{ty}`";
    invalid_extends() => Infer "invalid-extends", "a superclass must be a name, a member of one, or a cast",
        help "store it in a `const` first";
    not_a_mixin(ty: TypeId) => Infer "not-a-class", "only a class can be mixed in, not `{ty}`";
    cannot_implement(ty: TypeId) => Infer "cannot-implement", "a class can only implement an interface, not `{ty}`";
    this_before_super() => Infer "reference-before-declaration", "the object does not exist until `super(…)` has been called";
    repeated_super() => Infer "name-already-bound", "`super(…)` may have been called already, and a second call throws";
    duplicate_member(name: Atom) => Infer "duplicate-class-member", "this class already has a member named `{name}`";
    no_private_member(name: Atom, ty: TypeId) => Infer "incompatible-use", "`{ty}` is no instance of a class, so it has no `{name}`";
    attempt_constructor_result() => Infer "", "a constructor cannot return a value";
    attempt_method_receiver() => Infer "", "the method's `this` must take the class's own instances";
    attempt_shadow(name: Atom) => Infer "", "the field `{name}` does not fit the method or accessor that it hides";
    attempt_merge(name: Atom) => Infer "", "the merged declarations disagree on `{name}`";

    misplaced_variance(name: &'a str, position: &'a str, allowed: &'a str) => Infer "incompatible-variance", "`{name}` may stand only in {allowed} positions, and this is an {position} position",
        help "parameters are inputs; results and `readonly` properties are outputs; whatever can be written is both";
    variance_on_function() => Infer "unsupported-variance-annotation", "a function's type parameter has no variance";
    misplaced_const_param() => Infer "incompatible-type-param-const", "only a function's or a class's type parameter can be `const`";
    const_param_mismatch(source: TypeId, target: TypeId) => Infer "incompatible-type-param-const", "`{source}` and `{target}` differ in which type parameters are `const`";
    circular_bound(name: &'a str) => Infer "recursive-definition", "the bound of `{name}` depends on itself";
}
