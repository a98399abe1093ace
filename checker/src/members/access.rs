//! Reading and writing a named property of any type, unions included.

use weir_syntax::ast::Name;

use crate::errors::Message;
use crate::operators::Evaluated;
use crate::types::*;
use crate::{Typer, errors};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Purpose {
    Read,
    /// A read whose result is called at once, on the same object.
    Call,
    /// A read that asks whether the property is there.
    Test,
    /// An indexed access type.
    Annotation,
    /// The result is the type that a written value must have.
    Write,
}

/// A property's type over all of an object's variants, and what is wrong with the others.
pub(crate) struct Accessed<'a> {
    pub ty: TypeId,
    pub problems: Vec<Message<'a>>,
}

impl<'a> Accessed<'a> {
    pub fn into_result(self) -> Evaluated<'a> {
        self.problems.into_iter().next().map_or(Ok(self.ty), |problem| Err(problem.into()))
    }
}

impl<'a> Typer<'a> {
    pub fn read_named(&mut self, object: TypeId, name: Name<'a>) -> TypeId {
        let atom = self.types.atom(name.text);
        let accessed = self.access_property(object, atom, Purpose::Annotation);
        self.report_access(name.span, accessed)
    }

    pub fn report_access(&mut self, span: weir_syntax::Span, accessed: Accessed<'a>) -> TypeId {
        accessed.problems.into_iter().for_each(|problem| _ = self.report(span, problem));
        accessed.ty
    }

    /// Combines what an access gives on each variant of `object`, looking through bounds.
    pub fn access_each(
        &mut self,
        object: TypeId,
        purpose: Purpose,
        mut access: impl FnMut(&mut Self, TypeId, TypeId) -> Evaluated<'a>,
    ) -> Accessed<'a> {
        let (mut types, mut problems) = (smallvec::SmallVec::<[TypeId; 4]>::new(), Vec::<Message>::new());
        for variant in self.variants(object) {
            let concrete = self.concrete_variants(variant);
            for &part in &concrete {
                match access(self, part, if concrete.len() == 1 { variant } else { part }) {
                    Ok(ty) => types.push(ty),
                    Err(problem) if problems.iter().any(|earlier| earlier.code == problem.code) => {}
                    Err(problem) => problems.push(*problem),
                }
            }
        }
        let ty = match purpose {
            _ if types.is_empty() && !problems.is_empty() => TypeId::ERROR,
            Purpose::Write => self.types.intersection(&types),
            _ => self.types.union(&types),
        };
        Accessed { ty, problems }
    }

    pub fn access_property(&mut self, object: TypeId, name: Atom, purpose: Purpose) -> Accessed<'a> {
        let (mut is_on_some, mut noted) = (None, None);
        let mut accessed = self.access_each(object, purpose, |typer, variant, this| {
            if typer.is_enum_or_member(variant) {
                return typer.access_enum(variant, name, purpose);
            }
            if purpose == Purpose::Write && typer.wrapper_type(variant).is_some() {
                return Err(errors::write_to_primitive(name, variant).into());
            }
            let is_plain_write = purpose == Purpose::Write && matches!(typer.types.get(variant), Ty::Object { .. });
            let found = typer
                .find_member_on(variant, name, this)
                .filter(|it| !is_plain_write || it.kind != PropertyKind::ClassMethod || typer.is_interface(variant));
            if let Some(mut property) = found {
                if property.kind == PropertyKind::ClassMethod
                    && matches!(purpose, Purpose::Read | Purpose::Test)
                    && typer.binds_methods(variant)
                {
                    noted = Some(errors::method_unbinding(name));
                    property.access = property.access.map(|method| typer.with_any_statics(method));
                }
                let is_intersection = matches!(typer.types.get(variant), Ty::Intersection(_));
                if is_intersection && purpose == Purpose::Write && property.access.write.is_none() {
                    return Err(errors::no_writable_part(name, this).into());
                }
                return typer.use_property(property, purpose);
            }
            let is_on_some = *is_on_some.get_or_insert_with(|| {
                let variants = typer.concrete_variants(object);
                variants.len() > 1 && variants.into_iter().any(|other| typer.find_member(other, name).is_some())
            });
            match (typer.types.get(variant), purpose) {
                (Ty::Null | Ty::Void, _) => Err(errors::access_on_nullish(name, variant).into()),
                (Ty::Unknown(Excluded { null: true, void: true, .. }), Purpose::Test) => Ok(TypeId::UNKNOWN),
                (Ty::Unknown(_), _) => Err(errors::access_on_unknown(name, this).into()),
                (Ty::Object { shape, .. }, Purpose::Read | Purpose::Test) if shape.is_closed() => {
                    noted = noted.take().or_else(|| (!is_on_some).then(|| typer.missing_member(variant, this, name)));
                    Ok(if purpose == Purpose::Test && !is_on_some { TypeId::ERROR } else { TypeId::VOID })
                }
                (_, Purpose::Test) if is_on_some => Ok(TypeId::UNKNOWN),
                _ => Err(typer.missing_member(variant, this, name).into()),
            }
        });
        accessed.problems.extend(noted);
        accessed
    }

    /// Tests put mocks in place of methods, so a method that is taken off its object may have any property.
    fn with_any_statics(&mut self, method: TypeId) -> TypeId {
        let Ty::Function(signature) = self.types.get(method) else { return method };
        let statics = ShapeBuilder::dictionary(ShapeKind::Exact, TypeId::STRING, Access::mutable(TypeId::ERROR));
        let statics = Some(self.types.object(&statics));
        self.types.function(Signature { statics, ..*signature })
    }

    /// What objects and functions inherit may be taken off them. So may the DOM's methods, which Flow leaves untyped.
    fn binds_methods(&mut self, object: TypeId) -> bool {
        match self.types.get(object) {
            Ty::Instance(class, _) => {
                crate::builtin_source(self.decl_location(class).file).is_none_or(|(path, _)| !path.starts_with("dom/"))
            }
            _ => self.is_interface(object) || self.element_type(object).is_some(),
        }
    }

    fn missing_member(&mut self, object: TypeId, written: TypeId, name: Atom) -> Message<'a> {
        let message = match self.types.get(object) {
            Ty::Intersection(parts) if !parts.iter().all(|&part| self.is_interface(part)) => {
                errors::prop_missing_in_intersection(name, written)
            }
            _ => errors::prop_missing(name, written),
        };
        message.with_help(errors::suggestion(self.types.text(name), self.member_names(object)))
    }

    pub(super) fn use_property(&mut self, property: Property, purpose: Purpose) -> Evaluated<'a> {
        let ty = match purpose {
            Purpose::Write => property.access.write.ok_or_else(|| errors::cannot_write(property.name))?,

            _ => property.access.read.ok_or_else(|| errors::cannot_read(property.name))?,
        };
        let is_unchecked = property.kind == PropertyKind::Indexed && self.indexed_reads_may_miss(purpose);
        Ok(self.types.or_void(ty, property.optional || is_unchecked))
    }

    pub(super) fn indexed_reads_may_miss(&self, purpose: Purpose) -> bool {
        self.options.no_unchecked_indexed_access && !matches!(purpose, Purpose::Write | Purpose::Annotation)
    }

    /// A private name means a member of one of the classes around it, whatever others spell theirs the same.
    pub fn access_private(
        &mut self,
        object: TypeId,
        owners: &[crate::declarations::DeclId],
        name: Atom,
        purpose: Purpose,
    ) -> Accessed<'a> {
        self.access_each(object, purpose, |typer, variant, this| match typer.types.get(variant) {
            Ty::Any(_) => Ok(variant),
            Ty::Null | Ty::Void => Err(errors::access_on_nullish(name, variant).into()),
            Ty::Instance(..) | Ty::Class(_) | Ty::GenericClass(_) => {
                let member = owners.iter().find_map(|&owner| typer.private_member(variant, owner, name, this));
                typer.use_property(member.ok_or_else(|| errors::prop_missing(name, this))?, purpose)
            }
            _ => Err(errors::no_private_member(name, this).into()),
        })
    }
}
