//! A component becomes a function that destructures its props.

use swc_core::common::DUMMY_SP;
use swc_core::ecma::ast as js;
use weir_syntax::Span;
use weir_syntax::ast::{Component, ComponentParam, StmtKind, VarKind};

use super::build;
use super::runtime::FORWARD_REF;
use crate::convert::{self, Converter, ident, pattern_property, span};
use crate::{ReactVersion, errors};

impl<'a> Converter<'a> {
    /// The `ref` parameter, if React passes it beside the props.
    pub fn forwarded_ref(&self, component: &'a Component<'a>) -> Option<&'a ComponentParam<'a>> {
        component.params.iter().find(|it| it.prop.text == "ref" && self.options.react == ReactVersion::V18)
    }

    pub fn component(&mut self, component: &'a Component<'a>) -> js::FnDecl {
        self.skip_type_params(component.type_params);
        let params = convert::params(self.component_params(component));
        if params.iter().any(|it| !it.pat.is_ident())
            && let Some(at) = use_strict(component)
        {
            self.errors.push(errors::strict_component(self.source.locate(at)));
        }
        if let Some(renders) = component.renders {
            self.comments.discard(renders.span);
        }
        let body = Some(self.function_body(&component.body));
        let name = match self.forwarded_ref(component) {
            Some(_) => self.hoist_forward_ref(component),
            None => component.name.text.to_owned(),
        };
        let is_async = component.is_async;
        let function =
            Box::new(js::Function { span: span(component.span), params, body, is_async, ..Default::default() });
        js::FnDecl { ident: ident(&name, component.name.span), declare: false, function }
    }

    fn component_params(&mut self, component: &'a Component<'a>) -> Vec<js::Pat> {
        let ref_span = self.forwarded_ref(component).map(|it| it.span);
        let (mut props, mut forwarded) = (Vec::new(), None);
        for param in component.params {
            if Some(param.span) == ref_span {
                forwarded = Some(self.element(&param.local));
            } else if self.source.is_code(param.span) {
                props.push(self.prop(param));
            }
        }
        let props = match component.rest.map(|it| self.pattern(it)) {
            Some(whole) if props.is_empty() => Some(whole),
            None if props.is_empty() => forwarded.as_ref().map(|_| build::name(&self.runtime.fresh("_props")).into()),
            rest => {
                match rest {
                    Some(js::Pat::Object(inner)) => props.extend(inner.props),
                    other => props.extend(other.map(|it| build::rest(it).into())),
                }
                Some(build::object_pattern(props))
            }
        };
        props.into_iter().chain(forwarded).collect()
    }

    fn prop(&mut self, param: &'a ComponentParam<'a>) -> js::ObjectPatProp {
        self.comments.lead(param.span.start);
        pattern_property(self.name_key(param.prop), self.element(&param.local), param.shorthand)
    }

    /// Declares the component at the top of its block, as a function would be, and names the function that renders it.
    fn hoist_forward_ref(&mut self, component: &Component) -> String {
        let name = component.name.text;
        let render = self.runtime.fresh(&format!("{name}_withRef"));
        let wrapped = build::call(self.runtime.import(FORWARD_REF), [build::variable(&render)]);
        let display_name = js::MemberExpr {
            span: DUMMY_SP,
            obj: Box::new(build::variable(name)),
            prop: js::IdentName::from("displayName").into(),
        };
        let naming =
            js::AssignExpr { left: display_name.into(), right: build::string(name).into(), ..Default::default() };
        self.hoisted.push(build::declare(VarKind::Const, build::name(name), wrapped).into());
        self.hoisted.push(build::statement(naming.into()));
        render
    }
}

fn use_strict(component: &Component) -> Option<Span> {
    let mut stmts = component.body.body.iter();
    stmts.find(|it| matches!(it.kind, StmtKind::Directive(text) if text.value == "use strict")).map(|it| it.span)
}
