//! A derived class's constructor must call `super` once, and before it uses `this`.

use weir_syntax::Span;
use weir_syntax::ast::*;
use weir_syntax::visit::{self, Visit};

use crate::{Typer, errors};

/// The ways in which a point can be reached. In dead code there are none.
#[derive(Clone, Copy, Default)]
struct Ways {
    before_call: bool,
    after_call: bool,
}

impl Ways {
    fn or(self, other: Self) -> Self {
        Self { before_call: self.before_call || other.before_call, after_call: self.after_call || other.after_call }
    }
}

#[derive(Default)]
struct Walker {
    ways: Ways,
    /// How the `break`s met so far were reached.
    broken: Ways,
    early_uses: Vec<Span>,
    repeated_calls: Vec<Span>,
}

impl Walker {
    /// Walks one alternative from the current point, and gives the ways at its end.
    fn branch(&mut self, walk: impl FnOnce(&mut Self)) -> Ways {
        let start = self.ways;
        walk(self);
        std::mem::replace(&mut self.ways, start)
    }

    fn switch<'a>(&mut self, switch: &'a Switch<'a>) {
        self.visit_expr(&switch.discriminant);
        let (start, outer) = (std::mem::take(&mut self.ways), std::mem::take(&mut self.broken));
        for case in switch.cases {
            self.ways = self.ways.or(start);
            self.visit_stmts(case.body);
        }
        let unmatched = if switch.cases.iter().all(|case| case.test.is_some()) { start } else { Ways::default() };
        self.ways = self.ways.or(std::mem::replace(&mut self.broken, outer)).or(unmatched);
    }
}

impl<'a> Visit<'a> for Walker {
    fn visit_stmt(&mut self, stmt: &'a Stmt<'a>) {
        match stmt.kind {
            StmtKind::If(branch) => {
                self.visit_expr(&branch.test);
                let taken = self.branch(|walker| walker.visit_stmt(&branch.consequent));
                self.visit_stmts(branch.alternate.as_slice());
                self.ways = self.ways.or(taken);
            }
            StmtKind::Switch(switch) => self.switch(switch),
            StmtKind::Try(attempt) => {
                let completed = self.branch(|walker| walker.visit_block(&attempt.block));
                let caught = attempt.handler.as_ref().map(|catch| self.branch(|walker| walker.visit_catch(catch)));
                self.ways = completed.or(caught.unwrap_or_default());
                attempt.finalizer.iter().for_each(|block| self.visit_block(block));
            }
            StmtKind::While(..) | StmtKind::For(_) | StmtKind::ForEach(_) => {
                self.ways = self.branch(|walker| visit::walk_stmt(walker, stmt)).or(self.ways);
            }
            StmtKind::Break(None) => self.broken = self.broken.or(std::mem::take(&mut self.ways)),
            StmtKind::Return(_) | StmtKind::Throw(_) => {
                visit::walk_stmt(self, stmt);
                self.ways = Ways::default();
            }
            _ => visit::walk_stmt(self, stmt),
        }
    }

    fn visit_expr(&mut self, expr: &'a Expr<'a>) {
        match expr.kind {
            ExprKind::This | ExprKind::Super => self.early_uses.extend(self.ways.before_call.then_some(expr.span)),
            ExprKind::Call(Call { callee: Expr { kind: ExprKind::Super, span, .. }, arguments, .. }) => {
                arguments.iter().for_each(|argument| self.visit_expr(&argument.value));
                self.repeated_calls.extend(self.ways.after_call.then_some(*span));
                self.ways = Ways { before_call: false, after_call: self.ways.before_call || self.ways.after_call };
            }
            ExprKind::Conditional(conditional) => {
                self.visit_expr(&conditional.test);
                let taken = self.branch(|walker| walker.visit_expr(&conditional.consequent));
                self.visit_expr(&conditional.alternate);
                self.ways = self.ways.or(taken);
            }
            ExprKind::Logical(_, left, right) => {
                self.visit_expr(left);
                self.ways = self.branch(|walker| walker.visit_expr(right)).or(self.ways);
            }
            _ => visit::walk_expr(self, expr),
        }
    }

    /// An arrow shares the constructor's `this`, and may run at once.
    fn visit_function(&mut self, function: &'a Function<'a>) {
        if function.kind == FunctionKind::Arrow && self.ways.before_call {
            self.branch(|walker| visit::walk_function(walker, function));
        }
    }

    fn visit_class(&mut self, _: &'a Class<'a>) {}

    fn visit_type(&mut self, _: &'a Type<'a>) {}
}

impl<'a> Typer<'a> {
    pub(super) fn check_super_call(&mut self, constructor: &'a Function<'a>) {
        let mut walker = Walker { ways: Ways { before_call: true, after_call: false }, ..Walker::default() };
        visit::walk_function(&mut walker, constructor);
        walker.early_uses.into_iter().for_each(|span| _ = self.report(span, errors::this_before_super()));
        walker.repeated_calls.into_iter().for_each(|span| _ = self.report(span, errors::repeated_super()));
    }
}
