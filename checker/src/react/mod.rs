//! React: components, elements and render types. Only their parts are checked yet; each is the "gave up" `any`.

use weir_syntax::Span;
use weir_syntax::ast::*;

use crate::Typer;
use crate::annotations::Application;
use crate::operators::{Evaluated, Operator};
use crate::statements::Deferred;
use crate::types::{Atom, ComponentShape, Property, Signature, Ty, TypeId};

impl<'a> Typer<'a> {
    pub fn component_type(&mut self, component: &'a Component<'a>) -> TypeId {
        self.defer(Deferred::Component(component));
        TypeId::GAVE_UP
    }

    pub fn check_component(&mut self, component: &'a Component<'a>) {
        component
            .params
            .iter()
            .map(|it| &it.local.pattern)
            .chain(component.rest)
            .for_each(|it| self.check_declared_pattern(it));
        self.check_statements(component.body.body);
    }

    pub fn check_rendered(&mut self, _component: &'a Component<'a>, _span: Span, value: Option<&'a Expr<'a>>) {
        value.into_iter().for_each(|value| _ = self.type_of(value));
    }

    pub fn declared_component_type(&mut self, _name: Option<&'a Ident<'a>>, _syntax: &'a ComponentType<'a>) -> TypeId {
        TypeId::GAVE_UP
    }

    pub fn renders_type(&mut self, kind: RendersKind, operand: &'a Type<'a>) -> TypeId {
        let operand = self.annotation(operand);
        self.types.intern(Ty::Renders(kind, operand))
    }

    /// A component's name used as a type.
    pub fn component_as_type(&mut self, _component: TypeId, _site: Application<'a>) -> TypeId {
        TypeId::GAVE_UP
    }

    /// The function that a component type hints a function expression to be.
    pub fn component_as_function(&mut self, _component: TypeId) -> Option<TypeId> {
        None
    }

    pub fn component_member(&mut self, _component: &'a ComponentShape<'a>, _name: Atom) -> Option<Property> {
        None
    }

    pub fn instantiate_component(
        &mut self,
        component: &'a ComponentShape<'a>,
        args: &[TypeId],
    ) -> &'a ComponentShape<'a> {
        let props = self.apply(component.props, component.type_params, args);
        let renders = component.renders.map(|renders| self.apply(renders, component.type_params, args));
        self.types.arena.alloc(ComponentShape { type_params: &[], props, renders, ..*component })
    }

    pub fn evaluate_react(&mut self, _operator: Operator, _component: TypeId) -> Evaluated<'a> {
        Ok(TypeId::GAVE_UP)
    }

    /// `None` unless a side is a component or a render type.
    pub fn relate_react(&mut self, source: TypeId, target: TypeId) -> Option<bool> {
        [source, target].into_iter().any(|side| matches!(self.head(side), Ty::Renders(..))).then_some(true)
    }

    pub fn relate_hookness(&mut self, source: TypeId, own: &Signature, target: TypeId, wanted: &Signature) -> bool {
        own.is_hook == wanted.is_hook || self.check.options.hook_compatibility || self.incompatible(source, target)
    }

    pub fn jsx(&mut self, _expr: &'a Expr<'a>, element: &'a JsxElement<'a>) -> TypeId {
        if let JsxTag::Value(tag) = element.tag {
            self.type_of(tag);
        }
        for attribute in element.attributes {
            if let JsxAttributeKind::Named(_, JsxValue::Expr(value)) | JsxAttributeKind::Spread(value) = &attribute.kind
            {
                self.type_of(value);
            }
        }
        for child in element.children {
            if let JsxChildKind::Element(value) | JsxChildKind::Expr(value) | JsxChildKind::Spread(value) = &child.kind
            {
                self.type_of(value);
            }
        }
        TypeId::GAVE_UP
    }

    pub fn attribute_hint(&mut self, _element: &'a Expr<'a>, _index: usize) -> Option<TypeId> {
        Some(TypeId::GAVE_UP)
    }

    pub fn child_hint(&mut self, _element: &'a Expr<'a>, _index: usize) -> Option<TypeId> {
        Some(TypeId::GAVE_UP)
    }
}
