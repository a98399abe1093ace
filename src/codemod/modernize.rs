//! Rewrites the older dialect into today's wherever the meaning is the same, and lists the rest.

use rustc_hash::FxHashSet;
use weir_checker::filter::Finding;
use weir_checker::lints::modern_form;
use weir_syntax::ast::*;
use weir_syntax::visit::{self, Visit};
use weir_syntax::{ParsedFile, Span};

use super::{Change, binds_loosely, retired_codes, tight_operands};

/// The `React$X` that mean just what `React.X` does.
const REACT_NAMES: [&str; 10] = [
    "ComponentType",
    "Context",
    "ElementConfig",
    "ElementRef",
    "ElementType",
    "Key",
    "MixedElement",
    "Node",
    "Portal",
    "RefSetter",
];

fn renamed(name: &str) -> Option<&'static str> {
    Some(match name {
        "$ReadOnly" => "Readonly",
        "$ReadOnlyArray" => "ReadonlyArray",
        "$ReadOnlyMap" => "ReadonlyMap",
        "$ReadOnlySet" => "ReadonlySet",
        "$Values" => "Values",
        "$NonMaybeType" => "NonNullable",
        "$Partial" => "Partial",
        _ => return None,
    })
}

pub fn modernize(file: &ParsedFile, findings: &[Finding], exact_by_default: bool) -> Change {
    let mut names = OwnTypes::default();
    names.visit_stmts(file.program().body);
    let (change, tight, unsigned) = Default::default();
    let mut rewriter = Rewriter { file, exact_by_default, own_types: names.0, tight, unsigned, change };
    rewriter.visit_stmts(file.program().body);
    retired_codes::rewrite(file, findings, &mut rewriter.change);
    rewriter.change
}

/// The names that a file gives a meaning of its own, in any scope. An import of React is none.
#[derive(Default)]
struct OwnTypes<'a>(FxHashSet<&'a str>);

impl<'a> Visit<'a> for OwnTypes<'a> {
    fn visit_stmt(&mut self, stmt: &'a Stmt<'a>) {
        match stmt.kind {
            StmtKind::TypeAlias(TypeAlias { name, .. })
            | StmtKind::OpaqueType(OpaqueType { name, .. })
            | StmtKind::Interface(Interface { name, .. })
            | StmtKind::DeclareClass(Interface { name, .. })
            | StmtKind::Enum(Enum { name, .. })
            | StmtKind::Class(Class { name: Some(name), .. }) => _ = self.0.insert(name.text),
            StmtKind::Import(import) if import.source.value != "react" => {
                self.0.extend(import.specifiers.iter().map(|it| it.local.text));
            }
            _ => {}
        }
        visit::walk_stmt(self, stmt);
    }

    fn visit_type_param(&mut self, param: &'a TypeParam<'a>) {
        self.0.insert(param.name.text);
    }
}

struct Rewriter<'a> {
    file: &'a ParsedFile,
    exact_by_default: bool,
    own_types: FxHashSet<&'a str>,
    /// The types that `[` follows, and the expressions that cannot be an `as` without parentheses.
    tight: FxHashSet<NodeId>,
    /// The type parameters of functions.
    unsigned: FxHashSet<NodeId>,
    change: Change,
}

impl<'a> Rewriter<'a> {
    fn comment_at(&self, span: Span) -> Option<&'a Comment> {
        let comments = self.file.program().comments;
        comments.get(comments.partition_point(|it| it.span.end <= span.start)).filter(|it| it.span.start < span.end)
    }

    /// The colon in a gap between two nodes, unless a comment holds it apart from them.
    fn colon_in(&self, gap: Span) -> Option<u32> {
        let is_code = |&at: &u32| self.comment_at(Span::new(at, at + 1)).is_none_or(|it| it.span.contains(gap));
        gap.text(self.file.text()).match_indices(':').map(|it| gap.start + it.0 as u32).find(is_code)
    }

    fn replace_colon(&mut self, at: u32, word: &str) {
        let text = self.file.text();
        let pad = |neighbour: Option<char>| if neighbour.is_some_and(char::is_whitespace) { "" } else { " " };
        let (before, after) = (text[..at as usize].chars().next_back(), text[at as usize + 1..].chars().next());
        self.change.replace(Span::new(at, at + 1), format!("{}{word}{}", pad(before), pad(after)));
    }

    fn variance(&mut self, variance: Option<Variance>, for_plus: &str, for_minus: &str) {
        let (span, word) = match variance {
            Some(Variance { span, kind: VarianceKind::Plus }) => (span, for_plus),
            Some(Variance { span, kind: VarianceKind::Minus }) => (span, for_minus),
            _ => return,
        };
        let follows_word = self.file.text()[..span.start as usize].ends_with(char::is_alphanumeric);
        self.change.replace(span, format!("{}{word}", if follows_word { " " } else { "" }));
    }

    fn cast(&mut self, cast: &'a Expr<'a>, value: &'a Expr<'a>, annotation: &'a Type<'a>) {
        let (text, gap) = (self.file.text(), Span::new(value.span.end, annotation.span.start));
        // No line break may come before `as`.
        let is_plain = !gap.text(text).split(':').next().unwrap_or("").contains(['\n', '\r']);
        let Some(colon) = self.colon_in(gap).filter(|_| is_plain) else {
            self.change.leave(cast.span, "a cast whose colon is in a comment or on another line: write `value as T`");
            return visit::walk_expr(self, cast);
        };
        // The cast's own parentheses can go around the value instead, and then the compiled code stays the same.
        let needs_parentheses = binds_loosely(value);
        let can_move = needs_parentheses && !self.tight.contains(&cast.id) && cast.span.text(text).ends_with(')');
        self.change.insert(value.span.start, if needs_parentheses && !can_move { "(" } else { "" });
        self.visit_expr(value);
        self.change.insert(value.span.end, if needs_parentheses { ")" } else { "" });
        self.replace_colon(colon, "as");
        self.visit_type(annotation);
        if can_move {
            self.change.replace(Span::new(cast.span.end - 1, cast.span.end), "");
        }
    }

    fn reference(&mut self, ty: &'a Type<'a>, reference: &'a TypeReference<'a>) {
        let TypeReference { head, path, args } = *reference;
        let Some((span, modern)) = modern_form(reference).filter(|_| !self.own_types.contains(head.text)) else {
            return;
        };
        let react = head.text.strip_prefix("React$").filter(|it| REACT_NAMES.contains(it));
        let is_bare = |operand: &Type| {
            !matches!(
                operand.kind,
                TypeKind::Union(_)
                    | TypeKind::Intersection(_)
                    | TypeKind::Function(_)
                    | TypeKind::Conditional(_)
                    | TypeKind::Maybe(_)
                    | TypeKind::Component(_)
                    | TypeKind::Renders(..)
                    | TypeKind::Keyof(_)
            )
        };
        let is_rewritten = match (head.text, path, args.map_or(&[][..], |args| args.types)) {
            (name, [], _) if let Some(new) = renamed(name).filter(|new| !self.own_types.contains(new)) => {
                return self.change.replace(span, new);
            }
            (_, [], _) if let Some(member) = react.filter(|_| !self.own_types.contains("React")) => {
                return self.change.replace(span, format!("React.{member}"));
            }
            ("$Keys", [], operands @ [object]) => {
                let [outer, inner] = [self.tight.contains(&ty.id), !is_bare(object)].map(parentheses);
                self.around(
                    ty,
                    operands,
                    &[&format!("{}keyof {}", outer.0, inner.0), &format!("{}{}", inner.1, outer.1)],
                )
            }
            ("$PropertyType" | "$ElementType", [], operands @ [object, _]) => {
                self.tight.insert(object.id);
                let (open, close) = parentheses(!is_bare(object) || matches!(object.kind, TypeKind::Typeof(_)));
                self.around(ty, operands, &[open, &format!("{close}["), "]"])
            }
            _ => false,
        };
        if !is_rewritten {
            self.change.leave(span, format!("`{}`: write {modern}", span.text(self.file.text())));
        }
    }

    /// Replaces all of a type but its operands, unless that would lose a comment.
    fn around(&mut self, ty: &Type, operands: &[Type], texts: &[&str]) -> bool {
        let starts = [ty.span.start].into_iter().chain(operands.iter().map(|it| it.span.end));
        let ends = operands.iter().map(|it| it.span.start).chain([ty.span.end]);
        let gaps: Vec<_> = starts.zip(ends).map(|(start, end)| Span::new(start, end)).collect();
        let is_safe = gaps.iter().all(|&gap| self.comment_at(gap).is_none_or(|it| it.span.contains(ty.span)));
        gaps.into_iter().zip(texts).filter(|_| is_safe).for_each(|(gap, &text)| self.change.replace(gap, text));
        is_safe
    }

    /// A function's type parameter has no variance, so its sign says nothing.
    fn drop_signs(&mut self, params: Option<&TypeParams>) {
        for param in params.iter().flat_map(|it| it.params) {
            self.variance(param.variance, "", "");
            self.unsigned.insert(param.name.id);
        }
    }
}

fn parentheses(are_needed: bool) -> (&'static str, &'static str) {
    if are_needed { ("(", ")") } else { ("", "") }
}

impl<'a> Visit<'a> for Rewriter<'a> {
    fn visit_stmt(&mut self, stmt: &'a Stmt<'a>) {
        match stmt.kind {
            StmtKind::DeclareFunction(DeclareFunction { checks: Some(test), .. }) => {
                self.change.leave(test.span, "`%checks`: write a type guard, such as `x is T`");
            }
            StmtKind::Import(import) if import.source.value == "react" => {
                for ImportSpecifier { imported, .. } in import.specifiers {
                    if let Imported::Named(name) = imported
                        && let Some(modern) = weir_checker::lints::modern_react_form(name.text)
                    {
                        self.change.leave(name.span, format!("`{}`: write {modern}", name.text));
                    }
                }
            }
            _ => {}
        }
        visit::walk_stmt(self, stmt);
    }

    fn visit_class(&mut self, class: &'a Class<'a>) {
        self.tight.extend(class.extends.map(|parent| parent.id));
        visit::walk_class(self, class);
    }

    fn visit_expr(&mut self, expr: &'a Expr<'a>) {
        self.tight.extend(tight_operands(expr));
        match expr.kind {
            ExprKind::Cast(CastKind::Colon, value, annotation) => self.cast(expr, value, annotation),
            _ => visit::walk_expr(self, expr),
        }
    }

    fn visit_function(&mut self, function: &'a Function<'a>) {
        function
            .checks
            .into_iter()
            .for_each(|at| self.change.leave(at, "`%checks`: write a type guard, such as `x is T`"));
        self.drop_signs(function.type_params);
        visit::walk_function(self, function);
    }

    fn visit_function_type(&mut self, function: &'a FunctionType<'a>) {
        self.drop_signs(function.type_params);
        visit::walk_function_type(self, function);
    }

    fn visit_class_member(&mut self, member: &'a ClassMember<'a>) {
        if let ClassMemberKind::Field(field) = member.kind {
            self.variance(field.variance, "readonly ", "writeonly ");
        }
        visit::walk_class_member(self, member);
    }

    fn visit_type_member(&mut self, member: &'a TypeMember<'a>) {
        self.variance(member.variance, "readonly ", "writeonly ");
        visit::walk_type_member(self, member);
    }

    fn visit_type_param(&mut self, param: &'a TypeParam<'a>) {
        if !self.unsigned.contains(&param.name.id) {
            self.variance(param.variance, "out ", "in ");
        }
        if let Some(bound) = param.bound
            && let Some(colon) = self.colon_in(Span::new(param.name.span.end, bound.span.start))
        {
            self.replace_colon(colon, "extends");
        }
        visit::walk_type_param(self, param);
    }

    fn visit_type(&mut self, ty: &'a Type<'a>) {
        match ty.kind {
            TypeKind::Keyword(TypeKeyword::Mixed) => self.change.replace(ty.span, "unknown"),
            TypeKind::Keyword(TypeKeyword::Existential) => {
                self.change.leave(ty.span, "`*`: write the type that is meant")
            }
            TypeKind::Object(&ObjectType { exactness: ObjectExactness::Exact, span, .. }) if self.exact_by_default => {
                self.change.replace(Span::new(span.start + 1, span.start + 2), "");
                self.change.replace(Span::new(span.end - 2, span.end - 1), "");
            }
            TypeKind::Tuple { elements, .. } => {
                elements.iter().for_each(|it| self.variance(it.variance, "readonly ", "writeonly "));
            }
            TypeKind::Array(object) | TypeKind::IndexedAccess { object, .. } => _ = self.tight.insert(object.id),
            TypeKind::Reference(reference) => self.reference(ty, reference),
            _ => {}
        }
        visit::walk_type(self, ty);
    }
}
