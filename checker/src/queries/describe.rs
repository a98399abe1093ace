//! What to say about the word under a cursor: its declaration, its type and its documentation.

use weir_syntax::Span;
use weir_syntax::ast::*;

use super::CheckedFile;
use super::mentions::{Mention, Role};
use super::spelling::{Speller, for_reading};
use crate::Typer;
use crate::binder::{Declaration, Space, Symbol, VariableKind};
use crate::declarations::{DeclId, Entity, ParamId};
use crate::hooks::Hookness;
use crate::typer::Memo;
use crate::types::{Layout, Printer, Ty, TypeId};

const LAYOUT: Layout = Layout { room: 4_000, width: Some(72) };

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Description {
    pub span: Span,
    /// The type of a value, or the declaration of a type, a class or a module.
    pub summary: String,
    /// As it would be declared: `const size: number`.
    pub declaration: String,
    /// What the type stands for, if it is a name or has to be computed.
    pub expansion: Option<String>,
    /// The doc comment, without its stars.
    pub documentation: Option<String>,
}

impl CheckedFile<'_, '_> {
    pub fn describe(&mut self, offset: u32) -> Option<Description> {
        let typer = &mut *self.typer;
        let mentions = typer.mentions_at(offset);
        let mention = mentions.last()?;
        let entity = typer.mentioned_entity(mention);
        let mut description = match entity.and_then(|entity| typer.named_type_text(entity, mention)) {
            Some(text) => {
                let (summary, declaration) = (text.clone(), text);
                Description { span: mention.span, summary, declaration, expansion: None, documentation: None }
            }
            None => typer.describe_value(mention, entity)?,
        };
        description.documentation = typer.origins(&mentions).into_iter().find_map(|at| typer.documentation(at));
        Some(description)
    }
}

impl<'a> Typer<'a> {
    /// Runs `write` with a printer that is ready for these types and type parameters.
    pub(super) fn written<T>(
        &mut self,
        types: &[TypeId],
        params: &[ParamId],
        layout: Layout,
        write: impl FnOnce(&mut Printer) -> T,
    ) -> (String, T) {
        let mut speller = Speller::new(for_reading);
        speller.add_params(self, params);
        types.iter().for_each(|&ty| speller.add(self, ty));
        let mut printer = self.printer(&speller.spelling, layout);
        let result = write(&mut printer);
        (printer.out, result)
    }

    fn in_full(&mut self, ty: TypeId) -> String {
        let ty = if let Ty::Typeof(_) = self.types.get(ty) { self.resolve(ty) } else { ty };
        self.written(&[ty], &[], LAYOUT, |printer| printer.ty(ty)).0
    }

    fn describe_value(&mut self, mention: &Mention<'a>, entity: Option<Entity<'a>>) -> Option<Description> {
        let ty = self.mentioned_type(mention).or_else(|| entity.map(|entity| self.entity_meaning(entity)))?;
        let symbol = match entity {
            Some(Entity::Symbol(unit, symbol)) => Some(self.unit(unit).bindings.symbol(symbol)),
            _ => None,
        };
        let (name, summary) = (mention.text, self.in_full(ty));
        let is_function = matches!(
            symbol.map(|it| it.declaration),
            Some(Declaration::Function(_) | Declaration::DeclaredFunction(_))
        );
        let declaration = match (self.types.get(ty), mention.role) {
            (_, Role::Value(_)) => summary.clone(),
            (Ty::Function(signature), _) if is_function => {
                let keyword = if matches!(signature.hookness, Hookness::Hook | Hookness::Declared(..)) {
                    "hook"
                } else {
                    "function"
                };
                format!("{keyword} {name}{}", self.written(&[ty], &[], LAYOUT, |it| it.signature(signature, ": ")).0)
            }
            (_, Role::Binding(_) | Role::Read(_) | Role::Head(..) | Role::Imported { .. }) => {
                format!("{}{name}: {summary}", symbol.map_or("", keyword))
            }
            _ => format!("(property) {name}: {summary}"),
        };
        let resolved = self.resolve(ty);
        let expansion = (resolved != ty).then(|| self.in_full(resolved)).filter(|expansion| *expansion != summary);
        Some(Description { span: mention.span, summary, declaration, expansion, documentation: None })
    }

    /// The type that a value has at this very mention, with any refinement.
    fn mentioned_type(&mut self, mention: &Mention<'a>) -> Option<TypeId> {
        match mention.role {
            Role::Read(value) | Role::Value(value) => Some(self.type_of(value)),
            Role::Member(value, _) if let Memo::Done(ty) = self.memo(value.id) => Some(ty),
            Role::Destructured(_, part) => Some(self.arriving_type(part)),
            Role::Key(object) => {
                let object = self.type_of(object);
                self.member_type(object, mention.text)
            }
            Role::Prop(annotation) => annotation.map(|annotation| self.annotation(annotation)),
            Role::TypeMember(None, TypeMember { kind, .. }) => match kind {
                TypeMemberKind::Property { ty, .. } | TypeMemberKind::Method { signature: ty, .. } => {
                    Some(self.annotation(ty))
                }
                _ => None,
            },
            _ => self.owner(mention).and_then(|owner| self.member_type(owner, mention.text)),
        }
    }

    /// The declaration of an entity that says more than its type would.
    fn named_type_text(&mut self, entity: Entity<'a>, mention: &Mention<'a>) -> Option<String> {
        let name = mention.text;
        if let Entity::Symbol(unit, symbol) = entity {
            let declaration = self.unit(unit).bindings.symbol(symbol).declaration;
            let decl = self.in_unit(unit, |typer| typer.type_decl(symbol));
            match (declaration, decl) {
                (Declaration::Namespace(_), _) => return Some(format!("namespace {name}")),
                (Declaration::Interface(_), Some(decl)) => return Some(self.heading("interface", decl)),
                (Declaration::Opaque(_), Some(decl)) => return Some(self.heading("opaque type", decl)),
                (Declaration::Alias(_), Some(decl)) => {
                    let params = self.decl_params(decl);
                    let args = self.param_types(params);
                    let body = self.expand_alias(decl, args);
                    return Some(format!("{} = {}", self.heading("type", decl), self.in_full(body)));
                }
                (Declaration::TypeParam(param), _) => {
                    let param = self.in_unit(unit, |typer| typer.type_param(param));
                    return Some(format!(
                        "(type parameter) {}",
                        self.written(&[], &[param], LAYOUT, |it| it.type_param(param)).0
                    ));
                }
                (Declaration::Variable(VariableKind::Param | VariableKind::ComponentParam, _), _) => return None,
                _ => {}
            }
        }
        let ty = self.entity_meaning(entity);
        match self.types.get(ty) {
            Ty::Class(instance) if let Ty::Instance(class, []) = self.types.get(instance) => {
                Some(self.heading("class", class))
            }
            Ty::GenericClass(class) => Some(self.heading("class", class)),
            Ty::EnumObject(decl) => Some(self.heading("enum", decl)),
            Ty::Namespace(_) => Some(format!("module {name}")),
            Ty::Component(component) => {
                Some(format!("component {name}{}", self.written(&[ty], &[], LAYOUT, |it| it.component(component)).0))
            }
            _ if matches!(mention.role, Role::Head(_, Space::Type)) => {
                Some(format!("type {name} = {}", self.in_full(ty)))
            }
            _ => None,
        }
    }

    fn heading(&mut self, keyword: &str, decl: DeclId) -> String {
        let params = self.decl_params(decl);
        format!(
            "{keyword} {}{}",
            self.decl_name(decl),
            self.written(&[], params, LAYOUT, |it| it.type_params(params)).0
        )
    }
}

fn keyword(symbol: &Symbol) -> &'static str {
    match symbol.declaration {
        Declaration::Variable(VariableKind::Let, _) | Declaration::DeclaredVariable(VarKind::Let, _) => "let ",
        Declaration::Variable(VariableKind::Var, _) | Declaration::DeclaredVariable(VarKind::Var, _) => "var ",
        Declaration::Variable(VariableKind::Const, _)
        | Declaration::DeclaredVariable(..)
        | Declaration::MatchBinding { .. } => "const ",
        Declaration::Variable(..) | Declaration::SignatureParam(_) => "(parameter) ",
        _ => "",
    }
}
