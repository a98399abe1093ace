//! The regular expressions of `.flowconfig`, which are those of OCaml's `Str`, translated for the `regex` crate.
//!
//! In that dialect `\(`, `\)` and `\|` are operators, while `(`, `)`, `|` and braces stand for themselves.

use std::fmt::Write;
use std::iter::Peekable;
use std::path::Path;
use std::str::Bytes;

use regex::bytes::{Captures, Regex, RegexBuilder};

use crate::paths;

pub const ROOT_TOKEN: &str = "<PROJECT_ROOT>";

/// A pattern that may match anywhere in a text.
pub fn anywhere(pattern: &str, root: &Path) -> Result<Regex, String> {
    compile(pattern, &translate(pattern, root)?)
}

/// A pattern that must match at the start of a text, though not up to its end.
pub fn at_start(pattern: &str, root: &Path) -> Result<Regex, String> {
    compile(pattern, &format!("^(?:{})", translate(pattern, root)?))
}

fn compile(pattern: &str, translated: &str) -> Result<Regex, String> {
    // `Str` works on bytes, and leaving Unicode out makes compiling several times quicker.
    RegexBuilder::new(translated).unicode(false).build().map_err(|error| {
        let error = error.to_string();
        let reason = error.lines().last().unwrap_or_default().trim_start_matches("error: ");
        format!("`{pattern}` is not a regular expression: {reason}")
    })
}

fn translate(pattern: &str, root: &Path) -> Result<String, String> {
    let mut translated = String::new();
    for (index, part) in pattern.split(ROOT_TOKEN).enumerate() {
        if index > 0 {
            paths::slashed(root).trim_end_matches('/').bytes().for_each(|byte| push_literal(&mut translated, byte));
        }
        translate_part(part, &mut translated).map_err(|reason| format!("`{pattern}` {reason}"))?;
    }
    Ok(translated)
}

fn translate_part(part: &str, out: &mut String) -> Result<(), &'static str> {
    let mut bytes = part.bytes().peekable();
    while let Some(byte) = bytes.next() {
        match byte {
            b'\\' => match bytes.next().unwrap_or(b'\\') {
                operator @ (b'(' | b')' | b'|') => out.push(operator.into()),
                b'b' => out.push_str(r"\b"),
                b'1'..=b'9' => return Err("has a back-reference, which weir does not support"),
                other => push_literal(out, other),
            },
            b'[' => translate_class(&mut bytes, out)?,
            b'*' | b'+' | b'?' => push_repetition(out, byte),
            b'.' | b'^' | b'$' => out.push(byte.into()),
            _ => push_literal(out, byte),
        }
    }
    Ok(())
}

fn push_repetition(out: &mut String, operator: u8) {
    match out.bytes().last() {
        None | Some(b'(' | b'|') => push_literal(out, operator),
        Some(previous) if previous == operator => {}
        // `a+?` repeats a repetition; it is not a lazy one.
        Some(b'*' | b'+' | b'?') => out.replace_range(out.len() - 1.., "*"),
        Some(_) => out.push(operator.into()),
    }
}

/// Inside brackets a backslash stands for itself, and so does a `]` that comes first.
fn translate_class(bytes: &mut Peekable<Bytes>, out: &mut String) -> Result<(), &'static str> {
    out.push_str(if bytes.next_if_eq(&b'^').is_some() { "[^" } else { "[" });
    let mut is_first = true;
    loop {
        match bytes.next().ok_or("has a `[` without its `]`")? {
            b']' if !is_first => break,
            b'-' if !is_first && bytes.peek() != Some(&b']') => out.push('-'),
            other => push_literal(out, other),
        }
        is_first = false;
    }
    out.push(']');
    Ok(())
}

fn push_literal(out: &mut String, byte: u8) {
    if byte.is_ascii_alphanumeric() || byte == b'/' {
        out.push(byte.into());
    } else {
        let _ = write!(out, r"\x{byte:02X}");
    }
}

/// `'pattern' -> 'template'`, where the template may use `\0` to `\9` and `<PROJECT_ROOT>`.
pub struct Rewrite {
    pattern: Regex,
    template: Vec<Piece>,
}

enum Piece {
    Text(String),
    Group(usize),
}

impl Rewrite {
    pub fn new(pattern: &str, template: &str, root: &Path) -> Result<Self, String> {
        let pattern = anywhere(pattern, root)?;
        let text = |text: &str| Piece::Text(text.replace(ROOT_TOKEN, &paths::slashed(root)));
        let mut parts = template.split('\\');
        let mut pieces = Vec::from_iter(parts.next().map(text));
        for part in parts {
            match part.chars().next().and_then(|digit| digit.to_digit(10)).map(|group| group as usize) {
                Some(group) if group < pattern.captures_len() => pieces.extend([Piece::Group(group), text(&part[1..])]),
                Some(group) => return Err(format!("`{template}` uses group {group}, which the pattern does not have")),
                // Any other backslash is a Windows path separator.
                None => pieces.extend([text("/"), text(part)]),
            }
        }
        Ok(Self { pattern, template: pieces })
    }

    /// The name with every match replaced, if that changes it.
    pub fn apply(&self, name: &str) -> Option<String> {
        if !self.pattern.is_match(name.as_bytes()) {
            return None;
        }
        let replaced = self.pattern.replace_all(name.as_bytes(), |groups: &Captures| {
            let pieces = self.template.iter().map(|piece| match piece {
                Piece::Text(text) => text.as_bytes(),
                Piece::Group(group) => groups.get(*group).map_or(&[][..], |found| found.as_bytes()),
            });
            pieces.collect::<Vec<_>>().concat()
        });
        String::from_utf8(replaced.into_owned()).ok().filter(|replaced| replaced != name)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn matches(pattern: &str, text: &str) -> bool {
        at_start(pattern, Path::new("/a (b)/é")).unwrap().is_match(text.as_bytes())
    }

    #[test]
    fn operators_need_a_backslash() {
        assert!(matches(r"\(x\|y\)z", "yz"));
        assert!(matches("(x|y){2}", "(x|y){2}"));
        assert!(!matches("(x|y)", "x"));
    }

    #[test]
    fn a_match_starts_at_the_start_and_may_end_early() {
        assert!(matches("<PROJECT_ROOT>/lib", "/a (b)/é/library.js"));
        assert!(!matches("lib", "/lib"));
        assert!(!matches(r".*\.js$", "/a.json"));
    }

    #[test]
    fn brackets_take_backslashes_and_a_leading_bracket_literally() {
        assert!(matches(r"[/\]a", r"\a"));
        assert!(matches("[]a-c-]+$", "]b-"));
        assert!(!matches("[^a-c]", "b"));
    }

    #[test]
    fn malformed_patterns_say_why() {
        let reason = |pattern| anywhere(pattern, Path::new("/")).unwrap_err();
        assert_eq!(reason(r"\(a"), r"`\(a` is not a regular expression: unclosed group");
        assert_eq!(reason("[a"), "`[a` has a `[` without its `]`");
    }

    #[test]
    fn rewrites_fill_in_groups_and_the_root() {
        let rewrite = Rewrite::new(r"^@/\(.*\)$", r"<PROJECT_ROOT>\src/\1", Path::new("/$1")).unwrap();
        assert_eq!(rewrite.apply("@/x/y").as_deref(), Some("/$1/src/x/y"));
        assert_eq!(rewrite.apply("x"), None);
    }
}
