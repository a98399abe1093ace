//! Generated code and input past the limits, under a cap on processor time and memory that only a runaway would meet.

use crate::sandbox::{NONE, Run, Sandbox};

const CAPS: &str = "ulimit -t 60 -v 4000000";

fn joined(count: usize, separator: &str, part: impl Fn(usize) -> String) -> String {
    Vec::from_iter((0..count).map(part)).join(separator)
}

fn build(code: &str) -> (Sandbox, Run) {
    let project = Sandbox::new(&[("a.js", &format!("// @flow\n{code}\n"))]);
    let run = project.run_after(CAPS, "build a.js -d lib --module commonjs --emit-on-error --json --strip-root");
    (project, run)
}

fn tagged_union() -> String {
    format!("type U = {};", joined(10_000, " | ", |n| format!("{{tag: 'k{n}', v{n}: number}}")))
}

#[test]
fn a_sum_of_20_000_strings_builds() {
    let (project, run) =
        build(&format!("export const all: string = {};", joined(20_000, " + ", |n| format!("'s{n}'"))));
    assert_eq!(run.diagnostics(), NONE);
    assert!(project.read("lib/a.js").contains("'s19999'"));
}

#[test]
fn the_last_of_2_000_else_ifs_is_still_checked() {
    let chain = joined(2_000, " else ", |n| format!("if (x === {n}) return 's{n}';"));
    let (_, run) = build(&format!("function name(x: number): string {{ {chain}\nelse return x; }}"));
    assert_eq!(run.diagnostics(), ["a.js:3 incompatible-type"]);
}

#[test]
fn a_switch_over_10_000_tags_narrows_each_and_knows_what_is_left() {
    let cases = joined(9_999, " ", |n| format!("case 'k{n}': return u.v{n};"));
    let body = format!("switch (u.tag) {{ {cases} default: u.v9999 as number;\nu.v0; return 0; }}");
    let (_, run) = build(&format!("{} function value(u: U): number {{ {body} }}", tagged_union()));
    assert_eq!(run.diagnostics(), ["a.js:3 prop-missing"]);
}

#[test]
fn a_chain_of_ifs_over_10_000_tags_narrows_each_and_knows_what_is_left() {
    let tests = joined(9_999, " else ", |n| format!("if (u.tag === 'k{n}') return u.v{n};"));
    let body = format!("{tests} u.v9999 as number;\nif (u.tag === 'k0') return 1; return 0;");
    let (_, run) = build(&format!("{} function value(u: U): number {{ {body} }}", tagged_union()));
    assert_eq!(run.diagnostics(), ["a.js:3 invalid-compare"]);
}

#[test]
fn a_match_over_10_000_tags_names_the_one_that_it_misses() {
    let cases = joined(9_999, ", ", |n| format!("{{tag: 'k{n}', v{n}: const v}} => v + u.v{n}"));
    let (_, run) = build(&format!("{} const value = (u: U): number => match (u) {{ {cases} }};", tagged_union()));
    assert_eq!(run.diagnostics(), ["a.js:2 match-not-exhaustive"]);
    assert!(run.json()["errors"][0]["message"][0]["descr"].as_str().unwrap().contains("k9999"));
}

#[test]
fn input_past_a_limit_is_refused_with_the_limit() {
    let spreads = joined(40, ", ", |n| format!("...({{a{n}: 1}} | {{b{n}: 1}})"));
    for (code, limit) in [
        ("[".repeat(1_000_000), "2000"),
        (joined(200_000, "+", |_| "1".into()), "50000"),
        ("type Grow<T> = T extends null ? T : Grow<[T, T]>; type Endless = Grow<1>;".into(), "400"),
        (format!("type All = {{{spreads}}};"), "10000"),
    ] {
        let report = build(&code).1.exits(2).json();
        let message = report["errors"][0]["message"][0]["descr"].as_str().unwrap();
        assert!(message.replace(',', "").contains(limit), "{message}");
    }
}
