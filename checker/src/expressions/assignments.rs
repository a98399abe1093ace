//! Assignments, updates and `delete`.

use weir_syntax::ast::*;

use crate::binder::{Declaration, PatternSource, Space, VariableKind, WriteKind, subpatterns};
use crate::members::Purpose;
use crate::relation::Subject;
use crate::types::{Ty, TypeId};
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    pub(super) fn assignment(
        &mut self,
        expr: &'a Expr<'a>,
        op: AssignOp,
        target: &'a Pattern<'a>,
        value: &'a Expr<'a>,
    ) -> TypeId {
        let assigned = self.type_of(value);
        let old = match (op, target.kind) {
            (AssignOp::Assign, _) => assigned,
            (_, PatternKind::Ident(name)) => self.read_name(name),
            (_, PatternKind::Expr(member)) => self.type_of(member),
            _ => TypeId::ERROR,
        };
        let result = match op {
            AssignOp::Assign if self.is_checking() => self.as_declared(target, assigned),
            AssignOp::Assign => assigned,
            AssignOp::Binary(op) => self.arithmetic(expr.span, op, [(target.span, old), (value.span, assigned)]),
            AssignOp::Logical(op) => {
                self.check_deciding_target(op, target, old, value);
                self.logical(op, old, assigned)
            }
        };
        // The target's own type may be waiting for this very value.
        self.defer(crate::statements::Deferred::Store(target));
        result
    }

    /// Checks each value that a pattern stores against the place that it goes to.
    pub fn check_store(&mut self, pattern: &'a Pattern<'a>) {
        let mut ty = self.pattern_type(pattern);
        if let Some(default) = self.bindings().pattern(pattern).default {
            let default = self.type_of(default);
            ty = self.types.union(&[ty, default]);
        }
        let subject = match self.bindings().pattern(pattern).source {
            PatternSource::Value(value) | PatternSource::Compound(value) => Subject::Expr(value),
            _ => Subject::Span(pattern.span),
        };
        match pattern.kind {
            PatternKind::Ident(name) => self.store_in_name(name, subject, ty),
            PatternKind::Expr(target) => self.store_in(target, subject, ty),
            _ => subpatterns(pattern).for_each(|(inner, _)| self.check_store(inner)),
        }
    }

    fn store_in(&mut self, target: &'a Expr<'a>, subject: Subject<'a>, ty: TypeId) {
        match target.kind {
            ExprKind::Member(member) if self.is_commonjs_export(target) => {
                if let Some(object) = self.replaced_exports(&member.object) {
                    let wanted = self.access_member(target, member, object, Purpose::Write);
                    self.expect(subject, ty, wanted, |_| errors::attempt_assign());
                }
            }
            ExprKind::Member(member) => {
                let object = self.link_operand(&member.object, member.optional);
                let wanted = self
                    .constructor_write(member)
                    .unwrap_or_else(|| self.access_member(target, member, object, Purpose::Write));
                // A write to an intersection is tried on each part, and its failure is one of the object's.
                let is_intersection = matches!(self.concrete_variants(object)[..], [only] if matches!(self.types.get(only), Ty::Intersection(_)));
                if is_intersection && !self.is_subtype(ty, wanted) {
                    self.report(target.span, errors::write_to_intersection(ty, object));
                } else {
                    self.expect(subject, ty, wanted, |_| errors::attempt_assign());
                }
            }
            ExprKind::OptionalChain(inner) => self.store_in(inner, subject, ty),
            _ => target.as_ident().into_iter().for_each(|name| self.store_in_name(name, subject, ty)),
        }
    }

    /// A constructor may initialise its class's read-only fields.
    fn constructor_write(&mut self, member: &'a Member<'a>) -> Option<TypeId> {
        let (ExprKind::This, MemberProperty::Name(name) | MemberProperty::Private(name)) =
            (member.object.kind, member.property)
        else {
            return None;
        };
        let this = self.bindings().symbol(self.bindings().symbol_at(member.object.id)?);
        let Declaration::This(crate::binder::ThisOwner::Class { class, method: Some(method), .. }) = this.declaration
        else {
            return None;
        };
        let is_constructor = |it: &ClassMember| matches!(it.kind, ClassMemberKind::Method { kind: MethodKind::Constructor, function, .. } if function.id == method.id);
        // A closure may run after the constructor has ended.
        let is_nested = |body: &crate::binder::Body| matches!(body.owner, crate::binder::BodyOwner::Function(inner) if inner.span.contains(member.object.span) );
        let inner_bodies = self.bindings().bodies[this.body.0 as usize + 1..].iter();
        let depth = self.bindings().body_at(method.id).depth;
        if !class.members.iter().any(is_constructor) || inner_bodies.take_while(|it| it.depth > depth).any(is_nested) {
            return None;
        }
        let (object, name) = (self.type_of(&member.object), self.types.atom(name.text));
        let field = self.find_member(object, name).filter(|it| it.kind == crate::types::PropertyKind::Field)?;
        Some(self.read_type(field))
    }

    fn store_in_name(&mut self, name: Ident<'a>, subject: Subject<'a>, ty: TypeId) {
        let bindings = self.bindings();
        let symbol = bindings.symbol_at(name.id);
        let Some(id) = symbol.filter(|&symbol| bindings.symbol(symbol).declaration.is_in(Space::Value)) else {
            let wanted = self.global_value(name, symbol);
            self.expect(subject, ty, wanted, |_| errors::attempt_assign());
            return;
        };
        let symbol = bindings.symbol(id);
        let refusal = match symbol.declaration {
            Declaration::Variable(VariableKind::Param, _) if self.has_const_params() => errors::reassign_const,
            Declaration::Variable(VariableKind::Const | VariableKind::ComponentParam, _)
            | Declaration::DeclaredVariable(VarKind::Const, _)
            | Declaration::MatchBinding { .. } => errors::reassign_const,
            Declaration::Import(..) => errors::reassign_import,
            Declaration::Enum(_) => errors::reassign_enum,
            Declaration::Variable(..) | Declaration::DeclaredVariable(..) => {
                let wanted = self.symbol_type(id);
                self.expect(subject, ty, wanted, |typer| typer.attempt(errors::attempt_assign(), symbol.span));
                return;
            }
            _ => errors::cannot_reassign,
        };
        self.report(
            name.span,
            refusal(name.text).with_label(self.location(symbol.span), errors::declared_here(name.text)),
        );
    }

    fn has_const_params(&self) -> bool {
        self.options.const_params
            || matches!(self.unit(self.unit).program.pragmas.flow, Some((FlowMode::Strict | FlowMode::StrictLocal, _)))
    }

    /// Whether a value stored in this pattern has a type to live up to, rather than giving the variable its type.
    pub fn has_assignment_target(&self, pattern: &'a Pattern<'a>) -> bool {
        let bindings = self.bindings();
        let PatternKind::Ident(name) = pattern.kind else { return matches!(pattern.kind, PatternKind::Expr(_)) };
        let Some(symbol) = bindings.symbol_at(name.id).map(|symbol| bindings.symbol(symbol)) else { return true };
        match symbol.declaration {
            Declaration::Variable(VariableKind::Var | VariableKind::Let | VariableKind::Const, own)
                if bindings.root_pattern(own).annotation.is_none() =>
            {
                !symbol.writes.iter().any(|write| {
                    write.is_provider && matches!(write.kind, WriteKind::Assign(it) if it.id == pattern.id)
                })
            }
            Declaration::Variable(_, own) => own.id != pattern.id,
            _ => true,
        }
    }

    /// The type that a value assigned to this pattern must have, without reporting anything.
    pub fn assignment_target(&mut self, pattern: &'a Pattern<'a>) -> Option<TypeId> {
        match pattern.kind {
            _ if !self.has_assignment_target(pattern) => None,
            PatternKind::Ident(name) => Some(match self.bindings().symbol_at(name.id) {
                Some(symbol) => self.symbol_type(symbol),
                None => self
                    .global(name.text, Space::Value)
                    .map(|(unit, symbol)| self.in_unit(unit, |typer| typer.symbol_type(symbol)))?,
            }),
            PatternKind::Expr(target @ Expr { kind: ExprKind::Member(member), .. })
                if !self.is_commonjs_export(target) && !self.defines_through(member) =>
            {
                let object = self.type_of(&member.object);
                self.constructor_write(member).or_else(|| {
                    let accessed = self.try_member(member, object, Purpose::Write);
                    accessed.problems.iter().all(|problem| problem.code != "prop-missing").then_some(accessed.ty)
                })
            }
            _ => None,
        }
    }

    /// Whether writing this member is what gives the variable that holds it its type.
    pub fn defines_through(&self, member: &Member) -> bool {
        let bindings = self.bindings();
        let Some(symbol) =
            member.object.as_ident().and_then(|name| bindings.symbol_at(name.id)).map(|symbol| bindings.symbol(symbol))
        else {
            return false;
        };
        let is_function = matches!(symbol.declaration, Declaration::Function(_))
            || (self.is_function_constant(symbol)
                && matches!(symbol.declaration, Declaration::Variable(_, own) if own.annotation.is_none()));
        let first_after = symbol.writes.iter().find(|write| matches!(write.kind, WriteKind::Element(value) | WriteKind::Property(_, value) if value.span.start >= member.object.span.end));
        let is_unannotated = matches!(symbol.declaration, Declaration::Variable(_, own) if own.annotation.is_none());
        is_function || (is_unannotated && first_after.is_some_and(|write| write.is_provider))
    }

    pub(super) fn update(&mut self, expr: &'a Expr<'a>, target: &'a Expr<'a>) -> TypeId {
        let old = self.type_of(target);
        let result = self.numeric(target.span, old);
        self.store_in(target, Subject::Span(expr.span), result);
        result
    }

    pub(super) fn delete(&mut self, target: &'a Expr<'a>) -> TypeId {
        match target.kind {
            ExprKind::OptionalChain(inner) => {
                self.lint_unnecessary_optional_chain(inner);
                return self.delete(inner);
            }
            ExprKind::Member(member) => {
                let object = self.link_operand(&member.object, member.optional);
                let wanted = self.access_member(target, member, object, Purpose::Write);
                let name = match &member.property {
                    MemberProperty::Name(name) | MemberProperty::Private(name) => Some(self.types.atom(name.text)),
                    MemberProperty::Computed(key) => self.computed_name(key),
                };
                let is_dictionary = self.concrete_variants(object).into_iter().any(|it| {
                    match name.and_then(|name| self.find_own_member(it, name)) {
                        Some(named) => named.kind == crate::types::PropertyKind::Indexed,
                        None => {
                            self.indexer_of(it).is_some()
                                || matches!(self.types.get(it), Ty::Array { .. } | Ty::ArrayLiteral { .. })
                        }
                    }
                });
                if !is_dictionary {
                    self.expect(Subject::Span(target.span), TypeId::VOID, wanted, |_| errors::attempt_delete());
                }
            }
            ExprKind::Ident(_) => self.store_in(target, Subject::Span(target.span), TypeId::VOID),
            _ => {
                self.type_of(target);
                self.report(target.span, errors::cannot_delete());
            }
        }
        TypeId::BOOLEAN
    }
}
