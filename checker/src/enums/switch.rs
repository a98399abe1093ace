//! A `switch` on an enum names each member once, or has a `default` for the others.

use weir_syntax::Span;
use weir_syntax::ast::*;

use super::access::is_member_name;
use crate::declarations::DeclId;
use crate::types::{Ty, TypeId};
use crate::{Typer, errors};

/// The two halves of an expression that looks like `Enum.Member`.
fn member_syntax<'a>(expr: &Expr<'a>) -> Option<(&'a Expr<'a>, &'a str)> {
    match expr.kind {
        ExprKind::Member(Member { object, property: MemberProperty::Name(name), .. }) if is_member_name(name.text) => {
            Some((object, name.text))
        }
        _ => None,
    }
}

impl<'a> Typer<'a> {
    /// Calls `visit` with each case that names a member of the enum, and the member's position.
    fn for_each_member_case(
        &mut self,
        switch: &'a Switch<'a>,
        decl: DeclId,
        mut visit: impl FnMut(&mut Self, Span, usize),
    ) {
        for test in switch.cases.iter().filter_map(|case| case.test) {
            let Some((object, name)) = member_syntax(test) else { continue };
            let (object, wanted) = (self.type_of(object), self.types.intern(Ty::EnumObject(decl)));
            let is_typed = self.concrete_variants(object).first().is_some_and(|first| !first.is_any());
            if let (true, Some(index)) =
                (is_typed && self.is_subtype(object, wanted), self.enum_member_index(decl, name))
            {
                visit(self, test.span, index);
            }
        }
    }

    /// Whether every value of the enum has a case.
    pub fn switch_covers_enum(&mut self, switch: &'a Switch<'a>, decl: DeclId) -> bool {
        let mut covered = vec![false; self.enum_members(decl).len()];
        self.for_each_member_case(switch, decl, |_, _, index| covered[index] = true);
        !self.has_unknown_members(decl) && !covered.contains(&false)
    }

    pub fn check_enum_switch(&mut self, switch: &'a Switch<'a>) {
        let discriminant = self.type_of(&switch.discriminant);
        let variants = self.concrete_variants(discriminant);
        for &variant in &variants {
            match self.types.get(variant) {
                Ty::Enum(decl) => self.check_member_cases(switch, variant, decl),
                Ty::AbstractEnum(_) => {
                    _ = self.report(switch.discriminant.span, errors::switch_on_abstract_enum(variant))
                }
                _ => {}
            }
        }
        let (own_enum, own_vague) = self.enum_and_vague(&variants);
        for test in switch.cases.iter().filter_map(|case| case.test).filter(|_| own_enum.or(own_vague).is_some()) {
            let value = self.type_of(test);
            let values = self.concrete_variants(value);
            let (case_enum, case_vague) = self.enum_and_vague(&values);
            if let Some((owner, other)) = case_enum.zip(own_vague).or(own_enum.zip(case_vague)) {
                self.report(test.span, errors::enum_case_on_other(owner, other));
            }
        }
    }

    /// An enum among the variants, and a variant that would slip past the check of every member.
    fn enum_and_vague(&self, variants: &[TypeId]) -> (Option<TypeId>, Option<TypeId>) {
        let find = |is_wanted: fn(Ty) -> bool| variants.iter().copied().find(|&it| is_wanted(self.types.get(it)));
        (find(|ty| matches!(ty, Ty::Enum(_))), find(|ty| matches!(ty, Ty::Null | Ty::Void | Ty::Unknown(_))))
    }

    fn check_member_cases(&mut self, switch: &'a Switch<'a>, owner: TypeId, decl: DeclId) {
        let invalid: Vec<_> =
            switch.cases.iter().filter_map(|case| case.test).filter(|it| member_syntax(it).is_none()).collect();
        if !invalid.is_empty() {
            return invalid.into_iter().for_each(|test| _ = self.report(test.span, errors::enum_case_invalid(owner)));
        }
        let members = self.enum_members(decl);
        let mut cases: Vec<Option<Span>> = vec![None; members.len()];
        self.for_each_member_case(switch, decl, |typer, span, index| match cases[index] {
            Some(first) => {
                let repeated = errors::enum_case_repeated(members[index].name.text);
                typer.report(span, repeated.with_label(typer.location(first), errors::enum_case_first()));
            }
            None => cases[index] = Some(span),
        });
        let missing = members.iter().zip(cases).filter(|(_, case)| case.is_none());
        let missing: Vec<_> = missing.map(|(member, _)| self.types.atom(member.name.text)).collect();
        let (default, at) = (switch.cases.iter().find(|case| case.test.is_none()), switch.discriminant.span);
        match (default, missing.is_empty(), self.has_unknown_members(decl)) {
            (None, false, _) => self.report(at, errors::enum_cases_missing(missing, owner)),
            (None, true, true) => self.report(at, errors::enum_default_missing(owner)),
            (Some(default), true, false) => self.report(default.span, errors::enum_default_unused(owner)),
            (Some(_), false, _) => self.report(at, errors::enum_cases_implicit(missing, owner)),
            (None, true, false) | (Some(_), true, true) => return,
        };
    }
}
