//! Modules and namespaces: what each exports, and where each import leads.
//!
//! Invariant: no export is typed until it is asked for, so importing one name never reads the rest of a file.

mod checks;
mod commonjs;
mod exports;
mod imports;
mod lookup;

use std::rc::Rc;

pub(crate) use exports::{Container, Exported, Exports};
use rustc_hash::FxHashMap;
use weir_syntax::FileId;
use weir_syntax::ast::*;

use crate::Typer;
use crate::binder::{Bindings, Declaration, Space, SymbolId};
use crate::typer::UnitId;
use crate::types::{Ty, TypeId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct NamespaceId(u32);

/// What a name leads to, once imports and re-exports have been followed.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Entity<'a> {
    Symbol(UnitId, SymbolId),
    Expr(UnitId, &'a Expr<'a>),
    /// A value that has no declaration of its own.
    Value(TypeId),
    /// What `import typeof` makes a type of: a value of this type.
    TypeOf(TypeId),
    Namespace(NamespaceId),
}

struct Namespace<'a> {
    unit: UnitId,
    exports: Rc<Exports<'a>>,
    commonjs: Option<TypeId>,
    /// The namespaces of the same name in other libraries.
    merged: &'a [NamespaceId],
}

#[derive(Default)]
pub(super) struct Modules<'a> {
    namespaces: Vec<Namespace<'a>>,
    /// By unit and the offset of the body; `None` for the file itself.
    ids: FxHashMap<(UnitId, Option<u32>), NamespaceId>,
    global_this: Option<NamespaceId>,
    /// The lookups in progress, since `export *` and re-exports can form cycles.
    searching: rustc_hash::FxHashSet<(NamespaceId, &'a str, Space)>,
    cycles_met: usize,
    found_through_stars: FxHashMap<(NamespaceId, &'a str, Space), Entity<'a>>,
    /// Each import's target, by importing file and specifier.
    imported: FxHashMap<(FileId, &'a str), imports::Imported>,
    /// The symbol behind each name that has been followed through its imports.
    targets: FxHashMap<(UnitId, SymbolId, Space), Entity<'a>>,
}

impl<'a> Modules<'a> {
    fn add(&mut self, unit: UnitId, exports: Exports<'a>) -> NamespaceId {
        self.namespaces.push(Namespace { unit, exports: Rc::new(exports), commonjs: None, merged: &[] });
        NamespaceId(self.namespaces.len() as u32 - 1)
    }

    fn get_mut(&mut self, namespace: NamespaceId) -> &mut Namespace<'a> {
        &mut self.namespaces[namespace.0 as usize]
    }
}

impl<'a> Typer<'a> {
    fn namespace(
        &mut self,
        unit: UnitId,
        offset: Option<u32>,
        collect: impl FnOnce(&'a Bindings<'a>) -> Exports<'a>,
    ) -> NamespaceId {
        let bindings = self.unit(unit).bindings;
        let modules = &mut self.declarations.modules;
        if let Some(&known) = modules.ids.get(&(unit, offset)) {
            return known;
        }
        let namespace = modules.add(unit, collect(bindings));
        modules.ids.insert((unit, offset), namespace);
        namespace
    }

    pub fn file_namespace(&mut self, unit: UnitId) -> NamespaceId {
        let body = self.unit(unit).program.body;
        self.namespace(unit, None, |bindings| Exports::collect(body.iter(), Container::File, bindings))
    }

    pub fn declared_module_namespace(&mut self, unit: UnitId, module: &'a DeclareModule<'a>) -> NamespaceId {
        self.namespace(unit, Some(module.body.span.start), |bindings| {
            Exports::collect(module.body.body.iter(), Container::DeclaredModule, bindings)
        })
    }

    /// The `declare namespace` blocks of a symbol of the syntax at hand, as one.
    pub fn symbol_namespace(&mut self, symbol: SymbolId) -> Option<NamespaceId> {
        let own = self.namespace_blocks(symbol)?;
        let merged = self.merged_globals(symbol).into_iter();
        let merged: Vec<_> =
            merged.filter_map(|(unit, other)| self.in_unit(unit, |typer| typer.namespace_blocks(other))).collect();
        self.declarations.modules.get_mut(own).merged = self.types.arena.alloc_slice_copy(&merged);
        Some(own)
    }

    fn namespace_blocks(&mut self, symbol: SymbolId) -> Option<NamespaceId> {
        let blocks: Vec<_> = (self.bindings().symbol(symbol).declarations())
            .filter_map(|declaration| if let Declaration::Namespace(block) = declaration { Some(block) } else { None })
            .collect();
        let offset = blocks.first()?.span.start;
        let stmts = blocks.iter().flat_map(|block| block.body);
        Some(
            self.namespace(self.unit, Some(offset), |bindings| Exports::collect(stmts, Container::Namespace, bindings)),
        )
    }

    pub fn global_this(&mut self) -> Entity<'a> {
        if !self.options.typed_global_this {
            return Entity::Value(TypeId::ANY);
        }
        let modules = &mut self.declarations.modules;
        let exports = || Exports { container: Container::Globals, ..Exports::default() };
        let namespace = modules.global_this.unwrap_or_else(|| modules.add(self.unit, exports()));
        modules.global_this = Some(namespace);
        Entity::Namespace(namespace)
    }

    pub fn exports(&self, namespace: NamespaceId) -> (UnitId, Rc<Exports<'a>>) {
        let Namespace { unit, exports, .. } = &self.declarations.modules.namespaces[namespace.0 as usize];
        (*unit, Rc::clone(exports))
    }

    /// The type of an entity as a value.
    pub fn entity_type(&mut self, entity: Entity<'a>) -> TypeId {
        match entity {
            Entity::Symbol(unit, symbol) => self.in_unit(unit, |typer| typer.symbol_type(symbol)),
            Entity::Expr(unit, value) => {
                let ty = self.in_unit(unit, |typer| typer.widened_type(value));
                self.types.stored(ty)
            }
            Entity::Value(ty) | Entity::TypeOf(ty) => ty,
            Entity::Namespace(namespace) => self.types.intern(Ty::Namespace(namespace)),
        }
    }
}
