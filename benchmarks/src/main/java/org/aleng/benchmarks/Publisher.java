package org.aleng.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes one set of saved results into the README, the performance page, its chart and the full tables. */
final class Publisher {
    private static final int LOSSES_SHOWN = 3;

    private final Map<Measure, Figures> results;
    private final String setting;

    Publisher(Map<Measure, Figures> results, String setting) {
        this.results = results;
        this.setting = setting;
    }

    void writeTo(Path root) throws IOException {
        List<Headline> headlines = Headline.all(results);
        String means = Headline.table(headlines).markdown();
        Path readme = root.resolve("README.md");
        Path page = root.resolve("docs/performance.md");
        // Both are filled before either is written, so that a lost marker leaves no two runs mixed.
        String newReadme = Page.replace(Files.readString(readme), "means", means);
        String newPage = Page.replace(Files.readString(page), "means", means);
        newPage = Page.replace(newPage, "memory", memory().markdown());
        newPage = Page.replace(newPage, "losses", losses());
        newPage = Page.replace(newPage, "setting", setting);
        Files.writeString(readme, newReadme);
        Files.writeString(page, newPage);
        Files.writeString(root.resolve("docs/performance.svg"), Chart.draw(headlines));
        Files.writeString(root.resolve("benchmarks/results.md"), tables());
    }

    private Table memory() {
        Table table = new Table("Resident MB", Measure.DATA.runners.stream().map(runner -> runner.label));
        addMemory(table, "One line", Measure.STARTUP, Program.HELLO);
        addMemory(table, "Streaming a file", Measure.DATA, Program.FIELD_COUNTS);
        addMemory(table, "Holding 500,000 JSON records", Measure.DATA, Program.JSON_RECORDS);
        double idle =
                results.get(Measure.SERVER).get(Program.HELLO, Runner.WARM).megabytes();
        table.add("The warm server, idle", Stream.of(Sample.figure(idle), "", ""));
        return table;
    }

    private void addMemory(Table table, String title, Measure measure, Program program) {
        table.add(
                title,
                measure.runners.stream()
                        .map(runner -> Sample.figure(
                                results.get(measure).get(program, runner).megabytes())));
    }

    private String losses() {
        return loss("Data jobs, against CPython", Measure.DATA, Runner.CPYTHON)
                + loss("At peak, against Node", Measure.PEAK, Runner.NODE)
                + loss("Embedded, against Rhino", Measure.EMBEDDED, Runner.RHINO);
    }

    /** An item of a list that names the worst programs, or nothing if Aleng loses none. */
    private String loss(String title, Measure measure, Runner peer) {
        Figures figures = results.get(measure);
        List<String> lost = measure.programs.stream()
                .filter(program -> figures.ratio(program, peer) > 1)
                .sorted(Comparator.comparingDouble(program -> -figures.ratio(program, peer)))
                .map(program -> "`" + program + "` (" + Sample.figure(figures.ratio(program, peer), 2) + ")")
                .toList();
        String worst = lost.stream().limit(LOSSES_SHOWN).collect(Collectors.joining(", "));
        return lost.isEmpty()
                ? ""
                : "- %s: slower on %d of %d, most on %s.\n"
                        .formatted(title, lost.size(), measure.programs.size(), worst);
    }

    private String tables() {
        StringBuilder text = new StringBuilder("""
                # Benchmark results

                `benchmarks/run --publish` writes this file, and [Performance](../docs/performance.md) gives the method.
                %s

                A figure in brackets is the first column's time over that column's. MB is the highest resident size.
                %s marks a time that was still falling when its budget ran out, and %s one whose code kept being recompiled.
                """.formatted(setting, Sample.UNSETTLED, Sample.DEOPTIMISING));
        results.forEach((measure, figures) -> {
            if (!figures.isEmpty()) {
                text.append("\n## " + measure.title + "\n\n"
                        + figures.table(measure.programs).markdown());
            }
        });
        return text.toString();
    }
}
