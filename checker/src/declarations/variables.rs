//! The general type of each value's name: what its declaration says, before any refinement.

use super::*;
use crate::binder::{Declaration, Symbol, ThisOwner, VariableKind, Write, WriteKind};
use crate::errors;
use crate::typer::Memo;
use crate::types::{Access, Property, ShapeBuilder, ShapeKind, Signature, Ty, TypeId};

impl<'a> Typer<'a> {
    pub fn symbol_type(&mut self, symbol: SymbolId) -> TypeId {
        let index = symbol.0 as usize;
        match self.unit(self.unit).symbols.get(index) {
            Memo::Done(ty) => return ty,
            Memo::Running => return self.definition_cycle(Some(symbol)),
            Memo::Unasked => self.current_unit_mut().symbols.set(index, Memo::Running),
        }
        let outer = self.check.defining.len();
        self.check.defining.extend(self.is_checking().then_some(symbol));
        let ty = self.declared_type(symbol);
        let ty = self.as_named(symbol, ty);
        self.check.defining.truncate(outer);
        self.current_unit_mut().symbols.set(index, Memo::Done(ty));
        ty
    }

    /// Reports that a query needs its own answer. `reentered` is the variable at which the cycle closed, if at one.
    pub fn definition_cycle(&mut self, reentered: Option<SymbolId>) -> TypeId {
        let (true, Some(&innermost)) = (self.is_checking(), self.check.defining.last()) else { return TypeId::ERROR };
        let start = reentered.and_then(|symbol| self.check.defining.iter().position(|&it| it == symbol));
        let bindings = self.bindings();
        let mut cycle: Vec<_> = start
            .map_or(&[innermost][..], |start| &self.check.defining[start..])
            .iter()
            .map(|&it| bindings.symbol(it))
            .collect();
        cycle.sort_by_key(|symbol| symbol.span);
        match cycle[..] {
            [first, second, ..] => {
                let label = errors::declared_here(second.name);
                self.report(
                    first.span,
                    errors::definition_cycle(first.name, second.name).with_label(self.location(second.span), label),
                )
            }
            _ => self.report(cycle[0].span, errors::recursive_definition(cycle[0].name)),
        }
    }

    fn declared_type(&mut self, id: SymbolId) -> TypeId {
        let symbol = self.bindings().symbol(id);
        match symbol.declaration {
            Declaration::Variable(kind, pattern) => self.variable_type(symbol, kind, pattern),
            Declaration::DeclaredVariable(_, pattern) => {
                pattern.annotation.map_or(TypeId::ERROR, |it| self.annotation(it))
            }
            Declaration::MatchBinding { argument } => self.match_binding_type(id, argument),
            Declaration::Function(function) => {
                let ty = self.function_type(function);
                self.with_statics(id, ty)
            }
            Declaration::DeclaredFunction(_) => {
                let declared =
                    |it| if let Declaration::DeclaredFunction(function) = it { Some(function) } else { None };
                let mut overloads = Vec::new();
                for (unit, part) in std::iter::once((self.unit, id)).chain(self.merged_globals(id)) {
                    for function in self.unit(unit).bindings.symbol(part).declarations().filter_map(declared) {
                        overloads.push(self.in_unit(unit, |typer| typer.declared_function_type(function)));
                    }
                }
                let ty = self.types.intersection(&overloads);
                self.with_statics(id, ty)
            }
            Declaration::SignatureParam(param) => {
                let ty = self.annotation(&param.ty);
                self.types.or_void(ty, param.optional)
            }
            Declaration::Component(component) => self.component_type(component),
            Declaration::DeclaredComponent(name, signature) => self.declared_component_type(Some(name), signature),
            Declaration::Class(class) => self.class_type(class),
            Declaration::DeclaredClass(_) => self.type_decl(id).map_or(TypeId::ERROR, |class| self.class_value(class)),
            Declaration::Enum(_) => {
                self.type_decl(id).map_or(TypeId::ERROR, |decl| self.types.intern(Ty::EnumObject(decl)))
            }
            Declaration::Import(..) => {
                let entity = self.target(id, Space::Value);
                self.entity_type(entity)
            }
            Declaration::Namespace(..) => {
                self.symbol_namespace(id).map_or(TypeId::ERROR, |it| self.types.intern(Ty::Namespace(it)))
            }
            Declaration::This(owner) => self.this_value(owner),
            Declaration::Alias(_)
            | Declaration::Opaque(_)
            | Declaration::Interface(_)
            | Declaration::TypeParam(_)
            | Declaration::ThisType(_) => TypeId::ERROR,
        }
    }

    fn this_value(&mut self, owner: ThisOwner<'a>) -> TypeId {
        match owner {
            ThisOwner::File => self.types.object(&ShapeBuilder::new(ShapeKind::Inexact)),
            ThisOwner::Banned => TypeId::ERROR,
            ThisOwner::Function(Function { this_param: Some(this), .. })
            | ThisOwner::Class { method: Some(Function { this_param: Some(this), .. }), .. } => self.annotation(this),
            ThisOwner::Function(function) => self.report(function.params_span, errors::missing_this_annotation()),
            ThisOwner::Class { class, is_static, .. } => {
                let class = self.decl_id(DeclNode::Class(ClassNode::Class(class)));
                let this = self.this_type(class);
                if is_static { self.types.intern(Ty::Class(this)) } else { this }
            }
        }
    }

    fn variable_type(&mut self, symbol: &'a Symbol<'a>, kind: VariableKind, pattern: &'a Pattern<'a>) -> TypeId {
        let is_annotated = self.bindings().root_pattern(pattern).annotation.is_some();
        if is_annotated || matches!(kind, VariableKind::Param | VariableKind::ComponentParam | VariableKind::Catch) {
            return self.pattern_type(pattern);
        }
        // An importer cannot see the assignments that would give a `let` or a `var` its type.
        if kind != VariableKind::Const && !self.is_checking() {
            return TypeId::ERROR;
        }
        let mut provided = Vec::new();
        for write in symbol.writes.iter().filter(|write| write.is_provider) {
            if let WriteKind::Assign(target) = write.kind {
                let ty = self.provided_type(symbol, write, target);
                provided.push(if kind == VariableKind::Const { ty } else { self.types.widened(ty) });
            }
        }
        match self.types.union(&provided) {
            _ if provided.is_empty() && symbol.is_read => self.report(symbol.span, errors::never_assigned(symbol.name)),
            _ if provided.is_empty() => TypeId::ERROR,
            TypeId::NULL if kind != VariableKind::Const && symbol.is_read && self.is_only_null(symbol) => {
                self.report(symbol.span, errors::only_null(symbol.name));
                TypeId::NULL
            }
            ty if kind == VariableKind::Const && self.is_function_constant(symbol) => pattern
                .as_ident()
                .and_then(|name| self.bindings().symbol_at(name.id))
                .map_or(ty, |id| self.with_statics(id, ty)),
            ty => ty,
        }
    }

    fn is_only_null(&self, symbol: &Symbol<'a>) -> bool {
        symbol.writes.iter().filter(|write| write.is_provider).all(|write| self.bindings().writes_null(write))
    }

    pub fn is_function_constant(&self, symbol: &Symbol<'a>) -> bool {
        let init = symbol.writes.iter().find_map(|write| self.bindings().written_value(write));
        init.is_some_and(|init| matches!(init.kind, ExprKind::Function(_)))
    }

    fn provided_type(&mut self, symbol: &'a Symbol<'a>, write: &Write<'a>, target: &'a Pattern<'a>) -> TypeId {
        if !self.bindings().writes_empty_array(write) || !self.is_checking() {
            let ty = self.pattern_type(target);
            return self.types.stored(ty);
        }
        let mut elements = Vec::new();
        for write in symbol.writes.iter().filter(|write| write.is_provider) {
            if let WriteKind::Element(value) = write.kind {
                let ty = self.type_of(value);
                let ty = self.types.stored(ty);
                elements.push(self.widen_deeply(ty));
            }
        }
        if elements.is_empty() && target.span.contains(symbol.span) {
            self.report(target.span, errors::missing_empty_array_annotation(symbol.name));
        }
        let element = self.types.union(&elements);
        self.types.array(element)
    }

    /// A function's type with the properties that its own body assigns to it, or that a namespace of its name adds.
    fn with_statics(&mut self, id: SymbolId, function: TypeId) -> TypeId {
        let symbol = self.bindings().symbol(id);
        let Ty::Function(signature) = self.types.get(function) else { return function };
        let mut statics = ShapeBuilder::new(ShapeKind::Exact);
        // The assigned values may mention the function.
        self.current_unit_mut().symbols.set(id.0 as usize, Memo::Done(function));
        for (name, value) in symbol.assigned_statics(self.is_checking()) {
            let name = self.types.atom(name);
            if statics.get_mut(name).is_none() {
                let ty = self.type_of(value);
                let ty = self.types.stored(ty);
                statics.insert(Property::field(name, Access::mutable(self.widen_deeply(ty))));
            }
        }
        let statics = match self.symbol_namespace(id) {
            Some(namespace) => self.types.intern(Ty::Namespace(namespace)),
            None if statics.properties().is_empty() => return function,
            None => self.types.object(&statics),
        };
        self.types.function(Signature { statics: Some(statics), ..*signature })
    }
}
