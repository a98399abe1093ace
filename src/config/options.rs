//! The `[options]`, `[lints]` and `[strict]` of a `.flowconfig`, in today's spellings and in retired ones.

use std::path::{Path, PathBuf};

use weir_checker::filter::{Level, LintSet};
use weir_transforms::JsxMode;

use super::ocaml_regex::{self, ROOT_TOKEN, Rewrite};
use super::{Config, PathSet, RootRelative};
use crate::paths;

pub(super) enum Outcome {
    Applied,
    /// The line names something unknown. Another release of Flow may know it, so it is only worth a warning.
    Skipped(String),
}

/// Where an option's value goes.
enum Setting {
    Switch(fn(&mut Config) -> &mut bool),
    List(fn(&mut Config) -> &mut Vec<String>),
    Paths(fn(&mut Config) -> &mut PathSet),
    Other(fn(&mut Config, &str) -> Result<(), String>),
}

use Setting::{List, Other, Paths, Switch};

/// Each option with an effect, under all of its names.
const OPTIONS: &[(&[&str], Setting)] = &[
    (&["all"], Switch(|c| &mut c.all)),
    (&["babel_loose_array_spread"], Switch(|c| &mut c.checker.babel_loose_array_spread)),
    (&["component_syntax", "experimental.component_syntax"], Other(component_syntax)),
    (&["enums", "experimental.enums"], Switch(|c| &mut c.checker.enums)),
    (&["exact_by_default"], Switch(|c| &mut c.checker.exact_by_default)),
    (&["experimental.component_syntax.hook_compatibility"], Switch(|c| &mut c.hook_compatibility.everywhere)),
    (&["experimental.component_syntax.hook_compatibility.excludes"], Paths(|c| &mut c.hook_compatibility.excludes)),
    (&["experimental.component_syntax.hook_compatibility.includes"], Paths(|c| &mut c.hook_compatibility.includes)),
    (&["experimental.const_params"], Switch(|c| &mut c.checker.const_params)),
    (&["experimental.module.automatic_require_default"], Switch(|c| &mut c.checker.automatic_require_default)),
    (&["experimental.multi_platform"], Switch(|c| &mut c.modules.multi_platform)),
    (&["experimental.multi_platform.extension_group_mapping"], Other(platform_group)),
    (&["experimental.multi_platform.extensions"], Other(platform)),
    (&["experimental.strict_es6_import_export"], Switch(|c| &mut c.rules.import_export_lints)),
    (&["files.implicitly_include_root"], Other(|c, v| boolean(v).map(|on| c.files.explicit_root = !on))),
    (&["include_warnings"], Switch(|c| &mut c.include_warnings)),
    (&["max_header_tokens"], Other(|c, v| number(v).map(|count| c.max_header_tokens = count))),
    (&["module.declaration_dirnames"], Other(declaration_folder)),
    (&["module.file_ext"], Other(extension)),
    (&["module.ignore_non_literal_requires"], Switch(|c| &mut c.checker.ignore_non_literal_requires)),
    (&["module.missing_module_generators"], Other(generator)),
    (&["module.name_mapper"], Other(name_mapper)),
    (&["module.name_mapper.extension"], Other(extension_mapper)),
    (&["module.system"], Other(|c, v| either(v, "node", "haste").map(|is_node| c.modules.haste.enabled = !is_node))),
    (&["module.system.haste.name_reducers"], Other(name_reducer)),
    (
        &["module.system.haste.paths.excludes", "module.system.haste.paths.blacklist"],
        Paths(|c| &mut c.modules.haste.excludes),
    ),
    (
        &["module.system.haste.paths.includes", "module.system.haste.paths.whitelist"],
        Paths(|c| &mut c.modules.haste.includes),
    ),
    (&["module.system.node.allow_root_relative"], Switch(|c| &mut c.modules.allow_root_relative)),
    (&["module.system.node.main_field"], List(|c| &mut c.modules.main_fields)),
    (&["module.system.node.package_export_condition"], List(|c| &mut c.modules.export_conditions)),
    (&["module.system.node.resolve_dirname"], List(|c| &mut c.modules.package_folders)),
    (&["module.system.node.root_relative_dirname"], Other(root_relative)),
    (&["munge_underscores"], Switch(|c| &mut c.checker.munge_underscores)),
    (&["no_unchecked_indexed_access"], Switch(|c| &mut c.checker.no_unchecked_indexed_access)),
    (&["node_modules_errors"], Switch(|c| &mut c.files.check_node_modules)),
    (&["pattern_matching", "experimental.pattern_matching"], Switch(|c| &mut c.checker.pattern_matching)),
    (&["react.runtime"], Other(react_runtime)),
    (&["server.max_workers"], Other(|c, v| number(v).map(|count| c.max_workers = Some(count)))),
    (&["suppress_comment"], Other(suppress_comment)),
    (&["suppress_type"], List(|c| &mut c.checker.suppress_types)),
    (&["unsuppressable_error_codes"], List(|c| &mut c.rules.unsuppressable_codes)),
    (
        &["use_unknown_in_catch_variables", "use_mixed_in_catch_variables"],
        Switch(|c| &mut c.checker.unknown_in_catch_variables),
    ),
];

/// Options, and families of them, that are accepted without effect: they tune Flow's server and editor support,
/// choose between spellings that weir always accepts, or switch experiments.
const WITHOUT_EFFECT: &str = "autoimports autoimports_ranked_by_usage ban_spread_key_props casting_syntax \
    check_is_status dev_only emoji esproposal estimate_recheck_time experimental facebook file_watcher \
    file_watcher_timeout format gc inference_mode jest_integration lazy_mode log log_saving max_literal_length \
    merge_timeout module.system.haste.module_ref_prefix module.system.haste.module_ref_prefix_LEGACY_INTEROP \
    module.system.haste.use_name_reducers module.use_strict name no_flowlib no_implicit_override \
    react.custom_jsx_typing react.disable_function_components_default_props react.ref_as_prop recursion_limit \
    relay_integration saved_state saved_state_restart_on_reinit server sharedmem strip_root stylex_shorthand_prop \
    supported_operating_systems temp_dir traces trust_mode types_first unsafe.enable_getters_and_setters \
    wait_for_recheck weak well_formed_exports";

pub(super) fn affects_compilation(line: &str) -> bool {
    assignment(line).is_ok_and(|(name, _)| matches!(name, "all" | "react.runtime" | "server.max_workers"))
}

pub(super) fn apply(config: &mut Config, line: &str) -> Result<Outcome, String> {
    let (name, value) = assignment(line)?;
    let Some((_, setting)) = OPTIONS.iter().find(|(names, _)| names.contains(&name)) else {
        let is_of =
            |family: &str| name.strip_prefix(family).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'));
        if WITHOUT_EFFECT.split(' ').any(is_of) {
            return Ok(Outcome::Applied);
        }
        let known = OPTIONS.iter().flat_map(|(names, _)| *names).copied().chain(WITHOUT_EFFECT.split(' '));
        return Ok(Outcome::Skipped(unknown("option", name, known)));
    };
    set(config, setting, value).map_err(|reason| format!("`{name}`: {reason}"))?;
    Ok(Outcome::Applied)
}

fn set(config: &mut Config, setting: &Setting, value: &str) -> Result<(), String> {
    match setting {
        Switch(place) => *place(config) = boolean(value)?,
        List(place) => place(config).push(value.to_owned()),
        Paths(place) => {
            let root = config.root.clone();
            place(config).add(&unescape(value), &root)?;
        }
        Other(read) => read(config, value)?,
    }
    Ok(())
}

pub(super) fn apply_lint(config: &mut Config, line: &str) -> Result<Outcome, String> {
    let (name, value) = assignment(line)?;
    let level =
        Level::named(value).ok_or_else(|| format!("`{name}`: expected `off`, `warn` or `error`, not `{value}`"))?;
    Ok(with_lints(name, |lints| config.rules.levels.set(lints, level)))
}

pub(super) fn apply_strict(config: &mut Config, name: &str) -> Outcome {
    with_lints(name, |lints| config.rules.strict.add(lints))
}

fn with_lints(name: &str, action: impl FnOnce(LintSet)) -> Outcome {
    match LintSet::named(name).map(action) {
        Some(()) => Outcome::Applied,
        None => Outcome::Skipped(unknown("lint", name, LintSet::names())),
    }
}

pub(super) fn unknown<'a>(what: &str, name: &str, known: impl Iterator<Item = &'a str>) -> String {
    match known.min_by_key(|known| strsim::damerau_levenshtein(known, name)) {
        Some(nearest) => format!("unknown {what} `{name}`; the nearest known one is `{nearest}`"),
        None => format!("unknown {what} `{name}`"),
    }
}

fn assignment(line: &str) -> Result<(&str, &str), String> {
    let (name, value) = line.split_once('=').ok_or_else(|| format!("expected `name=value`, not `{line}`"))?;
    Ok((name.trim(), value.trim()))
}

/// Whether `value` is the first of its two choices.
fn either(value: &str, first: &str, second: &str) -> Result<bool, String> {
    if value == first || value == second {
        return Ok(value == first);
    }
    Err(format!("expected `{first}` or `{second}`, not `{value}`"))
}

fn boolean(value: &str) -> Result<bool, String> {
    either(value, "true", "false")
}

fn number(value: &str) -> Result<usize, String> {
    value.parse().map_err(|_| format!("expected a whole number, not `{value}`"))
}

/// The two sides of `'from' -> 'to'`.
fn mapping(value: &str) -> Result<(&str, &str), String> {
    fn unquoted(side: &str) -> Option<&str> {
        side.trim().strip_prefix('\'')?.strip_suffix('\'')
    }
    let sides = |(arrow, _)| unquoted(&value[..arrow]).zip(unquoted(&value[arrow + 2..]));
    value.match_indices("->").find_map(sides).ok_or_else(|| format!("expected `'from' -> 'to'`, not `{value}`"))
}

/// Values without quotes are written like the inside of a string.
fn unescape(value: &str) -> String {
    value.split(r"\\").map(|part| part.replace(r"\n", "\n").replace(r"\t", "\t")).collect::<Vec<_>>().join(r"\")
}

fn folder(root: &Path, value: &str) -> PathBuf {
    paths::join(root, value.replacen(ROOT_TOKEN, ".", 1))
}

fn component_syntax(config: &mut Config, value: &str) -> Result<(), String> {
    config.checker.component_syntax = matches!(value, "parsing" | "typing") || boolean(value)?;
    Ok(())
}

fn react_runtime(config: &mut Config, value: &str) -> Result<(), String> {
    config.jsx = Some(if either(value, "automatic", "classic")? { JsxMode::Automatic } else { JsxMode::Classic });
    Ok(())
}

fn extension(config: &mut Config, value: &str) -> Result<(), String> {
    if value.is_empty() {
        return Err("expected an extension, such as `.js`".to_owned());
    }
    config.modules.extensions.push(value.to_owned());
    Ok(())
}

fn platform(config: &mut Config, value: &str) -> Result<(), String> {
    let name =
        value.strip_prefix('.').ok_or_else(|| format!("expected an extension, such as `.ios`, not `{value}`"))?;
    config.modules.platforms.push(name.to_owned());
    Ok(())
}

fn platform_group(config: &mut Config, value: &str) -> Result<(), String> {
    let (group, members) = mapping(value)?;
    let name = |extension: &str| extension.trim().trim_start_matches('.').to_owned();
    config.modules.platform_groups.push((name(group), members.split(',').map(name).collect()));
    Ok(())
}

fn declaration_folder(config: &mut Config, value: &str) -> Result<(), String> {
    config.modules.declaration_folders.push(folder(&config.root, value));
    Ok(())
}

fn root_relative(config: &mut Config, value: &str) -> Result<(), String> {
    let (importers, target) = mapping(value).map_or((None, value), |(importers, target)| (Some(importers), target));
    let importers = importers.map(|importers| folder(&config.root, importers));
    config.modules.root_relative.push(RootRelative { importers, folder: folder(&config.root, target) });
    Ok(())
}

fn name_mapper(config: &mut Config, value: &str) -> Result<(), String> {
    let (pattern, template) = mapping(value)?;
    config.modules.name_mappers.push(Rewrite::new(pattern, template, &config.root)?);
    Ok(())
}

fn extension_mapper(config: &mut Config, value: &str) -> Result<(), String> {
    let (extension, template) = mapping(value)?;
    let pattern = format!(r"^\(.*\)\.{}$", extension.replace('.', r"\."));
    config.modules.name_mappers.push(Rewrite::new(&pattern, template, &config.root)?);
    Ok(())
}

fn name_reducer(config: &mut Config, value: &str) -> Result<(), String> {
    let (pattern, template) = mapping(value)?;
    config.modules.haste.name_reducers.push(Rewrite::new(pattern, template, &config.root)?);
    Ok(())
}

fn generator(config: &mut Config, value: &str) -> Result<(), String> {
    let (pattern, command) = mapping(value)?;
    config.modules.generators.push((ocaml_regex::at_start(pattern, &config.root)?, command.to_owned()));
    Ok(())
}

fn suppress_comment(config: &mut Config, value: &str) -> Result<(), String> {
    let pattern = ocaml_regex::at_start(&unescape(value).replace("<VERSION>", "[0-9.]+"), &config.root)?;
    config.rules.custom_suppressions.push(Box::new(move |comment| pattern.is_match(comment.as_bytes())));
    Ok(())
}
