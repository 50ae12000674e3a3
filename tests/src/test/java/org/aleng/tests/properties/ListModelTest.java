package org.aleng.tests.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.lifecycle.AfterProperty;
import org.graalvm.polyglot.Value;

/**
 * A list behaves as an ArrayList does, whichever storage its items have led it to. The model holds each item's source
 * text, which is also how the item prints.
 */
class ListModelTest {
    private static final String PROGRAM = """
            Fn()
                xs = []
                Fn(action, i, v)
                    result = Null
                    Try
                        If action == "APPEND" Append(xs, v)
                        Else If action == "INSERT" xs.Insert(i, v)
                        Else If action == "SET" xs[i] = v
                        Else If action == "GET" result = xs[i]
                        Else If action == "POP" result = Pop(xs)
                        Else If action == "POP_AT" result = Pop(xs, i)
                        Else If action == "FIND" result = xs.Find(v)
                        Else If action == "REVERSE" xs.Reverse()
                        Else If action == "SLICE" xs = xs.Slice(0, i + 3)
                        Else If action == "JOIN" xs = [v, v] + xs
                        Else If action == "REPEAT" xs = xs.Slice(0, 5) * 2
                        Else If action == "FILTER" xs = xs.Filter(Fn(x) x != v End)
                        Else If action == "COPY" xs = Copy(xs).Map(Fn(x) x End)
                        End
                    Catch e
                        Return e.kind + " " + xs
                    End
                    ToString([result, xs])
                End
            End
            """;

    enum Action {
        APPEND,
        INSERT,
        SET,
        GET,
        POP,
        POP_AT,
        FIND,
        REVERSE,
        SLICE,
        JOIN,
        REPEAT,
        FILTER,
        COPY
    }

    record Step(Action action, int index, String item) {}

    private final Evaluator aleng = new Evaluator();
    private final Map<String, Value> items = new HashMap<>();

    @Property(seed = "20240303", tries = 200)
    void matchesTheModel(@ForAll("steps") List<Step> steps) {
        Value apply = aleng.eval(PROGRAM).execute();
        List<String> model = new ArrayList<>();
        for (Step step : steps) {
            String expected;
            try {
                String result = apply(model, step);
                expected = "[" + result + ", " + model + "]";
            } catch (IndexOutOfBoundsException e) {
                expected = "IndexError " + model;
            }
            Value item = items.computeIfAbsent(step.item, aleng::eval);
            assertEquals(
                    expected,
                    apply.execute(step.action.name(), step.index, item).asString(),
                    step.toString());
        }
    }

    private static String apply(List<String> model, Step step) {
        String result = "null";
        switch (step.action) {
            case APPEND -> model.add(step.item);
            case INSERT -> model.add(step.index, step.item);
            case SET -> model.set(step.index, step.item);
            case GET -> result = model.get(step.index);
            case POP -> result = model.remove(model.size() - 1);
            case POP_AT -> result = model.remove(step.index);
            case FIND -> result = Integer.toString(model.indexOf(step.item));
            case REVERSE -> Collections.reverse(model);
            case SLICE -> keepFirst(model, step.index + 3);
            case JOIN -> model.addAll(0, List.of(step.item, step.item));
            case REPEAT -> {
                keepFirst(model, 5);
                model.addAll(List.copyOf(model));
            }
            case FILTER -> model.removeIf(step.item::equals);
            case COPY -> {}
        }
        return result;
    }

    private static void keepFirst(List<String> model, int count) {
        model.subList(Math.min(count, model.size()), model.size()).clear();
    }

    /** Mostly ints, so that a list lives in each storage for a while before it must leave it. */
    @Provide
    Arbitrary<List<Step>> steps() {
        Arbitrary<String> item = Arbitraries.integers()
                .between(0, 39)
                .withDistribution(RandomDistribution.uniform())
                .map(n -> n < 34
                        ? Integer.toString(n % 5)
                        : List.of("0.5", "-1.5", "2147483648", "\"a\"", "true", "null")
                                .get(n - 34));
        return Combinators.combine(
                        Arbitraries.of(Action.class), Arbitraries.integers().between(-1, 8), item)
                .as(Step::new)
                .list()
                .ofMinSize(20)
                .ofMaxSize(80);
    }

    @AfterProperty
    void close() {
        aleng.close();
    }
}
