//! What names mean: the types of variables, the identity of named types, modules and globals.

pub(crate) mod builtins;

mod globals;
mod modules;
mod named_types;
mod type_params;
mod variables;

pub(crate) use modules::{Entity, Exported, Exports, NamespaceId};
use rustc_hash::FxHashMap;
pub(crate) use type_params::ParamId;
use weir_syntax::ast::*;
use weir_syntax::{Location, Span};

use crate::Typer;
use crate::binder::{ClassNode, Space, SymbolId};
use crate::typer::UnitId;

/// A piece of syntax that types refer to by identity.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct DeclId(u32);

#[derive(Clone, Copy, Debug)]
pub(crate) struct Decl<'a> {
    pub unit: UnitId,
    pub node: DeclNode<'a>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum DeclNode<'a> {
    Class(ClassNode<'a>),
    Alias(&'a TypeAlias<'a>),
    Opaque(&'a OpaqueType<'a>),
    Enum(&'a Enum<'a>),
    Component(&'a Ident<'a>, Option<&'a TypeParams<'a>>),
    /// A `typeof` annotation.
    Typeof(&'a TypeReference<'a>),
    Conditional(NodeId, &'a ConditionalType<'a>),
    Mapped(&'a MappedType<'a>),
}

#[derive(Default)]
pub(crate) struct Declarations<'a> {
    decls: Vec<Decl<'a>>,
    decl_ids: FxHashMap<(UnitId, NodeId), DeclId>,
    params: type_params::TypeParams<'a>,
    modules: modules::Modules<'a>,
    globals: globals::Globals<'a>,
}

impl<'a> DeclNode<'a> {
    fn name(self) -> Option<&'a Ident<'a>> {
        match self {
            Self::Class(class) => class.name(),
            Self::Alias(TypeAlias { name, .. })
            | Self::Opaque(OpaqueType { name, .. })
            | Self::Enum(Enum { name, .. })
            | Self::Component(name, _)
            | Self::Typeof(TypeReference { head: name, .. }) => Some(name),
            Self::Mapped(mapped) => Some(&mapped.key.name),
            Self::Conditional(..) => None,
        }
    }

    fn id(self) -> NodeId {
        match self {
            Self::Class(class) => class.id(),
            Self::Conditional(id, _) => id,
            _ => self.name().map_or(NodeId(0), |name| name.id),
        }
    }

    fn type_params(self) -> Option<&'a TypeParams<'a>> {
        match self {
            Self::Class(class) => class.type_params(),
            Self::Alias(alias) => alias.type_params,
            Self::Opaque(opaque) => opaque.type_params,
            Self::Component(_, type_params) => type_params,
            _ => None,
        }
    }
}

impl<'a> Typer<'a> {
    /// The identity of a node of the syntax at hand.
    pub fn decl_id(&mut self, node: DeclNode<'a>) -> DeclId {
        let Declarations { decls, decl_ids, .. } = &mut self.declarations;
        *decl_ids.entry((self.unit, node.id())).or_insert_with(|| {
            decls.push(Decl { unit: self.unit, node });
            DeclId(decls.len() as u32 - 1)
        })
    }

    pub fn decl(&self, decl: DeclId) -> Decl<'a> {
        self.declarations.decls[decl.0 as usize]
    }

    /// Whether two ids stand for one declaration. A file that imports itself, through a cycle, sees its own twice,
    /// and a platform's file repeats those of its interface.
    pub fn is_same_decl(&self, left: DeclId, right: DeclId) -> bool {
        let (a, b) = (self.decl(left), self.decl(right));
        left == right
            || (a.node.id() == b.node.id() && self.unit(a.unit).file == self.unit(b.unit).file)
            || self.are_platform_twins(left, right)
    }

    pub fn decl_name(&self, decl: DeclId) -> &'a str {
        match self.decl(decl) {
            Decl { unit, node: DeclNode::Typeof(TypeReference { head, path: [.., last], .. }) } => {
                head.span.to(last.span).text(self.module(self.unit(unit).file).parsed().text())
            }
            Decl { node, .. } => node.name().map_or("(anonymous class)", |name| name.text),
        }
    }

    pub fn decl_location(&self, decl: DeclId) -> Location {
        let Decl { unit, node } = self.decl(decl);
        Location { file: self.unit(unit).file, span: node.name().map_or(Span::default(), |name| name.span) }
    }

    pub fn decl_params(&mut self, decl: DeclId) -> &'a [ParamId] {
        let Decl { unit, node } = self.decl(decl);
        self.in_unit(unit, |typer| typer.type_params(node.type_params()))
    }
}
