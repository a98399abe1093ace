//! The utility types that no library declares, in both dialects.

use weir_syntax::Span;
use weir_syntax::ast::*;

use crate::operators::Operator;
use crate::types::{StringForm, Ty, TypeId};
use crate::{Typer, errors};

#[derive(Clone, Copy)]
enum Utility {
    Operator(Operator),
    Any,
    Class,
    DeepReadonly,
    Exports,
    Enum,
    EnumValue,
}

/// A utility, with the least and the most type arguments that it takes.
fn named(name: &str) -> Option<(Utility, usize, usize)> {
    let operator = |operator, arity| (Utility::Operator(operator), arity, arity);
    Some(match name {
        "Object" | "Function" | "$FlowFixMe" => (Utility::Any, 0, usize::MAX),
        "Class" => (Utility::Class, 1, 1),
        "$ReactDeepReadOnly" => (Utility::DeepReadonly, 1, 1),
        "$AnyEnum" => (Utility::Enum, 1, 1),
        "$AnyEnumValue" => (Utility::EnumValue, 1, 1),
        "$Exports" => (Utility::Exports, 1, 1),
        "StringPrefix" => (Utility::Operator(Operator::Strings(StringForm::StringPrefix)), 1, 2),
        "StringSuffix" => (Utility::Operator(Operator::Strings(StringForm::StringSuffix)), 1, 2),
        "Uppercase" => operator(Operator::Strings(StringForm::Uppercase), 1),
        "Lowercase" => operator(Operator::Strings(StringForm::Lowercase), 1),
        "Capitalize" => operator(Operator::Strings(StringForm::Capitalize), 1),
        "Uncapitalize" => operator(Operator::Strings(StringForm::Uncapitalize), 1),
        "ConstructorParameters" => operator(Operator::ConstructorParameters, 1),
        "$Omit" => operator(Operator::Omit, 2),
        "$Keys" => operator(Operator::Keys, 1),
        "Values" | "$Values" => operator(Operator::Values, 1),
        "Readonly" | "$ReadOnly" => operator(Operator::Readonly, 1),
        "Partial" | "$Partial" => operator(Operator::Partial, 1),
        "Required" => operator(Operator::Required, 1),
        "$Exact" => operator(Operator::Exact, 1),
        "NonNullable" | "$NonMaybeType" => operator(Operator::NonNullable, 1),
        "NoInfer" => operator(Operator::NoInfer, 1),
        "Pick" => operator(Operator::Pick, 2),
        "Omit" => operator(Operator::Omit, 2),
        "Record" => operator(Operator::Record, 2),
        "$KeyMirror" => operator(Operator::KeyMirror, 1),
        "$PropertyType" | "$ElementType" => operator(Operator::Indexed, 2),
        "$Diff" => operator(Operator::Diff, 2),
        "$Rest" => operator(Operator::Rest, 2),
        "$Shape" => operator(Operator::Shape, 1),
        "$ObjMap" => operator(Operator::ObjMap, 2),
        "$ObjMapi" => operator(Operator::ObjMapi, 2),
        "$ObjMapConst" => operator(Operator::ObjMapConst, 2),
        "$TupleMap" => operator(Operator::TupleMap, 2),
        "$Call" => (Utility::Operator(Operator::Call), 1, usize::MAX),
        "React$ElementConfig" => operator(Operator::ElementConfig, 1),
        "React$ElementProps" => operator(Operator::ElementProps, 1),
        "React$ElementRef" => operator(Operator::ElementRef, 1),
        _ => return None,
    })
}

impl<'a> Typer<'a> {
    pub(super) fn utility(&mut self, span: Span, name: &'a str, args: Option<&'a TypeArgs<'a>>) -> Option<TypeId> {
        if self.options.suppress_types.iter().any(|suppressed| suppressed == name) {
            return Some(TypeId::ANY);
        }
        let (utility, least, most) = named(name)?;
        if matches!(name, "Object" | "Function") && args.is_some() {
            return Some(self.report(span, errors::not_generic_type(name)));
        }
        let written = args.map_or(&[][..], |args| args.types);
        if written.len() < least {
            return Some(self.report(span, errors::missing_type_args(name, least)));
        }
        if written.len() > most {
            return Some(self.report(span, errors::extra_type_args(name, most)));
        }
        let args = self.annotations(written);
        Some(match (utility, written.first().map(|first| (first.span, first.kind))) {
            (Utility::Any, _) => TypeId::ANY,
            (Utility::Operator(operator), _) => self.types.operator(operator, &args),
            (Utility::DeepReadonly, _) => self.deep_readonly(args[0]),
            (Utility::Enum, _) => self.types.intern(Ty::AbstractEnumObject(args[0])),
            (Utility::EnumValue, _) => self.types.intern(Ty::AbstractEnum(args[0])),
            (Utility::Class, _) => self.types.intern(Ty::Class(args[0])),
            (Utility::Exports, Some((span, TypeKind::StringLiteral(value)))) => self.require(StringLit { value, span }),
            (Utility::Exports, _) => self.report(span, errors::literal_argument_expected(name)),
        })
    }
}
