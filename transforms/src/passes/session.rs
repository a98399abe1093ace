//! The thread-local state that swc's passes expect, and their errors and panics as diagnostics.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::{Sender, channel};

use swc_core::common::errors::{DiagnosticBuilder, Emitter, HANDLER, Handler};
use swc_core::common::{GLOBALS, Globals};
use swc_ecma_transforms::helpers::{HELPERS, Helpers};
use weir_syntax::{Diagnostic, Span};

use crate::convert::offset;
use crate::errors;
use crate::source::Source;

struct Collector(Sender<(Span, String)>);

impl Emitter for Collector {
    fn emit(&mut self, diagnostic: &mut DiagnosticBuilder<'_>) {
        let span = diagnostic.span.primary_span().and_then(|it| Some(Span::new(offset(it.lo)?, offset(it.hi)?)));
        // The receiver outlives the passes.
        self.0.send((span.unwrap_or_default(), diagnostic.message())).ok();
    }
}

pub(super) fn run(source: &Source, passes: impl FnOnce()) -> Result<(), Vec<Diagnostic>> {
    let (sender, reported) = channel();
    let handler = Handler::with_emitter(false, false, Box::new(Collector(sender)));
    let with_state =
        || GLOBALS.set(&Globals::new(), || HELPERS.set(&Helpers::new(false), || HANDLER.set(&handler, passes)));
    let outcome = catch_unwind(AssertUnwindSafe(with_state));
    let mut problems: Vec<_> =
        reported.try_iter().map(|(span, message)| errors::refused_by_pass(source.locate(span), &message)).collect();
    if let Err(panic) = outcome {
        let reason = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        problems.push(errors::pass_failed(source.locate(Span::default()), reason.unwrap_or("it gave no reason")));
    }
    if problems.is_empty() { Ok(()) } else { Err(problems) }
}
