//! `legacy-syntax`: spellings that weir accepts and today's Flow does not.

use std::fmt::Display;

use weir_syntax::Span;
use weir_syntax::ast::*;

use super::context::{Context, Lint};

/// What to write in place of an older built-in type.
fn replacement(name: &str) -> Option<&'static str> {
    Some(match name {
        "$ReadOnly" => "`Readonly<T>`",
        "$ReadOnlyArray" => "`ReadonlyArray<T>`",
        "$ReadOnlyMap" => "`ReadonlyMap<K, V>`",
        "$ReadOnlySet" => "`ReadonlySet<T>`",
        "$Keys" => "`keyof T`",
        "$Values" => "`Values<T>`",
        "$NonMaybeType" => "`NonNullable<T>`",
        "$Diff" | "$Rest" => "`Omit<T, Keys>`",
        "$Shape" | "$Partial" => "`Partial<T>`",
        "$PropertyType" | "$ElementType" => "`T[K]`",
        "$Call" => "`ReturnType<F>` or a conditional type",
        "$ObjMap" | "$ObjMapi" | "$ObjMapConst" | "$TupleMap" => "a mapped type",
        _ if name.starts_with("$TEMPORARY$")
            || name.strip_prefix("$FlowFixMe").is_some_and(|rest| !rest.is_empty()) =>
        {
            "the type that is meant"
        }
        _ => return None,
    })
}

/// What to write in place of an older type that React exports.
pub fn modern_react_form(member: &str) -> Option<&'static str> {
    Some(match member {
        "Element" => "`React.MixedElement` or a render type",
        "AbstractComponent" => "a component type",
        "Ref" => "`React.RefSetter<T>`",
        "Config" | "ElementProps" => "`React.ComponentProps<C>`",
        _ => return None,
    })
}

fn report(cx: &mut Context, span: Span, form: impl Display, modern: impl Display) {
    if cx.is_on(Lint::LegacySyntax) {
        cx.lint(Lint::LegacySyntax, span, format!("{form} is older syntax"), format!("write {modern}"));
    }
}

pub(super) fn check_cast(cx: &mut Context, kind: CastKind, span: Span) {
    if kind == CastKind::Colon {
        report(cx, span, "a cast with a colon", "`value as T`");
    }
}

pub(super) fn check_predicate(cx: &mut Context, function: &Function) {
    if let Some(span) = function.checks {
        report(cx, span, "`%checks`", "a type guard, such as `x is T`");
    }
}

pub(super) fn check_property_variance(cx: &mut Context, variance: Option<Variance>) {
    check_sign(cx, variance, "`readonly`", "`writeonly`");
}

fn check_sign(cx: &mut Context, variance: Option<Variance>, for_plus: &str, for_minus: &str) {
    match variance {
        Some(Variance { span, kind: VarianceKind::Plus }) => report(cx, span, "`+` as a variance", for_plus),
        Some(Variance { span, kind: VarianceKind::Minus }) => report(cx, span, "`-` as a variance", for_minus),
        _ => {}
    }
}

pub(super) fn check_type_param(cx: &mut Context, param: &TypeParam) {
    check_sign(cx, param.variance, "`out`", "`in`");
    if let Some(bound) = param.bound.filter(|_| param.bound_uses_colon) {
        report(cx, param.name.span.to(bound.span), "a bound after a colon", "`T extends Bound`");
    }
}

pub(super) fn check_type(cx: &mut Context, ty: &Type) {
    match ty.kind {
        _ if !cx.is_on(Lint::LegacySyntax) => {}
        TypeKind::Keyword(TypeKeyword::Mixed) => report(cx, ty.span, "`mixed`", "`unknown`"),
        TypeKind::Keyword(TypeKeyword::Existential) => report(cx, ty.span, "`*`", "the type that is meant, or `any`"),
        TypeKind::Object(ObjectType { exactness: ObjectExactness::Exact, .. }) if cx.options.exact_by_default => {
            report(cx, ty.span, "`{| |}`", "`{ }`, which is exact too");
        }
        TypeKind::Tuple { elements, .. } => elements.iter().for_each(|it| check_property_variance(cx, it.variance)),
        TypeKind::Reference(reference) => check_reference(cx, reference),
        _ => {}
    }
}

/// If a reference is to an older built-in type: its name, and what to write instead.
pub fn modern_form(&TypeReference { head, path, .. }: &TypeReference) -> Option<(Span, String)> {
    let modern = match (head.text.strip_prefix("React$"), path) {
        (Some(member), []) => modern_react_form(member).map_or_else(|| format!("`React.{member}`"), String::from),
        (None, []) => replacement(head.text)?.into(),
        (_, [member]) if head.text == "React" => modern_react_form(member.text)?.into(),
        _ => return None,
    };
    Some((path.last().map_or(head.span, |last| head.span.to(last.span)), modern))
}

fn check_reference(cx: &mut Context, reference @ TypeReference { head, path, .. }: &TypeReference) {
    let is_builtin = |_: &_| !path.is_empty() || cx.declaration(head.text, head.span).is_none();
    if let Some((span, modern)) = modern_form(reference).filter(is_builtin) {
        report(cx, span, format_args!("`{}`", cx.text(span)), modern);
    }
}

#[cfg(test)]
mod tests {
    use crate::lints::testing::check;

    #[test]
    fn older_spellings_are_reported() {
        check("legacy-syntax", "«(a: «mixed»)»; function f<«+»«T: B»>(): «%checks» {} class A { «-»a: «*» }");
        check("legacy-syntax", "type A = [«{|«+»a: 1|}», «$Keys»<B>, «React$Node», «React.Element»<B>, «+»c: 1];");
    }

    #[test]
    fn modern_spellings_and_local_names_are_not() {
        check(
            "legacy-syntax",
            "a as unknown; type A<out T extends B> = {readonly a: React.Node}; type $Diff = 1; let b: $Diff;",
        );
    }
}
