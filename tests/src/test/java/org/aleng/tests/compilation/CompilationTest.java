package org.aleng.tests.compilation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.oracle.truffle.api.Truffle;
import java.nio.file.Path;
import java.util.List;
import org.aleng.tests.scripts.Checkout;
import org.aleng.tests.scripts.TestedLanguage;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Proves that the programs in {@code tests/hot/} compile, without a performance warning, to code that gives the
 * interpreter's result. Each names in its first line what must compile, and defines a function {@code Round(n)}.
 */
class CompilationTest {
    private static final String HEADER = " compiles: ";
    private static final int ROUNDS = 1200;

    /** Code that compiles more often than this is being thrown away in a loop. */
    private static final int MOST_COMPILATIONS = 3;

    private final CompilerLog log = new CompilerLog();

    static List<Path> programs() {
        return Checkout.filesUnder(Checkout.resolve("tests/hot"));
    }

    @ParameterizedTest
    @EnumSource
    void everyLanguageHasAProgram(TestedLanguage language) {
        assertTrue(programs().stream().anyMatch(file -> file.toString().endsWith(language.extension())));
    }

    /** Without the Graal compiler Truffle silently interprets. */
    @Test
    void testsRunOnTheOptimisingRuntime() {
        String runtime = Truffle.getRuntime().getName();
        assertTrue(runtime.contains("GraalVM"), runtime);
    }

    @ParameterizedTest
    @MethodSource("programs")
    void compilesForOneContext(Path program) {
        check(program, Context.newBuilder().options(CompilerLog.OPTIONS).logHandler(log));
    }

    /** Shared code cannot take globals as constants, so it takes other paths. */
    @ParameterizedTest
    @MethodSource("programs")
    void compilesOnASharedEngine(Path program) {
        try (Engine engine = Engine.newBuilder()
                .allowExperimentalOptions(true)
                .options(CompilerLog.OPTIONS)
                .logHandler(log)
                .build()) {
            check(program, Context.newBuilder().engine(engine));
        }
    }

    private void check(Path program, Context.Builder compiling) {
        String header = Checkout.read(program).lines().findFirst().orElseThrow();
        double interpreted = run(program, Context.newBuilder().option("engine.Compilation", "false"));

        assertEquals(interpreted, run(program, compiling));
        assertEquals(List.of(), log.complaints());
        for (String name :
                header.substring(header.indexOf(HEADER) + HEADER.length()).split(", ", -1)) {
            assertTrue(log.hasCompiled(name), () -> name + " was not compiled:\n" + log);
            assertTrue(log.compilationsOf(name) <= MOST_COMPILATIONS, () -> name + " does not settle:\n" + log);
        }
    }

    private static double run(Path program, Context.Builder builder) {
        String id = TestedLanguage.ofFile(program.toString()).id();
        try (Context context = builder.allowExperimentalOptions(true).build()) {
            context.eval(id, Checkout.read(program));
            Value round = context.getBindings(id).getMember("Round");
            double sum = 0;
            for (int n = 0; n < ROUNDS; n++) {
                sum += round.execute(n).asDouble();
            }
            return sum;
        }
    }
}
