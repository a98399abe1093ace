//! Turns a panic while working on one file into a diagnostic that blames weir.

use std::cell::Cell;
use std::fmt;
use std::panic::{self, AssertUnwindSafe};
use std::path::Path;

use weir_syntax::{Diagnostic, DiagnosticKind, FileId, Location, Span};

use crate::error::{Error, Result};
use crate::paths;

const PLEA: &str = "this is a bug in weir, not in your code; please report it with the file";

thread_local! {
    static IS_GUARDED: Cell<bool> = const { Cell::new(false) };
    /// Where in weir this thread last panicked.
    static PLACE: Cell<Option<String>> = const { Cell::new(None) };
}

/// Makes a guarded panic print nothing, and name its place in the diagnostic. This is for the whole process.
pub fn record_panics() {
    let print = panic::take_hook();
    panic::set_hook(Box::new(move |info| {
        PLACE.set(info.location().map(ToString::to_string));
        if !IS_GUARDED.get() || std::env::var_os("RUST_BACKTRACE").is_some() {
            print(info);
        }
    }));
}

/// A panic that was caught.
pub struct Fault {
    reason: String,
    place: Option<String>,
}

impl fmt::Display for Fault {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let place = self.place.as_ref().map(|place| format!(" (at {place})")).unwrap_or_default();
        write!(formatter, "{}{place}; {PLEA}", self.reason)
    }
}

/// After a panic, whatever `work` was changing must be thrown away.
pub fn catch<T>(work: impl FnOnce() -> T) -> Result<T, Fault> {
    let was_guarded = IS_GUARDED.replace(true);
    let result = panic::catch_unwind(AssertUnwindSafe(work));
    IS_GUARDED.set(was_guarded);
    result.map_err(|payload| {
        let reason = payload.downcast_ref::<String>().map(String::as_str).or(payload.downcast_ref::<&str>().copied());
        Fault { reason: reason.unwrap_or("no reason given").to_owned(), place: PLACE.take() }
    })
}

/// The same for a command that stops at a fault in the file at `path`.
pub fn stop_at_fault<T>(path: &Path, work: impl FnOnce() -> T) -> Result<T> {
    catch(work).map_err(|fault| Error::failure(format!("weir failed on `{}`: {fault}", paths::shown(path))))
}

/// The same for work on one file. `activity` completes "while …", as in `checking`.
pub fn guard<T>(file: FileId, activity: &str, work: impl FnOnce() -> T) -> Result<T, Vec<Diagnostic>> {
    catch(work).map_err(|Fault { reason, place }| {
        let message = format!("weir failed while {activity} this file: {reason}");
        let mut error = Diagnostic::error(DiagnosticKind::Internal, Location { file, span: Span::default() }, message);
        error.notes.extend(place.map(|place| format!("the fault is at {place}")));
        vec![error.with_help(PLEA)]
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_a_diagnostic_for_its_file() {
        let errors = guard(FileId(7), "checking", || -> () { panic!("index {} out of range", 3) }).unwrap_err();
        assert_eq!((errors[0].kind, errors[0].location.file), (DiagnosticKind::Internal, FileId(7)));
        assert_eq!(errors[0].message, "weir failed while checking this file: index 3 out of range");
        assert_eq!(guard(FileId(7), "checking", || 1), Ok(1));
    }
}
