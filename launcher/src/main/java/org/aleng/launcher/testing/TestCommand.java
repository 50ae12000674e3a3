package org.aleng.launcher.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleng.launcher.languages.Language;
import org.aleng.launcher.options.Flags;
import org.aleng.launcher.options.UsageException;
import org.aleng.launcher.session.ExitStatus;
import org.aleng.launcher.session.Invocation;
import org.aleng.tools.files.SourcePaths;

/** {@code --test}. */
public final class TestCommand {
    private final Invocation invocation;
    private final String reportName;
    private final Map<String, List<TestResult>> results = new LinkedHashMap<>();

    private TestCommand(Invocation invocation, String reportName) {
        this.invocation = invocation;
        this.reportName = reportName;
    }

    /** The report's name is null if none is wanted. */
    public static int run(Invocation invocation, String reportName) {
        if (invocation.languageOr(Language.ALENG) != Language.ALENG
                || invocation.line().has(Flags.CODE)) {
            throw new UsageException("--test runs files of Aleng, as in: aleng --test tests");
        } else if (reportName != null && reportName.endsWith(SourcePaths.EXTENSION)) {
            throw new UsageException(
                    "--junit would overwrite " + reportName + ". Name the report first, as in --junit report.xml.");
        }
        List<String> operands = invocation.line().operands();
        return new TestCommand(invocation, reportName).runAll(operands.isEmpty() ? List.of(".") : operands);
    }

    private int runAll(List<String> paths) {
        List<TestFile> files = TestFile.find(invocation.terminal().folder(), paths);
        for (TestFile file : files) {
            // If a limit or a signal ends the process, the report must not be that of an earlier, passing run.
            TestResult.Failure unfinished = TestResult.Failure.of("Unfinished", "The run ended before this file did.");
            results.put(file.name(), List.of(new TestResult(null, file.name(), 0, unfinished)));
            writeReport();
            invocation.terminal().print(file.name() + "\n");
            FileRun run = FileRun.of(invocation, file);
            if (run.wasCutShort()) {
                return ExitStatus.FAILURE;
            }
            results.put(file.name(), run.results());
            invocation.terminal().print("\n");
        }
        writeReport();
        if (files.isEmpty()) {
            String place = paths.equals(List.of(".")) ? "this folder" : String.join(", ", paths);
            invocation.terminal().complain("there is no *" + TestFile.ENDING + " file in or below " + place + ".");
            return ExitStatus.FAILURE;
        }
        return summarise();
    }

    private int summarise() {
        int passed = 0;
        int failed = 0;
        for (Map.Entry<String, List<TestResult>> file : results.entrySet()) {
            for (TestResult result : file.getValue()) {
                if (result.failed()) {
                    String test = result.suite() == null ? "" : ": " + result.suite() + ": " + result.description();
                    invocation.terminal().print("Failed: " + file.getKey() + test + "\n");
                    failed++;
                } else {
                    passed++;
                }
            }
        }
        String files = results.size() + (results.size() == 1 ? " file" : " files");
        invocation.terminal().print("Total: " + passed + " passed, " + failed + " failed, in " + files + ".\n");
        return failed == 0 ? ExitStatus.SUCCESS : ExitStatus.FAILURE;
    }

    private void writeReport() {
        if (reportName == null) {
            return;
        }
        Path report = invocation.terminal().folder().resolve(reportName);
        try {
            if (Files.notExists(report)) {
                Files.createDirectories(report.getParent());
            }
            Files.writeString(report, JUnitReport.of(results));
        } catch (IOException e) {
            throw new UsageException("cannot write " + reportName + ": " + SourcePaths.reason(e) + ".");
        }
    }
}
