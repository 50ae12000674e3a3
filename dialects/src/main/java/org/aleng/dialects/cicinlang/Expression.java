package org.aleng.dialects.cicinlang;

import java.util.List;
import org.aleng.shared.source.Span;

/** The part of Cicinlang's tree that gives values. */
sealed interface Expression {
    Span span();

    record Literal(Span span, Object value) implements Expression {}

    record Name(Span span, String text) implements Expression {}

    /** With {@code var} before it, an assignment declares. */
    record Assign(Span span, boolean declares, Name name, Expression value) implements Expression {}

    record Unary(Span span, String operator, Expression operand) implements Expression {}

    /** Operators that apply from left to right. Being flat, a chain of any length costs no stack. */
    record Chain(Span span, Expression first, List<Link> links) implements Expression {}

    /** The span runs from the start of the chain. */
    record Link(Span span, String operator, Expression right) {}

    record Function(Span span, List<Name> parameters, List<Statement> body) implements Expression {}

    record Call(Span span, Name callee, List<Expression> arguments) implements Expression {}
}
