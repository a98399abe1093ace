//! The project as the checker sees it.

use weir_checker::{FileOptions, Host, Module, Options, Resolution};
use weir_syntax::FileId;

use super::source::Link;
use super::{Project, Status, platforms};
use crate::resolve::{Target, Unresolved};

impl Host for Project {
    fn options(&self) -> &Options {
        &self.config.checker
    }

    fn file_options(&self, file: FileId) -> FileOptions {
        self.config.file_options(self.path(file))
    }

    fn file_name(&self, file: FileId) -> &str {
        self.path(file).file_name().and_then(|name| name.to_str()).unwrap_or("")
    }

    fn module(&self, file: FileId) -> &Module {
        &self.contents(file).module
    }

    fn resolve(&self, from: FileId, specifier: &str) -> Resolution {
        if let Some(known) = self.source(from).links().get(specifier) {
            return known.resolution.clone();
        }
        let link = self.link(from, specifier);
        let resolution = link.resolution.clone();
        self.source(from).links().insert(specifier.into(), link);
        resolution
    }

    fn libraries(&self) -> &[FileId] {
        &self.libraries
    }

    fn interface_of(&self, file: FileId) -> Option<FileId> {
        platforms::interface_of(self, file)
    }
}

impl Project {
    pub(super) fn link(&self, from: FileId, specifier: &str) -> Link {
        let resolution = match self.resolver().resolve(self.path(from), specifier) {
            Ok(Target::Module(path)) => {
                let file = self.file(&path);
                return Link { resolution: self.imported(file), target: Some(file) };
            }
            Ok(Target::Asset) => Resolution::Asset,
            Ok(Target::StyleSheet) => Resolution::StyleSheet,
            Err(Unresolved { name, notes }) => Resolution::Missing { name, notes },
        };
        Link { resolution, target: None }
    }

    fn imported(&self, file: FileId) -> Resolution {
        // A library definition declares globals, and has no exports of its own.
        if self.is_library(file) || self.status(file) != Status::Typed {
            Resolution::Untyped
        } else if self.source(file).is_json() {
            Resolution::Json(file)
        } else {
            Resolution::Typed(file)
        }
    }
}
