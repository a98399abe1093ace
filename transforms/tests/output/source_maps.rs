//! Maps are read back with the `sourcemap` crate's decoder.

use sourcemap::SourceMap;

use crate::compile;

const INPUT: &str = "// @flow\r\n\
type Größe = {\n  '名前': '🦊',\n};\n\
const fox: '🦊' = '🦊🦊', seen = probeA<Größe>(fox);\u{2028}\
function 𝒳(/* ’ */ s: string, n?: number): void { return fox.probeB(`é\n${probeC(s)}`); }\n";

const LOWERED: &str = "enum Tone {Wärm}\n\
component Card(\n  title: string = probeD('é'),\n  ref: any,\n) {\n  return <b>🦊{probeE(title)}</b>;\n}\n\
const picked = match (probeF('🦊')) {\n  [const one] if (probeG(one)) =>\n    probeH(one),\n};\n";

/// The line and UTF-16 column of `word`.
fn position(text: &str, word: &str) -> (u32, u32) {
    let before = text[..text.find(word).unwrap()].replace("\r\n", "\n");
    let lines: Vec<_> = before.split(['\n', '\u{2028}']).collect();
    (lines.len() as u32 - 1, lines.last().unwrap().encode_utf16().count() as u32)
}

#[test]
fn every_call_leads_back_to_its_column() {
    for input in [INPUT, &format!("{INPUT}{LOWERED}")] {
        for flags in ["", "preserve", "retain", "commonjs target=es2015"] {
            let compiled = compile(input, flags).unwrap();
            let map = SourceMap::from_slice(compiled.map.unwrap().as_bytes()).unwrap();
            for (at, _) in input.match_indices("probe") {
                let word = &input[at..at + "probeA".len()];
                let (line, column) = position(&compiled.code, word);
                let token = map.lookup_token(line, column).unwrap();
                assert_eq!(
                    (token.get_dst(), token.get_src()),
                    ((line, column), position(input, word)),
                    "{word} with {flags}"
                );
            }
        }
    }
}

#[test]
fn the_map_names_its_files_and_holds_the_source() {
    let input =
        "const text: string = \"\\\\ \\\" \t \u{1} \u{7f} é 🦊\"; // a comment that is longer than one word\r\n";
    let map = SourceMap::from_slice(compile(input, "").unwrap().map.unwrap().as_bytes()).unwrap();
    assert_eq!((map.get_file(), map.get_source(0)), (Some("out.js"), Some("../input.js")));
    assert_eq!(map.get_source_contents(0), Some(input));
}

#[test]
fn a_kept_layout_keeps_every_column() {
    let compiled = compile(INPUT, "retain").unwrap();
    for word in ["probeA", "probeB", "probeC", "seen", "return"] {
        assert_eq!(position(&compiled.code, word), position(INPUT, word), "{word}");
    }
}
