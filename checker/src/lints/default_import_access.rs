//! `default-import-access`: a default export is reached by a default import, not as a member named `default`.

use weir_syntax::Span;
use weir_syntax::ast::*;

use super::context::{Context, Lint};

pub(super) fn check_import(cx: &mut Context, import: &Import) {
    for specifier in import.specifiers {
        if let Imported::Named(name) = specifier.imported {
            check_member(cx, name.text, name.span);
        }
    }
}

/// `name` is read from a module at `span`.
pub(super) fn check_member(cx: &mut Context, name: &str, span: Span) {
    if name == "default" {
        cx.lint(Lint::DefaultImportAccess, span, "this reads a default export by name", "write `import name from '…'`");
    }
}

#[cfg(test)]
mod tests {
    use crate::lints::testing::check;

    #[test]
    fn default_is_no_member() {
        check("default-import-access", "import a, {«default» as b, c} from 'm';");
        check(
            "default-import-access",
            "import * as M from 'm'; «M.default»; «M['default']»; M.a.default; const {«default»: a} = M;",
        );
    }
}
