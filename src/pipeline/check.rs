//! Checks files: first all are parsed, so that no thread waits for another's import, and then each is checked.

use weir_checker::filter::{FileKind, Filter, Finding};
use weir_checker::{Checker, Host, lints};
use weir_syntax::FileId;

use super::guard::guard;
use super::{Findings, Workers};
use crate::error::Result;
use crate::project::{Project, Status};

/// Checks those of `files` that are typed. Other files are read only if these import them.
pub fn check(project: &Project, files: &[FileId], workers: &Workers) -> Result<Findings> {
    let mut findings = Findings::default();
    let mut typed = Vec::new();
    let to_parse = [files, project.libraries()].concat();
    let statuses = workers.map("Parsing", &to_parse, |&file| guard(file, "parsing", || project.status(file)))?;
    for (&file, status) in files.iter().zip(statuses) {
        findings.typed_files += usize::from(status != Ok(Status::Untyped) && !project.is_library(file));
        match status {
            Ok(Status::Untyped) => {}
            Ok(Status::Typed) if project.config().files.declarations.contains(project.path(file)) => {}
            Ok(Status::Typed) => typed.push(file),
            Ok(Status::Broken) => findings.all.extend(project.breakage(file).into_iter().map(Finding::from)),
            Err(errors) => findings.all.extend(errors.into_iter().map(Finding::from)),
        }
    }
    let size = |&file: &FileId| project.parsed(file).text().len() as u64;
    let found = workers.map_with(
        "Checking",
        &typed,
        size,
        || None,
        |checker, &file| {
            let result = guard(file, "checking", || {
                check_file(project, checker.get_or_insert_with(|| Checker::new(project)), file)
            });
            result.unwrap_or_else(|errors| {
                *checker = None;
                errors.into_iter().map(Finding::from).collect()
            })
        },
    )?;
    findings.all.extend(found.into_iter().flatten());
    Ok(findings)
}

fn check_file(project: &Project, checker: &mut Checker, file: FileId) -> Vec<Finding> {
    let (config, path) = (project.config(), project.path(file));
    let kind = match (project.is_library(file), config.is_dependency(path)) {
        (true, _) => FileKind::Library,
        (false, true) => FileKind::Dependency,
        (false, false) => FileKind::Source,
    };
    let filter = Filter::new(project.parsed(file), &config.rules, kind);
    let mut diagnostics = checker.check(file, config.file_options(path));
    diagnostics.extend(lints::check(project.parsed(file), project.options(), &|lint| filter.enables(lint)));
    diagnostics.extend(project.module_errors(file));
    filter.apply(diagnostics)
}
