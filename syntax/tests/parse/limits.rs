//! Deep input is refused, long input is not, and neither takes exponential time.

use crate::{parse, parse_valid};

fn with_big_stack(test: fn()) {
    std::thread::Builder::new().stack_size(256 << 20).spawn(test).unwrap().join().unwrap();
}

#[track_caller]
fn assert_refused(text: &str, reason: &str) {
    let file = parse(text);
    assert!(matches!(file.errors(), [only] if only.message.contains(reason)), "{}: {:?}", &text[..20], file.errors());
}

#[test]
fn deep_nesting_is_one_error() {
    with_big_stack(|| {
        let expressions =
            ["(", "[", "{", "!", "a=", "a=>", "a**", "new ", "<a>", "`${", "(a=", "if(a)", "class a extends "];
        for opener in expressions.into_iter().chain(["@ ", "@(", "function f(){", "declare module a{", "class a{a(){"])
        {
            assert_refused(&opener.repeat(10_000), "nested deeper");
        }
        for (start, opener) in
            [("let ", "["), ("type A=", "?"), ("type A=", "A<"), ("type A=", "A=>"), ("match(a){", "[")]
        {
            assert_refused(&format!("{start}{}", opener.repeat(10_000)), "nested deeper");
        }
    });
}

#[test]
fn flat_chains_have_a_far_higher_limit() {
    with_big_stack(|| {
        parse_valid(&format!("a{}", " + b.c('d')".repeat(20_000)));
        parse_valid(&format!("a{}", ".b()".repeat(10_000)));
        parse_valid(&format!("{}c", "if (a) b; else ".repeat(5_000)));
        assert_refused(&format!("a{}", "+b".repeat(60_000)), "chain is longer");
        let chain = ".b".repeat(20_000);
        assert_refused(&format!("((a{chain}){chain}){chain}"), "chain is longer");
    });
}

/// With two readings at each of 60 levels, these would never end.
#[test]
fn nested_ambiguity_is_not_exponential() {
    with_big_stack(|| {
        for (open, close) in
            [("(a = ", ")"), ("async (a = ", ")"), ("a ? (b) : c => ", ""), ("match(", ")"), ("a < (", ")")]
        {
            parse_valid(&format!("{}z{}", open.repeat(60), close.repeat(60)));
        }
    });
}
