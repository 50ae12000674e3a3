package org.aleng.lang.builtins.regex;

import java.util.List;

/** A part of a parsed pattern. Flags are gone by now: they have chosen its sets and anchors. */
sealed interface Term {
    int UNBOUNDED = Integer.MAX_VALUE;

    record One(CharSet set) implements Term {}

    record At(Anchor anchor) implements Term {}

    record Group(int number, Term body) implements Term {}

    record Sequence(List<Term> items) implements Term {}

    /** The first option that leads to a match wins. */
    record Choice(List<Term> options) implements Term {}

    /** With whether the body can match without taking a character, which would be costly to ask again and again. */
    record Repeat(Term body, int least, int most, boolean greedy, boolean bodyMayBeEmpty) implements Term {}

    default boolean mayBeEmpty() {
        if (this instanceof Group group) {
            return group.body().mayBeEmpty();
        } else if (this instanceof Repeat repeat) {
            return repeat.least() == 0 || repeat.bodyMayBeEmpty();
        } else if (this instanceof Sequence sequence) {
            for (Term item : sequence.items()) {
                if (!item.mayBeEmpty()) {
                    return false;
                }
            }
            return true;
        } else if (this instanceof Choice choice) {
            for (Term option : choice.options()) {
                if (option.mayBeEmpty()) {
                    return true;
                }
            }
        }
        return this instanceof At;
    }
}
