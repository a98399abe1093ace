//! The binder's walk over statements and expressions: opens scopes, links names to symbols and records writes.

use weir_syntax::Span;
use weir_syntax::ast::*;
use weir_syntax::visit::{self, Visit};

use super::scopes::Binder;
use super::*;

impl<'a> Visit<'a> for Binder<'a> {
    fn visit_stmt(&mut self, stmt: &'a Stmt<'a>) {
        match stmt.kind {
            StmtKind::If(branch) => {
                self.visit_expr(&branch.test);
                for arm in std::iter::once(&branch.consequent).chain(&branch.alternate) {
                    self.in_arm(stmt.id, |binder| binder.visit_scoped(arm));
                }
            }
            StmtKind::Switch(switch) => self.switch(stmt.id, switch),
            StmtKind::Match(matching) => self.matching(stmt.id, matching, Self::visit_stmt),
            StmtKind::For(for_loop) => self.in_scope(|binder| {
                if let Some(ForInit::Var(decl)) = for_loop.init {
                    binder.declare_lexical_vars(decl);
                }
                visit::walk_stmt(binder, stmt);
            }),
            StmtKind::ForEach(for_each) => self.for_each(for_each),
            StmtKind::Try(attempt) => {
                self.in_arm(stmt.id, |binder| binder.visit_block(&attempt.block));
                self.in_arm(stmt.id, |binder| attempt.handler.iter().for_each(|catch| binder.visit_catch(catch)));
                attempt.finalizer.iter().for_each(|block| self.visit_block(block));
            }
            StmtKind::Return(value) => {
                self.link(stmt.id, self.body.0);
                self.body_mut().returns.push(stmt);
                value.into_iter().for_each(|value| self.visit_expr(value));
            }
            StmtKind::TypeAlias(TypeAlias { type_params, .. })
            | StmtKind::OpaqueType(OpaqueType { type_params, .. }) => {
                self.generic(*type_params, |binder| visit::walk_stmt(binder, stmt));
            }
            StmtKind::Interface(interface) => self.class_like(ClassNode::Interface(interface), interface),
            StmtKind::DeclareClass(class) => self.class_like(ClassNode::Declared(class), class),
            StmtKind::DeclareFunction(function) => self.declared_function(function),
            StmtKind::DeclareVar(_) => {
                self.is_ambient = true;
                visit::walk_stmt(self, stmt);
                self.is_ambient = false;
            }
            StmtKind::DeclareModule(DeclareModule { body, .. }) | StmtKind::DeclareNamespace(_, body) => {
                self.in_scope(|binder| {
                    binder.declare_body(body.body);
                    binder.visit_stmts(body.body);
                });
            }
            _ => visit::walk_stmt(self, stmt),
        }
    }

    fn visit_block(&mut self, block: &'a Block<'a>) {
        self.in_scope(|binder| {
            binder.declare_block(block.body);
            binder.visit_stmts(block.body);
        });
    }

    fn visit_var_decl(&mut self, decl: &'a VarDecl<'a>) {
        for declarator in decl.declarators {
            declarator.init.into_iter().for_each(|init| self.visit_expr(init));
            let source = declarator.init.map_or(PatternSource::Nothing, PatternSource::Value);
            self.declaration_pattern(decl.kind, &declarator.pattern, source);
        }
    }

    fn visit_catch(&mut self, catch: &'a Catch<'a>) {
        self.in_scope(|binder| {
            if let Some(param) = catch.param {
                binder.declare_pattern(param, VariableKind::Catch, 0);
                binder.pattern(param, PatternInfo { source: PatternSource::Catch, default: None }, false);
            }
            binder.visit_block(&catch.body);
        });
    }

    fn visit_export(&mut self, export: &'a Export<'a>) {
        let ExportKind::Named { specifiers, from: None, .. } = export.kind else {
            return visit::walk_export(self, export);
        };
        for ExportSpecifier { is_type, local, .. } in specifiers {
            let space = if *is_type { Space::Type } else { Space::Value };
            let Some(symbol) = self.lookup(local.text, space) else { continue };
            self.link(local.id, symbol.0);
            self.symbol_mut(symbol).is_read = true;
            if let Some(also) = self.visible(local.text, Space::Type).filter(|also| also.symbol != symbol) {
                self.out.exported_types.insert(local.id, also.symbol);
            }
        }
    }

    fn visit_expr(&mut self, expr: &'a Expr<'a>) {
        match expr.kind {
            ExprKind::Ident(name) => self.read(name, expr.span, expr.id),
            ExprKind::This | ExprKind::Super => {
                self.link(expr.id, self.this.0);
                self.symbol_mut(self.this).is_read = true;
            }
            ExprKind::Assign(op, target, value) => self.assignment(expr, op, target, value),
            ExprKind::Update { target, .. } | ExprKind::Unary(UnaryOp::Delete, target) => {
                self.visit_expr(target);
                self.written(target, WriteKind::Update);
            }
            ExprKind::Call(call) => {
                visit::walk_expr(self, expr);
                if let ExprKind::Member(Member { object, property: MemberProperty::Name(method), .. }) =
                    call.callee.kind
                    && method.text == "push"
                    && let [Argument { spread: None, value }] = call.arguments
                {
                    self.written_through(object, WriteKind::Element(value));
                }
            }
            ExprKind::Conditional(conditional) => {
                self.visit_expr(&conditional.test);
                for arm in [&conditional.consequent, &conditional.alternate] {
                    self.in_arm(expr.id, |binder| binder.visit_expr(arm));
                }
            }
            ExprKind::Yield { .. } => {
                self.link(expr.id, self.body.0);
                self.body_mut().yields.push(expr);
                visit::walk_expr(self, expr);
            }
            ExprKind::Class(class) => self.in_scope(|binder| {
                if let Some(name) = &class.name {
                    binder.declare(name, Declaration::Class(class));
                }
                binder.visit_class(class);
            }),
            ExprKind::Match(matching) => self.matching(expr.id, matching, Self::visit_expr),
            ExprKind::Jsx(element) => {
                self.link_jsx(expr.id, element);
                visit::walk_expr(self, expr);
            }
            _ => visit::walk_expr(self, expr),
        }
    }

    fn visit_function(&mut self, function: &'a Function<'a>) {
        let this = match function.kind {
            FunctionKind::Arrow => None,
            FunctionKind::Method => Some(ThisOwner::Banned),
            _ => Some(ThisOwner::Function(function)),
        };
        self.in_scope(|binder| {
            if let (FunctionKind::Expression, Some(name)) = (function.kind, &function.name) {
                binder.declare(name, Declaration::Function(function));
            }
            binder.function(function, this);
        });
    }

    fn visit_component(&mut self, component: &'a Component<'a>) {
        self.in_body(component.id, BodyOwner::Component(component), None, |binder| {
            binder.declare_type_params(component.type_params);
            component.type_params.into_iter().for_each(|params| binder.visit_type_params(params));
            binder.component_params(component);
            binder.declare_body(component.body.body);
            binder.visit_stmts(component.body.body);
        });
    }

    fn visit_class(&mut self, class: &'a Class<'a>) {
        self.out.classes.push(class);
        class.decorators.iter().chain(class.extends).for_each(|expr| self.visit_expr(expr));
        self.generic(class.type_params, |binder| {
            class.type_params.into_iter().for_each(|params| binder.visit_type_params(params));
            binder.declare_this_type(ClassNode::Class(class));
            binder.allowing_this_type(true, |binder| {
                class.extends_type_args.into_iter().for_each(|args| binder.visit_type_args(args));
                class.implements.iter().for_each(|interface| binder.visit_type(interface));
                class.members.iter().for_each(|member| binder.class_member(class, member));
            });
        });
    }

    fn visit_type(&mut self, ty: &'a Type<'a>) {
        let outer = std::mem::replace(&mut self.in_type, true);
        self.annotation(ty);
        self.in_type = outer;
    }

    fn visit_type_params(&mut self, params: &'a TypeParams<'a>) {
        self.type_param_list(params.params);
    }

    fn visit_type_member(&mut self, member: &'a TypeMember<'a>) {
        self.type_member(member);
    }

    fn visit_function_type(&mut self, function: &'a FunctionType<'a>) {
        self.function_type(function, None);
    }

    fn visit_component_type(&mut self, component: &'a ComponentType<'a>) {
        self.generic(component.type_params, |binder| visit::walk_component_type(binder, component));
    }

    fn visit_return_type(&mut self, return_type: &'a ReturnType<'a>) {
        if let ReturnType::Guard(guard) = return_type
            && let Some(subject) = self.visible(guard.subject.text, Space::Value)
        {
            self.link(guard.subject.id, subject.symbol.0);
        }
        visit::walk_return_type(self, return_type);
    }
}

impl<'a> Binder<'a> {
    /// A statement that may be a declaration though it has no braces around it.
    fn visit_scoped(&mut self, stmt: &'a Stmt<'a>) {
        self.in_scope(|binder| {
            binder.declare_block(std::slice::from_ref(stmt));
            binder.visit_stmt(stmt);
        });
    }

    pub(super) fn read(&mut self, name: &'a str, span: Span, node: NodeId) {
        if let Some(symbol) = self.refer(name, span, node) {
            self.symbol_mut(symbol).is_read = true;
        }
    }

    fn refer(&mut self, name: &'a str, span: Span, node: NodeId) -> Option<SymbolId> {
        let id = self.lookup(name, Space::Value)?;
        self.link(node, id.0);
        let symbol = self.out.symbol(id);
        let in_skipped_case = symbol.usable_from > 0
            && self.case.is_some_and(|(case, scope)| {
                !case.contains(symbol.span) && self.visible(name, Space::Value).is_some_and(|it| it.scope == scope)
            });

        let is_own_annotation = self.in_type && span.start > symbol.span.start;
        if symbol.body == self.body
            && (span.start < symbol.usable_from || in_skipped_case)
            && !is_own_annotation
            && !self.is_ambient
        {
            self.out.premature_uses.push((span, node));
        }
        Some(id)
    }

    fn link_jsx(&mut self, node: NodeId, element: &JsxElement) {
        if let Some(root) = self.visible(self.jsx_root, Space::Value) {
            self.link(node, root.symbol.0);
        }
        if let JsxTag::Intrinsic(name) = element.tag
            && let Some(shadowed) = self.visible(name.text, Space::Value)
        {
            self.out.shadowed_intrinsics.insert(node, shadowed.symbol);
        }
    }

    fn record_write(&mut self, symbol: SymbolId, kind: WriteKind<'a>) {
        let write = Write { kind, body: self.body, arm: self.arm, is_provider: false };
        self.symbol_mut(symbol).writes.push(write);
    }

    fn reassigned(&mut self, id: SymbolId, span: Span, kind: WriteKind<'a>) {
        self.record_write(id, kind);
        self.out.assignments.push(AssignmentTarget::Variable(span, id));
        let body = self.body;
        let symbol = self.symbol_mut(id);
        symbol.is_reassigned = true;
        symbol.is_assigned_in_closure |= symbol.body != body;
    }

    /// Records a write to an expression that has been visited.
    fn written(&mut self, target: &'a Expr<'a>, kind: WriteKind<'a>) {
        match target.kind {
            ExprKind::Ident(_) => {
                self.out.symbol_at(target.id).into_iter().for_each(|symbol| self.reassigned(symbol, target.span, kind));
            }
            ExprKind::Member(_) => self.out.assignments.push(AssignmentTarget::Member(target)),
            _ => {}
        }
    }

    fn written_through(&mut self, object: &Expr, kind: WriteKind<'a>) {
        if let (ExprKind::Ident(_), Some(symbol)) = (object.kind, self.out.symbol_at(object.id)) {
            self.record_write(symbol, kind);
        }
    }

    fn assignment(&mut self, expr: &'a Expr<'a>, op: AssignOp, target: &'a Pattern<'a>, value: &'a Expr<'a>) {
        self.visit_expr(value);
        let source = if op == AssignOp::Assign { PatternSource::Value(value) } else { PatternSource::Compound(expr) };
        self.pattern(target, PatternInfo { source, default: None }, true);
        if let (AssignOp::Assign, PatternKind::Expr(Expr { kind: ExprKind::Member(member), .. })) = (op, target.kind) {
            match member.property {
                MemberProperty::Name(name) if self.is_declared_here(&member.object) => {
                    self.written_through(&member.object, WriteKind::Property(name.text, value))
                }
                MemberProperty::Computed(_) => self.written_through(&member.object, WriteKind::Element(value)),
                MemberProperty::Name(_) | MemberProperty::Private(_) => {}
            }
        }
    }

    fn is_declared_here(&self, name: &Expr) -> bool {
        name.as_ident().and_then(|name| self.visible(name.text, Space::Value)).is_some_and(|it| it.scope == self.scope)
    }

    fn declaration_pattern(&mut self, kind: VarKind, pattern: &'a Pattern<'a>, source: PatternSource<'a>) {
        self.pattern(pattern, PatternInfo { source, default: None }, false);
        if kind != VarKind::Var {
            return;
        }
        // A `var` is hoisted past the blocks around it, and may not cross a name that one of them declares.
        pattern.for_each_ident(&mut |name| {
            let (Some(own), Some(nearest)) = (self.out.symbol_at(name.id), self.lookup(name.text, Space::Value)) else {
                return;
            };
            let is_lexical = matches!(
                self.out.symbol(nearest).declaration,
                Declaration::Variable(VariableKind::Let | VariableKind::Const, _)
            );
            if nearest > own && is_lexical {
                self.out.redeclarations.push(Redeclaration { span: name.span, existing: nearest });
            }
        });
    }

    fn pattern(&mut self, pattern: &'a Pattern<'a>, info: PatternInfo<'a>, is_assignment: bool) {
        self.link(pattern.id, self.out.patterns.len() as u32);
        self.out.patterns.push(info);
        let is_param = matches!(
            info.source,
            PatternSource::Param(..) | PatternSource::RestParam(_) | PatternSource::ComponentParam
        );
        pattern.annotation.into_iter().filter(|_| !is_param).for_each(|annotation| self.visit_type(annotation));
        let unvisited = info.default.filter(|_| !matches!(info.source, PatternSource::ComponentParam));
        unvisited.into_iter().for_each(|default| self.visit_expr(default));
        match &pattern.kind {
            PatternKind::Ident(name) if is_assignment => {
                if let Some(symbol) = self.refer(name.text, name.span, name.id) {
                    let is_update = matches!(
                        info.source,
                        PatternSource::Compound(Expr { kind: ExprKind::Assign(AssignOp::Binary(_), ..), .. })
                    );
                    self.reassigned(
                        symbol,
                        name.span,
                        if is_update { WriteKind::Update } else { WriteKind::Assign(pattern) },
                    );
                }
            }
            PatternKind::Ident(name) => {
                if let Some(symbol) =
                    self.out.symbol_at(name.id).filter(|_| !matches!(info.source, PatternSource::Nothing))
                {
                    self.record_write(symbol, WriteKind::Assign(pattern));
                }
            }
            PatternKind::Expr(target) => {
                self.visit_expr(target);
                self.written(target, WriteKind::Update);
            }
            PatternKind::Object { .. } | PatternKind::Array { .. } => {
                for (inner, info) in subpatterns(pattern) {
                    if let PatternSource::Property(_, key) = info.source {
                        self.visit_key(key);
                    }
                    self.pattern(inner, info, is_assignment);
                }
            }
        }
    }

    /// An annotation sees only the parameters before it. A default sees them all, though it may not run the later ones.
    fn params(&mut self, params: impl Iterator<Item = (&'a Pattern<'a>, PatternInfo<'a>)> + Clone, kind: VariableKind) {
        for (pattern, _) in params.clone() {
            pattern.annotation.into_iter().for_each(|annotation| self.visit_type(annotation));
            self.declare_pattern(pattern, kind, pattern.span.end);
        }
        params.for_each(|(pattern, info)| self.pattern(pattern, info, false));
    }

    /// Props have no order, so no parameter's annotation or default can name another.
    fn component_params(&mut self, component: &'a Component<'a>) {
        let named = component.params.iter().map(|param| (&param.local.pattern, param.local.default));
        let params = named.chain(component.rest.map(|rest| (rest, None)));
        for (pattern, default) in params.clone() {
            pattern.annotation.into_iter().for_each(|annotation| self.visit_type(annotation));
            default.into_iter().for_each(|default| self.visit_expr(default));
        }
        component.renders.into_iter().for_each(|renders| self.visit_type(renders));
        params
            .clone()
            .for_each(|(pattern, _)| self.declare_pattern(pattern, VariableKind::ComponentParam, pattern.span.end));
        for (pattern, default) in params {
            self.pattern(pattern, PatternInfo { source: PatternSource::ComponentParam, default }, false);
        }
    }

    fn function(&mut self, function: &'a Function<'a>, this: Option<ThisOwner<'a>>) {
        self.in_body(function.id, BodyOwner::Function(function), this, |binder| {
            binder.declare_type_params(function.type_params);
            function.type_params.into_iter().for_each(|params| binder.visit_type_params(params));
            function.this_param.into_iter().for_each(|this| binder.visit_type(this));
            let params = function.params.iter().enumerate().map(|(index, param)| {
                (&param.pattern, PatternInfo { source: PatternSource::Param(function, index), default: param.default })
            });
            let rest = function
                .rest
                .map(|rest| (rest, PatternInfo { source: PatternSource::RestParam(function), default: None }));
            binder.params(params.chain(rest), VariableKind::Param);
            function.return_type.iter().for_each(|return_type| binder.visit_return_type(return_type));
            binder.allowing_this_type(false, |binder| match &function.body {
                FunctionBody::Block(block) => {
                    binder.declare_body(block.body);
                    binder.visit_stmts(block.body);
                }
                FunctionBody::Expr(body) => binder.visit_expr(body),
            });
        });
    }

    fn class_member(&mut self, class: &'a Class<'a>, member: &'a ClassMember<'a>) {
        member.decorators.iter().for_each(|decorator| self.visit_expr(decorator));
        let this = |method| Some(ThisOwner::Class { class, is_static: member.is_static, method });
        match &member.kind {
            ClassMemberKind::Method { key, function, .. } => {
                self.visit_key(key);
                self.function(function, this(Some(function)));
            }
            ClassMemberKind::Field(field) => {
                self.visit_key(&field.key);
                field.annotation.into_iter().for_each(|annotation| self.visit_type(annotation));
                let Some(value) = field.value else { return };
                if member.is_static {
                    self.with_this(this(None), |binder| binder.visit_expr(value));
                } else {
                    self.in_body(member.id, BodyOwner::Field, this(None), |binder| binder.visit_expr(value));
                }
            }
            ClassMemberKind::StaticBlock(block) => self.in_body(member.id, BodyOwner::Field, this(None), |binder| {
                binder.declare_body(block.body);
                binder.visit_stmts(block.body);
            }),
        }
    }

    fn switch(&mut self, construct: NodeId, switch: &'a Switch<'a>) {
        self.visit_expr(&switch.discriminant);
        self.in_scope(|binder| {
            switch.cases.iter().for_each(|case| binder.declare_block(case.body));
            for case in switch.cases {
                let outer = binder.case.replace((case.span, binder.scope));
                case.test.into_iter().for_each(|test| binder.visit_expr(test));
                binder.in_arm(construct, |binder| binder.visit_stmts(case.body));
                binder.case = outer;
            }
        });
    }

    fn for_each(&mut self, for_each: &'a ForEach<'a>) {
        self.visit_expr(&for_each.right);
        self.in_scope(|binder| {
            let source = PatternSource::ForEach(for_each);
            match for_each.left {
                ForEachTarget::Var(decl) => {
                    binder.declare_lexical_vars(decl);
                    decl.declarators.iter().for_each(|it| binder.declaration_pattern(decl.kind, &it.pattern, source));
                }
                ForEachTarget::Pattern(pattern) => binder.pattern(pattern, PatternInfo { source, default: None }, true),
            }
            binder.visit_stmt(&for_each.body);
        });
    }

    fn matching<Body>(
        &mut self,
        construct: NodeId,
        matching: &'a Match<'a, Body>,
        visit_body: fn(&mut Self, &'a Body),
    ) {
        self.visit_expr(&matching.argument);
        for case in matching.cases {
            self.in_scope(|binder| {
                for_each_match_binding(&case.pattern, &mut |name| {
                    binder.declare(name, Declaration::MatchBinding { argument: &matching.argument });
                    if let Some(symbol) = binder.out.symbol_at(name.id) {
                        binder.symbol_mut(symbol).usable_from = case.pattern.span.end;
                    }
                });
                binder.visit_match_pattern(&case.pattern);
                case.guard.into_iter().for_each(|guard| binder.visit_expr(guard));
                binder.in_arm(construct, |binder| visit_body(binder, &case.body));
            });
        }
    }
}
