//! Functions, hooks and methods: their parameters, results and bodies.

use super::Parser;
use super::context::Context;
use crate::Span;
use crate::ast::*;
use crate::lexer::Kind;

/// The part of a [`Function`] between its name and its body.
#[derive(Clone, Copy, Default)]
pub(super) struct Signature<'a> {
    pub type_params: Option<&'a TypeParams<'a>>,
    pub this_param: Option<&'a Type<'a>>,
    pub params: &'a [PatternElement<'a>],
    pub rest: Option<&'a Pattern<'a>>,
    pub params_span: Span,
    pub return_type: Option<ReturnType<'a>>,
    pub checks: Option<Span>,
}

impl<'a> Signature<'a> {
    fn is_simple(&self) -> bool {
        self.rest.is_none() && self.params.iter().all(|it| it.default.is_none() && it.pattern.as_ident().is_some())
    }

    pub fn patterns(&self) -> impl Iterator<Item = &'a Pattern<'a>> + use<'a> {
        self.params.iter().map(|param| &param.pattern).chain(self.rest)
    }
}

/// What stands before the name of a function or a method.
#[derive(Clone, Copy)]
pub(super) struct Modifiers {
    pub is_async: bool,
    pub is_generator: bool,
    pub kind: MethodKind,
}

impl Modifiers {
    pub fn any(self) -> bool {
        self.is_async || self.is_generator || self.kind != MethodKind::Method
    }

    fn context(self) -> Context {
        Context::ASYNC.when(self.is_async) | Context::GENERATOR.when(self.is_generator) | Context::NEW_TARGET
    }
}

impl<'a> Parser<'a> {
    pub(super) fn at_async_function(&mut self) -> bool {
        self.at(Kind::Async) && self.next_on_line(|next| next == Kind::Function)
    }

    /// At `function`, `hook` or the `async` before them.
    pub(super) fn function_declaration(&mut self, needs_name: bool) -> &'a Function<'a> {
        let start = self.start();
        let is_async = self.eat(Kind::Async);
        let kind = if self.at(Kind::Hook) { FunctionKind::Hook } else { FunctionKind::Declaration };
        self.bump();
        let modifiers = Modifiers { is_async, is_generator: self.eat(Kind::Star), kind: MethodKind::Method };
        let name = (needs_name || self.kind().is_word()).then(|| self.binding());
        self.function_after_name(start, kind, name, modifiers)
    }

    pub(super) fn function_expression(&mut self) -> &'a Function<'a> {
        let start = self.start();
        let is_async = self.eat(Kind::Async);
        self.bump();
        let modifiers = Modifiers { is_async, is_generator: self.eat(Kind::Star), kind: MethodKind::Method };
        let own_context = self.context.only(Context::STRICT) | modifiers.context();
        let name = self.kind().is_word().then(|| self.in_context(own_context, Self::binding));
        self.function_after_name(start, FunctionKind::Expression, name, modifiers)
    }

    #[inline]
    pub(super) fn method_modifiers(&mut self) -> Modifiers {
        let is_async = self.at(Kind::Async)
            && self.next_on_line(|next| next.starts_key() || matches!(next, Kind::Star | Kind::At))
            && self.eat(Kind::Async);
        let is_generator = self.eat(Kind::Star);
        let kind = if is_async || is_generator { MethodKind::Method } else { self.accessor_kind() };
        Modifiers { is_async, is_generator, kind }
    }

    /// Consumes `get` or `set`, unless that is the member's name.
    #[inline]
    pub(super) fn accessor_kind(&mut self) -> MethodKind {
        let kind = match self.kind() {
            Kind::Get if self.key_follows() => MethodKind::Getter,
            Kind::Set if self.key_follows() => MethodKind::Setter,
            _ => return MethodKind::Method,
        };
        self.bump();
        kind
    }

    /// A method, after its key. TypeScript's signatures, such as `m(): T;`, get a [`Parser::missing_block`].
    pub(super) fn method(&mut self, modifiers: Modifiers) -> &'a Function<'a> {
        let function = self.function_after_name(self.start(), FunctionKind::Method, None, modifiers);
        let Function { type_params, this_param, params, rest, params_span, .. } = *function;
        self.check_accessor(modifiers.kind, params_span, type_params, this_param, (params.len(), rest.is_some()));
        function
    }

    /// `arity` is the number of plain parameters, and whether there is a rest parameter.
    pub(super) fn check_accessor(
        &mut self,
        kind: MethodKind,
        span: Span,
        type_params: Option<&TypeParams>,
        this_param: Option<&Type>,
        arity: (usize, bool),
    ) {
        let message = match kind {
            MethodKind::Method => return,
            MethodKind::Constructor if this_param.is_some() => "a constructor cannot have a `this` parameter",
            MethodKind::Constructor => return,
            _ if this_param.is_some() => "a getter or setter cannot have a `this` parameter",
            _ if type_params.is_some() => "a getter or setter cannot have type parameters",
            MethodKind::Getter if arity != (0, false) => "expected no parameters for a getter",
            MethodKind::Setter if arity != (1, false) => "expected exactly one parameter for a setter",
            _ => return,
        };
        self.error(span, message);
    }

    fn function_after_name(
        &mut self,
        start: u32,
        kind: FunctionKind,
        name: Option<Ident<'a>>,
        modifiers: Modifiers,
    ) -> &'a Function<'a> {
        let is_method = kind == FunctionKind::Method;
        let inherited = Context::STRICT | (Context::SUPER_PROPERTY | Context::SUPER_CALL).when(!is_method);
        let context = self.context.only(inherited)
            | modifiers.context()
            | Context::SUPER_PROPERTY.when(is_method)
            | Context::SUPER_CALL.when(modifiers.kind == MethodKind::Constructor);
        let function = self.in_context(context, |p| {
            let mut signature = p.parameters();
            p.function_result(&mut signature);
            let is_signature = is_method && signature.return_type.is_some() && p.at(Kind::Semicolon);
            let body = FunctionBody::Block(if is_signature {
                p.missing_block()
            } else {
                p.function_body(name, &signature, is_method)
            });
            p.finish_function(start, kind, signature, body)
        });
        self.alloc(Function { name, is_async: modifiers.is_async, is_generator: modifiers.is_generator, ..function })
    }

    /// A function that has no name and no modifiers.
    pub(super) fn finish_function(
        &mut self,
        start: u32,
        kind: FunctionKind,
        signature: Signature<'a>,
        body: FunctionBody<'a>,
    ) -> Function<'a> {
        Function {
            span: self.span_from(start),
            id: self.next_id(),
            kind,
            name: None,
            is_async: false,
            is_generator: false,
            type_params: signature.type_params,
            this_param: signature.this_param,
            params: signature.params,
            rest: signature.rest,
            params_span: signature.params_span,
            return_type: signature.return_type,
            checks: signature.checks,
            body,
        }
    }

    /// Type parameters and parameters.
    pub(super) fn parameters(&mut self) -> Signature<'a> {
        let type_params = self.type_params();
        let start = self.start();
        let (mut this_param, mut rest, mut is_first) = (None, None, true);
        let params = self.with(Context::PARAMETERS, |p| {
            p.comma_list(Kind::LParen, Kind::RParen, |p| {
                let is_first = std::mem::take(&mut is_first);
                match p.kind() {
                    Kind::This => this_param = Some(p.this_parameter(is_first)),
                    Kind::Ellipsis => {
                        p.bump();
                        rest = Some(p.boxed(Self::pattern));
                        p.end_after_rest(Kind::RParen);
                    }
                    _ => return Some(p.parameter()),
                }
                None
            })
        });
        Signature { type_params, this_param, params, rest, params_span: self.span_from(start), ..Signature::default() }
    }

    pub(super) fn this_parameter(&mut self, is_first: bool) -> &'a Type<'a> {
        let keyword = self.bump();
        if !is_first {
            self.error(keyword, "the `this` parameter must come first");
        }
        if !self.eat(Kind::Colon) {
            self.fail("`:` and the type of `this`");
        }
        self.boxed(Self::ty)
    }

    pub(super) fn parameter(&mut self) -> PatternElement<'a> {
        let pattern = self.parameter_pattern();
        self.with_default(pattern)
    }

    /// The return type and `%checks`, either of which may be missing.
    pub(super) fn function_result(&mut self, signature: &mut Signature<'a>) {
        if self.eat(Kind::Colon) {
            signature.return_type = (!self.at(Kind::Percent)).then(|| self.return_type());
            signature.checks = self.checks_keyword();
        }
    }

    pub(super) fn checks_keyword(&mut self) -> Option<Span> {
        let start = self.start();
        if !self.eat(Kind::Percent) {
            return None;
        }
        if !self.eat_word("checks") {
            self.fail("`checks`");
        }
        Some(self.span_from(start))
    }

    /// Also checks the name and the parameters, which a directive in the body can make strict after the fact.
    pub(super) fn function_body(
        &mut self,
        name: Option<Ident<'a>>,
        signature: &Signature<'a>,
        needs_unique_names: bool,
    ) -> Block<'a> {
        let was_strict = self.is_strict();
        self.in_context(self.context.without(Context::UNBRACKETED) | Context::RETURN, |p| {
            let (body, use_strict) = p.isolated_block();
            if let Some(directive) = use_strict.filter(|_| !signature.is_simple()) {
                p.error(directive, "a function with a default, rest or destructured parameter cannot say `use strict`");
            }
            if p.is_strict() && !was_strict {
                let mut strict = |it: &Ident<'a>| {
                    p.in_context(Context::STRICT, |p| p.check_binding(Name { text: it.text, span: it.span }));
                };
                name.iter().for_each(&mut strict);
                signature.patterns().for_each(|pattern| pattern.for_each_ident(&mut strict));
            }
            if needs_unique_names || p.is_strict() || !signature.is_simple() {
                p.check_names_are_unique(signature.patterns());
            }
            body
        })
    }

    pub(super) fn check_names_are_unique(&mut self, params: impl Iterator<Item = &'a Pattern<'a>>) {
        let names = self.start_list();
        params.for_each(|pattern| pattern.for_each_ident(&mut |name| self.push(&names, *name)));
        let repeated = self.discard_list(names, |names| {
            names.sort_unstable_by_key(|name| (name.text.len(), name.text, name.span));
            names.windows(2).find(|pair| pair[0].text == pair[1].text).map(|pair| pair[1])
        });
        if let Some(name) = repeated {
            self.error(name.span, format!("there is already a parameter named `{}`", name.text));
        }
    }
}
