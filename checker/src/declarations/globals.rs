//! Global names and declared modules: the project's libraries first, then the built-in ones.

use rustc_hash::FxHashMap;
use weir_syntax::FileId;
use weir_syntax::ast::*;

use super::builtins::{self, Kind};
use super::*;
use crate::types::{Ty, TypeId};

#[derive(Default)]
pub(super) struct Globals<'a> {
    /// The library that declares each name. Filled at the first global that is asked for.
    libraries: Option<FxHashMap<(&'a str, Kind), FileId>>,
    found: FxHashMap<(&'a str, Space), Option<(UnitId, SymbolId)>>,
}

impl<'a> Typer<'a> {
    fn declaring_file(&mut self, name: &'a str, kind: Kind) -> Option<FileId> {
        let host = self.host;
        let libraries = self.declarations.globals.libraries.get_or_insert_with(|| {
            let mut names = FxHashMap::default();
            for &file in host.libraries().iter().rev() {
                let module = host.module(file);
                let bindings = module.bindings();
                for symbol in bindings.top_level.iter().map(|&symbol| bindings.symbol(symbol)) {
                    let spaces =
                        [Space::Value, Space::Type].into_iter().filter(|&space| symbol.declaration.is_in(space));
                    names.extend(spaces.map(|space| ((symbol.name, Kind::Name(space)), file)));
                }
                names
                    .extend(declared_modules(module.parsed().program()).map(|it| ((it.name.text, Kind::Module), file)));
            }
            names
        });
        libraries.get(&(name, kind)).copied().or_else(|| builtins::find(name, kind))
    }

    pub fn global(&mut self, name: &'a str, space: Space) -> Option<(UnitId, SymbolId)> {
        if let Some(&known) = self.declarations.globals.found.get(&(name, space)) {
            return known;
        }
        let found = self.declaring_file(name, Kind::Name(space)).and_then(|file| {
            let unit = self.signature_unit(file);
            let bindings = self.unit(unit).bindings;
            let is_it = |symbol: &crate::binder::Symbol| symbol.name == name && symbol.declaration.is_in(space);
            bindings.top_level.iter().find(|&&symbol| is_it(bindings.symbol(symbol))).map(|&symbol| (unit, symbol))
        });
        self.declarations.globals.found.insert((name, space), found);
        found
    }

    /// The `declare module` of this name.
    pub(super) fn declared_module(&mut self, name: &'a str) -> Option<NamespaceId> {
        let file = self.declaring_file(name, Kind::Module)?;
        let unit = self.signature_unit(file);
        let module = declared_modules(self.unit(unit).program).filter(|module| module.name.text == name).last()?;
        Some(self.declared_module_namespace(unit, module))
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
