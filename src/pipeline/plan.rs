//! Works out what a build reads and what it writes, before it does either.
//!
//! Invariant: in a plan, no two outputs have one path, and no output has the path of an input.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use rustc_hash::{FxHashMap, FxHashSet};
use weir_syntax::FileId;

use super::inputs::{Input, Kind, Selector};
use crate::config::{BuildSettings, SourceMaps};
use crate::error::{Error, Result};
use crate::paths::{self, shown};
use crate::project::Project;

/// Where a build's outputs go. The paths are real and absolute.
#[derive(Clone, PartialEq, Eq)]
pub enum Destination {
    Folder(PathBuf),
    File(PathBuf),
    /// There is one output, and the caller takes it.
    Caller,
}

/// An input to compile. Output paths are relative to the plan's folder.
pub struct Unit {
    pub input: Input,
    pub output: PathBuf,
    /// Where the source's own text goes, for `--flow-files`.
    pub flow_file: Option<PathBuf>,
}

pub struct Plan {
    /// Real and absolute. It may not exist yet.
    pub folder: PathBuf,
    pub source_maps: SourceMaps,
    pub units: Vec<Unit>,
    /// Inputs to write as they are, and where.
    pub copies: Vec<(Input, PathBuf)>,
    /// The `.js.flow` files among the sources, which are checked but not compiled.
    pub declarations: Vec<PathBuf>,
}

impl Plan {
    /// `sources` are absolute, as the user named them. Patterns start at `base`.
    pub fn new(sources: &[PathBuf], destination: &Destination, settings: &BuildSettings, base: &Path) -> Result<Self> {
        let mut plan = Self::empty(destination, settings, base);
        let selector = Selector::new(settings, base, &plan.folder)?;
        let (mut others, mut left_out) = (Vec::new(), Vec::new());
        for source in sources {
            for (input, kind) in selector.inputs(source, destination)? {
                match kind {
                    Kind::Source => plan.add(input, destination, settings),
                    Kind::Other => others.push(input),
                    Kind::LeftOut => left_out.push(input.path),
                }
            }
        }
        let mut seen = FxHashSet::<[OsString; 2]>::default();
        let mut is_new = |input: &Input, output: &Path| seen.insert([input.path.as_path().into(), output.into()]);
        plan.units.retain(|unit| is_new(&unit.input, &unit.output));
        if plan.units.len() > 1 && !matches!(destination, Destination::Folder(_)) {
            return Err(Error::usage("several inputs need an output folder: give one with --out-dir"));
        }
        left_out.extend(others.iter().map(|input| input.path.clone()));
        plan.add_others(others, settings);
        // A file that two sources lead to is written once.
        plan.copies.retain(|(input, output)| is_new(input, output));
        plan.verified(destination, &left_out, settings.delete_dir_on_start.then_some(base))
    }

    /// The plan for one text that is in memory, and is said to be at `path`.
    pub fn for_text(path: PathBuf, destination: &Destination, settings: &BuildSettings, base: &Path) -> Result<Self> {
        let mut plan = Self::empty(destination, settings, base);
        let input = Input { name: paths::name_of(&path).as_ref().into(), path, size: 0, is_executable: false };
        plan.add(input, destination, settings);
        plan.verified(destination, &[], settings.delete_dir_on_start.then_some(base))
    }

    fn empty(destination: &Destination, settings: &BuildSettings, base: &Path) -> Self {
        let (folder, source_maps) = match (destination, settings.source_maps) {
            (Destination::Folder(folder), maps) => (folder.as_path(), maps.unwrap_or(SourceMaps::Beside)),
            (Destination::File(file), maps) => (paths::folder_of(file), maps.unwrap_or(SourceMaps::Beside)),
            (Destination::Caller, None | Some(SourceMaps::Off)) => (base, SourceMaps::Off),
            (Destination::Caller, Some(_)) => (base, SourceMaps::Inline),
        };
        Self { folder: folder.to_owned(), source_maps, units: Vec::new(), copies: Vec::new(), declarations: Vec::new() }
    }

    fn add(&mut self, input: Input, destination: &Destination, settings: &BuildSettings) {
        let output = match destination {
            Destination::File(file) => file.file_name().unwrap_or_default().into(),
            _ => output_name(&input.name, settings),
        };
        let has_flow_file = settings.flow_files && !matches!(destination, Destination::Caller);
        let flow_file = has_flow_file.then(|| paths::with_suffix(&output, ".flow"));
        self.units.push(Unit { input, output, flow_file });
    }

    /// A source's own shadow file says more than its text does, so `--flow-files` publishes that.
    fn add_others(&mut self, others: Vec<Input>, settings: &BuildSettings) {
        let with_flow_file = self.units.iter_mut().filter(|unit| unit.flow_file.is_some());
        let mut shadowed: FxHashMap<_, _> =
            with_flow_file.map(|unit| (paths::with_suffix(&unit.input.path, ".flow"), &mut unit.flow_file)).collect();
        for input in others {
            let is_declaration = paths::has_suffix(&input.name, ".flow");
            if is_declaration {
                self.declarations.push(input.path.clone());
            }
            if settings.copy_files || (is_declaration && settings.flow_files) {
                let output = shadowed.get_mut(&input.path).and_then(|flow_file| flow_file.take());
                let output = output.unwrap_or_else(|| input.name.clone());
                self.copies.push((input, output));
            }
        }
    }

    /// `kept` are the sources' other files. If the folder is to be emptied, `emptied_from` is where the build runs.
    fn verified(self, destination: &Destination, kept: &[PathBuf], emptied_from: Option<&Path>) -> Result<Self> {
        if !matches!(destination, Destination::Caller) {
            self.verify(kept, emptied_from)?;
        }
        Ok(self)
    }

    fn verify(&self, kept: &[PathBuf], emptied_from: Option<&Path>) -> Result<()> {
        let inputs = self.units.iter().map(|unit| &unit.input.path).chain(kept);
        let at_risk: FxHashSet<_> = inputs.filter_map(|input| input.strip_prefix(&self.folder).ok()).collect();
        if let Some(base) = emptied_from {
            let held = at_risk.iter().min().map(|input| self.folder.join(input));
            if let Some(held) = held.or_else(|| base.starts_with(&self.folder).then(|| base.to_owned())) {
                let (folder, held) = (shown(&self.folder), shown(&held));
                return Err(Error::usage(format!(
                    "--delete-dir-on-start will not empty `{folder}`, which holds `{held}`"
                )));
            }
        }
        let mut writers = FxHashMap::default();
        for (input, output) in self.outputs() {
            let target = || shown(&self.folder.join(&output));
            if at_risk.contains(output.as_path()) {
                let message = format!("the output of `{}` would overwrite the input `{}`", shown(input), target());
                return Err(Error::usage(message));
            }
            if let Some(other) = writers.get(output.as_os_str()).copied().filter(|&other| other != input) {
                let (first, second) = (shown(other), shown(input));
                return Err(Error::usage(format!("`{first}` and `{second}` would both be written to `{}`", target())));
            }
            writers.insert(output.into_os_string(), input);
        }
        Ok(())
    }

    /// The files that a checked build checks, each once.
    pub fn files(&self, project: &Project) -> Vec<FileId> {
        let declarations = self.declarations.iter().filter(|path| project.config().modules.is_module(path));
        let inputs = self.units.iter().map(|unit| &unit.input.path);
        let mut files: Vec<_> = declarations.chain(inputs).map(|path| project.file(path)).collect();
        files.sort_unstable();
        files.dedup();
        files
    }

    /// Each output, after the input that it comes from.
    pub fn outputs(&self) -> impl Iterator<Item = (&Path, PathBuf)> {
        let compiled = self.units.iter().flat_map(|unit| {
            let map = (self.source_maps == SourceMaps::Beside).then(|| paths::with_suffix(&unit.output, ".map"));
            let outputs = [Some(unit.output.clone()), map, unit.flow_file.clone()];
            outputs.into_iter().flatten().map(|output| (unit.input.path.as_path(), output))
        });
        compiled.chain(self.copies.iter().map(|(input, output)| (input.path.as_path(), output.clone())))
    }
}

/// `.mjs` and `.cjs` tell Node how to load a file, so they stay. Other extensions become `.js`.
fn output_name(name: &Path, settings: &BuildSettings) -> PathBuf {
    let name = if paths::has_suffix(name, ".js.flow") { name.with_extension("") } else { name.to_owned() };
    match &settings.out_file_extension {
        Some(extension) => name.with_extension(extension.trim_start_matches('.')),
        None if settings.keep_file_extension || name.extension().is_some_and(|it| it == "mjs" || it == "cjs") => name,
        None => name.with_extension("js"),
    }
}
