//! Checks and compiles a plan's inputs. The outputs stay in memory, so that the caller can decide whether to write.

use std::fmt::Write;
use std::path::Path;

use weir_checker::filter::Finding;
use weir_syntax::{Diagnostic, ParsedFile};
use weir_transforms::{CompileOptions, Compiled, MapNames, ModuleFormat};

use super::plan::Unit;
use super::{Contents, Findings, Output, Plan, Workers, check};
use crate::config::SourceMaps;
use crate::error::Result;
use crate::paths;
use crate::project::Project;

#[derive(Clone, Copy)]
pub struct Build<'a> {
    pub project: &'a Project,
    pub plan: &'a Plan,
    pub options: &'a CompileOptions,
}

type UnitResult = Result<Vec<Output>, Vec<Diagnostic>>;

pub struct Built {
    pub findings: Findings,
    /// Those of every file that compiled, in the plan's order, and then the copies.
    pub outputs: Vec<Output>,
    pub compiled_files: usize,
}

impl Build<'_> {
    pub fn run(self, is_checked: bool, workers: &Workers) -> Result<Built> {
        let results = self.compile_units(&Vec::from_iter(&self.plan.units), is_checked, workers)?;
        let findings = if is_checked {
            check(self.project, &self.plan.files(self.project), workers)?
        } else {
            Findings::default()
        };
        let mut built = Built { findings, outputs: Vec::new(), compiled_files: 0 };
        for result in results {
            built.compiled_files += usize::from(result.is_ok());
            match result {
                Ok(outputs) => built.outputs.extend(outputs),
                Err(errors) => built.findings.all.extend(errors.into_iter().map(Finding::from)),
            }
        }
        built.outputs.extend(self.plan.copies.iter().map(|(input, path)| Output::copy(input, path)));
        Ok(built)
    }

    /// The outputs or the errors of each unit. If a check is to follow, the trees are kept for it.
    pub fn compile_units(self, units: &[&Unit], is_checked: bool, workers: &Workers) -> Result<Vec<UnitResult>> {
        let project = self.project;
        let compile = |(): &mut (), unit: &&Unit| {
            let file = project.file(&unit.input.path);
            if is_checked {
                workers.on_file(file, "parsing", || _ = project.parsed(file))?;
            }
            workers.on_file(file, "compiling", || project.with_tree(file, |tree| self.compile(unit, tree)))?
        };
        workers.map_with("Compiling", units, |unit| unit.input.size, || (), compile)
    }

    fn compile(self, unit: &Unit, tree: &ParsedFile) -> UnitResult {
        let name = paths::name_of(&unit.output);
        let source_maps = self.plan.source_maps;
        let source = paths::relative(&unit.input.path, paths::folder_of(&self.plan.folder.join(&unit.output)));
        let names = (source_maps != SourceMaps::Off).then_some(MapNames { source: &source, output: &name });
        // Node loads a `.mjs` file as an ES module, whatever is in it.
        let as_module = (self.options.module == ModuleFormat::CommonJs && name.ends_with(".mjs"))
            .then(|| CompileOptions { module: ModuleFormat::Preserve, ..self.options.clone() });
        let options = as_module.as_ref().unwrap_or(self.options);
        let Compiled { mut code, map } =
            weir_transforms::compile(tree, &paths::slashed(&unit.input.path), options, names)?;
        // A checkout with other line breaks then builds the same code. No line or column moves, so the map still fits.
        if !options.retain_layout && code.contains('\r') {
            code = code.replace("\r\n", "\n").replace('\r', "\n");
        }

        let text =
            |path: &Path, text| Output { path: path.to_owned(), contents: Contents::Text(text), is_executable: false };
        let mut companions = Vec::new();
        if let Some(map) = map {
            if source_maps == SourceMaps::Inline {
                push_inline_map(&mut code, &map);
            } else {
                code.push_str("//# sourceMappingURL=");
                push_url(&mut code, &format!("{name}.map"));
                code.push('\n');
                companions.push(text(&paths::with_suffix(&unit.output, ".map"), map));
            }
        }
        companions.extend(unit.flow_file.as_deref().map(|path| text(path, self.flow_file(tree))));
        companions.insert(0, Output { is_executable: unit.input.is_executable, ..text(&unit.output, code) });
        Ok(companions)
    }

    /// A file that only `all` made typed needs the pragma, or those who install it would see no types.
    fn flow_file(self, tree: &ParsedFile) -> String {
        let mut text = tree.text().to_owned();
        if self.project.config().assumes_pragma(self.project.path(tree.file())) && tree.program().pragmas.flow.is_none()
        {
            let after_shebang = if text.starts_with("#!") { text.find('\n').map(|end| end + 1) } else { Some(0) };
            after_shebang.into_iter().for_each(|start| text.insert_str(start, "/* @flow */ "));
        }
        text
    }
}

pub fn push_inline_map(code: &mut String, map: &str) {
    code.push_str("//# sourceMappingURL=data:application/json;charset=utf-8;base64,");
    base64_simd::STANDARD.encode_append(map, code);
    code.push('\n');
}

/// A file name may hold spaces and line breaks, which would end the URL or the comment.
fn push_url(code: &mut String, name: &str) {
    for byte in name.bytes() {
        if byte.is_ascii_alphanumeric() || b"-._~$@+".contains(&byte) {
            code.push(byte.into());
        } else {
            let _ = write!(code, "%{byte:02X}");
        }
    }
}
