//! Runs swc's passes for JSX, targets and CommonJS: only those that the file and the options call for.

mod jest;
mod jsx;
mod jsx_tags;
mod session;

use swc_core::common::Mark;
use swc_core::common::comments::SingleThreadedComments;
use swc_core::ecma::ast as js;
use swc_core::ecma::visit::VisitMutWith;
use swc_ecma_preset_env::{Feature, transform_from_env, transform_from_es_version};
use swc_ecma_transforms::fixer::{fixer, paren_remover};
use swc_ecma_transforms::helpers::inject_helpers;
use swc_ecma_transforms::hygiene::{self, hygiene_with_config};
use swc_ecma_transforms::modules::{self, common_js};
use swc_ecma_transforms::{Assumptions, resolver};
use weir_syntax::Diagnostic;
use weir_syntax::visit::Visit;

use self::jsx::JsxPass;
use crate::convert::Converter;
use crate::survey::Effects;
use crate::target::{Engines, env_config};
use crate::{CompileOptions, ModuleFormat, Target, errors};

/// Whether the options call for a pass whatever the file holds.
pub(crate) fn are_required(options: &CompileOptions) -> bool {
    options.module == ModuleFormat::CommonJs || options.target.lowers_syntax() || options.hoist_jest_mocks
}

#[derive(Clone, Copy)]
struct Marks {
    unresolved: Mark,
    top_level: Mark,
}

pub(crate) fn run(program: &mut js::Program, converter: &Converter, path: &str) -> Result<(), Vec<Diagnostic>> {
    let Converter { source, options, .. } = *converter;
    let comments = &converter.comments.attached;
    let jsx = (converter.saw_jsx && converter.compiles_jsx).then(|| JsxPass::new(source, path, options)).transpose()?;
    let to_common_js =
        options.module == ModuleFormat::CommonJs && (program.is_module() || converter.saw_dynamic_import);
    if to_common_js {
        let mut effects = Effects::default();
        effects.visit_stmts(source.program.body);
        effects.first_await.map_or(Ok(()), |at| Err(vec![errors::top_level_await(source.locate(at))]))?;
    }
    let restructures = to_common_js || options.target.lowers_syntax();
    let needs_scopes = restructures || options.hoist_jest_mocks || jsx.as_ref().is_some_and(JsxPass::may_collide);
    if !needs_scopes && jsx.is_none() {
        return Ok(());
    }
    let keeps_jsx = converter.saw_jsx && jsx.is_none();
    session::run(source, || {
        let marks = Marks { unresolved: Mark::new(), top_level: Mark::new() };
        if keeps_jsx {
            program.visit_mut_with(&mut jsx_tags::Expose);
        }
        if needs_scopes {
            program.mutate(resolver(marks.unresolved, marks.top_level, false));
        }
        if let Some(jsx) = jsx {
            jsx.run(program, comments, marks);
        }
        if restructures {
            program.mutate(paren_remover(Some(comments)));
            lower_syntax(program, &options.target, comments, marks);
            if to_common_js {
                make_common_js(program, &options.target, marks);
            }
            program.mutate(inject_helpers(marks.unresolved));
        }
        if options.hoist_jest_mocks {
            jest::hoist_mocks(program, marks.unresolved);
        }
        if needs_scopes {
            let config = hygiene::Config { top_level_mark: marks.top_level, ..Default::default() };
            program.mutate(hygiene_with_config(config));
        }
        if keeps_jsx {
            program.visit_mut_with(&mut jsx_tags::Restore);
        }
        if restructures {
            program.mutate(fixer(Some(comments)));
        }
    })
}

fn lower_syntax(program: &mut js::Program, target: &Target, comments: &SingleThreadedComments, marks: Marks) {
    let (comments, assumptions) = (Some(comments), Assumptions::default());
    match &target.0 {
        Engines::Newest => {}
        Engines::Edition(edition) => {
            program.mutate(transform_from_es_version(marks.unresolved, comments, *edition, assumptions, false));
        }
        Engines::Browsers(versions) => {
            program.mutate(transform_from_env(marks.unresolved, comments, env_config(versions), assumptions));
        }
    }
}

fn make_common_js(program: &mut js::Program, target: &Target, marks: Marks) {
    // A script comes here only for its `import()` calls, and must stay as sloppy as it was written.
    let is_module = program.is_module();
    if let js::Program::Script(script) = program {
        let body = script.body.drain(..).map(js::ModuleItem::Stmt).collect();
        *program = js::Module { span: script.span, body, shebang: None }.into();
    }
    let config = modules::util::Config {
        strict_mode: is_module,
        allow_top_level_this: !is_module,
        // Lets Node see the exports' names when an ES module imports the output.
        export_interop_annotation: Some(true),
        ..Default::default()
    };
    let features = modules::common_js::FeatureFlag {
        support_block_scoping: target.supports(Feature::BlockScoping),
        support_arrow: target.supports(Feature::ArrowFunctions),
    };
    program.mutate(common_js(modules::path::Resolver::Default, marks.unresolved, config, features));
}
