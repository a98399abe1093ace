//! Mapped types: `{[K in keyof O]: T}` keeps the marks of `O`'s properties, and `{[K in Keys]: T}` makes new ones.

use weir_syntax::ast::{MappedOptionality, MappedType, Variance};

use super::{Evaluated, Operator};
use crate::declarations::{Decl, DeclId, DeclNode, ParamId};
use crate::types::*;
use crate::{Typer, errors};

/// A mapped type with the outer type parameters filled in.
#[derive(Clone)]
struct Template {
    optionality: MappedOptionality,
    polarity: Option<Polarity>,
    key: TypeId,
    value: TypeId,
    rename: Option<TypeId>,
    pairs: Vec<(TypeId, TypeId)>,
}

impl<'a> Typer<'a> {
    /// The key parameter; then the source, the value and the new name.
    fn mapped_parts(&mut self, syntax: &'a MappedType<'a>) -> (ParamId, Vec<TypeId>) {
        let parts = [&syntax.source, &syntax.value]
            .into_iter()
            .chain(syntax.rename)
            .map(|part| self.annotation(part))
            .collect();
        (self.type_param(&syntax.key), parts)
    }

    pub fn mapped_type(&mut self, syntax: &'a MappedType<'a>, variance: Option<Variance>) -> TypeId {
        let (key, parts) = self.mapped_parts(syntax);
        self.set_key_bound(key, parts[0]);
        let (decl, captured) = (self.decl_id(DeclNode::Mapped(syntax)), self.captured(&parts, &[key]));
        let polarity = variance
            .map(|variance| if syntax.removes_variance { Polarity::Invariant } else { Polarity::of(Some(variance)) });
        self.types.operator(Operator::Mapped(decl, polarity), &captured)
    }

    pub(super) fn evaluate_mapped(
        &mut self,
        decl: DeclId,
        polarity: Option<Polarity>,
        operands: &[TypeId],
    ) -> Evaluated<'a> {
        let Decl { unit, node: DeclNode::Mapped(syntax) } = self.decl(decl) else { return Ok(TypeId::ERROR) };
        let (key, parts) = self.in_unit(unit, |typer| typer.mapped_parts(syntax));
        let pairs: Vec<_> = self.captured(&parts, &[key]).into_iter().zip(operands.iter().copied()).collect();
        let (outer, key) = (self.mapping(&pairs), self.types.intern(Ty::Param(key)));
        let template = Template {
            optionality: syntax.optionality,
            polarity,
            key,
            value: parts[1],
            rename: parts.get(2).copied(),
            pairs,
        };
        let keys = self.substitute(parts[0], outer);
        let Some(object) = self.mapped_object(parts[0]) else { return self.map_keys(&template, keys, None) };
        let (instance, is_whole) =
            (self.substitute(object, outer), matches!(self.types.get(parts[0]), Ty::Operator(..)));
        let mapped = self.distribute(instance, |typer, variant| {
            let mut template = template.clone();
            template.pairs.iter_mut().filter(|pair| pair.0 == object).for_each(|pair| pair.1 = variant);
            if is_whole {
                typer.map_own_members(&template, variant)
            } else {
                typer.map_keys(&template, keys, Some(variant))
            }
        })?;
        Ok(self.derived(Operator::Mapped(decl, polarity).name(), &[instance], mapped))
    }

    pub(super) fn mapped_source(&mut self, decl: DeclId, operands: &[TypeId]) -> Option<TypeId> {
        let Decl { unit, node: DeclNode::Mapped(syntax) } = self.decl(decl) else { return None };
        let (key, parts) = self.in_unit(unit, |typer| typer.mapped_parts(syntax));
        let pairs: Vec<_> = self.captured(&parts, &[key]).into_iter().zip(operands.iter().copied()).collect();
        let outer = self.mapping(&pairs);
        Some(self.substitute(parts[0], outer))
    }

    /// The `O` of a source that is `keyof O`, or a type parameter bounded by that.
    fn mapped_object(&mut self, source: TypeId) -> Option<TypeId> {
        let keys = if let Ty::Param(param) = self.types.get(source) { self.param_bound(param) } else { source };
        match self.types.get(keys) {
            Ty::Operator(Operator::Keys, &[object]) => Some(object),
            _ => None,
        }
    }

    fn fill(&mut self, template: &Template, part: TypeId, key: TypeId) -> TypeId {
        let pairs: Vec<_> = template.pairs.iter().copied().chain([(template.key, key)]).collect();
        let mapping = self.mapping(&pairs);
        self.substitute(part, mapping)
    }

    fn mapped_property(&mut self, template: &Template, key: TypeId, original: Property) -> Property {
        let mut value = self.fill(template, template.value, key);
        // `O[K]` includes the `void` that the property's own mark accounts for.
        if original.optional
            && matches!(self.types.get(value), Ty::Operator(Operator::Indexed, _))
            && self.resolve(value) == self.read_type(original)
        {
            value = original.access.ty();
        }
        let optional = match template.optionality {
            MappedOptionality::Kept => original.optional,
            changed => changed == MappedOptionality::Added,
        };
        let access = Access::new(value, template.polarity.unwrap_or(original.access.polarity()));
        Property { optional, ..Property::field(original.name, access) }
    }

    fn add_mapped(&mut self, template: &Template, key: TypeId, original: Property, result: &mut ShapeBuilder) {
        let property = self.mapped_property(template, key, original);
        let names = template.rename.map_or(key, |rename| self.fill(template, rename, key));
        for name in self.variants(names) {
            if let Some(name) = self.literal_name(name) {
                result.insert(Property { name, ..property });
                continue;
            }
            let (keys, values) =
                result.indexer.map_or((TypeId::EMPTY, TypeId::EMPTY), |earlier| (earlier.key, earlier.access.ty()));
            let value = self.read_type(property);
            let access = Access::new(self.types.union(&[values, value]), property.access.polarity());
            result.indexer = Some(Indexer { key: self.types.union(&[keys, name]), access });
        }
    }

    fn map_own_members(&mut self, template: &Template, object: TypeId) -> Evaluated<'a> {
        if template.polarity.is_some() && self.element_type(object).is_some() {
            return Err(errors::mapped_array_variance().into());
        }
        if let Some(tuple) = self.as_tuple(object) {
            let element = |(index, &element): (usize, &Property)| {
                let key = self.types.literal(Literal::number(index as f64), false);
                self.mapped_property(template, key, element)
            };
            let elements: Vec<_> = tuple.elements.iter().enumerate().map(element).collect();
            return Ok(self.types.tuple(&elements, tuple.inexact));
        }
        if self.element_type(object).is_some() {
            let element = self.fill(template, template.value, TypeId::NUMBER);
            let element =
                if template.optionality == MappedOptionality::Removed { self.non_void(element) } else { element };
            let element = self.types.or_void(element, template.optionality == MappedOptionality::Added);
            let readonly = matches!(self.types.get(object), Ty::Array { readonly: true, .. });
            return Ok(self.types.intern(Ty::Array { element, readonly }));
        }
        let Some(shape) = self.own_shape(object) else { return Ok(object) };
        let mut result = ShapeBuilder::new(shape.kind);
        for &property in shape.properties {
            let key = self.types.string_literal(property.name);
            self.add_mapped(template, key, property, &mut result);
        }
        if let Some(indexer) = shape.indexer {
            let access =
                self.mapped_property(template, indexer.key, Property::field(Atom::EMPTY, indexer.access)).access;
            result.indexer = Some(Indexer { access, ..indexer });
        }
        Ok(self.types.object(&result))
    }

    fn map_keys(&mut self, template: &Template, keys: TypeId, object: Option<TypeId>) -> Evaluated<'a> {
        let kind =
            object.and_then(|object| self.own_shape(object)).map_or(ShapeKind::Exact, |shape| shape.kind.copied());
        let mut result = ShapeBuilder::new(kind);
        for key in self.variants(keys) {
            if !self.is_key_type(key) {
                return Err(errors::incompatible(
                    key,
                    self.types.union(&[TypeId::STRING, TypeId::NUMBER, TypeId::SYMBOL]),
                )
                .into());
            }
            let original = self.literal_name(key).zip(object).and_then(|(name, object)| self.find_member(object, name));
            self.add_mapped(
                template,
                key,
                original.unwrap_or(Property::field(Atom::EMPTY, Access::mutable(TypeId::EMPTY))),
                &mut result,
            );
        }
        Ok(self.types.object(&result))
    }
}
