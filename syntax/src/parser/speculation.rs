//! Tries one reading of ambiguous text and goes back if it fails.
//!
//! Invariant: a guess that failed at some offset is never made there again, so nested guesses cost at worst the
//! square of their depth. A failed guess leaves no error, comment or node id behind.

use super::Parser;
use super::recovery::{Halt, HaltCause};

impl Parser<'_> {
    pub(super) fn speculate<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> Option<T> {
        let start = self.start();
        if self.halt.is_some() || self.failed_guesses.contains_key(&start) {
            return None;
        }
        let lexer = self.lexer.state();
        let counters = (self.previous_end, self.node_count, self.open_braces, self.chain_links);
        let lengths =
            (self.errors.len(), self.private_uses.len(), self.shorthand_defaults.len(), self.unsupported.len());

        let was_speculating = std::mem::replace(&mut self.is_speculating, true);
        let result = read(self);
        self.is_speculating = was_speculating;
        let Some(Halt { cause: HaltCause::Failure(failure), .. }) = self.halt else { return Some(result) };

        self.failed_guesses.insert(start, failure);
        self.halt = None;
        self.lexer.restore(lexer);
        (self.previous_end, self.node_count, self.open_braces, self.chain_links) = counters;
        self.errors.truncate(lengths.0);
        self.private_uses.truncate(lengths.1);
        self.shorthand_defaults.truncate(lengths.2);
        self.unsupported.truncate(lengths.3);
        None
    }

    /// When both readings of the text at `start` have failed, the one that got further is what the author meant.
    pub(super) fn blame_furthest_failure(&mut self, start: u32) {
        if let Some(Halt { cause: HaltCause::Failure(failure), .. }) = &mut self.halt
            && let Some(guess) = self.failed_guesses.get(&start)
            && guess.found.start > failure.found.start
        {
            *failure = *guess;
        }
    }
}
