//! Doc comments: the `/** … */` that stands just before a declaration.

use weir_syntax::{Location, Span};

use crate::Typer;

impl Typer<'_> {
    /// The comment on the declaration whose name is at `name`, without its stars.
    pub(super) fn documentation(&self, name: Location) -> Option<String> {
        let parsed = self.module(name.file).parsed();
        let (text, program) = (parsed.text(), parsed.program());
        let comment =
            program.comments[..program.comments.partition_point(|it| it.span.end <= name.span.start)].last()?;
        // Only keywords and marks, as in `export async function* name`, may come between.
        let is_modifier = |it: char| it.is_ascii_lowercase() || it.is_whitespace() || "*+-'\"".contains(it);
        let is_adjacent = Span::new(comment.span.end, name.span.start).text(text).chars().all(is_modifier);
        let is_header = program.pragmas.flow.is_some_and(|(_, pragma)| comment.span.contains(pragma));
        let inner =
            comment.span.text(text).strip_prefix("/**")?.strip_suffix("*/").filter(|_| is_adjacent && !is_header)?;
        let lines: Vec<_> = inner.lines().map(without_star).collect();
        Some(lines.join("\n").trim().to_owned()).filter(|text| !text.is_empty())
    }
}

fn without_star(line: &str) -> &str {
    let line = line.trim();
    line.strip_prefix('*').map_or(line, |rest| rest.strip_prefix(' ').unwrap_or(rest))
}
