package org.aleng.dialects.cicinlang.syntax;

import java.util.List;
import org.aleng.shared.source.Span;

/** The part of Cicinlang's tree that gives no values. */
public sealed interface Statement {
    Span span();

    <R> R accept(Visitor<R> visitor);

    interface Visitor<R> {
        R visit(Evaluate evaluate);

        R visit(Block block);

        R visit(If choice);

        R visit(For loop);

        R visit(Return exit);
    }

    record Evaluate(Span span, Expression expression) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Block(Span span, List<Statement> statements) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The last block may be null. */
    record If(Span span, List<Branch> branches, Block otherwise) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Branch(Expression condition, Block body) {}

    /** The start and the step may be null. */
    record For(Span span, Statement start, Expression condition, Statement step, Block body) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The value may be null. */
    record Return(Span span, Expression value) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }
}
