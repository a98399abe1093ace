//! Statements and declarations.

use super::{
    Class, Component, ComponentType, Export, Expr, Function, Ident, Import, Match, Name, NodeId, ObjectType, Pattern,
    StringLit, Type, TypeParams,
};
use crate::Span;

#[derive(Clone, Copy, Debug)]
pub struct Stmt<'a> {
    pub span: Span,
    pub id: NodeId,
    pub kind: StmtKind<'a>,
}

#[derive(Clone, Copy, Debug)]
pub enum StmtKind<'a> {
    Empty,
    Debugger,
    /// A string literal in the prologue of a file or a function.
    Directive(&'a StringLit<'a>),
    Expr(&'a Expr<'a>),
    Block(&'a Block<'a>),
    Var(&'a VarDecl<'a>),
    Function(&'a Function<'a>),
    Class(&'a Class<'a>),
    Component(&'a Component<'a>),
    Enum(&'a Enum<'a>),
    If(&'a If<'a>),
    Switch(&'a Switch<'a>),
    Match(&'a Match<'a, Stmt<'a>>),
    While(&'a Expr<'a>, &'a Stmt<'a>),
    DoWhile(&'a Stmt<'a>, &'a Expr<'a>),
    For(&'a For<'a>),
    ForEach(&'a ForEach<'a>),
    Labeled(&'a Name<'a>, &'a Stmt<'a>),
    Break(Option<&'a Name<'a>>),
    Continue(Option<&'a Name<'a>>),
    Return(Option<&'a Expr<'a>>),
    Throw(&'a Expr<'a>),
    Try(&'a Try<'a>),
    With(&'a Expr<'a>, &'a Stmt<'a>),
    Import(&'a Import<'a>),
    Export(&'a Export<'a>),
    /// With or without `declare`, as are the next two.
    TypeAlias(&'a TypeAlias<'a>),
    OpaqueType(&'a OpaqueType<'a>),
    Interface(&'a Interface<'a>),
    DeclareClass(&'a Interface<'a>),
    /// Each declarator's pattern is a name.
    DeclareVar(&'a VarDecl<'a>),
    /// `declare function` and `declare hook`.
    DeclareFunction(&'a DeclareFunction<'a>),
    DeclareComponent(&'a Ident<'a>, &'a ComponentType<'a>),
    DeclareModule(&'a DeclareModule<'a>),
    /// `declare module.exports: T`.
    DeclareModuleExports(&'a Type<'a>),
    /// Also `declare global`, which has no name.
    DeclareNamespace(Option<&'a Ident<'a>>, &'a Block<'a>),
    /// Stands where a statement failed to parse.
    Error,
}

#[derive(Clone, Copy, Debug)]
pub struct Block<'a> {
    /// Includes the braces.
    pub span: Span,
    pub body: &'a [Stmt<'a>],
}

#[derive(Clone, Copy, Debug)]
pub struct VarDecl<'a> {
    pub span: Span,
    pub kind: VarKind,
    pub declarators: &'a [Declarator<'a>],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum VarKind {
    Var,
    Let,
    Const,
    Using,
    AwaitUsing,
}

#[derive(Clone, Copy, Debug)]
pub struct Declarator<'a> {
    pub span: Span,
    pub pattern: Pattern<'a>,
    pub init: Option<&'a Expr<'a>>,
}

#[derive(Clone, Copy, Debug)]
pub struct If<'a> {
    pub test: Expr<'a>,
    pub consequent: Stmt<'a>,
    pub alternate: Option<Stmt<'a>>,
}

#[derive(Clone, Copy, Debug)]
pub struct Switch<'a> {
    pub discriminant: Expr<'a>,
    pub cases: &'a [SwitchCase<'a>],
}

#[derive(Clone, Copy, Debug)]
pub struct SwitchCase<'a> {
    pub span: Span,
    /// `None` for `default`.
    pub test: Option<&'a Expr<'a>>,
    pub body: &'a [Stmt<'a>],
}

#[derive(Clone, Copy, Debug)]
pub struct For<'a> {
    pub init: Option<ForInit<'a>>,
    pub test: Option<&'a Expr<'a>>,
    pub update: Option<&'a Expr<'a>>,
    pub body: Stmt<'a>,
}

#[derive(Clone, Copy, Debug)]
pub enum ForInit<'a> {
    Var(&'a VarDecl<'a>),
    Expr(&'a Expr<'a>),
}

/// `for … in`, `for … of` and `for await … of`.
#[derive(Clone, Copy, Debug)]
pub struct ForEach<'a> {
    pub kind: ForEachKind,
    pub left: ForEachTarget<'a>,
    pub right: Expr<'a>,
    pub body: Stmt<'a>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ForEachKind {
    In,
    Of,
    AwaitOf,
}

#[derive(Clone, Copy, Debug)]
pub enum ForEachTarget<'a> {
    /// Has one declarator.
    Var(&'a VarDecl<'a>),
    Pattern(&'a Pattern<'a>),
}

#[derive(Clone, Copy, Debug)]
pub struct Try<'a> {
    pub block: Block<'a>,
    pub handler: Option<Catch<'a>>,
    pub finalizer: Option<Block<'a>>,
}

#[derive(Clone, Copy, Debug)]
pub struct Catch<'a> {
    pub span: Span,
    pub param: Option<&'a Pattern<'a>>,
    pub body: Block<'a>,
}

/// Members that disagree with each other, repeat or are badly named still parse: the checker reports them.
#[derive(Clone, Copy, Debug)]
pub struct Enum<'a> {
    pub is_declare: bool,
    pub name: Ident<'a>,
    /// The word after `of`.
    pub explicit_kind: Option<(EnumKind, Span)>,
    pub members: &'a [EnumMember<'a>],
    /// A trailing `...`.
    pub has_unknown_members: bool,
    pub body_span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EnumKind {
    Boolean,
    Number,
    BigInt,
    String,
    Symbol,
}

#[derive(Clone, Copy, Debug)]
pub struct EnumMember<'a> {
    pub span: Span,
    /// Written as a name or, mistakenly, as a string.
    pub name: Name<'a>,
    /// A literal. A negative number is one literal, whose span includes the sign.
    pub value: Option<&'a Expr<'a>>,
}

#[derive(Clone, Copy, Debug)]
pub struct TypeAlias<'a> {
    pub name: Ident<'a>,
    pub type_params: Option<&'a TypeParams<'a>>,
    pub body: Type<'a>,
}

#[derive(Clone, Copy, Debug)]
pub struct OpaqueType<'a> {
    pub name: Ident<'a>,
    pub type_params: Option<&'a TypeParams<'a>>,
    /// After `super`.
    pub lower_bound: Option<&'a Type<'a>>,
    /// After `extends` or a colon.
    pub upper_bound: Option<&'a Type<'a>>,
    /// `None` in a `declare opaque type`.
    pub body: Option<&'a Type<'a>>,
}

/// An `interface` or a `declare class`. Each supertype is a reference, or a `typeof` of a name.
#[derive(Clone, Copy, Debug)]
pub struct Interface<'a> {
    pub name: Ident<'a>,
    pub type_params: Option<&'a TypeParams<'a>>,
    pub extends: &'a [Type<'a>],
    pub mixins: &'a [Type<'a>],
    pub implements: &'a [Type<'a>],
    pub body: ObjectType<'a>,
}

#[derive(Clone, Copy, Debug)]
pub struct DeclareFunction<'a> {
    pub name: Ident<'a>,
    /// Always a [`TypeKind::Function`](super::TypeKind::Function).
    pub signature: Type<'a>,
    /// The expression in `%checks(…)`.
    pub checks: Option<&'a Expr<'a>>,
}

#[derive(Clone, Copy, Debug)]
pub struct DeclareModule<'a> {
    /// Written as a name or a string.
    pub name: Name<'a>,
    pub body: Block<'a>,
}
