//! Haste, in which a file is imported by its bare name from anywhere, and so is a package.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use super::{Disk, Lookup, PlatformFile, Target, node};
use crate::config::Config;
use crate::paths;

#[derive(Default)]
pub struct HasteMap {
    /// By name and platform suffix, as `Image` and `.ios`.
    modules: FxHashMap<(String, String), PathBuf>,
    packages: FxHashMap<String, PathBuf>,
    /// Each file that claims a name which another has, with that name and that other file.
    duplicates: FxHashMap<PathBuf, (String, PathBuf)>,
}

impl HasteMap {
    /// `files` are the project's modules in order, and `package_folders` the `node_modules` folders among them.
    pub fn new(config: &Config, disk: &Disk, files: &[PathBuf], package_folders: &[PathBuf]) -> Self {
        let mut map = Self::default();
        let mut claims = FxHashMap::<_, Vec<&Path>>::default();
        for file in files {
            if file.ends_with("package.json") {
                map.add_package(disk, paths::folder_of(file), false);
            } else if let Some(key) = name_of(config, file) {
                claims.entry(key).or_default().push(file);
            }
        }
        for folder in package_folders {
            let listing = disk.folder(folder);
            let mut names: Vec<_> = listing.names().collect();
            names.sort_unstable();
            names.into_iter().for_each(|name| map.add_package(disk, &folder.join(name), true));
        }
        claims.into_iter().for_each(|(key, files)| map.add_module(key, files));
        map
    }

    /// An installed package takes part only if it asks to.
    fn add_package(&mut self, disk: &Disk, home: &Path, is_installed: bool) {
        if let Some(Ok(package)) = disk.folder(home).package()
            && let Some(name) = package.text("name")
            && (!is_installed || package.is_set("haste_commonjs"))
        {
            self.packages.entry(name.to_owned()).or_insert_with(|| home.to_owned());
        }
    }

    /// A declaration file wins over an implementation, and anything over a mock.
    fn add_module(&mut self, key: (String, String), mut files: Vec<&Path>) {
        let is_mock = |file: &Path| file.iter().any(|part| part == "__mocks__");
        files.sort_by_key(|file| (is_mock(file), !paths::has_suffix(file, ".flow")));
        let provider = files[0];
        for &file in files[1..].iter().filter(|&&file| !is_mock(file) && paths::with_suffix(file, ".flow") != provider)
        {
            self.duplicates.insert(file.to_owned(), (key.0.clone(), provider.to_owned()));
        }
        self.modules.insert(key, provider.to_owned());
    }

    /// The name that `file` claims in vain, and the file that has it.
    pub fn duplicate(&self, file: &Path) -> Option<&(String, PathBuf)> {
        self.duplicates.get(file)
    }

    pub(super) fn find(&self, lookup: &Lookup, specifier: &str) -> Option<Target> {
        if node::is_path(specifier) {
            return None;
        }
        let mut keys = lookup.platform_suffixes.iter().map(|suffix| (specifier.to_owned(), suffix.clone()));
        if let Some(file) = keys.find_map(|key| self.modules.get(&key)) {
            return Some(Target::Module(file.clone()));
        }
        let (name, subpath) = node::split_package(specifier);
        let home = self.packages.get(name)?;
        lookup.in_package(home, subpath, || lookup.at(home, subpath))
    }
}

fn name_of(config: &Config, file: &Path) -> Option<(String, String)> {
    let (modules, rules) = (&config.modules, &config.modules.haste);
    let is_included =
        if rules.includes.is_empty() { file.starts_with(&config.root) } else { rules.includes.contains(file) };
    let is_declaration = modules.declaration_folders.iter().any(|folder| file.starts_with(folder));
    if !is_included || is_declaration || rules.excludes.contains(file) || paths::has_suffix(file, ".json") {
        return None;
    }
    let PlatformFile { stem, platform } = PlatformFile::new(modules, file);
    let name = if rules.name_reducers.is_empty() {
        paths::name_of(&stem).into_owned()
    } else {
        let path = paths::slashed(file).into_owned();
        rules.name_reducers.iter().fold(path, |name, reducer| reducer.apply(&name).unwrap_or(name))
    };
    Some((name, platform.map(|platform| format!(".{platform}")).unwrap_or_default()))
}
