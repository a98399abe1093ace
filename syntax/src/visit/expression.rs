//! Walks expressions, JSX and `match`.

use super::{Visit, each};
use crate::ast::*;

pub fn walk_expr<'a, V: Visit<'a>>(v: &mut V, expr: &'a Expr<'a>) {
    match expr.kind {
        ExprKind::Null
        | ExprKind::Boolean(_)
        | ExprKind::Number(_)
        | ExprKind::BigInt(_)
        | ExprKind::String(_)
        | ExprKind::RegExp(_)
        | ExprKind::Ident(_)
        | ExprKind::This
        | ExprKind::Super
        | ExprKind::NewTarget
        | ExprKind::ImportMeta
        | ExprKind::PrivateName(_)
        | ExprKind::Error => {}
        ExprKind::Template(template) => each(v, template.expressions, V::visit_expr),
        ExprKind::TaggedTemplate(tagged) => {
            v.visit_expr(&tagged.tag);
            each(v, tagged.type_args, V::visit_type_args);
            each(v, tagged.template.expressions, V::visit_expr);
        }
        ExprKind::Array(elements) => {
            for element in elements {
                if let ArrayElement::Item(item) = element {
                    v.visit_expr(&item.value);
                }
            }
        }
        ExprKind::Object(members) => each(v, members, V::visit_object_member),
        ExprKind::Function(function) => v.visit_function(function),
        ExprKind::Class(class) => v.visit_class(class),
        ExprKind::Member(member) => {
            v.visit_expr(&member.object);
            if let MemberProperty::Computed(key) = &member.property {
                v.visit_expr(key);
            }
        }
        ExprKind::Call(call) | ExprKind::New(call) => {
            v.visit_expr(&call.callee);
            each(v, call.type_args, V::visit_type_args);
            each(v, call.arguments.iter().map(|argument| &argument.value), V::visit_expr);
        }
        ExprKind::OptionalChain(inner)
        | ExprKind::Unary(_, inner)
        | ExprKind::Update { target: inner, .. }
        | ExprKind::Await(inner)
        | ExprKind::AsConst(inner) => v.visit_expr(inner),
        ExprKind::Import(source, options) => {
            v.visit_expr(source);
            each(v, options, V::visit_expr);
        }
        ExprKind::Binary(_, left, right) | ExprKind::Logical(_, left, right) => {
            v.visit_expr(left);
            v.visit_expr(right);
        }
        ExprKind::Assign(_, target, value) => {
            v.visit_pattern(target);
            v.visit_expr(value);
        }
        ExprKind::Conditional(it) => each(v, [&it.test, &it.consequent, &it.alternate], V::visit_expr),
        ExprKind::Sequence(items) => each(v, items, V::visit_expr),
        ExprKind::Yield { argument, .. } => each(v, argument, V::visit_expr),
        ExprKind::Cast(_, value, ty) => {
            v.visit_expr(value);
            v.visit_type(ty);
        }
        ExprKind::Jsx(element) => v.visit_jsx(element),
        ExprKind::Match(matching) => walk_match(v, matching, V::visit_expr),
    }
}

pub fn walk_key<'a, V: Visit<'a>>(v: &mut V, key: &'a Key<'a>) {
    if let KeyKind::Computed(expr) = key.kind {
        v.visit_expr(expr);
    }
}

pub fn walk_object_member<'a, V: Visit<'a>>(v: &mut V, member: &'a ObjectMember<'a>) {
    match &member.kind {
        ObjectMemberKind::Property { key, value, .. } => {
            v.visit_key(key);
            v.visit_expr(value);
        }
        ObjectMemberKind::Method { key, function, .. } => {
            v.visit_key(key);
            v.visit_function(function);
        }
        ObjectMemberKind::Spread(value) => v.visit_expr(value),
    }
}

pub fn walk_jsx<'a, V: Visit<'a>>(v: &mut V, element: &'a JsxElement<'a>) {
    if let JsxTag::Value(tag) = element.tag {
        v.visit_expr(tag);
    }
    each(v, element.type_args, V::visit_type_args);
    for attribute in element.attributes {
        match &attribute.kind {
            JsxAttributeKind::Named(_, JsxValue::Absent) => {}
            JsxAttributeKind::Named(_, JsxValue::Quoted(value) | JsxValue::Expr(value))
            | JsxAttributeKind::Spread(value) => v.visit_expr(value),
        }
    }
    for child in element.children {
        match &child.kind {
            JsxChildKind::Text(_) | JsxChildKind::Empty => {}
            JsxChildKind::Element(value) | JsxChildKind::Expr(value) | JsxChildKind::Spread(value) => {
                v.visit_expr(value);
            }
        }
    }
}

pub fn walk_match<'a, V: Visit<'a>, Body>(v: &mut V, matching: &'a Match<'a, Body>, visit_body: fn(&mut V, &'a Body)) {
    v.visit_expr(&matching.argument);
    for case in matching.cases {
        v.visit_match_pattern(&case.pattern);
        each(v, case.guard, V::visit_expr);
        visit_body(v, &case.body);
    }
}

pub fn walk_match_pattern<'a, V: Visit<'a>>(v: &mut V, pattern: &'a MatchPattern<'a>) {
    match &pattern.kind {
        MatchPatternKind::Wildcard => {}
        MatchPatternKind::Value(value) => v.visit_expr(value),
        MatchPatternKind::Binding(binding) => v.visit_ident(&binding.name),
        MatchPatternKind::Object(object) => walk_match_object(v, object),
        MatchPatternKind::Instance(class, object) => {
            v.visit_expr(class);
            walk_match_object(v, object);
        }
        MatchPatternKind::Array(elements, rest) => {
            each(v, *elements, V::visit_match_pattern);
            each(v, *rest, walk_match_rest);
        }
        MatchPatternKind::Or(alternatives) => each(v, *alternatives, V::visit_match_pattern),
        MatchPatternKind::As(inner, binding) => {
            v.visit_match_pattern(inner);
            v.visit_ident(&binding.name);
        }
    }
}

fn walk_match_object<'a, V: Visit<'a>>(v: &mut V, object: &'a MatchObject<'a>) {
    for property in object.properties {
        v.visit_key(&property.key);
        v.visit_match_pattern(&property.pattern);
    }
    each(v, object.rest, walk_match_rest);
}

fn walk_match_rest<'a, V: Visit<'a>>(v: &mut V, rest: &'a MatchRest<'a>) {
    if let Some(binding) = &rest.binding {
        v.visit_ident(&binding.name);
    }
}
