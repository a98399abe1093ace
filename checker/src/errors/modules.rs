//! Messages about modules, libraries and signatures.

use super::messages;
use crate::types::{Atom, TypeId};

messages! {
    cannot_resolve_module(name: &'a str) => Infer "cannot-resolve-module", "cannot find the module `{name}`";
    dynamic_specifier(form: &'a str) => Infer "unsupported-syntax", "`{form}` needs a string literal, or its module cannot be known";
    missing_export(name: &'a str, module: &'a str) => Infer "missing-export", "`{module}` has no export named `{name}`";
    missing_default_export(module: &'a str) => Infer "missing-export", "`{module}` has no default export",
        help "import its exports by name, or all of them with `import * as`";
    import_type_as_value(name: &'a str) => Infer "import-type-as-value", "`{name}` is a type, not a value", help "use `import type`";
    import_value_as_type(name: &'a str) => Infer "import-value-as-type", "`{name}` is a value, not a type", help "use `import typeof` for its type";
    untyped_import(module: &'a str) => Lint "untyped-import", "`{module}` has no types, so this import is `any`";
    untyped_type_import(module: &'a str) => Lint "untyped-type-import", "`{module}` has no types, so this type is `any`";
    nonstrict_import(module: &'a str) => Lint "nonstrict-import", "a strict file can only import strict files, and `{module}` is not one";
    import_typeof_type(name: &'a str) => Infer "invalid-import-type", "`{name}` is already a type, so it has no `typeof`", help "use `import type`";
    read_from_default(name: &'a str) => Infer "", "`{name}` is a property of the default export: import that, and read it from there";
    untyped_value_as_type(name: &'a str) => Infer "value-as-type", "`{name}` is `any`, so it is not known to be a type",
        help "give its module types, with `@flow` or a library definition";
    module_type_conflict() => Infer "module-type-conflict", "a module cannot use both `export` and `module.exports` for its values",
        help "keep to one of them; `export type` goes with either";
    first_export() => Infer "", "the other one is used here";
    loose_spread_of_non_array(ty: TypeId) => Infer "incompatible-type", "cannot spread `{ty}`: with `babel_loose_array_spread`, only arrays can be spread",
        help "convert it with `Array.from`";

    declared_module_outside_library() => Infer "unsupported-syntax", "`declare module` has an effect only in a library definition",
        help "move it to a file under `flow-typed`, or list this file in `[libs]`";
    libdef_override(name: &'a str) => Lint "libdef-override", "this replaces another library definition of `{name}`", help "delete one of the two";
    replaced_here() => Infer "", "this one is replaced";

    unsigned_expression(what: &'a str) => Infer "signature-verification-failure", "an export depends on this {what}, whose type other files cannot read off it",
        help "annotate the variable that holds it, or add `as T`";
    unsigned_declaration(what: &'a str) => Infer "signature-verification-failure", "an export depends on this {what}, so it needs an annotation";
    unsigned_result() => Infer "signature-verification-failure", "an export depends on this function, so it needs a return type";
    unsigned_key() => Infer "signature-verification-failure", "an export depends on this class, and other files cannot work out this key",
        help "use a literal, or the name of a constant";

    attempt_conform(name: &'a str) => Infer "", "`{name}` does not conform to the interface that all platforms share";
    unimplemented_export(name: &'a str) => Infer "incompatible-type", "this platform's file does not export `{name}`, which the shared interface does";
    twin_lacks(name: Atom) => Infer "incompatible-type", "it lacks the member `{name}`";
    twin_adds(name: Atom) => Infer "incompatible-type", "the interface has no member `{name}`";
    twin_type_params(own: usize, wanted: usize) => Infer "incompatible-type", "it has {own} type parameter(s), and the interface has {wanted}";
}
