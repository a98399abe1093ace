//! Invalid text gets one error for each mistake, in the right place, and the rest of the file survives.

use weir_syntax::ast::{ExprKind, FunctionBody, StmtKind};

use crate::parse;

/// Errors are expected exactly at the text between `«` and `»`.
#[track_caller]
fn check(cases: &[&str]) {
    for marked in cases {
        let file = parse(&marked.replace(['«', '»'], ""));
        let mut found = file.text().to_owned();
        for error in file.errors().iter().rev() {
            found.insert(error.location.span.end as usize, '»');
            found.insert(error.location.span.start as usize, '«');
        }
        assert_eq!(found, *marked, "{:?}", file.errors());
    }
}

#[test]
fn malformed_tokens() {
    check(&["«'a»\nb", "«`a»", "«/* a»", "«/a»", "«1_»", "«0b12»", "«1.5n»", "«3in» a", "a «#» b", "«'\\u{110000}'»"]);
    check(&["«\\u0020»", "var «\\u0069f»", "«/a/gg»", "`«\\01»`"]);
}

#[test]
fn strict_code() {
    check(&["'use strict'; «with» (a) «delete b»; «017»; «'\\1'»; «eval» = 1; var «static»; if (a) «function f() {}»"]);
    check(&["function «eval»(«yield», a, «a») { 'use strict' }", "function f(a = 1) { «'use strict'» }"]);
    check(&["«'\\1'»; 'use strict'", "class A { m() { «arguments»++ } }", "function f() { 'use strict' } var static"]);
}

#[test]
fn keywords_out_of_place() {
    check(&[
        "«return»",
        "«break»",
        "a: { «continue» a }",
        "while (a) () => { break «b» }",
        "a: «a»: b",
        "«new.target»",
    ]);
    check(&["«super».a", "class A { m() { «super»() } }", "{ «import» a from 'a' }", "let [«let»] = a"]);
    check(&["function* f(a = «yield») { var «yield» }", "async («await») => {}", "async (a = «await» b) => {}"]);
}

#[test]
fn targets_and_patterns() {
    check(&["«f()» = 1", "«a?.b»++", "for («1» of a);", "({«a = 1»})", "({«m() {}»} = a)", "[...«a»,] = b"]);
    check(&["const «a»", "var «{a}»", "for («let a = 1» of b);", "function f(...a«,») {}", "(a, «a») => {}"]);
}

#[test]
fn ambiguous_operators() {
    check(&["«-a» ** b", "a ?? «b || c»", "new a«?.»b()", "a?.b«`c`»", "a\n«=>» b", "«throw»\na", "<a/>«<b/>»"]);
}

#[test]
fn classes_and_modules() {
    check(&["class A { constructor() {} «constructor»() {} static «prototype»; get a«(b)» {} «+»m() {} }"]);
    check(&["class A { get #a() {} set #a(b) {} «#a»; m() { this.«#c»; «delete this.#a» } }"]);
    check(&["export const a = 1; export {b as «a»}", "export {«if»}", "import {«default»} from 'a'"]);
}

#[test]
fn types() {
    check(&["type «number» = 1", "type A<B = 1, «C»> = 1", "type A = {|«...»|}", "type A = {«...», b: 1}"]);
    check(&["interface A { «...»B }", "type A = (b: 1, «this»: 1) => 1", "declare opaque type A = «1»"]);
    check(&[
        "declare class A extends B, «C» {}",
        "enum A { B = 1 «+» 1 }",
        "match «()» {}",
        "component A(«'b'»: 1) {}",
    ]);
}

#[test]
fn each_broken_statement_is_one_error() {
    check(&["f(a «b», {\n  c: 1,\n});\nlet d = «;»\nfunction g() {\n  if (e «{»\n    h();\n  }\n  i.\n«}»\nj();"]);
    check(&["class A {\n  m( «;» {\n    a;\n  }\n  n() {}\n  b = «)»\n}\nc();", "«}»\na", "f(() => {\n  g({\n«»"]);
    check(&["a = <b>\n  <c></«d»>\n</b>;\ne();", "a «b» `${{}}\nc d`\ne"]);
}

#[test]
fn messages_say_what_was_expected() {
    for (text, message) in [
        ("f(a b)", "expected `,` or `)`, found `b`"),
        ("let a: = 1", "expected a type, found `=`"),
        ("(a: A, b?: ) => 1", "expected a type, found `)`"),
        ("(a, 1) => 1", "expected a name, found a number"),
        ("<a.b></a>", "expected `</a.b>`, found `</a>`"),
        ("if (a) {", "expected `}`, found the end of the file"),
    ] {
        assert_eq!(parse(text).errors().iter().map(|error| &*error.message).collect::<Vec<_>>(), [message]);
    }
}

#[test]
fn half_written_code_keeps_its_tree() {
    let file = parse("function f() {\n  user.\n}\nlet a;");
    let [first, second] = file.program().body else { panic!("not two statements") };
    assert!(matches!(second.kind, StmtKind::Var(_)));
    let StmtKind::Function(function) = first.kind else { panic!("not a function") };
    let FunctionBody::Block(block) = function.body else { panic!("not a block") };
    assert!(matches!(block.body[0].kind, StmtKind::Expr(expr) if matches!(expr.kind, ExprKind::Member(_))));
}
