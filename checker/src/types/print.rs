//! Types as text, in modern syntax and under the names that the user gave them. Printing expands nothing.

use super::*;
use crate::Typer;

/// Past this many characters, the remaining parts of a type are left out.
const ROOM: usize = 120;

struct Printer<'t, 'a> {
    typer: &'t Typer<'a>,
    out: String,
}

impl Typer<'_> {
    pub fn print(&self, ty: TypeId) -> String {
        let mut printer = Printer { typer: self, out: String::new() };
        printer.ty(ty);
        printer.out
    }
}

impl Printer<'_, '_> {
    fn text(&mut self, text: &str) {
        self.out.push_str(text);
    }

    fn list<T: Copy>(&mut self, items: &[T], separator: &str, mut print: impl FnMut(&mut Self, T)) {
        for (index, &item) in items.iter().enumerate() {
            self.text(if index > 0 { separator } else { "" });
            if self.out.len() > ROOM {
                return self.text("…");
            }
            print(self, item);
        }
    }

    fn applied(&mut self, name: &str, args: &[TypeId]) {
        self.text(&name.strip_prefix("React$").map_or_else(|| name.to_owned(), |rest| format!("React.{rest}")));
        if !args.is_empty() {
            self.text("<");
            self.list(args, ", ", Self::ty);
            self.text(">");
        }
    }

    /// A type in a place that binds tighter than `|`, `&` and `=>`.
    fn operand(&mut self, ty: TypeId) {
        let is_loose = matches!(self.typer.types.get(ty), Ty::Union(_) | Ty::Intersection(_) | Ty::Function(_));
        self.text(if is_loose { "(" } else { "" });
        self.ty(ty);
        self.text(if is_loose { ")" } else { "" });
    }

    fn ty(&mut self, ty: TypeId) {
        let typer = self.typer;
        match typer.types.get(ty) {
            _ if self.out.len() > 2 * ROOM => self.text("…"),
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
            Ty::Patterned { form, text, .. } => {
                self.text(&format!("{form:?}<"));
                if text == Atom::EMPTY {
                    self.text("string")
                } else {
                    self.literal(Literal::String(text))
                }
                self.text(">");
            }
            Ty::Union(members) => self.union(members),
            Ty::Intersection(members) => self.list(members, " & ", Self::operand),
            Ty::Object { shape, .. } => self.shape(shape),
            Ty::Array { element, readonly: true } => self.applied("ReadonlyArray", &[element]),
            Ty::Array { element, .. } | Ty::ArrayLiteral { element, .. } => self.applied("Array", &[element]),
            Ty::Tuple(tuple) => {
                self.text("[");
                self.list(tuple.elements, ", ", Self::property);
                self.text(if tuple.inexact { ", ...]" } else { "]" });
            }
            Ty::Function(signature) => self.signature(signature),
            Ty::Component(component) => self.component(component),
            Ty::Renders(kind, inner) => self.renders(kind, inner),
            Ty::Instance(decl, args) | Ty::Opaque(decl, args) | Ty::Alias(decl, args) => {
                self.applied(typer.decl_name(decl), args);
            }
            Ty::Class(instance) => self.applied("Class", &[instance]),
            Ty::Enum(decl) => self.text(typer.decl_name(decl)),
            Ty::EnumMember(decl, index) => {
                self.text(&format!("{}.{}", typer.decl_name(decl), typer.enum_member_name(decl, index)))
            }
            Ty::GenericClass(decl) | Ty::EnumObject(decl) | Ty::Typeof(decl) => {
                self.text(&format!("typeof {}", typer.decl_name(decl)));
            }
            Ty::Namespace(_) => self.text("module"),
            Ty::Param(param) => self.text(typer.param_name(param)),
            Ty::Narrowed(base, by) => self.narrowed(base, by),
            Ty::Operator(operator, operands) => self.operator(operator, operands),
        }
    }

    fn narrowed(&mut self, base: TypeId, by: TypeId) {
        match self.typer.types.get(by) {
            Ty::Unknown(_) => self.applied("NonNullable", &[base]),
            _ => self.list(&[base, by], " & ", Self::operand),
        }
    }

    fn literal(&mut self, value: Literal) {
        let text = match value {
            Literal::Boolean(value) => value.to_string(),
            Literal::Number(bits) => f64::from_bits(bits).to_string(),
            Literal::BigInt(digits) => format!("{}n", self.typer.types.text(digits)),
            Literal::String(text) => format!("'{}'", self.typer.types.text(text).escape_debug()),
        };
        self.text(&text);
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

    fn variance(&mut self, access: Access) {
        self.text(match access.polarity() {
            Polarity::Covariant => "readonly ",
            Polarity::Contravariant => "writeonly ",
            Polarity::Invariant => "",
        });
    }

    fn named(&mut self, name: Atom, optional: bool, ty: TypeId) {
        let name = self.typer.types.text(name);
        if !name.is_empty() {
            let is_plain = name.chars().all(|it| it.is_alphanumeric() || "_$@#".contains(it));
            self.text(&if is_plain { name.to_owned() } else { format!("'{}'", name.escape_debug()) });
            self.text(if optional { "?: " } else { ": " });
        }
        self.ty(ty);
    }

    fn property(&mut self, property: Property) {
        if property.name != Atom::EMPTY {
            self.variance(property.access);
        }
        self.named(property.name, property.optional, property.access.ty());
    }

    fn shape(&mut self, shape: &Shape) {
        self.text(if shape.kind == ShapeKind::Interface { "interface {" } else { "{" });
        let start = self.out.len();
        let separate = |printer: &mut Self| printer.text(if printer.out.len() > start { ", " } else { "" });
        self.list(shape.properties, ", ", Self::property);
        if let Some(indexer) = shape.indexer {
            separate(self);
            self.variance(indexer.access);
            self.text("[");
            self.ty(indexer.key);
            self.text("]: ");
            self.ty(indexer.access.ty());
        }
        if let Some(call) = shape.call {
            separate(self);
            self.text("[[call]]: ");
            self.ty(call);
        }
        if shape.kind == ShapeKind::Inexact && shape.indexer.is_none() {
            separate(self);
            self.text("...");
        }
        self.text("}");
    }

    fn signature(&mut self, signature: &Signature) {
        self.text(if signature.is_hook { "hook " } else { "" });
        if !signature.type_params.is_empty() {
            self.text("<");
            self.list(signature.type_params, ", ", |printer, param| printer.text(printer.typer.param_name(param)));
            self.text(">");
        }
        self.text("(");
        self.list(signature.params, ", ", |printer, param| printer.named(param.name, param.optional, param.ty));
        if let Some(rest) = signature.rest {
            self.text(if signature.params.is_empty() { "..." } else { ", ..." });
            self.ty(rest);
        }
        self.text(") => ");
        let Some(guard) = signature.guard else { return self.ty(signature.result) };
        let subject = guard.param.and_then(|index| signature.params.get(index as usize));
        self.text(if guard.one_sided { "implies " } else { "" });
        self.text(subject.map_or("this", |param| self.typer.types.text(param.name)));
        self.text(" is ");
        self.ty(guard.ty);
    }

    fn component(&mut self, component: &ComponentShape) {
        if let Some(decl) = component.declaration {
            return self.text(self.typer.decl_name(decl));
        }
        self.text("component(...");
        self.ty(component.props);
        self.text(")");
        if let Some(renders) = component.renders {
            self.text(" ");
            self.ty(renders);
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
            (Operator::Spread { .. } | Operator::TupleSpread { .. }, _) => {
                let is_object = matches!(operator, Operator::Spread { .. });
                self.text(if is_object { "{..." } else { "[..." });
                self.list(operands, ", ...", Self::ty);
                self.text(if is_object { "}" } else { "]" });
            }
            _ => self.applied(operator.name(), operands),
        }
    }
}
