//! `suppress`, `unsuppress`, `annotate-exports` and `modernize`. Each prints a diff, and writes only when told to.

use std::path::PathBuf;

use clap::Args;
use weir_checker::Checker;
use weir_checker::filter::Finding;
use weir_syntax::{ColumnUnit, FileId, LineIndex, ParseOptions, ParsedFile, Severity};

use super::args::ProjectArgs;
use super::console::Stream;
use crate::codemod::{self, Change, Left};
use crate::config::Needs;
use crate::error::{Exit, Result};
use crate::paths;
use crate::pipeline::{self, Workers};
use crate::project::{Project, Status};
use crate::text::{counted, printable, printable_lines};

#[derive(Args)]
pub struct CodemodArgs {
    /// Files and folders [default: the whole project]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Change the files, and print no diff
    #[arg(long)]
    write: bool,
    /// Treat every file as if it had @flow
    #[arg(long)]
    all: bool,
    #[command(flatten)]
    project: ProjectArgs,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Codemod {
    Suppress,
    Unsuppress,
    AnnotateExports,
    Modernize,
}

impl Codemod {
    fn change(self, project: &Project, checker: &mut Checker, file: FileId, findings: &[Finding]) -> Change {
        let (config, tree) = (project.config(), project.parsed(file));
        let reported = findings.iter().filter(|it| it.suppressed_by.is_empty()).map(|it| &it.diagnostic);
        let errors = reported.filter(|it| it.severity == Severity::Error);
        match self {
            Self::Suppress => codemod::suppress(tree, errors, &config.rules.unsuppressable_codes),
            Self::Unsuppress => codemod::unsuppress(tree, findings),
            Self::Modernize => codemod::modernize(tree, findings, config.checker.exact_by_default),
            Self::AnnotateExports => {
                let failures = errors.filter(|it| it.code == Some("signature-verification-failure"));
                match &failures.map(|it| it.location.span).collect::<Vec<_>>()[..] {
                    [] => Change::default(),
                    places => checker.inspect(file, |checked| codemod::annotate(project, file, checked, places)),
                }
            }
        }
    }

    /// The file's new text if it has one, and a line for each thing that is left as it is.
    fn apply(
        self,
        project: &Project,
        checker: &mut Checker,
        file: FileId,
        findings: &[Finding],
        writes: bool,
    ) -> (Option<String>, Vec<String>) {
        let name = paths::shown(project.path(file));
        match project.status(file) {
            Status::Untyped => return (None, Vec::new()),
            Status::Broken => return (None, vec![format!("{name}: {}", project.breakage(file)[0].message)]),
            Status::Typed => {}
        }
        let old = project.parsed(file).text();
        let (new, places) = self.change(project, checker, file, findings).applied(old);
        let new = Some(new).filter(|new| new != old);
        let reparsed = new.clone().map(|new| ParsedFile::parse(file, new, ParseOptions { all: true }));
        let breakage = reparsed.as_ref().and_then(|it| it.errors().first());
        // A place is named in the text that the user will find on disk.
        let written = new.as_deref().filter(|_| writes && breakage.is_none());
        let text = written.unwrap_or(old);
        let lines = LineIndex::new(text);
        let describe = |place: Left| {
            let offset = if written.is_some() { place.new } else { place.old };
            let (line, column) = lines.position(text, offset, ColumnUnit::Char);
            format!("{name}:{}:{}: {}", line + 1, column + 1, place.why)
        };
        let mut left: Vec<_> = places.into_iter().map(describe).collect();
        if let Some(error) = breakage {
            left.push(format!("{name}: the whole file, since it would no longer parse: {}", error.message));
            return (None, left);
        }
        (new, left)
    }
}

pub fn run(codemod: Codemod, args: &CodemodArgs) -> Result<Exit> {
    let (current, named) =
        (paths::current_folder()?, args.paths.iter().map(|it| paths::existing(it)).collect::<Result<Vec<_>>>()?);
    let place = args.project.locate(named.first().unwrap_or(&current), &current)?;
    let mut config = args.project.configure(place, Needs::Everything, Vec::new())?;
    config.all_own = args.all;
    let (workers, project) = (Workers::quiet(config.max_workers), &Project::new(config)?);
    let mut files = match named[..] {
        [] => project.all_files()?,
        _ => project.named_sources(&named)?,
    };
    files.retain(|&file| !project.config().is_dependency(project.path(file)));
    files.sort_by_key(|&file| project.path(file));

    let jobs: Vec<_> = files.iter().copied().zip(pipeline::verdicts(project, &files, &workers)?).collect();
    let results = workers.map_with(
        "Changing",
        &jobs,
        |_| 0,
        || Checker::new(project),
        |checker, (file, verdict)| {
            pipeline::stop_at_fault(project.path(*file), || {
                codemod.apply(project, checker, *file, &verdict.findings, args.write)
            })
        },
    )?;
    let (mut changed, mut left) = (0, Vec::new());
    for (file, (new, notes)) in files.into_iter().zip(results.into_iter().collect::<Result<Vec<_>>>()?) {
        left.extend(notes);
        let Some(new) = new else { continue };
        let (path, old) = (project.path(file), project.parsed(file).text());
        changed += 1;
        if args.write {
            codemod::save(path, old, &new)?;
        } else {
            let [before, after] = ["a", "b"].map(|side| format!("{side}/{}", printable(&paths::shown(path))));
            let diff = similar::TextDiff::from_lines(old, &new).unified_diff().header(&before, &after).to_string();
            Stream::Out.write_exact(&printable_lines(&diff))?;
        }
    }
    let notes: String = left.iter().map(|line| format!("left {}\n", printable(line))).collect();
    let (verb, hint) = if args.write { ("Changed", "") } else { ("Would change", "; pass --write to do so") };
    Stream::Err.write(&format!(
        "{notes}{verb} {} and left {}{hint}\n",
        counted(changed, "file"),
        counted(left.len(), "place")
    ))?;
    Ok(Exit::Clean)
}
