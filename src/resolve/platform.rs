//! Files that are for some platforms only, like `Image.ios.js`.

use std::path::{Path, PathBuf};

use crate::config::ModuleRules;
use crate::paths;

/// A module's path, taken apart.
pub struct PlatformFile<'a> {
    /// The path without its platform and extension.
    pub stem: PathBuf,
    /// The platform or group of platforms in its name.
    pub platform: Option<&'a str>,
}

impl<'a> PlatformFile<'a> {
    pub fn new(rules: &'a ModuleRules, path: &Path) -> Self {
        let name = paths::name_of(path);
        let name = name.strip_suffix(".flow").unwrap_or(&name);
        let name = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
        let groups = rules.platform_groups.iter().map(|(group, _)| group).filter(|_| rules.multi_platform);
        let mut known = rules.platforms.iter().chain(groups);
        match name.rsplit_once('.').and_then(|(stem, last)| Some((stem, known.find(|known| *known == last)?))) {
            Some((stem, platform)) => Self { stem: path.with_file_name(stem), platform: Some(platform) },
            None => Self { stem: path.with_file_name(name), platform: None },
        }
    }
}

/// The platforms that the platform or group in a file's name stands for.
pub fn platforms_of<'a>(rules: &'a ModuleRules, name: &'a str) -> Vec<&'a str> {
    match rules.platform_groups.iter().find(|(group, _)| group == name) {
        Some((_, members)) => members.iter().map(String::as_str).collect(),
        None => vec![name],
    }
}

/// What an import in this file tries before each extension: its own platform, the groups that hold it, then nothing.
pub(super) fn suffixes_for(rules: &ModuleRules, importer: &Path) -> Vec<String> {
    let own = if rules.multi_platform { PlatformFile::new(rules, importer).platform } else { None };
    let groups = rules.platform_groups.iter().filter(|(_, members)| members.iter().any(|it| Some(&**it) == own));
    let names = own.into_iter().chain(groups.map(|(group, _)| group.as_str()));
    names.map(|name| format!(".{name}")).chain([String::new()]).collect()
}
