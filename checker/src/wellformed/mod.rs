//! Errors that a file's tree shows on its own, one rule to a file. The walk in [`crate::lints`] runs them.
//!
//! The code that they report parses, and compiles as far as it means anything.

pub(crate) mod ambient_statements;
pub(crate) mod commonjs_exports;
pub(crate) mod components;
pub(crate) mod compound_assignment;
pub(crate) mod disabled_features;
pub(crate) mod duplicate_class_member;
pub(crate) mod enums;
pub(crate) mod matching;
pub(crate) mod object_type_members;
pub(crate) mod this_reference;
pub(crate) mod typescript_syntax;
pub(crate) mod unchecked_javascript;

const UNSUPPORTED: &str = "unsupported-syntax";
