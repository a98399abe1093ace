//! Expressions.

use swc_core::ecma::ast as js;
use swc_ecma_preset_env::Feature;
use weir_syntax::Span;
use weir_syntax::ast::*;

use super::literal::regex;
use super::{Converter, HoleContent, MAX_PLAIN_DEPTH, ident, ident_name, is_plain, private_name, span};
use crate::erasure::cast_groups_operand;
use crate::lower::build;

impl<'a> Converter<'a> {
    pub fn boxed(&mut self, expr: &'a Expr<'a>) -> Box<js::Expr> {
        Box::new(self.expression(expr))
    }

    pub fn expression(&mut self, expr: &'a Expr<'a>) -> js::Expr {
        if self.holes.is_some()
            && !is_plain(expr, MAX_PLAIN_DEPTH)
            && let Some(hole) = self.hole(expr.span, HoleContent::Expr(expr))
        {
            return parenthesize(hole, expr.span);
        }
        self.comments.lead(expr.span.start);
        let converted = self.bare_expression(expr);
        if expr.parenthesized { parenthesize(converted, expr.span) } else { converted }
    }

    /// An expression in a place that ends at a comma.
    pub fn single_expression(&mut self, expr: &'a Expr<'a>) -> js::Expr {
        let converted = self.expression(expr);
        if converted.is_seq() { parenthesize(converted, expr.span) } else { converted }
    }

    fn bare_expression(&mut self, expr: &'a Expr<'a>) -> js::Expr {
        let at = span(expr.span);
        match expr.kind {
            ExprKind::Null => js::Null { span: at }.into(),
            ExprKind::Boolean(value) => js::Bool { span: at, value }.into(),
            ExprKind::Number(value) => self.number(value, expr.span).into(),
            ExprKind::BigInt(text) => self.bigint(text, expr.span).into(),
            ExprKind::String(value) => self.string(value, expr.span).into(),
            ExprKind::RegExp(text) => regex(text, expr.span).into(),
            ExprKind::Template(template) => self.template(template, expr.span).into(),
            ExprKind::TaggedTemplate(tagged) => self.tagged_template(tagged, expr.span),
            ExprKind::Ident(name) => ident(name, expr.span).into(),
            ExprKind::This => js::ThisExpr { span: at }.into(),
            ExprKind::NewTarget => js::MetaPropExpr { span: at, kind: js::MetaPropKind::NewTarget }.into(),
            ExprKind::ImportMeta => js::MetaPropExpr { span: at, kind: js::MetaPropKind::ImportMeta }.into(),
            ExprKind::PrivateName(name) => private_name(name, expr.span).into(),
            ExprKind::Array(elements) => self.array(elements, expr.span),
            ExprKind::Object(members) => self.object(members, expr.span),
            ExprKind::Function(function) => self.function_expression(function),
            ExprKind::Class(class) => self.class_expression(class).into(),
            ExprKind::Member(member) => self.member(member, expr.span),
            ExprKind::Call(call) => self.call(call, expr.span),
            ExprKind::New(call) => self.construct(call, expr.span),
            ExprKind::OptionalChain(chain) => self.bare_expression(chain),
            ExprKind::Import(source, options) => self.dynamic_import(source, options, expr.span),
            ExprKind::Unary(op, operand) => {
                js::UnaryExpr { span: at, op: unary_op(op), arg: self.boxed(operand) }.into()
            }
            ExprKind::Update { op, prefix, target } => {
                let op = if op == UpdateOp::Increment { js::UpdateOp::PlusPlus } else { js::UpdateOp::MinusMinus };
                js::UpdateExpr { span: at, op, prefix, arg: self.boxed(target) }.into()
            }
            ExprKind::Binary(op, left, right) => self.binary(op, left, right, expr.span),
            ExprKind::Logical(op, left, right) => {
                js::BinExpr { span: at, op: logical_op(op), left: self.boxed(left), right: self.boxed(right) }.into()
            }
            ExprKind::Assign(op, target, value) => self.assignment(op, target, value, expr.span),
            ExprKind::Conditional(it) => {
                let [test, cons, alt] = [&it.test, &it.consequent, &it.alternate].map(|part| self.boxed(part));
                js::CondExpr { span: at, test, cons, alt }.into()
            }
            ExprKind::Sequence(items) => {
                js::SeqExpr { span: at, exprs: items.iter().map(|it| self.boxed(it)).collect() }.into()
            }
            ExprKind::Await(value) => js::AwaitExpr { span: at, arg: self.boxed(value) }.into(),
            ExprKind::Yield { delegate, argument } => {
                js::YieldExpr { span: at, delegate, arg: argument.map(|it| self.boxed(it)) }.into()
            }
            ExprKind::Cast(kind, value, ty) => self.cast(kind, value, ty, expr.span),
            ExprKind::AsConst(value) => self.expression(value),
            ExprKind::Jsx(element) => self.jsx(element, expr.span).into(),
            ExprKind::Match(matching) => self.match_expression(matching, expr.span),
            // `super` is only ever a callee or an object, which are converted with their parent.
            ExprKind::Super | ExprKind::Error => js::Invalid { span: at }.into(),
        }
    }

    fn cast(&mut self, kind: CastKind, value: &'a Expr<'a>, ty: &Type, at: Span) -> js::Expr {
        let value = self.expression(value);
        self.comments.discard(ty.span);
        if kind == CastKind::Colon { parenthesize(value, at) } else { value }
    }

    fn binary(&mut self, op: BinaryOp, left: &'a Expr<'a>, right: &'a Expr<'a>, at: Span) -> js::Expr {
        let mut operand = self.expression(left);
        if cast_groups_operand(op, left) {
            operand = parenthesize(operand, left.span);
        }
        js::BinExpr { span: span(at), op: binary_op(op), left: operand.into(), right: self.boxed(right) }.into()
    }

    fn assignment(&mut self, op: AssignOp, target: &'a Pattern<'a>, value: &'a Expr<'a>, at: Span) -> js::Expr {
        js::AssignExpr { span: span(at), op: assign_op(op), left: self.assign_target(target), right: self.boxed(value) }
            .into()
    }

    fn tagged_template(&mut self, tagged: &'a TaggedTemplate<'a>, at: Span) -> js::Expr {
        let tag = self.boxed(&tagged.tag);
        self.skip_type_args(tagged.type_args);
        let backtick = tagged.template.quasis.first().map_or(at.start, |first| first.span.start.saturating_sub(1));
        let tpl = Box::new(self.template(&tagged.template, Span::new(backtick, at.end)));
        js::TaggedTpl { span: span(at), tag, tpl, ..Default::default() }.into()
    }

    fn array(&mut self, elements: &'a [ArrayElement<'a>], at: Span) -> js::Expr {
        let mut elems = Vec::with_capacity(elements.len());
        for element in elements {
            match element {
                ArrayElement::Hole(_) => elems.push(None),
                ArrayElement::Item(item) => elems.extend(self.argument(item).map(Some)),
            }
        }
        js::ArrayLit { span: span(at), elems }.into()
    }

    fn object(&mut self, members: &'a [ObjectMember<'a>], at: Span) -> js::Expr {
        let source = self.source;
        let props = members.iter().filter(|it| source.is_code(it.span)).map(|it| self.object_member(it)).collect();
        js::ObjectLit { span: span(at), props }.into()
    }

    fn object_member(&mut self, member: &'a ObjectMember<'a>) -> js::PropOrSpread {
        self.comments.lead(member.span.start);
        let at = span(member.span);
        let prop = match &member.kind {
            ObjectMemberKind::Spread(value) => {
                return js::SpreadElement { dot3_token: at.shrink_to_lo(), expr: self.boxed(value) }.into();
            }
            ObjectMemberKind::Property {
                value: Expr { kind: ExprKind::Ident(name), span, .. },
                shorthand: true,
                ..
            } => js::Prop::Shorthand(ident(name, *span)),
            ObjectMemberKind::Property { key, value, .. } => {
                js::KeyValueProp { key: self.key(key), value: self.boxed(value) }.into()
            }
            ObjectMemberKind::Method { key, kind, function } => {
                let (key, function) = (self.key(key), self.function(function, member.span));
                match kind {
                    MethodKind::Getter => js::GetterProp { span: at, key, function }.into(),
                    MethodKind::Setter => js::SetterProp { span: at, key, function }.into(),
                    MethodKind::Method | MethodKind::Constructor => js::MethodProp { key, function }.into(),
                }
            }
        };
        js::PropOrSpread::Prop(Box::new(prop))
    }

    fn member(&mut self, member: &'a Member<'a>, at: Span) -> js::Expr {
        if let ExprKind::Super = member.object.kind {
            let prop = match self.property(&member.property) {
                js::MemberProp::Ident(name) => name.into(),
                js::MemberProp::Computed(key) => key.into(),
                js::MemberProp::PrivateName(name) => {
                    js::IdentName::new(format!("#{}", name.name).into(), name.span).into()
                }
            };
            return js::SuperPropExpr { span: span(at), obj: js::Super { span: span(member.object.span) }, prop }
                .into();
        }
        let obj = self.boxed(&member.object);
        let is_chained = member.optional || obj.is_opt_chain();
        let access = js::MemberExpr { span: span(at), obj, prop: self.property(&member.property) };
        if is_chained { chain_link(access.into(), member.optional, at) } else { access.into() }
    }

    fn property(&mut self, property: &'a MemberProperty<'a>) -> js::MemberProp {
        match property {
            MemberProperty::Name(name) => ident_name(name.text, name.span).into(),
            MemberProperty::Private(name) => private_name(name.text, name.span).into(),
            MemberProperty::Computed(key) => {
                js::ComputedPropName { span: span(key.span), expr: self.boxed(key) }.into()
            }
        }
    }

    fn call(&mut self, call: &'a Call<'a>, at: Span) -> js::Expr {
        let callee = match call.callee.kind {
            ExprKind::Super => js::Callee::Super(js::Super { span: span(call.callee.span) }),
            _ => js::Callee::Expr(self.boxed(&call.callee)),
        };
        let args = self.arguments(call);
        match callee {
            js::Callee::Expr(callee) if call.optional || callee.is_opt_chain() => {
                let link = js::OptCall { span: span(at), callee, args, ..Default::default() };
                chain_link(link.into(), call.optional, at)
            }
            // swc would lower `(a?.b)()` to a call without its `this`, which is worse than one that fails to throw.
            js::Callee::Expr(callee)
                if is_optional_member(&callee) && !self.options.target.supports(Feature::OptionalChaining) =>
            {
                let callee = Box::new(callee.unwrap_parens().clone());
                let link = js::OptCall { span: span(at), callee, args, ..Default::default() };
                parenthesize(chain_link(link.into(), false, at), at)
            }
            _ => js::CallExpr { span: span(at), callee, args, ..Default::default() }.into(),
        }
    }

    fn construct(&mut self, call: &'a Call<'a>, at: Span) -> js::Expr {
        let callee = self.boxed(&call.callee);
        js::NewExpr { span: span(at), callee, args: Some(self.arguments(call)), ..Default::default() }.into()
    }

    fn dynamic_import(&mut self, source: &'a Expr<'a>, options: Option<&'a Expr<'a>>, at: Span) -> js::Expr {
        self.saw_dynamic_import = true;
        let keyword = Span::new(at.start, at.start + "import".len() as u32);
        let callee = js::Callee::Import(js::Import { span: span(keyword), phase: js::ImportPhase::Evaluation });
        let args = [source].into_iter().chain(options).map(|it| self.boxed(it).into()).collect();
        js::CallExpr { span: span(at), callee, args, ..Default::default() }.into()
    }

    fn arguments(&mut self, call: &'a Call<'a>) -> Vec<js::ExprOrSpread> {
        self.skip_type_args(call.type_args);
        let mut args = Vec::with_capacity(call.arguments.len());
        args.extend(call.arguments.iter().filter_map(|it| self.argument(it)));
        args
    }

    fn argument(&mut self, argument: &'a Argument<'a>) -> Option<js::ExprOrSpread> {
        self.source.is_code(argument.value.span).then(|| {
            self.comments.lead(argument.spread.unwrap_or(argument.value.span).start);
            js::ExprOrSpread { spread: argument.spread.map(span), expr: self.boxed(&argument.value) }
        })
    }

    pub(super) fn skip_type_args(&mut self, args: Option<&TypeArgs>) {
        if let Some(args) = args {
            self.comments.discard(args.span);
        }
    }
}

fn parenthesize(expr: js::Expr, at: Span) -> js::Expr {
    if expr.is_paren() { expr } else { build::at(build::paren(expr), at) }
}

fn is_optional_member(expr: &js::Expr) -> bool {
    expr.unwrap_parens().as_opt_chain().is_some_and(|link| link.base.is_member())
}

fn chain_link(base: js::OptChainBase, optional: bool, at: Span) -> js::Expr {
    js::OptChainExpr { span: span(at), optional, base: Box::new(base) }.into()
}

fn unary_op(op: UnaryOp) -> js::UnaryOp {
    match op {
        UnaryOp::Minus => js::UnaryOp::Minus,
        UnaryOp::Plus => js::UnaryOp::Plus,
        UnaryOp::Not => js::UnaryOp::Bang,
        UnaryOp::BitNot => js::UnaryOp::Tilde,
        UnaryOp::Typeof => js::UnaryOp::TypeOf,
        UnaryOp::Void => js::UnaryOp::Void,
        UnaryOp::Delete => js::UnaryOp::Delete,
    }
}

pub(crate) fn binary_op(op: BinaryOp) -> js::BinaryOp {
    match op {
        BinaryOp::Equal => js::BinaryOp::EqEq,
        BinaryOp::NotEqual => js::BinaryOp::NotEq,
        BinaryOp::StrictEqual => js::BinaryOp::EqEqEq,
        BinaryOp::StrictNotEqual => js::BinaryOp::NotEqEq,
        BinaryOp::Less => js::BinaryOp::Lt,
        BinaryOp::LessEqual => js::BinaryOp::LtEq,
        BinaryOp::Greater => js::BinaryOp::Gt,
        BinaryOp::GreaterEqual => js::BinaryOp::GtEq,
        BinaryOp::ShiftLeft => js::BinaryOp::LShift,
        BinaryOp::ShiftRight => js::BinaryOp::RShift,
        BinaryOp::UnsignedShiftRight => js::BinaryOp::ZeroFillRShift,
        BinaryOp::Add => js::BinaryOp::Add,
        BinaryOp::Subtract => js::BinaryOp::Sub,
        BinaryOp::Multiply => js::BinaryOp::Mul,
        BinaryOp::Divide => js::BinaryOp::Div,
        BinaryOp::Remainder => js::BinaryOp::Mod,
        BinaryOp::Exponent => js::BinaryOp::Exp,
        BinaryOp::BitOr => js::BinaryOp::BitOr,
        BinaryOp::BitXor => js::BinaryOp::BitXor,
        BinaryOp::BitAnd => js::BinaryOp::BitAnd,
        BinaryOp::In => js::BinaryOp::In,
        BinaryOp::Instanceof => js::BinaryOp::InstanceOf,
    }
}

fn logical_op(op: LogicalOp) -> js::BinaryOp {
    match op {
        LogicalOp::And => js::BinaryOp::LogicalAnd,
        LogicalOp::Or => js::BinaryOp::LogicalOr,
        LogicalOp::Coalesce => js::BinaryOp::NullishCoalescing,
    }
}

fn assign_op(op: AssignOp) -> js::AssignOp {
    use js::AssignOp::*;

    let operator = match op {
        AssignOp::Assign => return Assign,
        AssignOp::Binary(op) => binary_op(op),
        AssignOp::Logical(op) => logical_op(op),
    };
    #[rustfmt::skip]
    let compound = [
        AddAssign, SubAssign, MulAssign, DivAssign, ModAssign, ExpAssign, LShiftAssign, RShiftAssign,
        ZeroFillRShiftAssign, BitOrAssign, BitXorAssign, BitAndAssign, AndAssign, OrAssign, NullishAssign,
    ];
    compound.into_iter().find(|it| it.to_update() == Some(operator)).unwrap_or(Assign)
}
