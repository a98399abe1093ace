//! Imports and exports.

use super::{Expr, Ident, Key, Name, Stmt, StringLit, Type};
use crate::Span;

#[derive(Clone, Copy, Debug)]
pub struct Import<'a> {
    pub kind: ImportKind,
    pub specifiers: &'a [ImportSpecifier<'a>],
    /// Tells `import {} from 'a'` from `import 'a'`.
    pub has_braces: bool,
    pub source: StringLit<'a>,
    pub attributes: Option<&'a [ImportAttribute<'a>]>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ImportKind {
    Value,
    Type,
    Typeof,
}

#[derive(Clone, Copy, Debug)]
pub struct ImportSpecifier<'a> {
    pub span: Span,
    /// The specifier's own keyword if it has one, else the statement's.
    pub kind: ImportKind,
    pub imported: Imported<'a>,
    pub local: Ident<'a>,
}

#[derive(Clone, Copy, Debug)]
pub enum Imported<'a> {
    Default,
    Namespace,
    /// Written as a name or a string.
    Named(Name<'a>),
}

#[derive(Clone, Copy, Debug)]
pub struct ImportAttribute<'a> {
    pub key: Key<'a>,
    pub value: StringLit<'a>,
}

#[derive(Clone, Copy, Debug)]
pub struct Export<'a> {
    /// `declare export …`. The declaration inside is then a `declare` form too.
    pub is_declare: bool,
    pub kind: ExportKind<'a>,
}

#[derive(Clone, Copy, Debug)]
pub enum ExportKind<'a> {
    Declaration(Stmt<'a>),
    /// The span is that of the word `default`.
    Default(Span, ExportDefault<'a>),
    Named {
        is_type: bool,
        specifiers: &'a [ExportSpecifier<'a>],
        from: Option<ExportSource<'a>>,
    },
    /// `export * from` and `export * as name from`.
    All {
        is_type: bool,
        name: Option<Name<'a>>,
        from: ExportSource<'a>,
    },
}

#[derive(Clone, Copy, Debug)]
pub enum ExportDefault<'a> {
    /// A function, class, component, hook or enum. A function or class may lack a name.
    Declaration(Stmt<'a>),
    Expr(Expr<'a>),
    /// `declare export default T`.
    Type(&'a Type<'a>),
}

#[derive(Clone, Copy, Debug)]
pub struct ExportSpecifier<'a> {
    /// Whether the specifier or its statement says `type`.
    pub is_type: bool,
    /// With a `from`, the other module's name for it, which may be written as a string.
    pub local: Ident<'a>,
    pub exported: Name<'a>,
}

#[derive(Clone, Copy, Debug)]
pub struct ExportSource<'a> {
    pub source: StringLit<'a>,
    pub attributes: Option<&'a [ImportAttribute<'a>]>,
}
