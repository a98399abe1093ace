//! Compiles one text at a time, as a bundler or a test runner hands them over.

use std::path::Path;

use serde::Serialize;
use weir_checker::filter::Finding;
use weir_syntax::{Diagnostic as Problem, FileId, ParsedFile};
use weir_transforms::{CompileOptions, Compiled, MapNames};

use super::options::Setup;
use super::{Options, diagnostics, workers};
use crate::config::{Needs, SourceMaps};
use crate::error::Result;
use crate::paths;
use crate::pipeline::{self, guard};
use crate::project::Project;
use crate::report::records::Diagnostic;

/// One project's build settings, read once. Any number of threads may use it at a time.
pub struct Compiler {
    setup: Setup,
    options: CompileOptions,
    fingerprint: String,
}

#[derive(Debug, Default, Serialize)]
#[non_exhaustive]
pub struct Transformed {
    /// Missing if the text does not compile, and then the diagnostics say why.
    pub code: Option<String>,
    /// JSON that names the source by its absolute path. Missing if it is inline or not wanted.
    pub map: Option<String>,
    pub diagnostics: Vec<Diagnostic>,
}

impl Compiler {
    /// The project is the one that holds `inside`, or else the current folder.
    pub fn new(inside: Option<&Path>, options: &Options) -> Result<Self> {
        let setup = options.locate(inside)?;
        let config = setup.config(Needs::Compilation)?;
        let hoist_jest_mocks = options.hoist_jest_mocks;
        let options = CompileOptions { hoist_jest_mocks, ..setup.settings.compile_options(&config)? };
        let typed = [config.assumes_pragma(&config.root), config.assumes_pragma(&config.root.join("node_modules"))];
        let fingerprint = format!("{options:?} {:?} {typed:?}", setup.settings.source_maps);
        Ok(Self { setup, options, fingerprint })
    }

    /// Differs between two compilers of one version of weir whenever their outputs might. It is for cache keys.
    pub fn fingerprint(&self) -> &str {
        &self.fingerprint
    }

    /// The folder with the project's `.flowconfig`, or else its `package.json`.
    pub fn root(&self) -> &Path {
        &self.setup.root
    }

    /// Compiles `text` as if it were the file at `path`. Unless checking is off, it also checks it, with its imports
    /// read afresh; a [`Checker`](super::Checker) is quicker for many files.
    pub fn transform(&self, path: &Path, text: Vec<u8>) -> Result<Transformed> {
        let (project, file) = self.open(path, text, self.setup.needs())?;
        let mut findings = Vec::new();
        if !self.setup.settings.no_check {
            findings = pipeline::check(&project, &[file], &workers(project.config()))?.all;
        }
        let compiled = with_tree(&project, file, |tree| self.compile(&paths::slashed(project.path(file)), tree))?;
        let mut transformed = Transformed::default();
        match compiled {
            Ok(Compiled { code, map }) => (transformed.code, transformed.map) = (Some(code), map),
            Err(errors) => findings.extend(errors.into_iter().map(Finding::from)),
        }
        transformed.diagnostics = diagnostics(&project, findings, &self.setup.current);
        Ok(transformed)
    }

    /// Whether a dependency's file needs compiling: it says `@flow`, or it parses and holds Flow's syntax or JSX.
    pub fn is_source(&self, path: &Path, text: Vec<u8>) -> Result<bool> {
        let (project, file) = self.open(path, text, Needs::Compilation)?;
        let is_changed = with_tree(&project, file, |tree| {
            let plain = weir_transforms::compile(tree, "", &CompileOptions::default(), None);
            Ok(plain.ok().is_none_or(|plain| plain.code.trim_end() != tree.text().trim_end()))
        })?;
        Ok(is_changed.unwrap_or_else(|_| {
            project.loaded_text(file).is_some() && project.parsed(file).program().pragmas.flow.is_some()
        }))
    }

    fn open(&self, path: &Path, text: Vec<u8>, needs: Needs) -> Result<(Project, FileId)> {
        let mut project = Project::new(self.setup.config(needs)?)?;
        let file = project.set_overlay(&self.setup.real(path), Some(text));
        Ok((project, file))
    }

    fn compile(&self, path: &str, tree: &ParsedFile) -> Result<Compiled, Vec<Problem>> {
        let source_maps = self.setup.settings.source_maps.unwrap_or(SourceMaps::Beside);
        let name = paths::name_of(path.as_ref());
        let names = (source_maps != SourceMaps::Off).then_some(MapNames { source: path, output: &name });
        let mut compiled = weir_transforms::compile(tree, path, &self.options, names)?;
        if let Some(map) = compiled.map.take_if(|_| source_maps == SourceMaps::Inline) {
            pipeline::push_inline_map(&mut compiled.code, &map);
        }
        Ok(compiled)
    }
}

/// Parses the file and runs `work`, on a thread with room for the deepest tree.
fn with_tree<T: Send>(
    project: &Project,
    file: FileId,
    work: impl Fn(&ParsedFile) -> Result<T, Vec<Problem>> + Sync,
) -> Result<Result<T, Vec<Problem>>> {
    let job = |&file: &FileId| guard(file, "compiling", || project.with_tree(file, &work))?;
    Ok(workers(project.config()).map("Compiling", &[file], job)?.swap_remove(0))
}
