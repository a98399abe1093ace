//! Calls, `new` and tagged templates: from syntax to a call site, and from a callee to its signatures.

mod arguments;
mod function_methods;
mod hints;
mod intrinsics;
mod object_functions;
mod resolution;

pub(crate) use arguments::{Arg, CallSite};
pub(crate) use intrinsics::string_literal;
pub(crate) use resolution::{Goal, is_omitted};
use smallvec::SmallVec;
use weir_syntax::Span;
use weir_syntax::ast::*;

use crate::errors::Message;
use crate::members::Side;
use crate::operators::Evaluated;
use crate::relation::Subject;
use crate::types::{Atom, Excluded, Signature, Ty, TypeId};
use crate::{Typer, errors};

/// The overloads of one callee, in order.
pub(crate) type Overloads<'a> = SmallVec<[&'a Signature<'a>; 2]>;

/// What calling one variant of a callee comes to.
pub(crate) enum Target<'a> {
    Overloads(Overloads<'a>),
    /// Nothing to check, and a result of this type.
    Unchecked(TypeId),
    Invalid(Box<Message<'a>>),
}

impl<'a> Typer<'a> {
    pub fn call(&mut self, expr: &'a Expr<'a>, call: &'a Call<'a>) -> TypeId {
        if let Some(result) = self.intrinsic_call(expr, call) {
            return result;
        }
        let callee = self.link_operand(&call.callee, call.optional);
        if let Some(element) = self.create_element_call(expr, call, callee) {
            return element;
        }
        self.note_call(expr, callee);
        let site = self.call_site(expr, call, Self::type_of);
        let result = self.invoke(callee, &site, Self::targeter(expr, call));
        if matches!(call.callee.kind, ExprKind::Super) { TypeId::VOID } else { result }
    }

    pub fn construct(&mut self, expr: &'a Expr<'a>, call: &'a Call<'a>) -> TypeId {
        let callee = self.type_of(&call.callee);
        let site = self.call_site(expr, call, Self::type_of);
        self.invoke(callee, &site, Self::constructor_target)
    }

    /// How a call or a `new` finds the signatures of its callee.
    pub fn targeter(expr: &Expr, call: &Call) -> fn(&mut Self, TypeId) -> Target<'a> {
        match (expr.kind, call.callee.kind) {
            (ExprKind::New(_), _) => Self::constructor_target,
            (_, ExprKind::Super) => |typer, parent| typer.constructors(parent, &[]),
            _ => Self::call_target,
        }
    }

    pub fn tagged_template(&mut self, expr: &'a Expr<'a>, tagged: &'a TaggedTemplate<'a>) -> TypeId {
        let callee = self.type_of(&tagged.tag);
        let strings =
            Arg { ty: self.builtin_type("TaggedTemplateLiteralArray", &[]), subject: Subject::Span(expr.span) };
        let values = tagged
            .template
            .expressions
            .iter()
            .map(|value| Arg { ty: self.type_of(value), subject: Subject::Expr(value) });
        let args = std::iter::once(strings).chain(values).collect();
        let site = CallSite {
            node: Some(expr.id),
            type_args: tagged.type_args,
            this: TypeId::ANY,
            ..CallSite::new(tagged.tag.span, args)
        };
        self.invoke(callee, &site, Self::call_target)
    }

    /// Calls each variant of a callee.
    pub fn invoke(
        &mut self,
        callee: TypeId,
        site: &CallSite<'a>,
        target: fn(&mut Self, TypeId) -> Target<'a>,
    ) -> TypeId {
        let mut results = SmallVec::<[TypeId; 2]>::new();
        for variant in self.concrete_variants(callee) {
            results.push(match target(self, variant) {
                Target::Overloads(overloads) => self.resolve_call(&overloads, site),
                Target::Unchecked(result) => result,
                Target::Invalid(problem) => self.report(site.callee, *problem),
            });
        }
        self.types.union(&results)
    }

    /// The result of calling a function on types, as `$Call` does.
    pub fn call_type(&mut self, callee: TypeId, args: &[TypeId]) -> Evaluated<'a> {
        let args = args.iter().map(|&ty| Arg { ty, subject: Subject::Span(Span::default()) }).collect();
        let site = CallSite { this: TypeId::ANY, ..CallSite::new(Span::default(), args) };
        self.distribute(callee, |typer, callee| match typer.call_target(callee) {
            Target::Overloads(overloads) => typer
                .first_fitting(&overloads, &site)
                .map(|fit| fit.signature.result)
                .ok_or_else(|| errors::no_overload(overloads.len()).into()),
            Target::Unchecked(result) => Ok(result),
            Target::Invalid(problem) => Err(problem),
        })
    }

    /// The signatures in a function or an intersection of them.
    pub fn signatures(&mut self, callable: TypeId) -> Overloads<'a> {
        match self.head(callable) {
            Ty::Function(signature) => SmallVec::from_slice(&[signature]),
            Ty::Intersection(parts) => parts.iter().flat_map(|&part| self.signatures(part)).collect(),
            _ => self
                .callable(callable)
                .filter(|&call| call != callable)
                .map_or_else(SmallVec::new, |call| self.signatures(call)),
        }
    }

    pub fn call_target(&mut self, callee: TypeId) -> Target<'a> {
        let overloads = self.signatures(callee);
        match self.types.get(callee) {
            _ if !overloads.is_empty() => Target::Overloads(overloads),
            Ty::Any(_) => Target::Unchecked(callee),
            _ if self.callable(callee).is_some() || self.as_builtin(callee, "Function").is_some() => {
                Target::Unchecked(TypeId::UNTYPED)
            }
            Ty::Component(_) => Target::Invalid(errors::component_called().into()),
            Ty::Unknown(Excluded { non_functions: true, .. }) => {
                Target::Invalid(errors::call_of_unknown_function().into())
            }
            Ty::Object { .. } | Ty::Instance(..) | Ty::Class(_) | Ty::GenericClass(_) | Ty::Namespace(_) => {
                Target::Invalid(errors::not_callable(callee).into())
            }
            _ => Target::Invalid(errors::not_a_function(callee).into()),
        }
    }

    fn constructor_target(&mut self, callee: TypeId) -> Target<'a> {
        match self.types.get(callee) {
            Ty::Any(_) => Target::Unchecked(callee),
            Ty::Class(instance) => self.constructors(instance, &[]),
            Ty::GenericClass(class) => {
                let (instance, params) = (self.own_instance(class), self.decl_params(class));
                self.constructors(instance, params)
            }
            Ty::Intersection(parts)
                if let Some(class) = parts.iter().find(|&&part| self.instance_of_class(part).is_some()) =>
            {
                let class = self.resolve(*class);
                self.constructor_target(class)
            }
            _ => Target::Invalid(errors::invalid_constructor(callee).into()),
        }
    }

    /// The parameters of a class's constructor, as a tuple.
    pub fn constructor_parameters(&mut self, class: TypeId) -> Evaluated<'a> {
        self.distribute(class, |typer, class| {
            match typer.instance_of_class(class).map(|instance| typer.constructors(instance, &[])) {
                Some(Target::Overloads(overloads)) => Ok(typer.params_from(overloads[0], 0)),
                Some(_) => Ok(TypeId::UNTYPED),
                None => Err(errors::incompatible(class, typer.types.intern(Ty::Class(TypeId::UNKNOWN))).into()),
            }
        })
    }

    /// A class's constructors, as functions that are generic in `class_params` and return `instance`.
    pub fn constructors(&mut self, instance: TypeId, class_params: &'a [crate::declarations::ParamId]) -> Target<'a> {
        let class = self.concrete_variants(instance).first().copied().unwrap_or(TypeId::ERROR);
        let mut declared = match self.class_member(class, Side::Instance, Atom::CONSTRUCTOR, instance) {
            Some(constructor) => self.signatures(constructor.access.ty()),
            None if class.is_any() => return Target::Unchecked(instance),
            None => SmallVec::from_slice(&[&*self.types.arena.alloc(Signature::new(&[], TypeId::VOID))]),
        };
        if declared.is_empty() {
            declared.push(
                self.types.arena.alloc(Signature { rest: Some(TypeId::ANY), ..Signature::new(&[], TypeId::VOID) }),
            );
        }
        let is_declared = matches!(self.types.get(class), Ty::Instance(decl, _)
            if matches!(self.class_node(decl), Some(crate::binder::ClassNode::Declared(_))) && self.declared_member(decl, Side::Instance, Atom::CONSTRUCTOR).is_some());
        let as_constructor = |signature: &'a Signature<'a>| {
            let type_params = self.types.slice(&[class_params, signature.type_params].concat());
            // A declared class can say that `new` gives something else.
            let result = if is_declared && signature.result != TypeId::VOID { signature.result } else { instance };
            &*self.types.arena.alloc(Signature { type_params, result, this: None, ..*signature })
        };
        Target::Overloads(declared.into_iter().map(as_constructor).collect())
    }
}
