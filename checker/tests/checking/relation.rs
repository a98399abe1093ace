//! Seeded properties of subtyping, over randomly built types.

use fastrand::Rng;

use crate::project::Project;

const PRELUDE: &str = "class A {} class B extends A {} type Box<out T> = {readonly v: T}; type List = ?{next: List};";
const LEAVES: [&str; 12] =
    ["number", "string", "1", "'a'", "true", "boolean", "null", "void", "A", "B", "List", "unknown"];

/// One type in two spellings, the second with every union's members reversed.
fn random_type(rng: &mut Rng, depth: u32) -> [String; 2] {
    if depth == 0 {
        let leaf = rng.choice(LEAVES).unwrap();
        return [leaf.into(), leaf.into()];
    }
    let (a, b) = (random_type(rng, depth - 1), random_type(rng, depth - 1));
    let form = rng.usize(..12);
    [0, 1].map(|side| match (form, &a[side], &b[side]) {
        (0, a, _) => format!("Array<{a}>"),
        (1, a, _) => format!("ReadonlyArray<{a}>"),
        (2, a, _) => format!("Box<{a}>"),
        (3, a, b) => format!("{{readonly a: {a}, b?: {b}}}"),
        (4, a, b) => format!("[{a}, {b}]"),
        (5, a, b) => format!("((x: {a}) => {b})"),
        (6, a, b) => format!("({{tag: 1, v: {a}}} | {{tag: 2, v: {b}}})"),
        (7, a, _) => a.clone(),
        (_, a, b) if side == 0 => format!("({a} | {b})"),
        (_, a, b) => format!("({b} | {a})"),
    })
}

fn fits(source: &str, target: &str) -> bool {
    let project = Project::new(&format!("{PRELUDE} declare const x: {source}; x as {target};"));
    project.check(&project.files()).is_empty()
}

#[test]
fn a_type_fits_itself_however_its_unions_are_ordered() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..200 {
        let [ty, reordered] = random_type(&mut rng, 3);
        assert!(fits(&ty, &ty) && fits(&ty, &reordered), "{ty} does not fit {reordered}");
    }
}

#[test]
fn the_order_of_union_members_changes_no_verdict() {
    let (mut rng, mut verdicts) = (Rng::with_seed(2), [0, 0]);
    for round in 0..400 {
        let (source, target) = (random_type(&mut rng, round % 2), random_type(&mut rng, 2));
        let verdict = fits(&source[0], &target[0]);
        assert_eq!(verdict, fits(&source[1], &target[1]), "{} as {}", source[0], target[0]);
        verdicts[usize::from(verdict)] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 30), "{verdicts:?}");
}

#[test]
fn the_order_of_files_changes_no_diagnostic() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..30 {
        let mut source = format!("// file: lib/shared.js\n{}\n", PRELUDE.replace("class", "declare class"));
        for file in 0..5 {
            let ([own, _], [wanted, _], other) = (random_type(&mut rng, 2), random_type(&mut rng, 2), rng.usize(..5));
            source += &format!(
                "// file: f{file}.js\nimport {{type T as U, x as y}} from './f{other}';\n\
                 export opaque type T = {own}; declare export const x: [T, U];\ny[0] as {wanted}; y[1] as {own};\n"
            );
        }
        let project = Project::new(&source);
        let in_order = |files: &[_]| {
            let mut diagnostics = project.check(files);
            diagnostics.sort_by_key(|it| it.location);
            diagnostics
        };
        let mut shuffled = project.files();
        rng.shuffle(&mut shuffled);
        assert_eq!(in_order(&project.files()), in_order(&shuffled), "{source}");
    }
}
