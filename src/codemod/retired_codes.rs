//! Rewrites suppression comments to name today's codes, each for exactly the errors that it silences now.

use std::collections::BTreeSet;

use weir_checker::filter::{Finding, suppression_tag};
use weir_syntax::{ParsedFile, Span};

use super::Change;
use super::comments::Layout;
use crate::report::RETIRED_CODES;

pub(super) fn rewrite(file: &ParsedFile, findings: &[Finding], change: &mut Change) {
    let layout = Layout::of(file);
    let tags = file.program().comments.iter().filter_map(|it| Some((it.span, suppression_tag(it.span, layout.text)?)));
    let tags: Vec<_> = tags.collect();
    for &(comment, (tag, named)) in &tags {
        let silenced = findings.iter().filter(|it| it.suppressed_by.iter().any(|at| at.span == comment));
        let mut codes: BTreeSet<_> = silenced.filter_map(|it| it.diagnostic.code).collect();
        if codes.is_empty() {
            codes.extend(named.map(|code| if RETIRED_CODES.contains(&code) { "incompatible-type" } else { code }));
        }
        let keyword =
            if tag.text(layout.text).starts_with("$FlowExpected") { "$FlowExpectedError" } else { "$FlowFixMe" };
        let mut modern: Vec<_> = codes.iter().map(|code| format!("{keyword}[{code}]")).collect();

        // A stack of suppressions reaches the line below its last.
        let mut line = layout.lines.line_of(comment.end) + 1;
        for (next, _) in tags.iter().skip_while(|it| it.0.start <= comment.start) {
            line = if layout.lines.line_of(next.start) <= line { layout.lines.line_of(next.end) + 1 } else { break };
        }
        let mut reported = findings.iter().filter(|it| it.suppressed_by.is_empty()).map(|it| &it.diagnostic);
        let would_hide = reported.any(|it| {
            it.code.is_some_and(|code| codes.contains(code)) && layout.lines.line_of(it.location.span.start) == line
        });
        match modern.pop() {
            None => {
                change.leave(comment, "this comment names no code and silences nothing; `weir unsuppress` removes it")
            }
            Some(_) if would_hide => change.leave(comment, "today's code would silence another error on its line too"),
            Some(last) => {
                if last != tag.text(layout.text) {
                    change.replace(tag, last);
                }
                change.insert(comment.start, further(&layout, comment, &modern));
            }
        }
    }
    change.edits.retain(|edit| edit.span.start != edit.span.end || !edit.text.is_empty());
}

/// Comments to stand before `comment`. A line break is safe there if one is before it already.
fn further(layout: &Layout, comment: Span, tags: &[String]) -> String {
    let before =
        Span::new(layout.lines.line_start(layout.lines.line_of(comment.start)), comment.start).text(layout.text);
    let write = |tag| if before.trim().is_empty() { format!("// {tag}\n{before}") } else { format!("/* {tag} */ ") };
    tags.iter().map(write).collect()
}
