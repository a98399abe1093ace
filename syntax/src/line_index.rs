//! Converts between byte offsets and lines and columns, all counted from 0.
//!
//! Lines end as JavaScript's do: at `\n`, `\r\n`, `\r`, U+2028 and U+2029. Positions out of range are clamped.

use crate::Span;

/// What a column counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ColumnUnit {
    Utf8,
    Utf16,
    Char,
}

impl ColumnUnit {
    fn width(self, c: char) -> u32 {
        match self {
            Self::Utf8 => c.len_utf8() as u32,
            Self::Utf16 => c.len_utf16() as u32,
            Self::Char => 1,
        }
    }
}

/// The start of each line of one text. Methods that take a `text` need the one that the index was built from.
#[derive(Clone, Debug)]
pub struct LineIndex {
    starts: Vec<u32>,
    len: u32,
    is_ascii: bool,
}

impl LineIndex {
    pub fn new(text: &str) -> Self {
        Self::with_separators(text, true)
    }

    /// Lines as an editor counts them: U+2028 and U+2029 end none.
    pub fn for_editor(text: &str) -> Self {
        Self::with_separators(text, false)
    }

    fn with_separators(text: &str, count_separators: bool) -> Self {
        let bytes = text.as_bytes();
        let mut starts = Vec::with_capacity(bytes.len() / 32 + 1);
        starts.push(0);
        for at in memchr::memchr3_iter(b'\n', b'\r', 0xE2, bytes) {
            match bytes[at..] {
                [b'\r', b'\n', ..] => {}
                [b'\n' | b'\r', ..] => starts.push(at as u32 + 1),
                [0xE2, 0x80, 0xA8 | 0xA9, ..] if count_separators => starts.push(at as u32 + 3),
                _ => {}
            }
        }
        Self { starts, len: bytes.len() as u32, is_ascii: text.is_ascii() }
    }

    /// At least 1. A final line break starts an empty last line.
    pub fn line_count(&self) -> u32 {
        self.starts.len() as u32
    }

    pub fn line_of(&self, offset: u32) -> u32 {
        self.starts.partition_point(|&start| start <= offset) as u32 - 1
    }

    pub fn line_start(&self, line: u32) -> u32 {
        self.starts.get(line as usize).copied().unwrap_or(self.len)
    }

    /// The line without its line break.
    pub fn line_span(&self, text: &str, line: u32) -> Span {
        let whole = Span::new(self.line_start(line), self.line_start(line.saturating_add(1)));
        let content = whole.text(text).trim_end_matches(['\n', '\r', '\u{2028}', '\u{2029}']);
        Span::new(whole.start, whole.start + content.len() as u32)
    }

    /// The line and column of `offset`.
    pub fn position(&self, text: &str, offset: u32, unit: ColumnUnit) -> (u32, u32) {
        let offset = text.floor_char_boundary(offset as usize) as u32;
        let line = self.line_of(offset);
        let before = Span::new(self.line_start(line), offset);
        if self.is_ascii || unit == ColumnUnit::Utf8 {
            return (line, before.end - before.start);
        }
        (line, before.text(text).chars().map(|c| unit.width(c)).sum())
    }

    /// The offset at a line and column. A column past the end of its line means that end.
    pub fn offset(&self, text: &str, line: u32, column: u32, unit: ColumnUnit) -> u32 {
        let span = self.line_span(text, line);
        let mut passed = 0;
        for (at, c) in span.text(text).char_indices() {
            passed += unit.width(c);
            if passed > column {
                return span.start + at as u32;
            }
        }
        span.end
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_of_line_break_ends_a_line() {
        let text = "a\nb\r\nc\rd\u{2028}e\u{2029}€";
        let index = LineIndex::new(text);
        let lines: Vec<_> = (0..index.line_count()).map(|line| index.line_span(text, line).text(text)).collect();
        assert_eq!(lines, ["a", "b", "c", "d", "e", "€"]);
        assert_eq!([index.line_of(1), index.line_of(2), index.line_of(4), index.line_of(999)], [0, 1, 1, 5]);
    }

    #[test]
    fn columns_convert_both_ways() {
        let text = "\né😀x\n";
        let index = LineIndex::new(text);
        for (unit, column) in [(ColumnUnit::Utf8, 6), (ColumnUnit::Utf16, 3), (ColumnUnit::Char, 2)] {
            assert_eq!(index.position(text, 7, unit), (1, column));
            assert_eq!(index.offset(text, 1, column, unit), 7);
            assert_eq!(index.offset(text, 1, 99, unit), 8);
            assert_eq!(index.offset(text, 99, 0, unit), 9);
        }
    }
}
