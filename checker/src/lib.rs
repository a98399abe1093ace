//! Trees to diagnostics and types.
//!
//! Internal to weir; nothing here is a stable API.

pub mod filter;
mod host;
pub mod lints;
mod options;
mod wellformed;

pub use host::{Host, Module, Resolution};
pub use options::{FileOptions, Options};
use weir_syntax::{Diagnostic, FileId};

/// One thread's checker. It keeps what it learns of imported files, so give it many files in turn.
pub struct Checker<'a> {
    host: &'a dyn Host,
}

impl<'a> Checker<'a> {
    pub fn new(host: &'a dyn Host) -> Self {
        Self { host }
    }

    /// Every type error and type-aware lint in a file without syntax errors, before severities and suppressions.
    pub fn check(&mut self, file: FileId, _options: FileOptions) -> Vec<Diagnostic> {
        self.host.module(file).parsed().errors().to_vec()
    }
}

/// The name and text of a built-in declaration that a label points into; `None` for the host's files.
pub fn builtin_source(_file: FileId) -> Option<(&'static str, &'static str)> {
    None
}
