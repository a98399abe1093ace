//! The lints that need only a file's tree, and the one walk that runs them and the rules of [`crate::wellformed`].
//!
//! Every diagnostic is made as an error; severities and suppressions are applied afterwards.

mod ambiguous_object_type;
pub(crate) mod context;
mod declarations;
mod default_import_access;
mod deprecated_type;
mod export_renamed_default;
mod invalid_import_star_use;
mod legacy_syntax;
mod mixed_import_and_require;
mod nested_component;
mod non_const_var_export;
#[cfg(test)]
pub(crate) mod testing;
mod this_in_exported_function;
mod unclear_type;
mod uninitialized_instance_property;
mod unsafe_getters_setters;
mod unsafe_object_assign;
mod walk;

pub use legacy_syntax::{modern_form, modern_react_form};
use weir_syntax::{Diagnostic, ParsedFile};

use self::context::Context;
use crate::Options;

/// What is wrong with a file that has no syntax errors, as far as its tree shows, in source order.
///
/// `enabled` is asked once about each lint's name, and must say yes if the lint is on anywhere in the file.
pub fn check(file: &ParsedFile, options: &Options, enabled: &dyn Fn(&str) -> bool) -> Vec<Diagnostic> {
    let mut context = Context::new(file, options, enabled);
    walk::run(&mut context);
    context.into_diagnostics()
}
