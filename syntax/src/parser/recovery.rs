//! Reports errors, finds a place to go on after a failure, and bounds the height of the tree.

use super::Parser;
use crate::Span;
use crate::lexer::{Kind, Token};

/// How deep brackets, statements, operators and types may nest.
const MAX_NESTING: u32 = 2_000;
/// How many links a path through flat chains may have, such as `a + b + c` or `a.b().c`. The tree is deep there too,
/// but programs that generate code make long ones.
const MAX_CHAIN_LINKS: u32 = 50_000;

/// A token that doesn't fit. It is put into words only if it is reported: most failures merely end a guess.
#[derive(Clone, Copy)]
pub(super) struct Failure {
    pub found: Token,
    pub expected: &'static str,
}

#[derive(Clone, Copy)]
pub(super) struct Halt {
    /// The token that [`Kind::Halt`] stands in for.
    token: Token,
    pub cause: HaltCause,
}

#[derive(Clone, Copy)]
pub(super) enum HaltCause {
    Failure(Failure),
    /// Ends the parse.
    TooDeep,
    /// Ends the parse.
    TooLong,
}

/// Where an item of a list of statements or members began.
#[derive(Clone, Copy)]
pub(super) struct ItemStart {
    offset: u32,
    open_braces: i32,
}

impl Parser<'_> {
    /// Records an early error. While unwinding there are only placeholders to find fault with.
    #[cold]
    pub(super) fn error(&mut self, span: Span, message: impl Into<String>) {
        if self.halt.is_none() {
            self.errors.push((span, message.into()));
        }
    }

    /// Notes a form for [`Program::unsupported`](crate::ast::Program::unsupported) that ends with the last token consumed.
    pub(super) fn unsupported_from(&mut self, start: u32, form: &'static str) {
        self.unsupported.push((form, self.span_from(start)));
    }

    /// Halts at the current token, unless already halted.
    #[cold]
    pub(super) fn fail(&mut self, expected: &'static str) {
        self.halt_with(HaltCause::Failure(Failure { found: self.token(), expected }));
    }

    pub(super) fn halt_with(&mut self, cause: HaltCause) {
        if self.halt.is_none() {
            let token = self.token();
            self.halt = Some(Halt { token, cause });
            // Placeholders lie within their parents, which end with the last token consumed.
            let end = self.previous_end;
            self.lexer.token = Token { kind: Kind::Halt, start: end, end, escaped: false, ..token };
        }
    }

    /// Reads something that can contain itself.
    #[inline]
    pub(super) fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        self.nesting += 1;
        if self.nesting > MAX_NESTING {
            self.halt_with(HaltCause::TooDeep);
        }
        let siblings = std::mem::take(&mut self.chain_links);
        let result = read(self);
        self.chain_links = self.chain_links.max(siblings);
        self.nesting -= 1;
        result
    }

    /// Accounts for a loop putting what it has read so far under a new node.
    #[inline]
    pub(super) fn add_chain_links(&mut self, count: u32) {
        self.chain_links += count;
        if self.chain_links > MAX_CHAIN_LINKS {
            self.halt_with(HaltCause::TooLong);
        }
    }

    /// Puts the cause of the halt into words, if there is one, and brings the real token back.
    pub(super) fn report_failure(&mut self) {
        let Some(Halt { token, cause }) = self.halt.take() else { return };
        self.lexer.token = token;
        let (span, message) = match cause {
            HaltCause::Failure(failure) => (failure.found.span(), self.describe(failure)),
            HaltCause::TooDeep => {
                (token.span(), format!("this is nested deeper than the limit of {MAX_NESTING} levels"))
            }
            HaltCause::TooLong => {
                (token.span(), format!("this chain is longer than the limit of {MAX_CHAIN_LINKS} links"))
            }
        };
        // What was left open may yet have been a pattern, or have been in the class that declares the name.
        self.shorthand_defaults.clear();
        self.private_uses.clear();
        self.errors.push((span, message));
    }

    fn describe(&self, Failure { found, expected }: Failure) -> String {
        match found.kind {
            kind if kind.is_malformed() => kind.description().into(),
            Kind::Ident => format!("expected {expected}, found `{}`", self.text_of(found)),
            kind => format!("expected {expected}, found {}", kind.description()),
        }
    }

    pub(super) fn item_start(&self) -> ItemStart {
        ItemStart { offset: self.start(), open_braces: self.open_braces }
    }

    /// If the item failed, reports that and skips to the next item or to the end of the list.
    #[inline]
    pub(super) fn recover(&mut self, item: ItemStart) {
        if let Some(Halt { cause: HaltCause::Failure(_), .. }) = self.halt
            && !self.is_speculating
        {
            self.report_failure();
            self.skip_rest_of(item);
            self.open_braces = item.open_braces;
        }
    }

    /// Brackets are unreliable in broken code, so this goes by indentation too: the next item starts a line that is
    /// indented no further than the broken item's.
    #[cold]
    fn skip_rest_of(&mut self, item: ItemStart) {
        let item_indent = self.indentation_at(item.offset);
        let mut substitutions = Vec::new();
        while !self.at(Kind::Eof) {
            if self.at(Kind::RBrace) && substitutions.pop_if(|braces| *braces == self.open_braces).is_some() {
                self.lexer.rescan_template();
            }
            let is_balanced = self.open_braces <= item.open_braces;
            let indent = if self.on_same_line() { usize::MAX } else { self.indentation_at(self.start()) };
            let is_done = match self.kind() {
                Kind::RBrace => item.open_braces > 0 && (is_balanced || indent < item_indent),
                _ if self.start() == item.offset || indent > item_indent => false,
                Kind::Else | Kind::Catch | Kind::Finally | Kind::Extends => false,
                Kind::Const | Kind::Let | Kind::Var | Kind::Function | Kind::Class | Kind::Export | Kind::Import => {
                    true
                }
                kind => is_balanced && (kind.is_word() || matches!(kind, Kind::At | Kind::PrivateName)),
            };
            if is_done {
                return;
            }
            if self.at(Kind::TemplateOpen) {
                substitutions.push(self.open_braces);
            }
            self.bump();
        }
    }

    /// The indentation of the line that holds `offset`. The search is bounded, for files that are one long line.
    fn indentation_at(&self, offset: u32) -> usize {
        let before = &self.text.as_bytes()[offset.saturating_sub(1024) as usize..offset as usize];
        let line_start = memchr::memrchr2(b'\n', b'\r', before).map_or(0, |at| at + 1);
        before[line_start..].iter().take_while(|byte| matches!(byte, b' ' | b'\t')).count()
    }
}
