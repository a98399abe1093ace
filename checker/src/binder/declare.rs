//! Declares a scope's names before its code is walked, merging the declarations that may repeat.

use weir_syntax::ast::*;

use super::scopes::Binder;
use super::*;

impl<'a> Binder<'a> {
    /// Declares a body's own names, and the `var`s of the blocks inside it.
    pub fn declare_body(&mut self, stmts: &'a [Stmt<'a>]) {
        for stmt in stmts {
            self.declare_lexical(stmt);
            self.hoist_vars(stmt);
        }
    }

    pub fn declare_block(&mut self, stmts: &'a [Stmt<'a>]) {
        stmts.iter().for_each(|stmt| self.declare_lexical(stmt));
    }

    pub fn declare(&mut self, name: &Ident<'a>, declaration: Declaration<'a>) -> SymbolId {
        let clash =
            [Space::Value, Space::Type].into_iter().filter(|&space| declaration.is_in(space)).find_map(|space| {
                self.visible(name.text, space)
                    .filter(|visible| visible.scope == self.scope)
                    .map(|visible| visible.symbol)
            });
        let symbol = match clash {
            Some(existing) => self.redeclare(name, declaration, existing),
            None => self.introduce(name, declaration),
        };
        self.link(name.id, symbol.0);
        symbol
    }

    fn introduce(&mut self, name: &Ident<'a>, declaration: Declaration<'a>) -> SymbolId {
        let symbol = self.add_symbol(name.text, name.span, declaration);
        for space in [Space::Value, Space::Type] {
            if declaration.is_in(space) {
                self.make_visible(name.text, space, symbol);
            }
        }
        symbol
    }

    fn redeclare(&mut self, name: &Ident<'a>, declaration: Declaration<'a>, existing: SymbolId) -> SymbolId {
        use Declaration::*;
        let first = self.out.symbol(existing);
        match (first.declaration, declaration) {
            (Variable(VariableKind::Param, _), Variable(VariableKind::Var, _)) => existing,
            (DeclaredFunction(_), DeclaredFunction(_) | Function(_))
            | (Interface(_) | DeclaredClass(_), Interface(_))
            | (Namespace(..) | DeclaredFunction(_) | Function(_) | DeclaredClass(_) | Class(_), Namespace(..)) => {
                self.symbol_mut(existing).merged.push(declaration);
                existing
            }
            (Interface(_), DeclaredClass(_)) | (Namespace(..), DeclaredFunction(_) | DeclaredClass(_)) => {
                let earlier: Vec<_> = first.declarations().collect();
                let symbol = self.symbol_mut(existing);
                (symbol.declaration, symbol.merged) = (declaration, earlier);
                self.make_visible(name.text, Space::Value, existing);
                existing
            }
            // A namespace's types stand beside a value or a type of its name.
            (_, Namespace(..)) | (Namespace(..), _) if !declaration.is_in(Space::Value) => {
                self.introduce(name, declaration)
            }
            (earlier, Class(_)) if !earlier.is_in(Space::Value) => {
                let span = first.span;
                let class = self.introduce(name, declaration);
                self.out.redeclarations.push(Redeclaration { span, existing: class });
                class
            }
            _ => {
                self.out.redeclarations.push(Redeclaration { span: name.span, existing });
                // Its own symbol keeps the later declaration checkable, though no name leads to it.
                self.add_symbol(name.text, name.span, declaration)
            }
        }
    }

    pub fn declare_pattern(&mut self, pattern: &'a Pattern<'a>, kind: VariableKind, usable_from: u32) {
        for_each_name(pattern, &mut |leaf, name| {
            let fresh = SymbolId(self.out.symbols.len() as u32);
            if self.declare(name, Declaration::Variable(kind, leaf)) == fresh {
                // A default may use the names to its left, though the whole pattern has not run yet.
                self.symbol_mut(fresh).usable_from =
                    if std::ptr::eq(leaf, pattern) { usable_from } else { name.span.end };
                if kind == VariableKind::Var {
                    self.symbol_mut(fresh).usable_from = 0;
                    self.body_mut().hoisted.push(fresh);
                }
            }
        });
    }

    pub fn declare_lexical_vars(&mut self, decl: &'a VarDecl<'a>) {
        let kind = match decl.kind {
            VarKind::Var => return,
            VarKind::Let => VariableKind::Let,
            VarKind::Const | VarKind::Using | VarKind::AwaitUsing => VariableKind::Const,
        };
        for declarator in decl.declarators {
            self.declare_pattern(&declarator.pattern, kind, declarator.span.end);
        }
    }

    fn declare_lexical(&mut self, stmt: &'a Stmt<'a>) {
        let (name, declaration) = match stmt.kind {
            StmtKind::Var(decl) => return self.declare_lexical_vars(decl),
            StmtKind::DeclareVar(decl) => {
                for pattern in decl.declarators.iter().map(|declarator| &declarator.pattern) {
                    if let Some(name) = pattern.as_ident() {
                        self.declare(name, Declaration::DeclaredVariable(decl.kind, pattern));
                    }
                }
                return;
            }
            StmtKind::Import(import) => {
                for specifier in import.specifiers {
                    self.declare(&specifier.local, Declaration::Import(import, specifier));
                }
                return;
            }
            StmtKind::Export(_) | StmtKind::Labeled(..) => {
                return inner_declaration(stmt).into_iter().for_each(|inner| self.declare_lexical(inner));
            }
            _ => match named_declaration(stmt) {
                Some(named) => named,
                None => return,
            },
        };
        let symbol = self.declare(name, declaration);
        match declaration {
            Declaration::Class(class) => self.symbol_mut(symbol).usable_from = class.body_span.start,
            Declaration::Enum(decl) if !decl.is_declare => self.symbol_mut(symbol).usable_from = stmt.span.end,
            _ => {}
        }
    }

    fn hoist_var_decl(&mut self, decl: &'a VarDecl<'a>) {
        if decl.kind == VarKind::Var {
            decl.declarators.iter().for_each(|it| self.declare_pattern(&it.pattern, VariableKind::Var, 0));
        }
    }

    fn hoist_all(&mut self, stmts: &'a [Stmt<'a>]) {
        stmts.iter().for_each(|stmt| self.hoist_vars(stmt));
    }

    fn hoist_vars(&mut self, stmt: &'a Stmt<'a>) {
        match stmt.kind {
            StmtKind::Var(decl) => self.hoist_var_decl(decl),
            StmtKind::Block(block) => self.hoist_all(block.body),
            StmtKind::If(branch) => {
                self.hoist_vars(&branch.consequent);
                self.hoist_all(branch.alternate.as_slice());
            }
            StmtKind::Switch(switch) => switch.cases.iter().for_each(|case| self.hoist_all(case.body)),
            StmtKind::Match(matching) => matching.cases.iter().for_each(|case| self.hoist_vars(&case.body)),
            StmtKind::While(_, body) | StmtKind::DoWhile(body, _) | StmtKind::With(_, body) => self.hoist_vars(body),
            StmtKind::For(for_loop) => {
                if let Some(ForInit::Var(decl)) = for_loop.init {
                    self.hoist_var_decl(decl);
                }
                self.hoist_vars(&for_loop.body);
            }
            StmtKind::ForEach(for_each) => {
                if let ForEachTarget::Var(decl) = for_each.left {
                    self.hoist_var_decl(decl);
                }
                self.hoist_vars(&for_each.body);
            }
            StmtKind::Try(attempt) => {
                self.hoist_all(attempt.block.body);
                attempt.handler.iter().for_each(|handler| self.hoist_all(handler.body.body));
                attempt.finalizer.iter().for_each(|block| self.hoist_all(block.body));
            }
            _ => inner_declaration(stmt).into_iter().for_each(|inner| self.hoist_vars(inner)),
        }
    }
}

/// The statement under an `export` or a label.
fn inner_declaration<'a>(stmt: &'a Stmt<'a>) -> Option<&'a Stmt<'a>> {
    match stmt.kind {
        StmtKind::Labeled(_, inner)
        | StmtKind::Export(Export {
            kind: ExportKind::Declaration(inner) | ExportKind::Default(_, ExportDefault::Declaration(inner)),
            ..
        }) => Some(inner),
        _ => None,
    }
}

/// The name and the declaration of a statement that declares exactly one name.
pub(crate) fn named_declaration<'a>(stmt: &'a Stmt<'a>) -> Option<(&'a Ident<'a>, Declaration<'a>)> {
    Some(match stmt.kind {
        StmtKind::Function(function) => (function.name.as_ref()?, Declaration::Function(function)),
        StmtKind::Class(class) => (class.name.as_ref()?, Declaration::Class(class)),
        StmtKind::Component(component) => (&component.name, Declaration::Component(component)),
        StmtKind::Enum(decl) => (&decl.name, Declaration::Enum(decl)),
        StmtKind::TypeAlias(alias) => (&alias.name, Declaration::Alias(alias)),
        StmtKind::OpaqueType(opaque) => (&opaque.name, Declaration::Opaque(opaque)),
        StmtKind::Interface(interface) => (&interface.name, Declaration::Interface(interface)),
        StmtKind::DeclareClass(class) => (&class.name, Declaration::DeclaredClass(class)),
        StmtKind::DeclareFunction(function) => (&function.name, Declaration::DeclaredFunction(function)),
        StmtKind::DeclareComponent(name, signature) => (name, Declaration::DeclaredComponent(name, signature)),
        StmtKind::DeclareNamespace(Some(name), body) => (name, Declaration::Namespace(body)),
        _ => return None,
    })
}

/// Calls `visit` on each name in a pattern, with the innermost pattern around it.
fn for_each_name<'a>(pattern: &'a Pattern<'a>, visit: &mut impl FnMut(&'a Pattern<'a>, &'a Ident<'a>)) {
    match &pattern.kind {
        PatternKind::Ident(name) => visit(pattern, name),
        _ => subpatterns(pattern).for_each(|(inner, _)| for_each_name(inner, visit)),
    }
}

/// The patterns directly inside an object or array pattern, in source order.
pub(crate) fn subpatterns<'a>(pattern: &'a Pattern<'a>) -> impl Iterator<Item = (&'a Pattern<'a>, PatternInfo<'a>)> {
    let (properties, elements, rest): (&[_], &[_], _) = match pattern.kind {
        PatternKind::Object { properties, rest } => (properties, &[], rest),
        PatternKind::Array { elements, rest } => (&[], elements, rest),
        PatternKind::Ident(_) | PatternKind::Expr(_) => (&[], &[], None),
    };
    let part =
        |element: &'a PatternElement<'a>, source| (&element.pattern, PatternInfo { source, default: element.default });
    let properties = properties.iter().map(move |it| part(&it.value, PatternSource::Property(pattern, &it.key)));
    let elements = (elements.iter().enumerate())
        .filter_map(move |(index, element)| Some(part(element.as_ref()?, PatternSource::Element(pattern, index))));
    let rest = rest.map(|rest| (rest, PatternInfo { source: PatternSource::Rest(pattern), default: None }));
    properties.chain(elements).chain(rest)
}

/// Calls `visit` on each name that a `match` pattern binds.
pub(crate) fn for_each_match_binding<'a>(pattern: &'a MatchPattern<'a>, visit: &mut impl FnMut(&'a Ident<'a>)) {
    let rest = match &pattern.kind {
        MatchPatternKind::Wildcard | MatchPatternKind::Value(_) => None,
        MatchPatternKind::Binding(binding) => return visit(&binding.name),
        MatchPatternKind::Object(object) | MatchPatternKind::Instance(_, object) => {
            object.properties.iter().for_each(|property| for_each_match_binding(&property.pattern, visit));
            object.rest
        }
        MatchPatternKind::Array(elements, rest) => {
            elements.iter().for_each(|element| for_each_match_binding(element, visit));
            *rest
        }
        MatchPatternKind::Or(alternatives) => {
            return alternatives.iter().for_each(|alternative| for_each_match_binding(alternative, visit));
        }
        MatchPatternKind::As(inner, binding) => {
            for_each_match_binding(inner, visit);
            return visit(&binding.name);
        }
    };
    if let Some(MatchRest { binding: Some(binding), .. }) = rest {
        visit(&binding.name);
    }
}
