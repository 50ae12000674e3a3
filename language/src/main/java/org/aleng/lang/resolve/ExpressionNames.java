package org.aleng.lang.resolve;

import java.util.List;
import org.aleng.lang.syntax.Expression;

/** What an expression reads and assigns. */
record ExpressionNames(Resolver resolver) implements Expression.Visitor<Void> {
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
        return resolver.parts(list);
    }

    @Override
    public Void visit(Expression.MapLiteral map) {
        return resolver.parts(map);
    }

    @Override
    public Void visit(Expression.FunctionLiteral function) {
        resolver.function(function, false);
        return null;
    }

    @Override
    public Void visit(Expression.Name name) {
        resolver.names.read(name, resolver.scope);
        return null;
    }

    @Override
    public Void visit(Expression.Self self) {
        resolver.readSelf(self, "Self");
        return null;
    }

    @Override
    public Void visit(Expression.SuperMember member) {
        resolver.readSuper(member);
        return null;
    }

    @Override
    public Void visit(Expression.Import request) {
        return null;
    }

    @Override
    public Void visit(Expression.Group group) {
        return resolver.parts(group);
    }

    @Override
    public Void visit(Expression.Unary unary) {
        return resolver.parts(unary);
    }

    @Override
    public Void visit(Expression.Binary binary) {
        List<Expression.Binary> chain = binary.chain();
        resolver.expression(chain.get(0).left());
        for (Expression.Binary link : chain) {
            resolver.expression(link.right());
        }
        return null;
    }

    @Override
    public Void visit(Expression.Assign assign) {
        resolver.assignment(assign, null);
        return null;
    }

    @Override
    public Void visit(Expression.Call call) {
        return resolver.parts(call);
    }

    @Override
    public Void visit(Expression.Member member) {
        return member.receiver().accept(this);
    }

    @Override
    public Void visit(Expression.Index index) {
        return resolver.parts(index);
    }

    @Override
    public Void visit(Expression.Interpolation interpolation) {
        return resolver.parts(interpolation);
    }

    @Override
    public Void visit(Expression.Conditional conditional) {
        return resolver.parts(conditional);
    }

    /** Those of patterns are not walked as expressions. */
    @Override
    public Void visit(Expression.Rest rest) {
        resolver.result.diagnostics.add(
                rest.span(), "'$' takes the rest only in a list that is assigned to.", "To join lists, write '+'.");
        return resolver.parts(rest);
    }
}
