//! Where a file declares each name: enough for a lint to tell a global or an import from what shadows it, without
//! waiting for the binder. Values and types share one table, as they share one scope in Flow.

use rustc_hash::FxHashMap;
use weir_syntax::Span;
use weir_syntax::ast::*;
use weir_syntax::visit::*;

#[derive(Clone, Copy)]
pub(super) struct Declaration<'a> {
    pub kind: DeclarationKind<'a>,
    scope: Span,
}

#[derive(Clone, Copy)]
pub(super) enum DeclarationKind<'a> {
    /// `import * as name`.
    Namespace,
    Import,
    Alias(&'a Type<'a>),
    Other,
}

pub(super) struct Declarations<'a>(FxHashMap<&'a str, Vec<Declaration<'a>>>);

impl<'a> Declarations<'a> {
    pub fn of(program: &'a Program<'a>) -> Self {
        let mut collector = Collector { found: FxHashMap::default(), block: program.span, function: program.span };
        collector.visit_stmts(program.body);
        Self(collector.found)
    }

    pub fn find(&self, name: &str, place: Span) -> Option<Declaration<'a>> {
        let in_reach = self.0.get(name)?.iter().filter(|declaration| declaration.scope.contains(place));
        in_reach.min_by_key(|declaration| declaration.scope.end - declaration.scope.start).copied()
    }
}

struct Collector<'a> {
    found: FxHashMap<&'a str, Vec<Declaration<'a>>>,
    block: Span,
    function: Span,
}

impl<'a> Collector<'a> {
    fn declare(&mut self, name: &Ident<'a>, kind: DeclarationKind<'a>, scope: Span) {
        self.found.entry(name.text).or_default().push(Declaration { kind, scope });
    }

    fn declare_here(&mut self, name: &Ident<'a>) {
        self.declare(name, DeclarationKind::Other, self.block);
    }

    fn in_scope(&mut self, span: Span, walk: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.block, span);
        walk(self);
        self.block = outer;
    }

    fn in_function(&mut self, span: Span, params: impl Iterator<Item = &'a Pattern<'a>>, walk: impl FnOnce(&mut Self)) {
        params.for_each(|param| param.for_each_ident(&mut |name| self.declare(name, DeclarationKind::Other, span)));
        let outer = std::mem::replace(&mut self.function, span);
        self.in_scope(span, walk);
        self.function = outer;
    }

    fn declare_match_bindings<Body>(&mut self, matching: &'a Match<'a, Body>) {
        for case in matching.cases {
            self.in_scope(case.span, |it| MatchBindings(it).visit_match_pattern(&case.pattern));
        }
    }
}

/// The only identifiers in a `match` pattern are those that it binds.
struct MatchBindings<'c, 'a>(&'c mut Collector<'a>);

impl<'a> Visit<'a> for MatchBindings<'_, 'a> {
    fn visit_ident(&mut self, name: &'a Ident<'a>) {
        self.0.declare_here(name);
    }
}

impl<'a> Visit<'a> for Collector<'a> {
    fn visit_stmt(&mut self, stmt: &'a Stmt<'a>) {
        match stmt.kind {
            StmtKind::Var(_) | StmtKind::DeclareVar(_) | StmtKind::Export(_) => return walk_stmt(self, stmt),
            StmtKind::Import(import) => {
                for specifier in import.specifiers {
                    let is_star = matches!(specifier.imported, Imported::Namespace) && import.kind == ImportKind::Value;
                    let kind = if is_star { DeclarationKind::Namespace } else { DeclarationKind::Import };
                    self.declare(&specifier.local, kind, self.block);
                }
            }
            StmtKind::TypeAlias(alias) => self.declare(&alias.name, DeclarationKind::Alias(&alias.body), self.block),
            StmtKind::OpaqueType(opaque) => self.declare(
                &opaque.name,
                opaque.body.map_or(DeclarationKind::Other, DeclarationKind::Alias),
                self.block,
            ),
            StmtKind::Function(Function { name: Some(name), .. })
            | StmtKind::Class(Class { name: Some(name), .. })
            | StmtKind::Component(Component { name, .. })
            | StmtKind::Enum(Enum { name, .. })
            | StmtKind::Interface(Interface { name, .. })
            | StmtKind::DeclareClass(Interface { name, .. })
            | StmtKind::DeclareFunction(DeclareFunction { name, .. })
            | StmtKind::DeclareComponent(name, _)
            | StmtKind::DeclareNamespace(Some(name), _) => self.declare_here(name),
            StmtKind::Match(matching) => self.declare_match_bindings(matching),
            _ => {}
        }
        self.in_scope(stmt.span, |it| walk_stmt(it, stmt));
    }

    fn visit_block(&mut self, block: &'a Block<'a>) {
        self.in_scope(block.span, |it| walk_block(it, block));
    }

    fn visit_var_decl(&mut self, decl: &'a VarDecl<'a>) {
        let scope = if decl.kind == VarKind::Var { self.function } else { self.block };
        for declarator in decl.declarators {
            declarator.pattern.for_each_ident(&mut |name| self.declare(name, DeclarationKind::Other, scope));
        }
        walk_var_decl(self, decl);
    }

    fn visit_catch(&mut self, catch: &'a Catch<'a>) {
        if let Some(param) = catch.param {
            param.for_each_ident(&mut |name| self.declare(name, DeclarationKind::Other, catch.span));
        }
        walk_catch(self, catch);
    }

    fn visit_expr(&mut self, expr: &'a Expr<'a>) {
        match expr.kind {
            ExprKind::Function(Function { name: Some(name), .. }) | ExprKind::Class(Class { name: Some(name), .. }) => {
                self.declare(name, DeclarationKind::Other, expr.span);
            }
            ExprKind::Match(matching) => self.declare_match_bindings(matching),
            _ => {}
        }
        walk_expr(self, expr);
    }

    fn visit_function(&mut self, function: &'a Function<'a>) {
        let params = function.params.iter().map(|param| &param.pattern).chain(function.rest);
        self.in_function(function.span, params, |it| walk_function(it, function));
    }

    fn visit_component(&mut self, component: &'a Component<'a>) {
        let params = component.params.iter().map(|param| &param.local.pattern).chain(component.rest);
        self.in_function(component.span, params, |it| walk_component(it, component));
    }

    fn visit_class(&mut self, class: &'a Class<'a>) {
        self.in_scope(class.span, |it| walk_class(it, class));
    }

    fn visit_type(&mut self, ty: &'a Type<'a>) {
        match ty.kind {
            TypeKind::Function(_) | TypeKind::Component(_) | TypeKind::Conditional(_) => {
                self.in_scope(ty.span, |it| walk_type(it, ty));
            }
            _ => walk_type(self, ty),
        }
    }

    fn visit_type_param(&mut self, param: &'a TypeParam<'a>) {
        self.declare_here(&param.name);
        walk_type_param(self, param);
    }
}
