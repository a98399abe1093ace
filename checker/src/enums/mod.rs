//! Enums as types and values.

mod matching;

use weir_syntax::ast::*;

use crate::declarations::{DeclId, DeclNode};
use crate::errors::Message;
use crate::types::{Access, Atom, Property, Ty, TypeId};
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    fn enum_syntax(&self, decl: DeclId) -> Option<&'a Enum<'a>> {
        if let DeclNode::Enum(syntax) = self.decl(decl).node { Some(syntax) } else { None }
    }

    fn enum_members(&self, decl: DeclId) -> &'a [EnumMember<'a>] {
        self.enum_syntax(decl).map_or(&[], |syntax| syntax.members)
    }

    pub fn enum_member_name(&self, decl: DeclId, index: u32) -> &'a str {
        self.enum_members(decl)[index as usize].name.text
    }

    /// The primitive type that an enum's members are when the program runs.
    pub fn enum_representation(&self, decl: DeclId) -> TypeId {
        let explicit = self.enum_syntax(decl).and_then(|syntax| syntax.explicit_kind).map(|(kind, _)| kind);
        match (explicit, self.enum_members(decl).iter().find_map(|member| member.value).map(|value| value.kind)) {
            (Some(EnumKind::Boolean), _) | (None, Some(ExprKind::Boolean(_))) => TypeId::BOOLEAN,
            (Some(EnumKind::Number), _) | (None, Some(ExprKind::Number(_))) => TypeId::NUMBER,
            (Some(EnumKind::BigInt), _) | (None, Some(ExprKind::BigInt(_))) => TypeId::BIGINT,
            (Some(EnumKind::Symbol), _) => TypeId::SYMBOL,
            _ => TypeId::STRING,
        }
    }

    /// An enum as the union of its members, if it has no unknown ones.
    pub fn enum_cases(&mut self, ty: TypeId) -> Option<TypeId> {
        let Ty::Enum(decl) = self.types.get(ty) else { return None };
        let count = self.enum_syntax(decl).filter(|syntax| !syntax.has_unknown_members)?.members.len();
        let members: Vec<_> = (0..count as u32).map(|index| self.types.intern(Ty::EnumMember(decl, index))).collect();
        Some(self.types.union(&members))
    }

    pub fn enum_may_be_falsy(&self, ty: TypeId) -> bool {
        let (Ty::Enum(decl) | Ty::EnumMember(decl, _)) = self.types.get(ty) else { return true };
        let is_falsy = |value: &Expr| {
            matches!(
                value.kind,
                ExprKind::Boolean(false) | ExprKind::Number(0.0) | ExprKind::String("") | ExprKind::BigInt("0")
            )
        };
        self.enum_members(decl).iter().filter_map(|member| member.value).any(is_falsy)
    }

    pub fn enum_object_member(&mut self, decl: DeclId, name: Atom) -> Option<Property> {
        if let Some(index) = self.enum_members(decl).iter().position(|member| member.name.text == self.types.text(name))
        {
            return Some(Property::field(
                name,
                Access::readonly(self.types.intern(Ty::EnumMember(decl, index as u32))),
            ));
        }
        let args = [
            self.types.intern(Ty::EnumObject(decl)),
            self.types.intern(Ty::Enum(decl)),
            self.enum_representation(decl),
        ];
        let methods = self.builtin_type("$EnumProto", &args);
        self.find_own_member(methods, name)
    }

    pub fn missing_enum_member(&self, decl: DeclId, name: Atom) -> Message<'a> {
        let members = self.enum_members(decl).iter().map(|member| member.name.text);
        errors::missing_enum_member(name, self.decl_name(decl))
            .with_help(errors::suggestion(self.types.text(name), members))
    }

    /// `None` unless both sides are enums or their members.
    pub fn relate_enums(&mut self, source: TypeId, target: TypeId) -> Option<bool> {
        let holds = match (self.head(source), self.head(target)) {
            (Ty::Enum(a) | Ty::EnumMember(a, _), Ty::Enum(b)) | (Ty::EnumObject(a), Ty::EnumObject(b)) => {
                self.is_same_decl(a, b)
            }
            (Ty::EnumMember(a, own), Ty::EnumMember(b, wanted)) => self.is_same_decl(a, b) && own == wanted,
            _ => return None,
        };
        Some(holds || self.incompatible(source, target))
    }

    /// An explicit cast, and nothing else, turns an enum into its representation. `None` for any other cast.
    pub fn check_enum_cast(&mut self, value: &'a Expr<'a>, target: TypeId) -> Option<bool> {
        let source = self.type_of(value);
        let represented = self.map_variants(source, |typer, variant| match typer.head(variant) {
            Ty::Enum(decl) | Ty::EnumMember(decl, _) => typer.enum_representation(decl),
            _ => variant,
        });
        (represented != source && self.is_subtype(represented, target)).then_some(true)
    }
}
