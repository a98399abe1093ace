//! From annotation to type: the one conversion, for bodies, exports and libraries alike.
//!
//! Converting looks inside no alias and compares no types. Whatever needs that, such as a bound, is deferred.

mod functions;
mod objects;
mod references;
mod utilities;

pub(crate) use functions::GuardOwner;
pub(crate) use objects::BracketedKey;
pub(crate) use references::Application;
use weir_syntax::ast::*;

use crate::operators::Operator;
use crate::statements::Deferred;
use crate::types::{Access, Atom, Literal, Polarity, Property, Ty, TypeId};
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    pub fn annotation(&mut self, annotation: &'a Type<'a>) -> TypeId {
        self.memoized(annotation.id, |typer| {
            let ty = typer.convert(annotation);
            if let Ty::Operator(..) | Ty::Typeof(_) | Ty::Alias(_, [_, ..]) = typer.types.get(ty) {
                typer.defer(Deferred::Operator(annotation, ty));
            }
            ty
        })
    }

    pub fn annotations(&mut self, annotations: &'a [Type<'a>]) -> Vec<TypeId> {
        annotations.iter().map(|annotation| self.annotation(annotation)).collect()
    }

    fn convert(&mut self, annotation: &'a Type<'a>) -> TypeId {
        match annotation.kind {
            TypeKind::Keyword(keyword) => keyword_type(keyword),
            TypeKind::BooleanLiteral(value) => self.types.literal(Literal::Boolean(value), false),
            TypeKind::NumberLiteral(value) => self.types.literal(Literal::number(value), false),
            TypeKind::BigIntLiteral(source) => {
                let value = self.types.bigint(source);
                self.types.literal(value, false)
            }
            TypeKind::StringLiteral(text) => {
                let text = self.types.atom(text);
                self.types.string_literal(text)
            }
            TypeKind::Reference(reference) => self.reference(annotation, reference),
            TypeKind::Typeof(reference) => self.typeof_type(reference),
            TypeKind::Keyof(object) => self.operator_on(Operator::Keys, &[object]),
            TypeKind::Readonly(inner) => self.operator_on(Operator::Readonly, &[inner]),
            TypeKind::Maybe(inner) => {
                let inner = self.annotation(inner);
                self.types.maybe(inner)
            }
            TypeKind::Array(element) => {
                let element = self.annotation(element);
                self.types.array(element)
            }
            TypeKind::Tuple { elements, inexact } => self.tuple_type(elements, inexact),
            TypeKind::Union(members) => {
                let members = self.annotations(members);
                self.types.union(&members)
            }
            TypeKind::Intersection(members) => {
                let members = self.annotations(members);
                self.types.intersection(&members)
            }
            TypeKind::Object(object) => self.object_type(object),
            TypeKind::Interface(interface) => self.inline_interface(interface),
            TypeKind::Function(function) => self.function_annotation(function, GuardOwner::Function),
            TypeKind::Component(component) => self.declared_component_type(None, component),
            TypeKind::Renders(kind, inner) => self.renders_type(kind, inner),
            TypeKind::IndexedAccess { link: IndexLink::Plain, object, index } => {
                self.operator_on(Operator::Indexed, &[object, index])
            }
            TypeKind::IndexedAccess { object, index, .. } => {
                self.operator_on(Operator::OptionalIndexed, &[object, index])
            }
            TypeKind::Conditional(conditional) => self.conditional_type(annotation.id, conditional),
            TypeKind::Infer(param) => match self.bindings().symbol_at(param.name.id) {
                Some(symbol) => self.symbol_as_type(symbol, annotation),
                None => self.report(annotation.span, errors::misplaced_infer()),
            },
            TypeKind::Unsupported(_) | TypeKind::Error => TypeId::ERROR,
        }
    }

    fn operator_on(&mut self, operator: Operator, operands: &[&'a Type<'a>]) -> TypeId {
        let operands: Vec<_> = operands.iter().map(|operand| self.annotation(operand)).collect();
        self.types.operator(operator, &operands)
    }

    fn tuple_type(&mut self, elements: &'a [TupleElement<'a>], inexact: bool) -> TypeId {
        let (mut operands, mut run) = (Vec::new(), Vec::<Property>::new());
        for element in elements {
            let ty = self.annotation(&element.ty);
            if element.spread {
                operands.extend((!run.is_empty()).then(|| self.types.tuple(&std::mem::take(&mut run), false)));
                operands.push(ty);
                continue;
            }
            if !element.optional && run.last().is_some_and(|previous| previous.optional) {
                return self.report(element.span, errors::required_after_optional());
            }
            let label = element.label.map_or(Atom::EMPTY, |label| self.types.atom(label.text));
            run.push(Property {
                optional: element.optional,
                ..Property::field(label, Access::new(ty, Polarity::of(element.variance)))
            });
        }
        if operands.is_empty() {
            return self.types.tuple(&run, inexact);
        }
        operands.extend((!run.is_empty()).then(|| self.types.tuple(&run, false)));
        self.types.operator(Operator::TupleSpread { inexact }, &operands)
    }
}

fn keyword_type(keyword: TypeKeyword) -> TypeId {
    match keyword {
        TypeKeyword::Any | TypeKeyword::Existential => TypeId::ANY,
        TypeKeyword::Unknown | TypeKeyword::Mixed => TypeId::UNKNOWN,
        TypeKeyword::Empty | TypeKeyword::Never => TypeId::EMPTY,
        TypeKeyword::Void | TypeKeyword::Undefined => TypeId::VOID,
        TypeKeyword::Null => TypeId::NULL,
        TypeKeyword::Boolean | TypeKeyword::Bool => TypeId::BOOLEAN,
        TypeKeyword::Number => TypeId::NUMBER,
        TypeKeyword::BigInt => TypeId::BIGINT,
        TypeKeyword::String => TypeId::STRING,
        TypeKeyword::Symbol => TypeId::SYMBOL,
    }
}
