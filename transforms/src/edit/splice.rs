//! Puts a lowered construct in the place of its source, on the same lines.
//!
//! The lowering is printed on one line, with holes for the user's code. Each hole is then edited as any other source
//! is, and the line breaks and comments between the holes are let in as the printed code passes their place.

use std::mem;

use swc_core::ecma::ast as js;
use swc_ecma_codegen::Node;
use weir_syntax::Span;
use weir_syntax::visit::Visit;

use super::Editor;
use crate::ModuleFormat;
use crate::convert::{Converter, Hole, HoleContent};
use crate::output::{Line, Mark, print_line};
use crate::source::is_line_break;

/// The source of a construct, less its holes, that has not been passed yet.
struct Gaps<'h, 'a> {
    rest: Span,
    holes: &'h [Hole<'a>],
}

impl<'a> Editor<'a> {
    pub(super) fn splice<N: Node>(&mut self, span: Span, lower: impl FnOnce(&mut Converter<'a>) -> N) {
        if !self.buffer.keeps_layout {
            self.needs_printer = true;
            return;
        }
        self.converter.holes = Some(Vec::new());
        let line = print_line(&[lower(&mut self.converter)]);
        let holes = self.converter.holes.take().unwrap_or_default();
        self.buffer.copy_to(span.start);
        let mut gaps = Gaps { rest: span, holes: &holes };
        let mut printed = 0;
        for &(at, number) in &line.holes {
            self.copy_printed(&line, Span::new(printed, at), &mut gaps);
            self.pass_gaps(&mut gaps, holes[number].span.start);
            self.fill(holes[number]);
            printed = at;
        }
        self.copy_printed(&line, Span::new(printed, line.out.len()), &mut gaps);
        self.pass_gaps(&mut gaps, span.end);
        self.buffer.cursor = span.end;
    }

    fn copy_printed(&mut self, line: &Line, mut part: Span, gaps: &mut Gaps) {
        let marks = &line.out.marks[line.out.marks.partition_point(|it| it.generated < part.start)..];
        let end = part.end;
        for &Mark { generated, original } in marks.iter().take_while(|it| it.generated < end) {
            self.buffer.out.code.push_str(Span::new(part.start, generated).text(&line.out.code));
            part.start = generated;
            if !self.buffer.out.forbids_line_break() {
                self.pass_gaps(gaps, original);
            }
            self.buffer.out.mark(self.buffer.out.len(), original);
        }
        self.buffer.out.code.push_str(part.text(&line.out.code));
    }

    fn fill(&mut self, hole: Hole<'a>) {
        self.buffer.cursor = hole.span.start;
        match hole.content {
            HoleContent::Expr(expr) => self.visit_expr(expr),
            HoleContent::Stmts(stmts) => self.visit_stmts(stmts),
        }
        self.buffer.copy_to(hole.span.end);
    }

    fn pass_gaps(&mut self, gaps: &mut Gaps, offset: u32) {
        while let [next, later @ ..] = gaps.holes
            && next.span.end <= offset
        {
            self.keep_layout_of(Span::new(gaps.rest.start, next.span.start));
            *gaps = Gaps { rest: Span::new(next.span.end, gaps.rest.end), holes: later };
        }
        let end = offset.min(gaps.holes.first().map_or(gaps.rest.end, |next| next.span.start));
        if end > gaps.rest.start {
            self.keep_layout_of(Span::new(gaps.rest.start, end));
            gaps.rest.start = end;
        }
    }

    /// Writes the comments and line breaks of `gap`, and the indentation after them.
    fn keep_layout_of(&mut self, mut gap: Span) {
        let comments = self.source.program.comments;
        let first = comments.partition_point(|it| it.span.start < gap.start);
        let end = gap.end;
        for comment in comments[first..].iter().take_while(|it| it.span.end <= end) {
            self.keep_line_breaks_of(Span::new(gap.start, comment.span.start));
            let space = if self.buffer.out.code.ends_with(char::is_whitespace) { "" } else { " " };
            self.buffer.out.code.extend([space, self.source.slice(comment.span)]);
            gap.start = comment.span.end;
        }
        self.keep_line_breaks_of(gap);
    }

    fn keep_line_breaks_of(&mut self, span: Span) {
        if let Some(first) = self.source.slice(span).find(is_line_break) {
            self.buffer.blank(Span::new(span.start + first as u32, span.end));
        }
    }

    /// Inserts what the statements of a list hoisted, and goes back to collecting for the list around it.
    pub(super) fn insert_hoisted(&mut self, at: u32, outer: Vec<js::Stmt>) {
        let hoisted = mem::replace(&mut self.converter.hoisted, outer);
        self.insert_statements(at, &hoisted);
    }

    pub(super) fn insert_runtime(&mut self, at: u32) {
        let Converter { runtime, options, .. } = &mut self.converter;
        if runtime.is_used() {
            let is_common_js = options.module == ModuleFormat::CommonJs && !runtime.has_module_syntax();
            let mut items = runtime.take_imports(is_common_js || runtime.is_script());
            items.append(&mut runtime.exports);
            self.insert_statements(at, &items);
        }
    }

    fn insert_statements<N: Node>(&mut self, at: u32, stmts: &[N]) {
        if stmts.is_empty() {
            return;
        }
        let out = &mut self.buffer.out;
        let (before, after) = out.code.split_at(at as usize);
        let follows_bare_directive = before.ends_with(['"', '\'']);
        if follows_bare_directive && !after.starts_with(';') {
            out.insert(at, ";");
        }
        out.insert(at + u32::from(follows_bare_directive), &print_line(stmts).out.code);
    }
}
