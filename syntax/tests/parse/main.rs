//! The parser, from outside: text in, tree and errors out.

mod errors;
mod limits;
mod pragmas;
mod robustness;
mod trees;

use weir_syntax::{FileId, ParseOptions, ParsedFile};

fn parse_with(text: &str, all: bool) -> ParsedFile {
    ParsedFile::parse(FileId(0), text.to_owned(), ParseOptions { all })
}

fn parse(text: &str) -> ParsedFile {
    parse_with(text, true)
}

#[track_caller]
fn parse_valid(text: &str) -> ParsedFile {
    let file = parse(text);
    assert_eq!(file.errors(), [], "{text}");
    file
}

/// A little of everything, one valid program to a line.
fn samples() -> impl Iterator<Item = &'static str> {
    include_str!("samples.txt").lines()
}
