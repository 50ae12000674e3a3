package org.aleng.lang.builtins.testing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.aleng.lang.values.AlengMap;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.ErrorReport;
import org.aleng.shared.errors.ExitException;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Strings;

/** Runs one context's tests, prints their results, and passes those on to listeners such as {@code aleng --test}. */
final class Runner {
    private final Set<Suite> waiting = new LinkedHashSet<>();
    private final List<Object> listeners = new ArrayList<>();

    private final List<Object> startListeners = new ArrayList<>();
    private String filter = "";
    private Object skipListener = Null.VALUE;

    private Runner() {}

    static Runner of(LocatedNode at) {
        return at.context().state(Runner.class, Runner::new);
    }

    void addListener(Object listener) {
        listeners.add(listener);
    }

    void addStartListener(Object listener) {
        startListeners.add(listener);
    }

    void keepOnly(String part, Object skipped) {
        skipListener = skipped;
        filter = part.toLowerCase(Locale.ROOT);
    }

    void add(Suite suite, Suite.Test test) {
        suite.tests.add(test);
        waiting.add(suite);
    }

    int runWaiting(Invoker at) {
        int failed = 0;
        for (Suite suite : List.copyOf(waiting)) {
            failed += waiting.contains(suite) ? run(suite, at) : 0;
        }
        return failed;
    }

    int run(Suite suite, Invoker at) {
        waiting.remove(suite);
        List<Suite.Test> tests = new ArrayList<>();
        for (Suite.Test test : List.copyOf(suite.tests)) {
            if (suite.nameOf(test).toLowerCase(Locale.ROOT).contains(filter)) {
                tests.add(test);
            } else if (skipListener != Null.VALUE) {
                at.call(skipListener, describe(suite, test, at));
            }
        }
        if (tests.isEmpty() && !filter.isEmpty()) {
            return 0;
        }
        int failed = 0;
        for (Suite.Test test : tests) {
            failed += passes(suite, test, at) ? 0 : 1;
        }
        at.context()
                .console()
                .print("Summary: " + (tests.size() - failed) + " tests passed, " + failed + " failed.\n", at);
        return failed;
    }

    private boolean passes(Suite suite, Suite.Test test, Invoker at) {
        for (Object listener : List.copyOf(startListeners)) {
            at.call(listener, describe(suite, test, at));
        }
        long start = System.nanoTime();
        try {
            ScriptError error = at.errorOf(test.body());
            report(suite, test, start, error, at);
            return error == null;
        } catch (ExitException e) {
            // Otherwise Exit(0) would pass for success, and hide the tests that follow.
            ScriptError error = ScriptError.of(
                    at.language(), e.getLocation(), ErrorKind.ASSERTION, "The test ended the program with 'Exit'.");
            report(suite, test, start, error, at);
            throw e;
        }
    }

    private void report(Suite suite, Suite.Test test, long start, ScriptError error, Invoker at) {
        double seconds = (System.nanoTime() - start) / 1e9;
        String line = (error == null ? "ok    " : "FAIL  ") + suite.nameOf(test) + "\n";
        at.context()
                .console()
                .print(error == null ? line : line + ErrorReport.render(error).indent(6), at);
        for (Object listener : List.copyOf(listeners)) {
            AlengMap result = describe(suite, test, at);
            result.putField(Strings.of("seconds"), seconds);
            result.putField(Strings.of("error"), error == null ? Null.VALUE : error);
            at.call(listener, result);
        }
    }

    private static AlengMap describe(Suite suite, Suite.Test test, Invoker at) {
        AlengMap names = AlengMap.empty(at);
        names.putField(Strings.of("suite"), Strings.of(suite.name));
        names.putField(Strings.of("description"), Strings.of(test.description()));
        return names;
    }
}
