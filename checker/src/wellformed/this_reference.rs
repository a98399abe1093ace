//! `object-this-reference` and `component-this-reference`: places where nothing is known of `this`.

use weir_syntax::Span;

use crate::lints::context::Context;

/// What gives `this` its meaning.
#[derive(Clone, Copy)]
pub(crate) enum ThisOwner {
    /// With the span of its key.
    ObjectMethod(Span),
    /// With the span of its body.
    Component(Span),
    Other,
}

/// `span` is a `this` or a `super`.
pub(crate) fn check(cx: &mut Context, owner: ThisOwner, span: Span) {
    match owner {
        ThisOwner::ObjectMethod(key) => {
            let message = format!(
                "a method of an object literal cannot use `{}`, as it may be called on anything",
                cx.text(span)
            );
            cx.error("object-this-reference", span, message)
                .label(key, "in this method")
                .help("refer to the object by its name");
        }
        ThisOwner::Component(body) if body.contains(span) => {
            cx.error("component-this-reference", span, "a component has no `this`");
        }
        _ => {}
    }
}

#[cfg(test)]
mod tests {
    use crate::lints::testing::check;

    #[test]
    fn object_methods_and_their_arrows_have_no_this() {
        check(
            "object-this-reference",
            "({ m(a = «this») { () => «this»; function f() { this } class A { b = this } }, [this]() {} });",
        );
        check("object-this-reference", "({ get a() { «super».a }, b: function () { this }, c: () => this });");
    }

    #[test]
    fn components_have_no_this() {
        check("component-this-reference", "component A() { () => «this»; function f() { this } } this;");
    }
}
