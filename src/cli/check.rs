//! `check`, `focus-check` and `check-contents`. They write nothing.

use std::path::{Path, PathBuf};

use weir_checker::Host;
use weir_syntax::FileId;

use super::args::CheckArgs;
use super::console::{self, Stream};
use super::session::{Session, existing};
use crate::config::Needs;
use crate::error::{Error, Exit, Result};
use crate::paths::{self, STANDARD_INPUT};
use crate::pipeline::{self, Workers};
use crate::project::{Inventory, Project, Role};
use crate::text::counted;

/// One folder, or none, stands for the project that holds it. Anything else names what to check.
pub fn project_or_files(args: &CheckArgs) -> Result<Exit> {
    let folder = match &args.paths[..] {
        _ if args.input_file.is_some() => return files(args),
        [] => None,
        [path] if path.is_dir() => Some(existing(path)?),
        _ => return files(args),
    };
    let session = Session::new(&args.report, args.format())?;
    let start = folder.as_ref().unwrap_or(&session.current);
    let project = open(&session, args, start, start)?;
    // Only a configuration file says that everything under the root is meant to be checked.
    let mut files = match folder.as_ref().filter(|_| project.config().file.is_none()) {
        Some(folder) => project.sources(&inventory_of(project, std::slice::from_ref(folder)))?,
        None => project.sources(project.inventory())?,
    };
    if files.is_empty() && !args.report.quiet {
        console::warning(&format!("there is no source file in `{}`", paths::shown(&project.config().root)));
    }
    files.extend(project.libraries());
    finish(&session, project, files)
}

pub fn files(args: &CheckArgs) -> Result<Exit> {
    let session = Session::new(&args.report, args.format())?;
    let named = console::listed_paths(&args.paths, args.input_file.as_deref())?;
    let named = named.iter().map(|path| existing(path)).collect::<Result<Vec<_>>>()?;
    let project = open(&session, args, named.first().unwrap_or(&session.current), &session.current)?;
    let (folders, named): (Vec<_>, Vec<_>) = named.into_iter().partition(|path| path.is_dir());
    let mut files = project.sources(&inventory_of(project, &folders))?;
    for path in &named {
        if project.is_checkable(path) {
            files.push(project.file(path));
        } else {
            console::warning(&format!("`{}` is not checked: its extension is not a module's", paths::shown(path)));
        }
    }
    finish(&session, project, files)
}

pub fn contents(args: &CheckArgs) -> Result<Exit> {
    let session = Session::new(&args.report, args.format())?;
    let path = match &args.paths[..] {
        [] => session.current.join(STANDARD_INPUT),
        [path] => paths::real(&session.current.join(path)),
        _ => return Err(Error::usage("check-contents takes at most one file name")),
    };
    let project = open(&session, args, &path, &session.current)?;
    let file = project.set_overlay(&path, Some(console::read_input()?));
    finish(&session, project, vec![file])
}

fn open(session: &Session, args: &CheckArgs, inside: &Path, fallback: &Path) -> Result<&'static mut Project> {
    let place = args.project.locate(inside, fallback)?;
    let mut config = args.project.configure(place, Needs::Everything, args.sections.lines())?;
    config.all_own = args.all;
    session.open(config)
}

fn inventory_of(project: &Project, folders: &[PathBuf]) -> Inventory {
    Inventory::of(project.config(), folders.iter(), |role| role != Role::ExplicitlyIgnored)
}

fn finish(session: &Session, project: &Project, mut files: Vec<FileId>) -> Result<Exit> {
    files.sort_unstable();
    files.dedup();
    let observer = |step: &str, done, total| session.progress.update(step, done, total);
    let findings = pipeline::check(project, &files, &Workers::new(project.config().max_workers, &observer))?;
    session.warn_if_unchecked(files.iter().filter(|&&file| !project.is_library(file)).count(), findings.typed_files);
    let report = session.report(project, findings.all);
    let summary = format!("Found {} in {}", report.tally(), counted(findings.typed_files, "checked file"));
    session.print(&report, &summary, Stream::Out)?;
    Ok(report.exit())
}
