//! What a run has to say, in a fixed order, and the forms that it can take.

mod github;
mod json;
pub mod records;
mod terminal;

use std::path::Path;

pub use json::{failure as failure_json, loc as loc_json, print as to_json};
use rustc_hash::FxHashMap;
pub use terminal::Style;
use weir_checker::filter::Finding;
use weir_syntax::{ColumnUnit, Diagnostic, DiagnosticKind, FileId, LineIndex, Location, Severity, Span};

use crate::error::Exit;
use crate::paths;
use crate::project::{Project, UNREADABLE};
use crate::text::counted;

/// The codes whose errors are now all `incompatible-type`.
pub const RETIRED_CODES: [&str; 5] =
    ["incompatible-call", "incompatible-cast", "incompatible-extend", "incompatible-return", "incompatible-type-arg"];

/// Which findings count.
#[derive(Clone, Copy)]
pub struct Policy {
    pub include_warnings: bool,
    pub include_suppressed: bool,
    /// More warnings than this fail the run.
    pub max_warnings: Option<usize>,
}

pub struct Report<'a> {
    project: &'a Project,
    /// Errors before warnings, then by path and position.
    findings: Vec<Finding>,
    sources: FxHashMap<FileId, Source<'a>>,
    max_warnings: Option<usize>,
}

/// A file that a finding points into.
struct Source<'a> {
    name: String,
    text: &'a str,
    lines: LineIndex,
    is_library: bool,
}

/// A place, counted from 1. Columns count characters.
#[derive(Clone, Copy)]
struct Position {
    line: u32,
    column: u32,
}

impl<'a> Report<'a> {
    /// Paths are shown relative to `base`, or else in full.
    pub fn new(project: &'a Project, mut findings: Vec<Finding>, policy: Policy, base: Option<&Path>) -> Self {
        let include_warnings = policy.include_warnings || policy.max_warnings.is_some();
        findings.retain(|finding| {
            (include_warnings || finding.diagnostic.severity == Severity::Error)
                && (policy.include_suppressed || finding.suppressed_by.is_empty())
        });
        let mut sources = FxHashMap::default();
        for Finding { diagnostic, .. } in &findings {
            for Location { file, .. } in
                diagnostic.labels.iter().map(|label| label.location).chain([diagnostic.location])
            {
                sources.entry(file).or_insert_with(|| Source::new(project, file, base));
            }
        }
        findings.sort_by(|a, b| order(&sources, &a.diagnostic).cmp(&order(&sources, &b.diagnostic)));
        findings.dedup();
        Self { project, findings, sources, max_warnings: policy.max_warnings }
    }

    pub fn project(&self) -> &'a Project {
        self.project
    }

    fn count(&self, severity: Severity) -> usize {
        self.diagnostics().filter(|diagnostic| diagnostic.severity == severity).count()
    }

    fn diagnostics(&self) -> impl Iterator<Item = &Diagnostic> {
        self.findings.iter().map(|finding| &finding.diagnostic)
    }

    pub fn is_empty(&self) -> bool {
        self.findings.is_empty()
    }

    pub fn exit(&self) -> Exit {
        let has_too_many_warnings = self.max_warnings.is_some_and(|most| self.count(Severity::Warning) > most);
        if self.diagnostics().any(|it| it.kind == DiagnosticKind::Internal || it.code == Some(UNREADABLE)) {
            Exit::Failure
        } else if self.count(Severity::Error) > 0 || has_too_many_warnings {
            Exit::ErrorsInCode
        } else {
            Exit::Clean
        }
    }

    /// "2 errors and 1 warning".
    pub fn tally(&self) -> String {
        let errors = counted(self.count(Severity::Error), "error");
        match self.count(Severity::Warning) {
            0 => errors,
            warnings => format!("{errors} and {}", counted(warnings, "warning")),
        }
    }

    fn source(&self, location: Location) -> &Source<'a> {
        &self.sources[&location.file]
    }
}

fn order<'a>(sources: &'a FxHashMap<FileId, Source>, diagnostic: &'a Diagnostic) -> impl Ord + 'a {
    let Diagnostic { severity, location, code, message, .. } = diagnostic;
    (*severity != Severity::Error, &sources[&location.file].name, location.span, code, message)
}

/// Whether the diagnostic is about its file as a whole.
fn has_no_place(diagnostic: &Diagnostic) -> bool {
    diagnostic.location.span == Span::default() && diagnostic.kind != DiagnosticKind::Parse
}

/// The message, and then the notes and the help as paragraphs.
fn full_text(diagnostic: &Diagnostic, headline: String) -> String {
    diagnostic.notes.iter().chain(&diagnostic.help).fold(headline, |text, paragraph| text + "\n\n" + paragraph)
}

impl<'a> Source<'a> {
    fn new(project: &'a Project, file: FileId, base: Option<&Path>) -> Self {
        let (name, text, is_library) = match weir_checker::builtin_source(file) {
            Some((name, text)) => (format!("[LIB] {name}"), text, true),
            None => {
                let path = project.path(file);
                let name = match base {
                    _ if path.ends_with(paths::STANDARD_INPUT) => paths::STANDARD_INPUT.to_owned(),
                    Some(base) => paths::relative(path, base),
                    None => paths::slashed(path).into_owned(),
                };
                (name, project.loaded_text(file).unwrap_or_default(), project.is_library(file))
            }
        };
        Self { name, text, lines: LineIndex::new(text), is_library }
    }

    fn position(&self, offset: u32) -> Position {
        let (line, column) = self.lines.position(self.text, offset, ColumnUnit::Char);
        Position { line: line + 1, column: column + 1 }
    }

    /// The span's first and last characters. An empty span ends before it starts.
    fn extent(&self, span: Span) -> (Position, Position) {
        let after = self.position(span.end);
        (self.position(span.start), Position { column: after.column - 1, ..after })
    }
}
