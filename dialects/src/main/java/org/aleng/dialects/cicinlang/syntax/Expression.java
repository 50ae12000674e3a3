package org.aleng.dialects.cicinlang.syntax;

import java.util.List;
import org.aleng.shared.source.Span;

/** The part of Cicinlang's tree that gives values. */
public sealed interface Expression {
    Span span();

    <R> R accept(Visitor<R> visitor);

    interface Visitor<R> {
        R visit(Literal literal);

        R visit(Name name);

        R visit(Assign assign);

        R visit(Unary unary);

        R visit(Chain chain);

        R visit(Function definition);

        R visit(Call call);
    }

    record Literal(Span span, Object value) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Name(Span span, String text) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** With {@code var} before it, an assignment declares. */
    record Assign(Span span, boolean declares, Name name, Expression value) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Unary(Span span, String operator, Expression operand) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Operators that apply from left to right. Being flat, a chain of any length costs no stack. */
    record Chain(Span span, Expression first, List<Link> links) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The span runs from the start of the chain. */
    record Link(Span span, String operator, Expression right) {}

    record Function(Span span, List<Name> parameters, List<Statement> body) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Call(Span span, Name callee, List<Expression> arguments) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }
}
