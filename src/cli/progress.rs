//! A progress bar for a long run on a terminal. A short run never draws one.

use std::io::{self, IsTerminal};
use std::sync::OnceLock;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

const DELAY: Duration = Duration::from_millis(300);

pub struct Progress {
    /// `None` if there is nobody to show it to.
    started: Option<Instant>,
    bar: OnceLock<ProgressBar>,
}

impl Progress {
    pub fn new(is_quiet: bool) -> Self {
        Self { started: (!is_quiet && io::stderr().is_terminal()).then(Instant::now), bar: OnceLock::new() }
    }

    pub fn update(&self, step: &str, done: usize, total: usize) {
        if self.started.is_none_or(|started| started.elapsed() < DELAY) {
            return;
        }
        let bar = self.bar.get_or_init(|| {
            let style = ProgressStyle::with_template("{msg:>9.bold} [{bar:30}] {percent}%");
            ProgressBar::new(0).with_style(style.expect("the template is fixed").progress_chars("=> "))
        });
        bar.set_message(step.to_owned());
        bar.set_length(total as u64);
        bar.set_position(done as u64);
    }

    /// Removes the bar. Returns how long the run took, if a person is watching.
    pub fn finish(&self) -> Option<Duration> {
        if let Some(bar) = self.bar.get() {
            bar.finish_and_clear();
        }
        self.started.map(|started| started.elapsed())
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.finish();
    }
}
