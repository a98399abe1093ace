//! Diagnostics for people: the source, with its spans marked and labelled.

use std::borrow::Cow;

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use weir_syntax::{Diagnostic, FileId, Location, Severity, Span};

use super::{Report, Source, has_no_place};
use crate::text::printable;

/// Without `--show-all-errors`, no more than this many are printed.
const MAX_SHOWN: usize = 50;

#[derive(Clone, Copy)]
pub struct Style {
    pub one_line: bool,
    pub show_all: bool,
}

impl Report<'_> {
    /// The text has colour codes, which the stream drops unless it is a terminal.
    pub fn text(&self, style: Style) -> String {
        let shown = if style.show_all { usize::MAX } else { MAX_SHOWN };
        let render = |diagnostic| if style.one_line { self.line(diagnostic) } else { self.excerpt(diagnostic) };
        let mut text: String = self.diagnostics().take(shown).map(render).collect();
        if self.findings.len() > shown {
            text += &format!("… and {} more, which --show-all-errors prints.\n", self.findings.len() - shown);
        }
        text
    }

    /// `path:line:column`.
    pub(super) fn place(&self, location: Location) -> String {
        let source = self.source(location);
        let start = source.position(location.span.start);
        format!("{}:{}:{}", source.name, start.line, start.column)
    }

    fn line(&self, diagnostic: &Diagnostic) -> String {
        let level = if diagnostic.severity == Severity::Error { "error" } else { "warning" };
        let code = diagnostic.code.map(|code| format!("[{code}]")).unwrap_or_default();
        let line = format!("{}: {level}{code}: {}", self.place(diagnostic.location), diagnostic.message);
        format!("{}\n", printable(&line))
    }

    pub(super) fn excerpt(&self, diagnostic: &Diagnostic) -> String {
        let level = if diagnostic.severity == Severity::Error { Level::ERROR } else { Level::WARNING };
        let mut title = level.primary_title(printable(&diagnostic.message));
        if let Some(code) = diagnostic.code {
            title = title.id(code);
        }
        let mut group = Group::with_title(title);
        if has_no_place(diagnostic) {
            group = group.element(Origin::path(printable(&self.source(diagnostic.location).name)));
        }
        let snippets = marks(diagnostic).into_iter().map(|(file, marks)| snippet(&self.sources[&file], &marks));
        let notes = diagnostic.notes.iter().map(|note| Level::NOTE.message(paragraph(note)));
        let help = diagnostic.help.iter().map(|help| Level::HELP.message(paragraph(help)));
        Renderer::styled().render(&[group.elements(snippets).elements(notes).elements(help)]) + "\n\n"
    }
}

struct Mark<'a> {
    span: Span,
    kind: AnnotationKind,
    label: Option<&'a str>,
}

/// A diagnostic's spans by file, the primary one first. A label at the primary span belongs to it.
fn marks(diagnostic: &Diagnostic) -> Vec<(FileId, Vec<Mark<'_>>)> {
    let mut files = Vec::new();
    if !has_no_place(diagnostic) {
        let Location { file, span } = diagnostic.location;
        files.push((file, vec![Mark { span, kind: AnnotationKind::Primary, label: None }]));
    }
    for label in &diagnostic.labels {
        let Location { file, span } = label.location;
        let mark = Mark { span, kind: AnnotationKind::Context, label: Some(&label.message) };
        match files.iter_mut().find(|(known, _)| *known == file) {
            Some((_, marks)) if marks[0].span == span && marks[0].label.is_none() => marks[0].label = mark.label,
            Some((_, marks)) => marks.push(mark),
            None => files.push((file, vec![mark])),
        }
    }
    files
}

/// Holds only the lines from the first mark to the last, so that a large file costs no more than a small one.
fn snippet<'a>(source: &'a Source, marks: &[Mark<'a>]) -> Snippet<'a, Annotation<'a>> {
    let Source { text, lines, .. } = source;
    let first = marks.iter().map(|mark| lines.line_of(mark.span.start)).min().unwrap_or(0);
    let last = marks.iter().map(|mark| lines.line_of(mark.span.end)).max().unwrap_or(0).max(first);
    let shown = Span::new(lines.line_start(first), lines.line_span(text, last).end);
    let inside =
        |offset: u32| text.floor_char_boundary(offset.clamp(shown.start, shown.end) as usize) - shown.start as usize;
    let annotations = marks.iter().map(|mark| {
        let start = inside(mark.span.start);
        mark.kind.span(start..inside(mark.span.end).max(start)).label(mark.label.map(printable))
    });
    let snippet = Snippet::source(with_plain_breaks(shown.text(text))).line_start(first as usize + 1);
    snippet.path(printable(&source.name)).annotations(annotations)
}

/// The renderer breaks lines only at `\n`, and lets the C1 controls through. Every replacement keeps the offsets.
fn with_plain_breaks(text: &str) -> Cow<'_, str> {
    let is_c1 = |character| ('\u{80}'..='\u{9F}').contains(&character);
    if !text.contains(|character| matches!(character, '\r' | '\u{2028}' | '\u{2029}') || is_c1(character)) {
        return text.into();
    }
    let text = text.replace("\r\n", " \n").replace('\r', "\n").replace(['\u{2028}', '\u{2029}'], "  \n");
    text.replace(is_c1, "¤").into()
}

fn paragraph(text: &str) -> String {
    text.lines().map(printable).collect::<Vec<_>>().join("\n")
}
