//! `signature-verification-failure`: everything that an export reaches must state its type.
//!
//! Each error spans the place to annotate: a whole expression, an unannotated pattern or field, or the empty span
//! where a return type or a destructuring's annotation would go. The walk needs no types, and enters no body.

use weir_syntax::Span;
use weir_syntax::ast::*;
use weir_syntax::visit::{self, Visit};

use super::is_path;
use crate::binder::{Declaration, PatternSource, Symbol, SymbolId, VariableKind};
use crate::declarations::{Exported, Exports};
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    pub fn verify_signature(&mut self, exports: &Exports<'a>) {
        // The `this` of the file comes before its names.
        let is_reached = vec![false; self.bindings().top_level.len() + 1];
        let mut reach = Reach { typer: self, is_reached, pending: Vec::new(), patterns: Default::default() };
        exports.named.values().chain(&exports.commonjs).for_each(|&export| reach.export(export));
        exports.commonjs_properties.iter().for_each(|(_, value)| reach.visit_expr(value));
        while let Some(symbol) = reach.pending.pop() {
            reach.symbol(symbol);
        }
    }
}

struct Reach<'t, 'a> {
    typer: &'t mut Typer<'a>,
    /// By top-level symbol. Any other is declared inside syntax that has been reached.
    is_reached: Vec<bool>,
    pending: Vec<&'a Symbol<'a>>,
    /// The destructurings that have been reached, through any of their names.
    patterns: rustc_hash::FxHashSet<NodeId>,
}

impl<'a> Reach<'_, 'a> {
    fn export(&mut self, export: Exported<'a>) {
        match export {
            Exported::Symbol(symbol) => self.reach(symbol),
            Exported::Expr(value) => self.visit_expr(value),
            Exported::Function(function) => self.visit_function(function),
            Exported::Class(class) => self.visit_class(class),
            Exported::Annotation(annotation) => self.visit_type(annotation),
            Exported::Global(_) | Exported::From(..) | Exported::NamespaceOf(_) => {}
        }
    }

    fn reach(&mut self, symbol: SymbolId) {
        if let Some(is_reached @ false) = self.is_reached.get_mut(symbol.0 as usize) {
            *is_reached = true;
            self.pending.push(self.typer.bindings().symbol(symbol));
        }
    }

    fn name(&mut self, node: NodeId) {
        self.typer.bindings().symbol_at(node).into_iter().for_each(|symbol| self.reach(symbol));
    }

    fn symbol(&mut self, symbol: &'a Symbol<'a>) {
        let is_overloaded = matches!(symbol.declaration, Declaration::DeclaredFunction(_));
        for declaration in symbol.declarations() {
            match declaration {
                Declaration::Variable(kind, pattern) => self.variable(kind, pattern),
                Declaration::DeclaredVariable(_, pattern) => self.types(pattern.annotation),
                Declaration::Function(function) if !is_overloaded => self.visit_function(function),
                Declaration::DeclaredFunction(function) => self.visit_type(&function.signature),
                Declaration::Component(component) => self.visit_component(component),
                Declaration::DeclaredComponent(_, signature) => self.visit_component_type(signature),
                Declaration::Class(class) => self.visit_class(class),
                Declaration::DeclaredClass(interface) | Declaration::Interface(interface) => {
                    self.type_params(interface.type_params);
                    self.types(interface.extends.iter().chain(interface.mixins).chain(interface.implements));
                    self.visit_object_type(&interface.body);
                }
                Declaration::Namespace(block) => self.visit_stmts(block.body),
                Declaration::Alias(alias) => {
                    self.type_params(alias.type_params);
                    self.visit_type(&alias.body);
                }
                Declaration::Opaque(opaque) => {
                    self.type_params(opaque.type_params);
                    self.types([opaque.lower_bound, opaque.upper_bound, opaque.body].into_iter().flatten());
                }
                _ => {}
            }
        }
        if self.takes_statics(symbol) {
            symbol.assigned_statics(false).for_each(|(_, value)| self.visit_expr(value));
        }
    }

    fn takes_statics(&self, symbol: &Symbol<'a>) -> bool {
        match symbol.declaration {
            Declaration::Function(_) | Declaration::DeclaredFunction(_) => true,
            Declaration::Variable(VariableKind::Const, Pattern { annotation: None, .. }) => {
                self.typer.is_function_constant(symbol)
            }
            _ => false,
        }
    }

    fn variable(&mut self, kind: VariableKind, name: &'a Pattern<'a>) {
        let bindings = self.typer.bindings();
        let root = bindings.root_pattern(name);
        if root.id != name.id && !self.patterns.insert(root.id) {
            return;
        }
        match (root.annotation, kind, bindings.pattern(root).source) {
            (Some(annotation), ..) => self.visit_type(annotation),
            (None, VariableKind::Const, PatternSource::Value(value)) => self.visit_expr(value),
            _ => {
                let span = if root.id == name.id { name.span } else { Span::at(root.span.end) };
                self.typer.report(span, errors::unsigned_declaration("variable"));
            }
        }
    }

    fn types(&mut self, types: impl IntoIterator<Item = &'a Type<'a>>) {
        types.into_iter().for_each(|ty| self.visit_type(ty));
    }

    fn type_params(&mut self, params: Option<&'a TypeParams<'a>>) {
        params.into_iter().for_each(|params| self.visit_type_params(params));
    }

    fn params(&mut self, params: impl Iterator<Item = &'a Pattern<'a>>) {
        for param in params {
            match param.annotation {
                Some(annotation) => self.visit_type(annotation),
                None => _ = self.typer.report(param.span, errors::unsigned_declaration("parameter")),
            }
        }
    }

    /// Whether importers see the member that has this key.
    fn class_key(&mut self, key: &'a Key<'a>) -> bool {
        match key.kind {
            KeyKind::Private(_) => false,
            _ if self.typer.is_munged(key) => false,
            KeyKind::Computed(key) if is_path(key) || matches!(key.kind, ExprKind::String(_) | ExprKind::Number(_)) => {
                self.visit_expr(key);
                true
            }
            KeyKind::Computed(key) => {
                self.typer.report(key.span, errors::unsigned_key());
                false
            }
            _ => true,
        }
    }
}

impl<'a> Visit<'a> for Reach<'_, 'a> {
    fn visit_expr(&mut self, expr: &'a Expr<'a>) {
        use BinaryOp::*;
        if let Some(what) = self.typer.obstacle(expr) {
            self.typer.report(expr.span, errors::unsigned_expression(what));
            return;
        }
        match expr.kind {
            ExprKind::Ident(_) => self.name(expr.id),
            ExprKind::Cast(CastKind::Colon | CastKind::As, _, annotation) => self.visit_type(annotation),
            ExprKind::Call(call) => self.typer.frozen_literal(call).into_iter().for_each(|(it, _)| self.visit_expr(it)),
            ExprKind::Assign(_, _, last) | ExprKind::Sequence([.., last]) => self.visit_expr(last),
            // These have one type, whatever their parts are.
            ExprKind::AsConst(Expr { kind: ExprKind::Array([]), .. })
            | ExprKind::Template(_)
            | ExprKind::Import(..)
            | ExprKind::Unary(UnaryOp::Delete, _)
            | ExprKind::Binary(Equal | NotEqual | StrictEqual | StrictNotEqual | In | Instanceof, ..)
            | ExprKind::Binary(Less | LessEqual | Greater | GreaterEqual, ..) => {}
            _ => visit::walk_expr(self, expr),
        }
    }

    fn visit_function(&mut self, function: &'a Function<'a>) {
        self.type_params(function.type_params);
        self.types(function.this_param);
        self.params(function.params.iter().map(|param| &param.pattern).chain(function.rest));
        match &function.return_type {
            Some(result) => self.visit_return_type(result),
            None if function.checks.is_some() || self.typer.stated_result(function).is_some() => {}
            None => _ = self.typer.report(Span::at(function.params_span.end), errors::unsigned_result()),
        }
    }

    fn visit_component(&mut self, component: &'a Component<'a>) {
        self.type_params(component.type_params);
        self.params(component.params.iter().map(|param| &param.local.pattern).chain(component.rest));
        self.types(component.renders);
    }

    fn visit_class(&mut self, class: &'a Class<'a>) {
        self.type_params(class.type_params);
        class.extends.into_iter().for_each(|parent| self.visit_expr(parent));
        self.types(class.extends_type_args.iter().flat_map(|args| args.types).chain(class.implements));
        class.members.iter().for_each(|member| self.visit_class_member(member));
    }

    fn visit_class_member(&mut self, member: &'a ClassMember<'a>) {
        match &member.kind {
            ClassMemberKind::Method { key, kind, function } if self.class_key(key) => match kind {
                MethodKind::Constructor | MethodKind::Setter => {
                    self.type_params(function.type_params);
                    self.params(function.params.iter().map(|param| &param.pattern).chain(function.rest));
                }
                _ => self.visit_function(function),
            },
            ClassMemberKind::Field(field) if self.class_key(&field.key) => match (field.annotation, field.value) {
                (Some(annotation), _) => self.visit_type(annotation),
                (None, Some(value)) => self.visit_expr(value),
                (None, None) => _ = self.typer.report(member.span, errors::unsigned_declaration("field")),
            },
            _ => {}
        }
    }

    fn visit_type(&mut self, ty: &'a Type<'a>) {
        if let TypeKind::Reference(reference) | TypeKind::Typeof(reference) = ty.kind {
            self.name(reference.head.id);
        }
        visit::walk_type(self, ty);
    }
}
