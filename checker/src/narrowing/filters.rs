//! What each kind of test leaves of a type, when it passes and when it fails.

use weir_syntax::ast::Expr;

use crate::Typer;
use crate::flow::{GuardSubject, PathName, Test, TestId};
use crate::types::*;

fn kept_if(keep: bool, ty: TypeId) -> TypeId {
    if keep { ty } else { TypeId::EMPTY }
}

impl<'a> Typer<'a> {
    pub fn filter(&mut self, ty: TypeId, test: TestId, passed: bool) -> TypeId {
        match self.check.flow.test(test) {
            Test::Truthy => self.filter_truthy(ty, passed),
            Test::Nullish => self.filter_nullish(ty, passed),
            Test::Typeof(name) => self.filter_typeof(ty, name, passed),
            Test::Equals(value) => {
                let value = self.type_of(value);
                self.filter_equal(ty, value, passed)
            }
            Test::Instanceof(class) => {
                let class = self.type_of(class);
                self.filter_instanceof(ty, class, passed)
            }
            Test::IsArray => self.filter_array(ty, passed),
            Test::Has(name) => self.filter_has(ty, name, passed),
            Test::Property(name, inner) => self.filter_by_property(ty, name, inner, passed),
            Test::Guard(call, subject) => self.filter_guard(ty, call, subject, passed),
            Test::Matches(pattern) => self.filter_match(ty, pattern, passed),
        }
    }

    /// Applies `keep` to each expanded variant. A type parameter or an opaque type is narrowed through its bound.
    pub fn filter_each(&mut self, ty: TypeId, keep: &mut dyn FnMut(&mut Self, TypeId) -> TypeId) -> TypeId {
        self.map_variants(ty, |typer, variant| {
            let resolved = typer.resolve(variant);
            let Some(bound) = typer.upper_bound(resolved) else {
                let kept = keep(typer, resolved);
                return if kept == resolved { variant } else { kept };
            };
            let is_circular = typer.concrete_variants(resolved).contains(&TypeId::ERROR);
            let base = if let Ty::Narrowed(base, _) = typer.types.get(resolved) { base } else { resolved };
            match if is_circular { bound } else { typer.filter_each(bound, keep) } {
                TypeId::EMPTY => TypeId::EMPTY,
                kept if kept == bound => variant,
                kept => typer.types.intern(Ty::Narrowed(base, kept)),
            }
        })
    }

    fn unknown_without(&mut self, known: Excluded, null: bool, void: bool) -> TypeId {
        self.types.intern(Ty::Unknown(Excluded { null: known.null || null, void: known.void || void, ..known }))
    }

    pub fn non_nullish(&mut self, ty: TypeId) -> TypeId {
        self.filter_nullish(ty, false)
    }

    pub fn non_void(&mut self, ty: TypeId) -> TypeId {
        self.filter_equal(ty, TypeId::VOID, false)
    }

    pub fn filter_nullish(&mut self, ty: TypeId, passed: bool) -> TypeId {
        self.filter_each(ty, &mut |typer, ty| match typer.types.get(ty) {
            Ty::Any(_) => ty,
            Ty::Unknown(known) if passed => {
                typer.types.union(&[kept_if(!known.null, TypeId::NULL), kept_if(!known.void, TypeId::VOID)])
            }
            Ty::Unknown(known) => typer.unknown_without(known, true, true),
            _ => kept_if(ty.is_nullish() == passed, ty),
        })
    }

    pub fn filter_truthy(&mut self, ty: TypeId, passed: bool) -> TypeId {
        self.filter_each(ty, &mut |typer, ty| match typer.types.get(ty) {
            Ty::Null | Ty::Void => kept_if(!passed, ty),
            Ty::Literal { value, .. } => kept_if(value.is_truthy() == passed, ty),
            Ty::Boolean => typer.types.literal(Literal::Boolean(passed), passed),
            Ty::Unknown(known) if passed => typer.unknown_without(known, true, true),
            Ty::Enum(decl) => kept_if(typer.enum_may_be(decl, passed), ty),
            Ty::Intersection(parts) => {
                kept_if(parts.iter().all(|&part| typer.filter_truthy(part, passed) != TypeId::EMPTY), ty)
            }
            _ if passed => ty,
            Ty::String => typer.types.literal(Literal::String(Atom::EMPTY), false),
            Ty::Number => typer.types.literal(Literal::number(0.0), false),
            Ty::BigInt | Ty::Any(_) | Ty::Unknown(_) | Ty::AbstractEnum(_) | Ty::Renders(..) => ty,
            _ => TypeId::EMPTY,
        })
    }

    /// What `typeof` says of every value of an expanded type that is no union.
    pub fn typeof_name(&mut self, ty: TypeId) -> Option<&'static str> {
        Some(match self.types.get(ty) {
            Ty::Any(_) | Ty::Empty | Ty::Var(_) | Ty::Renders(..) => return None,
            Ty::Unknown(known) => return known.non_functions.then_some("function"),
            Ty::Literal { value, .. } => return self.typeof_name(value.general()),
            Ty::Enum(_) | Ty::AbstractEnum(_) => {
                let representation = self.enum_representation(ty)?;
                let [only] = self.concrete_variants(representation)[..] else { return None };
                return self.typeof_name(only);
            }
            Ty::Intersection(parts) => {
                let parts: Vec<_> = parts.iter().flat_map(|&part| self.concrete_variants(part)).collect();
                return parts
                    .into_iter()
                    .filter_map(|part| self.typeof_name(part))
                    .min_by_key(|&name| name == "object");
            }
            Ty::Void => "undefined",
            Ty::Boolean => "boolean",
            Ty::Number => "number",
            Ty::BigInt => "bigint",
            Ty::String | Ty::Patterned { .. } => "string",
            Ty::Symbol => "symbol",
            Ty::Class(_) | Ty::GenericClass(_) | Ty::Component(_) => "function",
            _ if self.callable(ty).is_some_and(|call| !call.is_any()) => "function",
            _ => "object",
        })
    }

    pub fn filter_typeof(&mut self, ty: TypeId, name: &str, passed: bool) -> TypeId {
        let primitive = match name {
            "undefined" => return self.filter_equal(ty, TypeId::VOID, passed),
            "boolean" => Some(TypeId::BOOLEAN),
            "number" => Some(TypeId::NUMBER),
            "bigint" => Some(TypeId::BIGINT),
            "string" => Some(TypeId::STRING),
            "symbol" => Some(TypeId::SYMBOL),
            "object" | "function" => None,
            _ => return ty,
        };
        let is_opaque = self.variants(ty).len() > 1
            && !self
                .variants(ty)
                .into_iter()
                .any(|it| matches!(self.head(it), Ty::Unknown(_) | Ty::Param(_) | Ty::Narrowed(..)));
        self.filter_each(ty, &mut |typer, ty| match (typer.typeof_name(ty), typer.types.get(ty)) {
            // A component may be a function, or an object that wraps one.
            (_, Ty::Component(_)) if primitive.is_none() => ty,
            (Some(own), _) => kept_if((own == name) == passed, ty),
            (None, Ty::Any(_) | Ty::Unknown(_)) if passed && let Some(primitive) = primitive => primitive,
            (None, Ty::Unknown(_)) if passed && name == "function" && is_opaque => TypeId::EMPTY,
            (None, Ty::Unknown(_)) if passed && name == "function" => {
                typer.types.intern(Ty::Unknown(Excluded { null: true, void: true, non_functions: true }))
            }
            (None, Ty::Unknown(known)) if passed => {
                let object = typer.unknown_object();
                typer.types.union(&[object, kept_if(!known.null, TypeId::NULL)])
            }
            (None, _) => ty,
        })
    }

    /// An object of which nothing is known.
    pub fn unknown_object(&mut self) -> TypeId {
        let object = ShapeBuilder::dictionary(ShapeKind::Inexact, TypeId::STRING, Access::readonly(TypeId::UNKNOWN));
        self.types.object(&object)
    }

    /// `=== value`. Only a value that can be just one thing says anything when the test fails.
    pub fn filter_equal(&mut self, ty: TypeId, value: TypeId, passed: bool) -> TypeId {
        let value = match self.variants(value)[..] {
            [only] => self.resolve(only),
            _ => value,
        };
        let single = self.types.get(value);
        if !matches!(single, Ty::Null | Ty::Void | Ty::Literal { .. }) {
            let value = self.types.pinned(value);
            let may_equal = |typer: &mut Self, ty: TypeId| {
                !ty.is_nullish() || typer.concrete_variants(value).into_iter().any(|it| typer.is_subtype(ty, it))
            };
            return if passed { self.filter_each(ty, &mut |typer, ty| kept_if(may_equal(typer, ty), ty)) } else { ty };
        }
        self.filter_each(ty, &mut |typer, ty| match (typer.types.get(ty), single) {
            (Ty::Any(_), _) => ty,
            (Ty::Unknown(_), _) if passed => kept_if(typer.is_subtype(value, ty), value),
            (Ty::Unknown(known), _) => typer.unknown_without(known, value == TypeId::NULL, value == TypeId::VOID),
            (Ty::Literal { value: own, .. }, Ty::Literal { value, .. }) => kept_if((own == value) == passed, ty),
            (Ty::Boolean, Ty::Literal { value: Literal::Boolean(value), .. }) => {
                typer.types.literal(Literal::Boolean(value == passed), true)
            }

            _ if ty == value => kept_if(passed, ty),
            _ if !passed => ty,
            (Ty::Intersection(_), _) => kept_if(!typer.are_disjoint(ty, value), ty),
            (_, Ty::Literal { value: literal, .. }) => {
                let narrowed = typer.types.literal(literal, true);
                kept_if(typer.is_subtype(value, ty), narrowed)
            }
            _ => kept_if(typer.is_subtype(value, ty), value),
        })
    }

    pub fn filter_instanceof(&mut self, ty: TypeId, class: TypeId, passed: bool) -> TypeId {
        let classes = self.concrete_variants(class);
        let instances: Option<Vec<_>> = classes.into_iter().map(|class| self.instance_of_class(class)).collect();
        let Some(instances) = instances else {
            return if passed && self.resolve(class).is_any() { self.non_nullish(ty) } else { ty };
        };
        let instance = self.types.union(&instances);
        if self.element_type(instance).is_some() {
            return self.filter_array(ty, passed);
        }
        self.filter_each(ty, &mut |typer, ty| match typer.types.get(ty) {
            Ty::Any(_) | Ty::Unknown(_) => {
                if passed {
                    instance
                } else {
                    ty
                }
            }
            _ if typer.is_subtype(ty, instance) && !typer.extends_any(ty) => kept_if(passed, ty),
            _ if !passed => ty,
            Ty::Instance(..) | Ty::Intersection(_) => instance,
            Ty::Object { shape, .. } => kept_if(!shape.is_closed(), instance),
            _ => TypeId::EMPTY,
        })
    }

    pub fn filter_array(&mut self, ty: TypeId, passed: bool) -> TypeId {
        self.filter_each(ty, &mut |typer, ty| match typer.types.get(ty) {
            Ty::Any(_) => ty,
            Ty::Unknown(_) if passed => typer.types.readonly_array(TypeId::UNKNOWN),
            Ty::Unknown(_) => ty,
            Ty::Instance(..) if typer.is_interface(ty) => {
                let element = typer.iterated_type(ty, false).unwrap_or(TypeId::UNKNOWN);
                let array = typer.types.readonly_array(element);
                if passed { kept_if(typer.is_subtype(array, ty), array) } else { ty }
            }
            _ => {
                let any_array = typer.types.readonly_array(TypeId::UNKNOWN);
                kept_if(typer.is_subtype(ty, any_array) == passed, ty)
            }
        })
    }

    fn filter_has(&mut self, ty: TypeId, name: &'a str, passed: bool) -> TypeId {
        let name = self.types.atom(name);
        self.filter_each(ty, &mut |typer, ty| match typer.find_member(ty, name) {
            Some(property) => {
                kept_if(passed || ty.is_any() || property.optional || property.kind == PropertyKind::Indexed, ty)
            }
            None => {
                kept_if(!passed || !matches!(typer.types.get(ty), Ty::Object { shape, .. } if shape.is_closed()), ty)
            }
        })
    }

    fn filter_by_property(&mut self, ty: TypeId, name: PathName<'a>, test: TestId, passed: bool) -> TypeId {
        let picks_objects =
            matches!(self.check.flow.test(test), Test::Truthy | Test::Nullish | Test::Equals(_) | Test::Matches(_));
        let admits_absence = self.filter(TypeId::VOID, test, passed) != TypeId::EMPTY;
        self.filter_each(ty, &mut |typer, ty| match typer.types.get(ty) {
            Ty::Null | Ty::Void => kept_if(admits_absence, ty),
            Ty::Unknown(known) if !admits_absence => typer.unknown_without(known, true, true),
            _ => match typer.tested_property(ty, name).filter(|_| picks_objects) {
                Some(property) => {
                    kept_if(typer.filter(property, test, passed) != TypeId::EMPTY || property == TypeId::EMPTY, ty)
                }
                None => ty,
            },
        })
    }

    /// The type of a property, where the object's type says for certain what it is.
    pub fn tested_property(&mut self, object: TypeId, name: PathName<'a>) -> Option<TypeId> {
        let name = match (name, self.types.get(object)) {
            (PathName::Index(index), Ty::Tuple(_) | Ty::ArrayLiteral { .. }) => {
                let element = *self.as_tuple(object)?.elements.get(index as usize)?;
                return Some(self.read_type(element));
            }
            (PathName::Name(name), _) => self.types.atom(name),
            _ => return None,
        };
        match self.find_member(object, name) {
            Some(property) => {
                matches!(property.kind, PropertyKind::Field | PropertyKind::Accessor | PropertyKind::Method)
                    .then(|| self.read_type(property))
            }
            None => {
                matches!(self.types.get(object), Ty::Object { shape, .. } if shape.is_closed()).then_some(TypeId::VOID)
            }
        }
    }

    fn filter_guard(&mut self, ty: TypeId, call: &'a Expr<'a>, subject: GuardSubject, passed: bool) -> TypeId {
        self.type_of(call);
        self.check.guards.get(&call.id).copied().map_or(ty, |callee| self.filter_call(ty, callee, subject, passed))
    }

    /// What the result of a call says about one of its arguments, or about its receiver.
    pub(super) fn filter_call(
        &mut self,
        ty: TypeId,
        callee: &Signature,
        subject: GuardSubject,
        passed: bool,
    ) -> TypeId {
        if let (Some(predicate), GuardSubject::Argument(index)) = (callee.predicate, subject) {
            return self.filter_predicate(ty, predicate, index, passed);
        }
        let Some(guard) = callee.guard else { return ty };
        match guard.param.map_or(GuardSubject::Receiver, |index| GuardSubject::Argument(index as usize)) {
            guarded if guarded != subject => ty,
            _ if passed => self.narrow_to(ty, guard.ty),
            _ if guard.one_sided => ty,
            _ => self.exclude(ty, guard.ty),
        }
    }
}
