//! Types without end are refused, with the limit's name.

use crate::project::Project;

fn messages(source: &str) -> Vec<String> {
    let project = Project::new(source);
    project.check(&project.files()).into_iter().map(|it| it.message).collect()
}

#[test]
fn an_endless_expansion_is_reported_in_each_file_that_meets_it() {
    let user = "import type {Wrap} from './wrap'; type Endless = Wrap<1>;";
    let found = messages(&format!(
        "{user}\n// file: other.js\n{user}\n// file: wrap.js\nexport type Wrap<T> = T extends null ? T : Wrap<[T, T]>;"
    ));
    assert_eq!(found, ["a type here is still expanding after 400 levels, so it is left unchecked"; 2]);
}

#[test]
fn types_that_grow_as_they_are_compared_come_to_an_end() {
    let nest = |name| format!("type {name}<T> = {{readonly v: T, readonly next: {name}<Array<T>>}};");
    assert_eq!(messages(&format!("{} {} declare const a: A<1>; a as B<1>;", nest("A"), nest("B"))), [""; 0]);
    assert_eq!(messages("type C<T> = C<T | 1> | null; 'a' as C<2>;").len(), 1);
}

#[test]
fn a_chain_of_union_spreads_is_refused() {
    let spreads: String = (0..30).map(|n| format!("...({{a{n}: 1}} | {{b{n}: 1}}), ")).collect();
    let found = messages(&format!("type All = {{{spreads}}};"));
    assert!(matches!(&found[..], [only] if only.contains("more than 10000")), "{found:?}");
}

#[test]
fn a_match_that_splits_without_end_is_refused() {
    let case = |n| format!("{{a{n}: true, b{n}: true, ...}} => {{}} ");
    let fields: String = (0..40).map(|n| format!("a{n}: boolean, b{n}: boolean, ")).collect();
    let found =
        messages(&format!("declare const x: {{{fields}}}; match (x) {{ {} }}", (0..40).map(case).collect::<String>()));
    assert!(matches!(&found[..], [only] if only.contains("weir's limit")), "{found:?}");
}
