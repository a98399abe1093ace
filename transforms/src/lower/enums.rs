//! An enum becomes a constant made by `flow-enums-runtime`.

use swc_core::ecma::ast as js;
use weir_syntax::Span;
use weir_syntax::ast::{Enum, EnumKind, EnumMember, VarKind};

use super::build;
use super::runtime::ENUM;
use crate::convert::{Converter, ident, span};

impl<'a> Converter<'a> {
    pub fn enumeration(&mut self, decl: &'a Enum<'a>, at: Span) -> js::VarDecl {
        let is_symbolic = matches!(decl.explicit_kind, Some((EnumKind::Symbol, _)));
        let runtime = self.runtime.import(ENUM);
        let value = if is_symbolic || decl.members.iter().any(|it| it.value.is_some()) {
            build::call(runtime, [build::object(decl.members.iter().map(|it| self.enum_member(it, is_symbolic)))])
        } else {
            let names = decl.members.iter().map(|it| {
                self.comments.lead(it.span.start);
                build::at(build::string(it.name.text), it.name.span)
            });
            build::call(build::member(runtime, "Mirrored"), [build::array(names)])
        };
        js::VarDecl { span: span(at), ..build::declare(VarKind::Const, ident(decl.name.text, decl.name.span), value) }
    }

    fn enum_member(&mut self, member: &'a EnumMember<'a>, is_symbolic: bool) -> js::PropOrSpread {
        self.comments.lead(member.span.start);
        let name = member.name;
        let value = match member.value {
            Some(value) => self.expression(value),
            None if is_symbolic => build::call(self.runtime.global("Symbol"), [build::string(name.text)]),
            None => build::string(name.text),
        };
        build::property(self.name_key(name), value)
    }
}
