package org.aleng.benchmarks;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The line that every harness prints after a pass. */
record Pass(double seconds, String checksum) {
    private static final Pattern LINE = Pattern.compile("(\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?) (\\S+)");

    static Optional<Pass> parse(String line) {
        Matcher matcher = LINE.matcher(line);
        return matcher.matches()
                ? Optional.of(new Pass(Double.parseDouble(matcher.group(1)), matcher.group(2)))
                : Optional.empty();
    }
}
