//! The functions of `Object` that copy or list properties.

use weir_syntax::Span;
use weir_syntax::ast::*;

use crate::members::Purpose;
use crate::relation::Subject;
use crate::types::{ShapeBuilder, ShapeKind, Ty, TypeId};
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    /// `None` leaves the call to the function's declaration.
    pub(super) fn object_function(&mut self, call: &'a Call<'a>) -> Option<TypeId> {
        match (self.bindings().global_member(&call.callee, "Object")?, call.arguments) {
            ("keys" | "getOwnPropertyNames", [Argument { spread: None, value }]) => {
                self.listed_object(value);
                let object = self.type_of(value);
                let keys = self.string_keys(object);
                Some(self.types.array(keys))
            }
            ("values" | "entries", [Argument { spread: None, value }]) => {
                self.listed_object(value).is_none().then_some(TypeId::ERROR)
            }
            ("create", [Argument { spread: None, value }]) => {
                let mut object = ShapeBuilder::new(ShapeKind::Exact);
                let proto = self.type_of(value);
                if let Some(primitive) = self
                    .concrete_variants(proto)
                    .into_iter()
                    .find(|&it| it == TypeId::VOID || self.wrapper_type(it).is_some())
                {
                    return Some(self.report(value.span, errors::not_an_object(primitive)));
                }
                object.proto = Some(proto);
                Some(object.proto.filter(|proto| proto.is_any()).unwrap_or_else(|| self.types.fresh_object(&object)))
            }
            ("defineProperty", [Argument { spread: None, value }, Argument { spread: None, value: key }, _]) => {
                let (object, name) = (
                    self.type_of(value),
                    self.computed_name(key).filter(|&name| !self.types.text(name).starts_with("@@"))?,
                );
                let accessed = self.access_property(object, name, Purpose::Write);
                self.report_access(key.span, accessed);
                None
            }
            ("assign", [Argument { spread: None, value }, sources @ ..]) => {
                Some(self.assign_properties(call.callee.span, value, sources))
            }
            ("assign", [Argument { value, .. }, ..]) => Some(self.report(value.span, errors::spread_assign_target())),
            _ => None,
        }
    }

    /// The type of an object whose properties are listed, or `None` after reporting that it is no object.
    fn listed_object(&mut self, value: &'a Expr<'a>) -> Option<TypeId> {
        let object = self.type_of(value);
        for variant in self.concrete_variants(object) {
            let is_object =
                variant.is_any() || self.typeof_name(variant).is_some_and(|name| matches!(name, "object" | "function"));
            if !is_object
                || variant == TypeId::NULL
                || self.is_enum_or_member(variant)
                || self.element_type(variant).is_some()
            {
                self.report(value.span, errors::not_an_object(variant));
                return None;
            }
        }
        Some(object)
    }

    /// `Object.assign` writes each property of each source to its target, which keeps its type.
    fn assign_properties(&mut self, callee: Span, target: &'a Expr<'a>, sources: &'a [Argument<'a>]) -> TypeId {
        let object = self.type_of(target);
        let mut object = if self.check_assign_target(target, object) { TypeId::ERROR } else { object };
        for Argument { spread, value } in sources {
            let source = self.type_of(value);
            let source = if spread.is_some() { self.iterate(value.span, source, false) } else { source };
            for variant in self.concrete_variants(source) {
                match self.own_shape(variant) {
                    _ if variant.is_any() => object = variant,
                    Some(_) if self.typeof_name(variant) == Some("function") => {
                        _ = self.report(value.span, errors::not_an_object(variant))
                    }
                    Some(shape) => shape
                        .properties
                        .iter()
                        .for_each(|property| self.assign_property(callee, object, value, *property)),
                    None if self.wrapper_type(variant).is_some()
                        && !matches!(self.types.get(variant), Ty::Boolean)
                        && self.filter_truthy(variant, true) != TypeId::EMPTY =>
                    {
                        self.report(value.span, errors::not_an_object(variant));
                    }
                    None => {}
                }
            }
        }
        object
    }

    fn assign_property(
        &mut self,
        callee: Span,
        object: TypeId,
        source: &'a Expr<'a>,
        property: crate::types::Property,
    ) {
        let accessed = self.access_property(object, property.name, Purpose::Write);
        let wanted = self.report_access(callee, accessed);
        let step = crate::relation::Step::Property(property.name);
        self.expect_that(Subject::Expr(source), &|typer| typer.relate_in(step, property.access.ty(), wanted), |_| {
            errors::attempt_assign()
        });
    }
}
