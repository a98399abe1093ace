//! Whatever the text, parsing ends without a panic and the tree keeps its invariants.

use std::collections::HashSet;

use weir_syntax::ast::*;
use weir_syntax::visit::*;
use weir_syntax::{ParsedFile, Span};

use crate::{parse, parse_valid, samples};

struct Invariants<'a> {
    file: &'a ParsedFile,
    ids: HashSet<NodeId>,
    parent: Span,
}

impl Invariants<'_> {
    fn node(&mut self, id: NodeId, span: Span, walk: impl FnOnce(&mut Self)) {
        let text = self.file.text();
        assert!(id.0 < self.file.program().node_count && self.ids.insert(id), "{id:?} at {span:?} in {text}");
        assert!(text.get(span.start as usize..span.end as usize).is_some(), "{span:?} in {text}");
        assert!(self.parent.contains(span) || !self.file.errors().is_empty(), "{span:?} in {text}");
        let outer = std::mem::replace(&mut self.parent, span);
        walk(self);
        self.parent = outer;
    }
}

macro_rules! check_nodes {
    ($($visit:ident $walk:ident $node:ident)*) => {$(
        fn $visit(&mut self, node: &'a $node<'a>) {
            self.node(node.id, node.span, |it| $walk(it, node));
        }
    )*};
}

impl<'a> Visit<'a> for Invariants<'a> {
    check_nodes! {
        visit_stmt walk_stmt Stmt
        visit_expr walk_expr Expr
        visit_type walk_type Type
        visit_pattern walk_pattern Pattern
        visit_function walk_function Function
        visit_component walk_component Component
        visit_class walk_class Class
        visit_class_member walk_class_member ClassMember
        visit_match_pattern walk_match_pattern MatchPattern
    }

    fn visit_ident(&mut self, ident: &'a Ident<'a>) {
        self.node(ident.id, ident.span, |_| {});
    }
}

/// Gives the number of nodes.
fn check_invariants(file: &ParsedFile) -> usize {
    let mut invariants = Invariants { file, ids: HashSet::new(), parent: file.program().span };
    invariants.visit_stmts(file.program().body);
    assert!(file.program().comments.is_sorted_by(|a, b| a.span.end <= b.span.start), "{}", file.text());
    invariants.ids.len()
}

#[test]
fn failed_guesses_give_their_ids_back() {
    let file = parse_valid("(a, b); ({c, d}); (e: F); g < h; <I.J>k</I.J>; match(l); m ? (n) : o => p");
    assert_eq!(check_invariants(&file), file.program().node_count as usize);
}

#[test]
fn every_prefix_of_every_sample_parses_to_a_sound_tree() {
    for sample in samples() {
        for end in (0..=sample.len()).filter(|&end| sample.is_char_boundary(end)) {
            check_invariants(&parse(&sample[..end]));
        }
    }
}

#[test]
fn spliced_samples_parse_to_sound_trees() {
    let text = samples().collect::<Vec<_>>().join("\n");
    let mut seed = 1u64;
    let mut below = |limit: usize| {
        seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (seed >> 33) as usize % limit
    };
    for _ in 0..10_000 {
        let pieces = (0..4).map(|_| {
            let start = text.floor_char_boundary(below(text.len()));
            &text[start..text.floor_char_boundary(start + below(40))]
        });
        check_invariants(&parse(&pieces.collect::<String>()));
    }
}
