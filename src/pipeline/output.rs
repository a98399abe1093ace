//! Writes a build's outputs.
//!
//! Invariants: no output is ever seen half-written, and nothing is written outside the output folder. Everything goes
//! to a staging folder inside it first, so a full disk changes nothing. Only then is it moved into place, by whole
//! folders where those are new. Builds into one folder take turns, and each clears away what a killed one left.

use std::collections::BTreeSet;
use std::fs::{self, File, OpenOptions};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::process;

use rustc_hash::FxHashSet;

use super::Workers;
use super::inputs::Input;
use crate::error::{Error, Result};
use crate::paths;

const STAGING_PREFIX: &str = ".weir-staging-";

pub struct Output {
    /// Relative to the output folder, without `..`.
    pub path: PathBuf,
    pub contents: Contents,
    pub is_executable: bool,
}

pub enum Contents {
    Text(String),
    CopyOf(PathBuf),
}

impl Output {
    pub fn copy(input: &Input, path: &Path) -> Self {
        Self {
            path: path.to_owned(),
            contents: Contents::CopyOf(input.path.clone()),
            is_executable: input.is_executable,
        }
    }
}

/// Deletes an output by its real path, and the folders inside `folder` that this leaves empty.
pub fn remove(folder: &Path, path: &Path) -> Result<()> {
    let parent = paths::folder_of(path);
    // A link that has since taken a folder's place leads to files that are not ours.
    if !path.starts_with(folder) || paths::real(parent) != parent {
        return Ok(());
    }
    match fs::remove_file(path) {
        Err(cause) if cause.kind() != ErrorKind::NotFound => Err(Error::io("delete", path, &cause)),
        _ => {
            let _ = parent.ancestors().take_while(|&above| above != folder).try_for_each(fs::remove_dir);
            Ok(())
        }
    }
}

/// With `replace_all`, whatever else is in the folder is deleted.
pub fn write(folder: &Path, outputs: &[Output], replace_all: bool, workers: &Workers) -> Result<()> {
    fs::create_dir_all(folder).map_err(|cause| Error::io("create", folder, &cause))?;
    let staging = Staging::new(folder)?;
    let subfolders: BTreeSet<_> = {
        let parents: FxHashSet<_> = outputs.iter().filter_map(|output| output.path.parent()).collect();
        parents.into_iter().flat_map(Path::ancestors).filter(|path| !path.as_os_str().is_empty()).collect()
    };
    for subfolder in &subfolders {
        fs::create_dir(staging.path.join(subfolder)).map_err(|cause| staging.failed(subfolder, &cause))?;
    }
    // Threads that create files in one folder wait for each other, so each takes a run of neighbours.
    let batches: Vec<_> = outputs.chunks(32).collect();
    let written =
        workers.map("Writing", &batches, |batch| batch.iter().try_for_each(|output| staging.write(output)))?;
    written.into_iter().collect::<Result<()>>()?;

    if replace_all {
        staging.remove_siblings(|_| true)?;
    }
    let moves = staging.moves(&subfolders, outputs)?;
    let batches: Vec<_> = moves.chunks(32).collect();
    let moved = workers.map("Writing", &batches, |batch| batch.iter().try_for_each(|path| staging.publish(path)))?;
    moved.into_iter().collect()
}

/// A folder of this process inside the output folder. Dropping it removes it.
struct Staging<'a> {
    folder: &'a Path,
    path: PathBuf,
    /// The output folder itself, held until the end. Not every system can lock one.
    lock: Option<File>,
}

impl<'a> Staging<'a> {
    fn new(folder: &'a Path) -> Result<Self> {
        let lock = File::open(folder).ok().filter(|folder| folder.lock().is_ok());
        let staging = Self { folder, path: folder.join(format!("{STAGING_PREFIX}{}", process::id())), lock };
        let _ = fs::remove_dir_all(&staging.path);
        if staging.lock.is_some() {
            staging.remove_siblings(|name| name.starts_with(STAGING_PREFIX))?;
        }
        fs::create_dir(&staging.path).map_err(|cause| Error::io("write to", folder, &cause))?;
        Ok(staging)
    }

    fn remove_siblings(&self, is_doomed: fn(&str) -> bool) -> Result<()> {
        for entry in fs::read_dir(self.folder).map_err(|cause| Error::io("read", self.folder, &cause))?.flatten() {
            let path = entry.path();
            if path != self.path && is_doomed(&paths::name_of(&path)) {
                let is_folder = entry.file_type().is_ok_and(|kind| kind.is_dir());
                let removed = if is_folder { fs::remove_dir_all(&path) } else { fs::remove_file(&path) };
                removed.map_err(|cause| Error::io("delete", &path, &cause))?;
            }
        }
        Ok(())
    }

    fn write(&self, output: &Output) -> Result<()> {
        let mut options = OpenOptions::new();
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, if output.is_executable { 0o777 } else { 0o666 });
        let failed = |cause: io::Error| self.failed(&output.path, &cause);
        let mut file = options.write(true).create_new(true).open(self.path.join(&output.path)).map_err(failed)?;
        match &output.contents {
            Contents::Text(text) => file.write_all(text.as_bytes()).map_err(failed),
            Contents::CopyOf(source) => {
                let mut source = File::open(source).map_err(|cause| Error::io("read", source, &cause))?;
                io::copy(&mut source, &mut file).map(drop).map_err(failed)
            }
        }
    }

    /// The new folders, and the files of the folders that exist. Whatever is in the way is refused before any move.
    fn moves<'p>(&self, subfolders: &BTreeSet<&'p Path>, outputs: &'p [Output]) -> Result<Vec<&'p Path>> {
        let mut existing = FxHashSet::from_iter([Path::new("")]);
        let mut moves = Vec::new();
        let entries = subfolders.iter().map(|&path| (path, true)).chain(outputs.iter().map(|it| (&*it.path, false)));
        for (path, is_folder) in entries {
            if !existing.contains(paths::folder_of(path)) {
                continue;
            }
            let obstacle = match fs::symlink_metadata(self.folder.join(path)) {
                Err(cause) if cause.kind() != ErrorKind::NotFound => cause,
                Ok(found) if is_folder && found.is_dir() => {
                    existing.insert(path);
                    continue;
                }
                Ok(found) if is_folder && found.is_symlink() => {
                    io::Error::other("it is a symbolic link, which could lead out of the output folder")
                }
                Ok(_) if is_folder => io::Error::other("a file is in the place of this folder"),
                Ok(found) if found.is_dir() => io::Error::other("a folder is in the place of this file"),
                _ => {
                    moves.push(path);
                    continue;
                }
            };
            return Err(self.failed(path, &obstacle));
        }
        Ok(moves)
    }

    /// A link in the place of a file is replaced, not followed.
    fn publish(&self, path: &Path) -> Result<()> {
        fs::rename(self.path.join(path), self.folder.join(path)).map_err(|cause| self.failed(path, &cause))
    }

    fn failed(&self, path: &Path, cause: &io::Error) -> Error {
        Error::io("write", &self.folder.join(path), cause)
    }
}

impl Drop for Staging<'_> {
    fn drop(&mut self) {
        // If this fails, the next build clears it away.
        let _ = fs::remove_dir_all(&self.path);
    }
}
