//! Classes, their members and decorators.

use rustc_hash::FxHashMap;

use super::Parser;
use super::context::Context;
use super::function::Modifiers;
use crate::ast::*;
use crate::lexer::Kind;

/// What the initialiser of a field and a static block allow.
fn initializer_context() -> Context {
    Context::STRICT | Context::NEW_TARGET | Context::SUPER_PROPERTY
}

fn is_named(key: Key, name: &str) -> bool {
    matches!(key.kind, KeyKind::Name(text) | KeyKind::String(text) if text == name)
}

impl<'a> Parser<'a> {
    pub(super) fn decorators(&mut self) -> &'a [Expr<'a>] {
        if !self.at(Kind::At) {
            return &[];
        }
        let list = self.start_list();
        while self.at(Kind::At) && !self.lexer.touches(b'@') {
            self.bump();
            let decorator = self.nested(Self::decorator);
            self.push(&list, decorator);
        }
        self.finish_list(list)
    }

    /// Brackets are not part of a decorator: they are the key of the member after it.
    fn decorator(&mut self) -> Expr<'a> {
        let start = self.start();
        let mut expr = self.primary();
        loop {
            let kind = match self.kind() {
                Kind::LParen => ExprKind::Call(self.call(expr, None, false)),
                Kind::Dot => self.dotted_member(expr),
                _ => return expr,
            };
            expr = self.finish_expr(start, kind);
            self.add_chain_links(1);
        }
    }

    pub(super) fn class_expression(&mut self) -> &'a Class<'a> {
        self.nested(|p| p.class(&[], false))
    }

    pub(super) fn at_abstract_class(&mut self) -> bool {
        self.at_word("abstract") && self.next_on_line(|next| next == Kind::Class)
    }

    /// Consumes any `abstract` before `class`.
    pub(super) fn abstract_keyword(&mut self) -> bool {
        let start = self.start();
        let is_abstract = self.eat_word("abstract");
        if is_abstract {
            self.unsupported_from(start, "an abstract class");
        }
        is_abstract
    }

    /// Consumes TypeScript's modifiers of a member, and gives whether `abstract` is among them.
    pub(super) fn typescript_modifiers(&mut self) -> bool {
        let mut is_abstract = false;
        loop {
            let (start, word) = (self.start(), self.text_of(self.token()));
            let form = match word {
                "public" | "protected" | "private" => "an access modifier",
                "override" => "`override`",
                "abstract" => "an abstract member",
                _ => return is_abstract,
            };
            if !self.is_modifier(true) {
                return is_abstract;
            }
            is_abstract |= word == "abstract";
            self.bump();
            self.unsupported_from(start, form);
        }
    }

    /// `outer_decorators` are those that stood before `export`.
    pub(super) fn class(&mut self, outer_decorators: &'a [Expr<'a>], needs_name: bool) -> &'a Class<'a> {
        let start = self.start();
        let decorators = if outer_decorators.is_empty() { self.decorators() } else { outer_decorators };
        let is_abstract = self.abstract_keyword();
        self.expect(Kind::Class);
        self.in_context(self.context.without(Context::UNBRACKETED) | Context::STRICT, |p| {
            let has_name = needs_name || (p.kind().is_identifier() && !p.at(Kind::Implements));
            let name = has_name.then(|| p.binding());
            let type_params = p.type_params();
            let extends = p.after(Kind::Extends, Self::chain);
            let extends_type_args = extends.and_then(|_| p.type_args());
            let implements = if p.eat(Kind::Implements) { p.supertypes() } else { &[] };
            let body_start = p.start();
            let members = p.class_body(is_abstract);
            let (span, body_span, id) = (p.span_from(start), p.span_from(body_start), p.next_id());
            p.alloc(Class {
                span,
                id,
                decorators,
                name,
                type_params,
                extends,
                extends_type_args,
                implements,
                members,
                body_span,
            })
        })
    }

    fn class_body(&mut self, is_abstract: bool) -> &'a [ClassMember<'a>] {
        let outer_uses = self.private_uses.len();
        let list = self.start_list();
        self.expect(Kind::LBrace);
        while !self.at_end(Kind::RBrace) {
            if !self.eat(Kind::Semicolon) {
                let start = self.item_start();
                if let Some(member) = self.nested(|p| p.class_member(is_abstract)) {
                    self.push(&list, member);
                }
                self.recover(start);
            }
        }
        self.expect(Kind::RBrace);
        let members = self.finish_list(list);
        self.check_one_constructor(members);
        self.resolve_private_names(members, outer_uses);
        members
    }

    fn check_one_constructor(&mut self, members: &[ClassMember<'a>]) {
        let constructors = members.iter().filter_map(|member| match member.kind {
            ClassMemberKind::Method { key, kind: MethodKind::Constructor, .. } => Some(key.span),
            _ => None,
        });
        constructors.skip(1).for_each(|span| self.error(span, "this class already has a constructor"));
    }

    /// Checks that each private name is declared once, and strikes its uses since `outer_uses` off the list.
    fn resolve_private_names(&mut self, members: &[ClassMember<'a>], outer_uses: usize) {
        // For each name, the accessor that may still join it.
        let mut declared = FxHashMap::default();
        for member in members {
            let (key, kind) = match member.kind {
                ClassMemberKind::Method { key, kind, .. } => (key, kind),
                ClassMemberKind::Field(field) => (field.key, MethodKind::Method),
                ClassMemberKind::StaticBlock(_) => continue,
            };
            let KeyKind::Private(name) = key.kind else { continue };
            let partner = match kind {
                _ if declared.contains_key(name) => None,
                MethodKind::Getter => Some((MethodKind::Setter, member.is_static)),
                MethodKind::Setter => Some((MethodKind::Getter, member.is_static)),
                _ => None,
            };
            if declared.insert(name, partner).is_some_and(|allowed| allowed != Some((kind, member.is_static))) {
                self.error(key.span, format!("this class already declares `{name}`"));
            }
        }
        let mut uses = self.private_uses.split_off(outer_uses.min(self.private_uses.len()));
        uses.retain(|name| !declared.contains_key(name.text));
        self.private_uses.append(&mut uses);
    }

    /// Whether the current word is followed by more of a member, rather than being its name.
    fn is_modifier(&mut self, needs_same_line: bool) -> bool {
        let next = self.peek();
        (next.kind.starts_key() || matches!(next.kind, Kind::Star | Kind::Plus | Kind::Minus | Kind::At))
            && !(needs_same_line && next.starts_line)
    }

    /// `None` for the members of TypeScript that make nothing at run time.
    fn class_member(&mut self, in_abstract_class: bool) -> Option<ClassMember<'a>> {
        let start = self.start();
        let decorators = self.decorators();
        let is_declare = self.at(Kind::Declare) && self.is_modifier(true) && self.eat(Kind::Declare);
        let is_abstract = self.typescript_modifiers();
        if is_abstract && !in_abstract_class {
            self.error(self.span_from(start), "only an abstract class can have an abstract member");
        }
        let is_block = self.at(Kind::Static) && self.peek().kind == Kind::LBrace;
        let is_static = self.at(Kind::Static) && (is_block || self.is_modifier(false)) && self.eat(Kind::Static);
        let kind = if is_block {
            ClassMemberKind::StaticBlock(self.in_context(initializer_context(), |p| p.isolated_block().0))
        } else {
            self.typescript_modifiers();
            self.method_or_field(is_static, is_declare)
        };
        let is_signature = matches!(kind, ClassMemberKind::Method { function: Function { body: FunctionBody::Block(block), .. }, .. } if block.span.start == block.span.end)
            && self.halt.is_none();
        if is_signature && !is_abstract {
            self.unsupported_from(start, "a method without a body");
        }
        (!is_signature && !is_abstract).then(|| ClassMember {
            span: self.span_from(start),
            id: self.next_id(),
            decorators,
            is_static,
            kind,
        })
    }

    fn method_or_field(&mut self, is_static: bool, is_declare: bool) -> ClassMemberKind<'a> {
        let is_accessor = self.at_word("accessor") && self.is_modifier(true) && self.eat(Kind::Ident);
        let variance = self.property_variance();
        let modifiers = self.method_modifiers();
        let key = self.class_key();
        if matches!(key.kind, KeyKind::Private("#constructor")) {
            self.error(key.span, "a member cannot be named `#constructor`");
        } else if is_static && is_named(key, "prototype") {
            self.error(key.span, "a static member cannot be named `prototype`");
        }
        if !modifiers.any() && !matches!(self.kind(), Kind::LParen | Kind::Less) {
            return self.field(Field { key, is_declare, is_accessor, variance, annotation: None, value: None });
        }
        self.forbid_variance(variance);
        if is_declare || is_accessor {
            self.error(key.span, "only a field can be marked `declare` or `accessor`");
        }
        let is_constructor = !is_static && is_named(key, "constructor");
        if is_constructor && modifiers.any() {
            self.error(key.span, "a constructor cannot be async, a generator, a getter or a setter");
        }
        let kind = if is_constructor { MethodKind::Constructor } else { modifiers.kind };
        ClassMemberKind::Method { key, kind, function: self.method(Modifiers { kind, ..modifiers }) }
    }

    /// Completes a field after its key.
    fn field(&mut self, head: Field<'a>) -> ClassMemberKind<'a> {
        if is_named(head.key, "constructor") {
            self.error(head.key.span, "a field cannot be named `constructor`");
        }
        if self.eat(Kind::Question) {
            self.unsupported_from(head.key.span.start, "an optional field");
        }
        let annotation = self.annotation();
        let value = self.after(Kind::Eq, |p| p.in_context(initializer_context(), Self::assignment));
        if let Some(value) = value.filter(|_| head.is_declare) {
            self.error(value.span, "a `declare` field cannot have a value");
        }
        // Flow needs no separator between an annotation and the next name.
        if annotation.is_none() || value.is_some() || !self.kind().is_word() {
            self.semicolon();
        }
        ClassMemberKind::Field(self.alloc(Field { annotation, value, ..head }))
    }
}
