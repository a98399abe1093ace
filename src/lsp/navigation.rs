//! Definitions, references and renaming.

use std::collections::BTreeMap;

use lsp_server::ErrorCode;
use serde_json::{Value, json};
use weir_checker::queries::{Form, Occurrence};
use weir_syntax::{FileId, Location, Span};

use super::server::{Answer, Query};
use crate::codemod::Edit;
use crate::project::Status;

pub fn definition(query: &mut Query) -> Answer {
    let found = query.checker.inspect(query.file, |checked| checked.definitions(query.offset));
    Ok(found.into_iter().filter_map(|location| query.places.location(location)).collect())
}

fn subject(query: &mut Query) -> Option<Occurrence> {
    query.checker.inspect(query.file, |checked| checked.occurrence_at(query.offset))
}

/// The mentions of what `subject` names, in all of the project's files that can have one.
fn mentions(query: &mut Query, subject: &Occurrence) -> Result<Vec<Occurrence>, (ErrorCode, String)> {
    let project = query.places.project;
    let mut files = vec![query.file];
    if subject.binding.as_ref().is_none_or(|binding| !binding.is_nested) {
        files.extend(project.all_files().map_err(|error| refusal(error.to_string()))?);
    }
    files.sort_by_key(|&file| project.path(file));
    files.dedup();
    // A default import has a name of its own, but spells out the name of its file.
    let homes = subject.definitions.iter().filter(|at| weir_checker::builtin_source(at.file).is_none());
    let stems: Vec<_> = homes.filter_map(|at| project.path(at.file).file_prefix()?.to_str()).collect();
    let mut found = Vec::new();
    for file in files.into_iter().filter(|&file| project.status(file) != Status::Untyped) {
        let text = query.places.text(file);
        if text.contains(&subject.text) || stems.iter().any(|&stem| stem == "index" || text.contains(stem)) {
            found.extend(
                query.checker.inspect(file, |checked| checked.occurrences(&subject.text, &subject.definitions)),
            );
        }
    }
    found.retain(|it| it.definitions.iter().any(|at| subject.definitions.contains(at)));
    Ok(found)
}

pub fn references(query: &mut Query) -> Answer {
    let Some(subject) = subject(query) else { return Ok(Value::Null) };
    let mut found: Vec<_> = mentions(query, &subject)?.iter().map(|it| it.location).collect();
    found.dedup();
    found.retain(|at| query.params.context["includeDeclaration"] != false || !subject.definitions.contains(at));
    Ok(found.into_iter().filter_map(|location| query.places.location(location)).collect())
}

fn refusal(message: String) -> (ErrorCode, String) {
    (ErrorCode::RequestFailed, message)
}

fn is_alias(occurrence: &Occurrence) -> bool {
    occurrence.binding.as_ref().is_some_and(|binding| binding.is_alias)
}

fn renamable(query: &mut Query) -> Result<Occurrence, (ErrorCode, String)> {
    let subject = subject(query).ok_or_else(|| refusal("there is no name here".into()))?;
    let project = query.places.project;
    let is_foreign = |at: &Location| {
        weir_checker::builtin_source(at.file).is_some() || project.config().is_dependency(project.path(at.file))
    };
    match is_alias(&subject) || (!subject.definitions.is_empty() && !subject.definitions.iter().any(is_foreign)) {
        true => Ok(subject),
        false => Err(refusal(format!("`{}` is not declared in this project", subject.text))),
    }
}

pub fn prepare_rename(query: &mut Query) -> Answer {
    let subject = renamable(query)?;
    Ok(json!({"range": query.places.range(query.file, subject.location.span), "placeholder": subject.text}))
}

pub fn rename(query: &mut Query) -> Answer {
    let (subject, new) = (renamable(query)?, query.params.new_name.as_deref().unwrap_or_default());
    if !weir_syntax::is_identifier(new) {
        return Err(refusal(format!("`{new}` is not a name")));
    }
    let mut found = mentions(query, &subject)?;
    // An import under a name of the file's own choosing is renamed alone, or not at all.
    found.retain(|it| match is_alias(&subject) {
        true => it.location.file == query.file && it.binding == subject.binding,
        false => it.text == subject.text && !is_alias(it),
    });
    let mut scopes: Vec<FileId> = found.iter().filter(|it| it.binding.is_some()).map(|it| it.location.file).collect();
    scopes.dedup();
    for file in scopes {
        if query.checker.inspect(file, |checked| checked.occurrences(new, &[]).iter().any(|it| it.binding.is_some())) {
            let name = query.places.project.relative(query.places.project.path(file));
            return Err(refusal(format!("`{name}` already has a `{new}`")));
        }
    }
    let mut places = BTreeMap::<Location, Vec<Form>>::new();
    found.iter().for_each(|it| places.entry(it.location).or_default().push(it.form));
    let edits = places.into_iter().map(|(at, forms)| {
        let (old, mut span) = (&subject.text, at.span);
        // A shorthand is two mentions in one word. If only one is renamed, it must be written out.
        let text = match forms[..] {
            [Form::Before(separator)] => format!("{new}{separator}{old}"),
            [Form::After(separator)] => format!("{old}{separator}{new}"),
            [Form::Matched { start }] => {
                span.start = start;
                let keyword = Span::new(start, at.span.start);
                format!("{old}: {}{new}", keyword.text(query.places.text(at.file)))
            }
            _ => new.to_owned(),
        };
        (at.file, Edit { span, text })
    });
    Ok(query.places.workspace_edit(edits))
}
