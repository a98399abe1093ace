//! What classes and interfaces extend, and the members that they inherit.

use weir_syntax::ast::*;

use super::Side;
use crate::annotations::Application;
use crate::binder::{ClassNode, Space};
use crate::declarations::DeclId;
use crate::types::{Access, Atom, Indexer, Mapping, Property, Shape, ShapeBuilder, ShapeKind, Ty, TypeId};
use crate::{Typer, errors, limits};

#[derive(Clone, Copy)]
enum Ancestor<'a> {
    /// With its type arguments, and the mapping that applies them and `this`.
    Class(DeclId, &'a [TypeId], Mapping),
    Other(TypeId),
}

impl<'a> Typer<'a> {
    /// What the class extends and mixes in, in terms of its own type parameters.
    pub fn supertypes(&mut self, class: DeclId) -> &'a [TypeId] {
        if let Some(known) = self.members.supertypes.get(&class) {
            return known;
        }
        self.members.supertypes.insert(class, &[]);
        let supertypes: Vec<_> = self.in_unit(self.decl(class).unit, |typer| match typer.class_node(class) {
            Some(ClassNode::Class(class)) => {
                class.extends.map(|extends| typer.superclass(class, extends)).into_iter().collect()
            }
            Some(ClassNode::Declared(interface) | ClassNode::Interface(interface)) => {
                let parts = typer.interface_parts(interface);
                let is_interface = matches!(typer.class_node(class), Some(ClassNode::Interface(_)));
                let mut supertypes = Vec::new();
                for part in parts {
                    supertypes
                        .extend(part.mixins.iter().map(|it| typer.declared_supertype(it, false, errors::not_a_mixin)));
                    supertypes.extend(
                        part.extends
                            .iter()
                            .map(|it| typer.declared_supertype(it, is_interface, errors::not_extendable)),
                    );
                }
                supertypes.extend(typer.merged_interfaces(class, &interface.name));
                supertypes
            }
            None => Vec::new(),
        });
        let supertypes = self.types.slice(&supertypes);
        self.members.supertypes.insert(class, supertypes);
        supertypes
    }

    fn superclass(&mut self, class: &'a Class<'a>, extends: &'a Expr<'a>) -> TypeId {
        let value = self.type_of(extends);
        if !is_plain_superclass(extends) {
            return self.report(extends.span, errors::invalid_extends());
        }
        let name = extends.span.text(self.module(self.unit(self.unit).file).parsed().text());
        let span = extends.span.to(class.extends_type_args.map_or(extends.span, |args| args.span));
        let instance = match self.concrete_variants(value)[..] {
            [] => Some(TypeId::ERROR),
            [TypeId::NULL] => Some(TypeId::NULL),
            [value] => self.value_as_type(value, Application { span, name, args: class.extends_type_args }),
            _ => None,
        };
        match instance.filter(|&instance| self.wrapper_type(instance).is_none()) {
            Some(instance) => instance,
            None => self.report(extends.span, errors::not_extendable(value)),
        }
    }

    /// A class can extend only what exists when the program runs. An interface can extend a type too.
    fn declared_supertype(
        &mut self,
        supertype: &'a Type<'a>,
        may_be_type: bool,
        refusal: fn(TypeId) -> errors::Message<'a>,
    ) -> TypeId {
        let TypeKind::Reference(TypeReference { head, path, .. }) = supertype.kind else {
            let ty = self.annotation(supertype);
            return if let Ty::Class(instance) = self.head(ty) { instance } else { ty };
        };
        let bindings = self.bindings();
        let declaration = bindings.symbol_at(head.id).map(|symbol| bindings.symbol(symbol).declaration);
        match (declaration.filter(|_| path.is_empty() && !may_be_type), head.text) {
            // As annotations these two mean `any`, but here they are the classes.
            (_, "Object") if declaration.is_none() => return self.builtin_type("Object", &[]),
            (_, "Function") if declaration.is_none() => return self.builtin_type("Function", &[]),
            (Some(it), name) if !it.is_in(Space::Value) && !matches!(it, crate::binder::Declaration::Import(..)) => {
                return self.report(head.span, errors::type_as_value(name));
            }
            (Some(it), _) if !it.is_in(Space::Type) => {
                let value = self.read_name(*head);
                if self.resolve(value).is_any() {
                    return value;
                }
                if self.instance_of_class(value).is_none() {
                    return self.report(supertype.span, refusal(value));
                }
            }
            _ => {}
        }
        let ty = self.annotation(supertype);

        if self.is_checking() && !self.is_inheritable(ty) {
            self.report(supertype.span, refusal(ty));
        }
        ty
    }

    fn is_inheritable(&mut self, ty: TypeId) -> bool {
        self.concrete_variants(ty).into_iter().all(|it| match self.types.get(it) {
            Ty::Intersection(parts) => parts.iter().all(|&part| self.is_inheritable(part)),
            _ => it.is_any() || self.as_instance(it).is_some() || self.is_interface(it),
        })
    }

    /// The type arguments with which an instance's class, or a superclass, says that it implements `interface`.
    pub fn implemented_args(&mut self, instance: TypeId, interface: DeclId) -> Option<&'a [TypeId]> {
        let Ty::Instance(class, args) = self.head(instance) else { return None };
        self.search((class, args), instance, &mut |typer, visited| {
            let Ancestor::Class(class, _, mapping) = visited else { return None };
            let (ClassNode::Class(Class { implements, .. }) | ClassNode::Declared(Interface { implements, .. })) =
                typer.class_node(class)?
            else {
                return None;
            };
            implements.iter().find_map(|annotation| {
                let promised = typer.in_unit(typer.decl(class).unit, |typer| typer.annotation(annotation));
                let promised = typer.substitute(promised, mapping);
                let (promised, args) = typer.as_instance(promised)?;
                typer.ancestor_args(promised, args, interface)
            })
        })
    }

    /// The class and type arguments of an instance. An array is an instance too.
    pub fn as_instance(&mut self, ty: TypeId) -> Option<(DeclId, &'a [TypeId])> {
        let name = match self.head(ty) {
            Ty::Instance(class, args) => return Some((class, args)),
            Ty::Array { readonly: false, .. } | Ty::ArrayLiteral { .. } => "Array",
            Ty::Array { .. } | Ty::Tuple(_) => "ReadonlyArray",
            _ => return None,
        };
        let element = self.element_type(ty)?;
        Some((self.builtin_class(name)?, self.types.slice(&[element])))
    }

    /// Asks `visit` about a class and then its supertypes, until it has an answer.
    fn search<T>(
        &mut self,
        (class, args): (DeclId, &'a [TypeId]),
        this: TypeId,
        visit: &mut dyn FnMut(&mut Self, Ancestor<'a>) -> Option<T>,
    ) -> Option<T> {
        let params = self.decl_params(class);
        let mut pairs = self.param_pairs(params, args);
        pairs.push((self.this_type(class), this));
        let mapping = self.mapping(&pairs);
        if let Some(found) = visit(self, Ancestor::Class(class, args, mapping)) {
            return Some(found);
        }
        if self.members.depth > limits::BOUND_CHAIN {
            return visit(self, Ancestor::Other(TypeId::ERROR));
        }
        self.members.depth += 1;
        let found = self.supertypes(class).iter().find_map(|&supertype| {
            let supertype = self.substitute(supertype, mapping);
            let supertype = self.concrete_variants(supertype).first().copied()?;
            match self.as_instance(supertype) {
                Some(instance) => self.search(instance, this, visit),
                None => visit(self, Ancestor::Other(supertype)),
            }
        });
        self.members.depth -= 1;
        found
    }

    /// The type arguments with which an instance of `class` is one of `ancestor`.
    pub fn ancestor_args(&mut self, class: DeclId, args: &'a [TypeId], ancestor: DeclId) -> Option<&'a [TypeId]> {
        if self.is_same_decl(class, ancestor) {
            return Some(args);
        }
        let this = self.types.intern(Ty::Instance(class, args));
        self.search((class, args), this, &mut |typer, visited| match visited {
            Ancestor::Class(class, args, _) if typer.is_same_decl(class, ancestor) => Some(args),
            _ => None,
        })
    }

    /// Whether an instance extends something untyped, and so may be anything.
    pub fn extends_any(&mut self, instance: TypeId) -> bool {
        let Some(class) = self.as_instance(instance) else { return false };
        self.search(class, instance, &mut |_, visited| {
            matches!(visited, Ancestor::Other(other) if other.is_any()).then_some(())
        })
        .is_some()
    }

    /// A member of `instance` or of its class, declared or inherited, as seen on a value whose type is `this`.
    pub fn class_member(&mut self, instance: TypeId, side: Side, name: Atom, this: TypeId) -> Option<Property> {
        let owner = if side == Side::Static { self.types.intern(Ty::Class(instance)) } else { instance };
        if let Some(&known) = self.members.found.get(&(owner, this, name)) {
            return known;
        }
        let class = self.as_instance(instance)?;
        let found = self.search(class, this, &mut |typer, visited| match visited {
            Ancestor::Class(owner, ..) if owner != class.0 && typer.has_munged(owner, side, name) => None,
            Ancestor::Class(class, _, mapping) => {
                let member = typer.declared_member(class, side, name)?;
                Some(Property { access: member.access.map(|ty| typer.substitute(ty, mapping)), ..member })
            }
            Ancestor::Other(other) if side == Side::Instance || other.is_any() => typer.find_own_member(other, name),
            Ancestor::Other(_) => None,
        });
        // A member whose own type is still being worked out has answered with the error type for now.
        if found.is_none_or(|found| found.access.ty() != TypeId::ERROR) {
            self.members.found.insert((owner, this, name), found);
        }
        found
    }

    /// A member of `parent` that its subclasses get.
    pub fn inherited_class_member(&mut self, parent: TypeId, side: Side, name: Atom, this: TypeId) -> Option<Property> {
        let (class, _) = self.as_instance(parent)?;
        if self.has_munged(class, side, name) { None } else { self.class_member(parent, side, name, this) }
    }

    /// `#name` on `object`, where the code stands in `owner`, the class that declares the name.
    pub fn private_member(&mut self, object: TypeId, owner: DeclId, name: Atom, this: TypeId) -> Option<Property> {
        let (instance, side, this) = match self.instance_of_class(object) {
            Some(instance) => (*self.concrete_variants(instance).first()?, Side::Static, instance),
            None => (object, Side::Instance, this),
        };
        let (class, args) = self.as_instance(instance)?;
        let args = self.ancestor_args(class, args, owner)?;
        let declared = self.declared_member(owner, side, name).map(|_| self.instance(owner, args))?;
        self.class_member(declared, side, name, this)
    }

    /// The nearest indexer and the nearest call signature of an instance or of its class.
    pub fn unnamed_members(&mut self, instance: TypeId, side: Side) -> (Option<Indexer>, Option<TypeId>) {
        let (mut indexer, mut call) = (None, None);
        let Some(class) = self.as_instance(instance) else { return (indexer, call) };
        self.search(class, instance, &mut |typer, visited| {
            match visited {
                Ancestor::Class(class, _, mapping) => {
                    let own = typer.own_members(class, side, Atom::EMPTY)?;
                    let mut applied = |ty| typer.substitute(ty, mapping);
                    indexer = indexer.or(own
                        .indexer
                        .map(|it| Indexer { key: applied(it.key), access: it.access.map(&mut applied) }));
                    call = call.or(own.call.map(applied));
                }
                Ancestor::Other(other) if other.is_any() => {
                    indexer = indexer.or(Some(Indexer { key: other, access: Access::mutable(other) }));
                    call = call.or(Some(other));
                }
                Ancestor::Other(other) if side == Side::Instance => {
                    indexer = indexer.or(typer.own_shape(other).and_then(|shape| shape.indexer));
                    call = call.or(typer.callable(other));
                }
                Ancestor::Other(_) => {}
            }
            None::<()>
        });
        (indexer, call)
    }

    /// The names of all members of an instance or of its class, the inherited ones too.
    pub fn class_member_names(&mut self, instance: TypeId, side: Side) -> Vec<Atom> {
        let mut names = Vec::new();
        let Some(class) = self.as_instance(instance) else { return names };
        self.search(class, instance, &mut |typer, visited| {
            match visited {
                Ancestor::Class(class, ..) => names.extend(typer.declared_names(class, side)),
                Ancestor::Other(other) => {
                    names.extend(typer.own_shape(other).into_iter().flat_map(|it| it.properties).map(|it| it.name))
                }
            }
            None::<()>
        });
        names.retain(|&name| name != Atom::CONSTRUCTOR && !self.types.text(name).starts_with('#'));
        names
    }

    /// Every member of an instance or of its class, as one shape.
    pub fn class_shape(&mut self, instance: TypeId, side: Side) -> &'a Shape<'a> {
        let owner = if side == Side::Static { self.types.intern(Ty::Class(instance)) } else { instance };
        if let Some(known) = self.members.interface_shapes.get(&owner) {
            return known;
        }
        let mut shape = ShapeBuilder::new(ShapeKind::Interface);
        for name in self.class_member_names(instance, side) {
            self.class_member(instance, side, name, instance).into_iter().for_each(|member| shape.insert(member));
        }
        (shape.indexer, shape.call) = self.unnamed_members(instance, side);
        (shape.indexer, shape.call) =
            (shape.indexer.filter(|it| !it.key.is_any()), shape.call.filter(|it| !it.is_any()));
        let shape = self.types.shape(&shape);
        self.members.interface_shapes.insert(owner, shape);
        shape
    }

    pub fn is_interface(&mut self, ty: TypeId) -> bool {
        match self.head(ty) {
            Ty::Instance(class, _) => matches!(self.class_node(class), Some(ClassNode::Interface(_))),
            Ty::Object { shape, .. } => shape.kind == ShapeKind::Interface,
            _ => false,
        }
    }
}

fn is_plain_superclass(extends: &Expr) -> bool {
    match extends.kind {
        ExprKind::Ident(_) | ExprKind::Cast(..) => true,
        ExprKind::Member(member) => is_plain_superclass(&member.object),
        _ => false,
    }
}
