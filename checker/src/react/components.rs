//! Component syntax: the type of a declaration or a `component(…)` annotation, and the rules of each.
//!
//! A component's type comes from its annotations alone, so importers see what its own file does.

use weir_syntax::Span;
use weir_syntax::ast::*;

use crate::annotations::Application;
use crate::declarations::{DeclId, DeclNode, ParamId};
use crate::operators::Operator;
use crate::relation::Subject;
use crate::statements::Deferred;
use crate::types::{Access, Atom, ComponentShape, Property, ShapeBuilder, ShapeKind, Ty, TypeId};
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    pub fn component_type(&mut self, component: &'a Component<'a>) -> TypeId {
        if !self.options.component_syntax {
            return TypeId::ERROR;
        }
        self.memoized(component.id, |typer| {
            typer.defer(Deferred::Component(component));
            let type_params = typer.type_params(component.type_params);
            let mut named = ShapeBuilder::new(ShapeKind::Exact);
            for ComponentParam { prop, local: PatternElement { pattern, default }, .. } in component.params {
                let ty = pattern.annotation.map_or(TypeId::ERROR, |it| typer.annotation(it));
                typer.add_prop(&mut named, *prop, ty, pattern.optional || default.is_some());
            }
            let rest = component.rest.map(|rest| typer.arriving_type(rest));
            let declaration = Some(typer.decl_id(DeclNode::Component(&component.name, component.type_params)));
            let props = typer.props_type(&named, rest);
            let renders = component.renders.map(|renders| typer.annotation(renders));
            typer.types.component(ComponentShape { type_params, declaration, props, renders })
        })
    }

    /// A `declare component`, which has a name, or a `component(…)` type.
    pub fn declared_component_type(&mut self, name: Option<&'a Ident<'a>>, syntax: &'a ComponentType<'a>) -> TypeId {
        self.defer(Deferred::ComponentType(syntax, name.is_some()));
        let type_params = self.type_params(syntax.type_params);
        let mut named = ShapeBuilder::new(ShapeKind::Exact);
        for param in syntax.params {
            let ty = self.annotation(&param.ty);
            self.add_prop(&mut named, param.prop, ty, param.optional);
        }
        let rest = syntax.rest.map(|rest| self.declared_rest(rest));
        let declaration = name.map(|name| self.decl_id(DeclNode::Component(name, syntax.type_params)));
        let props = self.props_type(&named, rest);
        let renders = syntax.renders.map(|renders| self.annotation(renders));
        self.types.component(ComponentShape { type_params, declaration, props, renders })
    }

    fn declared_rest(&mut self, rest: &'a FunctionTypeParam<'a>) -> TypeId {
        let ty = self.annotation(&rest.ty);
        self.types.or_void(ty, rest.optional)
    }

    fn add_prop(&mut self, props: &mut ShapeBuilder, name: Name<'a>, ty: TypeId, optional: bool) {
        props.insert(Property { optional, ..Property::field(self.types.atom(name.text), Access::readonly(ty)) });
    }

    pub fn check_component(&mut self, component: &'a Component<'a>) {
        let patterns = component.params.iter().map(|param| &param.local.pattern).chain(component.rest);
        patterns.for_each(|pattern| self.check_declared_pattern(pattern));
        for param in component.params {
            param.local.pattern.annotation.into_iter().for_each(|it| self.check_ref_param(param.prop, it));
        }
        if let Some(rest) = component.rest {
            if let PatternKind::Array { .. } = rest.kind {
                self.report(rest.span, errors::rest_destructured_as_array());
            }
            let (span, ty) = (rest.annotation.map_or(rest.span, |it| it.span), self.arriving_type(rest));
            self.check_rest(span, ty, component.params.iter().map(|param| param.prop));
        }
        self.check_statements(component.body.body);
        if component.body.span.start < component.body.span.end && self.can_fall_through(component.id) {
            self.report(component.name.span, errors::component_missing_return(component.name.text));
        }
    }

    pub fn check_component_type(&mut self, syntax: &'a ComponentType<'a>, is_declaration: bool) {
        if is_declaration {
            syntax.params.iter().for_each(|param| self.check_ref_param(param.prop, &param.ty));
        }
        if let Some(rest) = syntax.rest {
            let ty = self.declared_rest(rest);
            self.check_rest(rest.ty.span, ty, syntax.params.iter().map(|param| param.prop));
        }
    }

    fn check_ref_param(&mut self, prop: Name<'a>, annotation: &'a Type<'a>) {
        if prop.text == "ref" {
            let (ty, any_ref) = (self.annotation(annotation), self.builtin_type("React$RefSetter", &[TypeId::EMPTY]));
            self.expect(Subject::Span(annotation.span), ty, any_ref, |_| errors::attempt_ref_param());
        }
    }

    fn check_rest(&mut self, span: Span, rest: TypeId, params: impl Iterator<Item = Name<'a>>) {
        let object = self.types.object(&ShapeBuilder::new(ShapeKind::Inexact));
        self.expect(Subject::Span(span), rest, object, |_| errors::attempt_rest_param());
        let mut shapes = Vec::new();
        for variant in self.concrete_variants(rest) {
            match self.own_shape(variant) {
                Some(shape) => shapes.push(shape),
                None if self.wrapper_type(variant).is_some() || self.element_type(variant).is_some() => {
                    self.report(span, errors::not_an_object(variant));
                }
                None => {}
            }
        }
        // As in Flow, a rest is judged only once nothing in it is generic.
        if self.types.has(rest, crate::types::Contents::PARAM) {
            return;
        }
        for param in params {
            let name = self.types.atom(param.text);
            if shapes.iter().any(|shape| shape.property(name).is_some()) {
                let label = errors::declared_here(param.text);
                self.report(span, errors::prop_in_rest(name).with_label(self.location(param.span), label));
            }
        }
    }

    /// What a component's `return` statements must give.
    pub fn rendered_type(&mut self, component: &'a Component<'a>) -> TypeId {
        let renders = component.renders.map(|renders| self.annotation(renders));
        renders.unwrap_or_else(|| self.node_type())
    }

    pub fn check_rendered(&mut self, component: &'a Component<'a>, span: Span, value: Option<&'a Expr<'a>>) {
        let (ty, wanted) = (value.map_or(TypeId::VOID, |value| self.type_of(value)), self.rendered_type(component));
        self.expect(value.map_or(Subject::Span(span), Subject::Expr), ty, wanted, |typer| {
            let what = errors::attempt_render().formerly(&["incompatible-return"]);
            typer.attempt(what, component.renders.map(|renders| renders.span))
        });
    }

    /// A declared component's name as a type. It stays unexpanded, since the component's own props may mention it.
    pub fn declaration_as_type(&mut self, decl: DeclId, site: Application<'a>) -> TypeId {
        let (component, params) = (self.types.intern(Ty::Typeof(decl)), self.decl_params(decl));
        self.component_as_type(component, params, site)
    }

    /// A component's name as a type, which stands for its elements.
    pub fn component_as_type(&mut self, component: TypeId, params: &'a [ParamId], site: Application<'a>) -> TypeId {
        let is_rendered = self.check.renders_operand.contains(site.span);
        let component = match site.args {
            None if params.is_empty() || is_rendered || !self.is_checking() => component,
            Some(_) if params.is_empty() => return self.report(site.span, errors::not_generic_type(site.name)),
            _ => match self.type_arguments(params, site) {
                Some(args) => self.types.operator(Operator::Specialize, &[&[component], args].concat()),
                None => return TypeId::ERROR,
            },
        };
        self.builtin_type("React$RendersExactly", &[component])
    }

    pub fn component_member(&mut self, name: Atom) -> Option<Property> {
        let statics = self.builtin_type("React$ComponentStatics", &[]);
        self.find_own_member(statics, name)
    }

    pub fn instantiate_component(&mut self, component: &ComponentShape<'a>, args: &[TypeId]) -> &'a ComponentShape<'a> {
        let props = self.apply(component.props, component.type_params, args);
        let renders = component.renders.map(|renders| self.apply(renders, component.type_params, args));
        self.types.arena.alloc(ComponentShape { type_params: &[], props, renders, ..*component })
    }
}
