//! Which syntax each target lowers. The helpers' text is swc's, so it is not pinned here.

use weir_transforms::Target;

use crate::compile;

const INPUT: &str = "class A { #own = 1_000; }\nconst f = async (a: any) => ({...a?.b, c: a ** 2});\n";

fn kept(target: &str) -> Vec<&'static str> {
    let code = compile(INPUT, &format!("target={target}")).unwrap().code;
    assert!(!code.contains("require(") && !code.contains("import "), "helpers must be inlined:\n{code}");
    ["class A", "a ** 2", "async (", "...a", "a?.b", "1_000", "#own ="]
        .into_iter()
        .filter(|it| code.contains(it))
        .collect()
}

#[test]
fn an_edition_lowers_only_what_is_newer() {
    assert_eq!(kept("es2015"), ["class A"]);
    assert_eq!(kept("es2017"), ["class A", "a ** 2", "async ("]);
    assert_eq!(kept("ES2020"), ["class A", "a ** 2", "async (", "...a", "a?.b"]);
    assert_eq!(kept("es2022").len(), 7);
    assert_eq!(kept("esnext").len(), 7);
}

#[test]
fn a_query_lowers_for_its_oldest_browser() {
    assert_eq!(kept("chrome_58,_chrome_120"), ["class A", "a ** 2", "async ("]);
    assert_eq!(kept("ie_11"), [""; 0]);
    assert_eq!(kept("node_20").len(), 7);
}

#[test]
fn a_bad_target_is_named() {
    for text in ["es5", "es2014", "netscape 4", "chrome 9999"] {
        assert!(text.parse::<Target>().unwrap_err().starts_with(&format!("`{text}` is not")), "{text}");
    }
}
