//! A file's outline: its top-level declarations, and their members.

use serde_json::{Value, json};
use weir_syntax::Span;
use weir_syntax::ast::*;

use super::server::{Answer, Query};

/// The protocol's numbers for kinds of symbol.
#[derive(Clone, Copy)]
enum Kind {
    Module = 2,
    Class = 5,
    Method = 6,
    Property = 7,
    Enum = 10,
    Interface = 11,
    Function = 12,
    Variable = 13,
    Constant = 14,
    EnumMember = 22,
    Type = 26,
}

pub fn outline(query: &mut Query) -> Answer {
    Ok(Outline(query).statements(query.places.project.parsed(query.file).program().body).into())
}

struct Outline<'o, 'q, 'p>(&'o Query<'q, 'p>);

impl Outline<'_, '_, '_> {
    /// A name that failed to parse is empty, which no editor accepts.
    fn symbol(&self, kind: Kind, name: Span, whole: Span, children: Vec<Value>) -> Option<Value> {
        let Query { places, file, .. } = self.0;
        let text =
            Some(name.text(places.text(*file))).filter(|text| !text.trim().is_empty() && whole.contains(name))?;
        let [selection, range] = [name, whole].map(|span| places.range(*file, span));
        Some(
            json!({"name": text, "kind": kind as u8, "range": range, "selectionRange": selection, "children": children}),
        )
    }

    fn statements(&self, stmts: &[Stmt]) -> Vec<Value> {
        stmts.iter().flat_map(|stmt| self.statement(stmt)).collect()
    }

    fn statement(&self, stmt: &Stmt) -> Vec<Value> {
        let (kind, name, children) = match stmt.kind {
            StmtKind::Export(Export {
                kind: ExportKind::Declaration(inner) | ExportKind::Default(_, ExportDefault::Declaration(inner)),
                ..
            }) => return self.statement(inner),
            StmtKind::Var(decl) | StmtKind::DeclareVar(decl) => return self.variables(decl),
            StmtKind::Function(Function { name: Some(name), .. })
            | StmtKind::Component(Component { name, .. })
            | StmtKind::DeclareFunction(DeclareFunction { name, .. })
            | StmtKind::DeclareComponent(name, _) => (Kind::Function, name.span, Vec::new()),
            StmtKind::Class(Class { name: Some(name), members, .. }) => {
                (Kind::Class, name.span, members.iter().filter_map(|member| self.class_member(member)).collect())
            }
            StmtKind::DeclareClass(it) => (Kind::Class, it.name.span, self.type_members(&it.body)),
            StmtKind::Interface(it) => (Kind::Interface, it.name.span, self.type_members(&it.body)),
            StmtKind::TypeAlias(TypeAlias { name, body: Type { kind: TypeKind::Object(body), .. }, .. }) => {
                (Kind::Type, name.span, self.type_members(body))
            }
            StmtKind::TypeAlias(TypeAlias { name, .. }) | StmtKind::OpaqueType(OpaqueType { name, .. }) => {
                (Kind::Type, name.span, Vec::new())
            }
            StmtKind::Enum(it) => {
                let member = |it: &EnumMember| self.symbol(Kind::EnumMember, it.name.span, it.span, Vec::new());
                (Kind::Enum, it.name.span, it.members.iter().filter_map(member).collect())
            }
            StmtKind::DeclareModule(it) => (Kind::Module, it.name.span, self.statements(it.body.body)),
            StmtKind::DeclareNamespace(Some(name), block) => (Kind::Module, name.span, self.statements(block.body)),
            _ => return Vec::new(),
        };
        Vec::from_iter(self.symbol(kind, name, stmt.span, children))
    }

    fn variables(&self, decl: &VarDecl) -> Vec<Value> {
        let mut symbols = Vec::new();
        for Declarator { span, pattern, init } in decl.declarators {
            let kind = match (init.map(|init| init.kind), decl.kind) {
                (Some(ExprKind::Function(_)), _) => Kind::Function,
                (_, VarKind::Const) => Kind::Constant,
                _ => Kind::Variable,
            };
            pattern.for_each_ident(&mut |name| symbols.extend(self.symbol(kind, name.span, *span, Vec::new())));
        }
        symbols
    }

    fn class_member(&self, member: &ClassMember) -> Option<Value> {
        match member.kind {
            ClassMemberKind::Method { key, .. } => self.symbol(Kind::Method, key.span, member.span, Vec::new()),
            ClassMemberKind::Field(field) => self.symbol(Kind::Property, field.key.span, member.span, Vec::new()),
            ClassMemberKind::StaticBlock(_) => None,
        }
    }

    fn type_members(&self, body: &ObjectType) -> Vec<Value> {
        let symbol = |member: &TypeMember| match member.kind {
            TypeMemberKind::Method { key, .. } => self.symbol(Kind::Method, key.span, member.span, Vec::new()),
            TypeMemberKind::Property { key, .. } => self.symbol(Kind::Property, key.span, member.span, Vec::new()),
            _ => None,
        };
        body.members.iter().filter_map(symbol).collect()
    }
}
