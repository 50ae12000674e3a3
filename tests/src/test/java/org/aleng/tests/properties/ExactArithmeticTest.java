package org.aleng.tests.properties;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleng.tests.compilation.CompilerLog;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whole numbers compute as {@link BigInteger} does, wherever one of their forms ends and the next begins. */
class ExactArithmeticTest {
    private static final BigInteger LARGEST_PLAIN = ONE.shiftLeft(53);

    /** Where operands lie. Each keeps the nodes in other specialisations. */
    enum Region {
        INTS(true, 31),
        SAFE(true, 53),
        LONGS(true, 63),
        UNSIGNED(false, 64),
        WIDE(false, 128),
        ANY(true, 200);

        private final boolean signed;
        private final int mostBits;

        Region(boolean signed, int mostBits) {
            this.signed = signed;
            this.mostBits = mostBits;
        }
    }

    /** An exact one that is "widened" has been through 128 bits, and is still held so. */
    private record Operand(BigInteger value, boolean exact, boolean widened) {
        String source() {
            return !exact ? value.toString() : widened ? "Widened(" + value + "n)" : value + "n";
        }

        Object result() {
            return exact ? value : (Object) value.doubleValue();
        }
    }

    /** The second is not zero, and the count is small. */
    private record Case(Operand a, Operand b, int count) {
        Object arithmetic(BinaryOperator<BigInteger> whole, DoubleBinaryOperator plain) {
            return a.exact || b.exact
                    ? whole.apply(a.value, b.value)
                    : (Object) plain.applyAsDouble(a.value.doubleValue(), b.value.doubleValue());
        }

        Object whole(BinaryOperator<BigInteger> operation) {
            return bits(operation.apply(a.value, b.value), a.exact || b.exact);
        }

        Object quotient() {
            return a.value.remainder(b.value).signum() == 0
                    ? whole(BigInteger::divide)
                    : (Object) new BigDecimal(a.value)
                            .divide(new BigDecimal(b.value), new MathContext(300))
                            .doubleValue();
        }
    }

    private record Rule(String code, Function<Case, Object> model) {}

    private static final List<Rule> RULES = List.of(
            new Rule("a + b", c -> c.arithmetic(BigInteger::add, (a, b) -> a + b)),
            new Rule("a - b", c -> c.arithmetic(BigInteger::subtract, (a, b) -> a - b)),
            new Rule("a * b", c -> c.arithmetic(BigInteger::multiply, (a, b) -> a * b)),
            new Rule("a / b", Case::quotient),
            new Rule("a % b", c -> c.whole(BigInteger::remainder)),
            new Rule("a // b", c -> c.whole((a, b) -> a.subtract(floorMod(a, b)).divide(b))),
            new Rule("a ^ Exact(count % 5)", c -> c.a.value.pow(c.count % 5)),
            new Rule("-a", c -> bits(c.a.value.negate(), c.a.exact)),
            new Rule("~a", c -> bits(c.a.value.not(), c.a.exact)),
            new Rule("a & b", c -> c.whole(BigInteger::and)),
            new Rule("a | b", c -> c.whole(BigInteger::or)),
            new Rule("a ~ b", c -> c.whole(BigInteger::xor)),
            new Rule("a << count", c -> bits(c.a.value.shiftLeft(c.count), c.a.exact)),
            new Rule("a >> count", c -> bits(c.a.value.shiftRight(c.count), c.a.exact)),
            new Rule("Exact(a) * a % b", c -> c.a.value.pow(2).remainder(c.b.value)),
            new Rule(
                    "Exact(a) * b & 0xFFFFFFFFFFFFFFFF",
                    c -> c.a.value.multiply(c.b.value).mod(ONE.shiftLeft(64))),
            new Rule("math.Mod(a, b)", c -> c.whole(ExactArithmeticTest::floorMod)),
            new Rule("a < b", c -> c.a.value.compareTo(c.b.value) < 0),
            new Rule("a == b", c -> c.a.value.equals(c.b.value)),
            new Rule(
                    "a >= Inexact(b)",
                    c -> new BigDecimal(c.a.value).compareTo(new BigDecimal(c.b.value.doubleValue())) >= 0),
            new Rule(
                    "Has({[a]: 0}, [Inexact(a)])",
                    c -> new BigDecimal(c.a.value.doubleValue()).toBigInteger().equals(c.a.value)),
            // Storage that was made for one kind of number must take the other, and give back both as they were.
            new Rule("[a, b, 0.5][0]", c -> c.a.result()),
            new Rule("Append([a], b, 0.5)[1]", c -> c.b.result()),
            new Rule("Stored(a, b)[0]", c -> c.a.result()),
            new Rule("Boxed(a, b).kept", c -> c.a.result()),
            new Rule("Boxed(a, b).replaced", c -> c.b.result()),
            new Rule("Captured(a, b)", c -> c.b.result()));

    private static final String PRELUDE = """
      math = Import "std/math"
      Fn Widened(x) x + 2n ^ 64 - 2n ^ 64 End
      Fn Stored(a, b) xs = [0, 0] xs[0] = a xs[1] = b xs End
      Fn Boxed(a, b) box = {"kept": a, "replaced": a} box.replaced = b box End
      Fn Captured(a, b) Local x = a; (Fn() x = b End)() x End
      """;

    private final Random random = new Random(14);

    private static BigInteger floorMod(BigInteger a, BigInteger b) {
        return b.signum() > 0 ? a.mod(b) : a.negate().mod(b.negate()).negate();
    }

    private static Object bits(BigInteger value, boolean exact) {
        return exact || value.abs().compareTo(LARGEST_PLAIN) > 0 ? value : (Object) value.doubleValue();
    }

    private Operand operand(Region region) {
        int[] edges = IntStream.of(1, 31, 32, 53, 62, 63, 64, 127, 128)
                .filter(bits -> bits <= region.mostBits)
                .toArray();
        BigInteger size = random.nextInt(3) == 0
                ? new BigInteger(random.nextInt(region.mostBits + 1), random)
                : ONE.shiftLeft(edges[random.nextInt(edges.length)]).add(BigInteger.valueOf(random.nextInt(5) - 2));
        BigInteger value = region.signed && random.nextBoolean() ? size.negate() : size;
        if (value.bitLength() > region.mostBits) {
            return operand(region);
        }
        boolean exact = size.compareTo(LARGEST_PLAIN) > 0 || random.nextBoolean();
        return new Operand(value, exact, value.signum() >= 0 && random.nextInt(4) == 0);
    }

    private List<Case> cases(Region region, int count) {
        return Stream.generate(() ->
                        new Case(operand(region), operand(region), random.nextInt(region == Region.ANY ? 140 : 64)))
                .filter(next -> next.b.value.signum() != 0)
                .limit(count)
                .toList();
    }

    /** Its value is a function that tries all cases. */
    private static String program(List<Case> cases) {
        return PRELUDE
                + RULES.stream()
                        .map(Rule::code)
                        .collect(Collectors.joining(", ", "Fn Compute(a, b, count) [", "] End\n"))
                + cases.stream()
                        .map(c -> "[" + c.a.source() + ", " + c.b.source() + ", " + c.count + "]")
                        .collect(Collectors.joining(", ", "cases = [", "]\n"))
                + "Fn() cases.Map(Fn(c) Compute(c[0], c[1], c[2]) End) End";
    }

    private static void check(List<Case> cases, Value results) {
        for (int i = 0; i < cases.size(); i++) {
            Case tried = cases.get(i);
            for (int k = 0; k < RULES.size(); k++) {
                Rule rule = RULES.get(k);
                assertEquals(
                        normal(rule.model.apply(tried)),
                        normal(results.getArrayElement(i).getArrayElement(k).as(Object.class)),
                        () -> rule.code + " for " + tried);
            }
        }
    }

    /** An exact number as a {@code BigInteger}, and a plain one as a double with no sign for zero. */
    private static Object normal(Object value) {
        if (value instanceof Long whole) {
            return BigInteger.valueOf(whole);
        }
        return value instanceof Integer || value instanceof Double
                ? (Object) (((Number) value).doubleValue() + 0.0)
                : value;
    }

    /** Short runs on fresh code pass through the specialisations in many orders. */
    @ParameterizedTest
    @EnumSource
    void interpreted(Region region) {
        try (Evaluator aleng = new Evaluator()) {
            for (int run = 0; run < Integer.getInteger("runs", 40); run++) {
                List<Case> cases = cases(region, 12);
                check(cases, aleng.eval(program(cases)).execute());
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"INTS", "UNSIGNED", "ANY"})
    void compiled(Region region) {
        CompilerLog log = new CompilerLog();
        try (Context context = Context.newBuilder("aleng")
                .allowExperimentalOptions(true)
                .options(CompilerLog.OPTIONS)
                .option("engine.CompileOnly", "Compute")
                .logHandler(log)
                .build()) {
            List<Case> cases = cases(region, 300);
            Value all = context.eval("aleng", program(cases));
            all.executeVoid();
            all.executeVoid();
            assertTrue(log.hasCompiled("Compute"), log::toString);
            check(cases, all.execute());
        }
        assertEquals(List.of(), log.complaints());
    }
}
