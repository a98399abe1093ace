//! Why a file that parsed may still not compile.

use weir_syntax::{Diagnostic, DiagnosticKind, Location};

pub(crate) fn top_level_await(at: Location) -> Diagnostic {
    Diagnostic::error(DiagnosticKind::Parse, at, "CommonJS has no `await` outside a function")
        .with_help("move it into an async function, or build with `--module preserve`")
}

pub(crate) fn super_in_yielding_match(at: Location) -> Diagnostic {
    Diagnostic::error(DiagnosticKind::Parse, at, "a `match` expression cannot hold both `yield` and `super`")
        .with_help("use a `match` statement")
}

pub(crate) fn strict_component(at: Location) -> Diagnostic {
    Diagnostic::error(DiagnosticKind::Parse, at, "a function that destructures its props cannot say `'use strict'`")
        .with_help("move it to the top of the file; an ES module is strict already")
}

pub(crate) fn decorator_for_old_target(at: Location) -> Diagnostic {
    Diagnostic::error(DiagnosticKind::Parse, at, "decorators cannot be kept for a target that has no class fields")
        .with_help("build with `--target es2022` or later")
}

pub(crate) fn bad_jsx_factory(at: Location, name: &str) -> Diagnostic {
    Diagnostic::error(DiagnosticKind::Parse, at, format!("`{name}` is not a name that JSX can compile to"))
        .with_help("write a variable or a member of one, such as `h` or `React.createElement`")
}

/// What one of swc's passes reported about the code.
pub(crate) fn refused_by_pass(at: Location, message: &str) -> Diagnostic {
    Diagnostic::error(DiagnosticKind::Parse, at, message)
}

pub(crate) fn pass_failed(at: Location, reason: &str) -> Diagnostic {
    Diagnostic::error(DiagnosticKind::Internal, at, format!("swc could not compile this file: {reason}"))
}
