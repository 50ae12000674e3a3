package org.aleng.tests.compilation;

import java.util.Random;

/**
 * Writes a random program that ends and prints every value that it has noted. Its loops run long enough to be compiled,
 * and only then meet overflows, other types, wider lists and errors, so compiled code must hand over in mid-pass.
 */
final class ProgramGenerator {
    static final int PASSES = 3000;

    private static final String OUTLINE = """
            notes = []
            shared = 1
            Class Box
                Fn Init(x) Self.x = x End
                Fn Mix(y) (Self.x + y) %% 1009 End
            End
            Class Crate Extends Box
                Fn Mix(y) Super.Mix(y) / 2 End
            End
            Fn Called(i)
            %1$s
            %2$s
            Append(notes, a, b, v, s)
            c
            End
            Fn Looping()
            %1$s
            For i = 0 until %5$d
            %3$s
            Append(notes, a, b, v)
            End
            Append(notes, c, s, xs, m, o)
            End
            %1$s
            For i = 0 until %5$d
            %4$s
            Append(notes, a, b, v)
            End
            Looping()
            For i = 0 until %5$d Append(notes, Called(i)) End
            Print(c, s, xs, m, o, shared)
            For note in notes Print(note) End
            """;

    private static final String VARIABLES = """
            Local a = 1 Local b = 2 Local c = 0.5 Local v = 0 Local s = "s"
            Local xs = [1, 2, 3, 4] Local m = {"p": 1, "q": 2} Local o = Box(3) Local f = Fn(x) x End""";

    private final Random random;
    private int loops;

    private ProgramGenerator(long seed) {
        random = new Random(seed);
    }

    static String generate(long seed) {
        ProgramGenerator generator = new ProgramGenerator(seed);
        return OUTLINE.formatted(VARIABLES, generator.body(), generator.body(), generator.body(), PASSES);
    }

    private String body() {
        String first = block(2, false);
        return "Try\n" + first + "\n" + late() + "\n" + block(1, false) + "\nCatch e Append(notes, e.message) End";
    }

    private String block(int depth, boolean inLoop) {
        return statement(depth, inLoop) + "\n" + statement(depth, inLoop);
    }

    /** A change that comes after the code has been compiled without it. */
    private String late() {
        String change = pick(
                "a = 2147483000 + i",
                "b = i / 7",
                "v = " + anything(),
                "xs[i % 4] = 0.25",
                "xs = [\"t\", 1, 2, 3]",
                "m.q = 1.5",
                "Remove(m, \"p\") m[\"p\" + \"\"] = i",
                "o = Crate(i)",
                "o.x = 1e10",
                "f = Fn(x) x * i End",
                "shared = shared / 4",
                "Throw i");
        return "If i " + pick("==", ">") + " " + (2300 + random.nextInt(500)) + "\n" + change + "\nEnd";
    }

    private String statement(int depth, boolean inLoop) {
        String counter = "k" + loops++;
        return switch (random.nextInt(depth == 0 ? 9 : 15)) {
            case 0, 1 -> variable() + " = (" + number(2) + ") % " + pick("1000", "65537", "4294967296");
            case 2 -> variable() + " " + pick("+=", "-=") + " " + number(1) + " % 100";
            case 3 -> "v = " + anything();
            case 4 -> "xs[i % 4] = " + number(1) + " % 5000";
            case 5 -> pick("m.p", "m[\"q\"]", "o.x") + " = " + number(1) + " % 5000";
            case 6 -> "s = (" + number(1) + " + s).Slice(0, 6)";
            case 7 -> "f = Fn(x) x + " + pick("i", "a", "c") + " End";
            case 8 -> inLoop ? "If " + condition() + " " + pick("Break", "Continue") + " End" : "c = -c";
            case 9, 10 ->
                "If " + condition() + "\n" + block(depth - 1, inLoop) + "\nElse\n" + statement(depth - 1, inLoop)
                        + "\nEnd";
            case 11 -> {
                String range = pick("= 0 until 3", "= 2 .. 0", "= 0 .. 1 step 0.5", "in [1, 2]", "in Keys({1: 0})");
                yield "For " + counter + " " + range + "\nb += " + counter + "\n" + block(depth - 1, true) + "\nEnd";
            }
            case 12 ->
                counter + " = 0\nWhile " + counter + " < i % 3\n" + counter + " += 1\n" + block(depth - 1, true)
                        + "\nEnd";
            case 13 ->
                "Try\n" + statement(depth - 1, inLoop) + "\nIf " + condition()
                        + " Throw a End\nCatch e\nv = e.kind\nEnd";
            default -> "Try\n" + statement(depth - 1, inLoop) + "\nFinally\n" + statement(0, false) + "\nEnd";
        };
    }

    private String number(int depth) {
        return switch (random.nextInt(depth == 0 ? 4 : 11)) {
            case 0 -> variable();
            case 1 -> "i";
            case 2 -> pick("1", "3", "7", "0.5", "46341", "1000003", "2147483647");
            case 3 -> pick("xs[i % 4]", "m.p", "m.q", "o.x", "Len(s)", "s.Code(0)");
            case 4, 5, 6 -> "(" + number(depth - 1) + " " + pick("+", "-", "*") + " " + number(depth - 1) + ")";
            case 7 -> "(" + number(depth - 1) + " " + pick("/", "%") + " " + pick("2", "-3", "(i - 2600)") + ")";
            case 8 -> "(-" + number(depth - 1) + ")";
            case 9 -> pick("f(", "o.Mix(") + number(depth - 1) + ")";
            default -> "xs.Reduce(Fn(sum, x) sum + x End, " + number(depth - 1) + ")";
        };
    }

    private String condition() {
        return switch (random.nextInt(5)) {
            case 0 -> "i % " + (2 + random.nextInt(5)) + " == 0";
            case 1 -> pick("v", "Not v", "IsNumber(v)", "v == a", "s < \"5\"");
            case 2 -> "i % 2 == 1 " + pick("And", "Or") + " " + condition();
            default -> "a + " + number(0) + " " + pick("<", "<=", ">", ">=", "!=") + " " + number(1);
        };
    }

    private String anything() {
        return pick(number(1), number(1), "s", "null", "a < b", "[a, c]", "{\"k\": b}");
    }

    private String variable() {
        return pick("a", "a", "b", "b", "c", "shared");
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
