//! Workflow commands, which GitHub Actions shows as annotations on the lines concerned.

use weir_syntax::{Diagnostic, Severity};

use super::{Report, full_text, has_no_place};
use crate::text::printable;

impl Report<'_> {
    pub fn github(&self) -> String {
        self.diagnostics().map(|diagnostic| self.annotation(diagnostic)).collect()
    }

    fn annotation(&self, diagnostic: &Diagnostic) -> String {
        let source = self.source(diagnostic.location);
        let mut properties = format!("file={}", property(&source.name));
        if !has_no_place(diagnostic) {
            let (first, last) = source.extent(diagnostic.location.span);
            properties += &format!(",line={},endLine={}", first.line, last.line);
            // GitHub takes columns only within one line.
            if first.line == last.line {
                properties += &format!(",col={},endColumn={}", first.column, last.column.max(first.column));
            }
        }
        let title = diagnostic.code.map_or_else(|| "weir".to_owned(), |code| format!("weir ({code})"));
        let headline = diagnostic.labels.iter().fold(diagnostic.message.clone(), |text, label| {
            format!("{text}\n{}: {}", self.place(label.location), label.message)
        });
        let level = if diagnostic.severity == Severity::Error { "error" } else { "warning" };
        format!("::{level} {properties},title={title}::{}\n", data(&full_text(diagnostic, headline)))
    }
}

fn data(text: &str) -> String {
    printable(&text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")).into_owned()
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}
