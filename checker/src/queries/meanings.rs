//! What a mention stands for: the entity that a name leads to, or the type that a member belongs to.

use weir_syntax::ast::*;

use super::mentions::{Mention, Role};
use crate::Typer;
use crate::binder::{ClassNode, Declaration, Space, SymbolId};
use crate::declarations::{DeclId, DeclNode, Entity, NamespaceId};
use crate::operators::Operator;
use crate::types::{Ty, TypeId};

impl<'a> Typer<'a> {
    /// The type of a symbol of the syntax at hand as a value, or else the type that it names.
    pub(super) fn meaning(&mut self, symbol: SymbolId) -> TypeId {
        let entity = self.followed(symbol);
        self.entity_meaning(entity)
    }

    pub(super) fn entity_meaning(&mut self, entity: Entity<'a>) -> TypeId {
        let Entity::Symbol(unit, symbol) = entity else { return self.entity_type(entity) };
        self.in_unit(unit, |typer| match typer.bindings().symbol(symbol).declaration {
            declaration if declaration.is_in(Space::Value) => typer.symbol_type(symbol),
            Declaration::TypeParam(param) => {
                let param = typer.type_param(param);
                typer.types.intern(Ty::Param(param))
            }
            Declaration::ThisType(class) => {
                let class = typer.decl_id(DeclNode::Class(class));
                typer.this_type(class)
            }
            _ => typer.type_decl(symbol).map_or(TypeId::ERROR, |decl| typer.own_type(decl)),
        })
    }

    /// A named type, applied to its own parameters.
    pub(super) fn own_type(&mut self, decl: DeclId) -> TypeId {
        let params = self.decl_params(decl);
        let args = self.param_types(params);
        self.apply_decl(decl, args)
    }

    /// What a symbol of the syntax at hand leads to, through any imports.
    pub(super) fn followed(&mut self, symbol: SymbolId) -> Entity<'a> {
        let is_value = self.bindings().symbol(symbol).declaration.is_in(Space::Value);
        self.target(symbol, if is_value { Space::Value } else { Space::Type })
    }

    /// The file's own symbol that a mention names.
    pub(super) fn mentioned_symbol(&self, mention: &Mention<'a>) -> Option<SymbolId> {
        let bindings = self.bindings();
        match mention.role {
            Role::Read(Expr { id, .. }) => bindings.symbol_at(*id),
            Role::Head(name, _) => bindings.symbol_at(name.id),
            // The parameters of a function type are symbols that their own names are not linked to.
            Role::Binding(name) => bindings.symbol_at(name.id).or_else(|| {
                bindings.symbols.iter().position(|symbol| symbol.span == name.span).map(|index| SymbolId(index as u32))
            }),
            _ => None,
        }
    }

    /// What a mention names, unless it is a member of something.
    pub(super) fn mentioned_entity(&mut self, mention: &Mention<'a>) -> Option<Entity<'a>> {
        match mention.role {
            _ if let Some(symbol) = self.mentioned_symbol(mention) => Some(self.followed(symbol)),
            Role::Binding(_) | Role::Read(_) => self.global_named(mention.text, Space::Value),
            Role::Head(_, space) => self.global_named(mention.text, space),
            Role::Imported { source, name, space } => {
                let module = self.required_module(source)?;
                self.either_export(module, name, space)
            }
            Role::Qualified(reference, index) => {
                let module = self.qualifier(reference, index)?;
                let is_type = matches!(reference.kind, TypeKind::Reference(_));
                self.either_export(module, mention.text, if is_type { Space::Type } else { Space::Value })
            }
            Role::Member(..) | Role::Destructured(..) => {
                let owner = self.owner(mention)?;
                let Ty::Namespace(module) = self.head(owner) else { return None };
                self.export(module, mention.text, Space::Value)
            }
            _ => None,
        }
    }

    fn global_named(&mut self, name: &'a str, space: Space) -> Option<Entity<'a>> {
        let (unit, symbol) =
            [space, Space::Value, Space::Type].into_iter().find_map(|space| self.global(name, space))?;
        Some(Entity::Symbol(unit, symbol))
    }

    pub(super) fn either_export(&mut self, module: NamespaceId, name: &'a str, space: Space) -> Option<Entity<'a>> {
        self.export(module, name, space).or_else(|| self.export(module, name, Space::Type))
    }

    /// The module or the namespace that the name at `index` in a type's path is looked for in.
    pub(super) fn qualifier(&mut self, annotation: &'a Type<'a>, index: usize) -> Option<NamespaceId> {
        let (TypeKind::Reference(reference) | TypeKind::Typeof(reference)) = annotation.kind else { return None };
        let symbol = self.bindings().symbol_at(reference.head.id);
        if let Some(module) = symbol.filter(|_| index == 0).and_then(|symbol| self.module_behind(symbol)) {
            return Some(module);
        }
        let entity = self.qualifying_entity(reference, index)?;
        self.entity_namespace(entity)
    }

    fn qualifying_entity(&mut self, reference: &'a TypeReference<'a>, index: usize) -> Option<Entity<'a>> {
        let mut entity = match self.bindings().symbol_at(reference.head.id) {
            Some(symbol) => self.followed(symbol),
            None => self.global_named(reference.head.text, Space::Type)?,
        };
        for name in &reference.path[..index] {
            entity = match self.entity_namespace(entity) {
                Some(module) => self.either_export(module, name.text, Space::Value)?,
                None => {
                    let object = self.entity_meaning(entity);
                    Entity::Value(self.member_type(object, name.text)?)
                }
            };
        }
        Some(entity)
    }

    fn entity_namespace(&mut self, entity: Entity<'a>) -> Option<NamespaceId> {
        if let Entity::Symbol(unit, symbol) = entity
            && let Some(namespace) = self.in_unit(unit, |typer| typer.symbol_namespace(symbol))
        {
            return Some(namespace);
        }
        let value = self.entity_meaning(entity);
        if let Ty::Namespace(namespace) = self.head(value) { Some(namespace) } else { None }
    }

    /// The type that a mention names a member of. For a key that is being declared, it is the type that is expected.
    pub(super) fn owner(&mut self, mention: &Mention<'a>) -> Option<TypeId> {
        match mention.role {
            Role::Member(_, member) => Some(self.type_of(&member.object)),
            Role::Destructured(pattern, _) => Some(self.pattern_type(pattern)),
            Role::Key(object) => self.hint(object.id),
            Role::Attribute(element) => self.props(element),
            Role::Imported { source, .. } => {
                self.required_module(source).map(|it| self.types.intern(Ty::Namespace(it)))
            }
            Role::Qualified(Type { kind: TypeKind::Reference(reference) | TypeKind::Typeof(reference), .. }, index) => {
                self.qualifying_entity(reference, index).map(|entity| self.entity_meaning(entity))
            }
            Role::ClassMember(class, member) => {
                let class = self.decl_id(DeclNode::Class(ClassNode::Class(class)));
                Some(self.class_side(class, member.is_static))
            }
            Role::TypeMember(name, member) => {
                let class = self.type_decl(self.bindings().symbol_at(name?.id)?)?;
                Some(self.class_side(class, member.is_static))
            }
            Role::EnumMember(decl) => Some(self.meaning(self.bindings().symbol_at(decl.name.id)?)),
            _ => None,
        }
    }

    fn class_side(&mut self, class: DeclId, is_static: bool) -> TypeId {
        let instance = self.own_type(class);
        if is_static { self.types.intern(Ty::Class(instance)) } else { instance }
    }

    /// The props that an element's tag takes.
    pub(super) fn props(&mut self, element: &'a JsxElement<'a>) -> Option<TypeId> {
        let tag = match element.tag {
            JsxTag::Value(tag) => self.type_of(tag),
            JsxTag::Intrinsic(name) => self.string_value(name.text),
            JsxTag::Fragment | JsxTag::Namespaced(_) => return None,
        };
        // Where they can be read off the tag, they keep the names that lead to their declarations.
        let written = match self.head(tag) {
            Ty::Component(component) => Some(component.props),
            Ty::Function(signature) => signature.params.first().map(|param| param.ty),
            Ty::Class(instance) => self.member_type(instance, "props"),
            _ => None,
        };
        Some(written.unwrap_or_else(|| self.types.operator(Operator::ElementConfig, &[tag])))
    }

    /// The type of a member on those variants of `object` that have it.
    pub(super) fn member_type(&mut self, object: TypeId, name: &'a str) -> Option<TypeId> {
        let name = self.types.atom(name);
        self.decompose(object, |typer, variant| typer.find_member(variant, name).map(|member| typer.read_type(member)))
    }
}
