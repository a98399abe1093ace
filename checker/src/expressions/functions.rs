//! The types of functions, methods, fields and classes that have bodies.
//!
//! A function's type needs at most the expressions that it returns. The rest of its body is checked later.

use weir_syntax::Span;
use weir_syntax::ast::*;

use super::Precision;
use crate::annotations::GuardOwner;
use crate::binder::{ClassNode, Declaration, ThisOwner};
use crate::declarations::DeclNode;
use crate::statements::Deferred;
use crate::types::{Atom, Guard, Param, Signature, TypeId};
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    pub fn function_type(&mut self, function: &'a Function<'a>) -> TypeId {
        self.memoized(function.id, |typer| {
            // What a generic function returns could not be inferred apart from its type arguments.
            typer.signature_type(
                function,
                if function.type_params.is_some() { Self::demanded_result } else { Self::inferred_result },
            )
        })
    }

    /// A class's methods are not inferred: one that returns a value must say what.
    pub fn method_type(&mut self, function: &'a Function<'a>, kind: MethodKind) -> TypeId {
        self.memoized(function.id, |typer| {
            typer.signature_type(function, |typer, function| match kind {
                MethodKind::Constructor => TypeId::VOID,
                _ => typer.demanded_result(function),
            })
        })
    }

    fn signature_type(
        &mut self,
        function: &'a Function<'a>,
        unannotated: impl FnOnce(&mut Self, &'a Function<'a>) -> TypeId,
    ) -> TypeId {
        self.defer(Deferred::Function(function));
        let mut signature = self.signature(function, Self::pattern_type);
        if function.return_type.is_none() {
            signature.result = unannotated(self, function);
            signature.guard = self.inferred_guard(function, &signature);
        }
        self.types.function(signature)
    }

    /// What the annotations say, with `unannotated` for the other parameters and a placeholder for a missing result.
    pub(super) fn signature(
        &mut self,
        function: &'a Function<'a>,
        unannotated: fn(&mut Self, &'a Pattern<'a>) -> TypeId,
    ) -> Signature<'a> {
        let type_params = self.type_params(function.type_params);
        let declared = |typer: &mut Self, pattern: &'a Pattern<'a>| match pattern.annotation {
            Some(annotation) => typer.annotation(annotation),
            None => unannotated(typer, pattern),
        };
        let param = |PatternElement { pattern, default }: &'a PatternElement<'a>| Param {
            name: pattern.as_ident().map_or(Atom::EMPTY, |name| self.types.atom(name.text)),
            ty: declared(self, pattern),
            optional: pattern.optional || default.is_some(),
        };
        let params: Vec<_> = function.params.iter().map(param).collect();
        let (result, guard) = match function.return_type {
            Some(annotation) => self.return_type(annotation, &params, self.guard_owner(function, annotation)),
            None => (TypeId::PLACEHOLDER, None),
        };
        let predicate = function.checks.and_then(|_| Some(self.predicate(returned_test(function)?, &params)));
        Signature {
            type_params,
            this: function.this_param.map(|this| self.annotation(this)),
            rest: function.rest.map(|rest| declared(self, rest)),
            guard,
            predicate,
            hookness: self.hookness(function),
            ..Signature::new(self.types.slice(&params), result)
        }
    }

    fn guard_owner(&self, function: &Function, annotation: ReturnType) -> GuardOwner {
        let bindings = self.bindings();
        let (ReturnType::Guard(_), this) = (annotation, bindings.body_at(function.id).this) else {
            return GuardOwner::Function;
        };
        let Declaration::This(ThisOwner::Class { class, .. }) = bindings.symbol(this).declaration else {
            return if function.is_async || function.is_generator { GuardOwner::Unfit } else { GuardOwner::Function };
        };
        let member = class.members.iter().find_map(|member| match member.kind {
            ClassMemberKind::Method { kind, function: own, .. } if own.id == function.id => {
                Some((kind, member.is_static))
            }
            _ => None,
        });
        match member {
            _ if function.is_async || function.is_generator => GuardOwner::Unfit,
            Some((MethodKind::Method, false)) => GuardOwner::Method,
            Some((MethodKind::Method, true)) | None => GuardOwner::Function,
            Some(_) => GuardOwner::Unfit,
        }
    }

    /// The result of a function that returns no value, which needs no annotation.
    pub fn stated_result(&mut self, function: &'a Function<'a>) -> Option<TypeId> {
        if function.checks.is_some() {
            return Some(TypeId::BOOLEAN);
        }
        let returns_value =
            self.bindings().body_at(function.id).returns.iter().any(|it| matches!(it.kind, StmtKind::Return(Some(_))));
        if returns_value || function.is_generator || matches!(function.body, FunctionBody::Expr(_)) {
            return None;
        }
        Some(if function.is_async { self.builtin_type("Promise", &[TypeId::VOID]) } else { TypeId::VOID })
    }

    fn demanded_result(&mut self, function: &'a Function<'a>) -> TypeId {
        self.stated_result(function)
            .unwrap_or_else(|| self.report(Span::at(function.params_span.end), errors::missing_return_annotation()))
    }

    pub fn inferred_result(&mut self, function: &'a Function<'a>) -> TypeId {
        if !self.is_checking() {
            return self.stated_result(function).unwrap_or(TypeId::ERROR);
        }
        let body = self.bindings().body_at(function.id);
        let mut results = Vec::new();
        for stmt in &body.returns {
            results.push(if let StmtKind::Return(Some(value)) = stmt.kind {
                self.type_of(value)
            } else {
                TypeId::VOID
            });
        }
        match function.body {
            FunctionBody::Expr(value) => results.push(self.type_of(value)),
            FunctionBody::Block(_) => results.extend(self.can_fall_through(function.id).then_some(TypeId::VOID)),
        }
        let result = self.joined_results(function, &results);
        let result = if function.is_async { self.awaited(result) } else { result };
        if !function.is_generator {
            return if function.is_async { self.builtin_type("Promise", &[result]) } else { result };
        }
        let yielded = |expr: &&'a Expr<'a>| match expr.kind {
            ExprKind::Yield { delegate, argument } => self.yield_operand(delegate, argument, function.is_async),
            _ => TypeId::EMPTY,
        };
        let yields: Vec<_> = body.yields.iter().map(yielded).collect();
        let yields = self.joined_results(function, &yields);
        self.builtin_type(
            if function.is_async { "AsyncGenerator" } else { "Generator" },
            &[yields, result, TypeId::VOID],
        )
    }

    fn joined_results(&mut self, function: &Function, results: &[TypeId]) -> TypeId {
        let joined = self.types.union(results);
        if self.precision(function.id) == Precision::Widened { self.types.widened(joined) } else { joined }
    }

    /// `x => x != null` is a type guard, if its test narrows its one parameter.
    fn inferred_guard(&mut self, function: &Function, signature: &Signature) -> Option<Guard> {
        let &[outcome] = self.flow()?.guard_returns.get(&function.id)?.as_slice() else { return None };
        if outcome.is_overwritten || !self.is_subtype(signature.result, TypeId::BOOLEAN) {
            return None;
        }
        let (narrowed, declared) = (self.value_type(outcome.when_true?), self.symbol_type(outcome.param));
        let pinned = self.types.pinned(narrowed);
        if self.is_subtype(declared, pinned) {
            return None;
        }
        let rejected = self.value_type(outcome.when_false?);

        Some(Guard { param: Some(0), ty: narrowed, one_sided: !self.are_disjoint(rejected, pinned) })
    }

    pub fn class_type(&mut self, class: &'a Class<'a>) -> TypeId {
        self.memoized(class.id, |typer| {
            let decl = typer.decl_id(DeclNode::Class(ClassNode::Class(class)));
            typer.defer(Deferred::Class(decl));
            typer.class_value(decl)
        })
    }

    /// A field has its annotation, or the type of a literal or a function that initialises it.
    pub fn field_type(&mut self, field: &'a Field<'a>) -> TypeId {
        match (field.annotation, field.value) {
            (Some(annotation), _) => self.annotation(annotation),
            (None, Some(value @ Expr { kind: ExprKind::Function(function), .. })) => {
                self.memoized(value.id, |typer| typer.method_type(function, MethodKind::Method))
            }
            (None, Some(value)) if !self.is_checking() || self.is_simple_initialiser(value) => {
                let ty = self.widened_type(value);
                self.types.stored(ty)
            }
            (None, _) => TypeId::ERROR,
        }
    }

    /// Whether a field's initialiser spells out its type.
    pub fn is_simple_initialiser(&self, value: &Expr) -> bool {
        use ExprKind::*;
        match value.kind {
            Boolean(_) | Number(_) | BigInt(_) | String(_) | Template(_) | Function(_) | Cast(..) | AsConst(_) => true,
            Unary(UnaryOp::Minus, operand) => self.is_simple_initialiser(operand),
            _ => false,
        }
    }
}

/// The one expression that a `%checks` function returns.
fn returned_test<'a>(function: &Function<'a>) -> Option<&'a Expr<'a>> {
    match function.body {
        FunctionBody::Expr(test)
        | FunctionBody::Block(Block { body: &[Stmt { kind: StmtKind::Return(Some(test)), .. }], .. }) => Some(test),
        FunctionBody::Block(_) => None,
    }
}
