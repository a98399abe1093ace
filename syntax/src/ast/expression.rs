//! Expressions.

use super::{Class, Function, Ident, JsxElement, Key, Match, Name, NodeId, Pattern, Type, TypeArgs};
use crate::Span;

#[derive(Clone, Copy, Debug)]
pub struct Expr<'a> {
    pub span: Span,
    pub id: NodeId,
    pub parenthesized: bool,
    pub kind: ExprKind<'a>,
}

// Expressions are most of a tree, so anything larger than a slice goes behind a reference.
const _: () = assert!(size_of::<Expr>() <= 40);

#[derive(Clone, Copy, Debug)]
pub enum ExprKind<'a> {
    Null,
    Boolean(bool),
    Number(f64),
    /// The source text, without the `n`.
    BigInt(&'a str),
    /// As [`StringLit::value`](super::StringLit).
    String(&'a str),
    /// The source text, with its slashes and flags.
    RegExp(&'a str),
    Template(&'a Template<'a>),
    TaggedTemplate(&'a TaggedTemplate<'a>),
    Ident(&'a str),
    This,
    Super,
    NewTarget,
    ImportMeta,
    /// The left side of `#x in object`. The text includes the `#`.
    PrivateName(&'a str),
    Array(&'a [ArrayElement<'a>]),
    Object(&'a [ObjectMember<'a>]),
    /// A function expression or an arrow.
    Function(&'a Function<'a>),
    Class(&'a Class<'a>),
    Member(&'a Member<'a>),
    Call(&'a Call<'a>),
    New(&'a Call<'a>),
    /// The whole of a chain that has a `?.` in it: where short-circuiting stops.
    OptionalChain(&'a Expr<'a>),
    /// `import(source, options)`.
    Import(&'a Expr<'a>, Option<&'a Expr<'a>>),
    Unary(UnaryOp, &'a Expr<'a>),
    Update {
        op: UpdateOp,
        prefix: bool,
        target: &'a Expr<'a>,
    },
    Binary(BinaryOp, &'a Expr<'a>, &'a Expr<'a>),
    Logical(LogicalOp, &'a Expr<'a>, &'a Expr<'a>),
    Assign(AssignOp, &'a Pattern<'a>, &'a Expr<'a>),
    Conditional(&'a Conditional<'a>),
    Sequence(&'a [Expr<'a>]),
    Await(&'a Expr<'a>),
    Yield {
        delegate: bool,
        argument: Option<&'a Expr<'a>>,
    },
    /// The span of a [`CastKind::Colon`] includes its parentheses.
    Cast(CastKind, &'a Expr<'a>, &'a Type<'a>),
    AsConst(&'a Expr<'a>),
    Jsx(&'a JsxElement<'a>),
    Match(&'a Match<'a, Expr<'a>>),
    /// Stands where an expression failed to parse.
    Error,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CastKind {
    /// `(x: T)`.
    Colon,
    As,
    /// TypeScript's operator, which parses so that the checker can explain it.
    Satisfies,
}

#[derive(Clone, Copy, Debug)]
pub struct Template<'a> {
    /// One more than there are expressions.
    pub quasis: &'a [TemplateText<'a>],
    pub expressions: &'a [Expr<'a>],
}

#[derive(Clone, Copy, Debug)]
pub struct TemplateText<'a> {
    /// The raw text, without its delimiters.
    pub span: Span,
    /// `None` after an escape that only a tagged template allows.
    pub cooked: Option<&'a str>,
}

#[derive(Clone, Copy, Debug)]
pub struct TaggedTemplate<'a> {
    pub tag: Expr<'a>,
    pub type_args: Option<&'a TypeArgs<'a>>,
    pub template: Template<'a>,
}

#[derive(Clone, Copy, Debug)]
pub enum ArrayElement<'a> {
    Hole(Span),
    Item(Argument<'a>),
}

#[derive(Clone, Copy, Debug)]
pub struct Argument<'a> {
    /// The span of the dots, for a spread.
    pub spread: Option<Span>,
    pub value: Expr<'a>,
}

#[derive(Clone, Copy, Debug)]
pub struct ObjectMember<'a> {
    pub span: Span,
    pub kind: ObjectMemberKind<'a>,
}

#[derive(Clone, Copy, Debug)]
pub enum ObjectMemberKind<'a> {
    Property { key: Key<'a>, value: Expr<'a>, shorthand: bool },
    Method { key: Key<'a>, kind: MethodKind, function: &'a Function<'a> },
    Spread(Expr<'a>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MethodKind {
    Method,
    Getter,
    Setter,
    /// Only in classes.
    Constructor,
}

#[derive(Clone, Copy, Debug)]
pub struct Member<'a> {
    pub object: Expr<'a>,
    pub property: MemberProperty<'a>,
    /// Whether this very link is written `?.`.
    pub optional: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum MemberProperty<'a> {
    Name(Name<'a>),
    /// The text includes the `#`.
    Private(Name<'a>),
    Computed(Expr<'a>),
}

#[derive(Clone, Copy, Debug)]
pub struct Call<'a> {
    pub callee: Expr<'a>,
    pub type_args: Option<&'a TypeArgs<'a>>,
    pub arguments: &'a [Argument<'a>],
    /// Includes the parentheses. Empty for `new C`.
    pub arguments_span: Span,
    /// Whether this very link is written `?.`.
    pub optional: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Conditional<'a> {
    pub test: Expr<'a>,
    pub consequent: Expr<'a>,
    pub alternate: Expr<'a>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOp {
    Minus,
    Plus,
    Not,
    BitNot,
    Typeof,
    Void,
    Delete,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UpdateOp {
    Increment,
    Decrement,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOp {
    Equal,
    NotEqual,
    StrictEqual,
    StrictNotEqual,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    ShiftLeft,
    ShiftRight,
    UnsignedShiftRight,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Exponent,
    BitOr,
    BitXor,
    BitAnd,
    In,
    Instanceof,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LogicalOp {
    And,
    Or,
    Coalesce,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AssignOp {
    Assign,
    /// `+=` and its kin.
    Binary(BinaryOp),
    /// `&&=`, `||=` and `??=`.
    Logical(LogicalOp),
}

impl<'a> Expr<'a> {
    /// This expression as a name, if it is one. The name has the expression's id.
    pub fn as_ident(&self) -> Option<Ident<'a>> {
        match self.kind {
            ExprKind::Ident(text) => Some(Ident { text, span: self.span, id: self.id }),
            _ => None,
        }
    }
}

impl MemberProperty<'_> {
    pub fn span(&self) -> Span {
        match self {
            Self::Name(name) | Self::Private(name) => name.span,
            Self::Computed(key) => key.span,
        }
    }
}
