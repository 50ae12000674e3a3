package org.aleng.tests.compilation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.aleng.tests.scripts.TestedLanguage;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.params.provider.Arguments;

/** What the tests of generated programs share. {@code -Dseed=100 -Dprograms=500} tries other programs. */
final class Generated {
    /** Random code doubles its texts, lists and numbers again and again, so they must end early. */
    private static final Map<String, String> LIMITS = Map.of("MaxStringLength", "200", "MaxListLength", "40");

    private Generated() {}

    /** Pairs of a language and a seed. A dialect, which is far smaller, gets a sixth as many as Aleng. */
    static Stream<Arguments> seeds(long usualCount) {
        long first = Long.getLong("seed", 1);
        long count = Long.getLong("programs", usualCount);
        return Arrays.stream(TestedLanguage.values())
                .flatMap(language -> LongStream.range(
                                first, first + (language == TestedLanguage.ALENG ? count : count / 6))
                        .mapToObj(seed -> Arguments.of(language, seed)));
    }

    /** Gives the lines that a program prints, but not empty ones, on nodes that have never run. */
    static List<String> run(TestedLanguage language, String program, Context.Builder builder) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        LIMITS.forEach((name, size) -> builder.option(language.id() + "." + name, size));
        if (language == TestedLanguage.ALENG) {
            builder.option("aleng.MaxDigits", "60");
        }
        try (Context context = builder.allowExperimentalOptions(true)
                .out(out)
                .err(OutputStream.nullOutputStream())
                .build()) {
            context.eval(Source.newBuilder(language.id(), program, "generated")
                    .cached(false)
                    .buildLiteral());
        } catch (PolyglotException e) {
            throw new AssertionError(e + " at " + e.getSourceLocation() + " in\n" + program, e);
        }
        return out.toString(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.isEmpty())
                .toList();
    }

    static Engine interpreter() {
        return Engine.newBuilder()
                .allowExperimentalOptions(true)
                .option("engine.Compilation", "false")
                .build();
    }

    static void assertSameLines(List<String> expected, List<String> actual, String program) {
        assertFalse(expected.isEmpty(), program);
        for (int i = 0; i < Math.min(expected.size(), actual.size()); i++) {
            int line = i + 1;
            assertEquals(expected.get(i), actual.get(i), () -> "Line " + line + " of the output of\n" + program);
        }
        assertEquals(expected.size(), actual.size(), program);
    }
}
