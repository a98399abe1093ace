//! Reads `@flow` and its kin from a file's first run of comments, which only directives may precede.

use bumpalo::Bump;

use crate::ast::{Comment, CommentKind, FlowMode, Pragma, PragmaProblem, Pragmas};
use crate::lexer::{Kind, Lexer};
use crate::{Span, parser};

/// `start` is the offset after any shebang.
pub(crate) fn read<'a>(text: &'a str, start: u32, arena: &'a Bump) -> Pragmas<'a> {
    let mut lexer = Lexer::new(text, start, false);
    while lexer.comments.is_empty() && matches!(lexer.token.kind, Kind::String | Kind::Semicolon) {
        lexer.advance();
    }
    let mut reader = Reader::default();
    for comment in &lexer.comments {
        reader.comment(text, comment);
    }
    Pragmas {
        supports_platform: arena.alloc_slice_copy(&reader.platforms),
        problems: arena.alloc_slice_copy(&reader.problems),
        ..reader.pragmas
    }
}

#[derive(Default)]
struct Reader<'a> {
    pragmas: Pragmas<'a>,
    platforms: Vec<Pragma<'a>>,
    problems: Vec<(PragmaProblem, Span)>,
}

fn ends_word(c: char) -> bool {
    c.is_whitespace() || matches!(c, '*' | '/' | '\\')
}

/// The first word in `span`, if it is on the first line.
fn first_word(text: &str, span: Span, is_end: fn(char) -> bool) -> Option<Pragma<'_>> {
    let rest = span.text(text).trim_start_matches([' ', '\t']);
    let value = rest.split(is_end).next().filter(|word| !word.is_empty())?;
    let start = span.end - rest.len() as u32;
    Some(Pragma { value, span: Span::new(start, start + value.len() as u32) })
}

impl<'a> Reader<'a> {
    fn comment(&mut self, text: &'a str, comment: &Comment) {
        let end = comment.span.end - if comment.kind == CommentKind::Line { 0 } else { 2 };
        let content = comment.span.text(text);
        for (at, _) in content.match_indices('@').filter(|(at, _)| content[..*at].ends_with(ends_word)) {
            if let Some(word) = first_word(text, Span::new(comment.span.start + at as u32, end), ends_word) {
                self.pragma(text, word, Span::new(word.span.end, end));
            }
        }
    }

    fn pragma(&mut self, text: &'a str, word: Pragma<'a>, rest: Span) {
        let argument = first_word(text, rest, ends_word);
        match word.value {
            "@flow" => self.flow(word.span, argument),
            "@noflow" => self.set_mode(FlowMode::Unchecked, word.span),
            "@jsx" => match argument {
                _ if self.pragmas.jsx.is_some() => self.problems.push((PragmaProblem::DuplicateJsx, word.span)),
                Some(factory) if parser::is_operand(factory.value) => self.pragmas.jsx = argument,
                _ => self.problems.push((PragmaProblem::InvalidJsx, argument.unwrap_or(word).span)),
            },
            "@jsxRuntime" => match argument {
                _ if self.pragmas.jsx_runtime.is_some() => {
                    self.problems.push((PragmaProblem::DuplicateJsxRuntime, word.span));
                }
                Some(Pragma { value: "classic" | "automatic", .. }) => self.pragmas.jsx_runtime = argument,
                _ => self.problems.push((PragmaProblem::InvalidJsxRuntime, word.span)),
            },
            "@jsxFrag" => self.pragmas.jsx_frag = argument,
            "@jsxImportSource" => self.pragmas.jsx_import_source = first_word(text, rest, char::is_whitespace),
            "@supportsPlatform" => self.platforms.extend(argument),
            "@preventMunge" => self.pragmas.prevent_munge = true,
            _ => {}
        }
    }

    fn flow(&mut self, span: Span, argument: Option<Pragma<'a>>) {
        let Some(word) = argument.filter(|word| !word.value.starts_with('@')) else {
            return self.set_mode(FlowMode::Checked, span);
        };
        match word.value {
            "strict" => self.set_mode(FlowMode::Strict, span.to(word.span)),
            "strict-local" => self.set_mode(FlowMode::StrictLocal, span.to(word.span)),
            "weak" => self.set_mode(FlowMode::Checked, span.to(word.span)),
            _ => {
                self.problems.push((PragmaProblem::InvalidFlowMode, word.span));
                self.set_mode(FlowMode::Checked, span);
            }
        }
    }

    fn set_mode(&mut self, mode: FlowMode, span: Span) {
        match self.pragmas.flow {
            Some(_) => self.problems.push((PragmaProblem::DuplicateFlow, span)),
            None => self.pragmas.flow = Some((mode, span)),
        }
    }
}
