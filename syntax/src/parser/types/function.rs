//! Function types and type guards. One or two tokens of look-ahead tell parameters from a type in parentheses.

use crate::ast::*;
use crate::lexer::Kind;
use crate::parser::Parser;
use crate::parser::context::Context;

/// What comes between the parameters and the return type.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::parser) enum Returns {
    Arrow,
    Colon,
    /// Without the colon there is no return type, which means `void`.
    OptionalColon,
}

fn unnamed(ty: Type<'_>) -> FunctionTypeParam<'_> {
    FunctionTypeParam { span: ty.span, name: None, optional: false, ty }
}

impl<'a> Parser<'a> {
    /// `T => U`, or just `T`.
    pub(super) fn bare_function_type(&mut self) -> Type<'a> {
        let start = self.start();
        let ty = self.prefix_type();
        if self.context.has(Context::NO_BARE_FUNCTION_TYPE) || !self.eat(Kind::Arrow) {
            return ty;
        }
        let params = std::slice::from_ref(self.alloc(unnamed(ty)));
        let return_type = self.return_type();
        let function =
            FunctionType { is_hook: false, type_params: None, this_param: None, params, rest: None, return_type };
        self.finish_type(start, TypeKind::Function(self.alloc(function)))
    }

    pub(super) fn parenthesized_or_function_type(&mut self) -> Type<'a> {
        let start = self.bump().start;
        let mut first = None;
        if !matches!(self.kind(), Kind::RParen | Kind::Ellipsis) && !self.at_label() {
            let ty = self.bracketed(Self::ty);
            let is_parameter = !self.context.has(Context::NO_BARE_FUNCTION_TYPE)
                && (self.eat(Kind::Comma) || (self.at(Kind::RParen) && self.peek().kind == Kind::Arrow));
            if !is_parameter {
                self.expect(Kind::RParen);
                return ty;
            }
            first = Some(unnamed(ty));
        }
        let function = self.function_type_after(first, Returns::Arrow);
        self.finish_type(start, TypeKind::Function(self.alloc(function)))
    }

    /// A [`TypeKind::Function`], from its type parameters on.
    pub(in crate::parser) fn signature_type(&mut self, returns: Returns, is_hook: bool) -> Type<'a> {
        let start = self.start();
        let function = self.function_type(returns, is_hook);
        self.finish_type(start, TypeKind::Function(function))
    }

    pub(super) fn function_type(&mut self, returns: Returns, is_hook: bool) -> &'a FunctionType<'a> {
        let type_params = self.type_params();
        self.expect(Kind::LParen);
        let function = self.function_type_after(None, returns);
        self.alloc(FunctionType { is_hook, type_params, ..function })
    }

    /// After the opening parenthesis, or after the `first` parameter and its comma.
    fn function_type_after(&mut self, first: Option<FunctionTypeParam<'a>>, returns: Returns) -> FunctionType<'a> {
        let list = self.start_list();
        first.into_iter().for_each(|first| self.push(&list, first));
        let (mut this_param, mut rest, mut is_first) = (None, None, first.is_none());
        let params = self.finish_comma_list(list, Kind::RParen, |p| {
            let is_first = std::mem::take(&mut is_first);
            match p.kind() {
                Kind::This if p.at_label() => this_param = Some(p.this_parameter(is_first)),
                Kind::Ellipsis => {
                    rest = p.after(Kind::Ellipsis, Self::function_type_param);
                    p.end_after_rest_and_comma(Kind::RParen);
                }
                _ => return Some(p.function_type_param()),
            }
            None
        });
        let return_type = if returns == Returns::OptionalColon && !self.at(Kind::Colon) {
            ReturnType::Type(self.boxed(|p| p.finish_type(p.previous_end, TypeKind::Keyword(TypeKeyword::Void))))
        } else {
            self.expect(if returns == Returns::Arrow { Kind::Arrow } else { Kind::Colon });
            self.return_type()
        };
        FunctionType { is_hook: false, type_params: None, this_param, params, rest, return_type }
    }

    pub(in crate::parser) fn function_type_param(&mut self) -> FunctionTypeParam<'a> {
        if matches!(self.kind(), Kind::Void | Kind::True | Kind::False | Kind::Typeof) || !self.at_label() {
            return unnamed(self.ty());
        }
        let name = self.word_ident();
        let optional = self.eat(Kind::Question);
        self.expect(Kind::Colon);
        let ty = self.ty();
        FunctionTypeParam { span: self.span_from(name.span.start), name: Some(name), optional, ty }
    }

    pub(in crate::parser) fn return_type(&mut self) -> ReturnType<'a> {
        let Some(kind) = self.guard_kind() else { return ReturnType::Type(self.boxed(Self::ty)) };
        let start = self.start();
        if kind != GuardKind::Is {
            self.bump();
        }
        let subject = self.word_ident();
        let ty = (self.on_same_line() && self.eat_word("is")).then(|| self.boxed(Self::ty));
        if ty.is_none() && kind != GuardKind::Asserts {
            self.fail("`is`");
        }
        ReturnType::Guard(self.alloc(TypeGuard { span: self.span_from(start), kind, subject, ty }))
    }

    /// The kind of type guard that starts here, if one does.
    fn guard_kind(&mut self) -> Option<GuardKind> {
        if !self.kind().is_word() {
            return None;
        }
        let next = self.peek();
        if next.starts_line || !(next.kind.is_identifier() || next.kind == Kind::This) {
            return None;
        }
        let is_next = self.text_of(next) == "is";
        match self.text_of(self.token()) {
            "implies" | "asserts" if is_next && self.peek_many::<2>()[1].span().text(self.text) != "is" => {
                Some(GuardKind::Is)
            }
            "implies" => Some(GuardKind::Implies),
            "asserts" => Some(GuardKind::Asserts),
            _ => is_next.then_some(GuardKind::Is),
        }
    }
}
