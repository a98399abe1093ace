//! Inferred types as annotations that can be written into the file.
//!
//! Invariant: the text is whole and valid, and each name in it means the right thing at the top of the file, once the
//! listed imports have been added.

use weir_syntax::FileId;
use weir_syntax::ast::*;

use super::CheckedFile;
use super::spelling::{Choice, Speller, for_reading};
use crate::Typer;
use crate::binder::{Declaration, Space, SymbolId};
use crate::declarations::{DeclId, Entity, NamespaceId};
use crate::operators::Operator;
use crate::types::{AnyKind, Layout, ShapeBuilder, ShapeKind, Signature, Ty, TypeId};

/// The longest annotation that is written.
const LAYOUT: Layout = Layout { room: 20_000, width: None };

/// Something whose type the checker worked out.
#[derive(Clone, Copy)]
pub enum Inferred<'a> {
    /// An expression that initialises something mutable, such as a field: its literals are widened.
    Initialiser(&'a Expr<'a>),
    /// A declared variable or a parameter, or a whole destructuring pattern.
    Pattern(&'a Pattern<'a>),
    /// What a function or a method without a return annotation returns. The text is safe before an arrow's `=>`.
    Result(&'a Function<'a>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Annotation {
    /// On one line, without the colon.
    pub text: String,
    /// What the text names that the file does not import yet.
    pub imports: Vec<TypeImport>,
    /// Whether some `any` in it stands for an error, or for something that the checker cannot type.
    pub has_gaps: bool,
}

/// `import type {exported as local}`, or `import typeof`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TypeImport {
    pub kind: ImportKind,
    /// `default` for a default export.
    pub exported: String,
    /// A name that nothing in the file has.
    pub local: String,
    pub from: Provider,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Provider {
    File(FileId),
    /// A `declare module` of this name.
    Module(String),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Unwritable {
    /// It involves the class, enum or opaque type of this name, which is neither in scope nor exported.
    Hidden(String),
    /// It contains itself, or is too long.
    TooLarge,
}

impl<'a> CheckedFile<'_, 'a> {
    pub fn annotation(&mut self, subject: Inferred<'a>) -> Result<Annotation, Unwritable> {
        self.typer.inferred_annotation(subject)
    }
}

impl<'a> Typer<'a> {
    pub(super) fn inferred_annotation(&mut self, subject: Inferred<'a>) -> Result<Annotation, Unwritable> {
        let signature = self.inferred_as_result(subject);
        let mut scope = Scope::default();
        let mut speller = Speller::new(|typer: &mut Self, ty| scope.choose(typer, ty));
        speller.add(self, signature.guard.map_or(signature.result, |guard| guard.ty));
        let Speller { mut spelling, is_endless, .. } = speller;
        spelling.uses_bars = !self.options.exact_by_default;
        let mut printer = self.printer(&spelling, LAYOUT);
        printer.result(&signature);
        let mut text = printer.out;
        if let Some(name) = scope.hidden {
            return Err(Unwritable::Hidden(name));
        }
        if is_endless || text.len() > LAYOUT.room {
            return Err(Unwritable::TooLarge);
        }
        let is_arrow = matches!(subject, Inferred::Result(Function { kind: FunctionKind::Arrow, .. }));
        if is_arrow && signature.guard.is_none() && text.contains("=>") {
            text = format!("({text})");
        }
        Ok(Annotation { text, imports: scope.imports, has_gaps: scope.has_gaps })
    }

    /// The type as the result of a signature, which is the one place where a type guard fits too.
    fn inferred_as_result(&mut self, subject: Inferred<'a>) -> Signature<'a> {
        let ty = match subject {
            Inferred::Initialiser(value) => {
                let ty = self.type_of(value);
                self.widen_deeply(ty)
            }
            Inferred::Pattern(pattern) => match pattern.as_ident().and_then(|it| self.bindings().symbol_at(it.id)) {
                Some(symbol) => self.symbol_type(symbol),
                None => self.pattern_type(pattern),
            },
            Inferred::Result(function) => {
                let ty = self.function_type(function);
                match self.types.get(ty) {
                    Ty::Function(signature) if signature.result != TypeId::ERROR => return *signature,
                    _ => self.inferred_result(function),
                }
            }
        };
        Signature::new(&[], ty)
    }
}

/// Finds what the top of the checked file can call each type.
#[derive(Default)]
struct Scope {
    imports: Vec<TypeImport>,
    has_gaps: bool,
    hidden: Option<String>,
}

impl Scope {
    fn choose(&mut self, typer: &mut Typer, ty: TypeId) -> Choice {
        match typer.types.get(ty) {
            Ty::Any(kind) => {
                self.has_gaps |= !matches!(kind, AnyKind::Annotated | AnyKind::Untyped);
                Choice::Keep
            }
            Ty::Alias(decl, _) => {
                self.type_name(typer, decl).map_or_else(|| Choice::Replace(typer.resolve(ty)), Choice::Name)
            }
            Ty::Instance(decl, _) | Ty::Opaque(decl, _) | Ty::Enum(decl) => match self.type_name(typer, decl) {
                Some(name) => Choice::Name(name),
                None if typer.is_interface(ty) => {
                    let shape = typer.own_shape(ty).map(|shape| Ty::Object { shape, fresh: false });
                    shape.map_or(Choice::Keep, |shape| Choice::Replace(typer.types.intern(shape)))
                }
                None => self.hide(typer, decl),
            },
            Ty::GenericClass(decl) | Ty::EnumObject(decl) => {
                let name = value_name(typer, ty).or_else(|| self.import(typer, decl, ImportKind::Typeof));
                name.map_or_else(|| self.hide(typer, decl), Choice::Name)
            }
            Ty::Component(component) if component.declaration.is_some() => value_name(typer, ty).map_or_else(
                || {
                    Choice::Replace(
                        typer.types.component(crate::types::ComponentShape { declaration: None, ..*component }),
                    )
                },
                Choice::Name,
            ),
            Ty::Namespace(module) => {
                value_name(typer, ty).map_or_else(|| Choice::Replace(typer.namespace_object(module)), Choice::Name)
            }
            Ty::Function(signature) if let Some(shape) = signature.statics.and_then(|it| typer.own_shape(it)) => {
                let mut object = ShapeBuilder::from_shape(shape, Some);
                object.kind = ShapeKind::Inexact;
                object.call = Some(typer.types.function(Signature { statics: None, ..*signature }));
                Choice::Replace(typer.types.object(&object))
            }
            Ty::Param(param) if typer.param_syntax(param).is_none() => Choice::Replace(typer.param_bound(param)),
            Ty::Operator(Operator::Spread { .. }, _) => Choice::Keep,
            Ty::Operator(operator, _) if operator.name().starts_with('$') && operator != Operator::Indexed => {
                Choice::Replace(typer.resolve(ty))
            }
            Ty::Typeof(_) => Choice::Replace(typer.resolve(ty)),
            _ => for_reading(typer, ty),
        }
    }

    fn hide(&mut self, typer: &Typer, decl: DeclId) -> Choice {
        self.hidden.get_or_insert_with(|| typer.decl_name(decl).to_owned());
        Choice::Keep
    }

    fn type_name(&mut self, typer: &mut Typer, decl: DeclId) -> Option<String> {
        let (bindings, name) = (typer.bindings(), typer.decl_name(decl));
        let react = typer.global("React", Space::Type);
        let react = react.and_then(|(unit, symbol)| typer.in_unit(unit, |typer| typer.symbol_namespace(symbol)));
        let mut qualified = (typer.react_name(decl).zip(react))
            .and_then(|(name, react)| typer.export(react, name, Space::Type).map(|_| format!("React.{name}")));
        for &symbol in bindings.top_level.iter().filter(|&&it| may_name_type(typer, it)).collect::<Vec<_>>() {
            let (entity, local) = (typer.target(symbol, Space::Type), bindings.symbol(symbol).name);
            match entity {
                Entity::Namespace(module) if exports(typer, module, name, decl) => {
                    qualified.get_or_insert_with(|| format!("{local}.{name}"));
                }
                _ if declares(typer, entity, decl) => return Some(local.to_owned()),
                _ => {}
            }
        }
        let global = typer.global(name, Space::Type).filter(|_| !is_taken(typer, name));
        let is_global = global.is_some_and(|(unit, symbol)| declares(typer, Entity::Symbol(unit, symbol), decl));
        qualified.or(is_global.then(|| name.to_owned())).or_else(|| self.import(typer, decl, ImportKind::Type))
    }

    /// Asks for an import of `decl` from the module that declares it, if that exports it.
    fn import(&mut self, typer: &mut Typer, decl: DeclId, kind: ImportKind) -> Option<String> {
        let (unit, name, at) = (typer.decl(decl).unit, typer.decl_name(decl), typer.decl_location(decl));
        if at.file == typer.unit(typer.unit).file {
            return None;
        }
        let declared = typer.unit(unit).program.body.iter().find_map(|stmt| match stmt.kind {
            StmtKind::DeclareModule(module) if stmt.span.contains(at.span) => Some(module),
            _ => None,
        });
        let (module, from) = match declared {
            Some(module) => (typer.declared_module_namespace(unit, module), Provider::Module(module.name.text.into())),
            None => (typer.file_namespace(unit), Provider::File(at.file)),
        };
        let exported = [name, "default"].into_iter().find(|exported| exports(typer, module, exported, decl))?;
        if let Some(known) =
            self.imports.iter().find(|it| (it.kind, &*it.exported, &it.from) == (kind, exported, &from))
        {
            return Some(known.local.clone());
        }
        let stem = if weir_syntax::is_identifier(name) { name } else { "Imported" };
        let stem = if kind == ImportKind::Typeof { format!("{stem}Value") } else { stem.to_owned() };
        let local =
            (1..).map(|count| if count == 1 { stem.clone() } else { format!("{stem}{count}") }).find(|local| {
                let is_global = typer.global(typer.types.arena.alloc_str(local), Space::Type).is_some();
                !is_global && !is_taken(typer, local) && self.imports.iter().all(|import| import.local != *local)
            })?;
        self.imports.push(TypeImport { kind, exported: exported.to_owned(), local: local.clone(), from });
        Some(local)
    }
}

fn is_taken(typer: &Typer, name: &str) -> bool {
    let bindings = typer.bindings();
    bindings.top_level.iter().any(|&symbol| bindings.symbol(symbol).name == name)
}

/// A variable names a type only where it is an import in all but syntax.
fn may_name_type(typer: &Typer, symbol: SymbolId) -> bool {
    let bindings = typer.bindings();
    let Declaration::Variable(_, pattern) = bindings.symbol(symbol).declaration else { return true };
    let crate::binder::PatternSource::Value(mut value) = bindings.pattern(bindings.root_pattern(pattern)).source else {
        return false;
    };
    while let ExprKind::Member(member) = value.kind {
        value = &member.object;
    }
    matches!(value.kind, ExprKind::Call(call) if typer.required_source(call).is_some())
}

fn exports<'a>(typer: &mut Typer<'a>, module: NamespaceId, name: &'a str, decl: DeclId) -> bool {
    typer.export(module, name, Space::Type).is_some_and(|entity| declares(typer, entity, decl))
}

/// Whether an entity, used as a type, is `decl`.
fn declares<'a>(typer: &mut Typer<'a>, entity: Entity<'a>, decl: DeclId) -> bool {
    let own = match entity {
        Entity::TypeOf(_) | Entity::Namespace(_) => None,
        Entity::Symbol(unit, symbol) if typer.unit(unit).bindings.symbol(symbol).declaration.is_in(Space::Type) => {
            typer.in_unit(unit, |typer| typer.type_decl(symbol))
        }
        _ => {
            let value = typer.entity_type(entity);
            match typer.head(value) {
                Ty::Class(instance) if let Ty::Instance(class, []) = typer.types.get(instance) => Some(class),
                Ty::GenericClass(own) | Ty::EnumObject(own) => Some(own),
                _ => None,
            }
        }
    };
    own.is_some_and(|own| typer.is_same_decl(own, decl))
}

/// `typeof x`, for a declaration or an import at the top of the file whose value has this very type.
fn value_name(typer: &mut Typer, ty: TypeId) -> Option<String> {
    let bindings = typer.bindings();
    let has_it = |&&symbol: &&SymbolId| {
        bindings.symbol(symbol).declaration.is_in(Space::Value)
            && may_name_type(typer, symbol)
            && typer.symbol_type(symbol) == ty
    };
    bindings.top_level.iter().find(has_it).map(|&symbol| format!("typeof {}", bindings.symbol(symbol).name))
}
