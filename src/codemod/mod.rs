//! Changes to source files that weir works out: for the codemod commands, and for the editor's quick fixes.
//!
//! Invariant: a change is a list of edits to spans, and every other byte of the file stays as it is.

mod annotate;
mod comments;
mod modernize;
mod retired_codes;
mod save;
mod suppress;

pub use annotate::annotate;
pub use modernize::modernize;
pub use save::save;
pub use suppress::{suppress, unsuppress};
use weir_syntax::Span;
use weir_syntax::ast::{Expr, ExprKind, FunctionKind, NodeId};

pub struct Edit {
    pub span: Span,
    /// With `\n` for a line break, whatever the file uses.
    pub text: String,
}

/// What a codemod does to one file, and what it cannot do.
#[derive(Default)]
pub struct Change {
    pub edits: Vec<Edit>,
    pub left: Vec<(Span, String)>,
}

/// A place that a codemod left as it is, by its offsets before and after the edits around it.
pub struct Left {
    pub old: u32,
    pub new: u32,
    pub why: String,
}

impl Change {
    fn replace(&mut self, span: Span, text: impl Into<String>) {
        self.edits.push(Edit { span, text: text.into() });
    }

    fn insert(&mut self, offset: u32, text: impl Into<String>) {
        self.replace(Span::at(offset), text);
    }

    fn leave(&mut self, span: Span, why: impl Into<String>) {
        self.left.push((span, why.into()));
    }

    /// The edits in order, with the file's own line breaks. Insertions at one place keep the order of their making.
    pub fn ordered(mut self, text: &str) -> Vec<Edit> {
        let line_break = match text.find(['\r', '\n']).map(|at| &text[at..]) {
            Some(rest) if rest.starts_with("\r\n") => "\r\n",
            Some(rest) if rest.starts_with('\r') => "\r",
            _ => "\n",
        };
        self.edits.iter_mut().for_each(|edit| edit.text = edit.text.replace('\n', line_break));
        self.edits.sort_by_key(|edit| edit.span);
        self.edits
    }

    /// The new text, and the places that are left, in order.
    pub fn applied(mut self, text: &str) -> (String, Vec<Left>) {
        self.left.sort();
        let mut places = std::mem::take(&mut self.left).into_iter().peekable();
        let (mut changed, mut left, mut done) = (String::with_capacity(text.len()), Vec::new(), 0);
        let end = Edit { span: Span::at(text.len() as u32), text: String::new() };
        for edit in self.ordered(text).into_iter().chain([end]) {
            let is_last = edit.span.start as usize == text.len();
            while let Some((span, why)) = places.next_if(|(span, _)| span.start < edit.span.start || is_last) {
                left.push(Left { old: span.start, new: changed.len() as u32 + span.start.saturating_sub(done), why });
            }
            changed += Span::new(done, edit.span.start).text(text);
            changed += &edit.text;
            done = done.max(edit.span.end);
        }
        (changed, left)
    }
}

/// Whether an expression needs parentheses before `as`.
fn binds_loosely(expr: &Expr) -> bool {
    use ExprKind::*;
    !expr.parenthesized
        && match expr.kind {
            Function(function) => function.kind == FunctionKind::Arrow,
            Binary(..) | Logical(..) | Conditional(_) | Assign(..) | Sequence(_) | Yield { .. } => true,
            _ => false,
        }
}

/// The operands of an expression that would need parentheses if they were an `as`.
fn tight_operands(expr: &Expr) -> impl Iterator<Item = NodeId> {
    use ExprKind::*;
    let operands = match expr.kind {
        Member(member) => [Some(&member.object), None],
        Call(call) | New(call) => [Some(&call.callee), None],
        TaggedTemplate(tagged) => [Some(&tagged.tag), None],
        Unary(_, operand) | Await(operand) | Update { target: operand, .. } => [Some(operand), None],
        Binary(_, left, right) => [Some(left), Some(right)],
        _ => [None; 2],
    };
    operands.into_iter().flatten().map(|operand| operand.id)
}
