//! In these sources a call such as `error('code', 'former-code')` or `lint('name')` stands for a diagnostic at it.

use weir_syntax::{FileId, ParseOptions};

use super::*;

/// What is reported, as `line severity code`.
fn reported(source: &'static str, rules: &Rules) -> Vec<String> {
    let file = ParsedFile::parse(FileId(0), source.to_owned(), ParseOptions::default());
    assert_eq!(file.errors(), []);
    let mut diagnostics = Vec::new();
    for (opening, kind) in [("error('", DiagnosticKind::Infer), ("lint('", DiagnosticKind::Lint)] {
        for (start, _) in source.match_indices(opening) {
            let mut codes = source[start..].split(')').next().unwrap().split('\'').skip(1).step_by(2);
            let location = Location { file: FileId(0), span: Span::at(start as u32) };
            let diagnostic = Diagnostic::error(kind, location, "").with_code(codes.next().unwrap());
            diagnostics.push(Diagnostic { former_codes: codes.collect(), ..diagnostic });
        }
    }
    let mut findings = Filter::new(&file, rules, FileKind::Source).apply(diagnostics);
    findings.retain(|finding| finding.suppressed_by.is_empty());
    findings.sort_by_key(|finding| finding.diagnostic.location);
    let describe = |Finding { diagnostic, .. }| {
        let line = LineIndex::new(source).line_of(diagnostic.location.span.start) + 1;
        format!("{line} {:?} {}", diagnostic.severity, diagnostic.code.unwrap_or("-"))
    };
    findings.into_iter().map(describe).collect()
}

#[track_caller]
fn expect(source: &'static str, expected: &[&str]) {
    assert_eq!(reported(source, &Rules::default()), expected);
}

fn lints(name: &str) -> LintSet {
    LintSet::named(name).unwrap()
}

#[test]
fn a_suppression_reaches_its_code_on_the_next_line() {
    expect("// $FlowFixMe[a]\nerror('a'); error('a'); error('b');\nerror('a');", &["2 Error b", "3 Error a"]);
    expect("/**\n * $FlowExpectedError[a] why\n */\r\nerror('a');", &[]);
    expect("<p>\n{/* $FlowFixMe[a] */}\n{error('a')}\n</p>", &[]);
    expect("error('a'); // $FlowFixMe[a]", &["1 Error a", "1 Warning -"]);
}

#[test]
fn a_stack_of_suppressions_ends_at_a_gap() {
    expect("// $FlowFixMe[a]\n// $FlowFixMe[b]\n// $FlowFixMe[c]\nerror('a'); error('c');", &["2 Warning -"]);
    expect("// $FlowFixMe[a]\n\nerror('a');", &["1 Warning -", "3 Error a"]);
    expect("// $FlowFixMe[a]\n// other\nerror('a');", &["1 Warning -", "3 Error a"]);
}

#[test]
fn older_forms_and_retired_codes_suppress() {
    expect("// $FlowFixMe\nerror('a');\n// $FlowIssue: why\nerror('a');\n// $FlowIgnore[a]\nerror('a');", &[]);
    expect("// $FlowFixMe[incompatible-call]\nerror('incompatible-type', 'incompatible-call');", &[]);
}

#[test]
fn a_malformed_suppression_is_an_error_and_silences_nothing() {
    expect("// $FlowFixMe [a]\nerror('a');", &["1 Error -", "2 Error a"]);
    expect("// $FlowFixMe[a, b]\nerror('a');", &["1 Error -", "2 Error a"]);
    expect("// see $FlowFixMe[a]\nerror('a');", &["2 Error a"]);
}

#[test]
fn a_project_can_add_suppressions_and_forbid_them() {
    let custom_suppressions: Vec<CommentTest> = vec![Box::new(|text| text.contains("hush"))];
    let rules = Rules { custom_suppressions, unsuppressable_codes: vec!["b".to_owned()], ..Rules::default() };
    assert_eq!(reported("// hush\nerror('a'); error('b');", &rules), ["2 Error b"]);
}

#[test]
fn lints_have_their_default_levels() {
    expect("lint('unclear-type'); lint('untyped-type-import');", &["1 Error untyped-type-import"]);
}

#[test]
fn all_leaves_out_the_lints_that_must_be_asked_for() {
    let mut rules = Rules::default();
    rules.levels.set(lints("all"), Level::Warn);
    let source = "lint('sketchy-null-bool'); lint('legacy-syntax'); lint('non-const-var-export');";
    assert_eq!(reported(source, &rules), ["1 Warning sketchy-null-bool"]);
    rules.import_export_lints = true;
    assert_eq!(reported(source, &rules), ["1 Warning sketchy-null-bool", "1 Warning non-const-var-export"]);
}

#[test]
fn comments_set_levels_for_their_range() {
    let source = "\
        lint('sketchy-null-bool');
        /* flowlint sketchy-null:error,
         *   sketchy-null-string:warn */
        lint('sketchy-null-bool'); lint('sketchy-null-string');
        lint('sketchy-null-bool'); // flowlint-line sketchy-null-bool:off
        // flowlint-next-line sketchy-null:off
        lint('sketchy-null-bool');
        lint('sketchy-null-bool');
        // flowlint-next-line sketchy-null:off";
    let bool_at = |line| format!("{line} Error sketchy-null-bool");
    expect(source, &[&bool_at(4), "4 Warning sketchy-null-string", &bool_at(8), "9 Warning -"]);
}

#[test]
fn a_setting_that_is_malformed_or_idle_is_an_error() {
    for source in [
        "// flowlint",
        "// flowlint unclear-type",
        "// flowlint unclear-type:on",
        "// flowlint unclear-typo:error",
        "// flowlint all:error",
        "// flowlint unclear-type:error,",
        "// flowlint unclear-type:off",
        "// flowlint sketchy-null-bool:warn, sketchy-null:error",
    ] {
        expect(source, &["1 Error lint-setting"]);
    }
    expect("// flowlint deprecated-utility:off, deprecated-type:error\n// flowlinty", &[]);
}

#[test]
fn strict_files_take_the_strict_lints_as_errors() {
    let mut rules = Rules::default();
    rules.strict.add(lints("unclear-type"));
    rules.strict.add(lints("nonstrict-import"));
    let found = |source| reported(source, &rules).len();
    assert_eq!(found("// @flow\nlint('unclear-type'); lint('nonstrict-import');"), 0);
    assert_eq!(found("// @flow strict-local\nlint('unclear-type'); lint('nonstrict-import');"), 1);
    assert_eq!(found("// @flow strict\nlint('unclear-type'); lint('nonstrict-import');"), 2);
}

#[test]
fn a_lint_is_enabled_if_any_comment_turns_it_on_where_it_can_apply() {
    let text = "1; // flowlint-line unclear-type:warn";
    let (file, rules) = (ParsedFile::parse(FileId(0), text.to_owned(), ParseOptions::default()), Rules::default());
    let enables = |kind, lint| Filter::new(&file, &rules, kind).enables(lint);
    assert!(enables(FileKind::Source, "unclear-type") && !enables(FileKind::Source, "unused-promise"));
    assert!(!enables(FileKind::Library, "unclear-type") && enables(FileKind::Library, "libdef-override"));
    assert!(!enables(FileKind::Dependency, "unclear-type"));
}
