//! A project's root and configuration. Without a `.flowconfig`, everything has Flow's default.

mod build;
mod flowconfig;
mod ocaml_regex;
mod options;
mod patterns;

use std::path::{Path, PathBuf};
use std::{fs, io};

pub use build::{BuildSettings, SourceMaps};
pub use flowconfig::Section;
pub use ocaml_regex::Rewrite;
pub use patterns::{InputFilter, PathSet};
use regex::bytes::Regex;
use weir_checker::filter::Rules;
use weir_checker::{FileOptions, Options};
use weir_transforms::JsxMode;

use crate::error::{Error, Result};
use crate::{paths, text};

pub const DEFAULT_NAME: &str = ".flowconfig";

pub struct Config {
    pub root: PathBuf,
    /// The configuration file, if the project has one.
    pub file: Option<PathBuf>,
    /// Files count as typed unless they say `@noflow`.
    all: bool,
    /// The same, but not in `node_modules`, where compiled packages would hide the declarations that describe them.
    pub all_own: bool,
    pub files: FileRules,
    pub modules: ModuleRules,
    pub checker: Options,
    pub rules: Rules,
    pub jsx: Option<JsxMode>,
    pub include_warnings: bool,
    pub max_workers: Option<usize>,
    /// How many leading comments may hold a pragma.
    pub max_header_tokens: usize,
    hook_compatibility: Scoped,
    /// Lines that were passed over, each with its place and the reason.
    pub warnings: Vec<String>,
}

/// Which files belong to the project, and in what role.
#[derive(Default)]
pub struct FileRules {
    pub include: PathSet,
    /// The folders to search for what `include` matches.
    pub include_bases: Vec<PathBuf>,
    /// The root counts only as far as `include` names it.
    pub explicit_root: bool,
    pub ignore: PathSet,
    pub untyped: PathSet,
    pub declarations: PathSet,
    pub libs: Vec<PathBuf>,
    pub check_node_modules: bool,
}

/// How imports resolve.
#[derive(Default)]
pub struct ModuleRules {
    pub extensions: Vec<String>,
    pub name_mappers: Vec<Rewrite>,
    /// The names of folders that hold packages, like `node_modules`.
    pub package_folders: Vec<String>,
    pub main_fields: Vec<String>,
    pub export_conditions: Vec<String>,
    pub allow_root_relative: bool,
    pub root_relative: Vec<RootRelative>,
    pub declaration_folders: Vec<PathBuf>,
    /// Commands that generate the missing modules whose names match.
    pub generators: Vec<(Regex, String)>,
    pub haste: HasteRules,
    pub multi_platform: bool,
    /// Without their dots, as `ios`.
    pub platforms: Vec<String>,
    /// Extensions that stand for several platforms, as `native` may.
    pub platform_groups: Vec<(String, Vec<String>)>,
}

pub struct RootRelative {
    /// Only files inside this folder may import from `folder`.
    pub importers: Option<PathBuf>,
    pub folder: PathBuf,
}

#[derive(Default)]
pub struct HasteRules {
    pub enabled: bool,
    pub includes: PathSet,
    pub excludes: PathSet,
    pub name_reducers: Vec<Rewrite>,
}

/// A switch that some paths override.
#[derive(Default)]
struct Scoped {
    everywhere: bool,
    includes: PathSet,
    excludes: PathSet,
}

/// Where to find a configuration, and how much of it to read.
pub struct Search<'a> {
    /// The search goes up from this real, absolute folder.
    pub start: &'a Path,
    /// The root of a project with neither a configuration nor a `package.json`.
    pub fallback: &'a Path,
    pub name: &'a str,
}

impl Search<'_> {
    /// The root, and the configuration file in it.
    pub fn locate(&self) -> Result<(PathBuf, Option<PathBuf>)> {
        let holder = |name: &str| self.start.ancestors().find(|folder| folder.join(name).is_file());
        match holder(self.name) {
            Some(root) => Ok((root.to_owned(), Some(root.join(self.name)))),
            None if self.name == DEFAULT_NAME => Ok((holder("package.json").unwrap_or(self.fallback).to_owned(), None)),
            None => Err(Error::config(format!("no `{}` in or above `{}`", self.name, paths::shown(self.start)))),
        }
    }
}

/// What a run needs of the configuration.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Needs {
    Everything,
    /// Only the options that change compiled code, so that no pattern is compiled.
    Compilation,
}

impl Config {
    /// Reads `file`, then the `extra` lines, which come from the command line.
    pub fn load(root: PathBuf, file: Option<PathBuf>, needs: Needs, extra: &[(Section, &str)]) -> Result<Self> {
        let text = match &file {
            Some(file) => read_text(file).map_err(|cause| Error::io("read", file, &cause))?,
            None => String::new(),
        };
        flowconfig::read(Self::new(root, file), &text, needs, extra)
    }

    fn new(root: PathBuf, file: Option<PathBuf>) -> Self {
        Self {
            // Flow looks no further than this, so what comes later was never checked.
            max_header_tokens: if file.is_some() { 10 } else { usize::MAX },
            root,
            file,
            all: false,
            all_own: false,
            files: FileRules::default(),
            modules: ModuleRules::default(),
            checker: Options::default(),
            rules: Rules::default(),
            jsx: None,
            include_warnings: false,
            max_workers: None,
            hook_compatibility: Scoped { everywhere: true, ..Scoped::default() },
            warnings: Vec::new(),
        }
    }

    /// Fills in the lists that a configuration replaces as a whole, and whatever else depends on all its lines.
    fn complete(&mut self, needs: Needs) {
        let implicit_libs = self.root.join("flow-typed");
        if needs == Needs::Everything && !self.files.libs.contains(&implicit_libs) {
            self.files.libs.insert(0, implicit_libs);
        }
        let modules = &mut self.modules;
        default_to(&mut modules.extensions, [".js", ".jsx", ".mjs", ".cjs", ".json"]);
        default_to(&mut modules.package_folders, ["node_modules"]);
        default_to(&mut modules.main_fields, ["main"]);
        default_to(&mut modules.declaration_folders, [self.root.join("@flowtyped")]);
        default_to(&mut modules.root_relative, [RootRelative { importers: None, folder: self.root.clone() }]);
        if !modules.multi_platform {
            modules.platforms.clear();
        }
        // Flow assumes the classic runtime. A project that was never set up for Flow gets what weir compiles to.
        self.checker.automatic_jsx_runtime = self.jsx.map_or(self.file.is_none(), |jsx| jsx == JsxMode::Automatic);
    }

    /// Whether the file is in a folder of packages, where lints are not the project's concern.
    pub fn is_dependency(&self, path: &Path) -> bool {
        self.modules.package_folders.iter().any(|name| self.is_under(name, path))
    }

    /// Whether the file counts as if it had `@flow`.
    pub fn assumes_pragma(&self, path: &Path) -> bool {
        self.all || (self.all_own && !self.is_under("node_modules", path))
    }

    fn is_under(&self, folder_name: &str, path: &Path) -> bool {
        path.strip_prefix(&self.root).unwrap_or(path).iter().any(|part| part == folder_name)
    }

    pub fn file_options(&self, path: &Path) -> FileOptions {
        let Scoped { everywhere, includes, excludes } = &self.hook_compatibility;
        FileOptions { hook_compatibility: includes.contains(path) || (*everywhere && !excludes.contains(path)) }
    }
}

impl ModuleRules {
    /// Whether the file is a module by its name: it has a listed extension, perhaps with `.flow` after it.
    pub fn is_module(&self, path: &Path) -> bool {
        let name = path.as_os_str().as_encoded_bytes();
        let name = name.strip_suffix(b".flow").unwrap_or(name);
        self.extensions.iter().any(|extension| name.ends_with(extension.as_bytes()))
    }
}

fn default_to<T>(list: &mut Vec<T>, defaults: impl IntoIterator<Item = impl Into<T>>) {
    if list.is_empty() {
        list.extend(defaults.into_iter().map(Into::into));
    }
}

/// Reads a configuration file in any encoding that a source may have.
pub fn read_text(path: &Path) -> io::Result<String> {
    text::decode(fs::read(path)?).map_err(|invalid| io::Error::new(io::ErrorKind::InvalidData, invalid.message))
}
