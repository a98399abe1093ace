//! Quick fixes: the name that was meant, a missing annotation, and a suppression.

use serde_json::{Value, json};
use weir_checker::filter::{Finding, UNUSED_SUPPRESSION};

use super::diagnostics::diagnostic;
use super::server::{Answer, Query};
use crate::codemod::{self, Change, Edit};

pub fn quick_fixes(query: &mut Query) -> Answer {
    let Some(range) = query.params.range else { return Ok(Value::Null) };
    let (file, text) = (query.file, query.places.text(query.file));
    let (start, end) = (range.start.offset(text), range.end.offset(text));
    let mut actions = Vec::new();
    for finding in query.findings.iter().filter(|it| it.suppressed_by.is_empty()) {
        let span = finding.diagnostic.location.span;
        if span.end < start || end < span.start {
            continue;
        }
        for (title, change) in fixes(query, finding).into_iter().filter(|fix| !fix.1.edits.is_empty()) {
            let edit = query.places.workspace_edit(change.ordered(text).into_iter().map(|edit| (file, edit)));
            let diagnostics = [diagnostic(&query.places, &finding.diagnostic)];
            actions.push(json!({"title": title, "kind": "quickfix", "diagnostics": diagnostics, "edit": edit}));
        }
    }
    Ok(actions.into())
}

fn fixes(query: &mut Query, finding: &Finding) -> Vec<(String, Change)> {
    let (project, file, error) = (query.places.project, query.file, &finding.diagnostic);
    let (tree, span) = (project.parsed(file), error.location.span);
    if error.message == UNUSED_SUPPRESSION {
        return vec![("Remove the comment".into(), codemod::unsuppress(tree, std::slice::from_ref(finding)))];
    }
    let Some(code) = error.code else { return Vec::new() };
    let cure = query.checker.inspect(file, |checked| match code {
        "missing-local-annot" | "signature-verification-failure" => {
            Some(("Add the inferred type".into(), codemod::annotate(project, file, checked, &[span])))
        }
        "cannot-resolve-name" | "prop-missing" | "missing-export" | "invalid-enum-access" => {
            let name = checked.intended_name(span)?;
            Some((format!("Change to `{name}`"), Change { edits: vec![Edit { span, text: name }], left: Vec::new() }))
        }
        _ => None,
    });
    let suppression = codemod::suppress(tree, [error].into_iter(), &project.config().rules.unsuppressable_codes);
    cure.into_iter().chain([(format!("Suppress `{code}` on this line"), suppression)]).collect()
}
