//! Walks type annotations.

use super::{Visit, each};
use crate::ast::*;

pub fn walk_type<'a, V: Visit<'a>>(v: &mut V, ty: &'a Type<'a>) {
    match ty.kind {
        TypeKind::Keyword(_)
        | TypeKind::BooleanLiteral(_)
        | TypeKind::NumberLiteral(_)
        | TypeKind::BigIntLiteral(_)
        | TypeKind::StringLiteral(_)
        | TypeKind::Unsupported(_)
        | TypeKind::Error => {}
        TypeKind::Reference(reference) | TypeKind::Typeof(reference) => {
            v.visit_ident(&reference.head);
            each(v, reference.args, V::visit_type_args);
        }
        TypeKind::Keyof(inner)
        | TypeKind::Maybe(inner)
        | TypeKind::Array(inner)
        | TypeKind::Readonly(inner)
        | TypeKind::Renders(_, inner) => v.visit_type(inner),
        TypeKind::Tuple { elements, .. } => each(v, elements.iter().map(|element| &element.ty), V::visit_type),
        TypeKind::Union(members) | TypeKind::Intersection(members) => each(v, members, V::visit_type),
        TypeKind::Object(object) => v.visit_object_type(object),
        TypeKind::Interface(interface) => {
            each(v, interface.extends, V::visit_type);
            v.visit_object_type(&interface.body);
        }
        TypeKind::Function(function) => v.visit_function_type(function),
        TypeKind::Component(component) => v.visit_component_type(component),
        TypeKind::IndexedAccess { object, index, .. } => each(v, [object, index], V::visit_type),
        TypeKind::Conditional(it) => each(v, [&it.check, &it.extends, &it.if_true, &it.if_false], V::visit_type),
        TypeKind::Infer(param) => v.visit_type_param(param),
    }
}

pub fn walk_type_args<'a, V: Visit<'a>>(v: &mut V, args: &'a TypeArgs<'a>) {
    each(v, args.types, V::visit_type);
}

pub fn walk_type_params<'a, V: Visit<'a>>(v: &mut V, params: &'a TypeParams<'a>) {
    each(v, params.params, V::visit_type_param);
}

pub fn walk_type_param<'a, V: Visit<'a>>(v: &mut V, param: &'a TypeParam<'a>) {
    v.visit_ident(&param.name);
    each(v, param.bound.into_iter().chain(param.default), V::visit_type);
}

pub fn walk_return_type<'a, V: Visit<'a>>(v: &mut V, return_type: &'a ReturnType<'a>) {
    match return_type {
        ReturnType::Type(ty) => v.visit_type(ty),
        ReturnType::Guard(guard) => {
            v.visit_ident(&guard.subject);
            each(v, guard.ty, V::visit_type);
        }
    }
}

pub fn walk_object_type<'a, V: Visit<'a>>(v: &mut V, object: &'a ObjectType<'a>) {
    each(v, object.members, V::visit_type_member);
}

pub fn walk_type_member<'a, V: Visit<'a>>(v: &mut V, member: &'a TypeMember<'a>) {
    match &member.kind {
        TypeMemberKind::Property { key, ty, .. } | TypeMemberKind::Method { key, signature: ty, .. } => {
            v.visit_key(key);
            v.visit_type(ty);
        }
        TypeMemberKind::Indexer { key, value, .. } => each(v, [key, value], V::visit_type),
        TypeMemberKind::Call(ty) | TypeMemberKind::InternalSlot { ty, .. } | TypeMemberKind::Spread(ty) => {
            v.visit_type(ty);
        }
        TypeMemberKind::Mapped(mapped) => {
            v.visit_type_param(&mapped.key);
            v.visit_type(&mapped.source);
            each(v, mapped.rename, V::visit_type);
            v.visit_type(&mapped.value);
        }
    }
}

pub fn walk_function_type<'a, V: Visit<'a>>(v: &mut V, function: &'a FunctionType<'a>) {
    each(v, function.type_params, V::visit_type_params);
    each(v, function.this_param, V::visit_type);
    each(v, function.params.iter().chain(function.rest), walk_function_type_param);
    v.visit_return_type(&function.return_type);
}

fn walk_function_type_param<'a, V: Visit<'a>>(v: &mut V, param: &'a FunctionTypeParam<'a>) {
    each(v, &param.name, V::visit_ident);
    v.visit_type(&param.ty);
}

pub fn walk_component_type<'a, V: Visit<'a>>(v: &mut V, component: &'a ComponentType<'a>) {
    each(v, component.type_params, V::visit_type_params);
    each(v, component.params.iter().map(|param| &param.ty), V::visit_type);
    each(v, component.rest, walk_function_type_param);
    each(v, component.renders, V::visit_type);
}
