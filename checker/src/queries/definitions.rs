//! Where a name is declared, and where else it is mentioned.

use weir_syntax::ast::*;
use weir_syntax::{Location, Span};

use super::CheckedFile;
use super::mentions::{Form, Mention, Role};
use super::properties::Search;
use crate::binder::{Declaration, PatternSource, Space, SymbolId};
use crate::declarations::Entity;
use crate::{Resolution, Typer};

/// One mention of a name. Two are of the same thing if they share a definition.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Occurrence {
    pub location: Location,
    pub text: String,
    pub form: Form,
    /// The names of its declarations. A member may have several: in each type of a union, or in a superclass too.
    pub definitions: Vec<Location>,
    pub binding: Option<Binding>,
}

/// The file's own variable or type that an occurrence names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Binding {
    pub declared_at: Span,
    /// It is an import under a name of this file's choosing.
    pub is_alias: bool,
    /// No other file can mention it.
    pub is_nested: bool,
}

impl CheckedFile<'_, '_> {
    /// Where the word under a cursor is declared, through imports and `require`s.
    pub fn definitions(&mut self, offset: u32) -> Vec<Location> {
        let mentions = self.typer.mentions_at(offset);
        self.typer.origins(&mentions)
    }

    /// The name under a cursor. Of a shorthand it is the variable.
    pub fn occurrence_at(&mut self, offset: u32) -> Option<Occurrence> {
        let mention = self.typer.mentions_at(offset).pop().filter(is_name)?;
        Some(self.typer.occurrence(&mention, &mut Search::new(mention.text)))
    }

    /// Every mention of `name`, and of whatever the file imports under another name from one of `definitions`.
    pub fn occurrences(&mut self, name: &str, definitions: &[Location]) -> Vec<Occurrence> {
        let typer = &mut *self.typer;
        let (bindings, name) = (typer.bindings(), &*typer.types.arena.alloc_str(name));
        let is_wanted = |&symbol: &SymbolId| {
            matches!(bindings.symbol(symbol).declaration, Declaration::Import(..))
                && typer.symbol_definitions(symbol).iter().any(|at| definitions.contains(at))
        };
        let imports: Vec<_> =
            bindings.top_level.iter().copied().filter(is_wanted).map(|it| bindings.symbol(it).name).collect();
        let mut mentions = typer.mentions(Span::new(0, u32::MAX));
        mentions.retain(|mention| is_name(mention) && (mention.text == name || imports.contains(&mention.text)));
        mentions.retain(|mention| mention.text == name || typer.mentioned_symbol(mention).is_some());
        let mut search = Search::new(name);
        mentions.iter().map(|mention| typer.occurrence(mention, &mut search)).collect()
    }
}

fn is_name(mention: &Mention) -> bool {
    !matches!(mention.role, Role::Module | Role::Intrinsic | Role::Value(_)) && mention.text != "this"
}

impl<'a> Typer<'a> {
    fn occurrence(&mut self, mention: &Mention<'a>, search: &mut Search<'a>) -> Occurrence {
        let bindings = self.bindings();
        // The exported half of `export {a}` is the variable's name only until the variable is renamed alone.
        let is_exported_name = matches!(mention.role, Role::Binding(local) if local.span != mention.span)
            || (mention.form == Form::After(" as ") && self.is_in_export_list(mention.span));
        let binding = self.mentioned_symbol(mention).filter(|_| !is_exported_name).map(|id| {
            let symbol = bindings.symbol(id);
            let is_alias = matches!(symbol.declaration, Declaration::Import(_, specifier)
                if !matches!(specifier.imported, Imported::Named(name) if name.span == symbol.span));
            let is_ambient = self.is_in_declaration_block(symbol.span);
            Binding { declared_at: symbol.span, is_alias, is_nested: !is_ambient && !bindings.top_level.contains(&id) }
        });
        let (location, definitions) = (self.location(mention.span), self.definitions(mention, search));
        Occurrence { location, text: mention.text.to_owned(), form: mention.form, definitions, binding }
    }

    fn statement_around(&self, span: Span) -> Option<StmtKind<'a>> {
        let body = self.unit(self.unit).program.body;
        body.get(body.partition_point(|stmt| stmt.span.end < span.end)).map(|stmt| stmt.kind)
    }

    fn is_in_export_list(&self, span: Span) -> bool {
        matches!(self.statement_around(span), Some(StmtKind::Export(Export { kind: ExportKind::Named { .. }, .. })))
    }

    fn is_in_declaration_block(&self, span: Span) -> bool {
        let is_block = |kind| matches!(kind, StmtKind::DeclareModule(_) | StmtKind::DeclareNamespace(..));
        self.statement_around(span).is_some_and(|kind| match kind {
            StmtKind::Export(Export { kind: ExportKind::Declaration(inner), .. }) => is_block(inner.kind),
            _ => is_block(kind),
        })
    }

    fn definitions(&mut self, mention: &Mention<'a>, search: &mut Search<'a>) -> Vec<Location> {
        if let Some(symbol) = self.mentioned_symbol(mention) {
            return self.symbol_definitions(symbol);
        }
        if let Some(location) = self.mentioned_entity(mention).and_then(|entity| self.entity_location(entity)) {
            return vec![location];
        }
        let is_declaration = matches!(
            mention.role,
            Role::Key(_) | Role::ClassMember(..) | Role::TypeMember(..) | Role::EnumMember(_) | Role::Prop(_)
        );
        let mut found = match self.owner(mention) {
            Some(owner) => {
                let near = self.origin_of_owner(mention);
                search.run(self, owner, near, is_declaration)
            }
            None => Vec::new(),
        };
        let own = self.location(mention.span);
        found.extend((is_declaration && !found.contains(&own)).then_some(own));
        found
    }

    fn symbol_definitions(&mut self, symbol: SymbolId) -> Vec<Location> {
        let declared = self.bindings().symbol(symbol);
        let Declaration::Import(import, specifier) = declared.declaration else {
            return vec![self.location(declared.span)];
        };
        let name = match specifier.imported {
            Imported::Named(name) => Some(name.text),
            Imported::Default => Some("default"),
            Imported::Namespace => None,
        };
        let space = if specifier.kind == ImportKind::Type { Space::Type } else { Space::Value };
        let found = name.map(|name| self.export_definitions(import.source.value, name, space));
        found.filter(|found| !found.is_empty()).unwrap_or_else(|| vec![self.location(declared.span)])
    }

    fn export_definitions(&mut self, source: &'a str, name: &'a str, space: Space) -> Vec<Location> {
        let Some(module) = self.required_module(source) else { return Vec::new() };
        if let Some(location) = self.either_export(module, name, space).and_then(|it| self.entity_location(it)) {
            return vec![location];
        }
        let (owner, near) = (self.entity_type(Entity::Namespace(module)), self.module_location(source));
        Search::new(name).run(self, owner, near, false)
    }

    pub(super) fn entity_location(&self, entity: Entity<'a>) -> Option<Location> {
        let (unit, span) = match entity {
            Entity::Symbol(unit, symbol) => (unit, self.unit(unit).bindings.symbol(symbol).span),
            Entity::Expr(unit, value) => (unit, Span::at(value.span.start)),
            _ => return None,
        };
        Some(Location { file: self.unit(unit).file, span })
    }

    fn module_location(&self, source: &str) -> Option<Location> {
        let from = self.unit(self.unit).file;
        match self.host.resolve(from, source) {
            Resolution::Typed(file) | Resolution::Json(file) => Some(Location { file, span: Span::default() }),
            _ => None,
        }
    }

    /// The declaration of the variable that a member is reached from. Its type is likely to be written just after it.
    fn origin_of_owner(&mut self, mention: &Mention<'a>) -> Option<Location> {
        let bindings = self.bindings();
        let mut root = match mention.role {
            Role::Member(_, member) => &member.object,
            Role::Attribute(JsxElement { tag: JsxTag::Value(tag), .. }) => tag,
            Role::Imported { source, .. } => return self.module_location(source),
            Role::Destructured(pattern, _) => match bindings.pattern(bindings.root_pattern(pattern)).source {
                PatternSource::Value(value) if pattern.annotation.is_none() => value,
                _ => return Some(self.location(pattern.span)),
            },
            _ => return None,
        };
        loop {
            root = match root.kind {
                ExprKind::Call(call) if let Some(source) = self.required_source(call) => {
                    return self.module_location(source.value);
                }
                ExprKind::Member(Member { object: inner, .. }) | ExprKind::Call(Call { callee: inner, .. }) => inner,
                ExprKind::OptionalChain(inner) | ExprKind::Await(inner) => inner,
                _ => break,
            };
        }
        let symbol = bindings.symbol_at(root.as_ident()?.id)?;
        self.symbol_origins(symbol).first().copied()
    }

    /// As [`Self::symbol_definitions`], but a module as a whole and a `require` lead on to the other file.
    fn symbol_origins(&mut self, symbol: SymbolId) -> Vec<Location> {
        let bindings = self.bindings();
        let required = |typer: &Self, pattern: &Pattern<'a>| match bindings.pattern(pattern).source {
            PatternSource::Value(Expr { kind: ExprKind::Call(call), .. }) => typer.required_source(call),
            _ => None,
        };
        let own = self.symbol_definitions(symbol);
        let further = match bindings.symbol(symbol).declaration {
            Declaration::Import(import, _) if own == [self.location(bindings.symbol(symbol).span)] => {
                Vec::from_iter(self.module_location(import.source.value))
            }
            Declaration::Variable(_, pattern) if let Some(source) = required(self, pattern) => {
                Vec::from_iter(self.module_location(source.value))
            }
            Declaration::Variable(_, pattern)
                if let PatternSource::Property(parent, Key { kind: KeyKind::Name(name), .. }) =
                    bindings.pattern(pattern).source
                    && let Some(source) = required(self, parent) =>
            {
                self.export_definitions(source.value, name, Space::Value)
            }
            _ => Vec::new(),
        };
        if further.is_empty() { own } else { further }
    }

    /// Where to take someone who asks about the mentions at one place: elsewhere than that place, if possible.
    pub(super) fn origins(&mut self, mentions: &[Mention<'a>]) -> Vec<Location> {
        let mut found = Vec::new();
        for mention in mentions.iter().rev() {
            found = match self.mentioned_symbol(mention) {
                Some(symbol) => self.symbol_origins(symbol),
                None if matches!(mention.role, Role::Module) => Vec::from_iter(self.module_location(mention.text)),
                None if is_name(mention) => self.definitions(mention, &mut Search::new(mention.text)),
                None => Vec::new(),
            };
            if found != [self.location(mention.span)] {
                break;
            }
        }
        found.retain(|at| at.span != Span::default() || at.file != self.unit(self.unit).file);
        found
    }
}
