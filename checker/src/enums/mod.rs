//! Enums as types and values.
//!
//! Every member of an enum has the enum's type. Only `switch` and `match` tell members apart, and they go by syntax.

mod access;
mod switch;

use std::rc::Rc;

use rustc_hash::FxHashMap;
use weir_syntax::ast::*;

use crate::Typer;
use crate::declarations::{DeclId, DeclNode};
use crate::types::{Ty, TypeId};

/// What is asked of an enum's members too often to go through them each time.
#[derive(Default)]
pub(crate) struct Enums<'a>(FxHashMap<DeclId, Rc<Summary<'a>>>);

pub(crate) struct Summary<'a> {
    positions: FxHashMap<&'a str, usize>,
    pub representation: TypeId,
    may_be_truthy: bool,
    may_be_falsy: bool,
}

impl<'a> Typer<'a> {
    pub fn enum_members(&self, decl: DeclId) -> &'a [EnumMember<'a>] {
        if let DeclNode::Enum(syntax) = self.decl(decl).node { syntax.members } else { &[] }
    }

    pub fn has_unknown_members(&self, decl: DeclId) -> bool {
        matches!(self.decl(decl).node, DeclNode::Enum(Enum { has_unknown_members: true, .. }))
    }

    pub fn enum_summary(&mut self, decl: DeclId) -> Rc<Summary<'a>> {
        if let Some(summary) = self.enums.0.get(&decl) {
            return Rc::clone(summary);
        }
        let members = self.enum_members(decl);
        let explicit = if let DeclNode::Enum(syntax) = self.decl(decl).node { syntax.explicit_kind } else { None };
        let representation = match (explicit.map(|it| it.0), members.iter().find_map(|it| it.value).map(|it| it.kind)) {
            (Some(EnumKind::Boolean), _) | (None, Some(ExprKind::Boolean(_))) => TypeId::BOOLEAN,
            (Some(EnumKind::Number), _) | (None, Some(ExprKind::Number(_))) => TypeId::NUMBER,
            (Some(EnumKind::BigInt), _) | (None, Some(ExprKind::BigInt(_))) => TypeId::BIGINT,
            (Some(EnumKind::Symbol), _) => TypeId::SYMBOL,
            _ => TypeId::STRING,
        };
        let is_falsy = |member: &EnumMember| {
            use ExprKind::*;
            matches!(member.value.map(|it| it.kind), Some(Boolean(false) | Number(0.0) | String("") | BigInt("0")))
        };
        let summary = Rc::new(Summary {
            positions: members.iter().enumerate().rev().map(|(index, member)| (member.name.text, index)).collect(),
            representation,
            may_be_truthy: members.is_empty() || self.has_unknown_members(decl) || !members.iter().all(is_falsy),
            may_be_falsy: members.iter().any(is_falsy),
        });
        self.enums.0.insert(decl, Rc::clone(&summary));
        summary
    }

    pub fn enum_member_index(&mut self, decl: DeclId, name: &str) -> Option<usize> {
        self.enum_summary(decl).positions.get(name).copied()
    }

    /// Whether an expanded type is that of an enum itself, or of its members.
    pub fn is_enum_or_member(&self, ty: TypeId) -> bool {
        matches!(self.types.get(ty), Ty::Enum(_) | Ty::EnumObject(_) | Ty::AbstractEnum(_) | Ty::AbstractEnumObject(_))
    }

    /// What an enum's members are when the program runs. `None` if the type is not that of an enum's members.
    pub fn enum_representation(&mut self, ty: TypeId) -> Option<TypeId> {
        match self.head(ty) {
            Ty::Enum(decl) => Some(self.enum_summary(decl).representation),
            Ty::AbstractEnum(representation) => Some(representation),
            _ => None,
        }
    }

    /// The type of the members, given the type of an enum itself.
    fn enum_member_type(&mut self, object: TypeId) -> Option<TypeId> {
        match self.head(object) {
            Ty::EnumObject(decl) => Some(self.types.intern(Ty::Enum(decl))),
            Ty::AbstractEnumObject(member) => Some(member),
            _ => None,
        }
    }

    /// The declaration of an enum itself, also where it is known as `Enum<E>`.
    fn declared_enum(&mut self, object: TypeId) -> Option<DeclId> {
        let member = self.enum_member_type(object)?;
        if let Ty::Enum(decl) = self.head(member) { Some(decl) } else { None }
    }

    /// Whether some member of the enum has this truth.
    pub fn enum_may_be(&mut self, decl: DeclId, is_truthy: bool) -> bool {
        let summary = self.enum_summary(decl);
        if is_truthy { summary.may_be_truthy } else { summary.may_be_falsy }
    }

    /// `None` unless the target is an enum, or its members, and the source is of the same sort.
    pub fn relate_enums(&mut self, source: TypeId, target: TypeId) -> Option<bool> {
        let holds = match (self.head(source), self.head(target)) {
            (Ty::Enum(a), Ty::Enum(b)) => self.is_same_decl(a, b),
            (_, Ty::EnumObject(wanted)) => {
                let own = self.declared_enum(source)?;
                self.is_same_decl(own, wanted)
            }
            (_, Ty::AbstractEnum(wanted)) => {
                let own = self.enum_representation(source)?;
                self.is_subtype(own, wanted)
            }
            (_, Ty::AbstractEnumObject(wanted)) => {
                let own = self.enum_member_type(source)?;
                self.is_subtype(own, wanted)
            }
            _ => return None,
        };
        Some(holds || self.incompatible(source, target))
    }

    /// Only a cast to exactly its representation turns an enum's member into that. `None` for any other cast.
    pub fn check_enum_cast(&mut self, value: &'a Expr<'a>, target: TypeId) -> Option<bool> {
        let source = self.type_of(value);
        let mut others = self.concrete_variants(source);
        let count = others.len();
        others.retain(|variant| {
            !self
                .enum_representation(*variant)
                .is_some_and(|own| self.is_subtype(own, target) && self.is_subtype(target, own))
        });
        (others.len() < count && others.into_iter().all(|other| self.is_subtype(other, target))).then_some(true)
    }
}
