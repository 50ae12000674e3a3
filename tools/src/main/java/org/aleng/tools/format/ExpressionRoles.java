package org.aleng.tools.format;

import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.TokenKind;

/** Marks those tokens of an expression whose kind does not tell how they are spaced. Its parts mark their own. */
record ExpressionRoles(Roles roles) implements Expression.Visitor<Void> {
    @Override
    public Void visit(Expression.Invalid invalid) {
        return null;
    }

    @Override
    public Void visit(Expression.NumberLiteral number) {
        return null;
    }

    @Override
    public Void visit(Expression.StringLiteral string) {
        return null;
    }

    @Override
    public Void visit(Expression.BooleanLiteral truth) {
        return null;
    }

    @Override
    public Void visit(Expression.NullLiteral nothing) {
        return null;
    }

    @Override
    public Void visit(Expression.ListLiteral list) {
        return first(list, Role.OPENS_VALUE);
    }

    @Override
    public Void visit(Expression.MapLiteral map) {
        return null;
    }

    @Override
    public Void visit(Expression.FunctionLiteral function) {
        roles.bodies(function);
        return null;
    }

    @Override
    public Void visit(Expression.Name name) {
        return first(name, Role.NAME);
    }

    @Override
    public Void visit(Expression.Self self) {
        return null;
    }

    @Override
    public Void visit(Expression.SuperMember member) {
        return null;
    }

    @Override
    public Void visit(Expression.Import request) {
        return null;
    }

    @Override
    public Void visit(Expression.Group group) {
        return first(group, Role.OPENS_VALUE);
    }

    @Override
    public Void visit(Expression.Unary unary) {
        return unary.operator() == TokenKind.NOT ? null : first(unary, Role.SIGN);
    }

    @Override
    public Void visit(Expression.Binary binary) {
        return null;
    }

    @Override
    public Void visit(Expression.Assign assign) {
        return null;
    }

    @Override
    public Void visit(Expression.Call call) {
        return null;
    }

    @Override
    public Void visit(Expression.Member member) {
        return null;
    }

    @Override
    public Void visit(Expression.Index index) {
        return null;
    }

    @Override
    public Void visit(Expression.Interpolation interpolation) {
        return null;
    }

    @Override
    public Void visit(Expression.Conditional conditional) {
        roles.addAfter(conditional.then(), Role.DIVIDES_CHOICE);
        return null;
    }

    @Override
    public Void visit(Expression.Rest rest) {
        return null;
    }

    private Void first(Expression expression, Role role) {
        roles.add(expression.span().start(), role);
        return null;
    }
}
