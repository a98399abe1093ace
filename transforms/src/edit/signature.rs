//! Erases annotations, and the typed parts of a function's or a class's head.

use weir_syntax::Span;
use weir_syntax::ast::*;
use weir_syntax::visit::{self, Visit};

use super::Editor;

impl<'a> Editor<'a> {
    /// A type with the parentheses around it and the colon or keyword before it. `None` inside a comment.
    pub(super) fn annotation_span(&self, ty: Span) -> Option<Span> {
        let source = self.source;
        let mut whole = Some(ty).filter(|it| source.is_code(*it))?;
        loop {
            let before = source.before(source.previous_token(whole.start));
            let last = before.bytes().next_back()?;
            if last.is_ascii_alphabetic() {
                let keyword = ["as", "satisfies", "implements"].into_iter().find_map(|it| before.strip_suffix(it))?;
                return Some(Span::new(keyword.len() as u32, whole.end));
            }
            whole.start = before.len() as u32 - 1;
            match last {
                b':' => return Some(whole),
                b'(' => whole.end = source.token_after(whole.end, ")")?.end,
                b'|' | b'&' => {}
                _ => return None,
            }
        }
    }

    pub(super) fn erase_annotation(&mut self, ty: Span) {
        if let Some(annotation) = self.annotation_span(ty) {
            self.buffer.erase_suffix(annotation);
        }
    }

    pub(super) fn erase_code(&mut self, span: Span) {
        if self.source.is_code(span) {
            self.buffer.erase(span);
        }
    }

    /// The `?` and the annotation after a pattern.
    pub(super) fn erase_pattern_type(&mut self, pattern: &Pattern) {
        let annotation = pattern.annotation.and_then(|it| self.annotation_span(it.span));
        if pattern.optional
            && let Some(mark) = self.source.token_before(annotation.map_or(pattern.span.end, |it| it.start), "?")
        {
            self.buffer.erase(mark);
        }
        if let Some(annotation) = annotation {
            self.buffer.erase_suffix(annotation);
        }
    }

    pub(super) fn function(&mut self, function: &'a Function<'a>) {
        if let Some(name) = &function.name {
            if function.kind == FunctionKind::Hook
                && let Some(keyword) = self.source.token_before(name.span.start, "hook")
            {
                self.buffer.replace(keyword, "function");
            }
            self.buffer.mark(name.span.start);
        }
        self.erase_type_params(function);
        self.erase_this_param(function);
        function.params.iter().for_each(|it| visit::walk_pattern_element(self, it));
        function.rest.into_iter().for_each(|it| self.visit_pattern(it));
        self.erase_return_type(function);
        match &function.body {
            FunctionBody::Block(block) => self.visit_block(block),
            FunctionBody::Expr(value) => self.visit_expr(value),
        }
    }

    fn erase_type_params(&mut self, function: &Function) {
        let Some(params) = function.type_params.map(|it| it.span).filter(|it| self.source.is_code(*it)) else { return };
        let with_paren = Span::new(params.start, function.params_span.start + 1);
        // An arrow must start on the line of its `return`, `yield` or `async`.
        if function.kind == FunctionKind::Arrow && self.source.has_line_break(with_paren) {
            self.buffer.erase_behind('(', with_paren);
        } else {
            self.buffer.erase(params);
        }
    }

    fn erase_this_param(&mut self, function: &Function) {
        let Some(annotation) = function.this_param.and_then(|it| self.annotation_span(it.span)) else { return };
        let start = self.source.next_token(function.params_span.start + 1);
        self.erase_item(Span::new(start, annotation.end));
    }

    /// Erases an item of a list, with its comma.
    pub(super) fn erase_item(&mut self, item: Span) {
        self.buffer.erase_lines(item.to(self.source.token_after(item.end, ",").unwrap_or(item)));
    }

    fn erase_return_type(&mut self, function: &Function) {
        if function.return_type.is_none() && function.checks.is_none() {
            return;
        }
        let (source, close) = (self.source, function.params_span.end);
        let annotation = function.return_type.and_then(|it| self.annotation_span(it.span()));
        let end = function.checks.filter(|it| source.is_code(*it)).or(annotation).map(|it| it.end);
        if function.kind == FunctionKind::Arrow && source.before(close).ends_with(')') {
            // No line break may come before `=>`, so the parenthesis moves down to it.
            let (end, arrow) = (end.unwrap_or(close), source.next_token(end.unwrap_or(close)));
            if source.has_line_break(Span::new(close, arrow)) {
                let end = if source.has_line_break(Span::new(end, arrow)) { arrow } else { end };
                self.buffer.erase(Span::new(close - 1, end));
                return self.buffer.append(')');
            }
        }
        if let Some(end) = end {
            self.buffer.erase_suffix(Span::new(source.next_token(close), end));
        }
    }

    pub(super) fn class_head(&mut self, class: &'a Class<'a>) {
        class.decorators.iter().for_each(|it| self.visit_expr(it));
        class.name.iter().for_each(|it| self.buffer.mark(it.span.start));
        class.type_params.into_iter().for_each(|it| self.erase_code(it.span));
        class.extends.into_iter().for_each(|it| self.visit_expr(it));
        class.extends_type_args.into_iter().for_each(|it| self.erase_code(it.span));
        if let (Some(first), Some(last)) = (class.implements.first(), class.implements.last()) {
            self.erase_annotation(first.span.to(last.span));
        }
    }
}
