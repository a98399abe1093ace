//! `check`, `focus-check` and `check-contents`. They write nothing.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use weir_checker::Host;
use weir_syntax::FileId;

use super::args::CheckArgs;
use super::console::{self, Stream};
use super::session::Session;
use super::watch::{self, Job, Outcome};
use crate::config::{Config, Needs};
use crate::error::{Error, Exit, Result};
use crate::paths::{self, STANDARD_INPUT};
use crate::pipeline::{self, Findings};
use crate::project::{self, Project};
use crate::text::counted;
use crate::workspace::Workspace;

/// What to check. The paths are real.
enum Scope {
    /// The project that holds this folder, or the current one.
    Project(Option<PathBuf>),
    Named(Vec<PathBuf>),
}

/// One folder, or none, stands for the project that holds it. Anything else names what to check.
pub fn project_or_files(args: &CheckArgs) -> Result<Exit> {
    match &args.paths[..] {
        _ if args.input_file.is_some() => files(args),
        [] => run(args, Scope::Project(None)),
        [path] if path.is_dir() => run(args, Scope::Project(Some(paths::existing(path)?))),
        _ => files(args),
    }
}

pub fn files(args: &CheckArgs) -> Result<Exit> {
    let named = console::listed_paths(&args.paths, args.input_file.as_deref())?;
    run(args, Scope::Named(named.iter().map(|path| paths::existing(path)).collect::<Result<_>>()?))
}

pub fn contents(args: &CheckArgs) -> Result<Exit> {
    let session = Session::new(&args.report, args.format())?;
    let path = match &args.paths[..] {
        _ if args.watch => return Err(Error::usage("--watch cannot follow standard input")),
        [] => session.current.join(STANDARD_INPUT),
        [path] => paths::real(&session.current.join(path)),
        _ => return Err(Error::usage("check-contents takes at most one file name")),
    };
    let project = session.open(configure(args, &path, &session.current)?)?;
    let file = project.set_overlay(&path, Some(console::read_input()?));
    finish(&session, project, &[file])
}

fn run(args: &CheckArgs, scope: Scope) -> Result<Exit> {
    let session = Session::new(&args.report, args.format())?;
    let (inside, fallback) = match &scope {
        Scope::Project(folder) => [folder.as_ref().unwrap_or(&session.current); 2].into(),
        Scope::Named(paths) => (paths.first().unwrap_or(&session.current), &session.current),
    };
    if args.watch {
        let (own, inside, fallback) = (args.clone(), inside.clone(), fallback.clone());
        let mut workspace = session.workspace(move || configure(&own, &inside, &fallback))?;
        scope.warn(workspace.project()?);
        return watch::watch(Checking { workspace, scope, files: Vec::new() }, session, Stream::Out);
    }
    let project = session.open(configure(args, inside, fallback)?)?;
    scope.warn(project);
    let files = scope.files(project)?;
    if matches!(scope, Scope::Project(_)) && files.len() == project.libraries().len() && !args.report.quiet {
        console::warning(&format!("there is no source file in `{}`", paths::shown(&project.config().root)));
    }
    finish(&session, project, &files)
}

fn configure(args: &CheckArgs, inside: &Path, fallback: &Path) -> Result<Config> {
    let place = args.project.locate(inside, fallback)?;
    let mut config = args.project.configure(place, Needs::Everything, args.sections.lines())?;
    config.all_own = args.all;
    Ok(config)
}

impl Scope {
    /// Each once.
    fn files(&self, project: &Project) -> Result<Vec<FileId>> {
        let own = match self {
            Self::Named(paths) => return project.named_sources(paths),
            // Only a configuration file says that everything under the root is meant to be checked.
            Self::Project(Some(folder)) if project.config().file.is_none() => {
                &project.named_sources(std::slice::from_ref(folder))?
            }
            Self::Project(_) => project.own_sources()?,
        };
        let mut files = [own, project.libraries()].concat();
        files.sort_unstable();
        files.dedup();
        Ok(files)
    }

    fn warn(&self, project: &Project) {
        let Self::Named(paths) = self else { return };
        for path in paths.iter().filter(|path| !project.is_checkable(path) && !path.is_dir()) {
            console::warning(&format!("`{}` is not checked: its extension is not a module's", paths::shown(path)));
        }
    }
}

fn finish(session: &Session, project: &Project, files: &[FileId]) -> Result<Exit> {
    let observer = |step: &str, done, total| session.progress.update(step, done, total);
    let findings = pipeline::check(project, files, &session.workers(project, &observer))?;
    warn_if_unchecked(session, project, files, &findings);
    let Outcome { report, summary } = outcome(session, project, findings);
    session.print(&report, &summary, Stream::Out)?;
    Ok(report.exit())
}

fn warn_if_unchecked(session: &Session, project: &Project, files: &[FileId], findings: &Findings) {
    session.warn_if_unchecked(files.iter().filter(|&&file| !project.is_library(file)).count(), findings.typed_files);
}

fn outcome<'p>(session: &Session, project: &'p Project, findings: Findings) -> Outcome<'p> {
    let report = session.report(project, findings.all);
    let summary = format!("Found {} in {}", report.tally(), counted(findings.typed_files, "checked file"));
    Outcome { report, summary }
}

struct Checking {
    workspace: Workspace,
    scope: Scope,
    /// Those of the last run.
    files: Vec<FileId>,
}

impl Job for Checking {
    fn workspace(&mut self) -> &mut Workspace {
        &mut self.workspace
    }

    fn folders(&self) -> Vec<PathBuf> {
        let Scope::Named(paths) = &self.scope else { return Vec::new() };
        project::folders_of(paths, |_| true)
    }

    fn run(&mut self, session: &Session, changed: &BTreeSet<PathBuf>, must_tell: bool) -> Result<Option<Outcome<'_>>> {
        let checked = self.workspace.check_chosen(|project| self.scope.files(project))?;
        if !must_tell && checked.rechecked.is_empty() && checked.files == self.files {
            return Ok(None);
        }
        self.files.clone_from(&checked.files);
        let findings = checked.findings();
        if changed.is_empty() {
            warn_if_unchecked(session, checked.project, &checked.files, &findings);
        }
        Ok(Some(outcome(session, checked.project, findings)))
    }
}
