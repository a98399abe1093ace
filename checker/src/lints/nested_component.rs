//! `nested-component` and `nested-hook`: one that is declared right inside a component or a hook is new at every render.

use weir_syntax::ast::*;

use super::context::{Context, Lint};

const HELP: &str = "move it to the top level, and pass it what it needs";

pub(super) fn report_component(cx: &mut Context, component: &Component) {
    let message = "this component is declared anew at every render, so React will discard its state";
    cx.lint(Lint::NestedComponent, component.span.to(component.params_span), message, HELP);
}

pub(super) fn report_hook(cx: &mut Context, hook: &Function) {
    let message = "a hook cannot be declared inside a component or another hook";
    cx.lint(Lint::NestedHook, hook.span.to(hook.params_span), message, HELP);
}

#[cfg(test)]
mod tests {
    use crate::lints::testing::check;

    #[test]
    fn only_the_nearest_function_counts() {
        check("nested-component", "component A() { if (a) { «component B()» {} } () => { component C() {} }; }");
        check("nested-component", "hook useA() { «component B(b: 1)» {} } component C() {}");
        check("nested-hook", "component A() { «hook useB()» {} function f() { hook useC() {} } }");
    }
}
