//! What a file's pragmas mean for a check. Only those in its first `max_header_tokens` comments count.

use weir_syntax::ast::{FlowMode, PragmaProblem};
use weir_syntax::{Diagnostic, DiagnosticKind, FileId, Location, ParseOptions, ParsedFile, Span};

use crate::config::Config;

pub(super) fn flow_mode(file: &ParsedFile, config: &Config) -> Option<FlowMode> {
    file.program().pragmas.flow.filter(|&(_, span)| is_in_header(file, config, span)).map(|(mode, _)| mode)
}

/// In an untyped file, only a problem with `@flow` itself matters.
pub(super) fn errors(file: &ParsedFile, config: &Config, is_typed: bool) -> Vec<Diagnostic> {
    let matters = |&&(problem, span): &&(PragmaProblem, Span)| {
        let is_about_flow = matches!(problem, PragmaProblem::DuplicateFlow | PragmaProblem::InvalidFlowMode);
        // The tree holds only a dotted name as the `@jsx` factory, but Flow takes any expression.
        let is_excused = problem == PragmaProblem::InvalidJsx && is_code(span.text(file.text()));
        (is_typed || is_about_flow) && !is_excused && is_in_header(file, config, span)
    };
    let error = |&(problem, span): &(PragmaProblem, Span)| {
        let (code, message) = describe(problem);
        Diagnostic::error(DiagnosticKind::Parse, Location { file: file.file(), span }, message).with_code(code)
    };
    file.program().pragmas.problems.iter().filter(matters).map(error).collect()
}

fn is_in_header(file: &ParsedFile, config: &Config, pragma: Span) -> bool {
    file.program().comments.get(config.max_header_tokens).is_none_or(|beyond| pragma.start < beyond.span.start)
}

fn is_code(text: &str) -> bool {
    ParsedFile::parse(FileId(0), text.to_owned(), ParseOptions::default()).errors().is_empty()
}

fn describe(problem: PragmaProblem) -> (&'static str, &'static str) {
    match problem {
        PragmaProblem::DuplicateFlow => ("duplicate-flow-decl", "a file can have only one `@flow` or `@noflow`"),
        PragmaProblem::InvalidFlowMode => {
            ("invalid-flow-mode", "expected `@flow`, `@flow strict` or `@flow strict-local`")
        }
        PragmaProblem::DuplicateJsx => ("duplicate-jsx-decl", "a file can have only one `@jsx`"),
        PragmaProblem::InvalidJsx => ("invalid-jsx-decl", "expected an expression after `@jsx`"),
        PragmaProblem::DuplicateJsxRuntime => ("duplicate-jsx-runtime-decl", "a file can have only one `@jsxRuntime`"),
        PragmaProblem::InvalidJsxRuntime => {
            ("invalid-jsx-runtime-decl", "expected `classic` or `automatic` after `@jsxRuntime`")
        }
    }
}
