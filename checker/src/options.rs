//! The settings that change what a program means.

#[derive(Clone, Debug)]
pub struct Options {
    /// `{a: T}` is exact.
    pub exact_by_default: bool,
    pub enums: bool,
    pub component_syntax: bool,
    pub pattern_matching: bool,
    /// Class members that start with one underscore are hidden from other files.
    pub munge_underscores: bool,
    pub const_params: bool,
    pub no_unchecked_indexed_access: bool,
    pub unknown_in_catch_variables: bool,
    pub babel_loose_array_spread: bool,
    /// `require` of an ES module gives its default export, if it has one.
    pub automatic_require_default: bool,
    /// `require(expression)` is `any`, not an error.
    pub ignore_non_literal_requires: bool,
    /// `globalThis` has the global names as its members, rather than being `any`.
    pub typed_global_this: bool,
    /// JSX needs no `React` in scope.
    pub automatic_jsx_runtime: bool,
    /// Type names that mean `any`, such as `$FlowFixMe`.
    pub suppress_types: Vec<String>,
    /// Explain every branch of a failed union or overload, not only the closest.
    pub show_all_branches: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            exact_by_default: true,
            enums: true,
            component_syntax: true,
            pattern_matching: true,
            munge_underscores: false,
            const_params: false,
            no_unchecked_indexed_access: false,
            unknown_in_catch_variables: false,
            babel_loose_array_spread: false,
            automatic_require_default: false,
            ignore_non_literal_requires: false,
            typed_global_this: true,
            automatic_jsx_runtime: false,
            suppress_types: Vec::new(),
            show_all_branches: false,
        }
    }
}

/// The settings that a configuration can give to some files only.
#[derive(Clone, Copy, Debug, Default)]
pub struct FileOptions {
    /// Functions named like hooks and components count as such.
    pub hook_compatibility: bool,
}
