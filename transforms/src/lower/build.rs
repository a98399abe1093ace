//! Short constructors for generated code, which has no place in the source unless it is given one.

use swc_core::common::DUMMY_SP;
use swc_core::ecma::ast as js;
use weir_syntax::Span;
use weir_syntax::ast::VarKind;

use crate::convert;

pub(crate) fn at(mut expr: js::Expr, span: Span) -> js::Expr {
    expr.set_span(convert::span(span));
    expr
}

pub(crate) fn name(text: &str) -> js::Ident {
    js::Ident::new_no_ctxt(text.into(), DUMMY_SP)
}

pub(crate) fn variable(text: &str) -> js::Expr {
    name(text).into()
}

pub(crate) fn string(value: &str) -> js::Expr {
    js::Str::from(value).into()
}

pub(crate) fn number(value: usize) -> js::Expr {
    js::Number { span: DUMMY_SP, value: value as f64, raw: None }.into()
}

pub(crate) fn paren(expr: js::Expr) -> js::Expr {
    js::ParenExpr { span: DUMMY_SP, expr: Box::new(expr) }.into()
}

pub(crate) fn member(object: js::Expr, name: &str) -> js::Expr {
    js::MemberExpr { span: DUMMY_SP, obj: Box::new(object), prop: js::IdentName::from(name).into() }.into()
}

pub(crate) fn index(object: js::Expr, key: js::Expr) -> js::Expr {
    let prop = js::ComputedPropName { span: DUMMY_SP, expr: Box::new(key) }.into();
    js::MemberExpr { span: DUMMY_SP, obj: Box::new(object), prop }.into()
}

pub(crate) fn call(callee: js::Expr, args: impl IntoIterator<Item = js::Expr>) -> js::Expr {
    let args = args.into_iter().map(Into::into).collect();
    js::CallExpr { callee: js::Callee::Expr(Box::new(callee)), args, ..Default::default() }.into()
}

pub(crate) fn binary(left: js::Expr, op: js::BinaryOp, right: js::Expr) -> js::Expr {
    js::BinExpr { span: DUMMY_SP, op, left: Box::new(left), right: Box::new(right) }.into()
}

pub(crate) fn conditional(test: js::Expr, then: js::Expr, otherwise: js::Expr) -> js::Expr {
    js::CondExpr { span: DUMMY_SP, test: Box::new(test), cons: Box::new(then), alt: Box::new(otherwise) }.into()
}

pub(crate) fn array(items: impl IntoIterator<Item = js::Expr>) -> js::Expr {
    js::ArrayLit { span: DUMMY_SP, elems: items.into_iter().map(|it| Some(it.into())).collect() }.into()
}

pub(crate) fn object(props: impl IntoIterator<Item = js::PropOrSpread>) -> js::Expr {
    js::ObjectLit { span: DUMMY_SP, props: props.into_iter().collect() }.into()
}

pub(crate) fn property(key: js::PropName, value: js::Expr) -> js::PropOrSpread {
    js::PropOrSpread::Prop(Box::new(js::KeyValueProp { key, value: Box::new(value) }.into()))
}

pub(crate) fn object_pattern(props: Vec<js::ObjectPatProp>) -> js::Pat {
    js::ObjectPat { span: DUMMY_SP, props, optional: false, type_ann: None }.into()
}

pub(crate) fn rest(pattern: js::Pat) -> js::RestPat {
    js::RestPat { span: DUMMY_SP, dot3_token: DUMMY_SP, arg: Box::new(pattern), type_ann: None }
}

/// A parenthesized arrow, ready to be called.
pub(crate) fn arrow(params: Vec<js::Pat>, stmts: Vec<js::Stmt>, is_async: bool) -> js::Expr {
    let body = Box::new(js::ArrowFunctionBody::FunctionBody(js::FunctionBody { span: DUMMY_SP, stmts }));
    paren(js::ArrowExpr { params, body, is_async, ..Default::default() }.into())
}

pub(crate) fn statement(expr: js::Expr) -> js::Stmt {
    js::ExprStmt { span: DUMMY_SP, expr: Box::new(expr) }.into()
}

pub(crate) fn returns(value: js::Expr) -> js::Stmt {
    js::ReturnStmt { span: DUMMY_SP, arg: Some(Box::new(value)) }.into()
}

pub(crate) fn block(stmts: Vec<js::Stmt>) -> js::Stmt {
    js::BlockStmt { stmts, ..Default::default() }.into()
}

pub(crate) fn var_kind(kind: VarKind) -> js::VarDeclKind {
    match kind {
        VarKind::Var => js::VarDeclKind::Var,
        VarKind::Let => js::VarDeclKind::Let,
        VarKind::Const | VarKind::Using | VarKind::AwaitUsing => js::VarDeclKind::Const,
    }
}

pub(crate) fn declare(kind: VarKind, target: impl Into<js::Pat>, value: js::Expr) -> js::VarDecl {
    let only = js::VarDeclarator { span: DUMMY_SP, name: target.into(), init: Some(Box::new(value)), definite: false };
    js::VarDecl { kind: var_kind(kind), decls: vec![only], ..Default::default() }
}

pub(crate) fn export(local: &str, exported: &str) -> js::ModuleItem {
    let exported = (exported != local).then(|| name(exported).into());
    let only = js::ExportNamedSpecifier { span: DUMMY_SP, orig: name(local).into(), exported, is_type_only: false };
    js::NamedExport { span: DUMMY_SP, specifiers: vec![only.into()], src: None, type_only: false, with: None }.into()
}
