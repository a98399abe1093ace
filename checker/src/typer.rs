//! One thread's checker: its stores and caches, the files that it has opened, and the memo tables of each.
//!
//! Every question is a memoised query that can be asked in any order, and reports its errors the one time it runs.
//! Trial work happens on types alone, never on syntax, so it has nothing to undo.

use bumpalo::Bump;
use rustc_hash::FxHashMap;
use weir_syntax::ast::{NodeId, Program};
use weir_syntax::{Diagnostic, FileId, Location, Span};

use crate::binder::{Bindings, SymbolId};
use crate::declarations::{Declarations, builtins};
use crate::errors::Message;
use crate::flow::Flow;
use crate::hooks::HookCheck;
use crate::members::MemberCache;
use crate::relation::Relation;
use crate::statements::Deferred;
use crate::types::{Expansions, TypeId, TypeStore};
use crate::{Host, Module, Options};

/// A file, either as importers see it or as its own code does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct UnitId(u32);

pub(crate) struct Unit<'a> {
    pub file: FileId,
    pub program: &'a Program<'a>,
    pub bindings: &'a Bindings<'a>,
    nodes: MemoTable,
    pub symbols: MemoTable,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Memo {
    Unasked,
    Running,
    Done(TypeId),
}

/// Types by index. It starts as zeroes, so the pages of a file that is barely used are never touched.
#[derive(Default)]
pub(crate) struct MemoTable(Vec<u32>);

impl MemoTable {
    pub fn new(len: usize) -> Self {
        Self(vec![0; len])
    }

    pub fn get(&self, index: usize) -> Memo {
        match self.0[index] {
            0 => Memo::Unasked,
            1 => Memo::Running,
            stored => Memo::Done(TypeId::from_index(stored - 2)),
        }
    }

    pub fn set(&mut self, index: usize, memo: Memo) {
        self.0[index] = match memo {
            Memo::Unasked => 0,
            Memo::Running => 1,
            Memo::Done(ty) => ty.index() as u32 + 2,
        };
    }
}

/// What lasts only as long as the check of one file.
#[derive(Default)]
pub(crate) struct FileCheck<'a> {
    pub unit: Option<UnitId>,

    pub flow: Flow<'a>,
    pub hooks: HookCheck,
    /// The expressions whose hints are being worked out. A hint must not depend on the type of the one that it is for.
    pub awaiting_hint: Vec<NodeId>,
    pub runs: crate::narrowing::Runs,
    pub matches: crate::matching::Matches,
    pub values: MemoTable,
    pub diagnostics: Vec<Diagnostic>,
    pub deferred: std::collections::VecDeque<Deferred<'a>>,
    /// The variables whose types are being worked out, outermost first.
    pub defining: Vec<SymbolId>,
    /// The signature that each call resolved to, if its result says something about its arguments.
    pub guards: FxHashMap<NodeId, &'a crate::types::Signature<'a>>,
    /// What each function expression is expected to be.
    pub function_hints: FxHashMap<NodeId, Option<TypeId>>,
    /// What `===` sees of each type that it has met.
    pub compared_types: FxHashMap<TypeId, TypeId>,
    /// The statement or annotation being checked, where a limit is reported.
    pub position: Span,
    /// The operand of the render type being converted, in which a generic component needs no type arguments.
    pub renders_operand: Span,
}

pub(crate) struct Typer<'a> {
    pub host: &'a dyn Host,
    pub options: &'a Options,
    pub value_lints: crate::ValueLints,
    pub types: TypeStore<'a>,
    pub expansions: Expansions<'a>,
    pub declarations: Declarations<'a>,
    pub members: MemberCache<'a>,
    pub enums: crate::enums::Enums<'a>,
    pub predicates: crate::narrowing::Predicates<'a>,
    pub relation: Relation<'a>,
    pub check: FileCheck<'a>,
    units: Vec<Unit<'a>>,
    signature_units: FxHashMap<FileId, UnitId>,
    /// The unit that the syntax at hand belongs to.
    pub unit: UnitId,
    /// A limit was reached, and the caches hold its stand-in.
    pub has_given_up: bool,
}

impl<'a> Typer<'a> {
    pub fn new(host: &'a dyn Host, arena: &'a Bump) -> Self {
        Self {
            host,
            options: host.options(),
            value_lints: Default::default(),
            types: TypeStore::new(arena),
            expansions: Expansions::default(),
            declarations: Declarations::default(),
            members: MemberCache::default(),
            enums: Default::default(),
            predicates: Default::default(),
            relation: Relation::default(),
            check: FileCheck::default(),
            units: Vec::new(),
            signature_units: FxHashMap::default(),
            unit: UnitId(0),
            has_given_up: false,
        }
    }

    /// Checks a file, then lets `inspect` ask for the type of anything in it.
    pub fn check_file<T>(&mut self, file: FileId, inspect: impl FnOnce(&mut Self) -> T) -> T {
        self.relation.cross_file_boundary(file);
        self.unit = self.open(file);
        let Unit { program, bindings, .. } = *self.unit(self.unit);
        let flow = Flow::of(program, bindings);
        let values = MemoTable::new(flow.values.len());
        self.check = FileCheck {
            unit: Some(self.unit),
            flow,
            hooks: HookCheck::of(bindings, self.options),
            values,
            ..FileCheck::default()
        };
        self.check_program(program);
        let result = inspect(self);
        self.close_checked_unit();
        result
    }

    /// Nothing that outlives a file's check refers to its unit.
    fn close_checked_unit(&mut self) {
        self.check = FileCheck::default();
        let unit = &mut self.units[self.unit.0 as usize];
        (unit.nodes, unit.symbols) = Default::default();
        self.relation.cross_file_boundary(unit.file);
    }

    pub fn module(&self, file: FileId) -> &'a Module {
        builtins::module(file).unwrap_or_else(|| self.host.module(file))
    }

    fn open(&mut self, file: FileId) -> UnitId {
        let module = self.module(file);
        let (program, bindings) = (module.parsed().program(), module.bindings());
        let (nodes, symbols) = (MemoTable::new(program.node_count as usize), MemoTable::new(bindings.symbols.len()));
        self.units.push(Unit { file, program, bindings, nodes, symbols });
        UnitId(self.units.len() as u32 - 1)
    }

    /// A file as its importers see it: from its syntax alone, with no function body read and no error reported.
    pub fn signature_unit(&mut self, file: FileId) -> UnitId {
        if let Some(&unit) = self.signature_units.get(&file) {
            return unit;
        }
        let unit = self.open(file);
        self.signature_units.insert(file, unit);
        unit
    }

    pub fn unit(&self, unit: UnitId) -> &Unit<'a> {
        &self.units[unit.0 as usize]
    }

    /// The file being checked, and those that have been read for it or for earlier ones.
    pub fn open_units(&self) -> impl Iterator<Item = UnitId> {
        let signatures = (0..self.units.len() as u32).map(UnitId);
        let is_signature = |unit: &UnitId| self.signature_units.get(&self.unit(*unit).file) == Some(unit);
        self.check.unit.into_iter().chain(signatures.filter(is_signature))
    }

    pub fn current_unit_mut(&mut self) -> &mut Unit<'a> {
        &mut self.units[self.unit.0 as usize]
    }

    pub fn bindings(&self) -> &'a Bindings<'a> {
        self.unit(self.unit).bindings
    }

    /// Whether the syntax at hand is being checked, rather than read for its signature.
    pub fn is_checking(&self) -> bool {
        self.check.unit == Some(self.unit)
    }

    /// The flow of the syntax at hand. A signature has none.
    pub fn flow(&self) -> Option<&Flow<'a>> {
        self.is_checking().then_some(&self.check.flow)
    }

    pub fn in_unit<T>(&mut self, unit: UnitId, query: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.unit, unit);
        let result = query(self);
        self.unit = outer;
        result
    }

    pub fn memo(&self, node: NodeId) -> Memo {
        self.unit(self.unit).nodes.get(node.index())
    }

    pub fn set_memo(&mut self, node: NodeId, memo: Memo) {
        self.current_unit_mut().nodes.set(node.index(), memo);
    }

    pub fn memoized(&mut self, node: NodeId, compute: impl FnOnce(&mut Self) -> TypeId) -> TypeId {
        match self.memo(node) {
            Memo::Done(ty) => ty,
            Memo::Running => self.definition_cycle(None),
            Memo::Unasked => {
                self.set_memo(node, Memo::Running);
                let ty = compute(self);
                self.set_memo(node, Memo::Done(ty));
                ty
            }
        }
    }

    pub fn location(&self, span: Span) -> Location {
        Location { file: self.unit(self.unit).file, span }
    }

    /// Reports an error in the syntax at hand, and gives the type that stands in for whatever was wrong.
    pub fn report(&mut self, span: Span, message: Message<'a>) -> TypeId {
        if self.is_checking() {
            self.check.diagnostics.push(message.to_diagnostic(self, self.location(span)));
        }
        TypeId::ERROR
    }

    /// Reports a limit at the statement being checked, whichever file's types ran into it.
    pub fn give_up(&mut self, message: Message<'a>) -> TypeId {
        self.has_given_up = true;
        if let Some(unit) = self.check.unit {
            self.in_unit(unit, |typer| typer.report(typer.check.position, message));
        }
        TypeId::GAVE_UP
    }

    /// Puts off a check until the types at hand are complete.
    pub fn defer(&mut self, check: Deferred<'a>) {
        if self.is_checking() {
            self.check.deferred.push_back(check);
        }
    }

    /// Whether the syntax at hand is a built-in declaration.
    pub fn is_builtin_unit(&self) -> bool {
        builtins::module(self.unit(self.unit).file).is_some()
    }
}
