//! The files of one project, shared by all threads.
//!
//! Invariants: a file is read and parsed at most once, on first use, and nothing that is known about it changes while
//! the project is shared. Files are numbered as they are met, which depends on timing, so nothing may be ordered by [`FileId`].

mod changes;
mod discovery;
mod host;
mod platforms;
mod pragmas;
mod source;
#[cfg(test)]
mod tests;

use std::path::{Path, PathBuf};
use std::sync::{OnceLock, PoisonError, RwLock};

pub use changes::Revision;
pub use discovery::{Inventory, Role, Walk, folders_of};
use rustc_hash::FxHashMap;
pub use source::UNREADABLE;
use source::{Contents, SourceFile};
use weir_syntax::ast::FlowMode;
use weir_syntax::{Diagnostic, DiagnosticKind, FileId, Location, ParseOptions, ParsedFile, Span};

use crate::config::Config;
use crate::error::Result;
use crate::paths;
use crate::resolve::{Disk, HasteMap, Resolver};

pub struct Project {
    config: Config,
    disk: Disk,
    files: boxcar::Vec<SourceFile>,
    ids: RwLock<FxHashMap<PathBuf, FileId>>,
    /// The first files by number, the one whose names win first.
    libraries: Vec<FileId>,
    inventory: OnceLock<Inventory>,
    own_sources: OnceLock<Result<Vec<FileId>>>,
    haste: OnceLock<HasteMap>,
}

/// Whether a file's types count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Untyped,
    /// It should be typed, but cannot be read or parsed. Its importers see it as untyped.
    Broken,
    Typed,
}

impl Project {
    /// Finds the library definitions, and reads no file.
    pub fn new(config: Config) -> Result<Self> {
        let libraries = discovery::libraries(&config)?;
        let mut project = Self {
            config,
            disk: Disk::default(),
            files: boxcar::Vec::new(),
            ids: RwLock::default(),
            libraries: Vec::new(),
            inventory: OnceLock::new(),
            own_sources: OnceLock::new(),
            haste: OnceLock::new(),
        };
        project.libraries = libraries.iter().rev().map(|path| project.file(path)).collect();
        Ok(project)
    }

    pub fn config(&self) -> &Config {
        &self.config
    }

    /// The file at a real, absolute path.
    pub fn file(&self, path: &Path) -> FileId {
        if let Some(file) = self.known_file(path) {
            return file;
        }
        let mut ids = self.ids.write().unwrap_or_else(PoisonError::into_inner);
        *ids.entry(path.to_owned()).or_insert_with(|| FileId(self.files.push(SourceFile::new(path.to_owned())) as u32))
    }

    /// The same, if anything has named that file yet.
    pub fn known_file(&self, path: &Path) -> Option<FileId> {
        self.ids.read().unwrap_or_else(PoisonError::into_inner).get(path).copied()
    }

    pub fn path(&self, file: FileId) -> &Path {
        &self.source(file).path
    }

    /// Every module under the root and the included folders. The search runs once, on first use.
    pub fn inventory(&self) -> &Inventory {
        self.inventory.get_or_init(|| Inventory::take(&self.config, self.disk.unsaved()))
    }

    /// The files that a check of the whole project covers, beside the library definitions.
    pub fn own_sources(&self) -> Result<&[FileId]> {
        self.own_sources.get_or_init(|| self.sources(self.inventory())).as_deref().map_err(Clone::clone)
    }

    /// All that a check of the whole project covers.
    pub fn all_files(&self) -> Result<Vec<FileId>> {
        Ok([self.own_sources()?, &self.libraries].concat())
    }

    /// The files of an inventory that a check covers.
    pub fn sources(&self, inventory: &Inventory) -> Result<Vec<FileId>> {
        if let Some(failure) = &inventory.failure {
            return Err(failure.clone());
        }
        Ok(inventory.modules.iter().filter(|path| self.is_checkable(path)).map(|path| self.file(path)).collect())
    }

    /// The files that a check of these real files and folders covers, each once.
    pub fn named_sources(&self, paths: &[PathBuf]) -> Result<Vec<FileId>> {
        let (folders, named): (Vec<_>, Vec<_>) = paths.iter().partition(|path| path.is_dir());
        let inventory = Inventory::of(&self.config, folders.into_iter(), |role| role != Role::ExplicitlyIgnored);
        let mut files = self.sources(&inventory)?;
        files.extend(named.into_iter().filter(|path| self.is_checkable(path)).map(|path| self.file(path)));
        files.sort_unstable();
        files.dedup();
        Ok(files)
    }

    pub fn is_checkable(&self, path: &Path) -> bool {
        self.config.modules.is_module(path) && !paths::has_suffix(path, ".json")
    }

    pub fn is_library(&self, file: FileId) -> bool {
        (file.0 as usize) < self.libraries.len()
    }

    pub fn parsed(&self, file: FileId) -> &ParsedFile {
        self.contents(file).module.parsed()
    }

    /// Why the file has no usable tree: it cannot be read, is not text, or has syntax errors.
    pub fn syntax_errors(&self, file: FileId) -> &[Diagnostic] {
        self.contents(file).errors()
    }

    /// Lends the file's tree to `use_tree`, and keeps it only if there are errors to show in it.
    /// A run that needs each tree once then holds as many as it has threads.
    pub fn with_tree<T>(
        &self,
        file: FileId,
        use_tree: impl FnOnce(&ParsedFile) -> Result<T, Vec<Diagnostic>>,
    ) -> Result<T, Vec<Diagnostic>> {
        let source = self.source(file);
        if let Some(contents) = source.contents.get() {
            return contents.tree().and_then(use_tree);
        }
        let contents = source.read().parse(file, self.parse_options(file));
        contents.tree().and_then(use_tree).inspect_err(|_| drop(source.contents.set(contents)))
    }

    /// The file's text, if it has been parsed and kept.
    pub fn loaded_text(&self, file: FileId) -> Option<&str> {
        Some(self.files.get(file.0 as usize)?.contents.get()?.module.parsed().text())
    }

    /// A file that cannot be typed is not parsed for this.
    pub fn status(&self, file: FileId) -> Status {
        *self.source(file).status.get_or_init(|| {
            let (path, rules) = (self.path(file), &self.config.files);
            let is_left_out = !self.is_library(file) && (rules.untyped.contains(path) || rules.ignore.contains(path));
            if is_left_out { Status::Untyped } else { self.status_by_contents(file) }
        })
    }

    fn status_by_contents(&self, file: FileId) -> Status {
        let source = self.source(file);
        let needs_no_pragma = self.parse_options(file).all || source.is_json();
        if !needs_no_pragma && source.contents.get().is_none() {
            let text = source.read();
            if text.lacks("@flow") {
                return Status::Untyped;
            }
            source.contents.get_or_init(|| text.parse(file, self.parse_options(file)));
        }
        let contents = self.contents(file);
        let is_typed = match pragmas::flow_mode(contents.module.parsed(), &self.config) {
            Some(FlowMode::Unchecked) => self.is_library(file),
            Some(_) => true,
            None => needs_no_pragma || contents.is_unreadable(),
        };
        match (is_typed, contents.errors().is_empty()) {
            _ if !self.pragma_errors(file, is_typed).is_empty() => Status::Broken,
            (true, true) => Status::Typed,
            (true, false) => Status::Broken,
            (false, _) => Status::Untyped,
        }
    }

    fn pragma_errors(&self, file: FileId, is_typed: bool) -> Vec<Diagnostic> {
        if self.is_library(file) { Vec::new() } else { pragmas::errors(self.parsed(file), &self.config, is_typed) }
    }

    /// What makes a [`Status::Broken`] file so.
    pub fn breakage(&self, file: FileId) -> Vec<Diagnostic> {
        [self.syntax_errors(file), &self.pragma_errors(file, true)].concat()
    }

    /// What is wrong with a typed file's place in the project: its Haste name and its platforms.
    pub fn module_errors(&self, file: FileId) -> Vec<Diagnostic> {
        let mut errors = platforms::errors(self, file);
        if let Some((name, provider)) = self.resolver().haste.and_then(|haste| haste.duplicate(self.path(file))) {
            let message = format!("`{}` already provides the module `{name}`", self.relative(provider));
            let first_character = Span::new(0, 1);
            let error = Diagnostic::error(DiagnosticKind::Infer, Location { file, span: first_character }, message);
            errors.push(error.with_code("duplicate-module").with_help("rename one of the two files"));
        }
        errors
    }

    pub fn relative(&self, path: &Path) -> String {
        paths::relative(path, &self.config.root)
    }

    fn source(&self, file: FileId) -> &SourceFile {
        &self.files[file.0 as usize]
    }

    fn source_mut(&mut self, file: FileId) -> &mut SourceFile {
        self.files.get_mut(file.0 as usize).expect("every number is that of a file")
    }

    fn contents(&self, file: FileId) -> &Contents {
        let source = self.source(file);
        source.contents.get_or_init(|| source.read().parse(file, self.parse_options(file)))
    }

    fn parse_options(&self, file: FileId) -> ParseOptions {
        ParseOptions { all: self.is_library(file) || self.config.assumes_pragma(self.path(file)) }
    }

    fn resolver(&self) -> Resolver<'_> {
        let index = || {
            let inventory = self.inventory();
            HasteMap::new(&self.config, &self.disk, &inventory.modules, &inventory.package_folders)
        };
        let haste = self.config.modules.haste.enabled.then(|| self.haste.get_or_init(index));
        Resolver { config: &self.config, disk: &self.disk, haste }
    }
}
