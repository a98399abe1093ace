//! The server's state: the open documents, and a workspace for each project that they belong to.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use lsp_server::{ErrorCode, Message, Notification};
use serde::Deserialize;
use serde_json::{Value, json};
use weir_checker::Checker;
use weir_checker::filter::Finding;
use weir_syntax::FileId;

use super::diagnostics::Published;
use super::positions::{Document, Documents, Places, Position, path_of};
use super::{actions, navigation, queries, symbols};
use crate::error::Result;
use crate::project::Status;
use crate::workspace::{Watcher, Workspace};

pub type Answer = Result<Value, (ErrorCode, String)>;

/// The parameters of every message about a document. Each has only some of them.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Params {
    text_document: TextDocument,
    position: Option<Position>,
    pub range: Option<Range>,
    pub new_name: Option<String>,
    #[serde(default)]
    pub context: Value,
    #[serde(default)]
    content_changes: Vec<ContentChange>,
}

#[derive(Deserialize)]
struct TextDocument {
    uri: String,
    text: Option<String>,
}

#[derive(Clone, Copy, Deserialize)]
pub struct Range {
    pub start: Position,
    pub end: Position,
}

#[derive(Deserialize)]
struct ContentChange {
    range: Option<Range>,
    text: String,
}

/// A request about one file, with what it takes to answer.
pub struct Query<'q, 'p> {
    pub places: Places<'q>,
    pub checker: &'q mut Checker<'p>,
    pub file: FileId,
    pub offset: u32,
    pub params: &'q Params,
    /// Only a request for quick fixes has them.
    pub findings: &'q [Finding],
}

struct Open {
    workspace: Workspace,
    published: Published,
    /// Its diagnostics are yet to be brought up to date.
    is_stale: bool,
    /// It may have read folders that are not watched yet.
    has_new_folders: bool,
}

#[derive(Default)]
pub struct Server {
    pub outbox: Vec<Message>,
    pub is_shut_down: bool,
    is_initialized: bool,
    documents: Documents,
    /// By their roots.
    projects: BTreeMap<PathBuf, Open>,
    watcher: Option<Watcher>,
    last_complaint: String,
}

impl Server {
    pub fn answer(&mut self, method: &str, params: Value) -> Answer {
        let handler: fn(&mut Query) -> Answer = match method {
            "initialize" => return Ok(self.initialize()),
            _ if !self.is_initialized => {
                return Err((ErrorCode::ServerNotInitialized, "send `initialize` first".into()));
            }
            _ if self.is_shut_down => return Err((ErrorCode::InvalidRequest, "the server has been shut down".into())),
            "shutdown" => {
                self.is_shut_down = true;
                return Ok(Value::Null);
            }
            "textDocument/hover" => queries::hover,
            "textDocument/completion" => queries::completion,
            "textDocument/signatureHelp" => queries::signature_help,
            "textDocument/typeCoverage" => queries::type_coverage,
            "textDocument/definition" => navigation::definition,
            "textDocument/references" => navigation::references,
            "textDocument/prepareRename" => navigation::prepare_rename,
            "textDocument/rename" => navigation::rename,
            "textDocument/documentSymbol" => symbols::outline,
            "textDocument/codeAction" => actions::quick_fixes,
            _ => return Err((ErrorCode::MethodNotFound, format!("weir has no `{method}`"))),
        };
        let params: Params =
            serde_json::from_value(params).map_err(|why| (ErrorCode::InvalidParams, why.to_string()))?;
        let is_placed = params.position.is_some() || params.range.is_some();
        if !is_placed && !matches!(method, "textDocument/typeCoverage" | "textDocument/documentSymbol") {
            return Err((ErrorCode::InvalidParams, format!("`{method}` needs a position")));
        }
        let Some(path) = path_of(&params.text_document.uri) else { return Ok(Value::Null) };
        self.ask(&path, method, &params, handler)
            .unwrap_or_else(|error| Err((ErrorCode::RequestFailed, error.to_string())))
    }

    fn initialize(&mut self) -> Value {
        self.is_initialized = true;
        self.watcher = Watcher::new().inspect_err(|error| self.complain(&error.to_string())).ok();
        json!({
            "serverInfo": {"name": "weir", "version": env!("CARGO_PKG_VERSION")},
            "capabilities": {
                "positionEncoding": "utf-16",
                "textDocumentSync": {"openClose": true, "change": 2},
                "hoverProvider": true,
                "definitionProvider": true,
                "referencesProvider": true,
                "documentSymbolProvider": true,
                "typeCoverageProvider": true,
                "renameProvider": {"prepareProvider": true},
                "codeActionProvider": {"codeActionKinds": ["quickfix"]},
                "completionProvider": {"triggerCharacters": [".", "<", "'", "\""]},
                "signatureHelpProvider": {"triggerCharacters": ["(", ","]},
            },
        })
    }

    fn ask(&mut self, path: &Path, method: &str, params: &Params, handler: fn(&mut Query) -> Answer) -> Result<Answer> {
        let root = self.open_project(path)?;
        let (documents, Some(Open { workspace, .. })) = (&self.documents, self.projects.get_mut(&root)) else {
            return Ok(Ok(Value::Null));
        };
        let position = params.position.unwrap_or_default();
        let document = documents.get(path).filter(|_| method == "textDocument/completion");
        if let Some(Document { text, .. }) = document {
            workspace.set_text(path, queries::with_stand_in(text, position.offset(text)));
        }
        let findings = match method {
            "textDocument/codeAction" => workspace.check_files(&[path])?.findings().all,
            _ => Vec::new(),
        };
        let answer = workspace.query(|project, checker| {
            let (file, places) = (project.file(path), Places::new(project, documents));
            if !project.is_checkable(path) || project.status(file) == Status::Untyped {
                return Ok(Value::Null);
            }
            let offset = position.offset(places.text(file));
            handler(&mut Query { places, checker, file, offset, params, findings: &findings })
        });
        document.into_iter().for_each(|document| workspace.set_text(path, document.text.clone()));
        answer
    }

    /// The root of the project that holds a file.
    fn open_project(&mut self, path: &Path) -> Result<PathBuf> {
        // A package that was reached from a project is seen as that project sees it.
        let is_installed = |root: &&PathBuf| path.starts_with(root.join("node_modules"));
        let root = self
            .projects
            .keys()
            .find(is_installed)
            .cloned()
            .map_or_else(|| Workspace::locate(path).map(|it| it.0), Ok)?;
        if !self.projects.contains_key(&root) {
            let mut workspace = Workspace::open(&root)?;
            self.documents.iter().for_each(|(path, document)| workspace.set_text(path, document.text.clone()));
            let open = Open { workspace, published: Published::default(), is_stale: true, has_new_folders: true };
            self.projects.insert(root.clone(), open);
        }
        Ok(root)
    }

    pub fn notice(&mut self, method: &str, params: Value) {
        if !matches!(method, "textDocument/didOpen" | "textDocument/didChange" | "textDocument/didClose") {
            return;
        }
        let params: Params = match serde_json::from_value(params) {
            Ok(params) => params,
            Err(why) => return self.complain(&format!("`{method}` is malformed: {why}")),
        };
        let TextDocument { uri, text } = params.text_document;
        let Some(path) = path_of(&uri) else { return };
        match (method, self.documents.get_mut(&path)) {
            ("textDocument/didOpen", _) => {
                _ = self.documents.insert(path.clone(), Document { uri, text: text.unwrap_or_default() })
            }
            ("textDocument/didChange", Some(Document { text, .. })) => {
                for change in params.content_changes {
                    let [start, end] =
                        change.range.map_or([0, text.len() as u32], |it| [it.start, it.end].map(|at| at.offset(text)));
                    text.replace_range(start.min(end) as usize..end as usize, &change.text);
                }
            }
            _ => _ = self.documents.remove(&path),
        }
        for open in self.projects.values_mut() {
            match self.documents.get(&path) {
                Some(document) => open.workspace.set_text(&path, document.text.clone()),
                None => open.workspace.clear_text(&path),
            }
            open.is_stale = true;
            open.has_new_folders |= method == "textDocument/didOpen";
        }
        if let Err(error) = self.open_project(&path) {
            self.complain(&error.to_string());
        }
    }

    /// Takes in what has changed on disk, and publishes the diagnostics that have changed.
    pub fn catch_up(&mut self) {
        let changed = self.watcher.as_mut().map(Watcher::poll).unwrap_or_default();
        let mut failures = Vec::new();
        for open in self.projects.values_mut().filter(|open| open.is_stale || !changed.is_empty()) {
            changed.iter().for_each(|path| open.workspace.changed(path));
            let updates = open.published.update(&mut open.workspace, &self.documents);
            let updates = updates.unwrap_or_else(|error| {
                failures.push(error);
                Vec::new()
            });
            let notify = |update| Notification::new("textDocument/publishDiagnostics".into(), update).into();
            self.outbox.extend(updates.into_iter().map(notify));
            if let Some(watcher) = self.watcher.as_mut().filter(|_| open.has_new_folders || !changed.is_empty()) {
                failures.extend(watcher.follow(open.workspace.folders()).err());
            }
            (open.is_stale, open.has_new_folders) = (false, false);
        }
        failures.iter().for_each(|error| self.complain(&error.to_string()));
    }

    /// Shows a problem that no request has caused, unless it was the last one shown.
    fn complain(&mut self, message: &str) {
        if self.last_complaint != message {
            message.clone_into(&mut self.last_complaint);
            let params = json!({"type": 1, "message": format!("weir: {message}")});
            self.outbox.push(Notification::new("window/showMessage".into(), params).into());
        }
    }
}
