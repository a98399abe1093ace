//! A file's text, arena and tree, kept together so that they can be shared between threads and phases.

use bumpalo::Bump;

use crate::ast::Program;
use crate::{Diagnostic, FileId, parser};

/// The arena starts at the size of the text, up to this, and doubles from there.
const FIRST_CHUNK_LIMIT: usize = 1 << 24;

#[derive(Clone, Copy, Debug, Default)]
pub struct ParseOptions {
    /// Read `f<T>(x)` as a call even without a Flow pragma.
    pub all: bool,
}

struct Storage {
    text: String,
    arena: Bump,
}

// SAFETY: the arena allocates only while `ParsedFile::parse` runs. Nothing reaches it afterwards, so sharing the
// storage shares only immutable text and nodes.
unsafe impl Sync for Storage {}

self_cell::self_cell!(
    struct Tree {
        owner: Storage,
        #[covariant]
        dependent: Program,
    }
);

pub struct ParsedFile {
    file: FileId,
    tree: Tree,
    errors: Vec<Diagnostic>,
}

impl ParsedFile {
    /// Parses `text`, which has no byte-order mark.
    pub fn parse(file: FileId, text: String, options: ParseOptions) -> Self {
        let mut errors = Vec::new();
        let arena = Bump::with_capacity(text.len().min(FIRST_CHUNK_LIMIT));
        let tree = Tree::new(Storage { text, arena }, |storage| {
            let program;
            (program, errors) = parser::parse(file, &storage.text, &storage.arena, options);
            program
        });
        Self { file, tree, errors }
    }

    pub fn file(&self) -> FileId {
        self.file
    }

    /// An error for each of [`Program::unsupported`]. The file can still be checked, but not compiled.
    pub fn unsupported_forms(&self) -> impl Iterator<Item = Diagnostic> {
        self.program().unsupported.iter().map(|&(form, span)| {
            let (at, message) = (crate::Location { file: self.file, span }, format!("{form} is not part of Flow"));
            Diagnostic::error(crate::DiagnosticKind::Infer, at, message).with_code("unsupported-syntax")
        })
    }

    pub fn text(&self) -> &str {
        &self.tree.borrow_owner().text
    }

    pub fn program(&self) -> &Program<'_> {
        self.tree.borrow_dependent()
    }

    /// Syntax errors, in source order.
    pub fn errors(&self) -> &[Diagnostic] {
        &self.errors
    }
}
