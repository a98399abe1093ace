//! What `build` reads, and what it writes where.

use serde_json::Value;

use crate::sandbox::{BROKEN, NONE, Sandbox, TYPED};

#[test]
fn compiles_a_folder_with_source_maps() {
    let project =
        Sandbox::new(&[("src/a.js", TYPED), ("src/ui/b.jsx", "let b: T;"), ("src/c.mjs", ""), ("src/d.txt", "")]);
    let run = project.run("build src -d lib").exits(0);
    assert_eq!((&*run.stdout, &*run.stderr), ("", "Compiled 3 files to lib; checked 1 and found 0 errors\n"));
    assert_eq!(project.files("lib"), ["a.js", "a.js.map", "c.mjs", "c.mjs.map", "ui/b.js", "ui/b.js.map"]);
    assert_eq!(project.read("lib/a.js"), "export const answer = 42;\n//# sourceMappingURL=a.js.map\n");
    let map: Value = serde_json::from_str(&project.read("lib/ui/b.js.map")).unwrap();
    assert_eq!([&map["sources"][0], &map["sourcesContent"][0]], ["../../src/ui/b.jsx", "let b: T;"]);
}

#[test]
fn builds_the_example_of_the_readme() {
    let project = Sandbox::new(&[]);
    let source = concat!(env!("CARGO_MANIFEST_DIR"), "/fixtures/example/src");
    let output = project.command("build -d lib").arg(source).output().unwrap();
    assert_eq!(String::from_utf8_lossy(&output.stderr), "Compiled 5 files to lib; checked 5 and found 0 errors\n");
    assert!(project.read("lib/TextField.js").contains("forwardRef"));
    assert!(project.read("lib/Status.js").contains("flow-enums-runtime"));
    assert!(project.read("lib/useField.js").contains("function useField("));
}

#[test]
fn syntax_errors_of_all_files_are_reported_and_nothing_is_written() {
    let project = Sandbox::new(&[("src/a.js", BROKEN), ("src/b.js", TYPED), ("src/plain.js", "(")]);
    assert_eq!(project.diagnostics("build src -d lib"), ["src/a.js:2 parse", "src/plain.js:1 parse"]);
    project.run("build src -d lib --no-check").exits(2).says("Found 2 errors, so nothing was written");
    assert!(!project.path("lib").exists());

    project.run("build src -d lib --emit-on-error").exits(2);
    assert_eq!(project.files("lib"), ["b.js", "b.js.map"]);
}

#[test]
fn errors_outside_the_sources_do_not_stop_it() {
    let project = Sandbox::new(&[("src/a.js", "// @flow\nimport '../other';"), ("other.js", BROKEN)]);
    assert_eq!(project.diagnostics("build src -d lib"), NONE);
}

#[test]
fn packages_dotfiles_and_the_output_folder_are_not_inputs() {
    let project = Sandbox::new(&[("a.js", TYPED), ("node_modules/p.js", ""), (".rc.js", ""), ("out/old.js", "(")]);
    project.run("build . -d out -s false").exits(0);
    assert_eq!(project.files("out"), ["a.js", "old.js"]);
    project.run("build . -d out -s false --include-dotfiles --delete-dir-on-start").exits(0);
    assert_eq!(project.files("out"), [".rc.js", "a.js"]);
}

#[test]
fn one_file_or_standard_input_goes_to_standard_output_or_a_file() {
    let project = Sandbox::new(&[("a.js", TYPED)]);
    assert_eq!(project.run("build a.js").exits(0).stdout, "export const answer = 42;\n");
    assert_eq!(project.pipe("build --no-check --quiet", TYPED).exits(0).stdout, "export const answer = 42;\n");
    assert_eq!(project.pipe("build -", BROKEN).exits(2).says("--> -:2:7").stdout, "");
    project.run("build a.js -o out/b.js").exits(0);
    assert_eq!(project.files("out"), ["b.js", "b.js.map"]);
}

#[test]
fn source_maps_can_be_inline_and_their_flag_needs_no_value() {
    let project = Sandbox::new(&[("src/a b.js", TYPED)]);
    project.run("build -s src -d beside").exits(0);
    assert!(project.read("beside/a b.js").ends_with("//# sourceMappingURL=a%20b.js.map\n"));
    project.run("build src -d inline --source-maps inline").exits(0);
    assert_eq!(project.files("inline"), ["a b.js"]);
    let code = project.read("inline/a b.js");
    let map = base64_simd::STANDARD.decode_to_vec(code.trim_end().split_once(";base64,").unwrap().1).unwrap();
    assert_eq!(map, project.read("beside/a b.js.map").as_bytes());
}

#[test]
fn flags_choose_the_inputs_and_name_the_outputs() {
    let names = ["src/a.js", "src/a.test.js", "src/b.jsx", "src/c.css", "src/__tests__/d.js", "src/ui/e.js"];
    let project = Sandbox::new(&names.map(|name| (name, "")));
    let outputs = |flags: &str| {
        project.run(&format!("build src -d lib -s false --delete-dir-on-start {flags}")).exits(0);
        project.files("lib").join(" ")
    };
    assert_eq!(outputs("--ignore **/*.{test,spec}.js,__tests__"), "a.js b.js ui/e.js");
    assert_eq!(outputs(r"-i \.test\.|__tests__/ -D"), "a.js b.js c.css ui/e.js");
    assert_eq!(outputs("--only src/ui"), "ui/e.js");
    assert_eq!(outputs("-x .jsx --keep-file-extension"), "b.jsx");
    assert_eq!(outputs("--extensions jsx --out-file-extension .cjs"), "b.cjs");
}

#[test]
fn flow_files_publish_the_source_or_its_shadow() {
    let shadow = "// @flow\ndeclare export const answer: 42;\n";
    let project =
        Sandbox::new(&[("src/a.jsx", TYPED), ("src/b.js", TYPED), ("src/b.js.flow", shadow), ("src/c.js", "1;")]);
    project.run("build src -d lib --flow-files --all").exits(0);
    assert_eq!(
        ["a", "b", "c"].map(|name| project.read(&format!("lib/{name}.js.flow"))),
        [TYPED, shadow, "/* @flow */ 1;"]
    );
}

#[test]
fn flags_reach_the_compiler() {
    let project = Sandbox::new(&[]);
    let compiled = |flags: &str, source| project.pipe(&format!("build --no-check {flags}"), source).exits(0).stdout;
    assert!(compiled("", "<a/>;").contains("react/jsx-runtime"));
    assert!(compiled("--jsx classic", "<a/>;").contains("React.createElement"));
    assert!(compiled("--jsx-dev --jsx-import-source preact", "<a/>;").contains("preact/jsx-dev-runtime"));
    assert!(!compiled("--react 19", "component A(ref: R) {}").contains("forwardRef"));
    assert!(compiled("--module commonjs", TYPED).contains("__esModule"));
    assert!(compiled("--module commonjs -o a.mjs", TYPED).is_empty());
    assert!(project.read("a.mjs").starts_with("export const"));
    assert!(!compiled("--target es2015", "a ?? b;").contains("??"));
    assert!(!compiled("--drop-uninitialized-fields", "class A { field: T; }").contains("field"));
    assert_eq!(compiled("--all", "f<T>(x);"), "f(x);\n");
    assert_eq!(compiled("--retain-layout", "let a: T = 1;\n"), "let a    = 1;\n");
}

#[test]
fn settings_come_from_flags_then_the_package_then_the_flowconfig() {
    let project = Sandbox::new(&[(".flowconfig", "[options]\nreact.runtime=classic"), ("src/a.js", "<a/>;")]);
    assert!(project.run("build src/a.js").stdout.contains("React.createElement"));
    project.write("package.json", r#"{"weir": {"jsx": "preserve", "outDir": "dist", "sourceMaps": false}}"#);
    project.run("build src").exits(0);
    assert_eq!(project.read("dist/a.js"), "<a/>;\n");
    project.run("build src --jsx automatic").exits(0);
    assert!(project.read("dist/a.js").contains("jsx-runtime"));
    project.write("package.json", r#"{"weir": {"jxs": "preserve"}}"#);
    project.run("build src").exits(8).says("package.json: unknown field `jxs`");
}

#[test]
fn bad_usage_is_named() {
    let project = Sandbox::new(&[("src/a.js", ""), ("b.js", "")]);
    project.run("build src").exits(64).says("`src` is a folder");
    project.run("build src/a.js b.js -o c.js").exits(64).says("several inputs need an output folder");
    project.run("build b.js -o src").exits(64).says("`src` is not a regular file");
    project.run("build b.js --json").exits(64).says("needs --out-dir or --out-file");
    project.run("build b.js --react 17").exits(64).says("expected 18 or 19");
    project.run("build b.js --target nonsense").exits(64).says("--target");
    project.run("build b.js --frobnicate").exits(64).says("--frobnicate");
    project.run("biuld").exits(64).says("build");
}

#[test]
fn any_number_of_threads_gives_the_same_bytes() {
    let project = Sandbox::new(&[]);
    for index in 0..70 {
        let source = if index % 7 == 0 { BROKEN.to_owned() } else { format!("{TYPED}{}", "answer;\n".repeat(index)) };
        project.write(&format!("src/{}/{index}.js", index % 3), source);
    }
    let build = |threads: usize| {
        let run =
            project.run(&format!("build src -d lib --emit-on-error --delete-dir-on-start --max-workers {threads}"));
        (run, Vec::from_iter(project.files("lib").iter().map(|name| project.read(&format!("lib/{name}")))))
    };
    let single = build(1);
    assert_eq!(single.1.len(), 120);
    assert_eq!(single, build(8));
}
