//! The checker on its own, over projects held in memory.

mod project;
mod rules;
