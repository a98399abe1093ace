//! The names that are in scope at a place. The binder keeps no scopes, so they are read off the tree when asked for.

use weir_syntax::Span;
use weir_syntax::ast::*;
use weir_syntax::visit::{self, Visit};

use super::CheckedFile;
use super::mentions::Role;
use crate::Typer;
use crate::binder::{Declaration, SymbolId, VariableKind, named_declaration};

impl CheckedFile<'_, '_> {
    /// Whether a variable at these offsets cannot be given `name` without taking the place of another, or losing its own.
    pub fn is_name_taken(&self, name: &str, offsets: &[u32]) -> bool {
        let (typer, bindings) = (&*self.typer, self.typer.bindings());
        let is_declared = typer.scopes().into_iter().any(|(symbol, scope)| {
            bindings.symbol(symbol).name == name && offsets.iter().any(|&offset| scope.contains(Span::at(offset)))
        });
        let is_used_as_global = || {
            let mentions = typer.mentions(Span::new(0, u32::MAX));
            let mut variables = mentions.iter().filter(|it| matches!(it.role, Role::Read(_) | Role::Head(..)));
            variables.any(|mention| mention.text == name && typer.mentioned_symbol(mention).is_none())
        };
        is_declared || is_used_as_global()
    }
}

impl Typer<'_> {
    /// Each declared name, with the part of the file in which it can be used.
    fn scopes(&self) -> Vec<(SymbolId, Span)> {
        let file = Span::new(0, u32::MAX);
        let mut walker = Walker { typer: self, block: file, body: file, found: Vec::new() };
        walker.visit_stmts(self.unit(self.unit).program.body);
        walker.found
    }

    /// The innermost come first.
    pub(super) fn visible_symbols(&self, offset: u32) -> Vec<SymbolId> {
        let mut scopes = self.scopes();
        scopes.retain(|(_, scope)| scope.contains(Span::at(offset)));
        scopes.sort_by_key(|(_, scope)| scope.end - scope.start);
        scopes.into_iter().map(|(symbol, _)| symbol).collect()
    }
}

struct Walker<'t, 'a> {
    typer: &'t Typer<'a>,
    block: Span,
    /// The scope of a `var`.
    body: Span,
    found: Vec<(SymbolId, Span)>,
}

impl Walker<'_, '_> {
    fn in_block(&mut self, span: Span, walk: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.block, span);
        walk(self);
        self.block = outer;
    }

    fn in_body(&mut self, span: Span, walk: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.body, span);
        self.in_block(span, walk);
        self.body = outer;
    }
}

impl<'a> Visit<'a> for Walker<'_, 'a> {
    fn visit_ident(&mut self, name: &'a Ident<'a>) {
        let bindings = self.typer.bindings();
        let Some(symbol) = bindings.symbol_at(name.id).filter(|&it| bindings.symbol(it).span == name.span) else {
            return;
        };
        let is_var = matches!(bindings.symbol(symbol).declaration, Declaration::Variable(VariableKind::Var, _));
        self.found.push((symbol, if is_var { self.body } else { self.block }));
    }

    fn visit_stmt(&mut self, stmt: &'a Stmt<'a>) {
        let name = named_declaration(stmt).map(|(name, _)| name);
        // The walk meets the name again inside, which adds nothing: that scope lies within this one.
        name.into_iter().for_each(|name| self.visit_ident(name));
        match stmt.kind {
            StmtKind::Match(matching) => {
                self.visit_expr(&matching.argument);
                matching.cases.iter().for_each(|case| self.case(case, Self::visit_stmt));
            }
            StmtKind::Var(_)
            | StmtKind::DeclareVar(_)
            | StmtKind::Import(_)
            | StmtKind::Export(_)
            | StmtKind::Labeled(..) => visit::walk_stmt(self, stmt),
            _ => self.in_block(stmt.span, |walker| visit::walk_stmt(walker, stmt)),
        }
    }

    fn visit_expr(&mut self, expr: &'a Expr<'a>) {
        match expr.kind {
            ExprKind::Match(matching) => {
                self.visit_expr(&matching.argument);
                matching.cases.iter().for_each(|case| self.case(case, Self::visit_expr));
            }
            ExprKind::Class(class) => self.in_block(class.span, |walker| walker.visit_class(class)),
            _ => visit::walk_expr(self, expr),
        }
    }

    fn visit_block(&mut self, block: &'a Block<'a>) {
        self.in_block(block.span, |walker| visit::walk_block(walker, block));
    }

    fn visit_catch(&mut self, catch: &'a Catch<'a>) {
        self.in_block(catch.span, |walker| visit::walk_catch(walker, catch));
    }

    fn visit_function(&mut self, function: &'a Function<'a>) {
        self.in_body(function.span, |walker| visit::walk_function(walker, function));
    }

    fn visit_component(&mut self, component: &'a Component<'a>) {
        self.in_body(component.span, |walker| visit::walk_component(walker, component));
    }

    fn visit_type(&mut self, ty: &'a Type<'a>) {
        match ty.kind {
            TypeKind::Function(_) | TypeKind::Component(_) | TypeKind::Conditional(_) => {
                self.in_block(ty.span, |walker| visit::walk_type(walker, ty))
            }
            _ => visit::walk_type(self, ty),
        }
    }
}

impl<'a> Walker<'_, 'a> {
    fn case<Body>(&mut self, case: &'a MatchCase<'a, Body>, visit_body: fn(&mut Self, &'a Body)) {
        self.in_block(case.span, |walker| {
            walker.visit_match_pattern(&case.pattern);
            case.guard.into_iter().for_each(|guard| walker.visit_expr(guard));
            visit_body(walker, &case.body);
        });
    }
}
