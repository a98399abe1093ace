//! What stops a run as a whole, and the exit codes. A problem in one source file is a diagnostic instead.

use std::path::Path;
use std::{fmt, io};

use crate::paths;

/// Flow's exit codes, where it has one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exit {
    Clean = 0,
    Failure = 1,
    ErrorsInCode = 2,
    BadConfig = 8,
    BadUsage = 64,
}

/// Why a run could not take place: a bad option or configuration, or a failure of the system.
#[derive(Clone, Debug)]
pub struct Error {
    pub(crate) exit: Exit,
    message: String,
}

pub type Result<T, E = Error> = std::result::Result<T, E>;

impl Error {
    pub(crate) fn failure(message: impl Into<String>) -> Self {
        Self { exit: Exit::Failure, message: message.into() }
    }

    pub(crate) fn config(message: impl Into<String>) -> Self {
        Self { exit: Exit::BadConfig, message: message.into() }
    }

    pub(crate) fn usage(message: impl Into<String>) -> Self {
        Self { exit: Exit::BadUsage, message: message.into() }
    }

    /// `action` completes "cannot …", as in `read` or `write`.
    pub(crate) fn io(action: &str, path: &Path, cause: &io::Error) -> Self {
        Self::failure(format!("cannot {action} `{}`: {}", paths::shown(path), describe(cause)))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// The system's words for an error, without its number.
pub fn describe(cause: &io::Error) -> String {
    let text = cause.to_string();
    text.split(" (os error").next().unwrap_or(&text).to_lowercase()
}
