//! Where the checker stops expanding types. Each limit is far above what real code needs.

/// Aliases and operators being expanded inside one another.
pub(crate) const TYPE_EXPANSION_DEPTH: u32 = 400;

/// Pairs of types being compared inside one another.
pub(crate) const RELATION_DEPTH: usize = 400;

/// Steps in one comparison of two types.
pub(crate) const RELATION_STEPS: u32 = 2_000_000;

/// Times that one pair of generic types may come up inside its own comparison before it is taken to hold.
pub(crate) const RECURRING_GENERICS: usize = 3;

/// Members of the union that spreading or intersecting unions multiplies out to.
pub(crate) const UNION_PRODUCT: usize = 10_000;

/// Kinds of value that the patterns of one `match` leave over at a time.
pub(crate) const MATCH_CASES: usize = 20_000;

/// Superclasses of a class, or bounds of bounds. Only a cycle gets there.
pub(crate) const BOUND_CHAIN: u32 = 200;
