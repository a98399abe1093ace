//! The type of the value that arrives at each pattern, and at each part of one.

use weir_syntax::ast::*;

use crate::binder::{PatternSource, subpatterns};
use crate::members::Purpose;
use crate::types::{Atom, Literal, Property, Ty, TypeId};
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    /// The type inside the pattern: after its default has replaced `undefined`.
    pub fn pattern_type(&mut self, pattern: &'a Pattern<'a>) -> TypeId {
        self.memoized(pattern.id, |typer| {
            let arriving = typer.arriving_type(pattern);
            let Some(default) = typer.bindings().pattern(pattern).default else { return arriving };
            let present = typer.non_void(arriving);
            if typer.bindings().root_pattern(pattern).annotation.is_some() || !typer.is_checking() {
                return present;
            }
            let default = typer.type_of(default);
            let default = typer.types.stored(default);
            if typer.resolve(present).is_any() || (present != TypeId::EMPTY && typer.is_subtype(default, present)) {
                present
            } else {
                typer.types.union(&[present, default])
            }
        })
    }

    /// The type before any default.
    pub fn arriving_type(&mut self, pattern: &'a Pattern<'a>) -> TypeId {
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
                self.destructured_element(array, index, pattern, parent)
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
            (Some(name), _) => self.access_property(object, name, Purpose::Read),
            (None, KeyKind::Computed(key)) => {
                let key = self.type_of(key);
                self.access_element(object, key, Purpose::Read)
            }
            (None, _) => return self.report(key.span, errors::illegal_key()),
        };
        let ty = self.report_access(key.span, accessed);
        self.types.stored(ty)
    }

    /// A default stands in for a property that a literal does not have.
    fn lacks_for_certain(&mut self, object: TypeId, name: Atom) -> bool {
        matches!(self.types.get(object), Ty::Object { shape, fresh: true } if shape.is_closed() && shape.property(name).is_none())
    }

    fn destructured_element(&mut self, array: TypeId, index: usize, element: &Pattern, parent: &Pattern) -> TypeId {
        let key = self.types.literal(Literal::number(index as f64), false);
        let accessed = self.access_each(array, Purpose::Read, |typer, variant, _| match typer.element_type(variant) {
            Some(_) => typer.element_access(variant, key, Purpose::Read),
            None => typer.iterated_type(variant, false).ok_or_else(|| errors::not_iterable(variant).into()),
        });
        let is_on_element = accessed.problems.iter().all(|problem| problem.code != "incompatible-type");
        let ty = self.report_access(if is_on_element { element.span } else { parent.span }, accessed);
        self.types.stored(ty)
    }

    fn destructured_rest(&mut self, parent: &'a Pattern<'a>, rest: &Pattern) -> TypeId {
        let whole = self.pattern_type(parent);
        let remainder = match parent.kind {
            PatternKind::Object { properties, .. } => {
                let taken: Vec<_> = properties.iter().filter_map(|property| self.key_name(&property.key)).collect();
                self.object_rest(whole, &taken)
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
            Ty::ArrayLiteral { items, element, .. } => Ok(typer.types.intern(Ty::ArrayLiteral {
                items: items.and_then(|it| it.get(taken..)),
                element,
                fresh: false,
            })),
            Ty::Array { .. } => Ok(array),
            _ => {
                let element = typer.iterated_type(array, false).ok_or_else(|| errors::not_iterable(array))?;
                Ok(typer.types.array(element))
            }
        })
    }

    /// Types every part of a declared pattern, and checks its defaults against what an annotation says.
    pub fn check_declared_pattern(&mut self, pattern: &'a Pattern<'a>) {
        let bindings = self.bindings();
        if let Some(symbol) = pattern.as_ident().and_then(|name| bindings.symbol_at(name.id)) {
            self.symbol_type(symbol);
        }
        self.pattern_type(pattern);
        if let Some(default) = bindings.pattern(pattern).default {
            self.type_of(default);
            if bindings.root_pattern(pattern).annotation.is_some() {
                let wanted = self.default_target(pattern);
                self.expect_expr(default, wanted, |_| errors::attempt_assign());
            }
        }
        subpatterns(pattern).for_each(|(inner, _)| self.check_declared_pattern(inner));
    }

    /// What the default of an annotated pattern may be.
    pub fn default_target(&mut self, pattern: &'a Pattern<'a>) -> TypeId {
        let present = self.pattern_type(pattern);
        self.types.or_void(present, true)
    }
}
