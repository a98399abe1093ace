//! One view of everything that can be an element's type, and the utility types that read it.

use smallvec::SmallVec;

use crate::declarations::ParamId;
use crate::errors::Message;
use crate::operators::{Evaluated, Operator};
use crate::types::*;
use crate::{Typer, errors};

#[derive(Clone, Copy)]
pub(super) struct Tag<'a> {
    /// The other fields may mention these.
    pub type_params: &'a [ParamId],
    /// The type that its elements are elements of.
    pub ty: TypeId,
    /// The props as the component receives them.
    pub props: TypeId,
    /// The props as an element gives them: with `ref`, and optional where there is a default.
    pub config: TypeId,
    /// `None` where it renders any node.
    pub renders: Option<TypeId>,
}

/// Several where the type is an intersection, or has overloads.
pub(super) type Tags<'a> = SmallVec<[Tag<'a>; 1]>;

impl Tag<'_> {
    fn new(ty: TypeId, props: TypeId) -> Self {
        Self { type_params: &[], ty, props, config: props, renders: None }
    }
}

impl<'a> Typer<'a> {
    pub(super) fn node_type(&mut self) -> TypeId {
        self.builtin_type("React$Node", &[])
    }

    /// The ways in which a type that is no union is a component. An intrinsic's name is not one.
    pub(super) fn component_tags(&mut self, ty: TypeId) -> Tags<'a> {
        match self.head(ty) {
            Ty::Any(_) => [Tag::new(ty, self.resolve(ty))].into(),
            Ty::Component(&ComponentShape { type_params, props, renders, .. }) => {
                let ty = self.resolve(ty);
                let ty = match self.types.get(ty) {
                    Ty::Component(generic) if !type_params.is_empty() => {
                        self.types.component(ComponentShape { type_params: &[], ..*generic })
                    }
                    _ => ty,
                };
                [Tag { type_params, renders, ..Tag::new(ty, props) }].into()
            }
            Ty::Class(instance) => self.class_tag(ty, instance).into_iter().collect(),
            Ty::GenericClass(class) => {
                let (instance, type_params) = (self.own_instance(class), self.decl_params(class));
                let ty = self.types.intern(Ty::Class(instance));
                self.class_tag(ty, instance).map(|tag| Tag { type_params, ..tag }).into_iter().collect()
            }
            Ty::Intersection(parts) => parts.iter().flat_map(|&part| self.component_tags(part)).collect(),
            _ => self.signatures(ty).into_iter().map(|signature| self.function_tag(ty, signature)).collect(),
        }
    }

    fn function_tag(&mut self, function: TypeId, signature: &'a Signature<'a>) -> Tag<'a> {
        let props = match signature.params.first() {
            Some(param) => Some(param.ty),
            None => self.param_at(signature, 0),
        };
        let props = props.unwrap_or_else(|| self.types.object(&ShapeBuilder::new(ShapeKind::Inexact)));
        let is_transparent = !signature.type_params.is_empty() && self.types.has(signature.result, Contents::PARAM);
        let ty =
            if is_transparent { self.types.function(Signature { type_params: &[], ..*signature }) } else { function };
        Tag { type_params: signature.type_params, renders: Some(signature.result), ..Tag::new(ty, props) }
    }

    fn class_tag(&mut self, class: TypeId, instance: TypeId) -> Option<Tag<'a>> {
        let concrete = *self.concrete_variants(instance).first()?;
        let props = match self.as_builtin(concrete, "React$Component") {
            Some(&[props, ..]) => props,
            _ if concrete.is_any() || self.extends_any(concrete) => return Some(Tag::new(class, TypeId::UNTYPED)),
            _ => return None,
        };
        let name = self.types.atom("defaultProps");
        let defaulted = match self.find_own_member(class, name) {
            Some(defaults) => self.types.operator(Operator::DefaultProps, &[props, defaults.access.ty()]),
            None => props,
        };
        Some(Tag { config: self.with_ref(defaulted, instance), ..Tag::new(class, props) })
    }

    fn with_ref(&mut self, props: TypeId, instance: TypeId) -> TypeId {
        let access = Access::readonly(self.builtin_type("React$RefSetter", &[instance]));
        let mut named = ShapeBuilder::new(ShapeKind::Exact);
        named.insert(Property { optional: true, ..Property::field(self.types.atom("ref"), access) });
        self.props_type(&named, Some(props))
    }

    /// The tags of a type that is no union, of which there is at least one.
    pub(super) fn tags(&mut self, ty: TypeId) -> Result<Tags<'a>, Box<Message<'a>>> {
        if matches!(self.head(ty), Ty::String | Ty::Patterned { .. } | Ty::Literal { value: Literal::String(_), .. }) {
            return Ok([self.intrinsic_tag(ty)?].into());
        }
        Some(self.component_tags(ty)).filter(|tags| !tags.is_empty()).ok_or_else(|| errors::not_a_component(ty).into())
    }

    fn intrinsic_tag(&mut self, name: TypeId) -> Result<Tag<'a>, Box<Message<'a>>> {
        let intrinsics = self.builtin_type("$JSXIntrinsics", &[]);
        let known = self.literal_name(name);
        let entry = self.property_hint(intrinsics, known).ok_or_else(|| match known {
            Some(known) => {
                let cure = errors::suggestion(self.types.text(known), self.member_names(intrinsics));
                errors::unknown_intrinsic(known).with_help(cure)
            }
            None => errors::unnamed_intrinsic(),
        })?;
        let [props, instance] = ["props", "instance"].map(|part| {
            let part = self.types.atom(part);
            self.property_hint(entry, Some(part)).unwrap_or(TypeId::ERROR)
        });
        Ok(Tag { config: self.with_ref(props, instance), ..Tag::new(self.types.pinned(name), props) })
    }

    /// A part of a tag, with `any` for its type arguments.
    pub(super) fn erased(&mut self, tag: &Tag<'a>, part: TypeId) -> TypeId {
        self.apply(part, tag.type_params, &vec![TypeId::ANY; tag.type_params.len()])
    }

    /// `React.ElementConfig`, `React.ElementProps` and `React.ElementRef`.
    pub fn evaluate_react(&mut self, operator: Operator, component: TypeId) -> Evaluated<'a> {
        self.distribute(component, |typer, component| {
            let tag = match typer.tags(component) {
                // Nothing is known of the component, as in an alias whose parameter has no bound.
                Err(_) if component == TypeId::UNKNOWN => return Ok(TypeId::ANY),
                tags => tags?[0],
            };
            let part = match operator {
                Operator::ElementProps => tag.props,
                Operator::ElementConfig => tag.config,
                _ => typer.instance_of_tag(&tag),
            };
            Ok(typer.erased(&tag, part))
        })
    }

    fn instance_of_tag(&mut self, tag: &Tag<'a>) -> TypeId {
        let name = self.types.atom("ref");
        let config = match self.types.get(tag.config) {
            Ty::Operator(Operator::ComponentProps, &[named, _]) if self.find_own_member(named, name).is_some() => named,
            _ => tag.config,
        };
        self.property_hint(config, Some(name)).map_or(TypeId::VOID, |it| self.referenced_instance(it))
    }

    pub(super) fn element_of(&mut self, tag: TypeId) -> TypeId {
        self.builtin_type("React$Element", &[tag])
    }

    /// The type of the component that an element is an element of.
    pub(super) fn tag_of_element(&mut self, element: TypeId) -> Option<TypeId> {
        let (Ty::Opaque(decl, &[tag, ..]) | Ty::Instance(decl, &[tag, ..])) = self.head(element) else { return None };
        ["React$Element", "React$RendersExactly"]
            .into_iter()
            .any(|it| self.builtin_class(it) == Some(decl))
            .then_some(tag)
    }
}
