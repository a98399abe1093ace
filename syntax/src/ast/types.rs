//! Type annotations, in both dialects.

use super::{Ident, Key, MethodKind, Name, NodeId};
use crate::Span;

#[derive(Clone, Copy, Debug)]
pub struct Type<'a> {
    /// Leaves out the colon before an annotation.
    pub span: Span,
    pub id: NodeId,
    pub kind: TypeKind<'a>,
}

#[derive(Clone, Copy, Debug)]
pub enum TypeKind<'a> {
    Keyword(TypeKeyword),
    BooleanLiteral(bool),
    /// Includes a leading minus sign.
    NumberLiteral(f64),
    /// The source text with its sign, without the `n`.
    BigIntLiteral(&'a str),
    StringLiteral(&'a str),
    /// A name, including `this` and `_`.
    Reference(&'a TypeReference<'a>),
    Typeof(&'a TypeReference<'a>),
    Keyof(&'a Type<'a>),
    Maybe(&'a Type<'a>),
    /// `T[]`.
    Array(&'a Type<'a>),
    /// TypeScript's `readonly T[]` and `readonly [T]`.
    Readonly(&'a Type<'a>),
    Tuple {
        elements: &'a [TupleElement<'a>],
        inexact: bool,
    },
    Union(&'a [Type<'a>]),
    Intersection(&'a [Type<'a>]),
    Object(&'a ObjectType<'a>),
    /// `interface extends A {…}` written in place.
    Interface(&'a InlineInterface<'a>),
    Function(&'a FunctionType<'a>),
    Component(&'a ComponentType<'a>),
    Renders(RendersKind, &'a Type<'a>),
    IndexedAccess {
        link: IndexLink,
        object: &'a Type<'a>,
        index: &'a Type<'a>,
    },
    Conditional(&'a ConditionalType<'a>),
    Infer(&'a TypeParam<'a>),
    /// A form from TypeScript that parses so that the checker can explain it; holds what to call it.
    Unsupported(&'static str),
    /// Stands where a type failed to parse.
    Error,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TypeKeyword {
    Any,
    Unknown,
    /// The older spelling of `unknown`.
    Mixed,
    Empty,
    /// TypeScript's spelling of `empty`.
    Never,
    Void,
    /// TypeScript's spelling of `void`.
    Undefined,
    Null,
    Boolean,
    /// The deprecated spelling of `boolean`.
    Bool,
    Number,
    BigInt,
    String,
    Symbol,
    /// `*`.
    Existential,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IndexLink {
    /// `T[K]`.
    Plain,
    /// `T?.[K]`.
    Optional,
    /// `[K]` later in a chain that has a `?.`.
    Chained,
}

/// `head.path.to<Args>`.
#[derive(Clone, Copy, Debug)]
pub struct TypeReference<'a> {
    pub head: Ident<'a>,
    pub path: &'a [Name<'a>],
    pub args: Option<&'a TypeArgs<'a>>,
}

#[derive(Clone, Copy, Debug)]
pub struct TypeArgs<'a> {
    /// Includes the angle brackets.
    pub span: Span,
    pub types: &'a [Type<'a>],
}

#[derive(Clone, Copy, Debug)]
pub struct TypeParams<'a> {
    /// Includes the angle brackets.
    pub span: Span,
    pub params: &'a [TypeParam<'a>],
}

#[derive(Clone, Copy, Debug)]
pub struct TypeParam<'a> {
    pub span: Span,
    pub name: Ident<'a>,
    pub is_const: bool,
    pub variance: Option<Variance>,
    pub bound: Option<&'a Type<'a>>,
    /// `T: B` rather than `T extends B`.
    pub bound_uses_colon: bool,
    pub default: Option<&'a Type<'a>>,
}

#[derive(Clone, Copy, Debug)]
pub struct Variance {
    pub span: Span,
    pub kind: VarianceKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum VarianceKind {
    Plus,
    Minus,
    Readonly,
    Writeonly,
    In,
    Out,
    InOut,
}

#[derive(Clone, Copy, Debug)]
pub struct TupleElement<'a> {
    pub span: Span,
    pub label: Option<Name<'a>>,
    pub variance: Option<Variance>,
    pub optional: bool,
    pub spread: bool,
    pub ty: Type<'a>,
}

#[derive(Clone, Copy, Debug)]
pub struct ObjectType<'a> {
    /// Includes the braces.
    pub span: Span,
    pub exactness: ObjectExactness,
    pub members: &'a [TypeMember<'a>],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ObjectExactness {
    /// `{a: T}`.
    Unmarked,
    /// `{| a: T |}`.
    Exact,
    /// `{a: T, ...}`.
    Inexact,
}

#[derive(Clone, Copy, Debug)]
pub struct InlineInterface<'a> {
    pub extends: &'a [Type<'a>],
    pub body: ObjectType<'a>,
}

#[derive(Clone, Copy, Debug)]
pub struct TypeMember<'a> {
    pub span: Span,
    pub is_static: bool,
    pub is_proto: bool,
    pub variance: Option<Variance>,
    pub kind: TypeMemberKind<'a>,
}

#[derive(Clone, Copy, Debug)]
pub enum TypeMemberKind<'a> {
    Property {
        key: Key<'a>,
        optional: bool,
        ty: Type<'a>,
    },
    /// The signature is always a [`TypeKind::Function`]. A constructor is a plain method named so.
    Method {
        key: Key<'a>,
        kind: MethodKind,
        optional: bool,
        signature: Type<'a>,
    },
    /// `[name: K]: V`. A method with a computed key is a `Method`; a property with one reads as an indexer,
    /// unless it is optional.
    Indexer {
        name: Option<Name<'a>>,
        key: &'a Type<'a>,
        value: Type<'a>,
    },
    /// Always a [`TypeKind::Function`].
    Call(Type<'a>),
    /// `[[name]]: T` or `[[name]](): T`.
    InternalSlot {
        name: Name<'a>,
        optional: bool,
        ty: Type<'a>,
    },
    Spread(Type<'a>),
    Mapped(&'a MappedType<'a>),
}

/// `[Key in Source]?: Value`.
#[derive(Clone, Copy, Debug)]
pub struct MappedType<'a> {
    pub key: TypeParam<'a>,
    pub source: Type<'a>,
    /// After `as`.
    pub rename: Option<&'a Type<'a>>,
    pub optionality: MappedOptionality,
    /// TypeScript's `-readonly`.
    pub removes_variance: bool,
    pub value: Type<'a>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum MappedOptionality {
    Kept,
    /// `?` or `+?`.
    Added,
    /// `-?`.
    Removed,
}

#[derive(Clone, Copy, Debug)]
pub struct FunctionType<'a> {
    pub is_hook: bool,
    pub type_params: Option<&'a TypeParams<'a>>,
    pub this_param: Option<&'a Type<'a>>,
    pub params: &'a [FunctionTypeParam<'a>],
    pub rest: Option<&'a FunctionTypeParam<'a>>,
    pub return_type: ReturnType<'a>,
}

#[derive(Clone, Copy, Debug)]
pub struct FunctionTypeParam<'a> {
    pub span: Span,
    pub name: Option<Ident<'a>>,
    pub optional: bool,
    pub ty: Type<'a>,
}

#[derive(Clone, Copy, Debug)]
pub enum ReturnType<'a> {
    Type(&'a Type<'a>),
    Guard(&'a TypeGuard<'a>),
}

/// `x is T`, `implies x is T` or `asserts x`.
#[derive(Clone, Copy, Debug)]
pub struct TypeGuard<'a> {
    pub span: Span,
    pub kind: GuardKind,
    /// A parameter's name, or `this`.
    pub subject: Ident<'a>,
    pub ty: Option<&'a Type<'a>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GuardKind {
    Is,
    Implies,
    Asserts,
}

/// `component(…) renders T`, and the signature of a `declare component`.
#[derive(Clone, Copy, Debug)]
pub struct ComponentType<'a> {
    pub span: Span,
    pub type_params: Option<&'a TypeParams<'a>>,
    pub params: &'a [ComponentTypeParam<'a>],
    pub rest: Option<&'a FunctionTypeParam<'a>>,
    /// Always a [`TypeKind::Renders`].
    pub renders: Option<&'a Type<'a>>,
}

#[derive(Clone, Copy, Debug)]
pub struct ComponentTypeParam<'a> {
    pub span: Span,
    /// Written as a name or a string.
    pub prop: Name<'a>,
    pub optional: bool,
    pub ty: Type<'a>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum RendersKind {
    /// `renders`.
    One,
    /// `renders?`.
    Maybe,
    /// `renders*`.
    Many,
}

#[derive(Clone, Copy, Debug)]
pub struct ConditionalType<'a> {
    pub check: Type<'a>,
    pub extends: Type<'a>,
    pub if_true: Type<'a>,
    pub if_false: Type<'a>,
}

impl ReturnType<'_> {
    pub fn span(&self) -> Span {
        match self {
            Self::Type(ty) => ty.span,
            Self::Guard(guard) => guard.span,
        }
    }
}
