//! Shows each node of a file to the rules that judge its kind.

use weir_syntax::ast::*;
use weir_syntax::visit::*;

use super::context::Context;
use super::invalid_import_star_use::Namespaces;
use super::*;
use crate::wellformed::commonjs_exports::ExportUses;
use crate::wellformed::this_reference::ThisOwner;
use crate::wellformed::*;

pub(super) fn run(cx: &mut Context<'_>) {
    mixed_import_and_require::check(cx);
    non_const_var_export::check(cx);
    this_in_exported_function::check(cx);
    let (body, namespaces) = (cx.program().body, Namespaces::of(cx));
    Walker {
        cx,
        namespaces,
        export_uses: ExportUses::default(),
        this_owner: ThisOwner::Other,
        in_component_or_hook: false,
    }
    .visit_stmts(body);
}

struct Walker<'c, 'a> {
    cx: &'c mut Context<'a>,
    namespaces: Namespaces<'a>,
    export_uses: ExportUses,
    this_owner: ThisOwner,
    /// Whether the nearest enclosing function is a component or a hook.
    in_component_or_hook: bool,
}

impl Walker<'_, '_> {
    fn within(&mut self, this_owner: ThisOwner, in_component_or_hook: bool, walk: impl FnOnce(&mut Self)) {
        let outer = (self.this_owner, self.in_component_or_hook);
        (self.this_owner, self.in_component_or_hook) = (this_owner, in_component_or_hook);
        walk(self);
        (self.this_owner, self.in_component_or_hook) = outer;
    }
}

impl<'a> Visit<'a> for Walker<'_, 'a> {
    fn visit_stmt(&mut self, stmt: &'a Stmt<'a>) {
        disabled_features::check_stmt(self.cx, stmt);
        typescript_syntax::check_stmt(self.cx, stmt);
        unchecked_javascript::check_stmt(self.cx, stmt);
        match stmt.kind {
            StmtKind::Enum(decl) => enums::check(self.cx, decl),
            StmtKind::Match(matching) => matching::check_statement(self.cx, matching),
            StmtKind::Import(import) => default_import_access::check_import(self.cx, import),
            StmtKind::Export(export) => export_renamed_default::check(self.cx, export),
            StmtKind::DeclareComponent(name, _) => components::check_name(self.cx, name),
            StmtKind::DeclareModule(module) => ambient_statements::check_module(self.cx, &module.body),
            StmtKind::DeclareNamespace(_, body) => ambient_statements::check_namespace(self.cx, body),
            // A supertype is a class or an interface, whatever its name means as an annotation.
            StmtKind::Interface(interface) | StmtKind::DeclareClass(interface) => {
                interface.type_params.inspect(|params| self.visit_type_params(params));
                let supertypes = interface.extends.iter().chain(interface.mixins).chain(interface.implements);
                supertypes.for_each(|supertype| walk_type(self, supertype));
                return self.visit_object_type(&interface.body);
            }
            _ => {}
        }
        walk_stmt(self, stmt);
    }

    fn visit_var_decl(&mut self, decl: &'a VarDecl<'a>) {
        for declarator in decl.declarators {
            declarator.init.inspect(|init| self.namespaces.destructure(self.cx, &declarator.pattern, init));
        }
        walk_var_decl(self, decl);
    }

    fn visit_pattern(&mut self, pattern: &'a Pattern<'a>) {
        unchecked_javascript::check_pattern(self.cx, pattern);
        walk_pattern(self, pattern);
    }

    fn visit_expr(&mut self, expr: &'a Expr<'a>) {
        self.export_uses.check(self.cx, expr);
        match expr.kind {
            ExprKind::Ident(name) => self.namespaces.check_use(self.cx, name, expr.span),
            ExprKind::This | ExprKind::Super => this_reference::check(self.cx, self.this_owner, expr.span),
            ExprKind::Member(member) => self.namespaces.access(self.cx, member, expr.span),
            ExprKind::Call(call) => unsafe_object_assign::check(self.cx, call, expr.span),
            ExprKind::Assign(op, target, value) => {
                compound_assignment::check(self.cx, op, target);
                self.namespaces.destructure(self.cx, target, value);
            }
            ExprKind::Cast(kind, ..) => {
                legacy_syntax::check_cast(self.cx, kind, expr.span);
                typescript_syntax::check_cast(self.cx, kind, expr.span);
            }
            ExprKind::Jsx(element) => unchecked_javascript::check_jsx(self.cx, element),
            ExprKind::Match(matching) => {
                disabled_features::check_match(self.cx, expr.span);
                matching::check_patterns(self.cx, matching);
            }
            _ => {}
        }
        walk_expr(self, expr);
    }

    fn visit_object_member(&mut self, member: &'a ObjectMember<'a>) {
        let ObjectMemberKind::Method { key, kind, function } = &member.kind else {
            return walk_object_member(self, member);
        };
        unsafe_getters_setters::check(self.cx, *kind, member.span);
        unchecked_javascript::check_accessor(self.cx, *kind, key, member.span);
        self.visit_key(key);
        self.within(ThisOwner::ObjectMethod(key.span), false, |it| walk_function(it, function));
    }

    fn visit_function(&mut self, function: &'a Function<'a>) {
        let is_hook = function.kind == FunctionKind::Hook;
        if is_hook && self.in_component_or_hook {
            nested_component::report_hook(self.cx, function);
        }
        legacy_syntax::check_predicate(self.cx, function);
        let this_owner = if function.kind == FunctionKind::Arrow { self.this_owner } else { ThisOwner::Other };
        self.within(this_owner, is_hook, |it| walk_function(it, function));
    }

    fn visit_component(&mut self, component: &'a Component<'a>) {
        if self.in_component_or_hook {
            nested_component::report_component(self.cx, component);
        }
        components::check(self.cx, component);
        self.within(ThisOwner::Component(component.body.span), true, |it| walk_component(it, component));
    }

    fn visit_class(&mut self, class: &'a Class<'a>) {
        duplicate_class_member::check(self.cx, class);
        uninitialized_instance_property::check(self.cx, class);
        self.within(ThisOwner::Other, false, |it| walk_class(it, class));
    }

    fn visit_class_member(&mut self, member: &'a ClassMember<'a>) {
        unchecked_javascript::check_class_member(self.cx, member);
        match member.kind {
            ClassMemberKind::Method { kind, .. } => unsafe_getters_setters::check(self.cx, kind, member.span),
            ClassMemberKind::Field(field) => legacy_syntax::check_property_variance(self.cx, field.variance),
            ClassMemberKind::StaticBlock(_) => {}
        }
        walk_class_member(self, member);
    }

    fn visit_type(&mut self, ty: &'a Type<'a>) {
        ambiguous_object_type::check(self.cx, ty);
        deprecated_type::check(self.cx, ty);
        legacy_syntax::check_type(self.cx, ty);
        unclear_type::check(self.cx, ty);
        typescript_syntax::check_type(self.cx, ty);
        if let TypeKind::Reference(TypeReference { head, path: [], .. })
        | TypeKind::Typeof(TypeReference { head, path: [], .. }) = ty.kind
        {
            self.namespaces.check_use(self.cx, head.text, head.span);
        }
        walk_type(self, ty);
    }

    fn visit_type_param(&mut self, param: &'a TypeParam<'a>) {
        legacy_syntax::check_type_param(self.cx, param);
        typescript_syntax::check_type_param(self.cx, param);
        walk_type_param(self, param);
    }

    fn visit_return_type(&mut self, return_type: &'a ReturnType<'a>) {
        typescript_syntax::check_return_type(self.cx, return_type);
        walk_return_type(self, return_type);
    }

    fn visit_object_type(&mut self, object: &'a ObjectType<'a>) {
        object_type_members::check(self.cx, object);
        walk_object_type(self, object);
    }

    fn visit_type_member(&mut self, member: &'a TypeMember<'a>) {
        if let TypeMemberKind::Method { kind, key, .. } = &member.kind {
            unsafe_getters_setters::check(self.cx, *kind, member.span);
            unchecked_javascript::check_accessor(self.cx, *kind, key, member.span);
        }
        legacy_syntax::check_property_variance(self.cx, member.variance);
        typescript_syntax::check_type_member(self.cx, member);
        walk_type_member(self, member);
    }
}
