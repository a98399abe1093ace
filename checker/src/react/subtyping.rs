//! Fitting a component, a function or a class to a component type.

use super::tags::Tag;
use crate::relation::Step;
use crate::types::*;
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    pub fn relate_to_component(&mut self, source: TypeId, target: TypeId, wanted: &'a ComponentShape<'a>) -> bool {
        if let Some(declaration) = wanted.declaration {
            let Ty::Component(own) = self.head(source) else { return self.incompatible(source, target) };
            if !own.declaration.is_some_and(|own| self.is_same_decl(own, declaration)) {
                return self.fail(|_| errors::other_component(source, target));
            }
            return !own.type_params.is_empty()
                || !wanted.type_params.is_empty()
                || self.relate_props(wanted.props, own.props);
        }
        match self.component_tags(source)[..] {
            [only] => self.relate_tag(only, wanted),
            ref tags => {
                tags.iter().any(|&tag| self.speculate(|typer| typer.relate_tag(tag, wanted)))
                    || self.incompatible(source, target)
            }
        }
    }

    fn relate_tag(&mut self, tag: Tag<'a>, wanted: &ComponentShape<'a>) -> bool {
        let tag = if tag.type_params.is_empty() { tag } else { self.closest_instance(tag, wanted) };
        let props_fit = self.relate_props(wanted.props, tag.config);
        let rendered = match self.types.get(tag.ty) {
            Ty::Component(ComponentShape { declaration: Some(_), .. }) if wanted.renders.is_some() => {
                let element = self.builtin_type("React$RendersExactly", &[tag.ty]);
                self.types.intern(Ty::Renders(weir_syntax::ast::RendersKind::One, element))
            }
            _ => tag.renders.unwrap_or_else(|| self.node_type()),
        };
        let allowed = wanted.renders.unwrap_or_else(|| self.node_type());
        self.relate_in(Step::Result, rendered, allowed) && props_fit
    }

    /// The instance of a generic tag that comes closest to taking the wanted props.
    fn closest_instance(&mut self, tag: Tag<'a>, wanted: &ComponentShape<'a>) -> Tag<'a> {
        let params = tag.type_params;
        // Two inferences cannot wait for each other, so the outer one learns of the tag as if it were not generic.
        let arguments = if self.types.has(wanted.props, Contents::VAR) {
            vec![TypeId::ANY; params.len()]
        } else {
            let inference = self.begin_inference(params, &[]);
            let open = self.apply(tag.config, params, inference.arguments);
            self.silently(|typer| typer.relate_props(wanted.props, open));
            let mut solved = self.solve(inference, TypeId::EMPTY, false);
            solved.unconstrained.iter().for_each(|&index| solved.arguments[index] = TypeId::ANY);
            solved.arguments
        };
        let mut applied = |part| self.apply(part, params, &arguments);
        let (ty, props, config) = (applied(tag.ty), applied(tag.props), applied(tag.config));
        Tag { type_params: &[], ty, props, config, renders: tag.renders.map(applied) }
    }

    /// Props are copied on their way to a component, so they compare as a fresh object does.
    fn relate_props(&mut self, given: TypeId, config: TypeId) -> bool {
        if given == config || matches!(self.head(given), Ty::Var(_) | Ty::Operator(..)) {
            return self.relate(given, config);
        }
        if self.is_tracing() && !self.relate_instances(given, config) {
            return false;
        }
        let variants = self.variants(given);
        self.all(variants, |typer, variant| {
            let copy = typer.copied_props(variant, config);
            typer.relate(copy, config)
        })
    }

    /// Explains a clash between two `React.RefSetter`s by their instances, not by each form that a ref can take.
    fn relate_instances(&mut self, given: TypeId, config: TypeId) -> bool {
        let name = self.types.atom("ref");
        let [Some(wanted), Some(own)] =
            [given, config].map(|props| self.property_hint(props, Some(name)).and_then(|it| self.set_instance(it)))
        else {
            return true;
        };
        self.is_subtype(own, wanted)
            || self.fail(|_| {
                errors::other_instance(own, wanted).formerly(&[
                    "class-object-subtyping",
                    "incompatible-exact",
                    "prop-missing",
                ])
            })
    }

    fn copied_props(&mut self, given: TypeId, config: TypeId) -> TypeId {
        match self.head(given) {
            Ty::Narrowed(base, by) => {
                let by = self.map_variants(by, |typer, variant| typer.copied_props(variant, config));
                self.types.intern(Ty::Narrowed(base, by))
            }
            Ty::Object { shape, .. } => {
                let name = self.types.atom("ref");
                let is_unused = shape.property(name).is_some_and(|it| self.is_unused_ref(it, config));
                let copy = ShapeBuilder::from_shape(shape, |it| (it.name != name || !is_unused).then_some(it));
                self.types.fresh_object(&copy)
            }
            _ => given,
        }
    }

    /// `React.AbstractComponent<Config>` asks for no instance in particular, so a component without one will do.
    fn is_unused_ref(&mut self, given: Property, config: TypeId) -> bool {
        given.optional && self.property_hint(config, Some(given.name)).is_none() && {
            let instance = self.referenced_instance(given.access.ty());
            self.is_subtype(TypeId::VOID, instance)
        }
    }

    /// The function that a component type hints a function expression to be.
    pub fn component_as_function(&mut self, component: TypeId) -> Option<TypeId> {
        let Ty::Component(component) = self.head(component) else { return None };
        let params = self.types.slice(&[Param { name: Atom::EMPTY, ty: component.props, optional: false }]);
        let result = component.renders.unwrap_or_else(|| self.node_type());
        Some(self.types.function(Signature { type_params: component.type_params, ..Signature::new(params, result) }))
    }
}
