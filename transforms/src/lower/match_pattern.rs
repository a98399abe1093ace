//! A `match` pattern becomes tests on a value, and the bindings to make once they all pass.

use swc_core::common::DUMMY_SP;
use swc_core::ecma::ast::{self as js, op};
use weir_syntax::ast::*;

use super::build;
use crate::convert::{Converter, pattern_property};

#[derive(Default)]
pub(super) struct Destructured<'a> {
    /// Each is a valid operand of `&&`. With none, the pattern takes every value.
    tests: Vec<js::Expr>,
    pub bindings: Vec<(MatchBinding<'a>, js::Expr)>,
}

impl Destructured<'_> {
    pub fn take_test(&mut self) -> Option<js::Expr> {
        self.tests.drain(..).reduce(|all, next| build::binary(all, op!("&&"), next))
    }
}

impl<'a> Converter<'a> {
    /// `subject` is a variable or a chain of members on one.
    pub(super) fn destructure(
        &mut self,
        pattern: &'a MatchPattern<'a>,
        subject: &js::Expr,
        out: &mut Destructured<'a>,
    ) {
        match pattern.kind {
            MatchPatternKind::Wildcard => {}
            MatchPatternKind::Value(value) => out.tests.push(self.equals(subject, value)),
            MatchPatternKind::Binding(binding) => out.bindings.push((binding, subject.clone())),
            MatchPatternKind::Object(object) => {
                out.tests.push(is_object(subject));
                self.destructure_object(object, subject, out);
            }
            MatchPatternKind::Instance(class, object) => {
                out.tests.push(build::binary(subject.clone(), op!("instanceof"), self.expression(class)));
                self.destructure_object(object, subject, out);
            }
            MatchPatternKind::Array(elements, rest) => self.destructure_array(elements, rest, subject, out),
            MatchPatternKind::Or(alternatives) => self.destructure_any(alternatives, subject, out),
            MatchPatternKind::As(inner, binding) => {
                self.destructure(inner, subject, out);
                out.bindings.push((binding, subject.clone()));
            }
        }
    }

    fn equals(&mut self, subject: &js::Expr, value: &'a Expr<'a>) -> js::Expr {
        if matches!(value.kind, ExprKind::Ident("NaN")) && !self.runtime.is_shadowed("NaN") {
            return build::binary(subject.clone(), op!("!=="), subject.clone());
        }
        build::binary(subject.clone(), op!("==="), self.expression(value))
    }

    fn destructure_object(&mut self, object: &'a MatchObject<'a>, subject: &js::Expr, out: &mut Destructured<'a>) {
        let mut keys = Vec::new();
        for property in object.properties {
            let key = self.key(&property.key);
            let (name, value) = match &key {
                js::PropName::Ident(name) => (build::string(&name.sym), build::member(subject.clone(), &name.sym)),
                other => {
                    let name = swc_core::ecma::utils::prop_name_to_expr_value(other.clone());
                    (name.clone(), build::index(subject.clone(), name))
                }
            };
            if may_take_undefined(&property.pattern) {
                out.tests.push(build::binary(name, op!("in"), subject.clone()));
            }
            self.destructure(&property.pattern, &value, out);
            keys.push(key);
        }
        if let Some(binding) = object.rest.and_then(|it| it.binding) {
            out.bindings.push((binding, self.without_keys(subject, keys)));
        }
    }

    fn without_keys(&mut self, subject: &js::Expr, keys: Vec<js::PropName>) -> js::Expr {
        let skip = |key| pattern_property(key, build::name(&self.runtime.fresh("_skipped")).into(), false);
        let mut props: Vec<_> = keys.into_iter().map(skip).collect();
        props.push(build::rest(build::name("rest").into()).into());
        let body = vec![build::returns(build::variable("rest"))];
        build::call(build::arrow(vec![build::object_pattern(props)], body, false), [subject.clone()])
    }

    fn destructure_array(
        &mut self,
        elements: &'a [MatchPattern<'a>],
        rest: Option<&'a MatchRest<'a>>,
        subject: &js::Expr,
        out: &mut Destructured<'a>,
    ) {
        out.tests.push(build::call(build::member(self.runtime.global("Array"), "isArray"), [subject.clone()]));
        let comparison = if rest.is_some() { op!(">=") } else { op!("===") };
        let count = build::number(elements.len());
        out.tests.push(build::binary(build::member(subject.clone(), "length"), comparison, count.clone()));
        for (position, element) in elements.iter().enumerate() {
            self.destructure(element, &build::index(subject.clone(), build::number(position)), out);
        }
        if let Some(binding) = rest.and_then(|it| it.binding) {
            out.bindings.push((binding, build::call(build::member(subject.clone(), "slice"), [count])));
        }
    }

    /// A name that several alternatives bind gets its value from the first that fits.
    fn destructure_any(
        &mut self,
        alternatives: &'a [MatchPattern<'a>],
        subject: &js::Expr,
        out: &mut Destructured<'a>,
    ) {
        let mut tests = Vec::new();
        let mut bound = Vec::new();
        for alternative in alternatives {
            let mut own = Destructured::default();
            self.destructure(alternative, subject, &mut own);
            let test = own.take_test().unwrap_or_else(|| true.into());
            bound.extend(own.bindings.into_iter().map(|(binding, value)| (binding, test.clone(), value)));
            tests.push(test);
        }
        out.tests.extend(tests.into_iter().reduce(|any, next| build::binary(any, op!("||"), next)).map(build::paren));
        let first = out.bindings.len();
        for (binding, test, value) in bound.into_iter().rev() {
            let later = out.bindings[first..].iter().position(|(it, _)| it.name.text == binding.name.text);
            let otherwise =
                later.map_or_else(|| *js::Expr::undefined(DUMMY_SP), |it| out.bindings.remove(first + it).1);
            out.bindings.push((binding, build::conditional(test, value, otherwise)));
        }
    }
}

fn is_object(subject: &js::Expr) -> js::Expr {
    let has_type = |name| {
        let type_name = js::UnaryExpr { span: DUMMY_SP, op: op!("typeof"), arg: Box::new(subject.clone()) };
        build::binary(type_name.into(), op!("==="), build::string(name))
    };
    let is_present = build::binary(subject.clone(), op!("!=="), js::Null { span: DUMMY_SP }.into());
    let is_plain = build::binary(has_type("object"), op!("&&"), is_present);
    build::paren(build::binary(is_plain, op!("||"), has_type("function")))
}

/// Whether the pattern's own tests could mistake a missing property for one that holds `undefined`.
fn may_take_undefined(pattern: &MatchPattern) -> bool {
    match pattern.kind {
        MatchPatternKind::Wildcard | MatchPatternKind::Binding(_) => true,
        MatchPatternKind::Value(value) => matches!(value.kind, ExprKind::Ident(_) | ExprKind::Member(_)),
        MatchPatternKind::Or(alternatives) => alternatives.iter().any(may_take_undefined),
        MatchPatternKind::As(inner, _) => may_take_undefined(inner),
        MatchPatternKind::Object(_) | MatchPatternKind::Instance(..) | MatchPatternKind::Array(..) => false,
    }
}
