package org.aleng.dialects.lns.syntax;

import java.util.List;
import org.aleng.shared.source.Span;

/** The expressions of lns's syntax tree. A target is a name, a member or an index. */
public sealed interface Expression {
    Span span();

    <R> R accept(Visitor<R> visitor);

    interface Visitor<R> {
        R visit(Literal literal);

        R visit(Name name);

        R visit(Unary unary);

        R visit(Chain chain);

        R visit(Assign assign);

        R visit(Step step);

        R visit(Member member);

        R visit(Index index);

        R visit(Call call);
    }

    /** The value is a {@code Double}, {@code String} or {@code Boolean}, or null for {@code null}. */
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

    record Unary(Span span, String operator, Expression operand) implements Expression {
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

    /** The operator is {@code +} for {@code +=}, and empty for a plain {@code =}. */
    record Assign(Span span, Expression target, String operator, Expression value) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** {@code ++} or {@code --}. */
    record Step(Span span, Expression target, String operator) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Member(Span span, Expression context, String name) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Index(Span span, Expression map, Expression key) implements Expression {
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
