package org.aleng.dialects.alang.syntax;

import java.util.List;
import org.aleng.shared.source.Span;

/** The statements of Alang's syntax tree. A target is a name or an index. */
public sealed interface Statement {
    Span span();

    <R> R accept(Visitor<R> visitor);

    interface Visitor<R> {
        R visit(Routine routine);

        R visit(Assign assign);

        R visit(Dimension dimension);

        R visit(Input input);

        R visit(Print print);

        R visit(If choice);

        R visit(While loop);

        R visit(Break jump);

        R visit(End end);

        R visit(Return exit);

        R visit(Evaluate evaluate);
    }

    record Block(Span span, List<Statement> statements) {}

    record Routine(Span span, Expression.Name name, List<Expression.Name> parameters, Block body) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Assign(Span span, List<Assignment> assignments) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Assignment(Span span, Expression target, Expression value) {}

    /** Each array is written like an index into its name, with its size as the index. */
    record Dimension(Span span, List<Expression.Index> arrays) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Input(Span span, List<Question> questions) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** A prompt is a literal in the place of the target, and its type is null. */
    record Question(Span span, Expression target, Answer type) {}

    /** What a variable of an {@code Input} asks for. */
    enum Answer {
        STRING,
        INT,
        FLOAT
    }

    record Print(Span span, List<Expression> values) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The last block is null if there is no {@code Else}. */
    record If(Span span, List<Branch> branches, Block otherwise) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Branch(Expression condition, Block body) {}

    record While(Span span, Expression condition, Block body) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Break(Span span) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record End(Span span) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Return(Span span, Expression value) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** A {@code Call} statement, or with {@code isBare}, an expression whose value the user wants to see. */
    record Evaluate(Span span, Expression expression, boolean isBare) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }
}
