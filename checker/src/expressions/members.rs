//! Member expressions, optional chains and `super`.

use weir_syntax::ast::*;

use crate::Typer;
use crate::binder::{ClassNode, Declaration, ThisOwner};
use crate::declarations::DeclNode;
use crate::flow::Context;
use crate::members::Purpose;
use crate::types::{PropertyKind, Ty, TypeId};

impl<'a> Typer<'a> {
    pub(super) fn member(&mut self, expr: &'a Expr<'a>, member: &'a Member<'a>) -> TypeId {
        let object = self.link_operand(&member.object, member.optional);
        if let MemberProperty::Computed(key) = &member.property {
            self.type_of(key);
        }
        let purpose = match self.flow() {
            None => Purpose::Annotation,
            Some(flow)
                if matches!(flow.context(expr.id), Some(Context::Callee(_))) && !flow.tested.contains(&expr.id) =>
            {
                Purpose::Call
            }
            Some(flow) if flow.tested.contains(&expr.id) => Purpose::Test,
            Some(_) => Purpose::Read,
        };
        let ty = self.refined_type(expr.id).unwrap_or_else(|| self.access_member(expr, member, object, purpose));
        let ty = self.super_method(member, object).unwrap_or(ty);
        self.types.stored(ty)
    }

    /// `super.m` finds `m` in `parent`, but its `this` is that of the class around it.
    fn super_method(&mut self, member: &Member<'a>, parent: TypeId) -> Option<TypeId> {
        let (ExprKind::Super, MemberProperty::Name(name)) = (member.object.kind, member.property) else { return None };
        let (this, name) = (self.symbol_type(self.bindings().symbol_at(member.object.id)?), self.types.atom(name.text));
        let method = self.find_member_on(parent, name, this).filter(|it| it.kind == PropertyKind::ClassMethod)?;
        Some(method.access.ty())
    }

    /// Whether nothing will be assumed of the value where it is going.
    fn goes_unchecked(&mut self, expr: &Expr) -> bool {
        self.hint(expr.id)
            .is_some_and(|hint| hint != TypeId::PLACEHOLDER && matches!(self.head(hint), Ty::Any(_) | Ty::Unknown(_)))
    }

    /// What a member or a call applies to: after `?.`, only the values that are present.
    pub fn link_operand(&mut self, operand: &'a Expr<'a>, optional: bool) -> TypeId {
        let ty = self.type_of(operand);
        if optional { self.non_nullish(ty) } else { ty }
    }

    /// Reads or writes a member of `object`, and reports what stands in the way.
    pub fn access_member(
        &mut self,
        expr: &'a Expr<'a>,
        member: &'a Member<'a>,
        object: TypeId,
        purpose: Purpose,
    ) -> TypeId {
        let object = self.check_mutation(expr, member, object, purpose);
        let accessed = self.try_member(member, object, purpose);
        for problem in accessed.problems {
            if problem.code == "method-unbinding" && self.goes_unchecked(expr) {
                continue;
            }
            let is_on_element = matches!(member.property, MemberProperty::Computed(_))
                && (problem.code == "incompatible-use"
                    || (problem.code == "prop-missing" && self.as_instance(object).is_some()));
            let problem =
                if problem.code == "incompatible-use" { self.explain_origin(problem, &member.object) } else { problem };
            let is_named_read =
                matches!((member.property, purpose), (MemberProperty::Name(_), Purpose::Read | Purpose::Test));
            let problem = if is_named_read { self.as_missing_export(problem, &member.object, object) } else { problem };
            self.report(if is_on_element { expr.span } else { member.property.span() }, problem);
        }
        accessed.ty
    }

    pub fn try_member(
        &mut self,
        member: &'a Member<'a>,
        object: TypeId,
        purpose: Purpose,
    ) -> crate::members::Accessed<'a> {
        let name = match &member.property {
            MemberProperty::Private(name) => {
                let (owners, name) = (self.private_owners(name), self.types.atom(name.text));
                return self.access_private(object, &owners, name, purpose);
            }
            MemberProperty::Name(name) => self.types.atom(name.text),
            MemberProperty::Computed(key) => {
                let key_type = self.type_of(key);
                if let Some(problem) = self.computed_enum_access(object, purpose) {
                    return crate::members::Accessed { ty: TypeId::ERROR, problems: vec![problem] };
                }
                match self.bindings().global_member(key, "Symbol").and_then(|_| self.computed_name(key)) {
                    Some(name) if self.indexer_of(object).is_none() || self.find_member(object, name).is_some() => name,
                    _ => return self.access_element(object, key_type, purpose),
                }
            }
        };
        self.access_property(object, name, purpose)
    }

    pub(super) fn optional_chain(&mut self, chain: &'a Expr<'a>) -> TypeId {
        let result = self.type_of(chain);
        self.lint_unnecessary_optional_chain(chain);
        let (mut link, mut may_stop) = (chain, false);
        loop {
            let (operand, optional) = match link.kind {
                ExprKind::Member(member) => (&member.object, member.optional),
                ExprKind::Call(call) => (&call.callee, call.optional),
                _ => return self.types.or_void(result, may_stop),
            };
            if optional {
                let ty = self.type_of(operand);
                let absent = self.filter_nullish(ty, true);
                may_stop |= absent != TypeId::EMPTY && !self.resolve(absent).is_any();
            }
            link = operand;
        }
    }

    /// `this`, seen as its superclass.
    pub(super) fn super_type(&mut self, expr: &Expr) -> TypeId {
        let owner = self.bindings().symbol_at(expr.id).map(|this| self.bindings().symbol(this).declaration);
        let Some(Declaration::This(ThisOwner::Class { class, is_static, .. })) = owner else { return TypeId::GAVE_UP };
        let class = self.decl_id(DeclNode::Class(ClassNode::Class(class)));
        let parent = self.supertypes(class).first().copied().unwrap_or_else(|| self.builtin_type("Object", &[]));
        if is_static && !parent.is_any() { self.types.intern(Ty::Class(parent)) } else { parent }
    }

    /// The classes around a private name, innermost first.
    fn private_owners(&mut self, name: &Name) -> Vec<crate::declarations::DeclId> {
        let around = self.bindings().classes.iter().rev().filter(|class| class.body_span.contains(name.span));
        around.map(|class| self.decl_id(DeclNode::Class(ClassNode::Class(class)))).collect()
    }
}
