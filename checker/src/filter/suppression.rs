//! `$FlowFixMe[code]` and its kin, which silence what starts on the line after the comment.
//!
//! Suppressions on consecutive lines form a stack, and all reach the line below the last.

use weir_syntax::{Diagnostic, DiagnosticKind, Span};

use super::{CommentTest, PADDING, Source, holds};

const KEYWORDS: [&str; 4] = ["$FlowFixMe", "$FlowExpectedError", "$FlowIssue", "$FlowIgnore"];

/// In source order, which is also the order of the lines that they reach.
pub(super) struct Suppressions<'a>(Vec<Suppression<'a>>);

struct Suppression<'a> {
    span: Span,
    line: Span,
    reach: Reach<'a>,
    is_used: bool,
}

#[derive(Clone, Copy)]
enum Reach<'a> {
    Code(&'a str),
    /// The older form, without brackets.
    EveryCode,
}

impl<'a> Suppressions<'a> {
    pub(super) fn read(source: &Source<'a>, custom: &[CommentTest], problems: &mut Vec<Diagnostic>) -> Self {
        let mut found = Vec::new();
        for (span, body) in source.comments() {
            let text = source.text(body);
            let reach = match reach(text) {
                Some(Ok(reach)) => reach,
                _ if custom.iter().any(|matches| matches(text)) => Reach::EveryCode,
                Some(Err(reason)) => {
                    let diagnostic = Diagnostic::error(DiagnosticKind::Infer, source.location(span), reason);
                    problems.push(diagnostic.with_help("write `$FlowFixMe[code]`, with one comment for each code"));
                    continue;
                }
                None => continue,
            };
            found.push(Suppression { span, line: source.line(span.end, 1), reach, is_used: false });
        }
        Self::stack(&mut found);
        Self(found)
    }

    fn stack(found: &mut [Suppression]) {
        for below in (1..found.len()).rev() {
            let (next, line) = (found[below].span, found[below].line);
            let above = &mut found[below - 1];
            if next.start < above.line.end {
                above.line = line;
            }
        }
    }

    /// The comments that silence an error at `offset`, which then count as used.
    pub(super) fn silence(&mut self, offset: u32, code: &str, former_codes: &[&str]) -> Vec<Span> {
        let first = self.0.partition_point(|suppression| suppression.line.end <= offset);
        let above = self.0[first..].iter_mut().take_while(|suppression| holds(suppression.line, offset));
        let matching = above.filter(|suppression| match suppression.reach {
            Reach::Code(named) => named == code || former_codes.contains(&named),
            Reach::EveryCode => true,
        });
        let mark = |suppression: &mut Suppression| {
            suppression.is_used = true;
            suppression.span
        };
        matching.map(mark).collect()
    }

    pub(super) fn unused(&self) -> impl Iterator<Item = Span> {
        self.0.iter().filter(|suppression| !suppression.is_used).map(|suppression| suppression.span)
    }
}

/// What a comment's text silences, or why it is malformed. `None` if it is no suppression.
fn reach(text: &str) -> Option<Result<Reach<'_>, &'static str>> {
    let text = text.trim_start_matches(PADDING);
    let rest = KEYWORDS.iter().find_map(|keyword| text.strip_prefix(keyword))?;
    let Some((code, _)) = rest.trim_start().strip_prefix('[').and_then(|inside| inside.split_once(']')) else {
        return Some(Ok(Reach::EveryCode));
    };
    Some(if !rest.starts_with('[') {
        Err("a suppression cannot have a space before its code")
    } else if code.is_empty() || !code.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'-') {
        Err("a suppression's brackets must hold one error code")
    } else {
        Ok(Reach::Code(code))
    })
}

/// The start of a suppression comment's text, such as `$FlowFixMe[code]`, and the code that it names.
pub fn suppression_tag(comment: Span, source: &str) -> Option<(Span, Option<&str>)> {
    let text = comment.text(source).get(2..)?.trim_start_matches(PADDING);
    let keyword = KEYWORDS.iter().find(|&keyword| text.starts_with(keyword))?;
    let code = if let Reach::Code(code) = reach(text)?.ok()? { Some(code) } else { None };
    let start = comment.end - text.len() as u32;
    Some((Span::new(start, start + (keyword.len() + code.map_or(0, |code| code.len() + 2)) as u32), code))
}
