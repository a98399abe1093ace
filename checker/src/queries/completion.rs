//! The words that could stand where one is being typed.

use rustc_hash::FxHashSet;
use weir_syntax::ast::*;
use weir_syntax::{Span, is_identifier};

use super::CheckedFile;
use super::mentions::{Mention, Role, key_word};
use crate::binder::{Declaration, Space, Symbol, VariableKind};
use crate::declarations::{Entity, NamespaceId, builtins};
use crate::members::Side;
use crate::types::{Literal, Ty, TypeId};
use crate::{Typer, errors};

const VALUE_WORDS: &str = "async await break case catch class component const continue declare default delete do else \
    enum export extends false finally for function hook if import instanceof interface let match new null opaque return \
    super switch this throw true try type typeof undefined var void while yield";

const TYPE_WORDS: &str = "any bigint boolean empty false keyof null number renders string symbol true typeof unknown void \
    Class NoInfer NonNullable Omit Partial Pick Readonly Record Required StringPrefix StringSuffix Values";

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Completions {
    /// The text that a choice replaces.
    pub span: Span,
    /// The likeliest first.
    pub items: Vec<Completion>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Completion {
    pub label: String,
    pub kind: CompletionKind,
    /// Its type, in short.
    pub detail: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CompletionKind {
    Variable,
    Constant,
    Function,
    Class,
    Enum,
    EnumMember,
    Module,
    Type,
    Property,
    Method,
    Text,
    Keyword,
}

impl CheckedFile<'_, '_> {
    /// What could replace the word or the string that touches `offset`. To ask between words, check a text with one there.
    pub fn completions(&mut self, offset: u32) -> Option<Completions> {
        let mentions = self.typer.mentions_at(offset);
        let mut list = List { typer: self.typer, taken: FxHashSet::default(), items: Vec::new() };
        let mut span = mentions.first()?.span;
        if let Role::Value(_) = mentions[0].role {
            span = Span::new(span.start + 1, (span.end - 1).max(span.start + 1));
        }
        mentions.iter().for_each(|mention| list.fill(mention));
        (!list.items.is_empty() && span.contains(Span::at(offset))).then_some(Completions { span, items: list.items })
    }

    /// The name that the one at `span`, which is unknown, was probably meant to be.
    pub fn intended_name(&mut self, span: Span) -> Option<String> {
        let written = span.text(self.typer.text());
        let items = self.completions(span.start).filter(|found| found.span == span)?.items;
        errors::nearest(written, items.iter().map(|item| item.label.as_str())).map(str::to_owned)
    }
}

struct List<'t, 'a> {
    typer: &'t mut Typer<'a>,
    /// The names that are listed, hidden by an inner one, or already written in the same braces.
    taken: FxHashSet<&'a str>,
    items: Vec<Completion>,
}

impl<'a> List<'_, 'a> {
    fn add(&mut self, label: &'a str, kind: CompletionKind, ty: Option<TypeId>) {
        if !label.is_empty() && self.taken.insert(label) {
            self.items.push(Completion { label: label.to_owned(), kind, detail: ty.map(|ty| self.typer.print(ty)) });
        }
    }

    fn fill(&mut self, mention: &Mention<'a>) {
        let written = siblings(mention.role).into_iter().filter(|sibling| sibling.span != mention.span);
        self.taken.extend(written.map(|sibling| sibling.text));
        match mention.role {
            Role::Read(_) | Role::Intrinsic => self.names(mention.span.start, Space::Value),
            Role::Head(_, space) => self.names(mention.span.start, space),
            Role::Imported { source, space, .. } => {
                self.typer.required_module(source).into_iter().for_each(|module| self.exports(module, space))
            }
            Role::Qualified(annotation @ Type { kind: TypeKind::Reference(_), .. }, index) => {
                self.typer.qualifier(annotation, index).into_iter().for_each(|module| self.exports(module, Space::Type))
            }
            Role::Member(..) | Role::Destructured(..) | Role::Key(_) | Role::Attribute(_) | Role::Qualified(..) => {
                self.typer.owner(mention).into_iter().for_each(|owner| self.members(owner, mention.role))
            }
            Role::Value(value @ Expr { kind: ExprKind::String(_), .. }) => self.strings(value, mention.span),
            _ => {}
        }
    }

    fn names(&mut self, offset: u32, space: Space) {
        let bindings = self.typer.bindings();
        for id in self.typer.visible_symbols(offset) {
            let symbol = bindings.symbol(id);
            // An import of a value may be of a class or a module, which can start a type.
            let may_be_type = matches!(symbol.declaration, Declaration::Import(..)) && space == Space::Type && {
                let entity = self.typer.target(id, Space::Type);
                self.typer.can_be_type(entity)
            };
            if symbol.declaration.is_in(space) || may_be_type {
                let entity = self.typer.followed(id);
                self.add_entity(symbol.name, entity);
            }
        }
        let words = if space == Space::Value { VALUE_WORDS } else { TYPE_WORDS };
        words.split_whitespace().for_each(|word| self.add(word, CompletionKind::Keyword, None));
        let host = self.typer.host;
        for bindings in host.libraries().iter().map(|&file| host.module(file).bindings()) {
            let symbols = bindings.top_level.iter().map(|&symbol| bindings.symbol(symbol));
            symbols.filter(|it| it.declaration.is_in(space)).for_each(|it| self.add(it.name, symbol_kind(it), None));
        }
        // Built-in names with a dollar sign are the checker's own, or older spellings.
        let kind = if space == Space::Value { CompletionKind::Variable } else { CompletionKind::Type };
        builtins::names(space)
            .into_iter()
            .filter(|name| !name.contains('$'))
            .for_each(|name| self.add(name, kind, None));
    }

    fn add_entity(&mut self, name: &'a str, entity: Entity<'a>) {
        let ty = self.typer.entity_meaning(entity);
        let kind = match entity {
            Entity::Symbol(unit, symbol) => symbol_kind(self.typer.unit(unit).bindings.symbol(symbol)),
            Entity::Namespace(_) => CompletionKind::Module,
            _ => CompletionKind::Constant,
        };
        let is_value = matches!(kind, CompletionKind::Variable | CompletionKind::Constant | CompletionKind::Function);
        self.add(name, kind, is_value.then_some(ty));
    }

    fn exports(&mut self, module: NamespaceId, space: Space) {
        let values = if space == Space::Value { self.typer.export_names(module) } else { Vec::new() };
        for name in values.into_iter().chain(self.typer.type_export_names(module)).filter(|&name| name != "default") {
            self.typer.either_export(module, name, space).into_iter().for_each(|entity| self.add_entity(name, entity));
        }
    }

    fn members(&mut self, owner: TypeId, role: Role<'a>) {
        let present = self.typer.non_nullish(owner);
        let variants = self.typer.concrete_variants(present);
        let is_written = matches!(role, Role::Key(_) | Role::Attribute(_));
        let is_this = matches!(role, Role::Member(_, Member { object: Expr { kind: ExprKind::This, .. }, .. }));
        for &variant in &variants {
            for name in self.member_names(variant, is_written, is_this) {
                let atom = self.typer.types.atom(name);
                // Any variant's keys can be written, but only those of all variants can be read.
                let is_usable = is_written || variants.iter().all(|&it| self.typer.find_member(it, atom).is_some());
                let is_word = is_identifier(name.trim_start_matches('#')) || matches!(role, Role::Attribute(_));
                let ty = self.typer.member_type(present, name).filter(|_| is_usable && is_word);
                let kind = match ty.map(|ty| self.typer.types.get(ty)) {
                    None => continue,
                    Some(Ty::Enum(_)) => CompletionKind::EnumMember,
                    Some(Ty::Function(_) | Ty::Intersection(_)) if !is_written => CompletionKind::Method,
                    Some(_) => CompletionKind::Property,
                };
                self.add(name, kind, ty);
            }
        }
    }

    fn member_names(&mut self, variant: TypeId, is_written: bool, is_this: bool) -> Vec<&'a str> {
        let typer = &mut *self.typer;
        match typer.types.get(variant) {
            Ty::Intersection(parts) => {
                let parts: Vec<_> = parts.iter().flat_map(|&part| typer.concrete_variants(part)).collect();
                parts
                    .into_iter()
                    .filter(|&part| part != variant)
                    .flat_map(|it| self.member_names(it, is_written, is_this))
                    .collect()
            }
            Ty::Object { .. } => typer.member_names(variant),
            _ if is_written && !typer.is_interface(variant) => Vec::new(),
            Ty::GenericClass(class) => {
                let instance = typer.erased_instance(class);
                let class = typer.types.intern(Ty::Class(instance));
                typer.member_names(class)
            }
            Ty::EnumObject(decl) => {
                let members = match typer.decl(decl).node {
                    crate::declarations::DeclNode::Enum(syntax) => syntax.members,
                    _ => &[],
                };
                let methods = typer.builtin_class("$EnumProto").map(|class| typer.erased_instance(class));
                members
                    .iter()
                    .map(|it| it.name.text)
                    .chain(methods.into_iter().flat_map(|it| typer.member_names(it)))
                    .collect()
            }
            Ty::Function(signature) => {
                let owners = [signature.statics, Some(typer.builtin_type("Function", &[]))];
                owners.into_iter().flatten().flat_map(|owner| typer.member_names(owner)).collect()
            }
            // A class's own list has its private names too.
            Ty::Instance(class, _) if is_this => {
                let own = typer.declared_names(class, Side::Instance);
                let own: Vec<_> =
                    own.into_iter().map(|it| typer.types.text(it)).filter(|&it| it != "constructor").collect();
                [own, typer.member_names(variant)].concat()
            }
            _ => typer.member_names(variant),
        }
    }

    fn strings(&mut self, value: &'a Expr<'a>, span: Span) {
        let quote = span.text(self.typer.text()).chars().next();
        let Some(hint) = self.typer.hint(value.id) else { return };
        for variant in self.typer.concrete_variants(hint) {
            if let Ty::Literal { value: Literal::String(text), .. } = self.typer.types.get(variant) {
                let text = self.typer.types.text(text);
                if !text.contains(|it: char| it == '\\' || it.is_control() || Some(it) == quote) {
                    self.add(text, CompletionKind::Text, None);
                }
            }
        }
    }
}

/// The names that share a pair of braces, or a tag, with a mention.
fn siblings<'a>(role: Role<'a>) -> Vec<Name<'a>> {
    match role {
        Role::Destructured(Pattern { kind: PatternKind::Object { properties, .. }, .. }, _) => {
            properties.iter().filter_map(|property| key_word(&property.key)).collect()
        }
        Role::Key(Expr { kind: ExprKind::Object(members), .. }) => (members.iter())
            .filter_map(|member| match &member.kind {
                ObjectMemberKind::Property { key, .. } | ObjectMemberKind::Method { key, .. } => key_word(key),
                ObjectMemberKind::Spread(_) => None,
            })
            .collect(),
        Role::Attribute(element) => (element.attributes.iter())
            .filter_map(|it| if let JsxAttributeKind::Named(name, _) = it.kind { Some(name) } else { None })
            .collect(),
        _ => Vec::new(),
    }
}

fn symbol_kind(symbol: &Symbol) -> CompletionKind {
    use Declaration::*;
    match symbol.declaration {
        Variable(VariableKind::Const, _) | DeclaredVariable(VarKind::Const, _) | MatchBinding { .. } => {
            CompletionKind::Constant
        }
        Function(_) | DeclaredFunction(_) | Component(_) | DeclaredComponent(..) => CompletionKind::Function,
        Class(_) | DeclaredClass(_) => CompletionKind::Class,
        Enum(_) => CompletionKind::Enum,
        Namespace(..) => CompletionKind::Module,
        other if other.is_in(Space::Value) => CompletionKind::Variable,
        _ => CompletionKind::Type,
    }
}
