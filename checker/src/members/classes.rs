//! The members and supertypes of classes and interfaces. A member is typed only when it is first read.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use weir_syntax::ast::*;

use crate::annotations::Application;
use crate::binder::{ClassNode, Declaration};
use crate::declarations::{DeclId, DeclNode};
use crate::types::{
    Access, Atom, Indexer, Mapping, Polarity, Property, PropertyKind, Shape, ShapeBuilder, ShapeKind, Ty, TypeId,
};
use crate::{Typer, errors, limits};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Side {
    Instance,
    Static,
}

#[derive(Clone, Copy)]
enum MemberNode<'a> {
    Written(&'a ClassMember<'a>),
    Declared(&'a TypeMember<'a>),
}

/// Indexers and call signatures go under the empty name.
#[derive(Default)]
pub(super) struct MemberTable<'a> {
    by_name: FxHashMap<(Side, Atom), SmallVec<[MemberNode<'a>; 1]>>,
    order: Vec<(Side, Atom)>,
}

#[derive(Clone, Copy)]
enum Ancestor<'a> {
    /// With its type arguments, and the mapping that applies them and `this`.
    Class(DeclId, &'a [TypeId], Mapping),
    Other(TypeId),
}

impl<'a> MemberTable<'a> {
    fn add(&mut self, is_static: bool, name: Atom, node: MemberNode<'a>) {
        let key = (if is_static { Side::Static } else { Side::Instance }, name);
        let nodes = self.by_name.entry(key).or_default();
        self.order.extend(nodes.is_empty().then_some(key));
        nodes.push(node);
    }
}

impl<'a> Typer<'a> {
    pub fn class_node(&self, class: DeclId) -> Option<ClassNode<'a>> {
        if let DeclNode::Class(node) = self.decl(class).node { Some(node) } else { None }
    }

    /// The declaration and the interfaces merged into it.
    fn interface_parts(&self, interface: &'a Interface<'a>) -> Vec<&'a Interface<'a>> {
        let bindings = self.bindings();
        let merged = bindings.symbol_at(interface.name.id).map_or(&[][..], |symbol| &bindings.symbol(symbol).merged);
        let merged =
            merged.iter().filter_map(|part| if let Declaration::Interface(part) = part { Some(*part) } else { None });
        std::iter::once(interface).chain(merged.filter(|part| part.name.id != interface.name.id)).collect()
    }

    fn member_table(&mut self, class: DeclId) -> Rc<MemberTable<'a>> {
        if let Some(table) = self.members.tables.get(&class) {
            return Rc::clone(table);
        }
        // A computed key may read the class itself.
        self.members.tables.insert(class, Rc::default());
        let mut table = MemberTable::default();
        self.in_unit(self.decl(class).unit, |typer| match typer.class_node(class) {
            Some(ClassNode::Class(class)) => {
                class.members.iter().for_each(|member| typer.list_written(member, &mut table))
            }
            Some(ClassNode::Declared(interface) | ClassNode::Interface(interface)) => {
                for member in typer.interface_parts(interface).iter().flat_map(|part| part.body.members) {
                    let name = match &member.kind {
                        TypeMemberKind::Property { key, .. } | TypeMemberKind::Method { key, .. } => {
                            typer.key_name(key)
                        }
                        _ => Some(Atom::EMPTY),
                    };
                    name.into_iter().for_each(|name| table.add(member.is_static, name, MemberNode::Declared(member)));
                }
            }
            None => {}
        });
        let table = Rc::new(table);
        self.members.tables.insert(class, Rc::clone(&table));
        table
    }

    fn list_written(&mut self, member: &'a ClassMember<'a>, table: &mut MemberTable<'a>) {
        let (ClassMemberKind::Method { key, .. } | ClassMemberKind::Field(Field { key, .. })) = &member.kind else {
            return;
        };
        if let Some(name) = self.key_name(key).filter(|&name| self.is_checking() || !self.is_munged(name)) {
            table.add(member.is_static, name, MemberNode::Written(member));
        }
    }

    /// Whether a class member of the syntax at hand is private by its underscore.
    pub fn is_munged(&self, name: Atom) -> bool {
        let name = self.types.text(name);
        self.options.munge_underscores
            && name.starts_with('_')
            && !name.starts_with("__")
            && !self.unit(self.unit).program.pragmas.prevent_munge
    }

    /// The declarations of one name, in terms of the class's own type parameters.
    fn own_members(&mut self, class: DeclId, side: Side, name: Atom) -> Option<ShapeBuilder> {
        let table = self.member_table(class);
        let nodes = table.by_name.get(&(side, name))?;
        let mut members = ShapeBuilder::new(ShapeKind::Interface);
        let methods = if side == Side::Static { PropertyKind::Method } else { PropertyKind::ClassMethod };
        self.in_unit(self.decl(class).unit, |typer| {
            for &node in nodes {
                match node {
                    MemberNode::Declared(member) => typer.add_type_member(&mut members, member, methods),
                    MemberNode::Written(member) => typer.add_written_member(&mut members, name, member, methods),
                }
            }
        });
        Some(members)
    }

    fn add_written_member(
        &mut self,
        members: &mut ShapeBuilder,
        name: Atom,
        member: &'a ClassMember<'a>,
        methods: PropertyKind,
    ) {
        match member.kind {
            // A field lives on the instance, and so hides a method of its name.
            ClassMemberKind::Method { .. }
                if members.get_mut(name).is_some_and(|it| it.kind == PropertyKind::Field) => {}
            ClassMemberKind::Method { kind, function, .. } => {
                let function = self.method_type(function, kind);
                members.insert(self.method_property(name, kind, function, methods));
            }
            ClassMemberKind::Field(field) => {
                let ty = self.field_type(field);
                members.insert(Property::field(name, Access::new(ty, Polarity::of(field.variance))));
            }
            ClassMemberKind::StaticBlock(_) => {}
        }
    }

    /// A member that the class declares itself, in terms of its own type parameters and `this`.
    pub fn declared_member(&mut self, class: DeclId, side: Side, name: Atom) -> Option<Property> {
        self.own_members(class, side, name)?.properties().first().copied()
    }

    pub fn declared_names(&mut self, class: DeclId, side: Side) -> Vec<Atom> {
        self.member_table(class)
            .order
            .iter()
            .filter(|key| key.0 == side && key.1 != Atom::EMPTY)
            .map(|key| key.1)
            .collect()
    }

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
                parts
                    .iter()
                    .flat_map(|part| part.mixins.iter().chain(part.extends))
                    .map(|it| typer.declared_supertype(it))
                    .collect()
            }
            None => Vec::new(),
        });
        let supertypes = self.types.slice(&supertypes);
        self.members.supertypes.insert(class, supertypes);
        supertypes
    }

    fn superclass(&mut self, class: &'a Class<'a>, extends: &'a Expr<'a>) -> TypeId {
        let value = self.type_of(extends);
        let name = extends.span.text(self.module(self.unit(self.unit).file).parsed().text());
        let span = extends.span.to(class.extends_type_args.map_or(extends.span, |args| args.span));
        match self.concrete_variants(value)[..] {
            [TypeId::NULL] => TypeId::NULL,
            [value]
                if let Some(instance) =
                    self.value_as_type(value, Application { span, name, args: class.extends_type_args }) =>
            {
                instance
            }
            _ => self.report(extends.span, errors::not_extendable(value)),
        }
    }

    fn declared_supertype(&mut self, supertype: &'a Type<'a>) -> TypeId {
        let ty = self.annotation(supertype);
        match supertype.kind {
            // As annotations these two mean `any`, but here they are the classes.
            TypeKind::Reference(TypeReference { head: Ident { text: "Object", .. }, .. }) if ty.is_any() => {
                self.builtin_type("Object", &[])
            }
            TypeKind::Reference(TypeReference { head: Ident { text: "Function", .. }, .. }) if ty.is_any() => {
                self.builtin_type("Function", &[])
            }
            TypeKind::Typeof(_) if let Ty::Class(instance) = self.head(ty) => instance,
            _ => ty,
        }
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
