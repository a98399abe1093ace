//! Type errors on their way from the checker to the report.

use crate::sandbox::{NONE, Sandbox};

const GREET: &str = "// @flow\nexport function greet(name: string): string {\n  return name;\n}\n";

#[test]
fn a_wrong_argument_to_an_imported_function_stops_the_build() {
    let main = "// @flow\nimport {greet} from './greet';\ngreet(42);\n";
    let project = Sandbox::new(&[("src/greet.js", GREET), ("src/main.js", main)]);
    project.run("build src -d lib").exits(2).says("error[incompatible-type]").says("--> src/main.js:3:7");
    assert!(!project.path("lib").exists());
    project.run("build src -d lib --no-check").exits(0);
}

#[test]
fn a_retired_code_suppresses_todays_error() {
    let main = "// @flow\nimport {greet} from './greet';\n// $FlowFixMe[incompatible-call]\ngreet(42);\n";
    let project = Sandbox::new(&[("greet.js", GREET), ("main.js", main)]);
    assert_eq!(project.diagnostics("check --include-warnings"), NONE);
    assert_eq!(project.diagnostics("check --include-suppressed"), ["main.js:4 incompatible-type"]);
}

#[test]
fn a_missing_import_says_what_was_tried() {
    let run = Sandbox::new(&[("src/a.js", "// @flow\nimport b from './b';\n")]).run("check").exits(2);
    assert!(run.stdout.contains("error[cannot-resolve-module]") && run.stdout.contains("tried `src/b`"), "{run:?}");
}

#[test]
fn libraries_declare_globals_and_modules_and_the_later_one_wins() {
    let project = Sandbox::new(&[
        (".flowconfig", "[libs]\nlast.js\n[lints]\nlibdef-override=off"),
        ("flow-typed/first.js", "declare const MODE: number;\ndeclare module 'p' { declare export const n: number; }"),
        ("last.js", "declare const MODE: string;"),
        ("a.js", "// @flow\nimport {n} from 'p';\nMODE as string;\nn as string;"),
    ]);
    assert_eq!(project.diagnostics("check"), ["a.js:4 incompatible-type"]);
}

#[test]
fn lints_with_and_without_types_take_their_levels() {
    let source = "// @flow\nimport b from './b';\nlet a: any;";
    let project = Sandbox::new(&[("a.js", source), ("b.js", "")]);
    assert_eq!(project.diagnostics("check"), NONE);
    assert_eq!(project.diagnostics("check --lints all=error"), ["a.js:2 untyped-import", "a.js:3 unclear-type"]);
}

#[test]
fn an_old_version_makes_objects_inexact_by_default() {
    let source = "// @flow\nconst a: {x: number} = {x: 1, y: 2};";
    let project = Sandbox::new(&[(".flowconfig", "[version]\n^0.150.0"), ("a.js", source)]);
    assert_eq!(project.diagnostics("check"), NONE);
    project.write(".flowconfig", "[options]\nexact_by_default=true\n[version]\n^0.150.0");
    assert_eq!(project.diagnostics("check"), ["a.js:2 incompatible-type"]);
}
