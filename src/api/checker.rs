//! Checking for a program: once, or again and again as a bundler meets files and they change.

use std::path::PathBuf;

use rustc_hash::FxHashSet;
use serde::Serialize;
use weir_checker::Host;

use super::options::Setup;
use super::{Options, diagnostics, workers};
use crate::config::Needs;
use crate::error::Result;
use crate::paths;
use crate::pipeline;
use crate::project::Project;
use crate::report::records::Diagnostic;
use crate::workspace::Workspace;

/// Checks the files and folders in `paths`, or with none the whole project.
pub fn check(paths: &[PathBuf], options: &Options) -> Result<Vec<Diagnostic>> {
    let named = paths.iter().map(|path| paths::existing(path)).collect::<Result<Vec<_>>>()?;
    let setup = options.locate(named.first().map(PathBuf::as_path))?;
    let project = &Project::new(setup.config(Needs::Everything)?)?;
    let files = match paths {
        [] => project.all_files()?,
        _ => project.named_sources(&named)?,
    };
    let findings = pipeline::check(project, &files, &workers(project.config()))?;
    Ok(diagnostics(project, findings.all, &setup.current))
}

/// A project that stays open between builds. It works in rounds, and reports on each file once in a round.
pub struct Checker {
    setup: Setup,
    workspace: Workspace,
    /// The text of the configuration that the workspace has read.
    config_text: Option<Vec<u8>>,
    covered: FxHashSet<PathBuf>,
}

#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Checked {
    pub diagnostics: Vec<Diagnostic>,
    /// The files that this call has covered, and the others that its verdict rests on.
    pub files: Vec<PathBuf>,
}

impl Checker {
    pub fn new(options: &Options) -> Result<Self> {
        let setup = options.locate(None)?;
        let (own, config_text) = (setup.clone(), setup.config_text());
        let workspace = Workspace::with_config(move || own.config(Needs::Everything))?;
        Ok(Self { setup, workspace, config_text, covered: FxHashSet::default() })
    }

    /// Starts a round, which sees what has changed on disk. Only the files that this affects are checked again.
    pub fn refresh(&mut self) -> Result<()> {
        self.covered.clear();
        let config_text = self.setup.config_text();
        if std::mem::replace(&mut self.config_text, config_text) != self.config_text {
            self.workspace.changed(&self.setup.root);
        }
        self.workspace.rescan();
        self.workspace.project().map(drop)
    }

    /// Checks these files, and the project's own files that they import, unless this round has covered them.
    pub fn check(&mut self, paths: &[PathBuf]) -> Result<Checked> {
        let project = self.workspace.project()?;
        let libraries = project.libraries().iter().map(|&file| project.path(file).to_owned());
        let named = paths.iter().filter(|path| path.is_file()).map(|path| self.setup.real(path));
        let mut pending: Vec<_> = named.chain(libraries).collect();
        let (mut findings, mut files) = (Vec::new(), Vec::from_iter(self.setup.file.clone()));
        while !pending.is_empty() {
            pending.retain(|path| self.covered.insert(path.clone()));
            let checked = self.workspace.check_chosen(|project| {
                let is_own = |path: &&PathBuf| project.is_checkable(path) && !project.config().is_dependency(path);
                Ok(pending.iter().filter(is_own).map(|path| project.file(path)).collect())
            })?;
            findings.extend(checked.findings().all);
            let project = checked.project;
            let imported = pending.iter().flat_map(|path| project.imported_files(project.file(path)));
            let imported = imported.map(|file| project.path(file).to_owned()).collect();
            files.extend(std::mem::replace(&mut pending, imported));
        }
        Ok(Checked { diagnostics: diagnostics(self.workspace.project()?, findings, &self.setup.current), files })
    }
}
