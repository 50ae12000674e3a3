package org.aleng.tests.dialects;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;

/** Cicinlang's integers agree with {@link BigInteger}, on both sides of 53 and 64 bits, and in text. */
class CicinlangNumbersTest {
    private static final int[] WIDTHS = {3, 31, 32, 53, 54, 62, 63, 64, 130};

    private final Random random = new Random(11);

    private BigInteger integer() {
        int width = WIDTHS[random.nextInt(WIDTHS.length)];
        BigInteger size = random.nextInt(4) == 0 ? BigInteger.TWO.pow(width) : new BigInteger(width, random);
        return random.nextBoolean() ? size : size.negate();
    }

    @Test
    void operatorsAreExact() {
        try (Context context = Context.create("cicinlang")) {
            Value sums =
                    context.eval("cicinlang", "(a, b) { return str(a + b) + ' ' + str(a - b) + ' ' + str(-a * b); }");
            Value power = context.eval("cicinlang", "(a, n) { return a ^ n; }");
            Value order = context.eval("cicinlang", "(a, b) { return (a > b) - (a < b); }");
            Value quotient = context.eval("cicinlang", "(a, b) { return a / b; }");
            for (int i = 0; i < 600; i++) {
                BigInteger a = integer();
                BigInteger b = integer();
                String pair = a + " and " + b;
                assertEquals(
                        a.add(b) + " " + a.subtract(b) + " " + a.negate().multiply(b),
                        sums.execute(a, b).asString(),
                        pair);
                assertEquals(a.pow(i % 24), power.execute(a, i % 24).asBigInteger(), pair);
                assertEquals(a.compareTo(b), order.execute(a, b).asInt(), pair);
                double near = a.doubleValue();
                assertEquals(
                        new BigDecimal(a).compareTo(new BigDecimal(near)),
                        order.execute(a, near).asInt(),
                        pair);
                if (a.signum() != 0 && b.signum() != 0) {
                    BigDecimal exact = new BigDecimal(a).divide(new BigDecimal(b), new MathContext(300));
                    assertEquals(exact.doubleValue(), quotient.execute(a, b).asDouble(), pair);
                }
            }
        }
    }

    @Test
    void longIntegersAreReadAndPrintedWhole() {
        try (Context context = Context.create("cicinlang")) {
            for (String digits : List.of(new BigInteger(60_000, random).toString(), "1" + "0".repeat(20_000) + "7")) {
                assertEquals(
                        new BigInteger(digits),
                        context.eval("cicinlang", digits).asBigInteger());
                assertEquals(
                        "-" + digits,
                        context.eval("cicinlang", "str(-" + digits + ")").asString());
            }
        }
    }
}
