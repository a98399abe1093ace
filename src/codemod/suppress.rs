//! Adding a suppression comment for each error, and removing those that silence nothing.

use std::collections::{BTreeMap, BTreeSet};

use weir_checker::filter::{Finding, UNUSED_SUPPRESSION};
use weir_syntax::{Diagnostic, ParsedFile};

use super::Change;
use super::comments::Layout;

pub fn suppress<'d>(
    file: &ParsedFile,
    errors: impl Iterator<Item = &'d Diagnostic>,
    unsuppressable: &[String],
) -> Change {
    let (layout, mut change) = (Layout::of(file), Change::default());
    let mut places = BTreeMap::<u32, BTreeSet<&str>>::new();
    for error in errors {
        let span = error.location.span;
        // An error about the whole file stands at its very start, above any comment.
        match error.code.filter(|code| span.end > 1 && !unsuppressable.iter().any(|it| it == code)) {
            Some(code) if layout.is_inside_text(span.start) => _ = places.entry(span.start).or_default().insert(code),
            Some(code) => {
                let line_start = layout.lines.line_start(layout.lines.line_of(span.start));
                places.entry(line_start).or_default().insert(code);
            }
            None => change.leave(span, format!("no comment can suppress this: {}", error.message)),
        }
    }
    for (offset, codes) in places {
        let comments = Vec::from_iter(codes.iter().map(|code| format!("$FlowFixMe[{code}]")));
        layout.comment_above(offset, &comments, &mut change);
    }
    change
}

pub fn unsuppress(file: &ParsedFile, findings: &[Finding]) -> Change {
    let (layout, mut change) = (Layout::of(file), Change::default());
    for Finding { diagnostic, .. } in findings.iter().filter(|it| it.diagnostic.message == UNUSED_SUPPRESSION) {
        let span = diagnostic.location.span;
        match file.program().comments.iter().any(|comment| comment.span == span) {
            true => layout.remove_comment(span, &mut change),
            false => change.leave(span, "this lint setting has no effect, but the rest of its comment may"),
        }
    }
    change
}
