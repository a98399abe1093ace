//! Components: declarations with a body, and the signatures of component types.

use super::Parser;
use super::context::Context;
use crate::ast::*;
use crate::lexer::Kind;

impl<'a> Parser<'a> {
    /// At `component` or the `async` before it.
    pub(super) fn component(&mut self) -> &'a Component<'a> {
        let start = self.start();
        let is_async = self.eat(Kind::Async);
        self.bump();
        let name = self.binding();
        let context = self.context.only(Context::STRICT) | Context::ASYNC.when(is_async) | Context::NEW_TARGET;
        self.in_context(context, |p| {
            let type_params = p.type_params();
            let params_start = p.start();
            let (params, rest) =
                p.with(Context::PARAMETERS, |p| p.props(Self::component_param, Self::parameter_pattern));
            let params_span = p.span_from(params_start);
            let renders = p.renders_clause();
            p.check_names_are_unique(params.iter().map(|param| &param.local.pattern).chain(rest));
            let body = if !p.at(Kind::LBrace) && p.at_statement_end() {
                p.semicolon();
                p.missing_block()
            } else {
                p.with(Context::RETURN, |p| p.isolated_block().0)
            };
            let (span, id) = (p.span_from(start), p.next_id());
            p.alloc(Component { span, id, name, is_async, type_params, params, rest, params_span, renders, body })
        })
    }

    fn props<Prop: super::lists::Item<'a>, Rest>(
        &mut self,
        prop: fn(&mut Self) -> Prop,
        rest_prop: fn(&mut Self) -> Rest,
    ) -> (&'a [Prop], Option<&'a Rest>) {
        let mut rest = None;
        let props = self.comma_list(Kind::LParen, Kind::RParen, |p| {
            if !p.at(Kind::Ellipsis) {
                return Some(prop(p));
            }
            rest = p.after(Kind::Ellipsis, rest_prop);
            p.end_after_rest_and_comma(Kind::RParen);
            None
        });
        (props, rest)
    }

    fn component_param(&mut self) -> ComponentParam<'a> {
        let is_string = self.at(Kind::String);
        let prop = self.word_or_string();
        let shorthand = !self.eat(Kind::As);
        let local = if shorthand {
            if is_string {
                self.error(prop.span, "expected `as` and a variable's name after a prop that is written as a string");
            }
            let pattern = Pattern { optional: self.eat(Kind::Question), ..self.shorthand_pattern(prop) };
            let pattern = self.annotated(pattern);
            self.with_default(pattern)
        } else {
            self.parameter()
        };
        ComponentParam { span: self.span_from(prop.span.start), prop, local, shorthand }
    }

    fn renders_clause(&mut self) -> Option<&'a Type<'a>> {
        self.at_word("renders").then(|| self.boxed(Self::renders_type))
    }

    /// What follows `component`, or the name in a `declare component`.
    pub(super) fn component_type(&mut self, start: u32) -> &'a ComponentType<'a> {
        let type_params = self.type_params();
        let (params, rest) = self.props(Self::component_type_param, Self::component_type_rest);
        let renders = self.renders_clause();
        self.alloc(ComponentType { span: self.span_from(start), type_params, params, rest, renders })
    }

    fn component_type_param(&mut self) -> ComponentTypeParam<'a> {
        let prop = self.word_or_string();
        if self.eat(Kind::As) {
            self.binding();
        }
        let optional = self.eat(Kind::Question);
        self.expect(Kind::Colon);
        let ty = self.ty();
        ComponentTypeParam { span: self.span_from(prop.span.start), prop, optional, ty }
    }

    /// `...{a, b}: Props` declares nothing in a type, so the pattern is dropped.
    fn component_type_rest(&mut self) -> FunctionTypeParam<'a> {
        if self.at(Kind::LBrace) {
            self.speculate(|p| {
                p.bare_pattern();
                p.expect(Kind::Colon);
            });
        }
        self.function_type_param()
    }
}
