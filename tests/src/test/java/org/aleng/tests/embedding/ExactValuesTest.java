package org.aleng.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;

/** Exact numbers, bytes and collections as a host meets them, and the options that it has for them. */
class ExactValuesTest extends InContext {
    ExactValuesTest() {
        super(Context.newBuilder("aleng").allowHostAccess(HostAccess.ALL).option("aleng.MaxDigits", "100"));
    }

    @Test
    void aLongOrABigIntegerCrossesBothWaysWithoutLoss() {
        Value same = eval("Fn(x) x End");
        Value computed = eval("Fn(x) [x * 3 / 3, {\"n\": x + 1 - 1}] End");
        for (int bits : new int[] {54, 62, 63, 64, 100, 127, 128, 300}) {
            for (int offset = -1; offset <= 1; offset++) {
                BigInteger size = BigInteger.TWO.pow(bits).add(BigInteger.valueOf(offset));
                for (BigInteger number : List.of(size, size.negate())) {
                    Object expected = number.bitLength() < Long.SIZE ? (Object) number.longValue() : number;
                    assertEquals(expected, same.execute(number).as(Object.class));
                    assertEquals(
                            List.of(expected, Map.of("n", expected)),
                            computed.execute(expected).as(Object.class));
                }
            }
        }
    }

    @Test
    void aSmallWholeNumberComesInPlainAndAnExactOneLeavesAsALong() {
        put("small", List.of(5L, 1L << 53, BigInteger.TEN));
        gives("false", "small.Any(IsExact)");
        assertEquals(5L, eval("Exact(5)").as(Object.class));
        assertEquals(5L, eval("Exact(2) ^ 62 * 4 % 11").as(Object.class));
    }

    @Test
    void javasCollectionsAndBindingsGetThemToo() throws Exception {
        Map<Object, Object> map = new HashMap<>();
        put("m", map);
        eval("m[Exact(2) ^ 64] = Exact(2) ^ 80");
        assertEquals(Map.of(BigInteger.TWO.pow(64), BigInteger.TWO.pow(80)), map);

        ScriptEngine engine = new ScriptEngineManager().getEngineByName("aleng");
        engine.put("id", Long.MAX_VALUE);
        engine.eval("id += 1 one = Exact(1)");
        assertEquals(BigInteger.TWO.pow(63), engine.get("id"));
        assertEquals(true, engine.eval("IsExact(one)"));
        ((AutoCloseable) engine).close();
    }

    @Test
    void aHostWithoutBigIntegersStillGetsANumber() {
        HostAccess access =
                HostAccess.newBuilder().allowBigIntegerNumberAccess(false).build();
        try (Context strict =
                Context.newBuilder("aleng").allowHostAccess(access).build()) {
            assertEquals(
                    BigInteger.TEN.pow(30),
                    strict.eval("aleng", "Exact(10) ^ 30").asBigInteger());
        }
    }

    @Test
    void collectionsAreArraysAndBytesABuffer() {
        eval("Module \"std/collections\" queue = Queue([1, Exact(2) ^ 64])");
        Value queue = eval("queue");
        assertEquals(List.of(1, BigInteger.TWO.pow(64)), queue.as(Object.class));
        queue.invokeMember("Pop");
        assertEquals(List.of(BigInteger.TWO.pow(64)), queue.as(Object.class));
        assertThrows(UnsupportedOperationException.class, () -> queue.setArrayElement(0, 0));
        assertEquals(
                List.of("b", List.of(1, 2)), eval("Set([\"b\", [1, 2], \"b\"])").as(Object.class));
        assertEquals(List.of(1, 2), eval("Heap().Push(2).Push(1)").as(Object.class));
        assertArrayEquals(new byte[] {-61, -87}, eval("\"é\".Bytes()").as(byte[].class));
        put("theirs", new TreeSet<>(List.of(2L, 1L)));
        gives("Set[1, 2]", "Set(theirs)");
    }

    @Test
    void theLimitIsOnDigitsWhereverANumberIsMade() {
        eval("json = Import \"std/json\" most = Exact(\"9\" * 100)");
        gives("true", "most / 9 * 9 == most And most - Exact(10) ^ 99 * 9 > 0");
        for (String code : List.of(
                "most + 1",
                "-most - 1",
                "most * 2",
                "Exact(10) ^ 100",
                "[most, 1].Sum()",
                "Exact(1e101)",
                "Exact(\"1\" * 101)",
                "ParseNumber(\"0x\" + \"f\" * 84)",
                "json.Parse(\"[\" + \"1\" * 101 + \"]\")",
                "(Import \"std/math\").Round(most, -1)")) {
            fails("LimitError", "more than 100 digits", code);
        }
        gives("7", "ParseNumber(\"0\" * 500 + \"7\")");
        fails("LimitError", "more than 100 digits", "1 << 400");
        for (String literal : List.of("1" + "0".repeat(100), "0x" + "f".repeat(84) + "n", "7".repeat(100_000))) {
            fails("LimitError", "more than 100 digits", literal);
        }
    }

    @Test
    void anOptionSilencesTheWarningOfLostDigits() {
        for (boolean warns : new boolean[] {true, false}) {
            ByteArrayOutputStream err = new ByteArrayOutputStream();
            try (Context own = Context.newBuilder("aleng")
                    .option("aleng.WarnOfLostDigits", "" + warns)
                    .err(err)
                    .build()) {
                assertEquals(2, own.eval("aleng", "1e20 % 7").asInt());
            }
            assertEquals(warns, err.toString(StandardCharsets.UTF_8).contains("beyond 2^53"));
        }
    }

    @Test
    void aStandardModulesFullNameIsSuggestedWithoutPermissionForFiles() {
        fails("ImportError", "write \"std/math\"", "Import \"math\"");
    }
}
