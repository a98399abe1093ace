//! Builds lists on reusable stacks, one per type of item, so that each reaches the arena once and at its final size.

use std::marker::PhantomData;

use super::Parser;
use crate::ast::*;
use crate::lexer::Kind;

pub(super) trait Item<'a>: Copy {
    fn stack<'s>(scratch: &'s mut Scratch<'a>) -> &'s mut Vec<Self>;
}

macro_rules! stacks {
    ($($field:ident: $item:ty,)*) => {
        #[derive(Default)]
        pub(super) struct Scratch<'a> {
            $($field: Vec<$item>,)*
        }

        $(impl<'a> Item<'a> for $item {
            #[inline]
            fn stack<'s>(scratch: &'s mut Scratch<'a>) -> &'s mut Vec<Self> {
                &mut scratch.$field
            }
        })*
    };
}

stacks! {
    arguments: Argument<'a>,
    array_elements: ArrayElement<'a>,
    array_pattern_elements: Option<PatternElement<'a>>,
    class_members: ClassMember<'a>,
    component_params: ComponentParam<'a>,
    component_type_params: ComponentTypeParam<'a>,
    declarators: Declarator<'a>,
    enum_members: EnumMember<'a>,
    export_specifiers: ExportSpecifier<'a>,
    exprs: Expr<'a>,
    function_type_params: FunctionTypeParam<'a>,
    idents: Ident<'a>,
    import_attributes: ImportAttribute<'a>,
    import_specifiers: ImportSpecifier<'a>,
    jsx_attributes: JsxAttribute<'a>,
    jsx_children: JsxChild<'a>,
    match_patterns: MatchPattern<'a>,
    match_properties: MatchProperty<'a>,
    names: Name<'a>,
    object_members: ObjectMember<'a>,
    params: PatternElement<'a>,
    pattern_properties: PatternProperty<'a>,
    stmts: Stmt<'a>,
    switch_cases: SwitchCase<'a>,
    template_texts: TemplateText<'a>,
    tuple_elements: TupleElement<'a>,
    type_members: TypeMember<'a>,
    type_params: TypeParam<'a>,
    types: Type<'a>,
}

/// An open list: its items are those pushed since. Lists of one type must be finished innermost first.
#[must_use]
pub(super) struct List<T> {
    start: usize,
    item: PhantomData<T>,
}

impl<'a> Parser<'a> {
    #[inline]
    pub(super) fn start_list<T: Item<'a>>(&mut self) -> List<T> {
        List { start: T::stack(&mut self.scratch).len(), item: PhantomData }
    }

    #[inline]
    pub(super) fn push<T: Item<'a>>(&mut self, _list: &List<T>, item: T) {
        T::stack(&mut self.scratch).push(item);
    }

    #[inline]
    pub(super) fn finish_list<T: Item<'a>>(&mut self, list: List<T>) -> &'a [T] {
        let stack = T::stack(&mut self.scratch);
        let items = self.arena.alloc_slice_copy(&stack[list.start..]);
        stack.truncate(list.start);
        items
    }

    /// Ends a list that the tree doesn't keep, and gives what `inspect` makes of it.
    pub(super) fn discard_list<T: Item<'a>, R>(&mut self, list: List<T>, inspect: impl FnOnce(&mut [T]) -> R) -> R {
        let stack = T::stack(&mut self.scratch);
        let result = inspect(&mut stack[list.start..]);
        stack.truncate(list.start);
        result
    }

    /// `first`, and one more item after each `separator`.
    pub(super) fn separated<T: Item<'a>>(
        &mut self,
        first: T,
        separator: Kind,
        mut item: impl FnMut(&mut Self) -> T,
    ) -> &'a [T] {
        let list = self.start_list();
        self.push(&list, first);
        while self.eat(separator) {
            let next = item(self);
            self.push(&list, next);
        }
        self.finish_list(list)
    }

    /// Items with commas between them and perhaps after them, in brackets. `item` gives `None` for one that it keeps.
    #[inline]
    pub(super) fn comma_list<T: Item<'a>>(
        &mut self,
        open: Kind,
        close: Kind,
        item: impl FnMut(&mut Self) -> Option<T>,
    ) -> &'a [T] {
        self.expect(open);
        let list = self.start_list();
        self.finish_comma_list(list, close, item)
    }

    #[inline]
    pub(super) fn finish_comma_list<T: Item<'a>>(
        &mut self,
        list: List<T>,
        close: Kind,
        mut item: impl FnMut(&mut Self) -> Option<T>,
    ) -> &'a [T] {
        self.bracketed(|p| {
            while !p.at_end(close) {
                if let Some(item) = item(p) {
                    p.push(&list, item);
                }
                if !p.eat(Kind::Comma) && !p.at(close) {
                    p.fail(match close {
                        Kind::RParen => "`,` or `)`",
                        Kind::RBracket => "`,` or `]`",
                        Kind::RBrace => "`,` or `}`",
                        _ => "`,` or `>`",
                    });
                }
            }
        });
        self.expect(close);
        self.finish_list(list)
    }

    /// Requires that the list ends here, after a rest element and not even a comma.
    pub(super) fn end_after_rest(&mut self, close: Kind) {
        if self.at(Kind::Comma) {
            let message = format!("expected {}: nothing can follow `...` here, not even a comma", close.description());
            self.error(self.token().span(), message);
        }
    }

    /// Requires that the list ends here, after a rest element and perhaps a comma.
    pub(super) fn end_after_rest_and_comma(&mut self, close: Kind) {
        if self.at(Kind::Comma) && self.peek().kind != close {
            self.error(self.token().span(), format!("expected {}: `...` must come last", close.description()));
        }
    }
}
