package org.aleng.tests.compilation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.LongStream;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Generated programs print the same, compiled and interpreted. {@code -Dseed=100 -Dprograms=500} tries others. */
class AgreementTest {
    static LongStream seeds() {
        long first = Long.getLong("seed", 1);
        return LongStream.range(first, first + Long.getLong("programs", 6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void compiledCodeAgreesWithTheInterpreter(long seed) {
        String program = ProgramGenerator.generate(seed);
        CompilerLog log = new CompilerLog();
        List<String> interpreted = run(program, Context.newBuilder("aleng").option("engine.Compilation", "false"));
        List<String> compiled = run(
                program,
                Context.newBuilder("aleng").options(CompilerLog.OPTIONS).logHandler(log));

        assertEquals(interpreted.size(), compiled.size(), program);
        for (int i = 0; i < interpreted.size(); i++) {
            int line = i + 1;
            assertEquals(interpreted.get(i), compiled.get(i), () -> "Line " + line + " of the output of\n" + program);
        }
        assertTrue(interpreted.size() > ProgramGenerator.PASSES);
        assertTrue(log.hasCompiled("Called") && log.hasCompiled(CompilerLog.ON_STACK_REPLACEMENT), log::toString);
    }

    private static List<String> run(String program, Context.Builder builder) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Context context = builder.allowExperimentalOptions(true).out(out).build()) {
            context.eval("aleng", program);
        }
        return out.toString(UTF_8).lines().toList();
    }
}
