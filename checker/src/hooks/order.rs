//! Calls in a render body: every render makes the same calls of hooks, and only hooks are named like hooks.

use weir_syntax::Span;
use weir_syntax::ast::*;
use weir_syntax::visit::{self, Visit};

use super::{callee_name, is_hook_name, messages};
use crate::Typer;
use crate::errors::Message;

/// Why the code at hand may be skipped.
#[derive(Clone, Copy)]
struct Cause<'a> {
    span: Span,
    label: fn() -> Message<'a>,
}

struct Order<'t, 'a> {
    typer: &'t mut Typer<'a>,
    /// The test, the loop or the function that the code at hand depends on.
    branch: Option<Cause<'a>>,
    returned: Option<Span>,
    /// The `break`s that have been passed and whose targets have not, by label.
    breaks: Vec<(Option<&'a str>, Span)>,
    in_try: bool,
    /// What may have thrown, in the `try` blocks around the code at hand.
    thrown: Option<Span>,
    in_nested_function: bool,
}

impl<'a> Typer<'a> {
    pub(super) fn check_hook_order(&mut self, body: &'a [Stmt<'a>]) {
        Order::new(self, None).visit_stmts(body);
    }
}

impl<'t, 'a> Order<'t, 'a> {
    fn new(typer: &'t mut Typer<'a>, nested: Option<&Function>) -> Self {
        let branch = nested.map(|function| Cause { span: function.params_span, label: messages::nested_function });
        let in_nested_function = nested.is_some();
        Self { typer, branch, returned: None, breaks: Vec::new(), in_try: false, thrown: None, in_nested_function }
    }

    fn cause(&self) -> Option<Cause<'a>> {
        let left = self.returned.or(self.breaks.first().map(|&(_, span)| span));
        (self.branch)
            .or(left.map(|span| Cause { span, label: messages::leaves_early }))
            .or(self.thrown.map(|span| Cause { span, label: messages::may_throw }))
    }

    fn depending_on(&mut self, span: Span, walk: impl FnOnce(&mut Self)) {
        let outer = self.branch.replace(Cause { span, label: messages::runs_sometimes });
        walk(self);
        self.branch = outer;
    }

    /// Walks a statement after which the `break`s with this label have no more effect.
    fn breakable(&mut self, label: Option<&'a str>, walk: impl FnOnce(&mut Self)) {
        let outer = self.breaks.len();
        walk(self);
        let inner = self.breaks.split_off(outer);
        self.breaks.extend(inner.into_iter().filter(|&(target, _)| target != label));
    }

    fn may_throw(&mut self, span: Span) {
        self.thrown = self.thrown.or(self.in_try.then_some(span));
    }

    fn call(&mut self, expr: &'a Expr<'a>, call: &'a Call<'a>) {
        let callee = self.typer.known_type(call.callee.id);
        let kinds = self.typer.callee_kinds(callee);
        let name = callee_name(&call.callee).filter(|name| is_hook_name(name));
        let is_direct = !self.in_nested_function;
        let (span, message) = match name {
            _ if is_direct
                && kinds.hook
                && kinds.function
                && !(name.is_some() && self.typer.has_hook_compatibility()) =>
            {
                (call.callee.span, messages::hook_or_function(callee))
            }
            None if is_direct && kinds.hook => (call.callee.span, messages::hook_called_by_other_name()),
            Some(name) if is_direct && kinds.function && !kinds.hook => {
                (call.callee.span, messages::function_called_as_hook(name))
            }
            // React lets `use` be called conditionally.
            _ if kinds.hook
                && name != Some("use")
                && let Some(cause) = self.cause().or_else(|| optional_link(&call.callee)) =>
            {
                (expr.span, messages::conditional_hook().with_label(self.typer.location(cause.span), (cause.label)()))
            }
            _ => return,
        };
        self.typer.report(span, message.formerly(&["react-rule-hook"]));
    }

    fn switch(&mut self, switch: &'a Switch<'a>) {
        let decider = switch.discriminant.span;
        self.visit_expr(&switch.discriminant);
        for (index, case) in switch.cases.iter().enumerate() {
            match case.test {
                None if index + 1 == switch.cases.len() => self.visit_stmts(case.body),
                test => self.depending_on(decider, |it| {
                    test.into_iter().for_each(|test| it.visit_expr(test));
                    it.visit_stmts(case.body);
                }),
            }
        }
    }

    fn matching<Body>(&mut self, matching: &'a Match<'a, Body>, visit_body: fn(&mut Self, &'a Body)) {
        self.visit_expr(&matching.argument);
        for case in matching.cases {
            self.depending_on(case.pattern.span, |it| {
                case.guard.into_iter().for_each(|guard| it.visit_expr(guard));
                visit_body(it, &case.body);
            });
        }
    }

    fn for_loop(&mut self, span: Span, for_loop: &'a For<'a>) {
        match for_loop.init {
            Some(ForInit::Var(decl)) => self.visit_var_decl(decl),
            Some(ForInit::Expr(init)) => self.visit_expr(init),
            None => {}
        }
        for_loop.test.into_iter().for_each(|test| self.visit_expr(test));
        self.depending_on(for_loop.test.map_or(Span::at(span.start), |test| test.span), |it| {
            it.visit_stmt(&for_loop.body);
            for_loop.update.into_iter().for_each(|update| it.visit_expr(update));
        });
    }

    fn loop_over(&mut self, head: &'a Expr<'a>, body: &'a Stmt<'a>) {
        self.visit_expr(head);
        self.breakable(None, |it| it.depending_on(head.span, |it| it.visit_stmt(body)));
    }

    fn attempt(&mut self, attempt: &'a Try<'a>) {
        let outer = (std::mem::replace(&mut self.in_try, true), self.thrown);
        self.visit_block(&attempt.block);
        (self.in_try, self.thrown) = outer;
        if let Some(catch) = &attempt.handler {
            self.depending_on(Span::at(catch.span.start), |it| it.visit_catch(catch));
        }
        if let Some(finalizer) = &attempt.finalizer {
            let returned = self.returned.take_if(|span| span.start >= attempt.block.span.start);
            self.visit_block(finalizer);
            self.returned = returned.or(self.returned);
        }
    }
}

/// The `?.` that can cut a callee short.
fn optional_link<'a>(mut callee: &Expr) -> Option<Cause<'a>> {
    while let ExprKind::Member(member) = callee.kind {
        if member.optional {
            return Some(Cause { span: member.object.span, label: messages::runs_sometimes });
        }
        callee = &member.object;
    }
    None
}

impl<'a> Visit<'a> for Order<'_, 'a> {
    /// Dead code has an error of its own.
    fn visit_stmts(&mut self, stmts: &'a [Stmt<'a>]) {
        let mut is_dead = false;
        for stmt in stmts {
            if !is_dead || matches!(stmt.kind, StmtKind::Function(_)) {
                self.visit_stmt(stmt);
            }
            is_dead |= super::is_jump(stmt);
        }
    }

    fn visit_stmt(&mut self, stmt: &'a Stmt<'a>) {
        match stmt.kind {
            StmtKind::If(branch) => {
                self.visit_expr(&branch.test);
                self.depending_on(branch.test.span, |it| {
                    std::iter::once(&branch.consequent).chain(&branch.alternate).for_each(|arm| it.visit_stmt(arm));
                });
            }
            StmtKind::Switch(switch) => self.breakable(None, |it| it.switch(switch)),
            StmtKind::Match(matching) => self.matching(matching, Self::visit_stmt),
            StmtKind::While(test, body) => self.loop_over(test, body),
            StmtKind::ForEach(for_each) => self.loop_over(&for_each.right, &for_each.body),
            StmtKind::For(for_loop) => self.breakable(None, |it| it.for_loop(stmt.span, for_loop)),
            StmtKind::DoWhile(..) => self.breakable(None, |it| visit::walk_stmt(it, stmt)),
            StmtKind::Labeled(label, body) => self.breakable(Some(label.text), |it| it.visit_stmt(body)),
            StmtKind::Break(label) => self.breaks.push((label.map(|label| label.text), stmt.span)),
            StmtKind::Try(attempt) => self.attempt(attempt),
            _ => visit::walk_stmt(self, stmt),
        }
        match stmt.kind {
            StmtKind::Return(_) => self.returned = self.returned.or(Some(stmt.span)),
            StmtKind::Throw(_) => self.may_throw(stmt.span),
            _ => {}
        }
    }

    fn visit_expr(&mut self, expr: &'a Expr<'a>) {
        match expr.kind {
            ExprKind::Logical(_, left, right) => {
                self.visit_expr(left);
                self.depending_on(left.span, |it| it.visit_expr(right));
            }
            ExprKind::Conditional(Conditional { test, consequent, alternate }) => {
                self.visit_expr(test);
                self.depending_on(test.span, |it| {
                    [consequent, alternate].into_iter().for_each(|arm| it.visit_expr(arm))
                });
            }
            ExprKind::Match(matching) => self.matching(matching, Self::visit_expr),
            ExprKind::Call(call) | ExprKind::New(call) => {
                if matches!(expr.kind, ExprKind::Call(_)) {
                    self.call(expr, call);
                }
                visit::walk_expr(self, expr);
                self.may_throw(expr.span);
            }
            _ => visit::walk_expr(self, expr),
        }
    }

    fn visit_function(&mut self, function: &'a Function<'a>) {
        if function.kind != FunctionKind::Hook {
            visit::walk_function(&mut Order::new(self.typer, Some(function)), function);
        }
    }

    fn visit_component(&mut self, _: &'a Component<'a>) {}

    fn visit_class(&mut self, _: &'a Class<'a>) {}

    fn visit_type(&mut self, _: &'a Type<'a>) {}
}
