//! The words of a file that a cursor can be on, each with the part that it plays.
//!
//! A shorthand such as `{a}` or `import {a}` is two mentions at one place: the outer name, and then the variable.

use weir_syntax::Span;
use weir_syntax::ast::*;
use weir_syntax::visit::{self, Visit};

use crate::Typer;
use crate::binder::Space;

#[derive(Clone, Copy)]
pub(super) struct Mention<'a> {
    pub span: Span,
    pub text: &'a str,
    pub role: Role<'a>,
    pub form: Form,
}

/// Whether a word stands for two names at once, and how it is written out when one of them changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Plain,
    /// This name would come before the separator, as the key of `{a: a}` does.
    Before(&'static str),
    After(&'static str),
    /// The variable of a `match` pattern's `{const a}`, whose key would stand at this offset.
    Matched {
        start: u32,
    },
}

#[derive(Clone, Copy)]
pub(super) enum Role<'a> {
    /// A name that is declared, assigned or exported.
    Binding(Ident<'a>),
    Read(&'a Expr<'a>),
    /// The first name of a type or of a `typeof`.
    Head(Ident<'a>, Space),
    /// A later one, by its index in the path.
    Qualified(&'a Type<'a>, usize),
    Member(&'a Expr<'a>, &'a Member<'a>),
    /// A key of this object pattern, and the pattern that it fills.
    Destructured(&'a Pattern<'a>, &'a Pattern<'a>),
    /// A key of this object literal.
    Key(&'a Expr<'a>),
    Attribute(&'a JsxElement<'a>),
    ClassMember(&'a Class<'a>, &'a ClassMember<'a>),
    /// A member of an object type, or of the interface or the declared class of this name.
    TypeMember(Option<&'a Ident<'a>>, &'a TypeMember<'a>),
    EnumMember(&'a Enum<'a>),
    /// A parameter of a component or of a component type.
    Prop(Option<&'a Type<'a>>),
    /// The export `name` of another module.
    Imported {
        source: &'a str,
        name: &'a str,
        space: Space,
    },
    /// The specifier of an import or a `require`.
    Module,
    /// A tag such as `div`.
    Intrinsic,
    /// A literal, `this` or `super`.
    Value(&'a Expr<'a>),
}

impl<'a> Typer<'a> {
    /// The mentions that touch `range`, in source order.
    pub(super) fn mentions(&self, range: Span) -> Vec<Mention<'a>> {
        let mut finder = Finder { typer: self, range, found: Vec::new(), form: Form::Plain, owner: None };
        finder.visit_stmts(self.unit(self.unit).program.body);
        finder.found.sort_by_key(|mention| mention.span);
        finder.found
    }

    /// The one or two mentions under a cursor, which may be just past the end of a word.
    pub(super) fn mentions_at(&self, offset: u32) -> Vec<Mention<'a>> {
        let mut found = self.mentions(Span::at(offset));
        let last = found.last().map(|mention| mention.span);
        found.retain(|mention| Some(mention.span) == last);
        found
    }

    pub(super) fn text(&self) -> &'a str {
        self.module(self.unit(self.unit).file).parsed().text()
    }
}

/// The name that a key spells out, and where, without any quotes.
pub(super) fn key_word<'a>(key: &Key<'a>) -> Option<Name<'a>> {
    match key.kind {
        KeyKind::Name(text) | KeyKind::Private(text) | KeyKind::String(text) => {
            Some(unquoted(Name { text, span: key.span }))
        }
        _ => None,
    }
}

pub(super) fn unquoted(name: Name) -> Name {
    let is_quoted = (name.span.end - name.span.start) as usize == name.text.len() + 2;
    if is_quoted { Name { span: Span::new(name.span.start + 1, name.span.end - 1), ..name } } else { name }
}

struct Finder<'t, 'a> {
    typer: &'t Typer<'a>,
    range: Span,
    found: Vec<Mention<'a>>,
    /// The form of the next variable, which a shorthand around it decides.
    form: Form,
    /// The interface or the declared class whose body comes next.
    owner: Option<&'a Interface<'a>>,
}

impl<'a> Finder<'_, 'a> {
    fn touches(&self, span: Span) -> bool {
        span.start <= self.range.end && self.range.start <= span.end
    }

    fn add(&mut self, name: Name<'a>, role: Role<'a>, form: Form) {
        if self.touches(name.span) && name.span.start < name.span.end {
            self.found.push(Mention { span: name.span, text: name.text, role, form });
        }
    }

    fn add_variable(&mut self, Ident { text, span, .. }: Ident<'a>, role: Role<'a>) {
        let form = std::mem::replace(&mut self.form, Form::Plain);
        self.add(Name { text, span }, role, form);
    }

    fn add_key(&mut self, key: &Key<'a>, role: Role<'a>) {
        key_word(key).into_iter().for_each(|name| self.add(name, role, Form::Plain));
    }

    /// Adds the outer name of a pair. If it is a shorthand, the variable that is visited next shares its place.
    fn add_outer(&mut self, name: Option<Name<'a>>, role: Role<'a>, shorthand: bool, separator: &'static str) {
        let form = if shorthand { Form::Before(separator) } else { Form::Plain };
        name.into_iter().for_each(|name| self.add(name, role, form));
        self.form = if shorthand { Form::After(separator) } else { Form::Plain };
    }

    fn add_source(&mut self, source: StringLit<'a>) {
        self.add(Name { text: source.value, span: source.span }, Role::Module, Form::Plain);
    }

    fn import(&mut self, import: &'a Import<'a>) {
        for ImportSpecifier { kind, imported, local, .. } in import.specifiers {
            if let Imported::Named(name) = *imported {
                let space = if *kind == ImportKind::Type { Space::Type } else { Space::Value };
                let role = Role::Imported { source: import.source.value, name: name.text, space };
                self.add_outer(Some(unquoted(name)), role, name.span == local.span, " as ");
            }
            self.visit_ident(local);
        }
        self.add_source(import.source);
    }

    fn export_specifier(&mut self, specifier: &ExportSpecifier<'a>, from: Option<ExportSource<'a>>) {
        let ExportSpecifier { is_type, local, exported } = *specifier;
        let space = if is_type { Space::Type } else { Space::Value };
        let role = from.map_or(Role::Binding(local), |from| Role::Imported {
            source: from.source.value,
            name: local.text,
            space,
        });
        let [before, after] =
            if local.span == exported.span { [Form::Before(" as "), Form::After(" as ")] } else { [Form::Plain; 2] };
        self.add(unquoted(exported), role, after);
        self.add(Name { text: local.text, span: local.span }, role, before);
    }

    fn object(&mut self, object: &'a Expr<'a>, members: &'a [ObjectMember<'a>]) {
        for member in members {
            match &member.kind {
                ObjectMemberKind::Property { key, shorthand, .. } => {
                    self.add_outer(key_word(key), Role::Key(object), *shorthand, ": ")
                }
                ObjectMemberKind::Method { key, .. } => self.add_key(key, Role::Key(object)),
                ObjectMemberKind::Spread(_) => {}
            }
            visit::walk_object_member(self, member);
            self.form = Form::Plain;
        }
    }

    /// The tree has no nodes for a closing tag, so the opening one's mentions are repeated there.
    fn closing_tag(&mut self, tag: &'a Expr<'a>, closing: Span) {
        let text = self.typer.text();
        let Some(at) = closing.text(text).find(tag.span.text(text)) else { return };
        let Some(shift) = (closing.start + at as u32).checked_sub(tag.span.start) else { return };
        let mut opening =
            Finder { typer: self.typer, range: tag.span, found: Vec::new(), form: Form::Plain, owner: None };
        opening.visit_expr(tag);
        for Mention { span, text, role, form } in opening.found {
            self.add(Name { text, span: Span::new(span.start + shift, span.end + shift) }, role, form);
        }
    }
}

impl<'a> Visit<'a> for Finder<'_, 'a> {
    fn visit_ident(&mut self, name: &'a Ident<'a>) {
        self.add_variable(*name, Role::Binding(*name));
    }

    fn visit_stmt(&mut self, stmt: &'a Stmt<'a>) {
        match stmt.kind {
            _ if !self.touches(stmt.span) => return,
            StmtKind::Import(import) => return self.import(import),
            StmtKind::Interface(interface) | StmtKind::DeclareClass(interface) => self.owner = Some(interface),
            StmtKind::Enum(decl) => {
                decl.members.iter().for_each(|it| self.add(it.name, Role::EnumMember(decl), Form::Plain));
                return self.visit_ident(&decl.name);
            }
            _ => {}
        }
        visit::walk_stmt(self, stmt);
    }

    fn visit_export(&mut self, export: &'a Export<'a>) {
        match export.kind {
            ExportKind::Named { specifiers, from, .. } => {
                specifiers.iter().for_each(|specifier| self.export_specifier(specifier, from));
                from.into_iter().for_each(|from| self.add_source(from.source));
            }
            ExportKind::All { from, .. } => self.add_source(from.source),
            _ => visit::walk_export(self, export),
        }
    }

    fn visit_expr(&mut self, expr: &'a Expr<'a>) {
        use ExprKind::*;
        match expr.kind {
            _ if !self.touches(expr.span) => return,
            Ident(text) => {
                self.add_variable(weir_syntax::ast::Ident { text, span: expr.span, id: expr.id }, Role::Read(expr))
            }
            Null | Boolean(_) | Number(_) | BigInt(_) | String(_) | RegExp(_) | This | Super => {
                self.add(Name { text: "", span: expr.span }, Role::Value(expr), Form::Plain)
            }
            Object(members) => return self.object(expr, members),
            Member(member) if let MemberProperty::Name(name) | MemberProperty::Private(name) = member.property => {
                self.add(name, Role::Member(expr, member), Form::Plain)
            }
            Call(call) if let Some(source) = self.typer.required_source(call) => return self.add_source(source),
            Import(source, _) if let Some(source) = crate::calls::string_literal(source) => {
                return self.add_source(source);
            }
            _ => {}
        }
        visit::walk_expr(self, expr);
    }

    fn visit_pattern(&mut self, pattern: &'a Pattern<'a>) {
        let PatternKind::Object { properties, rest } = pattern.kind else { return visit::walk_pattern(self, pattern) };
        for PatternProperty { key, value, shorthand } in properties {
            self.visit_key(key);
            self.add_outer(key_word(key), Role::Destructured(pattern, &value.pattern), *shorthand, ": ");
            visit::walk_pattern_element(self, value);
        }
        rest.into_iter().for_each(|rest| self.visit_pattern(rest));
        pattern.annotation.into_iter().for_each(|annotation| self.visit_type(annotation));
    }

    fn visit_match_pattern(&mut self, pattern: &'a MatchPattern<'a>) {
        let start = self.found.len();
        visit::walk_match_pattern(self, pattern);
        let (MatchPatternKind::Object(object) | MatchPatternKind::Instance(_, object)) = pattern.kind else { return };
        for property in object.properties.iter().filter(|property| property.shorthand) {
            let bound = self.found[start..].iter_mut().filter(|mention| property.span.contains(mention.span));
            bound.for_each(|mention| mention.form = Form::Matched { start: property.span.start });
        }
    }

    fn visit_component(&mut self, component: &'a Component<'a>) {
        self.visit_ident(&component.name);
        component.type_params.into_iter().for_each(|params| self.visit_type_params(params));
        for ComponentParam { prop, local, shorthand, .. } in component.params {
            self.add_outer(Some(unquoted(*prop)), Role::Prop(local.pattern.annotation), *shorthand, " as ");
            visit::walk_pattern_element(self, local);
        }
        component.rest.into_iter().for_each(|rest| self.visit_pattern(rest));
        component.renders.into_iter().for_each(|renders| self.visit_type(renders));
        self.visit_block(&component.body);
    }

    fn visit_component_type(&mut self, component: &'a ComponentType<'a>) {
        component.params.iter().for_each(|it| self.add(unquoted(it.prop), Role::Prop(Some(&it.ty)), Form::Plain));
        visit::walk_component_type(self, component);
    }

    fn visit_class(&mut self, class: &'a Class<'a>) {
        for member in class.members {
            if let ClassMemberKind::Method { key, .. } | ClassMemberKind::Field(Field { key, .. }) = &member.kind {
                self.add_key(key, Role::ClassMember(class, member));
            }
        }
        visit::walk_class(self, class);
    }

    fn visit_object_type(&mut self, object: &'a ObjectType<'a>) {
        let owner = self.owner.take_if(|owner| owner.body.span == object.span).map(|owner| &owner.name);
        for member in object.members {
            if let TypeMemberKind::Property { key, .. } | TypeMemberKind::Method { key, .. } = &member.kind {
                self.add_key(key, Role::TypeMember(owner, member));
            }
        }
        visit::walk_object_type(self, object);
    }

    fn visit_type(&mut self, ty: &'a Type<'a>) {
        let (reference, space) = match ty.kind {
            TypeKind::Reference(reference) => (reference, Space::Type),
            TypeKind::Typeof(reference) => (reference, Space::Value),
            _ => return visit::walk_type(self, ty),
        };
        self.add_variable(reference.head, Role::Head(reference.head, space));
        for (index, &name) in reference.path.iter().enumerate() {
            self.add(name, Role::Qualified(ty, index), Form::Plain);
        }
        reference.args.into_iter().for_each(|args| self.visit_type_args(args));
    }

    fn visit_jsx(&mut self, element: &'a JsxElement<'a>) {
        match (element.tag, element.closing_span) {
            (JsxTag::Value(tag), Some(closing)) => self.closing_tag(tag, closing),
            (JsxTag::Intrinsic(name), _) => self.add(name, Role::Intrinsic, Form::Plain),
            _ => {}
        }
        for attribute in element.attributes {
            if let JsxAttributeKind::Named(name, _) = attribute.kind {
                self.add(name, Role::Attribute(element), Form::Plain);
            }
        }
        visit::walk_jsx(self, element);
    }
}
