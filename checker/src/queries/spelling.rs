//! Prepares a type for printing: evaluates the parts that have no syntax of their own, and finds the bounds of its
//! type parameters.

use rustc_hash::FxHashSet;

use crate::Typer;
use crate::declarations::ParamId;
use crate::operators::Operator;
use crate::types::{Spelling, Ty, TypeId};

/// The most distinct types that are looked at. Evaluating a generic alias can make new ones without end.
const MAX_PARTS: usize = 5_000;
/// The most types that are looked at inside one another.
const MAX_DEPTH: usize = 100;

/// What to do about one part of a type.
pub(super) enum Choice {
    Keep,
    Name(String),
    Replace(TypeId),
}

/// Walks types, and makes a [`Spelling`] of what `choose` says about each part.
pub(super) struct Speller<Choose> {
    pub spelling: Spelling,
    /// Whether a part was left as it is because it contains itself, or is too large.
    pub is_endless: bool,
    choose: Choose,
    seen: FxHashSet<TypeId>,
    enclosing: Vec<TypeId>,
}

impl<'a, Choose: FnMut(&mut Typer<'a>, TypeId) -> Choice> Speller<Choose> {
    pub fn new(choose: Choose) -> Self {
        Self {
            spelling: Spelling::default(),
            is_endless: false,
            choose,
            seen: FxHashSet::default(),
            enclosing: Vec::new(),
        }
    }

    pub fn add(&mut self, typer: &mut Typer<'a>, ty: TypeId) {
        if let Some(start) = self.enclosing.iter().position(|&outer| outer == ty) {
            // Types are finite but for their stand-ins and their parameters' bounds, which are printed only once.
            let stand_ins = &mut self.spelling.stand_ins;
            self.is_endless |= self.enclosing[start..].iter().any(|outer| stand_ins.remove(outer).is_some());
            return;
        }
        let is_too_large = self.seen.len() >= MAX_PARTS || self.enclosing.len() >= MAX_DEPTH;
        self.is_endless |= is_too_large;
        if is_too_large || !self.seen.insert(ty) {
            return;
        }
        self.enclosing.push(ty);
        match (self.choose)(typer, ty) {
            Choice::Replace(stand_in) if stand_in != ty => {
                self.spelling.stand_ins.insert(ty, stand_in);
                self.add(typer, stand_in);
            }
            Choice::Name(name) => {
                self.spelling.names.insert(ty, name);
                if let Ty::Instance(_, args) | Ty::Opaque(_, args) | Ty::Alias(_, args) = typer.types.get(ty) {
                    args.iter().for_each(|&arg| self.add(typer, arg));
                }
            }
            _ => self.add_parts(typer, ty),
        }
        self.enclosing.pop();
    }

    pub fn add_parts(&mut self, typer: &mut Typer<'a>, ty: TypeId) {
        let whole = typer.types.get(ty);
        match whole {
            Ty::Function(signature) => self.add_params(typer, signature.type_params),
            Ty::Component(component) => self.add_params(typer, component.type_params),
            _ => {}
        }
        whole.for_each_part(|part| self.add(typer, part));
    }

    pub fn add_params(&mut self, typer: &mut Typer<'a>, params: &[ParamId]) {
        for &param in params {
            let (bound, default) = (typer.param_bound(param), typer.param_default(param));
            self.spelling.constraints.insert(param, (bound, default));
            default.into_iter().chain([bound]).for_each(|part| self.add(typer, part));
        }
    }
}

/// For a reader: names stay, wherever they are declared.
pub(super) fn for_reading(typer: &mut Typer, ty: TypeId) -> Choice {
    match typer.types.get(ty) {
        Ty::Operator(
            Operator::Conditional(_) | Operator::Mapped(..) | Operator::Specialize | Operator::Spread { .. },
            _,
        ) => Choice::Replace(typer.resolve(ty)),
        _ => Choice::Keep,
    }
}
