//! The commands and their flags, in weir's spellings and in those of Flow, Babel and flow-remove-types.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::{Args, ColorChoice, Parser, Subcommand, ValueEnum};

use super::codemods::CodemodArgs;
use super::examples;
use super::queries::{BatchCoverageArgs, CoverageArgs, TypeAtArgs};
use crate::config::{self, BuildSettings, Section};

/// Checks and compiles Flow-typed JavaScript in one pass
#[derive(Parser)]
#[command(name = "weir", version, after_help = examples::WEIR, args_override_self = true)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Check, then write JavaScript and source maps
    #[command(after_help = examples::BUILD)]
    Build(Box<BuildArgs>),
    /// Check a project, or only some of its files (the default command)
    #[command(aliases = ["status", "full-check"], after_help = examples::CHECK)]
    Check(CheckArgs),
    /// Check only the named files and folders
    #[command(after_help = examples::FOCUS_CHECK)]
    FocusCheck(CheckArgs),
    /// Check standard input as if it were a file of the project
    #[command(after_help = examples::CHECK_CONTENTS)]
    CheckContents(CheckArgs),
    /// Say how much of a file has types
    #[command(after_help = examples::COVERAGE)]
    Coverage(CoverageArgs),
    /// Say how much of many files has types
    #[command(after_help = examples::BATCH_COVERAGE)]
    BatchCoverage(BatchCoverageArgs),
    /// Print the type at a line and column
    #[command(after_help = examples::TYPE_AT_POS)]
    TypeAtPos(TypeAtArgs),
    /// Explain an error code, or list them all
    #[command(after_help = examples::EXPLAIN)]
    Explain { code: Option<String> },
    /// Add a suppression comment for each error
    #[command(after_help = examples::SUPPRESS)]
    Suppress(CodemodArgs),
    /// Remove the suppression comments that silence nothing
    #[command(after_help = examples::UNSUPPRESS)]
    Unsuppress(CodemodArgs),
    /// Write the inferred types that exports need
    #[command(after_help = examples::ANNOTATE_EXPORTS)]
    AnnotateExports(CodemodArgs),
    /// Rewrite the older dialect into today's
    #[command(after_help = examples::MODERNIZE)]
    Modernize(CodemodArgs),
    /// Serve an editor, over standard input and output
    Lsp(IgnoredArgs),
    /// List the project's files
    #[command(after_help = examples::LS)]
    Ls(ListArgs),
    /// Write a .flowconfig
    #[command(after_help = examples::INIT)]
    Init(InitArgs),
    /// Print a script that completes weir's commands and flags in a shell
    #[command(after_help = examples::COMPLETIONS)]
    Completions { shell: clap_complete::Shell },
    /// Print the version
    Version(VersionArgs),
    #[command(hide = true, aliases = ["server", "stop", "force-recheck"])]
    Start(IgnoredArgs),
}

impl Command {
    /// If the command prints JSON, whether that is indented.
    pub fn json(&self) -> Option<bool> {
        match self {
            Self::Build(args) => (args.report.format() == Format::Json).then_some(args.report.pretty),
            Self::Check(args) | Self::FocusCheck(args) | Self::CheckContents(args) => {
                (args.format() == Format::Json).then_some(args.report.pretty)
            }
            Self::Coverage(CoverageArgs { query, .. })
            | Self::BatchCoverage(BatchCoverageArgs { query, .. })
            | Self::TypeAtPos(TypeAtArgs { query, .. }) => query.json(),
            Self::Ls(args) => (args.json || args.pretty).then_some(args.pretty),
            _ => None,
        }
    }
}

#[derive(Args, Clone)]
pub struct BuildArgs {
    /// Folders and files to compile; none, or -, reads standard input
    #[arg(value_name = "SRC")]
    pub sources: Vec<PathBuf>,
    /// Write the one output to this file
    #[arg(short = 'o', long, value_name = "FILE", conflicts_with_all = ["out_dir", "delete_dir_on_start"])]
    pub out_file: Option<PathBuf>,
    /// The path to assume for standard input
    #[arg(short = 'f', long, value_name = "FILE")]
    pub filename: Option<PathBuf>,
    /// Build again whenever a file changes
    #[arg(short, long)]
    pub watch: bool,
    #[command(flatten)]
    pub settings: BuildSettings,
    #[command(flatten)]
    pub project: ProjectArgs,
    #[command(flatten)]
    pub report: ReportArgs,
}

#[derive(Args, Clone)]
pub struct CheckArgs {
    /// A folder of the project, or the files to check
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Treat every file as if it had @flow
    #[arg(long)]
    pub all: bool,
    /// Also check the files named in this file, one on each line; - is standard input
    #[arg(long, value_name = "FILE")]
    pub input_file: Option<PathBuf>,
    /// Check again whenever a file changes
    #[arg(short, long)]
    pub watch: bool,
    #[command(flatten)]
    pub project: ProjectArgs,
    #[command(flatten)]
    pub sections: SectionArgs,
    #[command(flatten)]
    pub report: ReportArgs,
    #[command(flatten)]
    _server: ServerArgs,
}

impl CheckArgs {
    /// As in Flow, `--pretty` asks for JSON. In a build it does not, because flow-remove-types has that flag too.
    pub fn format(&self) -> Format {
        if self.report.pretty { Format::Json } else { self.report.format() }
    }
}

#[derive(Args)]
pub struct ListArgs {
    /// List only what is in these files and folders
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// List ignored files too
    #[arg(long)]
    pub all: bool,
    /// Say why each file is in the project
    #[arg(long)]
    pub explain: bool,
    /// List named files that do not exist too
    #[arg(long)]
    pub imaginary: bool,
    /// Also take the paths in this file, one on each line; - is standard input
    #[arg(long, value_name = "FILE")]
    pub input_file: Option<PathBuf>,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
    /// Print indented JSON
    #[arg(long)]
    pub pretty: bool,
    /// Print paths relative to the root
    #[arg(long)]
    pub strip_root: bool,
    #[command(flatten)]
    pub project: ProjectArgs,
    #[command(flatten)]
    pub sections: SectionArgs,
}

#[derive(Args)]
pub struct InitArgs {
    /// The folder to write it in [default: the current one]
    pub root: Option<PathBuf>,
    /// Lines for [options], separated by semicolons
    #[arg(long, value_name = "LIST", value_delimiter = ';')]
    pub options: Vec<String>,
    /// Lines for [lints], separated by commas
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    pub lints: Vec<String>,
    /// The name of the configuration file
    #[arg(long, value_name = "NAME", default_value = config::DEFAULT_NAME)]
    pub flowconfig_name: String,
    #[command(flatten)]
    pub sections: SectionArgs,
}

#[derive(Args)]
pub struct VersionArgs {
    /// Print JSON
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct IgnoredArgs {
    #[arg(allow_hyphen_values = true, trailing_var_arg = true)]
    _words: Vec<OsString>,
}

#[derive(Args, Clone)]
#[command(next_help_heading = "Project")]
pub struct ProjectArgs {
    /// Look for the project's root from this folder up
    #[arg(long, value_name = "DIR")]
    pub root: Option<PathBuf>,
    /// The name of the configuration file
    #[arg(long, value_name = "NAME", default_value = config::DEFAULT_NAME)]
    pub flowconfig_name: String,
    /// Lint levels, as in sketchy-null=warn,unclear-type=error
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    pub lints: Vec<String>,
    /// Use no more threads than this
    #[arg(long, value_name = "N")]
    pub max_workers: Option<usize>,
    #[arg(long = "ignore-version", hide = true)]
    _ignore_version: bool,
    #[arg(long = "from", hide = true)]
    _from: Option<String>,
}

/// Further lines for the sections of the configuration.
#[derive(Args, Clone)]
#[command(next_help_heading = "Project")]
pub struct SectionArgs {
    /// Lines for [ignore], separated by commas
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    ignore: Vec<String>,
    /// Lines for [include]
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    include: Vec<String>,
    /// Lines for [libs]
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    lib: Vec<String>,
    /// Lines for [untyped]
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    untyped: Vec<String>,
    /// Lines for [declarations]
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    declaration: Vec<String>,
    #[arg(long, hide = true)]
    munge_underscore_members: bool,
}

impl SectionArgs {
    pub fn lines(&self) -> Vec<(Section, &str)> {
        let lists = [
            (Section::Ignore, &self.ignore),
            (Section::Include, &self.include),
            (Section::Libs, &self.lib),
            (Section::Untyped, &self.untyped),
            (Section::Declarations, &self.declaration),
        ];
        let lines = lists.into_iter().flat_map(|(section, list)| list.iter().map(move |line| (section, line.as_str())));
        lines.chain(self.munge_underscore_members.then_some((Section::Options, "munge_underscores=true"))).collect()
    }
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Text,
    Json,
    /// Annotations for GitHub Actions
    Github,
}

#[derive(Args, Clone)]
#[command(next_help_heading = "Report")]
pub struct ReportArgs {
    /// How to print diagnostics
    #[arg(long, default_value = "text")]
    format: Format,
    /// Print Flow's JSON report
    #[arg(long, conflicts_with = "format")]
    json: bool,
    /// Indent the JSON report
    #[arg(short, long)]
    pub pretty: bool,
    /// Print paths relative to the root
    #[arg(long)]
    pub strip_root: bool,
    /// Print each diagnostic on one line
    #[arg(long)]
    pub one_line: bool,
    /// When to use colour
    #[arg(long, value_name = "WHEN", default_value = "auto")]
    pub color: ColorChoice,
    /// Print every diagnostic, not only the first 50
    #[arg(long)]
    pub show_all_errors: bool,
    /// Explain every branch of a failed union or overload
    #[arg(long)]
    pub show_all_branches: bool,
    /// Report warnings too
    #[arg(long)]
    pub include_warnings: bool,
    /// Fail if there are more warnings than this
    #[arg(long, value_name = "N")]
    pub max_warnings: Option<usize>,
    /// Report the errors that comments suppress too
    #[arg(long)]
    pub include_suppressed: bool,
    /// Print no progress, and no summary if all is well
    #[arg(short, long)]
    pub quiet: bool,
    /// Name each file that is written
    #[arg(long)]
    pub verbose: bool,
    /// Print the time by phase and the slowest files
    #[arg(long)]
    pub profile: bool,
    #[arg(long = "json-version", hide = true, value_parser = ["1"])]
    _json_version: Option<String>,
}

impl ReportArgs {
    pub fn format(&self) -> Format {
        if self.json { Format::Json } else { self.format }
    }
}

/// Flow's flags for its server and its own printer, which are accepted so that scripts keep working.
#[derive(Args, Clone)]
pub struct ServerArgs {
    #[arg(long = "no-auto-start", hide = true)]
    #[arg(aliases = ["lazy", "no-autoimports", "no-cgroup", "respect-pragma"])]
    _switch: bool,
    #[arg(long = "timeout", hide = true)]
    #[arg(aliases = ["lazy-mode", "merge-timeout", "message-width", "on-mismatch", "retries", "retry-if-init"])]
    #[arg(aliases = ["temp-dir", "unicode", "wait-for-recheck"])]
    _setting: Option<OsString>,
}

/// Supplies what may be left out: the command `check`, and the value of `--source-maps`.
pub fn normalize(mut args: Vec<OsString>) -> Vec<OsString> {
    if args.is_empty() {
        args.push("weir".into());
    }
    let starts_check = |word: &OsString| match word.to_str() {
        Some("-h" | "--help" | "-V" | "--version" | "help") => false,
        Some(word) if Command::has_subcommand(word) => false,
        _ => word.as_encoded_bytes().starts_with(b"-") || Path::new(word).exists(),
    };
    if args.get(1).is_none_or(starts_check) {
        args.insert(1, "check".into());
    }
    let is_any = |word: &OsString, choices: &[&str]| choices.iter().any(|choice| word == choice);
    for index in (2..args.iter().position(|word| word == "--").unwrap_or(args.len())).rev() {
        let has_value = args.get(index + 1).is_some_and(|next| is_any(next, &["true", "inline", "false"]));
        if !has_value && is_any(&args[index], &["-s", "-m", "--source-maps", "--sourcemaps"]) {
            args.insert(index + 1, "true".into());
        }
    }
    args
}
