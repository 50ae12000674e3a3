package org.aleng.tools.check;

import java.util.LinkedHashMap;
import java.util.Map;
import org.aleng.lang.syntax.Expression;

/**
 * A bound of a range, as a constant plus multiples of terms that are not taken apart: {@code n - i - 1} has two terms.
 * Terms that are spelled alike are taken to be equal.
 */
record Sum(double constant, Map<String, Term> terms) {
    record Term(Expression expression, double times) {}

    static Sum of(double constant) {
        return new Sum(constant, Map.of());
    }

    static Sum of(String spelling, Expression expression) {
        return new Sum(0, Map.of(spelling, new Term(expression, 1)));
    }

    Sum plus(double factor, Sum other) {
        Map<String, Term> all = new LinkedHashMap<>(terms);
        other.terms.forEach((spelling, term) -> all.merge(
                spelling,
                new Term(term.expression, term.times * factor),
                (old, more) -> new Term(old.expression, old.times + more.times)));
        all.values().removeIf(term -> term.times == 0);
        return new Sum(constant + factor * other.constant, all);
    }

    /** How many of a term there are. */
    double times(String spelling) {
        return terms.containsKey(spelling) ? terms.get(spelling).times : 0;
    }

    Sum replacing(String spelling, Sum value) {
        Map<String, Term> others = new LinkedHashMap<>(terms);
        others.remove(spelling);
        return new Sum(constant, others).plus(times(spelling), value);
    }
}
