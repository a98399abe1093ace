//! An enum's members have distinct, capitalized names, and distinct values of one kind.

use rustc_hash::FxHashMap;
use weir_syntax::ast::*;

use crate::lints::context::Context;

const INVALID: &str = "invalid-enum";

pub(crate) fn check(cx: &mut Context, decl: &Enum) {
    check_names(cx, decl);
    check_values_are_distinct(cx, decl);
    match decl.explicit_kind.map(|(kind, _)| kind).or_else(|| inferred_kind(decl)) {
        Some(kind) => check_values(cx, decl, kind),
        None => cx
            .error(INVALID, decl.body_span, "the members of this enum are of different kinds")
            .help("give them all values of one type, or give none a value"),
    }
}

fn check_names(cx: &mut Context, decl: &Enum) {
    let mut seen = FxHashMap::default();
    for &EnumMember { name: Name { text, span }, .. } in decl.members {
        if cx.text(span).starts_with(['"', '\'']) {
            cx.error("invalid-enum-member-name", span, "the name of an enum's member cannot be a string");
        } else if text.starts_with(|c: char| c.is_ascii_lowercase()) {
            cx.error(
                "invalid-enum-member-name",
                span,
                "the name of an enum's member cannot start with a lower-case letter",
            )
            .help("capitalize it: such names are kept for the enum's methods");
        }
        let first = *seen.entry(text).or_insert(span);
        if first != span {
            cx.error(INVALID, span, format!("this enum already has a member named `{text}`"))
                .label(first, "first declared here");
        }
    }
}

fn kind_of(value: &Expr) -> EnumKind {
    match value.kind {
        ExprKind::Boolean(_) => EnumKind::Boolean,
        ExprKind::Number(_) => EnumKind::Number,
        ExprKind::BigInt(_) => EnumKind::BigInt,
        _ => EnumKind::String,
    }
}

/// `None` if the values disagree, or most members lack one that they would need.
fn inferred_kind(decl: &Enum) -> Option<EnumKind> {
    let mut kinds = decl.members.iter().filter_map(|member| member.value).map(kind_of);
    let is_majority = kinds.clone().count() * 2 >= decl.members.len();
    let first = kinds.next().unwrap_or(EnumKind::String);
    (kinds.all(|kind| kind == first) && (is_majority || first == EnumKind::String)).then_some(first)
}

fn check_values(cx: &mut Context, decl: &Enum, kind: EnumKind) {
    let name = match kind {
        EnumKind::Boolean => "boolean",
        EnumKind::Number => "number",
        EnumKind::BigInt => "bigint",
        EnumKind::String => "string",
        EnumKind::Symbol => "symbol",
    };
    let defaulted = decl.members.iter().filter(|member| member.value.is_none()).count();
    let fitting = decl.members.iter().filter(|member| member.value.is_some_and(|value| kind_of(value) == kind)).count();
    // Strings may all be left out. Where only some are, the fewer members are taken to be wrong.
    let takes_values = kind != EnumKind::Symbol && (kind != EnumKind::String || fitting >= defaulted);
    for member in decl.members {
        let message = match member.value.map(kind_of) {
            Some(_) if kind == EnumKind::Symbol => "a member of a symbol enum cannot have a value".into(),
            Some(found) if found != kind => format!("expected a {name} literal, as this is a {name} enum"),
            Some(_) if !takes_values => "this member has a value, but most of the others have none".into(),
            None if takes_values => format!("`{}` needs a {name} value", member.name.text),
            _ => continue,
        };
        cx.error(INVALID, member.span, message);
    }
}

#[derive(PartialEq, Eq, Hash)]
enum Value<'a> {
    Boolean(bool),
    Number(u64),
    /// Whether it is negative, and its magnitude.
    BigInt(bool, u128),
    HugeBigInt(&'a str),
    String(&'a str),
}

fn bigint_value(text: &str) -> Value<'_> {
    let digits = text.trim_start_matches('-').replace('_', "").to_ascii_lowercase();
    let prefixed = [("0x", 16), ("0o", 8), ("0b", 2)]
        .iter()
        .find_map(|(prefix, radix)| Some((digits.strip_prefix(prefix)?, *radix)));
    let (digits, radix) = prefixed.unwrap_or((&digits, 10));
    u128::from_str_radix(digits, radix)
        .map_or(Value::HugeBigInt(text), |size| Value::BigInt(text.starts_with('-') && size > 0, size))
}

fn check_values_are_distinct(cx: &mut Context, decl: &Enum) {
    let mut seen = FxHashMap::default();
    for literal in decl.members.iter().filter_map(|member| member.value) {
        let value = match literal.kind {
            ExprKind::Boolean(value) => Value::Boolean(value),
            // Adding zero turns -0 into 0, which it equals.
            ExprKind::Number(value) => Value::Number((value + 0.0).to_bits()),
            ExprKind::BigInt(text) => bigint_value(text),
            ExprKind::String(value) => Value::String(value),
            _ => continue,
        };
        let first = *seen.entry(value).or_insert(literal.span);
        if first != literal.span {
            cx.error("duplicate-enum-init", literal.span, "another member of this enum has the same value")
                .label(first, "first used here");
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::lints::testing::check;

    #[test]
    fn names_are_capitalized_and_distinct() {
        check("invalid-enum-member-name", "enum E { «a», «'B'», C, _d }");
        check("invalid-enum", "enum E { A, B, «A» }");
    }

    #[test]
    fn values_are_of_one_kind() {
        check("invalid-enum", "enum E «{ A = 1, B = 'b' }» enum F «{ A, B, C = 1 }» enum G { A = 1, «B» }");
        check("invalid-enum", "enum E of number { «A = 'a'», «B», C = -1 } enum F of symbol { A, «B = 'b'» }");
        check("invalid-enum", "enum E { A, B, «C = 'c'» } enum F { «A», B = 'b' } enum G { A, B } enum H {}");
    }

    #[test]
    fn values_are_distinct() {
        check(
            "duplicate-enum-init",
            "enum E { A = 1, B = «1.0», C = -1 } enum F { A = 16n, B = «0x10n», C = -16n } enum G { A = 'a', B = «'a'» }",
        );
    }
}
