//! The order in which the relation takes two types apart, and the rules for all that has no file of its own.

use crate::declarations::DeclId;
use crate::members::Side;
use crate::operators::Operator;
use crate::types::*;
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    pub(super) fn relate_heads(&mut self, source: TypeId, target: TypeId) -> bool {
        if let Some(holds) = self.relate_variables(source, target).or_else(|| self.relate_unexpanded(source, target)) {
            return holds;
        }
        let (from, to) = (self.resolve(source), self.resolve(target));
        // A literal that was merely inferred asks for no more than its primitive.
        let widened = self.types.widened(to);
        if widened != to {
            return self.relate(source, widened);
        }
        if from == to || to == TypeId::UNKNOWN {
            return true;
        }
        if let Some(holds) = self.relate_variables(from, to) {
            return holds;
        }
        if from.is_any() || to.is_any() {
            return true;
        }
        let variants = self.variants(source);
        if variants.len() != 1 || matches!(self.types.get(from), Ty::Union(_)) {
            return self.all(variants, |typer, variant| typer.relate(variant, target));
        }
        if self.is_tracing()
            && let Some(object) = self.keyed_object(target)
            && self.is_subtype(from, TypeId::STRING)
            && self.indexer_of(object).is_none_or(|indexer| indexer.key == TypeId::NUMBER && from != TypeId::STRING)
        {
            return self.fail(|_| errors::not_a_key(source, object));
        }
        match (self.types.get(from), self.types.get(to)) {
            (_, Ty::Intersection(parts)) => self.all(parts, |typer, &part| typer.relate(source, part)),
            (_, Ty::Narrowed(base, by)) => self.relate_to_narrowed(source, base, by),
            (_, Ty::Renders(kind, operand)) => self.relate_to_renders(source, target, kind, operand),
            (Ty::Narrowed(base, by), _) => self.relate_from_narrowed(from, base, by, target),
            (Ty::Opaque(a, source_args), Ty::Opaque(b, target_args)) if self.is_same_decl(a, b) => {
                let params = self.decl_params(b);
                self.relate_arguments(params, source_args, target_args)
            }
            (Ty::Param(_) | Ty::Opaque(..), _) => self.relate_bounded(source, target),
            (_, Ty::Union(_)) => self.relate_to_union(source, target),
            (Ty::Renders(..), _) => self.relate_from_renders(source, target),
            (Ty::Intersection(parts), _) => self.relate_from_intersection(source, parts, target),
            (_, Ty::Opaque(decl, args)) => {
                let lower = self.opaque_view(decl, args).lower;
                if lower == TypeId::EMPTY { self.incompatible(source, target) } else { self.relate(source, lower) }
            }
            _ => self.relate_structures(source, target),
        }
    }

    /// The `O` of a type that is `keyof O`, under whatever name.
    fn keyed_object(&mut self, mut keys: TypeId) -> Option<TypeId> {
        for _ in 0..crate::limits::BOUND_CHAIN {
            keys = match self.types.get(keys) {
                Ty::Operator(Operator::Keys, &[object]) => return Some(object),
                Ty::Union(members) => match members.iter().filter(|it| !it.is_nullish()).collect::<Vec<_>>()[..] {
                    [&only] => only,
                    _ => return None,
                },
                Ty::Alias(alias, args) => self.expand_alias(alias, args),
                _ => return None,
            };
        }
        None
    }

    pub fn incompatible(&mut self, source: TypeId, target: TypeId) -> bool {
        self.fail(|_| errors::incompatible(source, target).with_help(source.is_nullish().then(errors::cure_null_check)))
    }

    /// Two applications of one alias compare by their arguments, even where their expansions would fit.
    fn relate_unexpanded(&mut self, source: TypeId, target: TypeId) -> Option<bool> {
        match (self.types.get(source), self.types.get(target)) {
            (Ty::Alias(a, source_args), Ty::Alias(b, target_args))
                if self.is_same_decl(a, b) && !self.is_computed_alias(b) =>
            {
                let params = self.decl_params(b);
                Some(self.relate_arguments(params, source_args, target_args))
            }
            (Ty::Operator(a, from), Ty::Operator(b, to))
                if a == b && from.len() == to.len() && a != Operator::NoInfer =>
            {
                self.speculate(|typer| from.iter().zip(to).all(|(&from, &to)| typer.relate_invariant(from, to)))
                    .then_some(true)
            }
            _ => None,
        }
    }

    /// A mapped or conditional type varies with its arguments in ways that no variance can state.
    fn is_computed_alias(&mut self, alias: DeclId) -> bool {
        let params = self.decl_params(alias);
        let own = self.param_types(params);
        let body = self.expand_alias(alias, own);
        match self.types.get(body) {
            Ty::Operator(Operator::Mapped(..) | Operator::Conditional(_) | Operator::Omit | Operator::Pick, _) => true,
            Ty::Operator(Operator::ElementConfig | Operator::ElementProps | Operator::ElementRef, _) => true,
            Ty::Component(_) => self.react_name(alias).is_some(),
            Ty::Alias(inner, _) => self.resolve(body) != TypeId::ERROR && self.is_computed_alias(inner),
            _ => false,
        }
    }

    /// A type parameter or an opaque type fits what names it, and else whatever its bound fits.
    fn relate_bounded(&mut self, source: TypeId, target: TypeId) -> bool {
        let is_named = match self.head(target) {
            Ty::Opaque(decl, args) => {
                let lower = self.opaque_view(decl, args).lower;
                self.speculate(|typer| typer.relate(source, lower))
            }
            Ty::Union(_) => self.speculate(|typer| typer.relate_to_union(source, target)),
            _ => false,
        };
        match self.upper_bound(source) {
            _ if is_named => true,
            Some(TypeId::UNKNOWN) | None => self.incompatible(source, target),
            Some(bound) => self.relate(bound, target),
        }
    }

    fn relate_from_narrowed(&mut self, source: TypeId, base: TypeId, by: TypeId, target: TypeId) -> bool {
        if matches!(self.head(target), Ty::Union(_)) && self.speculate(|typer| typer.relate_to_union(source, target)) {
            return true;
        }
        // It passes for the parameter only while it still fits the parameter's bound, which a spread may have broken.
        let keeps_bound = self.upper_bound(base).is_none_or(|bound| self.is_subtype(by, bound));
        (keeps_bound && self.speculate(|typer| typer.relate(base, target))) || self.relate(by, target)
    }

    fn relate_to_narrowed(&mut self, source: TypeId, base: TypeId, by: TypeId) -> bool {
        let is_same_generic = matches!(self.head(source), Ty::Narrowed(other, _) if other == base);
        // Like Flow, this asks nothing more of a `T` that is to be `NonNullable<T>`, if nothing is known of `T`.
        let asks_more = !matches!(self.types.get(by), Ty::Unknown(_));
        (is_same_generic || self.relate(source, base)) && (!asks_more || self.relate(source, by))
    }

    fn relate_from_intersection(&mut self, source: TypeId, parts: &[TypeId], target: TypeId) -> bool {
        if parts.iter().any(|&part| self.speculate(|typer| typer.relate(part, target))) {
            return true;
        }
        let is_structural = matches!(self.head(target), Ty::Object { .. }) || self.is_interface(target);
        (is_structural && self.speculate(|typer| typer.relate_structures(source, target)))
            || self.incompatible(source, target)
    }

    fn relate_structures(&mut self, source: TypeId, target: TypeId) -> bool {
        let (from, to) = (self.resolve(source), self.resolve(target));
        if let Some(holds) = self.relate_enums(source, target) {
            return holds;
        }
        let holds = match (self.types.get(from), self.types.get(to)) {
            (Ty::Literal { value, .. }, Ty::Literal { value: other, .. }) => value == other,
            (Ty::Literal { value, .. }, _) if value.general() == to => true,
            (Ty::Patterned { .. }, Ty::String) => true,
            (_, Ty::Patterned { form, text, rest }) => self.has_form(from, form, text, rest),
            (_, Ty::Unknown(excluded)) => self.avoids(from, excluded),
            (_, Ty::Array { .. } | Ty::ArrayLiteral { .. } | Ty::Tuple(_)) => {
                return self.relate_to_array(source, target);
            }
            (_, Ty::Function(signature)) => return self.relate_to_function(source, target, signature),
            (_, Ty::Component(component)) => return self.relate_to_component(source, target, component),
            (_, Ty::Object { shape, .. }) => return self.relate_to_shape(source, target, shape),
            (_, Ty::Instance(class, args)) => return self.relate_to_instance(source, target, class, args),
            (Ty::Class(_) | Ty::GenericClass(_), Ty::Class(_) | Ty::GenericClass(_)) => {
                let [instance, other] = [from, to].map(|class| match self.types.get(class) {
                    Ty::GenericClass(class) => self.instance_with(class, TypeId::PLACEHOLDER),
                    _ => self.instance_of_class(class).unwrap_or(TypeId::ERROR),
                });
                return self.relate(instance, other);
            }
            (_, Ty::Namespace(namespace)) => {
                let object = self.namespace_object(namespace);
                return self.relate(source, object);
            }
            _ => false,
        };
        holds || self.incompatible(source, target)
    }

    /// The instances of a class as a value, with `any` for the type arguments of a generic one.
    pub fn instance_of_class(&mut self, class: TypeId) -> Option<TypeId> {
        match self.head(class) {
            Ty::Class(instance) => Some(instance),
            Ty::GenericClass(class) => Some(self.erased_instance(class)),
            _ => None,
        }
    }

    /// Whether a type has none of the values that a narrowed `unknown` excludes.
    fn avoids(&mut self, source: TypeId, excluded: Excluded) -> bool {
        match self.types.get(source) {
            Ty::Unknown(own) => {
                own.null >= excluded.null && own.void >= excluded.void && own.non_functions >= excluded.non_functions
            }
            Ty::Null => !excluded.null,
            Ty::Void => !excluded.void,
            Ty::Class(_) | Ty::GenericClass(_) | Ty::Component(_) => true,
            _ => !excluded.non_functions || self.callable(source).is_some(),
        }
    }

    /// Classes are nominal. Interfaces are too where the source extends them, and structural otherwise.
    fn relate_to_instance(&mut self, source: TypeId, target: TypeId, class: DeclId, args: &[TypeId]) -> bool {
        if let Some(inherited) =
            self.as_instance(source).and_then(|(own, own_args)| self.ancestor_args(own, own_args, class))
        {
            let params = self.decl_params(class);
            return self.relate_arguments(params, inherited, args);
        }
        let (from, to) = (self.resolve(source), self.resolve(target));
        if self.is_interface(to) {
            if let Some(promised) = self.implemented_args(source, class) {
                let params = self.decl_params(class);
                if self.speculate(|typer| typer.relate_arguments(params, promised, args)) {
                    return true;
                }
            }
            let shape = self.class_shape(to, Side::Instance);
            return self.relate_to_shape(source, target, shape);
        }
        if let Ty::Object { shape: &Shape { proto: Some(proto), .. }, .. } = self.types.get(from) {
            return self.relate(proto, target);
        }
        let is_root = self.builtin_class("Object") == Some(class) && self.own_shape(source).is_some();
        let is_function = self.builtin_class("Function") == Some(class) && self.callable(source).is_some();
        is_root || is_function || self.extends_any(source) || self.incompatible(source, target)
    }
}
