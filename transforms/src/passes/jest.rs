//! Moves `jest.mock` and its kin to the top of their block, so that they run before the modules that they replace load.

use rustc_hash::FxHashSet;
use swc_core::common::{Mark, SyntaxContext};
use swc_core::ecma::ast as js;
use swc_core::ecma::utils::{IdentUsageFinder, StmtLike, find_pat_ids};
use swc_core::ecma::visit::{VisitMut, VisitMutWith};

use crate::lower::build;

const HOISTED_METHODS: [&str; 5] = ["mock", "unmock", "deepUnmock", "enableAutomock", "disableAutomock"];

pub(super) fn hoist_mocks(program: &mut js::Program, unresolved: Mark) {
    let global = SyntaxContext::empty().apply_mark(unresolved);
    program.visit_mut_with(&mut Hoister { global, from_jest: FxHashSet::default() });
}

struct Hoister {
    global: SyntaxContext,
    /// Variables that hold `@jest/globals`, or a part of it.
    from_jest: FxHashSet<js::Id>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Directive,
    /// What the mocks need: `jest` itself, and literal constants that their factories read.
    Prerequisite,
    Mock,
    Other,
}

impl Hoister {
    fn hoist<T: StmtLike>(&mut self, items: &mut Vec<T>) {
        let mut ranks: Vec<_> = items.iter().map(|it| it.as_stmt().map_or(Rank::Other, |it| self.rank(it))).collect();
        let mocks: Vec<_> = items
            .iter()
            .zip(&ranks)
            .filter(|(_, rank)| **rank == Rank::Mock)
            .filter_map(|(it, _)| it.as_stmt())
            .collect();
        if mocks.is_empty() {
            return;
        }
        let mut in_prologue = true;
        for (item, rank) in items.iter().map(T::as_stmt).zip(&mut ranks) {
            in_prologue &=
                item.and_then(js::Stmt::as_expr).is_some_and(|it| it.expr.as_lit().is_some_and(js::Lit::is_str));
            let constant = item.and_then(literal_constant);
            if in_prologue {
                *rank = Rank::Directive;
            } else if constant.is_some_and(|name| mocks.iter().any(|mock| IdentUsageFinder::find(name, *mock))) {
                *rank = Rank::Prerequisite;
            }
        }
        let mut ranked: Vec<_> = ranks.into_iter().zip(items.drain(..)).collect();
        ranked.sort_by_key(|(rank, _)| *rank);
        items.extend(ranked.into_iter().map(|(_, item)| item));
    }

    fn rank(&mut self, stmt: &js::Stmt) -> Rank {
        if let Some(declarator) = only_declarator(stmt)
            && declarator.init.as_deref().is_some_and(loads_jest)
        {
            self.from_jest.extend(find_pat_ids::<_, js::Id>(&declarator.name));
            return Rank::Prerequisite;
        }
        if stmt.as_expr().is_some_and(|it| self.is_mock_call(&it.expr)) { Rank::Mock } else { Rank::Other }
    }

    fn is_mock_call(&self, expr: &js::Expr) -> bool {
        let method = expr.as_call().and_then(|call| call.callee.as_expr()?.as_member());
        method.is_some_and(|method| {
            HOISTED_METHODS.iter().any(|name| method.prop.is_ident_with(name))
                && (self.is_jest(&method.obj) || self.is_mock_call(&method.obj))
        })
    }

    fn is_jest(&self, expr: &js::Expr) -> bool {
        match expr {
            js::Expr::Ident(name) => {
                (name.sym == "jest" && name.ctxt == self.global) || self.from_jest.contains(&name.to_id())
            }
            js::Expr::Member(member) => member.prop.is_ident_with("jest") && self.is_jest(&member.obj),
            _ => false,
        }
    }
}

impl VisitMut for Hoister {
    fn visit_mut_module_items(&mut self, items: &mut Vec<js::ModuleItem>) {
        self.hoist(items);
        items.visit_mut_children_with(self);
    }

    fn visit_mut_stmts(&mut self, stmts: &mut Vec<js::Stmt>) {
        self.hoist(stmts);
        stmts.visit_mut_children_with(self);
    }

    /// CommonJS exports are getters, which `jest.spyOn` can replace only if they are configurable.
    fn visit_mut_object_lit(&mut self, object: &mut js::ObjectLit) {
        object.visit_mut_children_with(self);
        let has_key = |prop: &js::PropOrSpread, name| {
            prop.as_prop().and_then(|it| it.as_key_value()?.key.as_ident()).is_some_and(|key| key.sym == name)
        };
        if let [first, second] = &object.props[..]
            && object.span.is_dummy()
            && has_key(first, "enumerable")
            && has_key(second, "get")
        {
            object.props.push(build::property(js::IdentName::from("configurable").into(), true.into()));
        }
    }
}

fn only_declarator(stmt: &js::Stmt) -> Option<&js::VarDeclarator> {
    match stmt.as_decl()?.as_var()?.decls.as_slice() {
        [only] => Some(only),
        _ => None,
    }
}

fn literal_constant(stmt: &js::Stmt) -> Option<&js::Ident> {
    let declarator = only_declarator(stmt)?;
    let is_constant = stmt.as_decl()?.as_var()?.kind == js::VarDeclKind::Const && declarator.init.as_ref()?.is_lit();
    declarator.name.as_ident().filter(|_| is_constant).map(|it| &it.id)
}

/// `require("@jest/globals")`, bare or inside an interop helper.
fn loads_jest(expr: &js::Expr) -> bool {
    let Some(call) = expr.as_call() else { return false };
    match call.args.first().map(|it| &*it.expr) {
        Some(js::Expr::Lit(js::Lit::Str(name))) => {
            name.value == "@jest/globals" && call.callee.as_expr().is_some_and(|it| it.is_ident_ref_to("require"))
        }
        other => other.is_some_and(loads_jest),
    }
}
