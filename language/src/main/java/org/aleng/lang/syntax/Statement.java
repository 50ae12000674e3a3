package org.aleng.lang.syntax;

import java.util.List;
import org.aleng.lang.syntax.Expression.FunctionLiteral;
import org.aleng.lang.syntax.Expression.Name;
import org.aleng.lang.syntax.Expression.StringLiteral;
import org.aleng.shared.source.Span;

/** The parts of a program that stand directly in a block. Optional parts are null when left out. */
public sealed interface Statement extends Tree {
    record Evaluate(Span span, Expression expression) implements Statement {}

    /** The keyword is {@code LOCAL}, {@code CONST} or {@code GLOBAL}. */
    record Declare(Span span, TokenKind keyword, Name name, Expression value) implements Statement {}

    record DefineFunction(Span span, Name name, FunctionLiteral function) implements Statement {}

    record DefineClass(Span span, Name name, Expression parent, List<DefineFunction> methods) implements Statement {}

    /** An {@code If} with all its {@code Else If} branches. */
    record If(Span span, List<Branch> branches, Block otherwise) implements Statement {}

    record Branch(Expression condition, Block body) {}

    record While(Span span, Expression condition, Block body) implements Statement {}

    record ForRange(
            Span span, Name variable, Expression start, Expression end, boolean inclusive, Expression step, Block body)
            implements Statement {}

    /** {@code For first in …} or {@code For first, second in …}. */
    record ForEach(Span span, Name first, Name second, Expression collection, Block body) implements Statement {}

    record Break(Span span) implements Statement {}

    record Continue(Span span) implements Statement {}

    record Return(Span span, Expression value) implements Statement {}

    record Try(Span span, Block body, Name error, Block handler, Block cleanup) implements Statement {}

    record Throw(Span span, Expression value) implements Statement {}

    /** {@code Module "name"}. */
    record Include(Span span, StringLiteral name) implements Statement {}
}
