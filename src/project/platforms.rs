//! The rules of a multi-platform project that need no types: a file can import only what exists on all of its
//! platforms, and an interface file needs an implementation for each.

use weir_checker::{Host, Resolution};
use weir_syntax::ast::{Export, ExportKind, Expr, ExprKind, Import, ImportKind, Stmt, StmtKind, StringLit};
use weir_syntax::visit::{self, Visit};
use weir_syntax::{Diagnostic, DiagnosticKind, FileId, Location, Span};

use super::{Project, Status};
use crate::paths;
use crate::resolve::{PlatformFile, platforms_of};

pub(super) fn errors(project: &Project, file: FileId) -> Vec<Diagnostic> {
    if project.config.modules.platforms.is_empty() || project.is_library(file) {
        return Vec::new();
    }
    [invalid_pragmas, unsupported_imports, missing_implementations]
        .iter()
        .flat_map(|rule| rule(project, file))
        .collect()
}

/// Whether it matters to the file which others share its stem.
pub(super) fn has_siblings(project: &Project, file: FileId) -> bool {
    !project.config.modules.platforms.is_empty()
        && (name_of(project, file).platform.is_some() || paths::has_suffix(project.path(file), ".flow"))
}

/// The module named as a platform's implementation is, but for the platform.
pub(super) fn sibling_of(project: &Project, file: FileId) -> Option<FileId> {
    let PlatformFile { stem, platform } = name_of(project, file);
    Some(project.file(&platform.and_then(|_| project.resolver().sibling(&stem))?))
}

pub(super) fn interface_of(project: &Project, file: FileId) -> Option<FileId> {
    let interface = sibling_of(project, file)?;
    let is_module = !project.is_library(interface) && !project.source(interface).is_json();
    (is_module && project.status(interface) == Status::Typed).then_some(interface)
}

fn name_of(project: &Project, file: FileId) -> PlatformFile<'_> {
    PlatformFile::new(&project.config.modules, project.path(file))
}

/// Those in the file's name, or else in its `@supportsPlatform` pragmas, or else all.
fn platforms(project: &Project, file: FileId) -> Vec<&str> {
    let rules = &project.config.modules;
    if let Some(name) = name_of(project, file).platform {
        return platforms_of(rules, name);
    }
    let pragmas = project.parsed(file).program().pragmas.supports_platform;
    let is_supported = |name: &&str| pragmas.is_empty() || pragmas.iter().any(|pragma| pragma.value == *name);
    rules.platforms.iter().map(String::as_str).filter(is_supported).collect()
}

fn invalid_pragmas(project: &Project, file: FileId) -> Vec<Diagnostic> {
    let known = &project.config.modules.platforms;
    let errors = project.parsed(file).program().pragmas.supports_platform.iter().filter_map(|pragma| {
        let message = if name_of(project, file).platform.is_some() {
            "a file with a platform in its name cannot have `@supportsPlatform`".to_owned()
        } else if known.iter().all(|name| name != pragma.value) {
            format!("there is no platform `{}`; the project has {}", pragma.value, listed(known))
        } else {
            return None;
        };
        Some(error(file, pragma.span, message).with_code("invalid-supports-platform"))
    });
    errors.collect()
}

fn unsupported_imports(project: &Project, file: FileId) -> Vec<Diagnostic> {
    let required = platforms(project, file);
    let mut imports = RuntimeImports(Vec::new());
    imports.visit_stmts(project.parsed(file).program().body);
    let errors = imports.0.into_iter().filter_map(|specifier| {
        let Resolution::Typed(imported) = project.resolve(file, specifier.value) else { return None };
        let available = platforms(project, imported);
        let missing: Vec<_> = required.iter().filter(|name| !available.contains(name)).collect();
        (!missing.is_empty()).then(|| {
            let message = format!("`{}` does not support {}, but this file does", specifier.value, listed(&missing));
            error(file, specifier.span, message).with_code("missing-platform-support")
        })
    });
    errors.collect()
}

/// An interface with no implementation at all may describe a native module.
fn missing_implementations(project: &Project, file: FileId) -> Vec<Diagnostic> {
    let (rules, path) = (&project.config.modules, project.path(file));
    let PlatformFile { stem, platform } = name_of(project, file);
    if platform.is_some() || !paths::has_suffix(path, ".flow") {
        return Vec::new();
    }
    let exists = |name: &str| project.resolver().sibling(&paths::with_suffix(&stem, &format!(".{name}"))).is_some();
    let is_implemented = |name: &&str| {
        let mut groups = rules.platform_groups.iter().filter(|(_, members)| members.iter().any(|it| it == name));
        exists(name) || groups.any(|(group, _)| exists(group))
    };
    let (implemented, missing): (Vec<_>, Vec<_>) = platforms(project, file).into_iter().partition(is_implemented);
    let errors = missing.into_iter().filter(|_| !implemented.is_empty()).map(|name| {
        let message = format!("cannot find `{}.{name}`, the implementation for `{name}`", paths::name_of(&stem));
        error(file, Span::default(), message).with_code("cannot-resolve-module")
    });
    errors.collect()
}

fn error(file: FileId, span: Span, message: String) -> Diagnostic {
    Diagnostic::error(DiagnosticKind::Infer, Location { file, span }, message)
}

fn listed(names: &[impl AsRef<str>]) -> String {
    names.iter().map(|name| format!("`{}`", name.as_ref())).collect::<Vec<_>>().join(", ")
}

/// The specifiers of all imports but `import type` and `import typeof`.
struct RuntimeImports<'a>(Vec<StringLit<'a>>);

impl<'a> Visit<'a> for RuntimeImports<'a> {
    fn visit_stmt(&mut self, stmt: &'a Stmt<'a>) {
        if let StmtKind::Import(Import { kind: ImportKind::Value, source, .. }) = stmt.kind {
            self.0.push(*source);
        }
        visit::walk_stmt(self, stmt);
    }

    fn visit_export(&mut self, export: &'a Export<'a>) {
        match export.kind {
            ExportKind::Named { is_type: false, from: Some(from), .. }
            | ExportKind::All { is_type: false, from, .. } => {
                self.0.push(from.source);
            }
            _ => visit::walk_export(self, export),
        }
    }

    fn visit_expr(&mut self, expr: &'a Expr<'a>) {
        let specifier = match expr.kind {
            ExprKind::Import(specifier, _) => Some(specifier),
            ExprKind::Call(call) if matches!(call.callee.kind, ExprKind::Ident("require")) => {
                call.arguments.first().map(|argument| &argument.value)
            }
            _ => None,
        };
        if let Some(&Expr { kind: ExprKind::String(value), span, .. }) = specifier {
            self.0.push(StringLit { value, span });
        }
        visit::walk_expr(self, expr);
    }
}
