package org.aleng.dialects.cicinlang;

import java.util.List;
import org.aleng.shared.source.Span;

/** The part of Cicinlang's tree that gives no values. */
sealed interface Statement {
    Span span();

    record Evaluate(Span span, Expression expression) implements Statement {}

    record Block(Span span, List<Statement> statements) implements Statement {}

    /** The last block may be null. */
    record If(Span span, List<Branch> branches, Block otherwise) implements Statement {}

    record Branch(Expression condition, Block body) {}

    /** The start and the step may be null. */
    record For(Span span, Statement start, Expression condition, Statement step, Block body) implements Statement {}

    /** The value may be null. */
    record Return(Span span, Expression value) implements Statement {}
}
