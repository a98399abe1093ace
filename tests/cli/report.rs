//! The forms of a report, and which findings count.

use serde_json::json;

use crate::sandbox::{BROKEN, NONE, Sandbox};

const UNUSED: &str = "// @flow\n// $FlowFixMe[prop-missing]\n";

#[test]
fn text_shows_the_source_and_ends_with_a_summary() {
    let project = Sandbox::new(&[("a.js", "// @flow\n// flowlint nope:off\n")]);
    let expected = "\
error[lint-setting]: there is no lint `nope`
 --> a.js:2:13
  |
2 | // flowlint nope:off
  |             ^^^^

Found 1 error in 1 checked file
";
    assert_eq!(project.run("check").exits(2).stdout, expected);
    assert!(project.run("check --color always").stdout.contains("\x1b["));
    let one_line = project.run("check --one-line").stdout;
    assert!(one_line.starts_with("a.js:2:13: error[lint-setting]: there is no lint `nope`\nFound"));
    let annotation =
        "::error file=a.js,line=2,endLine=2,col=13,endColumn=16,title=weir (lint-setting)::there is no lint `nope`\n";
    assert_eq!(project.run("check --format github").exits(2).stdout, annotation);
}

#[test]
fn json_is_flows_report() {
    let project = Sandbox::new(&[("src/a.js", "// @flow\n// flowlint nope:off\n")]);
    let (start, end) = (json!({"line": 2, "column": 13, "offset": 21}), json!({"line": 2, "column": 16, "offset": 25}));
    let message = json!({
        "context": "// flowlint nope:off", "descr": "there is no lint `nope` [lint-setting]", "type": "Blame",
        "loc": {"source": "src/a.js", "type": "SourceFile", "start": start, "end": end},
        "path": "src/a.js", "line": 2, "endline": 2, "start": 13, "end": 16,
    });
    let error = json!({
        "kind": "parse", "level": "error", "error_codes": ["lint-setting"],
        "suppressions": [], "message": [message], "extra": [],
    });
    let expected = json!({"flowVersion": "0.329.0", "jsonVersion": "1", "passed": false, "errors": [error]});
    assert_eq!(project.run("check --json --strip-root").exits(2).json(), expected);
    assert_eq!(project.run("check --pretty --strip-root").json(), expected);
    assert_eq!(project.run("build src -d lib --json --strip-root").exits(2).json(), expected);
    let path = project.path("src/a.js").canonicalize().unwrap();
    assert_eq!(project.run("check --json").json()["errors"][0]["message"][0]["path"], json!(path));
}

#[test]
fn a_run_that_cannot_start_still_prints_json() {
    let run = Sandbox::new(&[(".flowconfig", "[nope]")]).run("check --json").exits(8);
    assert_eq!(run.json()["exit"]["reason"], "Invalid_flowconfig");
}

#[test]
fn only_the_first_fifty_are_shown_unless_all_are_asked_for() {
    let project = Sandbox::new(&[]);
    (0..53).for_each(|index| project.write(&format!("{index}.js"), BROKEN));
    let text = project.run("check").stdout;
    assert!(text.matches("error: ").count() == 50 && text.contains("3 more") && text.contains("Found 53 errors"));
    assert_eq!(project.run("check --show-all-errors").stdout.matches("error: ").count(), 53);
}

#[test]
fn warnings_show_on_request_and_fail_past_a_limit() {
    let project = Sandbox::new(&[("a.js", UNUSED)]);
    assert_eq!(project.diagnostics("check"), NONE);
    assert!(project.run("check --include-warnings").exits(0).stdout.contains("Found 0 errors and 1 warning"));
    project.run("check --max-warnings 1").exits(0);
    project.run("check --max-warnings 0").exits(2);
    project.run("build a.js -d lib --max-warnings 0").exits(2).says("nothing was written");
    project.write(".flowconfig", "[options]\ninclude_warnings=true");
    assert_eq!(project.diagnostics("check"), ["a.js:2 infer"]);
}

#[test]
fn suppressed_errors_show_on_request_with_their_comments() {
    let project = Sandbox::new(&[("a.js", "// @flow\n// $FlowFixMe[lint-setting]\n// flowlint nope:off\n")]);
    project.run("check").exits(0);
    let report = project.run("check --json --include-suppressed").exits(2).json();
    assert_eq!(report["errors"][0]["suppressions"][0]["loc"]["start"]["line"], 2);
}
