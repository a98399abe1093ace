//! `unsupported-syntax`: an object type has at most one indexer, and no internal slot but `[[call]]`.

use weir_syntax::ast::*;

use super::UNSUPPORTED;
use crate::lints::context::Context;

pub(crate) fn check(cx: &mut Context, object: &ObjectType) {
    let mut first_indexers = [None, None];
    for member in object.members {
        match member.kind {
            TypeMemberKind::InternalSlot { name, .. } if name.text != "call" => {
                cx.error(UNSUPPORTED, member.span, "the only internal slot that a type can describe is `[[call]]`");
            }
            TypeMemberKind::Indexer { name, key, .. } if name.is_some() || !may_name_one_property(key) => {
                let first = *first_indexers[usize::from(member.is_static)].get_or_insert(member.span);
                if first != member.span {
                    cx.error(UNSUPPORTED, member.span, "a type can have only one indexer")
                        .label(first, "the first one")
                        .help("join them, with a union of the keys and a union of the values");
                }
            }
            _ => {}
        }
    }
}

/// In `[key]: T`, a literal or a constant's name makes a plain property.
fn may_name_one_property(key: &Type) -> bool {
    matches!(
        key.kind,
        TypeKind::StringLiteral(_)
            | TypeKind::NumberLiteral(_)
            | TypeKind::BigIntLiteral(_)
            | TypeKind::Reference(_)
            | TypeKind::Typeof(_)
    )
}

#[cfg(test)]
mod tests {
    use crate::lints::testing::check;

    #[test]
    fn one_indexer_per_side() {
        check(
            "unsupported-syntax",
            "type A = {[string]: 1, ['a']: 1, «[k: K]: 2»}; declare class B { [string]: 1, static [string]: 1 }",
        );
    }

    #[test]
    fn only_the_call_slot_is_known() {
        check("unsupported-syntax", "type A = {[[call]](): 1, «[[get]]: 1»};");
    }
}
