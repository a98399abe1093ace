//! Tests a rule on source text in which each expected error is marked `«like this»`.

use weir_syntax::{FileId, ParseOptions, ParsedFile, Span};

use crate::Options;

/// Checks that the diagnostics with `code` are exactly at the marks. No other lint is on.
#[track_caller]
pub(crate) fn check(code: &str, marked: &str) {
    check_with(&Options::default(), code, marked);
}

#[track_caller]
pub(crate) fn check_with(options: &Options, code: &str, marked: &str) {
    let file = ParsedFile::parse(FileId(0), marked.replace(['«', '»'], ""), ParseOptions { all: true });
    assert_eq!(file.errors(), []);
    let diagnostics = super::check(&file, options, &|lint| lint == code);
    let spans: Vec<Span> = diagnostics.iter().filter(|it| it.code == Some(code)).map(|it| it.location.span).collect();
    let mut marks: Vec<_> = spans.iter().flat_map(|span| [(span.start, '«'), (span.end, '»')]).collect();
    marks.sort_by_key(|&(offset, mark)| (offset, mark == '«'));
    let mut found = file.text().to_owned();
    for (offset, mark) in marks.into_iter().rev() {
        found.insert(offset as usize, mark);
    }
    assert_eq!(found, marked);
}
