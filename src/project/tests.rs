//! What the checker is told of imports and libraries, which a report shows only indirectly.

use std::fs;

use weir_checker::{Host, Resolution};

use super::*;
use crate::config::{BuildSettings, Needs};

/// A project in which every file is typed, unless `config` says otherwise. A file is `path` or `path=text`.
fn project(config: &str, files: &[&str]) -> (tempfile::TempDir, Project) {
    let folder = tempfile::tempdir().unwrap();
    let root = paths::real(folder.path());
    fs::write(root.join(".flowconfig"), format!("[options]\nall=true\n{config}")).unwrap();
    for file in files {
        let (path, text) = file.split_once('=').unwrap_or((file, ""));
        fs::create_dir_all(paths::folder_of(&root.join(path))).unwrap();
        fs::write(root.join(path), text).unwrap();
    }
    let config = Config::load(root.clone(), Some(root.join(".flowconfig")), Needs::Everything, &[]).unwrap();
    (folder, Project::new(config).unwrap())
}

fn file(project: &Project, path: &str) -> FileId {
    project.file(&project.config.root.join(path))
}

#[track_caller]
fn expect(project: &Project, importer: &str, imports: &[(&str, &str)]) {
    for &(specifier, expected) in imports {
        let found = match project.resolve(file(project, importer), specifier) {
            Resolution::Typed(file) | Resolution::Json(file) => project.relative(project.path(file)),
            Resolution::Missing { name, .. } => format!("Missing {name}"),
            other => format!("{other:?}"),
        };
        assert_eq!(found, expected, "importing {specifier}");
    }
}

#[test]
fn paths_resolve_to_files_shadows_and_folders() {
    let files =
        ["a.js", "a/index.js", "b.js", "b.js.flow", "c.jsx", "d.json={}", "e.png", "f.css", "g.txt", "h.css.flow"];
    let (_folder, project) = project("", &files);
    expect(&project, "a/index.js", &[("../a", "a.js"), ("../a/", "a/index.js"), (".", "a/index.js")]);
    expect(&project, "x.js", &[("./b", "b.js.flow"), ("./b.js", "b.js.flow"), ("./c", "c.jsx"), ("./d", "d.json")]);
    expect(&project, "x.js", &[("./e.png", "Asset"), ("./f.css", "StyleSheet"), ("./h.css", "h.css.flow")]);
    expect(&project, "x.js", &[("./g.txt", "Missing ./g.txt"), ("./A", "Missing ./A"), ("", "Missing ")]);
}

#[test]
fn only_sound_typed_files_give_types() {
    let files = ["typed.js=// @flow", "plain.js", "broken.js=// @flow\n(", "off.js=// @flow", "gone.js=// @flow"];
    let (_folder, project) = project("all=false\n[untyped]\n.*/off.js\n[ignore]\ngone.js", &files);
    expect(&project, "x.js", &[("./typed", "typed.js"), ("./plain", "Untyped"), ("./broken", "Untyped")]);
    expect(&project, "x.js", &[("./off", "Untyped"), ("./gone", "Missing ./gone")]);
    assert_eq!(project.loaded_text(file(&project, "plain.js")), None, "a file without the pragma is not parsed");
}

#[test]
fn the_all_flag_leaves_installed_packages_untyped() {
    let (_folder, mut project) = project("all=false", &["own.js", "node_modules/react.js"]);
    project.config.all_own = true;
    expect(&project, "x.js", &[("./own", "own.js"), ("react", "Untyped")]);
}

#[test]
fn packages_resolve_by_main_fields_from_the_nearest_folder() {
    let (_folder, project) = project(
        "module.system.node.main_field=browser\nmodule.system.node.main_field=main",
        &[
            r#"node_modules/a/package.json={"main": "node.js", "browser": "web"}"#,
            "node_modules/a/web/index.js",
            r#"node_modules/@s/b/package.json={"main": "./m", "browser": {}}"#,
            "node_modules/@s/b/m.js",
            "node_modules/c/package.json={",
            "node_modules/c/index.js",
            "app/node_modules/c.js",
        ],
    );
    expect(&project, "x.js", &[("a", "node_modules/a/web/index.js"), ("@s/b", "node_modules/@s/b/m.js")]);
    expect(&project, "x.js", &[("c", "node_modules/c/index.js")]);
    expect(&project, "app/deep/x.js", &[("c", "app/node_modules/c.js")]);
}

#[test]
fn exports_and_imports_follow_conditions_and_patterns() {
    let (_folder, project) = project(
        "module.system.node.package_export_condition=flow",
        &[
            r#"node_modules/p/package.json={"exports": {
                ".": {"worker": "./no.js", "flow": "./flow.js", "default": "./no.js"},
                "./*": "./no/*.js", "./x/*": ["./lib/*.js"], "./esm": {"import": "./lib/a.js"}
            }}"#,
            "node_modules/p/no.js",
            "node_modules/p/no/x/a.js",
            "node_modules/p/flow.js",
            "node_modules/p/lib/a.js",
            r##"package.json={"name": "me", "exports": "./own.js", "imports": {"#own": "./own.js", "#p": "p"}}"##,
            "own.js",
        ],
    );
    let (main, deep) = ("node_modules/p/flow.js", "node_modules/p/lib/a.js");
    expect(&project, "x.js", &[("p", main), ("p/x/a", deep), ("p/esm", deep), ("p/lib/a", deep)]);
    expect(&project, "src/x.js", &[("#own", "own.js"), ("#p", main), ("me", "own.js")]);
}

#[cfg(unix)]
#[test]
fn a_linked_package_imports_from_where_it_really_is() {
    let (folder, project) =
        project("", &["node_modules/.store/node_modules/a/index.js", "node_modules/.store/node_modules/b.js"]);
    std::os::unix::fs::symlink(".store/node_modules/a", folder.path().join("node_modules/a")).unwrap();
    std::os::unix::fs::symlink("loop.js", folder.path().join("loop.js")).unwrap();
    let real = "node_modules/.store/node_modules/a/index.js";
    expect(&project, "x.js", &[("a", real), ("b", "Missing b"), ("./loop", "Missing ./loop")]);
    expect(&project, real, &[("b", "node_modules/.store/node_modules/b.js")]);
}

#[test]
fn mappers_are_tried_in_order_before_the_name_itself() {
    let config = r"
        module.name_mapper='^@/\(.*\)$' -> '<PROJECT_ROOT>/first/\1'
        module.name_mapper='^@/\(.*\)$' -> '<PROJECT_ROOT>/second/\1'
        module.name_mapper='^old$' -> 'new'
        module.name_mapper.extension='scss' -> '<PROJECT_ROOT>/style.js.flow'";
    let (_folder, project) = project(config, &["first/a.js", "second/a.js", "second/b.js", "style.js.flow"]);
    expect(&project, "x.js", &[("@/a", "first/a.js"), ("@/b", "second/b.js"), ("./x.scss", "style.js.flow")]);
    expect(&project, "x.js", &[("old", "Missing new"), ("@/c", "Missing @/c")]);
}

#[test]
fn declaration_folders_and_root_relative_names_come_before_packages() {
    let config = "module.system.node.allow_root_relative=true\nmodule.system.node.root_relative_dirname=src\n\
                  module.system.node.root_relative_dirname='<PROJECT_ROOT>/test' -> 'helpers'";
    let files = ["@flowtyped/a.js.flow", "src/a.js", "src/b.js", "node_modules/b.js", "helpers/c.js"];
    let (_folder, project) = project(config, &files);
    expect(&project, "x.js", &[("a", "@flowtyped/a.js.flow"), ("b", "src/b.js"), ("c", "Missing c")]);
    expect(&project, "test/x.js", &[("c", "helpers/c.js")]);
}

#[test]
fn a_missing_module_says_what_was_tried() {
    let config = "module.missing_module_generators='.*gen' -> 'make gen'\n[ignore]\n**/gen.js";
    let (_folder, project) = project(config, &["src/gen.js"]);
    let Resolution::Missing { notes, .. } = project.resolve(file(&project, "src/x.js"), "./gen") else { panic!() };
    let tried = "tried `src/gen` as a file, with .js .jsx .mjs .cjs .json, and as a folder";
    assert_eq!(notes, ["`src/gen.js` exists, but `[ignore]` matches it", tried, "`make gen` generates this module"]);
}

#[test]
fn haste_finds_files_and_packages_by_name() {
    let config = "module.system=haste\nmodule.system.haste.paths.excludes=<PROJECT_ROOT>/tools/.*";
    let files = [
        "a/A.js",
        "a/A.js.flow",
        "__mocks__/B.js",
        "b/B.js",
        "tools/C.js",
        r#"d/package.json={"name":"dee"}"#,
        "d/x.js",
    ];
    let (_folder, project) = project(config, &files);
    expect(&project, "y.js", &[("A", "a/A.js.flow"), ("B", "b/B.js"), ("C", "Missing C"), ("dee/x", "d/x.js")]);
    assert!(files[..4].iter().all(|path| project.module_errors(file(&project, path)).is_empty()));
}

#[test]
fn a_platform_file_prefers_its_own_platform_and_knows_its_interface() {
    let config = "experimental.multi_platform=true\nexperimental.multi_platform.extensions=.ios\n\
                  experimental.multi_platform.extensions=.web\n\
                  experimental.multi_platform.extension_group_mapping='native' -> 'ios'";
    let (_folder, project) = project(config, &["a.js.flow", "a.ios.js", "b.js", "b.native.js", "c.ios.js"]);
    expect(&project, "x.ios.js", &[("./a", "a.ios.js"), ("./b", "b.native.js")]);
    expect(&project, "x.js", &[("./a", "a.js.flow"), ("./b", "b.js"), ("./c", "Missing ./c")]);
    let interface = |path| project.interface_of(file(&project, path));
    assert_eq!(interface("a.ios.js"), Some(file(&project, "a.js.flow")));
    assert_eq!(interface("b.native.js"), Some(file(&project, "b.js")));
    assert_eq!((interface("c.ios.js"), interface("b.js")), (None, None));
}

#[test]
fn the_jsx_runtime_is_flows_default_only_in_a_check_of_a_configured_project() {
    let (_folder, mut project) = project("", &[]);
    assert!(!project.options().automatic_jsx_runtime);
    BuildSettings::default().adjust(&mut project.config);
    assert!(project.options().automatic_jsx_runtime);
    let unconfigured = Config::load(project.config.root, None, Needs::Everything, &[]).unwrap();
    assert!(unconfigured.checker.automatic_jsx_runtime);
}

#[test]
fn later_libraries_win_and_each_counts_once() {
    let files = ["flow-typed/a.js", "flow-typed/x.json", "decl/b.js", "decl/c.js.flow", "decl/skip.js", "last.js"];
    let (_folder, project) = project("[libs]\ndecl\ndecl/b.js\nabsent\n./last.js\n[ignore]\n**/skip.js", &files);
    let names: Vec<_> = project.libraries().iter().map(|&file| project.relative(project.path(file))).collect();
    assert_eq!(names, ["last.js", "decl/c.js.flow", "decl/b.js", "flow-typed/a.js"]);
}
