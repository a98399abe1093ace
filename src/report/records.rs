//! Diagnostics as plain data, for programs that call weir.

use std::path::PathBuf;

use serde::Serialize;
use weir_syntax::{ColumnUnit, DiagnosticKind, Location, Severity};

use super::Report;
use crate::project::Project;

#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Diagnostic {
    /// `error` or `warning`.
    pub severity: &'static str,
    /// `parse`, `infer`, `lint` or `internal`, as in Flow's report.
    pub kind: &'static str,
    /// What a suppression comment must name.
    pub code: Option<&'static str>,
    /// The message, and the primary location.
    #[serde(flatten)]
    pub primary: Remark,
    pub related: Vec<Remark>,
    pub notes: Vec<String>,
    pub help: Option<String>,
    /// As the command prints it, without colour.
    pub rendered: String,
}

/// Words about a stretch of source. Lines and columns count from 1, columns in UTF-16 units; the end is just past it.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Remark {
    pub message: String,
    /// Absolute, or `[LIB] name` for a built-in declaration.
    pub file: PathBuf,
    pub line: u32,
    pub column: u32,
    pub end_line: u32,
    pub end_column: u32,
}

impl Diagnostic {
    pub fn is_error(&self) -> bool {
        self.severity == "error"
    }
}

impl Report<'_> {
    pub fn records(&self, project: &Project) -> Vec<Diagnostic> {
        let record = |diagnostic: &weir_syntax::Diagnostic| Diagnostic {
            severity: if diagnostic.severity == Severity::Error { "error" } else { "warning" },
            kind: match diagnostic.kind {
                DiagnosticKind::Parse => "parse",
                DiagnosticKind::Infer => "infer",
                DiagnosticKind::Lint => "lint",
                DiagnosticKind::Internal => "internal",
            },
            code: diagnostic.code,
            primary: self.remark(project, diagnostic.location, &diagnostic.message),
            related: diagnostic.labels.iter().map(|it| self.remark(project, it.location, &it.message)).collect(),
            notes: diagnostic.notes.clone(),
            help: diagnostic.help.clone(),
            rendered: anstream::adapter::strip_str(self.excerpt(diagnostic).trim_end()).to_string(),
        };
        self.diagnostics().map(record).collect()
    }

    fn remark(&self, project: &Project, location: Location, message: &str) -> Remark {
        let source = self.source(location);
        let position = |offset| source.lines.position(source.text, offset, ColumnUnit::Utf16);
        let (start, end) = (position(location.span.start), position(location.span.end));
        let is_builtin = weir_checker::builtin_source(location.file).is_some();
        Remark {
            message: message.to_owned(),
            file: if is_builtin { source.name.as_str().into() } else { project.path(location.file).to_owned() },
            line: start.0 + 1,
            column: start.1 + 1,
            end_line: end.0 + 1,
            end_column: end.1 + 1,
        }
    }
}
