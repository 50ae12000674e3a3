package org.aleng.tests.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import org.graalvm.polyglot.Value;

/** No program can tell that a number is held as an int: every result is that of plain double arithmetic. */
class ArithmeticTest {
    enum Operation {
        ADD("a + b", (a, b) -> a + b),
        SUBTRACT("a - b", (a, b) -> a - b),
        MULTIPLY("a * b", (a, b) -> a * b),
        DIVIDE("a / b", (a, b) -> b == 0 ? "MathError" : a / b),
        REMAINDER("a % b", (a, b) -> b == 0 ? "MathError" : a % b),
        POWER("a ^ b", Math::pow),
        NEGATE("-a", (a, b) -> -a),
        ADD_IN_PLACE("a += b; a", (a, b) -> a + b),
        MULTIPLY_IN_LIST("xs = [a]; xs[0] *= b; xs[0]", (a, b) -> a * b),
        SUBTRACT_IN_MAP("m = {\"k\": a}; m.k -= b; m.k", (a, b) -> a - b),
        MIXED("(a * b + a) % 1000003", (a, b) -> (a * b + a) % 1000003),
        LESS("a < b", (a, b) -> a < b),
        LESS_OR_EQUAL("a <= b", (a, b) -> a <= b),
        GREATER("a > b", (a, b) -> a > b),
        GREATER_OR_EQUAL("a >= b", (a, b) -> a >= b),
        EQUAL("a == b", (a, b) -> a == b),
        NOT_EQUAL("a != b", (a, b) -> a != b);

        private final String code;

        @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
        private final Model model;

        Operation(String code, Model model) {
            this.code = code;
            this.model = model;
        }
    }

    interface Model {
        Object apply(double a, double b);
    }

    record Operands(double a, double b) {}

    private final Evaluator aleng = new Evaluator();

    /** One site sees a run of operands, so that it also passes through its specialisations in every order. */
    @Property(seed = "20240229", tries = 1500)
    void equalsDoubleArithmetic(@ForAll Operation operation, @ForAll("runs") List<Operands> run) {
        Value function = aleng.eval("Fn(a, b) Try " + operation.code + " Catch e e.kind End End");
        for (Operands operands : run) {
            Object expected = operation.model.apply(operands.a, operands.b);
            Value actual = function.execute(narrow(operands.a), narrow(operands.b));
            assertEquals(withoutSignOfZero(expected), withoutSignOfZero(unwrap(actual)), operands.toString());
        }
    }

    @Provide
    Arbitrary<List<Operands>> runs() {
        Arbitrary<Double> number = Arbitraries.oneOf(
                Arbitraries.integers().between(-9, 9).map(Integer::doubleValue),
                Arbitraries.integers().map(Integer::doubleValue),
                Arbitraries.of(0x1p31 - 1, -0x1p31, 0x1p31, -1.0, 46341.0, 65536.0, 0x1p53, 0x1p63, -0x1p63),
                Arbitraries.longs().map(Long::doubleValue),
                Arbitraries.of(0.5, -2.5, 1e300, Double.MIN_VALUE, Double.POSITIVE_INFINITY, Double.NaN));
        return Combinators.combine(number, number)
                .as(Operands::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(12);
    }

    private static Object narrow(double number) {
        if (number == (int) number) {
            return (int) number;
        }
        return number;
    }

    private static Object unwrap(Value value) {
        return value.isNumber() ? (Object) value.asDouble() : value.as(Object.class);
    }

    private static Object withoutSignOfZero(Object value) {
        return value instanceof Double number ? (Object) (number + 0.0) : value;
    }

    @AfterProperty
    void close() {
        aleng.close();
    }
}
