//! weir checks and compiles Flow-typed JavaScript in one pass.
//!
//! This crate holds the command line and all of weir's I/O. Its layers depend only on those below them:
//!
//! - `cli` reads the arguments, runs one command and prints the result.
//! - `api` does the same work for a program, and returns data.
//! - `lsp` answers an editor.
//! - `codemod` works out changes to source files, and `coverage` how much of them has types.
//! - `report` turns diagnostics into text, JSON or annotations.
//! - `workspace` keeps a project open while its files change, and rechecks what they affect.
//! - `pipeline` checks and compiles many files in parallel, and writes the outputs.
//! - `project` finds files, and reads and parses each once.
//! - `resolve` says where an import leads.
//! - `config` reads `.flowconfig` and the build settings.

mod api;
mod cli;
mod codemod;
mod config;
mod coverage;
mod error;
mod lsp;
mod paths;
mod pipeline;
mod project;
mod report;
mod resolve;
mod text;
mod workspace;

pub use api::{Built, Checked, Checker, Compiler, Options, Transformed, build, check};
pub use cli::run;
pub use error::{Error, Result};
pub use report::records::{Diagnostic, Remark};
