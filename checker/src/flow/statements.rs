//! The flow walk over statements: branches, loops and jumps.

use weir_syntax::Span;
use weir_syntax::ast::*;

use super::env::{Env, JumpTarget, Walker};
use super::*;
use crate::binder::{Body, Declaration, PatternSource, subpatterns};

impl<'a> Walker<'a> {
    pub(super) fn hoist(&mut self, body: &Body) {
        for &symbol in &body.hoisted {
            self.env.set(self.variable_path(symbol), self.uninitialized);
        }
    }

    pub(super) fn statements(&mut self, stmts: &'a [Stmt<'a>]) {
        for stmt in stmts {
            if self.env.reach.is_none() {
                self.note_unreachable(stmt);
                // Dead code is still checked, as if nothing were known, and stays dead.
                self.env = Env::empty();
                self.statement(stmt);
                self.env = Env::dead();
            } else {
                self.statement(stmt);
            }
        }
    }

    fn note_unreachable(&mut self, stmt: &'a Stmt<'a>) {
        match stmt.kind {
            StmtKind::Var(decl) => {
                self.out.unreachable.extend(decl.declarators.iter().filter_map(|it| Some(it.init?.span)));
            }
            StmtKind::Empty | StmtKind::Function(_) | StmtKind::Component(_) => {}
            _ => self.out.unreachable.push(stmt.span),
        }
    }

    fn block(&mut self, block: &'a Block<'a>) {
        self.statements(block.body);
        self.leave_scope(block.span);
    }

    pub(super) fn statement(&mut self, stmt: &'a Stmt<'a>) {
        match stmt.kind {
            StmtKind::Expr(expr) => self.expr(expr),
            StmtKind::Block(block) => self.block(block),
            StmtKind::Var(decl) => self.variables(decl),
            StmtKind::Function(function) => self.function(function),
            StmtKind::Component(component) => self.component(component),
            StmtKind::Class(class) => self.class(class),
            StmtKind::If(branch) => {
                let otherwise = self.condition(&branch.test);
                self.statement(&branch.consequent);
                let after = std::mem::replace(&mut self.env, otherwise);
                branch.alternate.iter().for_each(|alternate| self.statement(alternate));
                let alternate = std::mem::replace(&mut self.env, after);
                self.merge(alternate);
            }
            StmtKind::Switch(switch) => self.switch(stmt.span, switch),
            StmtKind::Match(matching) => self.matching(matching, Self::statement),
            StmtKind::While(..) | StmtKind::DoWhile(..) | StmtKind::For(_) | StmtKind::ForEach(_) => {
                self.repeat(stmt, None);
            }
            StmtKind::Labeled(label, body) => self.labeled(label.text, body),
            StmtKind::Break(label) => self.jump(label, false),
            StmtKind::Continue(label) => self.jump(label, true),
            StmtKind::Return(value) => {
                value.into_iter().for_each(|value| self.returned(value));
                self.env = Env::dead();
            }
            StmtKind::Throw(value) => {
                self.expr(value);
                self.env = Env::dead();
            }
            StmtKind::Try(attempt) => self.attempt(attempt),
            StmtKind::Export(export) => match &export.kind {
                ExportKind::Declaration(inner) | ExportKind::Default(_, ExportDefault::Declaration(inner)) => {
                    self.statement(inner);
                }
                ExportKind::Default(_, ExportDefault::Expr(value)) => self.expr(value),
                _ => {}
            },
            StmtKind::TypeAlias(alias) => self.annotation(&alias.body),
            _ => {}
        }
    }

    fn variables(&mut self, decl: &'a VarDecl<'a>) {
        for Declarator { pattern, init, .. } in decl.declarators {
            pattern.annotation.into_iter().for_each(|annotation| self.annotation(annotation));
            if let Some(init) = init {
                self.expr_in(init, Context::Stored(pattern));
                self.store(pattern, true);
            } else if let (VarKind::Let, Some(name)) = (decl.kind, pattern.as_ident()) {
                let path = self.name_path(name.text, name.id);
                self.assign(path, Some(self.uninitialized), name.span);
            }
        }
    }

    /// Walks a pattern as its value is stored in it.
    pub(super) fn store(&mut self, pattern: &'a Pattern<'a>, is_declaration: bool) {
        match &pattern.kind {
            PatternKind::Ident(name) => {
                let path = self.name_path(name.text, name.id);
                let narrows = !is_declaration || self.initialiser_narrows(pattern, name);
                let value = narrows.then(|| self.value(Value::Written(pattern)));
                self.assign(path, value, name.span);
            }
            PatternKind::Expr(target) => self.store_member(target, Value::Written(pattern)),
            PatternKind::Object { .. } | PatternKind::Array { .. } => {
                for (inner, info) in subpatterns(pattern) {
                    if let PatternSource::Property(_, key) = info.source {
                        self.key(key);
                    }
                    self.default_value(inner, info.default);
                    self.store(inner, is_declaration);
                    self.inherit_refinement(inner);
                }
            }
        }
    }

    /// Whether a declaration's own value says more than the variable's general type does.
    fn initialiser_narrows(&self, pattern: &'a Pattern<'a>, name: &Ident) -> bool {
        let Some(symbol) = self.bindings.symbol_at(name.id).map(|symbol| self.bindings.symbol(symbol)) else {
            return false;
        };
        let is_own = matches!(symbol.declaration, Declaration::Variable(_, own) if own.id == pattern.id);
        !is_own
            || (symbol.is_reassigned
                && symbol.writes.first().is_some_and(|it| self.bindings.writes_null(it))
                && pattern.annotation.is_none())
    }

    /// `const {a} = o` reads `o.a`, and so sees its refinement.
    fn inherit_refinement(&mut self, pattern: &'a Pattern<'a>) {
        if let Some(value) = self.source_path(pattern).and_then(|path| self.env.get(path)) {
            self.set_value(pattern.id, value);
        }
    }

    fn source_path(&mut self, pattern: &'a Pattern<'a>) -> Option<env::PathId> {
        match self.bindings.pattern(pattern).source {
            PatternSource::Value(value) if pattern.annotation.is_none() => self.path_of(value),
            PatternSource::Property(parent, Key { kind: KeyKind::Name(name) | KeyKind::String(name), .. }) => {
                let object = self.source_path(parent)?;
                Some(self.member_path(object, name))
            }
            _ => None,
        }
    }

    pub(super) fn default_value(&mut self, pattern: &'a Pattern<'a>, default: Option<&'a Expr<'a>>) {
        if let Some(default) = default {
            let skipped = self.env.clone();
            self.expr_in(default, Context::Stored(pattern));
            self.merge(skipped);
        }
    }

    fn in_target(&mut self, label: Option<&'a str>, is_loop: bool, walk: impl FnOnce(&mut Self)) -> (Env, Env) {
        self.targets.push(JumpTarget { label, is_loop, broken: Env::dead(), continued: Env::dead() });
        walk(self);
        self.targets.pop().map_or((Env::dead(), Env::dead()), |target| (target.broken, target.continued))
    }

    fn labeled(&mut self, label: &'a str, body: &'a Stmt<'a>) {
        if matches!(body.kind, StmtKind::While(..) | StmtKind::DoWhile(..) | StmtKind::For(_) | StmtKind::ForEach(_)) {
            return self.repeat(body, Some(label));
        }
        let (broken, _) = self.in_target(Some(label), false, |walker| walker.statement(body));
        self.merge(broken);
    }

    fn jump(&mut self, label: Option<&Name>, is_continue: bool) {
        let env = self.take_env();
        let Some(index) = self.targets.iter().rposition(|target| match label {
            Some(label) => target.label == Some(label.text),
            None => target.is_loop || (!is_continue && target.label.is_none()),
        }) else {
            return;
        };
        fn slot<'t>(target: &'t mut JumpTarget, is_continue: bool) -> &'t mut Env {
            if is_continue { &mut target.continued } else { &mut target.broken }
        }
        let earlier = std::mem::replace(slot(&mut self.targets[index], is_continue), Env::dead());
        *slot(&mut self.targets[index], is_continue) = self.join(earlier, env);
    }

    /// Walks a loop's body, leaving the environment in which it goes round again. Gives that of its `break`s.
    fn loop_body(&mut self, label: Option<&'a str>, body: &'a Stmt<'a>) -> Env {
        let (broken, continued) = self.in_target(label, true, |walker| walker.statement(body));
        self.merge(continued);
        broken
    }

    fn repeat(&mut self, stmt: &'a Stmt<'a>, label: Option<&'a str>) {
        match stmt.kind {
            StmtKind::While(test, body) => self.test_loop(label, stmt.span, Some(test), body, None),
            StmtKind::For(for_loop) => {
                let mut repeated = stmt.span;
                match for_loop.init {
                    Some(ForInit::Var(decl)) => self.variables(decl),
                    Some(ForInit::Expr(init)) => {
                        self.expr(init);
                        repeated.start = init.span.end;
                    }
                    None => {}
                }
                self.test_loop(label, repeated, for_loop.test, &for_loop.body, for_loop.update);
            }
            StmtKind::DoWhile(body, test) => {
                self.forget_assigned_in(stmt.span);
                let broken = self.loop_body(label, body);
                self.env = self.condition(test);
                self.merge(broken);
            }
            StmtKind::ForEach(for_each) => {
                self.expr(&for_each.right);
                let skipped = self.env.clone();
                if for_each.kind == ForEachKind::In {
                    self.env = self.split_present(&for_each.right).0;
                }
                self.forget_assigned_in(stmt.span);
                match for_each.left {
                    ForEachTarget::Var(decl) => decl.declarators.iter().for_each(|it| self.store(&it.pattern, true)),
                    ForEachTarget::Pattern(pattern) => self.store(pattern, false),
                }
                let broken = self.loop_body(label, &for_each.body);
                self.merge(skipped);
                self.merge(broken);
            }
            _ => {}
        }
        self.leave_scope(stmt.span);
    }

    fn test_loop(
        &mut self,
        label: Option<&'a str>,
        repeated: Span,
        test: Option<&'a Expr<'a>>,
        body: &'a Stmt<'a>,
        update: Option<&'a Expr<'a>>,
    ) {
        self.forget_assigned_in(repeated);
        let finished = match test {
            Some(test) => self.condition(test),
            None => self.env.clone(),
        };
        let broken = self.loop_body(label, body);
        if let Some(update) = update {
            self.expr(update);
        }
        self.env = finished;
        self.merge(broken);
    }

    fn switch(&mut self, span: Span, switch: &'a Switch<'a>) {
        self.expr_in(&switch.discriminant, Context::Precise);
        let mut entries = Vec::with_capacity(switch.cases.len());
        for case in switch.cases {
            entries.push(case.test.map(|test| {
                let unmatched = self.case_test(&switch.discriminant, test);
                std::mem::replace(&mut self.env, unmatched)
            }));
        }
        let has_default = entries.iter().any(Option::is_none);
        if !has_default {
            self.after_unmatched(switch);
        }
        let unmatched = self.take_env();
        let (broken, _) = self.in_target(None, false, |walker| {
            for (case, entry) in switch.cases.iter().zip(entries) {
                walker.merge(entry.unwrap_or_else(|| unmatched.clone()));
                walker.statements(case.body);
            }
        });
        self.merge(broken);
        if !has_default {
            self.merge(unmatched);
        }
        self.leave_scope(span);
    }

    fn attempt(&mut self, attempt: &'a Try<'a>) {
        let before = self.env.clone();
        self.block(&attempt.block);
        if let Some(catch) = &attempt.handler {
            let completed = std::mem::replace(&mut self.env, before.clone());
            self.interrupted(attempt.block.span, &completed);
            catch.param.into_iter().for_each(|param| self.store(param, true));
            self.block(&catch.body);
            let caught = std::mem::replace(&mut self.env, completed);
            self.merge(caught);
        }
        if let Some(finalizer) = &attempt.finalizer {
            let completed = std::mem::replace(&mut self.env, before);
            self.interrupted(Span::new(attempt.block.span.start, finalizer.span.start), &completed);
            self.block(finalizer);
            // Only the completed ways go on, so what they knew still holds unless the finaliser changed it.
            if self.env.reach.is_some() {
                let finalized = std::mem::replace(&mut self.env, completed);
                self.adopt_assigned_in(finalizer.span, &finalized);
            }
        }
    }

    /// Moves from the start of `span` to a point after an exception anywhere in it.
    fn interrupted(&mut self, span: Span, completed: &Env) {
        self.forget_assigned_in(span);
        self.merge(completed.clone());
    }

    fn adopt_assigned_in(&mut self, span: Span, from: &Env) {
        self.forget_assigned_in(span);
        for target in self.bindings.assignments.iter().filter(|target| span.contains(target.span())) {
            if let crate::binder::AssignmentTarget::Variable(_, symbol) = *target {
                let path = self.variable_path(symbol);
                self.assign(path, from.get(path), target.span());
            }
        }
    }

    pub(super) fn matching<Body>(&mut self, matching: &'a Match<'a, Body>, walk_body: impl Fn(&mut Self, &'a Body)) {
        let is_literal = matches!(matching.argument.kind, ExprKind::Array(_) | ExprKind::Object(_));
        self.expr_in(&matching.argument, if is_literal { Context::AsConst } else { Context::Precise });
        let cases = matching
            .cases
            .iter()
            .map(|case| (&case.pattern, case.guard.is_some_and(|guard| !always_throws(guard))))
            .collect();
        self.out.matches.insert(matching.argument.id, MatchOutline { keyword: matching.keyword_span, cases });
        let subject = self.path_of(&matching.argument).map(|path| (path, self.env.get(path)));
        let mut after = Env::dead();
        for case in matching.cases {
            self.match_values(&case.pattern);
            let test = self.test(Test::Matches(&case.pattern));
            let mut unmatched = self.split(&matching.argument, test);
            if let Some(guard) = case.guard {
                let rejected = self.condition(guard);
                unmatched = self.join(unmatched, rejected);
            }
            walk_body(self, &case.body);
            let finished = std::mem::replace(&mut self.env, unmatched);
            after = self.join(after, finished);
        }
        // A `match` that no case takes throws.
        if !matching.cases.is_empty() {
            self.env = after;
        }
        // What the patterns learnt of the subject ends with the `match`.
        if let Some((path, before)) = subject
            && let Some(after) = self.env.get(path)
        {
            let origins = before.map(|before| self.out.origins(before)).unwrap_or_default();
            let is_old = |value: ValueId| {
                origins.contains(&value)
                    || (before.is_none()
                        && matches!(self.out.values[value.0 as usize], Value::General(_) | Value::Unrefined(_)))
            };
            if self.out.origins(after).into_iter().all(is_old) {
                match before {
                    Some(before) => self.env.set(path, before),
                    None => self.env.remove(path),
                }
            }
        }
    }

    fn match_values(&mut self, pattern: &'a MatchPattern<'a>) {
        match pattern.kind {
            MatchPatternKind::Wildcard | MatchPatternKind::Binding(_) => {}
            MatchPatternKind::Value(value) => self.expr_in(value, Context::Precise),
            MatchPatternKind::Object(object) | MatchPatternKind::Instance(_, object) => {
                object.properties.iter().for_each(|property| self.match_values(&property.pattern));
            }
            MatchPatternKind::Array(patterns, _) | MatchPatternKind::Or(patterns) => {
                patterns.iter().for_each(|inner| self.match_values(inner));
            }
            MatchPatternKind::As(inner, _) => self.match_values(inner),
        }
    }
}

/// No value gets past a case whose guard is `invariant(false)`.
fn always_throws(guard: &Expr) -> bool {
    matches!(guard.kind, ExprKind::Call(Call { callee, arguments: [Argument { value: Expr { kind: ExprKind::Boolean(false), .. }, .. }, ..], .. }) if is_invariant(callee))
}
