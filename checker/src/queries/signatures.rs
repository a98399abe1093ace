//! The signatures of the call whose arguments are being typed.

use std::ops::Range;

use weir_syntax::Span;
use weir_syntax::ast::*;
use weir_syntax::visit::{self, Visit};

use super::CheckedFile;
use crate::Typer;
use crate::calls::Target;
use crate::types::{Layout, Signature};

const LAYOUT: Layout = Layout { room: 1_000, width: None };

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CallHelp {
    pub signatures: Vec<SignatureText>,
    /// The first signature that takes as many arguments as are written.
    pub active: usize,
    pub documentation: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SignatureText {
    pub label: String,
    /// The bytes of the label that each parameter takes up.
    pub parameters: Vec<Range<usize>>,
    /// The parameter that the cursor's argument goes to.
    pub active: Option<usize>,
}

impl CheckedFile<'_, '_> {
    pub fn call_help(&mut self, offset: u32) -> Option<CallHelp> {
        let mut finder = CallFinder { text: self.typer.text(), offset, found: None };
        finder.visit_stmts(self.program().body);
        let (typer, text, (expr, call)) = (&mut *self.typer, finder.text, finder.found?);
        let is_passed = |it: &&Argument| Span::new(it.value.span.end, offset).text(text).contains(',');
        let index = call.arguments.iter().take_while(is_passed).count();
        let (callee, mut overloads) = (typer.type_of(&call.callee), crate::calls::Overloads::new());
        for variant in typer.concrete_variants(callee) {
            if let Target::Overloads(found) = Typer::targeter(expr, call)(typer, variant) {
                overloads.extend(found);
            }
        }
        let count = call.arguments.len().max(index + usize::from(index > 0));
        let active = overloads.iter().position(|it| it.rest.is_some() || it.params.len() >= count).unwrap_or(0);
        let mentions = typer.mentions_at(call.callee.span.end);
        let name = mentions.last().map_or("", |mention| mention.text);
        let documentation = typer.origins(&mentions).into_iter().find_map(|at| typer.documentation(at));
        let signatures: Vec<_> = overloads.into_iter().map(|it| typer.signature_text(name, it, index)).collect();
        (!signatures.is_empty()).then_some(CallHelp { signatures, active, documentation })
    }
}

impl<'a> Typer<'a> {
    fn signature_text(&mut self, name: &str, signature: &Signature<'a>, argument: usize) -> SignatureText {
        let ty = self.types.function(*signature);
        let (label, parameters) = self.written(&[ty], &[], LAYOUT, |printer| {
            printer.text(name);
            let parameters = printer.parameters(signature);
            printer.text(": ");
            printer.result(signature);
            parameters
        });
        let active = if signature.rest.is_some() { argument.min(signature.params.len()) } else { argument };
        SignatureText { label, active: Some(active).filter(|&active| active < parameters.len()), parameters }
    }
}

struct CallFinder<'a> {
    text: &'a str,
    offset: u32,
    found: Option<(&'a Expr<'a>, &'a Call<'a>)>,
}

impl CallFinder<'_> {
    /// A call that is not closed yet ends with its last token, and takes in the blanks after that.
    fn is_inside(&self, call: &Call) -> bool {
        let Span { start, end } = call.arguments_span;
        let is_closed = call.arguments_span.text(self.text).ends_with(')')
            && call.arguments.last().is_none_or(|last| last.value.span.end < end);
        let is_trailing = || !is_closed && Span::new(end, self.offset).text(self.text).trim().is_empty();
        start < end && start < self.offset && (self.offset < end || is_trailing())
    }
}

impl<'a> Visit<'a> for CallFinder<'a> {
    fn visit_expr(&mut self, expr: &'a Expr<'a>) {
        match expr.kind {
            _ if expr.span.start > self.offset => return,
            ExprKind::Call(call) | ExprKind::New(call) if self.is_inside(call) => self.found = Some((expr, call)),
            _ => {}
        }
        visit::walk_expr(self, expr);
    }

    /// In a callback's body, the call around it is no longer what is being written.
    fn visit_block(&mut self, block: &'a Block<'a>) {
        if block.span.start < self.offset && self.offset < block.span.end {
            self.found = None;
        }
        visit::walk_block(self, block);
    }
}
