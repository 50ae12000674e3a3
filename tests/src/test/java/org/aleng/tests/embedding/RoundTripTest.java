package org.aleng.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.proxy.ProxyArray;
import org.junit.jupiter.api.Test;

/** A host's values come back as they went in. */
public class RoundTripTest extends InContext {
    private static final List<Function<Random, Object>> NUMBERS = List.of(
            random -> (byte) random.nextInt(),
            random -> (short) random.nextInt(),
            random -> random.nextInt() >> random.nextInt(32),
            random -> random.nextLong() >> random.nextInt(64),
            random -> Long.MAX_VALUE - random.nextInt(9),
            random -> random.nextBoolean() ? random.nextFloat() : (float) random.nextInt(9),
            random -> random.nextBoolean() ? random.nextGaussian() : (double) random.nextInt(9),
            random -> BigInteger.valueOf(random.nextInt()).shiftLeft(random.nextInt(140)));
    private static final List<Function<Random, Object>> OTHERS = List.of(
            random -> (char) ('a' + random.nextInt(26)),
            random -> "text " + random.nextInt(99),
            Random::nextBoolean,
            random -> BigDecimal.valueOf(random.nextInt(), 2),
            random -> LocalDate.ofEpochDay(random.nextInt(9999)));
    private static final List<Function<Random, Object>> ALL =
            Stream.concat(NUMBERS.stream(), OTHERS.stream()).toList();

    /** A host's object with floats. */
    public static final class Mixer {
        public float level;
        public int count;
        public double gain;

        public Mixer(float level) {
            this.level = level;
        }

        public String mix(float left, double right, Object note) {
            return left + " " + right + " " + note;
        }

        public String pan(float share) {
            return "float " + share;
        }

        public String pan(int steps) {
            return "int " + steps;
        }

        public String boost(float factor) {
            return "float " + factor;
        }

        public String boost(double factor) {
            return "double " + factor;
        }

        public static String all(float... levels) {
            return Arrays.toString(levels);
        }
    }

    private final Random random = new Random(10);

    RoundTripTest() {
        super(Context.newBuilder("aleng").allowHostAccess(HostAccess.ALL));
        eval("random = Import \"std/random\"");
    }

    private List<Object> some(List<Function<Random, Object>> kinds) {
        return Stream.generate(() -> kinds.get(random.nextInt(kinds.size())).apply(random))
                .limit(2 + random.nextInt(9))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static void assertSameItems(List<Object> expected, List<Object> actual) {
        assertEquals(expected.size(), actual.size());
        for (int i = 0; i < expected.size(); i++) {
            assertSame(expected.get(i), actual.get(i), expected + " became " + actual);
        }
    }

    @Test
    @SuppressWarnings("JdkObsolete") // A list without random access is moved in another way.
    void movingItemsKeepsTheVeryObjects() {
        for (int round = 0; round < 60; round++) {
            List<Object> expected = some(ALL);
            expected.addAll(Arrays.asList(null, context.asValue(5L), ProxyArray.fromArray(1)));
            Object[] array = expected.toArray();
            List<Object> list = round % 3 == 0
                    ? Arrays.asList(array)
                    : round % 3 == 1 ? new LinkedList<>(expected) : new CopyOnWriteArrayList<>(expected);
            put("xs", round % 6 == 0 ? array : list);

            eval("ToString(xs) Copy(xs) xs.Slice(1) xs.Contains(1) For x in xs End xs.Sort(Fn(x) 0 End) xs.Reverse()");
            Collections.reverse(expected);
            assertSameItems(expected, list);
            if (round % 3 != 0) {
                eval("xs.Insert(1, \"new\") Pop(xs, 1)");
                assertSameItems(expected, list);
            }
            eval("random.Shuffle(xs)");
            Comparator<Object> byIdentity = Comparator.comparing(System::identityHashCode);
            assertSameItems(
                    expected.stream().sorted(byIdentity).toList(),
                    list.stream().sorted(byIdentity).toList());
        }
    }

    @Test
    void sortingOrdersNumbersOfEveryTypeByValue() {
        for (int round = 0; round < 60; round++) {
            List<Object> list = some(NUMBERS);
            List<Object> expected = list.stream()
                    .sorted(Comparator.comparing(RoundTripTest::valueOf))
                    .toList();
            put("xs", list);
            eval("xs.Sort()");
            assertSameItems(expected, list);
        }
    }

    private static BigDecimal valueOf(Object number) {
        return number instanceof Float || number instanceof Double
                ? new BigDecimal(((Number) number).doubleValue())
                : new BigDecimal(number.toString());
    }

    @Test
    void aCollectionOfOneTypeStaysSo() {
        for (int round = 0; round < 10 * ALL.size(); round++) {
            List<Object> list = some(List.of(ALL.get(round % ALL.size())));
            List<Object> expected = new ArrayList<>(list);
            Map<Object, Object> map = new HashMap<>();
            list.forEach(item -> map.put(item, item));
            Map<Object, Object> before = Map.copyOf(map);
            put("xs", list);
            put("m", map);

            eval("first = xs[0] xs[0] = xs[1] xs[1] = first Append(xs, first)");
            expected.add(expected.get(0));
            Collections.swap(expected, 0, 1);
            assertEquals(expected, list);
            gives("true", "same = True For key, value in m same = same And Has(m, key) And m[key] == value End same");
            eval("For key in xs m[key] = key End");
            assertEquals(before, map);
            eval("For key in xs Remove(m, key) End");
            assertEquals(Map.of(), map);
        }
    }

    @Test
    void newEntriesTakeTheTypesThatTheHostChose() {
        Map<Long, Short> typed = new TreeMap<>(Map.of(1L, (short) 1));
        Map<String, Object> untyped = new HashMap<>();
        put("typed", typed);
        put("untyped", untyped);
        eval("typed[2] = 3 untyped.mean = 2.5 untyped.count = 2");
        assertEquals(Map.of(1L, (short) 1, 2L, (short) 3), typed);
        assertEquals(Map.of("mean", 2.5, "count", 2), untyped);
    }

    @Test
    void primitiveArraysKeepEveryBit() {
        long[] ids = {1234567890123456789L, 3};
        float[] levels = {0.3f, -0.0f};
        put("ids", ids);
        put("levels", levels);
        eval("ids.Sort() levels.Reverse() levels[1] = 0.1");
        assertArrayEquals(new long[] {3, 1234567890123456789L}, ids);
        assertArrayEquals(new float[] {-0.0f, 0.1f}, levels);
    }

    @Test
    void aMapWithKeysOfAnyTypeCanBeListed() {
        Map<Object, Object> map = new LinkedHashMap<>();
        ALL.forEach(kind -> map.put(kind.apply(random), map.size()));
        put("m", map);
        gives("true", "Equals(Values(m), Range(Len(m))) And Equals(Keys(m).Map(Fn(key) m[key] End), Values(m))");
        gives("true", "Items(m).All(Fn(pair) m[pair[0]] == pair[1] End)");
    }

    @Test
    void rowsOfAHostSortItemByItem() {
        List<Object> rows = new ArrayList<>(List.of(List.of(2L, "a"), List.of(1, "b"), new Object[] {1.0, "a"}));
        List<Object> expected = List.of(rows.get(2), rows.get(1), rows.get(0));
        put("rows", rows);
        gives("[2, \"a\"]", "rows.Sort().Max()");
        assertSameItems(expected, rows);
    }

    @Test
    void anExactNumberIsRoundedOnlyWhereJavaDeclaresAFraction() {
        Mixer mixer = new Mixer(0);
        double[] gains = new double[1];
        List<Object> anything = new ArrayList<>(List.of(0.5f, 0.5));
        put("mixer", mixer);
        put("gains", gains);
        put("anything", anything);
        eval("id = Exact(\"1234567890123456789\") mixer.gain = gains[0] = anything[0] = anything[1] = id");
        assertEquals(List.of(1.2345678901234568E18, 1.2345678901234568E18), List.of(mixer.gain, gains[0]));
        assertEquals(List.of(1234567890123456789L, 1234567890123456789L), anything);
        gives("double 1.0E30", "mixer.boost(Exact(10) ^ 30)");
        fails("TypeError", "argument 2 must fit Java's double", "mixer.mix(0, Exact(10) ^ 400, 0)");
    }

    @Test
    void aListThatCannotBeReorderedSaysSo() {
        put("fixed", List.of(2, 1));
        put("xs", new ArrayList<>(List.of(2, 1)));
        fails("HostError", "UnsupportedOperationException", "fixed.Sort()");
        fails("ValueError", "length changed", "xs.Sort(Fn(x) Append(xs, x) x End)");
    }

    @Test
    void aFractionIsRoundedOnlyForAFloat() {
        put("Mixer", context.asValue(Mixer.class).getMember("static"));
        eval("mixer = Mixer(0.1)");
        gives("0.1 0.123456789012 0.123456789012", "mixer.mix(0.1, 0.123456789012, 0.123456789012)");
        gives("[\"float 0.1\", \"int 2\"]", "[0.1, 2].Map(mixer.pan)");
        gives("[0.1, 0.2][0.3]", "Mixer.all(0.1, 0.2) + Mixer.all([0.3])");
        assertEquals(0.7f, eval("mixer.level = 0.7 mixer").<Mixer>asHostObject().level);
        fails("TypeError", "cannot be changed", "mixer.count = 1.00000000001");
        fails("TypeError", "argument 1 must fit Java's float, but is 1e+300", "mixer.mix(1e300, 1, 1)");
        fails("TypeError", "argument 2 must fit Java's double, but is \"loud\"", "mixer.mix(0.1, \"loud\", 1)");
    }
}
