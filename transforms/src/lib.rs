//! Tree to JavaScript and source map.
//!
//! Internal to weir; nothing here is a stable API.

mod options;

pub use options::{CompileOptions, JsxMode, ModuleFormat, ReactVersion, Target};
use weir_syntax::{Diagnostic, ParsedFile};

/// The names that a source map gives for one file.
#[derive(Clone, Copy, Debug)]
pub struct MapNames<'a> {
    /// The source's path, relative to the map.
    pub source: &'a str,
    /// The output's file name.
    pub output: &'a str,
}

#[derive(Clone, Debug)]
pub struct Compiled {
    /// Ends with a line break, and has no `sourceMappingURL` comment.
    pub code: String,
    /// JSON, with the source's text in it.
    pub map: Option<String>,
}

/// Compiles a file that has no syntax errors. `path` is what `--jsx-dev` records.
pub fn compile(
    file: &ParsedFile,
    _path: &str,
    _options: &CompileOptions,
    _map: Option<MapNames>,
) -> Result<Compiled, Vec<Diagnostic>> {
    Ok(Compiled { code: file.text().to_owned(), map: None })
}
