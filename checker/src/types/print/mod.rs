//! Types as text, in modern syntax and under the names that the user gave them.
//!
//! Printing expands nothing. Whatever has to be looked up or evaluated first is handed over in a [`Spelling`].

mod structures;

use rustc_hash::FxHashMap;
use structures::Member;

use super::*;
use crate::Typer;

/// How to write the parts of one type.
#[derive(Default)]
pub(crate) struct Spelling {
    /// Types to print in place of others. They form no cycle.
    pub stand_ins: FxHashMap<TypeId, TypeId>,
    /// What to call a type that has a name, without its type arguments.
    pub names: FxHashMap<TypeId, String>,
    /// The bound and the default of each type parameter that a function declares.
    pub constraints: FxHashMap<ParamId, (TypeId, Option<TypeId>)>,
    /// Whether exact objects are written `{| |}`.
    pub uses_bars: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Layout {
    /// Past this many characters, the remaining parts of a type are left out.
    pub room: usize,
    /// An object that is longer than this gets a line for each member.
    pub width: Option<usize>,
}

impl Layout {
    const MESSAGE: Self = Self { room: 120, width: None };
}

pub(crate) struct Printer<'t, 'a> {
    typer: &'t Typer<'a>,
    spelling: &'t Spelling,
    layout: Layout,
    depth: usize,
    pub out: String,
}

impl<'a> Typer<'a> {
    /// A type for a message: short, and on one line.
    pub fn print(&self, ty: TypeId) -> String {
        let spelling = Spelling::default();
        let mut printer = self.printer(&spelling, Layout::MESSAGE);
        printer.ty(ty);
        printer.out
    }

    pub fn printer<'t>(&'t self, spelling: &'t Spelling, layout: Layout) -> Printer<'t, 'a> {
        Printer { typer: self, spelling, layout, depth: 0, out: String::new() }
    }

    /// The name under which React offers one of its built-in types.
    pub fn react_name(&self, decl: DeclId) -> Option<&'a str> {
        let name = self.decl_name(decl);
        let path = crate::builtin_source(self.decl_location(decl).file).map(|(path, _)| path);
        name.strip_prefix("React$").or(matches!(path, Some("react/module.js" | "react/namespace.js")).then_some(name))
    }
}

impl Printer<'_, '_> {
    pub fn text(&mut self, text: &str) {
        self.out.push_str(text);
    }

    fn list<T: Copy>(&mut self, items: &[T], separator: &str, mut print: impl FnMut(&mut Self, T)) {
        for (index, &item) in items.iter().enumerate() {
            self.text(if index > 0 { separator } else { "" });
            if self.out.len() > self.layout.room {
                return self.text("…");
            }
            print(self, item);
        }
    }

    fn arguments(&mut self, args: &[TypeId]) {
        if !args.is_empty() {
            self.text("<");
            self.list(args, ", ", Self::ty);
            self.text(">");
        }
    }

    fn applied(&mut self, name: &str, args: &[TypeId]) {
        self.text(name);
        self.arguments(args);
    }

    fn declared(&mut self, decl: DeclId) {
        match self.typer.react_name(decl) {
            Some(name) => self.text(&format!("React.{name}")),
            None => self.text(self.typer.decl_name(decl)),
        }
    }

    fn shown(&self, mut ty: TypeId) -> TypeId {
        while let Some(&stand_in) = self.spelling.stand_ins.get(&ty) {
            ty = stand_in;
        }
        ty
    }

    /// A type in a place that binds tighter than `|`, `&` and `=>`.
    fn operand(&mut self, ty: TypeId) {
        let is_loose = match self.typer.types.get(self.shown(ty)) {
            Ty::Union(_) | Ty::Intersection(_) | Ty::Function(_) | Ty::Renders(..) => true,
            Ty::Operator(Operator::Keys, _) => true,
            Ty::Component(component) => component.declaration.is_none(),
            _ => false,
        };
        self.text(if is_loose { "(" } else { "" });
        self.ty(ty);
        self.text(if is_loose { ")" } else { "" });
    }

    pub fn ty(&mut self, ty: TypeId) {
        let (typer, ty) = (self.typer, self.shown(ty));
        let name = self.spelling.names.get(&ty);
        match typer.types.get(ty) {
            _ if self.out.len() > 2 * self.layout.room => self.text("…"),
            Ty::Opaque(decl, &[tag])
                if name.is_none()
                    && let Some(component) = self.rendered_component(decl, tag) =>
            {
                self.declared(component)
            }
            Ty::Instance(decl, args) | Ty::Opaque(decl, args) | Ty::Alias(decl, args) => {
                match name {
                    Some(name) => self.text(name),
                    None => self.declared(decl),
                }
                // An element's props are its tag's, unless it says otherwise.
                let is_implied = matches!(args, &[tag, props] if typer.types.get(props) == Ty::Operator(Operator::ElementConfig, &[tag]));
                self.arguments(if is_implied && typer.react_name(decl).is_some() { &args[..1] } else { args });
            }
            _ if let Some(name) = name => self.text(name),
            Ty::Any(_) => self.text("any"),
            Ty::Unknown(_) => self.text("unknown"),
            Ty::Empty => self.text("empty"),
            Ty::Null => self.text("null"),
            Ty::Void => self.text("void"),
            Ty::Boolean => self.text("boolean"),
            Ty::Number => self.text("number"),
            Ty::BigInt => self.text("bigint"),
            Ty::String => self.text("string"),
            Ty::Symbol => self.text("symbol"),
            Ty::Var(_) => self.text("_"),
            Ty::Literal { value, .. } => self.literal(value),
            Ty::Patterned { form, text, rest } => self.patterned(form, text, rest),
            Ty::Union(members) => self.union(members),
            Ty::Intersection(members) => self.list(members, " & ", Self::operand),
            Ty::Object { shape, .. } => self.shape(shape),
            Ty::Array { element, readonly: true } => self.applied("ReadonlyArray", &[element]),
            Ty::Array { element, .. } | Ty::ArrayLiteral { element, .. } => self.applied("Array", &[element]),
            Ty::Tuple(tuple) => self.tuple(tuple),
            Ty::Function(signature) => {
                self.text(if signature.hookness.is_hook() { "hook " } else { "" });
                self.signature(signature, " => ");
            }
            Ty::Component(ComponentShape { declaration: Some(decl), .. }) => self.declared(*decl),
            Ty::Component(component) => {
                self.text("component");
                self.component(component);
            }
            Ty::Renders(kind, inner) => self.renders(kind, inner),
            Ty::Class(instance) => self.applied("Class", &[instance]),
            Ty::Enum(decl) => self.declared(decl),
            Ty::AbstractEnum(representation) => self.applied("EnumValue", &[representation]),
            Ty::AbstractEnumObject(member) => self.applied("Enum", &[member]),
            Ty::GenericClass(decl) | Ty::EnumObject(decl) | Ty::Typeof(decl) => {
                self.text("typeof ");
                self.declared(decl);
            }
            Ty::Namespace(namespace) => self.text(self.typer.namespace_title(namespace)),
            Ty::Param(param) => self.text(typer.param_name(param)),
            Ty::Narrowed(base, by) => self.narrowed(base, by),
            Ty::Derived(name, generics) => self.applied(name, generics),
            Ty::Operator(operator, operands) => self.operator(operator, operands),
        }
    }

    /// The component whose name, as a type, this application is.
    fn rendered_component(&self, applied: DeclId, tag: TypeId) -> Option<DeclId> {
        let component = match self.typer.types.get(tag) {
            Ty::Typeof(decl) | Ty::Component(&ComponentShape { declaration: Some(decl), .. }) => Some(decl),
            _ => None,
        };
        component.filter(|_| self.typer.react_name(applied) == Some("RendersExactly"))
    }

    fn narrowed(&mut self, base: TypeId, by: TypeId) {
        match self.typer.types.get(by) {
            _ if matches!(self.typer.types.get(base), Ty::Derived(..)) => self.ty(base),
            Ty::Unknown(_) => self.applied("NonNullable", &[base]),
            _ => self.list(&[base, by], " & ", Self::operand),
        }
    }

    fn literal(&mut self, value: Literal) {
        let text = match value {
            Literal::Boolean(value) => value.to_string(),
            Literal::Number(bits) if f64::from_bits(bits).is_finite() => f64::from_bits(bits).to_string(),
            Literal::Number(_) => "number".to_owned(),
            Literal::BigInt(digits) => format!("{}n", self.typer.types.text(digits)),
            Literal::String(text) => quoted(self.typer.types.text(text)),
        };
        self.text(&text);
    }

    fn patterned(&mut self, form: StringForm, text: Atom, rest: TypeId) {
        self.text(&format!("{form:?}<"));
        if matches!(form, StringForm::StringPrefix | StringForm::StringSuffix) {
            self.literal(Literal::String(text));
            if rest != TypeId::STRING {
                self.text(", ");
                self.ty(rest);
            }
        } else {
            self.text("string");
        }
        self.text(">");
    }

    fn union(&mut self, members: &[TypeId]) {
        let present: Vec<_> = members.iter().copied().filter(|member| !member.is_nullish()).collect();
        match present[..] {
            [only] if members.len() == 3 => {
                self.text("?");
                self.operand(only);
            }
            _ => self.list(members, " | ", Self::operand),
        }
    }

    fn renders(&mut self, kind: RendersKind, inner: TypeId) {
        self.text(match kind {
            RendersKind::One => "renders ",
            RendersKind::Maybe => "renders? ",
            RendersKind::Many => "renders* ",
        });
        self.operand(inner);
    }

    fn operator(&mut self, operator: Operator, operands: &[TypeId]) {
        let spreads = |is_inexact: bool| -> Vec<_> {
            operands.iter().copied().map(Member::Spread).chain(is_inexact.then_some(Member::Inexact)).collect()
        };
        match (operator, operands) {
            (Operator::Keys, &[object]) => {
                self.text("keyof ");
                self.operand(object);
            }
            (Operator::Indexed | Operator::OptionalIndexed, &[object, index]) => {
                self.operand(object);
                self.text(if operator == Operator::Indexed { "[" } else { "?.[" });
                self.ty(index);
                self.text("]");
            }
            (Operator::Renders(kind), &[operand]) => self.renders(kind, operand),
            (Operator::ComponentProps, _) => self.object(&spreads(false), true),
            (Operator::Spread { exact }, _) => self.object(&spreads(!exact), exact),
            (Operator::TupleSpread { inexact }, _) => self.bracketed(["[", "]"], &spreads(inexact), Self::member),
            _ => self.applied(operator.name(), operands),
        }
    }
}

/// A string literal, in single quotes.
fn quoted(text: &str) -> String {
    let escape = |character: char| match character {
        '"' => "\"".to_owned(),
        // `\0` would run into a digit after it.
        '\0' => "\\x00".to_owned(),
        _ => character.escape_debug().to_string(),
    };
    format!("'{}'", text.chars().map(escape).collect::<String>())
}
