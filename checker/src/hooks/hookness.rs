//! Which function types are hooks, and when one may stand in for another.

use weir_syntax::FileId;
use weir_syntax::ast::*;

use super::{is_hook_name, messages};
use crate::binder::{Declaration, SymbolId, VariableKind};
use crate::types::{ShapeBuilder, Signature, Ty, TypeId};
use crate::{Typer, builtin_source};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Hookness {
    Function,
    /// Any hook with the signature.
    Hook,
    /// One `hook` declaration. No other can replace it, since it would call other hooks in turn.
    Declared(FileId, NodeId),
    /// A function that is only named like a hook, under hook compatibility. It passes for both.
    Either,
}

impl Hookness {
    pub fn of_annotation(function: &FunctionType) -> Self {
        if function.is_hook { Self::Hook } else { Self::Function }
    }

    pub fn is_hook(self) -> bool {
        matches!(self, Self::Hook | Self::Declared(..))
    }
}

/// What the variants of a callee are.
#[derive(Clone, Copy, Default)]
pub(super) struct CalleeKinds {
    pub hook: bool,
    /// Flow freezes its result but lets it be called anywhere, and code that Flow accepts relies on that.
    pub overloaded_hook: bool,
    pub function: bool,
}

impl CalleeKinds {
    pub fn freezes_result(self) -> bool {
        self.hook || self.overloaded_hook
    }
}

impl<'a> Typer<'a> {
    /// Whether, in the file at hand, functions count as hooks and components by their names.
    pub(super) fn has_hook_compatibility(&self) -> bool {
        let file = self.unit(self.unit).file;
        builtin_source(file).is_none() && self.host.file_options(file).hook_compatibility
    }

    /// Under hook compatibility, other files take `function useThing` for a hook.
    pub fn hookness(&self, function: &Function) -> Hookness {
        let is_named_like_hook = function.name.is_some_and(|name| is_hook_name(name.text));
        match function.kind {
            FunctionKind::Hook => Hookness::Declared(self.unit(self.unit).file, function.id),
            _ if is_named_like_hook && !self.is_checking() && self.has_hook_compatibility() => Hookness::Hook,
            _ => Hookness::Function,
        }
    }

    /// The type that a variable has for its name: under hook compatibility, the function in `useThing` may be a hook.
    pub fn as_named(&mut self, symbol: SymbolId, ty: TypeId) -> TypeId {
        let symbol = self.bindings().symbol(symbol);
        if !is_hook_name(symbol.name) || !self.has_hook_compatibility() {
            return ty;
        }
        match symbol.declaration {
            Declaration::Variable(VariableKind::Param | VariableKind::ComponentParam, _) => ty,
            Declaration::DeclaredFunction(_) if symbol.merged.is_empty() && !self.is_checking() => {
                self.with_hookness(ty, Hookness::Hook)
            }
            _ => self.with_hookness(ty, Hookness::Either),
        }
    }

    fn with_hookness(&mut self, ty: TypeId, hookness: Hookness) -> TypeId {
        self.map_variants(ty, |typer, variant| match typer.head(variant) {
            Ty::Function(signature) if signature.hookness == Hookness::Function => {
                typer.types.function(Signature { hookness, ..*signature })
            }
            Ty::Intersection(parts) if !typer.is_circular(variant) => {
                let changed: Vec<_> = parts.iter().map(|&part| typer.with_hookness(part, hookness)).collect();
                if changed == parts { variant } else { typer.types.intersection(&changed) }
            }
            Ty::Object { shape, .. } if let Some(call) = shape.call => {
                let mut callable = ShapeBuilder::from_shape(shape, Some);
                callable.call = Some(typer.with_hookness(call, hookness));
                if callable.call == shape.call { variant } else { typer.types.object(&callable) }
            }
            _ => variant,
        })
    }

    /// Of overloads, the first decides.
    pub(super) fn callee_kinds(&mut self, callee: TypeId) -> CalleeKinds {
        let mut kinds = CalleeKinds::default();
        let mut add = |overloads: &[&Signature]| match overloads {
            [first, second, ..] if first.hookness.is_hook() && second.hookness.is_hook() => {
                kinds.overloaded_hook = true
            }
            [first, ..] => {
                kinds.hook |= first.hookness.is_hook();
                kinds.function |= first.hookness == Hookness::Function;
            }
            [] => {}
        };
        match self.types.get(callee) {
            Ty::Function(signature) => add(&[signature]),
            _ => self.concrete_variants(callee).into_iter().for_each(|variant| add(&self.signatures(variant))),
        }
        kinds
    }

    pub fn relate_hookness(&mut self, source: TypeId, own: &Signature, target: TypeId, wanted: &Signature) -> bool {
        if !self.options.component_syntax {
            return true;
        }
        let clash = match (own.hookness, wanted.hookness) {
            (Hookness::Either, _) | (_, Hookness::Either) | (Hookness::Declared(..), Hookness::Hook) => return true,
            (own, wanted) if own == wanted => return true,
            (Hookness::Function, _) => messages::function_for_hook,
            (_, Hookness::Function) => messages::hook_for_function,
            _ => messages::another_hook,
        };
        self.fail(|_| clash(source, target))
    }

    /// `useThing.call(…)` would hide a call of a hook from every other rule.
    pub fn check_indirect_call(&mut self, function: &'a Expr<'a>, method: &'a str) {
        let ty = self.type_of(function);
        if method != "bind" && self.callee_kinds(ty).hook {
            self.report(function.span, messages::hook_called_indirectly(method));
        }
    }
}
