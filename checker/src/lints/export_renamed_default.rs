//! `export-renamed-default`: `export {a as default}` hides a default export from tools that look for `export default`.

use weir_syntax::ast::*;

use super::context::{Context, Lint};

pub(super) fn check(cx: &mut Context, export: &Export) {
    let ExportKind::Named { specifiers, .. } = export.kind else { return };
    for specifier in specifiers.iter().filter(|specifier| specifier.exported.text == "default") {
        let span = specifier.local.span.to(specifier.exported.span);
        cx.lint(
            Lint::ExportRenamedDefault,
            span,
            "this sets the default export by renaming",
            "write `export default` and the value",
        );
    }
}

#[cfg(test)]
mod tests {
    use crate::lints::testing::check;

    #[test]
    fn a_specifier_cannot_export_default() {
        check("export-renamed-default", "export {a, «b as default»};");
        check("export-renamed-default", "export {«default», default as a} from 'm';");
    }
}
