//! What a rule can look at, and where it reports.

use std::cell::OnceCell;

use weir_syntax::ast::Program;
use weir_syntax::{Diagnostic, DiagnosticKind, Location, ParsedFile, Span};

use super::declarations::{Declaration, Declarations};
use crate::Options;

macro_rules! lints {
    ($($lint:ident $name:literal)*) => {
        #[derive(Clone, Copy)]
        pub(super) enum Lint {
            $($lint,)*
        }

        const LINT_NAMES: [&str; [$($name),*].len()] = [$($name),*];
    };
}

lints! {
    AmbiguousObjectType "ambiguous-object-type"
    DefaultImportAccess "default-import-access"
    DeprecatedType "deprecated-type"
    ExportRenamedDefault "export-renamed-default"
    ImplicitInexactObject "implicit-inexact-object"
    InvalidImportStarUse "invalid-import-star-use"
    LegacySyntax "legacy-syntax"
    MixedImportAndRequire "mixed-import-and-require"
    NestedComponent "nested-component"
    NestedHook "nested-hook"
    NonConstVarExport "non-const-var-export"
    ThisInExportedFunction "this-in-exported-function"
    UnclearType "unclear-type"
    UninitializedInstanceProperty "uninitialized-instance-property"
    UnsafeGettersSetters "unsafe-getters-setters"
    UnsafeObjectAssign "unsafe-object-assign"
}

pub(crate) struct Context<'a> {
    file: &'a ParsedFile,
    pub options: &'a Options,
    enabled: [bool; LINT_NAMES.len()],
    /// Most files never give a rule cause to ask.
    declarations: OnceCell<Declarations<'a>>,
    diagnostics: Vec<Diagnostic>,
}

impl<'a> Context<'a> {
    pub(super) fn new(file: &'a ParsedFile, options: &'a Options, enabled: &dyn Fn(&str) -> bool) -> Self {
        Self {
            file,
            options,
            enabled: LINT_NAMES.map(enabled),
            declarations: OnceCell::new(),
            diagnostics: file.unsupported_forms().collect(),
        }
    }

    pub(super) fn into_diagnostics(mut self) -> Vec<Diagnostic> {
        self.diagnostics.sort_by_key(|diagnostic| diagnostic.location.span.start);
        self.diagnostics
    }

    pub fn program(&self) -> &'a Program<'a> {
        self.file.program()
    }

    pub fn text(&self, span: Span) -> &'a str {
        span.text(self.file.text())
    }

    pub(super) fn is_on(&self, lint: Lint) -> bool {
        self.enabled[lint as usize]
    }

    /// The declaration in this file that `name` refers to at `place`.
    pub(super) fn declaration(&self, name: &str, place: Span) -> Option<Declaration<'a>> {
        self.declarations.get_or_init(|| Declarations::of(self.program())).find(name, place)
    }

    /// Whether `name` at `place` means a declaration of this file, rather than a global.
    pub fn is_declared(&self, name: &str, place: Span) -> bool {
        self.declaration(name, place).is_some()
    }

    /// Reports a lint, if it is on.
    pub(super) fn lint(&mut self, lint: Lint, span: Span, message: impl Into<String>, help: impl Into<String>) {
        if self.is_on(lint) {
            let diagnostic = Diagnostic::error(DiagnosticKind::Lint, self.locate(span), message);
            self.diagnostics.push(diagnostic.with_code(LINT_NAMES[lint as usize]).with_help(help));
        }
    }

    /// Reports what is always an error.
    pub fn error(&mut self, code: &'static str, span: Span, message: impl Into<String>) -> Report<'_> {
        let diagnostic = Diagnostic::error(DiagnosticKind::Infer, self.locate(span), message).with_code(code);
        Report(self.diagnostics.push_mut(diagnostic))
    }

    fn locate(&self, span: Span) -> Location {
        Location { file: self.file.file(), span }
    }
}

/// A diagnostic that has been reported and can still be added to.
pub(crate) struct Report<'d>(&'d mut Diagnostic);

impl Report<'_> {
    pub fn label(self, span: Span, message: &str) -> Self {
        let location = Location { span, ..self.0.location };
        self.0.labels.push(weir_syntax::Label { location, message: message.into() });
        self
    }

    pub fn help(self, help: impl Into<String>) {
        self.0.help = Some(help.into());
    }
}
