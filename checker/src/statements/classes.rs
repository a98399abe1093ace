//! Checks of the members of classes and interfaces, each on its own.

use weir_syntax::Span;
use weir_syntax::ast::*;

use crate::binder::ClassNode;
use crate::declarations::DeclId;
use crate::relation::Subject;
use crate::types::{PropertyKind, ShapeBuilder, ShapeKind, Ty, TypeId};
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    pub(super) fn check_class(&mut self, class: DeclId) {
        let Some(node) = self.class_node(class) else { return };
        self.decl_params(class);
        self.supertypes(class);
        match node {
            ClassNode::Class(syntax) => {
                syntax.members.iter().for_each(|member| self.check_class_member(class, syntax, member));
            }
            ClassNode::Declared(syntax) | ClassNode::Interface(syntax) => {
                syntax.body.members.iter().for_each(|member| self.check_type_member(class, member));
            }
        }
        if let ClassNode::Interface(syntax) = node {
            self.check_no_const_params(syntax.type_params);
        }
        self.check_inheritance(class, node);
        self.check_class_variance(node);
    }

    fn check_class_member(&mut self, class: DeclId, syntax: &'a Class<'a>, member: &'a ClassMember<'a>) {
        self.check.position = member.span;
        let key = match &member.kind {
            ClassMemberKind::Method { key, .. } | ClassMemberKind::Field(Field { key, .. }) => key,
            ClassMemberKind::StaticBlock(block) => return self.check_statements(block.body),
        };
        // What has no name is no member, and is not looked at.
        let Some(name) = self.written_member_name(member) else {
            self.report(key.span, errors::illegal_key());
            return;
        };
        // The rule on the tree alone has compared the names that are spelt out.
        if matches!(key.kind, KeyKind::Computed(key) if !matches!(key.kind, ExprKind::String(_))) {
            let mut earlier = syntax.members.iter().take_while(|it| it.id != member.id);
            if earlier.any(|it| it.is_static == member.is_static && self.written_member_name(it) == Some(name)) {
                self.report(key.span, errors::duplicate_member(name));
            }
        }
        match member.kind {
            ClassMemberKind::Method { kind, function, .. } => {
                let method = self.method_type(function, kind);
                self.check_receiver(class, member.is_static, method, function.this_param);
                if kind == MethodKind::Constructor {
                    self.check_constructor(function, syntax.extends.is_some());
                }
            }
            ClassMemberKind::Field(field) => self.check_field(field),
            ClassMemberKind::StaticBlock(_) => {}
        }
    }

    fn check_constructor(&mut self, constructor: &'a Function<'a>, is_derived: bool) {
        if is_derived {
            self.check_super_call(constructor);
        }
        let attempt = |_: &mut Self| errors::attempt_constructor_result().formerly(&["incompatible-return"]);
        if let Some(annotation) = constructor.return_type {
            if let ReturnType::Type(annotation) = annotation {
                let declared = self.annotation(annotation);
                self.expect(Subject::Annotation(annotation), declared, TypeId::VOID, attempt);
            }
            return;
        }
        for stmt in &self.bindings().body_at(constructor.id).returns {
            if let StmtKind::Return(Some(value)) = stmt.kind {
                self.expect_expr(value, TypeId::VOID, attempt);
            }
        }
    }

    fn check_receiver(&mut self, class: DeclId, is_static: bool, method: TypeId, annotation: Option<&'a Type<'a>>) {
        let (Ty::Function(signature), Some(annotation)) = (self.types.get(method), annotation) else { return };
        let Some(this) = signature.this else { return };
        let erased = vec![TypeId::ANY; signature.type_params.len()];
        let (this, instance) = (self.apply(this, signature.type_params, &erased), self.this_type(class));
        let own = if is_static { self.types.intern(Ty::Class(instance)) } else { instance };
        self.expect(Subject::Span(annotation.span), own, this, |_| errors::attempt_method_receiver());
    }

    fn check_field(&mut self, field: &'a Field<'a>) {
        let ty = self.field_type(field);
        if field.annotation.is_none() && !field.value.is_some_and(|value| self.is_simple_initialiser(value)) {
            self.report(field.key.span, errors::missing_field_annotation());
        }
        if let Some(value) = field.value {
            let annotation: Option<Span> = field.annotation.map(|it| it.span);
            self.expect_expr(value, ty, |typer| typer.attempt(errors::attempt_assign(), annotation));
        }
    }

    fn check_type_member(&mut self, class: DeclId, member: &'a TypeMember<'a>) {
        self.add_type_member(&mut ShapeBuilder::new(ShapeKind::Interface), member, PropertyKind::ClassMethod);
        if let TypeMemberKind::Method { signature: signature @ Type { kind: TypeKind::Function(syntax), .. }, .. } =
            &member.kind
            && !self.is_builtin_unit()
        {
            let method = self.annotation(signature);
            self.check_receiver(class, member.is_static, method, syntax.this_param);
        }
    }
}
