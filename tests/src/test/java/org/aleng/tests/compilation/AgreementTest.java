package org.aleng.tests.compilation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aleng.tests.scripts.TestedLanguage;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Generated programs print the same, compiled and interpreted, and the compiler has nothing to complain of. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AgreementTest {
    /** The grammar's rules for a function that is called often, and for a long loop in a function or outside any. */
    private static final List<String> OUTLINES = List.of("Called", "Looping", "TopLevel");

    private static final String THRESHOLD = "50";

    private final Engine interpreter = Generated.interpreter();

    Stream<Arguments> seeds() {
        return Generated.seeds(18);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void compiledCodeAgreesWithTheInterpreter(TestedLanguage language, long seed) {
        String outline = OUTLINES.get(Math.floorMod(seed, OUTLINES.size()));
        String program = new Grammar(language, seed).write(outline);
        List<String> interpreted =
                Generated.run(language, program, Context.newBuilder().engine(interpreter));

        CompilerLog log = new CompilerLog();
        String hot = outline.equals("Called") ? "Trial" : CompilerLog.ON_STACK_REPLACEMENT;
        Map<String, String> options = options(hot, seed % 5 < 2);
        List<String> compiled;
        if (seed % 4 == 0) {
            try (Engine shared = Engine.newBuilder()
                    .allowExperimentalOptions(true)
                    .options(options)
                    .logHandler(log)
                    .build()) {
                compiled = Generated.run(language, program, Context.newBuilder().engine(shared));
            }
        } else {
            compiled = Generated.run(
                    language, program, Context.newBuilder().options(options).logHandler(log));
        }

        Generated.assertSameLines(interpreted, compiled, program);
        assertEquals(List.of(), log.complaints(), program);
        assertTrue(log.hasCompiled(hot), log::toString);
    }

    private static Map<String, String> options(String hot, boolean firstTier) {
        Map<String, String> options = new HashMap<>(CompilerLog.OPTIONS);
        options.put("engine.CompileOnly", hot);
        options.put("engine.OSRCompilationThreshold", THRESHOLD);
        options.put("engine.MultiTier", Boolean.toString(firstTier));
        // Passes of a function's loops count towards the other thresholds, but not towards these.
        options.put("engine.MinInvokeThreshold", THRESHOLD);
        options.put("engine.FirstTierMinInvokeThreshold", THRESHOLD);
        options.put("engine.SingleTierCompilationThreshold", THRESHOLD);
        options.put("engine.FirstTierCompilationThreshold", THRESHOLD);
        return options;
    }

    @AfterAll
    void closeEngine() {
        interpreter.close();
    }
}
