//! Fitting a value to an object type or an interface, property by property.

use super::Step;
use crate::members::Side;
use crate::types::*;
use crate::{Typer, errors};

/// The source of a comparison, as far as its properties go.
#[derive(Clone, Copy)]
struct Source<'a> {
    ty: TypeId,
    /// `None` where only lookups can tell, as for an instance.
    shape: Option<&'a Shape<'a>>,
    fresh: bool,
}

impl<'a> Typer<'a> {
    pub fn relate_to_shape(&mut self, source: TypeId, target: TypeId, wanted: &'a Shape<'a>) -> bool {
        let from = self.resolve(source);
        let is_object_type = wanted.kind != ShapeKind::Interface;
        let (shape, fresh) = match self.types.get(from) {
            Ty::Object { shape, fresh } if shape.kind != ShapeKind::Interface => (Some(shape), fresh),
            Ty::Namespace(_) if !wanted.is_closed() && wanted.indexer.is_none() => (None, false),
            Ty::Namespace(_) | Ty::Intersection(_) => (self.own_shape(from), false),
            Ty::Component(_) if is_object_type => return self.incompatible(source, target),
            Ty::Function(_) | Ty::Component(_) | Ty::Class(_) | Ty::GenericClass(_) => {
                if wanted.is_closed() && (wanted.call.is_none() || !wanted.properties.is_empty()) {
                    return self.fail(|_| errors::not_exact(source, target));
                }
                if wanted.indexer.is_some() && is_object_type && matches!(self.types.get(from), Ty::Function(_)) {
                    return self.fail(|_| errors::function_not_indexed(source, target));
                }
                (None, false)
            }
            Ty::Instance(..) | Ty::Object { .. } if is_object_type && !self.extends_any(from) => {
                return self.fail(|_| {
                    if wanted.is_closed() {
                        errors::not_exact(source, target)
                    } else {
                        errors::instance_not_object(source, target)
                    }
                });
            }
            Ty::Instance(..) | Ty::Object { .. } => (None, false),
            Ty::Array { .. } | Ty::ArrayLiteral { .. } | Ty::Tuple(_) if !is_object_type => (None, false),
            _ => return self.incompatible(source, target),
        };
        let source = Source { ty: source, shape, fresh };
        let checks = [Self::relate_exactness, Self::relate_properties, Self::relate_indexer, Self::relate_call];
        self.all(checks, |typer, check| check(typer, source, target, wanted))
    }

    fn relate_exactness(&mut self, source: Source<'a>, target: TypeId, wanted: &'a Shape<'a>) -> bool {
        let Some(shape) = source.shape.filter(|_| wanted.is_closed()) else { return true };
        let exact = match shape.indexer {
            Some(_) => self.fail(|_| errors::indexed_not_exact(source.ty, target)),
            None => shape.kind == ShapeKind::Exact || self.fail(|_| errors::not_exact(source.ty, target)),
        };
        let mut extra = shape
            .properties
            .iter()
            .map(|property| property.name)
            .filter(|&name| wanted.property(name).is_none())
            .peekable();
        let none_extra = extra.peek().is_none()
            || self.fail(|typer| {
                let extra: Vec<_> = extra.collect();
                let known = wanted.properties.iter().map(|property| typer.types.text(property.name));
                let cure = errors::suggestion(typer.types.text(extra[0]), known);
                errors::extra_properties(extra, source.ty, target).with_help(cure).formerly(&["prop-missing"])
            });
        let is_call_extra = shape.call.is_some() && wanted.call.is_none();
        exact && none_extra && (!is_call_extra || self.fail(|_| errors::extra_call(source.ty, target)))
    }

    fn relate_properties(&mut self, source: Source<'a>, target: TypeId, wanted: &'a Shape<'a>) -> bool {
        let mut missing = Vec::new();
        let present_fit = self.all(wanted.properties, |typer, &property| {
            let own = source.shape.and_then(|shape| shape.property(property.name));
            match own.or_else(|| typer.find_member(source.ty, property.name)) {
                Some(found) => typer.within(Step::Property(property.name), |typer| {
                    typer.relate_property(source.ty, found, property, source.fresh)
                }),
                None if property.optional && may_lack(source, property) => true,
                None => {
                    missing.push(property.name);
                    false
                }
            }
        });
        if !missing.is_empty() {
            self.fail(|_| errors::missing_properties(missing, source.ty, target).formerly(&["prop-missing"]));
        }
        present_fit
    }

    /// Compares one property of `owner` with the one that is wanted.
    pub fn relate_property(&mut self, owner: TypeId, found: Property, wanted: Property, fresh: bool) -> bool {
        let found_access = found.access.map(|ty| self.types.or_void(ty, found.optional));
        let wanted_optional = wanted.optional && (fresh || found.kind != PropertyKind::Indexed);
        let wanted_access = wanted.access.map(|ty| self.types.or_void(ty, wanted_optional));
        self.relate_access(owner, found_access, wanted_access, fresh)
    }

    pub(super) fn relate_access(&mut self, owner: TypeId, found: Access, wanted: Access, fresh: bool) -> bool {
        if fresh && let Some(value) = found.read {
            return (wanted.read.is_none() && self.is_subtype(wanted.ty(), value)) || self.relate(value, wanted.ty());
        }
        if found.read == found.write && wanted.read == wanted.write {
            let holds = self.relate_invariant(found.ty(), wanted.ty());
            self.suggest_if_invariant(holds, errors::cure_readonly_property);
            return holds;
        }
        let readable = match (found.read, wanted.read) {
            (Some(found), Some(wanted)) => self.relate(found, wanted),
            (None, Some(_)) => self.fail(|_| errors::not_readable(owner)),
            (_, None) => true,
        };
        let writable = match (found.write, wanted.write) {
            (Some(found), Some(wanted)) => self.relate(wanted, found),
            (None, Some(_)) => self.fail(|_| errors::not_writable(owner)),
            (_, None) => true,
        };
        readable && writable
    }

    /// Adds a cure to the failure just traced, if only invariance caused it.
    pub(super) fn suggest_if_invariant(&mut self, holds: bool, cure: fn() -> errors::Message<'a>) {
        let Some(trace) = self.relation.trace.as_mut().filter(|_| !holds) else { return };
        if let Some(mut last) = trace.failures.pop_if(|last| !last.clash.is_plain_clash()) {
            last.clash = last.clash.with_help(cure());
            trace.failures.push(last);
        }
    }

    fn relate_indexer(&mut self, source: Source<'a>, _: TypeId, wanted: &'a Shape<'a>) -> bool {
        let Some(indexer) = wanted.indexer else { return true };
        let from = self.resolve(source.ty);
        let own = match self.element_type(from) {
            Some(element) => Some(Indexer { key: TypeId::NUMBER, access: Access::mutable(element) }),
            None => self.indexer_of(from),
        };
        let indexers_fit = match own {
            Some(own) => {
                let keys = if source.fresh || indexer.access.write.is_none() {
                    Polarity::Covariant
                } else {
                    Polarity::Invariant
                };
                let keys_fit = self.within(Step::IndexerKey, |typer| typer.relate_as(keys, own.key, indexer.key));
                self.within(Step::Indexer, |typer| {
                    typer.relate_access(source.ty, own.access, indexer.access, source.fresh)
                }) && keys_fit
            }
            None => {
                let may_hide = source.shape.is_some_and(|shape| shape.kind == ShapeKind::Inexact)
                    && wanted.kind != ShapeKind::Interface;
                !may_hide || self.relate_in(Step::Indexer, TypeId::UNKNOWN, indexer.access.ty())
            }
        };
        let shape = source.shape.or_else(|| {
            matches!(self.types.get(from), Ty::Instance(..)).then(|| self.class_shape(from, Side::Instance))
        });
        let unnamed = shape.into_iter().flat_map(|shape| shape.properties);
        let unnamed = unnamed.filter(|it| wanted.property(it.name).is_none() && it.kind != PropertyKind::ClassMethod);
        let properties_fit = self.all(unnamed, |typer, property| {
            if !typer.name_fits(property.name, indexer.key) {
                let key = typer.types.literal(Literal::String(property.name), true);
                return source.shape.is_none() || typer.incompatible(key, indexer.key);
            }
            typer.within(Step::Property(property.name), |typer| {
                typer.relate_access(source.ty, property.access, indexer.access, source.fresh)
            })
        });
        indexers_fit && properties_fit
    }

    fn relate_call(&mut self, source: Source<'a>, target: TypeId, wanted: &'a Shape<'a>) -> bool {
        let Some(wanted) = wanted.call else { return true };
        match self.callable(source.ty) {
            Some(call) => self.relate(call, wanted),
            None => self.fail(|_| errors::missing_call(source.ty, target).formerly(&["prop-missing"])),
        }
    }
}

/// An optional property may be absent only if nothing can write it behind the source's back, or hide in it.
fn may_lack(source: Source, property: Property) -> bool {
    source.shape.is_none_or(|shape| source.fresh || (property.access.write.is_none() && shape.kind == ShapeKind::Exact))
}
