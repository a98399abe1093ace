//! What `build` and `check` share: finding the project, and printing the report with its summary.

use std::env;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::ColorChoice;
use weir_checker::filter::Finding;

use super::args::{Format, ProjectArgs, ReportArgs};
use super::console::{self, Stream};
use super::progress::Progress;
use crate::config::{Config, Needs, Search, Section};
use crate::error::Result;
use crate::paths;
use crate::pipeline::{Observer, Profile, Workers};
use crate::project::Project;
use crate::report::{Policy, Report, Style};
use crate::text::printable;
use crate::workspace::Workspace;

impl ProjectArgs {
    /// The root and the configuration file of the project that holds the real path `inside`.
    pub fn locate(&self, inside: &Path, fallback: &Path) -> Result<(PathBuf, Option<PathBuf>)> {
        let named = self.root.as_deref().map(paths::existing).transpose()?;
        let (start, fallback) = named.as_deref().map_or((inside, fallback), |root| (root, root));
        Search { start, fallback, name: &self.flowconfig_name }.locate()
    }

    pub fn configure<'a>(
        &'a self,
        (root, file): (PathBuf, Option<PathBuf>),
        needs: Needs,
        mut extra: Vec<(Section, &'a str)>,
    ) -> Result<Config> {
        extra.extend(self.lints.iter().map(|line| (Section::Lints, line.as_str())));
        let mut config = Config::load(root, file, needs, &extra)?;
        config.max_workers = self.max_workers.or(config.max_workers);
        config.warnings.iter().for_each(|warning| console::warning(warning));
        Ok(config)
    }
}

/// One run's way of talking to the user.
pub struct Session<'a> {
    args: &'a ReportArgs,
    format: Format,
    pub current: PathBuf,
    pub progress: Progress,
    profile: Option<Arc<Profile>>,
}

impl<'a> Session<'a> {
    pub fn new(args: &'a ReportArgs, format: Format) -> Result<Self> {
        match args.color {
            ColorChoice::Auto => {}
            ColorChoice::Always => anstream::ColorChoice::Always.write_global(),
            ColorChoice::Never => anstream::ColorChoice::Never.write_global(),
        }
        let profile = args.profile.then(|| Arc::new(Profile::start()));
        Ok(Self { args, format, current: paths::current_folder()?, progress: Progress::new(args.quiet), profile })
    }

    /// Starts the clocks again, for the next run of a watch.
    pub fn restart(&mut self) {
        self.progress = Progress::new(self.args.quiet);
        self.profile.iter().for_each(|profile| profile.restart());
    }

    /// If the report is JSON, whether that is indented.
    pub fn json(&self) -> Option<bool> {
        (self.format == Format::Json).then_some(self.args.pretty)
    }

    pub fn workers<'o>(&self, project: &Project, observer: Observer<'o>) -> Workers<'o> {
        let mut workers = Workers::new(project.config().max_workers, observer);
        workers.profile.clone_from(&self.profile);
        workers
    }

    /// A project that stays open.
    pub fn workspace(&self, configure: impl Fn() -> Result<Config> + Send + Sync + 'static) -> Result<Workspace> {
        let show_all_branches = self.args.show_all_branches;
        let mut workspace = Workspace::with_config(move || {
            let mut config = configure()?;
            config.checker.show_all_branches = show_all_branches;
            Ok(config)
        })?;
        workspace.set_profile(self.profile.clone());
        Ok(workspace)
    }

    /// The project is never freed: the process ends sooner without that.
    pub fn open(&self, mut config: Config) -> Result<&'static mut Project> {
        config.checker.show_all_branches = self.args.show_all_branches;
        Ok(Box::leak(Box::new(Project::new(config)?)))
    }

    pub fn report<'p>(&self, project: &'p Project, findings: Vec<Finding>) -> Report<'p> {
        self.profile.iter().for_each(|profile| profile.enter("Reporting"));
        let (args, config) = (self.args, project.config());
        let policy = Policy {
            include_warnings: args.include_warnings || config.include_warnings,
            include_suppressed: args.include_suppressed,
            max_warnings: args.max_warnings,
        };
        let base = match self.format {
            _ if args.strip_root => Some(config.root.clone()),
            Format::Json => None,
            Format::Text => Some(self.current.clone()),
            Format::Github => {
                Some(env::var_os("GITHUB_WORKSPACE").map_or(self.current.clone(), |it| paths::real(it.as_ref())))
            }
        };
        Report::new(project, findings, policy, base.as_deref())
    }

    /// What is for machines goes to standard output, and then the summary does not. Text goes to `stream`.
    pub fn print(&self, report: &Report, summary: &str, stream: Stream) -> Result<()> {
        let Some(profile) = &self.profile else { return self.print_report(report, summary, stream) };
        profile.enter("Reporting");
        self.print_report(report, summary, stream)?;
        let project = report.project();
        Stream::Err.write(&profile.text(|file| printable(&paths::shown(project.path(file))).into_owned()))
    }

    fn print_report(&self, report: &Report, summary: &str, mut stream: Stream) -> Result<()> {
        let elapsed = self.progress.finish();
        let style = Style { one_line: self.args.one_line, show_all: self.args.show_all_errors };
        match self.format {
            Format::Text => stream.write(&report.text(style))?,
            Format::Json => Stream::Out.write_exact(&report.json(self.args.pretty))?,
            Format::Github => Stream::Out.write_exact(&report.github())?,
        }
        if self.format != Format::Text {
            stream = Stream::Err;
        }
        if self.args.quiet && (report.is_empty() || self.format == Format::Json) {
            return Ok(());
        }
        let time = elapsed.map(|elapsed| format!(" ({} ms)", elapsed.as_millis())).unwrap_or_default();
        stream.write(&format!("{}{time}\n", printable(summary)))
    }

    /// A run that checked nothing looks like one that found nothing, so it says so.
    pub fn warn_if_unchecked(&self, files: usize, typed_files: usize) {
        if files > 0 && typed_files == 0 && !self.args.quiet {
            self.progress.finish();
            console::warning("no file has `@flow`, so none was checked; add it to a file, or pass --all");
        }
    }
}
