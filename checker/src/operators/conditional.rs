//! Conditional types, and the capture of outer type parameters that they share with mapped types.

use weir_syntax::ast::*;

use super::Operator;
use crate::Typer;
use crate::declarations::{Decl, DeclId, DeclNode, ParamId};
use crate::types::{Contents, Ty, TypeId};

type Pairs = smallvec::SmallVec<[(TypeId, TypeId); 4]>;

impl<'a> Typer<'a> {
    /// The type parameters that occur in `parts` without being declared there or in `own`, in order of appearance.
    pub(super) fn captured(&mut self, parts: &[TypeId], own: &[ParamId]) -> Vec<TypeId> {
        let (mut found, mut bound) = (Vec::new(), own.to_vec());
        for &part in parts {
            self.types.walk(part, Contents::PARAM, &mut |ty| match self.types.get(ty) {
                Ty::Param(param) => found.extend((!bound.contains(&param) && !found.contains(&ty)).then_some(ty)),
                Ty::Function(signature) => bound.extend(signature.type_params),
                Ty::Component(component) => bound.extend(component.type_params),
                _ => {}
            });
        }
        found
    }

    /// The check, the pattern and the two branches, and the `infer` parameters.
    fn conditional_parts(&mut self, id: NodeId, syntax: &'a ConditionalType<'a>) -> ([TypeId; 4], Vec<ParamId>) {
        let parts =
            [&syntax.check, &syntax.extends, &syntax.if_true, &syntax.if_false].map(|part| self.annotation(part));
        let inferred = self.bindings().inferred.get(&id).into_iter().flatten().map(|&param| self.type_param(param));
        (parts, inferred.collect())
    }

    pub fn conditional_type(&mut self, id: NodeId, syntax: &'a ConditionalType<'a>) -> TypeId {
        let (parts, inferred) = self.conditional_parts(id, syntax);
        let (decl, captured) = (self.decl_id(DeclNode::Conditional(id, syntax)), self.captured(&parts, &inferred));
        self.types.operator(Operator::Conditional(decl), &captured)
    }

    pub(super) fn evaluate_conditional(&mut self, decl: DeclId, operands: &[TypeId]) -> TypeId {
        let Decl { unit, node: DeclNode::Conditional(id, syntax) } = self.decl(decl) else { return TypeId::ERROR };
        let (parts, inferred) = self.in_unit(unit, |typer| typer.conditional_parts(id, syntax));
        let pairs: Pairs = self.captured(&parts, &inferred).into_iter().zip(operands.iter().copied()).collect();
        // A check that is a bare type parameter applies to each member of a union on its own.
        let Some(checked) = pairs.iter().position(|pair| pair.0 == parts[0]) else {
            return self.choose_branch(parts, &inferred, pairs);
        };
        let mut results = Vec::new();
        for variant in self.variants(pairs[checked].1) {
            let mut pairs = pairs.clone();
            pairs[checked].1 = variant;
            results.push(self.choose_branch(parts, &inferred, pairs));
        }
        self.types.union(&results)
    }

    fn choose_branch(
        &mut self,
        [check, pattern, if_true, if_false]: [TypeId; 4],
        inferred: &[ParamId],
        mut pairs: Pairs,
    ) -> TypeId {
        let outer = self.mapping(&pairs);
        let (check, pattern) = (self.substitute(check, outer), self.substitute(pattern, outer));
        let (solution, is_decided) = match self.match_pattern(check, pattern, inferred) {
            Some(solution) => (solution, true),
            None if self.may_match_later(check, pattern, inferred) => {
                (inferred.iter().map(|&param| self.param_bound(param)).collect(), false)
            }
            None => return self.substitute(if_false, outer),
        };
        pairs.extend(self.param_pairs(inferred, &solution));
        let complete = self.mapping(&pairs);
        let if_true = self.substitute(if_true, complete);
        if is_decided {
            return if_true;
        }
        let (if_false, generics) = (self.substitute(if_false, outer), self.captured(&[check, pattern], inferred));
        let either = self.types.union(&[if_true, if_false]);
        self.derived("(conditional type)", &generics, either)
    }

    /// What fails for a type parameter's bound may yet hold for its argument, and then either branch can apply.
    fn may_match_later(&mut self, check: TypeId, pattern: TypeId, inferred: &[ParamId]) -> bool {
        let generics: Pairs =
            self.captured(&[check, pattern], inferred).into_iter().map(|param| (param, TypeId::ANY)).collect();
        let erased = self.mapping(&generics);
        let (check, pattern) = (self.substitute(check, erased), self.substitute(pattern, erased));
        !generics.is_empty() && self.match_pattern(check, pattern, inferred).is_some()
    }
}
