//! Our tree to swc's, erasing types and lowering Flow's own constructs on the way.
//!
//! Invariant: the result has every parenthesis that it needs, so it can be printed with no pass in between.
//! Nodes are converted in source order, which is how comments find their place.

mod class;
mod comments;
mod expression;
mod function;
mod jsx;
mod literal;
mod module;
mod pattern;
mod statement;

use swc_core::common::BytePos;
use swc_core::ecma::ast as js;
use weir_syntax::ast::{Expr, ExprKind, MemberProperty, Stmt};
use weir_syntax::{Diagnostic, Span};

pub(crate) use self::comments::Comments;
pub(crate) use self::expression::binary_op;
pub(crate) use self::function::params;
pub(crate) use self::jsx::tag_name;
pub(crate) use self::pattern::pattern_property;
use crate::lower::{Runtime, build};
use crate::source::Source;
use crate::{CompileOptions, JsxMode};

pub(crate) struct Converter<'a> {
    pub source: &'a Source<'a>,
    pub options: &'a CompileOptions,
    pub runtime: Runtime<'a>,
    pub comments: Comments<'a>,
    /// Statements that must run first in the innermost list of statements.
    pub hoisted: Vec<js::Stmt>,
    /// Set while one construct is lowered for splicing: the user's code inside it is then left out, and listed here.
    pub holes: Option<Vec<Hole<'a>>>,
    pub compiles_jsx: bool,
    pub saw_jsx: bool,
    pub saw_dynamic_import: bool,
    pub errors: Vec<Diagnostic>,
}

/// The user's code inside a lowered construct.
#[derive(Clone, Copy)]
pub(crate) struct Hole<'a> {
    pub span: Span,
    pub content: HoleContent<'a>,
}

#[derive(Clone, Copy)]
pub(crate) enum HoleContent<'a> {
    Expr(&'a Expr<'a>),
    Stmts(&'a [Stmt<'a>]),
}

/// A hole is a variable named this and its number, which no real variable can be.
pub(crate) const HOLE_PREFIX: char = '@';

impl<'a> Converter<'a> {
    pub fn new(source: &'a Source<'a>, path: &'a str, options: &'a CompileOptions) -> Self {
        Self {
            source,
            options,
            runtime: Runtime::new(source, path),
            comments: Comments::none(source),
            hoisted: Vec::new(),
            holes: None,
            compiles_jsx: options.jsx != JsxMode::Preserve && !options.retain_layout,
            saw_jsx: false,
            saw_dynamic_import: false,
            errors: Vec::new(),
        }
    }

    /// While splicing, what stands in for `content`.
    pub fn hole(&mut self, span: Span, content: HoleContent<'a>) -> Option<js::Expr> {
        let holes = self.holes.as_mut()?;
        holes.push(Hole { span, content });
        Some(build::variable(&format!("{HOLE_PREFIX}{}", holes.len() - 1)))
    }
}

/// Each part of a plain expression is tested in turn, so an unbounded test would take quadratic time.
const MAX_PLAIN_DEPTH: u32 = 32;

/// Whether `expr` is so plain that a lowering may repeat it, and never needs a hole for it.
fn is_plain(expr: &Expr, max_depth: u32) -> bool {
    let is_plain = |part| max_depth > 0 && is_plain(part, max_depth - 1);
    match expr.kind {
        ExprKind::Null
        | ExprKind::Boolean(_)
        | ExprKind::Number(_)
        | ExprKind::BigInt(_)
        | ExprKind::String(_)
        | ExprKind::Ident(_) => true,
        ExprKind::Unary(_, operand) => is_plain(operand),
        ExprKind::Member(member) => {
            is_plain(&member.object) && !matches!(&member.property, MemberProperty::Computed(key) if !is_plain(key))
        }
        _ => false,
    }
}

/// swc counts from 1, and keeps 0 for generated code.
pub(crate) fn position(offset: u32) -> BytePos {
    BytePos(offset + 1)
}

/// The inverse of [`position`]; `None` for generated code.
pub(crate) fn offset(position: BytePos) -> Option<u32> {
    (!position.is_dummy() && !position.is_reserved_for_comments()).then(|| position.0 - 1)
}

pub(crate) fn span(span: Span) -> swc_core::common::Span {
    swc_core::common::Span { lo: position(span.start), hi: position(span.end) }
}

pub(crate) fn ident(text: &str, at: Span) -> js::Ident {
    js::Ident::new_no_ctxt(text.into(), span(at))
}

fn ident_name(text: &str, at: Span) -> js::IdentName {
    js::IdentName::new(text.into(), span(at))
}

fn private_name(text: &str, at: Span) -> js::PrivateName {
    js::PrivateName { span: span(at), name: text.trim_start_matches('#').into() }
}
