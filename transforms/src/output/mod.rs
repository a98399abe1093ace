//! Generated text, the places in it that came from the source, and the source map that records them.

mod print;
mod scan;
mod source_map;
mod writer;

pub(crate) use print::{File, Line, print_file, print_line};
pub(crate) use source_map::source_map;

#[derive(Default)]
pub(crate) struct Output {
    pub code: String,
    /// In strictly rising order of `generated`.
    pub marks: Vec<Mark>,
}

/// Two byte offsets that mean the same place. Lines and columns are worked out only for a source map.
#[derive(Clone, Copy)]
pub(crate) struct Mark {
    pub generated: u32,
    pub original: u32,
}

impl Output {
    pub fn for_source(len: usize) -> Self {
        Self { code: String::with_capacity(len + 128), marks: Vec::with_capacity(len / 12) }
    }

    pub fn len(&self) -> u32 {
        self.code.len() as u32
    }

    /// Of several marks for one place the last wins, which is the innermost node's.
    #[inline]
    pub fn mark(&mut self, generated: u32, original: u32) {
        match self.marks.last_mut() {
            Some(last) if last.generated == generated => last.original = original,
            Some(last) if last.generated > generated => {}
            _ => self.marks.push(Mark { generated, original }),
        }
    }

    /// Adds text that has no place in the source.
    pub fn insert(&mut self, at: u32, text: &str) {
        self.code.insert_str(at as usize, text);
        let moved = self.marks.iter_mut().rev().take_while(|mark| mark.generated >= at);
        moved.for_each(|mark| mark.generated += text.len() as u32);
    }

    /// Whether a line break here would end a statement early.
    pub fn forbids_line_break(&self) -> bool {
        let code = self.code.trim_end_matches(' ');
        ["return", "throw", "yield", "async", "break", "continue"].into_iter().any(|word| code.ends_with(word))
    }
}
