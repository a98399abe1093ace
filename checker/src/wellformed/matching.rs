//! `match-statement-invalid-body`, and the kinds of `match-invalid-pattern` that need no types.

use rustc_hash::FxHashSet;
use weir_syntax::Span;
use weir_syntax::ast::*;
use weir_syntax::visit::{Visit, walk_expr, walk_match_pattern};

use crate::lints::context::Context;

const INVALID: &str = "match-invalid-pattern";
const MAX_SAFE_INTEGER: f64 = ((1u64 << 53) - 1) as f64;

pub(crate) fn check_statement<'a>(cx: &mut Context<'a>, matching: &'a Match<'a, Stmt<'a>>) {
    for case in matching.cases.iter().filter(|case| !matches!(case.body.kind, StmtKind::Block(_))) {
        cx.error("match-statement-invalid-body", case.body.span, "a case of a `match` statement needs a block")
            .help("put braces around it");
    }
    check_patterns(cx, matching);
}

pub(crate) fn check_patterns<'a, Body>(cx: &mut Context<'a>, matching: &'a Match<'a, Body>) {
    for case in matching.cases {
        Patterns { cx, bound: Vec::new(), in_alternative: false }.visit_match_pattern(&case.pattern);
    }
}

/// Checks the pattern of one case.
struct Patterns<'c, 'a> {
    cx: &'c mut Context<'a>,
    bound: Vec<&'a str>,
    in_alternative: bool,
}

impl Patterns<'_, '_> {
    fn check_binding(&mut self, binding: &MatchBinding, span: Span) {
        if binding.kind != VarKind::Const {
            self.cx.error(INVALID, span, "a pattern can only bind with `const`");
        }
    }

    fn check_rest(&mut self, rest: Option<&MatchRest>) {
        if let Some(MatchRest { span, binding: Some(binding) }) = rest {
            self.check_binding(binding, *span);
        }
    }

    fn check_object(&mut self, object: &MatchObject) {
        let mut seen = FxHashSet::default();
        for MatchProperty { key, pattern, shorthand, .. } in object.properties {
            let name = match key.kind {
                KeyKind::Name(name) | KeyKind::String(name) => name.to_owned(),
                KeyKind::Number(value) if value.fract() == 0.0 && value <= MAX_SAFE_INTEGER => value.to_string(),
                _ => {
                    self.cx.error(INVALID, key.span, "a key in a pattern must be a name, a string or a safe integer");
                    continue;
                }
            };
            if *shorthand && matches!(pattern.kind, MatchPatternKind::Value(_)) {
                self.cx
                    .error(INVALID, key.span, format!("`{name}` alone is ambiguous in a pattern"))
                    .help(format!("write `const {name}` to bind the property, or `{name}: {name}` to compare it"));
            }
            if let Some(name) = seen.replace(name) {
                self.cx.error(INVALID, key.span, format!("this pattern already has a property `{name}`"));
            }
        }
        self.check_rest(object.rest);
    }
}

impl<'a> Visit<'a> for Patterns<'_, 'a> {
    fn visit_match_pattern(&mut self, pattern: &'a MatchPattern<'a>) {
        let was_in_alternative = self.in_alternative;
        match &pattern.kind {
            MatchPatternKind::As(MatchPattern { kind: MatchPatternKind::Binding(_), .. }, _) => {
                self.cx.error(INVALID, pattern.span, "`as` cannot follow a pattern that is only a binding");
            }
            MatchPatternKind::Binding(binding) | MatchPatternKind::As(_, binding) => {
                self.check_binding(binding, pattern.span)
            }
            MatchPatternKind::Object(object) | MatchPatternKind::Instance(_, object) => self.check_object(object),
            MatchPatternKind::Array(_, rest) => self.check_rest(*rest),
            MatchPatternKind::Or(_) => self.in_alternative = true,
            MatchPatternKind::Wildcard | MatchPatternKind::Value(_) => {}
        }
        walk_match_pattern(self, pattern);
        self.in_alternative = was_in_alternative;
    }

    /// Every identifier in a pattern is one that it binds.
    fn visit_ident(&mut self, name: &'a Ident<'a>) {
        if self.in_alternative {
            self.cx
                .error(INVALID, name.span, "an alternative of a `|` pattern cannot bind a name")
                .help("write a case for each alternative");
        }
        self.bound.push(name.text);
    }

    fn visit_expr(&mut self, value: &'a Expr<'a>) {
        let message = match value.kind {
            ExprKind::Unary(_, Expr { kind: ExprKind::Number(0.0), .. }) => {
                "a pattern cannot tell `+0` from `-0`; write `0`"
            }
            ExprKind::Unary(UnaryOp::Plus, Expr { kind: ExprKind::BigInt(_), .. }) => "a bigint cannot take a `+`",
            ExprKind::Ident(name) if self.bound.contains(&name) => "a pattern cannot use a name that it binds",
            _ => return walk_expr(self, value),
        };
        self.cx.error(INVALID, value.span, message);
    }
}

#[cfg(test)]
mod tests {
    use crate::lints::testing::check;

    #[test]
    fn statement_cases_are_blocks() {
        check("match-statement-invalid-body", "match (a) { 1 => {} 2 => «f();» }");
    }

    #[test]
    fn bindings_are_constant_and_unambiguous() {
        check(
            "match-invalid-pattern",
            "match (a) { «let b» => {} [«...var b»] => {} «const b as c» => {} [const b, «b».c] => {} }",
        );
        check("match-invalid-pattern", "x = match (a) { [const «b»] | 1 => 1, (1 | 2) as b => 2 };");
    }

    #[test]
    fn keys_and_literals_are_exact() {
        check(
            "match-invalid-pattern",
            "x = match (a) { {«1.5»: _, «1n»: _, 1: _, «'1'»: _, «b», const c} => 1, «-0» | «+1n» | -1n | +1 => 2 };",
        );
    }
}
