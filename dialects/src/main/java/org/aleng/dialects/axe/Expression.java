package org.aleng.dialects.axe;

import java.util.List;
import org.aleng.shared.source.Span;

/** Axe's tree. The parser spells out {@code fn}, {@code for}, {@code ++} and {@code --} in the other forms. */
sealed interface Expression {
    Span span();

    record Literal(Span span, Object value) implements Expression {}

    record Name(Span span, String text) implements Expression {}

    record Let(Span span, Name name, Expression value) implements Expression {}

    /** The name is that of an {@code fn}, or null. */
    record Lambda(Span span, String name, List<Name> parameters, List<Expression> body) implements Expression {}

    /** The second branch may be null. */
    record If(Span span, Expression condition, Expression then, Expression otherwise) implements Expression {}

    record While(Span span, Expression condition, List<Expression> body) implements Expression {}

    record Begin(Span span, List<Expression> body) implements Expression {}

    record Items(Span span, List<Expression> items) implements Expression {}

    record Operation(Span span, String operator, Expression left, Expression right) implements Expression {}

    record Call(Span span, Expression callee, List<Expression> arguments) implements Expression {}
}
