//! The binder's state: the names in scope, the current body and the current branch.
//!
//! One table holds every visible name. A scope logs what it shadows and puts it back when it ends.

use rustc_hash::FxHashMap;
use weir_syntax::Span;
use weir_syntax::ast::*;
use weir_syntax::visit::Visit;

use super::providers::{Arm, mark_providers};
use super::*;

/// A visible symbol, with the depth of the scope that declares it.
#[derive(Clone, Copy)]
pub(super) struct Visible {
    pub symbol: SymbolId,
    pub scope: u32,
}

pub(super) struct Binder<'a> {
    pub out: Bindings<'a>,
    names: FxHashMap<&'a str, [Option<Visible>; 2]>,
    shadowed: Vec<(&'a str, Space, Option<Visible>)>,
    pub scope: u32,
    pub body: BodyId,
    pub this: SymbolId,
    pub arm: u32,
    pub arms: Vec<Arm>,
    /// The `infer` names found so far in the `extends` clause being walked.
    pub inferred: Option<Vec<&'a TypeParam<'a>>>,
    /// Inside an annotation, where `typeof x` runs nothing.
    pub in_type: bool,
    /// Inside a `declare const`, which never runs.
    pub is_ambient: bool,
    /// Whether the `this` type may stand here.
    pub allows_this_type: bool,
    /// The type parameters mentioned so far in the bounds and defaults being walked.
    pub mentioned_params: Option<Vec<(SymbolId, &'a Ident<'a>)>>,
    /// The span of the innermost `case`: a declaration in an earlier one may have been skipped.
    pub case: Option<(Span, u32)>,
    /// The variable that JSX reads without naming it.
    pub jsx_root: &'a str,
}

impl<'a> Binder<'a> {
    pub fn bind(program: &'a Program<'a>) -> Bindings<'a> {
        let mut binder = Binder {
            out: Bindings { links: vec![0; program.node_count as usize], ..Bindings::default() },
            names: FxHashMap::default(),
            shadowed: Vec::new(),
            scope: 0,
            body: BodyId(0),
            this: SymbolId(0),
            arm: 0,
            arms: vec![Arm::default()],
            inferred: None,
            in_type: false,
            is_ambient: false,
            allows_this_type: false,
            mentioned_params: None,
            case: None,
            jsx_root: program.pragmas.jsx_root(),
        };
        binder.this = binder.add_symbol("this", Span::default(), Declaration::This(ThisOwner::File));
        binder.out.bodies.push(binder.new_body(BodyOwner::File, 0));
        binder.declare_body(program.body);
        binder.out.top_level = (1..binder.out.symbols.len() as u32).map(SymbolId).collect();
        binder.visit_stmts(program.body);
        mark_providers(&mut binder.out, &binder.arms);
        binder.out.assignments.sort_by_key(|target| target.span().start);
        binder.out
    }

    fn new_body(&self, owner: BodyOwner<'a>, depth: u32) -> Body<'a> {
        Body { depth, owner, returns: Vec::new(), yields: Vec::new(), hoisted: Vec::new(), this: self.this }
    }

    pub fn link(&mut self, node: NodeId, index: u32) {
        self.out.links[node.index()] = index + 1;
    }

    pub fn symbol_mut(&mut self, symbol: SymbolId) -> &mut Symbol<'a> {
        &mut self.out.symbols[symbol.0 as usize]
    }

    pub fn body_mut(&mut self) -> &mut Body<'a> {
        &mut self.out.bodies[self.body.0 as usize]
    }

    pub fn add_symbol(&mut self, name: &'a str, span: Span, declaration: Declaration<'a>) -> SymbolId {
        self.out.symbols.push(Symbol {
            name,
            span,
            declaration,
            merged: Vec::new(),
            body: self.body,

            usable_from: 0,
            writes: Vec::new(),
            is_read: false,
            is_reassigned: false,
            is_assigned_in_closure: false,
        });
        SymbolId(self.out.symbols.len() as u32 - 1)
    }

    pub fn visible(&self, name: &str, space: Space) -> Option<Visible> {
        self.names.get(name)?[space as usize]
    }

    /// The symbol that `name` means in `space`, or failing that in the other one, for the checker to judge.
    pub fn lookup(&self, name: &str, space: Space) -> Option<SymbolId> {
        let slots = self.names.get(name)?;
        slots[space as usize].or(slots[1 - space as usize]).map(|visible| visible.symbol)
    }

    pub fn make_visible(&mut self, name: &'a str, space: Space, symbol: SymbolId) {
        let slot = &mut self.names.entry(name).or_default()[space as usize];
        self.shadowed.push((name, space, slot.replace(Visible { symbol, scope: self.scope })));
    }

    pub fn in_scope(&mut self, walk: impl FnOnce(&mut Self)) {
        let mark = self.shadowed.len();
        self.scope += 1;
        walk(self);
        self.scope -= 1;
        for (name, space, previous) in self.shadowed.drain(mark..).rev() {
            self.names.entry(name).or_default()[space as usize] = previous;
        }
    }

    /// Walks code that runs later than its surroundings. `this` is `None` for an arrow.
    pub fn in_body(
        &mut self,
        node: NodeId,
        owner: BodyOwner<'a>,
        this: Option<ThisOwner<'a>>,
        walk: impl FnOnce(&mut Self),
    ) {
        let depth = self.body_mut().depth + 1;
        let outer = (self.body, self.case.take());
        self.body = BodyId(self.out.bodies.len() as u32);
        self.link(node, self.body.0);
        self.with_this(this, |binder| {
            binder.out.bodies.push(binder.new_body(owner, depth));
            binder.in_scope(walk);
        });
        (self.body, self.case) = outer;
    }

    pub fn with_this(&mut self, owner: Option<ThisOwner<'a>>, walk: impl FnOnce(&mut Self)) {
        let outer = self.this;
        if let Some(owner) = owner {
            self.this = self.add_symbol("this", Span::default(), Declaration::This(owner));
        }
        walk(self);
        self.this = outer;
    }

    /// Walks one of the alternatives of the branching construct `construct`.
    pub fn in_arm(&mut self, construct: NodeId, walk: impl FnOnce(&mut Self)) {
        let parent = self.arm;
        self.arms.push(Arm { parent, construct: construct.0, depth: self.arms[parent as usize].depth + 1 });
        self.arm = self.arms.len() as u32 - 1;
        walk(self);
        self.arm = parent;
    }

    pub fn allowing_this_type(&mut self, allows: bool, walk: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.allows_this_type, allows);
        walk(self);
        self.allows_this_type = outer;
    }
}
