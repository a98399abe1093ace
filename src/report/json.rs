//! Flow's JSON report, version 1.

use serde::Serialize;
use serde_json::json;
use weir_checker::filter::Finding;
use weir_syntax::{ColumnUnit, Diagnostic, DiagnosticKind, LineIndex, Location, Severity, Span};

use super::{Report, full_text, has_no_place};
use crate::error::{Error, Exit};

/// The release of Flow whose report this is. Tools read it to choose a format.
const FLOW_VERSION: &str = "0.329.0";

/// Of a longer line, as a minified file has, only the start is given as context.
const MAX_CONTEXT: usize = 4096;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Document<'a> {
    flow_version: &'static str,
    json_version: &'static str,
    errors: Vec<Entry<'a>>,
    passed: bool,
}

#[derive(Serialize)]
struct Entry<'a> {
    kind: &'static str,
    level: &'static str,
    error_codes: &'a [&'static str],
    suppressions: Vec<Suppression<'a>>,
    message: [Message<'a>; 1],
    extra: Vec<Extra<'a>>,
}

#[derive(Serialize)]
struct Suppression<'a> {
    loc: Loc<'a>,
}

#[derive(Serialize)]
struct Extra<'a> {
    message: [Message<'a>; 1],
}

#[derive(Serialize)]
struct Message<'a> {
    context: Option<&'a str>,
    descr: String,
    r#type: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    loc: Option<Loc<'a>>,
    path: &'a str,
    line: u32,
    endline: u32,
    start: u32,
    end: u32,
}

#[derive(Clone, Copy, Serialize)]
struct Loc<'a> {
    source: &'a str,
    r#type: &'static str,
    start: Point,
    end: Point,
}

#[derive(Clone, Copy, Serialize)]
struct Point {
    line: u32,
    column: u32,
    offset: u32,
}

impl Report<'_> {
    pub fn json(&self, pretty: bool) -> String {
        let errors = self.findings.iter().map(|finding| self.entry(finding)).collect();
        let passed = self.count(Severity::Error) == 0;
        print(&Document { flow_version: FLOW_VERSION, json_version: "1", errors, passed }, pretty)
    }

    fn entry<'a>(&'a self, Finding { diagnostic, suppressed_by }: &'a Finding) -> Entry<'a> {
        let descr = full_text(diagnostic, diagnostic.message.clone());
        let descr = if let Some(code) = diagnostic.code { format!("{descr} [{code}]") } else { descr };
        let mut message = self.message(diagnostic.location, descr);
        if has_no_place(diagnostic) {
            message = Message { path: message.path, ..unplaced(message.descr) };
        }
        Entry {
            kind: match diagnostic.kind {
                DiagnosticKind::Parse => "parse",
                DiagnosticKind::Infer => "infer",
                DiagnosticKind::Lint => "lint",
                DiagnosticKind::Internal => "internal",
            },
            level: if diagnostic.severity == Severity::Error { "error" } else { "warning" },
            error_codes: diagnostic.code.as_slice(),
            suppressions: suppressed_by.iter().map(|&comment| Suppression { loc: self.loc(comment) }).collect(),
            message: [message],
            extra: self.references(diagnostic),
        }
    }

    fn references(&self, diagnostic: &Diagnostic) -> Vec<Extra<'_>> {
        let heading = diagnostic.labels.first().map(|_| unplaced("References:".to_owned()));
        let labels = (1..).zip(&diagnostic.labels);
        let labels =
            labels.map(|(number, label)| self.message(label.location, format!("[{number}] {}", label.message)));
        heading.into_iter().chain(labels).map(|message| Extra { message: [message] }).collect()
    }

    fn message(&self, location: Location, descr: String) -> Message<'_> {
        let (source, loc) = (self.source(location), self.loc(location));
        let line = source.lines.line_span(source.text, loc.start.line - 1).text(source.text);
        Message {
            context: Some(&line[..line.floor_char_boundary(MAX_CONTEXT)]),
            loc: Some(loc),
            path: loc.source,
            line: loc.start.line,
            endline: loc.end.line,
            start: loc.start.column,
            end: loc.end.column,
            ..unplaced(descr)
        }
    }

    fn loc(&self, location: Location) -> Loc<'_> {
        let source = self.source(location);
        Loc::new(&source.name, source.text, &source.lines, location.span, source.is_library)
    }
}

impl<'a> Loc<'a> {
    /// Its end is the span's last character. Lines and columns count from 1.
    fn new(source: &'a str, text: &str, lines: &LineIndex, span: Span, is_library: bool) -> Self {
        let point = |offset, first_column| {
            let (line, column) = lines.position(text, offset, ColumnUnit::Char);
            Point { line: line + 1, column: column + first_column, offset }
        };
        let r#type = if is_library { "LibFile" } else { "SourceFile" };
        Self { source, r#type, start: point(span.start, 1), end: point(span.end, 0) }
    }
}

/// A span of a source file, as Flow's JSON has it.
pub fn loc(name: &str, text: &str, lines: &LineIndex, span: Span) -> serde_json::Value {
    json!(Loc::new(name, text, lines, span, false))
}

fn unplaced<'a>(descr: String) -> Message<'a> {
    Message { context: None, descr, r#type: "Blame", loc: None, path: "", line: 0, endline: 0, start: 1, end: 0 }
}

/// What Flow prints in place of a report when it cannot run.
pub fn failure(error: &Error, pretty: bool) -> String {
    let reason = match error.exit {
        Exit::BadConfig => "Invalid_flowconfig",
        Exit::BadUsage => "Commandline_usage_error",
        _ => "Unknown_error",
    };
    let exit = json!({"code": error.exit as u8, "reason": reason, "msg": error.to_string()});
    print(&json!({"flowVersion": FLOW_VERSION, "exit": exit}), pretty)
}

pub fn print(value: &impl Serialize, pretty: bool) -> String {
    let text = if pretty { serde_json::to_string_pretty(value) } else { serde_json::to_string(value) };
    text.expect("every key is a string") + "\n"
}
