//! Writes a version 3 source map straight from the marks, which are already in output order.

use weir_syntax::LineIndex;

use super::Output;
use crate::MapNames;

pub(crate) fn source_map(output: &Output, source: &str, names: MapNames) -> String {
    let mut json = Vec::with_capacity(source.len() + source.len() / 16 + output.marks.len() * 6 + 256);
    for (before, text) in [
        (r#"{"version":3,"file":"#, names.output),
        (r#","sources":["#, names.source),
        (r#"],"sourcesContent":["#, source),
    ] {
        json.extend_from_slice(before.as_bytes());
        serde_json::to_writer(&mut json, text).expect("writing to a vector cannot fail");
    }
    json.extend_from_slice(br#"],"names":[],"mappings":""#);
    write_mappings(&mut json, output, source);
    json.extend_from_slice(b"\"}");
    String::from_utf8(json).expect("the map is made of strings and ASCII")
}

fn write_mappings(json: &mut Vec<u8>, output: &Output, source: &str) {
    let (mut generated, mut original) = (Locator::new(&output.code), Locator::new(source));
    let (mut last_at, mut last_from) = ((0, 0), (0, 0));
    for (count, mark) in output.marks.iter().enumerate() {
        let (at, from) = (generated.locate(mark.generated), original.locate(mark.original));
        if at.0 > last_at.0 {
            json.resize(json.len() + (at.0 - last_at.0) as usize, b';');
            last_at.1 = 0;
        } else if count > 0 {
            json.push(b',');
        }
        write_delta(json, last_at.1, at.1);
        // The index of the only source never changes.
        json.push(b'A');
        write_delta(json, last_from.0, from.0);
        write_delta(json, last_from.1, from.1);
        (last_at, last_from) = (at, from);
    }
}

#[inline]
fn write_delta(json: &mut Vec<u8>, from: u32, to: u32) {
    const DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    const CONTINUES: usize = 32;
    let mut rest = u64::from(from.abs_diff(to)) << 1 | u64::from(to < from);
    while rest >= 32 {
        json.push(DIGITS[CONTINUES | (rest & 31) as usize]);
        rest >>= 5;
    }
    json.push(DIGITS[rest as usize]);
}

/// Finds lines and UTF-16 columns: at once for an offset near the last one, and never by scanning a line.
struct Locator {
    lines: LineIndex,
    /// The end of each character outside ASCII, and how many more bytes than UTF-16 units the text has up to there.
    surplus: Vec<(u32, u32)>,
    line: u32,
    line_bytes: std::ops::Range<u32>,
    line_start_units: u32,
}

impl Locator {
    fn new(text: &str) -> Self {
        let mut surplus = Vec::new();
        if !text.is_ascii() {
            let mut total = 0;
            for (at, c) in text.char_indices().filter(|(_, c)| !c.is_ascii()) {
                total += (c.len_utf8() - c.len_utf16()) as u32;
                surplus.push(((at + c.len_utf8()) as u32, total));
            }
        }
        let lines = LineIndex::new(text);
        Self { line_bytes: 0..lines.line_start(1), lines, surplus, line: 0, line_start_units: 0 }
    }

    #[inline]
    fn locate(&mut self, offset: u32) -> (u32, u32) {
        if !self.line_bytes.contains(&offset) {
            let is_on_next_line = (self.line_bytes.end..self.lines.line_start(self.line + 2)).contains(&offset);
            self.line = if is_on_next_line { self.line + 1 } else { self.lines.line_of(offset) };
            self.line_bytes = self.lines.line_start(self.line)..self.lines.line_start(self.line + 1);
            self.line_start_units = self.units(self.line_bytes.start);
        }
        (self.line, self.units(offset) - self.line_start_units)
    }

    #[inline]
    fn units(&self, offset: u32) -> u32 {
        let passed = self.surplus.partition_point(|&(end, _)| end <= offset);
        offset - passed.checked_sub(1).map_or(0, |last| self.surplus[last].1)
    }
}
