//! Messages about names and declarations.

use super::messages;

messages! {
    did_you_mean(name: &'a str) => Infer "", "did you mean `{name}`?";
    declared_here(name: &'a str) => Infer "", "`{name}` is declared here";
    plain(text: &'a str) => Infer "", "{text}";

    cannot_resolve_name(name: &'a str) => Infer "cannot-resolve-name", "cannot find the name `{name}`";
    name_already_bound(name: &'a str) => Infer "name-already-bound", "`{name}` is already declared in this scope";
    used_before_declaration(name: &'a str) => Infer "reference-before-declaration", "`{name}` is used before its declaration has run";
    reassign_const(name: &'a str) => Infer "reassign-const", "cannot assign to `{name}`, which is a constant";
    reassign_import(name: &'a str) => Infer "reassign-import", "cannot assign to `{name}`, which is an import";
    reassign_enum(name: &'a str) => Infer "reassign-enum", "cannot assign to `{name}`, which is an enum";
    cannot_reassign(name: &'a str) => Infer "cannot-reassign", "cannot assign to `{name}`, which is declared as a function or a class",
        help "declare it with `let` if it has to change";
    type_as_value(name: &'a str) => Infer "type-as-value", "`{name}` is a type, and does not exist when the program runs";
    value_as_type(name: &'a str) => Infer "value-as-type", "`{name}` is a value, not a type", help "write `typeof {name}` for its type";
    never_assigned(name: &'a str) => Infer "invalid-declaration", "`{name}` is never given a value, so it has no type",
        help "annotate it, or assign to it";
    only_null(name: &'a str) => Infer "invalid-declaration", "`{name}` is only ever `null`", help "annotate it with the type that it should hold";
    recursive_definition(name: &'a str) => Infer "recursive-definition", "the type of `{name}` depends on itself",
        help "add an annotation to break the cycle; for a function, its return type";
    definition_cycle(name: &'a str, other: &'a str) => Infer "definition-cycle", "the types of `{name}` and `{other}` depend on each other",
        help "annotate one of them to break the cycle; for a function, its return type";
    missing_param_annotation() => Infer "missing-local-annot", "this parameter needs an annotation: nothing here says what it will be given";
    missing_return_annotation() => Infer "missing-local-annot", "this method returns a value, so it needs a return type";
    missing_field_annotation() => Infer "missing-local-annot", "this field needs an annotation";
    missing_this_annotation() => Infer "missing-this-annot", "this function uses `this`, so it needs a `this` parameter",
        help "write `function (this: T, …)`, or use an arrow function";
    missing_empty_array_annotation(name: &'a str) => Infer "missing-empty-array-annot", "nothing says what the empty array `{name}` will hold",
        help "annotate it, as in `{name}: Array<T>`";
    unreachable_code() => Infer "unreachable-code", "this code can never run";
}
