//! The flow walk over expressions, in the order in which they run.

use weir_syntax::ast::*;
use weir_syntax::visit::{self, Visit};

use super::env::{Env, Walker};
use super::*;

impl<'a> Walker<'a> {
    pub(super) fn expr_in(&mut self, expr: &'a Expr<'a>, context: Context<'a>) {
        self.set_context(expr.id, context);
        self.expr(expr);
    }

    pub(super) fn expr(&mut self, expr: &'a Expr<'a>) {
        match expr.kind {
            ExprKind::Ident(_) | ExprKind::This => self.read(expr),
            ExprKind::Template(template) => template.expressions.iter().for_each(|part| self.expr(part)),
            ExprKind::TaggedTemplate(tagged) => {
                self.expr_in(&tagged.tag, Context::Callee(expr));
                tagged.template.expressions.iter().for_each(|part| self.expr_in(part, Context::Precise));
            }
            ExprKind::Array(elements) => self.array(expr, elements),
            ExprKind::Object(members) => members.iter().for_each(|member| self.object_member(expr, member)),
            ExprKind::Function(function) => {
                self.set_context(function.id, Context::Same(expr));
                self.function(function);
            }
            ExprKind::Class(class) => self.class(class),
            ExprKind::Member(_) | ExprKind::Call(_) | ExprKind::New(_) => self.chain(expr, &mut Env::dead()),
            ExprKind::OptionalChain(inner) => {
                let mut short_circuited = Env::dead();
                self.set_context(inner.id, Context::Same(expr));
                self.chain(inner, &mut short_circuited);
                self.merge(short_circuited);
            }
            ExprKind::Import(source, options) => std::iter::once(source).chain(options).for_each(|it| self.expr(it)),
            ExprKind::Unary(UnaryOp::Not, operand) => {
                let otherwise = self.condition(operand);
                self.merge(otherwise);
            }
            ExprKind::Unary(UnaryOp::Delete, target) | ExprKind::Update { target, .. } => self.update(expr, target),
            ExprKind::Unary(_, operand) => self.expr(operand),
            ExprKind::Binary(_, left, right) => {
                self.expr(left);
                self.expr(right);
            }
            ExprKind::Logical(..) => {
                let otherwise = self.logical(expr, false);
                self.merge(otherwise);
            }
            ExprKind::Assign(op, target, value) => self.assignment(op, target, value),
            ExprKind::Conditional(conditional) => {
                let otherwise = self.condition(&conditional.test);
                self.arm(&conditional.consequent, expr);
                let consequent = std::mem::replace(&mut self.env, otherwise);
                self.arm(&conditional.alternate, expr);
                let alternate = std::mem::replace(&mut self.env, consequent);
                self.merge(alternate);
            }
            ExprKind::Sequence([effects @ .., last]) => {
                effects.iter().for_each(|effect| self.expr(effect));
                self.expr_in(last, Context::Same(expr));
            }
            ExprKind::Await(operand) => {
                self.expr_in(operand, Context::Awaited(expr));
                self.invalidate(expr.span);
            }
            ExprKind::Yield { argument, .. } => {
                argument.into_iter().for_each(|argument| self.expr_in(argument, Context::Precise));
                self.keep_only_constants(expr.span);
            }
            ExprKind::Cast(_, value, annotation) => {
                self.expr_in(value, Context::Annotation(annotation));
                self.annotation(annotation);
            }
            ExprKind::AsConst(value) => self.expr_in(value, Context::AsConst),
            ExprKind::Jsx(element) => self.jsx(expr, element),
            ExprKind::Match(matching) => self.matching(matching, |walker, body| walker.arm(body, expr)),
            _ => {}
        }
    }

    fn arm(&mut self, arm: &'a Expr<'a>, whole: &'a Expr<'a>) {
        self.out.dead_arms.extend(self.env.reach.is_none().then_some(arm.id));
        self.expr_in(arm, Context::Same(whole));
    }

    /// Records what reaches a read of a name or a path.
    pub(super) fn read(&mut self, expr: &'a Expr<'a>) {
        let Some(path) = self.path_of(expr) else { return };
        match self.env.get(path) {
            Some(value) => self.set_value(expr.id, value),
            None => {
                if let Some(&cause) = self.lost.get(&path) {
                    self.out.lost_refinements.insert(expr.id, cause);
                }
            }
        }
    }

    /// Records the refinements that each `typeof x` in an annotation sees.
    pub(super) fn annotation(&mut self, annotation: &'a Type<'a>) {
        struct Typeofs<'w, 'a>(&'w mut Walker<'a>);
        impl<'a> Visit<'a> for Typeofs<'_, 'a> {
            fn visit_type(&mut self, ty: &'a Type<'a>) {
                if let TypeKind::Typeof(TypeReference { head, .. }) = ty.kind {
                    let path = self.0.name_path(head.text, head.id);
                    if let Some(value) = self.0.env.get(path).filter(|&value| value != self.0.uninitialized) {
                        self.0.set_value(head.id, value);
                    }
                }
                visit::walk_type(self, ty);
            }
        }
        Typeofs(self).visit_type(annotation);
    }

    pub(super) fn key(&mut self, key: &'a Key<'a>) {
        if let KeyKind::Computed(key) = key.kind {
            self.expr_in(key, Context::Precise);
        }
    }

    fn array(&mut self, array: &'a Expr<'a>, elements: &'a [ArrayElement<'a>]) {
        for (index, element) in elements.iter().enumerate() {
            if let ArrayElement::Item(Argument { spread, value }) = element {
                self.expr_in(
                    value,
                    if spread.is_some() { Context::Spread(array) } else { Context::Element(array, index) },
                );
            }
        }
    }

    fn object_member(&mut self, object: &'a Expr<'a>, member: &'a ObjectMember<'a>) {
        match &member.kind {
            ObjectMemberKind::Property { key, value, .. } => {
                self.key(key);
                self.expr_in(value, Context::Property(object, key));
            }
            ObjectMemberKind::Method { key, function, .. } => {
                self.key(key);
                self.set_context(function.id, Context::Property(object, key));
                self.function(function);
            }
            ObjectMemberKind::Spread(value) => self.expr_in(value, Context::Spread(object)),
        }
    }

    fn jsx(&mut self, expr: &'a Expr<'a>, element: &'a JsxElement<'a>) {
        if let JsxTag::Value(tag) = element.tag {
            self.expr(tag);
        }
        for (index, attribute) in element.attributes.iter().enumerate() {
            if let JsxAttributeKind::Named(_, JsxValue::Quoted(value) | JsxValue::Expr(value))
            | JsxAttributeKind::Spread(value) = &attribute.kind
            {
                self.expr_in(value, Context::JsxAttribute(expr, index));
            }
        }
        for (index, child) in element.children.iter().enumerate() {
            if let JsxChildKind::Element(value) | JsxChildKind::Expr(value) | JsxChildKind::Spread(value) = &child.kind
            {
                self.expr_in(value, Context::JsxChild(expr, index));
            }
        }
    }

    /// Walks members and calls. Each `?.` adds the way on which it cuts the chain short to `short_circuited`.
    pub(super) fn chain(&mut self, expr: &'a Expr<'a>, short_circuited: &mut Env) {
        let (inner, optional) = match expr.kind {
            ExprKind::Member(member) => (&member.object, member.optional),
            ExprKind::Call(call) | ExprKind::New(call) => {
                self.set_context(call.callee.id, Context::Callee(expr));
                (&call.callee, call.optional)
            }
            _ => return self.expr(expr),
        };
        self.chain(inner, short_circuited);
        if optional {
            let (present, absent) = self.split_present(inner);
            self.env = present;
            *short_circuited = self.join(std::mem::replace(short_circuited, Env::dead()), absent);
        }
        match expr.kind {
            ExprKind::Member(member) => {
                self.computed_key(member);
                self.read(expr);
            }
            ExprKind::Call(call) if is_invariant(&call.callee) => self.invariant(call),
            ExprKind::Call(call) | ExprKind::New(call) => {
                self.arguments(expr, call);
                self.invalidate(expr.span);
            }
            _ => {}
        }
    }

    fn computed_key(&mut self, member: &'a Member<'a>) {
        if let MemberProperty::Computed(key) = &member.property {
            self.expr_in(key, Context::Precise);
        }
    }

    pub(super) fn arguments(&mut self, expr: &'a Expr<'a>, call: &'a Call<'a>) {
        for (index, argument) in call.arguments.iter().enumerate() {
            self.expr_in(&argument.value, Context::Argument(expr, index));
        }
    }

    fn invariant(&mut self, call: &'a Call<'a>) {
        let Some((test, message)) = call.arguments.split_first() else {
            self.env = Env::dead();
            return;
        };
        let failed = self.condition(&test.value);
        let passed = std::mem::replace(&mut self.env, failed);
        message.iter().for_each(|argument| self.expr(&argument.value));
        self.env = if matches!(test.value.kind, ExprKind::Boolean(false)) { Env::dead() } else { passed };
    }

    fn update(&mut self, expr: &'a Expr<'a>, target: &'a Expr<'a>) {
        self.expr(target);
        self.overwrite(target, Value::Updated(expr));
    }

    pub(super) fn store_member(&mut self, target: &'a Expr<'a>, value: Value<'a>) {
        self.member_parts(target);
        self.overwrite(target, value);
    }

    fn member_parts(&mut self, target: &'a Expr<'a>) {
        if let ExprKind::Member(member) = target.kind {
            self.expr(&member.object);
            self.computed_key(member);
        }
    }

    fn overwrite(&mut self, target: &'a Expr<'a>, value: Value<'a>) {
        match (self.path_of(target), target.kind) {
            (Some(path), _) => {
                let value = self.value(value);
                self.assign(path, Some(value), target.span);
            }
            (None, ExprKind::Member(member)) => {
                let name = self.path_name(&member.property).filter(|name| matches!(name, PathName::Name(_)));
                self.forget_property(name, target.span);
            }
            (None, _) => {}
        }
    }

    fn assignment(&mut self, op: AssignOp, target: &'a Pattern<'a>, value: &'a Expr<'a>) {
        // A member's object runs before the value, and the old value of a compound assignment is read before it too.
        match (op, &target.kind) {
            (AssignOp::Assign, PatternKind::Expr(member)) => self.member_parts(member),
            (_, PatternKind::Expr(member)) => self.expr(member),
            (AssignOp::Binary(_) | AssignOp::Logical(_), PatternKind::Ident(name)) => {
                let path = self.name_path(name.text, name.id);
                self.env.get(path).into_iter().for_each(|old| self.set_value(name.id, old));
            }
            _ => {}
        }
        let skipped = match op {
            AssignOp::Logical(op) => Some(self.split_assigned(op, target)),
            _ => None,
        };
        match op {
            AssignOp::Binary(_) => self.expr(value),
            _ => self.expr_in(value, Context::Stored(target)),
        }
        skipped.into_iter().for_each(|skipped| self.merge(skipped));
        match target.kind {
            PatternKind::Expr(member) => self.overwrite(member, Value::Written(target)),
            _ => self.store(target, false),
        }
    }
}

/// `invariant` is known by its name, wherever it comes from.
pub(crate) fn is_invariant(callee: &Expr) -> bool {
    matches!(callee.kind, ExprKind::Ident("invariant"))
}
