//! Arithmetic on paths, and how they are shown.

use std::borrow::Cow;
use std::ffi::OsStr;
use std::path::{Component, MAIN_SEPARATOR, Path, PathBuf};
use std::{env, fs};

use crate::error::{Error, Result};

/// The name of standard input when it is given none.
pub const STANDARD_INPUT: &str = "-";

/// `base/path` without `.` and `..`, worked out from the text alone.
pub fn join(base: &Path, path: impl AsRef<Path>) -> PathBuf {
    let path = path.as_ref();
    let mut joined = PathBuf::with_capacity(base.as_os_str().len() + path.as_os_str().len() + 1);
    joined.push(base);
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir => drop(joined.pop()),
            _ => joined.push(component),
        }
    }
    joined
}

/// An absolute `path` with the symbolic links resolved in as much of it as exists.
pub fn real(path: &Path) -> PathBuf {
    let resolved = |ancestor: &Path| Some(join(&fs::canonicalize(ancestor).ok()?, path.strip_prefix(ancestor).ok()?));
    path.ancestors().find_map(resolved).unwrap_or_else(|| path.to_owned())
}

pub fn current_folder() -> Result<PathBuf> {
    env::current_dir().map(|path| real(&path)).map_err(|cause| Error::io("read", Path::new("."), &cause))
}

/// The real path of something that the user named, which must exist.
pub fn existing(path: &Path) -> Result<PathBuf> {
    fs::canonicalize(path).map_err(|cause| Error::io("read", path, &cause))
}

pub fn with_suffix(path: &Path, suffix: &str) -> PathBuf {
    let mut text = path.as_os_str().to_owned();
    text.push(suffix);
    text.into()
}

pub fn has_suffix(path: &Path, suffix: &str) -> bool {
    path.as_os_str().as_encoded_bytes().ends_with(suffix.as_bytes())
}

pub fn folder_of(path: &Path) -> &Path {
    path.parent().unwrap_or(path)
}

pub fn name_of(path: &Path) -> Cow<'_, str> {
    path.file_name().map(OsStr::to_string_lossy).unwrap_or_default()
}

/// The path as text with forward slashes, on any system.
pub fn slashed(path: &Path) -> Cow<'_, str> {
    let text = path.to_string_lossy();
    if MAIN_SEPARATOR == '/' { text } else { text.replace(MAIN_SEPARATOR, "/").into() }
}

/// The way from the folder `base` to `path`, with forward slashes.
pub fn relative(path: &Path, base: &Path) -> String {
    match pathdiff::diff_paths(path, base) {
        Some(way) if way.as_os_str().is_empty() => ".".to_owned(),
        Some(way) => slashed(&way).into_owned(),
        None => slashed(path).into_owned(),
    }
}

/// The path for a message: relative to the current folder if it lies inside.
pub fn shown(path: &Path) -> String {
    match env::current_dir() {
        Ok(current) if path.starts_with(&current) => relative(path, &current),
        _ => slashed(path).into_owned(),
    }
}
