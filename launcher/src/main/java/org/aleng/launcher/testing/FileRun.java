package org.aleng.launcher.testing;

import java.util.ArrayList;
import java.util.List;
import org.aleng.launcher.languages.Language;
import org.aleng.launcher.options.UsageException;
import org.aleng.launcher.script.Script;
import org.aleng.launcher.session.Invocation;
import org.aleng.launcher.session.Session;
import org.aleng.launcher.testing.TestResult.Failure;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;

/** Runs one test file in a context of its own, and listens to {@code std/test} for the results. */
final class FileRun {
    private static final Source IMPORT = Source.newBuilder(Language.ALENG.id(), "Import \"std/test\"", "<test>")
            .internal(true)
            .buildLiteral();

    private final Invocation invocation;
    private final TestFile file;
    private final List<TestResult> results = new ArrayList<>();
    private final long start = System.nanoTime();
    private boolean cutShort;

    private FileRun(Invocation invocation, TestFile file) {
        this.invocation = invocation;
        this.file = file;
    }

    static FileRun of(Invocation invocation, TestFile file) {
        FileRun run = new FileRun(invocation, file);
        Failure failure = run.evaluate();
        // A file without suites is one test, which passes by reaching its end.
        if (!run.cutShort && (failure != null || run.results.isEmpty())) {
            run.results.add(new TestResult(null, file.name(), (System.nanoTime() - run.start) / 1e9, failure));
            String report = failure == null ? "" : failure.report().indent(6);
            invocation.terminal().print((failure == null ? "ok    " : "FAIL  ") + file.name() + "\n" + report);
        }
        return run;
    }

    List<TestResult> results() {
        return results;
    }

    /** Whether the run ran into a limit of the command line, so that no other file may follow. */
    boolean wasCutShort() {
        return cutShort;
    }

    /** Gives what went wrong outside the file's tests, or null. */
    private Failure evaluate() {
        Source source;
        try {
            source = Script.named(invocation, file.name(), List.of()).source();
        } catch (UsageException e) {
            return Failure.of("IOError", e.getMessage());
        }
        try (Session session =
                invocation.open(invocation.contextBuilder(Language.ALENG, file.workspace(), List.of()))) {
            try {
                Value module = session.context().eval(IMPORT);
                module.invokeMember("OnResult", (ProxyExecutable) given -> results.add(TestResult.of(given[0])));
                session.context().eval(source);
                module.invokeMember("RunAll");
                return null;
            } catch (PolyglotException e) {
                return failureOf(e, session);
            }
        }
    }

    private Failure failureOf(PolyglotException error, Session session) {
        if (error.isExit()) {
            // Exit(suite.Run()) only repeats what the results say.
            boolean explained = error.getExitStatus() == 0 || results.stream().anyMatch(TestResult::failed);
            return explained ? null : Failure.of("Exit", "The file exited with status " + error.getExitStatus() + ".");
        }
        Value thrown = error.getGuestObject();
        if (!session.isEndedBy(error) && thrown != null && !error.isHostException() && thrown.hasMember("report")) {
            return Failure.of(thrown);
        }
        session.report(error);
        cutShort = session.isEndedBy(error);
        return Failure.of("HostError", String.valueOf(error.getMessage()));
    }
}
