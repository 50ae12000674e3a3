package org.aleng.tools.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Pattern;
import org.aleng.tools.Folder;
import org.junit.jupiter.api.Test;

/** Holds the checker to programs whose behaviour other tests have shown. */
class NoFalseErrorsTest {
    /** Syntax errors are left out: they are the parser's own. */
    private static final Pattern ERROR = Pattern.compile("(?m)^(?!Syntax)(\\w+Error): .*\\R +--> (.*):\\d+:\\d+$");

    private final Folder checkout = Folder.checkout();

    @Test
    void theExamplesAndBenchmarksHaveNotEvenAWarning() {
        Folder.Run run = checkout.check(new byte[0], true, "examples", "benchmarks/programs");
        assertEquals(0, run.status(), run.toString());
    }

    @Test
    void aScriptTestHasOnlyTheKindsThatItExpects() {
        String report = checkout.check("tests/aleng").out();
        assertTrue(ERROR.matcher(report).results().count() > 40, "The checker has gone quiet.");
        List<String> unexpected = ERROR.matcher(report)
                .results()
                .filter(error -> !expects(error.group(2), error.group(1)))
                .map(error -> error.group())
                .toList();
        assertEquals(List.of(), unexpected);
    }

    /** A file that expects nothing is a module, whose faults the script that loads it expects. */
    private boolean expects(String file, String kind) {
        String script = checkout.read(file);
        return !script.contains("# expect") || script.contains(kind);
    }
}
