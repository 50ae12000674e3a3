package org.aleng.tools.check;

import org.aleng.lang.syntax.Statement;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.analysis.Symbols;

/** Warns of a range without a step whose bounds can pass each other, so that it runs backwards where it should not run. */
record RangeRule(SourceFile file, Symbols symbols, Findings findings) {
    void check() {
        file.all(Statement.ForRange.class).stream()
                .filter(loop -> loop.step() == null)
                .forEach(this::check);
    }

    private void check(Statement.ForRange loop) {
        Bounds bounds = new Bounds(file, symbols, loop);
        Sum start = bounds.sum(loop.start());
        Sum end = bounds.sum(loop.end());
        boolean down = countsDown(loop, bounds);
        Sum low = down ? end : start;
        Sum high = down ? start : end;
        if (high.terms().isEmpty()) {
            return;
        }
        Sum width = high.plus(-1, low);
        boolean followsOuter = false;
        for (Statement.ForRange outer = around(loop); outer != null; outer = around(outer)) {
            String counter = outer.variable().text();
            followsOuter |= low.times(counter) > 0 && width.times(counter) < 0;
            width = width.replacing(counter, extreme(outer, bounds, width.times(counter) < 0));
        }
        // Of two bounds that are both computed, the text rarely shows which is meant to be the larger.
        boolean comparable =
                low.terms().isEmpty() || (followsOuter && width.terms().isEmpty());
        if (comparable && bounds.least(width) < 0) {
            warn(loop, down);
        }
    }

    /** Whether the author seems to count down, as in {@code n .. 1}. */
    private static boolean countsDown(Statement.ForRange loop, Bounds bounds) {
        if (loop.step() != null) {
            return bounds.least(bounds.sum(loop.step())) < 0;
        }
        Sum start = bounds.sum(loop.start());
        Sum end = bounds.sum(loop.end());
        return end.terms().isEmpty()
                && (start.terms().isEmpty()
                        ? start.constant() > end.constant()
                        : end.constant() <= 1 && start.terms().values().stream().anyMatch(term -> term.times() > 0));
    }

    /** The largest or smallest value of a loop's variable. */
    private static Sum extreme(Statement.ForRange loop, Bounds bounds, boolean largest) {
        if (largest == countsDown(loop, bounds)) {
            return bounds.sum(loop.start());
        }
        return bounds.sum(loop.end()).plus(loop.inclusive() ? 0 : largest ? -1 : 1, Sum.of(1));
    }

    private Statement.ForRange around(Statement.ForRange loop) {
        return file.enclosing(loop, Statement.ForRange.class);
    }

    private void warn(Statement.ForRange loop, boolean down) {
        String step = down ? "step -1" : "step 1";
        String message = down
                ? "This range counts up if its start is below its end."
                : "This range counts down if its end is below its start.";
        findings.warning(
                loop.start().span().to(loop.end().span()),
                message,
                "Add '" + step + "' to make it empty in that case.",
                Fix.insert("Add '" + step + "'", loop.end().span().end(), " " + step));
    }
}
