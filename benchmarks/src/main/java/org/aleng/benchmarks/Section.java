package org.aleng.benchmarks;

import java.util.List;

/** What one measure found. */
record Section(Table figures, List<Target> targets) {
    Section(Table figures, Target... targets) {
        this(figures, List.of(targets));
    }

    String markdown() {
        return (figures.markdown() + "\n" + Target.table(targets).markdown()).strip();
    }
}
