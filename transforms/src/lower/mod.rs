//! Components, enums and `match`, which have a meaning at run time, as plain JavaScript.
//!
//! Invariant: each has one lowering, which serves both the printed and the spliced output. A generated name occurs
//! nowhere else in the file.

pub(crate) mod build;
mod component;
mod enums;
mod match_pattern;
mod matching;
mod runtime;

pub(crate) use runtime::Runtime;
