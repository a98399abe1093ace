//! What can be wrong with an import, a re-export, or the way in which a module exports.

use weir_syntax::ast::Imported as ImportedName;

use super::imports::{Imported, imported_name};
use super::*;
use crate::binder::VariableKind;
use crate::errors::Message;
use crate::{Resolution, errors};
use weir_syntax::Span;

impl<'a> Typer<'a> {
    /// Resolves a specifier, and reports what is wrong with depending on its target for values or for types.
    pub(super) fn checked_import(&mut self, source: StringLit<'a>, space: Space) -> Imported {
        self.checked_dependency(source, space, &[source.span])
    }

    /// The same, where an import of something that is not strict is blamed on `names`.
    fn checked_dependency(&mut self, source: StringLit<'a>, space: Space, names: &[Span]) -> Imported {
        let imported = self.imported(source.value);
        let message = match imported {
            _ if !self.is_checking() => return imported,
            Imported::Missing => self.unresolved(source.value),
            Imported::Untyped if space == Space::Value => errors::untyped_import(source.value),
            Imported::Untyped => errors::untyped_type_import(source.value),
            Imported::Module(_) if self.loosens_strict_file(source.value) => {
                names.iter().for_each(|&name| _ = self.report(name, errors::nonstrict_import(source.value)));
                return imported;
            }
            _ => return imported,
        };
        self.report(source.span, message);
        imported
    }

    fn unresolved(&mut self, specifier: &'a str) -> Message<'a> {
        let message = errors::cannot_resolve_module(specifier);
        let Resolution::Missing { notes, .. } = self.resolution(specifier) else { return message };
        notes.iter().fold(message, |it, note| it.with_note(errors::plain(self.types.arena.alloc_str(note))))
    }

    fn loosens_strict_file(&mut self, specifier: &str) -> bool {
        self.is_strict(self.unit(self.unit).file)
            && matches!(self.resolution(specifier), Resolution::Typed(file) if !self.is_strict(file))
    }

    fn is_strict(&self, file: FileId) -> bool {
        matches!(self.module(file).parsed().program().pragmas.flow, Some((FlowMode::Strict, _)))
    }

    pub fn check_import(&mut self, import: &'a Import<'a>) {
        let space = if import.kind == ImportKind::Value { Space::Value } else { Space::Type };
        let names: Vec<_> = import.specifiers.iter().map(|specifier| specifier.local.span).collect();
        let Imported::Module(module) = self.checked_dependency(import.source, space, &names) else { return };
        for specifier in import.specifiers {
            let Some(text) = imported_name(specifier) else { continue };
            let span =
                if let ImportedName::Named(name) = specifier.imported { name.span } else { specifier.local.span };
            self.check_imported_name(module, import.source.value, Name { text, span }, specifier.kind);
        }
    }

    /// Checks `export {…} from` and `export * from`.
    pub fn check_reexport(&mut self, source: StringLit<'a>, is_type: bool, specifiers: &[ExportSpecifier<'a>]) {
        let space = if is_type { Space::Type } else { Space::Value };
        let Imported::Module(module) = self.checked_import(source, space) else { return };
        for ExportSpecifier { is_type, local, .. } in specifiers {
            let kind = if *is_type { ImportKind::Type } else { ImportKind::Value };
            self.check_imported_name(module, source.value, Name { text: local.text, span: local.span }, kind);
        }
    }

    fn check_imported_name(&mut self, module: NamespaceId, source: &'a str, name: Name<'a>, kind: ImportKind) {
        let space = if kind == ImportKind::Type { Space::Type } else { Space::Value };
        let message = match self.export(module, name.text, space) {
            Some(entity) if space == Space::Type && !self.can_import_as_type(entity, Some(name.text)) => {
                errors::import_value_as_type(name.text)
            }
            Some(_) => return,
            None if self.export(module, name.text, Space::Type).is_some() => match kind {
                ImportKind::Typeof => errors::import_typeof_type(name.text),
                _ => errors::import_type_as_value(name.text),
            },
            None if name.text == "default" => errors::missing_default_export(source),
            None => errors::missing_export(name.text, source).with_help(self.export_advice(module, name.text)),
        };
        self.report(name.span, message);
    }

    fn export_advice(&mut self, module: NamespaceId, name: &'a str) -> Option<Message<'a>> {
        let names = self.export_names(module);
        if self.commonjs_exports(module).is_some() && names.contains(&name) {
            return Some(errors::read_from_default(name));
        }
        errors::suggestion(name, names)
    }

    /// Flow has another code for a missing member where it is read straight from a module. Both suppress it.
    pub fn as_missing_export(&mut self, mut problem: Message<'a>, object: &'a Expr<'a>, ty: TypeId) -> Message<'a> {
        let Ty::Namespace(namespace) = self.types.get(ty) else { return problem };
        let bindings = self.bindings();
        let declaration =
            object.as_ident().and_then(|name| bindings.symbol_at(name.id)).map(|it| bindings.symbol(it).declaration);
        if problem.code == "prop-missing"
            && matches!(self.exports(namespace).1.container, Container::File | Container::DeclaredModule)
            && !matches!(declaration, Some(Declaration::Variable(VariableKind::Param, _)))
        {
            problem.code = "missing-export";
            return problem.formerly(&["prop-missing"]);
        }
        problem
    }

    /// A namespace of nothing but types does not exist when the program runs.
    pub fn check_runtime_name(&mut self, name: Ident<'a>, ty: TypeId) -> TypeId {
        match self.types.get(ty) {
            Ty::Namespace(namespace)
                if self.exports(namespace).1.container == Container::Namespace
                    && self.exports(namespace).1.values.is_empty()
                    && self.export_names(namespace).is_empty() =>
            {
                self.report(name.span, errors::type_as_value(name.text))
            }
            _ => ty,
        }
    }

    /// Checks a file as a whole: how it exports, and what its importers will see.
    pub fn check_module(&mut self) {
        let own = self.file_namespace(self.unit);
        let exports = self.exports(own).1;
        self.check_module_kind(&exports);
        self.check_overrides();
        self.verify_signature(&exports);
        self.check_conformance();
    }

    pub fn check_declared_module(&mut self, module: &'a DeclareModule<'a>) {
        if !self.is_library(self.unit(self.unit).file) && crate::builtin_source(self.unit(self.unit).file).is_none() {
            self.report(module.name.span, errors::declared_module_outside_library());
        }
        let declared = self.declared_module_namespace(self.unit, module);
        self.check_module_kind(&self.exports(declared).1);
        self.check_statements(module.body.body);
    }

    fn check_module_kind(&mut self, exports: &Exports<'a>) {
        let first = exports.kind.map(|(_, span)| self.location(span));
        for &span in &exports.conflicts {
            self.report(span, errors::module_type_conflict().with_label(first, errors::first_export()));
        }
    }
}
