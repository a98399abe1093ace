//! `match` becomes one `if` for each case: in a labelled block for a statement, in a function for an expression.
//!
//! The argument is evaluated once, bindings are in scope only for their guard and body, and a value that no case
//! takes throws.

use swc_core::common::DUMMY_SP;
use swc_core::ecma::ast as js;
use weir_syntax::Span;
use weir_syntax::ast::*;
use weir_syntax::visit::{Visit, walk_match_pattern};

use super::build;
use super::match_pattern::Destructured;
use crate::convert::{Converter, ident, span};
use crate::errors;
use crate::survey::Effects;

impl<'a> Converter<'a> {
    pub fn match_statement(&mut self, matching: &'a Match<'a, Stmt<'a>>, at: Span) -> js::Stmt {
        let label = build::name(&self.runtime.fresh("_match"));
        let subject = build::name(&self.runtime.fresh("_value"));
        let argument = self.single_expression(&matching.argument);
        let mut stmts = vec![build::declare(VarKind::Const, subject.clone(), argument).into()];
        stmts.extend(self.cases(matching, &subject.into(), |this, body| {
            vec![*this.body(body), js::BreakStmt { span: DUMMY_SP, label: Some(label.clone()) }.into()]
        }));
        js::LabeledStmt { span: span(at), label, body: Box::new(build::block(stmts)) }.into()
    }

    /// The result is a call, or is in parentheses.
    pub fn match_expression(&mut self, matching: &'a Match<'a, Expr<'a>>, at: Span) -> js::Expr {
        let lowered = if is_choice(matching) { self.choice(matching) } else { self.match_function(matching) };
        build::at(lowered, at)
    }

    fn choice(&mut self, matching: &'a Match<'a, Expr<'a>>) -> js::Expr {
        let subject = self.expression(&matching.argument);
        let mut arms = Vec::new();
        for case in matching.cases {
            let mut pattern = Destructured::default();
            self.destructure(&case.pattern, &subject, &mut pattern);
            arms.push((pattern.take_test(), self.single_expression(&case.body)));
        }
        let failure = build::call(build::arrow(Vec::new(), vec![self.no_case(matching, &subject)], false), []);
        build::paren(arms.into_iter().rfold(failure, |otherwise, (test, value)| match test {
            Some(test) => build::conditional(test, value, otherwise),
            None => value,
        }))
    }

    fn match_function(&mut self, matching: &'a Match<'a, Expr<'a>>) -> js::Expr {
        let mut effects = Effects::default();
        matching
            .cases
            .iter()
            .flat_map(|it| it.guard.into_iter().chain([&it.body]))
            .for_each(|it| effects.visit_expr(it));
        if let Some(at) = effects.first_super.filter(|_| effects.yields) {
            self.errors.push(errors::super_in_yielding_match(self.source.locate(at)));
        }
        let awaits = effects.first_await.is_some();
        let subject = build::name(&self.runtime.fresh("_value"));
        let argument = self.single_expression(&matching.argument);
        // The result leaves an async function or a generator in an array, or a promise would be awaited on the way.
        let is_boxed = awaits || effects.yields;
        let mut stmts = self.cases(matching, &subject.clone().into(), |this, body| {
            let value = this.single_expression(body);
            vec![build::returns(if is_boxed { build::array([value]) } else { value })]
        });
        if effects.yields {
            stmts = vec![build::returns(start_generator(stmts, awaits))];
        }
        let call = build::call(build::arrow(vec![subject.into()], stmts, awaits && !effects.yields), [argument]);
        let resumed = match (effects.yields, awaits) {
            (true, _) => js::YieldExpr { span: DUMMY_SP, arg: Some(Box::new(call)), delegate: true }.into(),
            (false, true) => js::AwaitExpr { span: DUMMY_SP, arg: Box::new(call) }.into(),
            (false, false) => return call,
        };
        build::index(build::paren(resumed), build::number(0))
    }

    /// `finish` gives the statements that run a case's body and leave the match.
    fn cases<Body>(
        &mut self,
        matching: &'a Match<'a, Body>,
        subject: &js::Expr,
        finish: impl Fn(&mut Self, &'a Body) -> Vec<js::Stmt>,
    ) -> Vec<js::Stmt> {
        let mut lowered = Vec::new();
        let mut is_exhaustive = false;
        for case in matching.cases {
            self.comments.lead(case.span.start);
            let mut pattern = Destructured::default();
            self.destructure(&case.pattern, subject, &mut pattern);
            let test = pattern.take_test();
            is_exhaustive |= test.is_none() && case.guard.is_none();
            let declare =
                |(it, value): (MatchBinding, _)| build::declare(it.kind, ident(it.name.text, it.name.span), value);
            let mut stmts: Vec<_> = pattern.bindings.into_iter().map(declare).map(js::Stmt::from).collect();
            match case.guard.map(|it| self.expression(it)) {
                Some(guard) => stmts.push(when(Some(guard), finish(self, &case.body), DUMMY_SP)),
                None => stmts.extend(finish(self, &case.body)),
            }
            lowered.push(when(test, stmts, span(case.span)));
        }
        if !is_exhaustive {
            lowered.push(self.no_case(matching, subject));
        }
        lowered
    }

    fn no_case<Body>(&self, matching: &Match<Body>, subject: &js::Expr) -> js::Stmt {
        let cause = build::object([build::property(js::IdentName::from("cause").into(), subject.clone())]);
        let error =
            build::call(self.runtime.global("Error"), [build::string("No case of this match takes the value"), cause]);
        js::ThrowStmt { span: span(matching.keyword_span), arg: Box::new(error) }.into()
    }
}

fn when(test: Option<js::Expr>, stmts: Vec<js::Stmt>, span: swc_core::common::Span) -> js::Stmt {
    match test {
        Some(test) => js::IfStmt { span, test: Box::new(test), cons: Box::new(build::block(stmts)), alt: None }.into(),
        None => js::BlockStmt { span, stmts, ..Default::default() }.into(),
    }
}

/// There is no generator arrow, so `this` and `arguments` are passed on by hand.
fn start_generator(stmts: Vec<js::Stmt>, is_async: bool) -> js::Expr {
    let body = Some(js::FunctionBody { span: DUMMY_SP, stmts });
    let function = Box::new(js::Function { body, is_async, is_generator: true, ..Default::default() });
    let apply = build::member(build::paren(js::FnExpr { ident: None, function }.into()), "apply");
    build::call(apply, [js::ThisExpr { span: DUMMY_SP }.into(), build::variable("arguments")])
}

/// Whether a chain of conditionals will do: nothing is bound, and nothing can change the argument between two tests.
fn is_choice<'a>(matching: &'a Match<'a, Expr<'a>>) -> bool {
    struct Binds(bool);
    impl<'a> Visit<'a> for Binds {
        fn visit_ident(&mut self, _: &'a Ident<'a>) {
            self.0 = true;
        }
    }

    // Each case nests one level deeper, and every later walk of the chain recurses.
    const MAX_CASES: usize = 64;
    let mut binds = Binds(false);
    matching.cases.iter().for_each(|it| walk_match_pattern(&mut binds, &it.pattern));
    let wildcard = matching.cases.iter().position(|it| matches!(it.pattern.kind, MatchPatternKind::Wildcard));
    matches!(matching.argument.kind, ExprKind::Ident(_))
        && !binds.0
        && matching.cases.len() <= MAX_CASES
        && matching.cases.iter().all(|it| it.guard.is_none())
        && wildcard.is_none_or(|position| position + 1 == matching.cases.len())
}
