package org.aleng.dialects.alang.syntax;

import java.util.List;
import org.aleng.shared.source.Span;

/** The expressions of Alang's syntax tree. */
public sealed interface Expression {
    Span span();

    <R> R accept(Visitor<R> visitor);

    interface Visitor<R> {
        R visit(Literal literal);

        R visit(Name name);

        R visit(Negation negation);

        R visit(Chain chain);

        R visit(Index index);

        R visit(Call call);
    }

    /** The value is a {@code Long}, {@code Double}, {@code String} or {@code Boolean}, or null for {@code Null}. */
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

    record Negation(Span span, Expression operand) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Operators that apply from left to right. They are a list, so that a long sum makes no deep tree. */
    record Chain(Span span, Expression first, List<Link> links) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The span reaches back to the start of the chain. */
    record Link(Span span, String operator, Expression operand) {}

    record Index(Span span, Expression array, Expression index) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Call(Span span, Expression callee, List<Expression> arguments) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }
}
