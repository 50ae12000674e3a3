package org.aleng.dialects.alang;

import java.util.List;
import org.aleng.shared.source.Span;

/** The expressions of Alang's syntax tree. */
sealed interface Expression {
    Span span();

    /** The value is a {@code Long}, {@code Double}, {@code String} or {@code Boolean}, or null for {@code Null}. */
    record Literal(Span span, Object value) implements Expression {}

    record Name(Span span, String text) implements Expression {}

    record Negation(Span span, Expression operand) implements Expression {}

    /** Operators that apply from left to right. They are a list, so that a long sum makes no deep tree. */
    record Chain(Span span, Expression first, List<Link> links) implements Expression {}

    /** The span reaches back to the start of the chain. */
    record Link(Span span, String operator, Expression operand) {}

    record Index(Span span, Expression array, Expression index) implements Expression {}

    record Call(Span span, Expression callee, List<Expression> arguments) implements Expression {}
}
