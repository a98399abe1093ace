//! The properties of an enum and of its members.

use weir_syntax::Span;

use crate::errors::Message;
use crate::members::Purpose;
use crate::operators::Evaluated;
use crate::types::{Access, Atom, Property, Ty, TypeId};
use crate::{Typer, errors};

/// Names that start in lower case are kept for methods.
pub(super) fn is_member_name(name: &str) -> bool {
    !name.starts_with(|first: char| first.is_ascii_lowercase())
}

impl<'a> Typer<'a> {
    /// A member or a method of an enum, or a method of its members.
    pub fn enum_property(&mut self, object: TypeId, name: Atom) -> Option<Property> {
        let Some(member) = self.enum_member_type(object) else {
            let representation = self.enum_representation(object)?;
            let methods = self.builtin_type("$EnumValueProto", &[object, representation]);
            return self.find_own_member(methods, name);
        };
        if let Some(decl) = self.declared_enum(object)
            && self.enum_member_index(decl, self.types.text(name)).is_some()
        {
            return Some(Property::field(name, Access::readonly(member)));
        }
        let members = self.concrete_variants(member);
        let representations: Vec<_> =
            members.into_iter().map(|it| self.enum_representation(it).unwrap_or(it)).collect();
        let representation = self.types.union(&representations);
        let methods = self.builtin_type("$EnumProto", &[object, member, representation]);
        self.find_own_member(methods, name).filter(|_| name != Atom::CONSTRUCTOR)
    }

    /// Reads or writes a named property of an enum, or of one of its members.
    pub fn access_enum(&mut self, object: TypeId, name: Atom, purpose: Purpose) -> Evaluated<'a> {
        let (member, text) = (self.enum_member_type(object), self.types.text(name));
        let found = self.enum_property(object, name).map(|property| property.access.ty());
        let problem = match (member, found, purpose) {
            (Some(member), _, Purpose::Write) => errors::enum_is_frozen(member),
            (Some(_), _, Purpose::Call) if is_member_name(text) => errors::prop_missing(name, object),
            (Some(_), Some(ty), _) | (None, Some(ty), Purpose::Call) => return Ok(ty),
            (None, _, Purpose::Call) => errors::prop_missing(name, object),
            (None, ..) => errors::enum_value_property(name, object),
            (Some(_), None, _) if !is_member_name(text) => errors::prop_missing(name, object)
                .with_help(errors::suggestion(text, ["cast", "getName", "isValid", "members"])),
            (Some(member), None, _) => match self.declared_enum(object) {
                Some(decl) => errors::missing_enum_member(name, member)
                    .with_help(errors::suggestion(text, self.enum_members(decl).iter().map(|it| it.name.text))),
                None => errors::member_of_abstract_enum(name, object),
            },
        };
        Err(problem.into())
    }

    /// What is wrong with `object[key]`, whatever the key, if the object is an enum.
    pub fn computed_enum_access(&mut self, object: TypeId, purpose: Purpose) -> Option<Message<'a>> {
        let member = self.enum_member_type(object)?;
        Some(match purpose {
            Purpose::Write => errors::enum_is_frozen(member),
            Purpose::Call => errors::computed_enum_method(),
            _ => errors::computed_enum_access(),
        })
    }

    /// Reports a loop over an enum itself, and then gives the type of its items.
    pub fn refuse_enum_iteration(&mut self, span: Span, iterated: TypeId) -> Option<TypeId> {
        let Ty::EnumObject(decl) = self.head(iterated) else { return None };
        let owner = self.types.intern(Ty::Enum(decl));
        Some(self.report(span, errors::enum_not_iterable(owner)))
    }
}
