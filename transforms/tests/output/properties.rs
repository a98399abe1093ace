//! What holds of every output. The inputs are the case files' sources, with seeded pieces swapped between them.

use weir_syntax::{FileId, ParseOptions, ParsedFile};

use crate::{compile, parse};

const CASES: [&str; 5] = [
    include_str!("../cases/components.txt"),
    include_str!("../cases/enums.txt"),
    include_str!("../cases/erasure.txt"),
    include_str!("../cases/jsx.txt"),
    include_str!("../cases/matching.txt"),
];

/// Strict programs without syntax errors, and without comment types, which stay in the output as comments.
fn programs() -> Vec<String> {
    let cases = CASES.iter().flat_map(|file| file.split("=== ").filter_map(|case| case.split_once("\n---")));
    let lines = cases.flat_map(|(case, _)| case.lines().skip(1)).filter(|line| !line.contains("/*"));
    let lines: Vec<Vec<_>> = lines.map(|line| line.split(' ').collect()).collect();
    let mut random = fastrand::Rng::with_seed(7);
    let mut splice = || {
        let [first, second] = [(); 2].map(|()| &lines[random.usize(..lines.len())]);
        let parts = [&first[..random.usize(..=first.len())], &second[random.usize(..second.len())..]];
        // A variable named `declare` on a line of its own can read as the keyword once the next line has been lowered.
        let body = parts.concat().join(if random.u8(..4) == 0 { "\n" } else { " " }).replace("declare\n", "declare ");
        format!("'use strict';\n{body}")
    };
    let parses =
        |text: &String| ParsedFile::parse(FileId(0), text.clone(), ParseOptions { all: true }).errors().is_empty();
    let programs: Vec<_> = (0..6_000).map(|_| splice()).filter(parses).collect();
    assert!(programs.len() > 500, "only {} programs parse", programs.len());
    programs
}

#[test]
fn every_output_parses() {
    for program in programs() {
        for flags in ["", "retain", "commonjs react19", "classic target=es2015"] {
            compile(&program, flags).iter().for_each(|compiled| drop(parse(&compiled.code)));
        }
    }
}

#[test]
fn stripping_twice_changes_nothing_more() {
    for program in programs() {
        for flags in ["preserve", "retain"] {
            let Ok(once) = compile(&program, flags) else { continue };
            assert_eq!(compile(&once.code, flags).unwrap().code, once.code, "from\n{program}");
        }
    }
}
