package org.aleng.lang.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.aleng.shared.source.Span;

/** The parts of a program that give a value and may stand inside one another. */
public sealed interface Expression extends Tree {
    /** Stands where an expression was expected. Its fault has been reported. */
    record Invalid(Span span) implements Expression {}

    record NumberLiteral(Span span, double value) implements Expression {}

    record StringLiteral(Span span, String value) implements Expression {}

    record BooleanLiteral(Span span, boolean value) implements Expression {}

    record NullLiteral(Span span) implements Expression {}

    record ListLiteral(Span span, List<Expression> items) implements Expression {}

    record MapLiteral(Span span, List<Entry> entries) implements Expression {}

    record Entry(Expression key, Expression value) {}

    /** {@code Fn(…) … End}, and also what follows the name in a function's or method's definition. */
    record FunctionLiteral(Span span, List<Parameter> parameters, Block body) implements Expression {}

    /** Any use of a name: a variable, a member or a type. Its text is empty where half-typed code lacks it. */
    record Name(Span span, String text) implements Expression {}

    record Self(Span span) implements Expression {}

    record SuperMember(Span span, Name name) implements Expression {}

    record Import(Span span, StringLiteral name) implements Expression {}

    /** An expression in parentheses. */
    record Group(Span span, Expression inner) implements Expression {}

    /** The operator is {@code MINUS}, {@code PLUS} or {@code NOT}. */
    record Unary(Span span, TokenKind operator, Expression operand) implements Expression {}

    record Binary(Span span, Expression left, Operator operator, Expression right) implements Expression {
        /**
         * This operation and those down its left side, in the order in which they run. A chain of operators has no
         * bound on its length, so whoever walks one loops over this list and does not recurse.
         */
        public List<Binary> chain() {
            List<Binary> chain = new ArrayList<>();
            for (Expression next = this; next instanceof Binary link; next = link.left) {
                chain.add(link);
            }
            Collections.reverse(chain);
            return chain;
        }
    }

    /** The target is a {@link Name}, {@link Member} or {@link Index}. The operator is null for a plain {@code =}. */
    record Assign(Span span, Expression target, Operator operator, Expression value) implements Expression {}

    record Call(Span span, Expression callee, List<Expression> arguments) implements Expression {}

    record Member(Span span, Expression receiver, Name name) implements Expression {}

    record Index(Span span, Expression receiver, Expression index) implements Expression {}
}
