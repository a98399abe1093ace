//! What properties a type has, and reading and writing them.

mod access;
mod classes;
mod elements;
mod hierarchy;
mod lookup;

pub(crate) use access::{Accessed, Purpose};
pub(crate) use classes::Side;
use rustc_hash::FxHashMap;

use crate::declarations::DeclId;
use crate::types::{Atom, Property, Shape, TypeId};

#[derive(Default)]
pub(crate) struct MemberCache<'a> {
    tables: FxHashMap<DeclId, std::rc::Rc<classes::MemberTable<'a>>>,
    supertypes: FxHashMap<DeclId, &'a [TypeId]>,
    /// By the class or the instance, the type of `this`, and the name.
    found: FxHashMap<(TypeId, TypeId, Atom), Option<Property>>,
    interface_shapes: FxHashMap<TypeId, &'a Shape<'a>>,
    /// How many supertypes deep the current search is.
    depth: u32,
}
