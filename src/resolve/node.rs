//! Node's resolution, with Flow's additions: shadow files, declaration folders, root-relative names and assets.
//!
//! Like Flow, and unlike Node, it treats `exports` as a first guess, and goes on to the package's files.

use std::path::{Path, PathBuf};

use super::package::{Conditions, Package};
use super::{Attempt, Lookup, Target};
use crate::paths;

const ASSET_EXTENSIONS: [&str; 11] = ["eot", "gif", "jpg", "mp4", "png", "svg", "ttf", "webm", "webp", "woff", "woff2"];

/// Tried after the project's own conditions, so that what Node can load is never called missing.
const RUNTIME_CONDITIONS: [&str; 3] = ["import", "require", "node"];

pub(super) fn is_path(specifier: &str) -> bool {
    matches!(specifier.split('/').next(), Some("." | "..")) || Path::new(specifier).has_root()
}

/// `@a/b/c/d` is the path `c/d` of the package `@a/b`.
pub(super) fn split_package(specifier: &str) -> (&str, &str) {
    let slash = specifier.match_indices('/').nth(usize::from(specifier.starts_with('@')));
    slash.map_or((specifier, ""), |(at, _)| (&specifier[..at], specifier[at..].trim_start_matches('/')))
}

impl Lookup<'_> {
    pub(super) fn node(&self, specifier: &str) -> Option<Target> {
        let here = paths::folder_of(self.importer);
        if is_path(specifier) {
            return self.recorded(here, specifier);
        }
        if specifier.is_empty() {
            return None;
        }
        let declared =
            || self.config.modules.declaration_folders.iter().find_map(|folder| self.inside(folder, specifier));
        declared()
            .or_else(|| self.root_relative(specifier))
            .or_else(|| self.installed(specifier))
            .or_else(|| self.in_own_package(specifier))
    }

    fn recorded(&self, base: &Path, path: &str) -> Option<Target> {
        let found = self.at(base, path);
        if found.is_none() {
            self.record(Attempt::Path(paths::join(base, path)));
        }
        found
    }

    fn root_relative(&self, specifier: &str) -> Option<Target> {
        let rules = &self.config.modules;
        let mut roots = rules.root_relative.iter().filter(|root| {
            rules.allow_root_relative && root.importers.as_ref().is_none_or(|folder| self.importer.starts_with(folder))
        });
        roots.find_map(|root| self.recorded(&root.folder, specifier))
    }

    fn installed(&self, specifier: &str) -> Option<Target> {
        self.record(Attempt::PackageFolders);
        let names = &self.config.modules.package_folders;
        let folders = self.importer.ancestors().skip(1).flat_map(|up| names.iter().map(|name| paths::join(up, name)));
        let (package, subpath) = split_package(specifier);
        folders
            .filter(|folder| !self.disk.folder(folder).is_empty())
            .find_map(|folder| self.in_package(&folder.join(package), subpath, || self.at(&folder, specifier)))
    }

    /// A `#name` of the importer's package, or that package's own name.
    fn in_own_package(&self, specifier: &str) -> Option<Target> {
        let home = self.importer.ancestors().skip(1).find(|up| self.disk.folder(up).package().is_some())?;
        let folder = self.disk.folder(home);
        let package = folder.package()?.as_ref().ok()?;
        let (name, subpath) = split_package(specifier);
        if package.text("name") == Some(name) {
            return self.in_package(home, subpath, || None);
        }
        let conditions = |name: &str| self.is_condition(name) || RUNTIME_CONDITIONS.contains(&name);
        let target = package.import(specifier, &conditions)?;
        if is_path(&target) { self.recorded(home, &target) } else { self.installed(&target) }
    }

    /// What the package's `exports` give for `subpath`, or else its `files`.
    pub(super) fn in_package(
        &self,
        home: &Path,
        subpath: &str,
        files: impl FnOnce() -> Option<Target>,
    ) -> Option<Target> {
        let folder = self.disk.folder(home);
        let Some(Ok(package)) = folder.package() else { return files() };
        let exported = |conditions: Conditions| {
            let key = if subpath.is_empty() { ".".to_owned() } else { format!("./{subpath}") };
            self.file(&paths::join(home, package.export(&key, conditions)?))
        };
        exported(&|name| self.is_condition(name))
            .or_else(files)
            .or_else(|| exported(&|name| RUNTIME_CONDITIONS.contains(&name)))
    }

    fn is_condition(&self, name: &str) -> bool {
        self.config.modules.export_conditions.iter().any(|condition| condition == name)
    }

    fn inside(&self, folder: &Path, path: &str) -> Option<Target> {
        if self.disk.folder(folder).is_empty() { None } else { self.at(folder, path) }
    }

    /// The file or folder at `base/path`.
    pub(super) fn at(&self, base: &Path, path: &str) -> Option<Target> {
        let names_folder = matches!(path.rsplit('/').next(), Some("" | "." | ".."));
        let path = paths::join(base, path);
        (!names_folder).then(|| self.file(&path)).flatten().or_else(|| self.folder(&path))
    }

    fn file(&self, path: &Path) -> Option<Target> {
        let resource = match path.extension().and_then(|extension| extension.to_str()) {
            Some("css") => Some(Target::StyleSheet),
            Some(extension) if ASSET_EXTENSIONS.contains(&extension) => Some(Target::Asset),
            _ => None,
        };
        // A shadow file gives types to anything, a style sheet included.
        if self.config.modules.is_module(path) || resource.is_some() {
            if let Some(shadow) = self.visible(&paths::with_suffix(path, ".flow")) {
                return Some(Target::Module(shadow));
            }
            if let Some(real) = self.visible(path) {
                return Some(resource.unwrap_or(Target::Module(real)));
            }
        } else if self.disk.file(path).is_some() {
            self.record(Attempt::NotAModule(path.to_owned()));
        }
        self.with_extension(path).map(Target::Module)
    }

    pub(super) fn with_extension(&self, stem: &Path) -> Option<PathBuf> {
        let (folder, stem) = (self.disk.folder(stem.parent()?), stem.file_name()?);
        let mut name = stem.to_owned();
        for extension in &self.config.modules.extensions {
            for (platform, shadow) in self.platform_suffixes.iter().flat_map(|it| [(it, ".flow"), (it, "")]) {
                name.clear();
                name.extend([stem, platform.as_ref(), extension.as_ref(), shadow.as_ref()]);
                if let Some(found) = folder.file(&name).and_then(|real| self.unless_ignored(real)) {
                    return Some(found);
                }
            }
        }
        None
    }

    fn folder(&self, path: &Path) -> Option<Target> {
        let index = |folder: &Path| self.with_extension(&folder.join("index")).map(Target::Module);
        let main = |package: &Package| {
            let main = paths::join(path, self.config.modules.main_fields.iter().find_map(|field| package.text(field))?);
            (main != path).then(|| self.file(&main).or_else(|| index(&main)))?
        };
        match self.disk.folder(path).package() {
            Some(Ok(package)) => main(package).or_else(|| index(path)),
            Some(Err(reason)) => {
                self.record(Attempt::BrokenPackage(path.join("package.json"), reason.clone()));
                index(path)
            }
            None => index(path),
        }
    }

    fn visible(&self, path: &Path) -> Option<PathBuf> {
        self.unless_ignored(self.disk.file(path)?)
    }

    fn unless_ignored(&self, real: PathBuf) -> Option<PathBuf> {
        if self.config.files.ignore.contains(&real) {
            self.record(Attempt::Ignored(real));
            return None;
        }
        Some(real)
    }
}
