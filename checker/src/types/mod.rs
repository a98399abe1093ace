//! What a type is.
//!
//! Invariants: types are interned, so equal types have equal ids, and they hold no source positions. An id's number
//! depends on what its thread checked before, so nothing that a user sees may depend on it: unions and objects keep
//! their written order. Aliases, operators and `typeof` stay unexpanded until [`Typer::resolve`](crate::Typer) is
//! asked.

mod atom;
mod mapping;
mod print;
mod resolve;
mod store;
mod structure;

pub(crate) use atom::Atom;
pub(crate) use mapping::Mapping;
pub(crate) use print::{Layout, Printer, Spelling};
pub(crate) use resolve::Expansions;
pub(crate) use store::{Contents, TypeStore};
pub(crate) use structure::*;
use weir_syntax::ast::RendersKind;

use crate::declarations::{DeclId, NamespaceId, ParamId};
use crate::operators::Operator;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct TypeId(u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Ty<'a> {
    Any(AnyKind),
    Unknown(Excluded),
    Empty,
    Null,
    Void,
    Boolean,
    Number,
    BigInt,
    String,
    Symbol,
    /// A literal that no annotation asked for is `fresh`, and widens when it is stored.
    Literal {
        value: Literal,
        fresh: bool,
    },
    /// The strings of some form: with `text` before or after a `rest`, or in some letter case.
    Patterned {
        form: StringForm,
        text: Atom,
        rest: TypeId,
    },
    Union(&'a [TypeId]),
    Intersection(&'a [TypeId]),
    /// A `fresh` object is a literal that nothing else refers to yet, so its properties compare covariantly.
    Object {
        shape: &'a Shape<'a>,
        fresh: bool,
    },
    Array {
        element: TypeId,
        readonly: bool,
    },
    /// An array that remembers its `items` if their number is known, and can then pass as a tuple.
    ArrayLiteral {
        items: Option<&'a [TypeId]>,
        element: TypeId,
        fresh: bool,
    },
    Tuple(&'a Tuple<'a>),
    Function(&'a Signature<'a>),
    Component(&'a ComponentShape<'a>),
    Renders(RendersKind, TypeId),
    /// An instance of a class, or a named interface.
    Instance(DeclId, &'a [TypeId]),
    /// `Class<T>`.
    Class(TypeId),
    /// A generic class as a value, before it has type arguments.
    GenericClass(DeclId),
    Enum(DeclId),
    EnumObject(DeclId),
    /// `EnumValue<R>`: a member of any enum with this representation.
    AbstractEnum(TypeId),
    /// `Enum<V>`: any enum whose members have this type.
    AbstractEnumObject(TypeId),
    /// A module or a `declare namespace`, as a value.
    Namespace(NamespaceId),
    Opaque(DeclId, &'a [TypeId]),
    Param(ParamId),
    /// A type parameter or an opaque type, of which more is known: it is also the second type.
    Narrowed(TypeId, TypeId),
    /// The identity of an operator's result on these type parameters, under the operator's name. Only the same result
    /// fits it, since the real one is not known yet. It occurs only as the base of a `Narrowed`.
    Derived(&'static str, &'a [TypeId]),
    /// A type argument that is being inferred: an index into the stack of open variables.
    Var(u32),
    Alias(DeclId, &'a [TypeId]),
    Operator(Operator, &'a [TypeId]),
    Typeof(DeclId),
}

/// Why nothing is known of a type. All kinds relate alike; coverage tells them apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum AnyKind {
    Annotated,
    /// From a file or a module without types.
    Untyped,
    /// Stands in for what an error has already been reported about.
    Error,
    /// Not known yet, in a hint. It tells inference nothing.
    Placeholder,
    /// The checker reached a limit, or cannot type the construct.
    GaveUp,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum StringForm {
    StringPrefix,
    StringSuffix,
    Uppercase,
    Lowercase,
    Capitalize,
    Uncapitalize,
}

/// What tests have ruled out of an `unknown`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Excluded {
    pub null: bool,
    pub void: bool,
    pub non_functions: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Literal {
    Boolean(bool),
    /// The bits of an `f64`.
    Number(u64),
    /// In decimal, with its sign.
    BigInt(Atom),
    String(Atom),
}

impl Literal {
    pub fn number(value: f64) -> Self {
        // Adding zero makes `-0` and `0` one literal.
        Self::Number((value + 0.0).to_bits())
    }

    /// The primitive type that the literal is a value of.
    pub fn general(self) -> TypeId {
        match self {
            Self::Boolean(_) => TypeId::BOOLEAN,
            Self::Number(_) => TypeId::NUMBER,
            Self::BigInt(_) => TypeId::BIGINT,
            Self::String(_) => TypeId::STRING,
        }
    }

    pub fn is_truthy(self) -> bool {
        match self {
            Self::Boolean(value) => value,
            Self::Number(bits) => f64::from_bits(bits) != 0.0,
            Self::BigInt(digits) => digits != Atom::ZERO,
            Self::String(text) => text != Atom::EMPTY,
        }
    }
}

/// How a part of a type varies with the whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Polarity {
    Covariant,
    Contravariant,
    Invariant,
}

impl Polarity {
    pub fn of(variance: Option<weir_syntax::ast::Variance>) -> Self {
        use weir_syntax::ast::VarianceKind::*;
        match variance.map(|variance| variance.kind) {
            Some(Plus | Readonly | Out) => Self::Covariant,
            Some(Minus | Writeonly | In) => Self::Contravariant,
            Some(InOut) | None => Self::Invariant,
        }
    }

    pub fn word(self) -> &'static str {
        match self {
            Self::Covariant => "output",
            Self::Contravariant => "input",
            Self::Invariant => "input and output",
        }
    }

    /// The polarity of a position that has the polarity `inner` within a position of this one.
    pub fn then(self, inner: Self) -> Self {
        match (self, inner) {
            (Self::Invariant, _) | (_, Self::Invariant) => Self::Invariant,
            _ if self == inner => Self::Covariant,
            _ => Self::Contravariant,
        }
    }
}
