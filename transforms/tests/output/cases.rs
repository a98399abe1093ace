//! Runs the files in `tests/cases`. A case is `=== title | flags`, the input, `---`, and the expected output.
//!
//! Spaces at the end of a line are not compared. `UPDATE_EXPECT=1` rewrites the expected outputs.

use std::{env, fs};

use crate::{compile, parse};

fn check(name: &str) {
    let path = format!("{}/tests/cases/{name}.txt", env!("CARGO_MANIFEST_DIR"));
    let text = fs::read_to_string(&path).unwrap();
    let mut updated = String::new();
    let mut failures = Vec::new();
    for case in format!("\n{text}").split("\n=== ").skip(1) {
        let (heading, rest) = case.split_once('\n').unwrap();
        let (input, expected) = rest.split_once("\n---").unwrap();
        let actual = output(input, heading.split_once(" | ").map_or("", |(_, flags)| flags));
        if actual.trim_matches('\n') != expected.trim_matches('\n') {
            failures.push(format!("=== {heading}\nexpected:{expected}\nactual:\n{actual}"));
        }
        updated += &format!("=== {heading}\n{input}\n---\n{actual}\n");
    }
    assert!(!updated.is_empty(), "{path} has no cases");
    if env::var_os("UPDATE_EXPECT").is_some() {
        fs::write(&path, updated.trim_end().to_owned() + "\n").unwrap();
    } else {
        assert!(failures.is_empty(), "{}", failures.join("\n"));
    }
}

fn output(input: &str, flags: &str) -> String {
    match compile(input, flags) {
        Ok(compiled) => {
            // A comment type that the printer has moved is no longer Flow, but is still a comment.
            parse(&compiled.code.replace("/*:", "/*-"));
            if flags.contains("retain") {
                assert_eq!(compiled.code.lines().count(), input.lines().count(), "in\n{}", compiled.code);
            }
            compiled.code.lines().map(|line| line.trim_end().to_owned() + "\n").collect()
        }
        Err(errors) => {
            errors.iter().map(|it| format!("error at `{}`: {}\n", it.location.span.text(input), it.message)).collect()
        }
    }
}

macro_rules! case_files {
    ($($name:ident),*) => {$(
        #[test]
        fn $name() {
            check(stringify!($name));
        }
    )*};
}

case_files!(comments, components, enums, erasure, jsx, layout, matching, modules);
