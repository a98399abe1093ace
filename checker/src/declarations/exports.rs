//! What a module or a namespace offers, read from its statements alone. No export is typed until it is asked for.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::imports::Imported;
use super::*;
use crate::binder::{Bindings, Declaration, named_declaration};
use crate::types::{Access, Atom, Property, ShapeBuilder, ShapeKind, Ty, TypeId};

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

#[derive(Clone, Copy, Debug)]
enum Export<'a> {
    Symbol(SymbolId),
    Global(&'a str),
    Expr(&'a Expr<'a>),
    Function(&'a Function<'a>),
    Class(&'a Class<'a>),
    Annotation(&'a Type<'a>),
    From(&'a str, &'a str),
    NamespaceOf(&'a str),
}

#[derive(Default)]
struct Exports<'a> {
    named: FxHashMap<(&'a str, Space), Export<'a>>,
    /// The names of the values, in source order.
    values: Vec<&'a str>,
    /// Each `export *`, and whether it is of types only.
    stars: Vec<(&'a str, bool)>,
    /// The value given to `module.exports`, and the properties added to it.
    commonjs: Option<Export<'a>>,
    commonjs_properties: Vec<(&'a str, &'a Expr<'a>)>,
    /// Whether it exports values as an ES module does.
    is_es: bool,
}

struct Namespace<'a> {
    unit: UnitId,
    exports: Rc<Exports<'a>>,
    commonjs: Option<TypeId>,
}

#[derive(Default)]
pub(super) struct Namespaces<'a> {
    all: Vec<Namespace<'a>>,
    /// By unit and the offset of the body; `None` for the file itself.
    ids: FxHashMap<(UnitId, Option<u32>), NamespaceId>,
    /// The lookups in progress, since `export *` and re-exports can form cycles.
    searching: Vec<(NamespaceId, &'a str, Space)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Container {
    File,
    DeclaredModule,
    Namespace,
}

impl<'a> Exports<'a> {
    fn add(&mut self, name: &'a str, space: Space, export: Export<'a>) {
        if self.named.insert((name, space), export).is_none() && space == Space::Value {
            self.values.push(name);
        }
    }

    fn add_symbol(&mut self, name: &'a str, symbol: Option<SymbolId>, bindings: &Bindings<'a>) {
        let Some(symbol) = symbol else { return };
        for space in [Space::Value, Space::Type] {
            if bindings.symbol(symbol).declaration.is_in(space) {
                self.add(name, space, Export::Symbol(symbol));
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

    fn add_export(&mut self, export: &'a weir_syntax::ast::Export<'a>, bindings: &Bindings<'a>) {
        let values = self.values.len();
        match &export.kind {
            ExportKind::Declaration(stmt) => self.add_declaration(stmt, bindings),
            ExportKind::Default(_, ExportDefault::Declaration(stmt)) => match (named_declaration(stmt), stmt.kind) {
                (Some((name, _)), _) => self.add_symbol("default", bindings.symbol_at(name.id), bindings),
                (None, StmtKind::Function(function)) => self.add("default", Space::Value, Export::Function(function)),
                (None, StmtKind::Class(class)) => self.add("default", Space::Value, Export::Class(class)),
                (None, _) => {}
            },
            ExportKind::Default(_, ExportDefault::Expr(value)) => {
                self.add("default", Space::Value, Export::Expr(value))
            }
            ExportKind::Default(_, ExportDefault::Type(ty)) => {
                self.add("default", Space::Value, Export::Annotation(ty))
            }
            ExportKind::Named { is_type, specifiers, from } => {
                self.is_es |= !is_type && specifiers.is_empty();
                specifiers.iter().for_each(|specifier| self.add_specifier(specifier, *from, bindings));
            }
            ExportKind::All { is_type, name: None, from } => {
                self.is_es |= !is_type;
                self.stars.push((from.source.value, *is_type));
            }
            ExportKind::All { is_type, name: Some(name), from } => {
                self.add(
                    name.text,
                    if *is_type { Space::Type } else { Space::Value },
                    Export::NamespaceOf(from.source.value),
                );
            }
        }
        self.is_es |= self.values.len() > values;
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
            (Some(from), _) => self.add(exported.text, space, Export::From(from.source.value, local.text)),
            (None, None) => self.add(exported.text, space, Export::Global(local.text)),
            (None, Some(symbol)) if is_type => self.add(exported.text, space, Export::Symbol(symbol)),
            (None, symbol) => {
                self.add_symbol(exported.text, symbol, bindings);
                self.add_symbol(exported.text, bindings.exported_types.get(&local.id).copied(), bindings);
            }
        }
    }

    fn add_assignment(&mut self, expr: &'a Expr<'a>, bindings: &Bindings<'a>) {
        let ExprKind::Assign(AssignOp::Assign, Pattern { kind: PatternKind::Expr(target), .. }, value) = expr.kind
        else {
            return;
        };
        let is_module_exports = |expr| bindings.global_member(expr, "module") == Some("exports");
        if is_module_exports(target) {
            self.commonjs = Some(Export::Expr(value));
            self.commonjs_properties.clear();
        } else if let ExprKind::Member(Member { object, property: MemberProperty::Name(name), .. }) = target.kind
            && (is_module_exports(object) || (self.commonjs.is_none() && bindings.is_global(object, "exports")))
        {
            self.commonjs_properties.push((name.text, value));
        }
    }

    fn collect(
        stmts: impl Iterator<Item = &'a Stmt<'a>> + Clone,
        container: Container,
        bindings: &Bindings<'a>,
    ) -> Self {
        let mut exports = Self::default();
        for stmt in stmts.clone() {
            match stmt.kind {
                StmtKind::Export(export) => exports.add_export(export, bindings),
                StmtKind::DeclareModuleExports(ty) => exports.commonjs = Some(Export::Annotation(ty)),
                StmtKind::Expr(expr) => exports.add_assignment(expr, bindings),
                _ => {}
            }
        }
        if container == Container::File {
            return exports;
        }
        // A declaration block exports its types, and its values too unless it says which.
        let mut declared = Self::default();
        stmts.for_each(|stmt| declared.add_declaration(stmt, bindings));
        if container == Container::Namespace || (!exports.is_es && exports.commonjs.is_none()) {
            declared
                .values
                .iter()
                .for_each(|&name| exports.add(name, Space::Value, declared.named[&(name, Space::Value)]));
        }
        for (key, export) in declared.named.into_iter().filter(|((_, space), _)| *space == Space::Type) {
            exports.named.entry(key).or_insert(export);
        }
        exports.is_es |= container == Container::Namespace;
        exports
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
        let Namespaces { all, ids, .. } = &mut self.declarations.namespaces;
        *ids.entry((unit, offset)).or_insert_with(|| {
            all.push(Namespace { unit, exports: Rc::new(collect(bindings)), commonjs: None });
            NamespaceId(all.len() as u32 - 1)
        })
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
        let blocks: Vec<_> = (self.bindings().symbol(symbol).declarations())
            .filter_map(|declaration| if let Declaration::Namespace(block) = declaration { Some(block) } else { None })
            .collect();
        let offset = blocks.first()?.span.start;
        let stmts = blocks.iter().flat_map(|block| block.body);
        Some(
            self.namespace(self.unit, Some(offset), |bindings| Exports::collect(stmts, Container::Namespace, bindings)),
        )
    }

    fn exports(&self, namespace: NamespaceId) -> (UnitId, Rc<Exports<'a>>) {
        let Namespace { unit, exports, .. } = &self.declarations.namespaces.all[namespace.0 as usize];
        (*unit, Rc::clone(exports))
    }

    /// The export of this name. A type may also be found as a value, such as a class, for the caller to judge.
    pub fn export(&mut self, namespace: NamespaceId, name: &'a str, space: Space) -> Option<Entity<'a>> {
        if self.declarations.namespaces.searching.contains(&(namespace, name, space)) {
            return None;
        }
        self.declarations.namespaces.searching.push((namespace, name, space));
        let (unit, exports) = self.exports(namespace);
        let found = self.in_unit(unit, |typer| typer.find_export(namespace, &exports, name, space));
        self.declarations.namespaces.searching.pop();
        found
    }

    fn find_export(
        &mut self,
        namespace: NamespaceId,
        exports: &Exports<'a>,
        name: &'a str,
        space: Space,
    ) -> Option<Entity<'a>> {
        if let Some(&export) = exports.named.get(&(name, space)).or_else(|| exports.named.get(&(name, Space::Value))) {
            return self.export_entity(export, space);
        }
        let mut untyped = None;
        for &(source, types_only) in exports.stars.iter().rev().filter(|_| name != "default") {
            match self.imported(source) {
                _ if types_only && space == Space::Value => {}
                Imported::Module(other) => {
                    if let Some(found) = self.export(other, name, space) {
                        return Some(found);
                    }
                }
                other => untyped = Some(Entity::Value(self.required(other))),
            }
        }
        let Some(object) = self.commonjs_exports(namespace) else { return untyped };
        if name == "default" {
            return Some(Entity::Value(object));
        }
        if let Ty::Namespace(inner) = self.head(object) {
            return self.export(inner, name, space);
        }
        let name = self.types.atom(name);
        let property = self.find_own_member(object, name);
        property.map(|property| Entity::Value(self.read_type(property))).or(untyped)
    }

    fn export_entity(&mut self, export: Export<'a>, space: Space) -> Option<Entity<'a>> {
        Some(match export {
            Export::Symbol(symbol) => self.target(symbol, space),
            Export::Global(name) => self
                .global(name, space)
                .map_or(Entity::Value(TypeId::ERROR), |(unit, symbol)| Entity::Symbol(unit, symbol)),
            Export::Expr(value) => match (value.kind, self.bindings().symbol_at(value.id)) {
                (ExprKind::Ident(_), Some(symbol)) => self.target(symbol, space),
                _ => Entity::Expr(self.unit, value),
            },
            Export::Function(function) => Entity::Value(self.function_type(function)),
            Export::Class(class) => Entity::Value(self.class_type(class)),
            Export::Annotation(annotation) => Entity::Value(self.annotation(annotation)),
            Export::From(source, name) => match self.imported(source) {
                Imported::Module(other) => {
                    let other_space = if space == Space::Value { Space::Type } else { Space::Value };
                    let found = self.export(other, name, space);
                    return found.or_else(|| {
                        self.export(other, name, other_space).is_none().then_some(Entity::Value(TypeId::ERROR))
                    });
                }
                other => Entity::Value(self.required(other)),
            },
            Export::NamespaceOf(source) => match self.imported(source) {
                Imported::Module(other) => Entity::Namespace(other),
                other => Entity::Value(self.required(other)),
            },
        })
    }

    /// What `module.exports` is, unless the module is an ES module.
    pub fn commonjs_exports(&mut self, namespace: NamespaceId) -> Option<TypeId> {
        let (unit, exports) = self.exports(namespace);
        if exports.is_es && exports.commonjs.is_none() {
            return None;
        }
        // The error type stands in while it is worked out, for modules that re-export each other.
        if let Some(known) = self.declarations.namespaces.all[namespace.0 as usize].commonjs.replace(TypeId::ERROR) {
            self.declarations.namespaces.all[namespace.0 as usize].commonjs = Some(known);
            return Some(known);
        }
        let object = self.in_unit(unit, |typer| typer.commonjs_object(&exports));
        self.declarations.namespaces.all[namespace.0 as usize].commonjs = Some(object);
        Some(object)
    }

    fn commonjs_object(&mut self, exports: &Exports<'a>) -> TypeId {
        let mut added = ShapeBuilder::new(ShapeKind::Exact);
        for &(name, value) in &exports.commonjs_properties {
            let ty = self.type_of(value);
            added.insert(Property::field(self.types.atom(name), Access::readonly(self.types.stored(ty))));
        }
        let Some(assigned) = exports.commonjs.and_then(|export| self.export_entity(export, Space::Value)) else {
            for &name in &exports.values {
                let entity = self.export_entity(exports.named[&(name, Space::Value)], Space::Value);
                let ty = entity.map_or(TypeId::ERROR, |entity| self.entity_type(entity));
                added.insert(Property::field(self.types.atom(name), Access::readonly(ty)));
            }
            return self.types.object(&added);
        };
        let assigned = self.entity_type(assigned);
        match self.head(assigned) {
            _ if added.properties().is_empty() => assigned,
            Ty::Object { shape, .. } => {
                let mut merged = ShapeBuilder::from_shape(shape, Some);
                added.properties().iter().for_each(|&property| merged.insert(property));
                self.types.object(&merged)
            }
            Ty::Function(signature) => {
                let statics = Some(self.types.object(&added));
                self.types.function(crate::types::Signature { statics, ..*signature })
            }
            _ => assigned,
        }
    }

    /// The names of the values that a module exports, in source order.
    pub fn export_names(&mut self, namespace: NamespaceId) -> Vec<&'a str> {
        let (mut names, mut visited, mut next) = (Vec::new(), vec![namespace], 0);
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

    pub fn namespace_member(&mut self, namespace: NamespaceId, name: Atom) -> Option<Property> {
        let entity = self.export(namespace, self.types.text(name), Space::Value)?;
        Some(Property::field(name, Access::readonly(self.entity_type(entity))))
    }

    /// A module as an object. This types every export, so it is only for the uses that need them all.
    pub fn namespace_object(&mut self, namespace: NamespaceId) -> TypeId {
        let mut object = ShapeBuilder::new(ShapeKind::Exact);
        for name in self.export_names(namespace) {
            let name = self.types.atom(name);
            self.namespace_member(namespace, name).into_iter().for_each(|property| object.insert(property));
        }
        self.types.object(&object)
    }

    /// The type of an entity as a value.
    pub fn entity_type(&mut self, entity: Entity<'a>) -> TypeId {
        match entity {
            Entity::Symbol(unit, symbol) => self.in_unit(unit, |typer| typer.symbol_type(symbol)),
            Entity::Expr(unit, value) => {
                let ty = self.in_unit(unit, |typer| typer.type_of(value));
                self.types.stored(ty)
            }
            Entity::Value(ty) | Entity::TypeOf(ty) => ty,
            Entity::Namespace(namespace) => self.types.intern(Ty::Namespace(namespace)),
        }
    }
}
