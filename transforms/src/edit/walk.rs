//! The editor's walk, in source order. It marks where each token that a debugger may stop at starts.

use weir_syntax::Span;
use weir_syntax::ast::*;
use weir_syntax::visit::{self, Visit};

use super::Editor;
use crate::erasure::{cast_groups_operand, well_known_symbol};

impl<'a> Visit<'a> for Editor<'a> {
    fn visit_stmts(&mut self, stmts: &'a [Stmt<'a>]) {
        self.statements(stmts);
    }

    fn visit_stmt(&mut self, stmt: &'a Stmt<'a>) {
        self.nested_statement(stmt);
    }

    fn visit_block(&mut self, block: &'a Block<'a>) {
        self.buffer.mark(block.span.start);
        self.statements(block.body);
        self.buffer.mark(block.span.end - 1);
    }

    fn visit_expr(&mut self, expr: &'a Expr<'a>) {
        self.buffer.mark(expr.span.start);
        match expr.kind {
            ExprKind::Member(member) => {
                self.visit_expr(&member.object);
                match &member.property {
                    MemberProperty::Computed(key) => self.visit_expr(key),
                    MemberProperty::Name(name) | MemberProperty::Private(name) => self.buffer.mark(name.span.start),
                }
            }
            ExprKind::Cast(_, value, ty) => {
                self.visit_expr(value);
                self.erase_annotation(ty.span);
            }
            ExprKind::AsConst(value) => {
                self.visit_expr(value);
                self.erase_annotation(Span::new(expr.span.end - "const".len() as u32, expr.span.end));
            }
            ExprKind::Binary(op, left, right) if cast_groups_operand(op, left) => {
                self.parenthesized(left);
                self.visit_expr(right);
            }
            ExprKind::Match(matching) if self.source.is_code(expr.span) => {
                self.splice(expr.span, |converter| converter.match_expression(matching, expr.span));
            }
            _ => visit::walk_expr(self, expr),
        }
    }

    fn visit_key(&mut self, key: &'a Key<'a>) {
        self.buffer.mark(key.span.start);
        match well_known_symbol(key) {
            Some(_) if self.source.is_code(key.span) => self.splice(key.span, |converter| converter.key(key)),
            _ => visit::walk_key(self, key),
        }
    }

    fn visit_pattern(&mut self, pattern: &'a Pattern<'a>) {
        self.buffer.mark(pattern.span.start);
        visit::walk_pattern(self, pattern);
        self.erase_pattern_type(pattern);
    }

    fn visit_function(&mut self, function: &'a Function<'a>) {
        self.function(function);
    }

    fn visit_class(&mut self, class: &'a Class<'a>) {
        self.class_head(class);
        self.class_body(class);
    }

    fn visit_jsx(&mut self, element: &'a JsxElement<'a>) {
        if self.converter.compiles_jsx {
            self.needs_printer = true;
        } else {
            visit::walk_jsx(self, element);
        }
    }

    fn visit_type_args(&mut self, args: &'a TypeArgs<'a>) {
        self.erase_code(args.span);
    }

    /// Whoever owns an annotation erases it, with its colon.
    fn visit_type(&mut self, _: &'a Type<'a>) {}
}

impl<'a> Editor<'a> {
    fn parenthesized(&mut self, expr: &'a Expr<'a>) {
        self.buffer.copy_to(expr.span.start);
        if self.exposed_start.take_if(|start| *start == expr.span.start).is_some() {
            self.buffer.append(';');
        }
        self.buffer.append('(');
        self.visit_expr(expr);
        self.buffer.copy_to(expr.span.end);
        self.buffer.append(')');
    }
}
