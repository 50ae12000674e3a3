package org.aleng.dialects.lns.builtins;

/** What the built-ins need of the language. */
public interface Stopwatch {
    /** The time since the language started. */
    double millis();
}
