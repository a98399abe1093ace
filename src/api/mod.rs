//! What other programs can ask of weir. The Node addon is built on this alone.
//!
//! Invariants: nothing here prints, and all work on a tree runs on weir's own threads, so that neither a deep file nor
//! a panic can harm the caller's. Relative paths start at the process's current folder.

mod build;
mod checker;
mod compiler;
mod options;

use std::path::Path;

pub use build::{Built, build};
pub use checker::{Checked, Checker, check};
pub use compiler::{Compiler, Transformed};
pub use options::Options;
use weir_checker::filter::Finding;

use crate::config::Config;
use crate::pipeline::Workers;
use crate::project::Project;
use crate::report::records::Diagnostic;
use crate::report::{Policy, Report};

fn workers(config: &Config) -> Workers<'static> {
    Workers::quiet(config.max_workers)
}

/// The findings that the command would show, in its order. Their text gives paths from `current`.
fn diagnostics(project: &Project, findings: Vec<Finding>, current: &Path) -> Vec<Diagnostic> {
    let include_warnings = project.config().include_warnings;
    let policy = Policy { include_warnings, include_suppressed: false, max_warnings: None };
    Report::new(project, findings, policy, Some(current)).records(project)
}
