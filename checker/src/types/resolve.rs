//! Expands a type's head: aliases, operators and `typeof`, one level at a time and only when asked.

use rustc_hash::{FxHashMap, FxHashSet};

use super::*;
use crate::errors::Message;
use crate::{Typer, errors, limits};

/// The caches of everything that is computed from types alone.
#[derive(Default)]
pub(crate) struct Expansions<'a> {
    pub(super) mappings: Vec<&'a [(TypeId, TypeId)]>,
    pub(super) mapping_ids: FxHashMap<&'a [(TypeId, TypeId)], Mapping>,
    pub(super) substituted: FxHashMap<(TypeId, Mapping), TypeId>,
    /// `None` while the type is being expanded.
    resolved: FxHashMap<TypeId, Option<TypeId>>,
    variants: FxHashMap<TypeId, &'a [TypeId]>,
    depth: u32,
    /// Why each type that expanded to the error type did.
    problems: FxHashMap<TypeId, Message<'a>>,
    /// The types whose expansion needed itself.
    circular: FxHashSet<TypeId>,
    /// The generic aliases whose unions are being flattened.
    flattening: Vec<DeclId>,
}

impl<'a> Typer<'a> {
    /// The type with its head expanded. Only an operator on a type that is still being inferred stays as it is.
    pub fn resolve(&mut self, ty: TypeId) -> TypeId {
        let head = self.types.get(ty);
        match head {
            Ty::Operator(operator, operands)
                if self.types.has(ty, Contents::VAR) && self.is_waiting(operator, operands) =>
            {
                return ty;
            }
            Ty::Alias(..) | Ty::Operator(..) | Ty::Typeof(_) => {}
            _ => return ty,
        }
        match self.expansions.resolved.get(&ty) {
            Some(&Some(resolved)) => return resolved,
            Some(None) => {
                self.expansions.circular.insert(ty);
                return TypeId::ERROR;
            }
            None if self.expansions.depth >= limits::TYPE_EXPANSION_DEPTH => {
                return self.give_up(errors::expansion_limit(limits::TYPE_EXPANSION_DEPTH as usize));
            }
            None => {}
        }
        self.expansions.resolved.insert(ty, None);
        self.expansions.depth += 1;
        let expanded = match head {
            Ty::Alias(alias, args) => self.expand_alias(alias, args),
            Ty::Operator(operator, operands) => self.evaluate(operator, operands).unwrap_or_else(|problem| {
                self.expansions.problems.insert(ty, *problem);
                TypeId::ERROR
            }),
            Ty::Typeof(decl) => self.expand_typeof(decl),
            _ => ty,
        };
        let resolved = self.resolve(expanded);
        self.expansions.depth -= 1;
        self.expansions.resolved.insert(ty, Some(resolved));
        resolved
    }

    /// Why a type cannot be evaluated. A generic one is judged only once it has its arguments, and then where it gets them.
    pub fn evaluation_problem(&mut self, ty: TypeId) -> Option<Message<'a>> {
        if self.types.has(ty, Contents::PARAM) || self.resolve(ty) != TypeId::ERROR {
            return None;
        }
        match self.types.get(ty) {
            Ty::Alias(alias, args @ [_, ..]) if !self.expansions.circular.contains(&ty) => {
                let (params, body) = (self.decl_params(alias), self.expand_alias(alias, args));
                let own = self.param_types(params);
                // A fault that no argument causes is the definition's.
                (self.expand_alias(alias, own) != body).then(|| self.evaluation_problem(body))?
            }
            _ => self.expansions.problems.get(&ty).cloned(),
        }
    }

    /// Whether a type leads back to itself with no object, function or array on the way.
    pub fn is_circular(&mut self, ty: TypeId) -> bool {
        self.variants(ty);
        let resolved = self.resolve(ty);
        let is_own_body =
            matches!(self.types.get(ty), Ty::Alias(alias, args) if self.expand_alias(alias, args) == resolved);
        self.expansions.circular.contains(&ty) || (is_own_body && self.expansions.circular.contains(&resolved))
    }

    /// The expanded head of a type.
    pub fn head(&mut self, ty: TypeId) -> Ty<'a> {
        let resolved = self.resolve(ty);
        self.types.get(resolved)
    }

    /// The alternatives of a type, none of which is a union or `empty`. Those that have a name keep it.
    pub fn variants(&mut self, ty: TypeId) -> Variants<'a> {
        let resolved = self.resolve(ty);
        match self.types.get(resolved) {
            Ty::Empty => Variants::Many(&[]),
            Ty::Union(members) => Variants::Many(self.flattened(resolved, members)),
            Ty::Intersection(members) => match self.distributed(resolved, members) {
                Some(union) => self.variants(union),
                None => Variants::One(ty),
            },
            _ => Variants::One(ty),
        }
    }

    fn flattened(&mut self, union: TypeId, members: &'a [TypeId]) -> &'a [TypeId] {
        if let Some(&known) = self.expansions.variants.get(&union) {
            self.expansions.circular.extend(known.is_empty().then_some(union));
            return known;
        }
        // A union that contains itself adds nothing the second time.
        self.expansions.variants.insert(union, &[]);
        let mut flat = Vec::with_capacity(members.len());
        for &member in members {
            for variant in self.variants_unless_endless(member) {
                let resolved = self.resolve(variant);
                let is_simple = resolved.index() <= TypeId::SYMBOL.index()
                    || matches!(self.types.get(resolved), Ty::Literal { .. });
                flat.push(if is_simple { resolved } else { variant });
            }
        }
        let flat = self.types.union(&flat);
        let flat = match self.types.get(flat) {
            Ty::Union(flat) => flat,
            Ty::Empty => &[],
            _ => self.types.slice(&[flat]),
        };
        self.expansions.variants.insert(union, flat);
        flat
    }

    /// `type T<X> = X | T<Array<X>>` has no end, so only its first few members count.
    fn variants_unless_endless(&mut self, member: TypeId) -> Variants<'a> {
        let Ty::Alias(alias, [_, ..]) = self.types.get(member) else { return self.variants(member) };
        if self.expansions.flattening.iter().filter(|&&outer| outer == alias).count() >= limits::RECURRING_GENERICS {
            return Variants::Many(&[]);
        }
        self.expansions.flattening.push(alias);
        let variants = self.variants(member);
        self.expansions.flattening.pop();
        variants
    }

    /// `(A | B) & C` as `(A & C) | (B & C)`, if some member is a union.
    fn distributed(&mut self, intersection: TypeId, members: &'a [TypeId]) -> Option<TypeId> {
        if self.expansions.resolved.insert(intersection, None).is_some() {
            self.expansions.circular.insert(intersection);
            return None;
        }
        let split = members.iter().enumerate().find_map(|(index, &member)| match self.variants(member) {
            Variants::Many(variants) => Some((index, variants)),
            Variants::One(_) => None,
        });
        self.expansions.resolved.remove(&intersection);
        let (index, variants) = split?;
        let size = members.iter().fold(1usize, |size, &member| size.saturating_mul(self.variants(member).len()));
        if size > limits::UNION_PRODUCT {
            return None;
        }
        let mut parts = members.to_vec();
        let cases: Vec<_> = (variants.iter())
            .map(|&variant| {
                parts[index] = variant;
                self.types.intersection(&parts)
            })
            .collect();
        Some(self.types.union(&cases))
    }

    /// The union of what `change` makes of each variant. If that changes nothing, the type keeps its name.
    pub fn map_variants(&mut self, ty: TypeId, mut change: impl FnMut(&mut Self, TypeId) -> TypeId) -> TypeId {
        let variants = self.variants(ty);
        let changed: smallvec::SmallVec<[TypeId; 8]> = variants.iter().map(|&variant| change(self, variant)).collect();
        if changed[..] == variants[..] { ty } else { self.types.union(&changed) }
    }

    /// What is known of every value of a type parameter, a narrowed type or an opaque type; `None` for other types.
    pub fn upper_bound(&mut self, ty: TypeId) -> Option<TypeId> {
        match self.head(ty) {
            Ty::Param(param) => Some(self.param_bound(param)),
            Ty::Narrowed(_, by) => Some(by),
            Ty::Opaque(decl, args) => Some(self.opaque_view(decl, args).upper),
            _ => None,
        }
    }

    /// The variants of a type, with each one that has an upper bound replaced by the bound's. All are expanded.
    pub fn concrete_variants(&mut self, ty: TypeId) -> smallvec::SmallVec<[TypeId; 4]> {
        let mut concrete = smallvec::SmallVec::new();
        self.add_concrete_variants(ty, 0, &mut concrete);
        concrete
    }

    fn add_concrete_variants(&mut self, ty: TypeId, depth: u32, out: &mut smallvec::SmallVec<[TypeId; 4]>) {
        for variant in self.variants(ty) {
            match self.upper_bound(variant) {
                Some(_) if depth > limits::BOUND_CHAIN => out.push(TypeId::ERROR),
                Some(bound) => self.add_concrete_variants(bound, depth + 1, out),
                None => out.push(self.resolve(variant)),
            }
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Variants<'a> {
    One(TypeId),
    Many(&'a [TypeId]),
}

impl std::ops::Deref for Variants<'_> {
    type Target = [TypeId];

    fn deref(&self) -> &[TypeId] {
        match self {
            Self::One(only) => std::slice::from_ref(only),
            Self::Many(variants) => variants,
        }
    }
}

impl<'a> IntoIterator for Variants<'a> {
    type Item = TypeId;
    type IntoIter = std::iter::Chain<std::option::IntoIter<TypeId>, std::iter::Copied<std::slice::Iter<'a, TypeId>>>;

    fn into_iter(self) -> Self::IntoIter {
        let (one, many) = match self {
            Self::One(only) => (Some(only), &[][..]),
            Self::Many(variants) => (None, variants),
        };
        one.into_iter().chain(many.iter().copied())
    }
}
