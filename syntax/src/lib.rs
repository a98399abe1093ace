//! Text to tree: the lexer, the parser, spans, comments, pragmas and the diagnostic type.
//!
//! Internal to weir; nothing here is a stable API.
//!
//! Invariant: parsing never fails and never panics. It gives a tree and errors together.

pub mod ast;
mod diagnostic;
pub mod jsx_text;
mod lexer;
mod line_index;
mod parsed_file;
mod parser;
mod pragma;
mod span;
pub mod visit;

pub use diagnostic::{Diagnostic, DiagnosticKind, FileId, Label, Location, Severity};
pub use lexer::{is_identifier, is_reserved_word};
pub use line_index::{ColumnUnit, LineIndex};
pub use parsed_file::{ParseOptions, ParsedFile};
pub use span::Span;
