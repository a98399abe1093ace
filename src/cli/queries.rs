//! `coverage`, `batch-coverage` and `type-at-pos`: questions about types, answered in Flow's formats.

use std::path::{Path, PathBuf};

use clap::Args;
use serde_json::{Value, json};
use weir_checker::Checker;
use weir_syntax::{ColumnUnit, FileId, LineIndex, Span};

use super::args::{ProjectArgs, ServerArgs};
use super::console::{self, Stream};
use crate::config::Needs;
use crate::coverage::{self, FileCoverage, Tally};
use crate::error::{Error, Exit, Result};
use crate::paths::{self, STANDARD_INPUT};
use crate::pipeline::{self, Workers};
use crate::project::{Project, Status};
use crate::report;
use crate::text::printable;

#[derive(Args)]
pub struct QueryArgs {
    /// Treat every file as if it had @flow
    #[arg(long)]
    all: bool,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// Print indented JSON
    #[arg(long)]
    pretty: bool,
    /// Print paths relative to the root
    #[arg(long)]
    strip_root: bool,
    #[arg(long = "quiet", hide = true)]
    _quiet: bool,
    #[command(flatten)]
    project: ProjectArgs,
    #[command(flatten)]
    _server: ServerArgs,
}

#[derive(Args)]
pub struct GoalArgs {
    /// Exit with 2 if less than this is covered
    #[arg(long, value_name = "PERCENT", value_parser = percentage)]
    min: Option<f64>,
    /// Also write a report to browse into this folder
    #[arg(long, value_name = "DIR")]
    html: Option<PathBuf>,
}

#[derive(Args)]
pub struct CoverageArgs {
    /// Without one, standard input is read
    file: Option<PathBuf>,
    /// The path to assume for standard input
    #[arg(long, value_name = "FILE", conflicts_with = "file")]
    path: Option<PathBuf>,
    /// Print the source, with `any` in red and `empty` in blue
    #[arg(long, conflicts_with_all = ["json", "pretty"])]
    color: bool,
    #[command(flatten)]
    goal: GoalArgs,
    #[command(flatten)]
    pub query: QueryArgs,
}

#[derive(Args)]
pub struct BatchCoverageArgs {
    /// Files and folders [default: the current folder]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Also take the paths in this file, one on each line; - is standard input
    #[arg(long, value_name = "FILE")]
    input_file: Option<PathBuf>,
    /// List every file, not only the first 50
    #[arg(long)]
    show_all: bool,
    #[command(flatten)]
    goal: GoalArgs,
    #[command(flatten)]
    pub query: QueryArgs,
}

#[derive(Args)]
pub struct TypeAtArgs {
    /// [FILE] LINE COLUMN, counted from 1. Without a file, standard input is read
    #[arg(required = true, num_args = 2..=3, value_name = "PLACE")]
    place: Vec<String>,
    /// The path to assume for standard input
    #[arg(long, value_name = "FILE")]
    path: Option<PathBuf>,
    #[command(flatten)]
    pub query: QueryArgs,
}

fn percentage(text: &str) -> Result<f64, &'static str> {
    text.trim_end_matches('%').parse().ok().filter(|it| (0.0..=100.0).contains(it)).ok_or("it must be from 0 to 100")
}

impl QueryArgs {
    /// If the answer is JSON, whether that is indented.
    pub fn json(&self) -> Option<bool> {
        (self.json || self.pretty).then_some(self.pretty)
    }

    fn open(&self, inside: &Path, all: bool) -> Result<Project> {
        let place = self.project.locate(inside, &paths::current_folder()?)?;
        let mut config = self.project.configure(place, Needs::Everything, Vec::new())?;
        config.all_own = self.all || all;
        Project::new(config)
    }

    /// The project of one typed file, which is read from standard input unless it is `named`.
    fn open_file(&self, named: Option<&Path>, assumed: Option<&Path>) -> Result<(Project, FileId)> {
        let path = match named {
            Some(named) => paths::existing(named)?,
            None => paths::real(&paths::current_folder()?.join(assumed.unwrap_or(Path::new(STANDARD_INPUT)))),
        };
        let mut project = self.open(&path, named.is_none())?;
        let file = match named {
            Some(_) => project.file(&path),
            None => project.set_overlay(&path, Some(console::read_input()?)),
        };
        let why = match workers(&project).run_one(|| project.status(file))? {
            Status::Typed => return Ok((project, file)),
            Status::Untyped => "is not checked: add `@flow` to it, or pass --all".to_owned(),
            Status::Broken => format!("has an error: {}", project.breakage(file)[0].message),
        };
        Err(Error::failure(format!("`{}` {why}", paths::shown(&path))))
    }

    fn name(&self, project: &Project, file: FileId) -> String {
        let path = project.path(file);
        if self.strip_root { project.relative(path) } else { paths::slashed(path).into_owned() }
    }

    fn print(&self, json: impl FnOnce() -> Value, text: impl FnOnce() -> String) -> Result<()> {
        Stream::Out.write_exact(&self.json().map_or_else(text, |pretty| report::to_json(&json(), pretty)))
    }
}

fn workers(project: &Project) -> Workers<'static> {
    Workers::quiet(project.config().max_workers)
}

impl GoalArgs {
    fn finish(&self, project: &Project, files: &[FileCoverage]) -> Result<Exit> {
        if let Some(folder) = &self.html {
            let named = Vec::from_iter(files.iter().map(|it| (project.relative(project.path(it.file)), it)));
            pipeline::write(
                &paths::real(&paths::current_folder()?.join(folder)),
                &coverage::pages(&named),
                false,
                &workers(project),
            )?;
        }
        let tally = Tally::of(files);
        let Some(min) = self.min.filter(|&min| tally.percent() < min || files.is_empty()) else {
            return Ok(Exit::Clean);
        };
        let found = if files.is_empty() { "no checked file".to_owned() } else { format!("{:.2}%", tally.percent()) };
        console::error(&format!("--min asks for {min}% coverage, and there is {found}"));
        Ok(Exit::ErrorsInCode)
    }
}

pub fn coverage(args: &CoverageArgs) -> Result<Exit> {
    let (project, file) = args.query.open_file(args.file.as_deref(), args.path.as_deref())?;
    let files = coverage::measure(&project, &[file], &workers(&project))?;
    let measured = files.first().ok_or_else(|| Error::failure("a library definition has no coverage"))?;
    let text = || {
        let source = if args.color { coverage::colored(measured) + "\n" } else { String::new() };
        format!("{source}Covered: {}\n\n", coverage::summary(Tally::of(&files)))
    };
    args.query.print(|| coverage::file_json(measured, &args.query.name(&project, file)), text)?;
    args.goal.finish(&project, &files)
}

pub fn batch_coverage(args: &BatchCoverageArgs) -> Result<Exit> {
    let mut named = console::listed_paths(&args.paths, args.input_file.as_deref())?;
    named.extend((named.is_empty() && args.input_file.is_none()).then(|| ".".into()));
    let named = named.iter().map(|path| paths::existing(path)).collect::<Result<Vec<_>>>()?;
    let project = args.query.open(named.first().unwrap_or(&paths::current_folder()?), false)?;
    let files = coverage::measure(&project, &project.named_sources(&named)?, &workers(&project))?;
    let listed = Vec::from_iter(files.iter().map(|it| (args.query.name(&project, it.file), it)));
    args.query.print(|| coverage::batch_json(&listed), || coverage::batch_text(&listed, args.show_all))?;
    args.goal.finish(&project, &files)
}

pub fn type_at(args: &TypeAtArgs) -> Result<Exit> {
    let (named, numbers) = args.place.split_at(args.place.len() - 2);
    let number = |text: &String| {
        let number = text.parse::<u32>().ok().and_then(|number| number.checked_sub(1));
        number.ok_or_else(|| Error::usage(format!("`{text}` is no line or column: they count from 1")))
    };
    let (line, column) = (number(&numbers[0])?, number(&numbers[1])?);
    let (project, file) = args.query.open_file(named.first().map(Path::new), args.path.as_deref())?;
    let (text, name) = (project.parsed(file).text(), args.query.name(&project, file));
    let lines = LineIndex::new(text);
    let offset = lines.offset(text, line, column, ColumnUnit::Char);
    let describe = || Checker::new(&project).inspect(file, |checked| checked.describe(offset));
    let found = workers(&project).run_one(|| pipeline::stop_at_fault(project.path(file), describe))??;

    let loc = report::loc_json(&name, text, &lines, found.as_ref().map_or(Span::at(offset), |it| it.span));
    let [line, start, endline, end] =
        [("start", "line"), ("start", "column"), ("end", "line"), ("end", "column")].map(|(a, b)| &loc[a][b]);
    let types = found.as_ref().map(|it| {
        json!({"unevaluated": {"type": it.summary}, "evaluated": it.expansion.as_ref().map(|ty| json!({"type": ty}))})
    });
    let json = || json!({"types": types, "reasons": [], "loc": loc, "path": name, "line": line, "endline": endline, "start": start, "end": end});
    args.query.print(json, || match &found {
        None => "(unknown)\n".to_owned(),
        Some(it) => {
            let expansion = it.expansion.as_ref().map(|expansion| format!("\n= {expansion}")).unwrap_or_default();
            let answer = format!("{}{expansion}\n{name}:{line}:{start},{endline}:{end}", it.summary);
            answer.lines().map(|line| format!("{}\n", printable(line))).collect()
        }
    })?;
    Ok(Exit::Clean)
}
