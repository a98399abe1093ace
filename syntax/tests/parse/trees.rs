//! Valid text gives the right tree.

use weir_syntax::ast::*;
use weir_syntax::visit::{Visit, walk_expr, walk_type};
use weir_syntax::{ParsedFile, Span};

use crate::{parse_valid, parse_with, samples};

/// The text with `⟨⟩` around each expression and `‹›` around each type, names and literals aside.
fn grouped(file: &ParsedFile) -> String {
    struct Marks(Vec<(u32, char)>);
    impl Marks {
        fn around(&mut self, span: Span, [open, close]: [char; 2], walk: impl FnOnce(&mut Self)) {
            self.0.push((span.start, open));
            walk(self);
            self.0.push((span.end, close));
        }
    }
    impl<'a> Visit<'a> for Marks {
        fn visit_expr(&mut self, expr: &'a Expr<'a>) {
            if !matches!(expr.kind, ExprKind::Ident(_) | ExprKind::Number(_)) {
                self.around(expr.span, ['⟨', '⟩'], |marks| walk_expr(marks, expr));
            }
        }

        fn visit_type(&mut self, ty: &'a Type<'a>) {
            if !matches!(ty.kind, TypeKind::Reference(TypeReference { args: None, .. })) {
                self.around(ty.span, ['‹', '›'], |marks| walk_type(marks, ty));
            }
        }
    }
    assert_eq!(file.errors(), [], "{}", file.text());
    let mut marks = Marks(Vec::new());
    marks.visit_stmts(file.program().body);
    let mut text = file.text().to_owned();
    marks.0.iter().rev().for_each(|&(offset, mark)| text.insert(offset as usize, mark));
    text
}

#[track_caller]
fn check_with(marked: &str, all: bool) {
    assert_eq!(grouped(&parse_with(&marked.replace(['⟨', '⟩', '‹', '›'], ""), all)), marked);
}

#[track_caller]
fn check(marked: &str) {
    check_with(marked, true);
}

fn only_expression(file: &ParsedFile) -> ExprKind<'_> {
    match file.program().body {
        [Stmt { kind: StmtKind::Expr(expr), .. }] => expr.kind,
        other => panic!("not one expression: {other:?}"),
    }
}

#[test]
fn every_sample_parses() {
    samples().for_each(|sample| _ = parse_valid(sample));
}

#[test]
fn operators_group_by_precedence() {
    check("⟨a || ⟨b && ⟨⟨⟨c - d⟩ - ⟨e * ⟨f ** ⟨g ** h⟩⟩⟩⟩ < i⟩⟩⟩");
    check("⟨⟨⟨a + b⟩ as T⟩ * c⟩; ⟨(⟨a, b⟩) + ⟨-⟨c++⟩⟩⟩; ⟨a = ⟨b ? c : ⟨d ? e : f⟩⟩⟩");
    check("⟨⟨new ⟨a.b⟩(c)⟩.d⟩; ⟨(⟨⟨⟨a?.b⟩.c⟩⟩).d⟩");
}

#[test]
fn line_breaks_end_statements_only_where_they_must() {
    check("a\n⟨++b⟩\n⟨c\n(d)⟩\nas\n⟨⟨e / f⟩ / g⟩");
    check("function* f() { ⟨yield⟩\na; return\nb }");
}

#[test]
fn a_colon_in_a_conditional_starts_a_return_type_only_if_another_follows() {
    check("⟨a ? (b) : ⟨c => d⟩⟩");
    check("⟨a ? ⟨(b): c => d⟩ : e⟩");
    check("⟨a ? ⟨async(b)⟩ : ⟨c => d⟩⟩");
    check("⟨a ? ⟨f(⟨(b): c => d⟩)⟩ : e⟩");
}

#[test]
fn angle_brackets_are_type_arguments_only_in_flow_files() {
    check("⟨f<T>(x)⟩; ⟨⟨f<T⟩>x⟩; ⟨f<‹<T>(T) => U›>(x)⟩");
    check_with("⟨⟨f<T⟩>(x)⟩; ⟨f/*:: <T> */(x)⟩", false);
    check_with("// @flow\n⟨f<T>(x)⟩", false);
    check("⟨<T>(x) => y⟩; ⟨<T>(x)</T>⟩; let a: ‹A<‹B<C>›>›= b");
}

#[test]
fn types_group_by_precedence() {
    check("type A = ‹‹?‹B[]›› | ‹C & ‹D => ‹E | F›››› ");
    check("type A = ‹B extends ‹() => ‹infer C›› ? C : ‹D extends E ? F : G››");
    check("⟨(a): B => ⟨c => d⟩⟩; ⟨(a): (‹B => C›) => d⟩");
    check("component A() ‹renders (‹renders? B›)› {}");
}

#[test]
fn await_is_an_operator_where_it_can_be() {
    check("⟨await a⟩; ⟨await.b⟩; function f() { ⟨await(c)⟩ } async function g() { ⟨await ⟨-d⟩⟩ }");
}

#[test]
fn literals_have_their_values() {
    for (text, value) in [("0x1_F", 31.0), ("017", 15.0), ("019", 19.0), ("1_0.5e1", 105.0), ("0b11", 3.0), ("0", 0.0)]
    {
        assert!(matches!(only_expression(&parse_valid(text)), ExprKind::Number(found) if found == value), "{text}");
    }
    let file = parse_valid("('\\x41\\101\\u{42}\\uD83D\\uDE00\\uD83D\\\r\n\\q\\n')");
    assert!(matches!(only_expression(&file), ExprKind::String("AAB😀\u{FFFD}q\n")));
    assert!(matches!(only_expression(&parse_valid("\\u0061b")), ExprKind::Ident("ab")));
    let file = parse_valid("t`a\r\n${b}\\u`");
    let ExprKind::TaggedTemplate(tagged) = only_expression(&file) else { panic!("not a tagged template") };
    assert_eq!(tagged.template.quasis.iter().map(|text| text.cooked).collect::<Vec<_>>(), [Some("a\n"), None]);
}

#[test]
fn comments_are_listed_once_despite_backtracking() {
    let file = parse_valid("(a /* b */, c /*: D */); <e>(// f\n)</e> // g");
    let comments: Vec<_> = file.program().comments.iter().map(|it| (it.span.text(file.text()), it.kind)).collect();
    assert_eq!(
        comments,
        [("/* b */", CommentKind::Block), ("/*: D */", CommentKind::Type), ("// g", CommentKind::Line)]
    );
}

#[test]
fn a_comment_in_plain_javascript_may_start_with_a_colon() {
    check_with("/*: not a type */ ⟨f()⟩", false);
}

#[test]
fn only_top_level_imports_and_exports_make_a_module() {
    assert!(parse_valid("export type A = 1").program().is_module);
    assert!(!parse_valid("import('a'); declare module B { declare export var c: 1 }").program().is_module);
}
