package org.aleng.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/**
 * The benchmark runner; docs/performance.md gives the method.
 *
 * <p>A {@link Measure} asks the {@link Suite} for the times of some {@link Job}s, and sets them against its
 * {@link Target}s. Every job is a process of its own that prints a {@link Pass} at a time, whatever its language, so
 * all runners are warmed, checked and timed by the same code.
 */
@Command(
        name = "benchmarks/run",
        sortOptions = false,
        usageHelpWidth = 100,
        description = "Measures Aleng beside its peers. Run it on an idle machine.",
        footer = {"", "Example: benchmarks/run -m peak -r aleng,node -p floats"})
public final class Main implements Callable<Integer> {
    @Option(
            names = {"-m", "--measure"},
            split = ",",
            paramLabel = "NAME",
            description = "Only these of: ${COMPLETION-CANDIDATES}.")
    List<Measure> measures;

    @Option(
            names = {"-p", "--program"},
            split = ",",
            paramLabel = "NAME",
            description = "Where a measure has several programs, only these of: ${COMPLETION-CANDIDATES}.")
    List<Program> programs;

    @Option(
            names = {"-r", "--runner"},
            split = ",",
            paramLabel = "NAME",
            description = "Only these of: ${COMPLETION-CANDIDATES}.")
    List<Runner> runners;

    @Option(names = "--patience", paramLabel = "FACTOR", description = "Warm up for this many times as long.")
    double patience = 1;

    @Option(names = "--aleng-option", paramLabel = "OPTION", description = "Pass this to Aleng's launcher.")
    List<String> alengOptions;

    @Option(names = "--python", paramLabel = "COMMAND", description = "The CPython to use; now ${DEFAULT-VALUE}.")
    String python = Machine.defaultPython();

    @Option(names = "--docs", description = "Also write the figures into docs/performance.md and its chart.")
    boolean docs;

    @Option(
            names = {"-v", "--verbose"},
            description = "Show each command, pass and compiler event.")
    boolean verbose;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Spec
    CommandSpec spec;

    private final Path root;

    Main(Path root) {
        this.root = root;
    }

    public static void main(String[] args) {
        // A warming script never ends by itself.
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly)));
        System.exit(new CommandLine(new Main(Path.of(System.getProperty("aleng.root"))))
                .setOut(new PrintWriter(System.out, true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(System.err, true, StandardCharsets.UTF_8))
                .execute(args));
    }

    @Override
    public Integer call() {
        checkOptions();
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Suite suite = new Suite(
                new Machine(root, alengOptions == null ? List.of() : alengOptions, python),
                new Suite.Choice(
                        programs == null ? List.of() : programs, orAll(runners, Runner.values()), patience, verbose),
                err);
        Report report = new Report(suite);
        List<Measure> chosen = orAll(measures, Measure.values());
        try {
            for (Measure measure : chosen) {
                out.println("## " + measure.title + "\n");
                String figures = report.take(measure).markdown();
                out.println(
                        (figures.isEmpty() ? "Nothing to measure with these programs and runners." : figures) + "\n");
                // After each measure, so that a long run that is cut short keeps what it has.
                report.writeTo(root.resolve("benchmarks/target"));
                if (docs) {
                    report.updateDocs(root.resolve("docs"));
                }
            }
        } catch (IOException | BenchmarkFailure e) {
            err.println("Cannot write the results: " + e.getMessage());
            return 1;
        }
        if (chosen.size() > 1 && !report.allTargets().markdown().isEmpty()) {
            out.println("## All targets\n\n" + report.allTargets().markdown());
        }
        err.println("The results are in benchmarks/target/results.md.");
        if (!suite.failures().isEmpty()) {
            err.println("Failed: " + String.join("; ", suite.failures())
                    + (docs ? ". The docs keep their old figures for those measures." : "."));
            return 1;
        }
        return 0;
    }

    private void checkOptions() {
        if (!(patience > 0)) {
            throw new ParameterException(spec.commandLine(), "--patience must be above 0.");
        }
        boolean tuned = alengOptions != null
                || System.getenv("ALENG_JAVA_OPTS") != null
                || "off".equals(System.getenv("ALENG_CACHE"));
        if (docs && (programs != null || runners != null || tuned)) {
            throw new ParameterException(
                    spec.commandLine(),
                    "--docs publishes whole tables of Aleng as it ships:"
                            + " drop -p, -r, --aleng-option, ALENG_JAVA_OPTS and ALENG_CACHE.");
        }
    }

    private static <T> List<T> orAll(List<T> chosen, T[] all) {
        return chosen == null ? List.of(all) : chosen;
    }
}
