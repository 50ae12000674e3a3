package org.aleng.lang.builtins.regex;

import java.util.ArrayList;
import java.util.List;

/** A pattern as a graph of steps. It is built from the end, so that each step is made knowing what follows it. */
final class Program {
    final Step start;
    final List<Step> steps = new ArrayList<>();

    /** Whether a loop can go round without taking a character. The {@link Backtracker} would never leave it. */
    boolean hasIdleLoop;

    private final boolean usesRuns;

    Program(Term pattern, boolean usesRuns) {
        this.usesRuns = usesRuns;
        this.start = compile(pattern, add(Step.MATCH, null, Lookahead.ANYTHING));
    }

    private Step add(int kind, Step next, boolean[] accepts) {
        Step step = new Step(kind, steps.size(), next, accepts);
        steps.add(step);
        return step;
    }

    private Step compile(Term term, Step next) {
        if (term instanceof Term.One one) {
            Step step = add(Step.ONE, next, one.set().table);
            step.set = one.set();
            return step;
        } else if (term instanceof Term.At at) {
            boolean[] accepts =
                    switch (at.anchor()) {
                        case TEXT_END -> Lookahead.TEXT_END;
                        case LINE_END -> Lookahead.LINE_END;
                        default -> next.accepts;
                    };
            Step step = add(Step.ANCHOR, next, accepts);
            step.anchor = at.anchor();
            return step;
        } else if (term instanceof Term.Group group) {
            return mark(2 * group.number(), compile(group.body(), mark(2 * group.number() + 1, next)));
        } else if (term instanceof Term.Sequence sequence) {
            Step first = next;
            for (int i = sequence.items().size() - 1; i >= 0; i--) {
                first = compile(sequence.items().get(i), first);
            }
            return first;
        } else if (term instanceof Term.Choice choice) {
            Step first = null;
            for (int i = choice.options().size() - 1; i >= 0; i--) {
                Step option = compile(choice.options().get(i), next);
                first = first == null ? option : fork(option, first, true);
            }
            return first;
        }
        Term.Repeat repeat = (Term.Repeat) term;
        return usesRuns && repeat.body() instanceof Term.One one
                ? run(one.set(), repeat, next)
                : writtenOut(repeat, next);
    }

    private Step mark(int index, Step next) {
        Step step = add(Step.MARK, next, next.accepts);
        step.mark = index;
        return step;
    }

    private Step fork(Step a, Step b, boolean prefersA) {
        return join(add(Step.FORK, null, null), a, b, prefersA);
    }

    private static Step join(Step fork, Step a, Step b, boolean prefersA) {
        fork.next = prefersA ? a : b;
        fork.other = prefersA ? b : a;
        fork.accepts = Lookahead.union(a.accepts, b.accepts);
        return fork;
    }

    private Step run(CharSet set, Term.Repeat repeat, Step next) {
        Step step = add(Step.RUN, next, repeat.least() > 0 ? set.table : Lookahead.union(set.table, next.accepts));
        step.set = set;
        step.least = repeat.least();
        step.most = repeat.most();
        step.isAmbiguous = step.least < step.most && Lookahead.overlap(set.table, next.accepts);
        step.greedy = repeat.greedy() || !step.isAmbiguous;
        return step;
    }

    /** As RE2 does it, which settles what groups hold: {@code x{2,}} is {@code xx+}, and {@code x{1,3}} is {@code x(xx?)?}. */
    private Step writtenOut(Term.Repeat repeat, Step next) {
        Step first = next;
        int required = repeat.least();
        if (repeat.most() == Term.UNBOUNDED) {
            first = loop(repeat, next);
            required--;
        } else {
            for (int i = repeat.least(); i < repeat.most(); i++) {
                first = fork(compile(repeat.body(), first), next, repeat.greedy());
            }
        }
        for (int i = 0; i < required; i++) {
            first = compile(repeat.body(), first);
        }
        return first;
    }

    private Step loop(Term.Repeat repeat, Step next) {
        hasIdleLoop |= repeat.bodyMayBeEmpty();
        // The body is made before it is known what may follow it, so it must reckon with anything.
        Step again = add(Step.FORK, null, Lookahead.ANYTHING);
        Step body = compile(repeat.body(), again);
        join(again, body, next, repeat.greedy());
        if (repeat.least() > 0) {
            return body;
        }
        return repeat.bodyMayBeEmpty() ? fork(body, next, repeat.greedy()) : again;
    }
}
