//! JSX to calls. The file's pragmas win over the options.

use swc_core::common::comments::{Comments, SingleThreadedComments};
use swc_core::common::sync::Lrc;
use swc_core::common::{FileName, SourceMap};
use swc_core::ecma::ast::{self as js, EsReserved};
use swc_ecma_transforms::react::{self, Runtime};
use weir_syntax::Diagnostic;
use weir_syntax::ast::Pragma;

use super::Marks;
use crate::source::Source;
use crate::{CompileOptions, JsxMode, errors};

pub(super) struct JsxPass<'a> {
    text: &'a str,
    path: &'a str,
    options: react::Options,
}

impl<'a> JsxPass<'a> {
    pub fn new(source: &Source<'a>, path: &'a str, options: &CompileOptions) -> Result<Self, Vec<Diagnostic>> {
        let pragmas = source.program.pragmas;
        let is_classic = match pragmas.jsx_runtime {
            Some(runtime) => runtime.value == "classic",
            None if pragmas.jsx_import_source.is_some() => false,
            None => pragmas.jsx.is_some() || pragmas.jsx_frag.is_some() || options.jsx == JsxMode::Classic,
        };
        let factory = |pragma: Option<Pragma>| match pragma {
            Some(it) if !is_factory(it.value) => Err(vec![errors::bad_jsx_factory(source.locate(it.span), it.value)]),
            _ => Ok(pragma.map(|it| it.value.to_owned().into())),
        };
        let import_source = pragmas.jsx_import_source.map(|it| it.value).or(options.jsx_import_source.as_deref());
        let options = react::Options {
            runtime: Some(if is_classic { Runtime::Classic } else { Runtime::Automatic }),
            import_source: import_source.map(Into::into),
            pragma: factory(pragmas.jsx)?,
            pragma_frag: factory(pragmas.jsx_frag)?,
            development: Some(options.jsx_dev),
            throw_if_namespace: Some(false),
            ..Default::default()
        };
        Ok(Self { text: source.text, path, options })
    }

    /// Whether the file may have a name that the automatic runtime's imports take, perhaps spelled with an escape.
    pub fn may_collide(&self) -> bool {
        self.options.runtime == Some(Runtime::Automatic)
            && ["_jsx", "_Fragment", "_createElement", "\\u00", "\\u{"].into_iter().any(|it| self.text.contains(it))
    }

    pub fn run(self, program: &mut js::Program, comments: &SingleThreadedComments, marks: Marks) {
        let files = Lrc::new(SourceMap::default());
        if self.options.development == Some(true) {
            // The first file starts at position 1, as the converted spans do.
            files.new_source_file(Lrc::new(FileName::Custom(self.path.to_owned())), self.text.to_owned());
            program.mutate((react::jsx_src(true, files.clone()), react::jsx_self(true)));
        }
        // A store of its own keeps the pass from reading pragmas out of ordinary comments.
        let annotations = SingleThreadedComments::default();
        let is_pure = self.options.pragma.is_none();
        program.mutate(react::jsx(
            files,
            is_pure.then_some(&annotations),
            self.options,
            marks.top_level,
            marks.unresolved,
        ));
        annotations.take_all().0.take().into_keys().for_each(|call| comments.add_pure_comment(call));
    }
}

fn is_factory(text: &str) -> bool {
    let is_name =
        |name: &str| name.starts_with(js::Ident::is_valid_start) && name.chars().all(js::Ident::is_valid_continue);
    let head = text.split('.').next().unwrap_or(text);
    text.split('.').all(is_name) && (!head.is_reserved() || matches!(head, "this" | "null"))
}
