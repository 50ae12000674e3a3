package org.aleng.tests.compilation;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.regex.Pattern;

/** Collects what an engine says about its compilations. */
public final class CompilerLog extends Handler {
    /** Scripts wait for the compiler, which starts early, logs what it does, and throws if it fails. */
    public static final Map<String, String> OPTIONS = Map.of(
            "engine.BackgroundCompilation", "false",
            "engine.MultiTier", "false",
            "engine.SingleTierCompilationThreshold", "500",
            "engine.OSRCompilationThreshold", "2048",
            "engine.CompilationFailureAction", "Throw",
            // Truffle's own entry from the host has warnings that no language can mend.
            "engine.CompileOnly", "~org.graalvm.polyglot",
            "engine.TraceCompilation", "true",
            "compiler.TraceInlining", "true",
            "compiler.TracePerformanceWarnings", "all");

    /** What the name of a loop that is compiled while it runs ends in. */
    public static final String ON_STACK_REPLACEMENT = "<OSR>";

    private final List<String> lines = new CopyOnWriteArrayList<>();

    /** By itself, or as a part of its caller. */
    public boolean hasCompiled(String name) {
        return count("(opt done|\\s*Inlined)", name) > 0;
    }

    public long compilationsOf(String name) {
        return count("opt done", name);
    }

    private long count(String event, String name) {
        Pattern pattern = Pattern.compile("^" + event + "[^|]*" + Pattern.quote(name) + "[ <]");
        return lines.stream().filter(line -> pattern.matcher(line).find()).count();
    }

    /** Failed compilations and performance warnings. */
    public List<String> complaints() {
        return lines.stream()
                .filter(line -> line.contains("perf warn") || line.startsWith("opt fail"))
                .toList();
    }

    @Override
    public void publish(LogRecord entry) {
        lines.add(entry.getMessage());
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}

    @Override
    public String toString() {
        return String.join("\n", lines);
    }
}
