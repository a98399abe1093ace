//! Interned names and strings. Each thread has its own table, so interning takes no lock.

use bumpalo::Bump;
use rustc_hash::FxHashMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Atom(u32);

macro_rules! well_known {
    ($($name:ident = $text:literal,)*) => {
        #[allow(clippy::upper_case_acronyms, non_camel_case_types)]
        enum WellKnown { $($name,)* }
        impl Atom { $(pub const $name: Atom = Atom(WellKnown::$name as u32);)* }
        const WELL_KNOWN: &[&str] = &[$($text,)*];
    };
}

well_known! {
    EMPTY = "",
    ZERO = "0",
    CONSTRUCTOR = "constructor",
    LENGTH = "length",
    PROTO = "__proto__",
    PROTOTYPE = "prototype",
}

pub(super) struct Atoms<'a> {
    ids: FxHashMap<&'a str, Atom>,
    texts: Vec<&'a str>,
}

impl<'a> Atoms<'a> {
    pub fn new() -> Self {
        let mut atoms = Self { ids: FxHashMap::default(), texts: Vec::new() };
        WELL_KNOWN.iter().for_each(|text| _ = atoms.intern(text));
        atoms
    }

    pub fn intern(&mut self, text: &'a str) -> Atom {
        *self.ids.entry(text).or_insert_with(|| {
            self.texts.push(text);
            Atom(self.texts.len() as u32 - 1)
        })
    }

    pub fn intern_copy(&mut self, text: &str, arena: &'a Bump) -> Atom {
        self.ids.get(text).copied().unwrap_or_else(|| self.intern(arena.alloc_str(text)))
    }

    pub fn text(&self, atom: Atom) -> &'a str {
        self.texts[atom.0 as usize]
    }
}
