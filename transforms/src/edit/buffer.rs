//! Copies the source from left to right, with spans erased: blanked if the layout is kept, else cut out.

use std::iter::repeat_n;

use weir_syntax::Span;

use crate::erasure::pragma_span;
use crate::output::Output;
use crate::source::{Source, is_line_break};

pub(super) struct Buffer<'a> {
    source: &'a Source<'a>,
    pub keeps_layout: bool,
    pub out: Output,
    /// The source before this offset is dealt with.
    pub cursor: u32,
    /// Erased when the cursor passes it. Afterwards, or if there is none, it lies past the end.
    pragma: Span,
}

const NOWHERE: Span = Span::at(u32::MAX);

impl<'a> Buffer<'a> {
    pub fn new(source: &'a Source<'a>, keeps_layout: bool) -> Self {
        let pragma = pragma_span(source).unwrap_or(NOWHERE);
        Self { source, keeps_layout, out: Output::for_source(source.text.len()), cursor: 0, pragma }
    }

    pub fn finish(mut self) -> Output {
        self.copy_to(self.source.len());
        self.out
    }

    /// Records that a token starts at `offset`. Nothing is copied until something must be erased.
    #[inline]
    pub fn mark(&mut self, offset: u32) {
        self.pass_pragma(offset);
        if offset >= self.cursor {
            self.out.mark(self.out.len() + (offset - self.cursor), offset);
        }
    }

    pub fn copy_to(&mut self, offset: u32) {
        self.pass_pragma(offset);
        if offset > self.cursor {
            self.out.code.push_str(self.source.slice(Span::new(self.cursor, offset)));
            self.cursor = offset;
        }
    }

    #[inline]
    fn pass_pragma(&mut self, offset: u32) {
        if offset > self.pragma.start {
            self.erase_pragma();
        }
    }

    #[cold]
    fn erase_pragma(&mut self) {
        let pragma = std::mem::replace(&mut self.pragma, NOWHERE);
        if self.source.slice(pragma).starts_with('@') && !self.keeps_layout {
            // Its neighbours must not meet: they could make a `*/`.
            self.replace(pragma, if self.source.before(pragma.start).ends_with(' ') { "" } else { " " });
        } else {
            self.erase_lines(pragma);
        }
    }

    pub fn insert(&mut self, offset: u32, text: &str) {
        self.copy_to(offset);
        self.out.code.push_str(text);
    }

    pub fn replace(&mut self, span: Span, text: &str) {
        self.insert(span.start, text);
        self.cursor = self.cursor.max(span.end);
    }

    pub fn erase(&mut self, span: Span) {
        self.copy_to(span.start);
        if span.end <= self.cursor {
            return;
        }
        if self.keeps_layout {
            self.blank(Span::new(self.cursor, span.end));
        } else if self.would_join_words(span.end) {
            self.out.code.push(' ');
        }
        self.cursor = span.end;
    }

    fn would_join_words(&self, next: u32) -> bool {
        let is_word = |c: char| c.is_ascii_alphanumeric() || matches!(c, '_' | '$' | '\\') || !c.is_ascii();
        self.source.after(next).starts_with(is_word)
            && self.out.code.ends_with(|c| is_word(c) || matches!(c, '/' | '.'))
    }

    /// Erases something that follows a token, with the spaces between them.
    pub fn erase_suffix(&mut self, span: Span) {
        let start = self.source.before(span.start).trim_end_matches(' ').len() as u32;
        self.erase(Span::new(start, span.end));
    }

    /// Erases something that precedes a token, with the spaces between them.
    pub fn erase_prefix(&mut self, span: Span) {
        let end = self.source.len() - self.source.after(span.end).trim_start_matches(' ').len() as u32;
        self.erase(Span::new(span.start, end));
    }

    /// Erases a statement or an item of a list, and leaves no empty line in its place.
    pub fn erase_lines(&mut self, span: Span) {
        let Some(lines) = self.source.whole_lines(span).filter(|_| !self.keeps_layout) else {
            return if self.source.slice(span).ends_with('\n') { self.erase(span) } else { self.erase_prefix(span) };
        };
        self.erase(lines);
        let code = self.out.code.as_str();
        if code.is_empty() || code.ends_with("\n\n") || code.ends_with("{\n") {
            self.cursor = self.source.len() - self.source.after(self.cursor).trim_start_matches('\n').len() as u32;
        }
    }

    /// Erases `span`, and puts `token` where it started.
    pub fn erase_behind(&mut self, token: char, span: Span) {
        self.copy_to(span.start);
        self.out.code.push(token);
        let first = self.source.slice(span).chars().next();
        if self.keeps_layout && first.is_some_and(|c| c.len_utf16() == 2) {
            self.out.code.push(' ');
        }
        self.cursor += first.map_or(0, char::len_utf8) as u32;
        self.erase(span);
    }

    /// Adds `token` at the cursor, in place of the last blank if the layout is kept.
    pub fn append(&mut self, token: char) {
        if self.keeps_layout && self.out.code.ends_with(' ') {
            self.out.code.pop();
        }
        self.out.code.push(token);
    }

    /// Writes one space for each UTF-16 unit of `span`, and its line breaks and tabs as they are.
    pub fn blank(&mut self, span: Span) {
        let mut rest = self.source.slice(span);
        loop {
            let plain = rest.bytes().position(|byte| !(b' '..=b'~').contains(&byte)).unwrap_or(rest.len());
            self.out.code.extend(repeat_n(' ', plain));
            let mut chars = rest[plain..].chars();
            match chars.next() {
                None => return,
                Some(c) if is_line_break(c) || c == '\t' => self.out.code.push(c),
                Some(c) => self.out.code.extend(repeat_n(' ', c.len_utf16())),
            }
            rest = chars.as_str();
        }
    }
}
