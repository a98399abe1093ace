//! Reading and writing `object[key]`.

use super::{Accessed, Purpose, Side};
use crate::operators::Evaluated;
use crate::types::*;
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    pub fn element_access(&mut self, object: TypeId, key: TypeId, purpose: Purpose) -> Evaluated<'a> {
        self.access_element(object, key, purpose).into_result()
    }

    pub fn access_element(&mut self, object: TypeId, key: TypeId, purpose: Purpose) -> Accessed<'a> {
        let has_elements = |typer: &mut Self, variant| {
            typer.element_type(variant).is_some()
                || typer.indexer_of(variant).is_some()
                || matches!(typer.types.get(variant), Ty::Intersection(_) | Ty::Unknown(_))
        };
        if let Some(name) = self.literal_name(key)
            && !self.concrete_variants(object).into_iter().any(|variant| has_elements(self, variant))
        {
            return self.access_property(object, name, purpose);
        }
        self.access_each(object, purpose, |typer, variant, _| {
            // A key that the indexer takes as it is needs no looking into, which keeps `K` and opaque keys whole.
            let is_bounded = typer.variants(key).into_iter().any(|part| typer.upper_bound(part).is_some());
            match typer.indexer_of(variant).filter(|indexer| is_bounded && typer.is_subtype(key, indexer.key)) {
                Some(indexer) => typer.use_indexer(variant, indexer.access, purpose),
                None => {
                    typer.access_each(key, purpose, |typer, key, _| typer.element(variant, key, purpose)).into_result()
                }
            }
        })
    }

    /// Whether a value of this type can be the key of a property.
    pub fn is_key_type(&mut self, key: TypeId) -> bool {
        self.concrete_variants(key).into_iter().all(|variant| match self.types.get(variant) {
            Ty::Literal { value, .. } => matches!(value, Literal::String(_) | Literal::Number(_)),
            Ty::Intersection(parts) => parts.iter().any(|&part| self.is_key_type(part)),
            other => matches!(
                other,
                Ty::Any(_)
                    | Ty::String
                    | Ty::Patterned { .. }
                    | Ty::Number
                    | Ty::Symbol
                    | Ty::Enum(_)
                    | Ty::AbstractEnum(_)
            ),
        })
    }

    pub fn indexer_of(&mut self, object: TypeId) -> Option<Indexer> {
        let object = self.resolve(object);
        match self.types.get(object) {
            Ty::Object { shape, .. } => shape.indexer,
            Ty::Instance(..) => self.unnamed_members(object, Side::Instance).0,
            Ty::Class(instance) => self.unnamed_members(instance, Side::Static).0,
            Ty::Intersection(parts) => parts.iter().find_map(|&part| self.indexer_of(part)),
            _ => self.wrapper_type(object).and_then(|wrapper| self.indexer_of(wrapper)),
        }
    }

    fn use_indexer(&mut self, object: TypeId, access: Access, purpose: Purpose) -> Evaluated<'a> {
        let ty = match purpose {
            Purpose::Write => access.write.ok_or_else(|| errors::cannot_write_element(object))?,
            _ => access.read.ok_or_else(|| errors::cannot_read_element(object))?,
        };
        Ok(self.types.or_void(ty, self.indexed_reads_may_miss(purpose)))
    }

    /// One object and one key, neither a union.
    fn element(&mut self, object: TypeId, key: TypeId, purpose: Purpose) -> Evaluated<'a> {
        let is_number = self.is_subtype(key, TypeId::NUMBER);
        match self.types.get(object) {
            Ty::Any(_) => return Ok(object),
            Ty::Null | Ty::Void | Ty::Unknown(_) | Ty::Enum(_) => return Err(errors::index_on(object).into()),
            Ty::EnumObject(_) if self.literal_name(key).is_none() => return Err(errors::computed_enum_access().into()),
            Ty::Array { .. } | Ty::ArrayLiteral { .. } | Ty::Tuple(_) if is_number => {
                return self.array_element(object, key, purpose);
            }
            Ty::Intersection(parts)
                if let Some(found) = parts.iter().find_map(|&part| self.element_access(part, key, purpose).ok()) =>
            {
                return Ok(found);
            }
            _ => {}
        }
        let indexer = self.indexer_of(object);
        if let Some(name) = self.literal_name(key)
            && (indexer.is_none() || self.find_member(object, name).is_some())
        {
            let purpose = if purpose == Purpose::Read { Purpose::Call } else { purpose };
            return self.access_property(object, name, purpose).into_result();
        }
        match indexer {
            Some(indexer)
                if self.is_subtype(key, indexer.key)
                    || self.literal_name(key).is_some_and(|name| self.name_fits(name, indexer.key)) =>
            {
                self.use_indexer(object, indexer.access, purpose)
            }
            Some(_)
                if let Some(name) = self.literal_name(key)
                    && !self.is_interface(object)
                    && matches!(self.types.get(object), Ty::Object { .. }) =>
            {
                Err(errors::prop_missing(name, object).into())
            }
            Some(indexer) => {
                Err(errors::mismatch_of(errors::attempt_index(), errors::incompatible(key, indexer.key)).into())
            }
            None if key.is_any() => Ok(key),
            None if matches!(self.types.get(object), Ty::Intersection(_)) => Err(errors::index_on(object).into()),
            None if self.element_type(object).is_some() => Err(errors::invalid_array_index(key).into()),
            None if (purpose == Purpose::Write
                && self.is_key_type(key)
                && !is_number
                && !self.is_subtype(key, TypeId::SYMBOL))
                || self.is_interface(object)
                || !matches!(self.types.get(object), Ty::Object { .. } | Ty::Function(_)) =>
            {
                Err(errors::indexer_missing(key, object).into())
            }
            None if self.is_key_type(key) => Err(errors::invalid_computed_key(key, object).into()),
            None => Err(errors::invalid_key_type(key).into()),
        }
    }

    fn array_element(&mut self, array: TypeId, key: TypeId, purpose: Purpose) -> Evaluated<'a> {
        let name = self.literal_name(key);
        let index = name.and_then(|name| self.types.text(name).parse::<usize>().ok());
        let access = match (self.types.get(array), name) {
            (Ty::Tuple(tuple), Some(name)) => {
                let element = index
                    .and_then(|index| tuple.elements.get(index))
                    .ok_or_else(|| errors::tuple_index_out_of_range(name, array))?;
                let optional = element.optional && purpose != Purpose::Write;
                return self.use_property(Property { name, optional, ..*element }, purpose);
            }
            (Ty::Tuple(_), None) if purpose == Purpose::Write && !key.is_any() => {
                return Err(errors::tuple_write_at_unknown_index(array).into());
            }
            (Ty::ArrayLiteral { items: Some(items), .. }, _)
                if let Some(&item) = index.and_then(|index| items.get(index)) =>
            {
                return Ok(item);
            }
            (Ty::Array { element, readonly: true }, _) => Access::readonly(element),
            _ => Access::mutable(self.element_type(array).unwrap_or(TypeId::ERROR)),
        };
        self.use_indexer(array, access, purpose)
    }
}
