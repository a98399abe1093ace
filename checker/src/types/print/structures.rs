//! Objects, tuples, functions and components as text.

use super::*;

#[derive(Clone, Copy)]
pub(super) enum Member {
    Property(Property),
    Indexer(Indexer),
    Call(TypeId),
    Spread(TypeId),
    Inexact,
}

impl Printer<'_, '_> {
    fn variance(&mut self, access: Access) {
        self.text(match access.polarity() {
            Polarity::Covariant => "readonly ",
            Polarity::Contravariant => "writeonly ",
            Polarity::Invariant => "",
        });
    }

    fn key(&mut self, name: Atom) {
        let name = self.typer.types.text(name);
        let bare = name.strip_prefix("@@").or(name.strip_prefix('#')).unwrap_or(name);
        let is_index = name.parse::<u32>().is_ok_and(|index| index.to_string() == name);
        self.text(&if weir_syntax::is_identifier(bare) || is_index { name.to_owned() } else { quoted(name) });
    }

    /// A parameter or a tuple's element. Only one that has a name can be marked as optional.
    pub fn labelled(&mut self, name: Atom, optional: bool, ty: TypeId) {
        if name != Atom::EMPTY || optional {
            self.text(if name == Atom::EMPTY { "_" } else { self.typer.types.text(name) });
            self.text(if optional { "?: " } else { ": " });
        }
        self.ty(ty);
    }

    pub(super) fn tuple(&mut self, tuple: &Tuple) {
        // An element without a label cannot be marked as read-only on its own.
        let is_frozen = tuple.elements.iter().any(|it| it.name == Atom::EMPTY && it.access.write.is_none());
        self.text(if is_frozen { "Readonly<[" } else { "[" });
        self.list(tuple.elements, ", ", |printer, element| {
            if element.name != Atom::EMPTY {
                printer.variance(element.access);
            }
            printer.labelled(element.name, element.optional, element.access.ty());
        });
        self.text(if tuple.inexact && !tuple.elements.is_empty() { ", " } else { "" });
        self.text(if tuple.inexact { "...]" } else { "]" });
        self.text(if is_frozen { ">" } else { "" });
    }

    pub fn property(&mut self, property: Property) {
        let is_method = matches!(property.kind, PropertyKind::Method | PropertyKind::ClassMethod);
        match self.typer.types.get(self.shown(property.access.ty())) {
            Ty::Function(signature) if is_method && !property.optional && !signature.hookness.is_hook() => {
                self.key(property.name);
                self.signature(signature, ": ");
            }
            _ => {
                self.variance(property.access);
                self.field(property);
            }
        }
    }

    fn field(&mut self, property: Property) {
        self.key(property.name);
        self.text(if property.optional { "?: " } else { ": " });
        self.ty(property.access.ty());
    }

    pub(super) fn member(&mut self, member: Member) {
        match member {
            Member::Property(property) => self.property(property),
            Member::Indexer(indexer) => {
                self.variance(indexer.access);
                self.text("[");
                self.ty(indexer.key);
                self.text("]: ");
                self.ty(indexer.access.ty());
            }
            Member::Call(call) => match self.typer.types.get(self.shown(call)) {
                Ty::Function(signature) if !signature.hookness.is_hook() => self.signature(signature, ": "),
                _ => {
                    self.text("[[call]]: ");
                    self.ty(call);
                }
            },
            Member::Spread(operand) => {
                self.text("...");
                self.ty(operand);
            }
            Member::Inexact => self.text("..."),
        }
    }

    pub(super) fn shape(&mut self, shape: &Shape) {
        // One member more than there is room for is enough to end the list.
        let properties = shape.properties.iter().take(self.layout.room).copied().map(Member::Property);
        let mut members: Vec<_> = properties.chain(shape.indexer.map(Member::Indexer)).collect();
        members.extend(shape.call.map(Member::Call));
        members.extend((shape.kind == ShapeKind::Inexact && shape.indexer.is_none()).then_some(Member::Inexact));
        self.text(if shape.kind == ShapeKind::Interface { "interface " } else { "" });
        self.object(&members, shape.is_closed());
    }

    pub(super) fn object(&mut self, members: &[Member], is_exact: bool) {
        let brackets = if is_exact && self.spelling.uses_bars { ["{|", "|}"] } else { ["{", "}"] };
        self.bracketed(brackets, members, Self::member);
    }

    /// A list on one line if it fits there, and otherwise with a line for each item.
    pub(super) fn bracketed<T: Copy>(&mut self, [open, close]: [&str; 2], items: &[T], print: fn(&mut Self, T)) {
        let (start, width) = (self.out.len(), self.layout.width.take());
        self.text(open);
        self.list(items, ", ", print);
        self.text(close);
        self.layout.width = width;
        if width.is_none_or(|width| 2 * self.depth + self.out.len() - start <= width) || items.is_empty() {
            return;
        }
        self.out.truncate(start + open.len());
        self.depth += 1;
        let separator = format!(",\n{}", "  ".repeat(self.depth));
        self.text(&separator[1..]);
        self.list(items, &separator, print);
        self.depth -= 1;
        self.text(&format!("\n{}{close}", "  ".repeat(self.depth)));
    }

    pub fn type_params(&mut self, params: &[ParamId]) {
        if !params.is_empty() {
            self.text("<");
            self.list(params, ", ", Self::type_param);
            self.text(">");
        }
    }

    pub fn type_param(&mut self, param: ParamId) {
        let Some(&(bound, default)) = self.spelling.constraints.get(&param) else {
            return self.text(self.typer.param_name(param));
        };
        self.text(if self.typer.param_syntax(param).is_some_and(|it| it.is_const) { "const " } else { "" });
        self.text(self.typer.param_name(param));
        for (mark, part) in [(" extends ", (bound != TypeId::UNKNOWN).then_some(bound)), (" = ", default)] {
            if let Some(part) = part {
                self.text(mark);
                self.ty(part);
            }
        }
    }

    /// Returns where in the text each parameter stands, the rest parameter last.
    pub fn parameters(&mut self, signature: &Signature) -> Vec<std::ops::Range<usize>> {
        self.type_params(signature.type_params);
        self.text("(");
        let (start, mut ranges) = (self.out.len(), Vec::new());
        if let Some(this) = signature.this.filter(|&this| this != TypeId::UNKNOWN && !this.is_any()) {
            self.text("this: ");
            self.ty(this);
            self.text(if signature.params.is_empty() { "" } else { ", " });
        }
        self.list(signature.params, ", ", |printer, param| {
            let start = printer.out.len();
            printer.labelled(param.name, param.optional, param.ty);
            ranges.push(start..printer.out.len());
        });
        if let Some(rest) = signature.rest {
            self.text(if self.out.len() > start { ", " } else { "" });
            let start = self.out.len();
            self.member(Member::Spread(rest));
            ranges.push(start..self.out.len());
        }
        self.text(")");
        ranges
    }

    /// `arrow` stands between the parameters and the result.
    pub fn signature(&mut self, signature: &Signature, arrow: &str) {
        self.parameters(signature);
        self.text(arrow);
        self.result(signature);
    }

    pub fn result(&mut self, signature: &Signature) {
        let Some(guard) = signature.guard else { return self.ty(signature.result) };
        let subject = guard.param.and_then(|index| signature.params.get(index as usize));
        self.text(if guard.one_sided { "implies " } else { "" });
        self.text(subject.map_or("this", |param| self.typer.types.text(param.name)));
        self.text(" is ");
        self.ty(guard.ty);
    }

    /// What follows the word `component` and any name.
    pub fn component(&mut self, component: &ComponentShape) {
        self.type_params(component.type_params);
        match self.typer.types.get(self.shown(component.props)) {
            Ty::Object { shape, .. } if shape.is_closed() => self.bracketed(["(", ")"], shape.properties, Self::field),
            _ => {
                self.text("(");
                self.member(Member::Spread(component.props));
                self.text(")");
            }
        }
        if let Some(renders) = component.renders {
            let is_marked = matches!(self.typer.types.get(self.shown(renders)), Ty::Renders(..));
            self.text(if is_marked { " " } else { " renders " });
            if is_marked { self.ty(renders) } else { self.operand(renders) }
        }
    }
}
