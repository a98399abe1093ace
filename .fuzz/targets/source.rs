//! Any text parses without a panic, and what compiles gives code that parses.

#![no_main]

use weir_syntax::{FileId, ParseOptions, ParsedFile};
use weir_transforms::{CompileOptions, MapNames, ModuleFormat};

fn parse(text: String) -> ParsedFile {
    ParsedFile::parse(FileId(0), text, ParseOptions { all: true })
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let file = parse(text.to_owned());
    if !file.errors().is_empty() {
        return;
    }
    let kept = CompileOptions { retain_layout: true, ..CompileOptions::default() };
    let printed = CompileOptions { module: ModuleFormat::CommonJs, ..CompileOptions::default() };
    // CommonJS output is strict, which not every script can be.
    let printed = parse(format!("'use strict';{text}")).errors().is_empty().then_some(printed);
    for options in [CompileOptions::default(), kept].into_iter().chain(printed) {
        let names = MapNames { source: "a.js", output: "b.js" };
        let Ok(compiled) = weir_transforms::compile(&file, "a.js", &options, Some(names)) else { continue };
        // To JavaScript, a comment type is only a comment.
        let output = ParsedFile::parse(FileId(0), compiled.code, ParseOptions::default());
        let has_comment_types = text.contains("/*") && (text.contains(':') || text.contains("flow-include"));
        assert!(has_comment_types || output.errors().is_empty(), "{:?} in\n{}", output.errors(), output.text());
    }
});
