//! `match`. Its bodies are checked; its patterns are not typed yet, so their bindings are the "gave up" `any`.

use weir_syntax::ast::*;

use crate::Typer;
use crate::binder::SymbolId;
use crate::types::TypeId;

impl<'a> Typer<'a> {
    fn check_cases<Body, T>(
        &mut self,
        matching: &'a Match<'a, Body>,
        check_body: fn(&mut Self, &'a Body) -> T,
    ) -> Vec<T> {
        self.type_of(&matching.argument);
        let check_case = |case: &'a MatchCase<'a, Body>| {
            case.guard.into_iter().for_each(|guard| _ = self.condition(guard));
            check_body(self, &case.body)
        };
        matching.cases.iter().map(check_case).collect()
    }

    pub fn match_expression(&mut self, matching: &'a Match<'a, Expr<'a>>) -> TypeId {
        let results = self.check_cases(matching, Self::type_of);
        self.types.union(&results)
    }

    pub fn match_statement(&mut self, matching: &'a Match<'a, Stmt<'a>>) {
        self.check_cases(matching, Self::check_statement);
    }

    pub fn match_binding_type(
        &mut self,
        _name: SymbolId,
        _root: &'a MatchPattern<'a>,
        _argument: &'a Expr<'a>,
    ) -> TypeId {
        TypeId::GAVE_UP
    }

    pub fn filter_match(&mut self, _ty: TypeId, _pattern: &'a MatchPattern<'a>, _passed: bool) -> TypeId {
        TypeId::GAVE_UP
    }
}
