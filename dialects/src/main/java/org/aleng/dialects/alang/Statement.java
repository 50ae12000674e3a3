package org.aleng.dialects.alang;

import java.util.List;
import org.aleng.shared.source.Span;

/** The statements of Alang's syntax tree. A target is a name or an index. */
sealed interface Statement {
    Span span();

    record Block(Span span, List<Statement> statements) {}

    record Routine(Span span, Expression.Name name, List<Expression.Name> parameters, Block body)
            implements Statement {}

    record Assign(Span span, List<Assignment> assignments) implements Statement {}

    record Assignment(Span span, Expression target, Expression value) {}

    /** Each array is written like an index into its name, with its size as the index. */
    record Dimension(Span span, List<Expression.Index> arrays) implements Statement {}

    record Input(Span span, List<Question> questions) implements Statement {}

    /** A prompt is a literal in the place of the target, and its type is null. */
    record Question(Span span, Expression target, InputNode.Type type) {}

    record Print(Span span, List<Expression> values) implements Statement {}

    /** The last block is null if there is no {@code Else}. */
    record If(Span span, List<Branch> branches, Block otherwise) implements Statement {}

    record Branch(Expression condition, Block body) {}

    record While(Span span, Expression condition, Block body) implements Statement {}

    record Break(Span span) implements Statement {}

    record End(Span span) implements Statement {}

    record Return(Span span, Expression value) implements Statement {}

    /** A {@code Call} statement, or with {@code isBare}, an expression whose value the user wants to see. */
    record Evaluate(Span span, Expression expression, boolean isBare) implements Statement {}
}
