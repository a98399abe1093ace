//! What lowered code needs from its file: unused names, globals, imports and exports.

use std::cell::OnceCell;
use std::mem;

use rustc_hash::FxHashMap;
use swc_core::common::DUMMY_SP;
use swc_core::ecma::ast as js;
use weir_syntax::ast::{StmtKind, VarKind};

use super::build;
use crate::erasure::is_type_statement;
use crate::source::Source;
use crate::survey::Names;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Dependency {
    module: &'static str,
    /// `None` for the module itself.
    export: Option<&'static str>,
    local: &'static str,
}

pub(super) const FORWARD_REF: Dependency =
    Dependency { module: "react", export: Some("forwardRef"), local: "_forwardRef" };
pub(super) const ENUM: Dependency = Dependency { module: "flow-enums-runtime", export: None, local: "_Enum" };

pub(crate) struct Runtime<'a> {
    source: &'a Source<'a>,
    path: &'a str,
    names: OnceCell<Names<'a>>,
    /// The last number given out for each stem.
    counters: FxHashMap<String, u32>,
    imports: Vec<(Dependency, String)>,
    /// Exports that could not stay on their declaration.
    pub exports: Vec<js::ModuleItem>,
}

impl<'a> Runtime<'a> {
    pub fn new(source: &'a Source<'a>, path: &'a str) -> Self {
        Self {
            source,
            path,
            names: OnceCell::new(),
            counters: FxHashMap::default(),
            imports: Vec::new(),
            exports: Vec::new(),
        }
    }

    fn names(&self) -> &Names<'a> {
        self.names.get_or_init(|| Names::of(self.source))
    }

    /// A name that the file does not have yet. No stem ends in a digit, so two stems never give the same name.
    pub fn fresh(&mut self, stem: &str) -> String {
        loop {
            let count = self.counters.entry(stem.to_owned()).or_default();
            *count += 1;
            let name = if *count == 1 { stem.to_owned() } else { format!("{stem}{count}") };
            let names = self.names();
            if !names.declared.contains(&*name) && !names.mentioned.contains(&*name) {
                return name;
            }
        }
    }

    pub fn is_shadowed(&self, global: &str) -> bool {
        self.names().declared.contains(global)
    }

    /// A built-in, even where the file gives its name to something else.
    pub fn global(&self, name: &str) -> js::Expr {
        if self.is_shadowed(name) { build::member(build::variable("globalThis"), name) } else { build::variable(name) }
    }

    pub(super) fn import(&mut self, dependency: Dependency) -> js::Expr {
        if let Some((_, local)) = self.imports.iter().find(|(it, _)| *it == dependency) {
            return build::variable(local);
        }
        let local = self.fresh(dependency.local);
        self.imports.push((dependency, local.clone()));
        build::variable(&local)
    }

    pub fn is_used(&self) -> bool {
        !self.imports.is_empty()
    }

    pub fn has_module_syntax(&self) -> bool {
        let mut stmts = self.source.program.body.iter();
        stmts.any(|it| {
            matches!(it.kind, StmtKind::Import(_) | StmtKind::Export(_)) && !is_type_statement(self.source, it)
        })
    }

    /// Whether the file is written as CommonJS or a plain script. A file that could be either is an ES module.
    pub fn is_script(&self) -> bool {
        !self.has_module_syntax()
            && !self.path.ends_with(".mjs")
            && (self.path.ends_with(".cjs") || self.names().belong_to_script())
    }

    pub fn take_imports(&mut self, use_require: bool) -> Vec<js::ModuleItem> {
        let load = if use_require { require } else { import };
        mem::take(&mut self.imports)
            .into_iter()
            .map(|(dependency, local)| load(dependency, build::name(&local)))
            .collect()
    }
}

fn require(dependency: Dependency, local: js::Ident) -> js::ModuleItem {
    let module = build::call(build::variable("require"), [build::string(dependency.module)]);
    let value = dependency.export.into_iter().fold(module, build::member);
    js::Stmt::from(build::declare(VarKind::Const, local, value)).into()
}

fn import(dependency: Dependency, local: js::Ident) -> js::ModuleItem {
    let specifier = match dependency.export {
        Some(name) => {
            let imported = Some(build::name(name).into());
            js::ImportNamedSpecifier { span: DUMMY_SP, local, imported, is_type_only: false }.into()
        }
        None => js::ImportDefaultSpecifier { span: DUMMY_SP, local }.into(),
    };
    js::ImportDecl {
        span: DUMMY_SP,
        specifiers: vec![specifier],
        src: Box::new(dependency.module.into()),
        type_only: false,
        with: None,
        phase: js::ImportPhase::Evaluation,
    }
    .into()
}
