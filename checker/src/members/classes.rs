//! The members that a class or an interface declares itself. A member is typed only when it is first read.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use weir_syntax::ast::*;

use crate::Typer;
use crate::annotations::BracketedKey;
use crate::binder::{ClassNode, Declaration};
use crate::declarations::{DeclId, DeclNode};
use crate::relation::Subject;
use crate::types::{Access, Atom, Polarity, Property, PropertyKind, ShapeBuilder, ShapeKind};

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
    /// The members that their underscore makes private, which no subclass inherits.
    munged: Vec<(Side, Atom)>,
}

impl Side {
    fn of(is_static: bool) -> Self {
        if is_static { Self::Static } else { Self::Instance }
    }
}

impl<'a> MemberNode<'a> {
    /// The annotation of a member that each instance holds itself, rather than its prototype.
    fn as_field(self) -> Option<Subject<'a>> {
        match self {
            Self::Written(ClassMember { kind: ClassMemberKind::Field(_), .. })
            | Self::Declared(TypeMember {
                is_proto: false,
                kind: TypeMemberKind::Property { .. } | TypeMemberKind::Indexer { .. },
                ..
            }) => self.subject(),
            _ => None,
        }
    }

    fn subject(self) -> Option<Subject<'a>> {
        Some(match self {
            Self::Written(member) => match member.kind {
                ClassMemberKind::Method { function, .. } => Subject::Function(function),
                ClassMemberKind::Field(Field { annotation: Some(annotation), .. }) => Subject::Annotation(annotation),
                ClassMemberKind::Field(field) => field.value.map_or(Subject::Span(field.key.span), Subject::Expr),
                ClassMemberKind::StaticBlock(_) => return None,
            },
            Self::Declared(member) => match &member.kind {
                TypeMemberKind::Property { ty, .. }
                | TypeMemberKind::Method { signature: ty, .. }
                | TypeMemberKind::Indexer { value: ty, .. } => Subject::Annotation(ty),
                _ => return None,
            },
        })
    }
}

impl<'a> MemberTable<'a> {
    fn add(&mut self, is_static: bool, name: Atom, node: MemberNode<'a>) {
        let key = (Side::of(is_static), name);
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
    pub(super) fn interface_parts(&self, interface: &'a Interface<'a>) -> Vec<&'a Interface<'a>> {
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
                        TypeMemberKind::Indexer { name: None, key, .. } => match typer.bracketed_key(key) {
                            BracketedKey::Name(name) => Some(name),
                            BracketedKey::Indexer => Some(Atom::EMPTY),
                            BracketedKey::Illegal => None,
                        },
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
        let Some(name) = self.written_member_name(member) else { return };
        let is_munged = self.is_munged(key);
        table.munged.extend(is_munged.then_some((Side::of(member.is_static), name)));
        if self.is_checking() || !is_munged {
            table.add(member.is_static, name, MemberNode::Written(member));
        }
    }

    /// `None` for a member that has no name, or whose name only running the program would tell.
    pub fn written_member_name(&mut self, member: &'a ClassMember<'a>) -> Option<Atom> {
        match &member.kind {
            ClassMemberKind::Method {
                key: Key { kind: KeyKind::Computed(_), .. },
                kind: MethodKind::Getter | MethodKind::Setter,
                ..
            }
            | ClassMemberKind::StaticBlock(_) => None,
            ClassMemberKind::Method { key, .. } | ClassMemberKind::Field(Field { key, .. }) => self.key_name(key),
        }
    }

    /// Whether a class member of the syntax at hand is private by its underscore.
    pub fn is_munged(&self, key: &Key) -> bool {
        matches!(key.kind, KeyKind::Name(name) if name.starts_with('_') && !name.starts_with("__"))
            && self.options.munge_underscores
            && !self.unit(self.unit).program.pragmas.prevent_munge
    }

    pub(super) fn has_munged(&mut self, class: DeclId, side: Side, name: Atom) -> bool {
        self.options.munge_underscores && self.member_table(class).munged.contains(&(side, name))
    }

    /// The declarations of one name, in terms of the class's own type parameters.
    pub(super) fn own_members(&mut self, class: DeclId, side: Side, name: Atom) -> Option<ShapeBuilder> {
        let table = self.member_table(class);
        let nodes = table.by_name.get(&(side, name))?;
        let is_field = |node: &MemberNode| name != Atom::EMPTY && node.as_field().is_some();
        let field_wins = if self.has_prototype(class, side, name) {
            nodes.iter().any(is_field)
        } else {
            nodes.last().is_some_and(is_field)
        };
        Some(self.typed_members(class, side, name, nodes.iter().copied().filter(|node| is_field(node) == field_wins)))
    }

    /// Whether fields and methods of one name are kept apart, so that the field hides the method.
    fn has_prototype(&self, class: DeclId, side: Side, name: Atom) -> bool {
        side == Side::Instance
            && name != Atom::EMPTY
            && !matches!(self.class_node(class), Some(ClassNode::Interface(_)))
    }

    fn typed_members(
        &mut self,
        class: DeclId,
        side: Side,
        name: Atom,
        nodes: impl Iterator<Item = MemberNode<'a>>,
    ) -> ShapeBuilder {
        let mut members = ShapeBuilder::new(ShapeKind::Interface);
        let methods = if side == Side::Static { PropertyKind::Method } else { PropertyKind::ClassMethod };
        self.in_unit(self.decl(class).unit, |typer| {
            for node in nodes {
                match node {
                    MemberNode::Declared(member) => typer.add_type_member(&mut members, member, methods),
                    MemberNode::Written(member) => typer.add_written_member(&mut members, name, member, methods),
                }
            }
        });
        members
    }

    /// Each field that has to agree with another declaration of its name: its place, itself and the other.
    pub fn rival_members(&mut self, class: DeclId, side: Side, name: Atom) -> Vec<(Subject<'a>, Property, Property)> {
        let table = self.member_table(class);
        let Some(nodes @ [first, _, ..]) = table.by_name.get(&(side, name)).map(|nodes| &nodes[..]) else {
            return Vec::new();
        };
        let own_body = match self.class_node(class) {
            Some(ClassNode::Declared(it) | ClassNode::Interface(it)) => Some(it.body.span),
            _ => None,
        };
        let mut rivals = Vec::new();
        for (subject, node) in nodes.iter().filter_map(|&node| Some((node.as_field()?, node))) {
            let is_merged = own_body.is_some_and(|body| !body.contains(subject.span()));
            let others: Vec<_> = match first.as_field() {
                Some(_) if is_merged => vec![*first],
                _ if self.has_prototype(class, side, name) => {
                    nodes.iter().copied().filter(|it| it.as_field().is_none()).collect()
                }
                _ => continue,
            };
            let [own, rival] = [vec![node], others]
                .map(|nodes| self.typed_members(class, side, name, nodes.into_iter()).properties().first().copied());
            rivals.extend(own.zip(rival).map(|(own, rival)| (subject, own, rival)));
        }
        rivals
    }

    /// The syntax of a member that a class of the syntax at hand declares.
    pub fn member_subject(&mut self, class: ClassNode<'a>, side: Side, name: Atom) -> Option<Subject<'a>> {
        let class = self.decl_id(DeclNode::Class(class));
        self.member_table(class).by_name.get(&(side, name))?.last()?.subject()
    }

    fn add_written_member(
        &mut self,
        members: &mut ShapeBuilder,
        name: Atom,
        member: &'a ClassMember<'a>,
        methods: PropertyKind,
    ) {
        match member.kind {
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
}
