//! Creating an element, with JSX or with `createElement`.
//!
//! It is checked as a call of a function from the tag's config to its element, so generic components are inferred
//! as generic functions are.

use weir_syntax::Span;
use weir_syntax::ast::*;

use super::attributes::{spreads, tag_span};
use super::tags::Tag;
use crate::annotations::Application;
use crate::calls::{Arg, CallSite, Goal, is_omitted};
use crate::expressions::Precision;
use crate::flow::Context;
use crate::operators::SpreadMode;
use crate::relation::{Step, Subject};
use crate::types::{Access, Atom, Param, Property, ShapeBuilder, ShapeKind, Signature, Ty, TypeId};
use crate::{Typer, errors};

/// An element that is being created.
#[derive(Clone, Copy)]
pub(super) struct Creation<'a> {
    pub node: NodeId,
    /// The tag's name.
    pub span: Span,
    pub type_args: Option<&'a TypeArgs<'a>>,
    pub props: Arg<'a>,
}

impl<'a> Creation<'a> {
    pub fn of(expr: &Expr, element: &'a JsxElement<'a>, props: TypeId) -> Self {
        let span = tag_span(element);
        let props = Arg { ty: props, subject: Subject::Props(element, span) };
        Self { node: expr.id, span, type_args: element.type_args, props }
    }
}

impl<'a> Typer<'a> {
    pub fn jsx(&mut self, expr: &'a Expr<'a>, element: &'a JsxElement<'a>) -> TypeId {
        if let Some(result) = self.custom_jsx(expr, element) {
            return result;
        }
        self.check_jsx_scope(expr, element);
        let (tag, children) = (self.tag_type(element), self.children_type(element, Self::type_of));
        let props = self.checked_attributes(expr, element, children);
        let created = self.create_element(tag, Creation::of(expr, element, props));
        let is_intrinsic = matches!(element.tag, JsxTag::Intrinsic(_));
        if self.is_stored_mutably(expr.id) || (is_intrinsic && self.is_stored(expr.id)) {
            self.map_variants(created, Self::general_element)
        } else {
            created
        }
    }

    /// Whether an element gives its type to a place that other elements may be written to.
    fn is_stored_mutably(&mut self, node: NodeId) -> bool {
        let is_mutable = match self.flow().and_then(|flow| flow.context(node)) {
            Some(Context::Same(outer)) => return self.is_stored_mutably(outer.id),
            Some(Context::Stored(pattern)) => {
                let symbol = pattern.as_ident().and_then(|name| self.bindings().symbol_at(name.id));
                symbol.is_none_or(|symbol| self.bindings().symbol(symbol).is_reassigned)
            }
            Some(Context::Property(..) | Context::Element(..) | Context::Argument(..)) => true,
            _ => false,
        };
        is_mutable && self.precision(node) == Precision::Widened
    }

    /// Whether an element gives its type to a constant or to a function's result.
    fn is_stored(&mut self, node: NodeId) -> bool {
        matches!(self.flow().and_then(|flow| flow.context(node)), Some(Context::Stored(_) | Context::Returned(_)))
            && self.precision(node) == Precision::Widened
    }

    pub(super) fn tag_type(&mut self, element: &'a JsxElement<'a>) -> TypeId {
        match element.tag {
            JsxTag::Fragment => self.builtin_type("React$FragmentType", &[]),
            JsxTag::Intrinsic(name) => self.string_value(name.text),
            JsxTag::Namespaced(_) => TypeId::UNTYPED,
            JsxTag::Value(value) => self.type_of(value),
        }
    }

    pub(super) fn checked_attributes(
        &mut self,
        expr: &Expr,
        element: &'a JsxElement<'a>,
        children: Option<TypeId>,
    ) -> TypeId {
        let props = self.attributes_type(element, children, Self::type_of);
        self.check_union_spreads(spreads(element));
        props.unwrap_or_else(|problem| {
            let invalid = spreads(element).find(|value| {
                let ty = self.type_of(value);
                !self.is_interface(ty) && self.spread(&[ty], SpreadMode::Value).is_err()
            });
            self.report(invalid.unwrap_or(expr).span, *problem)
        })
    }

    /// `None` unless the callee is React's `createElement`, and the arguments can be told apart.
    pub fn create_element_call(&mut self, expr: &'a Expr<'a>, call: &'a Call<'a>, callee: TypeId) -> Option<TypeId> {
        let Ty::Alias(alias, []) = self.types.get(callee) else { return None };
        let (tag, others) = call.arguments.split_first()?;
        let is_builtin = self.decl_name(alias) == "React$CreateElement"
            && crate::builtin_source(self.decl_location(alias).file).is_some();
        if !is_builtin || call.arguments.iter().any(|argument| argument.spread.is_some()) {
            return None;
        }
        let (span, tag) = (tag.value.span, self.type_of(&tag.value));
        let types: Vec<_> = others.iter().map(|argument| self.type_of(&argument.value)).collect();
        let mut children = ShapeBuilder::new(ShapeKind::Exact);
        if let Some(ty) = self.children_prop(types.get(1..).unwrap_or(&[])) {
            children.insert(Property::field(self.types.atom("children"), Access::mutable(ty)));
        }
        let operands = [types.first().copied().unwrap_or(TypeId::VOID), self.types.object(&children)];
        let subject = others.first().map_or(Subject::Span(span), |props| Subject::Expr(&props.value));
        let ty =
            self.spread(&operands, SpreadMode::Value).unwrap_or_else(|problem| self.report(subject.span(), *problem));
        Some(self.create_element(tag, Creation { node: expr.id, span, type_args: None, props: Arg { ty, subject } }))
    }

    fn create_element(&mut self, tag: TypeId, mut creation: Creation<'a>) -> TypeId {
        creation.props.ty = self.without_key(creation);
        let element_type = self.builtin_type("React$ElementType", &[]);
        let is_valid = self.expect(Subject::Span(creation.span), tag, element_type, |typer| {
            errors::attempt_tag(typer.source_text(creation.span)).formerly(&["not-a-component"])
        });
        let mut elements = smallvec::SmallVec::<[TypeId; 2]>::new();
        for variant in self.concrete_variants(tag) {
            elements.push(match self.tags(variant) {
                Ok(tags) if matches!(self.types.get(variant), Ty::Intersection(_)) || tags.len() > 1 => {
                    self.overloaded_element(variant, &tags, creation)
                }
                Ok(tags) => self.checked_element(&tags[0], creation),
                // A class that is no component has just been reported.
                Err(_) if self.instance_of_class(variant).is_some() => TypeId::ERROR,
                Err(problem) => self.report(creation.span, *problem),
            });
        }
        if is_valid { self.types.union(&elements) } else { self.element_of(TypeId::ERROR) }
    }

    fn source_text(&self, span: Span) -> &'a str {
        span.text(self.module(self.unit(self.unit).file).parsed().text())
    }

    /// Checks the `key`, which React keeps for itself.
    fn without_key(&mut self, creation: Creation<'a>) -> TypeId {
        let (name, Arg { ty, subject }) = (self.types.atom("key"), creation.props);
        let Some(key) = self.decompose(ty, |typer, it| Some(typer.own_shape(it)?.property(name)?.access.ty())) else {
            return ty;
        };
        let wanted = self.key_type();
        self.expect_that(subject, &|typer| typer.relate_in(Step::Property(name), key, wanted), |typer| {
            typer.element_attempt(creation)
        });
        self.without_prop(ty, name)
    }

    pub(super) fn key_type(&mut self) -> TypeId {
        let key = self.builtin_type("React$Key", &[]);
        self.types.maybe(key)
    }

    pub(super) fn without_prop(&mut self, props: TypeId, name: Atom) -> TypeId {
        self.map_variants(props, |typer, variant| match typer.types.get(variant) {
            Ty::Narrowed(base, by) => {
                let by = typer.without_prop(by, name);
                typer.types.intern(Ty::Narrowed(base, by))
            }
            Ty::Object { shape, .. } if shape.property(name).is_some() => {
                typer.types.fresh_object(&ShapeBuilder::from_shape(shape, |it| (it.name != name).then_some(it)))
            }
            _ => variant,
        })
    }

    fn element_attempt(&self, creation: Creation<'a>) -> errors::Message<'a> {
        errors::attempt_element(self.source_text(creation.span)).formerly(&["incompatible-call"])
    }

    /// The config that the props must fit and the element that they make, once type arguments are inferred.
    pub(super) fn instantiate_tag(&mut self, tag: &Tag<'a>, creation: Creation<'a>, goal: Goal) -> (TypeId, TypeId) {
        let element = self.element_of(tag.ty);
        if tag.type_params.is_empty() {
            return (tag.config, element);
        }
        let params = self.types.slice(&[Param { name: Atom::EMPTY, ty: tag.config, optional: false }]);
        let generic =
            self.types.arena.alloc(Signature { type_params: tag.type_params, ..Signature::new(params, element) });
        let site = CallSite::new(creation.span, [creation.props].into_iter().collect());
        let site = CallSite { node: Some(creation.node), type_args: creation.type_args, ..site };
        let instance = self.fit(generic, &site, goal).signature;
        (instance.params[0].ty, instance.result)
    }

    fn checked_element(&mut self, tag: &Tag<'a>, creation: Creation<'a>) -> TypeId {
        match creation.type_args {
            Some(args) if !tag.type_params.is_empty() && !args.types.iter().any(is_omitted) => {
                let name = self.source_text(creation.span);
                self.type_arguments(tag.type_params, Application { span: args.span, name, args: Some(args) });
            }
            Some(args) => args.types.iter().filter(|it| !is_omitted(it)).for_each(|it| _ = self.annotation(it)),
            None => {}
        }
        let (config, element) = self.instantiate_tag(tag, creation, Goal::Result);
        self.expect(creation.props.subject, creation.props.ty, config, |typer| typer.element_attempt(creation));
        element
    }

    /// The element of the first tag that takes the props.
    fn overloaded_element(&mut self, whole: TypeId, tags: &[Tag<'a>], creation: Creation<'a>) -> TypeId {
        let mut first_failure = None;
        for tag in tags {
            let (config, element) = self.instantiate_tag(tag, creation, Goal::Result);
            if self.is_subtype(creation.props.ty, config) {
                return if tag.type_params.is_empty() { self.element_of(whole) } else { element };
            }
            first_failure = first_failure
                .or_else(|| self.failures(|typer| typer.relate(creation.props.ty, config)).into_iter().next());
        }
        let why = first_failure.map_or_else(|| errors::no_overload(tags.len()), |failure| self.described(failure));
        let message = errors::no_fitting_component(self.source_text(creation.span), why);
        self.report(creation.span, message.formerly(&["incompatible-type", "prop-missing"]))
    }
}
