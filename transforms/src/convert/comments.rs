//! Hands each comment to the next node that swc prints, in one pass over the sorted comments.
//!
//! Only comments inside an erased type are dropped.

use std::borrow::Cow;

use swc_core::common::comments::{self as swc, Comments as _, SingleThreadedComments};
use weir_syntax::Span;
use weir_syntax::ast::{Comment, CommentKind};

use super::{position, span};
use crate::erasure::pragma_span;
use crate::source::{Source, is_line_break};

pub(crate) struct Comments<'a> {
    source: &'a Source<'a>,
    pragma: Option<Span>,
    unseen: &'a [Comment],
    /// Comments that were passed on the way over an erased type.
    waiting: Vec<swc::Comment>,
    pub attached: SingleThreadedComments,
}

impl<'a> Comments<'a> {
    pub fn none(source: &'a Source<'a>) -> Self {
        Self { source, pragma: None, unseen: &[], waiting: Vec::new(), attached: SingleThreadedComments::default() }
    }

    pub fn all(source: &'a Source<'a>) -> Self {
        Self { pragma: pragma_span(source), unseen: source.program.comments, ..Self::none(source) }
    }

    /// Takes the comments that head the file. They stay above whatever the passes add.
    pub fn take_header(&mut self) -> Vec<swc::Comment> {
        let code_start = self.source.program.body.first().map_or(self.source.len(), |first| first.span.start);
        let leading = &self.unseen[..self.unseen.partition_point(|it| it.span.end <= code_start)];
        let stands_apart = |comment: &Comment| {
            let gap = self.source.after(comment.span.end).chars().take_while(|c| c.is_whitespace());
            gap.filter(|&c| c == '\n').count() > 1
        };
        let opens_file = leading.first().filter(|it| !self.source.slice(it.span).contains("__"));
        if let Some(last) = leading.iter().rfind(|it| stands_apart(it)).or(opens_file) {
            self.advance(last.span.end);
        }
        std::mem::take(&mut self.waiting)
    }

    /// Takes the comments that no node has.
    pub fn take_rest(&mut self) -> Vec<swc::Comment> {
        self.advance(u32::MAX);
        std::mem::take(&mut self.waiting)
    }

    /// Puts the comments before `offset` in front of the node that starts there.
    #[inline]
    pub fn lead(&mut self, offset: u32) {
        self.advance(offset);
        if !self.waiting.is_empty() {
            self.attached.add_leading_comments(position(offset), std::mem::take(&mut self.waiting));
        }
    }

    /// Puts the remaining comments of a block in front of its closing brace.
    pub fn close(&mut self, block: Span) {
        self.lead(block.end.saturating_sub(1));
    }

    /// Keeps a line comment after a statement's semicolon on that line.
    pub fn trail_statement(&mut self, stmt: Span) {
        if self.source.before(stmt.end).ends_with(';') {
            self.trail(stmt.end, CommentKind::Line);
        }
    }

    /// Keeps a comment type behind the name that it annotates.
    pub fn trail_name(&mut self, name: Span) {
        self.trail(name.end, CommentKind::Type);
    }

    fn trail(&mut self, end: u32, kind: CommentKind) {
        if let [next, rest @ ..] = self.unseen
            && next.kind == kind
            && next.span.start >= end
            && self.source.slice(Span::new(end, next.span.start)).bytes().all(|byte| byte == b' ')
        {
            self.unseen = rest;
            self.attached.add_trailing_comments(position(end), self.convert(next).into_iter().collect());
        }
    }

    /// Drops the comments inside `erased`.
    pub fn discard(&mut self, erased: Span) {
        self.advance(erased.start);
        while let [next, rest @ ..] = self.unseen
            && erased.contains(next.span)
        {
            self.unseen = rest;
        }
    }

    #[inline]
    fn advance(&mut self, offset: u32) {
        while let [next, rest @ ..] = self.unseen
            && next.span.end <= offset
        {
            self.unseen = rest;
            self.waiting.extend(self.convert(next));
        }
    }

    fn convert(&self, comment: &Comment) -> Option<swc::Comment> {
        let whole = comment.span;
        let text = match self.pragma {
            Some(pragma) if pragma == whole => return None,
            Some(pragma) if whole.contains(pragma) => {
                let before = self.source.slice(Span::new(whole.start, pragma.start));
                let gap = if before.ends_with(is_line_break) || before.ends_with(' ') { "" } else { " " };
                Cow::Owned([before, gap, self.source.slice(Span::new(pragma.end, whole.end))].concat())
            }
            _ => Cow::Borrowed(self.source.slice(whole)),
        };
        let (kind, text) = match text.strip_prefix("/*") {
            Some(block) => (swc::CommentKind::Block, block.strip_suffix("*/").unwrap_or(block)),
            // A script's `<!--` and `-->` comments keep their marker behind the slashes.
            None => (swc::CommentKind::Line, text.strip_prefix("//").unwrap_or(&text)),
        };
        Some(swc::Comment { kind, span: span(whole), text: text.into() })
    }
}
