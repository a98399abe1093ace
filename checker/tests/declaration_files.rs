//! The built-in declarations parse, and have the layout that lets them be indexed without parsing.

use std::collections::HashSet;

use weir_syntax::{FileId, ParseOptions, ParsedFile};

const FILES: &[(&str, &str)] = include!("../lib/index.rs");

/// The lines that open a declaration: all at column 0 but comments and closing brackets.
fn opening_lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().filter(|line| line.starts_with(|first: char| !" /})]".contains(first)))
}

/// The keyword and the name of the declaration that a line opens.
fn keyword_and_name(line: &str) -> (&str, &str) {
    let line = line.trim_start_matches("declare ").trim_start_matches("opaque ");
    let (keyword, rest) = line.split_once(' ').unwrap();
    let ends = if keyword == "module" { " " } else { " <(:;" };
    (keyword, rest.split(|next| ends.contains(next)).next().unwrap())
}

#[test]
fn each_file_parses_into_one_statement_per_opening_line() {
    for (path, text) in FILES {
        let parsed = ParsedFile::parse(FileId(0), text.to_string(), ParseOptions { all: true });
        assert!(parsed.errors().is_empty(), "{path}: {:?}", parsed.errors());
        assert_eq!(parsed.program().body.len(), opening_lines(text).count(), "{path}");
    }
}

#[test]
fn each_name_is_declared_once() {
    let mut declared = HashSet::new();
    for (path, text) in FILES {
        let mut declarations: Vec<_> = opening_lines(text).map(keyword_and_name).collect();
        declarations.dedup_by(|next, previous| next == previous && next.0 == "function");
        for (keyword, name) in declarations {
            let spaces: &[&str] = match keyword {
                "class" | "namespace" => &["value", "type"],
                "const" | "function" | "var" => &["value"],
                "interface" | "type" => &["type"],
                "module" => &["module"],
                _ => panic!("{path}: `{keyword} {name}` is not a declaration that is indexed"),
            };
            for &space in spaces {
                assert!(declared.insert((space, name)), "{path} declares the {space} {name} again");
            }
        }
    }
}
