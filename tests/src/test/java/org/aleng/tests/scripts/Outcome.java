package org.aleng.tests.scripts;

import java.util.List;

/**
 * What a run of a script did.
 *
 * @param faults the uncaught error, or all the syntax errors, or none
 * @param report the text that a user would see for those
 * @param exit the status given to {@code Exit}, or 0
 */
public record Outcome(String output, String errorOutput, List<Fault> faults, String report, int exit) {}
