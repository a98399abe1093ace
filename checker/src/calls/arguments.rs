//! A call's arguments, and pairing them with a signature's parameters.

use std::ops::Range;

use smallvec::SmallVec;
use weir_syntax::Span;
use weir_syntax::ast::*;

use crate::relation::Subject;
use crate::types::{Contents, Param, Signature, Ty, TypeId};
use crate::{Typer, errors};

#[derive(Clone, Copy)]
pub(crate) struct Arg<'a> {
    pub ty: TypeId,
    pub subject: Subject<'a>,
}

#[derive(Clone)]
pub(crate) struct CallSite<'a> {
    /// The expression, whose hint guides inference.
    pub node: Option<NodeId>,
    /// Where an error of the call as a whole goes.
    pub callee: Span,
    /// The callee with its receiver, where an error of the type arguments goes.
    pub whole_callee: Span,
    pub type_args: Option<&'a TypeArgs<'a>>,
    pub this: TypeId,
    pub args: SmallVec<[Arg<'a>; 4]>,
    /// The type of any number of further arguments, after the spread of an array.
    pub further: Option<Arg<'a>>,
    /// That array's own type, if it is the last argument.
    pub spread_whole: Option<TypeId>,
    /// As through `call` and `apply`.
    pub allows_surplus: bool,
}

impl<'a> CallSite<'a> {
    pub fn new(callee: Span, args: SmallVec<[Arg<'a>; 4]>) -> Self {
        Self {
            node: None,
            callee,
            whole_callee: callee,
            type_args: None,
            this: TypeId::VOID,
            args,
            further: None,
            spread_whole: None,
            allows_surplus: false,
        }
    }
}

/// One thing that must hold for a signature to take a call's arguments.
#[derive(Clone, Copy)]
pub(super) enum Demand<'a> {
    Argument {
        index: usize,
        arg: Arg<'a>,
        param: TypeId,
    },
    Receiver(TypeId),
    /// A parameter that gets no argument.
    Omitted {
        index: usize,
        param: TypeId,
    },
    Surplus {
        arg: Arg<'a>,
        most: usize,
    },
}

impl<'a> Typer<'a> {
    pub(super) fn call_site(
        &mut self,
        expr: &'a Expr<'a>,
        call: &Call<'a>,
        type_of: fn(&mut Self, &'a Expr<'a>) -> TypeId,
    ) -> CallSite<'a> {
        let (callee, this) = match call.callee.kind {
            ExprKind::Member(member) if matches!(expr.kind, ExprKind::Call(_)) => {
                let object = self.link_operand(&member.object, member.optional);
                // Each variant of a union is the receiver of its own method only.
                (member.property.span(), if self.concrete_variants(object).len() == 1 { object } else { TypeId::ANY })
            }
            _ => (call.callee.span, TypeId::VOID),
        };
        let mut site = CallSite {
            node: Some(expr.id),
            whole_callee: call.callee.span,
            type_args: call.type_args,
            this,
            ..CallSite::new(callee, SmallVec::new())
        };
        for Argument { spread, value } in call.arguments {
            let ty = type_of(self, value);
            let subject = if spread.is_some() { Subject::Span(value.span) } else { Subject::Expr(value) };
            let items = match spread {
                None => Ok(SmallVec::<[TypeId; 4]>::from_slice(&[ty])),
                Some(_) if self.types.has(ty, Contents::PLACEHOLDER) => Err(TypeId::PLACEHOLDER),
                Some(_) => self.spread_items(value).and_then(|tuple| {
                    if tuple.inexact {
                        Err(TypeId::UNKNOWN)
                    } else {
                        Ok(tuple.elements.iter().map(|it| it.access.ty()).collect())
                    }
                }),
            };
            site.spread_whole = (items.is_err() && site.further.is_none()).then_some(ty);
            match (items, &mut site.further) {
                (Ok(items), None) => site.args.extend(items.into_iter().map(|ty| Arg { ty, subject })),
                (Ok(items), Some(further)) => {
                    further.ty = items.into_iter().fold(further.ty, |all, item| self.types.union(&[all, item]))
                }
                (Err(ty), Some(further)) => further.ty = self.types.union(&[further.ty, ty]),
                (Err(ty), None) => site.further = Some(Arg { ty, subject }),
            }
        }
        site
    }

    pub(super) fn demands(&mut self, signature: &Signature<'a>, site: &CallSite<'a>) -> SmallVec<[Demand<'a>; 4]> {
        let spread = self.with_rest_spread(signature);
        // A tuple of the wrong length is an error about the tuple, not about one argument.
        let required = spread.params.iter().rposition(|param| !param.optional).map_or(0, |last| last + 1);
        let fits_length = site.further.is_some()
            || (site.args.len() >= required
                && (spread.rest.is_some() || site.allows_surplus || site.args.len() <= spread.params.len()));
        let signature = if fits_length { &spread } else { signature };
        let mut demands: SmallVec<_> = signature.this.map(Demand::Receiver).into_iter().collect();
        for (index, param) in signature.params.iter().enumerate() {
            let ty = self.types.or_void(param.ty, param.optional);
            demands.extend(match site.args.get(index).copied().or_else(|| self.further_at(site, index..index + 1)) {
                Some(arg) => Some(Demand::Argument { index, arg, param: ty }),
                None => (!param.optional).then_some(Demand::Omitted { index, param: ty }),
            });
        }
        let first = signature.params.len();
        let rest = site.args.get(first..).unwrap_or(&[]);
        match signature.rest.map(|rest| (rest, self.head(rest))) {
            None => demands
                .extend(rest.first().filter(|_| !site.allows_surplus).map(|&arg| Demand::Surplus { arg, most: first })),
            Some((param, Ty::Tuple(_))) => {
                let arg = Arg { subject: Subject::Span(site.callee), ..self.gathered(rest, site) };
                demands.push(Demand::Argument { index: first, arg, param });
            }
            Some((param, Ty::Var(_) | Ty::Param(_) | Ty::Narrowed(..) | Ty::Operator(..) | Ty::Union(_))) => {
                demands.push(Demand::Argument { index: first, arg: self.gathered(rest, site), param });
            }
            Some(_) => {
                let param = self.param_at(signature, first).unwrap_or(TypeId::ERROR);
                let further = self.further_at(site, first.max(site.args.len())..usize::MAX);
                demands.extend(
                    (first..).zip(rest.iter().copied().chain(further)).map(|(index, arg)| Demand::Argument {
                        index,
                        arg,
                        param,
                    }),
                );
            }
        }
        demands
    }

    /// What the spread at the end of a call may put at these positions. A tuple of uncertain length, or a union of
    /// tuples, still has a type for each.
    fn further_at(&mut self, site: &CallSite<'a>, positions: Range<usize>) -> Option<Arg<'a>> {
        let further = site.further?;
        let variants = site.spread_whole.map(|whole| self.concrete_variants(whole)).unwrap_or_default();
        let tuples: Option<Vec<_>> = variants.into_iter().map(|variant| self.as_tuple(variant)).collect();
        let Some(tuples @ [_, ..]) = tuples.as_deref() else { return Some(further) };
        let (start, is_single) = (positions.start - site.args.len(), positions.len() == 1);
        let mut types = Vec::new();
        for tuple in tuples {
            let elements = tuple.elements.iter().skip(start).take(positions.len());
            types.extend(elements.map(|it| self.types.or_void(it.access.ty(), it.optional && is_single)));
            let is_past_end = start >= tuple.elements.len();
            types.extend((tuple.inexact && (is_past_end || !is_single)).then_some(TypeId::UNKNOWN));
            types.extend((is_past_end && is_single).then_some(TypeId::VOID));
        }
        Some(Arg { ty: self.types.union(&types), ..further })
    }

    /// A signature whose rest parameter is a tuple, with the tuple's elements as parameters.
    fn with_rest_spread(&mut self, signature: &Signature<'a>) -> Signature<'a> {
        let Some(Ty::Tuple(tuple)) = signature.rest.map(|rest| self.head(rest)) else { return *signature };
        let spread = tuple.elements.iter().map(|it| Param { name: it.name, ty: it.access.ty(), optional: it.optional });
        let params: Vec<_> = signature.params.iter().copied().chain(spread).collect();
        Signature {
            params: self.types.slice(&params),
            rest: tuple.inexact.then(|| self.types.readonly_array(TypeId::UNKNOWN)),
            ..*signature
        }
    }

    /// The remaining arguments as one array, for a rest parameter that cares about their number.
    fn gathered(&mut self, rest: &[Arg<'a>], site: &CallSite<'a>) -> Arg<'a> {
        if let ([], Some(Arg { subject, .. }), Some(whole)) = (rest, site.further, site.spread_whole) {
            return Arg { ty: whole, subject };
        }
        let types: Vec<_> = rest.iter().chain(&site.further).map(|arg| arg.ty).collect();
        let items = site.further.is_none().then(|| self.types.slice(&types));
        let element = self.types.union(&types);
        let span = rest.iter().chain(&site.further).next().map_or(site.callee, |arg| arg.subject.span());
        Arg { ty: self.types.intern(Ty::ArrayLiteral { items, element, fresh: true }), subject: Subject::Span(span) }
    }

    pub(super) fn is_met(&mut self, demand: Demand<'a>, site: &CallSite<'a>) -> bool {
        match demand {
            Demand::Argument { arg, param, .. } => self.is_subtype(arg.ty, param),
            Demand::Receiver(this) => self.is_subtype(site.this, this),
            Demand::Omitted { param, .. } => self.is_subtype(TypeId::VOID, param),
            Demand::Surplus { .. } => false,
        }
    }

    pub(super) fn report_demand(&mut self, demand: Demand<'a>, site: &CallSite<'a>) {
        match demand {
            _ if self.is_met(demand, site) => {}
            Demand::Argument { index, arg, param } => {
                _ = self.expect(arg.subject, arg.ty, param, |_| {
                    errors::attempt_argument(index + 1).formerly(&["incompatible-call"])
                })
            }
            Demand::Receiver(this) => {
                _ = self.expect(Subject::Span(site.callee), site.this, this, |_| {
                    errors::attempt_receiver().formerly(&["incompatible-call"])
                })
            }
            Demand::Omitted { index, param } => {
                _ = self
                    .report(site.callee, errors::too_few_arguments(index + 1, param).formerly(&["incompatible-call"]))
            }
            Demand::Surplus { arg, most } => _ = self.report(arg.subject.span(), errors::too_many_arguments(most)),
        }
    }

    /// Why a demand is not met, as one clause.
    pub(super) fn unmet(&mut self, demand: Demand<'a>, site: &CallSite<'a>) -> errors::Message<'a> {
        let (attempt, source, target) = match demand {
            Demand::Argument { index, arg, param } => (errors::attempt_argument(index + 1), arg.ty, param),
            Demand::Receiver(this) => (errors::attempt_receiver(), site.this, this),
            Demand::Omitted { index, param } => return errors::too_few_arguments(index + 1, param),
            Demand::Surplus { most, .. } => return errors::too_many_arguments(most),
        };
        let failure = self.failures(|typer| typer.relate(source, target)).into_iter().next();
        errors::mismatch(
            attempt,
            failure.map_or_else(|| errors::incompatible(source, target), |failure| self.described(failure)),
        )
    }
}
