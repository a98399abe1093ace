//! The command line: one command runs, prints its result, and gives an exit code.

mod args;
mod build;
mod check;
mod codemods;
mod console;
mod examples;
mod explain;
mod files;
mod progress;
mod queries;
mod session;
mod watch;

use std::ffi::OsString;

use args::{Cli, Command};
use clap::{CommandFactory, Parser};
use codemods::Codemod;
use console::Stream;

use crate::error::{Exit, Result};
use crate::{pipeline, report};

/// Runs the `weir` command as a whole process would, and returns its exit code. `args` starts with the program's name.
///
/// It uses the process's current folder and standard streams, sets the panic hook, and leaves the memory of the files
/// that it read for the process's end to free.
pub fn run(args: impl IntoIterator<Item = impl Into<OsString>>) -> u8 {
    let command = match Cli::try_parse_from(args::normalize(args.into_iter().map(Into::into).collect())) {
        Ok(cli) => cli.command,
        Err(error) => {
            let printed = if error.print().is_ok() { Exit::Clean } else { Exit::Failure };
            return if error.use_stderr() { Exit::BadUsage } else { printed } as u8;
        }
    };
    pipeline::record_panics();
    let json = command.json();
    let exit = dispatch(command).unwrap_or_else(|error| {
        console::error(&error.to_string());
        if let Some(pretty) = json {
            // The error has been told once already, and the exit code says it too.
            let _ = Stream::Out.write_exact(&report::failure_json(&error, pretty));
        }
        error.exit
    });
    exit as u8
}

fn dispatch(command: Command) -> Result<Exit> {
    match command {
        Command::Build(args) => build::run(*args),
        Command::Check(args) => check::project_or_files(&args),
        Command::FocusCheck(args) => check::files(&args),
        Command::CheckContents(args) => check::contents(&args),
        Command::Coverage(args) => queries::coverage(&args),
        Command::BatchCoverage(args) => queries::batch_coverage(&args),
        Command::TypeAtPos(args) => queries::type_at(&args),
        Command::Explain { code } => explain::run(code.as_deref()),
        Command::Suppress(args) => codemods::run(Codemod::Suppress, &args),
        Command::Unsuppress(args) => codemods::run(Codemod::Unsuppress, &args),
        Command::AnnotateExports(args) => codemods::run(Codemod::AnnotateExports, &args),
        Command::Modernize(args) => codemods::run(Codemod::Modernize, &args),
        Command::Lsp(_) => crate::lsp::serve(),
        Command::Ls(args) => files::list(&args),
        Command::Init(args) => files::init(&args),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "weir", &mut script);
            Stream::Out.write_exact(&String::from_utf8_lossy(&script))?;
            Ok(Exit::Clean)
        }
        Command::Version(args) => {
            let version = env!("CARGO_PKG_VERSION");
            let json = || report::to_json(&serde_json::json!({"semver": version}), false);
            Stream::Out.write_exact(&if args.json { json() } else { format!("weir {version}\n") })?;
            Ok(Exit::Clean)
        }
        Command::Start(_) => {
            Stream::Err
                .write("weir has no server, so there is nothing to do: `weir check` always reads the files.\n")?;
            Ok(Exit::Clean)
        }
    }
}
