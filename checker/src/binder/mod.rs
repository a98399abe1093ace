//! Name resolution: which declaration each name means, and where each variable is written.
//!
//! The binder knows no types and no other file. Its result is immutable and shared by all threads, and it is all
//! that an importer needs beside the tree. What reaches each read is the [`flow`](crate::flow) pass's business.

mod declare;
mod providers;
mod resolve;
mod scopes;
mod type_params;
mod types;

pub(crate) use declare::{for_each_match_binding, named_declaration, subpatterns};
use rustc_hash::FxHashMap;
use weir_syntax::Span;
use weir_syntax::ast::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct SymbolId(pub u32);

/// A function, a component, a class field's initialiser, or the file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct BodyId(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Space {
    Value,
    Type,
}

#[derive(Debug)]
pub(crate) struct Symbol<'a> {
    pub name: &'a str,
    pub span: Span,
    pub declaration: Declaration<'a>,
    /// Further overloads of a `declare function`, and further parts of an interface or a namespace.
    pub merged: Vec<Declaration<'a>>,
    pub body: BodyId,
    /// The offset from which the declaring body may use the name.
    pub usable_from: u32,
    /// Every write in source order, the initialiser included.
    pub writes: Vec<Write<'a>>,
    pub is_read: bool,
    pub is_reassigned: bool,
    pub is_assigned_in_closure: bool,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Declaration<'a> {
    /// A name in a pattern. The pattern's [`PatternSource`] says where its value comes from.
    Variable(VariableKind, &'a Pattern<'a>),
    DeclaredVariable(VarKind, &'a Pattern<'a>),
    /// A name in a `match` pattern, with the matched expression.
    MatchBinding {
        argument: &'a Expr<'a>,
    },
    Function(&'a Function<'a>),
    DeclaredFunction(&'a DeclareFunction<'a>),
    /// A function type's parameter, which a later `typeof` can name.
    SignatureParam(&'a FunctionTypeParam<'a>),
    Component(&'a Component<'a>),
    DeclaredComponent(&'a Ident<'a>, &'a ComponentType<'a>),
    Class(&'a Class<'a>),
    DeclaredClass(&'a Interface<'a>),
    Enum(&'a Enum<'a>),
    Import(&'a Import<'a>, &'a ImportSpecifier<'a>),
    Namespace(&'a Block<'a>),
    Alias(&'a TypeAlias<'a>),
    Opaque(&'a OpaqueType<'a>),
    Interface(&'a Interface<'a>),
    TypeParam(&'a TypeParam<'a>),
    /// The `this` of a function or of a class's members, as a value.
    This(ThisOwner<'a>),
    /// The `this` type inside a class or an interface.
    ThisType(ClassNode<'a>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum VariableKind {
    Var,
    Let,
    Const,
    Param,
    ComponentParam,
    Catch,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum ThisOwner<'a> {
    File,
    Function(&'a Function<'a>),
    /// An object's method, where `this` is an error of its own.
    Banned,
    Class {
        class: &'a Class<'a>,
        is_static: bool,
        method: Option<&'a Function<'a>>,
    },
}

/// The syntax behind a class or a named interface.
#[derive(Clone, Copy, Debug)]
pub(crate) enum ClassNode<'a> {
    Class(&'a Class<'a>),
    Declared(&'a Interface<'a>),
    Interface(&'a Interface<'a>),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Write<'a> {
    pub kind: WriteKind<'a>,
    pub body: BodyId,
    /// The innermost arm of a branching construct around the write.
    arm: u32,
    /// Whether the write helps to decide the type of a variable that has no annotation.
    pub is_provider: bool,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum WriteKind<'a> {
    /// The pattern is the written name.
    Assign(&'a Pattern<'a>),
    /// `x++` or `x += y`.
    Update,
    /// `x.push(value)` or `x[i] = value`.
    Element(&'a Expr<'a>),
    /// `x.name = value`, in the very scope that declares `x`.
    Property(&'a str, &'a Expr<'a>),
}

/// Where a pattern's value comes from.
#[derive(Clone, Copy, Debug)]
pub(crate) enum PatternSource<'a> {
    /// A declaration without an initialiser.
    Nothing,
    Value(&'a Expr<'a>),
    /// The result of an assignment such as `x += y`.
    Compound(&'a Expr<'a>),
    ForEach(&'a ForEach<'a>),
    Catch,
    Param(&'a Function<'a>, usize),
    RestParam(&'a Function<'a>),
    ComponentParam,
    Property(&'a Pattern<'a>, &'a Key<'a>),
    Element(&'a Pattern<'a>, usize),
    /// What is left of the object or array pattern.
    Rest(&'a Pattern<'a>),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct PatternInfo<'a> {
    pub source: PatternSource<'a>,
    pub default: Option<&'a Expr<'a>>,
}

#[derive(Debug)]
pub(crate) struct Body<'a> {
    pub depth: u32,
    pub owner: BodyOwner<'a>,
    pub returns: Vec<&'a Stmt<'a>>,
    pub yields: Vec<&'a Expr<'a>>,
    /// Its `var`s, which exist before their declarations run.
    pub hoisted: Vec<SymbolId>,
    pub this: SymbolId,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum BodyOwner<'a> {
    File,
    Function(&'a Function<'a>),
    Component(&'a Component<'a>),
    Field,
}

/// A name declared twice in one scope.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Redeclaration {
    pub span: Span,
    pub existing: SymbolId,
}

#[derive(Debug, Default)]
pub(crate) struct Bindings<'a> {
    pub symbols: Vec<Symbol<'a>>,
    pub bodies: Vec<Body<'a>>,
    patterns: Vec<PatternInfo<'a>>,
    /// By node, one more than an index: of a name's symbol, a pattern's info or a function's body.
    links: Vec<u32>,
    /// The names declared at the top of the file, for libraries.
    pub top_level: Vec<SymbolId>,
    /// The type that `export {x}` exports where `x` is both a value and, separately, a type.
    pub exported_types: FxHashMap<NodeId, SymbolId>,
    /// The target of every assignment and update, in source order.
    pub assignments: Vec<AssignmentTarget<'a>>,
    /// Every class, outer ones first.
    pub classes: Vec<&'a Class<'a>>,
    /// The `infer` names of each conditional type.
    pub inferred: FxHashMap<NodeId, Vec<&'a TypeParam<'a>>>,
    /// The variable that has the name of a built-in element, by the element.
    pub shadowed_intrinsics: FxHashMap<NodeId, SymbolId>,
    /// The classes and interfaces whose members mention the `this` type.
    pub this_type_users: Vec<NodeId>,
    /// Each mention of a type parameter that closes a cycle of bounds.
    pub circular_bounds: Vec<(Span, SymbolId)>,
    /// The bounds and defaults that are part of a cycle or look ahead, and so say nothing.
    pub broken_param_parts: Vec<NodeId>,
    pub redeclarations: Vec<Redeclaration>,
    /// Reads and writes that run before the declaration does.
    pub premature_uses: Vec<(Span, NodeId)>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum AssignmentTarget<'a> {
    Variable(Span, SymbolId),
    Member(&'a Expr<'a>),
}

impl AssignmentTarget<'_> {
    pub fn span(&self) -> Span {
        match self {
            Self::Variable(span, _) => *span,
            Self::Member(member) => member.span,
        }
    }
}

impl<'a> Bindings<'a> {
    pub fn of(program: &'a Program<'a>) -> Self {
        scopes::Binder::bind(program)
    }

    pub fn symbol(&self, symbol: SymbolId) -> &Symbol<'a> {
        &self.symbols[symbol.0 as usize]
    }

    /// The symbol that a name, `this` or `super` means; `None` for a global.
    pub fn symbol_at(&self, node: NodeId) -> Option<SymbolId> {
        self.links[node.index()].checked_sub(1).map(SymbolId)
    }

    pub fn pattern(&self, pattern: &Pattern) -> PatternInfo<'a> {
        match self.links[pattern.id.index()].checked_sub(1) {
            Some(index) => self.patterns[index as usize],
            None => PatternInfo { source: PatternSource::Nothing, default: None },
        }
    }

    /// The body of a function or a component, or the one that a `return` or a `yield` stands in.
    pub fn body_at(&self, node: NodeId) -> &Body<'a> {
        &self.bodies[self.links[node.index()].saturating_sub(1) as usize]
    }

    /// The outermost pattern around this one.
    pub fn root_pattern(&self, mut pattern: &'a Pattern<'a>) -> &'a Pattern<'a> {
        while let PatternSource::Property(parent, _) | PatternSource::Element(parent, _) | PatternSource::Rest(parent) =
            self.pattern(pattern).source
        {
            pattern = parent;
        }
        pattern
    }

    /// Whether `expr` is the global of this name, and not a variable that shadows it.
    pub fn is_global(&self, expr: &Expr, name: &str) -> bool {
        matches!(expr.kind, ExprKind::Ident(text) if text == name) && self.symbol_at(expr.id).is_none()
    }

    /// The property's name if `expr` is a named member of the global `object`.
    pub fn global_member(&self, expr: &Expr<'a>, object: &str) -> Option<&'a str> {
        match expr.kind {
            ExprKind::Member(Member { object: base, property: MemberProperty::Name(name), .. })
                if self.is_global(base, object) =>
            {
                Some(name.text)
            }
            _ => None,
        }
    }
}

impl Declaration<'_> {
    pub fn is_in(&self, space: Space) -> bool {
        match self {
            Self::Class(_) | Self::DeclaredClass(_) | Self::Enum(_) | Self::Namespace(..) => true,
            Self::Import(_, specifier) => (specifier.kind == ImportKind::Value) == (space == Space::Value),
            Self::Alias(_) | Self::Opaque(_) | Self::Interface(_) | Self::TypeParam(_) | Self::ThisType(_) => {
                space == Space::Type
            }
            _ => space == Space::Value,
        }
    }
}

impl<'a> Symbol<'a> {
    /// The properties assigned to a function beside its declaration. Importers see only those below it.
    pub fn assigned_statics(&self, also_above: bool) -> impl Iterator<Item = (&'a str, &'a Expr<'a>)> {
        self.writes.iter().filter_map(move |write| match write.kind {
            WriteKind::Property("length" | "name", _) => None,
            WriteKind::Property(name, value) if also_above || value.span.start > self.span.start => Some((name, value)),
            _ => None,
        })
    }

    /// The declaration and those merged into it.
    pub fn declarations(&self) -> impl Iterator<Item = Declaration<'a>> {
        std::iter::once(self.declaration).chain(self.merged.iter().copied())
    }
}

impl<'a> ClassNode<'a> {
    pub fn id(self) -> NodeId {
        match self {
            Self::Class(class) => class.id,
            Self::Declared(interface) | Self::Interface(interface) => interface.name.id,
        }
    }

    pub fn name(self) -> Option<&'a Ident<'a>> {
        match self {
            Self::Class(class) => class.name.as_ref(),
            Self::Declared(interface) | Self::Interface(interface) => Some(&interface.name),
        }
    }

    pub fn type_params(self) -> Option<&'a TypeParams<'a>> {
        match self {
            Self::Class(class) => class.type_params,
            Self::Declared(interface) | Self::Interface(interface) => interface.type_params,
        }
    }
}
