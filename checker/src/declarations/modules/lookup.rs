//! Finding an export by name, through re-exports, `export *` and merged namespaces.

use super::imports::Imported;
use super::*;
use crate::binder::VariableKind;
use crate::types::{Access, Atom, Property, ShapeBuilder, ShapeKind};

impl<'a> Typer<'a> {
    /// The export of this name. A type may also be found as a value, such as a class, for the caller to judge.
    pub fn export(&mut self, namespace: NamespaceId, name: &'a str, space: Space) -> Option<Entity<'a>> {
        let (search, modules) = ((namespace, name, space), &mut self.declarations.modules);
        if let Some(&found) = modules.found_through_stars.get(&search) {
            return Some(found);
        }
        if !modules.searching.insert(search) {
            modules.cycles_met += 1;
            return None;
        }
        let (cycles_before, (unit, exports)) = (modules.cycles_met, self.exports(namespace));

        let found = self.in_unit(unit, |typer| typer.find_export(namespace, &exports, name, space));
        let merged = self.declarations.modules.get_mut(namespace).merged;
        let found = found.or_else(|| merged.iter().find_map(|&other| self.export(other, name, space)));
        let modules = &mut self.declarations.modules;
        modules.searching.remove(&search);
        // What is found in a cycle depends on where the search began.
        if let Some(found @ (Entity::Symbol(..) | Entity::Expr(..))) = found
            && modules.cycles_met == cycles_before
            && !exports.stars.is_empty()
        {
            modules.found_through_stars.insert(search, found);
        }
        found
    }

    fn find_export(
        &mut self,
        namespace: NamespaceId,
        exports: &Exports<'a>,
        name: &'a str,
        space: Space,
    ) -> Option<Entity<'a>> {
        if exports.container == Container::Globals {
            return self.global_entity(name, space);
        }
        if let Some(&export) = exports.named.get(&(name, space)).or_else(|| exports.named.get(&(name, Space::Value))) {
            return self.export_entity(export, space);
        }
        let mut untyped = None;
        for &(source, types_only) in exports.stars.iter().rev() {
            match self.imported(source) {
                _ if types_only && space == Space::Value => {}
                // Flow passes a default export on too, though JavaScript does not.
                Imported::Module(other) if name == "default" && !self.exports(other).1.is_es() => {}
                Imported::Module(other) => {
                    let found = self.export(other, name, space).filter(|&it| !types_only || self.can_be_type(it));
                    if found.is_some() {
                        return found;
                    }
                }
                other => untyped = Some(Entity::Value(self.required(other))),
            }
        }
        self.commonjs_export(namespace, name, space).or(untyped)
    }

    pub(super) fn export_entity(&mut self, export: Exported<'a>, space: Space) -> Option<Entity<'a>> {
        Some(match export {
            Exported::Symbol(symbol) => self.target(symbol, space),
            Exported::Global(name) => self.global_entity(name, space).unwrap_or(Entity::Value(TypeId::ERROR)),
            Exported::Expr(value) => match (value.kind, self.bindings().symbol_at(value.id)) {
                (ExprKind::Ident(_), Some(symbol)) if !self.is_constant(symbol) => self.target(symbol, space),
                _ => Entity::Expr(self.unit, value),
            },
            Exported::Function(function) => Entity::Value(self.function_type(function)),
            Exported::Class(class) => Entity::Value(self.class_type(class)),
            Exported::Annotation(annotation) => Entity::Value(self.annotation(annotation)),
            Exported::From(source, name) => match self.imported(source) {
                // The re-export has an error of its own, so its importers need none.
                Imported::Module(other) => self.export(other, name, space).unwrap_or(Entity::Value(TypeId::ERROR)),
                other => Entity::Value(self.required(other)),
            },
            Exported::NamespaceOf(source) => match self.imported(source) {
                Imported::Module(other) => Entity::Namespace(other),
                other => Entity::Value(self.required(other)),
            },
        })
    }

    fn is_constant(&self, symbol: SymbolId) -> bool {
        matches!(self.bindings().symbol(symbol).declaration, Declaration::Variable(VariableKind::Const, _))
    }

    /// The names of the values that a module exports, in source order.
    pub fn export_names(&mut self, namespace: NamespaceId) -> Vec<&'a str> {
        let (mut names, mut visited, mut next) = (Vec::new(), vec![namespace], 0);
        visited.extend(self.declarations.modules.get_mut(namespace).merged);
        while let Some(&current) = visited.get(next) {
            let (unit, exports) = self.exports(current);
            names.extend(exports.values.iter().filter(|&&name| next == 0 || name != "default"));
            if let Some(shape) = self.commonjs_exports(current).and_then(|object| self.own_shape(object)) {
                names.extend(shape.properties.iter().map(|property| self.types.text(property.name)));
            }
            for &(source, _) in exports.stars.iter().filter(|(_, types_only)| !types_only) {
                match self.in_unit(unit, |typer| typer.imported(source)) {
                    Imported::Module(other) if !visited.contains(&other) => visited.push(other),
                    _ => {}
                }
            }
            next += 1;
        }
        names
    }

    /// The names of the types that a module's own statements export, in order.
    pub fn type_export_names(&self, namespace: NamespaceId) -> Vec<&'a str> {
        let exports = self.exports(namespace).1;
        let mut names: Vec<_> = exports.named.keys().filter(|key| key.1 == Space::Type).map(|key| key.0).collect();
        names.sort_unstable();
        names
    }

    pub fn namespace_member(&mut self, namespace: NamespaceId, name: Atom) -> Option<Property> {
        let entity = self.export(namespace, self.types.text(name), Space::Value)?;
        Some(Property::field(name, Access::readonly(self.entity_type(entity))))
    }

    /// A module as an object. This types every export, so it is only for the uses that need them all.
    pub fn namespace_object(&mut self, namespace: NamespaceId) -> TypeId {
        let is_listed = self.exports(namespace).1.container != Container::Globals;
        let mut object = ShapeBuilder::new(if is_listed { ShapeKind::Exact } else { ShapeKind::Inexact });
        for name in self.export_names(namespace) {
            let name = self.types.atom(name);
            self.namespace_member(namespace, name).into_iter().for_each(|property| object.insert(property));
        }
        self.types.object(&object)
    }

    /// What messages call a module or a namespace.
    pub fn namespace_title(&self, namespace: NamespaceId) -> &'static str {
        match self.exports(namespace).1.container {
            Container::File | Container::DeclaredModule => "module",
            Container::Namespace => "namespace",
            Container::Globals => "typeof globalThis",
        }
    }
}
