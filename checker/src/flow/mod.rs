//! Control flow without types: what reaches each read, and what each expression's surroundings expect of it.
//!
//! One forward walk records, for every read of a variable or of a path such as `a.b`, a [`Value`]: the writes that
//! reach it, wrapped in the tests passed on the way. Loops and closures fall back to a variable's general type, so
//! values form no cycles and need no fixed point. Only the file being checked is walked.

mod conditions;
mod env;
mod expressions;
mod functions;
mod statements;

pub(crate) use expressions::is_invariant;
use rustc_hash::{FxHashMap, FxHashSet};
use weir_syntax::Span;
use weir_syntax::ast::*;

use crate::binder::{Bindings, SymbolId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct ValueId(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct TestId(u32);

#[derive(Clone, Debug)]
pub(crate) enum Value<'a> {
    /// The variable's general type.
    General(SymbolId),
    /// What this name or member expression gives before any refinement of it.
    Unrefined(&'a Expr<'a>),
    Uninitialized,
    /// What an assignment stored in this pattern.
    Written(&'a Pattern<'a>),
    /// The result of `x++`, or of a `delete`.
    Updated(&'a Expr<'a>),
    Refined {
        base: ValueId,
        test: TestId,
        passed: bool,
    },
    Join(Vec<ValueId>),
    /// A value that arrives only if no case of the `switch` applies.
    Unmatched(&'a Switch<'a>, ValueId),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Test<'a> {
    Truthy,
    /// `== null`.
    Nullish,
    Typeof(&'a str),
    /// `=== value`.
    Equals(&'a Expr<'a>),
    Instanceof(&'a Expr<'a>),
    IsArray,
    /// `'name' in x`.
    Has(&'a str),
    /// The object's property passes the inner test. On `null` and `undefined` it reads as `undefined`, as with `?.`.
    Property(PathName<'a>, TestId),
    /// The call, whose callee may be a type guard, gave a truthy result; the subject is this argument.
    Guard(&'a Expr<'a>, GuardSubject),
    Matches(&'a MatchPattern<'a>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum GuardSubject {
    Argument(usize),
    Receiver,
}

/// One step of a path.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum PathName<'a> {
    Name(&'a str),
    Index(u32),
    /// `[k]`, for a `k` that has a path of its own.
    Computed(env::PathId),
    /// A call, or a key that has no path.
    Unknown,
}

/// What an expression's surroundings say about its type. The checker follows these outwards to work out a hint.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Context<'a> {
    /// Nothing is expected, but literals stay precise: a test, a compared value or a key.
    Precise,
    Annotation(&'a Type<'a>),
    /// The value is stored in this pattern, as its initialiser, its default or by assignment.
    Stored(&'a Pattern<'a>),
    /// The value is the value of this outer expression.
    Same(&'a Expr<'a>),
    /// The right side of this `||` or `??`.
    Fallback(&'a Expr<'a>),
    Returned(&'a Function<'a>),
    Rendered(&'a Component<'a>),
    Awaited(&'a Expr<'a>),
    Argument(&'a Expr<'a>, usize),
    Property(&'a Expr<'a>, &'a Key<'a>),
    Element(&'a Expr<'a>, usize),
    /// Spread into this object or array literal.
    Spread(&'a Expr<'a>),
    JsxAttribute(&'a Expr<'a>, usize),
    JsxChild(&'a Expr<'a>, usize),
    AsConst,
    /// The value is what this expression calls.
    Callee(&'a Expr<'a>),
}

/// Whether the end of a body can be reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ReachId(u32);

#[derive(Clone, Copy, Debug)]
pub(crate) enum Reach<'a> {
    Always,
    /// Reached, after the inner way, only if no case of the `switch` applies.
    Unmatched(&'a Switch<'a>, ReachId),
    Either(ReachId, ReachId),
}

/// A `match` without its bodies.
#[derive(Clone, Debug)]
pub(crate) struct MatchOutline<'a> {
    pub keyword: Span,
    /// Each pattern, and whether it has a guard.
    pub cases: Vec<(&'a MatchPattern<'a>, bool)>,
}

/// What a `return` of a function that may be a type guard says about the parameter.
#[derive(Clone, Copy, Debug)]
pub(crate) struct GuardReturn<'a> {
    pub param: SymbolId,
    pub when_true: Option<ValueId>,
    pub when_false: Option<ValueId>,
    /// The parameter may no longer hold the argument.
    pub is_overwritten: bool,
    /// A call may have run a closure that assigns the parameter.
    pub is_invalidated: bool,
    pub value: &'a Expr<'a>,
}

#[derive(Debug, Default)]
pub(crate) struct Flow<'a> {
    pub values: Vec<Value<'a>>,
    tests: Vec<Test<'a>>,
    reaches: Vec<Reach<'a>>,
    contexts: Vec<Context<'a>>,
    /// By node, one more than the index of the value that a read gets, and of the node's context.
    links: Vec<(u32, u32)>,
    /// For each function and component whose end can be reached, how.
    pub ends: FxHashMap<NodeId, ReachId>,
    pub guard_returns: FxHashMap<NodeId, Vec<GuardReturn<'a>>>,
    /// The span of what invalidated the refinement that a read would have had.
    pub lost_refinements: FxHashMap<NodeId, Span>,
    /// The members whose presence a condition tests.
    pub tested: FxHashSet<NodeId>,
    /// Each `match`, by its argument.
    pub matches: FxHashMap<NodeId, MatchOutline<'a>>,
    pub unreachable: Vec<Span>,
    /// The arms of `?:` and `match` that come after a test that always throws.
    pub dead_arms: FxHashSet<NodeId>,
}

impl<'a> Flow<'a> {
    pub fn of(program: &'a Program<'a>, bindings: &'a Bindings<'a>) -> Self {
        env::Walker::walk(program, bindings)
    }

    /// What reaches a read, unless that is just what its declaration says.
    pub fn value_at(&self, node: NodeId) -> Option<ValueId> {
        self.links.get(node.index())?.0.checked_sub(1).map(ValueId)
    }

    /// The values that one is made from, without the tests and joins on the way.
    pub fn origins(&self, value: ValueId) -> Vec<ValueId> {
        let (mut origins, mut pending, mut seen) = (Vec::new(), vec![value], FxHashSet::default());
        while let Some(value) = pending.pop() {
            match &self.values[value.0 as usize] {
                _ if !seen.insert(value.0) => {}
                Value::Refined { base, .. } => pending.push(*base),
                Value::Join(values) => pending.extend(values),
                _ => origins.push(value),
            }
        }
        origins
    }

    /// The context of an expression, or of an object's method.
    pub fn context(&self, node: NodeId) -> Option<Context<'a>> {
        self.links.get(node.index())?.1.checked_sub(1).map(|index| self.contexts[index as usize])
    }

    pub fn test(&self, test: TestId) -> Test<'a> {
        self.tests[test.0 as usize]
    }

    pub fn reach(&self, reach: ReachId) -> Reach<'a> {
        self.reaches[reach.0 as usize]
    }
}
