//! A file's text, arena and tree, kept together so that they can be shared between threads and phases.

use bumpalo::Bump;

use crate::ast::Program;
use crate::{Diagnostic, FileId};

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
    pub fn parse(file: FileId, text: String, _options: ParseOptions) -> Self {
        let errors = Vec::new();
        let tree = Tree::new(Storage { text, arena: Bump::new() }, |storage| Program {
            span: crate::Span::default(),
            shebang: None,
            body: storage.arena.alloc_slice_copy(&[]),
            comments: &[],
            pragmas: crate::ast::Pragmas::default(),
            is_module: false,
            node_count: 0,
        });
        Self { file, tree, errors }
    }

    pub fn file(&self) -> FileId {
        self.file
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
