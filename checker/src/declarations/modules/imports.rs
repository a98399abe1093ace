//! Following `import` and `require` to other files.

use weir_syntax::ast::Imported as ImportedName;

use super::*;
use crate::Resolution;
use crate::binder::PatternSource;
use crate::declarations::builtins;
use crate::types::{Access, ShapeBuilder, ShapeKind};

/// Where a specifier leads.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Imported {
    Module(NamespaceId),
    /// Something that is not code, and imports as a value of this type.
    Resource(TypeId),
    Untyped,
    Missing,
}

impl<'a> Typer<'a> {
    pub(super) fn resolution(&mut self, specifier: &str) -> Resolution {
        let file = self.unit(self.unit).file;
        // A library can import only declared modules.
        if builtins::module(file).is_some() || self.is_library(file) {
            return Resolution::Missing { name: specifier.to_owned(), notes: Vec::new() };
        }
        self.host.resolve(file, specifier)
    }

    pub(super) fn imported(&mut self, specifier: &'a str) -> Imported {
        let key = (self.unit(self.unit).file, specifier);
        if let Some(&known) = self.declarations.modules.imported.get(&key) {
            return known;
        }
        let imported = match self.resolution(specifier) {
            Resolution::Typed(file) | Resolution::Json(file) => {
                let unit = self.signature_unit(file);
                Imported::Module(self.file_namespace(unit))
            }
            Resolution::Asset => Imported::Resource(TypeId::STRING),
            Resolution::StyleSheet => {
                let classes =
                    ShapeBuilder::dictionary(ShapeKind::Inexact, TypeId::STRING, Access::mutable(TypeId::ANY));
                Imported::Resource(self.types.object(&classes))
            }
            Resolution::Untyped => self.declared_module(specifier).map_or(Imported::Untyped, Imported::Module),
            Resolution::Missing { name, .. } => {
                let mapped = self.types.arena.alloc_str(&name);
                self.declared_module(mapped)
                    .or_else(|| self.declared_module(specifier))
                    .map_or(Imported::Missing, Imported::Module)
            }
        };
        self.declarations.modules.imported.insert(key, imported);
        imported
    }

    /// The module that a specifier leads to, if it has types.
    pub fn required_module(&mut self, specifier: &'a str) -> Option<NamespaceId> {
        if let Imported::Module(module) = self.imported(specifier) { Some(module) } else { None }
    }

    /// What `require` gives.
    pub(super) fn required(&mut self, imported: Imported) -> TypeId {
        match imported {
            Imported::Module(module) => {
                let whole = self.automatic_default(module).unwrap_or(Entity::Namespace(module));
                self.commonjs_exports(module).unwrap_or_else(|| self.entity_type(whole))
            }
            Imported::Resource(ty) => ty,
            Imported::Untyped => TypeId::UNTYPED,
            Imported::Missing => TypeId::ERROR,
        }
    }

    /// The default export of an ES module, where an option makes `require` give that.
    fn automatic_default(&mut self, module: NamespaceId) -> Option<Entity<'a>> {
        let applies = self.options.automatic_require_default && self.exports(module).1.is_es();
        applies.then(|| self.export(module, "default", Space::Value))?
    }

    /// The module that a default import or a `require` stands for, whose types it gives access to.
    pub fn module_behind(&mut self, symbol: SymbolId) -> Option<NamespaceId> {
        let bindings = self.bindings();
        let (source, is_required) = match bindings.symbol(symbol).declaration {
            Declaration::Import(import, ImportSpecifier { imported: ImportedName::Default, .. }) => {
                (import.source, false)
            }
            Declaration::Variable(_, pattern) => match bindings.pattern(pattern).source {
                PatternSource::Value(Expr { kind: ExprKind::Call(call), .. }) => (self.required_source(call)?, true),
                _ => return None,
            },
            _ => return None,
        };
        let Imported::Module(module) = self.imported(source.value) else { return None };
        (!is_required || self.automatic_default(module).is_none()).then_some(module)
    }

    pub fn require(&mut self, source: StringLit<'a>) -> TypeId {
        let imported = self.checked_import(source, Space::Value);
        self.required(imported)
    }

    /// What `import * as` and `import()` give.
    pub fn import_namespace(&mut self, source: StringLit<'a>) -> TypeId {
        match self.checked_import(source, Space::Value) {
            Imported::Module(module) => self.types.intern(Ty::Namespace(module)),
            other => self.required(other),
        }
    }

    /// What a symbol of the syntax at hand stands for: itself, unless it is an import.
    pub fn target(&mut self, symbol: SymbolId, space: Space) -> Entity<'a> {
        let Declaration::Import(import, specifier) = self.bindings().symbol(symbol).declaration else {
            let (unit, symbol) = self.prevailing(symbol, space);
            return Entity::Symbol(unit, symbol);
        };
        let key = (self.unit, symbol, space);
        if let Some(&known) = self.declarations.modules.targets.get(&key) {
            return known;
        }
        self.declarations.modules.targets.insert(key, Entity::Value(TypeId::ERROR));
        let wanted = if specifier.kind == ImportKind::Typeof { Space::Value } else { space };
        let mut entity = self.imported_entity(import, specifier, wanted).unwrap_or(Entity::Value(TypeId::ERROR));
        match specifier.kind {
            ImportKind::Typeof => entity = Entity::TypeOf(self.entity_type(entity)),
            // The import has an error of its own, so its uses need none.
            ImportKind::Type if !self.can_import_as_type(entity, imported_name(specifier)) => {
                entity = Entity::Value(TypeId::ERROR)
            }
            _ => {}
        }
        self.declarations.modules.targets.insert(key, entity);
        entity
    }

    /// A default export that is an object passes too, since its properties may be classes.
    pub(super) fn can_import_as_type(&mut self, entity: Entity<'a>, name: Option<&str>) -> bool {
        self.can_be_type(entity)
            || name == Some("default") && {
                let value = self.entity_type(entity);
                matches!(self.head(value), Ty::Object { .. } | Ty::Namespace(_))
            }
    }

    fn imported_entity(
        &mut self,
        import: &Import<'a>,
        specifier: &ImportSpecifier<'a>,
        space: Space,
    ) -> Option<Entity<'a>> {
        match (self.imported(import.source.value), specifier.imported) {
            (Imported::Module(module), ImportedName::Namespace) => Some(Entity::Namespace(module)),
            (Imported::Module(module), ImportedName::Default) => self.export(module, "default", space),
            (Imported::Module(module), ImportedName::Named(name)) => self.export(module, name.text, space),
            (Imported::Resource(_), ImportedName::Named(_)) => Some(Entity::Value(TypeId::UNTYPED)),
            (other, _) => Some(Entity::Value(self.required(other))),
        }
    }
}

/// The other module's name for what is imported; `None` for the whole module.
pub(super) fn imported_name<'a>(specifier: &ImportSpecifier<'a>) -> Option<&'a str> {
    match specifier.imported {
        ImportedName::Named(name) => Some(name.text),
        ImportedName::Default => Some("default"),
        ImportedName::Namespace => None,
    }
}
