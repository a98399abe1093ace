//! The declarations embedded in the binary.
//!
//! Each top-level declaration starts at column 0, so one scan for line starts indexes them all by name. A declaration
//! is parsed, as a file of its own, only when a program first needs it.

use std::sync::{LazyLock, OnceLock};

use rustc_hash::FxHashMap;
use weir_syntax::{FileId, ParseOptions, ParsedFile};

use crate::Module;
use crate::binder::Space;

static FILES: &[(&str, &str)] = include!("../../lib/index.rs");
static INDEX: LazyLock<Index> = LazyLock::new(Index::scan);

/// Built-in declarations are numbered from here, above every file of the host.
const FIRST_FILE: u32 = 1 << 31;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Kind {
    Name(Space),
    Module,
}

struct Chunk {
    path: &'static str,
    text: &'static str,
    module: OnceLock<Box<Module>>,
}

#[derive(Default)]
struct Index {
    chunks: Vec<Chunk>,
    names: FxHashMap<(&'static str, Kind), FileId>,
}

impl Index {
    fn scan() -> Self {
        let mut index = Self::default();
        for &(path, text) in FILES {
            let lines = std::iter::once(0).chain(memchr::memchr_iter(b'\n', text.as_bytes()).map(|at| at + 1));
            let mut heads: Vec<_> = lines.filter_map(|at| Some((at, declared(&text[at..])?))).collect();
            // The overloads of a function make one declaration.
            heads.dedup_by_key(|head| head.1);
            for (position, &(start, (name, kinds))) in heads.iter().enumerate() {
                let end = heads.get(position + 1).map_or(text.len(), |next| next.0);
                let file = FileId(FIRST_FILE + index.chunks.len() as u32);
                index.names.extend(kinds.iter().map(|&kind| ((name, kind), file)));
                index.chunks.push(Chunk { path, text: &text[start..end], module: OnceLock::new() });
            }
        }
        index
    }
}

/// The name that a line declares at the top level, and what kinds of name it is.
fn declared(line: &'static str) -> Option<(&'static str, &'static [Kind])> {
    const VALUE: Kind = Kind::Name(Space::Value);
    const TYPE: Kind = Kind::Name(Space::Type);
    if !matches!(line.as_bytes().first(), Some(b'd' | b't' | b'i')) {
        return None;
    }
    let line = line.strip_prefix("declare ").unwrap_or(line);
    let (keyword, rest) = line.strip_prefix("opaque ").unwrap_or(line).split_once(' ')?;
    let kinds: &[Kind] = match keyword {
        "module" => return Some((rest.split('\'').nth(1)?, &[Kind::Module])),
        "class" | "namespace" => &[VALUE, TYPE],
        "type" | "interface" => &[TYPE],
        "var" | "let" | "const" | "function" => &[VALUE],
        _ => return None,
    };
    Some((rest.split(|it: char| !it.is_ascii_alphanumeric() && it != '_' && it != '$').next()?, kinds))
}

fn chunk(file: FileId) -> Option<&'static Chunk> {
    let index = file.0.checked_sub(FIRST_FILE)?;
    INDEX.chunks.get(index as usize)
}

pub(super) fn find(name: &str, kind: Kind) -> Option<FileId> {
    let names: &FxHashMap<(&str, Kind), FileId> = &INDEX.names;
    names.get(&(name, kind)).copied()
}

/// Every built-in global of a space, in order.
pub(crate) fn names(space: Space) -> Vec<&'static str> {
    let mut names: Vec<_> = INDEX.names.keys().filter(|key| key.1 == Kind::Name(space)).map(|key| key.0).collect();
    names.sort_unstable();
    names
}

pub(crate) fn module(file: FileId) -> Option<&'static Module> {
    let chunk = chunk(file)?;
    let parse = || ParsedFile::parse(file, chunk.text.to_owned(), ParseOptions { all: true });
    Some(chunk.module.get_or_init(|| Box::new(Module::new(parse()))))
}

/// The name and text of a built-in declaration that a label points into; `None` for the host's files.
pub fn builtin_source(file: FileId) -> Option<(&'static str, &'static str)> {
    chunk(file).map(|chunk| (chunk.path, chunk.text))
}

/// Every built-in declaration, each as a file that can be checked.
pub fn builtin_files() -> impl Iterator<Item = FileId> {
    (0..INDEX.chunks.len() as u32).map(|index| FileId(FIRST_FILE + index))
}
