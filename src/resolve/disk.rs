//! What resolution knows of the file system. One listing answers every question about a folder's files, and
//! compares names exactly, so an import with the wrong case fails on every system alike.

use std::ffi::{OsStr, OsString};
use std::fs::{self, FileType};
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock, PoisonError, RwLock};

use rustc_hash::FxHashMap;

use super::package::Package;
use crate::paths;

#[derive(Default)]
pub struct Disk {
    folders: RwLock<FxHashMap<OsString, Arc<Folder>>>,
    /// Real paths of files that exist only in memory.
    unsaved: Vec<PathBuf>,
}

pub(super) struct Folder {
    path: PathBuf,
    /// Empty if the folder is missing or unreadable.
    entries: FxHashMap<OsString, Entry>,
    real_path: OnceLock<PathBuf>,
    package: OnceLock<Option<Result<Package, String>>>,
}

#[derive(Clone, Copy)]
enum Entry {
    File,
    Link,
    Other,
}

impl From<FileType> for Entry {
    fn from(kind: FileType) -> Self {
        match (kind.is_file(), kind.is_symlink()) {
            (true, _) => Self::File,
            (_, true) => Self::Link,
            _ => Self::Other,
        }
    }
}

impl Disk {
    /// Makes a file exist for imports whether or not it is saved, or ends that. Folders already listed stay as they are.
    pub fn assume_file(&mut self, path: &Path, is_assumed: bool) {
        self.unsaved.retain(|unsaved| unsaved != path);
        self.unsaved.extend(is_assumed.then(|| path.to_owned()));
    }

    pub fn unsaved(&self) -> &[PathBuf] {
        &self.unsaved
    }

    /// Whether the file's folder was listed at a time when it held no such file.
    pub fn has_missed(&self, file: &Path) -> bool {
        let folders = self.folders.read().unwrap_or_else(PoisonError::into_inner);
        let folder = folders.get(paths::folder_of(file).as_os_str()).zip(file.file_name());
        folder.is_some_and(|(folder, name)| !matches!(folder.entries.get(name), Some(Entry::File)))
    }

    /// The real paths of the folders that have been listed, or of the nearest above them that exist.
    pub fn folders(&self) -> Vec<PathBuf> {
        let folders = self.folders.read().unwrap_or_else(PoisonError::into_inner);
        let existing = |folder: &Arc<Folder>| match folder.is_empty() {
            true => folder.real_path().ancestors().find(|above| above.is_dir()).map(Path::to_owned),
            false => Some(folder.real_path().to_owned()),
        };
        folders.values().filter_map(existing).collect()
    }

    pub fn forget(&mut self) {
        self.folders = RwLock::default();
    }

    pub(super) fn folder(&self, path: &Path) -> Arc<Folder> {
        if let Some(folder) = self.folders.read().unwrap_or_else(PoisonError::into_inner).get(path.as_os_str()) {
            return Arc::clone(folder);
        }
        let folder = Arc::new(self.list(path));
        let mut folders = self.folders.write().unwrap_or_else(PoisonError::into_inner);
        Arc::clone(folders.entry(path.into()).or_insert(folder))
    }

    fn list(&self, path: &Path) -> Folder {
        let listed = fs::read_dir(path).into_iter().flatten().flatten();
        let saved = listed.filter_map(|entry| Some((entry.file_name(), entry.file_type().ok()?.into())));
        let mut entries: FxHashMap<_, _> = saved.collect();
        for mut way in self.unsaved.iter().filter_map(|file| Some(file.strip_prefix(path).ok()?.iter())) {
            match (way.next(), way.next()) {
                (Some(file), None) => drop(entries.insert(file.into(), Entry::File)),
                (Some(folder), Some(_)) => drop(entries.entry(folder.into()).or_insert(Entry::Other)),
                (None, _) => {}
            }
        }
        Folder { path: path.to_owned(), entries, real_path: OnceLock::new(), package: OnceLock::new() }
    }

    /// The real path of the regular file at `path`.
    pub(super) fn file(&self, path: &Path) -> Option<PathBuf> {
        self.folder(path.parent()?).file(path.file_name()?)
    }
}

impl Folder {
    fn real_path(&self) -> &Path {
        self.real_path.get_or_init(|| paths::real(&self.path))
    }

    pub(super) fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &OsString> {
        self.entries.keys()
    }

    pub(super) fn file(&self, name: &OsStr) -> Option<PathBuf> {
        match self.entries.get(name)? {
            Entry::File => Some(self.real_path().join(name)),
            Entry::Link => fs::canonicalize(self.path.join(name)).ok().filter(|target| target.is_file()),
            Entry::Other => None,
        }
    }

    /// The folder's `package.json`, or why it cannot be read.
    pub(super) fn package(&self) -> Option<&Result<Package, String>> {
        self.package.get_or_init(|| Some(Package::read(&self.file("package.json".as_ref())?))).as_ref()
    }
}
