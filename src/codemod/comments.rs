//! Where a comment can be put into a file, or taken out, without changing what the program does.

use weir_syntax::ast::*;
use weir_syntax::visit::{self, Visit};
use weir_syntax::{LineIndex, ParsedFile, Span};

use super::Change;

pub(super) struct Layout<'a> {
    pub text: &'a str,
    pub lines: LineIndex,
    /// Where a comment would be a part of something else: strings, templates and other comments.
    opaque: Vec<Span>,
    /// Each child of a JSX element, with its siblings from there on and the one before.
    children: Vec<(Option<&'a JsxChild<'a>>, &'a [JsxChild<'a>])>,
}

impl<'a> Visit<'a> for Layout<'a> {
    fn visit_expr(&mut self, expr: &'a Expr<'a>) {
        let quasis = match expr.kind {
            ExprKind::Template(template) | ExprKind::TaggedTemplate(TaggedTemplate { template, .. }) => template.quasis,
            _ => &[],
        };
        // The text of a template leaves out the delimiters around it.
        self.opaque.extend(quasis.iter().map(|it| Span::new(it.span.start.saturating_sub(1), it.span.end + 1)));
        self.opaque.extend(matches!(expr.kind, ExprKind::String(_)).then_some(expr.span));
        visit::walk_expr(self, expr);
    }

    fn visit_jsx(&mut self, element: &'a JsxElement<'a>) {
        let children = element.children;
        self.children.extend((0..children.len()).map(|at| (children[..at].last(), &children[at..])));
        visit::walk_jsx(self, element);
    }
}

impl<'a> Layout<'a> {
    pub fn of(file: &'a ParsedFile) -> Self {
        let (text, program) = (file.text(), file.program());
        let opaque = program.comments.iter().filter(|it| it.kind == CommentKind::Block).map(|it| it.span).collect();
        let mut layout = Self { text, lines: LineIndex::new(text), opaque, children: Vec::new() };
        layout.visit_stmts(program.body);
        layout
    }

    pub fn line(&self, line: u32) -> &'a str {
        self.lines.line_span(self.text, line).text(self.text)
    }

    fn is_blank(&self, start: u32, end: u32) -> bool {
        Span::new(start, end).text(self.text).trim().is_empty()
    }

    /// The JSX text that reaches up to `offset` or around it.
    fn jsx_text_at(&self, offset: u32) -> Option<Span> {
        let texts = self.children.iter().map(|it| &it.1[0]).filter(|it| matches!(it.kind, JsxChildKind::Text(_)));
        texts.map(|it| it.span).find(|span| span.start < offset && offset <= span.end)
    }

    /// Puts comments where each reaches the line on which the code at `offset` then starts.
    pub fn comment_above(&self, offset: u32, comments: &[String], change: &mut Change) {
        let line = self.lines.line_of(offset);
        let (start, source) = (self.lines.line_start(line), self.line(line));
        let indent = &source[..source.len() - source.trim_start().len()];
        let each = |write: &dyn Fn(&str) -> String| comments.iter().map(|it| write(it)).collect::<String>();
        let (above, text) = (line.checked_sub(1).map_or("", |line| self.line(line)), self.jsx_text_at(start));
        if self.is_inside_text(offset) {
            let is_child = self.children.iter().any(|it| it.1[0].span.start == offset);
            let (open, close) = if is_child { ("{", "}") } else { ("", "") };
            change.insert(offset, each(&|it| format!("{open}/* {it} */{close}")) + "\n" + indent);
        } else if text.is_some() {
            change.insert(start, each(&|it| format!("{indent}{{/* {it} */}}\n")));
        } else if above.trim_start().starts_with("//") && above.contains("-next-line") {
            // That comment must stay directly above its line too.
            let at = self.lines.line_start(line - 1) + (above.len() - above.trim_start().len()) as u32;
            change.insert(at, each(&|it| format!("/* {it} */ ")));
        } else {
            change.insert(start, each(&|it| format!("{indent}// {it}\n")));
        }
    }

    /// Whether the line of `offset` starts in the middle of some text, so that a comment needs a line break of its own.
    pub fn is_inside_text(&self, offset: u32) -> bool {
        let start = self.lines.line_start(self.lines.line_of(offset));
        let splits_words = |text: Span| !self.is_blank(text.start, start) && !self.is_blank(start, text.end);
        self.opaque.iter().any(|span| span.start < start && start < span.end)
            || self.jsx_text_at(start).is_some_and(splits_words)
    }

    /// Removes a comment with its braces in JSX, and with its lines if nothing else is on them.
    pub fn remove_comment(&self, comment: Span, change: &mut Change) {
        let has_words = |child: Option<&JsxChild>| {
            child.is_some_and(|it| matches!(it.kind, JsxChildKind::Text(text) if !text.trim().is_empty()))
        };
        let braces = self.children.iter().find(|(before, rest)| {
            let span = rest[0].span;
            matches!(rest[0].kind, JsxChildKind::Empty)
                && span.contains(comment)
                && self.is_blank(span.start + 1, comment.start)
                && self.is_blank(comment.end, span.end - 1)
                // Without the braces, two texts would be joined with a space.
                && !(has_words(*before) && has_words(rest.get(1)))
        });
        let span = braces.map_or(comment, |it| it.1[0].span);
        let (first, last) = (self.lines.line_of(span.start), self.lines.line_of(span.end));
        let whole = Span::new(self.lines.line_start(first), self.lines.line_start(last + 1));
        let before = Span::new(whole.start, span.start).text(self.text);
        match (before.trim().is_empty(), self.is_blank(span.end, whole.end)) {
            (true, true) => change.replace(whole, ""),
            (false, true) if braces.is_none() => {
                change.replace(Span::new(whole.start + before.trim_end().len() as u32, span.end), "");
            }
            // A comment may be all that keeps two words or two statements apart.
            _ if braces.is_none() => change.replace(span, if first == last { " " } else { "\n" }),
            _ => change.replace(span, ""),
        }
    }
}
