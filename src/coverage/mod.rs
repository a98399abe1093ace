//! How much of each file has a type that checks anything, and the forms in which that is shown.

mod html;
mod text;

pub use html::pages;
pub use text::{batch_json, batch_text, colored, file_json, summary};
use weir_checker::Checker;
use weir_checker::queries::Gap;
use weir_syntax::{FileId, Span};

use crate::error::Result;
use crate::pipeline::{self, Workers};
use crate::project::{Project, Status};

pub struct Part {
    pub span: Span,
    /// `None` if it is covered.
    pub gap: Option<Gap>,
    /// The import that its `any` comes from: a package's name, or a file's path from the root.
    pub import: Option<String>,
}

pub struct FileCoverage<'a> {
    pub file: FileId,
    pub text: &'a str,
    /// In source order, with a part before those inside it.
    pub parts: Vec<Part>,
}

#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub covered: usize,
    pub total: usize,
}

impl Tally {
    pub fn of<'a>(files: impl IntoIterator<Item = &'a FileCoverage<'a>>) -> Self {
        let parts = files.into_iter().flat_map(|file| &file.parts);
        parts.fold(Self::default(), |Self { covered, total }, part| Self {
            covered: covered + usize::from(part.gap.is_none()),
            total: total + 1,
        })
    }

    /// To two decimal places. Nothing at all is wholly covered.
    pub fn percent(self) -> f64 {
        if self.total == 0 { 100.0 } else { (10_000.0 * self.covered as f64 / self.total as f64).round() / 100.0 }
    }
}

impl<'a> FileCoverage<'a> {
    pub fn of(project: &'a Project, checker: &mut Checker, file: FileId) -> Self {
        let name = |specifier: &str| match specifier.starts_with('.') {
            true => project.relative(&crate::paths::join(crate::paths::folder_of(project.path(file)), specifier)),
            false => specifier.to_owned(),
        };
        let parts = checker.inspect(file, |checked| {
            let parts = checked.coverage().into_iter();
            parts.map(|part| Part { span: part.span, gap: part.gap, import: part.import.map(name) }).collect()
        });
        Self { file, text: project.parsed(file).text(), parts }
    }

    /// The whole text in pieces, each with the innermost part around it if that is uncovered.
    fn pieces(&self) -> Vec<(&'a str, Option<&Part>)> {
        let (mut pieces, mut open, mut done) = (Vec::new(), Vec::<&Part>::new(), 0);
        let end = self.text.len() as u32;
        for next in self.parts.iter().map(Some).chain([None]) {
            let start = next.map_or(end, |part| part.span.start);
            while done < start {
                while open.pop_if(|part| part.span.end <= done).is_some() {}
                let until = open.last().map_or(start, |part| part.span.end.min(start));
                pieces
                    .push((Span::new(done, until).text(self.text), open.last().copied().filter(|it| it.gap.is_some())));
                done = until;
            }
            open.extend(next);
        }
        pieces
    }
}

pub fn reason(gap: Gap) -> &'static str {
    match gap {
        Gap::Untyped => "It comes from code without types",
        Gap::Annotated => "An annotation says any",
        Gap::Error => "It depends on something that has an error",
        Gap::GaveUp => "The checker reached a limit",
        Gap::Empty => "Its type is empty: the code cannot run",
    }
}

/// The coverage of those of `files` that are typed and parse, in the order of their paths.
pub fn measure<'a>(project: &'a Project, files: &[FileId], workers: &Workers) -> Result<Vec<FileCoverage<'a>>> {
    let measure_one = |checker: &mut Checker<'a>, &file: &FileId| {
        let is_typed = || project.status(file) == Status::Typed && !project.is_library(file);
        pipeline::stop_at_fault(project.path(file), || is_typed().then(|| FileCoverage::of(project, checker, file)))
            .inspect_err(|_| *checker = Checker::new(project))
    };
    let measured = workers.map_with("Checking", files, |_| 0, || Checker::new(project), measure_one)?;
    let mut measured: Vec<_> = measured.into_iter().filter_map(Result::transpose).collect::<Result<_>>()?;
    measured.sort_by_key(|it| project.path(it.file));
    Ok(measured)
}
