//! Trees to diagnostics and types. It does no I/O, and knows nothing of the transforms.
//!
//! Internal to weir; nothing here is a stable API.
//!
//! Invariant: a file's diagnostics depend on its own text and on the syntax of what it imports, never on the order in
//! which files are checked or on the thread that checks them.

mod annotations;
mod binder;
mod calls;
mod conditions;
mod declarations;
mod enums;
mod errors;
mod expressions;
pub mod filter;
mod flow;
mod hooks;
mod host;
mod limits;
pub mod lints;
mod matching;
mod members;
mod narrowing;
mod operators;
mod options;
mod outline;
pub mod queries;
mod react;
mod relation;
mod signatures;
mod statements;
mod typer;
mod types;
mod value_lints;
mod wellformed;

use bumpalo::Bump;
pub use declarations::builtins::{builtin_files, builtin_source};
pub use host::{Host, Module, Resolution};
pub use options::{FileOptions, Options};
pub use outline::Outline;
use typer::Typer;
pub use value_lints::ValueLints;
use weir_syntax::{Diagnostic, FileId};

struct Storage<'host> {
    host: &'host dyn Host,
    arena: Bump,
}

self_cell::self_cell!(
    struct TyperCell<'host> {
        owner: Storage<'host>,
        #[not_covariant]
        dependent: Typer,
    }
);

/// One thread's checker. It keeps what it learns of imported files, so give it many files in turn.
pub struct Checker<'host>(TyperCell<'host>);

impl<'host> Checker<'host> {
    pub fn new(host: &'host dyn Host) -> Self {
        Self(TyperCell::new(Storage { host, arena: Bump::new() }, |storage| Typer::new(storage.host, &storage.arena)))
    }

    /// Spares the checks that follow the work of the lints that nobody asked for.
    pub fn look_for(&mut self, lints: ValueLints) {
        self.0.with_dependent_mut(|_, typer| typer.value_lints = lints);
    }

    /// Every type error and type-aware lint in a file without syntax errors, before severities and suppressions.
    pub fn check(&mut self, file: FileId) -> Vec<Diagnostic> {
        self.inspect(file, |checked| checked.take_diagnostics())
    }
}
