//! Where a run's time goes: the wall time of each phase, and the time spent on each file.

use std::fmt::Write;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use rustc_hash::FxHashMap;
use weir_syntax::FileId;

const SLOWEST_FILES: usize = 10;

pub struct Profile(Mutex<Times>);

struct Times {
    /// When each phase began, in order. One lasts until the next begins.
    laps: Vec<(String, Instant)>,
    files: FxHashMap<FileId, Vec<(&'static str, Duration)>>,
}

impl Times {
    fn new() -> Self {
        Self { laps: vec![("Finding".to_owned(), Instant::now())], files: FxHashMap::default() }
    }
}

impl Profile {
    pub fn start() -> Self {
        Self(Mutex::new(Times::new()))
    }

    pub fn restart(&self) {
        *self.times() = Times::new();
    }

    fn times(&self) -> MutexGuard<'_, Times> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn enter(&self, phase: &str) {
        self.times().laps.push((phase.to_owned(), Instant::now()));
    }

    pub(super) fn time<T>(&self, file: FileId, activity: &'static str, work: impl FnOnce() -> T) -> T {
        let start = Instant::now();
        let result = work();
        let spent = start.elapsed();
        self.times().files.entry(file).or_default().push((activity, spent));
        result
    }

    /// The two tables, up to now.
    pub fn text(&self, name_of: impl Fn(FileId) -> String) -> String {
        let (now, times) = (Instant::now(), self.times());
        let ends = times.laps.iter().skip(1).map(|lap| lap.1).chain([now]);
        let phases = times.laps.iter().zip(ends).map(|((phase, start), end)| (phase.as_str(), end - *start));
        let total = now - times.laps[0].1;
        let mut text = "\nTime by phase:\n".to_owned();
        for (phase, spent) in summed(phases).into_iter().chain([("Total", total)]) {
            let share = 100.0 * spent.div_duration_f64(total);
            let _ = writeln!(text, "  {phase:<10}{:>9.2} ms{share:>5.0}%", millis(spent));
        }
        let total_of = |activities: &[(_, Duration)]| activities.iter().map(|it| it.1).sum::<Duration>();
        let mut files = Vec::from_iter(&times.files);
        files.sort_by_cached_key(|(_, activities)| std::cmp::Reverse(total_of(activities)));
        text += if files.is_empty() { "" } else { "Slowest files:\n" };
        for (&file, activities) in files.into_iter().take(SLOWEST_FILES) {
            let parts = summed(activities.iter().copied());
            let parts =
                Vec::from_iter(parts.iter().map(|&(activity, spent)| format!("{activity} {:.2}", millis(spent))));
            let _ =
                writeln!(text, "  {:>9.2} ms  {} ({})", millis(total_of(activities)), name_of(file), parts.join(", "));
        }
        text
    }
}

/// The total of each name, in the order in which they first come.
fn summed<'a>(times: impl Iterator<Item = (&'a str, Duration)>) -> Vec<(&'a str, Duration)> {
    let mut totals = Vec::<(_, Duration)>::new();
    for (name, spent) in times {
        match totals.iter_mut().find(|total| total.0 == name) {
            Some(total) => total.1 += spent,
            None => totals.push((name, spent)),
        }
    }
    totals
}

fn millis(duration: Duration) -> f64 {
    duration.as_secs_f64() * 1000.0
}
