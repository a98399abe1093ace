//! Enum declarations.

use super::Parser;
use crate::Span;
use crate::ast::*;
use crate::lexer::Kind;

impl<'a> Parser<'a> {
    pub(super) fn enum_declaration(&mut self, is_declare: bool) -> StmtKind<'a> {
        let start = self.start();
        let is_const = self.eat(Kind::Const);
        self.bump();
        if is_const {
            self.unsupported_from(start, "a `const enum`");
        }
        let name = self.binding();
        let explicit_kind = if self.eat(Kind::Of) { self.enum_kind() } else { None };
        let body_start = self.start();
        let mut has_unknown_members = false;
        let members = self.comma_list(Kind::LBrace, Kind::RBrace, |p| {
            if !p.eat(Kind::Ellipsis) {
                return Some(p.enum_member());
            }
            has_unknown_members = true;
            p.end_after_rest(Kind::RBrace);
            None
        });
        let body_span = self.span_from(body_start);
        StmtKind::Enum(self.alloc(Enum { is_declare, name, explicit_kind, members, has_unknown_members, body_span }))
    }

    fn enum_kind(&mut self) -> Option<(EnumKind, Span)> {
        let kind = match self.text_of(self.token()) {
            "boolean" => EnumKind::Boolean,
            "number" => EnumKind::Number,
            "bigint" => EnumKind::BigInt,
            "string" => EnumKind::String,
            "symbol" => EnumKind::Symbol,
            _ => {
                self.fail("`boolean`, `number`, `bigint`, `string` or `symbol`");
                return None;
            }
        };
        Some((kind, self.bump()))
    }

    fn enum_member(&mut self) -> EnumMember<'a> {
        let name = self.word_or_string();
        let value = self.after(Kind::Eq, |p| {
            let start = p.start();
            let kind = match p.kind() {
                Kind::Number | Kind::BigInt | Kind::String | Kind::True | Kind::False => return p.primary(),
                Kind::Minus => p.negative_literal(),
                _ => {
                    p.fail("a string, number, bigint or boolean literal");
                    ExprKind::Error
                }
            };
            p.finish_expr(start, kind)
        });
        EnumMember { span: self.span_from(name.span.start), name, value }
    }
}
