//! A set of values, as a list of cases that patterns can take apart. An object's properties are looked at only when a
//! pattern names them, so recursive types need no care.

use rustc_hash::FxHashSet;

use crate::Typer;
use crate::declarations::DeclId;
use crate::types::{Atom, Literal, Ty, TypeId};

pub(super) type Space = Vec<Case>;

#[derive(Clone)]
pub(super) struct Case {
    /// What a binding sees. It keeps names and type parameters.
    pub ty: TypeId,
    /// The same, expanded and through its bounds.
    pub head: TypeId,
    pub form: Form,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Leaf {
    Literal(Literal),
    Null,
    Void,
    /// An enum's member, by its position.
    Member(DeclId, usize),
}

#[derive(Clone)]
pub(super) enum Form {
    One(Leaf),
    /// Values that no list of patterns can exhaust, without those that have been taken.
    Endless(FxHashSet<Leaf>),
    Object(Compound),
    /// `None` where the length is not fixed.
    Array(Option<usize>, Compound),
}

#[derive(Clone, Default)]
pub(super) struct Compound {
    /// What is left of the properties or elements that patterns have named.
    pub slots: Vec<Slot>,
    /// The subclasses whose instances have all been taken.
    pub without: Vec<TypeId>,
}

#[derive(Clone)]
pub(super) struct Slot {
    pub key: Atom,
    pub values: Space,
    pub may_be_absent: bool,
}

impl Compound {
    pub fn set(&mut self, slot: Slot) {
        self.slots.retain(|it| it.key != slot.key);
        self.slots.push(slot);
    }
}

impl Case {
    pub fn with_compound(&self, compound: Compound) -> Self {
        let form = match self.form {
            Form::Array(length, _) => Form::Array(length, compound),
            _ => Form::Object(compound),
        };
        Self { form, ..*self }
    }
}

impl Typer<'_> {
    pub(super) fn space_of(&mut self, ty: TypeId) -> Space {
        let mut space = Space::new();
        for variant in self.variants(ty) {
            let heads = self.concrete_variants(variant);
            for &head in &heads {
                let ty = if heads.len() == 1 { variant } else { self.within_bound(variant, head) };
                self.add_cases(ty, head, &mut space);
            }
        }
        space
    }

    /// The values of a type parameter or an opaque type that are also of `part`.
    fn within_bound(&mut self, bounded: TypeId, part: TypeId) -> TypeId {
        match self.head(bounded) {
            Ty::Narrowed(base, _) => self.types.intern(Ty::Narrowed(base, part)),
            Ty::Param(_) | Ty::Opaque(..) => {
                let base = self.resolve(bounded);
                self.types.intern(Ty::Narrowed(base, part))
            }
            _ => part,
        }
    }

    /// The one value of `case` that `leaf` names, whose type is `head`.
    pub(super) fn leaf_case(&mut self, case: TypeId, head: TypeId, leaf: Leaf) -> Case {
        Case { ty: self.within_bound(case, head), head, form: Form::One(leaf) }
    }

    fn add_cases(&mut self, ty: TypeId, head: TypeId, space: &mut Space) {
        let case = |form| Case { ty, head, form };
        if let Some(leaf) = self.leaf_of(head) {
            return space.push(case(Form::One(leaf)));
        }
        match (self.types.get(head), self.as_tuple(head)) {
            (Ty::Boolean, _) => {
                for value in [true, false].map(Literal::Boolean) {
                    let head = self.types.literal(value, true);
                    space.push(self.leaf_case(ty, head, Leaf::Literal(value)));
                }
            }
            (Ty::Enum(decl), _) => {
                space.extend((0..self.enum_members(decl).len()).map(|it| case(Form::One(Leaf::Member(decl, it)))));
                space.extend(self.has_unknown_members(decl).then(|| case(Form::Endless(FxHashSet::default()))));
            }
            (_, Some(tuple)) if !tuple.inexact => {
                let lengths = tuple.required()..=tuple.elements.len();
                space.extend(lengths.map(|length| case(Form::Array(Some(length), Compound::default()))));
            }
            _ if self.element_type(head).is_some() => space.push(case(Form::Array(None, Compound::default()))),
            (Ty::Object { .. } | Ty::Instance(..) | Ty::Intersection(_) | Ty::Namespace(_), _)
                if self.typeof_name(head) == Some("object") =>
            {
                space.push(case(Form::Object(Compound::default())));
            }
            _ => space.push(case(Form::Endless(FxHashSet::default()))),
        }
    }

    pub(super) fn leaf_of(&self, head: TypeId) -> Option<Leaf> {
        match self.types.get(head) {
            Ty::Literal { value, .. } => Some(Leaf::Literal(value)),
            Ty::Null => Some(Leaf::Null),
            Ty::Void => Some(Leaf::Void),
            _ => None,
        }
    }

    pub(super) fn space_type(&mut self, space: &Space) -> TypeId {
        let types: Vec<_> = space.iter().map(|case| case.ty).collect();
        self.types.union(&types)
    }
}
