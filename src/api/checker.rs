//! Checking for a program: once, or again and again as a bundler meets files and they change.

use std::path::{Path, PathBuf};

use serde::Serialize;
use weir_checker::Host;
use weir_syntax::FileId;

use super::options::{Setup, existing};
use super::{Options, diagnostics, workers};
use crate::config::Needs;
use crate::error::Result;
use crate::paths;
use crate::pipeline;
use crate::project::{Inventory, Project, Role};
use crate::report::records::Diagnostic;

/// Checks the files and folders in `paths`, or with none the whole project.
pub fn check(paths: &[PathBuf], options: &Options) -> Result<Vec<Diagnostic>> {
    let named = paths.iter().map(|path| existing(path)).collect::<Result<Vec<_>>>()?;
    let setup = options.locate(named.first().map(PathBuf::as_path))?;
    let project = &Project::new(setup.config(Needs::Everything)?)?;
    let (folders, mut files): (Vec<_>, Vec<_>) = named.into_iter().partition(|path| path.is_dir());
    let inventory = match paths {
        [] => project.inventory(),
        _ => &Inventory::of(project.config(), folders.iter(), |role| role != Role::ExplicitlyIgnored),
    };
    inventory.failure.clone().map_or(Ok(()), Err)?;
    files.extend(inventory.modules.iter().cloned());
    let mut files: Vec<_> = files.iter().filter(|path| is_code(path)).map(|path| project.file(path)).collect();
    files.extend(project.libraries().iter().filter(|_| paths.is_empty()));
    files.sort_unstable();
    files.dedup();
    let findings = pipeline::check(project, &files, &workers(project.config()))?;
    Ok(diagnostics(project, findings.all, &setup.current))
}

fn is_code(path: &Path) -> bool {
    !paths::has_suffix(path, ".json")
}

pub struct Checker {
    setup: Setup,
    project: Project,
    covered: usize,
}

#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Checked {
    pub diagnostics: Vec<Diagnostic>,
    pub files: Vec<PathBuf>,
}

impl Checker {
    pub fn new(options: &Options) -> Result<Self> {
        let setup = options.locate(None)?;
        Ok(Self { project: Project::new(setup.config(Needs::Everything)?)?, setup, covered: 0 })
    }

    pub fn refresh(&mut self) -> Result<()> {
        (self.project, self.covered) = (Project::new(self.setup.config(Needs::Everything)?)?, 0);
        Ok(())
    }

    pub fn check(&mut self, paths: &[PathBuf]) -> Result<Checked> {
        let project = &self.project;
        for path in paths.iter().filter(|path| path.is_file()) {
            project.file(&self.setup.real(path));
        }
        let (mut findings, mut files) = (Vec::new(), Vec::new());
        while self.covered < project.file_count() {
            let met: Vec<_> = (self.covered..project.file_count()).map(|it| FileId(it as u32)).collect();
            self.covered += met.len();
            files.extend(met.iter().map(|&file| project.path(file).to_owned()));
            let own: Vec<_> = met
                .into_iter()
                .filter(|&file| is_code(project.path(file)) && !project.config().is_dependency(project.path(file)))
                .collect();
            findings.extend(pipeline::check(project, &own, &workers(project.config()))?.all);
        }
        Ok(Checked { diagnostics: diagnostics(project, findings, &self.setup.current), files })
    }
}
