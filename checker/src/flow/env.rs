//! The walk's state: what is known about variables and paths at the current point.
//!
//! An environment lists only the paths that differ from their declarations, so it stays small and is cheap to copy.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use weir_syntax::Span;
use weir_syntax::ast::*;

use super::*;
use crate::binder::{AssignmentTarget, Bindings, Declaration, SymbolId, VariableKind, Write, WriteKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct PathId(u32);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Path<'a> {
    Variable(SymbolId),
    Global(&'a str),
    Member(PathId, PathName<'a>),
}

#[derive(Clone, Debug)]
pub(super) struct Env {
    /// Sorted by path.
    known: SmallVec<[(PathId, ValueId); 8]>,
    /// `None` in dead code.
    pub reach: Option<ReachId>,
}

impl Env {
    pub const ALWAYS: ReachId = ReachId(0);

    pub fn dead() -> Self {
        Self { known: SmallVec::new(), reach: None }
    }

    pub fn empty() -> Self {
        Self { known: SmallVec::new(), reach: Some(Self::ALWAYS) }
    }

    pub fn get(&self, path: PathId) -> Option<ValueId> {
        self.known.binary_search_by_key(&path, |entry| entry.0).ok().map(|index| self.known[index].1)
    }

    pub fn set(&mut self, path: PathId, value: ValueId) {
        match self.known.binary_search_by_key(&path, |entry| entry.0) {
            Ok(index) => self.known[index].1 = value,
            Err(index) => self.known.insert(index, (path, value)),
        }
    }

    /// Where the paths from this one on begin.
    fn position(&self, path: PathId) -> usize {
        self.known.partition_point(|entry| entry.0 < path)
    }

    pub fn remove(&mut self, path: PathId) {
        if self.get(path).is_some() {
            self.known.remove(self.position(path));
        }
    }
}

/// A statement that `break` or `continue` can lead to, with the environments that have gone there.
pub(super) struct JumpTarget<'a> {
    pub label: Option<&'a str>,
    pub is_loop: bool,
    pub broken: Env,
    pub continued: Env,
}

pub(super) struct Walker<'a> {
    pub out: Flow<'a>,
    pub bindings: &'a Bindings<'a>,
    pub env: Env,
    pub targets: Vec<JumpTarget<'a>>,
    /// The function whose `return`s are being walked.
    pub function: Option<&'a Function<'a>>,
    /// Members follow the symbols, whose paths have their own numbers.
    paths: Vec<Path<'a>>,
    path_ids: FxHashMap<Path<'a>, PathId>,
    general: Vec<Option<ValueId>>,
    closure_writes: FxHashMap<SymbolId, ValueId>,
    pub uninitialized: ValueId,
    /// What last dropped each path's refinement in this body.
    pub lost: FxHashMap<PathId, Span>,
}

impl<'a> Walker<'a> {
    pub fn walk(program: &'a Program<'a>, bindings: &'a Bindings<'a>) -> Flow<'a> {
        let mut walker = Walker {
            out: Flow {
                links: vec![(0, 0); program.node_count as usize],
                values: vec![Value::Uninitialized],
                reaches: vec![Reach::Always],
                ..Flow::default()
            },
            bindings,
            env: Env::empty(),
            targets: Vec::new(),
            function: None,
            paths: Vec::new(),
            path_ids: FxHashMap::default(),
            general: vec![None; bindings.symbols.len()],
            closure_writes: FxHashMap::default(),
            uninitialized: ValueId(0),
            lost: FxHashMap::default(),
        };
        walker.hoist(&bindings.bodies[0]);
        walker.statements(program.body);
        walker.out
    }

    pub fn value(&mut self, value: Value<'a>) -> ValueId {
        self.out.values.push(value);
        ValueId(self.out.values.len() as u32 - 1)
    }

    pub fn test(&mut self, test: Test<'a>) -> TestId {
        self.out.tests.push(test);
        TestId(self.out.tests.len() as u32 - 1)
    }

    pub fn set_context(&mut self, node: NodeId, context: Context<'a>) {
        self.out.contexts.push(context);
        self.out.links[node.index()].1 = self.out.contexts.len() as u32;
    }

    pub fn set_value(&mut self, node: NodeId, value: ValueId) {
        self.out.links[node.index()].0 = value.0 + 1;
    }

    pub fn general(&mut self, symbol: SymbolId) -> ValueId {
        if let Some(value) = self.general[symbol.0 as usize] {
            return value;
        }
        let value = self.value(Value::General(symbol));
        self.general[symbol.0 as usize] = Some(value);
        value
    }

    pub fn variable_path(&self, symbol: SymbolId) -> PathId {
        let is_volatile = self.bindings.symbol(symbol).is_assigned_in_closure;
        PathId(symbol.0 + if is_volatile { self.first_volatile().0 } else { 0 })
    }

    /// Variables that no call can change come first, then the others, then members. So most scans can start late.
    fn first_volatile(&self) -> PathId {
        PathId(self.bindings.symbols.len() as u32)
    }

    fn first_member(&self) -> PathId {
        PathId(2 * self.first_volatile().0)
    }

    pub fn path(&self, id: PathId) -> Path<'a> {
        match id.0.checked_sub(self.first_member().0) {
            Some(index) => self.paths[index as usize],
            None => Path::Variable(SymbolId(id.0.checked_sub(self.first_volatile().0).unwrap_or(id.0))),
        }
    }

    fn intern(&mut self, path: Path<'a>) -> PathId {
        let next = PathId(self.first_member().0 + self.paths.len() as u32);
        *self.path_ids.entry(path).or_insert_with(|| {
            self.paths.push(path);
            next
        })
    }

    pub fn name_path(&mut self, name: &'a str, node: NodeId) -> PathId {
        match self.bindings.symbol_at(node) {
            Some(symbol) => self.variable_path(symbol),
            None => self.intern(Path::Global(name)),
        }
    }

    /// The path that an expression reads, if refinements can attach to it.
    pub fn path_of(&mut self, expr: &'a Expr<'a>) -> Option<PathId> {
        self.path_within(expr, 0)
    }

    fn path_within(&mut self, expr: &'a Expr<'a>, length: u32) -> Option<PathId> {
        /// Each link of a chain asks for its own path, so an unbounded length would cost quadratic time.
        const LONGEST_PATH: u32 = 16;
        match expr.kind {
            ExprKind::Ident(name) => Some(self.name_path(name, expr.id)),
            ExprKind::This => Some(self.name_path("this", expr.id)),
            ExprKind::Super => Some(self.intern(Path::Global("super"))),
            ExprKind::OptionalChain(inner) => self.path_within(inner, length),
            ExprKind::Member(member) if length < LONGEST_PATH => {
                let object = self.path_within(&member.object, length + 1)?;
                let name = self.path_name(&member.property)?;
                Some(self.intern(Path::Member(object, name)))
            }
            _ => None,
        }
    }

    pub fn path_name(&mut self, property: &'a MemberProperty<'a>) -> Option<PathName<'a>> {
        match property {
            MemberProperty::Name(name) | MemberProperty::Private(name) => Some(PathName::Name(name.text)),
            MemberProperty::Computed(key) => match key.kind {
                ExprKind::String(name) => Some(PathName::Name(name)),
                ExprKind::Number(index) if f64::from(index as u32) == index => Some(PathName::Index(index as u32)),
                _ => self.path_of(key).map(PathName::Computed),
            },
        }
    }

    pub fn member_path(&mut self, object: PathId, name: &'a str) -> PathId {
        self.intern(Path::Member(object, PathName::Name(name)))
    }

    /// Whether a write to `written` can change what `path` reads, other than by being that path.
    fn depends_on(&self, path: PathId, written: PathId) -> bool {
        let Path::Member(object, name) = self.path(path) else { return false };
        let through = |part: PathId| part == written || self.depends_on(part, written);
        through(object) || matches!(name, PathName::Computed(key) if through(key))
    }

    fn mentions(&self, path: PathId, property: PathName) -> bool {
        matches!(self.path(path), Path::Member(object, name) if name == property || self.mentions(object, property))
    }

    /// Drops what is known of the paths from `first` on that `drops` picks, remembering the cause.
    fn forget(&mut self, first: PathId, cause: Option<Span>, drops: impl Fn(&Self, PathId) -> bool) {
        let start = self.env.position(first);
        let mut kept = start;
        for index in start..self.env.known.len() {
            let (path, value) = self.env.known[index];
            if !drops(self, path) {
                self.env.known[kept] = (path, value);
                kept += 1;
            } else if let (Some(cause), Value::Refined { .. }) = (cause, &self.out.values[value.0 as usize]) {
                self.lost.insert(path, cause);
            }
        }
        self.env.known.truncate(kept);
    }

    pub fn assign(&mut self, path: PathId, value: Option<ValueId>, cause: Span) {
        match self.path(path) {
            Path::Member(_, name @ PathName::Name(_)) => self.forget_property(Some(name), cause),
            Path::Member(..) => self.forget_property(None, cause),
            _ => self.forget(self.first_member(), None, |walker, known| walker.depends_on(known, path)),
        }
        self.lost.remove(&path);
        match value {
            Some(value) => self.env.set(path, value),
            None => self.env.remove(path),
        }
    }

    /// After a write to a property of this name, or of any name, on an object that may be any object.
    pub fn forget_property(&mut self, name: Option<PathName<'a>>, cause: Span) {
        self.forget(self.first_member(), Some(cause), |walker, path| match name {
            Some(name) => walker.mentions(path, name),
            None => matches!(walker.path(path), Path::Member(..)),
        });
    }

    /// After a call or an `await`: other code has run.
    pub fn invalidate(&mut self, cause: Span) {
        let mut widened = SmallVec::<[_; 2]>::new();
        for index in self.env.position(self.first_volatile())..self.env.known.len() {
            let (path, value) = self.env.known[index];
            if let Path::Variable(symbol) = self.path(path)
                && let Some(written) = self.only_closure_write(symbol)
            {
                widened.push((path, self.join_values(value, written)));
            }
        }
        self.invalidate_all(cause);
        widened.into_iter().for_each(|(path, value)| self.env.set(path, value));
    }

    /// What closures store in a variable, if all that they do is give it its type: a call then adds only that.
    fn only_closure_write(&mut self, id: SymbolId) -> Option<ValueId> {
        let symbol = self.bindings.symbol(id);
        if !symbol.is_assigned_in_closure
            || !matches!(symbol.declaration, Declaration::Variable(_, own) if own.annotation.is_none())
        {
            return None;
        }
        let mut writes = symbol
            .writes
            .iter()
            .filter(|it| it.body != symbol.body && matches!(it.kind, WriteKind::Assign(_) | WriteKind::Update));
        let (Some(&Write { kind: WriteKind::Assign(pattern), is_provider: true, .. }), None) =
            (writes.next(), writes.next())
        else {
            return None;
        };
        let known = self.closure_writes.get(&id).copied();
        let written = known.unwrap_or_else(|| self.value(Value::Written(pattern)));
        self.closure_writes.insert(id, written);
        Some(written)
    }

    fn invalidate_all(&mut self, cause: Span) {
        self.forget(self.first_volatile(), Some(cause), |walker, path| !matches!(walker.path(path), Path::Global(_)));
    }

    /// After a `yield`, and on entering a closure: only what can never change is still known.
    pub fn keep_only_constants(&mut self, cause: Span) {
        self.forget(PathId(0), Some(cause), |walker, path| match walker.path(path) {
            Path::Variable(symbol) => !walker.is_const_like(symbol),
            Path::Global(_) => false,
            Path::Member(..) => true,
        });
    }

    fn is_const_like(&self, symbol: SymbolId) -> bool {
        let symbol = self.bindings.symbol(symbol);
        let assignments =
            || symbol.writes.iter().filter(|it| matches!(it.kind, WriteKind::Assign(_) | WriteKind::Update));
        match symbol.declaration {
            Declaration::Variable(VariableKind::Let | VariableKind::Var, _) => {
                !symbol.is_assigned_in_closure && assignments().nth(1).is_none()
            }
            _ => !symbol.is_reassigned,
        }
    }

    /// Replaces each unassigned state by the general type, for code that runs at an unknown later time.
    pub fn assume_initialized(&mut self) {
        let mut known = std::mem::take(&mut self.env.known);
        known.retain(|&mut (_, value)| !self.may_be_uninitialized(value));
        self.env.known = known;
    }

    /// Forgets whatever the code in `span` assigns, for a point that can follow any part of it.
    pub fn forget_assigned_in(&mut self, span: Span) {
        let assignments = &self.bindings.assignments;
        let first = assignments.partition_point(|target| target.span().start < span.start);
        for target in assignments[first..].iter().take_while(|target| target.span().start < span.end) {
            if self.env.known.is_empty() {
                return;
            }
            let (path, is_variable) = match *target {
                AssignmentTarget::Variable(_, symbol) => (self.variable_path(symbol), Some(symbol)),
                AssignmentTarget::Member(member) => match self.path_of(member) {
                    Some(path) => (path, None),
                    None => continue,
                },
            };
            let before = self.env.get(path);
            self.forget(path.min(self.first_member()), Some(target.span()), |walker, known| {
                known == path || walker.depends_on(known, path)
            });
            if let (Some(symbol), true) = (is_variable, before.is_some_and(|value| self.may_be_uninitialized(value))) {
                let values = vec![self.general(symbol), self.uninitialized];
                let either = self.value(Value::Join(values));
                self.env.set(path, either);
            }
        }
    }

    fn may_be_uninitialized(&self, value: ValueId) -> bool {
        value == self.uninitialized
            || matches!(&self.out.values[value.0 as usize], Value::Join(values) if values.contains(&self.uninitialized))
    }

    /// Drops the variables declared in `span`, whose scope has ended.
    pub fn leave_scope(&mut self, span: Span) {
        self.forget(PathId(0), None, |walker, mut path| {
            while let Path::Member(object, _) = walker.path(path) {
                path = object;
            }
            let Path::Variable(symbol) = walker.path(path) else { return false };
            let symbol = walker.bindings.symbol(symbol);
            span.contains(symbol.span)
                && matches!(symbol.declaration, Declaration::Variable(VariableKind::Let | VariableKind::Const, _))
        });
    }

    /// Marks the current point as reached only if no case of `switch` applies.
    pub fn after_unmatched(&mut self, switch: &'a Switch<'a>) {
        let Some(reach) = self.env.reach else { return };
        self.env.reach = Some(self.reach(Reach::Unmatched(switch, reach)));
        for index in 0..self.env.known.len() {
            if self.env.known[index].1 == self.uninitialized {
                self.env.known[index].1 = self.value(Value::Unmatched(switch, self.uninitialized));
            }
        }
    }

    fn reach(&mut self, reach: Reach<'a>) -> ReachId {
        self.out.reaches.push(reach);
        ReachId(self.out.reaches.len() as u32 - 1)
    }

    /// Joins another way of getting here into the current environment.
    pub fn merge(&mut self, other: Env) {
        let current = self.take_env();
        self.env = self.join(current, other);
    }

    /// Takes the current environment, leaving dead code behind.
    pub fn take_env(&mut self) -> Env {
        std::mem::replace(&mut self.env, Env::dead())
    }

    pub fn join(&mut self, left: Env, right: Env) -> Env {
        let (Some(a), Some(b)) = (left.reach, right.reach) else {
            return if left.reach.is_some() { left } else { right };
        };
        let reach = if a == b || a == Env::ALWAYS || b == Env::ALWAYS {
            ReachId(a.0.min(b.0))
        } else {
            self.reach(Reach::Either(a, b))
        };
        let mut joined = Env { known: SmallVec::new(), reach: Some(reach) };
        let only_right = right.known.iter().filter(|entry| left.get(entry.0).is_none());
        for &(path, _) in left.known.iter().chain(only_right) {
            let general = match self.path(path) {
                Path::Variable(symbol) => Some(self.general(symbol)),
                _ => None,
            };
            let (Some(a), Some(b)) = (left.get(path).or(general), right.get(path).or(general)) else { continue };
            let value = self.join_values(a, b);
            if Some(value) != general && !matches!(self.out.values[value.0 as usize], Value::Unrefined(_)) {
                joined.set(path, value);
            }
        }
        joined
    }

    /// Whether `value` is `base`, or `base` with tests on top.
    fn narrows(&self, mut value: ValueId, base: ValueId) -> bool {
        // Values only refer to earlier ones.
        while value > base {
            match &self.out.values[value.0 as usize] {
                Value::Refined { base, .. } => value = *base,
                _ => return false,
            }
        }
        value == base
    }

    fn join_values(&mut self, a: ValueId, b: ValueId) -> ValueId {
        if self.narrows(a, b) || self.narrows(b, a) {
            return a.min(b);
        }
        let mut parts = Vec::new();
        for value in [a, b] {
            match &self.out.values[value.0 as usize] {
                Value::Join(values) if values.len() < 16 => parts.extend(values),
                _ => parts.push(value),
            }
        }
        let mut joined: Vec<ValueId> = Vec::new();
        for mut part in parts {
            // Having both passed and failed a test is having taken none.
            while let Some((index, base)) =
                joined.iter().enumerate().find_map(|(index, &other)| Some((index, self.complement(part, other)?)))
            {
                joined.remove(index);
                part = base;
            }
            if !joined.iter().any(|&other| self.narrows(part, other)) {
                joined.retain(|&other| !self.narrows(other, part));
                joined.push(part);
            }
        }
        match joined[..] {
            [only] => only,
            _ => self.value(Value::Join(joined)),
        }
    }

    fn complement(&self, a: ValueId, b: ValueId) -> Option<ValueId> {
        match (&self.out.values[a.0 as usize], &self.out.values[b.0 as usize]) {
            (Value::Refined { base, test, passed }, Value::Refined { base: other, test: same, passed: opposite })
                if base == other && test == same && passed != opposite =>
            {
                Some(*base)
            }
            _ => None,
        }
    }
}
