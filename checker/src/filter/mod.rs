//! Decides which of a file's diagnostics are reported, and how severely: lint levels first, then suppressions.
//!
//! Invariant: the result depends only on the file's comments and the project's [`Rules`].

mod flowlint;
mod levels;
mod suppression;
#[cfg(test)]
mod tests;

use std::cell::OnceCell;

use flowlint::Overrides;
pub use levels::{Level, Levels, LintSet};
use suppression::Suppressions;
pub use suppression::suppression_tag;
use weir_syntax::ast::{Comment, CommentKind, FlowMode};
use weir_syntax::{Diagnostic, DiagnosticKind, LineIndex, Location, ParsedFile, Severity, Span};

/// The message of the warning about a comment that silences nothing. It has no code, so that none can silence it.
pub const UNUSED_SUPPRESSION: &str = "unused suppression comment";

/// Says whether a comment's text, without its delimiters, is a suppression.
pub type CommentTest = Box<dyn Fn(&str) -> bool + Send + Sync>;

/// What a project's configuration says of lints and suppressions.
#[derive(Default)]
pub struct Rules {
    pub levels: Levels,
    /// Errors in `@flow strict` and `@flow strict-local` files.
    pub strict: LintSet,
    /// Without this, the lints on ES imports and exports are off whatever their level.
    pub import_export_lints: bool,
    pub unsuppressable_codes: Vec<String>,
    /// Further kinds of suppression comment, which silence every code.
    pub custom_suppressions: Vec<CommentTest>,
}

/// A diagnostic with its final severity.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding {
    pub diagnostic: Diagnostic,
    /// The comments that silence it.
    pub suppressed_by: Vec<Location>,
}

impl From<Diagnostic> for Finding {
    fn from(diagnostic: Diagnostic) -> Self {
        Self { diagnostic, suppressed_by: Vec::new() }
    }
}

/// Whose code a file is, which decides the lints that can apply to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileKind {
    Source,
    /// A library definition. It may describe what only `any` can, and be shared by projects with other lint levels.
    Library,
    /// A file of an installed package, to which no lint applies.
    Dependency,
}

/// The filter of one file.
pub struct Filter<'a> {
    source: Source<'a>,
    rules: &'a Rules,
    overrides: Overrides,
    suppressions: Suppressions<'a>,
    /// Lints that cannot apply to this file at any level.
    inapplicable: LintSet,
    /// What is wrong with the comments themselves.
    problems: Vec<Diagnostic>,
}

impl<'a> Filter<'a> {
    pub fn new(file: &'a ParsedFile, rules: &'a Rules, kind: FileKind) -> Self {
        let mode = file.program().pragmas.flow.map(|(mode, _)| mode);
        let mut levels = rules.levels;
        if matches!(mode, Some(FlowMode::Strict | FlowMode::StrictLocal)) {
            levels.set(rules.strict, Level::Error);
        }
        let mut inapplicable = match kind {
            FileKind::Source => LintSet::default(),
            FileKind::Library => LintSet::matching(|name| name == "unclear-type"),
            FileKind::Dependency => LintSet::matching(|_| true),
        };
        if mode != Some(FlowMode::Strict) {
            inapplicable.add(LintSet::STRICT_ONLY);
        }
        if !rules.import_export_lints {
            inapplicable.add(LintSet::IMPORT_EXPORT);
        }
        let source = Source { file, lines: OnceCell::new() };
        let mut problems = Vec::new();
        let overrides = Overrides::read(&source, levels, kind, &mut problems);
        let suppressions = Suppressions::read(&source, &rules.custom_suppressions, &mut problems);
        Self { source, rules, overrides, suppressions, inapplicable, problems }
    }

    /// Whether the lint is on anywhere in the file. One that is not need not be looked for.
    pub fn enables(&self, lint: &str) -> bool {
        LintSet::named(lint).is_some_and(|lint| !self.inapplicable.meets(lint) && self.overrides.enables(lint))
    }

    /// Takes all of the file's diagnostics at once, and adds warnings for the comments that silenced none of them.
    pub fn apply(mut self, mut diagnostics: Vec<Diagnostic>) -> Vec<Finding> {
        diagnostics.append(&mut self.problems);
        let mut findings: Vec<_> = diagnostics.into_iter().filter_map(|diagnostic| self.judge(diagnostic)).collect();
        let unused = self.overrides.unused().chain(self.suppressions.unused());
        findings.extend(unused.map(|span| unused_suppression(self.source.location(span)).into()));
        findings
    }

    fn judge(&mut self, mut diagnostic: Diagnostic) -> Option<Finding> {
        let Location { file, span } = diagnostic.location;
        let offset = (file == self.source.file.file()).then_some(span.start);
        if diagnostic.kind == DiagnosticKind::Lint
            && let Some(lint) = diagnostic.code.and_then(LintSet::named)
        {
            let level = if self.inapplicable.meets(lint) { Level::Off } else { self.overrides.level(lint, offset) };
            diagnostic.severity = level.severity()?;
        }
        let is_suppressable = |code: &&str| !self.rules.unsuppressable_codes.iter().any(|listed| listed == code);
        let comments = match (diagnostic.code.filter(is_suppressable), offset) {
            (Some(code), Some(offset)) => self.suppressions.silence(offset, code, &diagnostic.former_codes),
            _ => Vec::new(),
        };
        let suppressed_by = comments.into_iter().map(|span| self.source.location(span)).collect();
        Some(Finding { diagnostic, suppressed_by })
    }
}

fn unused_suppression(location: Location) -> Diagnostic {
    let diagnostic = Diagnostic::error(DiagnosticKind::Infer, location, UNUSED_SUPPRESSION);
    Diagnostic { severity: Severity::Warning, ..diagnostic }
}

/// A file's comments and lines. Most files have no comment that matters, and then no lines are counted.
struct Source<'a> {
    file: &'a ParsedFile,
    lines: OnceCell<LineIndex>,
}

/// What may come between a comment's opening and the word that gives it meaning.
const PADDING: [char; 5] = [' ', '\t', '\n', '\r', '*'];

impl<'a> Source<'a> {
    /// The span of each ordinary comment, and that of its text without the delimiters.
    fn comments(&self) -> impl Iterator<Item = (Span, Span)> + use<'a> {
        self.file.program().comments.iter().filter_map(|&Comment { span, kind }| match kind {
            CommentKind::Line => Some((span, Span::new(span.start + 2, span.end))),
            CommentKind::Block => Some((span, Span::new(span.start + 2, span.end.saturating_sub(2)))),
            CommentKind::Type => None,
        })
    }

    fn text(&self, span: Span) -> &'a str {
        span.text(self.file.text())
    }

    fn location(&self, span: Span) -> Location {
        Location { file: self.file.file(), span }
    }

    /// The line `below` lines under the one that holds `offset`, with its line break.
    fn line(&self, offset: u32, below: u32) -> Span {
        let lines = self.lines.get_or_init(|| LineIndex::new(self.file.text()));
        let line = lines.line_of(offset) + below;
        Span::new(lines.line_start(line), lines.line_start(line + 1))
    }
}

fn holds(span: Span, offset: u32) -> bool {
    (span.start..span.end).contains(&offset)
}
