//! The interner, and the constructors that keep types in normal form.

use bumpalo::Bump;
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::atom::Atoms;
use super::structure::SCANNED_PROPERTIES;
use super::*;

bitflags::bitflags! {
    /// What occurs anywhere in a type, so that a walk can skip the types that have nothing for it.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub(crate) struct Contents: u8 {
        const PARAM = 1;
        const VAR = 2;
        const PLACEHOLDER = 4;
        const FRESH_LITERAL = 8;
    }
}

macro_rules! fixed_types {
    ($($name:ident = $ty:expr,)*) => {
        #[allow(clippy::upper_case_acronyms, non_camel_case_types)]
        enum Fixed { $($name,)* }
        impl TypeId { $(pub const $name: TypeId = TypeId(Fixed::$name as u32);)* }
        const FIXED: &[Ty<'static>] = &[$($ty,)*];
    };
}

fixed_types! {
    ANY = Ty::Any(AnyKind::Annotated),
    UNTYPED = Ty::Any(AnyKind::Untyped),
    ERROR = Ty::Any(AnyKind::Error),
    PLACEHOLDER = Ty::Any(AnyKind::Placeholder),
    GAVE_UP = Ty::Any(AnyKind::GaveUp),
    UNKNOWN = Ty::Unknown(Excluded { null: false, void: false, non_functions: false }),
    EMPTY = Ty::Empty,
    NULL = Ty::Null,
    VOID = Ty::Void,
    BOOLEAN = Ty::Boolean,
    NUMBER = Ty::Number,
    BIGINT = Ty::BigInt,
    STRING = Ty::String,
    SYMBOL = Ty::Symbol,
}

impl TypeId {
    pub fn is_any(self) -> bool {
        self.0 <= Self::GAVE_UP.0
    }

    pub fn is_nullish(self) -> bool {
        self == Self::NULL || self == Self::VOID
    }

    /// A dense number, for tables by type.
    pub fn index(self) -> usize {
        self.0 as usize
    }

    pub fn from_index(index: u32) -> Self {
        Self(index)
    }
}

pub(crate) struct TypeStore<'a> {
    pub arena: &'a Bump,
    types: Vec<Ty<'a>>,
    contents: Vec<Contents>,
    nesting: Vec<u16>,
    ids: FxHashMap<Ty<'a>, TypeId>,
    atoms: Atoms<'a>,
}

impl<'a> TypeStore<'a> {
    pub fn new(arena: &'a Bump) -> Self {
        let mut store = Self {
            arena,
            types: Vec::new(),
            contents: Vec::new(),
            nesting: Vec::new(),
            ids: FxHashMap::default(),
            atoms: Atoms::new(),
        };
        FIXED.iter().for_each(|&ty| _ = store.intern(ty));
        store
    }

    pub fn get(&self, id: TypeId) -> Ty<'a> {
        self.types[id.index()]
    }

    pub fn has(&self, id: TypeId, contents: Contents) -> bool {
        self.contents[id.index()].intersects(contents)
    }

    /// How many levels deep the type is, without expanding anything.
    pub fn nesting(&self, id: TypeId) -> u32 {
        self.nesting[id.index()].into()
    }

    /// Calls `visit` on a type and, outermost first, on all its parts that have some of `contents`. A deep type may
    /// share its parts many times over, so each of those comes only once.
    pub fn walk(&self, ty: TypeId, contents: Contents, visit: &mut impl FnMut(TypeId)) {
        self.walk_unseen(ty, contents, &mut FxHashSet::default(), visit);
    }

    fn walk_unseen(
        &self,
        ty: TypeId,
        contents: Contents,
        seen: &mut FxHashSet<TypeId>,
        visit: &mut impl FnMut(TypeId),
    ) {
        if self.has(ty, contents) && (self.nesting(ty) < 4 || seen.insert(ty)) {
            visit(ty);
            self.get(ty).for_each_part(|part| self.walk_unseen(part, contents, seen, visit));
        }
    }

    pub fn intern(&mut self, ty: Ty<'a>) -> TypeId {
        let next = TypeId(self.types.len() as u32);
        let id = *self.ids.entry(ty).or_insert(next);
        if id == next {
            let mut contents = match ty {
                Ty::Param(_) => Contents::PARAM,
                Ty::Var(_) => Contents::VAR,
                Ty::Any(AnyKind::Placeholder) => Contents::PLACEHOLDER,
                Ty::Literal { fresh: true, .. } => Contents::FRESH_LITERAL,
                // The bounds of its own type parameters may mention others.
                Ty::Function(Signature { type_params: [_, ..], .. }) => Contents::PARAM,
                _ => Contents::empty(),
            };
            let mut nesting = 0;
            ty.for_each_part(|part| {
                contents |= self.contents[part.index()];
                nesting = nesting.max(self.nesting[part.index()].saturating_add(1));
            });
            self.nesting.push(nesting);
            self.types.push(ty);
            self.contents.push(contents);
        }
        id
    }

    pub fn atom(&mut self, text: &'a str) -> Atom {
        self.atoms.intern(text)
    }

    pub fn atom_copy(&mut self, text: &str) -> Atom {
        self.atoms.intern_copy(text, self.arena)
    }

    /// A number as the name of a property.
    pub fn number_atom(&mut self, value: f64) -> Atom {
        self.atom_copy(&(value + 0.0).to_string())
    }

    pub fn text(&self, atom: Atom) -> &'a str {
        self.atoms.text(atom)
    }

    pub fn slice<T: Copy>(&self, items: &[T]) -> &'a [T] {
        self.arena.alloc_slice_copy(items)
    }

    pub fn literal(&mut self, value: Literal, fresh: bool) -> TypeId {
        self.intern(Ty::Literal { value, fresh })
    }

    pub fn string_literal(&mut self, text: Atom) -> TypeId {
        self.literal(Literal::String(text), false)
    }

    /// A bigint from its source text, in any radix.
    pub fn bigint(&mut self, source: &str) -> Literal {
        let digits = source.replace('_', "").to_ascii_lowercase();
        let (sign, digits) = digits.strip_prefix('-').map_or(("", &digits[..]), |rest| ("-", rest.trim_start()));
        let radix = [("0x", 16), ("0o", 8), ("0b", 2)].into_iter().find(|(prefix, _)| digits.starts_with(prefix));
        let decimal = radix.and_then(|(_, radix)| u128::from_str_radix(&digits[2..], radix).ok());
        let digits = decimal.map_or_else(|| digits.to_owned(), |value| value.to_string());
        Literal::BigInt(if digits == "0" { Atom::ZERO } else { self.atom_copy(&format!("{sign}{digits}")) })
    }

    pub fn array(&mut self, element: TypeId) -> TypeId {
        self.intern(Ty::Array { element, readonly: false })
    }

    pub fn readonly_array(&mut self, element: TypeId) -> TypeId {
        self.intern(Ty::Array { element, readonly: true })
    }

    pub fn tuple(&mut self, elements: &[Property], inexact: bool) -> TypeId {
        let tuple = self.arena.alloc(Tuple { elements: self.slice(elements), inexact });
        self.intern(Ty::Tuple(tuple))
    }

    pub fn function(&mut self, signature: Signature<'a>) -> TypeId {
        self.intern(Ty::Function(self.arena.alloc(signature)))
    }

    pub fn component(&mut self, component: ComponentShape<'a>) -> TypeId {
        self.intern(Ty::Component(self.arena.alloc(component)))
    }

    pub fn operator(&mut self, operator: Operator, operands: &[TypeId]) -> TypeId {
        self.intern(Ty::Operator(operator, self.slice(operands)))
    }

    pub fn shape(&self, builder: &ShapeBuilder) -> &'a Shape<'a> {
        let properties = self.slice(builder.properties());
        let indexed = if properties.len() > SCANNED_PROPERTIES { properties.len() } else { 0 };
        let sorted = self.arena.alloc_slice_fill_with(indexed, |index| index as u32);
        sorted.sort_unstable_by_key(|&index| properties[index as usize].name);
        let ShapeBuilder { kind, indexer, call, proto, .. } = *builder;
        self.arena.alloc(Shape { kind, properties, indexer, call, proto, sorted })
    }

    pub fn object(&mut self, builder: &ShapeBuilder) -> TypeId {
        self.intern(Ty::Object { shape: self.shape(builder), fresh: false })
    }

    pub fn fresh_object(&mut self, builder: &ShapeBuilder) -> TypeId {
        self.intern(Ty::Object { shape: self.shape(builder), fresh: true })
    }

    /// The members of a union as written, or the type alone.
    pub fn members(&self, ty: TypeId) -> SmallVec<[TypeId; 4]> {
        match self.get(ty) {
            Ty::Union(members) => members.into(),
            _ => [ty][..].into(),
        }
    }

    pub fn union(&mut self, types: &[TypeId]) -> TypeId {
        match *types {
            [only] | [only, TypeId::EMPTY] | [TypeId::EMPTY, only] => return only,
            [first, second] if first == second => return first,
            _ => {}
        }
        let mut members: SmallVec<[TypeId; 8]> = SmallVec::new();
        for &ty in types {
            match self.get(ty) {
                Ty::Union(inner) => members.extend_from_slice(inner),
                Ty::Empty => {}
                _ => members.push(ty),
            }
        }
        if members.contains(&TypeId::UNKNOWN) {
            return TypeId::UNKNOWN;
        }
        self.drop_redundant(&mut members);
        match members[..] {
            [] => TypeId::EMPTY,
            [only] => only,
            _ => self
                .ids
                .get(&Ty::Union(&members))
                .copied()
                .unwrap_or_else(|| self.intern(Ty::Union(self.slice(&members)))),
        }
    }

    /// Drops repeated members, and literals beside their primitive.
    fn drop_redundant(&self, members: &mut SmallVec<[TypeId; 8]>) {
        let primitives = members.iter().filter(|member| member.0 < 32).fold(0u32, |set, member| set | 1 << member.0);
        members.retain(|member| !matches!(self.get(*member), Ty::Literal { value, .. } if primitives & 1 << value.general().0 != 0));
        if members.len() > 32 {
            let mut seen = FxHashSet::default();
            return members.retain(|member| seen.insert(*member));
        }
        let all = std::mem::take(members);
        members
            .extend(all.iter().enumerate().filter(|(index, member)| !all[..*index].contains(member)).map(|it| *it.1));
    }

    pub fn maybe(&mut self, ty: TypeId) -> TypeId {
        self.union(&[ty, TypeId::NULL, TypeId::VOID])
    }

    pub fn or_void(&mut self, ty: TypeId, optional: bool) -> TypeId {
        if optional { self.union(&[ty, TypeId::VOID]) } else { ty }
    }

    pub fn intersection(&mut self, types: &[TypeId]) -> TypeId {
        let mut members: SmallVec<[TypeId; 4]> = SmallVec::new();
        for ty in types {
            let inner = if let Ty::Intersection(inner) = self.get(*ty) { inner } else { std::slice::from_ref(ty) };
            for &member in inner {
                if member != TypeId::UNKNOWN && !members.contains(&member) {
                    members.push(member);
                }
            }
        }
        match members[..] {
            [] => TypeId::UNKNOWN,
            [only] => only,
            _ if members.contains(&TypeId::EMPTY) => TypeId::EMPTY,
            _ => self.intern(Ty::Intersection(self.slice(&members))),
        }
    }

    /// Applies `change` to a type, or to each member of a union.
    fn map_members(&mut self, ty: TypeId, change: fn(Ty<'a>) -> Option<Ty<'a>>) -> TypeId {
        match self.get(ty) {
            Ty::Union(members) if members.iter().any(|&member| change(self.get(member)).is_some()) => {
                let changed: Vec<_> = members.iter().map(|&member| self.map_members(member, change)).collect();
                self.union(&changed)
            }
            other => change(other).map_or(ty, |changed| self.intern(changed)),
        }
    }

    /// The type of a value once something refers to it: it is no longer a fresh object or array.
    pub fn stored(&mut self, ty: TypeId) -> TypeId {
        self.map_members(ty, |member| match member {
            Ty::Object { shape, fresh: true } => Some(Ty::Object { shape, fresh: false }),
            Ty::ArrayLiteral { items, element, fresh: true } => Some(Ty::ArrayLiteral { items, element, fresh: false }),
            _ => None,
        })
    }

    pub fn refreshed(&mut self, ty: TypeId) -> TypeId {
        self.map_members(ty, |member| match member {
            Ty::Object { shape, fresh: false } => Some(Ty::Object { shape, fresh: true }),
            _ => None,
        })
    }

    /// Turns fresh literals into their primitives, in a mutable place that no annotation describes.
    pub fn widened(&mut self, ty: TypeId) -> TypeId {
        if !self.has(ty, Contents::FRESH_LITERAL) {
            return ty;
        }
        self.map_members(ty, |member| match member {
            Ty::Literal { value, fresh: true } => Some(FIXED[value.general().index()]),
            _ => None,
        })
    }

    /// Makes fresh literals stay as they are.
    pub fn pinned(&mut self, ty: TypeId) -> TypeId {
        self.map_members(ty, |member| match member {
            Ty::Literal { value, fresh: true } => Some(Ty::Literal { value, fresh: false }),
            _ => None,
        })
    }
}

impl Ty<'_> {
    /// Calls `visit` on each type that this one is directly made of.
    pub fn for_each_part(self, mut visit: impl FnMut(TypeId)) {
        let accessed =
            |access: Access| access.read.into_iter().chain(access.write.filter(|_| access.write != access.read));
        match self {
            Ty::Union(parts)
            | Ty::Intersection(parts)
            | Ty::Instance(_, parts)
            | Ty::Opaque(_, parts)
            | Ty::Alias(_, parts)
            | Ty::Derived(_, parts)
            | Ty::Operator(_, parts) => parts.iter().copied().for_each(visit),
            Ty::Patterned { rest: part, .. }
            | Ty::Array { element: part, .. }
            | Ty::Renders(_, part)
            | Ty::AbstractEnum(part)
            | Ty::AbstractEnumObject(part)
            | Ty::Class(part) => visit(part),
            Ty::ArrayLiteral { items, element, .. } => {
                items.unwrap_or(&[]).iter().copied().chain([element]).for_each(visit)
            }
            Ty::Narrowed(base, by) => [base, by].into_iter().for_each(visit),
            Ty::Tuple(tuple) => tuple.elements.iter().flat_map(|it| accessed(it.access)).for_each(visit),
            Ty::Object { shape, .. } => {
                shape.properties.iter().flat_map(|it| accessed(it.access)).for_each(&mut visit);
                shape.indexer.into_iter().flat_map(|it| accessed(it.access).chain([it.key])).for_each(&mut visit);
                shape.call.into_iter().chain(shape.proto).for_each(visit);
            }
            Ty::Function(it) => {
                it.params.iter().for_each(|param| visit(param.ty));
                [it.this, it.rest, Some(it.result), it.guard.map(|guard| guard.ty), it.statics]
                    .into_iter()
                    .flatten()
                    .for_each(visit);
            }
            Ty::Component(component) => component.renders.into_iter().chain([component.props]).for_each(visit),
            _ => {}
        }
    }
}
