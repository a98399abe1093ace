//! Hears of changes on disk.
//!
//! It watches folders, not files, so a save that replaces a file loses nothing. It watches them one by one, so that
//! `node_modules` costs only the packages that are imported. No change is missed between reading a folder and watching it.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant, SystemTime};

use notify::{ErrorKind, Event, EventKindMask, RecommendedWatcher, RecursiveMode, Watcher as _};

use crate::error::{Error, Result};
use crate::paths;

/// A save is several steps, and a branch switch is many saves. Both are taken to be over after this much silence.
const QUIET: Duration = Duration::from_millis(20);

/// A file that never stops changing holds up the others no longer than this.
const PATIENCE: Duration = Duration::from_secs(1);

/// How far a file's time of modification may lag behind the clock, on the coarsest file systems.
const TIME_GRAIN: Duration = Duration::from_secs(2);

pub struct Watcher {
    source: RecommendedWatcher,
    events: Receiver<notify::Result<Event>>,
    folders: BTreeSet<PathBuf>,
    /// When the reading that follows the last wait began.
    reading_since: Option<SystemTime>,
    changed: BTreeSet<PathBuf>,
}

impl Watcher {
    pub fn new() -> Result<Self> {
        let (sender, events) = mpsc::channel();
        let source = RecommendedWatcher::new(sender, notify::Config::default().with_event_kinds(EventKindMask::CORE));
        let source = source.map_err(|cause| Error::failure(format!("cannot watch for changes: {cause}")))?;
        Ok(Self { source, events, folders: BTreeSet::new(), reading_since: None, changed: BTreeSet::new() })
    }

    /// Watches these real folders too. Call it before anything is first read, and after each round of reading.
    pub fn follow(&mut self, folders: impl IntoIterator<Item = PathBuf>) -> Result<()> {
        for folder in folders {
            if self.folders.contains(&folder) {
                continue;
            }
            match self.source.watch(&folder, RecursiveMode::NonRecursive) {
                Ok(()) => {
                    self.catch_up(&folder);
                    self.folders.insert(folder);
                }
                Err(cause) if matches!(cause.kind, ErrorKind::MaxFilesWatch) => return Err(too_many(&folder)),
                // What cannot be read is reported by whoever needs it.
                Err(_) if fs::read_dir(&folder).is_err() => {}
                Err(cause) => return Err(Error::failure(format!("cannot watch `{}`: {cause}", paths::shown(&folder)))),
            }
        }
        self.reading_since.get_or_insert_with(SystemTime::now);
        Ok(())
    }

    /// A folder that was read before it was watched may have changed in between.
    fn catch_up(&mut self, folder: &Path) {
        let Some(since) = self.reading_since else { return };
        let is_recent =
            |path: &Path| fs::metadata(path).and_then(|it| it.modified()).is_ok_and(|at| at + TIME_GRAIN >= since);
        let mut entries = fs::read_dir(folder).into_iter().flatten().flatten();
        if is_recent(folder) || entries.any(|entry| is_recent(&entry.path())) {
            self.changed.insert(folder.to_owned());
        }
    }

    /// Waits for changes, and then for the disk to settle. Returns the files and folders that they touched.
    pub fn wait(&mut self) -> Result<BTreeSet<PathBuf>> {
        while self.changed.is_empty() {
            let event = self.events.recv().map_err(|_| Error::failure("cannot watch for changes any longer"))?;
            self.note(event);
        }
        let start = Instant::now();
        while start.elapsed() < PATIENCE
            && let Ok(event) = self.events.recv_timeout(QUIET)
        {
            self.note(event);
        }
        self.reading_since = Some(SystemTime::now());
        Ok(std::mem::take(&mut self.changed))
    }

    /// What has changed since the last time, without waiting.
    pub fn poll(&mut self) -> BTreeSet<PathBuf> {
        while let Ok(event) = self.events.try_recv() {
            self.note(event);
        }
        self.reading_since = Some(SystemTime::now());
        std::mem::take(&mut self.changed)
    }

    fn note(&mut self, event: notify::Result<Event>) {
        let paths = match event {
            Ok(event) if !event.need_rescan() => event.paths,
            // Events were lost, so anything may have changed.
            _ => self.folders.iter().cloned().collect(),
        };
        for path in paths {
            // A folder may have been replaced by another of its name, which needs a watch of its own.
            let inside = self.folders.range(path.clone()..).take_while(|folder| folder.starts_with(&path));
            for folder in inside.cloned().collect::<Vec<_>>() {
                let _ = self.source.unwatch(&folder);
                self.folders.remove(&folder);
            }
            self.changed.insert(path);
        }
    }
}

fn too_many(folder: &Path) -> Error {
    Error::failure(format!(
        "cannot watch `{}`: the system allows no more watches; raise `fs.inotify.max_user_watches`, or list large \
         folders under `[ignore]`",
        paths::shown(folder)
    ))
}
