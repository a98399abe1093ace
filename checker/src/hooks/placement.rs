//! Calls of hooks outside render bodies: allowed only in a function that passes for a component or a hook.
//!
//! The walk enters only the statements that hold such a call.

use weir_syntax::Span;
use weir_syntax::ast::*;
use weir_syntax::visit::{self, Visit};

use super::{callee_name, is_component_name, is_hook_name, messages};
use crate::Typer;
use crate::types::{ShapeBuilder, ShapeKind, TypeId};

#[derive(Clone, Copy)]
enum Place<'a> {
    /// In a render body, where the order of the calls is what matters.
    Render,
    /// In a function that passes for a component or a hook.
    Allowed,
    /// In a function whose name or type says that it is neither.
    Plain(Ident<'a>),
    Unknown,
}

struct Placement<'t, 'a> {
    typer: &'t mut Typer<'a>,
    /// In source order.
    calls: Vec<(Span, NodeId)>,
    is_compatible: bool,
    place: Place<'a>,
    /// The functions here are, or are inside, one that stands where a component or a hook is usual.
    is_expected: bool,
}

impl<'a> Typer<'a> {
    pub(super) fn check_hook_placement(&mut self, program: &'a Program<'a>) {
        let mut calls = std::mem::take(&mut self.check.hooks.calls);
        if !calls.is_empty() {
            calls.sort_unstable_by_key(|&(span, _)| span);
            let is_compatible = self.has_hook_compatibility();
            Placement { typer: self, calls, is_compatible, place: Place::Unknown, is_expected: false }
                .visit_stmts(program.body);
        }
    }

    /// Whether a function takes an object and returns a node.
    fn has_component_signature(&mut self, function: &Function) -> bool {
        let Some(&signature) = self.signatures(self.known_type(function.id)).first() else { return true };
        let (object, node) =
            (self.types.object(&ShapeBuilder::new(ShapeKind::Interface)), self.builtin_type("React$Node", &[]));
        self.param_at(signature, 0).is_none_or(|props| self.is_subtype(props, object))
            && self.is_subtype(signature.result, node)
    }
}

impl<'a> Placement<'_, 'a> {
    fn calls_from(&self, start: u32) -> impl Iterator<Item = &(Span, NodeId)> {
        self.calls[self.calls.partition_point(|(span, _)| span.start < start)..].iter()
    }

    fn within(&mut self, place: Place<'a>, is_expected: bool, walk: impl FnOnce(&mut Self)) {
        let outer = (self.place, self.is_expected);
        (self.place, self.is_expected) = (place, is_expected);
        walk(self);
        (self.place, self.is_expected) = outer;
    }

    /// Walks a value whose position, if it is a function, says whether it is a component or a hook.
    fn value(&mut self, value: &'a Expr<'a>, is_expected: bool, variable: Option<Ident<'a>>) {
        match value.kind {
            ExprKind::Function(function) => self.function(function, is_expected, variable),
            _ => self.visit_expr(value),
        }
    }

    fn function(&mut self, function: &'a Function<'a>, is_expected: bool, variable: Option<Ident<'a>>) {
        let has_props_and_ref = function.params.len() <= 2;
        let is_named_so = function.name.is_some_and(|Ident { text, .. }| {
            is_hook_name(text) || (is_component_name(text) && has_props_and_ref && function.rest.is_none())
        });
        let place = match (self.place, function.name.or(variable)) {
            (Place::Render, _) => Place::Render,
            _ if function.kind == FunctionKind::Hook => Place::Render,
            _ if self.is_compatible && (is_expected || is_named_so) => Place::Allowed,
            (_, None) => Place::Unknown,
            (_, Some(name)) if is_hook_name(name.text) => Place::Unknown,
            (_, Some(name)) => {
                let may_be_component =
                    is_component_name(name.text) && has_props_and_ref && self.typer.has_component_signature(function);
                if may_be_component { Place::Unknown } else { Place::Plain(name) }
            }
        };
        self.within(place, is_expected, |it| match function.body {
            FunctionBody::Expr(result @ Expr { kind: ExprKind::Function(_), .. }) => it.value(result, true, None),
            _ => visit::walk_function(it, function),
        });
    }

    fn call(&mut self, expr: &'a Expr<'a>, call: &'a Call<'a>) {
        let is_hook_call = (self.calls_from(expr.span.start))
            .take_while(|(span, _)| span.start == expr.span.start)
            .any(|&(_, id)| id == expr.id);
        let message = match self.place {
            Place::Plain(name) if is_hook_call => Some(
                messages::hook_in_plain_function(name.text)
                    .with_label(self.typer.location(name.span), crate::errors::declared_here(name.text)),
            ),
            Place::Unknown if is_hook_call => Some(messages::hook_outside_render()),
            _ => None,
        };
        message
            .into_iter()
            .for_each(|message| _ = self.typer.report(expr.span, message.formerly(&["react-rule-hook"])));
        self.visit_expr(&call.callee);
        let is_memo = callee_name(&call.callee) == Some("memo") && self.typer.known_type(call.callee.id) != TypeId::ANY;
        for Argument { value, .. } in call.arguments {
            match (value.kind, self.place) {
                (ExprKind::Function(function), Place::Plain(_) | Place::Unknown) if is_memo && !self.is_compatible => {
                    self.within(Place::Allowed, false, |it| visit::walk_function(it, function));
                }
                _ => self.value(value, self.is_expected || takes_render_function(&call.callee), None),
            }
        }
    }
}

/// The functions of React and of its testing libraries that run their argument as a component or a hook.
fn takes_render_function(callee: &Expr) -> bool {
    match callee.kind {
        ExprKind::Ident(name) => matches!(name, "memo" | "forwardRef" | "renderHook" | "renderHookAsync"),
        ExprKind::Member(Member { object: Expr { kind: ExprKind::Ident("React"), .. }, .. }) => {
            matches!(callee_name(callee), Some("memo" | "forwardRef"))
        }
        _ => false,
    }
}

fn is_render_name(name: &str) -> bool {
    is_hook_name(name) || is_component_name(name)
}

fn is_render_key(key: &Key) -> bool {
    matches!(key.kind, KeyKind::Name(name) if name == "render" || is_hook_name(name))
}

impl<'a> Visit<'a> for Placement<'_, 'a> {
    fn visit_stmt(&mut self, stmt: &'a Stmt<'a>) {
        if self.calls_from(stmt.span.start).next().is_none_or(|(span, _)| span.start >= stmt.span.end) {
            return;
        }
        match stmt.kind {
            StmtKind::Return(Some(value)) => self.value(value, true, None),
            _ => visit::walk_stmt(self, stmt),
        }
    }

    fn visit_export(&mut self, export: &'a Export<'a>) {
        let file_name = self.typer.host.file_name(self.typer.unit(self.typer.unit).file);
        match export.kind {
            ExportKind::Default(_, ExportDefault::Expr(ref value)) => {
                self.value(value, is_render_name(file_name), None)
            }
            ExportKind::Default(_, ExportDefault::Declaration(Stmt { kind: StmtKind::Function(function), .. })) => {
                self.function(function, is_render_name(file_name), None);
            }
            _ => visit::walk_export(self, export),
        }
    }

    fn visit_var_decl(&mut self, decl: &'a VarDecl<'a>) {
        for Declarator { pattern, init, .. } in decl.declarators {
            self.visit_pattern(pattern);
            let variable = pattern.as_ident().copied();
            init.iter().for_each(|init| self.value(init, variable.is_some_and(|it| is_render_name(it.text)), variable));
        }
    }

    fn visit_expr(&mut self, expr: &'a Expr<'a>) {
        match expr.kind {
            ExprKind::Call(call) => self.call(expr, call),
            _ => visit::walk_expr(self, expr),
        }
    }

    fn visit_object_member(&mut self, member: &'a ObjectMember<'a>) {
        match &member.kind {
            ObjectMemberKind::Property { key, value, .. } if is_render_key(key) => self.value(value, true, None),
            ObjectMemberKind::Method { key, kind: MethodKind::Method, function } if is_render_key(key) => {
                self.function(function, true, None);
            }
            _ => visit::walk_object_member(self, member),
        }
    }

    fn visit_function(&mut self, function: &'a Function<'a>) {
        self.function(function, self.is_expected, None);
    }

    fn visit_component(&mut self, component: &'a Component<'a>) {
        self.within(Place::Render, false, |it| visit::walk_component(it, component));
    }

    fn visit_class(&mut self, class: &'a Class<'a>) {
        self.within(Place::Unknown, self.is_expected, |it| visit::walk_class(it, class));
    }

    fn visit_type(&mut self, _: &'a Type<'a>) {}
}
