//! Turning a failed comparison into diagnostics, each at the place that Flow would pick.
//!
//! Suppressions depend on that place. It is found by following the failure's path down the value's own syntax, through
//! literals, conditionals and functions, as far as it goes.

use weir_syntax::ast::*;
use weir_syntax::{Location, Span};

use super::{Failure, Step};
use crate::binder::ClassNode;
use crate::errors::Message;
use crate::members::Side;
use crate::types::{Ty, TypeId};
use crate::{Typer, errors};

/// The syntax that a value comes from.
#[derive(Clone, Copy)]
pub(crate) enum Subject<'a> {
    Expr(&'a Expr<'a>),
    Function(&'a Function<'a>),
    /// Whatever a function without a return type returns.
    Results(&'a Function<'a>),
    Annotation(&'a Type<'a>),
    /// The object that an element's attributes make, and its tag.
    Props(&'a JsxElement<'a>, Span),
    /// The array that an element's children make.
    Children(&'a JsxElement<'a>, Span),
    /// The values under the computed keys of the object literal at this span.
    Computed(Span, &'a [ObjectMember<'a>]),
    /// The members on one side of a class or an interface.
    Class(ClassNode<'a>, Side),
    Span(Span),
}

/// The operation that needs one type to fit another.
pub(crate) struct Attempt<'a> {
    pub what: Message<'a>,
    /// Where the expected type is written.
    pub expected: Option<Location>,
}

impl<'a> From<Message<'a>> for Attempt<'a> {
    fn from(what: Message<'a>) -> Self {
        Self { what, expected: None }
    }
}

impl Subject<'_> {
    pub fn span(self) -> Span {
        match self {
            Self::Expr(expr) => expr.span,
            Self::Function(function) | Self::Results(function) => function.span,
            Self::Annotation(annotation) => annotation.span,
            Self::Class(ClassNode::Class(class), _) => class.name.map_or(class.span, |name| name.span),
            Self::Class(ClassNode::Declared(it) | ClassNode::Interface(it), _) => it.name.span,
            Self::Props(_, span) | Self::Children(_, span) | Self::Span(span) | Self::Computed(span, _) => span,
        }
    }
}

impl<'a> Typer<'a> {
    /// Checks that a value fits `target`, and reports each way in which it doesn't.
    pub fn expect<A: Into<Attempt<'a>>>(
        &mut self,
        subject: Subject<'a>,
        source: TypeId,
        target: TypeId,
        attempt: impl FnOnce(&mut Self) -> A,
    ) -> bool {
        self.expect_that(subject, &|typer| typer.relate(source, target), attempt)
    }

    /// As [`Self::expect`], for any comparison built from the relation's parts.
    pub fn expect_that<A: Into<Attempt<'a>>>(
        &mut self,
        subject: Subject<'a>,
        compare: &dyn Fn(&mut Self) -> bool,
        attempt: impl FnOnce(&mut Self) -> A,
    ) -> bool {
        if !self.is_checking() || self.silently(compare) {
            return true;
        }
        let (attempt, failures) = (attempt(self).into(), self.failures(compare));
        self.report_failures(subject, &attempt, failures);
        false
    }

    pub fn expect_expr<A: Into<Attempt<'a>>>(
        &mut self,
        value: &'a Expr<'a>,
        target: TypeId,
        attempt: impl FnOnce(&mut Self) -> A,
    ) -> bool {
        let source = self.type_of(value);
        self.expect(Subject::Expr(value), source, target, attempt)
    }

    /// An attempt whose expected type is written at `annotation`.
    pub fn attempt(&self, what: Message<'a>, annotation: impl Into<Option<Span>>) -> Attempt<'a> {
        Attempt { what, expected: annotation.into().map(|span| self.location(span)) }
    }

    fn report_failures(&mut self, subject: Subject<'a>, attempt: &Attempt<'a>, failures: Vec<Failure<'a>>) {
        let mut reported = Vec::new();
        for failure in failures {
            // A property's mark is a fault of the object that has it, not of the property's value.
            let is_of_owner =
                failure.clash.code == "incompatible-variance" && matches!(failure.path.last(), Some(Step::Property(_)));
            let mut path = &failure.path[..failure.path.len() - usize::from(is_of_owner)];
            // A union is blamed on the value that misses it. For a parameter, no such value is in the function.
            if failure.clash.is_union_clash()
                && path.iter().filter(|step| matches!(step, Step::Parameter(_))).count() % 2 == 1
            {
                path = &path[..path.iter().rposition(|step| matches!(step, Step::Parameter(_))).unwrap_or(0)];
            }
            // Likewise, a field that narrows the one it inherits is missed by values that only the parent has.
            if failure.clash.is_invariance_clash() && matches!((subject, path), (Subject::Class(..), [_])) {
                path = &[];
            }
            let blamed = self.blame(subject, path);
            // One place gets one error of a kind, though several members of a union may fail there.
            if !reported.contains(&(blamed.span(), failure.clash.code)) {
                reported.push((blamed.span(), failure.clash.code));
                let message = self.worded(attempt, failure, blamed);
                self.report(blamed.span(), message);
            }
        }
    }

    fn worded(&mut self, attempt: &Attempt<'a>, failure: Failure<'a>, blamed: Subject<'a>) -> Message<'a> {
        let named = failure.clash.types().filter_map(|ty| match self.types.get(ty) {
            Ty::Alias(decl, _) | Ty::Instance(decl, _) | Ty::Opaque(decl, _) | Ty::Enum(decl) => Some(decl),
            _ => None,
        });
        let named: Vec<_> =
            named.filter(|&decl| crate::builtin_source(self.decl_location(decl).file).is_none()).collect();
        let path = self.path_words(&failure.path);
        let mut message = errors::mismatch_along(attempt.what.clone(), failure.clash, path)
            .with_label(attempt.expected, errors::expected_here());
        for decl in named {
            message = message.with_label(self.decl_location(decl), errors::declared_here(self.decl_name(decl)));
        }
        match blamed {
            Subject::Expr(value) => self.explain_origin(message, value),
            _ => message,
        }
    }

    /// Points at what dropped the value's refinement, or else at its declaration.
    pub fn explain_origin(&self, message: Message<'a>, value: &Expr) -> Message<'a> {
        if let Some(&cause) = self.flow().and_then(|flow| flow.lost_refinements.get(&value.id)) {
            return message
                .with_label(self.location(cause), errors::refinement_lost())
                .with_help(errors::refinement_lost_cure());
        }
        let bindings = self.bindings();
        match value.as_ident().and_then(|name| bindings.symbol_at(name.id)).map(|symbol| bindings.symbol(symbol)) {
            Some(symbol) => message.with_label(self.location(symbol.span), errors::declared_here(symbol.name)),
            None => message,
        }
    }

    /// A failure as one clause, for a note.
    pub fn described(&self, failure: Failure<'a>) -> Message<'a> {
        let path = self.path_words(&failure.path);
        if path.is_empty() { failure.clash } else { errors::clash_at(failure.clash, path) }
    }

    fn path_words(&self, path: &[Step]) -> Vec<Message<'a>> {
        let word = |step: &Step| {
            Some(match *step {
                Step::Property(name) => errors::in_property(name),
                Step::Element(index) => errors::in_element(index),
                Step::Elements => errors::in_elements(),
                Step::IndexerKey => errors::in_indexer_key(),
                Step::Indexer => errors::in_indexer(),
                Step::TypeArgument(param) => errors::in_type_argument(self.param_name(param)),
                Step::Parameter(index) => errors::in_parameter(index + 1),
                Step::This => errors::in_this(),
                Step::Result => errors::in_result(),
                Step::Guard => errors::in_guard(),
                Step::Source(_) => return None,
            })
        };
        path.iter().rev().filter_map(word).collect()
    }

    fn blame(&mut self, mut subject: Subject<'a>, mut path: &[Step]) -> Subject<'a> {
        while let [step, rest @ ..] = path {
            subject = unwrapped(subject);
            (subject, path) = match (self.descend(subject, *step), step) {
                (Some(inner), _) => (inner, rest),
                (None, _) if let Some(found) = self.origin_in_callback(subject, path) => found,
                (None, Step::Source(_)) => (subject, rest),
                (None, _) => return subject,
            };
        }
        unwrapped(subject)
    }

    /// A generic call's result may be, or hold, what one of its callbacks returns. That is then the value to blame.
    fn origin_in_callback<'p>(&mut self, subject: Subject<'a>, path: &'p [Step]) -> Option<(Subject<'a>, &'p [Step])> {
        let Subject::Expr(Expr { kind: ExprKind::Call(call), .. }) = subject else { return None };
        let within_result =
            path.iter().take_while(|step| matches!(step, Step::Source(_) | Step::Elements | Step::TypeArgument(_)));
        within_result.enumerate().find_map(|(index, step)| {
            let Step::Source(source) = *step else { return None };
            let origin = call.arguments.iter().find_map(|argument| match argument.value.kind {
                ExprKind::Function(callback) if callback.return_type.is_none() => self.returned_with(callback, source),
                _ => None,
            })?;
            Some((Subject::Expr(origin), &path[index..]))
        })
    }

    /// The returned expression that contributes `variant` to a function's inferred result.
    fn returned_with(&mut self, function: &'a Function<'a>, variant: TypeId) -> Option<&'a Expr<'a>> {
        let returns = self.bindings().body_at(function.id).returns.iter();
        let values = returns.filter_map(|stmt| if let StmtKind::Return(value) = stmt.kind { value } else { None });
        let body = if let FunctionBody::Expr(value) = function.body { Some(value) } else { None };
        values.chain(body).find(|value| self.may_give(value, variant))
    }

    fn may_give(&mut self, expr: &'a Expr<'a>, variant: TypeId) -> bool {
        let ty = self.type_of(expr);
        self.variants(ty).contains(&variant)
    }

    pub fn descend(&mut self, subject: Subject<'a>, step: Step) -> Option<Subject<'a>> {
        let expr = match subject {
            Subject::Expr(expr) => expr,
            Subject::Function(function) => return self.descend_function(function, step),
            Subject::Annotation(annotation) => {
                return self.descend_annotation(annotation, step).map(Subject::Annotation);
            }
            Subject::Results(function) if let Step::Source(source) = step => {
                return self
                    .returned_with(function, source)
                    .map(|it| Subject::Expr(self.arm_with(it, source).unwrap_or(it)));
            }
            Subject::Props(element, _) => return self.descend_props(element, step),
            Subject::Children(element, _) => return self.descend_children(element, step),
            Subject::Computed(_, members) if let Step::Source(source) = step => {
                let values = self.computed_members(members);
                let value = values.iter().find(|it| values.len() == 1 || self.may_give(it.1, source))?.1;
                return Some(Subject::Expr(self.arm_with(value, source).unwrap_or(value)));
            }
            Subject::Class(class, side) if let Step::Property(name) = step => {
                return self.member_subject(class, side, name);
            }
            Subject::Results(_) | Subject::Class(..) | Subject::Computed(..) | Subject::Span(_) => return None,
        };
        match (expr.kind, step) {
            (_, Step::Source(variant)) => self.arm_with(expr, variant).map(Subject::Expr),

            (ExprKind::Function(function), _) => self.descend_function(function, step),

            (ExprKind::Object(members), Step::Property(name)) => {
                members.iter().rev().find_map(|member| match &member.kind {
                    ObjectMemberKind::Property { key, value, .. } => {
                        (self.key_name(key) == Some(name)).then_some(Subject::Expr(value))
                    }
                    ObjectMemberKind::Method { key, function, .. } => {
                        (self.key_name(key) == Some(name)).then_some(Subject::Function(function))
                    }
                    ObjectMemberKind::Spread(_) => None,
                })
            }
            (ExprKind::Object(members), Step::Indexer) => Some(Subject::Computed(expr.span, members)),
            (ExprKind::Object(members), Step::IndexerKey) => {
                self.computed_members(members).first().map(|it| Subject::Expr(it.0))
            }
            (ExprKind::Array(elements), Step::Element(index)) => match elements.get(..=index)? {
                [before @ .., ArrayElement::Item(item)] if !before.iter().any(is_spread) => {
                    Some(Subject::Expr(&item.value))
                }
                _ => None,
            },
            _ => None,
        }
    }

    /// The key and the value of each property that goes into a literal's indexer.
    fn computed_members(&mut self, members: &'a [ObjectMember<'a>]) -> Vec<(&'a Expr<'a>, &'a Expr<'a>)> {
        let computed = members.iter().filter_map(|member| match &member.kind {
            ObjectMemberKind::Property { key: key @ Key { kind: KeyKind::Computed(computed), .. }, value, .. } => {
                self.key_name(key).is_none().then_some((*computed, value))
            }
            _ => None,
        });
        computed.collect()
    }

    /// The operand of a conditional or logical expression that contributes `variant` to its type.
    fn arm_with(&mut self, expr: &'a Expr<'a>, variant: TypeId) -> Option<&'a Expr<'a>> {
        let arms: Vec<&Expr> = match expr.kind {
            ExprKind::Conditional(conditional) => vec![&conditional.consequent, &conditional.alternate],
            ExprKind::Logical(_, left, right) => vec![right, left],
            ExprKind::Match(matching) => matching.cases.iter().map(|case| &case.body).collect(),
            _ => return None,
        };
        let arm = arms.into_iter().find(|arm| self.may_give(arm, variant))?;
        Some(self.arm_with(arm, variant).unwrap_or(arm))
    }

    fn descend_function(&mut self, function: &'a Function<'a>, step: Step) -> Option<Subject<'a>> {
        match (step, function.return_type, function.body) {
            (Step::Parameter(index), ..) => {
                let pattern = function.params.get(index).map(|param| &param.pattern).or(function.rest)?;
                Some(pattern.annotation.map_or(Subject::Span(pattern.span), Subject::Annotation))
            }
            (Step::This, ..) => function.this_param.map(Subject::Annotation),
            (Step::Result, Some(ReturnType::Type(annotation)), _) => Some(Subject::Annotation(annotation)),
            (Step::Result | Step::Guard, Some(guard), _) => Some(Subject::Span(guard.span())),
            (Step::Result, None, _) if function.is_async || function.is_generator => None,
            (Step::Result, None, FunctionBody::Expr(value)) => Some(Subject::Expr(value)),
            (Step::Result, None, FunctionBody::Block(_)) => match self.bindings().body_at(function.id).returns[..] {
                [Stmt { kind: StmtKind::Return(Some(value)), .. }] => Some(Subject::Expr(value)),
                _ => Some(Subject::Results(function)),
            },
            _ => None,
        }
    }

    fn descend_annotation(&mut self, annotation: &'a Type<'a>, step: Step) -> Option<&'a Type<'a>> {
        match (annotation.kind, step) {
            (TypeKind::Object(object), Step::Property(name)) => {
                object.members.iter().find_map(|member| match &member.kind {
                    TypeMemberKind::Property { key, ty, .. } | TypeMemberKind::Method { key, signature: ty, .. } => {
                        (self.key_name(key) == Some(name)).then_some(ty)
                    }
                    _ => None,
                })
            }
            (TypeKind::Function(function), Step::Parameter(index)) => {
                Some(&function.params.get(index).or(function.rest)?.ty)
            }
            (TypeKind::Function(FunctionType { return_type: ReturnType::Type(result), .. }), Step::Result) => {
                Some(result)
            }
            (TypeKind::Tuple { elements, .. }, Step::Element(index)) => Some(&elements.get(index)?.ty),
            _ => None,
        }
    }
}

fn is_spread(element: &ArrayElement) -> bool {
    matches!(element, ArrayElement::Item(Argument { spread: Some(_), .. }))
}

fn unwrapped(subject: Subject) -> Subject {
    match subject {
        Subject::Expr(Expr { kind: ExprKind::Cast(CastKind::As | CastKind::Colon, _, annotation), .. }) => {
            Subject::Span(annotation.span)
        }
        Subject::Expr(Expr { kind: ExprKind::AsConst(inner), .. }) => unwrapped(Subject::Expr(inner)),
        Subject::Expr(Expr { kind: ExprKind::Sequence([.., inner]), .. }) => unwrapped(Subject::Expr(inner)),
        _ => subject,
    }
}
