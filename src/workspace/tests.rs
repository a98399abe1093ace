//! What an edit rechecks, and that the answers are always those of a cold run.

use std::fs;

use super::*;
use crate::report::{Policy, Report};

struct Fixture {
    _folder: tempfile::TempDir,
    root: PathBuf,
    workspace: Workspace,
}

impl Fixture {
    fn new(options: &str, files: &[(&str, &str)]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let root = paths::real(folder.path());
        fs::write(root.join(".flowconfig"), format!("[options]\nall=true\n{options}")).unwrap();
        let mut fixture = Self { workspace: Workspace::open(&root).unwrap(), root, _folder: folder };
        files.iter().for_each(|(name, text)| fixture.write(name, text));
        fixture.rechecked();
        fixture
    }

    fn write(&mut self, name: &str, text: &str) {
        let path = self.root.join(name);
        fs::create_dir_all(paths::folder_of(&path)).unwrap();
        fs::write(&path, text).unwrap();
        self.workspace.changed(&path);
    }

    fn remove(&mut self, name: &str) {
        let path = self.root.join(name);
        let _ = fs::remove_file(&path).or_else(|_| fs::remove_dir_all(&path));
        self.workspace.changed(&path);
    }

    fn rename(&mut self, from: &str, to: &str) {
        let (from, to) = (self.root.join(from), self.root.join(to));
        if fs::rename(&from, &to).is_ok() {
            self.workspace.changed(&from);
            self.workspace.changed(&to);
        }
    }

    /// The names of the files that a check of all has to look at. Its report must be a cold run's.
    #[track_caller]
    fn rechecked(&mut self) -> String {
        let mut cold = Workspace::open(&self.root).unwrap();
        self.workspace.overlays.iter().for_each(|(path, text)| cold.set_text(path, text.clone()));
        let checked = self.workspace.check_all().unwrap();
        let (found, expected) = (report(&checked), report(&cold.check_all().unwrap()));
        assert_eq!(found.lines().zip(expected.lines()).find(|(found, expected)| found != expected), None);
        assert_eq!(found, expected);
        let names = checked.rechecked.iter().map(|&file| checked.project.relative(checked.project.path(file)));
        Vec::from_iter(BTreeSet::from_iter(names)).join(" ")
    }

    fn codes(&mut self, name: &str) -> Vec<&'static str> {
        let checked = self.workspace.check_files(&[self.root.join(name)]).unwrap();
        checked.findings_in(checked.files[0]).iter().filter_map(|finding| finding.diagnostic.code).collect()
    }
}

fn report(checked: &Checked) -> String {
    let policy = Policy { include_warnings: true, include_suppressed: true, max_warnings: None };
    let findings = checked.findings();
    format!("{}\n{}", findings.typed_files, Report::new(checked.project, findings.all, policy, None).github())
}

const CHAIN: [(&str, &str); 5] = [
    ("a.js", "export function f(): number { return 1; }\nexport class C { x: number = 1; }"),
    ("shows.js", "import type {C} from './a'; export type Box = {c: C};"),
    ("hides.js", "import {f} from './a'; export function g(): number { return f(); }"),
    ("far.js", "import type {Box} from './shows'; declare const box: Box; box.c.y;"),
    ("safe.js", "import {g} from './hides'; g() as number;"),
];

#[test]
fn an_edit_that_importers_cannot_see_rechecks_one_file() {
    let mut it = Fixture::new("", &CHAIN);
    assert_eq!(it.codes("far.js"), ["prop-missing"]);
    let class = "\nexport class C { x: number = 1; }";
    it.write("a.js", &format!("export function f(): number {{\n\n return 'no'; }}{class}"));
    assert_eq!(it.rechecked(), "a.js");
    it.write("a.js", &format!("// Why.\nconst own: string = '';\nexport function f(): number {{ own; }}{class}"));
    assert_eq!(it.rechecked(), "a.js");
    it.workspace.changed(&it.root.join("a.js"));
    assert_eq!(it.rechecked(), "");
}

#[test]
fn a_new_signature_reaches_only_those_who_can_see_it() {
    let mut it = Fixture::new("", &CHAIN);
    it.write("a.js", "export function f(): string { return ''; }\nexport class C { y: number = 1; }");
    assert_eq!(it.rechecked(), "a.js far.js hides.js shows.js");
    assert_eq!((it.codes("far.js"), it.codes("hides.js")), (vec![], vec!["incompatible-type"]));
}

#[test]
fn a_rescan_finds_edits_and_new_files_that_nobody_told_of() {
    let mut it = Fixture::new("", &[("a.js", "import {n} from './new'; n as string;"), ("b.js", ""), ("c.js", "")]);
    fs::write(it.root.join("new.js"), "export const n = 1;").unwrap();
    fs::write(it.root.join("b.js"), "1 as string;").unwrap();
    it.workspace.rescan();
    assert_eq!(it.rechecked(), "a.js b.js new.js");
}

#[test]
fn unsaved_text_hides_the_disk_until_it_is_cleared() {
    let mut it = Fixture::new("", &[("main.js", "import {n} from './new'; n as string;")]);
    let path = it.root.join("new.js");
    it.workspace.set_text(&path, "export const n: number = 1;".into());
    assert_eq!(it.codes("main.js"), ["incompatible-type"]);
    it.write("new.js", "export const n: string = '';");
    assert_eq!(it.codes("main.js"), ["incompatible-type"]);
    it.workspace.clear_text(&path);
    assert_eq!(it.codes("main.js"), [""; 0]);
    it.remove("new.js");
    assert_eq!(it.codes("main.js"), ["cannot-resolve-module"]);
}

#[test]
fn a_broken_configuration_is_an_error_until_it_is_mended() {
    let mut it = Fixture::new("", &[("main.js", "1 as string;")]);
    it.write(".flowconfig", "[options]\nall=perhaps");
    assert!(it.workspace.check_all().is_err() && it.workspace.project().is_err());
    it.write(".flowconfig", "[options]\nall=false");
    assert_eq!(it.codes("main.js"), [""; 0]);
}

#[test]
fn a_panic_in_a_query_costs_only_that_query() {
    let Fixture { mut workspace, root, _folder } = Fixture::new("", &CHAIN);
    let elsewhere = std::thread::spawn(move || {
        let failure = workspace.query(|_, _| -> () { panic!("out of range") }).unwrap_err();
        assert!(failure.to_string().starts_with("weir failed while answering: out of range"), "{failure}");
        workspace.query(|project, checker| checker.check(project.file(&root.join("far.js"))).len())
    });
    assert_eq!(elsewhere.join().unwrap().unwrap(), 1);
}

const FILES: [&str; 12] = [
    "a.js",
    "b.js",
    "c.js",
    "d/index.js",
    "d/a.js",
    "b.js.flow",
    "c.ios.js",
    "c.js.flow",
    "e/index.js",
    "node_modules/p/index.js",
    "node_modules/p/other.js",
    "flow-typed/lib.js",
];

/// Each `@` becomes a specifier, and each `#` a type.
const LINES: [&[&str]; 7] = [
    &["", "", "", "// A comment.", "// @flow strict", "// @noflow", "// @supportsPlatform ios"],
    &["import type {T as U} from '@';", "import {K as U} from '@';", "type U = #;", "import typeof {f as U} from '@';"],
    &["import {f as g} from '@';", "const {f: g} = require('@');", "function g(): # {}", "let g = (): # => 1;"],
    &["export type T = {p: U};", "export type T = #;", "export type {T} from '@';", "export * from '@';"],
    &["export function f(x: U): # { return g(); }", "export function f() {\n}", "export function f() { return 1; }"],
    &["export class K { m(): U { return g().q; } }", "export class K { m(): U { g = null; } }", "export {g as K};"],
    &["declare const u: U; u.p.m().nothing;", "g(1, 2) as #;", "new (require('@').K)().n;", "Global as #;", "", "("],
];

fn random_text(random: &mut fastrand::Rng, name: &str, old: &str) -> String {
    let mut lines: Vec<_> = old.split("\n\n\n").map(str::to_owned).collect();
    let is_fresh = lines.len() != LINES.len();
    lines.resize(LINES.len(), String::new());
    for index in if is_fresh { (0..LINES.len()).collect() } else { vec![random.usize(..LINES.len())] } {
        let specifier = random.choice(["./a", "./b", "./c", "./d", "./e", "../a", "p", "b"]).unwrap();
        let line = random.choice(LINES[index]).unwrap().replace("'@'", &format!("'{specifier}'"));
        lines[index] = line.replace('#', random.choice(["number", "string", "void"]).unwrap()) + " ";
    }
    if name.starts_with("flow-typed") {
        return format!("declare const Global: {};", random.choice(["number", "string", "("]).unwrap());
    }
    lines.join("\n\n\n")
}

#[test]
fn random_changes_give_the_diagnostics_of_a_cold_run() {
    let platforms = "experimental.multi_platform=true\nexperimental.multi_platform.extensions=.ios\n\
                     experimental.multi_platform.extensions=.android";
    for (seed, options) in (0..).zip(["", platforms, "module.system=haste"]) {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut it = Fixture::new(options, &[]);
        for step in 0..200 {
            for _ in 0..if step == 0 { 20 } else { random.usize(1..3) } {
                random_change(&mut it, &mut random);
            }
            // Asking about one file leaves the others to catch up later.
            if random.u8(..4) == 0 { drop(it.codes(random.choice(FILES).unwrap())) } else { drop(it.rechecked()) }
        }
    }
}

fn random_change(it: &mut Fixture, random: &mut fastrand::Rng) {
    let name = random.choice(FILES).unwrap();
    let text = random_text(random, name, &fs::read_to_string(it.root.join(name)).unwrap_or_default());
    match random.u8(..24) {
        0 => it.remove(name),
        1 => it.remove(random.choice(["d", "node_modules", "flow-typed"]).unwrap()),
        2 => it.rename(name, random.choice(FILES).unwrap()),
        3 => it.rename("d", "e"),
        4 => it.write("node_modules/p/package.json", random.choice(["{}", r#"{"main": "other.js"}"#, "{"]).unwrap()),
        5 => it.workspace.set_text(&it.root.join(name), text),
        6..=9 => it.workspace.clear_text(&it.root.join(name)),
        _ => it.write(name, &text),
    }
}
