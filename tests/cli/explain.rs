//! `weir explain`, and the examples that it prints.

use std::collections::BTreeSet;
use std::path::Path;

use crate::sandbox::Sandbox;

const PAGE: &str = include_str!("../../docs/errors.md");

/// The codes that a check of an example reports.
fn codes_in(example: &str, lint: Option<&str>) -> Vec<String> {
    let mut files = vec![("main.js", String::new())];
    for line in example.lines() {
        match line.strip_prefix("// file: ") {
            Some(name) => files.push((name, String::new())),
            None => files.last_mut().unwrap().1.extend([line, "\n"]),
        }
    }
    let sandbox = Sandbox::new(&files.iter().map(|(name, text)| (*name, text.as_str())).collect::<Vec<_>>());
    let lints = lint.map(|lint| format!(" --lints {lint}=error")).unwrap_or_default();
    let report = sandbox.run(&format!("check --all --json{lints}")).json();
    report["errors"].as_array().unwrap().iter().map(|it| it["error_codes"][0].as_str().unwrap_or("").into()).collect()
}

#[test]
fn each_first_example_has_its_error_and_each_mended_one_has_none() {
    let mut faults = Vec::new();
    for (code, entry) in PAGE.split("\n## ").skip(1).map(|entry| entry.split_once('\n').unwrap()) {
        let examples: Vec<_> = entry.split("```js\n").skip(1).map(|it| it.split_once("```").unwrap().0).collect();
        let [failing, mended] = examples[..] else {
            // No text can be unreadable.
            assert_eq!(code, "unreadable-file");
            continue;
        };
        let lint = entry.starts_with("\nLint.").then_some(code);
        let (before, after) = (codes_in(failing, lint), codes_in(mended, lint));
        if !before.iter().any(|it| it == code) || !after.is_empty() {
            faults.push(format!("{code}: {before:?}, then {after:?}"));
        }
    }
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn every_code_in_the_sources_is_explained() {
    let marks = [r"=> (?:Infer|Lint) ", r"\.(?:error|lint|with_code)\(\s*", r"const [A-Z]+: &str = ", r"=> \{?\s*\("];
    let pattern = regex::Regex::new(&format!(r#"(?:{})"([a-z]+(?:-[a-z]+)+)""#, marks.join("|"))).unwrap();
    let mut codes = BTreeSet::new();
    for folder in ["checker/src", "src/project"] {
        for entry in walkdir::WalkDir::new(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).into_iter().flatten() {
            let text = std::fs::read_to_string(entry.path()).unwrap_or_default();
            codes.extend(pattern.captures_iter(&text).map(|found| found[1].to_owned()));
        }
    }
    let listed = Sandbox::new(&[]).run("explain").exits(0).stdout;
    assert!(codes.len() > 100);
    codes.retain(|code| !listed.lines().any(|line| line == code));
    assert_eq!(codes, BTreeSet::new());
}

#[test]
fn explain_takes_retired_codes_and_suggests_near_ones() {
    let sandbox = Sandbox::new(&[]);
    assert!(sandbox.run("explain incompatible-call").exits(0).stdout.contains("\n    const size: number = '12';\n"));
    sandbox.run("explain prop-mising").exits(64).says("the nearest is `prop-missing`");
}
