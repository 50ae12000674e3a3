package org.aleng.launcher.testing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.aleng.launcher.options.UsageException;
import org.aleng.launcher.terminal.Terminal;

/**
 * The results so far, and the test that is running. A thread of its own names a test that runs long and keeps the JUnit
 * file up to date, as a test that hangs may be ended in a way that leaves no time for either.
 */
final class Progress implements AutoCloseable {
    private static final long TICK_MILLIS = 200;
    private static final int LONG_SECONDS = 5;

    private final Terminal terminal;
    private final ReportFile report;
    private final Map<String, List<TestResult>> results = new LinkedHashMap<>();
    private final Timer watcher = new Timer("aleng-tests", true);

    /** Null between files. */
    private String file;

    /** What the running test, or else the file, counts as until it ends. */
    private TestResult unfinished;

    private long start;
    private boolean isNamed;
    private boolean isSaved;

    /** The report may be null. */
    Progress(Terminal terminal, ReportFile report) {
        this.terminal = terminal;
        this.report = report;
        terminal.onCutShort(this::cutShort);
        watcher.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        tick();
                    }
                },
                TICK_MILLIS,
                TICK_MILLIS);
    }

    synchronized void startFile(String name) {
        file = name;
        results.put(name, new ArrayList<>());
        startTest(null, name);
        // The report must never be that of an earlier, passing run.
        saveSoFar();
    }

    synchronized void startTest(String suite, String description) {
        String message = "The run ended before this " + (suite == null ? "file" : "test") + " did.";
        unfinished = new TestResult(suite, description, 0, TestResult.Failure.of("Unfinished", message));
        start = System.nanoTime();
        isNamed = false;
        isSaved = false;
    }

    synchronized void add(TestResult result) {
        results.get(file).add(result);
        startTest(null, file);
    }

    synchronized List<TestResult> ofThisFile() {
        return List.copyOf(results.get(file));
    }

    synchronized void endFile() {
        file = null;
        isSaved = false;
    }

    /** By file. */
    synchronized Map<String, List<TestResult>> results() {
        Map<String, List<TestResult>> all = new LinkedHashMap<>(results);
        if (file != null) {
            all.put(
                    file,
                    Stream.concat(results.get(file).stream(), Stream.of(unfinished))
                            .toList());
        }
        return all;
    }

    synchronized void save() {
        isSaved = true;
        if (report != null) {
            report.write(JUnitReport.of(results()));
        }
    }

    private synchronized void saveSoFar() {
        if (!isSaved && report != null && report.canBeRewritten()) {
            save();
        }
    }

    private void tick() {
        try {
            saveSoFar();
        } catch (UsageException e) {
            // The run's own next write reports it.
        }
        String slow = newlySlow();
        if (slow != null) {
            terminal.complain("still running after " + LONG_SECONDS + " seconds: " + slow);
        }
    }

    private synchronized String newlySlow() {
        if (isNamed || System.nanoTime() - start < TimeUnit.SECONDS.toNanos(LONG_SECONDS)) {
            return null;
        }
        isNamed = true;
        return running();
    }

    private synchronized String running() {
        return file == null ? null : unfinished.nameIn(file);
    }

    private void cutShort() {
        String running = running();
        try {
            save();
        } finally {
            if (running != null) {
                terminal.complainAtOnce("this did not finish: " + running);
            }
        }
    }

    @Override
    public void close() {
        watcher.cancel();
    }
}
