//! Tree to JavaScript and source map.
//!
//! Internal to weir; nothing here is a stable API.
//!
//! There are two ways out. `edit` copies the source without its types; `convert` builds swc's tree, for `passes` to
//! change and `output` to print. Both ask `erasure` what goes, and both use the lowerings in `lower`.

mod convert;
mod edit;
mod erasure;
mod errors;
mod lower;
mod options;
mod output;
mod passes;
mod source;
mod survey;
mod target;

pub use options::{CompileOptions, JsxMode, ModuleFormat, ReactVersion};
pub use target::Target;
use weir_syntax::{Diagnostic, ParsedFile};

use crate::convert::{Comments, Converter};
use crate::output::Output;
use crate::source::Source;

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

/// Compiles a file that has no syntax errors. `path` is what `--jsx-dev` records, and may end in `.cjs` or `.mjs`.
pub fn compile(
    file: &ParsedFile,
    path: &str,
    options: &CompileOptions,
    map: Option<MapNames>,
) -> Result<Compiled, Vec<Diagnostic>> {
    let unsupported = Vec::from_iter(file.unsupported_forms());
    if !unsupported.is_empty() {
        return Err(unsupported);
    }
    let source = Source::new(file);
    let may_edit = options.retain_layout || !passes::are_required(options);
    let edited = may_edit.then(|| edit::edit(&source, path, options)).flatten();
    let mut output = edited.unwrap_or_else(|| print(&source, path, options))?;
    if !output.code.ends_with('\n') {
        output.code.push('\n');
    }
    let map = map.map(|names| output::source_map(&output, source.text, names));
    Ok(Compiled { code: output.code, map })
}

fn print<'a>(source: &'a Source<'a>, path: &'a str, options: &'a CompileOptions) -> Result<Output, Vec<Diagnostic>> {
    let mut converter = Converter::new(source, path, options);
    converter.comments = Comments::all(source);
    let header = converter.comments.take_header();
    let mut program = converter.program();
    if !converter.errors.is_empty() {
        return Err(converter.errors);
    }
    passes::run(&mut program, &converter, path)?;
    let footer = converter.comments.take_rest();
    let shebang = source.program.shebang.map(|it| source.slice(it));
    let file = output::File { shebang, header, program, comments: converter.comments.attached, footer };
    Ok(output::print_file(file, options.target.printed_edition(), source.text.len()))
}
