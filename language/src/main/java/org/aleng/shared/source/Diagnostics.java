package org.aleng.shared.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects the faults of one file, so that a single run reports them all. */
public final class Diagnostics {
    /** Past this many, the file is not a program, and more reports would bury the first. */
    private static final int MOST = 100;

    private final List<Diagnostic> found = new ArrayList<>();

    public void add(Diagnostic diagnostic) {
        if (found.size() < MOST) {
            found.add(diagnostic);
        }
    }

    public void add(Span span, String message, String hint) {
        add(new Diagnostic(span, message, hint));
    }

    public void add(Span span, String message) {
        add(new Diagnostic(span, message));
    }

    /** The faults of two passes over one file, in text order. */
    public static List<Diagnostic> merge(List<Diagnostic> first, List<Diagnostic> second) {
        Diagnostics all = new Diagnostics();
        all.found.addAll(first);
        all.found.addAll(second);
        return all.inTextOrder();
    }

    public int count() {
        return found.size();
    }

    /** Withdraws the later faults, when they turn out to follow from one that is about to be added. */
    public void keepFirst(int count) {
        found.subList(count, found.size()).clear();
    }

    public List<Diagnostic> inTextOrder() {
        if (found.size() > 1) {
            found.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
        }
        return List.copyOf(found);
    }
}
