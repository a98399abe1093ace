//! Every message that the checker gives, one constructor each. Checking logic never formats text.
//!
//! A constructor only gathers its arguments, so a message costs nothing until it is reported.

mod annotations;
mod calls;
mod classes;
mod enums;
mod matching;
mod mismatch;
mod modules;
mod names;
mod operators;
mod react;
mod values;

pub(crate) use annotations::*;
pub(crate) use calls::*;
pub(crate) use classes::*;
pub(crate) use enums::*;
pub(crate) use matching::*;
pub(crate) use mismatch::*;
pub(crate) use modules::*;
pub(crate) use names::*;
pub(crate) use operators::*;
pub(crate) use react::*;
pub(crate) use values::*;
use weir_syntax::{Diagnostic, DiagnosticKind, Location};

use crate::Typer;
use crate::types::{Atom, TypeId};

/// A template whose `{name}`s are filled from `args`.
#[derive(Clone, Debug)]
pub(crate) struct Message<'a> {
    pub kind: DiagnosticKind,
    pub code: &'static str,
    template: &'static str,
    help: Option<&'static str>,
    args: Vec<(&'static str, Arg<'a>)>,
    labels: Vec<(Location, Message<'a>)>,
    notes: Vec<Message<'a>>,
    cure: Option<Box<Message<'a>>>,
    pub former_codes: Vec<&'static str>,
}

#[derive(Clone, Debug)]
pub(crate) enum Arg<'a> {
    Type(TypeId),
    Name(Atom),
    Text(&'a str),
    Count(usize),
    Names(Vec<Atom>),
    Message(Box<Message<'a>>),
    /// A nested message for each item, joined by commas.
    List(Vec<Message<'a>>),
}

macro_rules! arg_from {
    ($($source:ty => $convert:expr,)*) => {$(
        impl<'a> From<$source> for Arg<'a> {
            fn from(value: $source) -> Self {
                $convert(value)
            }
        }
    )*};
}

arg_from! {
    TypeId => Arg::Type,
    Atom => Arg::Name,
    &'a str => Arg::Text,
    usize => Arg::Count,
    Vec<Atom> => Arg::Names,
    Message<'a> => |message| Arg::Message(Box::new(message)),
    Vec<Message<'a>> => Arg::List,
}

/// Declares message constructors: `name(args) => Kind "code", "text", help "cure";`.
/// Labels, notes and other fragments have the empty code.
macro_rules! messages {
    ($($(#[$doc:meta])* $name:ident($($arg:ident: $ty:ty),*) => $kind:ident $code:literal, $text:literal $(, help $help:literal)?;)*) => {$(
        $(#[$doc])*
        pub(crate) fn $name<'a>($($arg: $ty),*) -> $crate::errors::Message<'a> {
            let args = vec![$((stringify!($arg), $crate::errors::Arg::from($arg))),*];
            let help: &[&'static str] = &[$($help)?];
            $crate::errors::Message::new(weir_syntax::DiagnosticKind::$kind, $code, $text, help.first().copied(), args)
        }
    )*};
}
pub(crate) use messages;

impl<'a> Message<'a> {
    pub fn new(
        kind: DiagnosticKind,
        code: &'static str,
        template: &'static str,
        help: Option<&'static str>,
        args: Vec<(&'static str, Arg<'a>)>,
    ) -> Self {
        Self {
            kind,
            code,
            template,
            help,
            args,
            labels: Vec::new(),
            notes: Vec::new(),
            cure: None,
            former_codes: Vec::new(),
        }
    }

    pub fn with_label(mut self, location: impl Into<Option<Location>>, label: Message<'a>) -> Self {
        self.labels.extend(location.into().map(|location| (location, label)));
        self
    }

    pub fn with_note(mut self, note: Message<'a>) -> Self {
        self.notes.push(note);
        self
    }

    pub fn with_help(mut self, help: impl Into<Option<Message<'a>>>) -> Self {
        self.cure = help.into().map(Box::new).or(self.cure);
        self
    }

    pub fn formerly(mut self, codes: &[&'static str]) -> Self {
        self.former_codes.extend(codes);
        self
    }

    /// The types that the text names.
    pub fn types(&self) -> impl Iterator<Item = TypeId> {
        self.args.iter().filter_map(|(_, arg)| if let Arg::Type(ty) = arg { Some(*ty) } else { None })
    }

    pub fn to_diagnostic(&self, typer: &Typer, location: Location) -> Diagnostic {
        let mut diagnostic = Diagnostic::error(self.kind, location, self.text(typer)).with_code(self.code);
        diagnostic.former_codes.clone_from(&self.former_codes);
        diagnostic.notes.extend(self.notes.iter().map(|note| note.text(typer)));
        diagnostic.help =
            self.cure.as_ref().map(|cure| cure.text(typer)).or(self.help.map(|help| self.fill(help, typer)));
        self.labels.iter().fold(diagnostic, |diagnostic, (at, label)| diagnostic.with_label(*at, label.text(typer)))
    }

    fn text(&self, typer: &Typer) -> String {
        self.fill(self.template, typer)
    }

    /// Braces around anything but an argument's name are plain text.
    fn fill(&self, template: &str, typer: &Typer) -> String {
        let mut pieces = template.split('{');
        let mut text = pieces.next().unwrap_or("").to_owned();
        for piece in pieces {
            let filled = piece
                .split_once('}')
                .and_then(|(name, rest)| Some((self.args.iter().find(|arg| arg.0 == name)?, rest)));
            text += &match filled {
                Some(((_, arg), rest)) => arg.text(typer) + rest,
                None => format!("{{{piece}"),
            };
        }
        text
    }
}

impl Arg<'_> {
    fn text(&self, typer: &Typer) -> String {
        match self {
            Self::Type(ty) => typer.print(*ty),
            Self::Name(name) => typer.types.text(*name).to_owned(),
            Self::Text(text) => (*text).to_owned(),
            Self::Count(count) => count.to_string(),
            Self::Names(names) => {
                names.iter().map(|&name| format!("`{}`", typer.types.text(name))).collect::<Vec<_>>().join(", ")
            }
            Self::Message(message) => message.text(typer),
            Self::List(items) => items.iter().map(|item| item.text(typer)).collect::<Vec<_>>().join(", "),
        }
    }
}

/// Suggests the candidate nearest to a misspelt name, if any is near.
pub(crate) fn suggestion<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<Message<'a>> {
    nearest(name, candidates).map(did_you_mean)
}

pub(crate) fn nearest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let allowed = name.len().div_ceil(3).min(3);
    let distance = |candidate: &str| strsim::osa_distance(&name.to_lowercase(), &candidate.to_lowercase());
    let near = candidates
        .into_iter()
        .filter(|candidate| *candidate != name && candidate.len().abs_diff(name.len()) <= allowed);
    let (distance, nearest) = near.map(|candidate| (distance(candidate), candidate)).min()?;
    (distance <= allowed && distance < name.len()).then_some(nearest)
}
