package org.aleng.launcher.testing;

import java.util.List;
import java.util.Map;
import org.aleng.launcher.languages.Language;
import org.aleng.launcher.options.Flags;
import org.aleng.launcher.options.Mode;
import org.aleng.launcher.options.TestOptions;
import org.aleng.launcher.options.UsageException;
import org.aleng.launcher.session.ExitStatus;
import org.aleng.launcher.session.Invocation;
import org.aleng.launcher.terminal.Terminal;

/** {@code --test}. */
public final class TestCommand {
    private final Invocation invocation;
    private final Terminal terminal;
    private final ReportFile junit;
    private final ReportFile lcov;
    private final Coverage coverage;

    private TestCommand(Invocation invocation) {
        this.invocation = invocation;
        this.terminal = invocation.terminal();
        this.junit = ReportFile.of(invocation, Mode.JUNIT.flag(), "report.xml");
        this.lcov = ReportFile.of(invocation, TestOptions.LCOV, "lcov.info");
        this.coverage =
                lcov != null || invocation.line().has(TestOptions.COVERAGE) ? new Coverage(terminal.folder()) : null;
        if (junit != null
                && lcov != null
                && junit.path().normalize().equals(lcov.path().normalize())) {
            throw new UsageException("--junit and --lcov need a file each.");
        }
    }

    public static int run(Invocation invocation) {
        if (invocation.languageOr(Language.ALENG) != Language.ALENG
                || invocation.line().has(Flags.CODE)) {
            throw new UsageException("--test runs files of Aleng, as in: aleng --test tests");
        }
        List<String> operands = invocation.line().operands();
        return new TestCommand(invocation).runAll(operands.isEmpty() ? List.of(".") : operands);
    }

    private int runAll(List<String> paths) {
        List<TestFile> files = TestFile.find(terminal.folder(), paths);
        if (lcov != null && lcov.canBeRewritten()) {
            // A run that is cut short must not leave the figures of an earlier one.
            lcov.write("");
        }
        try (Progress progress = new Progress(terminal, junit)) {
            for (TestFile file : files) {
                if (!new FileRun(invocation, file, progress, coverage).run()) {
                    return ExitStatus.FAILURE;
                }
            }
            progress.save();
            if (files.isEmpty()) {
                String place = paths.equals(List.of(".")) ? "this folder" : String.join(", ", paths);
                terminal.complain("there is no *" + TestFile.ENDING + " file in or below " + place + ".");
                return ExitStatus.FAILURE;
            }
            return summarise(progress.results());
        }
    }

    private int summarise(Map<String, List<TestResult>> results) {
        int all = results.values().stream().mapToInt(List::size).sum();
        if (all == 0) {
            terminal.complain("no test's name contains '" + invocation.line().value(TestOptions.FILTER) + "'.");
            return ExitStatus.FAILURE;
        }
        if (coverage != null) {
            terminal.print(coverage.summary());
        }
        int failed = 0;
        for (Map.Entry<String, List<TestResult>> file : results.entrySet()) {
            for (TestResult result : file.getValue()) {
                if (result.failed()) {
                    terminal.print("Failed: " + result.nameIn(file.getKey()) + "\n");
                    failed++;
                }
            }
        }
        String files = results.size() + (results.size() == 1 ? " file" : " files");
        terminal.print("Total: " + (all - failed) + " passed, " + failed + " failed, in " + files + ".\n");
        if (lcov != null) {
            terminal.out().flush();
            lcov.write(coverage.lcov());
        }
        return failed == 0 ? ExitStatus.SUCCESS : ExitStatus.FAILURE;
    }
}
