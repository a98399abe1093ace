//! Blanks and comments, and the comments whose content is code.

use super::{Kind, Lexer};
use crate::Span;
use crate::ast::{Comment, CommentKind};

/// The length of the first line of `bytes`.
pub(crate) fn line_length(bytes: &[u8]) -> usize {
    memchr::memchr3_iter(b'\n', b'\r', 0xE2, bytes)
        .find(|&at| matches!(bytes[at..], [b'\n' | b'\r', ..] | [_, 0x80, 0xA8 | 0xA9, ..]))
        .unwrap_or(bytes.len())
}

/// The offset just past the first `closer`, which ends with a slash.
fn end_of(closer: &[u8], bytes: &[u8]) -> Option<usize> {
    memchr::memchr_iter(b'/', bytes).map(|slash| slash + 1).find(|&end| bytes[..end].ends_with(closer))
}

/// Where the code starts in the content of a comment type. A single colon is part of the code.
fn code_offset(content: &[u8]) -> Option<usize> {
    let blanks = content.iter().take_while(|byte| matches!(byte, b' ' | b'\t')).count();
    match &content[blanks..] {
        [b':', b':', ..] => Some(blanks + 2),
        [b':', ..] => Some(blanks),
        rest => rest.starts_with(b"flow-include").then_some(blanks + "flow-include".len()),
    }
}

impl Lexer<'_> {
    pub(super) fn line_comment(&mut self) {
        self.at += line_length(self.rest());
        if self.in_type_comment() {
            self.at = self.at.min(self.type_comment_end as usize);
        } else {
            self.record_comment(self.at, CommentKind::Line);
        }
    }

    /// Skips a comment, or only the opening of a comment type. False if it never ends.
    pub(super) fn block_comment(&mut self) -> bool {
        let content = &self.rest()[2..];
        let is_nested = self.in_type_comment();
        let Some(length) = end_of(if is_nested { b"*-/" } else { b"*/" }, content) else { return false };
        let end = self.at + 2 + length;
        if !is_nested
            && self.reads_comment_types
            && let Some(offset) = code_offset(content)
        {
            self.record_comment(end, CommentKind::Type);
            self.type_comment_end = end as u32;
            self.at += 2 + offset;
            return true;
        }
        if !is_nested {
            self.record_comment(end, CommentKind::Block);
        }
        self.token.starts_line = self.token.starts_line || line_length(&content[..length]) < length;
        self.at = end;
        true
    }

    fn record_comment(&mut self, end: usize, kind: CommentKind) {
        self.comments.push(Comment { span: Span::new(self.token.start, end as u32), kind });
    }

    /// Skips one blank or line break outside ASCII, if that is what comes next.
    #[cold]
    pub(super) fn unicode_blank(&mut self) -> bool {
        let Some(blank) = self.char().filter(|&c| c == '\u{FEFF}' || (c.is_whitespace() && c != '\u{85}')) else {
            return false;
        };
        self.token.starts_line |= matches!(blank, '\u{2028}' | '\u{2029}');
        self.at += blank.len_utf8();
        true
    }

    /// The kind of the first token from `offset` on that is no closing parenthesis.
    pub fn kind_after_parentheses(&self, offset: u32) -> Kind {
        let mut lexer = Lexer::new(self.text, offset, false);
        while lexer.token.kind == Kind::RParen {
            lexer.advance();
        }
        lexer.token.kind
    }
}

/// The `#!` line that `text` starts with.
pub(crate) fn shebang(text: &str) -> Option<Span> {
    text.starts_with("#!").then(|| Span::new(0, line_length(text.as_bytes()) as u32))
}
