//! A component needs a name that JSX reads as a variable, and a body.

use weir_syntax::ast::*;

use crate::lints::context::Context;

pub(crate) fn check(cx: &mut Context, component: &Component) {
    check_name(cx, &component.name);
    if cx.text(component.body.span).is_empty() {
        cx.error("component-missing-body", component.span, "this component has no body")
            .help("add one, or write `declare component`");
    }
}

pub(crate) fn check_name(cx: &mut Context, name: &Ident) {
    if name.text.starts_with(|c: char| c.is_ascii_lowercase()) {
        cx.error("component-case", name.span, "a component's name cannot start with a lower-case letter")
            .help(format!("capitalize it: JSX reads `<{}>` as a built-in element", name.text));
    }
}

#[cfg(test)]
mod tests {
    use crate::lints::testing::check;

    #[test]
    fn names_are_not_lower_case() {
        check(
            "component-case",
            "component «row»() {} declare component «cell»(); component _row() {} component Row() {}",
        );
    }

    #[test]
    fn a_body_is_required() {
        check("component-missing-body", "«component A();» component B() {} declare component C();");
    }
}
