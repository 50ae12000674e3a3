package org.aleng.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects the measures of one run, and writes them as Markdown with a chart. */
final class Report {
    private final Suite suite;
    private final Map<Measure, Section> sections = new EnumMap<>(Measure.class);
    private final Set<Measure> sound = EnumSet.noneOf(Measure.class);
    private Comparison peakTimes;

    Report(Suite suite) {
        this.suite = suite;
    }

    Section take(Measure measure) {
        int gapsBefore = suite.gaps();
        Section section = measure.take(suite);
        sections.put(measure, section);
        if (measure == Measure.PEAK) {
            peakTimes = WarmMeasures.peakTimes(suite);
        }
        if (suite.gaps() == gapsBefore) {
            sound.add(measure);
        }
        return section;
    }

    Table allTargets() {
        return targetsOf(sections.keySet());
    }

    private Table targetsOf(Set<Measure> measures) {
        return Target.table(measures.stream()
                .flatMap(measure -> sections.get(measure).targets().stream())
                .toList());
    }

    /** Writes results.md, and results.svg if this run compared peak times. */
    void writeTo(Path folder) throws IOException {
        StringBuilder text = new StringBuilder("# Benchmark results\n\n" + setting() + "\n");
        sections.forEach(
                (measure, section) -> text.append("\n## " + measure.title + "\n\n" + section.markdown() + "\n"));
        Files.writeString(folder.resolve("results.md"), text);
        Files.deleteIfExists(folder.resolve("results.svg"));
        writeChart(folder.resolve("results.svg"));
    }

    /** Replaces the measures of this run in performance.md, except any with a failed job, and leaves the rest. */
    void updateDocs(Path docs) throws IOException {
        if (sound.isEmpty()) {
            return;
        }
        Path file = docs.resolve("performance.md");
        String page = Page.replace(Files.readString(file), "setting", setting());
        for (Measure measure : sound) {
            String figures = sections.get(measure).figures().markdown();
            if (!figures.isEmpty()) {
                page = Page.replace(page, measure.toString(), figures);
            }
        }
        String earlier = sound.size() == Measure.values().length ? "" : Page.read(page, "targets");
        page = Page.replace(page, "targets", targetsOf(sound).over(earlier).markdown());
        if (sound.contains(Measure.PEAK) && writeChart(docs.resolve("performance.svg"))) {
            page = Page.replace(page, "chart", "![Each peer's peak time over Aleng's](performance.svg)");
        }
        Files.writeString(file, page);
    }

    /** Tells whether there was anything to draw. */
    private boolean writeChart(Path file) throws IOException {
        if (!sections.containsKey(Measure.PEAK) || !Chart.canDraw(peakTimes)) {
            return false;
        }
        Files.writeString(file, Chart.draw(peakTimes));
        return true;
    }

    private String setting() throws IOException {
        String versions = Runner.ALENG_AND_PEERS.stream()
                .flatMap(runner -> suite.machine.version(runner).stream()
                        .map(version -> runner.label.split(" ", 2)[0] + " " + version))
                .collect(Collectors.joining(", "));
        return "Measured on %d cores of %s, under %s, with JDK %s (%s).\nVersions: %s.\nShared JVM flags: `%s`."
                .formatted(
                        Runtime.getRuntime().availableProcessors(),
                        processor(),
                        System.getProperty("os.name"),
                        System.getProperty("java.version"),
                        System.getProperty("java.vendor"),
                        versions,
                        String.join(" ", suite.machine.tuning()));
    }

    private static String processor() throws IOException {
        Path info = Path.of("/proc/cpuinfo");
        Stream<String> lines = (Files.isReadable(info) ? Files.readAllLines(info) : List.<String>of()).stream();
        return lines.filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(System.getProperty("os.arch"));
    }
}
