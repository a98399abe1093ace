//! Walks statements and declarations.

use super::{Visit, each, walk_match};
use crate::ast::*;

pub fn walk_stmts<'a, V: Visit<'a>>(v: &mut V, stmts: &'a [Stmt<'a>]) {
    each(v, stmts, V::visit_stmt);
}

pub fn walk_block<'a, V: Visit<'a>>(v: &mut V, block: &'a Block<'a>) {
    v.visit_stmts(block.body);
}

pub fn walk_stmt<'a, V: Visit<'a>>(v: &mut V, stmt: &'a Stmt<'a>) {
    match stmt.kind {
        StmtKind::Empty
        | StmtKind::Debugger
        | StmtKind::Directive(_)
        | StmtKind::Break(_)
        | StmtKind::Continue(_)
        | StmtKind::Error => {}
        StmtKind::Expr(expr) | StmtKind::Throw(expr) => v.visit_expr(expr),
        StmtKind::Return(value) => each(v, value, V::visit_expr),
        StmtKind::Block(block) => v.visit_block(block),
        StmtKind::Var(decl) | StmtKind::DeclareVar(decl) => v.visit_var_decl(decl),
        StmtKind::Function(function) => v.visit_function(function),
        StmtKind::Class(class) => v.visit_class(class),
        StmtKind::Component(component) => v.visit_component(component),
        StmtKind::Enum(decl) => {
            v.visit_ident(&decl.name);
            each(v, decl.members.iter().filter_map(|member| member.value), V::visit_expr);
        }
        StmtKind::If(branch) => {
            v.visit_expr(&branch.test);
            v.visit_stmt(&branch.consequent);
            each(v, &branch.alternate, V::visit_stmt);
        }
        StmtKind::Switch(switch) => walk_switch(v, switch),
        StmtKind::Match(matching) => walk_match(v, matching, V::visit_stmt),
        StmtKind::While(head, body) | StmtKind::With(head, body) => {
            v.visit_expr(head);
            v.visit_stmt(body);
        }
        StmtKind::DoWhile(body, test) => {
            v.visit_stmt(body);
            v.visit_expr(test);
        }
        StmtKind::For(for_loop) => walk_for(v, for_loop),
        StmtKind::ForEach(for_each) => walk_for_each(v, for_each),
        StmtKind::Labeled(_, body) => v.visit_stmt(body),
        StmtKind::Try(attempt) => {
            v.visit_block(&attempt.block);
            each(v, &attempt.handler, V::visit_catch);
            each(v, &attempt.finalizer, V::visit_block);
        }
        StmtKind::Import(import) => each(v, import.specifiers.iter().map(|it| &it.local), V::visit_ident),
        StmtKind::Export(export) => v.visit_export(export),
        StmtKind::TypeAlias(alias) => {
            v.visit_ident(&alias.name);
            each(v, alias.type_params, V::visit_type_params);
            v.visit_type(&alias.body);
        }
        StmtKind::OpaqueType(opaque) => {
            v.visit_ident(&opaque.name);
            each(v, opaque.type_params, V::visit_type_params);
            each(v, [opaque.lower_bound, opaque.upper_bound, opaque.body].into_iter().flatten(), V::visit_type);
        }
        StmtKind::Interface(interface) | StmtKind::DeclareClass(interface) => walk_interface(v, interface),
        StmtKind::DeclareFunction(function) => {
            v.visit_ident(&function.name);
            v.visit_type(&function.signature);
            each(v, function.checks, V::visit_expr);
        }
        StmtKind::DeclareComponent(name, signature) => {
            v.visit_ident(name);
            v.visit_component_type(signature);
        }
        StmtKind::DeclareModule(module) => v.visit_block(&module.body),
        StmtKind::DeclareModuleExports(ty) => v.visit_type(ty),
        StmtKind::DeclareNamespace(name, body) => {
            each(v, name, V::visit_ident);
            v.visit_block(body);
        }
    }
}

fn walk_switch<'a, V: Visit<'a>>(v: &mut V, switch: &'a Switch<'a>) {
    v.visit_expr(&switch.discriminant);
    for case in switch.cases {
        each(v, case.test, V::visit_expr);
        v.visit_stmts(case.body);
    }
}

fn walk_for<'a, V: Visit<'a>>(v: &mut V, for_loop: &'a For<'a>) {
    match for_loop.init {
        Some(ForInit::Var(decl)) => v.visit_var_decl(decl),
        Some(ForInit::Expr(expr)) => v.visit_expr(expr),
        None => {}
    }
    each(v, for_loop.test, V::visit_expr);
    each(v, for_loop.update, V::visit_expr);
    v.visit_stmt(&for_loop.body);
}

fn walk_for_each<'a, V: Visit<'a>>(v: &mut V, for_each: &'a ForEach<'a>) {
    match for_each.left {
        ForEachTarget::Var(decl) => v.visit_var_decl(decl),
        ForEachTarget::Pattern(pattern) => v.visit_pattern(pattern),
    }
    v.visit_expr(&for_each.right);
    v.visit_stmt(&for_each.body);
}

fn walk_interface<'a, V: Visit<'a>>(v: &mut V, interface: &'a Interface<'a>) {
    v.visit_ident(&interface.name);
    each(v, interface.type_params, V::visit_type_params);
    each(v, interface.extends.iter().chain(interface.mixins).chain(interface.implements), V::visit_type);
    v.visit_object_type(&interface.body);
}

pub fn walk_var_decl<'a, V: Visit<'a>>(v: &mut V, decl: &'a VarDecl<'a>) {
    for declarator in decl.declarators {
        v.visit_pattern(&declarator.pattern);
        each(v, declarator.init, V::visit_expr);
    }
}

pub fn walk_catch<'a, V: Visit<'a>>(v: &mut V, catch: &'a Catch<'a>) {
    each(v, catch.param, V::visit_pattern);
    v.visit_block(&catch.body);
}

pub fn walk_export<'a, V: Visit<'a>>(v: &mut V, export: &'a Export<'a>) {
    match &export.kind {
        ExportKind::Declaration(stmt) | ExportKind::Default(_, ExportDefault::Declaration(stmt)) => v.visit_stmt(stmt),
        ExportKind::Default(_, ExportDefault::Expr(expr)) => v.visit_expr(expr),
        ExportKind::Default(_, ExportDefault::Type(ty)) => v.visit_type(ty),
        ExportKind::Named { specifiers, .. } => each(v, specifiers.iter().map(|it| &it.local), V::visit_ident),
        ExportKind::All { .. } => {}
    }
}

pub fn walk_pattern<'a, V: Visit<'a>>(v: &mut V, pattern: &'a Pattern<'a>) {
    match &pattern.kind {
        PatternKind::Ident(ident) => v.visit_ident(ident),
        PatternKind::Object { properties, rest } => {
            for property in *properties {
                v.visit_key(&property.key);
                walk_pattern_element(v, &property.value);
            }
            each(v, *rest, V::visit_pattern);
        }
        PatternKind::Array { elements, rest } => {
            each(v, elements.iter().flatten(), walk_pattern_element);
            each(v, *rest, V::visit_pattern);
        }
        PatternKind::Expr(expr) => v.visit_expr(expr),
    }
    each(v, pattern.annotation, V::visit_type);
}

pub fn walk_pattern_element<'a, V: Visit<'a>>(v: &mut V, element: &'a PatternElement<'a>) {
    v.visit_pattern(&element.pattern);
    each(v, element.default, V::visit_expr);
}

pub fn walk_function<'a, V: Visit<'a>>(v: &mut V, function: &'a Function<'a>) {
    each(v, &function.name, V::visit_ident);
    each(v, function.type_params, V::visit_type_params);
    each(v, function.this_param, V::visit_type);
    each(v, function.params, walk_pattern_element);
    each(v, function.rest, V::visit_pattern);
    each(v, &function.return_type, V::visit_return_type);
    match &function.body {
        FunctionBody::Block(block) => v.visit_block(block),
        FunctionBody::Expr(expr) => v.visit_expr(expr),
    }
}

pub fn walk_component<'a, V: Visit<'a>>(v: &mut V, component: &'a Component<'a>) {
    v.visit_ident(&component.name);
    each(v, component.type_params, V::visit_type_params);
    each(v, component.params.iter().map(|param| &param.local), walk_pattern_element);
    each(v, component.rest, V::visit_pattern);
    each(v, component.renders, V::visit_type);
    v.visit_block(&component.body);
}

pub fn walk_class<'a, V: Visit<'a>>(v: &mut V, class: &'a Class<'a>) {
    each(v, class.decorators, V::visit_expr);
    each(v, &class.name, V::visit_ident);
    each(v, class.type_params, V::visit_type_params);
    each(v, class.extends, V::visit_expr);
    each(v, class.extends_type_args, V::visit_type_args);
    each(v, class.implements, V::visit_type);
    each(v, class.members, V::visit_class_member);
}

pub fn walk_class_member<'a, V: Visit<'a>>(v: &mut V, member: &'a ClassMember<'a>) {
    each(v, member.decorators, V::visit_expr);
    match &member.kind {
        ClassMemberKind::Method { key, function, .. } => {
            v.visit_key(key);
            v.visit_function(function);
        }
        ClassMemberKind::Field(field) => {
            v.visit_key(&field.key);
            each(v, field.annotation, V::visit_type);
            each(v, field.value, V::visit_expr);
        }
        ClassMemberKind::StaticBlock(block) => v.visit_block(block),
    }
}
