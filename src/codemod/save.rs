//! Replaces a source file with its changed text.
//!
//! Invariants: the file keeps its encoding and permissions, is never seen half-written, and is left alone if someone
//! else has changed it since it was read.

use std::fs;
use std::io::{self, Write};
use std::path::Path;

use crate::error::{Error, Result};
use crate::{paths, text};

pub fn save(path: &Path, old: &str, new: &str) -> Result<()> {
    let bytes = fs::read(path).map_err(|cause| Error::io("read", path, &cause))?;
    let encoded = text::encode_like(&bytes, new);
    if text::decode(bytes).ok().is_none_or(|current| current != old) {
        return Err(Error::failure(format!("`{}` changed while weir worked, so it is left alone", paths::shown(path))));
    }
    replace(path, &encoded).map_err(|cause| Error::io("write", path, &cause))
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let permissions = fs::metadata(path)?.permissions();
    if permissions.readonly() {
        return Err(io::ErrorKind::PermissionDenied.into());
    }
    // The name is always the same, so that the next run clears away what a killed one left.
    let staged = path.with_file_name(format!(".{}.weir", paths::name_of(path)));
    let _ = fs::remove_file(&staged);
    let written = fs::File::create_new(&staged).and_then(|mut file| {
        file.write_all(bytes)?;
        file.set_permissions(permissions)?;
        file.sync_all()?;
        fs::rename(&staged, path)
    });
    written.inspect_err(|_| _ = fs::remove_file(&staged))
}
