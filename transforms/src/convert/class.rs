//! Classes.

use swc_core::ecma::ast as js;
use swc_ecma_preset_env::Feature;
use weir_syntax::ast::*;

use super::{Converter, ident, private_name, span};
use crate::erasure::is_type_member;
use crate::errors;

impl<'a> Converter<'a> {
    pub(super) fn class_expression(&mut self, class: &'a Class<'a>) -> js::ClassExpr {
        let decorators = self.decorators(class.decorators);
        self.skip_type_params(class.type_params);
        let super_class = class.extends.filter(|it| self.source.is_code(it.span)).map(|it| self.boxed(it));
        self.skip_type_args(class.extends_type_args);
        let mut body = Vec::with_capacity(class.members.len());
        for member in class.members {
            if is_type_member(self.source, member, self.options) {
                self.comments.discard(member.span);
            } else {
                body.push(self.class_member(member));
            }
        }
        js::ClassExpr {
            ident: class.name.map(|name| ident(name.text, name.span)),
            class: Box::new(js::Class { span: span(class.span), decorators, body, super_class, ..Default::default() }),
        }
    }

    fn decorators(&mut self, decorators: &'a [Expr<'a>]) -> Vec<js::Decorator> {
        if let Some(first) = decorators.first()
            && !self.options.target.supports(Feature::ClassProperties)
        {
            self.errors.push(errors::decorator_for_old_target(self.source.locate(first.span)));
        }
        decorators.iter().map(|it| js::Decorator { span: span(it.span), expr: self.boxed(it) }).collect()
    }

    fn class_member(&mut self, member: &'a ClassMember<'a>) -> js::ClassMember {
        self.comments.lead(member.span.start);
        match &member.kind {
            ClassMemberKind::Method { key, kind, function } => self.method(member, key, *kind, function),
            ClassMemberKind::Field(field) => self.field(member, field),
            ClassMemberKind::StaticBlock(block) => {
                js::StaticBlock { span: span(member.span), body: self.block(block) }.into()
            }
        }
    }

    fn class_key(&mut self, key: &'a Key<'a>) -> js::Key {
        match key.kind {
            KeyKind::Private(name) => js::Key::Private(private_name(name, key.span)),
            _ => js::Key::Public(self.key(key)),
        }
    }

    fn method(
        &mut self,
        member: &'a ClassMember<'a>,
        key: &'a Key<'a>,
        written_kind: MethodKind,
        function: &'a Function<'a>,
    ) -> js::ClassMember {
        let (span, is_static) = (span(member.span), member.is_static);
        let decorators = self.decorators(member.decorators);
        let key = self.class_key(key);
        let mut function = self.function(function, member.span);
        function.decorators = decorators;
        let kind = match written_kind {
            MethodKind::Getter => js::MethodKind::Getter,
            MethodKind::Setter => js::MethodKind::Setter,
            MethodKind::Method | MethodKind::Constructor => js::MethodKind::Method,
        };
        match key {
            js::Key::Public(key) if written_kind == MethodKind::Constructor => {
                let params = function.params.into_iter().map(js::ParamOrTsParamProp::Param).collect();
                js::Constructor { span, key, params, body: function.body, ..Default::default() }.into()
            }
            js::Key::Public(key) => {
                js::ClassMethod { span, key, function, kind, is_static, ..Default::default() }.into()
            }
            js::Key::Private(key) => {
                js::PrivateMethod { span, key, function, kind, is_static, ..Default::default() }.into()
            }
        }
    }

    fn field(&mut self, member: &'a ClassMember<'a>, field: &'a Field<'a>) -> js::ClassMember {
        let (span, is_static) = (span(member.span), member.is_static);
        let decorators = self.decorators(member.decorators);
        let key = self.class_key(&field.key);
        if let Some(annotation) = field.annotation {
            self.comments.discard(annotation.span);
        }
        let value = field.value.filter(|it| self.source.is_code(it.span)).map(|it| self.boxed(it));
        match key {
            _ if field.is_accessor => {
                js::AutoAccessor { span, key, value, is_static, decorators, ..Default::default() }.into()
            }
            js::Key::Public(key) => {
                js::ClassProp { span, key, value, is_static, decorators, ..Default::default() }.into()
            }
            js::Key::Private(key) => {
                js::PrivateProp { span, key, value, is_static, decorators, ..Default::default() }.into()
            }
        }
    }
}
