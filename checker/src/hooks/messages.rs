//! Messages about the rules of React.

use crate::errors::messages;
use crate::types::TypeId;

messages! {
    misnamed_hook(name: &'a str) => Infer "react-rule-hook-naming-convention", "`{name}` is a hook, so its name must start with `use`",
        help "follow `use` with a capital letter, as in `useThing`";
    hook_called_by_other_name() => Infer "react-rule-hook-naming-convention", "this is a hook, but it is called by a name that does not start with `use`",
        help "React's tools tell hooks by their names: call it through a name such as `useThing`";
    function_called_as_hook(name: &'a str) => Infer "react-rule-hook-non-hook-syntax", "`{name}` is named like a hook, but it is a plain function",
        help "declare it with `hook`, or give it another name";
    hook_or_function(ty: TypeId) => Infer "react-rule-hook-mixed-with-non-hook", "cannot call `{ty}`, which may be a hook and may be a plain function",
        help "every render must call the same hooks: make the callee one or the other";

    hook_outside_render() => Infer "react-rule-hook", "cannot call a hook here, outside the body of a component or a hook",
        help "move the call into a `component` or a `hook`";
    hook_in_plain_function(name: &'a str) => Infer "react-rule-hook-definitely-not-in-component-or-hook", "cannot call a hook in `{name}`, which is neither a component nor a hook",
        help "declare the function as a `hook` whose name starts with `use`, or as a `component`";
    conditional_hook() => Infer "react-rule-hook-conditional", "this hook is not called on every render",
        help "React tells hooks apart by their order: call it at the top level of the body, before any early `return`";
    runs_sometimes() => Infer "", "this decides whether the call runs";
    leaves_early() => Infer "", "this can leave before the call";
    may_throw() => Infer "", "if this throws, the call is skipped";
    nested_function() => Infer "", "the call is inside this function";

    hook_for_function(source: TypeId, target: TypeId) => Infer "react-rule-hook-incompatible", "`{source}` is a hook, but `{target}` is a plain function",
        help "a function can be called at any time, and a hook cannot: expect a `hook (…) => …` type";
    function_for_hook(source: TypeId, target: TypeId) => Infer "react-rule-hook-incompatible", "`{source}` is a plain function, but `{target}` is a hook";
    another_hook(source: TypeId, target: TypeId) => Infer "react-rule-hook-incompatible", "`{source}` is not the very hook that `{target}` was declared for",
        help "to accept any hook with this signature, write it out as a `hook (…) => …` type";
    hook_called_indirectly(method: &'a str) => Infer "react-rule-hook-incompatible", "a hook cannot be called through `{method}`", help "call it directly";

    mutated_prop() => Infer "react-rule-unsafe-mutation", "cannot mutate a component's props, or anything inside them",
        help "make a changed copy";
    mutated_argument() => Infer "react-rule-unsafe-mutation", "cannot mutate a hook's arguments, or anything inside them",
        help "make a changed copy";
    mutated_hook_result() => Infer "react-rule-hook-mutation", "cannot mutate what a hook returned, or anything inside it",
        help "make a changed copy, and pass it to the state's setter; or keep the value in a ref";
    mutated_readonly() => Infer "cannot-write", "cannot write to a value that is deeply read-only";
    mutating_method_of_readonly() => Infer "cannot-read", "this method mutates a value that is deeply read-only";
    frozen_here() => Infer "", "the value comes from here";

    ref_used_in_render() => Infer "react-rule-unsafe-ref", "cannot read or write a ref's `current` during render",
        help "use it in an effect or an event handler; what the output depends on belongs in state";
    ref_passed_in_render() => Infer "react-rule-unsafe-ref", "cannot pass a ref to a plain function during render, since it may use `current`",
        help "pass it to a hook, or make the call in an effect or an event handler";
    runs_in_render() => Infer "", "this call runs it during render";
}
