//! What a module or a namespace offers, read from its statements alone.

use rustc_hash::FxHashMap;
use weir_syntax::Span;
use weir_syntax::ast::*;

use crate::binder::{Bindings, Space, SymbolId, named_declaration};

/// The syntax behind an exported name.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Exported<'a> {
    Symbol(SymbolId),
    Global(&'a str),
    Expr(&'a Expr<'a>),
    Function(&'a Function<'a>),
    Class(&'a Class<'a>),
    Annotation(&'a Type<'a>),
    From(&'a str, &'a str),
    NamespaceOf(&'a str),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ModuleKind {
    Es,
    CommonJs,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Container {
    #[default]
    File,
    DeclaredModule,
    Namespace,
    /// `globalThis`, whose members are the global names.
    Globals,
}

#[derive(Default)]
pub(crate) struct Exports<'a> {
    pub container: Container,
    pub named: FxHashMap<(&'a str, Space), Exported<'a>>,
    /// The names of the values, in source order.
    pub values: Vec<&'a str>,
    /// Each `export *`, and whether it is of types only.
    pub stars: Vec<(&'a str, bool)>,
    /// The value given to `module.exports`, and the properties added to it.
    pub commonjs: Option<Exported<'a>>,
    pub commonjs_properties: Vec<(&'a str, &'a Expr<'a>)>,
    /// How the first statement that exports a value does so, and where it stands.
    pub kind: Option<(ModuleKind, Span)>,
    /// The statements that export a value in the other way.
    pub conflicts: Vec<Span>,
}

impl<'a> Exports<'a> {
    fn add(&mut self, name: &'a str, space: Space, export: Exported<'a>) {
        if self.named.insert((name, space), export).is_none() && space == Space::Value {
            self.values.push(name);
        }
    }

    fn add_symbol(&mut self, name: &'a str, symbol: Option<SymbolId>, bindings: &Bindings<'a>) {
        let Some(symbol) = symbol else { return };
        for space in [Space::Value, Space::Type] {
            if bindings.symbol(symbol).declaration.is_in(space) {
                self.add(name, space, Exported::Symbol(symbol));
            }
        }
    }

    fn add_declaration(&mut self, stmt: &'a Stmt<'a>, bindings: &Bindings<'a>) {
        let mut add = |name: &'a Ident<'a>| self.add_symbol(name.text, bindings.symbol_at(name.id), bindings);
        match stmt.kind {
            StmtKind::Var(decl) | StmtKind::DeclareVar(decl) => {
                decl.declarators.iter().for_each(|declarator| declarator.pattern.for_each_ident(&mut add));
            }
            _ => named_declaration(stmt).into_iter().for_each(|(name, _)| add(name)),
        }
    }

    /// Whether the statement exports a value.
    fn add_export(&mut self, export: &'a Export<'a>, bindings: &Bindings<'a>) -> bool {
        let values = self.values.len();
        match &export.kind {
            ExportKind::Declaration(stmt) => self.add_declaration(stmt, bindings),
            ExportKind::Default(_, ExportDefault::Declaration(stmt)) => match (named_declaration(stmt), stmt.kind) {
                (Some((name, _)), _) => self.add_symbol("default", bindings.symbol_at(name.id), bindings),
                (None, StmtKind::Function(function)) => self.add("default", Space::Value, Exported::Function(function)),
                (None, StmtKind::Class(class)) => self.add("default", Space::Value, Exported::Class(class)),
                (None, _) => {}
            },
            ExportKind::Default(_, ExportDefault::Expr(value)) => {
                self.add("default", Space::Value, Exported::Expr(value))
            }
            ExportKind::Default(_, ExportDefault::Type(ty)) => {
                self.add("default", Space::Value, Exported::Annotation(ty))
            }
            ExportKind::Named { specifiers, from, .. } => {
                specifiers.iter().for_each(|specifier| self.add_specifier(specifier, *from, bindings));
            }
            ExportKind::All { is_type, name: None, from } => {
                self.stars.push((from.source.value, *is_type));
                return !is_type;
            }
            ExportKind::All { is_type, name: Some(name), from } => {
                self.add(
                    name.text,
                    if *is_type { Space::Type } else { Space::Value },
                    Exported::NamespaceOf(from.source.value),
                );
            }
        }
        self.values.len() > values
    }

    fn add_specifier(
        &mut self,
        specifier: &ExportSpecifier<'a>,
        from: Option<ExportSource<'a>>,
        bindings: &Bindings<'a>,
    ) {
        let ExportSpecifier { is_type, local, exported } = *specifier;
        let space = if is_type { Space::Type } else { Space::Value };
        match (from, bindings.symbol_at(local.id)) {
            (Some(from), _) => self.add(exported.text, space, Exported::From(from.source.value, local.text)),
            (None, None) => self.add(exported.text, space, Exported::Global(local.text)),
            (None, Some(symbol)) if is_type => self.add(exported.text, space, Exported::Symbol(symbol)),
            (None, symbol) => {
                self.add_symbol(exported.text, symbol, bindings);
                self.add_symbol(exported.text, bindings.exported_types.get(&local.id).copied(), bindings);
            }
        }
    }

    /// Whether the expression exports a value.
    fn add_assignment(&mut self, expr: &'a Expr<'a>, bindings: &Bindings<'a>) -> bool {
        let ExprKind::Assign(AssignOp::Assign, Pattern { kind: PatternKind::Expr(target), .. }, value) = expr.kind
        else {
            return false;
        };
        let is_module_exports = |expr| bindings.global_member(expr, "module") == Some("exports");
        match target.kind {
            _ if is_module_exports(target) => {
                self.commonjs = Some(Exported::Expr(value));
                self.commonjs_properties.clear();
            }
            // Once `module.exports` is replaced, `exports` is another object.
            ExprKind::Member(Member { object, property: MemberProperty::Name(name), .. })
                if is_module_exports(object) || (self.commonjs.is_none() && bindings.is_global(object, "exports")) =>
            {
                self.commonjs_properties.push((name.text, value));
            }
            _ => return false,
        }
        true
    }

    fn add_statement(&mut self, stmt: &'a Stmt<'a>, bindings: &Bindings<'a>) {
        let kind = match stmt.kind {
            StmtKind::Export(export) if self.add_export(export, bindings) => ModuleKind::Es,
            StmtKind::Expr(expr) if self.add_assignment(expr, bindings) => ModuleKind::CommonJs,
            StmtKind::DeclareModuleExports(ty) => {
                self.commonjs = Some(Exported::Annotation(ty));
                ModuleKind::CommonJs
            }
            _ => return,
        };
        if self.kind.get_or_insert((kind, stmt.span)).0 != kind {
            self.conflicts.push(stmt.span);
        }
    }

    /// Whether `require` gives the named exports, rather than an object of the module's choosing.
    pub fn is_es(&self) -> bool {
        matches!(self.container, Container::Namespace | Container::Globals)
            || (matches!(self.kind, Some((ModuleKind::Es, _))) && self.commonjs.is_none())
    }

    pub fn collect(
        stmts: impl Iterator<Item = &'a Stmt<'a>> + Clone,
        container: Container,
        bindings: &Bindings<'a>,
    ) -> Self {
        let mut exports = Self { container, ..Self::default() };
        stmts.clone().for_each(|stmt| exports.add_statement(stmt, bindings));
        if container == Container::File {
            return exports;
        }
        // A declaration block exports its types, and its values too unless it says which.
        let mut declared = Self::default();
        stmts.for_each(|stmt| declared.add_declaration(stmt, bindings));
        if container == Container::Namespace || exports.kind.is_none() {
            declared
                .values
                .iter()
                .for_each(|&name| exports.add(name, Space::Value, declared.named[&(name, Space::Value)]));
        }
        for (key, export) in declared.named.into_iter().filter(|((_, space), _)| *space == Space::Type) {
            exports.named.entry(key).or_insert(export);
        }

        exports
    }
}
