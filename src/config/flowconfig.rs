//! The sections and lines of a `.flowconfig`. A line that cannot be understood is an error with its number.

use weir_checker::filter::{Level, LintSet};

use super::ocaml_regex::ROOT_TOKEN;
use super::options::{self, Outcome};
use super::{Config, Needs};
use crate::error::{Error, Result};
use crate::paths;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Section {
    Declarations,
    Ignore,
    Include,
    Libs,
    Lints,
    Options,
    Rollouts,
    Strict,
    Untyped,
    Version,
}

const SECTIONS: [(&str, Section); 10] = [
    ("declarations", Section::Declarations),
    ("ignore", Section::Ignore),
    ("include", Section::Include),
    ("libs", Section::Libs),
    ("lints", Section::Lints),
    ("options", Section::Options),
    ("rollouts", Section::Rollouts),
    ("strict", Section::Strict),
    ("untyped", Section::Untyped),
    ("version", Section::Version),
];

impl Section {
    /// The text of a configuration with these lines. The usual sections are there even if they are empty.
    pub fn print(lines: &[(Self, &str)]) -> String {
        let sections = SECTIONS.iter().filter_map(|&(name, section)| {
            let own = lines.iter().filter(|(of, _)| *of == section);
            let body: String = own.map(|(_, line)| format!("{}\n", line.trim())).collect();
            let is_usual = !matches!(section, Self::Declarations | Self::Rollouts | Self::Untyped | Self::Version);
            (is_usual || !body.is_empty()).then(|| format!("[{name}]\n{body}"))
        });
        sections.collect::<Vec<_>>().join("\n")
    }
}

pub(super) fn read(mut config: Config, text: &str, needs: Needs, extra: &[(Section, &str)]) -> Result<Config> {
    let file = config.file.clone().unwrap_or_default();
    let at = |number: usize, message: &str| format!("{}:{number}: {message}", paths::shown(&file));
    let mut lines = lines(text).map_err(|(number, message)| Error::config(at(number, &message)))?;
    // The version sets defaults, which options then override.
    lines.sort_by_key(|&(_, section, _)| section != Section::Version);
    for (number, section, line) in lines {
        if needs == Needs::Compilation && !(section == Section::Options && options::affects_compilation(line)) {
            continue;
        }
        match apply(&mut config, section, line).map_err(|message| Error::config(at(number, &message)))? {
            Outcome::Applied => {}
            Outcome::Skipped(reason) => config.warnings.push(at(number, &reason)),
        }
    }
    for &(section, line) in extra {
        if let Outcome::Skipped(reason) = apply(&mut config, section, line.trim()).map_err(Error::usage)? {
            return Err(Error::usage(reason));
        }
    }
    config.complete(needs);
    Ok(config)
}

/// A line's number, section and text.
type Line<'a> = (usize, Section, &'a str);

/// Each line that says something, or the number of a bad one and its fault.
fn lines(text: &str) -> Result<Vec<Line<'_>>, (usize, String)> {
    let mut section = None;
    let mut found = Vec::new();
    for (number, line) in (1..).zip(text.lines().flat_map(|line| line.split('\r')).map(str::trim)) {
        if line.is_empty() || line.starts_with(['#', ';', '💩']) {
            continue;
        }
        let header = line.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
        match header.filter(|name| !name.contains(['[', '/'])) {
            Some(name) => section = Some(section_named(name).map_err(|message| (number, message))?),
            None => {
                let outside = || (number, format!("`{line}` comes before any section, such as `[options]`"));
                found.push((number, section.ok_or_else(outside)?, line));
            }
        }
    }
    Ok(found)
}

fn section_named(name: &str) -> Result<Section, String> {
    let found = SECTIONS.iter().find(|(known, _)| *known == name).map(|&(_, section)| section);
    found.ok_or_else(|| options::unknown("section", name, SECTIONS.iter().map(|(known, _)| *known)))
}

fn apply(config: &mut Config, section: Section, line: &str) -> Result<Outcome, String> {
    let (root, files) = (&config.root, &mut config.files);
    match section {
        Section::Declarations => files.declarations.add(line, root)?,
        Section::Ignore => files.ignore.add(line, root)?,
        Section::Untyped => files.untyped.add(line, root)?,
        Section::Include => {
            let base = files.include.add_tree(line, root)?;
            files.include_bases.push(base);
        }
        Section::Libs => files.libs.push(paths::join(root, line.replacen(ROOT_TOKEN, ".", 1))),
        Section::Options => return options::apply(config, line),
        Section::Lints => return options::apply_lint(config, line),
        Section::Strict => return Ok(options::apply_strict(config, line)),
        Section::Version => {
            if let Some(release) = minor_version(line)? {
                assume_release(config, release);
            }
        }
        Section::Rollouts => {}
    }
    Ok(Outcome::Applied)
}

/// A project that is pinned to an old release of Flow keeps the defaults that it was written for.
fn assume_release(config: &mut Config, minor: u32) {
    config.checker.exact_by_default = minor >= 202;
    config.checker.typed_global_this = minor > 245;
    if minor <= 245 {
        config.rules.levels.set(LintSet::NEWER_DEFAULTS, Level::Off);
    }
}

/// The 245 of `^0.245.1`. An open range such as `>=0.100.0` says nothing of the release in use.
fn minor_version(range: &str) -> Result<Option<u32>, String> {
    if !range.contains(|c: char| c.is_ascii_digit() || c == '*') {
        return Err(format!("`{range}` is not a version, such as `^0.245.0`"));
    }
    let minor = range.trim_start_matches(['^', '~', '=', 'v', ' ']).strip_prefix("0.");
    Ok(minor.and_then(|rest| rest.split('.').next()?.parse().ok()))
}
