//! `uninitialized-instance-property`: a field whose type excludes `undefined` must be set on every path through the
//! constructor, before it is read and before `this` is handed to other code.
//!
//! The analysis follows statements and ignores values: any loop may run zero times, but for the first round of a `do`.

use std::collections::BTreeSet;

use weir_syntax::Span;
use weir_syntax::ast::*;
use weir_syntax::visit::{Visit, walk_expr, walk_function, walk_stmt};

use super::context::{Context, Lint};
use super::declarations::DeclarationKind;

pub(super) fn check<'a>(cx: &mut Context<'a>, class: &'a Class<'a>) {
    if !cx.is_on(Lint::UninitializedInstanceProperty) {
        return;
    }
    let fields = class.members.iter().filter_map(|member| match member.kind {
        ClassMemberKind::Field(field) if !member.is_static => Some(field),
        _ => None,
    });
    let required =
        fields.clone().filter(|field| !field.is_declare && field.annotation.is_some_and(|ty| !may_be_void(cx, ty, 0)));
    let required: Vec<_> = required.filter_map(|field| Some((field_name(&field.key)?, field.key.span))).collect();
    let unset = required.iter().map(|(name, _)| *name).collect();
    let mut flow = Flow { cx, unset, jumps: Vec::new() };
    for field in fields {
        field.value.inspect(|value| flow.assign(field_name(&field.key), value));
    }
    for member in class.members {
        if let ClassMemberKind::Method { kind: MethodKind::Constructor, function, .. } = member.kind {
            walk_function(&mut flow, function);
        }
    }
    flow.land(0, |_| true);
    for (name, span) in required.into_iter().filter(|(name, _)| flow.unset.contains(name)) {
        let help = "give it a value here or in the constructor, or let its type include `void`";
        flow.cx.lint(Lint::UninitializedInstanceProperty, span, format!("`{name}` may be left uninitialized"), help);
    }
}

fn field_name<'a>(key: &Key<'a>) -> Option<&'a str> {
    match key.kind {
        KeyKind::Name(name) | KeyKind::Private(name) => Some(name),
        _ => None,
    }
}

/// The name in `this.name`.
fn own_property<'a>(expr: &Expr<'a>) -> Option<&'a str> {
    match expr.kind {
        ExprKind::Member(Member {
            object: Expr { kind: ExprKind::This, .. },
            property: MemberProperty::Name(name) | MemberProperty::Private(name),
            ..
        }) => Some(name.text),
        _ => None,
    }
}

/// Aliases may be cyclic, or branch at every step.
const MAX_ALIAS_DEPTH: u32 = 4;

/// True too where the tree doesn't tell.
fn may_be_void(cx: &Context, ty: &Type, alias_depth: u32) -> bool {
    use TypeKeyword::{BigInt, Bool, Boolean, Empty, Null, Number, String, Symbol};
    match ty.kind {
        TypeKind::Keyword(keyword) => {
            !matches!(keyword, BigInt | Bool | Boolean | Empty | Null | Number | String | Symbol)
        }
        TypeKind::Union(members) => members.iter().any(|member| may_be_void(cx, member, alias_depth)),
        TypeKind::Intersection(members) => members.iter().all(|member| may_be_void(cx, member, alias_depth)),
        TypeKind::Reference(TypeReference { head, path: [], .. }) => {
            match cx.declaration(head.text, head.span).map(|it| it.kind) {
                Some(DeclarationKind::Alias(body)) => {
                    alias_depth == MAX_ALIAS_DEPTH || may_be_void(cx, body, alias_depth + 1)
                }
                // In an alias, this may be a type parameter that stands for anything.
                Some(DeclarationKind::Other) => alias_depth > 0,
                Some(DeclarationKind::Import | DeclarationKind::Namespace) => true,
                None => head.text.contains('$') || matches!(head.text, "Object" | "Function" | "ReturnType" | "Values"),
            }
        }
        TypeKind::Maybe(_)
        | TypeKind::Reference(_)
        | TypeKind::Typeof(_)
        | TypeKind::IndexedAccess { .. }
        | TypeKind::Conditional(_)
        | TypeKind::Renders(..) => true,
        _ => false,
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Jump<'a> {
    Break(Option<&'a str>),
    Continue(Option<&'a str>),
    Exit,
}

/// The required fields that some path has not set. Empty where no path leads.
type Unset<'a> = BTreeSet<&'a str>;

struct Flow<'c, 'a> {
    cx: &'c mut Context<'a>,
    unset: Unset<'a>,
    /// Paths that have left the straight line and not joined it again.
    jumps: Vec<(Jump<'a>, Unset<'a>)>,
}

impl<'a> Flow<'_, 'a> {
    fn jump(&mut self, jump: Jump<'a>) {
        self.jumps.push((jump, std::mem::take(&mut self.unset)));
    }

    /// Joins the jumps since `first` that arrive here.
    fn land(&mut self, first: usize, arrives: impl Fn(Jump) -> bool) {
        self.unset.extend(self.jumps.extract_if(first.., |(jump, _)| arrives(*jump)).flat_map(|(_, unset)| unset));
    }

    /// Follows a branch, gives the state at its end, and comes back.
    fn branch(&mut self, follow: impl FnOnce(&mut Self)) -> Unset<'a> {
        let before = self.unset.clone();
        follow(self);
        std::mem::replace(&mut self.unset, before)
    }

    fn either(&mut self, first: impl FnOnce(&mut Self), second: impl FnOnce(&mut Self)) {
        let after_first = self.branch(first);
        second(self);
        self.unset.extend(after_first);
    }

    fn assign(&mut self, name: Option<&'a str>, value: &'a Expr<'a>) {
        // A function that is only stored cannot run before the field is called, and that is checked.
        if !matches!(value.kind, ExprKind::Function(_)) {
            self.visit_expr(value);
        }
        name.inspect(|name| _ = self.unset.remove(name));
    }

    fn report_if_unfinished(&mut self, span: Span, action: &str) {
        if let Some(name) = self.unset.first() {
            self.report_early(span, format!("{action} before `{name}` is initialized"));
        }
    }

    fn report_early(&mut self, span: Span, message: String) {
        self.cx.lint(Lint::UninitializedInstanceProperty, span, message, "initialize the field first");
    }

    /// One round of a loop: its body, and what runs after the body or a `continue`.
    fn round(&mut self, body: &'a Stmt<'a>, then: Option<&'a Expr<'a>>) {
        let first = self.jumps.len();
        self.visit_stmt(body);
        self.land(first, |jump| jump == Jump::Continue(None));
        then.inspect(|then| self.visit_expr(then));
        self.land(first, |jump| jump == Jump::Break(None));
    }

    fn for_loop(&mut self, for_loop: &'a For<'a>) {
        match for_loop.init {
            Some(ForInit::Var(decl)) => self.visit_var_decl(decl),
            Some(ForInit::Expr(init)) => self.visit_expr(init),
            None => {}
        }
        for_loop.test.inspect(|test| self.visit_expr(test));
        self.branch(|flow| flow.round(&for_loop.body, for_loop.update));
    }

    fn switch(&mut self, switch: &'a Switch<'a>) {
        self.visit_expr(&switch.discriminant);
        let (first, before) = (self.jumps.len(), self.unset.clone());
        for case in switch.cases {
            self.unset.extend(&before);
            case.test.inspect(|test| self.visit_expr(test));
            self.visit_stmts(case.body);
        }
        if switch.cases.iter().all(|case| case.test.is_some()) {
            self.unset.extend(before);
        }
        self.land(first, |jump| jump == Jump::Break(None));
    }

    fn attempt(&mut self, attempt: &'a Try<'a>) {
        let first = self.jumps.len();
        match &attempt.handler {
            Some(handler) => self.either(|flow| flow.visit_block(&attempt.block), |flow| flow.visit_catch(handler)),
            None => self.visit_block(&attempt.block),
        }
        let Some(finalizer) = &attempt.finalizer else { return };
        // Every way out passes through the finalizer, and gains what it sets.
        let (last, normal) = (self.jumps.len(), self.unset.clone());
        self.unset.extend(self.jumps[first..].iter().flat_map(|(_, unset)| unset));
        self.visit_block(finalizer);
        self.jumps[first..last].iter_mut().for_each(|(_, unset)| unset.retain(|name| self.unset.contains(name)));
        self.unset.retain(|name| normal.contains(name));
    }

    /// One case runs, or else the `match` throws.
    fn matching<Body>(&mut self, matching: &'a Match<'a, Body>, follow: fn(&mut Self, &'a Body)) {
        self.visit_expr(&matching.argument);
        let after = matching.cases.iter().flat_map(|case| {
            self.branch(|flow| {
                case.guard.inspect(|guard| flow.visit_expr(guard));
                follow(flow, &case.body);
            })
        });
        self.unset = after.collect();
    }
}

impl<'a> Visit<'a> for Flow<'_, 'a> {
    fn visit_stmt(&mut self, stmt: &'a Stmt<'a>) {
        match stmt.kind {
            StmtKind::Break(label) => self.jump(Jump::Break(label.map(|label| label.text))),
            StmtKind::Continue(label) => self.jump(Jump::Continue(label.map(|label| label.text))),
            StmtKind::Return(_) | StmtKind::Throw(_) => {
                walk_stmt(self, stmt);
                self.jump(Jump::Exit);
            }
            StmtKind::Labeled(label, body) => {
                let first = self.jumps.len();
                self.visit_stmt(body);
                self.land(first, |jump| matches!(jump, Jump::Break(to) | Jump::Continue(to) if to == Some(label.text)));
            }
            StmtKind::If(If { test, consequent, alternate }) => {
                self.visit_expr(test);
                self.either(|flow| flow.visit_stmt(consequent), |flow| flow.visit_stmts(alternate.as_slice()));
            }
            StmtKind::While(head, body) | StmtKind::ForEach(ForEach { right: head, body, .. }) => {
                self.visit_expr(head);
                self.branch(|flow| flow.round(body, None));
            }
            StmtKind::DoWhile(body, test) => self.round(body, Some(test)),
            StmtKind::For(for_loop) => self.for_loop(for_loop),
            StmtKind::Switch(switch) => self.switch(switch),
            StmtKind::Try(attempt) => self.attempt(attempt),
            StmtKind::Match(matching) => self.matching(matching, Self::visit_stmt),
            _ => walk_stmt(self, stmt),
        }
    }

    fn visit_expr(&mut self, expr: &'a Expr<'a>) {
        if let Some(name) = own_property(expr) {
            if self.unset.contains(name) {
                self.report_early(expr.span, format!("`{name}` is read before it is initialized"));
            }
            return;
        }
        match expr.kind {
            ExprKind::This => self.report_if_unfinished(expr.span, "`this` is used"),
            ExprKind::Call(call) if own_property(&call.callee).is_some() => {
                self.report_if_unfinished(call.callee.span, "a method is called");
                call.arguments.iter().for_each(|argument| self.visit_expr(&argument.value));
            }
            ExprKind::Assign(AssignOp::Assign, Pattern { kind: PatternKind::Expr(target), .. }, value)
                if own_property(target).is_some() =>
            {
                self.assign(own_property(target), value);
            }
            ExprKind::Logical(_, left, right) => {
                self.visit_expr(left);
                self.branch(|flow| flow.visit_expr(right));
            }
            ExprKind::Conditional(Conditional { test, consequent, alternate }) => {
                self.visit_expr(test);
                self.either(|flow| flow.visit_expr(consequent), |flow| flow.visit_expr(alternate));
            }
            ExprKind::Match(matching) => self.matching(matching, Self::visit_expr),
            _ => walk_expr(self, expr),
        }
    }

    /// An arrow may run at once or never; any other function has its own `this`.
    fn visit_function(&mut self, function: &'a Function<'a>) {
        if function.kind == FunctionKind::Arrow {
            let first = self.jumps.len();
            self.branch(|flow| walk_function(flow, function));
            self.jumps.truncate(first);
        }
    }

    fn visit_component(&mut self, _: &'a Component<'a>) {}

    fn visit_class(&mut self, _: &'a Class<'a>) {}
}

#[cfg(test)]
mod tests {
    use crate::lints::testing::check;

    #[test]
    fn types_that_allow_undefined_need_no_value() {
        check(
            "uninitialized-instance-property",
            "type M = ?1; type N = 1; class A<T> { «a»: 1; «#b»: T; «c»: N; d: M; e: 1 | void; f; static g: 1; h: 1 = 1 }",
        );
    }

    #[test]
    fn every_path_must_set_the_field() {
        check(
            "uninitialized-instance-property",
            "class A { a: 1; «b»: 1; constructor() { if (x) { this.a = this.b = 1; } else this.a = 1; } }",
        );
        check(
            "uninitialized-instance-property",
            "class A { a: 1; «b»: 1; constructor() { this.a = 1; if (x) return; this.b = 1; } }",
        );
        check(
            "uninitialized-instance-property",
            "class A { a: 1; «b»: 1; constructor() { do { this.a = 1; if (x) break; this.b = 1; } while (y); } }",
        );
        check(
            "uninitialized-instance-property",
            "class A { «a»: 1; «b»: 1; constructor() { while (x) this.a = 1; x && (this.b = 1); } }",
        );
        check(
            "uninitialized-instance-property",
            "class A { a: 1; «b»: 1; constructor() { switch (x) { case 1: this.b = 1; default: this.a = 1; } } }",
        );
        check(
            "uninitialized-instance-property",
            "class A { a: 1; «b»: 1; constructor() { try { if (x) return; this.b = 1; } finally { this.a = 1; } } }",
        );
    }

    #[test]
    fn nothing_may_see_a_field_before_it_is_set() {
        check(
            "uninitialized-instance-property",
            "class A { a: 1; b = «this.a»; constructor() { f(«this»); «this.m»(); this.a = 1; f(this, this.a); } }",
        );
        check(
            "uninitialized-instance-property",
            "class A { a: 1; constructor() { this.f = () => this.a; f(() => «this.a»); this.a = 1; } }",
        );
    }
}
