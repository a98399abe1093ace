//! Writes a version 3 source map straight from the marks, which are already in output order.

use std::ops::Range;

use sourcemap::vlq::generate_vlq_segment;

use super::{Output, scan};
use crate::MapNames;
use crate::source::is_line_break;

pub(crate) fn source_map(output: &Output, source: &str, names: MapNames) -> String {
    let mut json = Vec::with_capacity(source.len() + source.len() / 16 + output.marks.len() * 6 + 256);
    for (before, text) in [
        (r#"{"version":3,"file":""#, names.output),
        (r#"","sources":[""#, names.source),
        (r#""],"sourcesContent":[""#, source),
    ] {
        json.extend_from_slice(before.as_bytes());
        write_escaped(&mut json, text);
    }
    json.extend_from_slice(br#""],"names":[],"mappings":""#);
    write_mappings(&mut json, output, source);
    json.extend_from_slice(b"\"}");
    String::from_utf8(json).expect("the map is made of strings and ASCII")
}

fn write_escaped(json: &mut Vec<u8>, text: &str) {
    let bytes = text.as_bytes();
    let mut copied = 0;
    scan::for_each_escaped(text, |at| {
        json.extend_from_slice(&bytes[copied..at]);
        copied = at + 1;
        match bytes[at] {
            b'\n' => json.extend_from_slice(b"\\n"),
            b'\r' => json.extend_from_slice(b"\\r"),
            b'\t' => json.extend_from_slice(b"\\t"),
            byte @ (b'"' | b'\\') => json.extend_from_slice(&[b'\\', byte]),
            byte => json.extend_from_slice(format!("\\u{byte:04x}").as_bytes()),
        }
    });
    json.extend_from_slice(&bytes[copied..]);
}

#[derive(Clone, Copy, Default)]
struct Position {
    line: u32,
    /// In UTF-16 units.
    column: u32,
}

fn write_mappings(json: &mut Vec<u8>, output: &Output, source: &str) {
    let (mut in_code, mut in_source) = (Locator::new(&output.code), Locator::new(source));
    let (mut last_generated, mut last_original) = (Position::default(), Position::default());
    for (count, mark) in output.marks.iter().enumerate() {
        let (generated, original) = (in_code.locate(mark.generated), in_source.locate(mark.original));
        if generated.line > last_generated.line {
            (last_generated.line..generated.line).for_each(|_| json.push(b';'));
            last_generated.column = 0;
        } else if count > 0 {
            json.push(b',');
        }
        let delta = |from: u32, to: u32| i64::from(to) - i64::from(from);
        // The second field is the index of the source, of which there is one.
        let fields = [
            delta(last_generated.column, generated.column),
            0,
            delta(last_original.line, original.line),
            delta(last_original.column, original.column),
        ];
        write_segment(json, fields);
        (last_generated, last_original) = (generated, original);
    }
}

/// Most segments only step a little, and take one digit a field and no allocation.
#[inline]
fn write_segment(json: &mut Vec<u8>, fields: [i64; 4]) {
    const SMALL_STEPS: &[u8; 31] = b"fdbZXVTRPNLJHFDACEGIKMOQSUWYace";
    if fields.iter().all(|field| (-15..=15).contains(field)) {
        json.extend_from_slice(&fields.map(|field| SMALL_STEPS[(field + 15) as usize]));
    } else {
        json.extend_from_slice(generate_vlq_segment(&fields).expect("any difference has an encoding").as_bytes());
    }
}

/// Finds positions: at once for an offset near the last one, and never by scanning a line, which may be a whole file.
struct Locator {
    /// Where each line starts, and then `u32::MAX`.
    line_starts: Vec<u32>,
    /// The end of each character outside ASCII, and how many more bytes than UTF-16 units the text has up to there.
    surplus: Vec<(u32, u32)>,
    line: usize,
    line_bytes: Range<u32>,
    line_start_units: u32,
}

impl Locator {
    fn new(text: &str) -> Self {
        let mut line_starts = Vec::with_capacity(text.len() / 16 + 2);
        line_starts.push(0);
        let (mut surplus, mut total) = (Vec::new(), 0);
        scan::for_each_unprintable(text, |at| match text.as_bytes()[at..] {
            [b'\r', b'\n', ..] => {}
            [b'\n' | b'\r', ..] => line_starts.push(at as u32 + 1),
            _ => {
                let Some(c) = text.get(at..).and_then(|rest| rest.chars().next()).filter(|c| !c.is_ascii()) else {
                    return;
                };
                let end = (at + c.len_utf8()) as u32;
                total += (c.len_utf8() - c.len_utf16()) as u32;
                surplus.push((end, total));
                line_starts.extend(is_line_break(c).then_some(end));
            }
        });
        line_starts.push(u32::MAX);
        Self { line_bytes: 0..line_starts[1], line_starts, surplus, line: 0, line_start_units: 0 }
    }

    #[inline(always)]
    fn locate(&mut self, offset: u32) -> Position {
        if !self.line_bytes.contains(&offset) {
            self.seek(offset);
        }
        Position { line: self.line as u32, column: self.units(offset) - self.line_start_units }
    }

    fn seek(&mut self, offset: u32) {
        const NEARBY_LINES: usize = 8;
        let starts = &self.line_starts;
        let nearby = starts[self.line..].iter().take(NEARBY_LINES).position(|&start| start > offset);
        self.line = match nearby {
            Some(ahead @ 1..) => self.line + ahead - 1,
            _ => starts.partition_point(|&start| start <= offset) - 1,
        };
        self.line_bytes = starts[self.line]..starts[self.line + 1];
        self.line_start_units = self.units(self.line_bytes.start);
    }

    #[inline(always)]
    fn units(&self, offset: u32) -> u32 {
        let passed = self.surplus.partition_point(|&(end, _)| end <= offset);
        offset - passed.checked_sub(1).map_or(0, |last| self.surplus[last].1)
    }
}
