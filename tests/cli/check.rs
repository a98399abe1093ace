//! What `check` looks at, and Flow's other commands.

use serde_json::json;

use crate::sandbox::{BROKEN, NONE, Sandbox, TYPED};

#[test]
fn checks_the_typed_files_and_libraries_and_writes_nothing() {
    let files = [
        ("a.js", BROKEN),
        ("b.js.flow", BROKEN),
        ("flow-typed/lib.js", "declare ("),
        ("node_modules/p/index.js", BROKEN),
        ("node_modules/p/package.json", "{"),
        ("opted-out.js", "// @noflow\n("),
        ("plain.js", "("),
    ];
    let project = Sandbox::new(&files);
    let before = project.files("");
    assert_eq!(project.diagnostics("check"), ["a.js:2 parse", "b.js.flow:2 parse", "flow-typed/lib.js:1 parse"]);
    assert_eq!(project.diagnostics("check --all")[3..], ["plain.js:1 parse"]);
    assert_eq!(project.files(""), before);
}

#[test]
fn flows_names_for_it_work() {
    let project = Sandbox::new(&[("a.js", BROKEN)]);
    let expected = project.run("check").exits(2);
    for args in [
        "",
        ".",
        "--show-all-errors",
        "status --no-auto-start --from vim",
        "full-check --ignore-version",
        "focus-check a.js",
    ] {
        assert_eq!(project.run(args), expected, "weir {args}");
    }
    for args in ["start --wait", "stop", "force-recheck a.js"] {
        project.run(args).exits(0).says("no server");
    }
}

#[test]
fn named_files_are_the_only_ones_checked() {
    let project = Sandbox::new(&[(".flowconfig", ""), ("a.js", BROKEN), ("src/b.js", BROKEN), ("src/c.js", TYPED)]);
    assert_eq!(project.diagnostics("check src/c.js a.js"), ["a.js:2 parse"]);
    assert_eq!(project.diagnostics("focus-check src"), ["src/b.js:2 parse"]);
    assert_eq!(
        project.pipe("focus-check --input-file - --json --strip-root", "a.js\n").diagnostics(),
        ["a.js:2 parse"]
    );
    project.run("check absent.js").exits(1).says("cannot read `absent.js`");
}

#[test]
fn a_folder_stands_for_its_configured_project() {
    let project = Sandbox::new(&[("app/a.js", BROKEN), ("app/src/b.js", BROKEN)]);
    assert_eq!(project.diagnostics("check app/src"), ["app/src/b.js:2 parse"]);
    project.write("app/.flowconfig", "");
    assert_eq!(project.diagnostics("check app/src"), ["a.js:2 parse", "src/b.js:2 parse"]);
}

#[test]
fn check_contents_reads_standard_input_in_place_of_the_file() {
    let project = Sandbox::new(&[("a.js", BROKEN)]);
    assert_eq!(project.pipe("check-contents a.js --json", TYPED).exits(0).diagnostics(), NONE);
    assert_eq!(project.pipe("check-contents new/b.js --json --strip-root", BROKEN).diagnostics(), ["new/b.js:2 parse"]);
    assert_eq!(project.pipe("check-contents --json", BROKEN).diagnostics(), ["-:2 parse"]);
}

#[test]
fn a_project_without_the_pragma_is_told_so() {
    Sandbox::new(&[("a.js", "")]).run("check").exits(0).says("no file has `@flow`").says("--all");
}

#[test]
fn bad_pragmas_stop_a_check_but_not_a_compilation() {
    let files =
        [("a.js", "// @flow\n// @noflow\n"), ("b.js", "// @flow loose\n"), ("c.js", "// @flow\n// @jsx h['x']\n")];
    let project = Sandbox::new(&files);
    assert_eq!(project.diagnostics("check"), ["a.js:2 duplicate-flow-decl", "b.js:1 invalid-flow-mode"]);
    project.run("build . -d lib --no-check").exits(0);
    project.write(".flowconfig", "[options]\nmax_header_tokens=1");
    assert_eq!(project.diagnostics("check a.js"), NONE);
}

#[test]
fn haste_names_must_be_unique() {
    let project =
        Sandbox::new(&[(".flowconfig", "[options]\nmodule.system=haste"), ("a/M.js", TYPED), ("b/M.js", TYPED)]);
    assert_eq!(project.diagnostics("check"), ["b/M.js:1 duplicate-module"]);
}

#[test]
fn platforms_must_be_covered() {
    let config = "[options]\nall=true\nexperimental.multi_platform=true\n\
                  experimental.multi_platform.extensions=.ios\nexperimental.multi_platform.extensions=.android";
    let project = Sandbox::new(&[
        (".flowconfig", config),
        ("Half.js.flow", ""),
        ("Half.ios.js", "import './apple';"),
        ("Native.js.flow", ""),
        ("apple.js", "// @supportsPlatform ios\n// @supportsPlatform tv\nexport type T = 1;"),
        ("common.js", "import type {T} from './apple';\nrequire('./apple');"),
    ]);
    let expected = [
        "Half.js.flow:0 cannot-resolve-module",
        "apple.js:2 invalid-supports-platform",
        "common.js:2 missing-platform-support",
    ];
    assert_eq!(project.diagnostics("check"), expected);
}

#[test]
fn ls_lists_the_files_and_their_roles() {
    let files =
        [(".flowconfig", "[ignore]\ngen/**"), ("a.js", ""), ("gen/b.js", ""), ("flow-typed/c.js", ""), ("d.md", "")];
    let project = Sandbox::new(&files);
    assert_eq!(project.run("ls --strip-root").exits(0).stdout, ".flowconfig\na.js\nflow-typed/c.js\npackage.json\n");
    let explained = project.run("ls --strip-root --all --explain gen flow-typed").stdout;
    assert_eq!(explained, "ImplicitLib           flow-typed/c.js\nExplicitlyIgnored     gen/b.js\n");
    assert_eq!(project.run("ls --json --strip-root a.js new.js").json(), json!(["a.js"]));
    let imagined = project.run("ls --json --strip-root --explain --imaginary new.js").json();
    assert_eq!(imagined, json!({"new.js": {"explanation": "ImplicitlyIncluded"}}));
}

#[test]
fn init_writes_a_configuration_once() {
    let project = Sandbox::new(&[]);
    project.run("init --options enums=perhaps").exits(64);
    project.run("init --ignore lib/** --lints sketchy-null=warn --options all=true").exits(0);
    let expected = "[ignore]\nlib/**\n\n[include]\n\n[libs]\n\n[lints]\nsketchy-null=warn\n\n\
                    [options]\nall=true\nreact.runtime=automatic\n\n[strict]\n";
    project.run("init").exits(8).says("already exists");
    assert_eq!(project.read(".flowconfig"), expected);
}
