//! Works the pending changes into the project, and drops exactly the verdicts that they may have made wrong.

use std::collections::{BTreeMap, BTreeSet};
use std::mem;
use std::path::{Path, PathBuf};

use rustc_hash::{FxHashMap, FxHashSet};
use weir_checker::{Host, Module};
use weir_syntax::FileId;

use super::{State, Workspace};
use crate::error::Result;
use crate::project::Revision;
use crate::{config, pipeline};

impl Workspace {
    pub(super) fn refresh(&mut self) -> Result<()> {
        let changed = mem::take(&mut self.pending);
        if !self.is_outdated && !changed.is_empty() {
            let (state, overlays) = (&mut self.state, &self.overlays);
            // After a panic nothing can be trusted. A cold check meets it again, and blames the right file.
            self.is_outdated = true;
            let applied = self.workers.run_one(|| pipeline::catch(|| state.apply(&changed, overlays)))?;
            self.is_outdated = !matches!(applied, Ok(true));
        }
        if self.is_outdated {
            self.state = State::new((self.load_config)()?, &self.overlays)?;
            self.is_outdated = false;
        }
        Ok(())
    }
}

impl State {
    /// Says whether that was enough, or the project must be opened anew.
    fn apply(&mut self, changed: &BTreeSet<PathBuf>, overlays: &BTreeMap<PathBuf, String>) -> bool {
        if changed.iter().any(|path| self.affects_config(path)) {
            return false;
        }
        for path in changed {
            if overlays.contains_key(path) || self.project.known_file(path).is_some() {
                self.project.set_overlay(path, overlays.get(path).map(|text| text.clone().into_bytes()));
            }
        }
        let project = &self.project;
        let is_moved = !changed.iter().all(|path| project.is_edited_in_place(path));
        if is_moved && !project.has_same_libraries() {
            return false;
        }
        let touched: Vec<_> = if is_moved {
            let is_touched = |&file: &FileId| project.path(file).ancestors().any(|path| changed.contains(path));
            project.known_files().filter(is_touched).collect()
        } else {
            changed.iter().filter_map(|path| project.known_file(path)).collect()
        };
        if is_moved {
            self.forget_layout();
        }
        let altered = touched.into_iter().filter(|&file| self.revise(file)).collect();
        self.spread(altered, is_moved);
        true
    }

    /// Without a configuration file, one may appear, and a `package.json` marks the root.
    fn affects_config(&self, path: &Path) -> bool {
        let config = self.project.config();
        let marks_root = config.file.is_none() && path.ends_with("package.json");
        let is_marker = marks_root || path.ends_with(config::DEFAULT_NAME);
        config.file.as_ref().unwrap_or(&config.root).starts_with(path)
            || (is_marker && path.parent().is_some_and(|folder| config.root.starts_with(folder)))
    }

    fn forget_layout(&mut self) {
        self.verdicts.retain(|&file, _| !self.project.depends_on_layout(file));
        self.project.forget_layout();
        self.verdicts.retain(|&file, _| !self.project.depends_on_layout(file));
    }

    /// Reads a file again, and says whether its importers can tell.
    fn revise(&mut self, file: FileId) -> bool {
        let revision = self.project.revise(file);
        if !matches!(revision, Revision::Same) {
            self.verdicts.remove(&file);
        }
        if let Revision::Inside(Some(old)) = &revision {
            self.move_places(file, old);
        }
        matches!(revision, Revision::Outside)
    }

    /// Other files' diagnostics may point into the edited one.
    fn move_places(&mut self, file: FileId, old: &Module) {
        let (old, new) = (old.outline(), self.project.module(file).outline());
        self.verdicts.retain(|_, verdict| {
            let places = verdict.findings.iter_mut().flat_map(|finding| {
                let diagnostic = &mut finding.diagnostic;
                diagnostic.labels.iter_mut().map(|label| &mut label.location).chain([&mut diagnostic.location])
            });
            let mut inside = places.filter(|place| place.file == file);
            inside.all(|place| old.moved(place.span, new).map(|span| place.span = span).is_some())
        });
    }

    /// Drops the verdicts of the files that import an `altered` one, directly or through the exports of others.
    fn spread(&mut self, mut altered: FxHashSet<FileId>, is_moved: bool) {
        let Self { project, verdicts, .. } = self;
        if altered.is_empty() && !is_moved {
            return;
        }
        if altered.iter().any(|&file| project.is_library(file)) {
            verdicts.clear();
        }
        let mut importers = FxHashMap::<FileId, Vec<FileId>>::default();
        let mut relinked = Vec::new();
        for file in project.known_files() {
            let is_suspect = |target: Option<FileId>| is_moved || target.is_some_and(|it| altered.contains(&it));
            if let Some(is_exposed) = project.relink(file, is_suspect) {
                verdicts.remove(&file);
                relinked.extend(is_exposed.then_some(file));
            }
            project.imported_files(file).into_iter().for_each(|target| importers.entry(target).or_default().push(file));
        }
        altered.extend(relinked);
        let mut pending = Vec::from_iter(altered.iter().copied());
        let mut exposed = FxHashMap::default();
        while let Some(target) = pending.pop() {
            for &importer in importers.get(&target).into_iter().flatten() {
                verdicts.remove(&importer);
                let shown =
                    exposed.entry(importer).or_insert_with(|| FxHashSet::from_iter(project.exposed_files(importer)));
                if shown.contains(&target) && altered.insert(importer) {
                    pending.push(importer);
                }
            }
        }
    }
}
