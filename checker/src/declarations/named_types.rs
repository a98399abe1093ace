//! Aliases, opaque types, classes and enums as types: applying them, and looking inside them.

use super::*;
use crate::binder::Declaration;
use crate::types::{Ty, TypeId};

/// What the file being checked knows of an opaque type.
#[derive(Clone, Copy)]
pub(crate) struct OpaqueView {
    pub lower: TypeId,
    pub upper: TypeId,
}

impl<'a> Typer<'a> {
    /// The named type that a symbol of the syntax at hand declares.
    pub fn type_decl(&mut self, symbol: SymbolId) -> Option<DeclId> {
        let node = match self.bindings().symbol(symbol).declaration {
            Declaration::Class(class) => DeclNode::Class(ClassNode::Class(class)),
            Declaration::DeclaredClass(class) => DeclNode::Class(ClassNode::Declared(class)),
            Declaration::Interface(interface) => DeclNode::Class(ClassNode::Interface(interface)),
            Declaration::Alias(alias) => DeclNode::Alias(alias),
            Declaration::Opaque(opaque) => DeclNode::Opaque(opaque),
            Declaration::Enum(decl) => DeclNode::Enum(decl),
            _ => return None,
        };
        Some(self.decl_id(node))
    }

    pub fn apply_decl(&mut self, decl: DeclId, args: &[TypeId]) -> TypeId {
        let params = self.decl_params(decl);
        let args = self.with_defaults(params, args);
        let applied = match self.decl(decl).node {
            DeclNode::Class(_) => return self.instance(decl, args),
            DeclNode::Opaque(_) => Ty::Opaque(decl, args),
            DeclNode::Enum(_) => Ty::Enum(decl),
            _ => Ty::Alias(decl, args),
        };
        self.types.intern(applied)
    }

    /// An instance of a class. Arrays have a form of their own.
    pub fn instance(&mut self, class: DeclId, args: &'a [TypeId]) -> TypeId {
        match (self.decl_name(class), args) {
            ("Array", &[element]) if self.builtin_class("Array") == Some(class) => self.types.array(element),
            ("ReadonlyArray", &[element]) if self.builtin_class("ReadonlyArray") == Some(class) => {
                self.types.readonly_array(element)
            }
            _ => self.types.intern(Ty::Instance(class, args)),
        }
    }

    /// A class applied to its own type parameters.
    pub fn own_instance(&mut self, class: DeclId) -> TypeId {
        let params = self.decl_params(class);
        let args = self.param_types(params);
        self.instance(class, args)
    }

    /// The type of a class's name as a value.
    pub fn class_value(&mut self, class: DeclId) -> TypeId {
        let value = if self.decl_params(class).is_empty() {
            Ty::Class(self.own_instance(class))
        } else {
            Ty::GenericClass(class)
        };
        self.types.intern(value)
    }

    /// An annotation inside a declaration, with `args` for the declaration's type parameters.
    pub fn applied_annotation(&mut self, decl: DeclId, args: &[TypeId], annotation: &'a Type<'a>) -> TypeId {
        let (unit, params) = (self.decl(decl).unit, self.decl_params(decl));
        let generic = self.in_unit(unit, |typer| typer.annotation(annotation));
        self.apply(generic, params, args)
    }

    pub fn expand_alias(&mut self, alias: DeclId, args: &[TypeId]) -> TypeId {
        match self.decl(alias).node {
            DeclNode::Alias(syntax) => self.applied_annotation(alias, args, &syntax.body),
            _ => TypeId::ERROR,
        }
    }

    /// An opaque type is its definition inside its own file, and only its bounds elsewhere.
    pub fn opaque_view(&mut self, decl: DeclId, args: &[TypeId]) -> OpaqueView {
        let Decl { unit, node: DeclNode::Opaque(opaque) } = self.decl(decl) else {
            return OpaqueView { lower: TypeId::ERROR, upper: TypeId::ERROR };
        };
        let is_own_file = self.check.unit.is_some_and(|checked| self.unit(checked).file == self.unit(unit).file);
        let body = opaque.body.filter(|_| is_own_file);
        if opaque.body.is_some() && self.check.unit != Some(unit) {
            self.relation.depend_on_file(self.unit(unit).file);
        }
        let mut applied = |annotation| self.applied_annotation(decl, args, annotation);
        OpaqueView {
            lower: body.or(opaque.lower_bound).map_or(TypeId::EMPTY, &mut applied),
            upper: body.or(opaque.upper_bound).map_or(TypeId::UNKNOWN, applied),
        }
    }
}
