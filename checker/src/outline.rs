//! The part of a file that its importers can see: the statements that its exports lead to, without function bodies.
//!
//! Invariant: if two texts of a file have the same outline, every other file gets the same diagnostics with either,
//! except that places in this file move as [`Outline::moved`] says. Whatever a signature learns from a function's body
//! must therefore be noted among the facts here.

use std::fmt::Write;

use rustc_hash::FxHashMap;
use weir_syntax::ast::*;
use weir_syntax::visit::{self, Visit};
use weir_syntax::{ParsedFile, Span};

use crate::Module;
use crate::binder::{Bindings, named_declaration};

/// Borrows nothing, so that it can be kept beside the tree.
pub(crate) struct Extract {
    /// In source order. Empty ones mark where a statement ends with a body.
    pieces: Vec<Span>,
    /// What importers can tell of the rest of the text.
    facts: String,
}

#[derive(Clone, Copy)]
pub struct Outline<'a> {
    text: &'a str,
    extract: &'a Extract,
}

impl<'a> Outline<'a> {
    pub(crate) fn new(file: &'a ParsedFile, extract: &'a Extract) -> Self {
        Self { text: file.text(), extract }
    }

    fn texts(self) -> impl Iterator<Item = &'a str> {
        self.extract.pieces.iter().map(|piece| piece.text(self.text))
    }

    pub fn is_same(self, other: Outline) -> bool {
        self.extract.facts == other.extract.facts && self.texts().eq(other.texts())
    }

    /// Whether the module that this file imports by `specifier` may show through its exports.
    pub fn exposes(self, specifier: &str) -> bool {
        // One that is spelt nowhere is implied, or has escapes.
        self.texts().any(|text| text.contains(specifier)) || !self.text.contains(specifier)
    }

    /// Where a span of this text lies in another with the same outline; `None` if it is outside the outline.
    pub fn moved(self, span: Span, to: Outline) -> Option<Span> {
        if span == Span::default() {
            return Some(span);
        }
        let pieces = &self.extract.pieces;
        let carried = |index: usize, offset: u32| {
            let (old, new) = (pieces.get(index)?, to.extract.pieces.get(index)?);
            old.contains(Span::at(offset)).then(|| new.start + (offset - old.start))
        };
        // Where two pieces touch, a span starts in the later one and ends in the earlier.
        let start = carried(pieces.partition_point(|piece| piece.start <= span.start).checked_sub(1)?, span.start)?;
        let end = carried(pieces.partition_point(|piece| piece.end < span.end), span.end)?;
        (start <= end).then(|| Span::new(start, end))
    }
}

impl Extract {
    pub fn of(module: &Module) -> Self {
        let (program, bindings) = (module.parsed().program(), module.bindings());
        let statements: Vec<_> = program.body.iter().map(|stmt| Reader::read(stmt, bindings)).collect();
        let is_reached = reached(program, &statements);
        let mut extract = Self { pieces: Vec::new(), facts: pragma_facts(program) };
        let mut shown = Vec::new();
        for ((stmt, reader), _) in program.body.iter().zip(statements).zip(is_reached).filter(|(_, is)| *is) {
            let mut start = stmt.span.start;
            for body in reader.bodies {
                extract.pieces.push(Span::new(start, body.start));
                start = body.end;
            }
            extract.pieces.push(Span::new(start, stmt.span.end));
            extract.facts += &reader.facts;
            shown.push(stmt.span);
        }
        for symbol in bindings.top_level.iter().map(|&symbol| bindings.symbol(symbol)) {
            let around = shown.get(shown.partition_point(|span| span.end < symbol.span.end));
            if symbol.is_reassigned && around.is_some_and(|span| span.contains(symbol.span)) {
                let _ = write!(extract.facts, " {}={}", symbol.name, symbol.is_assigned_in_closure);
            }
        }
        extract
    }
}

fn pragma_facts(program: &Program) -> String {
    let Pragmas { flow, jsx, jsx_frag, jsx_runtime, jsx_import_source, supports_platform, prevent_munge, problems: _ } =
        program.pragmas;
    let jsx = [jsx, jsx_frag, jsx_runtime, jsx_import_source].map(|pragma| pragma.map(|it| it.value));
    let platforms: Vec<_> = supports_platform.iter().map(|pragma| pragma.value).collect();
    format!("{:?}", (flow.map(|(mode, _)| mode), jsx, platforms, prevent_munge, program.is_module))
}

/// A statement that only declares names counts if a statement that counts mentions one of them. Any other counts.
fn reached<'a>(program: &'a Program<'a>, statements: &[Reader<'a>]) -> Vec<bool> {
    let mut declaring = FxHashMap::<&str, Vec<usize>>::default();
    let mut pending = Vec::new();
    for (index, (stmt, reader)) in program.body.iter().zip(statements).enumerate() {
        let mut declare = |name: &'a Ident<'a>| declaring.entry(name.text).or_default().push(index);
        match (stmt.kind, named_declaration(stmt)) {
            _ if reader.assigns => pending.push(index),
            (_, Some((name, _))) => declare(name),
            (StmtKind::Import(import), _) => import.specifiers.iter().for_each(|specifier| declare(&specifier.local)),
            (StmtKind::Var(decl) | StmtKind::DeclareVar(decl), _) => {
                decl.declarators.iter().for_each(|declarator| declarator.pattern.for_each_ident(&mut declare));
            }
            _ => pending.push(index),
        }
    }
    let factories = [program.pragmas.jsx, program.pragmas.jsx_frag].into_iter().flatten();
    let factories = factories.filter_map(|pragma| pragma.value.split('.').next());
    pending.extend(factories.filter_map(|name| declaring.remove(name)).flatten());
    let mut is_reached = vec![false; statements.len()];
    while let Some(index) = pending.pop() {
        if !std::mem::replace(&mut is_reached[index], true) {
            pending.extend(statements[index].names.iter().filter_map(|name| declaring.remove(name)).flatten());
        }
    }
    is_reached
}

/// Reads one statement of the file's top level, passing over function bodies.
struct Reader<'a> {
    bindings: &'a Bindings<'a>,
    names: Vec<&'a str>,
    bodies: Vec<Span>,
    /// The body of the function at hand.
    hidden: Option<Span>,
    facts: String,
    /// An assignment can export a value, or give a function a property.
    assigns: bool,
}

impl<'a> Reader<'a> {
    fn read(stmt: &'a Stmt<'a>, bindings: &'a Bindings<'a>) -> Self {
        let (names, bodies, hidden, facts, assigns) = Default::default();
        let mut reader = Self { bindings, names, bodies, hidden, facts, assigns };
        reader.visit_stmt(stmt);
        reader.bodies.sort_unstable();
        reader
    }

    /// Without a return annotation, it matters whether a function returns a value.
    fn note_result(&mut self, function: &Function) {
        let mut returns = self.bindings.body_at(function.id).returns.iter();
        let is_expression = matches!(function.body, FunctionBody::Expr(_));
        let has_value = is_expression || returns.any(|it| matches!(it.kind, StmtKind::Return(Some(_))));
        self.facts.push(if has_value { 'v' } else { '-' });
    }

    /// Walks a function or a component, but for its body.
    fn without(&mut self, body: Span, walk: impl FnOnce(&mut Self)) {
        let outer = self.hidden.replace(body);
        walk(self);
        self.hidden = outer;
        self.bodies.push(body);
    }
}

impl<'a> Visit<'a> for Reader<'a> {
    fn visit_ident(&mut self, ident: &'a Ident<'a>) {
        self.names.push(ident.text);
    }

    fn visit_block(&mut self, block: &'a Block<'a>) {
        if self.hidden != Some(block.span) {
            visit::walk_block(self, block);
        }
    }

    fn visit_expr(&mut self, expr: &'a Expr<'a>) {
        match expr.kind {
            _ if self.hidden == Some(expr.span) => return,
            ExprKind::Ident(name) => self.names.push(name),
            ExprKind::Assign(..) => self.assigns = true,
            _ => {}
        }
        visit::walk_expr(self, expr);
    }

    fn visit_jsx(&mut self, element: &'a JsxElement<'a>) {
        self.names.push("React");
        visit::walk_jsx(self, element);
    }

    fn visit_function(&mut self, function: &'a Function<'a>) {
        if function.return_type.is_none() {
            self.note_result(function);
        }
        match function.body {
            // The body of a `%checks` function is its type.
            _ if function.checks.is_some() => visit::walk_function(self, function),
            FunctionBody::Block(Block { span, .. }) | FunctionBody::Expr(&Expr { span, .. }) => {
                self.without(span, |reader| visit::walk_function(reader, function));
            }
        }
    }

    fn visit_component(&mut self, component: &'a Component<'a>) {
        if component.body.span.start == component.body.span.end {
            return visit::walk_component(self, component);
        }
        self.without(component.body.span, |reader| visit::walk_component(reader, component));
    }
}
