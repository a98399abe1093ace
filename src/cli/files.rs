//! `ls` and `init`.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{ErrorKind, Write};
use std::path::PathBuf;

use serde_json::json;

use super::args::{InitArgs, ListArgs};
use super::console::{self, Stream};
use crate::config::{Config, Needs, Section};
use crate::error::{Error, Exit, Result};
use crate::project::{Inventory, Role};
use crate::text::printable;
use crate::{paths, report};

pub fn list(args: &ListArgs) -> Result<Exit> {
    let current = paths::current_folder()?;
    let named = console::listed_paths(&args.paths, args.input_file.as_deref())?;
    let named: Vec<_> = named.iter().map(|path| paths::real(&current.join(path))).collect();
    let place = args.project.locate(named.first().unwrap_or(&current), &current)?;
    let config = args.project.configure(place, Needs::Everything, args.sections.lines())?;

    let name = |path: &PathBuf| {
        if args.strip_root { paths::relative(path, &config.root) } else { paths::slashed(path).into() }
    };
    let files = candidates(&config, named, args)?;
    let roles = files.iter().map(|path| (name(path), Role::of(&config, path)));
    let roles: BTreeMap<_, _> = roles.filter(|(_, role)| args.all || !role.is_ignored()).collect();
    let explained = || roles.iter().map(|(name, role)| (name, format!("{role:?}")));
    let text = match (args.json || args.pretty, args.explain) {
        (true, true) => {
            let entries: BTreeMap<_, _> =
                explained().map(|(name, role)| (name, json!({"explanation": role}))).collect();
            report::to_json(&entries, args.pretty)
        }
        (true, false) => report::to_json(&Vec::from_iter(roles.keys()), args.pretty),
        (false, true) => explained().map(|(name, role)| format!("{role:<21} {}\n", printable(name))).collect(),
        (false, false) => roles.keys().map(|name| format!("{}\n", printable(name))).collect(),
    };
    Stream::Out.write_exact(&text)?;
    Ok(Exit::Clean)
}

fn candidates(config: &Config, mut named: Vec<PathBuf>, args: &ListArgs) -> Result<Vec<PathBuf>> {
    if args.paths.is_empty() && args.input_file.is_none() {
        let rules = &config.files;
        let everywhere = [&config.root].into_iter().chain(&config.file).chain(&rules.include_bases).chain(&rules.libs);
        named.extend(everywhere.filter(|path| path.exists()).cloned());
    }
    let (folders, mut files): (Vec<_>, Vec<_>) = named.into_iter().partition(|path| path.is_dir());
    files.retain(|file| {
        (args.imaginary || file.exists()) && (config.modules.is_module(file) || config.file.as_ref() == Some(file))
    });
    let inventory = Inventory::of(config, folders.iter(), if args.all { |_| true } else { |role| !role.is_ignored() });
    files.extend(inventory.modules);
    inventory.failure.map_or(Ok(files), Err)
}

pub fn init(args: &InitArgs) -> Result<Exit> {
    let root = args.root.as_deref().map_or_else(paths::current_folder, paths::existing)?;
    let path = root.join(&args.flowconfig_name);
    let mut lines = args.sections.lines();
    lines.extend(args.lints.iter().map(|line| (Section::Lints, line.as_str())));
    lines.extend(args.options.iter().map(|line| (Section::Options, line.as_str())));
    // Having a configuration would otherwise change the default, and JSX that checked before would not.
    if !args.options.iter().any(|line| line.trim_start().starts_with("react.runtime")) {
        lines.push((Section::Options, "react.runtime=automatic"));
    }
    Config::load(root, None, Needs::Everything, &lines)?;

    let mut file = File::create_new(&path).map_err(|cause| match cause.kind() {
        ErrorKind::AlreadyExists => Error::config(format!("`{}` already exists", paths::shown(&path))),
        _ => Error::io("write", &path, &cause),
    })?;
    file.write_all(Section::print(&lines).as_bytes()).map_err(|cause| {
        let _ = fs::remove_file(&path);
        Error::io("write", &path, &cause)
    })?;
    Stream::Err.write(&format!("Wrote {}\n", printable(&paths::shown(&path))))?;
    Ok(Exit::Clean)
}
