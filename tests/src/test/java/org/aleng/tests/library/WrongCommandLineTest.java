package org.aleng.tests.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrongCommandLineTest {
    private static final String SCRIPT = """
            Args = Import "std/args"
            Try
                Args.Parse({"file": Null, "-n, --top": {"type": "Whole"}, "--mode": {"choices": ["fast", "safe"]}, "-v": False}, {"name": "count"})
            Catch e End
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            -v            | FILE is missing.
            a b           | "b" is one argument too many.
            a --tpo=3     | there is no option "--tpo". Did you mean '--top'?
            a -top 3      | there is no option "-t". Did you mean '--top'?
            a -vx         | there is no option "-x".
            a --no-top    | there is no option "--no-top".
            a -n          | --top needs a value.
            a --top -v    | --top needs a value. Join one that starts with a dash to it with '='.
            a --top 1.5   | --top must be a whole number, not "1.5".
            a --top=      | --top must be a whole number, not "".
            a -v=1        | -v must be true or false, not "1".
            a --mode fsat | --mode must be one of fast, safe, not "fsat". Did you mean 'fast'?
            """)
    void itGetsAMessageTheUsageAndStatusTwo(String line, String message) {
        Host host = new Host(builder -> builder.arguments("aleng", line.split(" ", -1)));
        try (host) {
            assertEquals(
                    2,
                    assertThrows(PolyglotException.class, () -> host.eval(SCRIPT))
                            .getExitStatus());
            assertEquals("count: " + message + "\nUsage: count [options] FILE\n", host.errorOutput());
        }
    }
}
