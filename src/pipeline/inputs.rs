//! Finds the files of a build's sources, and says which are to be compiled.

use std::fs::{self, Metadata};
use std::path::{Path, PathBuf};

use super::Destination;
use crate::config::{self, BuildSettings, InputFilter};
use crate::error::{Error, Result};
use crate::paths::{self, shown};
use crate::project::Walk;

const EXTENSIONS: [&str; 6] = [".js", ".jsx", ".mjs", ".cjs", ".es6", ".es"];

/// A file that was named or found.
pub struct Input {
    /// Real and absolute.
    pub path: PathBuf,
    /// From the source folder that it was found in.
    pub name: PathBuf,
    pub size: u64,
    pub is_executable: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Source,
    /// It has none of the extensions to compile.
    Other,
    /// By `--ignore` or `--only`, or as a dotfile.
    LeftOut,
}

/// Sorts the files of the sources by kind.
pub(super) struct Selector<'a> {
    settings: &'a BuildSettings,
    output_folder: PathBuf,
    extensions: Vec<String>,
    ignore: InputFilter,
    only: InputFilter,
}

impl<'a> Selector<'a> {
    pub fn new(settings: &'a BuildSettings, base: &Path, output_folder: &Path) -> Result<Self> {
        if settings.out_file_extension.as_ref().is_some_and(|extension| extension.contains(['/', '\\'])) {
            return Err(Error::usage("--out-file-extension: an extension cannot hold a slash"));
        }
        let filter = |flag, lists| InputFilter::new(lists, base).map_err(|why| Error::usage(format!("{flag}: {why}")));
        let extensions = match &settings.extensions[..] {
            [] => EXTENSIONS.map(str::to_owned).to_vec(),
            named => named.iter().map(|extension| format!(".{}", extension.trim().trim_start_matches('.'))).collect(),
        };
        let (ignore, only) = (filter("--ignore", &settings.ignore)?, filter("--only", &settings.only)?);
        Ok(Self { settings, output_folder: output_folder.to_owned(), extensions, ignore, only })
    }

    /// The files of one source, in order. A file that is named is compiled whatever its extension.
    pub fn inputs(&self, source: &Path, destination: &Destination) -> Result<Vec<(Input, Kind)>> {
        let metadata = fs::metadata(source).map_err(|cause| Error::io("read", source, &cause))?;
        let start = paths::real(source);
        if !metadata.is_dir() {
            let kind = if self.is_left_out(&start, &start, true) { Kind::LeftOut } else { Kind::Source };
            return Ok(vec![(input(start, paths::name_of(source).as_ref().into(), Some(&metadata)), kind)]);
        }
        if !matches!(destination, Destination::Folder(_)) {
            return Err(Error::usage(format!("`{}` is a folder: give an output folder with --out-dir", shown(source))));
        }
        let mut inputs = Vec::new();
        let mut enter = |path: &Path, real: &Path| {
            !path.ends_with("node_modules") && real != self.output_folder && !self.is_hidden(path)
        };
        Walk { start: &start, enter: &mut enter }.run(|entry, real| {
            let kind = self.kind(entry.path(), &start);
            let is_read = kind == Kind::Source || (kind == Kind::Other && self.settings.copy_files);
            let metadata = is_read.then(|| fs::metadata(&real).ok()).flatten();
            let name = entry.path().strip_prefix(&start).unwrap_or(entry.path());
            inputs.push((input(real, name.to_owned(), metadata.as_ref()), kind));
            Ok(())
        })?;
        if self.settings.delete_dir_on_start && self.output_folder.starts_with(&start) {
            inputs.extend(self.sources_among_outputs()?.into_iter().map(|input| (input, Kind::LeftOut)));
        }
        inputs.sort_unstable_by(|(a, _), (b, _)| a.name.as_os_str().cmp(b.name.as_os_str()));
        Ok(inputs)
    }

    /// An output folder inside a source folder may be a source folder named by mistake. Outputs have no pragma.
    fn sources_among_outputs(&self) -> Result<Vec<Input>> {
        let mut sources = Vec::new();
        Walk { start: &self.output_folder, enter: &mut |path, real| path == real }.run(|entry, real| {
            if self.has_source_extension(&real) && entry.path() == real && has_pragma(&real) {
                sources.push(input(real, PathBuf::new(), None));
            }
            Ok(())
        })?;
        Ok(sources)
    }

    fn has_source_extension(&self, path: &Path) -> bool {
        self.extensions.iter().any(|extension| paths::has_suffix(path, extension))
    }

    fn kind(&self, path: &Path, start: &Path) -> Kind {
        let is_source = self.has_source_extension(path);
        match (self.is_hidden(path) || self.is_left_out(path, start, is_source), is_source) {
            (true, _) => Kind::LeftOut,
            (false, true) => Kind::Source,
            (false, false) => Kind::Other,
        }
    }

    fn is_left_out(&self, path: &Path, start: &Path, is_source: bool) -> bool {
        self.ignore.matches(path, start) || (is_source && !self.only.is_empty() && !self.only.matches(path, start))
    }

    fn is_hidden(&self, path: &Path) -> bool {
        !self.settings.include_dotfiles && paths::name_of(path).starts_with('.')
    }
}

/// Whether a line of the file is a comment, or part of one, that starts with `@flow`.
fn has_pragma(path: &Path) -> bool {
    let is_pragma = |line: &str| line.trim_start_matches([' ', '\t', '/', '*']).starts_with("@flow");
    config::read_text(path).is_ok_and(|text| text.lines().any(is_pragma))
}

fn input(path: PathBuf, name: PathBuf, metadata: Option<&Metadata>) -> Input {
    Input { path, name, size: metadata.map_or(0, Metadata::len), is_executable: metadata.is_some_and(is_executable) }
}

#[cfg(unix)]
fn is_executable(metadata: &Metadata) -> bool {
    std::os::unix::fs::MetadataExt::mode(metadata) & 0o100 != 0
}

#[cfg(not(unix))]
fn is_executable(_: &Metadata) -> bool {
    false
}
