//! Runs the `weir` binary on small projects. It is one test binary, because linking one takes a while.

mod build;
mod check;
mod codemods;
mod config;
mod encodings;
mod examples;
mod explain;
#[cfg(target_os = "linux")]
mod limits;
mod queries;
mod report;
mod safety;
mod sandbox;
mod types;
mod watch;
