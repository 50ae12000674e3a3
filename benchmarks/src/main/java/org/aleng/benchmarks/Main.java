package org.aleng.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * The benchmark runner; docs/performance.md gives the method.
 *
 * <p>The {@link Suite} runs the {@link Job}s of each {@link Measure}, every one a process of its own. Their
 * {@link Figures} are saved and set against the {@link Target}s, and the {@link Publisher} writes them into the docs.
 */
@Command(
        name = "benchmarks/run",
        sortOptions = false,
        usageHelpWidth = 100,
        description = "Measures Aleng beside its peers, and saves the results. Run it on an idle machine.",
        footer = {"", "Example: benchmarks/run -m peak -r aleng,node -p floats"})
public final class Main implements Callable<Integer> {
    @Option(
            names = {"-m", "--measure"},
            split = ",",
            paramLabel = "NAME",
            description = "Only these of: ${COMPLETION-CANDIDATES}. The last two are taken only if named.")
    List<Measure> measures = Measure.usual();

    @Option(
            names = {"-p", "--program"},
            split = ",",
            paramLabel = "NAME",
            description = "Only these of: ${COMPLETION-CANDIDATES}.")
    List<Program> programs = List.of(Program.values());

    @Option(
            names = {"-r", "--runner"},
            split = ",",
            paramLabel = "NAME",
            description = "Only these of: ${COMPLETION-CANDIDATES}. GraalJS runs only if named.")
    List<Runner> runners = Runner.usual();

    @Option(
            names = "--scale",
            paramLabel = "FACTOR",
            description = "Multiply the sizes of whole jobs and the times of warming up, and save nothing.")
    double scale = 1;

    @Option(names = "--python", paramLabel = "COMMAND", description = "The CPython to use; now ${DEFAULT-VALUE}.")
    String python = Machine.defaultPython();

    @Option(names = "--publish", description = "Measure nothing: write the saved results into the README and the docs.")
    boolean publish;

    @Option(
            names = {"-v", "--verbose"},
            description = "Show each command, pass and compiler event.")
    boolean verbose;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private final Path root = Path.of(System.getProperty("aleng.root"));
    private final Path saved = root.resolve("benchmarks/target/results");
    private final PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    private final PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);

    public static void main(String[] args) {
        System.exit(new CommandLine(new Main()).execute(args));
    }

    @Override
    public Integer call() {
        if (!(scale > 0)) {
            err.println("--scale must be above 0.");
            return 2;
        }
        try {
            Machine machine =
                    new Machine(root, Files.createDirectories(root.resolve("benchmarks/target/work")), python);
            return publish ? publish(machine) : measure(machine);
        } catch (IOException | BenchmarkFailure e) {
            err.println("benchmarks/run: " + e);
            return 1;
        }
    }

    private int measure(Machine machine) throws IOException {
        Suite suite = new Suite(machine, new Suite.Choice(programs, runners, scale, verbose), err);
        // Neither a warming script nor the server ends by itself.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            suite.stopServer();
            ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
        }));
        boolean asShipped =
                scale == 1 && System.getenv("ALENG_JAVA_OPTS") == null && !"off".equals(System.getenv("ALENG_CACHE"));
        long started = System.nanoTime();
        List<Target> targets = new ArrayList<>();
        for (Measure measure : measures) {
            if (suite.programs(measure).isEmpty()) {
                continue;
            }
            out.println("## " + measure.title + "\n");
            Figures figures = asShipped ? Figures.load(measure, saved) : new Figures(measure);
            suite.take(figures);
            if (asShipped) {
                figures.save(saved);
            }
            out.println(figures.table(suite.programs(measure)).markdown());
            targets.addAll(Target.of(figures));
        }
        out.println(Target.table(targets).markdown());
        err.println("That took " + Math.round((System.nanoTime() - started) / 1e9) + " s. "
                + (asShipped
                        ? "The results are saved in " + root.relativize(saved) + "."
                        : "Nothing is saved with --scale, ALENG_JAVA_OPTS or ALENG_CACHE=off."));
        suite.failures().forEach(failure -> err.println("Failed: " + failure));
        return suite.failures().isEmpty() ? 0 : 1;
    }

    private int publish(Machine machine) throws IOException {
        Map<Measure, Figures> results = new EnumMap<>(Measure.class);
        List<Target> targets = new ArrayList<>();
        for (Measure measure : Measure.values()) {
            Figures figures = Figures.load(measure, saved);
            if (figures.isEmpty() && Measure.usual().contains(measure)) {
                err.println("Nothing is saved for '" + measure + "'. First run: benchmarks/run -m " + measure);
                return 1;
            }
            results.put(measure, figures);
            targets.addAll(figures.isEmpty() ? List.of() : Target.of(figures));
        }
        new Publisher(results, machine.describe()).writeTo(root);
        out.println(Target.table(targets).markdown());
        return 0;
    }
}
