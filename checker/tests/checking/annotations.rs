//! Inferred types as annotations.

use weir_checker::Checker;
use weir_checker::queries::{Annotation, Inferred, Provider, Unwritable};
use weir_syntax::FileId;
use weir_syntax::ast::*;

use crate::project::Project;

/// The annotation of the variable, or the result of the function, that the main file declares last.
fn annotation(source: &str) -> Result<Annotation, Unwritable> {
    Checker::new(&Project::new(source)).inspect(FileId(0), |file| {
        file.annotation(match file.program().body.last().unwrap().kind {
            StmtKind::Function(function) => Inferred::Result(function),
            StmtKind::Var(decl) => Inferred::Pattern(&decl.declarators[0].pattern),
            _ => panic!("nothing is declared"),
        })
    })
}

#[test]
fn an_annotation_reads_as_it_was_written() {
    for written in [
        "{a: 1, readonly 'b-c'?: ?string, m<T extends string = 'x'>(x: T, y?: number): T, ...}",
        "{[string]: Array<(() => void) | number>, (...Array<boolean>): void}",
        "[first: number, second?: 'it\\'s', ...]",
        "(x: unknown) => implies x is number",
        "Map<keyof Box, Readonly<Box>['size']>",
        "StringPrefix<'data-'>",
        "React.Node",
    ] {
        let source = format!("type Box = {{size: number}}; declare function f(): {written}; const x = f();");
        assert_eq!(annotation(&source).unwrap().text, written);
    }
}

#[test]
fn results_are_widened_and_keep_their_guards() {
    assert_eq!(annotation("async function f() { return {n: 1}; }").unwrap().text, "Promise<{n: number}>");
    assert_eq!(annotation("const f = (x: ?number) => x != null;").unwrap().text, "(x: ?number) => x is number");
    assert!(annotation("function f() { return [missing]; }").unwrap().has_gaps);
}

#[test]
fn names_from_other_files_are_imported_or_expanded() {
    let other = "\n// file: other.js
        type Hidden = {n: number}; export class Shown {} export type Id = string; class Secret {}
        declare export function f(): [Hidden, Shown, Id]; declare export function g(): Secret;";
    let found =
        annotation(&format!("import {{f, type Id as Key}} from './other'; type Shown = 1; const x = f();{other}"));
    let found = found.unwrap();
    assert_eq!(found.text, "[{n: number}, Shown2, Key]");
    let imports: Vec<_> = found.imports.iter().map(|it| (&*it.exported, &*it.local, &it.from)).collect();
    assert_eq!(imports, [("Shown", "Shown2", &Provider::File(FileId(1)))]);
    let qualified = annotation(&format!("import * as O from './other'; const x = O.f();{other}"));
    assert_eq!(qualified.unwrap().text, "[{n: number}, O.Shown, O.Id]");
    let hidden = annotation(&format!("import {{g}} from './other'; const x = g();{other}"));
    assert_eq!(hidden, Err(Unwritable::Hidden("Secret".into())));
}

#[test]
fn a_type_without_end_is_refused() {
    for alias in ["type List = {next: List}", "type Grow<T> = {next: Grow<[T]>}; type List = Grow<1>"] {
        let source = format!("function f() {{ {alias}; declare const list: List; return list; }}");
        assert_eq!(annotation(&source), Err(Unwritable::TooLarge));
    }
}
