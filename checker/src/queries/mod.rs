//! Questions about a file that has just been checked: what coverage, the editor and the codemods ask.
//!
//! Invariant: a query reads what the check left in the memo tables, or asks the same memoised questions that the check
//! does. None decides a type by itself, and none needs the file to be free of errors, in its syntax or its types.

mod annotations;
mod completion;
mod coverage;
mod definitions;
mod describe;
mod documentation;
mod meanings;
mod mentions;
mod properties;
mod scopes;
mod signatures;
mod spelling;

pub use annotations::{Annotation, Inferred, Provider, TypeImport, Unwritable};
pub use completion::{Completion, CompletionKind, Completions};
pub use coverage::{CoveragePart, Gap};
pub use definitions::{Binding, Occurrence};
pub use describe::Description;
pub use mentions::Form;
pub use signatures::{CallHelp, SignatureText};
use weir_syntax::ast::Program;
use weir_syntax::{Diagnostic, FileId};

use crate::{Checker, Typer};

/// A file, for as long as the type of everything in it is known.
pub struct CheckedFile<'t, 'a> {
    typer: &'t mut Typer<'a>,
    diagnostics: Vec<Diagnostic>,
}

impl Checker<'_> {
    /// Checks a file, and lets `ask` put questions about it. The file may have syntax errors.
    pub fn inspect<T>(&mut self, file: FileId, ask: impl FnOnce(&mut CheckedFile) -> T) -> T {
        let (answer, has_given_up) = self.0.with_dependent_mut(|_, typer| {
            let answer = typer.check_file(file, |typer| {
                let mut diagnostics = std::mem::take(&mut typer.check.diagnostics);
                diagnostics.sort_by(|a, b| (a.location, a.code, &a.message).cmp(&(b.location, b.code, &b.message)));
                diagnostics.dedup();
                ask(&mut CheckedFile { typer, diagnostics })
            });
            (answer, typer.has_given_up)
        });
        // The next file that runs into the limit must hear of it too.
        if has_given_up {
            *self = Self::new(self.0.borrow_owner().host);
        }
        answer
    }
}

impl<'a> CheckedFile<'_, 'a> {
    /// The tree whose nodes the questions are about.
    pub fn program(&self) -> &'a Program<'a> {
        self.typer.unit(self.typer.unit).program
    }

    /// What [`Checker::check`] would have returned. A second call gives nothing.
    pub fn take_diagnostics(&mut self) -> Vec<Diagnostic> {
        std::mem::take(&mut self.diagnostics)
    }
}
