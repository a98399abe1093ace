//! `explain`: one entry of the manual's page of error codes.

use super::console::Stream;
use crate::error::{Error, Exit, Result};
use crate::report::RETIRED_CODES;

const PAGE: &str = include_str!("../../docs/errors.md");

fn entries() -> impl Iterator<Item = (&'static str, &'static str)> {
    PAGE.split("\n## ").skip(1).filter_map(|entry| entry.split_once('\n'))
}

/// Without a code, it lists them all.
pub fn run(code: Option<&str>) -> Result<Exit> {
    let text = match code {
        Some(code) => explanation(code.trim_matches(['[', ']']))?,
        None => entries().map(|(code, _)| format!("{code}\n")).collect(),
    };
    Stream::Out.write_exact(&text)?;
    Ok(Exit::Clean)
}

fn explanation(asked: &str) -> Result<String> {
    let asked = if RETIRED_CODES.contains(&asked) { "incompatible-type" } else { asked };
    let Some((code, entry)) = entries().find(|entry| entry.0 == asked) else {
        let nearest = entries().map(|entry| entry.0).min_by_key(|code| strsim::osa_distance(code, asked));
        return Err(Error::usage(format!("there is no code `{asked}`; the nearest is `{}`", nearest.unwrap_or(""))));
    };
    let (mut text, mut is_code) = (format!("{code}\n"), false);
    for line in entry.lines() {
        match line {
            "```js" | "```" => is_code = !is_code,
            _ => text.extend([if is_code { "    " } else { "" }, line, "\n"]),
        }
    }
    Ok(text)
}
