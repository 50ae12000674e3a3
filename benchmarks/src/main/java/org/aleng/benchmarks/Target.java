package org.aleng.benchmarks;

import java.util.List;

/** A figure and the goal that the project sets for it. */
record Target(String what, double value, String goal, boolean met) {
    static Target atMost(String what, double value, double limit) {
        return new Target(what, value, "at most " + Time.figure(limit), value <= limit);
    }

    static Target atLeast(String what, double value, double limit) {
        return new Target(what, value, "at least " + Time.figure(limit), value >= limit);
    }

    /** Leaves out the targets that were not measured. */
    static Table table(List<Target> targets) {
        Table table = new Table("Target", "Measured", "Goal", "Result");
        for (Target target : targets) {
            if (!Double.isNaN(target.value)) {
                table.add(target.what, Time.figure(target.value), target.goal, target.met ? "met" : "missed");
            }
        }
        return table;
    }
}
