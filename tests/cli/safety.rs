//! A build never changes a source, never writes outside its folder, and leaves nothing half done.

use crate::sandbox::{Sandbox, TYPED};

#[test]
fn a_missing_source_is_named() {
    Sandbox::new(&[]).run("build absent -d lib").exits(1).says("cannot read `absent`");
}

#[test]
fn an_output_never_overwrites_an_input() {
    let project = Sandbox::new(&[("src/a.js", TYPED), ("other/b.jsx", ""), ("other/b.js", TYPED)]);
    project.run("build src -d src").exits(64).says("would overwrite the input `src/a.js`");
    project.run("build src/a.js -o src/../src/a.js").exits(64).says("would overwrite the input `src/a.js`");
    project.run("build other -d other -x .jsx").exits(64).says("would overwrite the input `other/b.js`");
    assert_eq!([project.read("src/a.js"), project.read("other/b.js")], [TYPED, TYPED]);
}

#[test]
fn two_inputs_cannot_share_an_output() {
    let project = Sandbox::new(&[("src/a.js", ""), ("src/a.jsx", "")]);
    project.run("build src -d lib").exits(64).says("`src/a.js` and `src/a.jsx` would both be written to `lib/a.js`");
    project.run("build src/a.js src/a.js -d lib").exits(0);
}

#[test]
fn a_folder_that_holds_an_input_or_the_project_is_not_emptied() {
    let project = Sandbox::new(&[("app/src/a.js", TYPED)]);
    project.run("build app/src -d app --delete-dir-on-start").exits(64).says("holds `app/src/a.js`");
    project.pipe("build -f a.jsx -d . --delete-dir-on-start", "").exits(64).says("will not empty `.`");
    project.run("build . -d app --delete-dir-on-start").exits(64).says("holds `app/src/a.js`");
    assert_eq!(project.files(""), ["app/src/a.js", "package.json"]);
}

#[test]
fn a_failed_build_keeps_the_previous_outputs() {
    let project = Sandbox::new(&[("src/a.js", "("), ("lib/a.js", "old")]);
    project.run("build src -d lib --delete-dir-on-start").exits(2);
    assert_eq!(project.read("lib/a.js"), "old");
}

#[test]
fn an_output_that_cannot_be_written_is_named_and_no_other_changes() {
    let project =
        Sandbox::new(&[("src/a.js", TYPED), ("src/z.js", ""), ("lib/a.js", "old"), ("lib/z.js/x", ""), ("file", "")]);
    project.run("build src -d lib").exits(1).says("cannot write `lib/z.js`");
    assert_eq!(project.files("lib"), ["a.js", "z.js/x"]);
    assert_eq!(project.read("lib/a.js"), "old");
    project.run("build src -d file/lib").exits(1).says("cannot create `file/lib`");
}

#[test]
fn builds_into_one_folder_take_turns() {
    let project = Sandbox::new(&[]);
    (0..40).for_each(|index| project.write(&format!("src/{index}/a.js"), TYPED));
    let builds = [(); 4].map(|()| project.command("build src -d lib --no-check").spawn().unwrap());
    assert_eq!(builds.map(|mut build| build.wait().unwrap().code()), [Some(0); 4]);
    assert_eq!(project.files("lib").len(), 80);
}

#[test]
fn a_closed_pipe_is_a_failure() {
    let (reader, writer) = std::io::pipe().unwrap();
    let project = Sandbox::new(&[("a.js", &"fillThePipe;\n".repeat(10_000))]);
    let build = project.command("build a.js --no-check").stdout(writer).spawn().unwrap();
    drop(reader);
    let output = build.wait_with_output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&output.stderr).starts_with("error: cannot print"));
}

#[test]
fn a_file_past_the_size_limit_is_refused_and_the_others_are_still_read() {
    let project = Sandbox::new(&[("src/a.js", "(")]);
    std::fs::File::create(project.path("src/huge.js")).unwrap().set_len(200 << 20).unwrap();
    assert_eq!(project.diagnostics("build src -d lib"), ["src/a.js:1 parse", "src/huge.js:0 unreadable-file"]);
    project.run("build src -d lib").exits(1).says("larger than the limit of 128 megabytes");
}

#[cfg(unix)]
mod unix {
    use std::fs::{self, Permissions};
    use std::os::unix::fs::PermissionsExt;

    use super::*;

    /// It has been built once, and its source has since grown past 64 KiB.
    fn grown_project() -> (Sandbox, String) {
        let project = Sandbox::new(&[("src/a.js", TYPED)]);
        project.run("build src -d lib").exits(0);
        project.write("src/a.js", "grown();\n".repeat(10_000));
        let old = project.read("lib/a.js");
        (project, old)
    }

    #[test]
    fn a_build_killed_in_mid_write_changes_no_output_and_the_next_clears_up() {
        let (project, old) = grown_project();
        // The system kills a process that writes past this size.
        assert_eq!(project.run_after("ulimit -c 0 -f 64", "build src -d lib").code, None);
        assert_eq!((project.read("lib/a.js"), project.files("lib").len()), (old, 3));
        project.run("build src -d lib").exits(0);
        assert_eq!(project.files("lib"), ["a.js", "a.js.map"]);
    }

    #[test]
    fn running_out_of_room_changes_no_output_and_leaves_nothing() {
        let (project, old) = grown_project();
        project.run_after("trap '' XFSZ; ulimit -f 64", "build src -d lib").exits(1).says("cannot write `lib/a.js`");
        assert_eq!((project.read("lib/a.js"), project.files("lib").len()), (old, 2));
    }

    #[test]
    fn nothing_is_written_through_a_link_in_the_output_folder() {
        let project = Sandbox::new(&[("src/a.js", TYPED), ("outside/kept.js", "kept")]);
        project.link("lib/a.js", "../outside/kept.js");
        project.run("build src -d lib").exits(0);
        project.write("src/ui/kept.js", "");
        project.link("lib/ui", "../outside");
        project.run("build src -d lib").exits(1).says("`lib/ui`: it is a symbolic link");
        project.run("build src -d lib --delete-dir-on-start").exits(0);
        assert_eq!((project.files("outside").len(), &*project.read("outside/kept.js")), (1, "kept"));
    }

    #[test]
    fn a_link_does_not_hide_that_an_output_is_an_input() {
        let project = Sandbox::new(&[("src/a.js", TYPED)]);
        project.link("alias", "src");
        project.link("links/a.js", "../src/a.js");
        project.run("build src -d alias").exits(64).says("would overwrite");
        project.run("build links -d src").exits(64).says("would overwrite");
    }

    #[test]
    fn loops_and_dangling_links_are_passed_over() {
        let project = Sandbox::new(&[("src/a.js", TYPED)]);
        project.link("src/again", ".");
        project.link("src/self.js", "self.js");
        project.link("src/dangling.js", "absent.js");
        project.run("build src -d lib -s false").exits(0);
        assert_eq!(project.files("lib"), ["a.js"]);
        assert_eq!(project.run("check").exits(0).stdout, "Found 0 errors in 1 checked file\n");
    }

    #[test]
    fn a_script_stays_executable() {
        let project = Sandbox::new(&[("src/cli.js", "#!/usr/bin/env node\n")]);
        fs::set_permissions(project.path("src/cli.js"), Permissions::from_mode(0o755)).unwrap();
        project.run("build src -d lib").exits(0);
        let is_executable = |path| fs::metadata(project.path(path)).unwrap().permissions().mode() & 0o100 != 0;
        assert!(is_executable("lib/cli.js") && !is_executable("lib/cli.js.map"));
    }

    #[test]
    fn a_file_name_stays_text_everywhere() {
        let name = "a\x1b[2J\n::error::,.js";
        let project = Sandbox::new(&[(&format!("src/{name}"), "// @flow\n/* \x1b[2J \u{9b} */ (")]);
        let text = project.run("check --color always").exits(2).stdout;
        assert!(text.contains(r"a\u{1b}[2J\n::error::,.js") && !text.contains("\x1b[2J") && !text.contains('\u{9b}'));
        let annotations = project.run("check --format github").stdout;
        assert!(annotations.starts_with(r"::error file=src/a\u{1b}[2J%0A%3A%3Aerror%3A%3A%2C.js,"), "{annotations}");

        project.write(&format!("src/{name}"), "");
        project.run("build src -d lib").exits(0);
        assert!(project.read(&format!("lib/{name}")).ends_with("=a%1B%5B2J%0A%3A%3Aerror%3A%3A%2C.js.map\n"));
    }
}
