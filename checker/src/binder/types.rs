//! The binder's walk over annotations: the scopes of type parameters, `infer` names and `this`.

use weir_syntax::Span;
use weir_syntax::ast::*;
use weir_syntax::visit::{self, Visit};

use super::scopes::Binder;
use super::*;

impl<'a> Binder<'a> {
    pub(super) fn declare_type_params(&mut self, params: Option<&'a TypeParams<'a>>) {
        for param in params.map_or(&[][..], |params| params.params) {
            self.declare(&param.name, Declaration::TypeParam(param));
        }
    }

    pub(super) fn generic(&mut self, params: Option<&'a TypeParams<'a>>, walk: impl FnOnce(&mut Self)) {
        self.in_scope(|binder| {
            binder.declare_type_params(params);
            walk(binder);
        });
    }

    pub(super) fn declare_this_type(&mut self, owner: ClassNode<'a>) {
        let symbol = self.add_symbol("this", Span::default(), Declaration::ThisType(owner));
        self.make_visible("this", Space::Type, symbol);
    }

    pub(super) fn class_like(&mut self, owner: ClassNode<'a>, stmt: &'a Stmt<'a>) {
        self.generic(owner.type_params(), |binder| {
            binder.declare_this_type(owner);
            visit::walk_stmt(binder, stmt);
        });
    }

    pub(super) fn declared_function(&mut self, function: &'a DeclareFunction<'a>) {
        if let TypeKind::Function(signature) = function.signature.kind {
            self.function_type(signature, function.checks);
        }
    }

    pub(super) fn annotation(&mut self, ty: &'a Type<'a>) {
        match ty.kind {
            TypeKind::Reference(reference) => {
                let head = &reference.head;
                if let Some(symbol) = self.lookup(head.text, Space::Type) {
                    self.link(head.id, symbol.0);
                }
            }
            TypeKind::Typeof(TypeReference { head, .. }) if head.text == "this" => self.link(head.id, self.this.0),
            TypeKind::Typeof(TypeReference { head, .. }) => self.read(head.text, head.span, head.id),
            TypeKind::Conditional(conditional) => return self.conditional(ty.id, conditional),
            TypeKind::Infer(param) => self.infer(param),
            _ => {}
        }
        visit::walk_type(self, ty);
    }

    fn infer(&mut self, param: &'a TypeParam<'a>) {
        let Some(inferred) = &mut self.inferred else { return };
        let first = inferred.iter().find(|earlier| earlier.name.text == param.name.text).copied();
        let symbol = match first.and_then(|first| self.out.symbol_at(first.name.id)) {
            Some(symbol) => symbol,
            None => {
                inferred.push(param);
                self.add_symbol(param.name.text, param.name.span, Declaration::TypeParam(param))
            }
        };
        self.link(param.name.id, symbol.0);
    }

    fn conditional(&mut self, node: NodeId, conditional: &'a ConditionalType<'a>) {
        self.visit_type(&conditional.check);
        let outer = self.inferred.replace(Vec::new());
        self.visit_type(&conditional.extends);
        let inferred = std::mem::replace(&mut self.inferred, outer).unwrap_or_default();
        self.in_scope(|binder| {
            for param in &inferred {
                if let Some(symbol) = binder.out.symbol_at(param.name.id) {
                    binder.make_visible(param.name.text, Space::Type, symbol);
                }
            }
            binder.visit_type(&conditional.if_true);
        });
        self.visit_type(&conditional.if_false);
        self.out.inferred.insert(node, inferred);
    }

    pub(super) fn type_member(&mut self, member: &'a TypeMember<'a>) {
        let TypeMemberKind::Mapped(mapped) = member.kind else { return visit::walk_type_member(self, member) };
        self.visit_type(&mapped.source);
        self.in_scope(|binder| {
            binder.declare(&mapped.key.name, Declaration::TypeParam(&mapped.key));
            mapped.rename.into_iter().chain([&mapped.value]).for_each(|ty| binder.visit_type(ty));
        });
    }

    pub(super) fn function_type(&mut self, function: &'a FunctionType<'a>, checks: Option<&'a Expr<'a>>) {
        self.generic(function.type_params, |binder| {
            function.type_params.into_iter().for_each(|params| binder.visit_type_params(params));
            function.this_param.into_iter().for_each(|this| binder.visit_type(this));
            for param in function.params.iter().chain(function.rest) {
                binder.visit_type(&param.ty);
                if let Some(name) = &param.name {
                    let symbol = binder.add_symbol(name.text, name.span, Declaration::SignatureParam(param));
                    binder.make_visible(name.text, Space::Value, symbol);
                }
            }
            binder.visit_return_type(&function.return_type);
            checks.into_iter().for_each(|checks| binder.visit_expr(checks));
        });
    }
}
