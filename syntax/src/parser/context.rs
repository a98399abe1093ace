//! What the enclosing code allows at the current token.

use std::ops::BitOr;

use super::Parser;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Context(u32);

impl Context {
    pub const NONE: Self = Self(0);
    pub const STRICT: Self = Self(1);
    pub const GENERATOR: Self = Self(1 << 1);
    pub const ASYNC: Self = Self(1 << 2);
    /// Outside all functions and class members, where `await` may be an operator or a name.
    pub const TOP_LEVEL: Self = Self(1 << 3);
    pub const RETURN: Self = Self(1 << 4);
    pub const BREAK: Self = Self(1 << 5);
    pub const CONTINUE: Self = Self(1 << 6);
    pub const PARAMETERS: Self = Self(1 << 7);
    pub const NEW_TARGET: Self = Self(1 << 8);
    pub const SUPER_PROPERTY: Self = Self(1 << 9);
    pub const SUPER_CALL: Self = Self(1 << 10);
    /// Inside `declare module` or `declare namespace`.
    pub const AMBIENT: Self = Self(1 << 11);
    /// In the head of a `for`, where `in` is no operator.
    pub const NO_IN: Self = Self(1 << 12);
    /// A colon must follow the expression, so one after parentheses need not start an arrow's return type.
    pub const BEFORE_COLON: Self = Self(1 << 13);
    /// In an arrow's return type, where `T => U` would swallow the arrow.
    pub const NO_BARE_FUNCTION_TYPE: Self = Self(1 << 14);
    /// Between the `extends` and the `?` of a conditional type.
    pub const NO_CONDITIONAL_TYPE: Self = Self(1 << 15);

    /// The restrictions that any pair of brackets lifts.
    pub const UNBRACKETED: Self =
        Self(Self::NO_IN.0 | Self::BEFORE_COLON.0 | Self::NO_BARE_FUNCTION_TYPE.0 | Self::NO_CONDITIONAL_TYPE.0);

    /// Whether any of `flags` is set.
    pub fn has(self, flags: Self) -> bool {
        self.0 & flags.0 != 0
    }

    pub fn only(self, flags: Self) -> Self {
        Self(self.0 & flags.0)
    }

    pub fn without(self, flags: Self) -> Self {
        Self(self.0 & !flags.0)
    }

    pub fn when(self, condition: bool) -> Self {
        if condition { self } else { Self::NONE }
    }
}

impl BitOr for Context {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl Parser<'_> {
    #[inline]
    pub(super) fn in_context<T>(&mut self, context: Context, read: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.context, context);
        let result = read(self);
        self.context = outer;
        result
    }

    #[inline]
    pub(super) fn with<T>(&mut self, flags: Context, read: impl FnOnce(&mut Self) -> T) -> T {
        self.in_context(self.context | flags, read)
    }

    #[inline]
    pub(super) fn bracketed<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        self.in_context(self.context.without(Context::UNBRACKETED), read)
    }

    pub(super) fn is_strict(&self) -> bool {
        self.context.has(Context::STRICT)
    }
}
