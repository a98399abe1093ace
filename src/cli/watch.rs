//! `--watch`: runs a check or a build, and again after each change, until the process is ended.
//!
//! Whatever goes wrong after the first run is told, and the watch goes on. Only a failure to watch or to print ends it.

use std::collections::BTreeSet;
use std::path::PathBuf;

use super::console::{self, Stream};
use super::session::Session;
use crate::error::{Error, Exit, Result};
use crate::report::{self, Report};
use crate::workspace::{Watcher, Workspace};

/// Work that is done over and over.
pub trait Job {
    fn workspace(&mut self) -> &mut Workspace;

    /// The real folders that it reads beyond the workspace's.
    fn folders(&self) -> Vec<PathBuf>;

    /// Runs once, after the workspace has been told of what `changed`. `None` if that made no difference.
    fn run(&mut self, session: &Session, changed: &BTreeSet<PathBuf>, must_tell: bool) -> Result<Option<Outcome<'_>>>;
}

pub struct Outcome<'a> {
    pub report: Report<'a>,
    pub summary: String,
}

/// Text reports go to `stream`.
pub fn watch(mut job: impl Job, mut session: Session, stream: Stream) -> Result<Exit> {
    let mut watcher = Watcher::new()?;
    let mut changed = BTreeSet::new();
    // After a failure, even an unchanged result is news.
    let mut last_failure = None;
    follow(&mut watcher, &mut job)?;
    loop {
        let is_first = changed.is_empty();
        match job.run(&session, &changed, is_first || last_failure.is_some()) {
            Ok(outcome) => {
                last_failure = None;
                if let Some(Outcome { report, summary }) = outcome {
                    session.print(&report, &format!("{summary}; watching for changes"), stream)?;
                }
            }
            Err(error) if is_first => return Err(error),
            Err(error) if last_failure == Some(error.to_string()) => {}
            Err(error) => last_failure = Some(tell(&session, &error)?),
        }
        follow(&mut watcher, &mut job)?;
        changed = watcher.wait()?;
        session.restart();
        changed.iter().for_each(|path| job.workspace().changed(path));
    }
}

fn follow(watcher: &mut Watcher, job: &mut impl Job) -> Result<()> {
    let own = job.folders();
    watcher.follow(job.workspace().folders().into_iter().chain(own))
}

fn tell(session: &Session, error: &Error) -> Result<String> {
    console::error(&error.to_string());
    if let Some(pretty) = session.json() {
        Stream::Out.write_exact(&report::failure_json(error, pretty))?;
    }
    Ok(error.to_string())
}
