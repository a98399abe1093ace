//! The project as the checker sees it.

use std::sync::PoisonError;

use weir_checker::{Host, Module, Options, Resolution};
use weir_syntax::FileId;

use super::{Project, Status, platforms};
use crate::resolve::{Target, Unresolved};

impl Host for Project {
    fn options(&self) -> &Options {
        &self.config.checker
    }

    fn module(&self, file: FileId) -> &Module {
        &self.contents(file).module
    }

    fn resolve(&self, from: FileId, specifier: &str) -> Resolution {
        let imports = || self.source(from).imports.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = imports().get(specifier) {
            return known.clone();
        }
        let resolution = match self.resolver().resolve(self.path(from), specifier) {
            Ok(Target::Module(path)) => self.imported(self.file(&path)),
            Ok(Target::Asset) => Resolution::Asset,
            Ok(Target::StyleSheet) => Resolution::StyleSheet,
            Err(Unresolved { name, notes }) => Resolution::Missing { name, notes },
        };
        imports().insert(specifier.into(), resolution.clone());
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
