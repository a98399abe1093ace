//! Runs each file under `tests/rules` against the expectations on its own lines. Any unmarked error fails.
//!
//! `// error: code` expects an error that starts on that line, and ``// error: code `text` `` also says what its span
//! covers. Several are separated by `; `. A first line `// options: a, b` switches options on, and lints are ignored
//! unless it names them. `RULES=word` runs only the files with that word in their names.

use std::path::Path;

use weir_syntax::{Diagnostic, DiagnosticKind, LineIndex};

use crate::project::Project;

fn configure(project: &mut Project, option: &str) {
    let options = &mut project.options;
    match option {
        "const_params" => options.const_params = true,
        "hook_compatibility" => project.file_options.hook_compatibility = true,
        "munge_underscores" => options.munge_underscores = true,
        "no_unchecked_indexed_access" => options.no_unchecked_indexed_access = true,
        "automatic_jsx_runtime" => options.automatic_jsx_runtime = true,
        lint => assert!(lint.contains('-'), "unknown option {lint}"),
    }
}

fn faults(source: &str) -> Vec<String> {
    let mut project = Project::new(source);
    let options = source.lines().next().and_then(|line| line.strip_prefix("// options: "));
    let options: Vec<_> = options.into_iter().flat_map(|options| options.split(", ")).collect();
    options.iter().for_each(|option| configure(&mut project, option));

    let mut found = project.check(&project.files());
    found.retain(|it| it.kind != DiagnosticKind::Lint || options.contains(&it.code.unwrap()));
    let line_of =
        |it: &Diagnostic| LineIndex::new(project.text(it.location.file)).line_of(it.location.span.start) as usize + 1;
    let covered = |it: &Diagnostic| it.location.span.text(project.text(it.location.file));

    let mut faults = Vec::new();
    for (line, text) in (1..).zip(source.lines()) {
        for expected in text.split_once("// error: ").into_iter().flat_map(|(_, marks)| marks.split("; ")) {
            let (code, span) =
                expected.split_once(' ').map_or((expected, None), |(code, span)| (code, Some(span.trim_matches('`'))));
            match found.iter().position(|it| {
                line_of(it) == line && it.code == Some(code) && span.is_none_or(|span| covered(it) == span)
            }) {
                Some(index) => _ = found.remove(index),
                None => faults.push(format!("{line}: expected {expected}")),
            }
        }
    }
    faults.extend(found.iter().map(|it| {
        format!("{}: unexpected {} `{}`: {}", line_of(it), it.code.unwrap_or("error"), covered(it), it.message)
    }));
    faults
}

#[test]
fn every_rule_file_gets_its_marked_errors() {
    let wanted = std::env::var("RULES").unwrap_or_default();
    let mut all = Vec::new();
    for entry in Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/rules").read_dir().unwrap() {
        let (path, name) = entry.map(|entry| (entry.path(), entry.file_name().into_string().unwrap())).unwrap();
        if name.contains(&wanted) {
            all.extend(
                faults(&std::fs::read_to_string(path).unwrap()).into_iter().map(|fault| format!("{name}:{fault}")),
            );
        }
    }
    assert!(all.is_empty(), "\n{}", all.join("\n"));
}

#[test]
fn unmarked_and_missing_errors_are_both_faults() {
    assert_eq!(faults("1 as string;").len(), 1);
    assert_eq!(faults("1 as number; // error: incompatible-type").len(), 1);
    assert_eq!(faults("1 as string; // error: incompatible-type `string`").len(), 2);
}
