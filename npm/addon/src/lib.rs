//! weir's library as a Node addon. `npm/api/native.d.cts` declares it, and only that package's own code calls it.
//!
//! Invariant: whatever goes wrong, a panic included, reaches JavaScript as an error.

mod job;

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use job::{Pending, Plain, attempt, spawn};
use napi::Result;
use napi::bindgen_prelude::BufferSlice;
use napi_derive::napi;
use weir::Options;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// Runs the `weir` command, so that the package needs no second binary.
#[napi]
pub fn run(args: Vec<String>) -> Result<u8> {
    attempt(|| Ok(weir::run(args)))
}

#[napi]
pub fn check(paths: Vec<String>, options: String) -> Pending<Vec<weir::Diagnostic>> {
    spawn(move || weir::check(&to_paths(paths), &Options::from_json(&options)?))
}

#[napi]
pub fn build(sources: Vec<String>, options: String) -> Pending<weir::Built> {
    spawn(move || weir::build(&to_paths(sources), &Options::from_json(&options)?))
}

#[napi]
pub struct Compiler(Arc<weir::Compiler>);

#[napi]
impl Compiler {
    #[napi(constructor)]
    pub fn new(inside: Option<String>, options: String) -> Result<Self> {
        let open = || weir::Compiler::new(inside.as_deref().map(Path::new), &Options::from_json(&options)?);
        Ok(Self(Arc::new(attempt(open)?)))
    }

    #[napi(getter)]
    pub fn fingerprint(&self) -> &str {
        self.0.fingerprint()
    }

    #[napi(getter)]
    pub fn root(&self) -> String {
        self.0.root().to_string_lossy().into_owned()
    }

    #[napi]
    pub fn transform(&self, path: String, text: BufferSlice) -> Pending<weir::Transformed> {
        let (compiler, text) = (Arc::clone(&self.0), text.to_vec());
        spawn(move || compiler.transform(path.as_ref(), text))
    }

    #[napi]
    pub fn transform_sync(&self, path: String, text: BufferSlice) -> Result<Plain<weir::Transformed>> {
        attempt(|| self.0.transform(path.as_ref(), text.to_vec())).map(Plain)
    }

    #[napi]
    pub fn is_source(&self, path: String, text: BufferSlice) -> Pending<bool> {
        let (compiler, text) = (Arc::clone(&self.0), text.to_vec());
        spawn(move || compiler.is_source(path.as_ref(), text))
    }

    #[napi]
    pub fn is_source_sync(&self, path: String, text: BufferSlice) -> Result<bool> {
        attempt(|| self.0.is_source(path.as_ref(), text.to_vec()))
    }
}

#[napi]
pub struct Checker(Arc<Mutex<weir::Checker>>);

#[napi]
impl Checker {
    #[napi(constructor)]
    pub fn new(options: String) -> Result<Self> {
        let checker = attempt(|| weir::Checker::new(&Options::from_json(&options)?))?;
        Ok(Self(Arc::new(Mutex::new(checker))))
    }

    #[napi]
    pub fn check(&self, files: Vec<String>, refresh: bool) -> Pending<weir::Checked> {
        let checker = Arc::clone(&self.0);
        spawn(move || {
            let mut checker = checker.lock().unwrap_or_else(PoisonError::into_inner);
            if refresh {
                checker.refresh()?;
            }
            checker.check(&to_paths(files))
        })
    }
}

fn to_paths(names: Vec<String>) -> Vec<PathBuf> {
    names.into_iter().map(PathBuf::from).collect()
}
