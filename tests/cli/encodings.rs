//! Files as people save them.

use crate::sandbox::{Sandbox, TYPED};

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    format!("\u{FEFF}{text}").encode_utf16().flat_map(unit).collect()
}

fn forms(text: &str) -> [Vec<u8>; 6] {
    let plain = [text.to_owned(), format!("\u{FEFF}{text}"), text.replace('\n', "\r\n"), text.replace('\n', "\r")];
    let [clean, marked, crlf, cr] = plain.map(String::into_bytes);
    [clean, marked, crlf, cr, utf16(text, u16::to_le_bytes), utf16(text, u16::to_be_bytes)]
}

#[test]
fn every_form_of_a_source_compiles_as_the_clean_one() {
    let project = Sandbox::new(&[]);
    for bytes in forms("// @flow\nconst é: string = '😀';\n") {
        project.write("ä.js", bytes);
        assert_eq!(project.run("build ä.js").exits(0).says("checked 1").stdout, "const é = '😀';\n");
    }
}

#[test]
fn every_form_of_a_source_has_the_same_report() {
    let project = Sandbox::new(&[]);
    for bytes in forms("// @flow\n\n'é😀'; const = 1;\n") {
        project.write("a.js", bytes);
        assert!(project.run("check").exits(2).stdout.contains("a.js:3:13\n  |\n3 | 'é😀'; const = 1;\n"));
        assert_eq!(project.run("check --json").json()["errors"][0]["message"][0]["loc"]["start"]["column"], 13);
    }
}

#[test]
fn every_form_of_a_configuration_reads_as_the_clean_one() {
    let project = Sandbox::new(&[("a.js", TYPED)]);
    for bytes in forms("[options]\nall=true\n\nenums=maybe\n") {
        project.write(".flowconfig", bytes);
        project.run("check").exits(8).says(".flowconfig:4: ");
    }
}

#[test]
fn bytes_that_are_not_text_get_a_position_and_a_likely_encoding() {
    let project = Sandbox::new(&[]);
    let build = |bytes: &[u8]| {
        project.write("a.js", bytes);
        project.run("build a.js --emit-on-error").exits(2)
    };
    assert_eq!(build(b"1;\n'caf\xE9';").says("0xE9").says("Latin-1").says("a.js:2:5").stdout, "");
    build(b"l\0e\0t\0").says("UTF-16 without a byte-order mark");
    build(b"\xFF\xFE1\0\x00\xD8;\0").says("half a character").says("a.js:1:2");
}

#[test]
fn a_check_does_not_mind_the_encoding_of_an_untyped_file() {
    let project = Sandbox::new(&[]);
    project.write("plain.js", b"'caf\xE9';");
    project.write("typed.js", b"// @flow\n'caf\xE9';");
    assert_eq!(project.diagnostics("check"), ["typed.js:2 parse"]);
}
