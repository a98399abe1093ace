//! Writes the inferred type at each place where an error asks for an annotation.

use std::path::Path;

use rustc_hash::FxHashSet;
use weir_checker::queries::{CheckedFile, Inferred, Provider, TypeImport, Unwritable};
use weir_syntax::ast::*;
use weir_syntax::visit::{self, Visit};
use weir_syntax::{FileId, Span};

use super::{Change, binds_loosely, tight_operands};
use crate::paths;
use crate::project::Project;

/// `places` are the spans of errors about missing annotations.
pub fn annotate(project: &Project, file: FileId, checked: &mut CheckedFile, places: &[Span]) -> Change {
    let (program, text) = (checked.program(), project.parsed(file).text());
    let (change, imports, tight) = Default::default();
    let mut writer = Writer { checked, text, wanted: places.iter().copied().collect(), tight, imports, change };
    writer.visit_stmts(program.body);
    let Writer { mut change, imports, wanted, .. } = writer;
    wanted.into_iter().for_each(|span| change.leave(span, "no annotation can go here"));

    let line = |import: &TypeImport| format!("import {};", import_clause(project, project.path(file), import));
    let is_header = |stmt: &&Stmt| matches!(stmt.kind, StmtKind::Import(_) | StmtKind::Directive(_));
    for import in &imports {
        match (program.body.iter().take_while(is_header).last(), program.body.first()) {
            (Some(last), _) => change.insert(last.span.end, format!("\n{}", line(import))),
            (None, first) => {
                // The comments directly above a statement are its own, unless they hold the pragma.
                let at = program
                    .pragmas
                    .flow
                    .and_then(|(_, pragma)| program.comments.iter().find(|it| it.span.contains(pragma)));
                match at {
                    Some(pragma) => change.insert(pragma.span.end, format!("\n{}", line(import))),
                    None => change.insert(first.map_or(0, |it| it.span.start), format!("{}\n", line(import))),
                }
            }
        }
    }
    change
}

fn import_clause(project: &Project, importer: &Path, import: &TypeImport) -> String {
    let specifier = match &import.from {
        Provider::Module(name) => name.clone(),
        Provider::File(file) => {
            let path = paths::relative(project.path(*file), paths::folder_of(importer));
            let path = path.strip_suffix(".js.flow").map_or(path.clone(), |stem| format!("{stem}.js"));
            match path.rsplit_once("node_modules/") {
                Some((_, inside)) => inside.to_owned(),
                None if path.starts_with("../") => path,
                None => format!("./{path}"),
            }
        }
    };
    let TypeImport { exported, local, .. } = import;
    let names = match exported.as_str() {
        "default" => local.clone(),
        _ if exported == local => format!("{{{local}}}"),
        _ => format!("{{{exported} as {local}}}"),
    };
    let keyword = if import.kind == ImportKind::Typeof { "typeof" } else { "type" };
    format!("{keyword} {names} from '{}'", specifier.replace('\\', "\\\\").replace('\'', "\\'"))
}

struct Writer<'c, 't, 'a> {
    checked: &'c mut CheckedFile<'t, 'a>,
    text: &'c str,
    wanted: FxHashSet<Span>,
    /// The expressions around which a cast needs parentheses.
    tight: FxHashSet<NodeId>,
    imports: Vec<TypeImport>,
    change: Change,
}

impl<'a> Writer<'_, '_, 'a> {
    /// The annotation of `subject`, if the error at `place` asks for one and it can be written.
    fn inferred(&mut self, place: Span, subject: Inferred<'a>) -> Option<String> {
        self.wanted.take(&place)?;
        let why = match self.checked.annotation(subject) {
            Ok(annotation) if annotation.has_gaps => "its type is not known, because of an error".to_owned(),
            Ok(annotation)
                if annotation
                    .imports
                    .iter()
                    .any(|new| self.imports.iter().any(|old| old.local == new.local && old != new)) =>
            {
                "its type needs an import whose name has just been taken; run the codemod again".to_owned()
            }
            Ok(mut annotation) => {
                annotation.imports.retain(|import| !self.imports.contains(import));
                self.imports.extend(annotation.imports);
                return Some(annotation.text);
            }
            Err(Unwritable::Hidden(name)) => format!("its type involves `{name}`, which this file cannot name"),
            Err(Unwritable::TooLarge) => "its type contains itself, or is too long to write".to_owned(),
        };
        self.change.leave(place, why);
        None
    }

    fn annotate(&mut self, place: Span, subject: Inferred<'a>, offset: u32) {
        self.inferred(place, subject).into_iter().for_each(|ty| self.change.insert(offset, format!(": {ty}")));
    }
}

impl<'a> Visit<'a> for Writer<'_, '_, 'a> {
    fn visit_var_decl(&mut self, decl: &'a VarDecl<'a>) {
        for Declarator { pattern, init, .. } in decl.declarators {
            if let (Some(init), None, Some(_)) = (init, pattern.annotation, pattern.as_ident()) {
                self.annotate(init.span, Inferred::Pattern(pattern), pattern.span.end);
            }
            if pattern.as_ident().is_none() {
                self.annotate(Span::at(pattern.span.end), Inferred::Pattern(pattern), pattern.span.end);
            }
        }
        visit::walk_var_decl(self, decl);
    }

    fn visit_pattern(&mut self, pattern: &'a Pattern<'a>) {
        self.annotate(pattern.span, Inferred::Pattern(pattern), pattern.span.end);
        visit::walk_pattern(self, pattern);
    }

    fn visit_class_member(&mut self, member: &'a ClassMember<'a>) {
        if let ClassMemberKind::Field(&Field { key, annotation: None, value: Some(value), .. }) = member.kind {
            let place = if self.wanted.contains(&key.span) { key.span } else { value.span };
            self.annotate(place, Inferred::Initialiser(value), key.span.end);
        }
        visit::walk_class_member(self, member);
    }

    fn visit_class(&mut self, class: &'a Class<'a>) {
        self.tight.extend(class.extends.map(|parent| parent.id));
        visit::walk_class(self, class);
    }

    fn visit_function(&mut self, function: &'a Function<'a>) {
        let (params, before) = (function.params_span, self.change.edits.len());
        function.params.iter().for_each(|param| self.visit_pattern(&param.pattern));
        let result = self.inferred(Span::at(params.end), Inferred::Result(function));
        if !params.text(self.text).starts_with('(') && (result.is_some() || self.change.edits.len() > before) {
            self.change.insert(params.start, "(");
            self.change.insert(params.end, ")");
        }
        result.into_iter().for_each(|ty| self.change.insert(params.end, format!(": {ty}")));
        visit::walk_function(self, function);
    }

    fn visit_expr(&mut self, expr: &'a Expr<'a>) {
        self.tight.extend(tight_operands(expr));
        let Some(ty) = self.inferred(expr.span, Inferred::Initialiser(expr)) else {
            return visit::walk_expr(self, expr);
        };
        let [outer, inner] = [self.tight.contains(&expr.id), binds_loosely(expr)].map(usize::from);
        self.change.insert(expr.span.start, "(".repeat(outer + inner));
        visit::walk_expr(self, expr);
        self.change.insert(expr.span.end, format!("{} as {ty}{}", ")".repeat(inner), ")".repeat(outer)));
    }
}
