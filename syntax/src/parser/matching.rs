//! `match` expressions and statements, and their patterns.
//!
//! `match (x)` is a call unless a brace follows it on the same line.

use super::Parser;
use crate::Span;
use crate::ast::*;
use crate::lexer::Kind;

impl<'a> Parser<'a> {
    pub(super) fn match_expression_or_name(&mut self) -> ExprKind<'a> {
        match self.matching(Self::assignment, true) {
            Some(matching) => ExprKind::Match(matching),
            None => ExprKind::Ident(self.identifier().text),
        }
    }

    pub(super) fn match_statement(&mut self) -> Option<StmtKind<'a>> {
        self.matching(|p| p.substatement(false), false).map(StmtKind::Match)
    }

    fn matching<Body: Copy>(&mut self, body: fn(&mut Self) -> Body, needs_commas: bool) -> Option<&'a Match<'a, Body>> {
        let (keyword_span, argument) = self.speculate(Self::match_head)?;
        let (mut cases, mut slips) = (Vec::new(), Vec::new());
        self.between(Kind::LBrace, Kind::RBrace, |p| {
            while !p.at_end(Kind::RBrace) {
                cases.push(p.match_case(body, &mut slips));
                if p.at(Kind::Semicolon) && needs_commas {
                    slips.push(("`;` in place of `,` after a case of a `match`", p.bump()));
                } else if !p.eat(Kind::Comma) && needs_commas && !p.at(Kind::RBrace) {
                    p.fail("`,` or `}`");
                }
            }
        });
        self.unsupported.extend(match slips[..] {
            [] => None,
            [only] => Some(only),
            _ => Some(("a `match` that is written like a `switch`", keyword_span)),
        });
        Some(self.alloc(Match { keyword_span, argument, cases: self.arena.alloc_slice_copy(&cases) }))
    }

    fn match_head(&mut self) -> (Span, Expr<'a>) {
        let keyword = self.bump();
        if !self.on_same_line() {
            self.fail("`(` on the same line");
        }
        let start = self.start();
        let arguments = self.arguments();
        if !self.at(Kind::LBrace) || !self.on_same_line() {
            self.fail("`;` or `{`");
        }
        if arguments.is_empty() || arguments.iter().any(|argument| argument.spread.is_some()) {
            self.error(self.span_from(start), "expected a value to match, without `...`");
        }
        let kind = match arguments {
            [] => ExprKind::Error,
            [only] => return (keyword, only.value),
            _ => ExprKind::Sequence(self.arena.alloc_slice_fill_iter(arguments.iter().map(|argument| argument.value))),
        };
        (keyword, self.finish_expr(start, kind))
    }

    /// Adds any punctuation of a `switch` to `slips`.
    fn match_case<Body>(
        &mut self,
        body: fn(&mut Self) -> Body,
        slips: &mut Vec<(&'static str, Span)>,
    ) -> MatchCase<'a, Body> {
        let start = self.start();
        if self.at(Kind::Case) {
            slips.push(("`case` before a pattern of a `match`", self.bump()));
        }
        let pattern = self.match_pattern();
        let guard = self.after(Kind::If, Self::condition);
        if self.at(Kind::Colon) {
            slips.push(("`:` in place of `=>` after a pattern of a `match`", self.bump()));
        } else {
            self.expect(Kind::Arrow);
        }
        let body = body(self);
        MatchCase { span: self.span_from(start), pattern, guard, body }
    }

    fn finish_match_pattern(&mut self, start: u32, kind: MatchPatternKind<'a>) -> MatchPattern<'a> {
        MatchPattern { span: self.span_from(start), id: self.next_id(), kind }
    }

    fn match_pattern(&mut self) -> MatchPattern<'a> {
        self.nested(|p| {
            let start = p.start();
            p.eat(Kind::Pipe);
            let mut pattern = p.match_alternative();
            if p.at(Kind::Pipe) {
                let alternatives = p.separated(pattern, Kind::Pipe, Self::match_alternative);
                pattern = p.finish_match_pattern(start, MatchPatternKind::Or(alternatives));
            }
            if !p.eat(Kind::As) {
                return pattern;
            }
            let binding = p.match_binding().unwrap_or_else(|| MatchBinding { kind: VarKind::Const, name: p.binding() });
            p.finish_match_pattern(start, MatchPatternKind::As(p.alloc(pattern), binding))
        })
    }

    fn match_alternative(&mut self) -> MatchPattern<'a> {
        let start = self.start();
        let kind = match self.kind() {
            Kind::LParen => return self.between(Kind::LParen, Kind::RParen, Self::match_pattern),
            Kind::LBrace => MatchPatternKind::Object(self.match_object()),
            Kind::LBracket => {
                let (elements, rest) = self.match_items(Kind::LBracket, Kind::RBracket, Self::match_pattern);
                MatchPatternKind::Array(elements, rest)
            }
            Kind::Number | Kind::BigInt | Kind::String | Kind::True | Kind::False | Kind::Null => {
                MatchPatternKind::Value(self.boxed(Self::primary))
            }
            Kind::Plus | Kind::Minus => MatchPatternKind::Value(self.boxed(Self::signed_number)),
            Kind::Default => {
                self.bump();
                self.unsupported_from(start, "`default` in place of `_` in a `match`");
                MatchPatternKind::Wildcard
            }
            _ if self.eat_word("_") => MatchPatternKind::Wildcard,
            _ => self.match_binding().map_or_else(|| self.named_match_pattern(), MatchPatternKind::Binding),
        };
        self.finish_match_pattern(start, kind)
    }

    fn signed_number(&mut self) -> Expr<'a> {
        let op = if self.at(Kind::Plus) { UnaryOp::Plus } else { UnaryOp::Minus };
        let start = self.bump().start;
        if !matches!(self.kind(), Kind::Number | Kind::BigInt) {
            self.fail("a number");
        }
        let number = self.boxed(Self::primary);
        self.finish_expr(start, ExprKind::Unary(op, number))
    }

    /// A name or a chain of members, and the properties after it if it names a class.
    fn named_match_pattern(&mut self) -> MatchPatternKind<'a> {
        if !self.kind().is_identifier() {
            self.fail("a pattern");
        }
        let name = self.identifier();
        let mut value = self.name_expression(name);
        loop {
            let kind = match self.kind() {
                Kind::Dot => self.dotted_member(value),
                Kind::LBracket => self.literal_member(value),
                Kind::LBrace => return MatchPatternKind::Instance(self.alloc(value), self.match_object()),
                _ => return MatchPatternKind::Value(self.alloc(value)),
            };
            value = self.finish_expr(name.span.start, kind);
            self.add_chain_links(1);
        }
    }

    fn literal_member(&mut self, object: Expr<'a>) -> ExprKind<'a> {
        let key = self.between(Kind::LBracket, Kind::RBracket, |p| {
            if !matches!(p.kind(), Kind::String | Kind::Number | Kind::BigInt) {
                p.fail("a string or a number");
            }
            p.primary()
        });
        ExprKind::Member(self.alloc(Member { object, property: MemberProperty::Computed(key), optional: false }))
    }

    fn match_binding(&mut self) -> Option<MatchBinding<'a>> {
        let kind = match self.kind() {
            Kind::Const => VarKind::Const,
            Kind::Let => VarKind::Let,
            Kind::Var => VarKind::Var,
            _ => return None,
        };
        self.bump();
        Some(MatchBinding { kind, name: self.binding() })
    }

    fn match_items<T: super::lists::Item<'a>>(
        &mut self,
        open: Kind,
        close: Kind,
        item: fn(&mut Self) -> T,
    ) -> (&'a [T], Option<&'a MatchRest<'a>>) {
        let mut rest = None;
        let items = self.comma_list(open, close, |p| {
            if !p.at(Kind::Ellipsis) {
                return Some(item(p));
            }
            let start = p.bump().start;
            let binding = p.match_binding();
            rest = Some(p.alloc(MatchRest { span: p.span_from(start), binding }));
            p.end_after_rest(close);
            None
        });
        (items, rest)
    }

    fn match_object(&mut self) -> &'a MatchObject<'a> {
        let (properties, rest) = self.match_items(Kind::LBrace, Kind::RBrace, Self::match_property);
        self.alloc(MatchObject { properties, rest })
    }

    fn match_property(&mut self) -> MatchProperty<'a> {
        let start = self.start();
        let shorthand = self.kind().is_word() && self.peek().kind != Kind::Colon;
        let (key, pattern) = if shorthand {
            let (name, kind) = match self.match_binding() {
                Some(binding) => {
                    (Name { text: binding.name.text, span: binding.name.span }, MatchPatternKind::Binding(binding))
                }
                None => {
                    let name = self.identifier();
                    (name, MatchPatternKind::Value(self.boxed(|p| p.name_expression(name))))
                }
            };
            (Key { span: name.span, kind: KeyKind::Name(name.text) }, self.finish_match_pattern(start, kind))
        } else {
            if self.at(Kind::LBracket) {
                self.fail("a property name");
            }
            let key = self.key();
            self.expect(Kind::Colon);
            (key, self.match_pattern())
        };
        MatchProperty { span: self.span_from(start), key, pattern, shorthand }
    }
}
