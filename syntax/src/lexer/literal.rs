//! Finds where numbers, strings, templates and regular expressions end.

use super::{Kind, Lexer, byte_set, starts_identifier};

static STRING_STOPS: [bool; 256] = byte_set!(b'"' | b'\'' | b'\\' | b'\n' | b'\r');
static TEMPLATE_STOPS: [bool; 256] = byte_set!(b'`' | b'$' | b'\\' | b'\r');

impl Lexer<'_> {
    pub(super) fn number(&mut self) -> Kind {
        let kind = match self.rest() {
            [b'0', b'x' | b'X', ..] => self.prefixed_integer(16),
            [b'0', b'o' | b'O', ..] => self.prefixed_integer(8),
            [b'0', b'b' | b'B', ..] => self.prefixed_integer(2),
            [b'0', b'0'..=b'9' | b'_', ..] => self.number_with_leading_zero(),
            _ => {
                self.digits(10);
                if self.byte() == b'n' { self.take(1, Kind::BigInt) } else { self.fraction_and_exponent() }
            }
        };
        if self.char().is_some_and(|c| c.is_ascii_digit() || c == '\\' || starts_identifier(c)) {
            return self.name(Kind::BadNumber);
        }
        kind
    }

    fn prefixed_integer(&mut self, radix: u32) -> Kind {
        self.at += 2;
        if !self.digits(radix) {
            return Kind::BadNumber;
        }
        if self.byte() == b'n' { self.take(1, Kind::BigInt) } else { Kind::Number }
    }

    /// Octal if its digits allow that, and then it has no fraction.
    fn number_with_leading_zero(&mut self) -> Kind {
        self.token.leading_zero = true;
        self.skip_while(|byte| matches!(byte, b'0'..=b'7'));
        if !self.byte().is_ascii_digit() {
            return Kind::Number;
        }
        self.skip_while(|byte| byte.is_ascii_digit());
        self.fraction_and_exponent()
    }

    fn fraction_and_exponent(&mut self) -> Kind {
        if self.byte() == b'.' {
            self.at += 1;
            self.digits(10);
        }
        if matches!(self.byte(), b'e' | b'E') {
            self.at += 1;
            self.at += usize::from(matches!(self.byte(), b'+' | b'-'));
            if !self.digits(10) {
                return Kind::BadNumber;
            }
        }
        Kind::Number
    }

    /// Skips digits with single underscores between them. False if there are none.
    fn digits(&mut self, radix: u32) -> bool {
        let is_digit = |byte: u8| char::from(byte).is_digit(radix);
        let start = self.at;
        self.skip_while(is_digit);
        while self.at > start && matches!(self.rest(), [b'_', next, ..] if is_digit(*next)) {
            self.at += 1;
            self.skip_while(is_digit);
        }
        self.at > start
    }

    pub(super) fn string(&mut self, quote: u8) -> Kind {
        self.at += 1;
        loop {
            self.skip_while(|byte| !STRING_STOPS[byte as usize]);
            match self.byte() {
                byte if byte == quote => return self.take(1, Kind::String),
                b'"' | b'\'' => self.at += 1,
                b'\\' => self.skip_escape(),
                _ => return Kind::UnterminatedString,
            }
        }
    }

    fn skip_escape(&mut self) {
        self.token.escaped = true;
        self.at += if self.rest().starts_with(b"\\\r\n") { 3 } else { self.rest().len().min(2) };
    }

    /// Scans from a backtick or a `}` to the next backtick or `${`.
    pub(super) fn template_text(&mut self) -> Kind {
        self.at += 1;
        loop {
            self.skip_while(|byte| !TEMPLATE_STOPS[byte as usize]);
            match self.rest() {
                [] => return Kind::UnterminatedTemplate,
                [b'`', ..] => return self.take(1, Kind::TemplateClosed),
                [b'$', b'{', ..] => return self.take(2, Kind::TemplateOpen),
                [b'\\', ..] => self.skip_escape(),
                [byte, ..] => {
                    self.token.escaped |= *byte == b'\r';
                    self.at += 1;
                }
            }
        }
    }

    /// Reads the current `}` as the start of more template text.
    pub fn rescan_template(&mut self) {
        self.at = self.token.start as usize;
        let kind = self.template_text();
        self.finish(kind);
    }

    /// Reads the current `/` or `/=` as the start of a regular expression.
    pub fn rescan_regexp(&mut self) {
        self.at = self.token.start as usize + 1;
        let (mut in_class, mut is_escaped) = (false, false);
        while let Some(c) = self.char().filter(|c| !matches!(c, '\n' | '\r' | '\u{2028}' | '\u{2029}')) {
            self.at += c.len_utf8();
            match c {
                _ if is_escaped => is_escaped = false,
                '\\' => is_escaped = true,
                '[' | ']' => in_class = c == '[',
                '/' if !in_class => {
                    self.skip_word();
                    return self.finish(Kind::RegExp);
                }
                _ => {}
            }
        }
        self.finish(Kind::UnterminatedRegExp);
    }
}
