//! Render types: which operands they take, and what fits them.
//!
//! A written operand names components. That of a generic `renders T` becomes whatever node `T` is given, such as
//! `null` or an array, so the relation takes any node for an operand.

use weir_syntax::ast::{RendersKind, Type};

use crate::errors::Message;
use crate::operators::{Evaluated, Operator};
use crate::relation::{Step, Subject};
use crate::statements::Deferred;
use crate::types::*;
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    pub fn renders_type(&mut self, kind: RendersKind, syntax: &'a Type<'a>) -> TypeId {
        let outer = std::mem::replace(&mut self.check.renders_operand, syntax.span);
        let operand = self.annotation(syntax);
        self.check.renders_operand = outer;
        self.defer(Deferred::Renders(kind, syntax));
        if self.is_generic_operand(kind, operand) {
            self.types.intern(Ty::Renders(kind, operand))
        } else {
            self.types.operator(Operator::Renders(kind), &[operand])
        }
    }

    fn is_generic_operand(&self, kind: RendersKind, operand: TypeId) -> bool {
        kind != RendersKind::Many
            && self.types.members(operand).iter().all(|&it| matches!(self.types.get(it), Ty::Param(_)))
    }

    pub fn check_renders(&mut self, kind: RendersKind, syntax: &'a Type<'a>) {
        let operand = self.annotation(syntax);
        if self.is_generic_operand(kind, operand) {
            let node = self.node_type();
            self.expect(Subject::Span(syntax.span), operand, node, |_| errors::attempt_rendered_param());
        } else if let Err(problem) = self.rendered_elements(operand) {
            self.report(syntax.span, *problem);
        }
    }

    /// A render type whose operand is invalid has been reported where it is written, and is `any`.
    pub fn evaluate_renders(&mut self, kind: RendersKind, operand: TypeId) -> TypeId {
        self.rendered_elements(operand).map_or(TypeId::ERROR, |elements| self.types.intern(Ty::Renders(kind, elements)))
    }

    fn rendered_elements(&mut self, operand: TypeId) -> Evaluated<'a> {
        let mut elements = Vec::new();
        for variant in self.variants(operand) {
            let resolved = self.resolve(variant);
            elements.push(match (self.types.get(resolved), self.tag_of_element(variant)) {
                (Ty::Any(kind), _) if kind != AnyKind::Annotated => resolved,
                (Ty::Literal { value: Literal::String(name), .. }, _) if self.types.text(name) == "svg" => {
                    self.element_of(resolved)
                }
                (Ty::Param(_), _) => return Err(errors::mixed_generic_render().into()),
                (_, Some(tag)) => self.distribute(tag, |typer, tag| typer.rendered_element(tag))?,
                (_, None) => return Err(self.invalid_operand(variant).into()),
            });
        }
        Ok(self.types.union(&elements))
    }

    /// A component type without a name stands for what it renders.
    fn rendered_element(&mut self, tag: TypeId) -> Evaluated<'a> {
        match self.types.get(tag) {
            Ty::Component(ComponentShape { declaration: Some(_), .. }) => {
                Ok(self.builtin_type("React$RendersExactly", &[tag]))
            }
            Ty::Component(&ComponentShape { renders: Some(renders), .. }) => Ok(renders),
            _ => Err(errors::invalid_render(tag).into()),
        }
    }

    fn invalid_operand(&mut self, operand: TypeId) -> Message<'a> {
        let cure = match self.listed_nodes(operand) {
            Some(_) => Some(errors::cure_render_many()),
            None => self.renders_nothing(operand).then(errors::cure_render_maybe),
        };
        errors::invalid_render(operand).with_help(cure)
    }

    fn renders_nothing(&mut self, node: TypeId) -> bool {
        matches!(self.head(node), Ty::Null | Ty::Void | Ty::Literal { value: Literal::Boolean(false), .. })
    }

    fn listed_nodes(&mut self, node: TypeId) -> Option<TypeId> {
        let node = self.resolve(node);
        self.element_type(node)
            .or_else(|| matches!(self.types.get(node), Ty::Instance(..)).then(|| self.iterated_type(node, false))?)
    }

    /// `source` is no union.
    pub fn relate_to_renders(&mut self, source: TypeId, target: TypeId, kind: RendersKind, operand: TypeId) -> bool {
        if let (RendersKind::Many, Ty::ArrayLiteral { items: Some(items), fresh: true, .. }) = (kind, self.head(source))
        {
            return self.all(items.iter().enumerate(), |typer, (index, &item)| {
                typer.relate_in(Step::Element(index), item, target)
            });
        }
        (kind != RendersKind::One && self.renders_nothing(source))
            || self.speculate(|typer| typer.relate(source, operand))
            || self.speculate(|typer| typer.renders_through(source, target, kind, operand))
            || self.fail(|_| errors::does_not_render(source, target))
    }

    /// Whether what `source` holds or renders in its turn fits the target.
    fn renders_through(&mut self, source: TypeId, target: TypeId, kind: RendersKind, operand: TypeId) -> bool {
        if let Ty::Renders(own, inner) = self.head(source) {
            return own as u8 <= kind as u8 && self.relate(inner, target);
        }
        if let Some(tags) = self.tag_of_element(source) {
            let tags = self.concrete_variants(tags);
            return tags.into_iter().all(|tag| self.is_rendered_tag(tag, operand) || self.tag_renders(tag, target));
        }
        let inner = match self.head(source) {
            Ty::Intersection(parts) => return parts.iter().any(|&part| self.relate(part, target)),
            Ty::Narrowed(base, _) if self.relate(base, target) => return true,
            _ => self.upper_bound(source).or_else(|| self.listed_nodes(source).filter(|_| kind == RendersKind::Many)),
        };
        inner.is_some_and(|inner| self.relate(inner, target))
    }

    /// Type arguments play no part: a component is the same whatever it is given.
    fn is_rendered_tag(&mut self, tag: TypeId, operand: TypeId) -> bool {
        let Ty::Component(&ComponentShape { declaration: Some(own), .. }) = self.types.get(tag) else {
            return tag.is_any();
        };
        self.variants(operand).into_iter().any(|element| {
            let wanted = self.tag_of_element(element).map(|wanted| self.head(wanted));
            matches!(wanted, Some(Ty::Component(&ComponentShape { declaration: Some(it), .. })) if self.is_same_decl(own, it))
        })
    }

    fn tag_renders(&mut self, tag: TypeId, target: TypeId) -> bool {
        self.component_tags(tag).into_iter().any(|tag| {
            let rendered = tag.renders.map(|renders| self.erased(&tag, renders));
            rendered.is_some_and(|rendered| self.relate(rendered, target))
        })
    }

    /// Outside render types, all that is known of such a value is that it is some element.
    pub fn relate_from_renders(&mut self, source: TypeId, target: TypeId) -> bool {
        let element = self.builtin_type("React$MixedElement", &[]);
        self.speculate(|typer| typer.relate(element, target)) || self.incompatible(source, target)
    }

    /// What an element widens to, as a literal does to its primitive: what it renders, or else any element.
    pub(super) fn general_element(&mut self, element: TypeId) -> TypeId {
        let Some(tag) = self.tag_of_element(element).map(|tag| self.resolve(tag)) else { return element };
        let rendered = match self.types.get(tag) {
            Ty::Any(_) => return element,
            Ty::Component(ComponentShape { declaration: Some(_), .. }) => {
                Some(self.evaluate_renders(RendersKind::One, element))
            }
            _ => self.component_tags(tag).first().and_then(|tag| tag.renders),
        };
        let is_render_type = |rendered: &TypeId| {
            !self.types.has(*rendered, Contents::PARAM) && matches!(self.head(*rendered), Ty::Renders(..))
        };
        rendered.filter(is_render_type).unwrap_or_else(|| self.builtin_type("React$MixedElement", &[]))
    }
}
