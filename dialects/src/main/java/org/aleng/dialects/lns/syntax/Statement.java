package org.aleng.dialects.lns.syntax;

import java.util.List;
import org.aleng.shared.source.Span;

/** The statements of lns's syntax tree. */
public sealed interface Statement {
    Span span();

    <R> R accept(Visitor<R> visitor);

    interface Visitor<R> {
        R visit(Block block);

        R visit(Var variable);

        R visit(Function definition);

        R visit(Context context);

        R visit(If choice);

        R visit(Loop loop);

        R visit(Break jump);

        R visit(Continue jump);

        R visit(Return exit);

        R visit(Evaluate evaluate);
    }

    record Program(List<Use> uses, Block body) {}

    record Use(Span span, String path) {}

    /** A scope: a body, or a {@code begin} of its own. */
    record Block(Span span, List<Statement> statements) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** What a declaration says before its value or body. */
    record Header(Expression.Name name, boolean isGlobal, boolean isFinal) {}

    record Var(Span span, Header header, Expression value) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Function(Span span, Header header, List<Expression.Name> parameters, Block body) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Context(Span span, Header header, Block body) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The last block is null if there is no {@code else}. */
    record If(Span span, List<Branch> branches, Block otherwise) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Branch(Expression condition, Block body) {}

    /** A {@code for}, or a {@code while}, whose start and step are null as those of a {@code for} may be. */
    record Loop(Span span, String keyword, Statement start, Expression condition, Expression step, Block body)
            implements Statement {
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

    record Continue(Span span) implements Statement {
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

    record Evaluate(Span span, Expression expression) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }
}
