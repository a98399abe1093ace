//! React: components, elements and render types.
//!
//! Whatever can be a tag (a component, a function, a class or an intrinsic's name) is seen through one view, a
//! [`tags::Tag`]. Elements, component subtyping and the `React.Element…` utilities all work on that view.

mod attributes;
mod components;
mod elements;
mod hints;
mod props;
mod renders;
mod runtime;
mod subtyping;
mod tags;
