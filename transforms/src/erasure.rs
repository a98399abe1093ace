//! What leaves no trace in the output. The converter and the editor both ask here, so they cannot disagree.

use weir_syntax::Span;
use weir_syntax::ast::*;

use crate::CompileOptions;
use crate::source::Source;

pub(crate) fn is_type_statement(source: &Source, stmt: &Stmt) -> bool {
    let declares_types = match stmt.kind {
        StmtKind::TypeAlias(_)
        | StmtKind::OpaqueType(_)
        | StmtKind::Interface(_)
        | StmtKind::DeclareClass(_)
        | StmtKind::DeclareVar(_)
        | StmtKind::DeclareFunction(_)
        | StmtKind::DeclareComponent(..)
        | StmtKind::DeclareModule(_)
        | StmtKind::DeclareModuleExports(_)
        | StmtKind::DeclareNamespace(..) => true,
        StmtKind::Enum(decl) => decl.is_declare,
        StmtKind::Import(import) => {
            let specifiers = import.specifiers.iter().map(|it| (it.span, it.kind != ImportKind::Value));
            import.kind != ImportKind::Value || names_only_types(source, specifiers)
        }
        StmtKind::Export(export) => export.is_declare || is_type_export(source, &export.kind),
        _ => false,
    };
    declares_types || !source.is_code(stmt.span)
}

fn is_type_export(source: &Source, export: &ExportKind) -> bool {
    match export {
        ExportKind::Declaration(stmt) | ExportKind::Default(_, ExportDefault::Declaration(stmt)) => {
            is_type_statement(source, stmt)
        }
        ExportKind::Default(_, value) => matches!(value, ExportDefault::Type(_)),
        ExportKind::Named { is_type, specifiers, .. } => {
            *is_type || names_only_types(source, specifiers.iter().map(|it| (it.local.span, it.is_type)))
        }
        ExportKind::All { is_type, .. } => *is_type,
    }
}

/// Braces that are empty but for comments still load their module, as they would without a compiler.
fn names_only_types(source: &Source, specifiers: impl Iterator<Item = (Span, bool)>) -> bool {
    let mut written = specifiers.filter(|&(span, _)| source.is_code(span)).peekable();
    written.peek().is_some() && written.all(|(_, is_type)| is_type)
}

pub(crate) fn is_type_member(source: &Source, member: &ClassMember, options: &CompileOptions) -> bool {
    let declares_type = match member.kind {
        ClassMemberKind::Field(field) => {
            // A private name must be declared before it is used.
            let is_droppable = field.value.is_none()
                && !field.is_accessor
                && member.decorators.is_empty()
                && !matches!(field.key.kind, KeyKind::Private(_));
            field.is_declare || (options.drop_uninitialized_fields && is_droppable)
        }
        _ => false,
    };
    declares_type || !source.is_code(member.span)
}

/// Whether the left operand of `op` would regroup without its cast, as in `a + b as T * c`.
pub(crate) fn cast_groups_operand(op: BinaryOp, left: &Expr) -> bool {
    let mut value = left;
    while !value.parenthesized
        && let ExprKind::Cast(CastKind::As | CastKind::Satisfies, inner, _) | ExprKind::AsConst(inner) = value.kind
    {
        value = inner;
    }
    if value.id == left.id || value.parenthesized {
        return false;
    }
    match value.kind {
        ExprKind::Binary(inner, ..) => op == BinaryOp::Exponent || precedence(inner) < precedence(op),
        ExprKind::Unary(..) | ExprKind::Await(_) => op == BinaryOp::Exponent,
        _ => false,
    }
}

fn precedence(op: BinaryOp) -> u8 {
    crate::convert::binary_op(op).precedence()
}

/// The `Symbol` member that a key such as `@@iterator` stands for.
pub(crate) fn well_known_symbol<'a>(key: &Key<'a>) -> Option<&'a str> {
    match key.kind {
        KeyKind::Name(name) => name.strip_prefix("@@"),
        _ => None,
    }
}

/// The text that goes with the Flow pragma: its comment or its line if they hold nothing else, or else itself.
pub(crate) fn pragma_span(source: &Source) -> Option<Span> {
    let (_, pragma) = source.program.pragmas.flow?;
    let comment = source.comment_at(pragma.start)?.span;
    let is_decoration = |c: char| c.is_whitespace() || c == '*' || c == '/';
    let before = source.slice(Span::new(comment.start, pragma.start));
    let after = source.slice(Span::new(pragma.end, comment.end));
    if before.chars().chain(after.chars()).all(is_decoration) && source.whole_lines(comment).is_some() {
        return Some(comment);
    }
    let star = before.trim_end_matches([' ', '\t']).trim_end_matches('*');
    let line = Span::new(comment.start + star.len() as u32, pragma.end);
    Some(source.whole_lines(line).unwrap_or(pragma))
}
