package org.aleng.tests.properties;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;

/**
 * A map behaves as a LinkedHashMap does, as a shape and as a table. Each try is a straight-line program, because only a
 * key that is written in the source takes the shape's path. The model holds source text, which is also what prints.
 */
class MapModelTest {
    enum Action {
        SET,
        GET,
        HAS,
        REMOVE,
        COPY,
        WALK
    }

    record Step(Action action, String key, boolean asMember, String value) {
        String place() {
            return asMember && key.startsWith("\"k") ? "m." + key.replace("\"", "") : "m[" + key + "]";
        }
    }

    private final Evaluator aleng = new Evaluator();

    @Property(seed = "20240304", tries = 150)
    void matchesTheModel(@ForAll("members") List<Step> start, @ForAll("steps") List<Step> steps) {
        Map<String, String> model = new LinkedHashMap<>();
        List<String> expected = new ArrayList<>();
        StringBuilder code = new StringBuilder("Fn()\nLocal log = []\nLocal m = {}\n");
        for (List<Step> part : List.of(start, steps)) {
            for (Step step : part) {
                code.append(apply(step, model, expected)).append('\n');
            }
        }
        expected.add(model.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue())
                .collect(joining(", ", "{", "}")));
        expected.add(Integer.toString(model.size()));
        code.append("ToString(Append(log, m, Len(m)))\nEnd()");
        assertEquals(expected.toString(), aleng.eval(code.toString()).asString());
    }

    /** Does a step to the model, and gives the line that does it to the map. */
    private static String apply(Step step, Map<String, String> model, List<String> expected) {
        return switch (step.action) {
            case SET -> {
                model.put(step.key, step.value);
                yield step.place() + " = " + step.value;
            }
            case GET -> {
                expected.add(model.getOrDefault(step.key, "\"KeyError\""));
                yield "Try Append(log, " + step.place() + ") Catch e Append(log, e.kind) End";
            }
            case HAS -> {
                expected.add(Boolean.toString(model.containsKey(step.key)));
                yield "Append(log, Has(m, " + step.key + "))";
            }
            case REMOVE -> model.remove(step.key) == null ? "" : "Remove(m, " + step.key + ")";
            case COPY -> "m = Copy(m)";
            case WALK -> {
                model.forEach((key, value) -> expected.addAll(List.of(key, value)));
                yield "For k, v in m Append(log, k, v) End";
            }
        };
    }

    /** Up to more members than a shape holds. */
    @Provide
    Arbitrary<List<Step>> members() {
        return Combinators.combine(names(), values())
                .as((key, value) -> new Step(Action.SET, key, true, value))
                .list()
                .ofMaxSize(90);
    }

    @Provide
    Arbitrary<List<Step>> steps() {
        Arbitrary<String> key = Arbitraries.oneOf(
                names(),
                Arbitraries.integers().between(-3, 20).map(String::valueOf),
                Arbitraries.of("true", "false", "0.5", "4294967296", "\"1\"", "\"true\"", "\"\"", "\"é😀\""));
        Arbitrary<Action> action = Arbitraries.oneOf(
                Arbitraries.of(Action.SET, Action.REMOVE), Arbitraries.of(Action.class), Arbitraries.just(Action.SET));
        return Combinators.combine(action, key, Arbitraries.of(true, false), values())
                .as(Step::new)
                .list()
                .ofMinSize(10)
                .ofMaxSize(150);
    }

    private static Arbitrary<String> names() {
        return Arbitraries.integers().between(0, 60).map(n -> "\"k" + n + "\"");
    }

    private static Arbitrary<String> values() {
        return Arbitraries.of("1", "2", "3", "0.5", "2147483648", "\"a\"", "true", "null", "[1]");
    }

    @AfterProperty
    void close() {
        aleng.close();
    }
}
