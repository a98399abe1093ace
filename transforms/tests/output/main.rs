//! What `compile` gives for an input.

mod cases;
mod properties;
mod source_maps;
mod targets;

use weir_syntax::{Diagnostic, FileId, ParseOptions, ParsedFile};
use weir_transforms::{CompileOptions, Compiled, JsxMode, MapNames, ModuleFormat, ReactVersion};

fn parse(text: &str) -> ParsedFile {
    let file = ParsedFile::parse(FileId(0), text.to_owned(), ParseOptions { all: true });
    assert_eq!(file.errors(), [], "in\n{text}");
    file
}

/// Compiles with options that are spelled much as their flags are.
fn compile(text: &str, flags: &str) -> Result<Compiled, Vec<Diagnostic>> {
    let mut options = CompileOptions::default();
    let mut path = "input.js";
    for flag in flags.split_whitespace() {
        match flag.split_once('=').unwrap_or((flag, "")) {
            ("classic", _) => options.jsx = JsxMode::Classic,
            ("preserve", _) => options.jsx = JsxMode::Preserve,
            ("dev", _) => options.jsx_dev = true,
            ("import-source", name) => options.jsx_import_source = Some(name.to_owned()),
            ("react19", _) => options.react = ReactVersion::V19,
            ("commonjs", _) => options.module = ModuleFormat::CommonJs,
            ("target", target) => options.target = target.replace('_', " ").parse().unwrap(),
            ("drop-fields", _) => options.drop_uninitialized_fields = true,
            ("retain", _) => options.retain_layout = true,
            ("jest", _) => options.hoist_jest_mocks = true,
            ("path", name) => path = name,
            _ => panic!("unknown flag {flag}"),
        }
    }
    weir_transforms::compile(&parse(text), path, &options, Some(MapNames { source: "../input.js", output: "out.js" }))
}
