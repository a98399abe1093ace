//! A project in memory. A line `// file: name` starts another file; those under `lib/` are libraries.

use weir_checker::{Checker, FileOptions, Host, Module, Options, Resolution, ValueLints};
use weir_syntax::{Diagnostic, FileId, ParseOptions, ParsedFile};

pub struct Project {
    pub options: Options,
    pub file_options: FileOptions,
    names: Vec<String>,
    modules: Vec<Module>,
    libraries: Vec<FileId>,
}

impl Project {
    pub fn new(source: &str) -> Self {
        let mut files = vec![("main.js".to_owned(), String::new())];
        for (number, line) in source.lines().enumerate() {
            if let Some(name) = line.strip_prefix("// file: ") {
                // Blank lines keep each line's number the one that it has in the whole source.
                files.push((name.to_owned(), "\n".repeat(number)));
            }
            let text = &mut files.last_mut().unwrap().1;
            text.push_str(line);
            text.push('\n');
        }
        let (names, texts): (Vec<_>, Vec<_>) = files.into_iter().unzip();
        let parse = |(index, text)| Module::new(ParsedFile::parse(FileId(index), text, ParseOptions { all: true }));
        let libraries =
            (0..).zip(&names).filter(|(_, name)| name.starts_with("lib/")).map(|(index, _)| FileId(index)).collect();
        Self {
            options: Options::default(),
            file_options: FileOptions::default(),
            modules: (0..).zip(texts).map(parse).collect(),
            names,
            libraries,
        }
    }

    pub fn files(&self) -> Vec<FileId> {
        (0..self.modules.len() as u32).map(FileId).collect()
    }

    pub fn text(&self, file: FileId) -> &str {
        self.module(file).parsed().text()
    }

    /// Checks `files` in turn with one checker, on a stack as deep as the product's.
    pub fn check(&self, files: &[FileId]) -> Vec<Diagnostic> {
        let check = || {
            let mut checker = Checker::new(self);
            checker.look_for(ValueLints::matching(|_| true));
            let check_file =
                |&file: &FileId| match self.modules.get(file.0 as usize).map(|module| module.parsed().errors()) {
                    Some(errors @ [_, ..]) => errors.to_vec(),
                    _ => checker.check(file),
                };
            files.iter().flat_map(check_file).collect()
        };
        std::thread::scope(|scope| {
            std::thread::Builder::new().stack_size(256 << 20).spawn_scoped(scope, check).unwrap().join().unwrap()
        })
    }

    fn find(&self, name: &str) -> Option<FileId> {
        self.names.iter().position(|it| it == name).map(|index| FileId(index as u32))
    }
}

impl Host for Project {
    fn options(&self) -> &Options {
        &self.options
    }

    fn file_options(&self, _file: FileId) -> FileOptions {
        self.file_options
    }

    fn file_name(&self, file: FileId) -> &str {
        &self.names[file.0 as usize]
    }

    fn module(&self, file: FileId) -> &Module {
        &self.modules[file.0 as usize]
    }

    fn resolve(&self, _from: FileId, specifier: &str) -> Resolution {
        match specifier.strip_prefix("./").and_then(|name| self.find(&format!("{name}.js"))) {
            Some(file) => Resolution::Typed(file),
            None if specifier == "untyped" => Resolution::Untyped,
            None => Resolution::Missing { name: specifier.to_owned(), notes: Vec::new() },
        }
    }

    fn libraries(&self) -> &[FileId] {
        &self.libraries
    }

    fn interface_of(&self, file: FileId) -> Option<FileId> {
        self.find(&format!("{}.js", self.names[file.0 as usize].strip_suffix(".ios.js")?))
    }
}
