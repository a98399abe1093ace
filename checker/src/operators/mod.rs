//! Types computed from other types: utilities, spreads, indexed access, mapped and conditional types.
//!
//! An operator is kept unevaluated with its operands, so that substitution can reach them. Evaluating one on a type
//! parameter uses the parameter's bound.

mod conditional;
mod keys;
mod legacy;
mod mapped;
mod reshape;
mod spread;
mod strings;

pub(crate) use spread::SpreadMode;

use crate::declarations::DeclId;
use crate::errors::Message;
use crate::types::{Polarity, StringForm, Ty, TypeId};
use crate::{Typer, errors};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Operator {
    Keys,
    Values,
    Indexed,
    OptionalIndexed,
    Readonly,
    Partial,
    Required,
    Exact,
    NonNullable,
    NoInfer,
    Pick,
    Omit,
    Record,
    KeyMirror,
    Strings(StringForm),
    ConstructorParameters,
    /// `{...A, b: B}`. Each run of written members is an operand too.
    Spread {
        exact: bool,
    },
    TupleSpread {
        inexact: bool,
    },
    /// The operands of these two stand for the outer type parameters that their syntax mentions.
    Conditional(DeclId),
    Mapped(DeclId, Option<Polarity>),
    /// `typeof f<A>`: a generic value, then its type arguments.
    Specialize,
    Diff,
    Rest,
    Shape,
    Call,
    ObjMap,
    ObjMapi,
    ObjMapConst,
    TupleMap,
    ElementConfig,
    ElementProps,
    ElementRef,
    /// A component's named props, then its rest.
    ComponentProps,
    /// A class's props, then its `defaultProps`.
    DefaultProps,
    /// A render type whose operand is not known to be valid yet.
    Renders(weir_syntax::ast::RendersKind),
}

pub(crate) type Evaluated<'a> = Result<TypeId, Box<Message<'a>>>;

impl Operator {
    pub fn name(self) -> &'static str {
        match self {
            Self::Keys => "keyof",
            Self::Values => "Values",
            Self::Indexed | Self::OptionalIndexed => "$ElementType",
            Self::Readonly => "Readonly",
            Self::Partial => "Partial",
            Self::Required => "Required",
            Self::Exact => "$Exact",
            Self::NonNullable => "NonNullable",
            Self::NoInfer => "NoInfer",
            Self::Pick => "Pick",
            Self::Omit => "Omit",
            Self::Record => "Record",
            Self::Strings(StringForm::StringPrefix) => "StringPrefix",
            Self::Strings(StringForm::StringSuffix) => "StringSuffix",
            Self::Strings(StringForm::Uppercase) => "Uppercase",
            Self::Strings(StringForm::Lowercase) => "Lowercase",
            Self::Strings(StringForm::Capitalize) => "Capitalize",
            Self::Strings(StringForm::Uncapitalize) => "Uncapitalize",
            Self::ConstructorParameters => "ConstructorParameters",
            Self::KeyMirror => "$KeyMirror",
            Self::Spread { .. } | Self::TupleSpread { .. } => "spread",
            Self::Conditional(_) => "(conditional type)",
            Self::Mapped(..) => "(mapped type)",
            Self::Specialize => "(specialised)",
            Self::Diff => "$Diff",
            Self::Rest => "$Rest",
            Self::Shape => "$Shape",
            Self::Call => "$Call",
            Self::ObjMap => "$ObjMap",
            Self::ObjMapi => "$ObjMapi",
            Self::ObjMapConst => "$ObjMapConst",
            Self::TupleMap => "$TupleMap",
            Self::ElementConfig => "React.ElementConfig",
            Self::ElementProps => "React.ElementProps",
            Self::ElementRef => "React.ElementRef",
            Self::ComponentProps | Self::DefaultProps => "Props",
            Self::Renders(_) => "renders",
        }
    }
}

impl<'a> Typer<'a> {
    pub fn evaluate(&mut self, operator: Operator, operands: &'a [TypeId]) -> Evaluated<'a> {
        let operand = |index: usize| operands.get(index).copied().unwrap_or(TypeId::ERROR);
        let (first, second) = (operand(0), operand(1));
        match operator {
            Operator::Keys => Ok(self.keys_of(first)),
            Operator::Values => self.values_of(first),
            Operator::Indexed => self.indexed_access(first, second),
            Operator::OptionalIndexed => self.optional_indexed_access(first, second),
            Operator::Readonly | Operator::Partial | Operator::Required | Operator::Exact | Operator::Shape => {
                self.reshape(operator, first)
            }
            Operator::NonNullable => Ok(self.non_nullish(first)),
            Operator::NoInfer => Ok(first),
            Operator::Strings(form) => self.string_form(form, operands),
            Operator::ConstructorParameters => self.constructor_parameters(first),
            Operator::Pick => self.pick(first, second).map(|picked| self.derived(operator.name(), &[first], picked)),
            Operator::Omit => self.omit(first, second).map(|kept| self.keep_generic(first, kept)),
            Operator::Record => Ok(self.record(first, second)),
            Operator::Spread { exact } => self.spread(operands, SpreadMode::Type { exact }),
            Operator::TupleSpread { inexact } => self.spread_tuples(operands, inexact),
            Operator::Conditional(decl) => Ok(self.evaluate_conditional(decl, operands)),
            Operator::Mapped(decl, polarity) => self.evaluate_mapped(decl, polarity, operands),
            Operator::Specialize => self.specialize(first, &operands[1..]),
            Operator::Diff | Operator::Rest => self.difference(first, second, operator == Operator::Rest),
            Operator::Call => self.call_type(first, &operands[1..]),
            Operator::KeyMirror | Operator::ObjMap | Operator::ObjMapi | Operator::ObjMapConst => {
                self.map_object(operator, first, second)
            }
            Operator::TupleMap => self.map_tuple(first, second),
            Operator::ComponentProps => Ok(self.merge_props(first, operands.get(1).copied())),
            Operator::DefaultProps => Ok(self.default_props(first, second)),
            Operator::Renders(kind) => Ok(self.evaluate_renders(kind, first)),
            Operator::ElementConfig | Operator::ElementProps | Operator::ElementRef => {
                self.evaluate_react(operator, first)
            }
        }
    }

    /// Whether the result's very shape depends on a variable that is still being inferred.
    pub fn is_waiting(&mut self, operator: Operator, operands: &[TypeId]) -> bool {
        let is_open = |typer: &mut Self, operand| {
            typer.variants(operand).into_iter().any(|it| matches!(typer.head(it), Ty::Var(_) | Ty::Operator(..)))
        };
        match operator {
            Operator::Mapped(decl, _) => self.mapped_source(decl, operands).is_none_or(|source| is_open(self, source)),
            Operator::Record | Operator::Strings(_) | Operator::Specialize => is_open(self, operands[0]),
            Operator::Keys
            | Operator::Values
            | Operator::Indexed
            | Operator::Readonly
            | Operator::Partial
            | Operator::Required
            | Operator::Exact
            | Operator::Pick
            | Operator::Omit
            | Operator::Shape
            | Operator::Spread { .. }
            | Operator::ComponentProps
            | Operator::DefaultProps
            | Operator::Renders(_)
            | Operator::ElementConfig
            | Operator::TupleSpread { .. } => operands.iter().any(|&operand| is_open(self, operand)),
            _ => true,
        }
    }

    /// The union of what `each` makes of every variant, looking through bounds. `any` stays `any`.
    pub fn distribute(
        &mut self,
        ty: TypeId,
        mut each: impl FnMut(&mut Self, TypeId) -> Evaluated<'a>,
    ) -> Evaluated<'a> {
        let mut results = Vec::new();
        for variant in self.concrete_variants(ty) {
            results.push(match self.untyped_part(variant) {
                Some(any) => any,
                None => each(self, variant)?,
            });
        }
        Ok(self.types.union(&results))
    }

    /// The `any` that an expanded type is, or is intersected with. Nothing is then known of its properties.
    pub fn untyped_part(&mut self, ty: TypeId) -> Option<TypeId> {
        match self.types.get(ty) {
            Ty::Any(_) => Some(ty),
            Ty::Intersection(parts) => parts.iter().map(|&part| self.resolve(part)).find(|part| part.is_any()),
            _ => None,
        }
    }

    fn specialize(&mut self, value: TypeId, args: &[TypeId]) -> Evaluated<'a> {
        let head = self.head(value);
        let params = match head {
            Ty::Any(_) => return Ok(value),
            Ty::GenericClass(class) => self.decl_params(class),
            Ty::Function(signature) => signature.type_params,
            Ty::Component(component) => component.type_params,
            _ => &[],
        };
        let required = self.required_params(params);
        match args.len() {
            _ if params.is_empty() => return Err(errors::not_generic_value(value).into()),
            count if count < required => return Err(errors::missing_type_args("this value", required).into()),
            count if count > params.len() => return Err(errors::extra_type_args("this value", params.len()).into()),
            _ => {}
        }
        let args = self.with_defaults(params, args);
        let specialized = match head {
            Ty::GenericClass(class) => Ty::Class(self.instance(class, args)),
            Ty::Function(signature) => Ty::Function(self.instantiate(signature, args)),
            Ty::Component(component) => Ty::Component(self.instantiate_component(component, args)),
            other => other,
        };
        Ok(self.types.intern(specialized))
    }
}
