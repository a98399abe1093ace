//! The checker on its own, over projects held in memory.

mod annotations;
mod project;
mod rules;
