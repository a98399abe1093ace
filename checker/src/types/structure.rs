//! The parts of objects, tuples, functions and components.

use super::{Atom, Polarity, TypeId};
use crate::declarations::{DeclId, ParamId};
use crate::hooks::Hookness;
use crate::narrowing::PredicateId;

/// What can be read from a place, and what can be written to it. At least one is present.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Access {
    pub read: Option<TypeId>,
    pub write: Option<TypeId>,
}

impl Access {
    pub fn new(ty: TypeId, polarity: Polarity) -> Self {
        Self {
            read: (polarity != Polarity::Contravariant).then_some(ty),
            write: (polarity != Polarity::Covariant).then_some(ty),
        }
    }

    pub fn mutable(ty: TypeId) -> Self {
        Self::new(ty, Polarity::Invariant)
    }

    pub fn readonly(ty: TypeId) -> Self {
        Self::new(ty, Polarity::Covariant)
    }

    pub fn ty(self) -> TypeId {
        self.read.or(self.write).unwrap_or(TypeId::EMPTY)
    }

    pub fn polarity(self) -> Polarity {
        match (self.read, self.write) {
            (Some(_), None) => Polarity::Covariant,
            (None, _) => Polarity::Contravariant,
            (Some(_), Some(_)) => Polarity::Invariant,
        }
    }

    pub fn map(self, mut change: impl FnMut(TypeId) -> TypeId) -> Self {
        let read = self.read.map(&mut change);
        Self { read, write: if self.write == self.read { read } else { self.write.map(change) } }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum PropertyKind {
    Field,
    /// A method of an object, which may be taken off it.
    Method,
    /// A method of a class or an interface, which needs its `this`.
    ClassMethod,
    Accessor,
    /// Not declared by name: the object's indexer stands in.
    Indexed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Property {
    pub name: Atom,
    /// Leaves out the `void` of an optional property.
    pub access: Access,
    pub optional: bool,
    pub kind: PropertyKind,
}

impl Property {
    pub fn field(name: Atom, access: Access) -> Self {
        Self { name, access, optional: false, kind: PropertyKind::Field }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Indexer {
    pub key: TypeId,
    pub access: Access,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum ShapeKind {
    Exact,
    Inexact,
    /// Class instances and arrays fit it too.
    Interface,
}

impl ShapeKind {
    /// The kind of a plain object that is made from one of this kind.
    pub fn copied(self) -> Self {
        if self == Self::Interface { Self::Inexact } else { self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Shape<'a> {
    pub kind: ShapeKind,
    /// In written order, each name once.
    pub properties: &'a [Property],
    pub indexer: Option<Indexer>,
    /// A function, or an intersection of overloads.
    pub call: Option<TypeId>,
    /// Where missing properties are looked for, if not in `Object.prototype`.
    pub proto: Option<TypeId>,
    /// Indices into `properties`, sorted by name. Empty while a scan is as quick.
    pub(super) sorted: &'a [u32],
}

impl Shape<'_> {
    pub fn property(&self, name: Atom) -> Option<Property> {
        if self.sorted.is_empty() {
            return self.properties.iter().find(|property| property.name == name).copied();
        }
        let at = self.sorted.binary_search_by_key(&name, |&index| self.properties[index as usize].name).ok()?;
        Some(self.properties[self.sorted[at] as usize])
    }

    /// Whether the object has no properties but those it names.
    pub fn is_closed(&self) -> bool {
        self.kind == ShapeKind::Exact && self.indexer.is_none()
    }
}

/// A shape under construction.
#[derive(Clone, Debug)]
pub(crate) struct ShapeBuilder {
    pub kind: ShapeKind,
    properties: Vec<Property>,
    /// Filled once there are too many properties to scan.
    positions: rustc_hash::FxHashMap<Atom, usize>,
    pub indexer: Option<Indexer>,
    pub call: Option<TypeId>,
    pub proto: Option<TypeId>,
}

/// The most properties that are searched one by one.
pub(super) const SCANNED_PROPERTIES: usize = 24;

impl ShapeBuilder {
    pub fn new(kind: ShapeKind) -> Self {
        Self { kind, properties: Vec::new(), positions: Default::default(), indexer: None, call: None, proto: None }
    }

    /// A shape with an indexer and nothing else.
    pub fn dictionary(kind: ShapeKind, key: TypeId, access: Access) -> Self {
        Self { indexer: Some(Indexer { key, access }), ..Self::new(kind) }
    }

    /// A copy of `shape` with each property changed, or dropped on `None`.
    pub fn from_shape(shape: &Shape, change: impl FnMut(Property) -> Option<Property>) -> Self {
        let mut builder =
            Self { indexer: shape.indexer, call: shape.call, proto: shape.proto, ..Self::new(shape.kind) };
        builder.properties = shape.properties.iter().copied().filter_map(change).collect();
        builder
    }

    pub fn is_empty(&self) -> bool {
        self.properties.is_empty() && self.indexer.is_none() && self.call.is_none()
    }

    pub fn properties(&self) -> &[Property] {
        &self.properties
    }

    pub fn get_mut(&mut self, name: Atom) -> Option<&mut Property> {
        if self.properties.len() <= SCANNED_PROPERTIES {
            return self.properties.iter_mut().find(|property| property.name == name);
        }
        let unindexed = self.properties.iter().enumerate().skip(self.positions.len());
        self.positions.extend(unindexed.map(|(index, property)| (property.name, index)));
        self.positions.get(&name).map(|&index| &mut self.properties[index])
    }

    /// Adds a property, or replaces the one of its name. A getter and a setter make one property.
    pub fn insert(&mut self, property: Property) {
        match self.get_mut(property.name) {
            Some(old) if old.kind == PropertyKind::Accessor && property.kind == PropertyKind::Accessor => {
                old.access = Access {
                    read: property.access.read.or(old.access.read),
                    write: property.access.write.or(old.access.write),
                };
            }
            Some(old) => *old = property,
            None => self.properties.push(property),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Tuple<'a> {
    /// Each element's name is its label, or empty.
    pub elements: &'a [Property],
    pub inexact: bool,
}

impl Tuple<'_> {
    pub fn required(&self) -> usize {
        self.elements.iter().rposition(|element| !element.optional).map_or(0, |last| last + 1)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Param {
    /// Empty if it has none.
    pub name: Atom,
    /// Leaves out the `void` of an optional parameter.
    pub ty: TypeId,
    pub optional: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Signature<'a> {
    pub type_params: &'a [ParamId],
    pub this: Option<TypeId>,
    pub params: &'a [Param],
    /// The type of the whole array of further arguments.
    pub rest: Option<TypeId>,
    pub result: TypeId,
    pub guard: Option<Guard>,
    /// The test of a `%checks` function.
    pub predicate: Option<PredicateId>,
    pub hookness: Hookness,
    /// An object of the properties assigned to the function.
    pub statics: Option<TypeId>,
}

impl<'a> Signature<'a> {
    pub fn new(params: &'a [Param], result: TypeId) -> Self {
        Self {
            type_params: &[],
            this: None,
            params,
            rest: None,
            result,
            guard: None,
            predicate: None,
            hookness: Hookness::Function,
            statics: None,
        }
    }
}

/// What a truthy result says about an argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Guard {
    /// `None` for `this`.
    pub param: Option<u32>,
    pub ty: TypeId,
    /// A falsy result says nothing.
    pub one_sided: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ComponentShape<'a> {
    pub type_params: &'a [ParamId],
    /// The declaration, for a component that has a name and so an identity.
    pub declaration: Option<DeclId>,
    pub props: TypeId,
    /// `None` where it renders any node.
    pub renders: Option<TypeId>,
}
