//! What the checker asks of the project around it. The checker itself does no I/O.

use std::sync::{Arc, OnceLock};

use weir_syntax::{FileId, ParsedFile};

use crate::binder::Bindings;
use crate::outline::{Extract, Outline};
use crate::{FileOptions, Options};

/// The files of a project. Answers must not change while a [`Checker`](crate::Checker) is alive.
pub trait Host: Sync {
    fn options(&self) -> &Options;

    fn file_options(&self, file: FileId) -> FileOptions;

    /// The last part of the file's path.
    fn file_name(&self, file: FileId) -> &str;

    /// The file, read and parsed on first use. Host files are numbered below `1 << 31`.
    fn module(&self, file: FileId) -> &Module;

    fn resolve(&self, from: FileId, specifier: &str) -> Resolution;

    /// The project's own library definitions. An earlier file's names win over a later one's.
    fn libraries(&self) -> &[FileId];

    /// The typed file whose exports a platform's implementation must conform to, as `A.js.flow` for `A.ios.js`.
    fn interface_of(&self, file: FileId) -> Option<FileId>;
}

/// Where an import leads. A `declare module` of that name wins over `Untyped` and `Missing`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Resolution {
    /// A file whose types count.
    Typed(FileId),
    /// A JSON file, which the host parses as `module.exports = <its text>`.
    Json(FileId),
    /// A file without the pragma, or one that the configuration leaves untyped.
    Untyped,
    /// An image, a font or another resource, which imports as a string.
    Asset,
    /// A style sheet, which imports as an object.
    StyleSheet,
    /// `name` is the specifier after any name mapping; `notes` say what was tried.
    Missing { name: String, notes: Vec<String> },
}

/// A parsed file, with what the checker learns of it without types. Shared by all threads.
pub struct Module {
    parsed: Arc<ParsedFile>,
    bound: OnceLock<Bound>,
    extract: OnceLock<Extract>,
}

self_cell::self_cell!(
    struct Bound {
        owner: Arc<ParsedFile>,
        #[covariant]
        dependent: Bindings,
    }
);

impl Module {
    pub fn new(parsed: ParsedFile) -> Self {
        Self { parsed: Arc::new(parsed), bound: OnceLock::new(), extract: OnceLock::new() }
    }

    pub fn parsed(&self) -> &ParsedFile {
        &self.parsed
    }

    /// What the file's importers can see of it.
    pub fn outline(&self) -> Outline<'_> {
        Outline::new(&self.parsed, self.extract.get_or_init(|| Extract::of(self)))
    }

    pub(crate) fn bindings(&self) -> &Bindings<'_> {
        let bind = || Bound::new(Arc::clone(&self.parsed), |parsed| Bindings::of(parsed.program()));
        self.bound.get_or_init(bind).borrow_dependent()
    }
}
