//! `suppress`, `unsuppress`, `annotate-exports` and `modernize`.

use crate::sandbox::Sandbox;

/// The text of a file after a codemod, which must leave it without errors.
#[track_caller]
fn after(codemod: &str, source: &str) -> String {
    let other = "export class Clock {}\nexport function make(): Clock { return new Clock(); }";
    let sandbox = Sandbox::new(&[("a.js", source), ("clock.js", other)]);
    sandbox.run(&format!("{codemod} --all --write")).exits(0);
    assert_eq!(sandbox.diagnostics("check --all"), [""; 0], "{}", sandbox.read("a.js"));
    sandbox.read("a.js")
}

#[test]
fn without_write_a_codemod_only_prints_a_diff() {
    let sandbox = Sandbox::new(&[("a.js", "// @flow\n1 as string;\n")]);
    let run = sandbox.run("suppress").exits(0).says("Would change 1 file");
    assert_eq!(
        run.stdout,
        "--- a/a.js\n+++ b/a.js\n@@ -1,2 +1,3 @@\n // @flow\n+// $FlowFixMe[incompatible-type]\n 1 as string;\n"
    );
    assert_eq!(sandbox.read("a.js"), "// @flow\n1 as string;\n");
}

#[test]
fn suppress_stacks_codes_and_unsuppress_takes_them_away() {
    let (bare, comments) = (
        "{\n  absent(1 as string);\n}\n",
        "  // $FlowFixMe[cannot-resolve-name]\n  // $FlowFixMe[incompatible-type]\n",
    );
    assert_eq!(after("suppress", bare), format!("{{\n{comments}  absent(1 as string);\n}}\n"));
    assert_eq!(after("unsuppress", &format!("{{\n{comments}  1; // $FlowFixMe\n}}\n")), "{\n  1;\n}\n");
    assert_eq!(after("unsuppress", "<p>\n  {/* $FlowFixMe */}\n  <b />\n</p>;"), "<p>\n  <b />\n</p>;");
}

#[test]
fn suppress_changes_no_text_of_jsx_or_templates() {
    assert_eq!(
        after("suppress", "<p>\n  {absent}\n</p>;"),
        "<p>\n  {/* $FlowFixMe[cannot-resolve-name] */}\n  {absent}\n</p>;"
    );
    assert_eq!(
        after("suppress", "<p>a\nb {absent}</p>;"),
        "<p>a\nb {/* $FlowFixMe[cannot-resolve-name] */\nabsent}</p>;"
    );
    assert_eq!(after("suppress", "`a\n${absent}`;"), "`a\n${/* $FlowFixMe[cannot-resolve-name] */\nabsent}`;");
    assert_eq!(
        after("suppress", "1;\n// lint-next-line\nabsent;"),
        "1;\n/* $FlowFixMe[cannot-resolve-name] */ // lint-next-line\nabsent;"
    );
}

#[test]
fn a_file_keeps_its_encoding_and_line_ends() {
    let utf16 =
        |text: &str| [0xFEFF].into_iter().chain(text.encode_utf16()).flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    let sandbox =
        Sandbox::new(&[("marked.js", "\u{FEFF}// @flow\nlet a: mixed;"), ("broken.js", "// @flow\nlet a: mixed = ;")]);
    sandbox.write("wide.js", utf16("// é @flow\r\nabsent;\r\n"));
    sandbox.run("suppress --write").exits(0).says("left broken.js: ");
    sandbox.run("modernize --write").exits(0);
    let expected = utf16("// é @flow\r\n// $FlowFixMe[cannot-resolve-name]\r\nabsent;\r\n");
    assert_eq!(std::fs::read(sandbox.path("wide.js")).unwrap(), expected);
    assert_eq!(sandbox.read("marked.js"), "\u{FEFF}// @flow\nlet a: unknown;");
    assert_eq!(sandbox.read("broken.js"), "// @flow\nlet a: mixed = ;");
}

#[test]
fn annotate_exports_writes_types_and_imports_what_they_name() {
    let source = "import {make} from './clock';\nexport const clock = make();\nexport let count = 1;\n\
        export const twice = (n: number) => n * 2;\nexport default {size: count > 0 ? 1 : 2};\n";
    let expected = "import {make} from './clock';\nimport type {Clock} from './clock.js';\nexport const clock: Clock = make();\n\
        export let count: number = 1;\nexport const twice = (n: number): number => n * 2;\n\
        export default {size: (count > 0 ? 1 : 2) as number};\n";
    assert_eq!(after("annotate-exports", source), expected);
    let sandbox = Sandbox::new(&[("a.js", "// @flow\nexport function f(x) {}")]);
    sandbox.run("annotate-exports --write").says("left a.js:2:19: its type is not known");
}

#[test]
fn modernize_rewrites_what_means_the_same() {
    for (old, new) in [
        ("type A = $ReadOnly<{|+a: mixed, -b: 1|}>;", "type A = Readonly<{readonly a: unknown, writeonly b: 1}>;"),
        (
            "type A<+T: {}> = $ReadOnlyArray<T>; function f<-T>() {}",
            "type A<out T extends {}> = ReadonlyArray<T>; function f<T>() {}",
        ),
        ("type A = $Keys<{a: 1} | {a: 2}>[];", "type A = (keyof ({a: 1} | {a: 2}))[];"),
        ("const o = {a: 1}; type A = $PropertyType<typeof o, 'a'>;", "const o = {a: 1}; type A = (typeof o)['a'];"),
        ("(1: number); ((1 + 2: any): React$Node);", "(1 as number); ((1 + 2) as any as React.Node);"),
        ("// $FlowFixMe[incompatible-cast] why\n1 as 2;", "// $FlowFixMe[incompatible-type] why\n1 as 2;"),
        (
            "// $FlowIssue\nf(1 as 2);",
            "// $FlowFixMe[cannot-resolve-name]\n// $FlowFixMe[incompatible-type]\nf(1 as 2);",
        ),
    ] {
        assert_eq!(after("modernize", old), new);
    }
}

#[test]
fn modernize_lists_what_it_leaves() {
    let source = "// @flow\ntype Values = 1;\ntype A = [$Values<{}>, $Diff<{}, {}>, *];\n(1 /*: number */);";
    let sandbox = Sandbox::new(&[("a.js", source)]);
    sandbox
        .run("modernize --write")
        .says("a.js:3:11: `$Values`")
        .says("a.js:3:24: `$Diff`: write `Omit")
        .says("left 4 places");
    assert_eq!(sandbox.read("a.js"), source);
}

#[test]
fn a_place_that_is_left_is_named_as_it_stands_on_disk() {
    let sandbox =
        Sandbox::new(&[("a.js", "// @flow\ntype A = $ReadOnlyArray<mixed>; type B = $Diff<{a: 1}, {a: 1}>;\n")]);
    sandbox.run("modernize").exits(0).says("left a.js:2:42: `$Diff`");
    sandbox.run("modernize --write").exits(0).says("left a.js:2:43: `$Diff`");
    assert_eq!(sandbox.read("a.js").lines().nth(1).unwrap().find("$Diff"), Some(42));
}
