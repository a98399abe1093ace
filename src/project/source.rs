//! One file, from its bytes to its tree. Any file gives a tree; what went wrong on the way is a diagnostic.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::slice;
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

use rustc_hash::FxHashMap;
use weir_checker::{Module, Resolution};
use weir_syntax::{Diagnostic, DiagnosticKind, FileId, Location, ParseOptions, ParsedFile, Span};

use super::Status;
use crate::text::{self, InvalidText};
use crate::{error, paths};

/// The code of the diagnostic for a file that the system would not give us. It is no fault of the file's code.
pub const UNREADABLE: &str = "unreadable-file";

const MAX_MEBIBYTES: u64 = 128;

pub(super) struct SourceFile {
    pub path: PathBuf,
    /// What stands in for the saved bytes.
    pub overlay: Option<Vec<u8>>,
    pub contents: OnceLock<Contents>,
    pub status: OnceLock<Status>,
    links: Mutex<FxHashMap<Box<str>, Link>>,
}

/// Where an import leads.
#[derive(PartialEq, Eq)]
pub(super) struct Link {
    pub resolution: Resolution,
    /// The module, typed or not.
    pub target: Option<FileId>,
}

pub(super) enum Text {
    Valid(String),
    Invalid(InvalidText),
    Unreadable(io::Error),
}

pub(super) struct Contents {
    pub module: Module,
    /// Why there is no proper text. The tree is then of no use, except to show where.
    fault: Option<Diagnostic>,
}

impl SourceFile {
    pub fn new(path: PathBuf) -> Self {
        let (overlay, contents, status, links) = Default::default();
        Self { path, overlay, contents, status, links }
    }

    /// By each specifier that has been asked about.
    pub fn links(&self) -> MutexGuard<'_, FxHashMap<Box<str>, Link>> {
        self.links.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn is_json(&self) -> bool {
        paths::has_suffix(&self.path, ".json")
    }

    pub fn read(&self) -> Text {
        let bytes = match &self.overlay {
            Some(bytes) => within_limit(bytes.len() as u64).map(|()| bytes.clone()),
            None => read_bytes(&self.path),
        };
        match bytes.map(text::decode) {
            Ok(Ok(text)) if self.is_json() => Text::Valid(format!("module.exports = {text}")),
            Ok(Ok(text)) => Text::Valid(text),
            Ok(Err(invalid)) => Text::Invalid(invalid),
            Err(cause) => Text::Unreadable(cause),
        }
    }
}

fn read_bytes(path: &Path) -> io::Result<Vec<u8>> {
    let file = File::open(path)?;
    let size = file.metadata()?.len();
    within_limit(size)?;
    let mut bytes = Vec::with_capacity(size as usize + 1);
    // Through `take`, the standard library does not ask for the size and position again.
    file.take((MAX_MEBIBYTES << 20) + 1).read_to_end(&mut bytes)?;
    within_limit(bytes.len() as u64).map(|()| bytes)
}

fn within_limit(size: u64) -> io::Result<()> {
    if size > MAX_MEBIBYTES << 20 {
        return Err(io::Error::other(format!("it is larger than the limit of {MAX_MEBIBYTES} megabytes")));
    }
    Ok(())
}

impl Text {
    /// Whether the text is known not to hold `word`.
    pub fn lacks(&self, word: &str) -> bool {
        match self {
            Self::Valid(text) | Self::Invalid(InvalidText { lossy: text, .. }) => {
                memchr::memmem::find(text.as_bytes(), word.as_bytes()).is_none()
            }
            Self::Unreadable(_) => false,
        }
    }

    pub fn parse(self, file: FileId, options: ParseOptions) -> Contents {
        let error = |kind, span, message| Diagnostic::error(kind, Location { file, span }, message);
        let (text, fault) = match self {
            Self::Valid(text) => (text, None),
            Self::Invalid(InvalidText { lossy, offset, message }) => {
                let span = Span::new(offset as u32, (offset + char::REPLACEMENT_CHARACTER.len_utf8()) as u32);
                (lossy, Some(error(DiagnosticKind::Parse, span, message)))
            }
            Self::Unreadable(cause) => {
                let message = format!("cannot read the file: {}", error::describe(&cause));
                (String::new(), Some(error(DiagnosticKind::Infer, Span::default(), message).with_code(UNREADABLE)))
            }
        };
        Contents { module: Module::new(ParsedFile::parse(file, text, options)), fault }
    }
}

impl Contents {
    pub fn errors(&self) -> &[Diagnostic] {
        self.fault.as_ref().map_or(self.module.parsed().errors(), slice::from_ref)
    }

    pub fn is_same(&self, other: &Self) -> bool {
        self.fault == other.fault && self.module.parsed().text() == other.module.parsed().text()
    }

    pub fn is_unreadable(&self) -> bool {
        self.fault.as_ref().is_some_and(|fault| fault.code == Some(UNREADABLE))
    }

    pub fn tree(&self) -> Result<&ParsedFile, Vec<Diagnostic>> {
        match self.errors() {
            [] => Ok(self.module.parsed()),
            errors => Err(errors.to_vec()),
        }
    }
}
