//! What an element's tag expects of each attribute and child.

use weir_syntax::ast::*;

use super::attributes::{Child, children};
use super::elements::Creation;
use super::tags::Tag;
use crate::Typer;
use crate::calls::Goal;
use crate::types::{Atom, Contents, Ty, TypeId};

impl<'a> Typer<'a> {
    pub fn attribute_hint(&mut self, expr: &'a Expr<'a>, index: usize) -> Option<TypeId> {
        let ExprKind::Jsx(element) = expr.kind else { return None };
        let name = match element.attributes[index].kind {
            JsxAttributeKind::Named(Name { text: "key", .. }, _) => return Some(self.key_type()),
            JsxAttributeKind::Named(name, _) => Some(self.types.atom(name.text)),
            JsxAttributeKind::Spread(_) => None,
        };
        self.prop_hint(expr, element, name)
    }

    pub fn child_hint(&mut self, expr: &'a Expr<'a>, index: usize) -> Option<TypeId> {
        let ExprKind::Jsx(element) = expr.kind else { return None };
        let name = self.types.atom("children");
        let hint = self.prop_hint(expr, element, Some(name))?;
        if children(element).nth(1).is_none() {
            return Some(hint);
        }
        self.decompose(hint, |typer, list| match typer.types.get(list) {
            Ty::Renders(RendersKind::Many, _) => Some(list),
            Ty::Tuple(tuple) => {
                let position = element.children[..index].iter().filter_map(Child::of).count();
                tuple.elements.get(position).map(|element| element.access.ty())
            }
            _ if typer.wrapper_type(list).is_some() => None,
            _ => typer.iterated_type(list, false),
        })
    }

    /// The hint for one prop, or without a name for all of them.
    fn prop_hint(&mut self, expr: &'a Expr<'a>, element: &'a JsxElement<'a>, name: Option<Atom>) -> Option<TypeId> {
        if self.has_custom_factory() {
            return None;
        }
        let tag = self.tag_type(element);
        self.decompose(tag, |typer, variant| {
            let Ok(tags) = typer.tags(variant) else { return Some(TypeId::ERROR) };
            let hints: Vec<_> = tags.iter().filter_map(|tag| typer.tag_hint(tag, expr, element, name)).collect();
            (!hints.is_empty()).then(|| typer.types.union(&hints))
        })
    }

    fn tag_hint(
        &mut self,
        tag: &Tag<'a>,
        expr: &'a Expr<'a>,
        element: &'a JsxElement<'a>,
        name: Option<Atom>,
    ) -> Option<TypeId> {
        let declared = self.config_part(tag.config, element, name);
        let is_generic = !tag.type_params.is_empty() && declared.is_none_or(|it| self.types.has(it, Contents::PARAM));
        if !is_generic {
            return declared;
        }
        // The children of a transparent component learn nothing from each other, and there may be very many.
        if let Some(Ty::Param(param)) = declared.map(|it| self.types.get(it))
            && self.param_bound(param) == self.node_type()
        {
            return Some(self.node_type());
        }
        let children = self.children_type(element, Self::sketch);
        let props = self.attributes_type(element, children, Self::sketch).unwrap_or(TypeId::PLACEHOLDER);
        let key = self.types.atom("key");
        let props = self.without_prop(props, key);
        let (config, _) = self.instantiate_tag(tag, Creation::of(expr, element, props), Goal::Hints);
        self.config_part(config, element, name)
    }

    fn config_part(&mut self, config: TypeId, element: &'a JsxElement<'a>, name: Option<Atom>) -> Option<TypeId> {
        let config = self.cases_with_attributes(config, element);
        if name.is_some() { self.property_hint(config, name) } else { Some(config) }
    }

    /// The members of a union of props that the element's literal attributes leave possible.
    fn cases_with_attributes(&mut self, mut config: TypeId, element: &'a JsxElement<'a>) -> TypeId {
        for attribute in element.attributes {
            if self.variants(config).len() < 2 {
                break;
            }
            let JsxAttributeKind::Named(name, value) = &attribute.kind else { continue };
            let literal = match value {
                JsxValue::Absent => self.types.literal(crate::types::Literal::Boolean(true), true),
                JsxValue::Quoted(value)
                | JsxValue::Expr(
                    value @ Expr { kind: ExprKind::String(_) | ExprKind::Number(_) | ExprKind::Boolean(_), .. },
                ) => self.type_of(value),
                JsxValue::Expr(_) => continue,
            };
            let (name, Ty::Literal { value, .. }) = (self.types.atom(name.text), self.types.get(literal)) else {
                continue;
            };
            config = self.map_variants(config, |typer, case| {
                if typer.tag_value(case, name).is_none_or(|own| own == value) { case } else { TypeId::EMPTY }
            });
        }
        config
    }
}
