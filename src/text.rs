//! Bytes to text and back to a terminal. Nothing is replaced silently, and no text can act as a control sequence.

use std::borrow::Cow;
use std::char::REPLACEMENT_CHARACTER;

/// Bytes that are not text in an encoding that weir reads.
#[derive(Debug)]
pub struct InvalidText {
    /// What could be read, with U+FFFD for the rest. It is for showing the place, never for compiling.
    pub lossy: String,
    /// Where the first bad character is in `lossy`.
    pub offset: usize,
    pub message: String,
}

/// Reads UTF-8 with or without a byte-order mark, or UTF-16 with one. The mark is dropped.
pub fn decode(mut bytes: Vec<u8>) -> Result<String, InvalidText> {
    match bytes[..] {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => Err(unsupported("UTF-32")),
        [0xFF, 0xFE, ..] => decode_utf16(&bytes[2..], u16::from_le_bytes),
        [0xFE, 0xFF, ..] => decode_utf16(&bytes[2..], u16::from_be_bytes),
        [1..=127, 0, 1..=127, 0, ..] | [0, 1..=127, 0, 1..=127, ..] => {
            Err(unsupported("UTF-16 without a byte-order mark"))
        }
        [0xEF, 0xBB, 0xBF, ..] => {
            bytes.drain(..3);
            decode_utf8(bytes)
        }
        _ => decode_utf8(bytes),
    }
}

/// `text` in the encoding of `original`, with a byte-order mark if that has one.
pub fn encode_like(original: &[u8], text: &str) -> Vec<u8> {
    let units = || [0xFEFF].into_iter().chain(text.encode_utf16());
    match original {
        [0xFF, 0xFE, ..] => units().flat_map(u16::to_le_bytes).collect(),
        [0xFE, 0xFF, ..] => units().flat_map(u16::to_be_bytes).collect(),
        [0xEF, 0xBB, 0xBF, ..] => [&original[..3], text.as_bytes()].concat(),
        _ => text.into(),
    }
}

fn unsupported(encoding: &str) -> InvalidText {
    let message = format!("the file looks like {encoding}; save it as UTF-8");
    InvalidText { lossy: REPLACEMENT_CHARACTER.into(), offset: 0, message }
}

fn decode_utf8(bytes: Vec<u8>) -> Result<String, InvalidText> {
    String::from_utf8(bytes).map_err(|error| {
        let (bytes, offset) = (error.as_bytes(), error.utf8_error().valid_up_to());
        let likely = if bytes.contains(&0) { "binary data" } else { "Latin-1 or Windows-1252; save it as UTF-8" };
        let message = format!("the byte 0x{:02X} is not valid UTF-8: the file looks like {likely}", bytes[offset]);
        InvalidText { lossy: String::from_utf8_lossy(bytes).into_owned(), offset, message }
    })
}

fn decode_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, InvalidText> {
    let (pairs, odd_byte) = bytes.as_chunks();
    let characters = char::decode_utf16(pairs.iter().copied().map(unit)).map(Result::ok);
    let mut text = String::with_capacity(pairs.len());
    let mut first_invalid = None;
    for character in characters.chain(odd_byte.iter().map(|_| None)) {
        if character.is_none() {
            first_invalid.get_or_insert(text.len());
        }
        text.push(character.unwrap_or(REPLACEMENT_CHARACTER));
    }
    match first_invalid {
        None => Ok(text),
        Some(offset) => {
            let message = "the file has a UTF-16 byte-order mark, but holds half a character here".to_owned();
            Err(InvalidText { lossy: text, offset, message })
        }
    }
}

/// The text with its control characters, line breaks included, written as escapes.
pub fn printable(text: &str) -> Cow<'_, str> {
    let acts = |c: char| c.is_control() || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    if !text.contains(acts) {
        return text.into();
    }
    let mut escaped = String::with_capacity(text.len() + 8);
    for character in text.chars() {
        if acts(character) { escaped.extend(character.escape_default()) } else { escaped.push(character) }
    }
    escaped.into()
}

/// The same for source text, whose tabs and line ends stay.
pub fn printable_lines(text: &str) -> String {
    let pieces = text.split_inclusive(['\t', '\n']).map(|piece| {
        let body = piece.strip_suffix("\r\n").unwrap_or(piece.trim_end_matches(['\t', '\n']));
        format!("{}{}", printable(body), &piece[body.len()..])
    });
    pieces.collect()
}

/// "1 file", "2 files".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
