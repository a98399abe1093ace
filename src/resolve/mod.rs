//! Says which file an import names. It reads folders and `package.json` files, each once, but never a module.

mod disk;
mod haste;
mod node;
mod package;
mod platform;

use std::cell::RefCell;
use std::path::{Path, PathBuf};

pub use disk::Disk;
pub use haste::HasteMap;
pub use platform::{PlatformFile, platforms_of};

use crate::config::Config;
use crate::paths;

pub enum Target {
    /// A real path. Where `x.js.flow` shadows `x.js`, it is the former.
    Module(PathBuf),
    Asset,
    StyleSheet,
}

pub struct Unresolved {
    /// The name that a `declare module` would have to give.
    pub name: String,
    pub notes: Vec<String>,
}

#[derive(Clone, Copy)]
pub struct Resolver<'a> {
    pub config: &'a Config,
    pub disk: &'a Disk,
    pub haste: Option<&'a HasteMap>,
}

/// The search for one import.
struct Lookup<'a> {
    config: &'a Config,
    disk: &'a Disk,
    importer: &'a Path,
    /// Tried before each extension, most specific first, as `.ios`. The last is empty.
    platform_suffixes: Vec<String>,
    /// What was tried, and the near misses. They become notes only if the search fails.
    attempts: RefCell<Vec<Attempt>>,
}

enum Attempt {
    Path(PathBuf),
    PackageFolders,
    Ignored(PathBuf),
    NotAModule(PathBuf),
    BrokenPackage(PathBuf, String),
}

impl Resolver<'_> {
    pub fn resolve(&self, importer: &Path, specifier: &str) -> Result<Target, Unresolved> {
        let rules = &self.config.modules;
        let lookup = self.lookup(importer, platform::suffixes_for(rules, importer));
        let mapped = rules.name_mappers.iter().filter_map(|mapper| mapper.apply(specifier));
        // Haste commits to the first mapping. Node's system tries each, and then the name as written.
        let limit = if self.haste.is_some() { 1 } else { usize::MAX };
        let mut tried = Vec::new();
        for name in mapped.chain([specifier.to_owned()]).take(limit) {
            if let Some(target) = self.haste.and_then(|haste| haste.find(&lookup, &name)).or_else(|| lookup.node(&name))
            {
                return Ok(target);
            }
            tried.push(name);
        }
        let name = tried.iter().find(|name| !node::is_path(name)).map_or(specifier, String::as_str);
        Err(Unresolved { name: name.to_owned(), notes: lookup.notes(specifier, &tried) })
    }

    /// The module at `stem` plus an extension, whatever the importer's platform.
    pub fn sibling(&self, stem: &Path) -> Option<PathBuf> {
        self.lookup(stem, vec![String::new()]).with_extension(stem)
    }

    fn lookup<'a>(&'a self, importer: &'a Path, platform_suffixes: Vec<String>) -> Lookup<'a> {
        Lookup { config: self.config, disk: self.disk, importer, platform_suffixes, attempts: RefCell::default() }
    }
}

impl Lookup<'_> {
    fn record(&self, attempt: Attempt) {
        self.attempts.borrow_mut().push(attempt);
    }

    fn notes(&self, specifier: &str, names: &[String]) -> Vec<String> {
        let rules = &self.config.modules;
        let mapped = names.iter().filter(|&name| name != specifier).map(|name| {
            let shown = if Path::new(name).is_absolute() { self.shown(Path::new(name)) } else { name.clone() };
            format!("`module.name_mapper` turns it into `{shown}`")
        });
        let mut notes: Vec<_> = mapped.collect();
        for note in self.attempts.borrow().iter().map(|attempt| self.describe(attempt)) {
            if !notes.contains(&note) {
                notes.push(note);
            }
        }
        let generator = rules.generators.iter().find(|(pattern, _)| pattern.is_match(specifier.as_bytes()));
        notes.extend(generator.map(|(_, command)| format!("`{command}` generates this module")));
        notes
    }

    fn describe(&self, attempt: &Attempt) -> String {
        let rules = &self.config.modules;
        match attempt {
            Attempt::Path(path) => {
                format!("tried `{}` as a file, with {}, and as a folder", self.shown(path), rules.extensions.join(" "))
            }
            Attempt::PackageFolders => {
                let (folders, start) = (rules.package_folders.join("` and `"), paths::folder_of(self.importer));
                format!("tried `{folders}` in `{}` and in each folder above it", self.shown(start))
            }
            Attempt::Ignored(path) => format!("`{}` exists, but `[ignore]` matches it", self.shown(path)),
            Attempt::NotAModule(path) => {
                format!("`{}` exists, but `module.file_ext` does not list its extension", self.shown(path))
            }
            Attempt::BrokenPackage(path, reason) => format!("`{}` cannot be read: {reason}", self.shown(path)),
        }
    }

    fn shown(&self, path: &Path) -> String {
        paths::relative(path, &self.config.root)
    }
}
