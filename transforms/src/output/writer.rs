//! What swc's printer writes to.
//!
//! Invariant: a comment never changes what the code means. Where a line break would, the comment loses its breaks.

use std::io::Result;

use swc_core::common::{BytePos, Span};
use swc_ecma_codegen::text_writer::WriteJs;

use super::Output;
use crate::convert::{HOLE_PREFIX, offset};
use crate::source::is_line_break;

pub(super) struct Writer {
    pub out: Output,
    /// Each hole's offset in the output, and its number.
    pub holes: Vec<(u32, usize)>,
    is_one_line: bool,
    indent: usize,
    /// Whether a line was ended and nothing has followed, not even indentation.
    at_line_start: bool,
    pending_mark: Option<u32>,
    comment: Comment,
    /// Whether only comments have been written since a keyword that no line break may follow.
    is_restricted: bool,
}

/// swc writes a comment in pieces: the opening, the text, and the closing or a line break.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Comment {
    None,
    Opened {
        is_block: bool,
        starts_line: bool,
        is_flat: bool,
    },
    /// A block comment whose `*/` comes next.
    Closing {
        ends_line: bool,
    },
    /// The space or line break that swc writes next stands for this instead.
    Followed {
        by_line_break: bool,
    },
}

impl Writer {
    pub fn new(out: Output, is_one_line: bool) -> Self {
        Self {
            out,
            holes: Vec::new(),
            is_one_line,
            indent: 0,
            at_line_start: true,
            pending_mark: None,
            comment: Comment::None,
            is_restricted: false,
        }
    }

    #[inline]
    fn write(&mut self, span: Option<Span>, text: &str) -> Result<()> {
        if self.at_line_start {
            self.at_line_start = false;
            if !self.is_one_line {
                self.out.code.extend(std::iter::repeat_n("  ", self.indent));
            } else if !self.out.code.is_empty() {
                self.out.code.push(' ');
            }
        }
        let own = span.and_then(|it| offset(it.lo));
        if let Some(original) = own.or(self.pending_mark) {
            self.pending_mark = None;
            self.out.mark(self.out.len(), original);
        }
        self.is_restricted = false;
        self.out.code.push_str(text);
        Ok(())
    }

    fn end_line(&mut self) {
        if !self.at_line_start && !self.is_one_line {
            self.out.code.push('\n');
        }
        self.at_line_start = true;
        self.pending_mark = None;
    }

    /// Whether the separator that swc asks for was that of a comment, and is dealt with.
    fn finish_comment(&mut self) -> bool {
        let Comment::Followed { by_line_break } = self.comment else { return false };
        self.comment = Comment::None;
        if by_line_break {
            self.end_line()
        } else {
            self.out.code.push(' ')
        }
        true
    }

    fn open_comment(&mut self, is_block: bool) -> Result<()> {
        let is_flat = !self.at_line_start && (self.is_restricted || self.out.forbids_line_break());
        self.comment = Comment::Opened { is_block, starts_line: self.at_line_start, is_flat };
        self.write(None, if is_block || is_flat { "/*" } else { "//" })
    }

    fn comment_text(&mut self, text: &str, is_block: bool, starts_line: bool, is_flat: bool) {
        self.pending_mark = None;
        self.is_restricted = is_flat;
        if is_flat {
            self.out.code.push_str(&text.replace(is_line_break, " ").replace("*/", "* /"));
            self.out.code.push_str(if is_block { "" } else { " */" });
        } else {
            self.out.code.push_str(text);
        }
        let is_annotation = text.trim_start().starts_with(['#', '@']);
        self.comment = match is_block {
            true => Comment::Closing { ends_line: starts_line && !is_annotation },
            false => Comment::Followed { by_line_break: !is_flat },
        };
    }

    fn follows_hole(&self) -> bool {
        self.holes.last().is_some_and(|&(at, _)| at == self.out.len())
    }
}

impl WriteJs for Writer {
    fn increase_indent(&mut self) -> Result<()> {
        self.indent += 1;
        Ok(())
    }

    fn decrease_indent(&mut self) -> Result<()> {
        self.indent = self.indent.saturating_sub(1);
        Ok(())
    }

    fn write_semi(&mut self, span: Option<Span>) -> Result<()> {
        // A hole without parentheses holds whole statements.
        if self.follows_hole() { Ok(()) } else { self.write(span, ";") }
    }

    fn write_space(&mut self) -> Result<()> {
        if !self.finish_comment() && !self.at_line_start {
            self.pending_mark = None;
            self.out.code.push(' ');
        }
        Ok(())
    }

    fn write_line(&mut self) -> Result<()> {
        if !self.finish_comment() && !self.follows_hole() {
            self.end_line();
        }
        Ok(())
    }

    fn write_comment(&mut self, text: &str) -> Result<()> {
        match self.comment {
            Comment::Opened { is_block, starts_line, is_flat } => {
                self.comment_text(text, is_block, starts_line, is_flat)
            }
            Comment::Closing { ends_line } => {
                self.out.code.push_str(text);
                self.comment = Comment::Followed { by_line_break: ends_line };
            }
            _ if text == " " => self.write_space()?,
            _ => self.open_comment(text == "/*")?,
        }
        Ok(())
    }

    fn write_symbol(&mut self, span: Span, text: &str) -> Result<()> {
        match text.strip_prefix(HOLE_PREFIX).and_then(|number| number.parse().ok()) {
            Some(number) => {
                self.at_line_start = false;
                self.holes.push((self.out.len(), number));
                Ok(())
            }
            None => self.write(Some(span), text),
        }
    }

    fn write_keyword(&mut self, span: Option<Span>, text: &'static str) -> Result<()> {
        self.write(span, text)
    }

    fn write_operator(&mut self, span: Option<Span>, text: &str) -> Result<()> {
        self.write(span, text)
    }

    fn write_param(&mut self, text: &str) -> Result<()> {
        self.write(None, text)
    }

    fn write_property(&mut self, text: &str) -> Result<()> {
        self.write(None, text)
    }

    fn write_lit(&mut self, span: Span, text: &str) -> Result<()> {
        self.write(Some(span), text)
    }

    fn write_str_lit(&mut self, span: Span, text: &str) -> Result<()> {
        self.write(Some(span), text)
    }

    fn write_str(&mut self, text: &str) -> Result<()> {
        self.write(None, text)
    }

    fn write_punct(&mut self, span: Option<Span>, text: &'static str, _: bool) -> Result<()> {
        self.write(span, text)
    }

    fn care_about_srcmap(&self) -> bool {
        true
    }

    fn add_srcmap(&mut self, position: BytePos) -> Result<()> {
        self.pending_mark = offset(position).or(self.pending_mark);
        Ok(())
    }

    fn commit_pending_semi(&mut self) -> Result<()> {
        Ok(())
    }

    fn can_ignore_invalid_unicodes(&mut self) -> bool {
        true
    }
}
