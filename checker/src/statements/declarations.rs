//! Checks of variables, exports, aliases and type parameters.

use weir_syntax::ast::*;

use super::Deferred;
use crate::binder::{ClassNode, Declaration, PatternSource, Space};
use crate::declarations::{DeclNode, ParamId};
use crate::relation::Subject;
use crate::types::{Contents, Ty, TypeId};
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    pub(super) fn check_variables(&mut self, decl: &'a VarDecl<'a>) {
        for Declarator { pattern, .. } in decl.declarators {
            self.check_declared_pattern(pattern);
            let Some(annotation) = pattern.annotation else { continue };
            let declared = self.annotation(annotation);
            let is_own_type =
                |typer: &mut Self, part| matches!(typer.types.get(part), Ty::Typeof(_)) && typer.is_circular(part);
            if let Some(name) = pattern
                .as_ident()
                .filter(|_| self.types.members(declared).into_iter().any(|part| is_own_type(self, part)))
            {
                self.report(name.span, errors::recursive_definition(name.text));
            }
            let symbol = pattern.as_ident().and_then(|name| self.bindings().symbol_at(name.id));
            let declared = symbol.map_or(declared, |symbol| self.as_named(symbol, declared));
            let attempt = |typer: &mut Self| typer.attempt(errors::attempt_assign(), annotation.span);
            match self.bindings().pattern(pattern).source {
                PatternSource::Value(init) => _ = self.expect_expr(init, declared, attempt),
                PatternSource::ForEach(for_each) => {
                    let item = self.loop_item(for_each);
                    self.expect(Subject::Span(for_each.right.span), item, declared, attempt);
                }
                _ => {}
            }
        }
    }

    pub(super) fn check_export(&mut self, export: &'a Export<'a>) {
        match &export.kind {
            ExportKind::Declaration(stmt) | ExportKind::Default(_, ExportDefault::Declaration(stmt)) => {
                self.check_statement(stmt)
            }
            ExportKind::Default(_, ExportDefault::Expr(value)) => _ = self.type_of(value),
            ExportKind::Default(_, ExportDefault::Type(annotation)) => _ = self.annotation(annotation),
            ExportKind::Named { is_type, specifiers, from: Some(from) } => {
                self.check_reexport(from.source, *is_type, specifiers)
            }
            ExportKind::All { is_type, from, .. } => self.check_reexport(from.source, *is_type, &[]),
            ExportKind::Named { specifiers, from: None, .. } => {
                for ExportSpecifier { local, .. } in specifiers.iter() {
                    let is_known = self.bindings().symbol_at(local.id).is_some()
                        || [Space::Value, Space::Type]
                            .into_iter()
                            .any(|space| self.global(local.text, space).is_some());
                    if !is_known {
                        self.report(local.span, errors::cannot_resolve_name(local.text));
                    }
                }
            }
        }
    }

    pub(super) fn check_declaration(&mut self, name: &'a Ident<'a>, declaration: Declaration<'a>) {
        if let Some(symbol) = self.bindings().symbol_at(name.id).filter(|_| declaration.is_in(Space::Value)) {
            self.symbol_type(symbol);
        }
        self.check_hook_name(name, declaration);
        match declaration {
            Declaration::Function(function) => _ = self.function_type(function),
            Declaration::DeclaredFunction(function) => _ = self.annotation(&function.signature),
            Declaration::DeclaredClass(class) => self.defer_class(ClassNode::Declared(class)),
            Declaration::Interface(interface) => self.defer_class(ClassNode::Interface(interface)),
            Declaration::Alias(alias) => self.check_alias(alias),
            Declaration::Opaque(opaque) => self.check_opaque(opaque),
            _ => {}
        }
    }

    fn defer_class(&mut self, class: ClassNode<'a>) {
        let decl = self.decl_id(DeclNode::Class(class));
        self.defer(Deferred::Class(decl));
    }

    fn check_alias(&mut self, alias: &'a TypeAlias<'a>) {
        self.type_params(alias.type_params);
        self.annotation(&alias.body);
        self.check_no_const_params(alias.type_params);
        self.check_variance(alias.type_params, &[&alias.body]);
        let decl = self.decl_id(DeclNode::Alias(alias));
        let params = self.decl_params(decl);
        let args = self.param_types(params);
        let own = self.apply_decl(decl, args);
        // A generic alias that never gets anywhere is `any` at each use, and no error.
        if params.is_empty() && self.is_circular(own) {
            self.report(alias.name.span, errors::recursive_definition(alias.name.text));
        }
    }

    fn check_opaque(&mut self, opaque: &'a OpaqueType<'a>) {
        self.type_params(opaque.type_params);
        let parts: Vec<_> = [opaque.lower_bound, opaque.body, opaque.upper_bound]
            .into_iter()
            .flatten()
            .map(|it| (it, self.annotation(it)))
            .collect();
        self.check_variance(opaque.type_params, &opaque.body.into_iter().chain(opaque.upper_bound).collect::<Vec<_>>());
        for pair in parts.windows(2) {
            self.expect(Subject::Annotation(pair[0].0), pair[0].1, pair[1].1, |typer| {
                typer.attempt(errors::attempt_opaque(), pair[1].0.span)
            });
        }
    }

    pub(super) fn check_operator(&mut self, annotation: &'a Type<'a>, ty: TypeId) {
        self.check.position = annotation.span;
        if let Some(problem) = self.evaluation_problem(ty) {
            let span =
                if let TypeKind::IndexedAccess { index, .. } = annotation.kind { index.span } else { annotation.span };
            self.report(span, problem);
        }
    }

    pub(super) fn check_type_params(&mut self, params: &'a [TypeParam<'a>]) {
        for param in params {
            param.bound.into_iter().chain(param.default).for_each(|part| _ = self.annotation(part));
            let id = self.type_param(param);
            if let (Some(default), Some(ty)) = (param.default, self.param_default(id)) {
                let bound = self.param_bound(id);
                self.expect(Subject::Annotation(default), ty, bound, |_| {
                    errors::attempt_type_argument(param.name.text)
                });
            }
        }
    }

    pub(super) fn check_bounds(&mut self, params: &[ParamId], args: &[TypeId], written: &'a [Type<'a>]) {
        for (index, (bound, annotation)) in self.applied_bounds(params, args).into_iter().zip(written).enumerate() {
            let attempt = |typer: &mut Self| {
                errors::attempt_type_argument(typer.param_name(params[index]))
                    .formerly(&["incompatible-type-arg", "incompatible-call"])
            };
            // A type parameter may be given arguments that do fit, so Flow lets it pass.
            if !self.types.has(args[index], Contents::PARAM) {
                self.expect(Subject::Annotation(annotation), args[index], bound, attempt);
            }
        }
    }
}
