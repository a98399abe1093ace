//! Iterating, awaiting and yielding.

use weir_syntax::Span;
use weir_syntax::ast::*;

use crate::binder::BodyOwner;
use crate::relation::Subject;
use crate::types::{Ty, TypeId};
use crate::{Typer, errors};

/// The type arguments of a generator.
#[derive(Clone, Copy)]
pub(crate) struct Generated {
    pub yields: TypeId,
    pub returns: TypeId,
    pub receives: TypeId,
}

impl<'a> Typer<'a> {
    /// What iterating over a value yields, returns and receives. `None` if it is not iterable.
    pub fn generated(&mut self, iterable: TypeId, is_async: bool) -> Option<Generated> {
        let resolved = self.resolve(iterable);
        if resolved.is_any() {
            return Some(Generated { yields: resolved, returns: resolved, receives: resolved });
        }
        if let Some(element) = self.element_type(resolved).filter(|_| !is_async) {
            return Some(Generated { yields: element, returns: TypeId::VOID, receives: TypeId::VOID });
        }

        let interface = self.builtin_class(if is_async { "$AsyncIterable" } else { "$Iterable" })?;
        let (pattern, params) = (self.own_instance(interface), self.decl_params(interface));
        match self.match_pattern(iterable, pattern, params)?[..] {
            [yields, returns, receives] => Some(Generated { yields, returns, receives }),
            _ => None,
        }
    }

    pub fn iterated_type(&mut self, iterable: TypeId, is_async: bool) -> Option<TypeId> {
        let mut items = Vec::new();
        for variant in self.concrete_variants(iterable) {
            items.push(match self.generated(variant, is_async) {
                Some(generated) => generated.yields,
                None if is_async => {
                    let item = self.generated(variant, false)?.yields;
                    self.awaited(item)
                }
                None => return None,
            });
        }
        let items = self.types.union(&items);
        Some(self.types.stored(items))
    }

    pub fn iterate(&mut self, span: Span, iterable: TypeId, is_async: bool) -> TypeId {
        self.iterated_type(iterable, is_async).unwrap_or_else(|| self.report(span, errors::not_iterable(iterable)))
    }

    /// What a `for … of` or a `for … in` loop gives its variable.
    pub fn loop_item(&mut self, for_each: &'a ForEach<'a>) -> TypeId {
        let source = self.type_of(&for_each.right);
        if let Some(error) = self.refuse_enum_iteration(for_each.right.span, source) {
            return error;
        }
        if for_each.kind != ForEachKind::In {
            return self.iterate(for_each.right.span, source, for_each.kind == ForEachKind::AwaitOf);
        }
        let present = self.non_nullish(source);
        let is_primitive = |typer: &mut Self, variant| {
            typer.wrapper_type(variant).is_some()
                || matches!(typer.types.get(variant), Ty::Unknown(_) | Ty::Enum(_))
                || typer.element_type(variant).is_some()
        };
        match self.concrete_variants(present).into_iter().find(|&variant| is_primitive(self, variant)) {
            Some(variant) => self.report(for_each.right.span, errors::not_enumerable(variant)),
            None => TypeId::STRING,
        }
    }

    /// The keys that enumerating an object gives. Those that are not strings come out as `string`.
    pub fn string_keys(&mut self, object: TypeId) -> TypeId {
        let keys: Vec<_> = self.concrete_variants(object).into_iter().map(|variant| self.own_keys(variant)).collect();
        let keys = self.types.union(&keys);
        self.map_variants(keys, |typer, key| {
            // A key that a type parameter stands for is left as it is, or the result could index nothing.
            let is_kept = typer.is_subtype(key, TypeId::STRING) || matches!(typer.head(key), Ty::Param(_));
            if is_kept { key } else { TypeId::STRING }
        })
    }

    pub fn awaited(&mut self, ty: TypeId) -> TypeId {
        self.map_variants(ty, |typer, variant| {
            let promised = typer
                .concrete_variants(variant)
                .into_iter()
                .map(|it| typer.as_builtin(it, "Promise")?.first().copied());
            let promised: Option<Vec<_>> = promised.collect();
            promised.map_or(variant, |values| typer.types.union(&values))
        })
    }

    /// What a generator function's return annotation says of its body.
    pub fn annotated_generator(&mut self, function: &'a Function<'a>) -> Option<Generated> {
        let ReturnType::Type(annotation) = function.return_type? else { return None };
        let declared = self.annotation(annotation);
        let generated =
            self.variants(declared).into_iter().find_map(|variant| self.generated(variant, function.is_async));
        Some(generated.unwrap_or(Generated { yields: TypeId::ERROR, returns: TypeId::ERROR, receives: TypeId::ERROR }))
    }

    /// What a `yield` or a `yield*` passes out.
    pub fn yield_operand(&mut self, delegate: bool, argument: Option<&'a Expr<'a>>, is_async: bool) -> TypeId {
        let value = argument.map_or(TypeId::VOID, |argument| self.type_of(argument));
        match (delegate, is_async) {
            (true, _) => self.iterated_type(value, is_async).unwrap_or(TypeId::ERROR),
            (false, true) => self.awaited(value),
            (false, false) => value,
        }
    }

    pub(super) fn yielded(&mut self, expr: &'a Expr<'a>, delegate: bool, argument: Option<&'a Expr<'a>>) -> TypeId {
        let BodyOwner::Function(function) = self.bindings().body_at(expr.id).owner else { return TypeId::ERROR };
        let (value, declared) =
            (self.yield_operand(delegate, argument, function.is_async), self.annotated_generator(function));
        if let Some(declared) = declared {
            let subject = argument.filter(|_| !delegate).map_or(Subject::Span(expr.span), Subject::Expr);
            self.expect(subject, value, declared.yields, |_| errors::attempt_yield());
        }
        let Some(inner) = argument.filter(|_| delegate) else {
            return declared.map_or(TypeId::VOID, |declared| declared.receives);
        };
        let iterable = self.type_of(inner);
        if self.refuse_enum_iteration(inner.span, iterable).is_none() {
            self.iterate(inner.span, iterable, function.is_async);
        }
        let generated = self.generated(iterable, function.is_async).or_else(|| self.generated(iterable, false));
        generated.map_or(TypeId::ERROR, |generated| generated.returns)
    }
}
