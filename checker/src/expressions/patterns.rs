//! The type of the value that arrives at each pattern, and at each part of one.

use weir_syntax::ast::*;

use crate::binder::{PatternSource, subpatterns};
use crate::members::Purpose;
use crate::types::{Atom, Literal, Property, Ty, TypeId};
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    /// The type inside the pattern: after its default has replaced `undefined`.
    pub fn pattern_type(&mut self, pattern: &'a Pattern<'a>) -> TypeId {
        let arriving = self.arriving_type(pattern);
        let Some(default) = self.bindings().pattern(pattern).default else { return arriving };
        match self.non_void(arriving) {
            TypeId::EMPTY if self.is_checking() => {
                let default = self.type_of(default);
                self.types.stored(default)
            }
            present => present,
        }
    }

    /// The type before any default.
    pub fn arriving_type(&mut self, pattern: &'a Pattern<'a>) -> TypeId {
        self.memoized(pattern.id, |typer| typer.source_type(pattern))
    }

    fn source_type(&mut self, pattern: &'a Pattern<'a>) -> TypeId {
        let info = self.bindings().pattern(pattern);
        if let Some(annotation) = pattern.annotation {
            let ty = self.annotation(annotation);
            return self.types.or_void(ty, pattern.optional);
        }
        match info.source {
            PatternSource::Nothing => TypeId::VOID,
            PatternSource::Value(value) | PatternSource::Compound(value) => self.type_of(value),
            PatternSource::ForEach(for_each) => self.loop_item(for_each),
            PatternSource::Catch => {
                if self.options.unknown_in_catch_variables {
                    TypeId::UNKNOWN
                } else {
                    TypeId::ANY
                }
            }
            PatternSource::Param(function, index) => {
                self.hinted_param(function, Some(index)).unwrap_or_else(|| self.unannotated(pattern))
            }
            PatternSource::RestParam(function) => {
                self.hinted_param(function, None).unwrap_or_else(|| self.unannotated(pattern))
            }
            PatternSource::ComponentParam => self.unannotated(pattern),
            PatternSource::Property(parent, key) => {
                let object = self.pattern_type(parent);
                self.refined_type(pattern.id)
                    .unwrap_or_else(|| self.destructured_property(object, key, info.default.is_some()))
            }
            PatternSource::Element(parent, index) => {
                let array = self.pattern_type(parent);
                self.destructured_element(array, index, pattern)
            }
            PatternSource::Rest(parent) => self.destructured_rest(parent, pattern),
        }
    }

    fn unannotated(&mut self, pattern: &Pattern) -> TypeId {
        self.report(pattern.span, errors::missing_param_annotation())
    }

    fn destructured_property(&mut self, object: TypeId, key: &'a Key<'a>, has_default: bool) -> TypeId {
        let accessed = match (self.key_name(key), key.kind) {
            (Some(name), _) if has_default && self.lacks_for_certain(object, name) => return TypeId::VOID,
            (Some(name), KeyKind::Name(_) | KeyKind::String(_)) => self.access_property(object, name, Purpose::Read),
            (_, KeyKind::Number(index)) => {
                let key = self.types.literal(Literal::number(index), false);
                self.access_element(object, key, Purpose::Read)
            }
            (_, KeyKind::Computed(key)) => {
                let key = self.type_of(key);
                self.access_element(object, key, Purpose::Read)
            }
            _ => return self.report(key.span, errors::illegal_key()),
        };
        let ty = self.report_access(key.span, accessed);
        self.types.stored(ty)
    }

    /// A default stands in for a property that an exact object does not have.
    fn lacks_for_certain(&mut self, object: TypeId, name: Atom) -> bool {
        matches!(self.types.get(object), Ty::Object { shape, .. } if shape.is_closed() && shape.property(name).is_none())
    }

    fn destructured_element(&mut self, array: TypeId, index: usize, element: &Pattern) -> TypeId {
        let key = self.types.literal(Literal::number(index as f64), false);
        let accessed = self.access_each(array, Purpose::Read, |typer, variant, _| match typer.element_type(variant) {
            Some(_) => typer.element_access(variant, key, Purpose::Read),
            None => typer
                .iterated_type(variant, false)
                .map_or_else(|| typer.element_access(variant, key, Purpose::Read), Ok),
        });
        let ty = self.report_access(element.span, accessed);
        self.types.stored(ty)
    }

    fn destructured_rest(&mut self, parent: &'a Pattern<'a>, rest: &Pattern) -> TypeId {
        let whole = self.pattern_type(parent);
        let remainder = match parent.kind {
            PatternKind::Object { properties, .. } => {
                let taken: Vec<_> = properties
                    .iter()
                    .filter(|it| !matches!(it.key.kind, KeyKind::Computed(_)))
                    .filter_map(|property| self.key_name(&property.key))
                    .collect();
                self.object_rest(whole, &taken).map(|rest| self.keep_generic(whole, rest))
            }
            PatternKind::Array { elements, .. } => self.array_rest(whole, elements.len()),
            _ => Ok(TypeId::ERROR),
        };
        remainder.unwrap_or_else(|problem| self.report(rest.span, *problem))
    }

    /// An array without its first `taken` elements.
    pub fn array_rest(&mut self, array: TypeId, taken: usize) -> crate::operators::Evaluated<'a> {
        self.distribute(array, |typer, array| match typer.types.get(array) {
            Ty::Tuple(tuple) => {
                let rest: &[Property] = tuple.elements.get(taken..).unwrap_or(&[]);
                Ok(typer.types.tuple(rest, tuple.inexact))
            }
            Ty::ArrayLiteral { items, element, fresh } => {
                Ok(typer.types.intern(Ty::ArrayLiteral { items: items.and_then(|it| it.get(taken..)), element, fresh }))
            }
            Ty::Array { .. } => Ok(array),
            _ => {
                let element = typer.iterated_type(array, false).ok_or_else(|| errors::not_an_array(array))?;
                Ok(typer.types.array(element))
            }
        })
    }

    /// Types every part of a declared pattern, and checks its defaults.
    pub fn check_declared_pattern(&mut self, pattern: &'a Pattern<'a>) {
        let bindings = self.bindings();
        if let Some(symbol) = pattern.as_ident().and_then(|name| bindings.symbol_at(name.id)) {
            self.symbol_type(symbol);
        }
        self.pattern_type(pattern);
        self.check_default(pattern);
        subpatterns(pattern).for_each(|(inner, _)| self.check_declared_pattern(inner));
    }

    /// A default must have the type of the value that it stands in for.
    pub fn check_default(&mut self, pattern: &'a Pattern<'a>) {
        let info = self.bindings().pattern(pattern);
        let Some(default) = info.default else { return };
        let arriving = self.arriving_type(pattern);
        let is_never_given = match info.source {
            PatternSource::Property(parent, _) => matches!(
                self.bindings().pattern(parent).source,
                PatternSource::Value(Expr { kind: ExprKind::Object(_), .. })
            ),
            _ => pattern.annotation.is_none() && arriving == TypeId::VOID,
        };
        let wanted =
            if is_never_given { TypeId::UNKNOWN } else { self.types.or_void(arriving, pattern.annotation.is_none()) };
        self.expect_expr(default, wanted, |typer| {
            typer.attempt(errors::attempt_default(), pattern.annotation.map(|it| it.span))
        });
    }
}
