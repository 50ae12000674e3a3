package org.aleng.tests.dialects;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Holds the value rules of Alang and lns to simple models, on seeded random operands. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AlangAndLnsValuesTest {
    private static final int TRIES = 500;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final Context context = Context.newBuilder().out(out).build();

    @AfterAll
    void close() {
        context.close();
    }

    private Value routine(String name, String body) {
        context.eval("alang", "Routine " + name + "(a, b)\n\t" + body + "\nEndRoutine");
        return context.getBindings("alang").getMember(name);
    }

    @Test
    void anAlangPowerWrapsAsTheExactOneWould() {
        Value power = routine("Power", "Return a ^ b");
        Random random = new Random(1);
        for (int i = 0; i < TRIES; i++) {
            long base = random.nextLong() >> random.nextInt(64);
            int exponent = random.nextInt(70);
            assertEquals(
                    BigInteger.valueOf(base).pow(exponent).longValue(),
                    power.execute(base, exponent).asLong());
        }
    }

    @Test
    void anAlangFloatPrintsSixDigits() {
        Value show = routine("Show", "Print a");
        Random random = new Random(2);
        for (int i = 0; i < TRIES; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(24) - 12);
            out.reset();
            show.execute(value, 0);
            // Java's %g differs from C's only in keeping the zeros at the end.
            String expected = String.format(Locale.ROOT, "%g", new BigDecimal(value))
                    .replaceFirst("(\\.\\d*?)0*(e|$)", "$1$2")
                    .replaceFirst("\\.(e|$)", "$1");
            assertEquals(expected, out.toString(StandardCharsets.UTF_8));
        }
    }

    /** Each pair gets new code, so that it meets the paths for ints too. Dividing by the result shows a zero's sign. */
    @Test
    void anLnsIntIsNeverToldFromADouble() {
        int[] edges = {0, 1, -1, 2, -4, 7, 46341, Integer.MAX_VALUE, Integer.MIN_VALUE};
        Value bindings = context.getBindings("lns");
        for (int left : edges) {
            for (int right : edges) {
                bindings.putMember("a", left);
                bindings.putMember("b", right);
                double a = left;
                double b = right;
                Map.of("a + b", a + b, "a - b", a - b, "a * b", a * b, "a / b", a / b, "a % b", a % b, "-a", -a)
                        .forEach((code, expected) -> assertEquals(
                                1 / expected + 0.0,
                                context.eval("lns", "1 / (" + code + ") # " + a + b)
                                        .asDouble(),
                                code + " for " + a + " and " + b));
            }
        }
    }

    @Test
    void anLnsMapIsASortedMapOfStrings() {
        context.eval("lns", "function put(m, key, value) m[key] = value return m[str(key)] + elems(m) end");
        Value put = context.getBindings("lns").getMember("put");
        Random random = new Random(3);
        for (int reach : List.of(10, 300, Integer.MAX_VALUE)) {
            Value map = context.eval("lns", "map()");
            Map<String, Integer> model = new TreeMap<>();
            for (int i = 0; i < TRIES; i++) {
                int n = random.nextInt(reach) - 2;
                List<Object> keys = List.of(n, n, "" + n, "0" + n, n + "0");
                Object key = keys.get(random.nextInt(keys.size()));
                model.put(key.toString(), i);
                assertEquals(i + model.size(), put.execute(map, key, i).asInt());
            }
            String printed = model.entrySet().stream()
                    .map(entry -> "\"" + entry.getKey() + "\" : " + entry.getValue())
                    .collect(Collectors.joining(", ", "{", "}"));
            assertEquals(printed, map.toString());
        }
    }
}
