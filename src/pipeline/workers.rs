//! The threads that do the work. They start when there is first more than one job, and all have large stacks.

use std::cmp::Reverse;
use std::num::NonZero;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};
use std::{panic, thread};

use rayon::{ThreadPool, ThreadPoolBuilder};
use weir_syntax::{Diagnostic, FileId};

use super::Profile;
use super::guard::guard;
use crate::error::{Error, Result};

/// Parsing, checking and compiling all recurse on the tree, up to their depth limits. Untouched pages cost nothing.
const STACK_SIZE: usize = 256 << 20;

/// Is told a step's name, how many of its jobs have been started, and how many there are.
pub type Observer<'a> = &'a (dyn Fn(&str, usize, usize) + Sync);

pub struct Workers<'a> {
    limit: Option<usize>,
    observer: Observer<'a>,
    pool: OnceLock<Result<ThreadPool, String>>,
    pub profile: Option<Arc<Profile>>,
}

impl<'a> Workers<'a> {
    /// One thread for each core, or `limit` threads if that is fewer.
    pub fn new(limit: Option<usize>, observer: Observer<'a>) -> Self {
        Self { limit, observer, pool: OnceLock::new(), profile: None }
    }

    /// The same, where nobody is shown the progress.
    pub fn quiet(limit: Option<usize>) -> Self {
        Self::new(limit, &|_, _, _| {})
    }

    /// The same for many runs, of sizes yet unknown. All the threads start now.
    pub fn lasting(limit: Option<usize>) -> Result<Self> {
        let mut workers = Self::quiet(limit);
        workers.pool = OnceLock::from(Ok(workers.start_pool(usize::MAX).map_err(|reason| failed(&reason))?));
        Ok(workers)
    }

    /// Runs `work` on one thread with a large stack.
    pub fn run_one<R: Send>(&self, work: impl FnOnce() -> R + Send) -> Result<R> {
        if let Some(Ok(pool)) = self.pool.get() {
            return Ok(pool.install(work));
        }
        thread::scope(|scope| {
            let worker = thread::Builder::new().stack_size(STACK_SIZE).spawn_scoped(scope, work);
            let result = worker.map_err(|cause| failed(&cause.to_string()))?.join();
            Ok(result.unwrap_or_else(|payload| panic::resume_unwind(payload)))
        })
    }

    /// Does one job on one file, under [`guard`].
    pub fn on_file<T>(
        &self,
        file: FileId,
        activity: &'static str,
        work: impl FnOnce() -> T,
    ) -> Result<T, Vec<Diagnostic>> {
        match &self.profile {
            Some(profile) => profile.time(file, activity, || guard(file, activity, work)),
            None => guard(file, activity, work),
        }
    }

    /// Runs `work` on each item, and returns the results in the items' order.
    pub fn map<T: Sync, R: Send>(&self, step: &str, items: &[T], work: impl Fn(&T) -> R + Sync) -> Result<Vec<R>> {
        self.map_with(step, items, |_| 0, || (), |(), item| work(item))
    }

    /// The same with a `state` for each thread. The items of greatest `size` go first, so that none runs alone at the end.
    pub fn map_with<T: Sync, S, R: Send>(
        &self,
        step: &str,
        items: &[T],
        size: impl Fn(&T) -> u64,
        state: impl Fn() -> S + Sync,
        work: impl Fn(&mut S, &T) -> R + Sync,
    ) -> Result<Vec<R>> {
        self.profile.iter().for_each(|profile| profile.enter(step));
        let mut queue: Vec<_> = items.iter().enumerate().collect();
        queue.sort_by_cached_key(|(_, item)| Reverse(size(item)));
        let (next, observer) = (AtomicUsize::new(0), self.observer);
        let drain = || {
            let mut state = state();
            let mut results = Vec::new();
            loop {
                let position = next.fetch_add(1, Ordering::Relaxed);
                let Some(&(index, item)) = queue.get(position) else { break results };
                observer(step, position, items.len());
                results.push((index, work(&mut state, item)));
            }
        };
        let mut results: Vec<_> = self.run(items.len(), drain)?.into_iter().flatten().collect();
        results.sort_unstable_by_key(|&(index, _)| index);
        Ok(results.into_iter().map(|(_, result)| result).collect())
    }

    /// Calls `drain` once on each thread that `jobs` are worth.
    fn run<R: Send>(&self, jobs: usize, drain: impl Fn() -> R + Sync) -> Result<Vec<R>> {
        if jobs == 0 {
            return Ok(Vec::new());
        }
        if jobs > 1 && self.limit.is_none_or(|limit| limit > 1) {
            let pool = self.pool.get_or_init(|| self.start_pool(jobs)).as_ref().map_err(|reason| failed(reason))?;
            return Ok(pool.broadcast(|_| drain()));
        }
        Ok(vec![self.run_one(&drain)?])
    }

    /// No later step of a run has many more jobs than its first.
    fn start_pool(&self, jobs: usize) -> Result<ThreadPool, String> {
        let cores = thread::available_parallelism().map_or(1, NonZero::get);
        let threads = cores.min(jobs).min(self.limit.unwrap_or(cores)).max(1);
        ThreadPoolBuilder::new().num_threads(threads).stack_size(STACK_SIZE).build().map_err(|error| error.to_string())
    }
}

fn failed(reason: &str) -> Error {
    Error::failure(format!("cannot start a thread: {reason}"))
}
