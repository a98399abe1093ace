//! Text to tree: the lexer, the parser, spans, comments, pragmas and the diagnostic type.
//!
//! Internal to weir; nothing here is a stable API.
//!
//! Invariant: parsing never fails and never panics. It gives a tree and errors together.

pub mod ast;
mod diagnostic;
mod parsed_file;
mod span;

pub use diagnostic::{Diagnostic, DiagnosticKind, FileId, Label, Location, Severity};
pub use parsed_file::{ParseOptions, ParsedFile};
pub use span::Span;
