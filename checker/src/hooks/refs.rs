//! Refs during render: `current` is neither read nor written, in a render body or in a function that it calls.
//!
//! The exception is lazy initialisation: a condition may test `current`, and where it is unset it may be assigned.

use rustc_hash::FxHashSet;
use weir_syntax::Span;
use weir_syntax::ast::*;
use weir_syntax::visit::{self, Visit};

use super::{callee_name, is_hook_name, is_jump, messages};
use crate::Typer;
use crate::binder::{Declaration, PatternSource};
use crate::errors::Message;
use crate::flow::Value;
use crate::types::{ShapeKind, Ty, TypeId};

struct Render<'t, 'a> {
    typer: &'t mut Typer<'a>,
    entered: FxHashSet<NodeId>,
    /// The call in the render body that leads to the code at hand.
    entry: Option<Span>,
    /// The refs that the conditions around the code at hand have found unset.
    unset: Vec<&'a Expr<'a>>,
}

impl<'a> Typer<'a> {
    pub(super) fn check_ref_uses(&mut self, body: &'a [Stmt<'a>]) {
        Render { typer: self, entered: FxHashSet::default(), entry: None, unset: Vec::new() }.visit_stmts(body);
    }

    /// Whether a value may be what `useRef` or `createRef` made.
    fn is_ref_object(&mut self, ty: TypeId) -> bool {
        let ref_object = self.builtin_class("React$RefObject");
        self.variants(ty).into_iter().any(|variant| match self.head(variant) {
            Ty::Opaque(decl, _) => Some(decl) == ref_object,
            Ty::Intersection(parts) if !self.is_circular(variant) => parts.iter().any(|&part| self.is_ref_object(part)),
            Ty::Param(param) => {
                let bound = self.param_bound(param);
                matches!(self.head(bound), Ty::Opaque(decl, _) if Some(decl) == ref_object)
            }
            Ty::Narrowed(base, _) => self.is_ref_object(base),
            _ => false,
        })
    }

    /// A plain `{current: T}` is taken for a ref where it is a prop, or goes into or comes out of a hook.
    fn is_ref(&mut self, value: &'a Expr<'a>) -> bool {
        let ty = self.known_type(value.id);
        self.is_ref_object(ty) || (self.is_shaped_like_ref(ty) && self.frozen_origin(value).is_some())
    }

    /// Whether a value may be an object whose only property is `current`.
    fn is_shaped_like_ref(&mut self, ty: TypeId) -> bool {
        self.concrete_variants(ty).into_iter().any(|variant| match self.types.get(variant) {
            Ty::Object { shape, .. } => {
                shape.kind != ShapeKind::Interface
                    && matches!(shape.properties, [only] if self.types.text(only.name) == "current")
            }

            _ => false,
        })
    }

    /// The function that an expression is known to be, from its syntax and that of the variable that it names.
    fn function_behind(&self, expr: &'a Expr<'a>) -> Option<&'a Function<'a>> {
        let bindings = self.bindings();
        let value = match expr.kind {
            ExprKind::Ident(_) => {
                let symbol = bindings.symbol(bindings.symbol_at(expr.id)?);
                let flow = &self.check.flow;
                match (symbol.declaration, flow.value_at(expr.id).map(|value| &flow.values[value.0 as usize])) {
                    (Declaration::Function(function), _) => return Some(function),
                    (_, Some(&Value::Written(pattern))) | (Declaration::Variable(_, pattern), _) => {
                        let PatternSource::Value(value) = bindings.pattern(pattern).source else { return None };
                        value
                    }
                    _ => return None,
                }
            }
            _ => expr,
        };
        let value = match value.kind {
            ExprKind::Call(call) if callee_name(&call.callee) == Some("useCallback") => &call.arguments.first()?.value,
            _ => value,
        };
        if let ExprKind::Function(function) = value.kind { Some(function) } else { None }
    }
}

impl<'a> Render<'_, 'a> {
    /// The ref whose `current` an expression is.
    fn ref_of(&mut self, expr: &'a Expr<'a>) -> Option<&'a Expr<'a>> {
        match expr.kind {
            ExprKind::OptionalChain(inner) => self.ref_of(inner),
            ExprKind::Member(Member {
                object, property: MemberProperty::Name(Name { text: "current", .. }), ..
            }) => self.typer.is_ref(object).then_some(object),
            _ => None,
        }
    }

    fn report(&mut self, span: Span, message: Message<'a>) {
        let entry = self.entry.map(|span| self.typer.location(span));
        self.typer.report(span, message.with_label(entry, messages::runs_in_render()));
    }

    fn condition(&mut self, test: &'a Expr<'a>) {
        use BinaryOp::*;
        match test.kind {
            ExprKind::Unary(UnaryOp::Not, operand) => self.condition(operand),
            ExprKind::Logical(_, left, right) => [left, right].into_iter().for_each(|side| self.condition(side)),
            ExprKind::Binary(Equal | NotEqual | StrictEqual | StrictNotEqual, left, right) => {
                [left, right].into_iter().for_each(|side| self.tested(side));
            }
            _ => self.tested(test),
        }
    }

    fn tested(&mut self, value: &'a Expr<'a>) {
        let rest = self.ref_of(value).unwrap_or(value);
        self.visit_expr(rest);
    }

    /// Notes the refs that are unset if `test` comes out as `outcome`.
    fn assume(&mut self, test: &'a Expr<'a>, outcome: bool) {
        use BinaryOp::*;
        let is_nullish = |value: &Expr| matches!(value.kind, ExprKind::Null | ExprKind::Ident("undefined"));
        let unset = match (test.kind, outcome) {
            (ExprKind::Unary(UnaryOp::Not, operand), _) => return self.assume(operand, !outcome),
            (ExprKind::Logical(LogicalOp::And, left, right), true)
            | (ExprKind::Logical(LogicalOp::Or, left, right), false) => {
                return [left, right].into_iter().for_each(|side| self.assume(side, outcome));
            }
            (ExprKind::Binary(Equal | StrictEqual, left, right), true)
            | (ExprKind::Binary(NotEqual | StrictNotEqual, left, right), false) => {
                [(left, right), (right, left)].into_iter().find(|sides| is_nullish(sides.1)).map(|sides| sides.0)
            }
            (_, false) => Some(test),
            (_, true) => None,
        };
        let unset = unset.and_then(|value| self.ref_of(value));
        self.unset.extend(unset);
    }

    fn assuming(&mut self, test: &'a Expr<'a>, outcome: bool, walk: impl FnOnce(&mut Self)) {
        let outer = self.unset.len();
        self.assume(test, outcome);
        walk(self);
        self.unset.truncate(outer);
    }

    fn branch(&mut self, If { test, consequent, alternate }: &'a If<'a>) {
        self.condition(test);
        self.assuming(test, true, |it| it.visit_stmt(consequent));
        self.assuming(test, false, |it| alternate.iter().for_each(|alternate| it.visit_stmt(alternate)));
        if is_jump(consequent) {
            self.assume(test, false);
        }
    }

    fn is_initialised_by(&mut self, target: &'a Expr<'a>) -> bool {
        self.ref_of(target).is_some_and(|written| self.unset.iter().any(|unset| is_same_path(unset, written)))
    }

    fn call(&mut self, expr: &'a Expr<'a>, call: &'a Call<'a>) {
        let called = match (callee_name(&call.callee), call.callee.kind, call.arguments) {
            (Some("useMemo"), _, [compute, ..]) => &compute.value,
            (Some("call" | "apply" | "bind"), ExprKind::Member(member), _) => &member.object,
            _ => &call.callee,
        };
        let is_hook = callee_name(called).is_some_and(is_hook_name);
        if let Some(function) =
            self.typer.function_behind(called).filter(|it| !is_hook && it.kind != FunctionKind::Hook)
        {
            self.enter(function, expr.span);
        }
        if self.typer.callee_kinds(self.typer.known_type(call.callee.id)).function {
            self.pass(call);
        }
    }

    fn pass(&mut self, call: &'a Call<'a>) {
        for Argument { value, .. } in call.arguments {
            if self.typer.is_ref_object(self.typer.known_type(value.id)) {
                self.report(value.span, messages::ref_passed_in_render());
            }
        }
    }

    fn enter(&mut self, function: &'a Function<'a>, call: Span) {
        if self.entered.insert(function.id) {
            let outer = self.entry;
            self.entry = outer.or((!call.contains(function.span)).then_some(call));
            visit::walk_function(self, function);
            self.entry = outer;
        }
    }
}

fn is_same_path(left: &Expr, right: &Expr) -> bool {
    let is_named_alike = callee_name(left).is_some_and(|name| callee_name(right) == Some(name));
    match (left.kind, right.kind) {
        (ExprKind::Member(left), ExprKind::Member(right)) => {
            is_named_alike && is_same_path(&left.object, &right.object)
        }
        (ExprKind::Ident(_), ExprKind::Ident(_)) => is_named_alike,
        _ => false,
    }
}

impl<'a> Visit<'a> for Render<'_, 'a> {
    fn visit_stmts(&mut self, stmts: &'a [Stmt<'a>]) {
        let outer = self.unset.len();
        visit::walk_stmts(self, stmts);
        self.unset.truncate(outer);
    }

    fn visit_stmt(&mut self, stmt: &'a Stmt<'a>) {
        match stmt.kind {
            StmtKind::If(branch) => self.branch(branch),
            StmtKind::While(test, body) | StmtKind::DoWhile(body, test) => {
                self.condition(test);
                self.visit_stmt(body);
            }
            StmtKind::For(For { init, test: Some(test), update, body }) => {
                match init {
                    Some(ForInit::Var(decl)) => self.visit_var_decl(decl),
                    Some(ForInit::Expr(init)) => self.visit_expr(init),
                    None => {}
                }
                self.condition(test);
                update.iter().for_each(|update| self.visit_expr(update));
                self.visit_stmt(body);
            }
            _ => visit::walk_stmt(self, stmt),
        }
    }

    fn visit_expr(&mut self, expr: &'a Expr<'a>) {
        match expr.kind {
            ExprKind::Conditional(Conditional { test, consequent, alternate }) => {
                self.condition(test);
                self.assuming(test, true, |it| it.visit_expr(consequent));
                return self.assuming(test, false, |it| it.visit_expr(alternate));
            }
            ExprKind::Logical(op @ (LogicalOp::And | LogicalOp::Or), left, right) => {
                self.visit_expr(left);
                return self.assuming(left, op == LogicalOp::And, |it| it.visit_expr(right));
            }
            ExprKind::Assign(_, &Pattern { kind: PatternKind::Expr(target), .. }, value)
                if self.is_initialised_by(target) =>
            {
                return self.visit_expr(value);
            }
            ExprKind::Member(_) if self.ref_of(expr).is_some() => {
                self.report(expr.span, messages::ref_used_in_render())
            }
            ExprKind::Call(call) => self.call(expr, call),
            ExprKind::New(call) if !self.typer.known_type(call.callee.id).is_any() => self.pass(call),
            _ => {}
        }
        visit::walk_expr(self, expr);
    }

    fn visit_function(&mut self, _: &'a Function<'a>) {}

    fn visit_component(&mut self, _: &'a Component<'a>) {}

    fn visit_class(&mut self, _: &'a Class<'a>) {}

    fn visit_type(&mut self, _: &'a Type<'a>) {}
}
