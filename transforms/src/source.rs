//! A file's text with its comments, for finding the tokens that the tree has no span for.

use weir_syntax::ast::{Comment, CommentKind, Program};
use weir_syntax::{Location, ParsedFile, Span};

pub(crate) struct Source<'a> {
    file: &'a ParsedFile,
    pub text: &'a str,
    pub program: &'a Program<'a>,
    type_comments: Vec<Span>,
}

pub(crate) fn is_line_break(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{2028}' | '\u{2029}')
}

fn is_space(c: char) -> bool {
    c.is_whitespace() || c == '\u{FEFF}'
}

impl<'a> Source<'a> {
    pub fn new(file: &'a ParsedFile) -> Self {
        let program = file.program();
        let type_comments =
            program.comments.iter().filter(|it| it.kind == CommentKind::Type).map(|it| it.span).collect();
        Self { file, text: file.text(), program, type_comments }
    }

    pub fn locate(&self, span: Span) -> Location {
        Location { file: self.file.file(), span }
    }

    pub fn len(&self) -> u32 {
        self.text.len() as u32
    }

    pub fn slice(&self, span: Span) -> &'a str {
        span.text(self.text)
    }

    pub fn before(&self, offset: u32) -> &'a str {
        self.slice(Span::new(0, offset))
    }

    pub fn after(&self, offset: u32) -> &'a str {
        self.slice(Span::new(offset, self.len()))
    }

    pub fn has_line_break(&self, span: Span) -> bool {
        self.slice(span).contains(is_line_break)
    }

    /// False for a node inside a comment type, which exists only for the checker.
    pub fn is_code(&self, span: Span) -> bool {
        let next = self.type_comments.partition_point(|comment| comment.end <= span.start);
        !self.type_comments.get(next).is_some_and(|comment| comment.contains(span))
    }

    /// The comment that holds the byte at `offset`.
    pub fn comment_at(&self, offset: u32) -> Option<&'a Comment> {
        let comments = self.program.comments;
        comments.get(comments.partition_point(|it| it.span.end <= offset)).filter(|it| it.span.start <= offset)
    }

    /// Where the first token at or after `offset` starts.
    pub fn next_token(&self, mut offset: u32) -> u32 {
        loop {
            let rest = self.after(offset).trim_start_matches(is_space);
            offset = self.len() - rest.len() as u32;
            match rest.starts_with(['/', '<', '-']).then(|| self.comment_at(offset)).flatten() {
                Some(comment) => offset = comment.span.end,
                None => return offset,
            }
        }
    }

    /// Where the last token before `offset` ends.
    pub fn previous_token(&self, mut offset: u32) -> u32 {
        loop {
            offset = self.before(offset).trim_end_matches(is_space).len() as u32;
            match offset.checked_sub(1).and_then(|last| self.comment_at(last)) {
                Some(comment) => offset = comment.span.start,
                None => return offset,
            }
        }
    }

    /// The span of `token`, if it is what comes next after `offset`.
    pub fn token_after(&self, offset: u32, token: &str) -> Option<Span> {
        let start = self.next_token(offset);
        self.after(start).starts_with(token).then(|| Span::new(start, start + token.len() as u32))
    }

    /// The span of `token`, if it is what comes last before `offset`.
    pub fn token_before(&self, offset: u32, token: &str) -> Option<Span> {
        let end = self.previous_token(offset);
        self.before(end).ends_with(token).then(|| Span::new(end - token.len() as u32, end))
    }

    /// `span` with its indentation and its line break, if nothing else stands on its lines.
    pub fn whole_lines(&self, span: Span) -> Option<Span> {
        let before = self.before(span.start).trim_end_matches([' ', '\t']);
        let after = self.after(span.end).trim_start_matches([' ', '\t']);
        let next_line = after.strip_prefix("\r\n").or_else(|| after.strip_prefix(['\n', '\r']));
        let rest = if after.is_empty() { after } else { next_line? };
        (before.is_empty() || before.ends_with(['\n', '\r']))
            .then(|| Span::new(before.len() as u32, self.len() - rest.len() as u32))
    }
}
