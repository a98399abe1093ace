//! Finding a member of a type that is no union. Nothing here reports an error.

use super::Side;
use crate::Typer;
use crate::declarations::DeclId;
use crate::types::*;

impl<'a> Typer<'a> {
    /// A property, wherever on the prototype chain it is.
    pub fn find_member(&mut self, object: TypeId, name: Atom) -> Option<Property> {
        self.find_member_on(object, name, object)
    }

    /// As [`Self::find_member`], where the value is known to have the more precise type `this`.
    pub fn find_member_on(&mut self, object: TypeId, name: Atom, this: TypeId) -> Option<Property> {
        match self.member_before_prototypes(object, name, this) {
            // An indexer does not hide what every object inherits.
            own @ (Some(Property { kind: PropertyKind::Indexed, .. }) | None) => {
                self.inherited_member(object, name).or(own)
            }
            own => own,
        }
    }

    /// A property other than those that every object or every function inherits.
    pub fn find_own_member(&mut self, object: TypeId, name: Atom) -> Option<Property> {
        self.member_before_prototypes(object, name, object)
    }

    fn member_before_prototypes(&mut self, object: TypeId, name: Atom, this: TypeId) -> Option<Property> {
        let object = self.resolve(object);
        match self.types.get(object) {
            Ty::Any(_) | Ty::Empty => Some(Property::field(name, Access::mutable(object))),
            Ty::Object { shape, .. } => shape
                .property(name)
                .or_else(|| self.indexed_member(shape.indexer.filter(|_| shape.kind != ShapeKind::Interface), name))
                .or_else(|| self.find_own_member(shape.proto?, name)),
            Ty::Instance(..) => self.instance_member(object, Side::Instance, name, this),
            Ty::Tuple(tuple) if name == Atom::LENGTH && !tuple.inexact => {
                let lengths: Vec<_> = (tuple.required()..=tuple.elements.len())
                    .map(|it| self.types.literal(Literal::number(it as f64), false))
                    .collect();
                Some(Property::field(name, Access::readonly(self.types.union(&lengths))))
            }
            Ty::Array { .. } | Ty::ArrayLiteral { .. } | Ty::Tuple(_) => {
                let (class, args) = self.as_instance(object)?;
                let array = self.instance(class, args);
                self.class_member(array, Side::Instance, name, array)
            }
            Ty::Class(instance) => self.static_member(instance, name),
            Ty::GenericClass(class) => {
                let instance = self.erased_instance(class);
                self.static_member(instance, name)
            }
            Ty::Function(signature) => self.find_own_member(signature.statics?, name),
            Ty::Component(_) => self.component_member(name),
            Ty::Namespace(namespace) => self.namespace_member(namespace, name),
            Ty::EnumObject(_) | Ty::AbstractEnumObject(_) | Ty::Enum(_) | Ty::AbstractEnum(_) => {
                self.enum_property(object, name)
            }
            Ty::Intersection(parts) => self.intersection_member(parts, name, this),
            Ty::Param(_) | Ty::Narrowed(..) | Ty::Opaque(..) => {
                let bound = self.single_bound(object)?;
                self.member_before_prototypes(bound, name, this)
            }
            _ => {
                let wrapper = self.wrapper_type(object)?;
                self.class_member(wrapper, Side::Instance, name, wrapper)
            }
        }
    }

    /// A type as seen through its bounds, unless that is a union.
    fn single_bound(&mut self, ty: TypeId) -> Option<TypeId> {
        if let [bound] = self.concrete_variants(ty)[..] { Some(bound) } else { None }
    }

    /// The instance whose members a primitive has.
    pub fn wrapper_type(&mut self, primitive: TypeId) -> Option<TypeId> {
        let name = match self.types.get(primitive) {
            Ty::Literal { value, .. } => return self.wrapper_type(value.general()),
            Ty::String | Ty::Patterned { .. } => "String",
            Ty::Number => "Number",
            Ty::Boolean => "Boolean",
            Ty::BigInt => "BigInt",
            Ty::Symbol => "Symbol",
            _ => return None,
        };
        Some(self.builtin_type(name, &[]))
    }

    fn inherited_member(&mut self, object: TypeId, name: Atom) -> Option<Property> {
        let is_function = match self.head(object) {
            Ty::Null | Ty::Void | Ty::Enum(_) | Ty::AbstractEnum(_) | Ty::EnumObject(_) | Ty::AbstractEnumObject(_) => {
                return None;
            }
            Ty::Unknown(excluded) if !excluded.non_functions => return None,
            Ty::Object { shape: Shape { proto: Some(TypeId::NULL), .. }, .. } => return None,
            Ty::Class(_) | Ty::GenericClass(_) | Ty::Component(_) | Ty::Unknown(_) => true,
            _ => self.callable(object).is_some(),
        };
        if name == Atom::CONSTRUCTOR && !is_function {
            let any_arguments = Signature { rest: Some(TypeId::ANY), ..Signature::new(&[], TypeId::ANY) };
            let access = Access { read: Some(TypeId::ANY), write: Some(self.types.function(any_arguments)) };
            return Some(Property::field(name, access));
        }
        if name == Atom::CONSTRUCTOR || name == Atom::PROTO {
            return Some(Property::field(name, Access::mutable(TypeId::ANY)));
        }
        ["Function", "Object"].into_iter().skip(usize::from(!is_function)).find_map(|class| {
            let prototype = self.builtin_type(class, &[]);
            self.class_member(prototype, Side::Instance, name, prototype)
        })
    }

    fn instance_member(&mut self, instance: TypeId, side: Side, name: Atom, this: TypeId) -> Option<Property> {
        if name == Atom::CONSTRUCTOR && side == Side::Instance {
            return Some(Property::field(name, Access::readonly(self.types.intern(Ty::Class(this)))));
        }
        // The indexer of a class or an interface answers only `object[key]`.
        self.class_member(instance, side, name, this)
    }

    fn static_member(&mut self, instance: TypeId, name: Atom) -> Option<Property> {
        if name == Atom::PROTOTYPE {
            return Some(Property::field(name, Access::mutable(instance)));
        }
        let mut found: Option<Property> = None;
        for variant in self.concrete_variants(instance) {
            let member = if variant.is_any() {
                self.find_own_member(variant, name)
            } else {
                self.instance_member(variant, Side::Static, name, instance)
            }?;
            found = Some(found.map_or(member, |earlier| Property {
                access: Access::readonly(self.types.union(&[earlier.access.ty(), member.access.ty()])),
                ..member
            }));
        }
        found
    }

    /// An instance of a generic class whose type arguments are unknown.
    pub fn erased_instance(&mut self, class: DeclId) -> TypeId {
        self.instance_with(class, TypeId::ANY)
    }

    pub fn instance_with(&mut self, class: DeclId, every_argument: TypeId) -> TypeId {
        let args = vec![every_argument; self.decl_params(class).len()];
        self.instance(class, self.types.slice(&args))
    }

    /// A property of several parts has all their types, which makes overloads of methods. An indexer comes last.
    fn intersection_member(&mut self, parts: &[TypeId], name: Atom, this: TypeId) -> Option<Property> {
        let mut found: Option<Property> = None;
        for &part in parts {
            let Some(member) = self.member_before_prototypes(part, name, this) else { continue };
            found = Some(match found {
                None | Some(Property { kind: PropertyKind::Indexed, .. }) => member,
                Some(earlier) if member.kind == PropertyKind::Indexed || earlier.access.ty().is_any() => earlier,
                Some(earlier) => {
                    let (a, b) = (earlier.access, member.access);
                    let read = a.read.zip(b.read).map(|(a, b)| self.meet(a, b)).or(a.read).or(b.read);
                    let access = Access { read, write: a.write.or(b.write).map(|write| read.unwrap_or(write)) };
                    Property { access, optional: earlier.optional && member.optional, ..earlier }
                }
            });
        }
        found
    }

    /// The intersection of two types, as just one of them where that is plain.
    fn meet(&mut self, a: TypeId, b: TypeId) -> TypeId {
        let is_plain =
            self.callable(a).is_none() && !self.types.has(a, Contents::VAR) && !self.types.has(b, Contents::VAR);
        let narrower = [(a, b), (b, a)].into_iter().find(|&(narrow, wide)| is_plain && self.is_subtype(narrow, wide));
        narrower.map_or_else(
            || if is_plain && self.own_shape(a).is_none() { a } else { self.types.intersection(&[a, b]) },
            |pair| pair.0,
        )
    }

    pub fn indexed_member(&mut self, indexer: Option<Indexer>, name: Atom) -> Option<Property> {
        let indexer =
            indexer.filter(|indexer| !self.types.text(name).starts_with("@@") || indexer.key == TypeId::SYMBOL)?;
        self.name_fits(name, indexer.key)
            .then_some(Property { kind: PropertyKind::Indexed, ..Property::field(name, indexer.access) })
    }

    /// Whether a property's name is a key of this type. A name like a number is a number too.
    pub fn name_fits(&mut self, name: Atom, key: TypeId) -> bool {
        let text = self.types.text(name);
        let as_string =
            if text.starts_with("@@") { TypeId::SYMBOL } else { self.types.literal(Literal::String(name), true) };
        let as_number = text.parse::<i64>().ok().filter(|it| it.unsigned_abs() < 1 << 53).map(|it| it as f64);
        let as_number = as_number.filter(|&number| self.types.number_atom(number) == name);
        let as_number = as_number.map(|number| self.types.literal(Literal::number(number), true));
        self.is_subtype(as_string, key) || as_number.is_some_and(|number| self.is_subtype(number, key))
    }

    /// What reading a property gives.
    pub fn read_type(&mut self, property: Property) -> TypeId {
        self.types.or_void(property.access.ty(), property.optional)
    }

    /// The properties that a value holds itself, which spreading it would copy. `None` if it is no object.
    pub fn own_shape(&mut self, object: TypeId) -> Option<&'a Shape<'a>> {
        let object = self.resolve(object);
        let shape = match self.types.get(object) {
            Ty::Object { shape, .. } => return Some(shape),
            Ty::Instance(..) if self.is_interface(object) => return Some(self.class_shape(object, Side::Instance)),
            Ty::Instance(..) => self.class_shape(object, Side::Instance),
            Ty::Class(instance) => self.class_shape(instance, Side::Static),
            Ty::Namespace(namespace) => {
                let object = self.namespace_object(namespace);
                return self.own_shape(object);
            }
            Ty::Function(Signature { statics: Some(statics), .. }) => return self.own_shape(*statics),
            Ty::Function(_) | Ty::Component(_) | Ty::GenericClass(_) => {
                return Some(self.types.shape(&ShapeBuilder::new(ShapeKind::Inexact)));
            }
            Ty::Intersection(parts) => return self.intersection_shape(parts, object),
            Ty::Param(_) | Ty::Narrowed(..) | Ty::Opaque(..) => {
                return self.single_bound(object).and_then(|bound| self.own_shape(bound));
            }
            _ => return None,
        };
        Some(self.types.shape(&ShapeBuilder::from_shape(shape, |property| {
            Some(property).filter(|it| it.kind == PropertyKind::Field)
        })))
    }

    fn intersection_shape(&mut self, parts: &[TypeId], whole: TypeId) -> Option<&'a Shape<'a>> {
        let shapes: Vec<_> = parts.iter().filter_map(|&part| self.own_shape(part)).collect();
        let is_exact = shapes.iter().any(|shape| shape.is_closed());
        let mut merged = ShapeBuilder::new(if is_exact { ShapeKind::Exact } else { shapes.first()?.kind });
        for shape in shapes {
            for property in shape.properties {
                merged.insert(self.intersection_member(parts, property.name, whole).unwrap_or(*property));
            }
            merged.indexer = match (merged.indexer, shape.indexer) {
                (Some(a), Some(b)) => Some(Indexer { access: a.access.map(|ty| self.meet(ty, b.access.ty())), ..a }),
                (a, b) => a.or(b),
            };
            merged.call = merged.call.or(shape.call);
        }
        Some(self.types.shape(&merged))
    }

    /// The function, or the intersection of overloads, that calling a value calls.
    pub fn callable(&mut self, ty: TypeId) -> Option<TypeId> {
        let ty = self.resolve(ty);
        match self.types.get(ty) {
            Ty::Function(_) => Some(ty),
            Ty::Object { shape, .. } => shape.call,
            Ty::Instance(..) => self.unnamed_members(ty, Side::Instance).1,
            Ty::Class(instance) => self.single_bound(instance).and_then(|it| self.unnamed_members(it, Side::Static).1),
            Ty::GenericClass(class) => {
                let instance = self.erased_instance(class);
                self.unnamed_members(instance, Side::Static).1
            }
            Ty::Intersection(parts) => {
                let calls: Vec<_> = parts
                    .iter()
                    .filter_map(|&part| if self.resolve(part).is_any() { Some(part) } else { self.callable(part) })
                    .collect();
                (!calls.is_empty()).then(|| self.types.intersection(&calls))
            }
            Ty::Param(_) | Ty::Narrowed(..) | Ty::Opaque(..) => {
                self.single_bound(ty).and_then(|bound| self.callable(bound))
            }
            _ => None,
        }
    }

    /// The type of every element of an array or a tuple.
    pub fn element_type(&mut self, array: TypeId) -> Option<TypeId> {
        match self.head(array) {
            Ty::Array { element, .. } | Ty::ArrayLiteral { element, .. } => Some(element),
            Ty::Tuple(tuple) if tuple.inexact => Some(TypeId::UNKNOWN),
            Ty::Tuple(tuple) => {
                let elements: Vec<_> = tuple.elements.iter().map(|&element| self.read_type(element)).collect();
                Some(self.types.union(&elements))
            }
            _ => None,
        }
    }

    /// A tuple, or an array literal of known length as one.
    pub fn as_tuple(&mut self, array: TypeId) -> Option<Tuple<'a>> {
        match self.head(array) {
            Ty::Tuple(tuple) => Some(*tuple),
            Ty::ArrayLiteral { items: Some(items), .. } => {
                let elements = items.iter().map(|&item| Property::field(Atom::EMPTY, Access::mutable(item)));
                Some(Tuple { elements: self.types.arena.alloc_slice_fill_iter(elements), inexact: false })
            }
            _ => None,
        }
    }

    /// The names that a misspelt one may have meant.
    pub fn member_names(&mut self, object: TypeId) -> Vec<&'a str> {
        let object = self.wrapper_type(object).unwrap_or(object);
        let names = match self.head(object) {
            Ty::Namespace(namespace) => return self.export_names(namespace),
            Ty::Class(instance) => self.class_member_names(instance, Side::Static),
            Ty::Object { shape, .. } => shape.properties.iter().map(|property| property.name).collect(),
            _ => self.class_member_names(object, Side::Instance),
        };
        names.into_iter().map(|name| self.types.text(name)).collect()
    }
}
