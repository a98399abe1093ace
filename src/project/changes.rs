//! Brings a project up to date with edits and with the disk, and says what that changed.
//!
//! Invariant: afterwards, every answer is the one that a new project would give. Only what was already known is worked
//! out again, so a file that nothing has asked about is never read here.

use std::fs;
use std::mem;
use std::path::{Path, PathBuf};

use weir_checker::{Host, Module};
use weir_syntax::FileId;

use super::source::Contents;
use super::{Project, Status, discovery, platforms};
use crate::paths;

/// What became of a file that was read again.
pub enum Revision {
    Same,
    /// Its importers see what they saw. The old text is here for moving the places that point into it.
    Inside(Option<Box<Module>>),
    /// Its importers may see something else.
    Outside,
}

impl Project {
    /// Every file that has been met.
    pub fn known_files(&self) -> impl Iterator<Item = FileId> + use<> {
        (0..self.files.count() as u32).map(FileId)
    }

    /// Gives the file at a real, absolute path these contents, or with `None` those that are saved. Follow it with
    /// [`Self::revise`], and with [`Self::forget_layout`] if the file has appeared or vanished.
    pub fn set_overlay(&mut self, path: &Path, bytes: Option<Vec<u8>>) -> FileId {
        self.disk.assume_file(path, bytes.is_some());
        let file = self.file(path);
        self.source_mut(file).overlay = bytes;
        file
    }

    /// Whether the path was a regular file when it was last read, and still is, so that no import can lead elsewhere.
    pub fn is_edited_in_place(&self, path: &Path) -> bool {
        let source = self.known_file(path).map(|file| self.source(file));
        let was_read = source.is_some_and(|source| match source.contents.get() {
            Some(contents) => !contents.is_unreadable(),
            None => source.status.get().is_some(),
        });
        let is_unsaved = source.is_some_and(|source| source.overlay.is_some());
        let is_file = is_unsaved || fs::symlink_metadata(path).is_ok_and(|metadata| metadata.is_file());
        // A file may have been read by name before its arrival was told.
        let is_uncounted = self.inventory.get().is_some_and(|it| it.missing_place(&self.config, path).is_some());
        let is_structural =
            path.ends_with("package.json") || self.config.files.libs.iter().any(|lib| path.starts_with(lib));
        was_read && is_file && !is_uncounted && !self.disk.has_missed(path) && !is_structural
    }

    /// Whether the library definitions on disk are still those that the project was opened with.
    pub fn has_same_libraries(&self) -> bool {
        let known = self.libraries.iter().rev().map(|&file| self.path(file));
        discovery::libraries(&self.config).is_ok_and(|found| known.eq(&found))
    }

    /// The real folders whose contents the answers so far depend on. Some come more than once.
    pub fn folders(&self) -> Vec<PathBuf> {
        let (root, rules) = (&self.config.root, &self.config.files);
        let libs: Vec<_> = rules.libs.iter().map(|lib| paths::real(lib)).collect();
        let searched = [root].into_iter().chain(&rules.include_bases).chain(&libs);
        let mut folders = discovery::folders_of(searched, |folder| !rules.ignore.covers(folder));
        // The search for a package goes up to folders such as `/tmp`, which are busy with other things.
        folders.extend(self.disk.folders().into_iter().filter(|folder| !root.starts_with(folder)));
        folders.extend(self.known_files().map(|file| paths::folder_of(self.path(file)).to_owned()));
        folders
    }

    /// Reads a file again.
    pub fn revise(&mut self, file: FileId) -> Revision {
        let source = self.source_mut(file);
        let (old, old_status) = (source.contents.take(), source.status.take());
        if old.is_none() && old_status.is_none() {
            return Revision::Same;
        }
        let status = self.status(file);
        let revision = match old {
            _ if old_status.is_some_and(|old| old != status) => Revision::Outside,
            Some(old) if old.is_same(self.contents(file)) => Revision::Same,
            Some(old) if status == Status::Typed => self.typed_revision(file, old),
            None if status == Status::Untyped => Revision::Same,
            _ if self.is_library(file) => Revision::Outside,
            _ => Revision::Inside(None),
        };
        self.drop_links(file, &revision);
        revision
    }

    fn typed_revision(&self, file: FileId, old: Contents) -> Revision {
        let is_same = !self.is_library(file) && old.module.outline().is_same(self.module(file).outline());
        if is_same { Revision::Inside(Some(Box::new(old.module))) } else { Revision::Outside }
    }

    /// The imports that importers rely on stay, since those are not checked again. The rest are followed afresh.
    fn drop_links(&self, file: FileId, revision: &Revision) {
        let mut links = self.source(file).links();
        match revision {
            Revision::Same => {}
            Revision::Inside(Some(old)) => links.retain(|specifier, _| old.outline().exposes(specifier)),
            Revision::Inside(None) | Revision::Outside => links.clear(),
        }
    }

    /// Forgets which files exist. Follow it with [`Self::relink`].
    pub fn forget_layout(&mut self) {
        self.disk.forget();
        (self.inventory, self.own_sources, self.haste) = Default::default();
    }

    /// Whether the file's errors depend on which other files exist, beyond those that it imports.
    pub fn depends_on_layout(&self, file: FileId) -> bool {
        let is_duplicate = || self.resolver().haste.is_some_and(|haste| haste.duplicate(self.path(file)).is_some());
        platforms::has_siblings(self, file) || is_duplicate()
    }

    /// Follows again the file's imports whose targets are `suspect`. If any has changed, says whether one shows in
    /// the file's exports.
    pub fn relink(&self, file: FileId, is_suspect: impl Fn(Option<FileId>) -> bool) -> Option<bool> {
        let mut is_exposed = None;
        for (specifier, link) in self.source(file).links().iter_mut().filter(|(_, link)| is_suspect(link.target)) {
            if mem::replace(link, self.link(file, specifier)) != *link {
                *is_exposed.get_or_insert(false) |= self.module(file).outline().exposes(specifier);
            }
        }
        is_exposed
    }

    /// The files that this one has been seen to import, for types or for values, and the interface that it implements.
    pub fn imported_files(&self, file: FileId) -> Vec<FileId> {
        let mut files: Vec<_> = self.source(file).links().values().filter_map(|link| link.target).collect();
        files.extend(platforms::sibling_of(self, file));
        files
    }

    /// Those of the imported files that can show in this one's exports.
    pub fn exposed_files(&self, file: FileId) -> Vec<FileId> {
        let links = self.source(file).links();
        let exposed = links.iter().filter(|(specifier, _)| self.module(file).outline().exposes(specifier));
        exposed.filter_map(|(_, link)| link.target).collect()
    }
}
