//! Bytes to tokens, one at a time, as the parser asks.
//!
//! Only the parser knows whether `/` starts a regular expression, `}` continues a template or `>` is part of `>>`,
//! so the lexer gives the shortest reading and offers to scan the current token again.
//!
//! Invariants: lexing allocates nothing but the list of comments and reports nothing. Malformed text is a token of its
//! own kind. Every token starts and ends on a character boundary.

mod literal;
mod token;
mod trivia;
pub(crate) mod value;

pub(crate) use token::{Kind, Token};
pub(crate) use trivia::shebang;

use crate::ast::Comment;

pub(crate) struct Lexer<'a> {
    text: &'a str,
    bytes: &'a [u8],
    /// Where scanning stands. Between tokens, the end of the current one.
    at: usize,
    pub token: Token,
    pub comments: Vec<Comment>,
    reads_comment_types: bool,
    /// The end of the latest comment whose content is read as code.
    type_comment_end: u32,
}

#[derive(Clone, Copy)]
pub(crate) struct LexerState {
    token: Token,
    comment_count: u32,
    type_comment_end: u32,
}

/// A table of the bytes that match a pattern.
macro_rules! byte_set {
    ($pattern:pat) => {{
        let mut set = [false; 256];
        let mut byte = 0;
        while byte < 256 {
            set[byte] = matches!(byte as u8, $pattern);
            byte += 1;
        }
        set
    }};
}
use byte_set;

static WORD_BYTES: [bool; 256] = byte_set!(b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_' | b'$');

fn starts_identifier(c: char) -> bool {
    matches!(c, '$' | '_') || unicode_id_start::is_id_start(c)
}

fn continues_identifier(c: char) -> bool {
    matches!(c, '$' | '_' | '\u{200C}' | '\u{200D}') || unicode_id_start::is_id_continue(c)
}

/// Whether `text` is one word, which can follow a dot or be a key without quotes.
pub fn is_identifier(text: &str) -> bool {
    text.starts_with(starts_identifier) && text.chars().all(continues_identifier)
}

/// Whether a word is one that a module cannot give to a variable.
pub fn is_reserved_word(word: &str) -> bool {
    (Kind::Break..=Kind::Await).contains(&Kind::of_word(word))
}

impl<'a> Lexer<'a> {
    /// A lexer that stands on the first token from `start` on.
    pub fn new(text: &'a str, start: u32, reads_comment_types: bool) -> Self {
        let token =
            Token { start, end: start, kind: Kind::Eof, starts_line: false, escaped: false, leading_zero: false };
        let bytes = text.as_bytes();
        let mut lexer =
            Self { text, bytes, at: 0, token, comments: Vec::new(), reads_comment_types, type_comment_end: 0 };
        lexer.advance();
        lexer
    }

    pub fn state(&self) -> LexerState {
        let comment_count = self.comments.len() as u32;
        LexerState { token: self.token, comment_count, type_comment_end: self.type_comment_end }
    }

    pub fn restore(&mut self, state: LexerState) {
        self.token = state.token;
        self.comments.truncate(state.comment_count as usize);
        self.type_comment_end = state.type_comment_end;
    }

    pub fn in_type_comment(&self) -> bool {
        self.token.start < self.type_comment_end
    }

    /// Whether the text right after the current token starts with `byte`.
    pub fn touches(&self, byte: u8) -> bool {
        self.bytes.get(self.token.end as usize) == Some(&byte)
    }

    pub fn advance(&mut self) {
        self.advance_with(Self::scan);
    }

    /// Moves on to a token that `scan` reads, starting at the end of the current one.
    #[inline]
    fn advance_with(&mut self, scan: impl FnOnce(&mut Self) -> Kind) {
        if self.token.kind == Kind::Halt {
            return;
        }
        let start = self.token.end;
        self.at = start as usize;
        self.token =
            Token { start, end: start, kind: Kind::Eof, starts_line: false, escaped: false, leading_zero: false };
        let kind = scan(self);
        self.finish(kind);
    }

    fn finish(&mut self, kind: Kind) {
        self.token.kind = kind;
        self.token.end = self.at as u32;
    }

    /// Cuts the current token down to its first byte, which is a `kind`.
    pub fn shorten(&mut self, kind: Kind) {
        self.at = self.token.start as usize + 1;
        self.finish(kind);
    }

    /// Extends the current `>` to the longest operator.
    pub fn rescan_greater(&mut self) {
        self.at = self.token.start as usize;
        let kind = match self.rest() {
            [_, b'>', b'>', b'=', ..] => self.take(4, Kind::Greater3Eq),
            [_, b'>', b'>', ..] => self.take(3, Kind::Greater3),
            [_, b'>', b'=', ..] => self.take(3, Kind::Greater2Eq),
            [_, b'>', ..] => self.take(2, Kind::Greater2),
            [_, b'=', ..] => self.take(2, Kind::GreaterEq),
            _ => return,
        };
        self.finish(kind);
    }

    /// Extends the current word over the dashes that a JSX name may have.
    pub fn rescan_jsx_name(&mut self) {
        while self.touches(b'-') {
            self.at = self.token.end as usize + 1;
            self.skip_word();
            self.finish(Kind::Ident);
        }
    }

    /// Moves on to text between JSX tags, or to the `<` or `{` that ends it.
    pub fn advance_to_jsx_child(&mut self) {
        self.advance_with(|lexer| match memchr::memchr2(b'<', b'{', lexer.rest()) {
            Some(0) if lexer.byte() == b'<' => lexer.take(1, Kind::Less),
            Some(0) => lexer.take(1, Kind::LBrace),
            Some(length) => lexer.take(length, Kind::JsxText),
            None if lexer.rest().is_empty() => Kind::Eof,
            None => lexer.take(lexer.rest().len(), Kind::JsxText),
        });
    }

    /// Scans the current token again if it starts with a quote: a JSX string has no escapes and may span lines.
    pub fn rescan_jsx_string(&mut self) {
        if matches!(self.token.kind, Kind::String | Kind::UnterminatedString) {
            self.at = self.token.start as usize;
            let kind = match memchr::memchr(self.byte(), &self.rest()[1..]) {
                Some(length) => self.take(length + 2, Kind::String),
                None => self.take(1, Kind::UnterminatedString),
            };
            self.finish(kind);
        }
    }

    /// The byte at the scanning position, or 0 at the end.
    #[inline]
    fn byte(&self) -> u8 {
        self.bytes.get(self.at).copied().unwrap_or(0)
    }

    #[inline]
    fn rest(&self) -> &'a [u8] {
        self.bytes.get(self.at..).unwrap_or_default()
    }

    fn char(&self) -> Option<char> {
        self.text.get(self.at..)?.chars().next()
    }

    #[inline]
    fn take(&mut self, length: usize, kind: Kind) -> Kind {
        self.at += length;
        kind
    }

    #[inline]
    fn skip_while(&mut self, test: impl Fn(u8) -> bool) {
        let rest = self.rest();
        self.at += rest.iter().position(|&byte| !test(byte)).unwrap_or(rest.len());
    }

    fn scan(&mut self) -> Kind {
        loop {
            self.skip_while(|byte| byte == b' ');
            self.token.start = self.at as u32;
            match self.rest() {
                [] => return Kind::Eof,
                [b'a'..=b'z', ..] => return self.keyword_or_name(),
                [b'A'..=b'Z' | b'_' | b'$' | b'\\', ..] => return self.name(Kind::Ident),
                [b'\n' | b'\r', ..] => {
                    self.token.starts_line = true;
                    self.at += 1;
                }
                [b'\t' | 0x0B | 0x0C, ..] => self.at += 1,
                [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => return self.number(),
                [quote @ (b'"' | b'\''), ..] => return self.string(*quote),
                [b'`', ..] => return self.template_text(),
                [b'#', ..] => return self.private_name(),
                [b'/', b'/', ..] | [b'<', b'!', b'-', b'-', ..] => self.line_comment(),
                [b'-', b'-', b'>', ..] if self.token.starts_line || self.token.end == 0 => self.line_comment(),
                [b'/', b'*', ..] => {
                    if !self.block_comment() {
                        return self.take(self.rest().len(), Kind::UnterminatedComment);
                    }
                }
                [b'*', b'/', ..] if self.at + 2 == self.type_comment_end as usize => self.at += 2,
                [0x80..=0xFF, ..] => {
                    if !self.unicode_blank() {
                        return self.unicode_name();
                    }
                }
                rest => {
                    let (length, kind) = punctuation(rest);
                    return self.take(length, kind);
                }
            }
        }
    }

    #[inline]
    fn keyword_or_name(&mut self) -> Kind {
        self.skip_word();
        let word = self.text.get(self.token.start as usize..self.at).unwrap_or("");
        if word.len() > "instanceof".len() { Kind::Ident } else { Kind::of_word(word) }
    }

    #[inline]
    fn name(&mut self, kind: Kind) -> Kind {
        self.skip_word();
        kind
    }

    fn private_name(&mut self) -> Kind {
        self.at += 1;
        let has_name = self.char().is_some_and(|c| c == '\\' || starts_identifier(c));
        if has_name { self.name(Kind::PrivateName) } else { Kind::BadCharacter }
    }

    #[cold]
    fn unicode_name(&mut self) -> Kind {
        let c = self.char().unwrap_or_default();
        self.at += c.len_utf8();
        if starts_identifier(c) { self.name(Kind::Ident) } else { Kind::BadCharacter }
    }

    #[inline]
    fn skip_word(&mut self) {
        self.skip_while(|byte| WORD_BYTES[byte as usize]);
        if matches!(self.byte(), b'\\' | 0x80..) {
            self.skip_unusual_word();
        }
    }

    /// Escapes are only delimited here; [`value::name`] judges them.
    #[cold]
    fn skip_unusual_word(&mut self) {
        while let Some(c) = self.char().filter(|&c| c == '\\' || continues_identifier(c)) {
            self.at += c.len_utf8();
            self.token.escaped |= c == '\\';
            if c == '\\' && self.rest().starts_with(b"u{") {
                self.at += 2;
                self.skip_while(|byte| byte.is_ascii_hexdigit());
                self.at += usize::from(self.byte() == b'}');
            }
        }
    }
}

/// The length and kind of the mark that `bytes` start with.
#[inline]
fn punctuation(bytes: &[u8]) -> (usize, Kind) {
    match bytes {
        [b'(', ..] => (1, Kind::LParen),
        [b')', ..] => (1, Kind::RParen),
        [b'[', ..] => (1, Kind::LBracket),
        [b']', ..] => (1, Kind::RBracket),
        [b'{', ..] => (1, Kind::LBrace),
        [b'}', ..] => (1, Kind::RBrace),
        [b';', ..] => (1, Kind::Semicolon),
        [b',', ..] => (1, Kind::Comma),
        [b':', ..] => (1, Kind::Colon),
        [b'@', ..] => (1, Kind::At),
        [b'~', ..] => (1, Kind::Tilde),
        [b'>', ..] => (1, Kind::Greater),
        [b'.', b'.', b'.', ..] => (3, Kind::Ellipsis),
        [b'.', ..] => (1, Kind::Dot),
        [b'=', b'=', b'=', ..] => (3, Kind::Eq3),
        [b'=', b'=', ..] => (2, Kind::Eq2),
        [b'=', b'>', ..] => (2, Kind::Arrow),
        [b'=', ..] => (1, Kind::Eq),
        [b'!', b'=', b'=', ..] => (3, Kind::BangEq2),
        [b'!', b'=', ..] => (2, Kind::BangEq),
        [b'!', ..] => (1, Kind::Bang),
        [b'?', b'?', b'=', ..] => (3, Kind::Question2Eq),
        [b'?', b'?', ..] => (2, Kind::Question2),
        [b'?', b'.', b'0'..=b'9', ..] => (1, Kind::Question),
        [b'?', b'.', ..] => (2, Kind::QuestionDot),
        [b'?', ..] => (1, Kind::Question),
        [b'+', b'+', ..] => (2, Kind::Plus2),
        [b'+', b'=', ..] => (2, Kind::PlusEq),
        [b'+', ..] => (1, Kind::Plus),
        [b'-', b'-', ..] => (2, Kind::Minus2),
        [b'-', b'=', ..] => (2, Kind::MinusEq),
        [b'-', ..] => (1, Kind::Minus),
        [b'*', b'*', b'=', ..] => (3, Kind::Star2Eq),
        [b'*', b'*', ..] => (2, Kind::Star2),
        [b'*', b'=', ..] => (2, Kind::StarEq),
        [b'*', ..] => (1, Kind::Star),
        [b'/', b'=', ..] => (2, Kind::SlashEq),
        [b'/', ..] => (1, Kind::Slash),
        [b'%', b'=', ..] => (2, Kind::PercentEq),
        [b'%', ..] => (1, Kind::Percent),
        [b'^', b'=', ..] => (2, Kind::CaretEq),
        [b'^', ..] => (1, Kind::Caret),
        [b'&', b'&', b'=', ..] => (3, Kind::Amp2Eq),
        [b'&', b'&', ..] => (2, Kind::Amp2),
        [b'&', b'=', ..] => (2, Kind::AmpEq),
        [b'&', ..] => (1, Kind::Amp),
        [b'|', b'|', b'=', ..] => (3, Kind::Pipe2Eq),
        [b'|', b'|', ..] => (2, Kind::Pipe2),
        [b'|', b'=', ..] => (2, Kind::PipeEq),
        [b'|', ..] => (1, Kind::Pipe),
        [b'<', b'<', b'=', ..] => (3, Kind::Less2Eq),
        [b'<', b'<', ..] => (2, Kind::Less2),
        [b'<', b'=', ..] => (2, Kind::LessEq),
        [b'<', ..] => (1, Kind::Less),
        _ => (1, Kind::BadCharacter),
    }
}
