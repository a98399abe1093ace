//! `unclear-type`: `any` turns checking off, and `Object` and `Function` mean `any` too.

use weir_syntax::ast::*;

use super::context::{Context, Lint};

pub(super) fn check(cx: &mut Context, ty: &Type) {
    if !cx.is_on(Lint::UnclearType) {
        return;
    }
    let help = match ty.kind {
        TypeKind::Keyword(TypeKeyword::Any) => "use a precise type, or `unknown` and refine it",
        TypeKind::Reference(TypeReference { head, path: [], args: None }) => match head.text {
            "Object" | "Function" if cx.declaration(head.text, head.span).is_some() => return,
            "Object" => "list the properties, or write `interface {}` for any object",
            "Function" => "give the signature, or write `(...ReadonlyArray<empty>) => unknown` for any function",
            _ => return,
        },
        _ => return,
    };
    cx.lint(Lint::UnclearType, ty.span, format!("`{}` turns type checking off", cx.text(ty.span)), help);
}

#[cfg(test)]
mod tests {
    use crate::lints::testing::check;

    #[test]
    fn any_and_its_aliases_are_unclear() {
        check(
            "unclear-type",
            "type A = [«any», «Object», «Function», typeof Object, M.Object]; declare class B extends Object {}",
        );
    }

    #[test]
    fn a_local_type_of_the_same_name_is_clear() {
        check(
            "unclear-type",
            "function f<Object>(a: Object) {} let b: «Object»; import type {Function} from 'm'; let c: Function;",
        );
    }
}
