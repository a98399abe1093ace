//! Messages about components, elements and render types.

use super::{Message, messages};
use crate::types::{Atom, TypeId};

messages! {
    attempt_element(tag: &'a str) => Infer "", "cannot create this `{tag}` element";
    attempt_tag(tag: &'a str) => Infer "", "`{tag}` cannot be an element's type";
    attempt_render() => Infer "", "a component cannot return this value";
    attempt_ref_param() => Infer "", "`ref` must take any ref, as `React.RefSetter<T>` does";
    attempt_rest_param() => Infer "", "a component's rest must be an object type, and cannot be optional";
    attempt_rendered_param() => Infer "", "what a component renders must be a `React.Node`";

    component_missing_return(name: &'a str) => Infer "component-missing-return", "`{name}` can end without returning",
        help "return `null` where it should render nothing";
    prop_in_rest(name: Atom) => Infer "invalid-component-prop", "the prop `{name}` is both a parameter and a part of the rest",
        help "take it out of the rest's type, for example with `Omit`";
    rest_destructured_as_array() => Infer "invalid-component-prop", "a component's rest is an object, so an array pattern cannot take it apart";
    other_component(source: TypeId, target: TypeId) => Infer "incompatible-type", "`{source}` is not the component `{target}`",
        help "to take any component with the same props, expect a `component(…)` type";

    other_instance(own: TypeId, wanted: TypeId) => Infer "incompatible-type", "its `ref` is set to `{own}`, which is not `{wanted}`";

    not_a_component(ty: TypeId) => Infer "not-a-component", "`{ty}` is not a React component";
    no_fitting_component(tag: &'a str, why: Message<'a>) => Infer "incompatible-use", "cannot create this `{tag}` element: {why}";
    unknown_intrinsic(name: Atom) => Infer "prop-missing", "`$JSXIntrinsics` has no element named `{name}`";
    unnamed_intrinsic() => Infer "prop-missing", "a `string` may name no element of `$JSXIntrinsics`";
    react_not_in_scope() => Infer "cannot-resolve-name", "JSX calls `React.createElement`, and there is no `React` here",
        help "import React, or set `react.runtime=automatic` in `.flowconfig`";
    foreign_create_element() => Infer "invalid-react-create-element", "JSX calls `React.createElement`, and this `React` is not React",
        help "rename the variable, or name another factory in a `@jsx` comment";
    intrinsic_overlap(name: &'a str) => Lint "react-intrinsic-overlap", "`<{name}>` is a built-in element, and does not render this `{name}`",
        help "capitalize the name to use it as a component, or choose another";

    does_not_render(source: TypeId, target: TypeId) => Infer "incompatible-type", "`{source}` does not fit `{target}`";
    invalid_render(ty: TypeId) => Infer "invalid-render", "a render type names components that are declared with `component`, and `{ty}` is none";
    mixed_generic_render() => Infer "invalid-render", "a type parameter can only be rendered alone, under `renders` or `renders?`";
    cure_render_maybe() => Infer "", "to allow nothing to be rendered, write `renders?`";
    cure_render_many() => Infer "", "to allow any number of elements, write `renders*`";
}
