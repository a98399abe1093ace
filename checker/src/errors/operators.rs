//! Messages about operators, comparisons and conditions.

use super::messages;
use crate::types::TypeId;

messages! {
    unsafe_addition(left: TypeId, right: TypeId) => Infer "unsafe-addition", "cannot add `{left}` and `{right}`", help "convert the operands to numbers or strings first";
    unsafe_arithmetic(ty: TypeId) => Infer "unsafe-arithmetic", "arithmetic needs numbers, not `{ty}`";
    mixed_arithmetic(left: TypeId, right: TypeId) => Infer "unsafe-arithmetic", "cannot mix `{left}` and `{right}` in arithmetic", help "convert one side with `Number` or `BigInt`";
    bigint_to_number() => Infer "bigint-num-coerce", "unary `+` throws on a bigint", help "use `Number(value)`";
    bigint_unsigned_shift() => Infer "bigint-unsigned-right-shift", "`>>>` throws on a bigint", help "use `>>`";
    not_coercible(ty: TypeId) => Infer "incompatible-type", "`{ty}` should not be turned into a string implicitly", help "use `String(value)` if that is what you mean";

    unrelated_comparison(left: TypeId, right: TypeId) => Infer "invalid-compare", "cannot compare `{left}` with `{right}`: neither type contains the other", help "if the types are wrong or merely overlap, cast one side to a type that contains both";
    comparison_with_null(ty: TypeId) => Infer "invalid-compare", "cannot compare with `null`: `{ty}` is never `null`", help "use `== null` to test for `undefined` too";
    comparison_with_empty(other: TypeId) => Infer "invalid-compare", "cannot compare with `{other}`: no value is left on the other side", help "the earlier tests have ruled out every value, so remove this one";
    coercing_comparison(left: TypeId, right: TypeId) => Infer "invalid-compare", "`==` would convert `{left}` or `{right}` to compare them", help "use `===`, and convert one side yourself if need be";
    unordered(left: TypeId, right: TypeId) => Infer "invalid-compare", "cannot order `{left}` and `{right}`", help "both sides must be numbers, strings, bigints or dates";
    unordered_intersection(left: TypeId, right: TypeId) => Infer "incompatible-use", "no part of `{left}` can be ordered with `{right}`";
    invalid_in_key(ty: TypeId) => Infer "invalid-in-lhs", "the left side of `in` must be a string, a number or a symbol, not `{ty}`";
    operand_not_object(operator: &'a str, ty: TypeId) => Infer "invalid-in-rhs", "the right side of `{operator}` must be an object, not `{ty}`";
    illegal_typeof(name: &'a str) => Infer "illegal-typeof", "`typeof` never gives `'{name}'`";

    constant_literal(truth: &'a str) => Infer "constant-condition", "this condition is always {truth}";
    constant_by_type(truth: &'a str, ty: TypeId) => Infer "constant-condition", "this condition is always {truth}, since it tests a `{ty}`", help "remove the test, or widen the type if it is wrong";
    constant_by_test(truth: &'a str) => Infer "constant-condition", "this condition is always {truth}, since the value has passed the same test before", help "remove the second test";
    cure_call() => Infer "", "did you mean to call the function?";
    cure_await() => Infer "", "did you mean to `await` the promise?";

    sketchy_null_bool(ty: TypeId) => Lint "sketchy-null-bool", "this test of `{ty}` treats `false` like a missing value", help "compare with `true`, or test `!= null`";
    sketchy_null_number(ty: TypeId) => Lint "sketchy-null-number", "this test of `{ty}` treats `0` like a missing value", help "test `!= null`, or use `??`";
    sketchy_null_bigint(ty: TypeId) => Lint "sketchy-null-bigint", "this test of `{ty}` treats `0n` like a missing value", help "test `!= null`, or use `??`";
    sketchy_null_string(ty: TypeId) => Lint "sketchy-null-string", "this test of `{ty}` treats `''` like a missing value", help "test `!= null`, or use `??`";
    sketchy_null_mixed(ty: TypeId) => Lint "sketchy-null-mixed", "this test of `{ty}` treats `false`, `0` and `''` like a missing value", help "test `!= null`, or use `??`";
    sketchy_number_and() => Lint "sketchy-number-and", "if this number is `0` or `NaN`, that is what the `&&` gives", help "compare it, as in `count > 0 && …`";
    unused_promise() => Lint "unused-promise", "nothing waits for this promise or handles its rejection", help "`await` it, add `.catch(…)`, or discard it with `void`";
    unnecessary_invariant(ty: TypeId) => Lint "unnecessary-invariant", "this `invariant` is not needed: `{ty}` is always truthy";
    unnecessary_optional_chain(ty: TypeId) => Lint "unnecessary-optional-chain", "this `?.` is not needed: `{ty}` is never `null` or `undefined`";
}
