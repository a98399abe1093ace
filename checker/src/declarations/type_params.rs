//! Type parameters: their identity, bounds and defaults.

use rustc_hash::FxHashMap;
use weir_syntax::ast::{self, NodeId, TypeParam};

use super::*;
use crate::types::{Mapping, Polarity, Ty, TypeId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ParamId(u32);

#[derive(Clone, Copy)]
enum Origin<'a> {
    Written(UnitId, &'a TypeParam<'a>),
    /// A mapped type's key, which ranges over the second type.
    Key(&'a TypeParam<'a>, TypeId),
    /// The `this` type of a class.
    This(DeclId),
    /// A generic function's parameter after a substitution, which applies to its bound and its default too.
    Copy(ParamId, Mapping),
}

#[derive(Default)]
pub(super) struct TypeParams<'a> {
    origins: Vec<Origin<'a>>,
    written: FxHashMap<(UnitId, NodeId), ParamId>,
    lists: FxHashMap<(UnitId, NodeId), &'a [ParamId]>,
    this: FxHashMap<DeclId, ParamId>,
}

impl<'a> TypeParams<'a> {
    fn add(origins: &mut Vec<Origin<'a>>, origin: Origin<'a>) -> ParamId {
        origins.push(origin);
        ParamId(origins.len() as u32 - 1)
    }
}

impl<'a> Typer<'a> {
    pub fn type_param(&mut self, param: &'a TypeParam<'a>) -> ParamId {
        let TypeParams { origins, written, .. } = &mut self.declarations.params;
        *written
            .entry((self.unit, param.name.id))
            .or_insert_with(|| TypeParams::add(origins, Origin::Written(self.unit, param)))
    }

    pub fn type_params(&mut self, params: Option<&'a ast::TypeParams<'a>>) -> &'a [ParamId] {
        let Some(ast::TypeParams { params: params @ [first, ..], .. }) = params else { return &[] };
        if let Some(known) = self.declarations.params.lists.get(&(self.unit, first.name.id)) {
            return known;
        }
        let ids: Vec<_> = params.iter().map(|param| self.type_param(param)).collect();
        let ids = self.types.slice(&ids);
        self.declarations.params.lists.insert((self.unit, first.name.id), ids);
        self.defer(crate::statements::Deferred::TypeParams(params));
        ids
    }

    pub fn param_types(&mut self, params: &[ParamId]) -> &'a [TypeId] {
        let types: Vec<_> = params.iter().map(|&param| self.types.intern(Ty::Param(param))).collect();
        self.types.slice(&types)
    }

    pub fn this_type(&mut self, class: DeclId) -> TypeId {
        let TypeParams { origins, this, .. } = &mut self.declarations.params;
        let param = *this.entry(class).or_insert_with(|| TypeParams::add(origins, Origin::This(class)));
        self.types.intern(Ty::Param(param))
    }

    pub fn copy_params(&mut self, params: &[ParamId], mapping: Mapping) -> &'a [ParamId] {
        let origins = &mut self.declarations.params.origins;
        self.types
            .arena
            .alloc_slice_fill_iter(params.iter().map(|&param| TypeParams::add(origins, Origin::Copy(param, mapping))))
    }

    /// Completes copies with a mapping that also leads from each original to its copy.
    pub fn set_copied_mapping(&mut self, copies: &[ParamId], complete: Mapping) {
        for copy in copies {
            if let Origin::Copy(_, mapping) = &mut self.declarations.params.origins[copy.0 as usize] {
                *mapping = complete;
            }
        }
    }

    pub fn set_key_bound(&mut self, key: ParamId, keys: TypeId) {
        if let Some(syntax) = self.param_syntax(key) {
            self.declarations.params.origins[key.0 as usize] = Origin::Key(syntax, keys);
        }
    }

    fn origin(&self, param: ParamId) -> Origin<'a> {
        self.declarations.params.origins[param.0 as usize]
    }

    /// `None` for a `this` type.
    pub fn param_syntax(&self, param: ParamId) -> Option<&'a TypeParam<'a>> {
        match self.origin(param) {
            Origin::Written(_, syntax) | Origin::Key(syntax, _) => Some(syntax),
            Origin::This(_) => None,
            Origin::Copy(original, _) => self.param_syntax(original),
        }
    }

    pub fn param_name(&self, param: ParamId) -> &'a str {
        self.param_syntax(param).map_or("this", |syntax| syntax.name.text)
    }

    pub fn param_polarity(&self, param: ParamId) -> Polarity {
        self.param_syntax(param).map_or(Polarity::Covariant, |syntax| Polarity::of(syntax.variance))
    }

    pub fn param_bound(&mut self, param: ParamId) -> TypeId {
        match self.origin(param) {
            Origin::Key(_, keys) => keys,
            Origin::This(class) => self.own_instance(class),
            _ => self.param_part(param, |syntax| syntax.bound).unwrap_or(TypeId::UNKNOWN),
        }
    }

    pub fn param_default(&mut self, param: ParamId) -> Option<TypeId> {
        self.param_part(param, |syntax| syntax.default)
    }

    fn param_part(&mut self, param: ParamId, part: fn(&'a TypeParam<'a>) -> Option<&'a Type<'a>>) -> Option<TypeId> {
        match self.origin(param) {
            Origin::Written(unit, syntax) => {
                let part = part(syntax)?;
                let is_broken = self.unit(unit).bindings.broken_param_parts.contains(&part.id);
                Some(if is_broken { TypeId::ERROR } else { self.in_unit(unit, |typer| typer.annotation(part)) })
            }
            Origin::This(_) | Origin::Key(..) => None,
            Origin::Copy(original, mapping) => {
                self.param_part(original, part).map(|part| self.substitute(part, mapping))
            }
        }
    }

    /// The first `params.len()` of `args`, and defaults for those that are missing.
    pub fn with_defaults(&mut self, params: &[ParamId], args: &[TypeId]) -> &'a [TypeId] {
        let mut all: smallvec::SmallVec<[TypeId; 4]> = args.iter().copied().take(params.len()).collect();
        for &param in &params[all.len()..] {
            let default = self.param_default(param).unwrap_or(TypeId::ERROR);
            all.push(self.apply(default, &params[..all.len()], &all));
        }
        self.types.slice(&all)
    }

    pub fn required_params(&self, params: &[ParamId]) -> usize {
        params
            .iter()
            .rposition(|&param| self.param_syntax(param).is_none_or(|it| it.default.is_none()))
            .map_or(0, |last| last + 1)
    }
}
