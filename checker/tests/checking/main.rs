//! The checker on its own, over projects held in memory.

mod annotations;
mod limits;
mod project;
mod relation;
mod rules;
