//! Checks that a type parameter marked `in` or `out`, and the `this` type, stand only where their variance allows.
//!
//! The walk follows annotations, not types, since the error belongs where the name is written. It looks inside no
//! alias, and skips the operators whose variance depends on their operands.

use weir_syntax::ast::*;

use crate::binder::ClassNode;
use crate::operators::Operator;
use crate::types::Polarity::{self, Contravariant, Covariant, Invariant};
use crate::types::Ty;
use crate::{Typer, errors};

#[derive(Clone, Copy)]
struct Position {
    polarity: Polarity,
    /// Directly under `Readonly`, where every property is read-only whatever its mark.
    is_frozen: bool,
}

impl Position {
    const OUTPUT: Self = Self { polarity: Covariant, is_frozen: false };

    fn then(self, inner: Polarity) -> Self {
        Self { polarity: self.polarity.then(inner), is_frozen: false }
    }

    fn of_property(self, variance: Option<Variance>) -> Self {
        self.then(if self.is_frozen { Covariant } else { Polarity::of(variance) })
    }
}

fn has_variance(params: Option<&TypeParams>) -> bool {
    params.is_some_and(|params| params.params.iter().any(|param| param.variance.is_some()))
}

impl<'a> Typer<'a> {
    /// Checks the parts of an alias or an opaque type.
    pub(super) fn check_variance(&mut self, params: Option<&TypeParams>, parts: &[&'a Type<'a>]) {
        if has_variance(params) {
            parts.iter().for_each(|part| self.check_position(part, Position::OUTPUT));
        }
    }

    pub(super) fn check_class_variance(&mut self, class: ClassNode<'a>) {
        if !has_variance(class.type_params()) && !self.bindings().this_type_users.contains(&class.id()) {
            return;
        }
        let position = Position::OUTPUT;
        match class {
            ClassNode::Class(syntax) => {
                let decl = self.decl_id(crate::declarations::DeclNode::Class(class));
                if let (Some(args), &[parent]) = (syntax.extends_type_args, self.supertypes(decl))
                    && let Some((parent, _)) = self.as_instance(parent)
                {
                    self.check_argument_positions(parent, args.types, position);
                }
                syntax.implements.iter().for_each(|interface| self.check_position(interface, position));
                syntax.members.iter().for_each(|member| self.check_written_member(member));
            }
            ClassNode::Declared(syntax) | ClassNode::Interface(syntax) => {
                syntax.extends.iter().chain(syntax.implements).for_each(|it| self.check_position(it, position));
                let is_constructor = |member: &TypeMember| {
                    matches!(
                        member.kind,
                        TypeMemberKind::Method { key: Key { kind: KeyKind::Name("constructor"), .. }, .. }
                    )
                };
                for member in syntax.body.members.iter().filter(|member| !is_constructor(member)) {
                    self.check_member_position(member, position);
                }
            }
        }
    }

    fn check_written_member(&mut self, member: &'a ClassMember<'a>) {
        let (key, function, position) = match &member.kind {
            ClassMemberKind::Method { kind: MethodKind::Constructor, .. } | ClassMemberKind::StaticBlock(_) => return,
            ClassMemberKind::Method { key, function, .. } => (key, Some(*function), Position::OUTPUT),
            ClassMemberKind::Field(field) => {
                let function = match (field.annotation, field.value) {
                    (None, Some(Expr { kind: ExprKind::Function(function), .. })) => Some(*function),
                    _ => None,
                };
                (&field.key, function, Position::OUTPUT.of_property(field.variance))
            }
        };
        if self.is_munged(key) {
            return;
        }
        if let ClassMemberKind::Field(Field { annotation: Some(annotation), .. }) = member.kind {
            self.check_position(annotation, position);
        }
        if let Some(function) = function {
            let params = function.params.iter().map(|param| &param.pattern).chain(function.rest);
            let params = params.filter_map(|param| param.annotation);
            self.check_signature_positions(function.type_params, params, function.return_type, position);
        }
    }

    fn check_signature_positions(
        &mut self,
        type_params: Option<&'a TypeParams<'a>>,
        params: impl Iterator<Item = &'a Type<'a>>,
        result: Option<ReturnType<'a>>,
        position: Position,
    ) {
        for param in type_params.map_or(&[][..], |params| params.params) {
            param
                .bound
                .into_iter()
                .chain(param.default)
                .for_each(|it| self.check_position(it, position.then(Invariant)));
        }
        params.for_each(|param| self.check_position(param, position.then(Contravariant)));
        if let Some(ReturnType::Type(result) | ReturnType::Guard(&TypeGuard { ty: Some(result), .. })) = result {
            self.check_position(result, position.then(Covariant));
        }
    }

    fn check_position(&mut self, annotation: &'a Type<'a>, position: Position) {
        match annotation.kind {
            TypeKind::Reference(reference) => self.check_reference_position(annotation, reference, position),
            TypeKind::Maybe(inner) => self.check_position(inner, position),
            TypeKind::Keyof(inner) | TypeKind::Renders(_, inner) => {
                self.check_position(inner, position.then(Covariant))
            }
            TypeKind::Array(element) => self.check_position(element, position.of_property(None)),
            TypeKind::Union(members) | TypeKind::Intersection(members) => {
                members.iter().for_each(|member| self.check_position(member, position));
            }
            TypeKind::Tuple { elements, .. } if position.is_frozen || !elements.iter().any(|it| it.spread) => {
                elements.iter().for_each(|it| self.check_position(&it.ty, position.of_property(it.variance)));
            }
            TypeKind::Object(object) | TypeKind::Interface(InlineInterface { body: object, .. }) => {
                let is_spread = |member: &TypeMember| matches!(member.kind, TypeMemberKind::Spread(_));
                if position.is_frozen || !object.members.iter().any(is_spread) {
                    object.members.iter().for_each(|member| self.check_member_position(member, position));
                }
            }
            TypeKind::Function(function) => {
                let params = function.params.iter().chain(function.rest).map(|param| &param.ty);
                self.check_signature_positions(function.type_params, params, Some(function.return_type), position);
            }
            TypeKind::Component(ComponentType { renders: Some(renders), .. }) => self.check_position(renders, position),
            _ => {}
        }
    }

    fn check_member_position(&mut self, member: &'a TypeMember<'a>, position: Position) {
        match &member.kind {
            TypeMemberKind::Property { key, .. } | TypeMemberKind::Method { key, .. } if self.is_munged(key) => {}
            TypeMemberKind::Property { ty, .. } => self.check_position(ty, position.of_property(member.variance)),
            TypeMemberKind::Indexer { key, value, .. } => {
                if !position.is_frozen {
                    self.check_position(key, position.then(Invariant));
                }
                self.check_position(value, position.of_property(member.variance));
            }
            TypeMemberKind::Method { signature, .. } | TypeMemberKind::Call(signature) => {
                self.check_position(signature, position.then(Covariant));
            }
            TypeMemberKind::Spread(spread) if !self.is_type_param(spread) => self.check_position(spread, position),
            _ => {}
        }
    }

    fn is_type_param(&mut self, annotation: &'a Type<'a>) -> bool {
        let ty = self.annotation(annotation);
        matches!(self.types.get(ty), Ty::Param(_))
    }

    fn check_reference_position(&mut self, annotation: &'a Type<'a>, name: &'a TypeReference<'a>, position: Position) {
        let ty = self.annotation(annotation);
        match (self.types.get(ty), name.args.map_or(&[][..], |args| args.types)) {
            (Ty::Param(param), _) => {
                let declared = self.param_polarity(param);
                if declared != Invariant && declared != position.polarity {
                    let message = errors::misplaced_variance(name.head.text, position.polarity.word(), declared.word());
                    self.report(annotation.span, message);
                }
            }
            (Ty::Alias(decl, _) | Ty::Instance(decl, _) | Ty::Opaque(decl, _), args) => {
                self.check_argument_positions(decl, args, position);
            }
            (Ty::Array { readonly: false, .. }, [element]) => self.check_position(element, position.of_property(None)),
            (Ty::Array { .. } | Ty::Class(_) | Ty::Operator(Operator::Keys, _), [inner]) => {
                self.check_position(inner, position.then(Covariant));
            }
            (Ty::Operator(Operator::Readonly, _), [inner]) if !self.is_type_param(inner) => {
                self.check_position(inner, Position { is_frozen: true, ..position });
            }
            (Ty::Operator(Operator::Record, _), [_, value]) => self.check_position(value, position.of_property(None)),
            (Ty::Operator(Operator::Pick | Operator::Omit, _), [object, _]) => self.check_position(object, position),
            _ => {}
        }
    }

    fn check_argument_positions(
        &mut self,
        generic: crate::declarations::DeclId,
        args: &'a [Type<'a>],
        position: Position,
    ) {
        for (&param, arg) in self.decl_params(generic).iter().zip(args) {
            self.check_position(arg, position.then(self.param_polarity(param)));
        }
    }

    /// Only a type's parameters have a variance. A sigil passes, as older code has them on functions too.
    pub fn check_function_type_params(&mut self, params: Option<&'a TypeParams<'a>>) {
        for variance in params.iter().flat_map(|params| params.params).filter_map(|param| param.variance) {
            if !matches!(variance.kind, VarianceKind::Plus | VarianceKind::Minus) {
                self.report(variance.span, errors::variance_on_function());
            }
        }
    }

    /// Only a call infers its type arguments, so only a function or a class can ask for `const` ones.
    pub(super) fn check_no_const_params(&mut self, params: Option<&'a TypeParams<'a>>) {
        for param in params.iter().flat_map(|params| params.params).filter(|param| param.is_const) {
            self.report(param.span, errors::misplaced_const_param());
        }
    }
}
