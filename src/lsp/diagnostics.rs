//! Keeps the editor's diagnostics in step with a project's, sending only the files whose own have changed.

use std::collections::BTreeMap;
use std::path::PathBuf;

use serde_json::{Value, json};
use weir_checker::filter::UNUSED_SUPPRESSION;
use weir_syntax::{Diagnostic, Severity};

use super::positions::{Documents, Places, uri_of};
use crate::error::Result;
use crate::workspace::Workspace;

/// What the editor has been told of each file that has diagnostics.
#[derive(Default)]
pub struct Published(BTreeMap<PathBuf, Vec<Diagnostic>>);

impl Published {
    /// The parameters of each notification that is due.
    pub fn update(&mut self, workspace: &mut Workspace, documents: &Documents) -> Result<Vec<Value>> {
        // A folder that marks no project may be a home folder, and is not searched.
        let checked = workspace.check_chosen(|project| match project.config() {
            config if config.file.is_some() || config.root.join("package.json").exists() => project.all_files(),
            config => {
                let open =
                    documents.keys().filter(|path| path.parent() == Some(&config.root) && project.is_checkable(path));
                Ok(open.map(|path| project.file(path)).collect())
            }
        })?;
        let (places, mut old, mut updates) =
            (Places::new(checked.project, documents), std::mem::take(&mut self.0), Vec::new());
        for &file in &checked.files {
            let shown =
                || checked.findings_in(file).iter().filter(|it| it.suppressed_by.is_empty()).map(|it| &it.diagnostic);
            if shown().next().is_none() {
                continue;
            }
            let path = checked.project.path(file);
            // Equal spans in a text that was edited may be other lines and columns.
            let same =
                old.remove(path).filter(|old| shown().eq(old) && checked.rechecked.binary_search(&file).is_err());
            let current = same.unwrap_or_else(|| {
                let diagnostics = Vec::from_iter(shown().map(|it| diagnostic(&places, it)));
                updates.push(json!({"uri": places.uri(file), "diagnostics": diagnostics}));
                shown().cloned().collect()
            });
            self.0.insert(path.to_owned(), current);
        }
        updates.extend(old.keys().map(|path| json!({"uri": uri_of(path, documents), "diagnostics": []})));
        Ok(updates)
    }
}

pub fn diagnostic(places: &Places, diagnostic: &Diagnostic) -> Value {
    let related = diagnostic
        .labels
        .iter()
        .filter_map(|label| Some(json!({"location": places.location(label.location)?, "message": label.message})));
    let paragraphs = [&diagnostic.message].into_iter().chain(&diagnostic.notes).chain(&diagnostic.help);
    let is_needless = diagnostic.code == Some("unreachable-code") || diagnostic.message == UNUSED_SUPPRESSION;
    let mut value = json!({
        "range": places.range(diagnostic.location.file, diagnostic.location.span),
        "severity": if diagnostic.severity == Severity::Error { 1 } else { 2 },
        "source": "weir",
        "message": Vec::from_iter(paragraphs.map(String::as_str)).join("\n"),
        "relatedInformation": Vec::from_iter(related),
        "tags": Vec::from_iter(is_needless.then_some(1)),
    });
    diagnostic.code.into_iter().for_each(|code| value["code"] = code.into());
    value
}
