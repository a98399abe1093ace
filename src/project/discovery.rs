//! Finds files in folders. Every path that comes out is real, symbolic links cannot make a search loop, and
//! `node_modules` is never entered.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;
use walkdir::{DirEntry, WalkDir};

use crate::config::Config;
use crate::error::{Error, Result};
use crate::paths;

/// A search of one real folder, or one real file, in no particular order.
pub struct Walk<'a> {
    pub start: &'a Path,
    /// Says whether to look inside a folder below the start. It is given the path as reached, and the real one.
    pub enter: &'a mut dyn FnMut(&Path, &Path) -> bool,
}

impl Walk<'_> {
    /// Calls `found` with each regular file, and its real path. Dangling links and loops are passed over.
    pub fn run(self, mut found: impl FnMut(&DirEntry, PathBuf) -> Result<()>) -> Result<()> {
        let mut entries = WalkDir::new(self.start).follow_links(true).into_iter();
        // While the search is inside a linked folder, the depth of that link.
        let mut link_depth = None;
        while let Some(entry) = entries.next() {
            let entry = match entry {
                Ok(entry) => entry,
                Err(error) => match (error.io_error(), error.path()) {
                    (Some(cause), Some(path)) if cause.kind() != ErrorKind::NotFound && !path.is_symlink() => {
                        return Err(Error::io("read", path, cause));
                    }
                    _ => continue,
                },
            };
            link_depth = link_depth.filter(|&depth| depth < entry.depth());
            link_depth = link_depth.or(entry.path_is_symlink().then_some(entry.depth()));
            let real = if link_depth.is_some() { paths::real(entry.path()) } else { entry.path().to_owned() };
            if entry.file_type().is_file() {
                found(&entry, real)?;
            } else if entry.file_type().is_dir() && entry.depth() > 0 && !(self.enter)(entry.path(), &real) {
                entries.skip_current_dir();
            }
        }
        Ok(())
    }
}

/// The real folders in which a change can affect these real files and folders: those that hold them, and those inside
/// that `enter` allows. For a path that does not exist, it is the folder in which it would begin to.
pub fn folders_of<'a>(starts: impl IntoIterator<Item = &'a PathBuf>, enter: impl Fn(&Path) -> bool) -> Vec<PathBuf> {
    let mut folders = FxHashSet::default();
    for start in starts {
        let mut linked = Vec::new();
        let mut enter = |path: &Path, real: &Path| {
            let is_wanted = !is_history(path) && !path.ends_with("node_modules") && enter(path);
            is_wanted && (folders.insert(real.to_owned()) || path == real)
        };
        // What cannot be read is reported by the search for the files.
        let _ = Walk { start, enter: &mut enter }.run(|entry, real| {
            linked.extend(entry.path_is_symlink().then(|| paths::folder_of(&real).to_owned()));
            Ok(())
        });
        folders.extend(linked);
        folders.extend(start.ancestors().find(|folder| folder.is_dir()).map(Path::to_owned));
    }
    folders.into_iter().collect()
}

/// Why a file is in the project, or is not. The names are those that `flow ls --explain` prints.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    ConfigFile,
    ExplicitLib,
    ImplicitLib,
    ExplicitlyIgnored,
    ExplicitlyIncluded,
    ImplicitlyIncluded,
    ImplicitlyIgnored,
}

impl Role {
    pub fn of(config: &Config, path: &Path) -> Self {
        let rules = &config.files;
        if config.file.as_deref() == Some(path) {
            Self::ConfigFile
        } else if rules.ignore.contains(path) {
            Self::ExplicitlyIgnored
        } else if let Some(lib) = rules.libs.iter().find(|lib| path.starts_with(lib)) {
            if *lib == config.root.join("flow-typed") { Self::ImplicitLib } else { Self::ExplicitLib }
        } else if rules.include.contains(path) {
            Self::ExplicitlyIncluded
        } else if !rules.explicit_root && path.starts_with(&config.root) {
            Self::ImplicitlyIncluded
        } else {
            Self::ImplicitlyIgnored
        }
    }

    fn is_included(self) -> bool {
        matches!(self, Self::ExplicitlyIncluded | Self::ImplicitlyIncluded)
    }

    pub fn is_ignored(self) -> bool {
        matches!(self, Self::ExplicitlyIgnored | Self::ImplicitlyIgnored)
    }
}

/// The modules in some folders.
#[derive(Default)]
pub struct Inventory {
    /// In order. JSON files are among them, and library definitions are not.
    pub modules: Vec<PathBuf>,
    /// The `node_modules` folders that the search passed by.
    pub package_folders: Vec<PathBuf>,
    /// What cut the search short.
    pub failure: Option<Error>,
}

impl Inventory {
    /// The project's own, with those among the `unsaved` files that would be if they were saved.
    pub(super) fn take(config: &Config, unsaved: &[PathBuf]) -> Self {
        let root = (!config.files.explicit_root).then_some(&config.root);
        let mut inventory = Self::of(config, root.into_iter().chain(&config.files.include_bases), Role::is_included);
        for path in unsaved {
            if let Some(index) = inventory.missing_place(config, path) {
                inventory.modules.insert(index, path.clone());
            }
        }
        inventory
    }

    /// If the project's inventory should hold the file at a real path, and does not, where it would go.
    pub(super) fn missing_place(&self, config: &Config, path: &Path) -> Option<usize> {
        let index = self.modules.binary_search_by(|module| module.as_os_str().cmp(path.as_os_str())).err()?;
        let below_root = path.strip_prefix(&config.root).unwrap_or(path);
        let is_installed = !config.files.check_node_modules && below_root.iter().any(|part| part == "node_modules");
        (is_source(config, path) && !is_installed && Role::of(config, path).is_included()).then_some(index)
    }

    /// The modules in some real folders whose role, by the path that led to them, `is_wanted`.
    pub fn of<'a>(config: &Config, folders: impl Iterator<Item = &'a PathBuf>, is_wanted: fn(Role) -> bool) -> Self {
        let mut inventory = Self::default();
        let mut entered = FxHashSet::default();
        let passes_ignored = !is_wanted(Role::ExplicitlyIgnored);
        let mut enter = |path: &Path, real: &Path| {
            if path.ends_with("node_modules") && !config.files.check_node_modules {
                inventory.package_folders.push(path.to_owned());
                return false;
            }
            let is_covered = passes_ignored && config.files.ignore.covers(path);
            // Links can lead to one folder in very many ways. Its own path must not lose to one of them.
            !is_history(path) && !is_covered && (path == real || entered.insert(real.to_owned()))
        };
        let mut found = |entry: &DirEntry, real: PathBuf| {
            let path = entry.path();
            let is_installed = path != real && real.iter().any(|part| part == "node_modules");
            if is_source(config, path) && !is_installed && is_wanted(Role::of(config, path)) {
                inventory.modules.push(real);
            }
            Ok(())
        };
        let mut walks = folders.map(|start| Walk { start, enter: &mut enter }.run(&mut found));
        inventory.failure = walks.find_map(Result::err);
        inventory.modules.sort_unstable_by(|a, b| a.as_os_str().cmp(b.as_os_str()));
        inventory.modules.dedup();
        inventory.package_folders.sort_unstable();
        inventory
    }
}

/// The library definitions in the order in which they are declared, so that later ones override earlier ones.
pub(super) fn libraries(config: &Config) -> Result<Vec<PathBuf>> {
    let mut all = Vec::new();
    let mut seen = FxHashSet::default();
    for lib in config.files.libs.iter().filter(|lib| lib.exists()) {
        let mut files = Vec::new();
        Walk { start: &paths::real(lib), enter: &mut |path, _| !is_history(path) }.run(|entry, real| {
            let path = entry.path();
            if is_source(config, path) && !paths::has_suffix(path, ".json") && !config.files.ignore.contains(path) {
                files.push(real);
            }
            Ok(())
        })?;
        files.sort_unstable_by(|a, b| a.as_os_str().cmp(b.as_os_str()));
        all.extend(files.into_iter().filter(|file| seen.insert(file.clone())));
    }
    Ok(all)
}

fn is_source(config: &Config, path: &Path) -> bool {
    (config.modules.is_module(path) || path.ends_with("package.json")) && !paths::name_of(path).starts_with('.')
}

fn is_history(folder: &Path) -> bool {
    folder.file_name().is_some_and(|name| name == ".git" || name == ".hg" || name == ".sl")
}
