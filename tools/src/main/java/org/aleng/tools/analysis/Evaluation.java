package org.aleng.tools.analysis;

import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.TokenKind;

/** What each kind of expression is known to give, or null. */
record Evaluation(Values values, SourceFile file) implements Expression.Visitor<Value> {
    @Override
    public Value visit(Expression.Invalid invalid) {
        return null;
    }

    @Override
    public Value visit(Expression.NumberLiteral number) {
        return new Value.Literal("Number");
    }

    @Override
    public Value visit(Expression.StringLiteral string) {
        return new Value.Literal("String");
    }

    @Override
    public Value visit(Expression.BooleanLiteral truth) {
        return new Value.Literal("Boolean");
    }

    @Override
    public Value visit(Expression.NullLiteral nothing) {
        return new Value.Literal("Null");
    }

    @Override
    public Value visit(Expression.ListLiteral list) {
        return new Value.Literal("List");
    }

    @Override
    public Value visit(Expression.MapLiteral map) {
        return new Value.Literal("Map");
    }

    @Override
    public Value visit(Expression.FunctionLiteral function) {
        return new Value.UserFunction(file, function);
    }

    @Override
    public Value visit(Expression.Name name) {
        return values.variable(file, file.resolution().variable(name));
    }

    @Override
    public Value visit(Expression.Self self) {
        return null;
    }

    @Override
    public Value visit(Expression.SuperMember member) {
        return values.parentClass(file, member) instanceof Value.UserClass parent
                ? values.classes().method(parent, member.name().text())
                : null;
    }

    @Override
    public Value visit(Expression.Import request) {
        Target target = values.symbols().workspace().target(file, request.name());
        if (target instanceof Target.Source source) {
            return new Value.UserModule(source.file());
        }
        return target instanceof Target.Standard standard ? new Value.StandardModule(standard.name()) : null;
    }

    @Override
    public Value visit(Expression.Group group) {
        return values.of(file, group.inner());
    }

    @Override
    public Value visit(Expression.Unary unary) {
        boolean signsLiteral = unary.operator() != TokenKind.NOT && unary.operand() instanceof Expression.NumberLiteral;
        return signsLiteral || values.inference() != null
                ? new Value.Literal(unary.operator() == TokenKind.NOT ? "Boolean" : "Number")
                : null;
    }

    @Override
    public Value visit(Expression.Binary binary) {
        return values.inference() == null ? null : values.inference().operation(file, binary);
    }

    @Override
    public Value visit(Expression.Assign assign) {
        return null;
    }

    @Override
    public Value visit(Expression.Call call) {
        Value callee = values.of(file, call.callee());
        if (callee instanceof Value.UserClass type) {
            return new Value.Instance(type);
        }
        return values.inference() == null ? null : Inference.result(callee);
    }

    @Override
    public Value visit(Expression.Member member) {
        return values.member(
                file, values.of(file, member.receiver()), member.name().text());
    }

    @Override
    public Value visit(Expression.Index index) {
        return null;
    }

    @Override
    public Value visit(Expression.Interpolation interpolation) {
        return new Value.Literal("String");
    }

    @Override
    public Value visit(Expression.Conditional conditional) {
        return values.inference() == null ? null : values.inference().choice(file, conditional);
    }

    @Override
    public Value visit(Expression.Rest rest) {
        return null;
    }
}
