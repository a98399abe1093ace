//! The rules of React: where hooks are called, what may be mutated, and when a ref may be used.
//!
//! A *render body* is the body of a `component` or a `hook`. Plain functions count as either only by their names, and
//! only under hook compatibility. None of these rules changes a value's type, and a file that has neither a render
//! body nor a call of a hook pays for none of them.

mod frozen;
mod hookness;
mod messages;
mod mutation;
mod order;
mod placement;
mod refs;

pub(crate) use hookness::Hookness;
use weir_syntax::Span;
use weir_syntax::ast::*;

use crate::Typer;
use crate::binder::{Bindings, BodyOwner, Declaration};
use crate::typer::Memo;
use crate::types::TypeId;

/// What the check of one file has learnt that these rules need.
#[derive(Default)]
pub(crate) struct HookCheck {
    /// The calls whose callee is a hook.
    calls: Vec<(Span, NodeId)>,
    /// Whether any value can be frozen, so that a write is worth tracing.
    has_frozen_values: bool,
}

impl HookCheck {
    pub fn of(bindings: &Bindings, options: &crate::Options) -> Self {
        Self {
            calls: Vec::new(),
            has_frozen_values: options.component_syntax && render_bodies(bindings).next().is_some(),
        }
    }
}

fn render_bodies<'a>(bindings: &Bindings<'a>) -> impl Iterator<Item = &'a [Stmt<'a>]> {
    bindings.bodies.iter().filter_map(|body| match body.owner {
        BodyOwner::Component(component) => Some(component.body.body),
        BodyOwner::Function(Function { kind: FunctionKind::Hook, body: FunctionBody::Block(block), .. }) => {
            Some(block.body)
        }
        _ => None,
    })
}

/// `use`, `useThing` or `use3d`, but not `user`.
fn is_hook_name(name: &str) -> bool {
    name.strip_prefix("use").is_some_and(|rest| !rest.starts_with(|next: char| next.is_ascii_lowercase()))
}

fn is_component_name(name: &str) -> bool {
    name.trim_start_matches('_').starts_with(char::is_uppercase)
}

/// The name by which a call knows its callee: a variable's, or a property's.
fn callee_name<'a>(callee: &Expr<'a>) -> Option<&'a str> {
    match callee.kind {
        ExprKind::Ident(name) => Some(name),
        ExprKind::Member(Member { property: MemberProperty::Name(name), .. }) => Some(name.text),
        _ => None,
    }
}

/// Whether a statement ends by leaving the block that it stands in.
fn is_jump(stmt: &Stmt) -> bool {
    match stmt.kind {
        StmtKind::Return(_) | StmtKind::Throw(_) | StmtKind::Break(_) | StmtKind::Continue(_) => true,
        StmtKind::Block(block) => block.body.last().is_some_and(is_jump),
        _ => false,
    }
}

impl<'a> Typer<'a> {
    /// Runs once everything in the file has its type.
    pub fn check_rules_of_react(&mut self, program: &'a Program<'a>) {
        if !self.options.component_syntax {
            return;
        }
        self.check_hook_placement(program);
        for body in render_bodies(self.bindings()) {
            self.check_hook_order(body);
            self.check_ref_uses(body);
        }
    }

    pub fn note_call(&mut self, call: &Expr, callee: TypeId) {
        if self.is_checking() && self.options.component_syntax {
            let kinds = self.callee_kinds(callee);
            self.check.hooks.calls.extend(kinds.hook.then_some((call.span, call.id)));
            self.check.hooks.has_frozen_values |= kinds.freezes_result();
        }
    }

    pub fn check_hook_name(&mut self, name: &Ident<'a>, declaration: Declaration<'a>) {
        let is_hook = match declaration {
            Declaration::Function(function) => function.kind == FunctionKind::Hook,
            Declaration::DeclaredFunction(function) => {
                matches!(function.signature.kind, TypeKind::Function(signature) if signature.is_hook)
            }
            _ => false,
        };
        if is_hook && !is_hook_name(name.text) {
            self.report(name.span, messages::misnamed_hook(name.text));
        }
    }

    /// The type that the check gave to a node. These rules ask for no new one, and so start no check of their own.
    fn known_type(&self, node: NodeId) -> TypeId {
        if let Memo::Done(ty) = self.memo(node) { ty } else { TypeId::ERROR }
    }
}
