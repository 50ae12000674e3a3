package org.aleng.launcher.testing;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.aleng.launcher.languages.Language;
import org.aleng.launcher.options.TestOptions;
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
    private final Progress progress;
    private final Coverage coverage;
    private final String filter;
    private final long start = System.nanoTime();
    private boolean cutShort;
    private boolean hasSuites;

    /** The coverage is null if none is wanted. */
    FileRun(Invocation invocation, TestFile file, Progress progress, Coverage coverage) {
        this.invocation = invocation;
        this.file = file;
        this.progress = progress;
        this.coverage = coverage;
        this.filter = Objects.requireNonNullElse(invocation.line().value(TestOptions.FILTER), "");
    }

    /** Gives false if the run ran into a limit of the command line, so that no other file may follow. */
    boolean run() {
        progress.startFile(file.name());
        invocation.terminal().print(file.name() + "\n");
        Failure failure = evaluate();
        if (cutShort) {
            return false;
        }
        // A file without suites is one test, which passes by reaching its end.
        boolean isOneTest = !hasSuites
                && progress.ofThisFile().isEmpty()
                && file.name().toLowerCase(Locale.ROOT).contains(filter.toLowerCase(Locale.ROOT));
        if (failure != null || isOneTest) {
            progress.add(new TestResult(null, file.name(), (System.nanoTime() - start) / 1e9, failure));
            String report = failure == null ? "" : failure.report().indent(6);
            invocation.terminal().print((failure == null ? "ok    " : "FAIL  ") + file.name() + "\n" + report);
        }
        progress.endFile();
        if (coverage != null) {
            coverage.collect();
        }
        invocation.terminal().print("\n");
        return true;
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
                if (coverage != null) {
                    coverage.watch(session.context());
                }
                Value module = session.context().eval(IMPORT);
                module.invokeMember("FilterTests", filter, listener(test -> hasSuites = true));
                module.invokeMember(
                        "OnTestStart",
                        listener(test -> progress.startTest(
                                test.getMember("suite").asString(),
                                test.getMember("description").asString())));
                module.invokeMember("OnResult", listener(result -> progress.add(TestResult.of(result))));
                session.context().eval(source);
                module.invokeMember("RunAll");
                return null;
            } catch (PolyglotException e) {
                return failureOf(e, session);
            }
        }
    }

    private static ProxyExecutable listener(Consumer<Value> action) {
        return arguments -> {
            action.accept(arguments[0]);
            return true;
        };
    }

    private Failure failureOf(PolyglotException error, Session session) {
        if (error.isExit()) {
            // Exit(suite.Run()) only repeats what the results say.
            boolean explained =
                    error.getExitStatus() == 0 || progress.ofThisFile().stream().anyMatch(TestResult::failed);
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
