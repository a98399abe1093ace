//! Tokens to tree, by recursive descent. Each grammar method is named after what it reads.
//!
//! There are two kinds of error. An *early error* is code that fits the grammar and breaks a rule: it is recorded and
//! parsing goes on. A *failure* is a token that doesn't fit: [`recovery`] halts the stream of tokens, so that every
//! method returns what it has, and the nearest list of statements or members starts again further on. No method returns
//! a `Result`, and every loop must stop on a token that it doesn't know.
//!
//! Invariants: backtracking happens only in [`speculation`], which never tries a failed position twice. The height of
//! the tree is bounded, so later passes may recurse.

mod arrow;
mod chain;
mod class;
mod component;
mod context;
mod cursor;
mod declare;
mod enums;
mod export;
mod expression;
mod function;
mod import;
mod jsx;
mod lists;
mod literal;
mod loops;
mod matching;
mod names;
mod pattern;
mod primary;
mod recovery;
mod speculation;
mod statement;
mod types;

use bumpalo::Bump;
use rustc_hash::FxHashMap;

use self::context::Context;
use self::lists::Scratch;
use self::recovery::{Failure, Halt};
use crate::ast::{CommentKind, Name, Pragmas, Program};
use crate::lexer::{self, Kind, Lexer};
use crate::{Diagnostic, DiagnosticKind, FileId, Location, ParseOptions, Span, pragma};

struct Parser<'a> {
    text: &'a str,
    arena: &'a Bump,
    lexer: Lexer<'a>,
    scratch: Scratch<'a>,
    context: Context,
    /// Whether text that plain JavaScript reads differently, such as `f<T>(x)`, is read as Flow.
    is_flow: bool,
    is_module: bool,
    previous_end: u32,
    node_count: u32,
    errors: Vec<(Span, String)>,
    unsupported: Vec<(&'static str, Span)>,

    halt: Option<Halt>,
    /// Opening braces consumed, less closing ones.
    open_braces: i32,
    nesting: u32,
    /// The longest path through flat chains in what the innermost [`Parser::nested`] has read so far.
    chain_links: u32,
    is_speculating: bool,
    /// Why the guess made at each offset was wrong.
    failed_guesses: FxHashMap<u32, Failure>,

    /// The labels in reach.
    labels: Vec<&'a str>,
    /// Uses of private names that no class has been found to declare yet.
    private_uses: Vec<Name<'a>>,
    /// Each `{name = value}` that has not turned out to be a pattern yet.
    shorthand_defaults: Vec<Span>,
}

pub(crate) fn parse<'a>(
    file: FileId,
    text: &'a str,
    arena: &'a Bump,
    options: ParseOptions,
) -> (Program<'a>, Vec<Diagnostic>) {
    let (program, mut errors) = if text.len() < u32::MAX as usize {
        parse_text(text, arena, options)
    } else {
        (
            parse_text("", arena, options).0,
            vec![(Span::default(), "this file is larger than the limit of 4 GiB".into())],
        )
    };
    errors.sort_by_key(|(span, _)| span.start);
    errors.dedup_by_key(|(span, _)| span.start);
    let diagnostic = |(span, message)| Diagnostic::error(DiagnosticKind::Parse, Location { file, span }, message);
    (program, errors.into_iter().map(diagnostic).collect())
}

/// Whether all of `text` is one expression that has no operator, such as `a.b` or `a['b']()`.
pub(crate) fn is_operand(text: &str) -> bool {
    let arena = Bump::new();
    let mut parser = Parser::new(text, &arena, Lexer::new(text, 0, false), false);
    parser.chain();
    parser.at(Kind::Eof) && parser.errors.is_empty()
}

fn parse_text<'a>(text: &'a str, arena: &'a Bump, options: ParseOptions) -> (Program<'a>, Vec<(Span, String)>) {
    let shebang = lexer::shebang(text);
    let start = shebang.map_or(0, |line| line.end);
    let pragmas = pragma::read(text, start, arena);
    let is_flow = options.all || pragmas.flow.is_some();
    let attempt = |reads_comment_types| {
        Parser::new(text, arena, Lexer::new(text, start, reads_comment_types), is_flow).program(shebang, pragmas)
    };
    let (program, errors) = attempt(true);
    // In plain JavaScript, a comment may start with a colon by chance.
    if !is_flow && !errors.is_empty() && program.comments.iter().any(|comment| comment.kind == CommentKind::Type) {
        return attempt(false);
    }
    (program, errors)
}

impl<'a> Parser<'a> {
    fn new(text: &'a str, arena: &'a Bump, lexer: Lexer<'a>, is_flow: bool) -> Self {
        Self {
            text,
            arena,
            lexer,
            scratch: Scratch::default(),
            context: Context::TOP_LEVEL,
            is_flow,
            is_module: false,
            previous_end: 0,
            node_count: 0,
            errors: Vec::new(),
            unsupported: Vec::new(),
            halt: None,
            open_braces: 0,
            nesting: 0,
            chain_links: 0,
            is_speculating: false,
            failed_guesses: FxHashMap::default(),
            labels: Vec::new(),
            private_uses: Vec::new(),
            shorthand_defaults: Vec::new(),
        }
    }

    fn program(mut self, shebang: Option<Span>, pragmas: Pragmas<'a>) -> (Program<'a>, Vec<(Span, String)>) {
        let body = self.file_body();
        self.report_failure();
        self.check_exports_are_unique(body);
        for name in std::mem::take(&mut self.private_uses) {
            self.error(name.span, format!("`{}` is not declared in an enclosing class", name.text));
        }
        for span in std::mem::take(&mut self.shorthand_defaults) {
            self.error(span, "expected `:`; only a pattern can give a property a default value with `=`");
        }
        let program = Program {
            span: Span::new(0, self.text.len() as u32),
            shebang,
            body,
            comments: self.arena.alloc_slice_copy(&self.lexer.comments),
            pragmas,
            is_module: self.is_module,
            unsupported: self.arena.alloc_slice_copy(&self.unsupported),
            node_count: self.node_count,
        };
        (program, self.errors)
    }
}
