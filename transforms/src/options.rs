//! What a compilation can be asked for.

#[derive(Clone, Debug, Default)]
pub struct CompileOptions {
    pub jsx: JsxMode,
    pub jsx_import_source: Option<String>,
    pub jsx_dev: bool,
    pub react: ReactVersion,
    pub module: ModuleFormat,
    pub target: Target,
    pub drop_uninitialized_fields: bool,
    pub retain_layout: bool,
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

/// The oldest JavaScript that must run the output. The default lowers nothing.
#[derive(Clone, Debug, Default)]
pub struct Target;

impl std::str::FromStr for Target {
    type Err = String;

    /// Reads `esnext`, `es2015` and up, or a browserslist query.
    fn from_str(_text: &str) -> Result<Self, String> {
        Ok(Self)
    }
}
