//! `--watch`. A test waits for the state that it expects, however many runs lead there.

use std::fs;
use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use crate::sandbox::{NONE, Run, Sandbox};

const CONFIG: (&str, &str) = (".flowconfig", "[options]\nall=true\n");
const NUMBER: &str = "export const n: number = 1;\n";
const STRING: &str = "export const n: string = '';\n";
const USER: &str = "import {n} from './n';\nn as number;\n";

struct Watch {
    process: Child,
    reports: Receiver<String>,
}

impl Watch {
    fn start(project: &Sandbox, args: &str) -> Self {
        let mut command = project.command(&format!("{args} --watch --json --strip-root"));
        let mut process = command.stderr(Stdio::null()).spawn().unwrap();
        let lines = BufReader::new(process.stdout.take().unwrap()).lines();
        let (sender, reports) = mpsc::channel();
        std::thread::spawn(move || lines.map_while(Result::ok).try_for_each(|line| sender.send(line)));
        Self { process, reports }
    }

    #[track_caller]
    fn until(&self, is_reached: impl Fn(&Run) -> bool) {
        let mut seen = Vec::new();
        while let Ok(stdout) = self.reports.recv_timeout(Duration::from_secs(60)) {
            let run = Run { code: None, stdout, stderr: String::new() };
            if is_reached(&run) {
                return;
            }
            seen.push(run.stdout);
        }
        panic!("the state was never reached; the reports were {seen:#?}");
    }

    #[track_caller]
    fn reports<const N: usize>(&self, expected: [&str; N]) {
        self.until(|run| run.json()["errors"].is_array() && run.diagnostics() == expected);
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.process.kill().unwrap();
        self.process.wait().unwrap();
    }
}

fn rename(project: &Sandbox, from: &str, to: &str) {
    fs::rename(project.path(from), project.path(to)).unwrap();
}

#[test]
fn a_check_follows_saves_of_every_kind() {
    let project = Sandbox::new(&[CONFIG, ("src/n.js", NUMBER), ("src/user.js", USER)]);
    let watch = Watch::start(&project, "check");
    watch.reports(NONE);
    for _ in 0..2 {
        project.write("src/.n.js.tmp", STRING);
        rename(&project, "src/.n.js.tmp", "src/n.js");
        watch.reports(["src/user.js:2 incompatible-type"]);
        rename(&project, "src/n.js", "src/n.js~");
        project.write("src/n.js", NUMBER);
        watch.reports(NONE);
    }
    fs::remove_file(project.path("src/n.js")).unwrap();
    watch.reports(["src/user.js:1 cannot-resolve-module"]);
    project.write("src/n/index.js", STRING);
    watch.reports(["src/user.js:2 incompatible-type"]);
    project.write("src/n/index.js", NUMBER);
    watch.reports(NONE);
}

#[test]
fn a_check_follows_libraries_packages_and_the_configuration() {
    let project = Sandbox::new(&[CONFIG, ("a.js", "import {n} from 'p';\nn as number;\nLimit as number;\n")]);
    let watch = Watch::start(&project, "check");
    watch.reports(["a.js:1 cannot-resolve-module", "a.js:3 cannot-resolve-name"]);
    project.write("flow-typed/globals.js", "declare const Limit: string;");
    watch.reports(["a.js:1 cannot-resolve-module", "a.js:3 incompatible-type"]);
    project.write("flow-typed/globals.js", "declare const Limit: number;");
    project.write("node_modules/p/index.js", STRING);
    watch.reports(["a.js:2 incompatible-type"]);
    project.write("node_modules/p/index.js", NUMBER);
    watch.reports(NONE);
    project.write(".flowconfig", "[options]\nall=perhaps\n");
    watch.until(|run| run.json()["exit"]["code"] == 8);
    project.write(".flowconfig", "[options]\nall=true\n[ignore]\n.*/node_modules/.*\n");
    watch.reports(["a.js:1 cannot-resolve-module"]);
}

#[test]
fn a_branch_switch_replaces_whole_folders() {
    let project = Sandbox::new(&[CONFIG, ("src/deep/n.js", NUMBER), ("src/deep/user.js", USER)]);
    let watch = Watch::start(&project, "build src -d lib -s false");
    watch.reports(NONE);
    fs::remove_dir_all(project.path("src")).unwrap();
    (0..50).for_each(|index| project.write(&format!("src/deep/{index}/n.js"), NUMBER));
    watch.until(|_| project.files("lib") == project.files("src"));
    project.write("src/deep/7/user.js", "(");
    watch.reports(["src/deep/7/user.js:1 parse"]);
}

#[test]
fn a_build_keeps_the_last_good_output_and_removes_that_of_a_deleted_source() {
    let files = [CONFIG, ("src/n.js", NUMBER), ("src/user.js", USER), ("src/old/a.js", ""), ("lib/mine.txt", "")];
    let project = Sandbox::new(&files);
    let watch = Watch::start(&project, "build src -d lib");
    watch.reports(NONE);
    let good = project.read("lib/n.js");
    project.write("src/n.js", STRING);
    watch.reports(["src/user.js:2 incompatible-type"]);
    assert_eq!(project.read("lib/n.js"), good);

    fs::remove_file(project.path("src/user.js")).unwrap();
    fs::remove_file(project.path("src/old/a.js")).unwrap();
    watch.until(|_| project.files("lib") == ["mine.txt", "n.js", "n.js.map"]);
    assert!(project.read("lib/n.js").contains("''") && !project.path("lib/old").exists());
}

#[test]
fn a_build_writes_only_what_changed_and_follows_its_settings() {
    let project = Sandbox::new(&[("src/a.js", NUMBER), ("src/b.js", NUMBER)]);
    let watch = Watch::start(&project, "build src -d lib --no-check");
    watch.reports(NONE);
    project.write("lib/b.js", "left alone");
    project.write("src/a.js", STRING);
    watch.until(|_| project.read("lib/a.js").contains("''"));
    assert_eq!(project.read("lib/b.js"), "left alone");
    project.write("package.json", r#"{"weir": {"module": "commonjs", "sourceMaps": false}}"#);
    watch.until(|_| project.files("lib") == ["a.js", "b.js"] && project.read("lib/b.js").contains("exports"));
    fs::remove_dir_all(project.path("lib")).unwrap();
    watch.until(|_| project.files("lib") == ["a.js", "b.js"]);
}

#[test]
fn there_must_be_files_to_watch_and_to_write() {
    let project = Sandbox::new(&[("a.js", NUMBER)]);
    project.run("build a.js --watch").exits(64).says("--watch needs");
    project.run("check-contents --watch").exits(64).says("--watch cannot");
    project.run("build absent -d lib --watch").exits(1).says("cannot read `absent`");
}
