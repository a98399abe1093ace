//! `coverage`, `batch-coverage` and `type-at-pos`.

use serde_json::json;

use crate::sandbox::Sandbox;

const HALF: &str = "// @flow\nfunction sum(a: any, b: any): number {\n  return a + b;\n}\nsum(3, 4);\n";

#[test]
fn coverage_counts_and_marks_what_is_any_or_empty() {
    let sandbox = Sandbox::new(&[("a.js", HALF), ("dead.js", "// @flow\ndeclare const no: empty;\n")]);
    assert_eq!(sandbox.run("coverage a.js").exits(0).stdout, "Covered: 50.00% (5 of 10 expressions)\n\n");
    assert!(sandbox.run("coverage a.js --color").stdout.contains("function sum(\x1b[31ma\x1b[0m: any"));
    let expressions = &sandbox.run("coverage dead.js --json --strip-root").json()["expressions"];
    let (start, end) = (json!({"line": 2, "column": 15, "offset": 23}), json!({"line": 2, "column": 16, "offset": 25}));
    assert_eq!(
        expressions["empty_locs"],
        json!([{"source": "dead.js", "type": "SourceFile", "start": start, "end": end}])
    );
    assert_eq!(expressions["uncovered_count"], 1);
    assert!(sandbox.pipe("coverage", "1;").exits(0).stdout.contains("(1 of 1 expressions)"));
}

#[test]
fn coverage_says_why_it_has_no_answer() {
    let sandbox = Sandbox::new(&[("plain.js", "1;"), ("broken.js", "// @flow\nlet = ;")]);
    sandbox.run("coverage plain.js").exits(1).says("add `@flow` to it, or pass --all");
    sandbox.run("coverage plain.js --all").exits(0);
    sandbox.run("coverage broken.js").exits(1).says("`broken.js` has an error");
    sandbox.run("batch-coverage plain.js --min 1").exits(2).says("there is no checked file");
}

#[test]
fn batch_coverage_sums_the_typed_files_and_holds_a_minimum() {
    let sandbox = Sandbox::new(&[("a.js", HALF), ("b.js", "// @flow\n1; 2;"), ("plain.js", "1;")]);
    let report = sandbox.run("batch-coverage --json --strip-root .").exits(0).json();
    assert_eq!(report["files"][1], json!({"file": "b.js", "covered": 2, "total": 2, "percentage": 100.0}));
    assert_eq!(report["statistics"]["percentage"], 58.33);
    assert!(sandbox.run("batch-coverage --min 58").exits(0).stdout.contains("Covered Percentage : 58.33%"));
    sandbox.run("batch-coverage --min 59").exits(2).says("there is 58.33%");
    sandbox.run("batch-coverage --min 101").exits(64);
}

#[test]
fn the_html_report_gives_reasons_and_escapes_the_source() {
    let source = "// @flow\nimport old from './old';\nold('</pre><script>');\n";
    let sandbox = Sandbox::new(&[("<b>.js", source), ("old.js", "")]);
    sandbox.run("batch-coverage --html report").exits(0);
    let (index, page) = (sandbox.read("report/index.html"), sandbox.read("report/files/0.html"));
    assert!(index.contains(">&lt;b&gt;.js</a>") && index.contains("<code>old</code><td>3"));
    assert!(page.contains("title=\"It comes from code without types: old\">old</mark>"));
    assert!(page.contains("&lt;/pre&gt;&lt;script&gt;") && !page.contains("<script>"));
}

#[test]
fn type_at_pos_gives_the_refined_type_and_its_place() {
    let sandbox = Sandbox::new(&[("a.js", "// @flow\nfunction f(é: ?string) { if (é != null) é; }\n")]);
    assert_eq!(sandbox.run("type-at-pos a.js 2 41 --strip-root").exits(0).stdout, "string\na.js:2:41,2:41\n");
    assert_eq!(sandbox.run("type-at-pos a.js 2 12 --json").json()["types"]["unevaluated"]["type"], "?string");
    assert_eq!(sandbox.run("type-at-pos a.js 1 1").stdout, "(unknown)\n");
    sandbox.run("type-at-pos a.js 0 1").exits(64).says("they count from 1");
}
