//! Checks of classes and interfaces: their members, what they override and what they implement.

use weir_syntax::Span;
use weir_syntax::ast::*;

use crate::binder::ClassNode;
use crate::declarations::DeclId;
use crate::members::Side;
use crate::relation::Subject;
use crate::types::{Atom, PropertyKind, ShapeBuilder, ShapeKind};
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    pub(super) fn check_class(&mut self, class: DeclId) {
        let Some(node) = self.class_node(class) else { return };
        self.decl_params(class);
        self.supertypes(class);
        let (implements, whole) = match node {
            ClassNode::Class(syntax) => {
                syntax.members.iter().for_each(|member| self.check_class_member(class, member));
                (syntax.implements, syntax.span)
            }
            ClassNode::Declared(syntax) | ClassNode::Interface(syntax) => {
                syntax.body.members.iter().for_each(|member| self.check_type_member(class, member));
                (syntax.implements, syntax.name.span)
            }
        };
        implements
            .iter()
            .for_each(|interface| self.check_implements(class, interface, node.name().map_or(whole, |name| name.span)));
    }

    fn check_class_member(&mut self, class: DeclId, member: &'a ClassMember<'a>) {
        self.check.position = member.span;
        let (key, subject) = match &member.kind {
            ClassMemberKind::Method { key, kind, function } => {
                self.method_type(function, *kind);
                (key, Subject::Function(function))
            }
            ClassMemberKind::Field(field) => {
                self.check_field(field);
                (&field.key, field.annotation.map_or(Subject::Span(field.key.span), Subject::Annotation))
            }
            ClassMemberKind::StaticBlock(block) => return self.check_statements(block.body),
        };
        match self.key_name(key) {
            Some(name) if self.is_munged(name) => {}
            Some(name) => self.check_override(class, member.is_static, name, subject),
            None => _ = self.report(key.span, errors::illegal_key()),
        }
    }

    fn check_field(&mut self, field: &'a Field<'a>) {
        let ty = self.field_type(field);
        if field.annotation.is_none() && !field.value.is_some_and(|value| self.is_simple_initialiser(value)) {
            self.report(field.key.span, errors::missing_field_annotation());
        }
        if let Some(value) = field.value {
            self.expect_expr(value, ty, |typer| {
                typer.attempt(errors::attempt_assign(), field.annotation.map(|it| it.span))
            });
        }
    }

    fn check_type_member(&mut self, class: DeclId, member: &'a TypeMember<'a>) {
        self.add_type_member(&mut ShapeBuilder::new(ShapeKind::Interface), member, PropertyKind::ClassMethod);
        if let TypeMemberKind::Property { key, ty, .. } | TypeMemberKind::Method { key, signature: ty, .. } =
            &member.kind
            && let Some(name) = self.key_name(key)
        {
            self.check_override(class, member.is_static, name, Subject::Annotation(ty));
        }
    }

    fn check_override(&mut self, class: DeclId, is_static: bool, name: Atom, subject: Subject<'a>) {
        let side = if is_static { Side::Static } else { Side::Instance };
        let is_private = self.types.text(name).starts_with('#');
        let Some(own) = self.declared_member(class, side, name).filter(|_| name != Atom::CONSTRUCTOR && !is_private)
        else {
            return;
        };
        let (this, instance) = (self.this_type(class), self.own_instance(class));
        for &parent in self.supertypes(class) {
            let Some(inherited) = self.class_member(parent, side, name, this).filter(|it| !it.access.ty().is_any())
            else {
                continue;
            };
            let attempt = |_: &mut Self| errors::attempt_extend(name).formerly(&["incompatible-extend"]);
            self.expect_that(subject, &|typer| typer.relate_property(instance, own, inherited, false), attempt);
        }
    }

    fn check_implements(&mut self, class: DeclId, annotation: &'a Type<'a>, name: Span) {
        let interface = self.annotation(annotation);
        if !self.is_interface(interface) && !self.resolve(interface).is_any() {
            self.report(annotation.span, errors::cannot_implement(interface));
            return;
        }
        let instance = self.own_instance(class);
        self.expect(Subject::Span(name), instance, interface, |_| errors::attempt_implement(interface));
    }
}
