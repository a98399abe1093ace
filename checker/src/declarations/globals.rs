//! Global names and declared modules: the project's libraries first, then the built-in ones.
//!
//! Where libraries repeat a name, interfaces, namespaces and overloads merge. Otherwise one declaration prevails.

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;
use weir_syntax::FileId;
use weir_syntax::ast::*;

use super::builtins::{self, Kind};
use super::*;
use crate::binder::{Declaration, Redeclaration};
use crate::errors;
use crate::types::{Ty, TypeId};

#[derive(Default)]
pub(super) struct Globals<'a> {
    /// Filled at the first global that is asked for.
    libraries: Option<Libraries<'a>>,
    found: FxHashMap<(&'a str, Space), Option<(UnitId, SymbolId)>>,
}

/// The top-level symbols of one name, strongest first.
type Candidates = SmallVec<[(FileId, SymbolId); 1]>;

#[derive(Default)]
struct Libraries<'a> {
    files: FxHashSet<FileId>,
    names: FxHashMap<(&'a str, Space), Candidates>,
    modules: FxHashMap<&'a str, Vec<(FileId, &'a DeclareModule<'a>)>>,
}

impl<'a> Libraries<'a> {
    fn index(host: &'a dyn crate::Host) -> Self {
        let mut libraries = Self { files: host.libraries().iter().copied().collect(), ..Self::default() };
        for &file in host.libraries() {
            let module = host.module(file);
            for &id in &module.bindings().top_level {
                let symbol = module.bindings().symbol(id);
                for space in [Space::Value, Space::Type].into_iter().filter(|&space| symbol.declaration.is_in(space)) {
                    libraries.names.entry((symbol.name, space)).or_default().push((file, id));
                }
            }
            for declared in declared_modules(module.parsed().program()) {
                libraries.modules.entry(declared.name.text).or_default().push((file, declared));
            }
        }
        libraries
    }
}

/// Whether `part` adds to the declaration `whole`, rather than competing with it.
fn merges_into(part: Declaration, whole: Declaration) -> bool {
    use Declaration::*;
    matches!(
        (part, whole),
        (Interface(_), Interface(_) | DeclaredClass(_))
            | (Namespace(_), Namespace(_))
            | (DeclaredFunction(_), DeclaredFunction(_))
    )
}

impl<'a> Typer<'a> {
    fn libraries(&mut self) -> &Libraries<'a> {
        self.declarations.globals.libraries.get_or_insert_with(|| Libraries::index(self.host))
    }

    pub fn is_library(&mut self, file: FileId) -> bool {
        self.libraries().files.contains(&file)
    }

    fn global_declaration(&self, (file, symbol): (FileId, SymbolId)) -> Declaration<'a> {
        self.module(file).bindings().symbol(symbol).declaration
    }

    fn global_candidates(&mut self, name: &'a str, space: Space) -> Candidates {
        let mut candidates = self.libraries().names.get(&(name, space)).cloned().unwrap_or_default();
        let is_interface = |it| matches!(self.global_declaration(it), Declaration::Interface(_));
        // A project can add to the language's own classes. Anything else that is built in, it replaces.
        let is_open = |&file: &FileId| {
            candidates.is_empty()
                || (builtins::builtin_source(file).is_some_and(|(path, _)| path.starts_with("es/"))
                    && candidates.iter().all(|&it| is_interface(it)))
        };
        if let Some(file) = builtins::find(name, Kind::Name(space)).filter(is_open) {
            let bindings = self.module(file).bindings();
            let is_it = |symbol: &crate::binder::Symbol| symbol.name == name && symbol.declaration.is_in(space);
            candidates.extend(bindings.top_level.iter().find(|&&it| is_it(bindings.symbol(it))).map(|&it| (file, it)));
        }
        let is_class = |it| matches!(self.global_declaration(it), Declaration::DeclaredClass(_));
        if let Some(class) = candidates.iter().position(|&it| !is_interface(it)).filter(|&at| is_class(candidates[at]))
        {
            candidates[..=class].rotate_right(1);
        }
        candidates
    }

    pub fn global(&mut self, name: &'a str, space: Space) -> Option<(UnitId, SymbolId)> {
        if let Some(&known) = self.declarations.globals.found.get(&(name, space)) {
            return known;
        }
        let found =
            self.global_candidates(name, space).first().map(|&(file, symbol)| (self.signature_unit(file), symbol));
        self.declarations.globals.found.insert((name, space), found);
        found
    }

    /// What a global name leads to. A type may also be found as a value, for the caller to judge.
    pub fn global_entity(&mut self, name: &'a str, space: Space) -> Option<Entity<'a>> {
        if name == "undefined" {
            return Some(Entity::Value(TypeId::VOID));
        }
        match self.global(name, space).or_else(|| self.global(name, Space::Value)) {
            Some((unit, symbol)) => Some(self.in_unit(unit, |typer| typer.target(symbol, space))),
            None => (name == "globalThis").then(|| self.global_this()),
        }
    }

    fn is_global_symbol(&mut self, symbol: SymbolId) -> bool {
        self.bindings().top_level.last().is_some_and(|&last| symbol <= last)
            && self.is_library(self.unit(self.unit).file)
    }

    /// The symbol that stands for one of the syntax at hand: itself, unless another library replaces it.
    pub(super) fn prevailing(&mut self, symbol: SymbolId, space: Space) -> (UnitId, SymbolId) {
        let global = self.is_global_symbol(symbol).then(|| self.global(self.bindings().symbol(symbol).name, space));
        let is_elsewhere = |&(unit, _): &(UnitId, _)| self.unit(unit).file != self.unit(self.unit).file;
        global.flatten().filter(is_elsewhere).unwrap_or((self.unit, symbol))
    }

    /// What other libraries add to a symbol of the syntax at hand.
    pub fn merged_globals(&mut self, id: SymbolId) -> Vec<(UnitId, SymbolId)> {
        let (file, symbol) = (self.unit(self.unit).file, self.bindings().symbol(id));
        if !self.is_global_symbol(id) && builtins::builtin_source(file).is_none() {
            return Vec::new();
        }
        let space = if symbol.declaration.is_in(Space::Type) { Space::Type } else { Space::Value };
        let mut parts = self.global_candidates(symbol.name, space);
        if parts.first() != Some(&(file, id)) {
            return Vec::new();
        }
        parts.retain(|part| part.0 != file && merges_into(self.global_declaration(*part), symbol.declaration));
        parts.into_iter().map(|(file, part)| (self.signature_unit(file), part)).collect()
    }

    /// The interfaces that other libraries add to a class or an interface, which it has as supertypes.
    pub fn merged_interfaces(&mut self, class: DeclId, name: &Ident<'a>) -> Vec<TypeId> {
        let parts = self.bindings().symbol_at(name.id).map(|symbol| self.merged_globals(symbol)).unwrap_or_default();
        let applied = |(unit, symbol)| {
            let part = self.in_unit(unit, |typer| typer.type_decl(symbol))?;
            let params = self.decl_params(class);
            let args = self.param_types(params);
            Some(self.apply_decl(part, args))
        };
        parts.into_iter().filter_map(applied).collect()
    }

    /// The `declare module` of this name.
    pub fn declared_module(&mut self, name: &'a str) -> Option<NamespaceId> {
        let own = self.libraries().modules.get(name).map(|modules| modules[0]);
        let (file, module) = own.or_else(|| {
            let file = builtins::find(name, Kind::Module)?;
            Some((file, declared_modules(self.module(file).parsed().program()).next()?))
        })?;
        let unit = self.signature_unit(file);
        Some(self.declared_module_namespace(unit, module))
    }

    /// The names that the file at hand declares twice. At the top of a library, that is an override instead.
    pub fn redeclarations(&mut self) -> Vec<Redeclaration> {
        self.bindings().redeclarations.iter().copied().filter(|it| !self.is_global_symbol(it.existing)).collect()
    }

    /// Reports each declaration of the library at hand that replaces another of the project's.
    pub(super) fn check_overrides(&mut self) {
        let (file, bindings) = (self.unit(self.unit).file, self.bindings());
        if !self.is_library(file) {
            return;
        }
        let mut overrides = Vec::new();
        for &id in &bindings.top_level {
            let symbol = bindings.symbol(id);
            for space in [Space::Value, Space::Type] {
                let rivals = self.libraries().names.get(&(symbol.name, space)).cloned().unwrap_or_default();
                let rival = rivals.into_iter().skip_while(|&it| it != (file, id)).nth(1).filter(|&rival| {
                    let other = self.global_declaration(rival);
                    !merges_into(other, symbol.declaration) && !merges_into(symbol.declaration, other)
                });
                let locate = |(file, id)| Location { file, span: self.module(file).bindings().symbol(id).span };
                overrides.extend(rival.map(|rival| (symbol.name, symbol.span, locate(rival))));
            }
        }
        for module in declared_modules(self.unit(self.unit).program) {
            let rivals = self.libraries().modules[module.name.text].iter();
            let rival = rivals.skip_while(|it| !std::ptr::eq(it.1, module)).nth(1);
            overrides.extend(
                rival.map(|&(file, it)| (module.name.text, module.name.span, Location { file, span: it.name.span })),
            );
        }
        for (name, span, replaced) in overrides {
            self.report(span, errors::libdef_override(name).with_label(replaced, errors::replaced_here()));
        }
    }

    /// A library's type applied to `args`, with defaults for the rest.
    pub fn builtin_type(&mut self, name: &'static str, args: &[TypeId]) -> TypeId {
        let Some((unit, symbol)) = self.global(name, Space::Type) else { return TypeId::GAVE_UP };
        match self.in_unit(unit, |typer| typer.type_decl(symbol)) {
            Some(decl) => self.apply_decl(decl, args),
            None => TypeId::GAVE_UP,
        }
    }

    /// A library's class or interface.
    pub fn builtin_class(&mut self, name: &'static str) -> Option<DeclId> {
        let (unit, symbol) = self.global(name, Space::Type)?;
        self.in_unit(unit, |typer| typer.type_decl(symbol))
    }

    /// The type arguments with which `ty` is an instance of a library's class.
    pub fn as_builtin(&mut self, ty: TypeId, name: &'static str) -> Option<&'a [TypeId]> {
        let (Ty::Instance(decl, args), Some(ancestor)) = (self.head(ty), self.builtin_class(name)) else { return None };
        self.ancestor_args(decl, args, ancestor)
    }
}

fn declared_modules<'a>(program: &'a Program<'a>) -> impl Iterator<Item = &'a DeclareModule<'a>> {
    program.body.iter().filter_map(|stmt| match stmt.kind {
        StmtKind::DeclareModule(module) => Some(module),
        _ => None,
    })
}
