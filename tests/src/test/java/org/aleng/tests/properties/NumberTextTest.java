package org.aleng.tests.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterProperty;
import org.graalvm.polyglot.Value;

/** Numbers print as ECMAScript's Number::toString says, and what is printed reads back as the same number. */
class NumberTextTest {
    private final Evaluator aleng = new Evaluator();
    private final Value toString = aleng.eval("Fn(x) \"\" + x End");
    private final Value format = aleng.eval("Format");
    private final Value parseNumber = aleng.eval("ParseNumber");

    @Property(seed = "20240301", tries = 3000)
    void printsAsJavaScriptDoes(@ForAll("numbers") double number) {
        assertEquals(javaScriptText(number), toString.execute(number).asString());
    }

    @Property(seed = "20240302", tries = 500)
    void readsBackAsALiteralAndThroughParseNumber(@ForAll("numbers") double number) {
        String text = toString.execute(number).asString();
        // The digits of a whole number beyond 2^53 are read as an exact number, whose nearest plain one is the first.
        assertEquals(number, aleng.eval("Inexact(" + text + ")").asDouble(), text);
        assertEquals(
                number, aleng.eval("Inexact").execute(parseNumber.execute(text)).asDouble(), text);
    }

    @Property(seed = "20240303", tries = 4000)
    void formatRoundsTheExactValue(@ForAll("numbers") double number, @ForAll @IntRange(max = 24) int places) {
        BigDecimal exact = new BigDecimal(number);
        assertEquals(
                exact.setScale(places, RoundingMode.HALF_EVEN).toPlainString() + " " + exact.toBigInteger(),
                format.execute("%." + places + "f %d", number, number).asString());
    }

    @Provide
    Arbitrary<Double> numbers() {
        return Arbitraries.oneOf(
                        Arbitraries.randomValue(random -> Double.longBitsToDouble(random.nextLong())),
                        Arbitraries.longs().map(Long::doubleValue),
                        Arbitraries.integers().between(-1074, 1023).map(exponent -> Math.scalb(1.0, exponent)),
                        Combinators.combine(
                                        Arbitraries.integers().between(-9999, 9999),
                                        Arbitraries.integers().between(-12, 25))
                                .as((digits, exponent) -> Double.parseDouble(digits + "e" + exponent)))
                .filter(number -> Double.isFinite(number) && number != 0);
    }

    private static String javaScriptText(double number) {
        if (number < 0) {
            return "-" + javaScriptText(-number);
        }
        BigDecimal shortest = shortest(number).stripTrailingZeros();
        String digits = shortest.unscaledValue().toString();
        int exponent = digits.length() - shortest.scale() - 1;
        if (exponent > -7 && exponent < 21) {
            return shortest.toPlainString();
        }
        String fraction = digits.length() == 1 ? "" : "." + digits.substring(1);
        return digits.charAt(0) + fraction + (exponent < 0 ? "e" : "e+") + exponent;
    }

    /** The decimal with the fewest digits that reads back as the number; of several, the closest. */
    private static BigDecimal shortest(double number) {
        BigDecimal exact = new BigDecimal(number);
        for (int digits = 1; ; digits++) {
            for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP, RoundingMode.DOWN)) {
                BigDecimal candidate = exact.round(new MathContext(digits, mode));
                if (Double.parseDouble(candidate.toString()) == number) {
                    return candidate;
                }
            }
        }
    }

    @AfterProperty
    void close() {
        aleng.close();
    }
}
