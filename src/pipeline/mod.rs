//! Takes many files through checking and compiling, in parallel.
//!
//! Invariant: what comes out does not depend on the number of threads, and a fault in one file costs only that file.

mod build;
mod check;
mod guard;
mod inputs;
mod output;
mod plan;
mod profile;
mod workers;

pub use build::{Build, push_inline_map};
pub use check::{Verdict, check, verdicts};
pub use guard::{catch, guard, record_panics, stop_at_fault};
pub use output::{Contents, Output, remove, write};
pub use plan::{Destination, Plan};
pub use profile::Profile;
use weir_checker::filter::Finding;
pub use workers::{Observer, Workers};

/// What a run found.
#[derive(Default)]
pub struct Findings {
    /// In no particular order. Warnings and suppressed errors are among them.
    pub all: Vec<Finding>,
    /// How many of the files ask to be checked, library definitions aside.
    pub typed_files: usize,
}
