//! `module.exports`: its type, the named exports that it stands for, and the assignments that build it.

use super::*;
use crate::declarations::builtins;
use crate::types::{Access, Property, ShapeBuilder, ShapeKind, Signature};

impl<'a> Typer<'a> {
    /// What `module.exports` is, unless the module is an ES module.
    pub fn commonjs_exports(&mut self, namespace: NamespaceId) -> Option<TypeId> {
        let (unit, exports) = self.exports(namespace);
        if exports.is_es() {
            return None;
        }
        let known = &mut self.declarations.modules.get_mut(namespace).commonjs;
        if known.is_some() {
            return *known;
        }
        // The error type stands in while it is worked out, for modules that re-export each other.
        *known = Some(TypeId::ERROR);
        let object = self.in_unit(unit, |typer| typer.commonjs_object(&exports));
        self.declarations.modules.get_mut(namespace).commonjs = Some(object);
        Some(object)
    }

    fn commonjs_object(&mut self, exports: &Exports<'a>) -> TypeId {
        let assigned = exports.commonjs.and_then(|export| self.export_entity(export, Space::Value));
        let assigned = assigned.map(|entity| self.entity_type(entity));
        let function = match assigned.map(|assigned| (assigned, self.types.get(assigned))) {
            Some((_, Ty::Function(signature))) if !exports.commonjs_properties.is_empty() => Some(signature),
            // Only a function can gain properties.
            Some((assigned, _)) => return assigned,
            None => None,
        };
        let mut object = match function.and_then(|signature| self.own_shape(signature.statics?)) {
            Some(statics) => ShapeBuilder::from_shape(statics, Some),
            None => ShapeBuilder::new(ShapeKind::Exact),
        };
        let properties = exports.commonjs_properties.iter().map(|&(name, value)| (name, Exported::Expr(value)));
        let declared = exports.values.iter().map(|&name| (name, exports.named[&(name, Space::Value)]));
        for (name, export) in properties.chain(declared) {
            let ty = self.export_entity(export, Space::Value).map_or(TypeId::ERROR, |entity| self.entity_type(entity));
            object.insert(Property::field(self.types.atom(name), Access::readonly(ty)));
        }
        let object = self.types.object(&object);
        function.map_or(object, |signature| self.types.function(Signature { statics: Some(object), ..*signature }))
    }

    /// `module.exports` is the default export, and if it is an object, each of its properties is a named one.
    pub(super) fn commonjs_export(
        &mut self,
        namespace: NamespaceId,
        name: &'a str,
        space: Space,
    ) -> Option<Entity<'a>> {
        let object = self.commonjs_exports(namespace)?;
        match self.head(object) {
            _ if name == "default" => Some(Entity::Value(object)),
            Ty::Namespace(inner) => self.export(inner, name, space),
            // A stub for a package. Node's modules are stubs only here, and do have types.
            Ty::Any(_) if object == TypeId::ANY && builtins::module(self.unit(self.unit).file).is_none() => {
                Some(Entity::Value(TypeId::UNTYPED))
            }
            Ty::Function(_) | Ty::Class(_) | Ty::GenericClass(_) => None,
            Ty::Object { shape, .. } if shape.indexer.is_some() && shape.property(self.types.atom(name)).is_none() => {
                None
            }
            _ => {
                let name = self.types.atom(name);
                self.find_own_member(object, name).map(|property| Entity::Value(self.read_type(property)))
            }
        }
    }

    /// Whether an assignment to `target` defines an export, and so has no type to live up to.
    pub fn is_commonjs_export(&self, target: &Expr<'a>) -> bool {
        let bindings = self.bindings();
        let is_exports = |expr: &Expr<'a>| bindings.global_member(expr, "module") == Some("exports");
        is_exports(target)
            || matches!(target.kind, ExprKind::Member(member) if is_exports(&member.object) || bindings.is_global(&member.object, "exports"))
    }

    /// The value that `object` is if it is `module.exports`, and an earlier statement has replaced that.
    pub fn replaced_exports(&mut self, object: &Expr<'a>) -> Option<TypeId> {
        self.bindings().global_member(object, "module").filter(|&name| name == "exports")?;
        let own = self.file_namespace(self.unit);
        match self.exports(own).1.commonjs? {
            Exported::Expr(value) if value.span.end <= object.span.start => {
                Some(self.entity_type(Entity::Expr(self.unit, value)))
            }
            _ => None,
        }
    }
}
