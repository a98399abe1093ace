//! Where a type's member is declared.
//!
//! Types hold no positions. A class, an alias, an enum and a module lead to their syntax by name. An object type
//! without a name is looked for among the literals and annotations that have been typed, nearest first.

use rustc_hash::FxHashSet;
use weir_syntax::ast::*;
use weir_syntax::visit::{self, Visit};
use weir_syntax::{Location, Span};

use super::mentions::{key_word, unquoted};
use crate::Typer;
use crate::binder::{ClassNode, Declaration, Space};
use crate::declarations::{Decl, DeclId, DeclNode};
use crate::limits;
use crate::typer::{Memo, UnitId};
use crate::types::{Shape, Ty, TypeId};

/// The search for the members of one name, which can be run on many types.
pub(super) struct Search<'a> {
    name: &'a str,
    /// The syntax that may declare the name without being named itself, in the units that have been scanned.
    candidates: Vec<(UnitId, Candidate<'a>)>,
    scanned: FxHashSet<UnitId>,
    near: Option<Location>,
    /// Whether to go on past a class's own declaration, to those that it overrides or implements.
    is_thorough: bool,
    seen: FxHashSet<TypeId>,
    found: Vec<Location>,
}

#[derive(Clone, Copy)]
enum Candidate<'a> {
    Literal(&'a Expr<'a>, &'a [ObjectMember<'a>]),
    Annotation(&'a Type<'a>, &'a ObjectType<'a>),
    /// A component's parameter, and how many named ones it has.
    Prop(Span, usize),
    /// The name in `exports.name = value`.
    Export(Span),
}

impl<'a> Search<'a> {
    pub fn new(name: &'a str) -> Self {
        let (candidates, scanned, seen, found) = Default::default();
        Self { name, candidates, scanned, near: None, is_thorough: false, seen, found }
    }

    pub fn run(
        &mut self,
        typer: &mut Typer<'a>,
        owner: TypeId,
        near: Option<Location>,
        is_thorough: bool,
    ) -> Vec<Location> {
        (self.near, self.is_thorough) = (near, is_thorough);
        self.seen.clear();
        self.in_type(typer, owner);
        std::mem::take(&mut self.found)
    }

    fn add(&mut self, typer: &Typer, span: Span) {
        let location = typer.location(span);
        self.found.extend((!self.found.contains(&location)).then_some(location));
    }

    /// Returns whether the key is the name.
    fn in_key(&mut self, typer: &Typer, key: &Key) -> bool {
        key_word(key).filter(|word| word.text == self.name).map(|word| self.add(typer, word.span)).is_some()
    }

    fn in_type(&mut self, typer: &mut Typer<'a>, ty: TypeId) {
        if self.seen.len() > limits::UNION_PRODUCT || !self.seen.insert(ty) {
            return;
        }
        let (before, name) = (self.found.len(), typer.types.atom(self.name));
        match typer.types.get(ty) {
            Ty::Union(parts) | Ty::Intersection(parts) => parts.iter().for_each(|&part| self.in_type(typer, part)),
            Ty::Alias(decl, _) | Ty::Typeof(decl) if typer.member_type(ty, self.name).is_some() => {
                self.in_alias(typer, decl, ty)
            }
            Ty::Operator(_, operands) => {
                operands.iter().for_each(|&operand| self.in_type(typer, operand));
                let resolved = typer.resolve(ty);
                if self.found.len() == before {
                    self.in_type(typer, resolved);
                }
            }
            Ty::Object { shape, .. } if shape.property(name).is_some() => self.in_anonymous(typer, shape),
            Ty::Function(signature) => signature.statics.into_iter().for_each(|it| self.in_type(typer, it)),
            Ty::Component(component) => self.in_type(typer, component.props),
            Ty::GenericClass(class) => self.in_class(typer, class, true, 0),
            Ty::Class(instance) => {
                let classes: Vec<_> =
                    typer.concrete_variants(instance).into_iter().filter_map(|it| typer.as_instance(it)).collect();
                classes.into_iter().for_each(|(class, _)| self.in_class(typer, class, true, 0));
            }
            Ty::EnumObject(decl) => self.in_enum(typer, decl),
            Ty::Namespace(module) => {
                match typer.either_export(module, self.name, Space::Value).and_then(|it| typer.entity_location(it)) {
                    Some(location) => self.found.push(location),
                    None => typer.commonjs_exports(module).into_iter().for_each(|it| self.in_type(typer, it)),
                }
            }
            _ if let Some((class, _)) = typer.as_instance(ty) => self.in_class(typer, class, false, 0),
            _ => typer
                .upper_bound(ty)
                .or_else(|| typer.wrapper_type(ty))
                .into_iter()
                .for_each(|it| self.in_type(typer, it)),
        }
    }

    fn in_alias(&mut self, typer: &mut Typer<'a>, decl: DeclId, ty: TypeId) {
        let (before, at) = (self.found.len(), typer.decl_location(decl));
        let outer = self.near.replace(at);
        if let Decl { unit, node: DeclNode::Alias(alias) } = typer.decl(decl) {
            typer.in_unit(unit, |typer| self.in_annotation(typer, &alias.body));
        }
        self.near = outer;
        // The member may come from a type argument.
        if self.found.len() == before {
            let expanded = match typer.types.get(ty) {
                Ty::Alias(_, args) => typer.expand_alias(decl, args),
                _ => typer.resolve(ty),
            };
            self.in_type(typer, expanded);
        }
    }

    fn in_annotation(&mut self, typer: &mut Typer<'a>, annotation: &'a Type<'a>) {
        match annotation.kind {
            TypeKind::Object(object) => self.in_object_type(typer, object),
            TypeKind::Union(parts) | TypeKind::Intersection(parts) => {
                parts.iter().for_each(|it| self.in_annotation(typer, it))
            }
            _ => {
                let ty = typer.annotation(annotation);
                self.in_type(typer, ty);
            }
        }
    }

    /// Later members win over earlier ones.
    fn in_object_type(&mut self, typer: &mut Typer<'a>, object: &'a ObjectType<'a>) {
        let before = self.found.len();
        for member in object.members.iter().rev() {
            match &member.kind {
                _ if self.found.len() > before => {}
                TypeMemberKind::Property { key, .. } | TypeMemberKind::Method { key, .. } => {
                    _ = self.in_key(typer, key)
                }
                TypeMemberKind::Spread(operand) => self.in_annotation(typer, operand),
                _ => {}
            }
        }
    }

    fn in_literal(&mut self, typer: &mut Typer<'a>, members: &'a [ObjectMember<'a>]) {
        let before = self.found.len();
        for member in members.iter().rev() {
            match &member.kind {
                _ if self.found.len() > before => {}
                ObjectMemberKind::Property { key, .. } | ObjectMemberKind::Method { key, .. } => {
                    _ = self.in_key(typer, key)
                }
                ObjectMemberKind::Spread(operand) => {
                    let ty = typer.type_of(operand);
                    // `{...a}` has the very type of `a`, so the search may come to that type a second time.
                    self.seen.remove(&ty);
                    self.in_type(typer, ty);
                }
            }
        }
    }

    fn in_enum(&mut self, typer: &mut Typer<'a>, decl: DeclId) {
        let Decl { unit, node: DeclNode::Enum(syntax) } = typer.decl(decl) else { return };
        if let Some(member) = syntax.members.iter().find(|member| member.name.text == self.name) {
            typer.in_unit(unit, |typer| self.add(typer, member.name.span));
        }
    }

    fn in_class(&mut self, typer: &mut Typer<'a>, class: DeclId, is_static: bool, depth: u32) {
        let (unit, mut is_own, mut supertypes) = (typer.decl(class).unit, false, typer.supertypes(class).to_vec());
        typer.in_unit(unit, |typer| match typer.class_node(class) {
            Some(ClassNode::Class(class)) => {
                for member in class.members.iter().filter(|member| member.is_static == is_static) {
                    if let ClassMemberKind::Method { key, .. } | ClassMemberKind::Field(Field { key, .. }) =
                        &member.kind
                    {
                        is_own |= self.in_key(typer, key);
                    }
                }
                supertypes.extend(typer.annotations(class.implements));
            }
            Some(ClassNode::Declared(interface) | ClassNode::Interface(interface)) => {
                let symbol = typer.bindings().symbol_at(interface.name.id).map(|it| typer.bindings().symbol(it));
                let merged = symbol.into_iter().flat_map(|symbol| &symbol.merged);
                let merged =
                    merged.filter_map(|it| if let Declaration::Interface(part) = it { Some(*part) } else { None });
                for member in
                    merged.chain([interface]).flat_map(|it| it.body.members).filter(|it| it.is_static == is_static)
                {
                    if let TypeMemberKind::Property { key, .. } | TypeMemberKind::Method { key, .. } = &member.kind {
                        is_own |= self.in_key(typer, key);
                    }
                }
            }
            None => {}
        });
        if (is_own && (!self.is_thorough || self.name == "constructor")) || depth > limits::BOUND_CHAIN {
            return;
        }
        for supertype in supertypes {
            match typer.as_instance(supertype) {
                _ if !is_static => self.in_type(typer, supertype),
                Some((parent, _)) if self.seen.insert(supertype) => self.in_class(typer, parent, true, depth + 1),
                _ => {}
            }
        }
    }

    fn in_anonymous(&mut self, typer: &mut Typer<'a>, shape: &'a Shape<'a>) {
        self.scan(typer);
        let (near, checked) = (self.near, typer.check.unit);
        let mut ranked = Vec::new();
        for (index, &(unit, candidate)) in self.candidates.iter().enumerate() {
            let Some(mismatch) = typer.in_unit(unit, |typer| candidate.mismatch(typer, shape)) else { continue };
            let at = Location { file: typer.unit(unit).file, span: candidate.span() };
            let distance = near
                .filter(|near| near.file == at.file)
                .map(|near| (at.span.start < near.span.start, at.span.start.abs_diff(near.span.start)));
            ranked.push(((mismatch, distance.is_none(), distance, Some(unit) != checked), index));
        }
        let Some(&(_, index)) = ranked.iter().min() else { return };
        // A spread in it leads on to others, never back to itself.
        let (unit, candidate) = self.candidates.remove(index);
        typer.in_unit(unit, |typer| match candidate {
            Candidate::Literal(_, members) => self.in_literal(typer, members),
            Candidate::Annotation(_, object) => self.in_object_type(typer, object),
            Candidate::Prop(span, _) | Candidate::Export(span) => self.add(typer, span),
        });
        self.candidates.insert(index, (unit, candidate));
    }

    fn scan(&mut self, typer: &Typer<'a>) {
        for unit in typer.open_units().filter(|&unit| self.scanned.insert(unit)) {
            let mut scanner = Scanner { name: self.name, found: Vec::new() };
            scanner.visit_stmts(typer.unit(unit).program.body);
            self.candidates.extend(scanner.found.into_iter().map(|candidate| (unit, candidate)));
        }
    }
}

impl<'a> Candidate<'a> {
    fn span(self) -> Span {
        match self {
            Self::Literal(Expr { span, .. }, _) | Self::Annotation(Type { span, .. }, _) => *span,
            Self::Prop(span, _) | Self::Export(span) => span,
        }
    }

    /// 0 if this syntax gave the very shape, more if it may have given it, and `None` if it did not.
    fn mismatch(self, typer: &mut Typer<'a>, shape: &Shape) -> Option<u8> {
        let node = match self {
            Self::Literal(Expr { id, .. }, _) | Self::Annotation(Type { id, .. }, _) => *id,
            Self::Prop(_, count) => return Some(if count == shape.properties.len() { 1 } else { 2 }),
            Self::Export(_) => return Some(2),
        };
        let Memo::Done(ty) = typer.memo(node) else { return None };
        let variants = typer.concrete_variants(ty);
        let runs = if let Ty::Operator(_, operands) = typer.types.get(ty) { operands } else { &[] };
        let mismatch = |own: TypeId| match typer.types.get(own) {
            Ty::Object { shape: own, .. } if own == shape => Some(0),
            // Substitution and utilities change the types, and leave the names.
            Ty::Object { shape: own, .. } => {
                own.properties.iter().map(|it| it.name).eq(shape.properties.iter().map(|it| it.name)).then_some(1)
            }
            _ => None,
        };
        runs.iter().copied().chain(variants).filter_map(mismatch).min()
    }
}

struct Scanner<'a> {
    name: &'a str,
    found: Vec<Candidate<'a>>,
}

impl<'a> Scanner<'a> {
    fn is_name(&self, key: &Key) -> bool {
        key_word(key).is_some_and(|word| word.text == self.name)
    }

    fn props(&mut self, mut props: impl ExactSizeIterator<Item = Name<'a>>) {
        let count = props.len();
        self.found
            .extend(props.find(|prop| prop.text == self.name).map(|prop| Candidate::Prop(unquoted(prop).span, count)));
    }
}

impl<'a> Visit<'a> for Scanner<'a> {
    fn visit_expr(&mut self, expr: &'a Expr<'a>) {
        let may_declare = |member: &ObjectMember| match &member.kind {
            ObjectMemberKind::Property { key, .. } | ObjectMemberKind::Method { key, .. } => self.is_name(key),
            ObjectMemberKind::Spread(_) => true,
        };
        match expr.kind {
            ExprKind::Object(members) if members.iter().any(may_declare) => {
                self.found.push(Candidate::Literal(expr, members))
            }
            ExprKind::Assign(
                _,
                Pattern { kind: PatternKind::Expr(Expr { kind: ExprKind::Member(target), .. }), .. },
                _,
            ) if let MemberProperty::Name(name) = target.property
                && name.text == self.name
                && is_exports(&target.object) =>
            {
                self.found.push(Candidate::Export(name.span))
            }
            _ => {}
        }
        visit::walk_expr(self, expr);
    }

    fn visit_type(&mut self, annotation: &'a Type<'a>) {
        let may_declare = |member: &TypeMember| match &member.kind {
            TypeMemberKind::Property { key, .. } | TypeMemberKind::Method { key, .. } => self.is_name(key),
            kind => matches!(kind, TypeMemberKind::Spread(_)),
        };
        if let TypeKind::Object(object) | TypeKind::Interface(InlineInterface { body: object, .. }) = annotation.kind
            && object.members.iter().any(may_declare)
        {
            self.found.push(Candidate::Annotation(annotation, object));
        }
        visit::walk_type(self, annotation);
    }

    fn visit_component(&mut self, component: &'a Component<'a>) {
        self.props(component.params.iter().map(|param| param.prop));
        visit::walk_component(self, component);
    }

    fn visit_component_type(&mut self, component: &'a ComponentType<'a>) {
        self.props(component.params.iter().map(|param| param.prop));
        visit::walk_component_type(self, component);
    }
}

fn is_exports(object: &Expr) -> bool {
    matches!(
        object.kind,
        ExprKind::Ident("exports")
            | ExprKind::Member(Member { property: MemberProperty::Name(Name { text: "exports", .. }), .. })
    )
}
