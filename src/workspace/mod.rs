//! A project that stays open while its files change: the state behind watch mode, the editor and the bundler plugins.
//!
//! Invariant: after any edits, a check finds what a cold run would. An edit rechecks that file, and its dependents
//! only if they can see the difference. No type outlives a call, so memory does not grow with the number of edits.
//!
//! Telling a workspace of a change is cheap and cannot fail. The work is done by the next question.

mod rebuild;
mod refresh;
#[cfg(test)]
mod tests;
mod watcher;

use std::collections::{BTreeMap, BTreeSet};
use std::env;
use std::path::{Path, PathBuf};
use std::sync::Arc;

pub use rebuild::{Published, Rebuild};
use rustc_hash::FxHashMap;
pub use watcher::Watcher;
use weir_checker::Checker;
use weir_checker::filter::Finding;
use weir_syntax::FileId;

use crate::config::{self, Config, Needs, Search};
use crate::error::{Error, Result};
use crate::paths;
use crate::pipeline::{self, Findings, Profile, Verdict, Workers};
use crate::project::Project;

type ConfigLoader = Box<dyn Fn() -> Result<Config> + Send + Sync>;

/// Paths may be relative to the current folder, and may pass through symbolic links.
pub struct Workspace {
    load_config: ConfigLoader,
    state: State,
    /// Unsaved texts, by real path.
    overlays: BTreeMap<PathBuf, String>,
    /// The real paths that have changed since the last question.
    pending: BTreeSet<PathBuf>,
    /// The project must be opened anew, as after a change to its configuration.
    is_outdated: bool,
    workers: Workers<'static>,
}

/// What a change to the configuration throws away.
struct State {
    project: Project,
    /// Those that still hold.
    verdicts: FxHashMap<FileId, Verdict>,
}

/// The answer to a check. A [`FileId`] means something only with this `project`, and until the next change.
pub struct Checked<'a> {
    pub project: &'a Project,
    /// The files that were asked about, each once.
    pub files: Vec<FileId>,
    /// Those among them that had to be checked for this answer.
    pub rechecked: Vec<FileId>,
    verdicts: &'a FxHashMap<FileId, Verdict>,
}

impl Workspace {
    /// Opens the project that holds a file or a folder. It reads the configuration, and no source.
    pub fn open(inside: &Path) -> Result<Self> {
        let start = real(inside);
        Self::with_config(move || {
            let (root, file) = Self::locate(&start)?;
            Config::load(root, file, Needs::Everything, &[])
        })
    }

    /// The root and the configuration file of the project that holds a real path.
    pub fn locate(start: &Path) -> Result<(PathBuf, Option<PathBuf>)> {
        let fallback = if start.is_dir() { start } else { paths::folder_of(start) };
        Search { start, fallback, name: config::DEFAULT_NAME }.locate()
    }

    /// `load_config` is called now, and again whenever the configuration or the set of libraries may have changed.
    pub fn with_config(load_config: impl Fn() -> Result<Config> + Send + Sync + 'static) -> Result<Self> {
        let overlays = BTreeMap::new();
        let state = State::new(load_config()?, &overlays)?;
        let workers = Workers::lasting(state.project.config().max_workers)?;
        let load_config = Box::new(load_config);
        Ok(Self { load_config, state, overlays, pending: BTreeSet::new(), is_outdated: false, workers })
    }

    /// Gives a file this text, whatever is saved there and whether or not anything is.
    pub fn set_text(&mut self, path: &Path, text: String) {
        let path = real(path);
        if self.overlays.get(&path) != Some(&text) {
            self.overlays.insert(path.clone(), text);
            self.pending.insert(path);
        }
    }

    /// Goes back to the saved text.
    pub fn clear_text(&mut self, path: &Path) {
        self.pending.extend(self.overlays.remove_entry(&real(path)).map(|(path, _)| path));
    }

    /// Says that a file or a folder, with all that is in it, has changed, appeared or vanished on disk.
    pub fn changed(&mut self, path: &Path) {
        // A link may have been turned elsewhere, or the file behind it edited.
        self.pending.extend(path.file_name().map(|name| real(paths::folder_of(path)).join(name)));
        self.pending.insert(real(path));
    }

    /// Says that any file but the configuration may have changed, appeared or vanished.
    pub fn rescan(&mut self) {
        let project = &self.state.project;
        self.pending.extend(project.known_files().map(|file| project.path(file).to_owned()));
        // A folder stands for the files that are not known yet.
        self.pending.insert(project.config().root.join("node_modules"));
    }

    /// The project, up to date. This fails as long as the configuration is broken, and so does every other question.
    pub fn project(&mut self) -> Result<&Project> {
        self.refresh()?;
        Ok(&self.state.project)
    }

    /// The same, with the threads to work on it.
    pub(crate) fn project_and_workers(&mut self) -> Result<(&Project, &Workers<'static>)> {
        self.refresh()?;
        Ok((&self.state.project, &self.workers))
    }

    pub(crate) fn set_profile(&mut self, profile: Option<Arc<Profile>>) {
        self.workers.profile = profile;
    }

    /// The real folders to watch for changes. While the configuration is broken, those of the last good one.
    pub(crate) fn folders(&self) -> Vec<PathBuf> {
        self.state.project.folders()
    }

    /// Checks every source and library definition of the project.
    #[cfg(test)]
    pub fn check_all(&mut self) -> Result<Checked<'_>> {
        self.check_chosen(Project::all_files)
    }

    /// Checks these files alone, reading only what they import.
    pub fn check_files(&mut self, paths: &[impl AsRef<Path>]) -> Result<Checked<'_>> {
        self.check_chosen(|project| Ok(paths.iter().map(|path| project.file(&real(path.as_ref()))).collect()))
    }

    /// Checks the files that `choose` picks from the up-to-date project.
    pub fn check_chosen(&mut self, choose: impl FnOnce(&Project) -> Result<Vec<FileId>>) -> Result<Checked<'_>> {
        let files = choose(self.project()?)?;
        self.check(files)
    }

    fn check(&mut self, mut files: Vec<FileId>) -> Result<Checked<'_>> {
        let State { project, verdicts, .. } = &mut self.state;
        files.sort_unstable();
        files.dedup();
        let rechecked: Vec<_> = files.iter().copied().filter(|file| !verdicts.contains_key(file)).collect();
        if !rechecked.is_empty() {
            verdicts.extend(rechecked.iter().copied().zip(pipeline::verdicts(project, &rechecked, &self.workers)?));
        }
        Ok(Checked { project, files, rechecked, verdicts })
    }

    /// Runs `ask` with a new checker, on a thread whose stack is large enough for any file. A panic becomes an error.
    pub fn query<T: Send>(&mut self, ask: impl for<'p> FnOnce(&'p Project, &mut Checker<'p>) -> T + Send) -> Result<T> {
        self.refresh()?;
        let project = &self.state.project;
        let answer = self.workers.run_one(|| pipeline::catch(|| ask(project, &mut Checker::new(project))))?;
        answer.map_err(|fault| Error::failure(format!("weir failed while answering: {fault}")))
    }
}

impl State {
    fn new(config: Config, overlays: &BTreeMap<PathBuf, String>) -> Result<Self> {
        let mut project = Project::new(config)?;
        for (path, text) in overlays {
            project.set_overlay(path, Some(text.clone().into_bytes()));
        }
        Ok(Self { project, verdicts: FxHashMap::default() })
    }
}

impl<'a> Checked<'a> {
    /// What was found in one of the files. Warnings and suppressed errors are among them.
    pub fn findings_in(&self, file: FileId) -> &'a [Finding] {
        self.verdicts.get(&file).map_or(&[], |verdict| &verdict.findings)
    }

    /// What was found in all of the files.
    pub fn findings(&self) -> Findings {
        self.files.iter().map(|file| self.verdicts[file].clone()).collect()
    }
}

fn real(path: &Path) -> PathBuf {
    if path.is_absolute() { paths::real(path) } else { paths::real(&env::current_dir().unwrap_or_default().join(path)) }
}
