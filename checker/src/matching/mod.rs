//! `match`: the types of its bindings, the values that no case takes, and the patterns that take none.
//!
//! All three come from one walk, in which each case takes its values out of what the cases before it left.

mod example;
mod patterns;
mod reserve;
mod space;

use patterns::Takings;
use reserve::Reserve;
use rustc_hash::{FxHashMap, FxHashSet};
use space::{Form, Leaf, Space};
use weir_syntax::ast::*;

use crate::binder::SymbolId;
use crate::narrowing::LONG_RUN;
use crate::types::TypeId;
use crate::{Typer, errors, limits};

/// What is known of the `match`es of the file being checked.
#[derive(Default)]
pub(crate) struct Matches {
    /// By their arguments.
    walked: FxHashSet<NodeId>,
    bindings: FxHashMap<SymbolId, TypeId>,
}

impl<'a> Typer<'a> {
    fn check_cases<Body, T>(
        &mut self,
        matching: &'a Match<'a, Body>,
        check_body: fn(&mut Self, &'a Body) -> T,
    ) -> Vec<T> {
        self.walk_cases(&matching.argument);
        let check_case = |case: &'a MatchCase<'a, Body>| {
            case.guard.into_iter().for_each(|guard| _ = self.condition(guard));
            check_body(self, &case.body)
        };
        matching.cases.iter().map(check_case).collect()
    }

    pub fn match_expression(&mut self, matching: &'a Match<'a, Expr<'a>>) -> TypeId {
        let results = self.check_cases(matching, Self::arm_type);
        self.types.union(&results)
    }

    pub fn match_statement(&mut self, matching: &'a Match<'a, Stmt<'a>>) {
        self.check_cases(matching, Self::check_statement);
    }

    /// A name in a pattern that takes no value is `empty`.
    pub fn match_binding_type(&mut self, name: SymbolId, argument: &'a Expr<'a>) -> TypeId {
        self.walk_cases(argument);
        self.check.matches.bindings.get(&name).copied().unwrap_or(TypeId::EMPTY)
    }

    pub fn filter_match(&mut self, ty: TypeId, pattern: &'a MatchPattern<'a>, passed: bool) -> TypeId {
        self.map_variants(ty, |typer, variant| {
            let mut left = typer.space_of(variant);
            let taken = typer.take(&mut left, pattern, &mut Takings::default());
            match (passed, taken.is_empty(), left.is_empty()) {
                (true, _, true) | (false, true, _) => variant,
                _ => typer.space_type(if passed { &taken } else { &left }),
            }
        })
    }

    fn walk_cases(&mut self, argument: &'a Expr<'a>) {
        let Some(outline) = self.flow().and_then(|flow| flow.matches.get(&argument.id)).cloned() else { return };
        if !self.check.matches.walked.insert(argument.id) {
            return;
        }
        let subject = self.type_of(argument);
        let (mut left, mut takings) = (self.space_of(subject), Takings::default());
        let mut is_wellformed = self.options.pattern_matching;
        let model = outline.cases.get(LONG_RUN).and_then(|&(pattern, _)| self.pattern_tag(pattern));
        let mut reserve = model.map(|model| Reserve::take_from(&mut left, model, self)).unwrap_or_default();
        for &(pattern, is_guarded) in &outline.cases {
            is_wellformed &= self.check_pattern(pattern, false);
            reserve.release(self.pattern_tag(pattern), &mut left);
            if left.len() > limits::MATCH_CASES {
                self.give_up(errors::match_limit(limits::MATCH_CASES));
                (left, is_wellformed) = (self.space_of(TypeId::GAVE_UP), false);
            }
            let taken = match is_guarded {
                true => self.take(&mut left.clone(), pattern, &mut takings),
                false => self.take(&mut left, pattern, &mut takings),
            };
            if matches!(pattern.kind, MatchPatternKind::Wildcard) {
                self.lint_implicit_members(&outline, &taken);
            }
        }
        reserve.release(None, &mut left);
        let mut bound = FxHashMap::<_, Vec<_>>::default();
        takings.bindings.iter().for_each(|&(name, ty)| bound.entry(name).or_default().push(ty));
        for (name, types) in bound {
            self.check.matches.bindings.insert(name, self.types.union(&types));
        }
        if is_wellformed && self.resolve(subject) != TypeId::ERROR {
            self.report_coverage(&outline, &left, takings);
        }
    }

    fn report_coverage(&mut self, outline: &crate::flow::MatchOutline<'a>, left: &Space, mut takings: Takings) {
        if !left.is_empty() {
            let missing = self.examples(left);
            self.report(outline.keyword, errors::match_not_exhaustive(self.types.arena.alloc_str(&missing)));
        }
        takings.unfinished.sort_by_key(|it| it.0);
        takings.unfinished.dedup_by_key(|it| it.0);
        for (pattern, object) in takings.unfinished {
            self.report(pattern, errors::match_pattern_unfinished(object));
        }
        let used = FxHashSet::from_iter(takings.used);
        outline.cases.iter().for_each(|case| self.report_unused(case.0, &used));
    }

    fn report_unused(&mut self, pattern: &'a MatchPattern<'a>, used: &FxHashSet<NodeId>) {
        if used.contains(&pattern.id) {
            patterns::parts(pattern).for_each(|part| self.report_unused(part, used));
        } else {
            self.report(pattern.span, errors::match_pattern_unused());
        }
    }

    fn lint_implicit_members(&mut self, outline: &crate::flow::MatchOutline, taken: &Space) {
        let members = taken.iter().filter_map(|case| match case.form {
            Form::One(Leaf::Member(decl, index)) => Some(self.enum_members(decl)[index].name.text),
            _ => None,
        });
        let names: Vec<_> = members.collect();
        if !names.is_empty() {
            let names = names.into_iter().map(|name| self.types.atom(name)).collect();
            self.report(outline.keyword, errors::match_members_implicit(names));
        }
    }
}
