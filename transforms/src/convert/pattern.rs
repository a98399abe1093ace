//! Patterns and assignment targets.

use swc_core::common::Spanned;
use swc_core::ecma::ast as js;
use weir_syntax::ast::*;

use super::{Converter, ident, span};
use crate::lower::build;

impl<'a> Converter<'a> {
    pub fn pattern(&mut self, pattern: &'a Pattern<'a>) -> js::Pat {
        self.comments.lead(pattern.span.start);
        let at = span(pattern.span);
        let converted = match pattern.kind {
            PatternKind::Ident(name) => {
                self.comments.trail_name(name.span);
                ident(name.text, name.span).into()
            }
            PatternKind::Object { properties, rest } => {
                let mut props = self.pattern_properties(properties);
                props.extend(rest.map(|it| js::ObjectPatProp::Rest(self.rest(it))));
                js::ObjectPat { span: at, props, optional: false, type_ann: None }.into()
            }
            PatternKind::Array { elements, rest } => {
                let mut elems: Vec<_> = elements.iter().map(|it| it.as_ref().map(|it| self.element(it))).collect();
                elems.extend(rest.map(|it| Some(self.rest(it).into())));
                js::ArrayPat { span: at, elems, optional: false, type_ann: None }.into()
            }
            PatternKind::Expr(target) => match self.expression(target) {
                // Parentheses around a target mean nothing, and swc's passes expect none.
                js::Expr::Paren(inner) => target_pattern(*inner.expr),
                bare => target_pattern(bare),
            },
        };
        if let Some(annotation) = pattern.annotation {
            self.comments.discard(annotation.span);
        }
        converted
    }

    fn pattern_properties(&mut self, properties: &'a [PatternProperty<'a>]) -> Vec<js::ObjectPatProp> {
        let convert = |property: &'a PatternProperty<'a>| {
            self.comments.lead(property.key.span.start);
            pattern_property(self.key(&property.key), self.element(&property.value), property.shorthand)
        };
        properties.iter().map(convert).collect()
    }

    pub fn element(&mut self, element: &'a PatternElement<'a>) -> js::Pat {
        let pattern = self.pattern(&element.pattern);
        let Some(default) = element.default else { return pattern };
        let at = span(element.pattern.span.to(default.span));
        js::AssignPat { span: at, left: Box::new(pattern), right: self.boxed(default) }.into()
    }

    pub fn rest(&mut self, pattern: &'a Pattern<'a>) -> js::RestPat {
        js::RestPat { span: span(pattern.span), ..build::rest(self.pattern(pattern)) }
    }

    pub(super) fn assign_target(&mut self, target: &'a Pattern<'a>) -> js::AssignTarget {
        js::AssignTarget::try_from(self.pattern(target)).unwrap_or_else(|pattern| {
            // Sloppy code may assign to a call, which throws when it runs.
            let expr = pattern.expr().unwrap_or_default();
            js::SimpleAssignTarget::Paren(js::ParenExpr { span: expr.span(), expr }).into()
        })
    }
}

fn target_pattern(target: js::Expr) -> js::Pat {
    match target {
        js::Expr::Ident(name) => name.into(),
        other => js::Pat::Expr(Box::new(other)),
    }
}

/// `key: value`, or the short form if that is how it was written.
pub(crate) fn pattern_property(key: js::PropName, value: js::Pat, shorthand: bool) -> js::ObjectPatProp {
    let at = value.span();
    let short = |key, value| js::AssignPatProp { span: at, key, value }.into();
    match value {
        js::Pat::Ident(name) if shorthand => short(name, None),
        js::Pat::Assign(it) if shorthand && it.left.is_ident() => short(it.left.expect_ident(), Some(it.right)),
        _ => js::KeyValuePatProp { key, value: Box::new(value) }.into(),
    }
}
