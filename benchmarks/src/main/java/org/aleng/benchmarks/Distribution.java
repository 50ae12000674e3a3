package org.aleng.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The parts of Aleng's distribution, as {@code ./aleng} builds it, that the benchmarks use. */
final class Distribution {
    private static final Pattern JVM_FLAG = Pattern.compile("-X.*|-Djdk\\..*");

    /** Flags for the Graal compiler, the start-up cache and silence, and those that suit only a JVM with that cache. */
    private static final Pattern PLUMBING =
            Pattern.compile("Unlock|EnableJVMCI|AOT|Archive|Xlog|DisplayVMOutput|Tier|Inline");

    private final Path home;

    Distribution(Path root) {
        home = root.resolve("component/target/aleng");
    }

    Path launcher() {
        return home.resolve("bin/aleng");
    }

    /** The class path entry that holds the languages. */
    String jars() {
        return home.resolve("lib/jars") + "/*";
    }

    /** The launcher's flags for the collector and the heap. */
    List<String> tuning() {
        Path options = home.resolve("lib/jvm.options");
        try {
            return (Files.exists(options) ? Files.readAllLines(options) : List.<String>of())
                    .stream()
                            .map(String::strip)
                            .filter(JVM_FLAG.asMatchPredicate()
                                    .and(PLUMBING.asPredicate().negate()))
                            .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
