package org.aleng.dialects.lns;

import java.util.List;
import org.aleng.shared.source.Span;

/** The expressions of lns's syntax tree. A target is a name, a member or an index. */
sealed interface Expression {
    Span span();

    /** The value is a {@code Double}, {@code String} or {@code Boolean}, or null for {@code null}. */
    record Literal(Span span, Object value) implements Expression {}

    record Name(Span span, String text) implements Expression {}

    record Unary(Span span, String operator, Expression operand) implements Expression {}

    /** Operators that apply from left to right. They are a list, so that a long sum makes no deep tree. */
    record Chain(Span span, Expression first, List<Link> links) implements Expression {}

    /** The span reaches back to the start of the chain. */
    record Link(Span span, String operator, Expression operand) {}

    /** The operator is {@code +} for {@code +=}, and empty for a plain {@code =}. */
    record Assign(Span span, Expression target, String operator, Expression value) implements Expression {}

    /** {@code ++} or {@code --}. */
    record Step(Span span, Expression target, String operator) implements Expression {}

    record Member(Span span, Expression context, String name) implements Expression {}

    record Index(Span span, Expression map, Expression key) implements Expression {}

    record Call(Span span, Expression callee, List<Expression> arguments) implements Expression {}
}
