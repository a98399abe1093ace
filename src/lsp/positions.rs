//! Between the protocol's URIs and positions and weir's paths and offsets.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;
use serde::Deserialize;
use serde_json::{Value, json};
use url::Url;
use weir_syntax::{ColumnUnit, FileId, LineIndex, Location, Span};

use crate::codemod::Edit;
use crate::paths;
use crate::project::Project;

#[derive(Clone, Copy, Default, Deserialize)]
pub struct Position {
    line: u32,
    character: u32,
}

impl Position {
    pub fn offset(self, text: &str) -> u32 {
        LineIndex::for_editor(text).offset(text, self.line, self.character, ColumnUnit::Utf16)
    }
}

/// The real path of a `file:` URI.
pub fn path_of(uri: &str) -> Option<PathBuf> {
    Url::parse(uri).ok().filter(|url| url.scheme() == "file")?.to_file_path().ok().map(|path| paths::real(&path))
}

pub struct Document {
    /// As the client spells it, which may be through a link.
    pub uri: String,
    pub text: String,
}

/// The open documents, by their real paths.
pub type Documents = BTreeMap<PathBuf, Document>;

pub fn uri_of(path: &Path, documents: &Documents) -> String {
    let open = documents.get(path).map(|document| document.uri.clone());
    open.or_else(|| Url::from_file_path(path).ok().map(String::from)).unwrap_or_default()
}

/// Writes places in a project's files as the protocol does.
pub struct Places<'a> {
    pub project: &'a Project,
    documents: &'a Documents,
    lines: RefCell<FxHashMap<FileId, LineIndex>>,
}

impl<'a> Places<'a> {
    pub fn new(project: &'a Project, documents: &'a Documents) -> Self {
        Self { project, documents, lines: RefCell::default() }
    }

    pub fn text(&self, file: FileId) -> &'a str {
        self.project.parsed(file).text()
    }

    pub fn uri(&self, file: FileId) -> String {
        uri_of(self.project.path(file), self.documents)
    }

    pub fn range(&self, file: FileId, span: Span) -> Value {
        let (text, mut lines) = (self.text(file), self.lines.borrow_mut());
        let lines = lines.entry(file).or_insert_with(|| LineIndex::for_editor(text));
        let position = |offset| {
            let (line, character) = lines.position(text, offset, ColumnUnit::Utf16);
            json!({"line": line, "character": character})
        };
        json!({"start": position(span.start), "end": position(span.end)})
    }

    /// `None` in a built-in declaration, which is no file.
    pub fn location(&self, Location { file, span }: Location) -> Option<Value> {
        let is_file = weir_checker::builtin_source(file).is_none();
        is_file.then(|| json!({"uri": self.uri(file), "range": self.range(file, span)}))
    }

    pub fn workspace_edit(&self, edits: impl IntoIterator<Item = (FileId, Edit)>) -> Value {
        let mut changes = BTreeMap::<_, Vec<_>>::new();
        for (file, Edit { span, text }) in edits {
            changes.entry(self.uri(file)).or_default().push(json!({"range": self.range(file, span), "newText": text}));
        }
        json!({"changes": changes})
    }
}
