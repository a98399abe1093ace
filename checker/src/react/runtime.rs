//! What JSX compiles to, as far as a check goes: the `React` that must be in scope, or the factory that `@jsx` names.

use weir_syntax::Span;
use weir_syntax::ast::*;

use super::attributes::{children, tag_span};
use crate::binder::Space;
use crate::calls::{Arg, CallSite};
use crate::declarations::Entity;
use crate::members::Purpose;
use crate::relation::Subject;
use crate::types::{Ty, TypeId};
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    fn pragmas(&self) -> &'a Pragmas<'a> {
        &self.unit(self.unit).program.pragmas
    }

    pub(super) fn has_custom_factory(&self) -> bool {
        self.pragmas().jsx.is_some()
    }

    /// The variable that the factory starts with. The binder links it to the element.
    fn factory_root(&mut self, element: &Expr) -> Option<TypeId> {
        let entity = match self.bindings().symbol_at(element.id) {
            Some(symbol) => (self.unit, symbol),
            None => self.global(self.pragmas().jsx_root(), Space::Value)?,
        };
        // The library's `React` namespace holds only types.
        let is_builtin = crate::builtin_source(self.unit(entity.0).file).is_some();
        (!is_builtin).then(|| self.entity_type(Entity::Symbol(entity.0, entity.1)))
    }

    pub(super) fn check_jsx_scope(&mut self, expr: &'a Expr<'a>, element: &'a JsxElement<'a>) {
        self.check_intrinsic_overlap(expr, element);
        let is_automatic =
            self.pragmas().jsx_runtime.map_or(self.options.automatic_jsx_runtime, |it| it.value == "automatic");
        if is_automatic || matches!(element.tag, JsxTag::Namespaced(_)) {
            return;
        }
        let Some(react) = self.factory_root(expr) else {
            self.report(expr.span, errors::react_not_in_scope());
            return;
        };
        let factory = self.factory_member(react, "createElement", tag_span(element));
        let expected = self.builtin_type("React$CreateElement", &[]);
        if !self.is_subtype(factory, expected) {
            self.report(expr.span, errors::foreign_create_element());
        }
    }

    fn factory_member(&mut self, object: TypeId, name: &'a str, span: Span) -> TypeId {
        let name = self.types.atom(name);
        let accessed = self.access_property(object, name, Purpose::Call);
        self.report_access(span, accessed)
    }

    fn check_intrinsic_overlap(&mut self, expr: &Expr, element: &JsxElement) {
        let (JsxTag::Intrinsic(_), Some(&symbol)) = (element.tag, self.bindings().shadowed_intrinsics.get(&expr.id))
        else {
            return;
        };
        // Only a lint asks, so it must not be what closes a cycle of definitions.
        self.defer(crate::statements::Deferred::IntrinsicOverlap(symbol, tag_span(element)));
    }

    pub fn report_intrinsic_overlap(&mut self, symbol: crate::binder::SymbolId, tag: Span) {
        let ty = self.symbol_type(symbol);
        let may_be_component = self.concrete_variants(ty).into_iter().any(|it| {
            matches!(self.types.get(it), Ty::Component(_) | Ty::Class(_) | Ty::GenericClass(_) | Ty::Unknown(_))
                || self.callable(it).is_some()
        });
        let symbol = self.bindings().symbol(symbol);
        if may_be_component {
            let message = errors::intrinsic_overlap(symbol.name)
                .with_label(self.location(tag), errors::plain("the built-in element"));
            self.report(symbol.span, message);
        }
    }

    /// An element under `@jsx` is a plain call: `factory(tag, props, ...children)`.
    pub(super) fn custom_jsx(&mut self, expr: &'a Expr<'a>, element: &'a JsxElement<'a>) -> Option<TypeId> {
        let (pragma, span) = (self.pragmas().jsx?, tag_span(element));
        let props =
            if element.attributes.is_empty() { TypeId::NULL } else { self.checked_attributes(expr, element, None) };
        let children: Vec<_> =
            children(element).map(|it| Arg { ty: self.child_type(it, Self::type_of), subject: it.subject() }).collect();
        let tag = match element.tag {
            // Flow leaves these unchecked.
            JsxTag::Namespaced(_) | JsxTag::Value(Expr { kind: ExprKind::Member(_), .. }) => {
                return Some(TypeId::UNTYPED);
            }
            JsxTag::Fragment => TypeId::UNTYPED,
            _ => self.tag_type(element),
        };
        let leading =
            [Arg { ty: tag, subject: Subject::Span(span) }, Arg { ty: props, subject: Subject::Props(element, span) }];
        let site = CallSite::new(span, leading.into_iter().chain(children).collect());
        let site = CallSite { node: Some(expr.id), this: TypeId::ANY, allows_surplus: true, ..site };
        let factory = self.custom_factory(expr, pragma, span);
        Some(self.invoke(factory, &site, Self::call_target))
    }

    /// Follows a pragma's `.name`, `['name']` and `()` steps. Anything more is untyped.
    fn custom_factory(&mut self, expr: &Expr, pragma: Pragma<'a>, span: Span) -> TypeId {
        let root = self.pragmas().jsx_root();
        let Some(mut factory) = self.factory_root(expr) else {
            let is_reported = self.check.diagnostics.iter().any(|it| it.location.span == pragma.span);
            return if root.is_empty() || is_reported {
                TypeId::UNTYPED
            } else {
                self.report(pragma.span, errors::cannot_resolve_name(root))
            };
        };
        let steps = pragma.value[root.len()..].split(['.', '[', '(']).skip(1);
        for step in steps {
            let name = step.trim_end_matches(']').trim_matches(['\'', '"']);
            factory = match step {
                ")" => self.invoke(factory, &CallSite::new(span, Default::default()), Self::call_target),
                _ if step.ends_with(')') || (step.ends_with(']') && name.len() + 1 == step.len()) => TypeId::UNTYPED,
                _ => self.factory_member(factory, name, span),
            };
        }
        factory
    }
}
