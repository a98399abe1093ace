//! The standard streams. A closed or full one is an error, never a panic.

use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use clap::builder::styling::{AnsiColor, Style};

use crate::config;
use crate::error::{self, Error, Result};
use crate::paths::STANDARD_INPUT;
use crate::text::{self, printable};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stream {
    Out,
    Err,
}

impl Stream {
    /// Writes text for people, dropping its colour codes unless they are wanted.
    pub fn write(self, text: &str) -> Result<()> {
        let choice = match self {
            Self::Out => anstream::AutoStream::choice(&io::stdout()),
            Self::Err => anstream::AutoStream::choice(&io::stderr()),
        };
        if choice == anstream::ColorChoice::Never {
            return self.write_exact(&anstream::adapter::strip_str(text).to_string());
        }
        checked(match self {
            Self::Out => send(anstream::stdout(), text),
            Self::Err => send(anstream::stderr(), text),
        })
    }

    pub fn write_exact(self, text: &str) -> Result<()> {
        checked(match self {
            Self::Out => send(io::stdout(), text),
            Self::Err => send(io::stderr(), text),
        })
    }
}

fn send(mut stream: impl Write, text: &str) -> io::Result<()> {
    stream.write_all(text.as_bytes())?;
    stream.flush()
}

fn checked(written: io::Result<()>) -> Result<()> {
    written.map_err(|cause| Error::failure(format!("cannot print: {}", error::describe(&cause))))
}

pub fn error(message: &str) {
    announce("error", AnsiColor::BrightRed.on_default().bold(), message);
}

pub fn warning(message: &str) {
    announce("warning", AnsiColor::Yellow.on_default().bold(), message);
}

fn announce(level: &str, style: Style, message: &str) {
    // There is nowhere left to tell of a failure.
    let _ = Stream::Err.write(&format!("{style}{level}{style:#}: {}\n", printable(message)));
}

pub fn read_input() -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let read = io::stdin().read_to_end(&mut bytes);
    read.map_err(|cause| Error::failure(format!("cannot read standard input: {}", error::describe(&cause))))?;
    Ok(bytes)
}

/// `named`, and then the paths on the lines of `list`, which may be `-` for standard input.
pub fn listed_paths(named: &[PathBuf], list: Option<&Path>) -> Result<Vec<PathBuf>> {
    let text = match list {
        None => String::new(),
        Some(list) if list == Path::new(STANDARD_INPUT) => {
            text::decode(read_input()?).map_err(|bad| Error::usage(bad.message))?
        }
        Some(list) => config::read_text(list).map_err(|cause| Error::io("read", list, &cause))?,
    };
    Ok(named.iter().cloned().chain(text.lines().filter(|line| !line.is_empty()).map(PathBuf::from)).collect())
}
