//! The type of each expression: computed once, with its errors reported then.
//!
//! In a signature, only the expressions whose type can be read off their syntax are typed. The others are `any`.

mod assignments;
mod functions;
mod hints;
mod iteration;
mod literals;
mod members;
mod operators;
mod patterns;

pub(crate) use hints::Precision;
pub(crate) use literals::PartTyper;
use weir_syntax::ast::*;

use crate::binder::{Declaration, PatternSource, Space, SymbolId};

use crate::types::{Literal, TypeId};
use crate::{Typer, errors};

impl<'a> Typer<'a> {
    pub fn type_of(&mut self, expr: &'a Expr<'a>) -> TypeId {
        self.memoized(expr.id, |typer| {
            if typer.is_checking() || typer.has_signature(expr) { typer.compute(expr) } else { TypeId::ERROR }
        })
    }

    fn compute(&mut self, expr: &'a Expr<'a>) -> TypeId {
        match expr.kind {
            ExprKind::Null => TypeId::NULL,
            ExprKind::Boolean(value) => self.types.literal(Literal::Boolean(value), true),
            ExprKind::Number(value) => self.types.literal(Literal::number(value), true),
            ExprKind::BigInt(source) => {
                let value = self.types.bigint(source);
                self.types.literal(value, true)
            }
            ExprKind::String(text) => self.string_value(text),
            ExprKind::RegExp(_) => self.builtin_type("RegExp", &[]),
            ExprKind::Template(template) => self.template(template),
            ExprKind::TaggedTemplate(tagged) => self.tagged_template(expr, tagged),
            ExprKind::Ident(text) => {
                let name = Ident { text, span: expr.span, id: expr.id };
                let ty = self.read_name(name);
                self.check_runtime_name(name, ty)
            }
            ExprKind::This => self.read_name(Ident { text: "this", span: expr.span, id: expr.id }),
            ExprKind::Super => self.super_type(expr),
            ExprKind::NewTarget => TypeId::UNKNOWN,
            ExprKind::ImportMeta => self.builtin_type("Import$Meta", &[]),
            ExprKind::PrivateName(_) => TypeId::STRING,
            ExprKind::Array(_) | ExprKind::Object(_) => {
                let precision = self.precision(expr.id);
                let literal = self.literal_type(expr, precision);
                // With nothing to be checked against where it stands, a literal has no use for being fresh.
                if precision == Precision::Widened { self.types.stored(literal) } else { literal }
            }
            ExprKind::Function(function) => self.function_type(function),
            ExprKind::Class(class) => self.class_type(class),
            ExprKind::Member(member) => self.member(expr, member),
            ExprKind::Call(call) => self.call(expr, call),
            ExprKind::New(call) => self.construct(expr, call),
            ExprKind::OptionalChain(chain) => self.optional_chain(chain),
            ExprKind::Import(source, options) => self.dynamic_import(expr, source, options),
            ExprKind::Unary(op, operand) => self.unary(op, operand),
            ExprKind::Update { target, .. } => self.update(expr, target),
            ExprKind::Binary(op, left, right) => self.binary(expr, op, left, right),
            ExprKind::Logical(op, left, right) => {
                let (left, right) = (self.deciding_operand(op, left, right), self.type_of(right));
                self.logical(op, left, right)
            }
            ExprKind::Assign(op, target, value) => self.assignment(expr, op, target, value),
            ExprKind::Conditional(conditional) => {
                self.condition(&conditional.test);
                let arms = [self.arm_type(&conditional.consequent), self.arm_type(&conditional.alternate)];
                self.types.union(&arms)
            }
            ExprKind::Sequence(items) => items.iter().fold(TypeId::VOID, |_, item| self.type_of(item)),
            ExprKind::Await(operand) => {
                let operand = self.type_of(operand);
                self.awaited(operand)
            }
            ExprKind::Yield { delegate, argument } => self.yielded(expr, delegate, argument),
            ExprKind::Cast(kind, value, annotation) => self.cast(kind, value, annotation),
            ExprKind::AsConst(value) => self.as_const(value),
            ExprKind::Jsx(element) => self.jsx(expr, element),
            ExprKind::Match(matching) => self.match_expression(matching),
            ExprKind::Error => TypeId::ERROR,
        }
    }

    pub fn string_value(&mut self, text: &'a str) -> TypeId {
        let text = self.types.atom(text);
        self.types.literal(Literal::String(text), true)
    }

    /// The value of a name where it is read.
    pub fn read_name(&mut self, name: Ident<'a>) -> TypeId {
        let symbol = self.bindings().symbol_at(name.id);
        let value = symbol.filter(|&symbol| self.bindings().symbol(symbol).declaration.is_in(Space::Value));
        if value.is_some() && self.is_checking() && self.bindings().premature_uses.contains(&(name.span, name.id)) {
            return TypeId::ERROR;
        }
        let ty = match (self.refined_type(name.id), value) {
            (Some(refined), _) => value.map_or(refined, |symbol| self.as_named(symbol, refined)),
            (None, Some(symbol)) => self.symbol_type(symbol),
            (None, None) => self.global_value(name, symbol),
        };
        if value.is_some_and(|symbol| self.is_object_rest(symbol)) {
            self.types.refreshed(ty)
        } else {
            self.types.stored(ty)
        }
    }

    /// Flow takes the copy that `{a, ...rest}` makes for a fresh object wherever it is read.
    fn is_object_rest(&self, symbol: SymbolId) -> bool {
        let bindings = self.bindings();
        let Declaration::Variable(_, pattern) = bindings.symbol(symbol).declaration else { return false };
        matches!(bindings.pattern(pattern).source, PatternSource::Rest(_))
    }

    /// `shadow` is a type of the same name, which the user may have taken for a value.
    pub fn global_value(&mut self, name: Ident<'a>, shadow: Option<SymbolId>) -> TypeId {
        match (name.text, self.global_entity(name.text, Space::Value)) {
            (_, Some(entity)) => self.entity_type(entity),
            ("arguments", None) => TypeId::UNTYPED,
            _ if shadow.is_some() || self.global(name.text, Space::Type).is_some() => {
                self.report(name.span, errors::type_as_value(name.text))
            }
            _ => self.report(name.span, errors::cannot_resolve_name(name.text)),
        }
    }

    fn cast(&mut self, kind: CastKind, value: &'a Expr<'a>, annotation: &'a Type<'a>) -> TypeId {
        let target = self.annotation(annotation);
        if kind == CastKind::Satisfies {
            return self.type_of(value);
        }
        if self.is_checking() {
            self.check_enum_cast(value, target).unwrap_or_else(|| {
                self.expect_expr(value, target, |typer| {
                    typer.attempt(errors::attempt_cast().formerly(&["incompatible-cast"]), annotation.span)
                })
            });
        }
        target
    }

    fn dynamic_import(&mut self, expr: &Expr, source: &'a Expr<'a>, options: Option<&'a Expr<'a>>) -> TypeId {
        options.into_iter().for_each(|options| _ = self.type_of(options));
        self.type_of(source);
        let module = match crate::calls::string_literal(source) {
            Some(source) => self.import_namespace(source),
            None if self.options.ignore_non_literal_requires => TypeId::ANY,
            None => self.report(expr.span, errors::dynamic_specifier("import")),
        };
        self.builtin_type("Promise", &[module])
    }
}
