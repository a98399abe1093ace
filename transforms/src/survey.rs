//! Questions about a whole file, or a whole expression, that take a walk of their own.

use rustc_hash::FxHashSet;
use weir_syntax::Span;
use weir_syntax::ast::*;
use weir_syntax::visit::{self, Visit};

use crate::erasure::is_type_statement;
use crate::source::Source;

const COMMON_JS_NAMES: [&str; 5] = ["require", "module", "exports", "__dirname", "__filename"];

/// The names in a file's code, whatever their scope.
#[derive(Default)]
pub(crate) struct Names<'a> {
    pub declared: FxHashSet<&'a str>,
    /// Variables that are read, and labels.
    pub mentioned: FxHashSet<&'a str>,
    has_with_statement: bool,
}

impl<'a> Names<'a> {
    pub fn of(source: &Source<'a>) -> Self {
        let mut collector = NameCollector { source, names: Self::default() };
        collector.visit_stmts(source.program.body);
        collector.names
    }

    /// Whether code with no `import` or `export` shows that it is not an ES module.
    pub fn belong_to_script(&self) -> bool {
        let is_free = |name| self.mentioned.contains(name) && !self.declared.contains(name);
        self.has_with_statement || COMMON_JS_NAMES.into_iter().any(is_free)
    }
}

struct NameCollector<'s, 'a> {
    source: &'s Source<'a>,
    names: Names<'a>,
}

impl<'a> Visit<'a> for NameCollector<'_, 'a> {
    fn visit_stmt(&mut self, stmt: &'a Stmt<'a>) {
        match stmt.kind {
            _ if is_type_statement(self.source, stmt) => return,
            StmtKind::Labeled(label, _) => self.names.mentioned.extend([label.text]),
            StmtKind::With(..) => self.names.has_with_statement = true,
            _ => {}
        }
        visit::walk_stmt(self, stmt);
    }

    fn visit_expr(&mut self, expr: &'a Expr<'a>) {
        match expr.kind {
            ExprKind::Ident(name) => self.names.mentioned.extend([name]),
            // Asking whether CommonJS is there does not show that it is.
            ExprKind::Unary(UnaryOp::Typeof, Expr { kind: ExprKind::Ident(name), .. })
                if COMMON_JS_NAMES.contains(name) => {}
            ExprKind::Assign(_, Pattern { kind: PatternKind::Ident(target), .. }, value) => {
                self.names.mentioned.insert(target.text);
                self.visit_expr(value);
            }
            _ => visit::walk_expr(self, expr),
        }
    }

    fn visit_ident(&mut self, ident: &'a Ident<'a>) {
        self.names.declared.insert(ident.text);
    }

    fn visit_type(&mut self, _: &'a Type<'a>) {}
}

/// What a piece of code uses of the function around it.
#[derive(Default)]
pub(crate) struct Effects {
    pub first_await: Option<Span>,
    pub yields: bool,
    pub first_super: Option<Span>,
    arrow_depth: u32,
}

impl Effects {
    fn note_await(&mut self, span: Span) {
        if self.arrow_depth == 0 {
            self.first_await.get_or_insert(span);
        }
    }
}

impl<'a> Visit<'a> for Effects {
    fn visit_stmt(&mut self, stmt: &'a Stmt<'a>) {
        if let StmtKind::ForEach(ForEach { kind: ForEachKind::AwaitOf, right, .. }) = stmt.kind {
            self.note_await(stmt.span.to(right.span));
        }
        visit::walk_stmt(self, stmt);
    }

    fn visit_var_decl(&mut self, decl: &'a VarDecl<'a>) {
        if decl.kind == VarKind::AwaitUsing {
            self.note_await(decl.span);
        }
        visit::walk_var_decl(self, decl);
    }

    fn visit_expr(&mut self, expr: &'a Expr<'a>) {
        match expr.kind {
            ExprKind::Await(_) => self.note_await(expr.span),
            ExprKind::Yield { .. } => self.yields = true,
            ExprKind::Super => self.first_super = self.first_super.or(Some(expr.span)),
            _ => {}
        }
        visit::walk_expr(self, expr);
    }

    fn visit_function(&mut self, function: &'a Function<'a>) {
        if function.kind == FunctionKind::Arrow {
            self.arrow_depth += 1;
            visit::walk_function(self, function);
            self.arrow_depth -= 1;
        }
    }

    fn visit_component(&mut self, _: &'a Component<'a>) {}

    fn visit_type(&mut self, _: &'a Type<'a>) {}
}
