//! Following `import` and `require` to other files, and checking that what they name exists.

use weir_syntax::ast::Imported as ImportedName;

use super::*;
use crate::binder::Declaration;
use crate::types::{Access, Indexer, ShapeBuilder, ShapeKind, Ty, TypeId};
use crate::{Resolution, errors};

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
    fn resolution(&self, specifier: &str) -> Resolution {
        let file = self.unit(self.unit).file;
        // A library can import only declared modules.
        if builtins::module(file).is_some() || self.host.libraries().contains(&file) {
            return Resolution::Missing { name: specifier.to_owned(), notes: Vec::new() };
        }
        self.host.resolve(file, specifier)
    }

    pub(super) fn imported(&mut self, specifier: &'a str) -> Imported {
        let key = (self.unit(self.unit).file, specifier);
        if let Some(&known) = self.declarations.modules.get(&key) {
            return known;
        }
        let imported = match self.resolution(specifier) {
            Resolution::Typed(file) | Resolution::Json(file) => {
                let unit = self.signature_unit(file);
                Imported::Module(self.file_namespace(unit))
            }
            Resolution::Asset => Imported::Resource(TypeId::STRING),
            Resolution::StyleSheet => {
                let mut classes = ShapeBuilder::new(ShapeKind::Inexact);
                classes.indexer = Some(Indexer { key: TypeId::STRING, access: Access::mutable(TypeId::UNTYPED) });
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
        self.declarations.modules.insert(key, imported);
        imported
    }

    /// What `require` gives.
    pub(super) fn required(&mut self, imported: Imported) -> TypeId {
        match imported {
            Imported::Module(module) => {
                self.commonjs_exports(module).unwrap_or_else(|| self.types.intern(Ty::Namespace(module)))
            }
            Imported::Resource(ty) => ty,
            Imported::Untyped => TypeId::UNTYPED,
            Imported::Missing => TypeId::ERROR,
        }
    }

    /// The module that a call such as `require('a')` names, for its types.
    pub fn required_module(&mut self, specifier: &'a str) -> Option<NamespaceId> {
        match self.imported(specifier) {
            Imported::Module(module) => Some(module),
            _ => None,
        }
    }

    pub fn require(&mut self, source: StringLit<'a>) -> TypeId {
        let imported = self.checked_import(source, true);
        self.required(imported)
    }

    /// What `import * as` and `import()` give.
    pub fn import_namespace(&mut self, source: StringLit<'a>) -> TypeId {
        match self.checked_import(source, true) {
            Imported::Module(module) => self.types.intern(Ty::Namespace(module)),
            other => self.required(other),
        }
    }

    /// What a symbol of the syntax at hand stands for: itself, unless it is an import.
    pub fn target(&mut self, symbol: SymbolId, space: Space) -> Entity<'a> {
        let Declaration::Import(import, specifier) = self.bindings().symbol(symbol).declaration else {
            return Entity::Symbol(self.unit, symbol);
        };
        let key = (self.unit, symbol, space);
        if let Some(&known) = self.declarations.targets.get(&key) {
            return known;
        }
        self.declarations.targets.insert(key, Entity::Value(TypeId::ERROR));
        let wanted = if specifier.kind == ImportKind::Typeof { Space::Value } else { space };
        let mut entity = self.imported_entity(import, specifier, wanted).unwrap_or(Entity::Value(TypeId::ERROR));
        if specifier.kind == ImportKind::Typeof {
            entity = Entity::TypeOf(self.entity_type(entity));
        }
        self.declarations.targets.insert(key, entity);
        entity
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

    /// Resolves a specifier, and reports what is wrong with depending on its target.
    fn checked_import(&mut self, source: StringLit<'a>, imports_values: bool) -> Imported {
        let imported = self.imported(source.value);
        match imported {
            _ if !self.is_checking() => {}
            Imported::Missing => {
                let mut message = errors::cannot_resolve_module(source.value);
                if let Resolution::Missing { notes, .. } = self.resolution(source.value) {
                    message = notes
                        .iter()
                        .fold(message, |it, note| it.with_note(errors::plain(self.types.arena.alloc_str(note))));
                }
                self.report(source.span, message);
            }
            Imported::Untyped if imports_values => _ = self.report(source.span, errors::untyped_import(source.value)),
            Imported::Module(_) if self.is_strict(self.unit(self.unit).file) => {
                if matches!(self.resolution(source.value), Resolution::Typed(file) if !self.is_strict(file)) {
                    self.report(source.span, errors::nonstrict_import(source.value));
                }
            }
            _ => {}
        }
        imported
    }

    fn is_strict(&self, file: FileId) -> bool {
        matches!(self.module(file).parsed().program().pragmas.flow, Some((FlowMode::Strict, _)))
    }

    pub fn check_import(&mut self, import: &'a Import<'a>) {
        let imported = self.checked_import(import.source, false);
        for specifier in import.specifiers {
            let (span, name) = match specifier.imported {
                ImportedName::Named(name) => (name.span, Some(name.text)),
                ImportedName::Default => (specifier.local.span, Some("default")),
                ImportedName::Namespace => (specifier.local.span, None),
            };
            match (imported, name, specifier.kind) {
                (Imported::Module(module), Some(name), kind) => {
                    self.check_imported_name(module, import.source.value, Name { text: name, span }, kind)
                }
                (Imported::Untyped, _, ImportKind::Value) => {
                    _ = self.report(span, errors::untyped_import(import.source.value))
                }
                (Imported::Untyped, ..) => _ = self.report(span, errors::untyped_type_import(import.source.value)),
                _ => {}
            }
        }
    }

    /// Checks `export {…} from` and `export * from`.
    pub fn check_reexport(&mut self, source: StringLit<'a>, specifiers: &[ExportSpecifier<'a>]) {
        let Imported::Module(module) = self.checked_import(source, specifiers.iter().any(|it| !it.is_type)) else {
            return;
        };
        for ExportSpecifier { is_type, local, .. } in specifiers {
            if *is_type || self.export(module, local.text, Space::Type).is_none() {
                let kind = if *is_type { ImportKind::Type } else { ImportKind::Value };
                self.check_imported_name(module, source.value, Name { text: local.text, span: local.span }, kind);
            }
        }
    }

    fn check_imported_name(&mut self, module: NamespaceId, source: &'a str, name: Name<'a>, kind: ImportKind) {
        let space = if kind == ImportKind::Type { Space::Type } else { Space::Value };
        let message = match self.export(module, name.text, space) {
            Some(entity) if space == Space::Type && !self.can_be_type(entity) => {
                errors::import_value_as_type(name.text)
            }
            Some(_) => return,
            None if self.export(module, name.text, Space::Type).is_some() => errors::import_type_as_value(name.text),
            None if name.text == "default" => errors::missing_default_export(source),
            None => errors::missing_export(name.text, source)
                .with_help(errors::suggestion(name.text, self.export_names(module))),
        };
        self.report(name.span, message);
    }
}
