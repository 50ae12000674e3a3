package org.aleng.tests.compilation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.aleng.tests.scripts.TestedLanguage;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A generated function gives the same for its arguments, whatever it has been called with before. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class HistoryTest {
    private static final int CALLS = 6;

    private final Engine engine = Generated.interpreter();

    Stream<Arguments> seeds() {
        return Generated.seeds(120);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aUsedFunctionAgreesWithAFreshOne(TestedLanguage language, long seed) {
        Grammar grammar = new Grammar(language, seed);
        String function = grammar.write("Trial");
        List<String> calls = new ArrayList<>();
        Map<String, List<String>> fresh = new HashMap<>();
        for (int i = 0; i < CALLS; i++) {
            String call = grammar.write("Call");
            fresh.put(call, run(language, function + call));
            calls.addAll(List.of(call, call));
        }
        Collections.shuffle(calls, new Random(seed));

        String program = function + String.join("", calls);
        Generated.assertSameLines(
                calls.stream().flatMap(call -> fresh.get(call).stream()).toList(), run(language, program), program);
    }

    private List<String> run(TestedLanguage language, String program) {
        return Generated.run(language, program, Context.newBuilder().engine(engine));
    }

    @AfterAll
    void closeEngine() {
        engine.close();
    }
}
