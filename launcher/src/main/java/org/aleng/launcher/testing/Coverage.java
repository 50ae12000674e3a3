package org.aleng.launcher.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.aleng.launcher.languages.Language;
import org.aleng.tools.files.SourcePaths;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.management.ExecutionListener;

/** Counts the statements that run in the Aleng files which the tests load. The files of tests themselves are left out. */
final class Coverage {
    private final Path folder;
    private final Map<SourceSection, LongAdder> runs = new ConcurrentHashMap<>();
    private final Map<String, FileCoverage> files = new TreeMap<>();

    Coverage(Path folder) {
        this.folder = SourcePaths.real(folder);
    }

    /** The listener ends with the context. */
    void watch(Context context) {
        ExecutionListener.newBuilder()
                .statements(true)
                .sourceFilter(Coverage::counts)
                .onEnter(event -> runs.computeIfAbsent(event.getLocation(), place -> new LongAdder())
                        .increment())
                .attach(context.getEngine());
    }

    private static boolean counts(Source source) {
        return source.getLanguage().equals(Language.ALENG.id())
                && source.getPath() != null
                && !TestFile.isNamedSo(source.getPath());
    }

    /** Takes in what has run since the last call. */
    void collect() {
        runs.forEach((place, count) -> files.computeIfAbsent(
                        nameOf(place.getSource()),
                        name -> new FileCoverage(
                                place.getSource().getCharacters().toString()))
                .add(place.getCharIndex(), count.sum()));
        runs.clear();
    }

    private String nameOf(Source source) {
        Path file = SourcePaths.real(folder.resolve(source.getPath()));
        return (file.startsWith(folder) ? folder.relativize(file) : file).toString();
    }

    String summary() {
        if (files.isEmpty()) {
            return "Coverage: the tests loaded no other Aleng file.\n\n";
        }
        int width = files.keySet().stream().mapToInt(String::length).reduce("Coverage".length(), Math::max);
        String format = "%-" + width + "s  %6s  %9s  %s";
        List<String> rows = new ArrayList<>(List.of(format.formatted("Coverage", "", "Lines", "Missed")));
        long reached = 0;
        long all = 0;
        for (Map.Entry<String, FileCoverage> entry : files.entrySet()) {
            FileCoverage file = entry.getValue();
            rows.add(row(
                    format, entry.getKey(), file.linesReached(), file.lines().size(), file.missed()));
            reached += file.linesReached();
            all += file.lines().size();
        }
        rows.add(row(format, "All", reached, all, ""));
        return String.join("\n", rows) + "\n\n";
    }

    /** The share is rounded down, so that 100% means every line. */
    private static String row(String format, String name, long reached, long all, String missed) {
        long permille = 1000 * reached / all;
        return format.formatted(name, permille / 10 + "." + permille % 10 + "%", reached + "/" + all, missed)
                .stripTrailing();
    }

    String lcov() {
        StringBuilder text = new StringBuilder();
        files.forEach((name, file) -> {
            text.append("TN:\nSF:" + name + "\n");
            file.lines().forEach((line, count) -> text.append("DA:" + line + "," + count + "\n"));
            text.append("LF:" + file.lines().size() + "\nLH:" + file.linesReached() + "\nend_of_record\n");
        });
        return text.toString();
    }
}
