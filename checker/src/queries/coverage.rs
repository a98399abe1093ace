//! Which parts of a file have a type that checks anything, and why the others do not.
//!
//! The parts are those that Flow counts, so that the two tools' figures can be compared.

use rustc_hash::FxHashMap;
use weir_syntax::Span;
use weir_syntax::ast::*;
use weir_syntax::visit::{self, Visit};

use super::CheckedFile;
use crate::Typer;
use crate::binder::{Declaration, PatternSource, SymbolId, named_declaration};
use crate::limits;
use crate::types::{AnyKind, Ty, TypeId};

/// Why a part is not covered.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Gap {
    /// It comes from a module without types.
    Untyped,
    /// Some annotation says `any`.
    Annotated,
    /// It stands for something that has an error, which may be suppressed or in another file.
    Error,
    /// The checker reached a limit, or cannot type the construct.
    GaveUp,
    /// Its type is `empty`: the code cannot run.
    Empty,
}

#[derive(Clone, Copy, Debug)]
pub struct CoveragePart<'a> {
    pub span: Span,
    /// `None` if it is covered.
    pub gap: Option<Gap>,
    /// The specifier of the import that its `any` comes from, if the file's own syntax leads back to one.
    pub import: Option<&'a str>,
}

impl<'a> CheckedFile<'_, 'a> {
    /// In source order, with a part before those inside it.
    pub fn coverage(&mut self) -> Vec<CoveragePart<'a>> {
        let body = self.program().body;
        let mut counter = Counter { typer: self.typer, parts: Vec::new(), imports: FxHashMap::default() };
        counter.visit_stmts(body);
        counter.parts.sort_by_key(|part| (part.span.start, std::cmp::Reverse(part.span.end)));
        counter.parts
    }
}

struct Counter<'t, 'a> {
    typer: &'t mut Typer<'a>,
    parts: Vec<CoveragePart<'a>>,
    /// The import behind each uncovered expression that has been traced.
    imports: FxHashMap<NodeId, Option<&'a str>>,
}

impl<'a> Counter<'_, 'a> {
    fn gap(&mut self, ty: TypeId, depth: u32) -> Option<Gap> {
        match self.typer.head(ty) {
            _ if depth > limits::BOUND_CHAIN => None,
            Ty::Any(AnyKind::Annotated) => Some(Gap::Annotated),
            Ty::Any(AnyKind::Untyped) => Some(Gap::Untyped),
            Ty::Any(AnyKind::Error) => Some(Gap::Error),
            Ty::Any(_) => Some(Gap::GaveUp),
            Ty::Empty => Some(Gap::Empty),
            // `?any` still has to be tested before it is used.
            Ty::Union(members) if members.iter().filter(|it| it.is_nullish()).count() == 2 && members.len() == 3 => {
                None
            }
            Ty::Union(_) => self.typer.variants(ty).into_iter().find_map(|member| self.gap(member, depth + 1)),
            Ty::Intersection(parts) => {
                parts.iter().copied().find(|part| part.is_any()).and_then(|it| self.gap(it, depth))
            }
            Ty::Param(param) => {
                let bound = self.typer.param_bound(param);
                self.gap(bound, depth + 1)
            }
            _ => None,
        }
    }

    fn count(&mut self, span: Span, ty: TypeId, trace: impl FnOnce(&mut Self) -> Option<&'a str>) {
        let gap = self.gap(ty, 0);
        let import = gap.filter(|&gap| gap != Gap::Empty).and_then(|_| trace(self));
        // A module that is declared as `any` is as untyped as one that is not declared.
        let gap = if import.is_some() && gap == Some(Gap::Annotated) { Some(Gap::Untyped) } else { gap };
        self.parts.push(CoveragePart { span, gap, import });
    }

    fn count_covered(&mut self, span: Span) {
        self.parts.push(CoveragePart { span, gap: None, import: None });
    }

    /// Counts `span` with the type that `name` is declared to have.
    fn count_name(&mut self, span: Span, name: &Ident<'a>) {
        let Some(symbol) = self.typer.bindings().symbol_at(name.id) else { return self.count_covered(span) };
        let ty = self.typer.meaning(symbol);
        self.count(span, ty, |counter| counter.symbol_import(symbol));
    }

    fn count_expr(&mut self, expr: &'a Expr<'a>, ty: TypeId) {
        self.count(expr.span, ty, |counter| counter.import_behind(expr));
    }

    fn import_behind(&mut self, expr: &'a Expr<'a>) -> Option<&'a str> {
        if let Some(&known) = self.imports.get(&expr.id) {
            return known;
        }
        self.imports.insert(expr.id, None);
        let ty = self.typer.type_of(expr);
        let import = self.gap(ty, 0).and_then(|_| self.trace(expr));
        self.imports.insert(expr.id, import);
        import
    }

    fn trace(&mut self, expr: &'a Expr<'a>) -> Option<&'a str> {
        match expr.kind {
            ExprKind::Ident(_) => self.symbol_import(self.typer.bindings().symbol_at(expr.id)?),
            ExprKind::Call(call) if let Some(source) = self.typer.required_source(call) => Some(source.value),
            ExprKind::Call(Call { callee: inner, .. })
            | ExprKind::New(Call { callee: inner, .. })
            | ExprKind::Member(Member { object: inner, .. })
            | ExprKind::TaggedTemplate(TaggedTemplate { tag: inner, .. }) => self.import_behind(inner),
            ExprKind::OptionalChain(inner) | ExprKind::Await(inner) | ExprKind::Assign(_, _, inner) => {
                self.import_behind(inner)
            }
            ExprKind::Logical(_, left, right) | ExprKind::Binary(_, left, right) => {
                self.import_behind(left).or_else(|| self.import_behind(right))
            }
            ExprKind::Conditional(it) => {
                self.import_behind(&it.consequent).or_else(|| self.import_behind(&it.alternate))
            }
            ExprKind::Object(members) => members.iter().find_map(|member| match &member.kind {
                ObjectMemberKind::Spread(value) => self.import_behind(value),
                _ => None,
            }),
            ExprKind::Cast(_, _, annotation) => self.annotation_import(annotation),
            _ => None,
        }
    }

    fn symbol_import(&mut self, symbol: SymbolId) -> Option<&'a str> {
        let bindings = self.typer.bindings();
        match bindings.symbol(symbol).declaration {
            Declaration::Import(import, _) => Some(import.source.value),
            Declaration::Variable(_, pattern) => self.pattern_import(pattern),
            _ => None,
        }
    }

    fn pattern_import(&mut self, pattern: &'a Pattern<'a>) -> Option<&'a str> {
        let root = self.typer.bindings().root_pattern(pattern);
        match (root.annotation, self.typer.bindings().pattern(root).source) {
            (Some(annotation), _) => self.annotation_import(annotation),
            (None, PatternSource::Value(value) | PatternSource::ForEach(ForEach { right: value, .. })) => {
                self.import_behind(value)
            }
            _ => None,
        }
    }

    /// An imported type that is `any` on purpose is no fault of its module.
    fn annotation_import(&mut self, annotation: &'a Type<'a>) -> Option<&'a str> {
        let (TypeKind::Reference(reference) | TypeKind::Typeof(reference)) = annotation.kind else { return None };
        let symbol = self.typer.bindings().symbol_at(reference.head.id)?;
        let is_import = matches!(self.typer.bindings().symbol(symbol).declaration, Declaration::Import(..));
        (is_import && self.typer.meaning(symbol).is_any()).then(|| self.symbol_import(symbol))?
    }

    fn count_import(&mut self, specifier: &'a ImportSpecifier<'a>) {
        if let Imported::Named(name) = specifier.imported
            && name.span != specifier.local.span
        {
            self.count_name(name.span, &specifier.local);
        }
        self.count_name(specifier.local.span, &specifier.local);
    }
}

impl<'a> Visit<'a> for Counter<'_, 'a> {
    fn visit_stmt(&mut self, stmt: &'a Stmt<'a>) {
        match (stmt.kind, named_declaration(stmt)) {
            (StmtKind::Directive(text), _) => self.count_covered(text.span),
            (StmtKind::Import(import), _) => import.specifiers.iter().for_each(|it| self.count_import(it)),
            (StmtKind::Enum(decl), _) => return self.count_covered(decl.name.span),
            (_, Some((name, Declaration::Alias(TypeAlias { type_params: None, .. })))) => {
                self.count_name(stmt.span, name)
            }
            (_, Some((_, Declaration::Function(_)))) | (_, None) => {}
            (_, Some((name, Declaration::Component(_) | Declaration::DeclaredComponent(..)))) => {
                self.count_name(name.span, name)
            }
            (_, Some((name, Declaration::DeclaredFunction(_) | Declaration::Namespace(_)))) => {
                self.count_covered(name.span)
            }
            (_, Some(_)) => self.count_covered(stmt.span),
        }
        visit::walk_stmt(self, stmt);
    }

    fn visit_expr(&mut self, expr: &'a Expr<'a>) {
        match expr.kind {
            ExprKind::OptionalChain(_) | ExprKind::Error => {}
            _ if self.typer.bindings().is_global(expr, "require") => self.count_covered(expr.span),
            _ => {
                let ty = self.typer.type_of(expr);
                self.count_expr(expr, ty);
            }
        }
        visit::walk_expr(self, expr);
    }

    fn visit_object_member(&mut self, member: &'a ObjectMember<'a>) {
        if let ObjectMemberKind::Method { kind: MethodKind::Method, .. } = member.kind {
            self.count_covered(member.span);
        }
        visit::walk_object_member(self, member);
    }

    fn visit_function(&mut self, function: &'a Function<'a>) {
        function.name.iter().for_each(|name| self.count_covered(name.span));
        visit::walk_function(self, function);
    }

    fn visit_pattern(&mut self, pattern: &'a Pattern<'a>) {
        match pattern.kind {
            PatternKind::Ident(name) => self.count_name(name.span, &name),
            // A place that is only written has the type that it takes, or else the one that it is given.
            PatternKind::Expr(target) => {
                let ty = self.typer.assignment_target(pattern).unwrap_or_else(|| self.typer.pattern_type(pattern));
                self.count_expr(target, ty);
                return visit::walk_expr(self, target);
            }
            PatternKind::Object { properties, .. } => {
                for PatternProperty { key, value, shorthand } in properties {
                    match key.kind {
                        _ if *shorthand => self.count_covered(key.span),
                        KeyKind::Name(_) => {
                            let ty = self.typer.pattern_type(&value.pattern);
                            self.count(key.span, ty, |counter| counter.pattern_import(pattern));
                        }
                        _ => {}
                    }
                }
            }
            PatternKind::Array { .. } => {}
        }
        visit::walk_pattern(self, pattern);
    }

    fn visit_jsx(&mut self, element: &'a JsxElement<'a>) {
        if let JsxTag::Value(tag @ Expr { kind: ExprKind::Member(_), .. }) = element.tag {
            self.visit_expr(tag);
        }
        for attribute in element.attributes {
            if let JsxAttributeKind::Named(_, JsxValue::Expr(value)) | JsxAttributeKind::Spread(value) = &attribute.kind
            {
                self.visit_expr(value);
            }
        }
        for child in element.children {
            match &child.kind {
                JsxChildKind::Element(nested) => visit::walk_expr(self, nested),
                JsxChildKind::Expr(value) | JsxChildKind::Spread(value) => self.visit_expr(value),
                JsxChildKind::Text(_) | JsxChildKind::Empty => {}
            }
        }
    }

    fn visit_match_pattern(&mut self, pattern: &'a MatchPattern<'a>) {
        crate::binder::for_each_match_binding(pattern, &mut |name| self.count_name(name.span, name));
    }

    fn visit_type(&mut self, _annotation: &'a Type<'a>) {}
}
