//! Type parameters, type arguments and variance.

use crate::ast::*;
use crate::lexer::Kind;
use crate::parser::Parser;

/// A type parameter that is only a name.
pub(super) fn plain(name: Ident<'_>) -> TypeParam<'_> {
    TypeParam {
        span: name.span,
        name,
        is_const: false,
        variance: None,
        bound: None,
        bound_uses_colon: false,
        default: None,
    }
}

impl<'a> Parser<'a> {
    /// `<<` opens type arguments that start with a generic function type.
    #[inline]
    pub(in crate::parser) fn at_angle(&self) -> bool {
        matches!(self.kind(), Kind::Less | Kind::Less2)
    }

    #[inline]
    pub(in crate::parser) fn type_args(&mut self) -> Option<&'a TypeArgs<'a>> {
        self.at_angle().then(|| {
            let start = self.start();
            self.lexer.shorten(Kind::Less);
            let types = self.comma_list(Kind::Less, Kind::Greater, |p| Some(p.ty()));
            self.alloc(TypeArgs { span: self.span_from(start), types })
        })
    }

    #[inline]
    pub(in crate::parser) fn type_params(&mut self) -> Option<&'a TypeParams<'a>> {
        self.at(Kind::Less).then(|| self.type_param_list())
    }

    fn type_param_list(&mut self) -> &'a TypeParams<'a> {
        let start = self.start();
        let params = self.comma_list(Kind::Less, Kind::Greater, |p| Some(p.type_param()));
        let span = self.span_from(start);
        if params.is_empty() {
            self.error(span, "expected at least one type parameter");
        }
        if let Some(param) = params.iter().skip_while(|it| it.default.is_none()).find(|it| it.default.is_none()) {
            self.error(param.span, "expected a default, since an earlier type parameter has one");
        }
        self.alloc(TypeParams { span, params })
    }

    fn type_param(&mut self) -> TypeParam<'a> {
        let start = self.start();
        let is_const = self.eat(Kind::Const);
        let variance = self.type_param_variance();
        let name = self.type_binding();
        let bound_uses_colon = self.at(Kind::Colon);
        let bound = self.annotation().or_else(|| self.after(Kind::Extends, Self::ty));
        let default = self.after(Kind::Eq, Self::ty);
        TypeParam { span: self.span_from(start), name, is_const, variance, bound, bound_uses_colon, default }
    }

    fn type_param_variance(&mut self) -> Option<Variance> {
        let start = self.start();
        let is_in = self.at(Kind::In) && self.peek().kind.is_identifier() && self.eat(Kind::In);
        let is_out = self.at_word("out") && self.peek().kind.is_identifier() && self.eat(Kind::Ident);
        let kind = match (is_in, is_out) {
            (true, true) => VarianceKind::InOut,
            (true, false) => VarianceKind::In,
            (false, true) => VarianceKind::Out,
            (false, false) => return self.variance_sign(),
        };
        Some(Variance { span: self.span_from(start), kind })
    }

    fn variance_sign(&mut self) -> Option<Variance> {
        let kind = match self.kind() {
            Kind::Plus => VarianceKind::Plus,
            Kind::Minus => VarianceKind::Minus,
            _ => return None,
        };
        Some(Variance { span: self.bump(), kind })
    }

    /// A sign, or `readonly` or `writeonly` unless that is the property's name.
    pub(in crate::parser) fn property_variance(&mut self) -> Option<Variance> {
        let kind = match self.text_of(self.token()) {
            "readonly" => VarianceKind::Readonly,
            "writeonly" => VarianceKind::Writeonly,
            _ => return self.variance_sign(),
        };
        self.next_on_line(|next| next.starts_key() || next == Kind::At).then(|| Variance { span: self.bump(), kind })
    }

    pub(in crate::parser) fn forbid_variance(&mut self, variance: Option<Variance>) {
        if let Some(variance) = variance {
            self.error(variance.span, "only a property or an indexer can have a variance");
        }
    }
}
