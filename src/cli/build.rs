//! `build`.

use std::collections::BTreeSet;
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use super::args::{BuildArgs, Format, ProjectArgs};
use super::console::{self, Stream};
use super::session::Session;
use super::watch::{self, Job, Outcome};
use crate::config::{BuildSettings, Config, Needs};
use crate::error::{Error, Exit, Result};
use crate::paths::{self, STANDARD_INPUT};
use crate::pipeline::{self, Build, Contents, Destination, Output, Plan};
use crate::project;
use crate::report::Report;
use crate::text::{counted, printable};
use crate::workspace::{Published, Rebuild, Workspace};

/// What the flags and the project's `package.json` ask for.
#[derive(Clone, PartialEq)]
struct Setup {
    /// Absolute, as the user named them.
    sources: Vec<PathBuf>,
    /// The path to assume for standard input, if that is the source.
    piped: Option<PathBuf>,
    /// The root, and the configuration file in it.
    place: (PathBuf, Option<PathBuf>),
    settings: BuildSettings,
    destination: Destination,
}

impl Setup {
    fn new(args: &BuildArgs, current: &Path) -> Result<Self> {
        let piped = piped_path(args, current)?;
        let sources: Vec<_> = args.sources.iter().map(|source| current.join(source)).collect();
        let place = args.project.locate(&paths::real(piped.as_ref().unwrap_or_else(|| &sources[0])), current)?;
        let mut settings = args.settings.clone().over_package(&place.0)?;
        let destination = destination(args, &settings, piped.is_some(), current)?;
        settings.delete_dir_on_start &= matches!(destination, Destination::Folder(_));
        if args.watch && (piped.is_some() || destination == Destination::Caller) {
            return Err(Error::usage("--watch needs sources on disk, and --out-dir or --out-file"));
        }
        Ok(Self { sources, piped, place, settings, destination })
    }

    fn configure(&self, args: &ProjectArgs) -> Result<Config> {
        let needs = if self.settings.no_check { Needs::Compilation } else { Needs::Everything };
        let mut config = args.configure(self.place.clone(), needs, Vec::new())?;
        self.settings.adjust(&mut config);
        Ok(config)
    }

    fn workspace(&self, session: &Session, args: &ProjectArgs) -> Result<Workspace> {
        let (setup, args) = (self.clone(), args.clone());
        session.workspace(move || setup.configure(&args))
    }
}

pub fn run(args: BuildArgs) -> Result<Exit> {
    let session = Session::new(&args.report, args.report.format())?;
    let current = &session.current;
    let setup = Setup::new(&args, current)?;
    if args.watch {
        let workspace = setup.workspace(&session, &args.project)?;
        let job = Building { args: &args, setup, workspace, rebuild: Rebuild::default() };
        return watch::watch(job, session, Stream::Err);
    }
    let config = setup.configure(&args.project)?;
    let Setup { sources, piped, settings, destination, .. } = setup;
    let options = settings.compile_options(&config)?;
    let project = session.open(config)?;
    let plan = match piped {
        Some(path) => {
            project.set_overlay(&path, Some(console::read_input()?));
            Plan::for_text(path, &destination, &settings, current)?
        }
        None => Plan::new(&sources, &destination, &settings, current)?,
    };
    if plan.units.is_empty() && !args.report.quiet {
        console::warning("there is no file to compile");
    }

    let observer = |step: &str, done, total| session.progress.update(step, done, total);
    let workers = session.workers(project, &observer);
    let built = Build { project, plan: &plan, options: &options }.run(!settings.no_check, &workers)?;
    let checked = (!settings.no_check).then_some(built.findings.typed_files);
    checked.inspect(|&typed_files| session.warn_if_unchecked(plan.units.len(), typed_files));
    let report = session.report(project, built.findings.all);
    let outputs = built.outputs.leak();

    let is_emitted = report.exit() == Exit::Clean || settings.emit_on_error;
    let delivered = match &destination {
        _ if !is_emitted => Ok(()),
        Destination::Caller => outputs.iter().try_for_each(print_output),
        _ => pipeline::write(&plan.folder, outputs, settings.delete_dir_on_start, &workers),
    };
    if let Err(error) = delivered {
        // The errors in the code are still worth telling, but JSON can hold only one of the two.
        if args.report.format() != Format::Json && !report.is_empty() {
            session.print(&report, &format!("Found {}", report.tally()), Stream::Err)?;
        }
        return Err(error);
    }
    if is_emitted && args.report.verbose && !matches!(destination, Destination::Caller) {
        name_outputs(&session, &plan, outputs)?;
    }
    let summary = summary(&report, is_emitted.then_some(built.compiled_files), checked, &destination);
    session.print(&report, &summary, Stream::Err)?;
    Ok(report.exit())
}

struct Building<'a> {
    args: &'a BuildArgs,
    setup: Setup,
    workspace: Workspace,
    rebuild: Rebuild,
}

impl Building<'_> {
    /// Takes in a change to `package.json` or to the configuration.
    fn reconfigure(&mut self, session: &Session, changed: &BTreeSet<PathBuf>) -> Result<()> {
        if self.setup.place.1.as_ref().is_some_and(|file| changed.contains(file)) {
            self.rebuild.forget();
        }
        let setup = Setup::new(self.args, &session.current)?;
        if setup != self.setup {
            self.workspace = setup.workspace(session, &self.args.project)?;
            self.setup = setup;
            self.rebuild.forget();
        }
        Ok(())
    }
}

impl Job for Building<'_> {
    fn workspace(&mut self) -> &mut Workspace {
        &mut self.workspace
    }

    fn folders(&self) -> Vec<PathBuf> {
        let sources: Vec<_> = self.setup.sources.iter().map(|source| paths::real(source)).collect();
        project::folders_of(&sources, |_| true)
    }

    fn run(&mut self, session: &Session, changed: &BTreeSet<PathBuf>, must_tell: bool) -> Result<Option<Outcome<'_>>> {
        self.rebuild.forget_inputs(changed);
        self.reconfigure(session, changed)?;
        let Self { args, setup: Setup { sources, settings, destination, .. }, workspace, rebuild } = self;
        let plan = Plan::new(sources, destination, settings, &session.current)?;
        let (project, workers) = workspace.project_and_workers()?;
        let build = Build { project, plan: &plan, options: &settings.compile_options(project.config())? };
        let compiled = rebuild.compile(build, !settings.no_check, workers)?;

        let checked =
            workspace.check_chosen(|project| Ok(if settings.no_check { Vec::new() } else { plan.files(project) }))?;
        if !must_tell && !compiled.is_news && checked.rechecked.is_empty() {
            return Ok(None);
        }
        let mut findings = checked.findings();
        findings.all.extend(compiled.errors);
        let (project, workers) = workspace.project_and_workers()?;
        let report = session.report(project, findings.all);
        let mut written = None;
        if report.exit() == Exit::Clean || settings.emit_on_error {
            let Published { outputs, compiled_files } =
                rebuild.publish(&plan, settings.delete_dir_on_start, workers)?;
            if args.report.verbose {
                name_outputs(session, &plan, &outputs)?;
            }
            written = Some(compiled_files);
        }
        let summary = summary(&report, written, (!settings.no_check).then_some(findings.typed_files), destination);
        Ok(Some(Outcome { report, summary }))
    }
}

fn name_outputs(session: &Session, plan: &Plan, outputs: &[Output]) -> Result<()> {
    let line = |output: &Output| format!("{}\n", printable(&paths::shown(&plan.folder.join(&output.path))));
    session.progress.finish();
    Stream::Err.write(&outputs.iter().map(line).collect::<String>())
}

fn piped_path(args: &BuildArgs, current: &Path) -> Result<Option<PathBuf>> {
    match &args.sources[..] {
        [] if io::stdin().is_terminal() => Err(Error::usage("name what to build, as in `weir build src -d lib`")),
        [_, _, ..] if args.sources.iter().any(|source| source == Path::new(STANDARD_INPUT)) => {
            Err(Error::usage("standard input cannot be built together with other sources"))
        }
        [source, ..] if source != Path::new(STANDARD_INPUT) => Ok(None),
        _ => Ok(Some(paths::real(&current.join(args.filename.as_deref().unwrap_or(Path::new(STANDARD_INPUT)))))),
    }
}

fn destination(args: &BuildArgs, settings: &BuildSettings, is_piped: bool, current: &Path) -> Result<Destination> {
    let real = |path: &Path| paths::real(&current.join(path));
    let is_unnamed = is_piped && args.filename.is_none();
    match (&args.out_file, &settings.out_dir) {
        (Some(file), _) if file.exists() && !file.is_file() => {
            Err(Error::usage(format!("--out-file: `{}` is not a regular file", paths::shown(file))))
        }
        (Some(file), _) => Ok(Destination::File(real(file))),
        (None, Some(_)) if is_unnamed && args.settings.out_dir.is_some() => {
            Err(Error::usage("name what to build, as in `weir build src -d lib`, or give standard input a --filename"))
        }
        (None, Some(folder)) if !is_unnamed => Ok(Destination::Folder(real(folder))),
        _ if args.report.format() != Format::Text => {
            Err(Error::usage("the report takes standard output, so the code needs --out-dir or --out-file"))
        }
        _ => Ok(Destination::Caller),
    }
}

fn print_output(output: &Output) -> Result<()> {
    match &output.contents {
        Contents::Text(code) => Stream::Out.write_exact(code),
        Contents::CopyOf(_) => Ok(()),
    }
}

fn summary(report: &Report, written: Option<usize>, checked: Option<usize>, destination: &Destination) -> String {
    let Some(written) = written else { return format!("Found {}, so nothing was written", report.tally()) };
    let mut summary = format!("Compiled {}", counted(written, "file"));
    if let Destination::Folder(path) | Destination::File(path) = destination {
        summary += &format!(" to {}", paths::shown(path));
    }
    match checked {
        Some(checked) => format!("{summary}; checked {checked} and found {}", report.tally()),
        None if report.is_empty() => summary,
        None => format!("{summary}; found {}", report.tally()),
    }
}
