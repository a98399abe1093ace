//! A platform's file, such as `A.ios.js`, against the interface that all platforms share, such as `A.js.flow`.
//!
//! A class, an enum or an opaque type that both declare is one type everywhere. That holds only if the two
//! declarations agree, which is checked here, once.

use weir_syntax::Span;

use crate::binder::{ClassNode, Space};
use crate::declarations::{DeclId, DeclNode, Exported, Exports};
use crate::members::Side;
use crate::relation::{Step, Subject};
use crate::types::{Atom, Ty, TypeId};
use crate::{Typer, errors, limits};

/// Where an error goes that has no place of its own, so that it can be shown.
const FILE_START: Span = Span::new(0, 1);

impl<'a> Typer<'a> {
    /// Whether a platform's file and its interface give these declarations one name.
    pub fn are_platform_twins(&self, left: DeclId, right: DeclId) -> bool {
        let (a, b) = (self.decl(left), self.decl(right));
        let (here, there) = (self.unit(a.unit).file, self.unit(b.unit).file);
        let is_nominal = match (a.node, b.node) {
            (DeclNode::Class(ClassNode::Interface(_)), _) | (_, DeclNode::Class(ClassNode::Interface(_))) => false,
            (DeclNode::Class(_), DeclNode::Class(_)) | (DeclNode::Opaque(_), DeclNode::Opaque(_)) => true,
            (a, b) => matches!((a, b), (DeclNode::Enum(_), DeclNode::Enum(_))),
        };
        is_nominal
            && here != there
            && self.decl_name(left) == self.decl_name(right)
            && [here, there].into_iter().all(|file| crate::builtin_source(file).is_none())
            && (self.host.interface_of(here) == Some(there) || self.host.interface_of(there) == Some(here))
    }

    pub fn check_conformance(&mut self) {
        let file = self.unit(self.unit).file;
        let Some(interface) = crate::builtin_source(file).is_none().then(|| self.host.interface_of(file)).flatten()
        else {
            return;
        };
        let [own, shared] = [file, interface].map(|file| {
            let unit = self.signature_unit(file);
            self.file_namespace(unit)
        });
        let exports = self.exports(own).1;
        if self.exports(shared).1.commonjs.is_some() {
            let [own, wanted] = [own, shared]
                .map(|it| self.commonjs_exports(it).unwrap_or_else(|| self.types.intern(Ty::Namespace(it))));
            return self.conform("module.exports", self.export_span(exports.commonjs), own, wanted);
        }
        for name in self.export_names(shared) {
            match [own, shared].map(|module| self.export(module, name, Space::Value)) {
                [Some(own), Some(wanted)] => {
                    let (own, wanted) = (self.entity_type(own), self.entity_type(wanted));
                    self.conform(name, self.export_span(named(&exports, name)), own, wanted);
                }
                _ => _ = self.report(FILE_START, errors::unimplemented_export(name)),
            }
        }
    }

    /// Where the file at hand defines an export; its start if it only passes one on.
    fn export_span(&self, export: Option<Exported<'a>>) -> Span {
        match export {
            Some(Exported::Symbol(symbol)) => self.bindings().symbol(symbol).span,
            Some(Exported::Expr(value)) => value.span,
            Some(Exported::Function(function)) => function.span,
            Some(Exported::Class(class)) => class.span,
            Some(Exported::Annotation(annotation)) => annotation.span,
            _ => FILE_START,
        }
    }

    fn conform(&mut self, name: &'a str, span: Span, own: TypeId, wanted: TypeId) {
        let attempt = |_: &mut Self| errors::attempt_conform(name);
        let twins = self.nominal_head(own).zip(self.nominal_head(wanted));
        let twins = twins.filter(|&(own, wanted)| self.are_platform_twins(own, wanted));
        let is_declaration = matches!(self.head(own), Ty::Class(_) | Ty::GenericClass(_) | Ty::EnumObject(_));
        match twins {
            Some(twins) if is_declaration => self.conform_declaration(name, span, twins, 0),
            _ if !self.expect(Subject::Span(span), own, wanted, attempt) => {}
            Some(twins) => _ = self.expect_that(Subject::Span(span), &|typer| typer.twins_agree(twins), attempt),
            None => {}
        }
    }

    fn nominal_head(&mut self, ty: TypeId) -> Option<DeclId> {
        match self.head(ty) {
            Ty::Class(instance) => self.nominal_head(instance),
            Ty::Instance(decl, _) | Ty::GenericClass(decl) | Ty::Opaque(decl, _) => Some(decl),
            Ty::Enum(decl) | Ty::EnumObject(decl) => Some(decl),
            _ => None,
        }
    }

    /// Checks a class or an enum at `span`, and each superclass where it is extended.
    fn conform_declaration(&mut self, name: &'a str, span: Span, twins @ (own, wanted): (DeclId, DeclId), depth: u32) {
        let attempt = |_: &mut Self| errors::attempt_conform(name);
        self.expect_that(Subject::Span(span), &|typer| typer.twins_agree(twins), attempt);
        let extends = match self.decl(own).node {
            DeclNode::Class(ClassNode::Class(class)) => class.extends.map(|parent| parent.span),
            DeclNode::Class(ClassNode::Declared(class)) => class.extends.first().map(|parent| parent.span),
            _ => {
                let (own, wanted) = (self.enum_summary(own).representation, self.enum_summary(wanted).representation);
                self.expect(Subject::Span(span), own, wanted, attempt);
                return;
            }
        };
        let (Some(&wanted), span) = (self.supertypes(wanted).first(), extends.unwrap_or(span)) else { return };
        let own = self.supertypes(own).first().copied().unwrap_or_else(|| self.own_instance(own));
        match self.nominal_head(own).zip(self.nominal_head(wanted)) {
            Some((own, wanted)) if self.are_platform_twins(own, wanted) && depth < limits::BOUND_CHAIN => {
                self.conform_declaration(name, span, (own, wanted), depth + 1);
            }
            _ => {
                let instance = self.shared_instance(twins).0;
                self.expect(Subject::Span(span), instance, wanted, attempt);
            }
        }
    }

    /// Both declarations, applied to the type parameters of the interface's.
    fn shared_instance(&mut self, (own, wanted): (DeclId, DeclId)) -> (TypeId, TypeId) {
        let params = self.decl_params(wanted);
        let args = self.param_types(params);
        (self.apply_decl(own, args), self.apply_decl(wanted, args))
    }

    fn twins_agree(&mut self, twins @ (own, wanted): (DeclId, DeclId)) -> bool {
        let counts = (self.decl_params(own).len(), self.decl_params(wanted).len());
        if counts.0 != counts.1 {
            return self.fail(|_| errors::twin_type_params(counts.0, counts.1));
        }
        let instances = self.shared_instance(twins);
        match (self.decl(own).node, self.decl(wanted).node, self.types.get(instances.1)) {
            (DeclNode::Enum(own), DeclNode::Enum(wanted), _) => {
                let [own, wanted] = [own, wanted]
                    .map(|it| it.members.iter().map(|member| self.types.atom(member.name.text)).collect::<Vec<_>>());
                self.have_same_names(&own, &wanted)
            }
            (DeclNode::Opaque(own_syntax), DeclNode::Opaque(wanted_syntax), Ty::Opaque(_, args)) => {
                let [own, wanted] = [(own, own_syntax), (wanted, wanted_syntax)].map(|(decl, syntax)| {
                    syntax.upper_bound.map_or(TypeId::UNKNOWN, |bound| self.applied_annotation(decl, args, bound))
                });
                self.relate_invariant(own, wanted)
            }
            _ => self.all([Side::Instance, Side::Static], |typer, side| typer.members_agree(twins, instances, side)),
        }
    }

    fn members_agree(&mut self, (own, wanted): (DeclId, DeclId), instances: (TypeId, TypeId), side: Side) -> bool {
        let [own, wanted] = [own, wanted].map(|class| {
            let mut names = self.declared_names(class, side);
            names.retain(|&name| name != Atom::CONSTRUCTOR && !self.types.text(name).starts_with('#'));
            names
        });
        self.have_same_names(&own, &wanted)
            && self.all(own, |typer, name| {
                match <[_; 2]>::from(instances).map(|it| typer.class_member(it, side, name, it)) {
                    [Some(own), Some(wanted)] => {
                        typer.relate_in(Step::Property(name), own.access.ty(), wanted.access.ty())
                    }
                    _ => true,
                }
            })
    }

    fn have_same_names(&mut self, own: &[Atom], wanted: &[Atom]) -> bool {
        let absent = |names: &[Atom], from: &[Atom]| {
            let from: rustc_hash::FxHashSet<_> = from.iter().collect();
            names.iter().find(|name| !from.contains(name)).copied()
        };
        let clash = absent(wanted, own).map(errors::twin_lacks).or(absent(own, wanted).map(errors::twin_adds));
        clash.is_none_or(|clash| self.fail(|_| clash))
    }
}

fn named<'a>(exports: &Exports<'a>, name: &'a str) -> Option<Exported<'a>> {
    let property = || exports.commonjs_properties.iter().find(|it| it.0 == name).map(|it| Exported::Expr(it.1));
    exports.named.get(&(name, Space::Value)).copied().or_else(property).or(exports.commonjs)
}
