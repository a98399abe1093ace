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

    pub(super) fn class_like(&mut self, owner: ClassNode<'a>, syntax: &'a Interface<'a>) {
        // A merged declaration's members belong to the first one, and so speak of its type parameters and its `this`.
        let first = match self.out.symbol_at(syntax.name.id).map(|symbol| self.out.symbol(symbol).declaration) {
            Some(Declaration::Interface(first)) => ClassNode::Interface(first),
            Some(Declaration::DeclaredClass(first)) => ClassNode::Declared(first),
            _ => owner,
        };
        self.generic(syntax.type_params, |binder| {
            syntax.type_params.into_iter().for_each(|params| binder.visit_type_params(params));
            let [own, shared] = [owner, first].map(|it| it.type_params().map_or(&[][..], |params| params.params));
            for (own, shared) in own.iter().zip(shared).filter(|_| first.id() != owner.id()) {
                let symbol = binder.add_symbol(own.name.text, own.name.span, Declaration::TypeParam(shared));
                binder.make_visible(own.name.text, Space::Type, symbol);
            }
            syntax.extends.iter().chain(syntax.mixins).chain(syntax.implements).for_each(|it| binder.visit_type(it));
            binder.declare_this_type(first);
            binder.allowing_this_type(true, |binder| binder.visit_object_type(&syntax.body));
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
                    self.mention(symbol, head);
                }
            }
            TypeKind::Typeof(TypeReference { head, .. }) if head.text == "this" => self.link(head.id, self.this.0),
            TypeKind::Typeof(TypeReference { head, .. }) => self.read(head.text, head.span, head.id),
            TypeKind::Conditional(conditional) => return self.conditional(ty.id, conditional),
            TypeKind::Infer(param) => self.infer(param),
            TypeKind::Object(_) | TypeKind::Interface(_) => {
                return self.allowing_this_type(false, |binder| visit::walk_type(binder, ty));
            }
            _ => {}
        }
        visit::walk_type(self, ty);
    }

    fn mention(&mut self, symbol: SymbolId, name: &'a Ident<'a>) {
        match self.out.symbol(symbol).declaration {
            Declaration::ThisType(_) if !self.allows_this_type => return,
            Declaration::ThisType(owner) if self.out.this_type_users.last() != Some(&owner.id()) => {
                self.out.this_type_users.push(owner.id());
            }
            Declaration::TypeParam(_) => self.mentioned_params.iter_mut().for_each(|all| all.push((symbol, name))),
            _ => {}
        }
        self.link(name.id, symbol.0);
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
