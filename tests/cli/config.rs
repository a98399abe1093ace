//! `.flowconfig`.

use crate::sandbox::{BROKEN, NONE, Sandbox, TYPED};

#[test]
fn a_bad_line_gets_its_number_and_exit_code_8() {
    for (config, message) in [
        ("all=true", ":1: `all=true` comes before any section"),
        ("# note\n[optoins]", ":2: unknown section `optoins`; the nearest known one is `options`"),
        ("[options]\n\nall", ":3: expected `name=value`"),
        ("[options]\nall=yes", ":2: `all`: expected `true` or `false`, not `yes`"),
        ("[options]\nmodule.name_mapper=a -> b", ":2: `module.name_mapper`: expected `'from' -> 'to'`"),
        ("[options]\nmodule.name_mapper='a' -> '\\1'", ":2: `module.name_mapper`: `\\1` uses group 1"),
        ("[ignore]\n.*/\\(a", ":2: `.*/\\(a` is not a regular expression: unclosed group"),
        ("[ignore]\nsrc/{a", ":2: `{a` is not a glob"),
        ("[lints]\nunclear-type=on", ":2: `unclear-type`: expected `off`, `warn` or `error`"),
        ("[version]\nlatest", ":2: `latest` is not a version"),
    ] {
        Sandbox::new(&[(".flowconfig", config)]).run("check").exits(8).says(&format!("error: .flowconfig{message}"));
    }
}

#[test]
fn retired_options_pass_and_unknown_ones_warn() {
    let config = "[options]\nesproposal.decorators=ignore\nemoji=true\ncasting_syntax=both\nsharedmem.heap_size=1\n\
                  munge_underscore=true\n[lints]\ndeprecated-utility=error\nunclear-typ=warn\n[version]\n^0.92.0";
    let run = Sandbox::new(&[(".flowconfig", config), ("a.js", TYPED)]).run("check").exits(0);
    let expected = "\
warning: .flowconfig:6: unknown option `munge_underscore`; the nearest known one is `munge_underscores`
warning: .flowconfig:9: unknown lint `unclear-typ`; the nearest known one is `unclear-type`
";
    assert_eq!(run.stderr, expected);
}

#[test]
fn sections_choose_the_files_in_either_spelling() {
    let names = ["app/a.js", "app/gen/b.js", "app/gen/keep.js", "app/old/c.js", "shared/deep/d.js", "unrelated/e.js"];
    let project = Sandbox::new(&names.map(|name| (name, BROKEN)));
    for config in [
        "[ignore]\n<PROJECT_ROOT>/gen/.*\n!.*/keep\\.js\n[untyped]\n.*/old/\n[include]\n../shared",
        "[ignore]\ngen/**\n!**/keep.js\n[untyped]\nold/*.js\n[include]\n../sh*/**/*.js",
        "[ignore]\nglob:gen/b.js\n[untyped]\n<PROJECT_ROOT>/old\n[include]\n<PROJECT_ROOT>/../shared/.*\\.js$",
    ] {
        project.write("app/.flowconfig", config);
        let expected = ["../shared/deep/d.js:2 parse", "a.js:2 parse", "gen/keep.js:2 parse"];
        assert_eq!(project.diagnostics("check app"), expected, "{config}");
    }
}

#[test]
fn declarations_are_not_checked() {
    let faulty = "// @flow\n// flowlint nope:off";
    let project =
        Sandbox::new(&[(".flowconfig", "[declarations]\n.*/vendor/.*"), ("vendor/a.js", faulty), ("b.js", faulty)]);
    assert_eq!(project.diagnostics("check"), ["b.js:2 lint-setting"]);
}

#[test]
fn file_extensions_replace_the_defaults() {
    let project =
        Sandbox::new(&[(".flowconfig", "[options]\nmodule.file_ext=.es6"), ("a.es6", BROKEN), ("b.js", BROKEN)]);
    assert_eq!(project.diagnostics("check"), ["a.es6:2 parse"]);
}

#[test]
fn lint_levels_come_from_the_configuration_and_then_the_flag() {
    let source = "// @flow\n// flowlint sketchy-null-bool:error";
    let project = Sandbox::new(&[(".flowconfig", "[lints]\nall=error"), ("a.js", source)]);
    assert_eq!(project.diagnostics("check"), ["a.js:2 lint-setting"]);
    assert_eq!(project.diagnostics("check --lints unclear-type=off,sketchy-null=warn"), NONE);
    project.run("check --lints sketchy=warn").exits(64).says("unknown lint `sketchy`");
}

#[test]
fn suppress_comment_adds_a_kind_of_suppression() {
    let config = r"[options]
suppress_comment=\\(.\\|\n\\)*\\$Hush";
    let project = Sandbox::new(&[(".flowconfig", config), ("a.js", "// @flow\n/* a\n $Hush */\n// flowlint nope:off")]);
    assert_eq!(project.diagnostics("check"), NONE);
}

#[test]
fn another_file_can_be_the_configuration() {
    let project = Sandbox::new(&[(".flowconfig", ""), (".flowconfig.web", "[ignore]\na.js"), ("a.js", BROKEN)]);
    assert_eq!(project.diagnostics("check --flowconfig-name .flowconfig.web"), NONE);
    project.run("check --flowconfig-name .absent").exits(8).says("no `.absent`");
}
