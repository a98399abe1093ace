//! The walk that checks a file: it asks for the type of everything, and checks what no expression does.
//!
//! Function bodies, classes and other checks that need complete types wait in a queue, so that working out a type
//! never starts the check of a body.

mod classes;
mod declarations;
mod functions;
mod guards;
mod inheritance;
mod super_call;
mod variance;

use weir_syntax::ast::*;

use crate::binder::{BodyOwner, named_declaration};
use crate::declarations::{DeclId, ParamId};
use crate::types::TypeId;
use crate::{Typer, errors};

#[derive(Clone, Copy)]
pub(crate) enum Deferred<'a> {
    Function(&'a Function<'a>),
    Component(&'a Component<'a>),
    /// A component type, and whether it is a `declare component`.
    ComponentType(&'a ComponentType<'a>, bool),
    /// A render type's operand.
    Renders(RendersKind, &'a Type<'a>),
    /// A variable that has the name of the built-in element at this place.
    IntrinsicOverlap(crate::binder::SymbolId, weir_syntax::Span),
    Class(DeclId),
    /// An assignment to this pattern.
    Store(&'a Pattern<'a>),
    /// An annotation that may fail when it is evaluated.
    Operator(&'a Type<'a>, TypeId),
    TypeParams(&'a [TypeParam<'a>]),
    /// A type guard's type, and that of its parameter.
    Guard(&'a Type<'a>, TypeId),
    /// Type arguments, the first of them written out, against their parameters' bounds.
    Bounds(&'a [ParamId], &'a [TypeId], &'a [Type<'a>]),
}

impl<'a> Typer<'a> {
    pub fn check_program(&mut self, program: &'a Program<'a>) {
        self.report_binding_errors();
        self.check_statements(program.body);
        self.check_module();
        while let Some(deferred) = self.check.deferred.pop_front() {
            match deferred {
                Deferred::Function(function) => self.check_function(function),
                Deferred::Component(component) => self.check_component(component),
                Deferred::ComponentType(syntax, is_declaration) => self.check_component_type(syntax, is_declaration),
                Deferred::Renders(kind, operand) => self.check_renders(kind, operand),
                Deferred::IntrinsicOverlap(symbol, tag) => self.report_intrinsic_overlap(symbol, tag),
                Deferred::Class(class) => self.check_class(class),
                Deferred::Store(pattern) => self.check_store(pattern),
                Deferred::Operator(annotation, ty) => self.check_operator(annotation, ty),
                Deferred::Guard(annotation, param) => self.check_guard_type(annotation, param),
                Deferred::TypeParams(params) => self.check_type_params(params),
                Deferred::Bounds(params, args, written) => self.check_bounds(params, args, written),
            }
        }
        self.check_rules_of_react(program);
    }

    /// What the passes without types have found.
    fn report_binding_errors(&mut self) {
        let bindings = self.bindings();
        let premature = bindings.premature_uses.iter().filter_map(|&(span, node)| {
            Some((
                span,
                bindings.symbol_at(node)?,
                errors::used_before_declaration as fn(&'a str) -> errors::Message<'a>,
            ))
        });
        let repeated =
            self.redeclarations().into_iter().map(|it| (it.span, it.existing, errors::name_already_bound as _));
        let circular =
            bindings.circular_bounds.iter().map(|&(span, symbol)| (span, symbol, errors::circular_bound as _));
        for (span, symbol, message) in premature.chain(repeated).chain(circular) {
            let symbol = bindings.symbol(symbol);
            self.report(
                span,
                message(symbol.name).with_label(self.location(symbol.span), errors::declared_here(symbol.name)),
            );
        }
        for span in std::mem::take(&mut self.check.flow.unreachable) {
            self.report(span, errors::unreachable_code());
        }
    }

    pub fn check_statements(&mut self, stmts: &'a [Stmt<'a>]) {
        stmts.iter().for_each(|stmt| self.check_statement(stmt));
    }

    pub fn check_statement(&mut self, stmt: &'a Stmt<'a>) {
        self.check.position = stmt.span;
        match stmt.kind {
            StmtKind::Expr(value) => {
                self.type_of(value);
                self.lint_unused_promise(value);
            }
            StmtKind::Throw(value) => _ = self.type_of(value),
            StmtKind::Block(block) | StmtKind::DeclareNamespace(_, block) => self.check_statements(block.body),
            StmtKind::Var(decl) | StmtKind::DeclareVar(decl) => self.check_variables(decl),
            StmtKind::If(branch) => {
                self.condition(&branch.test);
                self.check_statement(&branch.consequent);
                self.check_statements(branch.alternate.as_slice());
            }
            StmtKind::Switch(switch) => self.check_switch(switch),
            StmtKind::Match(matching) => self.match_statement(matching),
            StmtKind::While(test, body) | StmtKind::DoWhile(body, test) => {
                self.condition(test);
                self.check_statement(body);
            }
            StmtKind::For(for_loop) => self.check_for(for_loop),
            StmtKind::ForEach(for_each) => {
                match for_each.left {
                    ForEachTarget::Var(decl) => self.check_variables(decl),
                    ForEachTarget::Pattern(pattern) => self.check_store(pattern),
                }
                self.check_statement(&for_each.body);
            }
            StmtKind::Labeled(_, body) => self.check_statement(body),
            StmtKind::Return(value) => match self.bindings().body_at(stmt.id).owner {
                BodyOwner::Function(function) => self.check_return(function, stmt.span, value),
                BodyOwner::Component(component) => self.check_rendered(component, stmt.span, value),
                BodyOwner::File | BodyOwner::Field => value.into_iter().for_each(|value| _ = self.type_of(value)),
            },
            StmtKind::Try(attempt) => self.check_try(attempt),
            StmtKind::Import(import) => self.check_import(import),
            StmtKind::DeclareModule(module) => self.check_declared_module(module),
            StmtKind::Export(export) => self.check_export(export),
            StmtKind::DeclareModuleExports(annotation) => _ = self.annotation(annotation),
            StmtKind::Function(function) if function.name.is_none() => _ = self.function_type(function),
            StmtKind::Class(class) => _ = self.class_type(class),
            _ => named_declaration(stmt)
                .into_iter()
                .for_each(|(name, declaration)| self.check_declaration(name, declaration)),
        }
    }

    fn check_switch(&mut self, switch: &'a Switch<'a>) {
        self.check_case_tests(switch);
        switch.cases.iter().for_each(|case| self.check_statements(case.body));
    }

    fn check_for(&mut self, for_loop: &'a For<'a>) {
        match for_loop.init {
            Some(ForInit::Var(decl)) => self.check_variables(decl),
            Some(ForInit::Expr(init)) => _ = self.type_of(init),
            None => {}
        }
        for_loop.test.into_iter().for_each(|test| _ = self.condition(test));
        self.check_statement(&for_loop.body);
        for_loop.update.into_iter().for_each(|update| _ = self.type_of(update));
    }

    fn check_try(&mut self, attempt: &'a Try<'a>) {
        self.check_statements(attempt.block.body);
        if let Some(catch) = &attempt.handler {
            catch.param.into_iter().for_each(|param| self.check_declared_pattern(param));
            self.check_statements(catch.body.body);
        }
        attempt.finalizer.iter().for_each(|block| self.check_statements(block.body));
    }
}
