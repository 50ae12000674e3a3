package org.aleng.dialects.axe;

import java.util.List;
import org.aleng.shared.source.Span;

/** Axe's tree. The parser spells out {@code fn}, {@code for}, {@code ++} and {@code --} in the other forms. */
sealed interface Expression {
    Span span();

    <R> R accept(Visitor<R> visitor);

    interface Visitor<R> {
        R visit(Literal literal);

        R visit(Name name);

        R visit(Let let);

        R visit(Lambda lambda);

        R visit(If choice);

        R visit(While loop);

        R visit(Begin begin);

        R visit(Items list);

        R visit(Operation operation);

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

    record Let(Span span, Name name, Expression value) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The name is that of an {@code fn}, or null. */
    record Lambda(Span span, String name, List<Name> parameters, List<Expression> body) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The second branch may be null. */
    record If(Span span, Expression condition, Expression then, Expression otherwise) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record While(Span span, Expression condition, List<Expression> body) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Begin(Span span, List<Expression> body) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Items(Span span, List<Expression> items) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Operation(Span span, String operator, Expression left, Expression right) implements Expression {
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
