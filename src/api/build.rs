//! `weir build`, for a program.

use std::path::PathBuf;

use serde::Serialize;

use super::{Options, diagnostics, workers};
use crate::error::{Error, Result};
use crate::pipeline::{self, Build, Destination, Plan};
use crate::project::Project;
use crate::report::records::Diagnostic;

#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Built {
    /// What was written. An error leaves this empty, unless the options say `emitOnError`.
    pub files: Vec<PathBuf>,
    pub diagnostics: Vec<Diagnostic>,
}

/// Checks and compiles the files and folders in `sources`, and writes the outputs into the options' `outDir`.
pub fn build(sources: &[PathBuf], options: &Options) -> Result<Built> {
    let first = sources.first().ok_or_else(|| Error::usage("name a file or a folder to build"))?;
    let setup = options.locate(Some(first))?;
    let settings = &setup.settings;
    let folder = settings.out_dir.as_ref().ok_or_else(|| Error::usage("a build needs the option `outDir`"))?;
    let config = setup.config(setup.needs())?;
    let options = &settings.compile_options(&config)?;
    let project = &Project::new(config)?;
    let sources: Vec<_> = sources.iter().map(|source| setup.current.join(source)).collect();
    let plan = &Plan::new(&sources, &Destination::Folder(setup.real(folder)), settings, &setup.current)?;

    let workers = workers(project.config());
    let built = Build { project, plan, options }.run(!settings.no_check, &workers)?;
    let diagnostics = diagnostics(project, built.findings.all, &setup.current);
    if diagnostics.iter().any(Diagnostic::is_error) && !settings.emit_on_error {
        return Ok(Built { files: Vec::new(), diagnostics });
    }
    pipeline::write(&plan.folder, &built.outputs, settings.delete_dir_on_start, &workers)?;
    Ok(Built { files: built.outputs.iter().map(|output| plan.folder.join(&output.path)).collect(), diagnostics })
}
