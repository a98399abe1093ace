//! Declarations that exist only for the checker: type aliases, interfaces and everything after `declare`.

use super::Parser;
use super::context::Context;
use super::types::{ObjectOwner, Returns};
use crate::ast::*;
use crate::lexer::Kind;

impl<'a> Parser<'a> {
    /// The alias, opaque type or interface that starts here, if one does.
    pub(super) fn type_declaration(&mut self, is_declare: bool) -> Option<StmtKind<'a>> {
        let [next, after] = self.peek_many();
        let is_operator = match next.kind {
            Kind::In | Kind::Instanceof => true,
            Kind::As => !matches!(after.kind, Kind::Eq | Kind::Less | Kind::LBrace | Kind::Extends),
            _ => false,
        };
        // After a line break, the word may be a statement of its own.
        let goes_on = !next.starts_line
            || is_declare
            || (self.is_flow
                && next.kind.is_identifier()
                && matches!(after.kind, Kind::Eq | Kind::Less | Kind::LBrace | Kind::Extends));
        if !next.kind.is_word() || is_operator || !goes_on {
            return None;
        }
        match self.kind() {
            Kind::Type => Some(self.type_alias()),
            Kind::Interface => Some(StmtKind::Interface(self.interface(ObjectOwner::Interface))),
            _ => (next.kind == Kind::Type).then(|| self.opaque_type(is_declare)),
        }
    }

    fn type_alias(&mut self) -> StmtKind<'a> {
        self.bump();
        let (name, type_params) = (self.type_binding(), self.type_params());
        self.expect(Kind::Eq);
        let body = self.ty();
        self.semicolon();
        StmtKind::TypeAlias(self.alloc(TypeAlias { name, type_params, body }))
    }

    fn opaque_type(&mut self, is_declare: bool) -> StmtKind<'a> {
        self.bump();
        self.bump();
        let (name, type_params) = (self.type_binding(), self.type_params());
        let lower_bound = self.after(Kind::Super, |p| p.with(Context::NO_CONDITIONAL_TYPE, Self::ty));
        let upper_bound = if lower_bound.is_none() { self.annotation() } else { None };
        let upper_bound = upper_bound.or_else(|| self.after(Kind::Extends, Self::ty));
        let body = self.after(Kind::Eq, Self::ty);
        match body {
            Some(body) if is_declare => self.error(body.span, "a `declare opaque type` cannot say what type it hides"),
            None if !is_declare && !self.context.has(Context::AMBIENT) => self.fail("`=`"),
            _ => {}
        }
        self.semicolon();
        StmtKind::OpaqueType(self.alloc(OpaqueType { name, type_params, lower_bound, upper_bound, body }))
    }

    /// An interface or a declared class, at its keyword.
    fn interface(&mut self, owner: ObjectOwner) -> &'a Interface<'a> {
        self.bump();
        let is_class = owner == ObjectOwner::Class;
        let name = if is_class { self.binding() } else { self.type_binding() };
        let type_params = self.type_params();
        let extends = if self.eat(Kind::Extends) { self.supertypes() } else { &[] };
        if let Some(second) = extends.get(1).filter(|_| is_class) {
            self.error(second.span, "a class can extend only one class");
        }
        let (mut mixins, mut implements): (&[_], &[_]) = (&[], &[]);
        loop {
            if is_class && mixins.is_empty() && self.eat_word("mixins") {
                mixins = self.supertypes();
            } else if is_class && implements.is_empty() && self.eat(Kind::Implements) {
                implements = self.supertypes();
            } else {
                let body = self.object_type(owner);
                return self.alloc(Interface { name, type_params, extends, mixins, implements, body });
            }
        }
    }

    /// The statement that `declare` starts, unless the word is a variable here.
    pub(super) fn declare_statement(&mut self) -> Option<StmtKind<'a>> {
        let next = self.peek();
        let is_keyword = match next.kind {
            Kind::Var | Kind::Let | Kind::Const | Kind::Function | Kind::Class | Kind::Export | Kind::Type => {
                self.is_flow || !next.starts_line
            }
            Kind::In | Kind::Instanceof | Kind::As => false,
            kind => kind.is_word() && !next.starts_line,
        };
        if !is_keyword {
            return None;
        }
        self.bump();
        if self.at(Kind::Export) {
            return Some(self.declare_export());
        }
        self.declared().or_else(|| {
            self.fail("a declaration");
            Some(StmtKind::Error)
        })
    }

    /// What follows `declare` or `declare export`.
    pub(super) fn declared(&mut self) -> Option<StmtKind<'a>> {
        if self.at_abstract_class() {
            self.abstract_keyword();
        }
        let kind = match self.kind() {
            Kind::Const if self.peek().kind == Kind::Enum => return Some(self.enum_declaration(true)),
            Kind::Var => self.declare_var(VarKind::Var),
            Kind::Let => self.declare_var(VarKind::Let),
            Kind::Const => self.declare_var(VarKind::Const),
            Kind::Function | Kind::Hook => self.declare_function(),
            Kind::Async if self.at_async_function() => {
                let keyword = self.bump();
                self.error(keyword, "a declared function cannot be `async`; let it return a `Promise`");
                self.declare_function()
            }
            Kind::Component => {
                let start = self.bump().start;
                StmtKind::DeclareComponent(self.boxed(Self::binding), self.component_type(start))
            }
            Kind::Class => return Some(StmtKind::DeclareClass(self.interface(ObjectOwner::Class))),
            Kind::Enum => return Some(self.enum_declaration(true)),
            Kind::Type | Kind::Opaque | Kind::Interface => return self.type_declaration(true),
            _ if self.eat_word("module") => return Some(self.declare_module()),
            _ if self.eat_word("namespace") => {
                let name = self.boxed(Self::binding);
                return Some(StmtKind::DeclareNamespace(Some(name), self.boxed(Self::ambient_block)));
            }
            _ if self.eat_word("global") => {
                return Some(StmtKind::DeclareNamespace(None, self.boxed(Self::ambient_block)));
            }
            _ => return None,
        };
        self.semicolon();
        Some(kind)
    }

    fn declare_var(&mut self, kind: VarKind) -> StmtKind<'a> {
        let start = self.bump().start;
        let first = self.declared_variable();
        let declarators = self.separated(first, Kind::Comma, Self::declared_variable);
        StmtKind::DeclareVar(self.alloc(VarDecl { span: self.span_from(start), kind, declarators }))
    }

    /// Nothing runs here, so even names that strict code reserves can be declared.
    fn declared_name(&mut self) -> Ident<'a> {
        self.in_context(Context::NONE, Self::binding)
    }

    fn declared_variable(&mut self) -> Declarator<'a> {
        let name = self.declared_name();
        let pattern = self.name_pattern(name);
        let pattern = self.annotated(pattern);
        let init = self.after(Kind::Eq, Self::assignment);
        Declarator { span: self.span_from(name.span.start), pattern, init }
    }

    fn declare_function(&mut self) -> StmtKind<'a> {
        let is_hook = self.at(Kind::Hook);
        self.bump();
        let name = self.declared_name();
        let signature = self.signature_type(Returns::Colon, is_hook);
        let checks = self.checks_keyword().filter(|_| self.at(Kind::LParen)).map(|_| self.boxed(Self::condition));
        StmtKind::DeclareFunction(self.alloc(DeclareFunction { name, signature, checks }))
    }

    /// After `declare module`.
    fn declare_module(&mut self) -> StmtKind<'a> {
        if !self.eat(Kind::Dot) {
            let (name, body) = (self.word_or_string(), self.ambient_block());
            return StmtKind::DeclareModule(self.alloc(DeclareModule { name, body }));
        }
        if !self.eat_word("exports") {
            self.fail("`exports`");
        }
        self.expect(Kind::Colon);
        let ty = self.boxed(Self::ty);
        self.semicolon();
        StmtKind::DeclareModuleExports(ty)
    }

    /// Any statement parses here; the checker says which don't belong.
    fn ambient_block(&mut self) -> Block<'a> {
        self.with(Context::AMBIENT, |p| p.block_of(Self::module_item))
    }
}
