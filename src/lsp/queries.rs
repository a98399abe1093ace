//! Hover, completion, signature help and coverage.

use serde_json::{Value, json};
use weir_checker::queries::{CompletionKind, SignatureText};
use weir_syntax::Span;

use super::server::{Answer, Query};
use crate::coverage::{FileCoverage, Tally, reason};

/// Stands at the cursor while completions are worked out, so that `a.` and `<A ` parse.
const STAND_IN: char = 'ǂ';

pub fn hover(query: &mut Query) -> Answer {
    let found = query.checker.inspect(query.file, |checked| checked.describe(query.offset));
    Ok(found.map_or(Value::Null, |it| {
        let code = it.declaration + &it.expansion.map(|expansion| format!("\n= {expansion}")).unwrap_or_default();
        let fence = "`".repeat(code.split(|it| it != '`').map(str::len).max().unwrap_or(0).max(2) + 1);
        let documentation = it.documentation.map(|text| format!("\n\n{text}")).unwrap_or_default();
        let contents =
            json!({"kind": "markdown", "value": format!("{fence}javascript\n{code}\n{fence}{documentation}")});
        json!({"contents": contents, "range": query.places.range(query.file, it.span)})
    }))
}

pub fn with_stand_in(text: &str, offset: u32) -> String {
    let (before, after) = text.split_at(offset as usize);
    format!("{before}{STAND_IN}{after}")
}

pub fn completion(query: &mut Query) -> Answer {
    let Some(found) = query.checker.inspect(query.file, |checked| checked.completions(query.offset)) else {
        return Ok(Value::Null);
    };
    // What lies before the cursor has the same place with and without the stand-in.
    let range = query.places.range(query.file, Span::new(found.span.start, query.offset));
    let items = found.items.into_iter().filter(|item| !item.label.contains(STAND_IN)).enumerate().map(|(rank, item)| {
        let kind = match item.kind {
            CompletionKind::Method => 2,
            CompletionKind::Function => 3,
            CompletionKind::Variable => 6,
            CompletionKind::Class => 7,
            CompletionKind::Type => 8,
            CompletionKind::Module => 9,
            CompletionKind::Property => 10,
            CompletionKind::Text => 12,
            CompletionKind::Enum => 13,
            CompletionKind::Keyword => 14,
            CompletionKind::EnumMember => 20,
            CompletionKind::Constant => 21,
        };
        let (edit, detail) = (json!({"range": range, "newText": item.label}), item.detail.unwrap_or_default());
        json!({"label": item.label, "kind": kind, "detail": detail, "sortText": format!("{rank:05}"), "textEdit": edit})
    });
    Ok(json!({"isIncomplete": false, "items": Vec::from_iter(items)}))
}

pub fn signature_help(query: &mut Query) -> Answer {
    let Some(help) = query.checker.inspect(query.file, |checked| checked.call_help(query.offset)) else {
        return Ok(Value::Null);
    };
    let documentation = json!({"kind": "markdown", "value": help.documentation.unwrap_or_default()});
    let active = |it: &SignatureText| it.active.unwrap_or(it.parameters.len());
    let signature = |it: &SignatureText| {
        let units = |end: usize| it.label[..end].encode_utf16().count();
        let parameters =
            Vec::from_iter(it.parameters.iter().map(|at| json!({"label": [units(at.start), units(at.end)]})));
        json!({"label": it.label, "parameters": parameters, "activeParameter": active(it), "documentation": documentation})
    };
    Ok(json!({
        "signatures": Vec::from_iter(help.signatures.iter().map(signature)),
        "activeSignature": help.active,
        "activeParameter": active(&help.signatures[help.active]),
    }))
}

pub fn type_coverage(query: &mut Query) -> Answer {
    let coverage = FileCoverage::of(query.places.project, query.checker, query.file);
    let uncovered = coverage.parts.iter().filter_map(|part| {
        Some(json!({"range": query.places.range(query.file, part.span), "message": reason(part.gap?)}))
    });
    Ok(json!({
        "coveredPercent": Tally::of([&coverage]).percent() as u32,
        "uncoveredRanges": Vec::from_iter(uncovered),
        "defaultMessage": "This has no type that checks anything",
    }))
}
