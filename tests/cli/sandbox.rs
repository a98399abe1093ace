//! A project in a temporary folder, and what a run of weir in it gave.

use std::fs;
use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use serde_json::Value;

pub struct Sandbox(tempfile::TempDir);

impl Sandbox {
    pub fn new(files: &[(&str, &str)]) -> Self {
        let sandbox = Self(tempfile::tempdir().unwrap());
        // This keeps the search for a root from going up into the machine's own folders.
        sandbox.write("package.json", "{}");
        files.iter().for_each(|(path, text)| sandbox.write(path, text));
        sandbox
    }

    pub fn path(&self, path: &str) -> PathBuf {
        self.0.path().join(path)
    }

    pub fn write(&self, path: &str, bytes: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(path).parent().unwrap()).unwrap();
        fs::write(self.path(path), bytes).unwrap();
    }

    #[track_caller]
    pub fn read(&self, path: &str) -> String {
        fs::read_to_string(self.path(path)).unwrap()
    }

    #[cfg(unix)]
    pub fn link(&self, path: &str, target: &str) {
        fs::create_dir_all(self.path(path).parent().unwrap()).unwrap();
        std::os::unix::fs::symlink(target, self.path(path)).unwrap();
    }

    /// The files under a folder, in order.
    pub fn files(&self, folder: &str) -> Vec<String> {
        let entries = walkdir::WalkDir::new(self.path(folder)).into_iter().flatten();
        let files = entries.filter(|entry| !entry.file_type().is_dir());
        let name = |path: PathBuf| path.strip_prefix(self.path(folder)).unwrap().to_str().unwrap().replace('\\', "/");
        let mut names: Vec<_> = files.map(|entry| name(entry.into_path())).collect();
        names.sort();
        names
    }

    /// The arguments are separated by single spaces.
    pub fn command(&self, args: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_weir"));
        command.args(args.split_terminator(' ')).current_dir(self.path(""));
        command.env_remove("CLICOLOR_FORCE").env_remove("GITHUB_WORKSPACE");
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub fn run(&self, args: &str) -> Run {
        self.pipe(args, "")
    }

    pub fn pipe(&self, args: &str, input: &str) -> Run {
        let mut child = self.command(args).spawn().unwrap();
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        child.wait_with_output().unwrap().into()
    }

    /// Runs weir in a shell that has first run `setup`, such as a `ulimit`.
    #[cfg(unix)]
    pub fn run_after(&self, setup: &str, args: &str) -> Run {
        let script = format!("{setup}; exec \"$0\" {args}");
        let mut shell = Command::new("bash");
        shell.args(["-c", &script, env!("CARGO_BIN_EXE_weir")]).current_dir(self.path("")).output().unwrap().into()
    }

    /// What a command reports, as `path:line code`. A diagnostic without a code shows its kind.
    #[track_caller]
    pub fn diagnostics(&self, args: &str) -> Vec<String> {
        self.run(&format!("{args} --json --strip-root")).diagnostics()
    }
}

#[derive(Debug, PartialEq)]
pub struct Run {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl From<std::process::Output> for Run {
    fn from(output: std::process::Output) -> Self {
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self { code: output.status.code(), stdout: text(output.stdout), stderr: text(output.stderr) }
    }
}

impl Run {
    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, Some(code), "{}{}", self.stdout, self.stderr);
        self
    }

    /// Asserts that standard error holds `text`.
    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        assert!(self.stderr.contains(text), "expected {text:?} in:\n{}", self.stderr);
        self
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|_| panic!("not JSON: {self:?}"))
    }

    #[track_caller]
    pub fn diagnostics(&self) -> Vec<String> {
        let describe = |error: &Value| {
            let (place, code) = (&error["message"][0], error["error_codes"].get(0).unwrap_or(&error["kind"]));
            format!("{}:{} {}", place["path"].as_str().unwrap(), place["line"], code.as_str().unwrap())
        };
        self.json()["errors"].as_array().unwrap_or_else(|| panic!("no report: {self:?}")).iter().map(describe).collect()
    }
}

pub const TYPED: &str = "// @flow\nexport const answer: number = 42;\n";
pub const BROKEN: &str = "// @flow\nconst = 1;\n";
pub const NONE: [&str; 0] = [];
