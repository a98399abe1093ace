//! Walks the tree.
//!
//! Each method of [`Visit`] defaults to the `walk_*` function of its name, which visits the node's children in source
//! order. An override calls that function to go on, or leaves it out to skip the children.

mod expression;
mod statement;
mod types;

pub use expression::*;
pub use statement::*;
pub use types::*;

use crate::ast::*;

macro_rules! visit_methods {
    ($($(#[$doc:meta])* $visit:ident => $walk:ident($node:ty);)*) => {$(
        $(#[$doc])*
        fn $visit(&mut self, node: &'a $node) {
            $walk(self, node);
        }
    )*};
}

pub trait Visit<'a>: Sized {
    visit_methods! {
        /// The body of a file, a block or a `case`.
        visit_stmts => walk_stmts([Stmt<'a>]);
        visit_stmt => walk_stmt(Stmt<'a>);
        visit_block => walk_block(Block<'a>);
        visit_var_decl => walk_var_decl(VarDecl<'a>);
        visit_catch => walk_catch(Catch<'a>);
        visit_export => walk_export(Export<'a>);
        visit_expr => walk_expr(Expr<'a>);
        visit_key => walk_key(Key<'a>);
        visit_object_member => walk_object_member(ObjectMember<'a>);
        visit_pattern => walk_pattern(Pattern<'a>);
        visit_function => walk_function(Function<'a>);
        visit_component => walk_component(Component<'a>);
        visit_class => walk_class(Class<'a>);
        visit_class_member => walk_class_member(ClassMember<'a>);
        visit_jsx => walk_jsx(JsxElement<'a>);
        visit_match_pattern => walk_match_pattern(MatchPattern<'a>);
        visit_type => walk_type(Type<'a>);
        visit_type_args => walk_type_args(TypeArgs<'a>);
        visit_type_params => walk_type_params(TypeParams<'a>);
        visit_type_param => walk_type_param(TypeParam<'a>);
        visit_return_type => walk_return_type(ReturnType<'a>);
        /// Also the body of an interface or a `declare class`.
        visit_object_type => walk_object_type(ObjectType<'a>);
        visit_type_member => walk_type_member(TypeMember<'a>);
        visit_function_type => walk_function_type(FunctionType<'a>);
        visit_component_type => walk_component_type(ComponentType<'a>);
    }

    /// Every [`Ident`] in the tree, whether it declares or refers. An [`ExprKind::Ident`] is not one.
    fn visit_ident(&mut self, _ident: &'a Ident<'a>) {}
}

/// Applies one of the visitor's methods to each node of an option or a slice.
fn each<'a, V, N: 'a>(visitor: &mut V, nodes: impl IntoIterator<Item = &'a N>, visit: impl Fn(&mut V, &'a N)) {
    for node in nodes {
        visit(visitor, node);
    }
}
