//! `unsupported-syntax`: enums, components and `match` in a project that has switched them off.

use weir_syntax::Span;
use weir_syntax::ast::*;

use super::UNSUPPORTED;
use crate::lints::context::Context;

pub(crate) fn check_stmt(cx: &mut Context, stmt: &Stmt) {
    match stmt.kind {
        StmtKind::Enum(_) if !cx.options.enums => report(cx, stmt.span, "enums", "enums"),
        StmtKind::Component(_) if !cx.options.component_syntax => {
            report(cx, stmt.span, "components", "component_syntax")
        }
        StmtKind::Match(_) => check_match(cx, stmt.span),
        _ => {}
    }
}

pub(crate) fn check_match(cx: &mut Context, span: Span) {
    if !cx.options.pattern_matching {
        report(cx, span, "`match` expressions and statements", "pattern_matching");
    }
}

fn report(cx: &mut Context, span: Span, feature: &str, option: &str) {
    cx.error(UNSUPPORTED, span, format!("{feature} are switched off in this project"))
        .help(format!("remove `{option}=false` from `.flowconfig`"));
}

#[cfg(test)]
mod tests {
    use crate::Options;
    use crate::lints::testing::{check, check_with};

    #[test]
    fn features_are_on_until_switched_off() {
        let marked = "«enum E {}» «component A() {}» «match (a) {}» b = «match (a) {}»;";
        check("unsupported-syntax", &marked.replace(['«', '»'], ""));
        let options = Options { enums: false, component_syntax: false, pattern_matching: false, ..Options::default() };
        check_with(&options, "unsupported-syntax", marked);
    }
}
