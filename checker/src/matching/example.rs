//! Patterns that would take what a `match` leaves over.

use super::space::{Case, Compound, Form, Leaf, Space};
use crate::Typer;
use crate::types::Ty;

const MOST_SHOWN: usize = 5;

impl Typer<'_> {
    pub(super) fn examples(&mut self, space: &Space) -> String {
        let mut patterns = self.distinct_examples(space);
        let more = patterns.len() > MOST_SHOWN;
        patterns.truncate(MOST_SHOWN);
        format!("`{}`{}", patterns.join("`, `"), if more { " and more" } else { "" })
    }

    fn distinct_examples(&mut self, space: &Space) -> Vec<String> {
        if space.iter().any(|case| matches!(case.form, Form::Endless(_))) {
            return vec!["_".to_owned()];
        }
        let mut patterns: Vec<_> = space.iter().take(MOST_SHOWN + 1).map(|case| self.example(case)).collect();
        patterns.dedup();
        patterns
    }

    fn example(&mut self, case: &Case) -> String {
        match &case.form {
            Form::One(Leaf::Void) => "undefined".to_owned(),
            &Form::One(Leaf::Member(decl, index)) => {
                format!("{}.{}", self.decl_name(decl), self.enum_members(decl)[index].name.text)
            }
            Form::One(_) => self.print(case.head),
            Form::Endless(_) => "_".to_owned(),
            Form::Array(None, _) => "[...]".to_owned(),
            Form::Array(Some(length), compound) => {
                let elements = (0..*length).map(|index| self.slot_example(compound, &index.to_string()));
                format!("[{}]", elements.map(|it| it.unwrap_or("_".to_owned())).collect::<Vec<_>>().join(", "))
            }
            Form::Object(compound) => self.object_example(case, compound),
        }
    }

    fn slot_example(&mut self, compound: &Compound, key: &str) -> Option<String> {
        let slot = compound.slots.iter().find(|slot| self.types.text(slot.key) == key && !slot.may_be_absent)?;
        Some(self.distinct_examples(&slot.values).join(" | "))
    }

    fn object_example(&mut self, case: &Case, compound: &Compound) -> String {
        let mut parts = Vec::new();
        for property in self.own_shape(case.head).map_or(&[][..], |shape| shape.properties) {
            let key = self.types.text(property.name);
            let tag = self.tag_value(case.head, property.name).map(|_| self.print(property.access.ty()));
            parts.extend(self.slot_example(compound, key).or(tag).map(|value| format!("{key}: {value}")));
        }
        parts.push("...".to_owned());
        let class = match self.types.get(case.head) {
            Ty::Instance(class, _) if !self.is_interface(case.head) => format!("{} ", self.decl_name(class)),
            _ => String::new(),
        };
        format!("{class}{{{}}}", parts.join(", "))
    }
}
