//! What a compilation can be asked for.

use crate::Target;

#[derive(Clone, Debug, Default)]
pub struct CompileOptions {
    pub jsx: JsxMode,
    pub jsx_import_source: Option<String>,
    pub jsx_dev: bool,
    pub react: ReactVersion,
    pub module: ModuleFormat,
    pub target: Target,
    pub drop_uninitialized_fields: bool,
    /// Keep every line and column. JSX, modules and syntax then stay as written, whatever the other options say.
    pub retain_layout: bool,
    /// Move `jest.mock` and its kin above the `require` calls of their block, and let `jest.spyOn` replace an export.
    pub hoist_jest_mocks: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum JsxMode {
    #[default]
    Automatic,
    Classic,
    Preserve,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ReactVersion {
    #[default]
    V18,
    V19,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ModuleFormat {
    #[default]
    Preserve,
    CommonJs,
}
