//! A list of type parameters: a bound may mention any of the others but not in a cycle, and a default only earlier ones.

use weir_syntax::ast::*;
use weir_syntax::visit::Visit;

use super::scopes::Binder;
use super::*;

/// A bound or a default that mentions a parameter of its own list.
struct Dependency<'a> {
    from: usize,
    to: usize,
    part: &'a Type<'a>,
    mention: &'a Ident<'a>,
}

impl<'a> Binder<'a> {
    pub(super) fn type_param_list(&mut self, params: &'a [TypeParam<'a>]) {
        let mut dependencies = Vec::new();
        for (from, param) in params.iter().enumerate() {
            for (part, is_default) in
                param.bound.map(|it| (it, false)).into_iter().chain(param.default.map(|it| (it, true)))
            {
                for (symbol, mention) in self.params_mentioned_in(part) {
                    let is_it = |param: &TypeParam| self.out.symbol_at(param.name.id) == Some(symbol);
                    let Some(to) = params.iter().position(is_it) else { continue };
                    if is_default && to >= from {
                        self.out.premature_uses.push((mention.span, mention.id));
                        self.out.broken_param_parts.extend(is_bare(part).then_some(part.id));
                    } else {
                        dependencies.push(Dependency { from, to, part, mention });
                    }
                }
            }
        }
        if dependencies.iter().any(|it| it.to >= it.from) {
            self.break_cycles(params.len(), &dependencies);
        }
    }

    fn params_mentioned_in(&mut self, part: &'a Type<'a>) -> Vec<(SymbolId, &'a Ident<'a>)> {
        let outer = self.mentioned_params.replace(Vec::new());
        self.visit_type(part);
        let mentioned = std::mem::replace(&mut self.mentioned_params, outer).unwrap_or_default();
        self.mentioned_params.iter_mut().for_each(|outer| outer.extend(&mentioned));
        mentioned
    }

    /// Reports each knot of parameters once, at the first mention that leads backwards.
    fn break_cycles(&mut self, count: usize, dependencies: &[Dependency<'a>]) {
        let reached: Vec<_> = (0..count).map(|start| reached_from(start, count, dependencies)).collect();
        let mut reported: Vec<usize> = Vec::new();
        for it in dependencies.iter().filter(|it| reached[it.to][it.from]) {
            self.out.broken_param_parts.push(it.part.id);
            let is_known = reported.iter().any(|&other| reached[other][it.from] && reached[it.from][other]);
            if let Some(symbol) = self.out.symbol_at(it.mention.id).filter(|_| it.to <= it.from && !is_known) {
                reported.push(it.from);
                self.out.circular_bounds.push((it.mention.span, symbol));
            }
        }
    }
}

fn is_bare(part: &Type) -> bool {
    matches!(part.kind, TypeKind::Reference(TypeReference { args: None, .. }))
}

fn reached_from(start: usize, count: usize, dependencies: &[Dependency]) -> Vec<bool> {
    let (mut reached, mut pending) = (vec![false; count], vec![start]);
    while let Some(param) = pending.pop() {
        if !std::mem::replace(&mut reached[param], true) {
            pending.extend(dependencies.iter().filter(|it| it.from == param).map(|it| it.to));
        }
    }
    reached
}
