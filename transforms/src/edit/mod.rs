//! Compiles by copying the source and leaving out its types. No printer runs, so the author's formatting stays.
//!
//! Invariant: with `retain_layout` every surviving token keeps its line and UTF-16 column, except on the lines of a
//! construct that is lowered; the number of lines never changes.

mod buffer;
mod signature;
mod splice;
mod statement;
mod walk;

use weir_syntax::Diagnostic;

use self::buffer::Buffer;
use crate::CompileOptions;
use crate::convert::Converter;
use crate::output::Output;
use crate::source::Source;

struct Editor<'a> {
    source: &'a Source<'a>,
    buffer: Buffer<'a>,
    /// Lowers what cannot simply be erased.
    converter: Converter<'a>,
    /// The start of the current statement or member, if the one before it has no semicolon to keep the two apart.
    exposed_start: Option<u32>,
    /// Set on meeting something that is better printed: the edit is then abandoned.
    needs_printer: bool,
}

/// `None` if the file has JSX to compile or a construct to lower, and its layout need not be kept.
pub(crate) fn edit<'a>(
    source: &'a Source<'a>,
    path: &'a str,
    options: &'a CompileOptions,
) -> Option<Result<Output, Vec<Diagnostic>>> {
    let mut editor = Editor {
        source,
        buffer: Buffer::new(source, options.retain_layout),
        converter: Converter::new(source, path, options),
        exposed_start: None,
        needs_printer: false,
    };
    editor.program();
    let Editor { buffer, converter: Converter { errors, .. }, needs_printer, .. } = editor;
    (!needs_printer).then(|| if errors.is_empty() { Ok(buffer.finish()) } else { Err(errors) })
}
