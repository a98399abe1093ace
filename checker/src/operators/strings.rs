//! Strings of a form: `StringPrefix`, `StringSuffix`, and the four utilities for letter case.

use super::Evaluated;
use crate::types::*;
use crate::{Typer, errors};

impl StringForm {
    /// `None` for the forms that are no letter case.
    fn recase(self, text: &str) -> Option<String> {
        let (first, rest) = text.split_at(text.chars().next().map_or(0, char::len_utf8));
        match self {
            Self::Uppercase => Some(text.to_uppercase()),
            Self::Lowercase => Some(text.to_lowercase()),
            Self::Capitalize => Some(first.to_uppercase() + rest),
            Self::Uncapitalize => Some(first.to_lowercase() + rest),
            Self::StringPrefix | Self::StringSuffix => None,
        }
    }
}

impl<'a> Typer<'a> {
    pub(super) fn string_form(&mut self, form: StringForm, operands: &[TypeId]) -> Evaluated<'a> {
        let rest = operands.get(1).copied().unwrap_or(TypeId::STRING);
        if let Some(&operand) = operands
            .iter()
            .find(|&&operand| !self.types.has(operand, Contents::VAR) && !self.is_subtype(operand, TypeId::STRING))
        {
            return Err(errors::incompatible(operand, TypeId::STRING).into());
        }
        self.distribute(operands[0], |typer, operand| {
            let Ty::Literal { value: Literal::String(text), .. } = typer.types.get(operand) else {
                let is_cased = form.recase("").is_some();
                return Ok(if is_cased {
                    typer.types.intern(Ty::Patterned { form, text: Atom::EMPTY, rest })
                } else {
                    TypeId::STRING
                });
            };
            Ok(match form.recase(typer.types.text(text)) {
                Some(recased) => typer.string_from(&recased),
                None => typer.affixed(form, text, rest),
            })
        })
    }

    fn string_from(&mut self, text: &str) -> TypeId {
        let text = self.types.atom_copy(text);
        self.types.string_literal(text)
    }

    fn affixed(&mut self, form: StringForm, text: Atom, rest: TypeId) -> TypeId {
        self.map_variants(rest, |typer, rest| match typer.head(rest) {
            Ty::Literal { value: Literal::String(known), .. } => {
                let (affix, known) = (typer.types.text(text), typer.types.text(known));
                typer.string_from(
                    &if form == StringForm::StringPrefix { [affix, known] } else { [known, affix] }.concat(),
                )
            }
            _ => typer.types.intern(Ty::Patterned { form, text, rest }),
        })
    }

    /// Whether every value of an expanded type is a string of the form.
    pub fn has_form(&mut self, source: TypeId, form: StringForm, affix: Atom, rest: TypeId) -> bool {
        let affix = self.types.text(affix);
        let strip = |text: &'a str| {
            if form == StringForm::StringSuffix { text.strip_suffix(affix) } else { text.strip_prefix(affix) }
        };
        let remainder = match self.types.get(source) {
            Ty::Literal { value: Literal::String(text), .. } => {
                let text = self.types.text(text);
                strip(text)
                    .filter(|_| form.recase(text).is_none_or(|recased| recased == text))
                    .map(|it| self.string_from(it))
            }
            Ty::Patterned { form: own, text, rest } if own == form => {
                strip(self.types.text(text)).map(|it| if it.is_empty() { rest } else { TypeId::STRING })
            }
            _ => None,
        };
        remainder.is_some_and(|remainder| self.is_subtype(remainder, rest))
    }
}
