//! Runs the commands that `--help` and the manual show, in a copy of the example project.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::sandbox::Sandbox;

const CHECKOUT: &str = env!("CARGO_MANIFEST_DIR");

fn example_project() -> Sandbox {
    let (sandbox, root) = (Sandbox::new(&[]), Path::new(CHECKOUT).join("fixtures/example"));
    sandbox.write("package.json", fs::read(root.join("package.json")).unwrap());
    for entry in root.join("src").read_dir().unwrap().flatten() {
        sandbox.write(&format!("src/{}", entry.file_name().display()), fs::read(entry.path()).unwrap());
    }
    sandbox
}

/// A watch never ends, and a server waits for its editor.
fn run_all<'a>(commands: impl Iterator<Item = &'a str>) -> usize {
    let folder = Path::new(env!("CARGO_BIN_EXE_weir")).parent().unwrap().display();
    let run = |command: &&str| {
        let (sandbox, script) = (example_project(), format!("PATH={folder}:$PATH; {command}"));
        let output = Command::new("bash").args(["-c", &script]).current_dir(sandbox.path("")).output().unwrap();
        assert!(output.status.success(), "{command}: {}", String::from_utf8_lossy(&output.stderr));
    };
    commands.filter(|command| !command.contains("--watch") && !command.contains("weir lsp")).inspect(run).count()
}

#[test]
fn the_examples_of_every_command_succeed() {
    let sandbox = Sandbox::new(&[]);
    let mut help = sandbox.run("--help").stdout;
    let listed = help.split("Commands:\n").nth(1).unwrap().split("\n\n").next().unwrap().to_owned();
    for command in listed.lines().filter_map(|line| line.split_whitespace().next()) {
        help += &sandbox.run(&format!("help {command}")).stdout;
    }
    let examples =
        help.split("Examples:\n").skip(1).flat_map(|it| it.lines().take_while(|line| line.starts_with("  ")));
    assert!(run_all(examples.map(|line| line.trim_start().split("   ").next().unwrap())) > 25);
}

#[test]
fn the_commands_in_the_manual_succeed() {
    let pages = Path::new(CHECKOUT).join("docs").read_dir().unwrap().flatten().map(|entry| entry.path());
    let manual: String = pages.filter_map(|page| fs::read_to_string(page).ok()).collect();
    let blocks = manual.split("```sh\n").skip(1).map(|block| block.split("```").next().unwrap());
    assert!(run_all(blocks.flat_map(str::lines).filter(|line| line.starts_with("weir "))) > 5);
}
