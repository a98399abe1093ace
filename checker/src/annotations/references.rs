//! Names in annotations: `T`, `N.T<A>` and `typeof x.y`.

use weir_syntax::Span;
use weir_syntax::ast::*;

use crate::binder::{Declaration, Space, SymbolId, VariableKind};
use crate::declarations::{Decl, DeclId, DeclNode, Entity, ParamId};
use crate::operators::Operator;
use crate::statements::Deferred;
use crate::types::{Ty, TypeId};
use crate::{Typer, errors};

/// A place where a generic may be given type arguments.
#[derive(Clone, Copy)]
pub(crate) struct Application<'a> {
    pub span: Span,
    pub name: &'a str,
    pub args: Option<&'a TypeArgs<'a>>,
}

impl<'a> Typer<'a> {
    pub(super) fn reference(&mut self, annotation: &'a Type<'a>, reference: &'a TypeReference<'a>) -> TypeId {
        let TypeReference { head, path, args } = *reference;
        args.into_iter().for_each(|args| _ = self.annotations(args.types));
        let symbol = self.bindings().symbol_at(head.id);
        if symbol.is_none()
            && path.is_empty()
            && let Some(utility) = self.utility(annotation.span, head.text, args)
        {
            return utility;
        }
        let Some(mut entity) =
            symbol.map(|symbol| self.target(symbol, Space::Type)).or_else(|| self.global_type(head.text))
        else {
            // Older projects name their own kinds of `any` like this.
            if head.text.starts_with("$FlowFixMe") {
                return TypeId::ANY;
            }
            let message = if head.text == "this" {
                errors::misplaced_this_type()
            } else {
                errors::cannot_resolve_name(head.text)
            };
            return self.report(head.span, message);
        };
        for (index, name) in path.iter().enumerate() {
            let module = symbol.filter(|_| index == 0).and_then(|symbol| self.module_behind(symbol));
            let member = module
                .and_then(|module| self.export(module, name.text, Space::Type).filter(|&it| self.can_be_type(it)));
            entity = member.unwrap_or_else(|| self.qualified(entity, head.text, *name));
        }
        let name = path.last().map_or(head.text, |last| last.text);
        self.entity_as_type(entity, Application { span: annotation.span, name, args })
    }

    /// The type of the value that a reference names, if it names no type.
    pub(super) fn referenced_value(&mut self, reference: &'a TypeReference<'a>) -> Option<TypeId> {
        let TypeReference { head, path, args: None } = *reference else { return None };
        let symbol = self.bindings().symbol_at(head.id);
        let is_value = match symbol {
            Some(symbol) => {
                let declaration = self.bindings().symbol(symbol).declaration;
                let entity = self.target(symbol, Space::Type);
                match path {
                    _ if !declaration.is_in(Space::Value) => false,
                    [] => !self.can_be_type(entity),
                    _ => self.module_behind(symbol).is_none() && self.symbol_namespace(symbol).is_none(),
                }
            }
            None => head.text == "Symbol" && !path.is_empty(),
        };
        let object = is_value.then(|| self.read_name(head))?;
        if !path.is_empty() && matches!(self.head(object), Ty::Namespace(_) | Ty::Any(_)) {
            return None;
        }
        Some(path.iter().fold(object, |object, &name| self.read_named(object, name)))
    }

    fn global_type(&mut self, name: &'a str) -> Option<Entity<'a>> {
        let name = match name {
            "$ReadOnlyArray" => "ReadonlyArray",
            "$ReadOnlyMap" => "ReadonlyMap",
            "$ReadOnlySet" => "ReadonlySet",
            _ => name,
        };
        self.global_entity(name, Space::Type)
    }

    fn qualified(&mut self, outer: Entity<'a>, outer_name: &'a str, name: Name<'a>) -> Entity<'a> {
        let merged = match outer {
            Entity::Symbol(unit, symbol) => self.in_unit(unit, |typer| typer.symbol_namespace(symbol)),
            _ => None,
        };
        if let Some(member) = merged.and_then(|namespace| self.export(namespace, name.text, Space::Type)) {
            return member;
        }
        let value = self.entity_type(outer);
        match self.head(value) {
            Ty::Namespace(namespace) => self.export(namespace, name.text, Space::Type).unwrap_or_else(|| {
                Entity::Value(self.report(name.span, errors::missing_namespace_member(name.text, outer_name)))
            }),
            _ => Entity::Value(self.read_named(value, name)),
        }
    }

    /// Whether an entity names a type, or is a value that doubles as one, such as a class.
    pub fn can_be_type(&mut self, entity: Entity<'a>) -> bool {
        match entity {
            Entity::TypeOf(_) | Entity::Namespace(_) => true,
            Entity::Symbol(unit, symbol) if self.unit(unit).bindings.symbol(symbol).declaration.is_in(Space::Type) => {
                true
            }
            _ => {
                let value = self.entity_type(entity);
                matches!(
                    self.head(value),
                    Ty::Any(_) | Ty::Class(_) | Ty::GenericClass(_) | Ty::EnumObject(_) | Ty::Component(_)
                )
            }
        }
    }

    pub(super) fn symbol_as_type(&mut self, symbol: SymbolId, annotation: &Type) -> TypeId {
        let site = Application { span: annotation.span, name: self.bindings().symbol(symbol).name, args: None };
        self.entity_as_type(Entity::Symbol(self.unit, symbol), site)
    }

    fn entity_as_type(&mut self, entity: Entity<'a>, site: Application<'a>) -> TypeId {
        match entity {
            Entity::Symbol(unit, symbol) => {
                if let Some(decl) = self.in_unit(unit, |typer| typer.type_decl(symbol)) {
                    return self.applied_decl(decl, site);
                }
                match self.unit(unit).bindings.symbol(symbol).declaration {
                    Declaration::TypeParam(param) => {
                        let param = self.in_unit(unit, |typer| typer.type_param(param));
                        let ty = self.types.intern(Ty::Param(param));
                        return self.unapplied(ty, site);
                    }
                    Declaration::Component(Component { name, type_params, .. })
                    | Declaration::DeclaredComponent(name, ComponentType { type_params, .. }) => {
                        let decl = self.in_unit(unit, |typer| typer.decl_id(DeclNode::Component(name, *type_params)));
                        return self.declaration_as_type(decl, site);
                    }
                    Declaration::ThisType(class) => {
                        let class = self.in_unit(unit, |typer| typer.decl_id(DeclNode::Class(class)));
                        return self.this_type(class);
                    }
                    _ => {}
                }
            }
            Entity::TypeOf(value) if value != TypeId::UNTYPED => return self.specialized_value(value, site.args),
            _ => {}
        }
        let value = self.entity_type(entity);
        if self.is_untyped_value(entity, value) {
            self.report(site.span, errors::untyped_value_as_type(site.name));
        }
        self.value_as_type(value, site).unwrap_or_else(|| self.report(site.span, errors::value_as_type(site.name)))
    }

    /// The built-in declarations leave some classes untyped, which is no fault of the program's.
    fn is_untyped_value(&self, entity: Entity<'a>, value: TypeId) -> bool {
        match entity {
            Entity::Symbol(unit, symbol) if value == TypeId::ANY => {
                matches!(self.unit(unit).bindings.symbol(symbol).declaration, Declaration::DeclaredVariable(..))
                    && crate::builtin_source(self.unit(unit).file).is_none()
            }
            _ => value == TypeId::UNTYPED,
        }
    }

    /// The instances of a class, or the members of an enum, that is known only as a value.
    pub fn value_as_type(&mut self, value: TypeId, site: Application<'a>) -> Option<TypeId> {
        Some(match self.head(value) {
            Ty::Any(_) => self.resolve(value),
            Ty::Class(instance) => self.unapplied(instance, site),
            Ty::GenericClass(decl) | Ty::EnumObject(decl) => self.applied_decl(decl, site),
            Ty::Component(component) => self.component_as_type(value, component.type_params, site),
            Ty::Enum(_) => self.report(site.span, errors::enum_value_as_type(site.name, value)),
            _ => return None,
        })
    }

    fn unapplied(&mut self, ty: TypeId, site: Application<'a>) -> TypeId {
        match site.args {
            Some(_) if !ty.is_any() => self.report(site.span, errors::not_generic_type(site.name)),
            _ => ty,
        }
    }

    fn applied_decl(&mut self, decl: DeclId, site: Application<'a>) -> TypeId {
        let params = self.decl_params(decl);
        if params.is_empty() {
            let ty = self.apply_decl(decl, &[]);
            return self.unapplied(ty, site);
        }
        self.type_arguments(params, site).map_or(TypeId::ERROR, |args| self.apply_decl(decl, args))
    }

    /// An argument for each parameter, with their number checked now and their bounds later. `None` if there are none.
    pub fn type_arguments(&mut self, params: &'a [ParamId], site: Application<'a>) -> Option<&'a [TypeId]> {
        let written = site.args.map_or(&[][..], |args| args.types);
        let required = self.required_params(params);
        if written.len() < required {
            self.report(site.span, errors::missing_type_args(site.name, required));
            site.args?;
        } else if written.len() > params.len() {
            self.report(site.span, errors::extra_type_args(site.name, params.len()));
        }
        let args = self.annotations(written);
        let args = self.with_defaults(params, &args);
        self.defer(Deferred::Bounds(params, args, written));
        Some(args)
    }

    /// `typeof x` stays unexpanded, since `x`'s own annotation may contain it.
    pub(super) fn typeof_type(&mut self, reference: &'a TypeReference<'a>) -> TypeId {
        let decl = self.decl_id(DeclNode::Typeof(reference));
        let value = match self.bindings().symbol_at(reference.head.id).map(|it| self.bindings().symbol(it).declaration)
        {
            // A parameter's type can mention type parameters, which a later substitution has to see.
            Some(Declaration::SignatureParam(_) | Declaration::Variable(VariableKind::Param, _)) => {
                self.expand_typeof(decl)
            }
            _ => self.types.intern(Ty::Typeof(decl)),
        };
        self.specialized_value(value, reference.args)
    }

    pub fn expand_typeof(&mut self, decl: DeclId) -> TypeId {
        if let Decl { unit, node: DeclNode::Component(name, _) } = self.decl(decl) {
            let symbol = self.unit(unit).bindings.symbol_at(name.id);
            return symbol.map_or(TypeId::ERROR, |symbol| self.entity_type(Entity::Symbol(unit, symbol)));
        }
        let Decl { unit, node: DeclNode::Typeof(reference) } = self.decl(decl) else { return TypeId::ERROR };
        self.in_unit(unit, |typer| {
            let head = typer.read_name(reference.head);
            let value = reference.path.iter().fold(head, |object, &name| typer.read_named(object, name));
            typer.types.pinned(value)
        })
    }

    fn specialized_value(&mut self, value: TypeId, args: Option<&'a TypeArgs<'a>>) -> TypeId {
        let Some(args) = args else { return self.types.pinned(value) };
        let operands: Vec<_> = std::iter::once(value).chain(self.annotations(args.types)).collect();
        self.types.operator(Operator::Specialize, &operands)
    }
}
