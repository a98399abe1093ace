//! Picks the writes that decide the type of a variable without an annotation.
//!
//! The first write decides, together with the first in each sibling branch. Writes in the least nested body come
//! before all others. `null` decides only in part, and leaves room for the next write.

use weir_syntax::ast::*;

use super::*;

/// One alternative of an `if`, `?:`, `switch`, `match` or `try`.
#[derive(Clone, Copy, Default)]
pub(super) struct Arm {
    pub parent: u32,
    pub construct: u32,
    pub depth: u32,
}

pub(super) fn mark_providers(bindings: &mut Bindings, arms: &[Arm]) {
    for index in 0..bindings.symbols.len() {
        let symbol = &bindings.symbols[index];
        if !matches!(symbol.declaration, Declaration::Variable(..)) {
            continue;
        }
        let mut writes = std::mem::take(&mut bindings.symbols[index].writes);
        mark_assignments(bindings, &mut writes, arms);
        if writes.iter().any(|write| write.is_provider && bindings.writes_empty_array(write)) {
            mark_first(bindings, &mut writes, arms, |write| matches!(write.kind, WriteKind::Element(_)));
        }
        bindings.symbols[index].writes = writes;
    }
}

fn mark_assignments<'a>(bindings: &Bindings<'a>, writes: &mut [Write<'a>], arms: &[Arm]) {
    if let [only @ Write { kind: WriteKind::Assign(_), .. }] = writes {
        only.is_provider = true;
        return;
    }
    let is_full = |write: &Write<'a>| matches!(write.kind, WriteKind::Assign(_)) && !bindings.writes_null(write);
    mark_first(bindings, writes, arms, is_full);
    let mut decided: Vec<Write> = Vec::new();
    for write in writes {
        if write.is_provider {
            decided.push(*write);
        } else if bindings.writes_null(write) {
            let depth = |write: &Write| bindings.bodies[write.body.0 as usize].depth;
            write.is_provider =
                decided.iter().all(|it| depth(it) > depth(write) || are_siblings(arms, it.arm, write.arm));
        }
    }
}

fn mark_first<'a>(bindings: &Bindings, writes: &mut [Write<'a>], arms: &[Arm], counts: impl Fn(&Write<'a>) -> bool) {
    let depth = |write: &Write| bindings.bodies[write.body.0 as usize].depth;
    let Some(least) = writes.iter().filter(|write| counts(write)).map(depth).min() else { return };
    // The arms are walked in order, so a write is in a sibling of every earlier provider if it is in one of the last.
    let mut last: Option<u32> = None;
    for write in writes.iter_mut().filter(|write| counts(write) && depth(write) == least) {
        if last.is_none_or(|last| are_siblings(arms, last, write.arm)) {
            write.is_provider = true;
            last = Some(write.arm);
        }
    }
}

/// Whether two arms lie in different alternatives of one construct.
fn are_siblings(arms: &[Arm], mut left: u32, mut right: u32) -> bool {
    while left != right && arms[left as usize].depth > 0 {
        let (a, b) = (arms[left as usize], arms[right as usize]);
        if a.depth == b.depth && a.parent == b.parent {
            return a.construct == b.construct;
        }
        if a.depth >= b.depth {
            left = a.parent;
        } else {
            right = b.parent;
        }
    }
    false
}

impl<'a> Bindings<'a> {
    /// The expression that a write stores as it is.
    pub fn written_value(&self, write: &Write<'a>) -> Option<&'a Expr<'a>> {
        let WriteKind::Assign(pattern) = write.kind else { return None };
        match self.pattern(pattern).source {
            PatternSource::Value(value) => Some(value),
            _ => None,
        }
    }

    pub fn writes_null(&self, write: &Write<'a>) -> bool {
        self.written_value(write).is_some_and(|value| matches!(value.kind, ExprKind::Null))
    }

    pub fn writes_empty_array(&self, write: &Write<'a>) -> bool {
        self.written_value(write).is_some_and(|value| matches!(value.kind, ExprKind::Array([])))
    }
}
