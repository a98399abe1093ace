//! Checks a class against what it extends and implements, and the declarations of one name against each other.

use weir_syntax::ast::*;

use crate::binder::ClassNode;
use crate::declarations::DeclId;
use crate::members::Side;
use crate::relation::{Step, Subject};
use crate::types::{Access, Atom, Property, Ty, TypeId};
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    pub(super) fn check_inheritance(&mut self, class: DeclId, node: ClassNode<'a>) {
        for side in [Side::Instance, Side::Static] {
            for name in self.declared_names(class, side) {
                self.check_override(class, Subject::Class(node, side), side, name);
                self.check_rival_declarations(class, side, name);
            }
        }
        let implements = match node {
            ClassNode::Class(syntax) => syntax.implements,
            ClassNode::Declared(syntax) | ClassNode::Interface(syntax) => syntax.implements,
        };
        implements.iter().for_each(|interface| self.check_implements(class, node, interface));
    }

    fn check_override(&mut self, class: DeclId, subject: Subject<'a>, side: Side, name: Atom) {
        let is_private = self.types.text(name).starts_with('#');
        if name == Atom::CONSTRUCTOR || is_private {
            return;
        }
        for &parent in self.supertypes(class) {
            let this = self.this_type(class);
            let inherited = self.inherited_class_member(parent, side, name, this);
            if let (Some(inherited), Some(own)) = (inherited, self.declared_member(class, side, name)) {
                self.expect_member(class, subject, own, inherited, errors::attempt_extend(name));
            }
        }
    }

    fn expect_member(
        &mut self,
        class: DeclId,
        subject: Subject<'a>,
        own: Property,
        wanted: Property,
        attempt: errors::Message<'a>,
    ) {
        let instance = self.own_instance(class);
        let compare = |typer: &mut Self| {
            wanted.access.ty().is_any()
                || typer.within(Step::Property(own.name), |typer| typer.relate_property(instance, own, wanted, false))
        };
        self.expect_that(subject, &compare, |_| attempt.formerly(&["incompatible-extend"]));
    }

    /// A field must fit the method or the accessor that it hides, and merged interfaces must agree on a field.
    fn check_rival_declarations(&mut self, class: DeclId, side: Side, name: Atom) {
        for (subject, own, rival) in self.rival_members(class, side, name) {
            let (access, attempt) = match rival.kind {
                crate::types::PropertyKind::Field => (rival.access, errors::attempt_merge(name)),
                _ => (Access::readonly(rival.access.ty()), errors::attempt_shadow(name)),
            };
            let instance = self.own_instance(class);
            let rival = Property { access, ..rival };
            self.expect_that(subject, &|typer| typer.relate_property(instance, own, rival, false), |_| attempt);
        }
    }

    fn check_implements(&mut self, class: DeclId, node: ClassNode<'a>, annotation: &'a Type<'a>) {
        let interface = self.annotation(annotation);
        if self.resolve(interface).is_any() {
            return;
        }
        let Some(shape) = self.own_shape(interface).filter(|_| self.is_interface(interface)) else {
            self.report(annotation.span, errors::cannot_implement(interface));
            return;
        };
        let (instance, subject) = (self.own_instance(class), Subject::Class(node, Side::Instance));
        let attempt = errors::attempt_implement(interface).formerly(&["incompatible-extend"]);
        let fits = |typer: &mut Self| typer.relate_to_shape(instance, interface, shape);
        if !self.expect_that(subject, &fits, |_| attempt.clone()) || !matches!(self.head(interface), Ty::Instance(..)) {
            return;
        }
        // The interface's `this` is that of each subclass, which the class's own name does not stand for.
        let (this, interface): (TypeId, _) = (self.this_type(class), self.resolve(interface));
        for property in shape.properties {
            let wanted = self.class_member(interface, Side::Instance, property.name, this);
            if let Some(wanted) = wanted.filter(|wanted| self.contains(wanted.access.ty(), this))
                && let Some(own) = self.class_member(instance, Side::Instance, property.name, this)
            {
                self.expect_member(class, subject, own, wanted, attempt.clone());
            }
        }
    }
}
