//! Functions, arrows and hooks. A hook is a plain function at run time.

use swc_core::common::Spanned;
use swc_core::ecma::ast as js;
use weir_syntax::Span;
use weir_syntax::ast::*;

use super::{Converter, ident, span};

impl<'a> Converter<'a> {
    pub(super) fn function_expression(&mut self, function: &'a Function<'a>) -> js::Expr {
        if function.kind != FunctionKind::Arrow {
            return self.named_function(function).into();
        }
        let params = self.signature(function);
        let body = match &function.body {
            FunctionBody::Block(block) => js::ArrowFunctionBody::FunctionBody(self.function_body(block)),
            FunctionBody::Expr(value) => js::ArrowFunctionBody::Expr(self.boxed(value)),
        };
        let (body, is_async) = (Box::new(body), function.is_async);
        js::ArrowExpr { span: span(function.span), params, body, is_async, ..Default::default() }.into()
    }

    pub(super) fn named_function(&mut self, function: &'a Function<'a>) -> js::FnExpr {
        let name = function.name.map(|name| ident(name.text, name.span));
        js::FnExpr { ident: name, function: self.function(function, function.span) }
    }

    /// Any function but an arrow. `at` includes a method's key.
    pub(super) fn function(&mut self, function: &'a Function<'a>, at: Span) -> Box<js::Function> {
        let params = params(self.signature(function));
        let body = match &function.body {
            FunctionBody::Block(block) => Some(self.function_body(block)),
            FunctionBody::Expr(_) => None,
        };
        let Function { is_async, is_generator, .. } = *function;
        Box::new(js::Function { span: span(at), params, body, is_async, is_generator, ..Default::default() })
    }

    fn signature(&mut self, function: &'a Function<'a>) -> Vec<js::Pat> {
        let source = self.source;
        self.skip_type_params(function.type_params);
        let written = function.params.iter().filter(|it| source.is_code(it.pattern.span));
        let mut params: Vec<_> = written.map(|it| self.element(it)).collect();
        params.extend(function.rest.filter(|it| source.is_code(it.span)).map(|it| self.rest(it).into()));
        if let Some(return_type) = function.return_type {
            self.comments.discard(return_type.span());
        }
        params
    }

    pub fn function_body(&mut self, block: &'a Block<'a>) -> js::FunctionBody {
        let js::BlockStmt { span, stmts, .. } = self.block(block);
        js::FunctionBody { span, stmts }
    }

    pub fn skip_type_params(&mut self, params: Option<&TypeParams>) {
        if let Some(params) = params {
            self.comments.discard(params.span);
        }
    }
}

pub(crate) fn params(patterns: Vec<js::Pat>) -> Vec<js::Param> {
    patterns.into_iter().map(|pat| js::Param { span: pat.span(), decorators: Vec::new(), pat }).collect()
}
