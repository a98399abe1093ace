//! The syntax tree, shared unchanged by the checker and the transforms.
//!
//! Invariants: nodes live in one arena, own nothing and are never mutated, so a tree can be read from many threads.
//! Parentheses make no node, and a node's span leaves out the parentheses around it. Names and string values have
//! their escapes resolved.

mod class;
mod expression;
mod function;
mod jsx;
mod matching;
mod module;
mod pattern;
mod statement;
mod types;

pub use class::*;
pub use expression::*;
pub use function::*;
pub use jsx::*;
pub use matching::*;
pub use module::*;
pub use pattern::*;
pub use statement::*;
pub use types::*;

use crate::Span;

/// A node's number: unique in its file and below [`Program::node_count`], so side tables can be vectors.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct NodeId(pub u32);

impl NodeId {
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Program<'a> {
    pub span: Span,
    pub shebang: Option<Span>,
    /// Directives are the leading [`StmtKind::Directive`] statements.
    pub body: &'a [Stmt<'a>],
    /// Every comment, in source order.
    pub comments: &'a [Comment],
    pub pragmas: Pragmas<'a>,
    /// Whether the file has an `import` or `export` statement, of types or of values.
    pub is_module: bool,
    /// Forms borrowed from TypeScript that leave no other mark on the tree, with what to call each. They parse so that
    /// the checker can explain them.
    pub unsupported: &'a [(&'static str, Span)],
    pub node_count: u32,
}

#[derive(Clone, Copy, Debug)]
pub struct Comment {
    /// Includes the delimiters.
    pub span: Span,
    pub kind: CommentKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CommentKind {
    Line,
    Block,
    /// `/*: T */`, `/*:: ... */` or `/* flow-include ... */`, whose content is also in the tree.
    /// Nodes inside one exist only for the checker.
    Type,
}

/// What the comments at the top of the file ask for.
#[derive(Clone, Copy, Debug, Default)]
pub struct Pragmas<'a> {
    /// The span covers `@flow` and its mode word.
    pub flow: Option<(FlowMode, Span)>,
    pub jsx: Option<Pragma<'a>>,
    pub jsx_frag: Option<Pragma<'a>>,
    pub jsx_runtime: Option<Pragma<'a>>,
    pub jsx_import_source: Option<Pragma<'a>>,
    pub supports_platform: &'a [Pragma<'a>],
    pub prevent_munge: bool,
    /// Malformed and repeated pragmas. They matter to a check, but never stop a file from compiling.
    pub problems: &'a [(PragmaProblem, Span)],
}

impl<'a> Pragmas<'a> {
    /// The variable through which the classic runtime reaches its factory. Empty if `@jsx` starts with none.
    pub fn jsx_root(&self) -> &'a str {
        let is_end = |it: char| !it.is_alphanumeric() && it != '_' && it != '$';
        self.jsx.and_then(|jsx| jsx.value.split(is_end).next()).unwrap_or("React")
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Pragma<'a> {
    pub value: &'a str,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FlowMode {
    /// `@flow`, and the retired `@flow weak`.
    Checked,
    Strict,
    StrictLocal,
    /// `@noflow`.
    Unchecked,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PragmaProblem {
    DuplicateFlow,
    InvalidFlowMode,
    DuplicateJsx,
    InvalidJsx,
    DuplicateJsxRuntime,
    InvalidJsxRuntime,
}

/// A name that declares or refers to a variable or a type.
#[derive(Clone, Copy, Debug)]
pub struct Ident<'a> {
    pub text: &'a str,
    pub span: Span,
    pub id: NodeId,
}

/// A name that no scope resolves: a property, a label, an exported name.
#[derive(Clone, Copy, Debug)]
pub struct Name<'a> {
    pub text: &'a str,
    pub span: Span,
}

/// A string literal. A lone surrogate reads as U+FFFD in `value`; the source text under `span` is exact.
#[derive(Clone, Copy, Debug)]
pub struct StringLit<'a> {
    pub value: &'a str,
    pub span: Span,
}

/// The key of a member of an object, a class, a pattern or an object type.
#[derive(Clone, Copy, Debug)]
pub struct Key<'a> {
    /// Includes the brackets of a computed key.
    pub span: Span,
    pub kind: KeyKind<'a>,
}

#[derive(Clone, Copy, Debug)]
pub enum KeyKind<'a> {
    /// Also `@@iterator` and `@@asyncIterator`, with their at signs.
    Name(&'a str),
    /// The text includes the `#`.
    Private(&'a str),
    String(&'a str),
    Number(f64),
    /// The source text, without the `n`.
    BigInt(&'a str),
    Computed(&'a Expr<'a>),
}
