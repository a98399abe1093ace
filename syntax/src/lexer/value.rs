//! The values of literals and of names with escapes, from text that the lexer has delimited.

use super::{continues_identifier, starts_identifier};

pub(crate) fn number(text: &str) -> f64 {
    let in_radix = |digits: &str, radix: u32| {
        let digits = digits.chars().filter_map(|c| c.to_digit(radix));
        // Rounding once is exact; rounding at each digit is the fallback for more than 128 bits.
        let exact = digits.clone().try_fold(0u128, |sum, it| sum.checked_mul(radix.into())?.checked_add(it.into()));
        exact.map_or_else(|| digits.fold(0.0, |sum, it| sum * f64::from(radix) + f64::from(it)), |sum| sum as f64)
    };
    match text.as_bytes() {
        [digit] => f64::from(digit - b'0'),
        [b'0', b'x' | b'X', ..] => in_radix(&text[2..], 16),
        [b'0', b'o' | b'O', ..] => in_radix(&text[2..], 8),
        [b'0', b'b' | b'B', ..] => in_radix(&text[2..], 2),
        [b'0', rest @ ..] if rest.iter().all(|byte| matches!(byte, b'0'..=b'7')) => in_radix(text, 8),
        _ => text.parse().or_else(|_| text.replace('_', "").parse()).unwrap_or(f64::NAN),
    }
}

/// A name with its escapes resolved, or `None` if one is malformed or stands for a character that no name has.
pub(crate) fn name(text: &str) -> Option<String> {
    let mut name = String::new();
    let mut rest = text;
    while let Some((plain, escape)) = rest.split_once('\\') {
        name.push_str(plain);
        rest = escape.strip_prefix('u')?;
        let is_allowed = if matches!(name.as_str(), "" | "#") { starts_identifier } else { continues_identifier };
        name.push(char::from_u32(unicode_escape(&mut rest)?).filter(|&c| is_allowed(c))?);
    }
    Some(name + rest)
}

#[derive(Default)]
pub(crate) struct Cooked {
    pub value: String,
    /// `\1` to `\9`, or `\0` before a digit.
    pub has_octal_escape: bool,
    pub has_malformed_escape: bool,
}

/// The value of the text between the delimiters of a string or a template.
pub(crate) fn cook(text: &str) -> Cooked {
    let mut cooked = Cooked::default();
    let mut rest = text;
    while let Some(at) = rest.find(['\\', '\r']) {
        cooked.value.push_str(&rest[..at]);
        let is_escape = rest.as_bytes()[at] == b'\\';
        rest = &rest[at + 1..];
        if is_escape {
            cooked.escape(&mut rest);
        } else if !rest.starts_with('\n') {
            cooked.value.push('\n');
        }
    }
    cooked.value.push_str(rest);
    cooked
}

impl Cooked {
    /// Reads what follows a backslash.
    fn escape(&mut self, rest: &mut &str) {
        let Some(first) = rest.chars().next() else { return };
        *rest = &rest[first.len_utf8()..];
        let code = match first {
            '\n' | '\u{2028}' | '\u{2029}' => return,
            '\r' => return *rest = rest.strip_prefix('\n').unwrap_or(rest),
            'b' => Some(0x08),
            't' => Some(0x09),
            'n' => Some(0x0A),
            'v' => Some(0x0B),
            'f' => Some(0x0C),
            'r' => Some(0x0D),
            'x' => hex_digits(rest, 2),
            'u' => unicode_escape(rest).map(|code| join_surrogates(code, rest)),
            '0' if !rest.starts_with(|c: char| c.is_ascii_digit()) => Some(0),
            '0'..='9' => {
                self.has_octal_escape = true;
                Some(first.to_digit(8).map_or(first.into(), |digit| octal_escape(digit, rest)))
            }
            _ => Some(first.into()),
        };
        self.has_malformed_escape |= code.is_none();
        self.value.push(code.and_then(char::from_u32).unwrap_or(char::REPLACEMENT_CHARACTER));
    }
}

fn octal_escape(mut code: u32, rest: &mut &str) -> u32 {
    for _ in 0..if code < 4 { 2 } else { 1 } {
        let Some(digit) = rest.chars().next().and_then(|c| c.to_digit(8)) else { break };
        code = code * 8 + digit;
        *rest = &rest[1..];
    }
    code
}

fn hex_digits(rest: &mut &str, count: usize) -> Option<u32> {
    let (digits, after) = rest.split_at_checked(count)?;
    let code = u32::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'))?;
    *rest = after;
    Some(code)
}

/// Reads what follows `\u`.
fn unicode_escape(rest: &mut &str) -> Option<u32> {
    let Some(mut inner) = rest.strip_prefix('{') else { return hex_digits(rest, 4) };
    let count = inner.bytes().take_while(u8::is_ascii_hexdigit).count();
    let code = hex_digits(&mut inner, count).filter(|&code| code <= char::MAX.into())?;
    *rest = inner.strip_prefix('}')?;
    Some(code)
}

/// If `high` and the escape after it are a surrogate pair, reads that too and gives their character.
fn join_surrogates(high: u32, rest: &mut &str) -> u32 {
    if (0xD800..0xDC00).contains(&high)
        && let Some(mut after) = rest.strip_prefix("\\u")
        && let Some(low @ 0xDC00..0xE000) = unicode_escape(&mut after)
    {
        *rest = after;
        return 0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00);
    }
    high
}
