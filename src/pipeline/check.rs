//! Checks files: first all are parsed, so that no thread waits for another's import, and then each is checked.

use weir_checker::filter::{FileKind, Filter, Finding};
use weir_checker::{Checker, Host, lints};
use weir_syntax::FileId;

use super::{Findings, Workers};
use crate::error::Result;
use crate::project::{Project, Status};

/// What the check of one file found.
#[derive(Clone, Default)]
pub struct Verdict {
    pub findings: Vec<Finding>,
    /// The file asks to be checked, and is no library definition.
    pub is_typed: bool,
}

impl FromIterator<Verdict> for Findings {
    fn from_iter<I: IntoIterator<Item = Verdict>>(verdicts: I) -> Self {
        let mut findings = Self::default();
        for verdict in verdicts {
            findings.all.extend(verdict.findings);
            findings.typed_files += usize::from(verdict.is_typed);
        }
        findings
    }
}

/// Checks those of `files` that are typed. Other files are read only if these import them.
pub fn check(project: &Project, files: &[FileId], workers: &Workers) -> Result<Findings> {
    Ok(verdicts(project, files, workers)?.into_iter().collect())
}

/// The same, file by file.
pub fn verdicts(project: &Project, files: &[FileId], workers: &Workers) -> Result<Vec<Verdict>> {
    let (mut verdicts, mut typed) = (Vec::with_capacity(files.len()), Vec::new());
    let to_parse = [files, project.libraries()].concat();
    let statuses =
        workers.map("Parsing", &to_parse, |&file| workers.on_file(file, "parsing", || project.status(file)))?;
    for (index, (&file, status)) in files.iter().zip(statuses).enumerate() {
        let is_typed = status != Ok(Status::Untyped) && !project.is_library(file);
        let errors = match status {
            Ok(Status::Typed) if !project.config().files.declarations.contains(project.path(file)) => {
                typed.push((index, file));
                Vec::new()
            }
            Ok(Status::Untyped | Status::Typed) => Vec::new(),
            Ok(Status::Broken) => project.breakage(file),
            Err(errors) => errors,
        };
        verdicts.push(Verdict { findings: errors.into_iter().map(Finding::from).collect(), is_typed });
    }
    let size = |&(_, file): &(usize, FileId)| project.parsed(file).text().len() as u64;
    let found = workers.map_with(
        "Checking",
        &typed,
        size,
        || None,
        |checker, &(_, file)| {
            let result = workers.on_file(file, "checking", || {
                check_file(project, checker.get_or_insert_with(|| Checker::new(project)), file)
            });
            result.unwrap_or_else(|errors| {
                *checker = None;
                errors.into_iter().map(Finding::from).collect()
            })
        },
    )?;
    typed.iter().zip(found).for_each(|(&(index, _), findings)| verdicts[index].findings = findings);
    Ok(verdicts)
}

fn check_file(project: &Project, checker: &mut Checker, file: FileId) -> Vec<Finding> {
    let (config, path) = (project.config(), project.path(file));
    let kind = match (project.is_library(file), config.is_dependency(path)) {
        (true, _) => FileKind::Library,
        (false, true) => FileKind::Dependency,
        (false, false) => FileKind::Source,
    };
    let filter = Filter::new(project.parsed(file), &config.rules, kind);
    checker.look_for(weir_checker::ValueLints::matching(|lint| filter.enables(lint)));
    let mut diagnostics = checker.check(file);
    diagnostics.extend(lints::check(project.parsed(file), project.options(), &|lint| filter.enables(lint)));
    diagnostics.extend(project.module_errors(file));
    filter.apply(diagnostics)
}
