package org.aleng.tools;

import java.util.List;
import java.util.Random;

/** Writes programs that use all of the grammar, laid out at random. Most of them parse. */
public final class RandomProgram {
    private static final List<String> GAPS =
            List.of("\n", "\n\n\n", "\t", "   ", " # note \n", " ## a ## ", "\n  # own\n", " ##\n x\n## ");

    /** In these rules {@code E} is an expression, {@code B} a block, {@code ~} a space that cannot be a break, and {@code ~~} the operator. */
    private static final List<String> STATEMENTS = List.of(
            "a = E",
            "b . End += E",
            "Print ~ ( E )",
            "E",
            "Local b = E",
            "Local [ c , $ d ] = E",
            "; [ a , [ b . x , $ a ~ [ E ] ] ] = E",
            "a //= E",
            "For k , [ v , w ] in E B End",
            "Try B Catch ~ e ~ : ~ ValueError ; B Catch ~ e ~ : ~ a ~ . ~ B1 ; B Catch B End",
            "Global g = E",
            "Throw E",
            "Module \"m\"",
            "If E B End",
            "If E B Else ~ If E B Else B End",
            "While E B Break End",
            "For i = E .. E B End",
            "For i = E until E ~ step ~ ( E ) B Continue End",
            "For k , v in E B End",
            "Try B Catch ~ e B Finally B End",
            "Try B Catch B End",
            "Fn f ( p , q : Number = E , $ r ) B Return ~ E End",
            "Fn f ( ) Return ; B End",
            "Class C Extends a Fn If ( ) Super . If ~ ( Self ) B End Fn g ( ) End End");

    private static final List<String> EXPRESSIONS = List.of(
            "E ~ + E",
            "E ~ - E",
            "E * E",
            "E and E",
            "E Or E",
            "E == E",
            "E ^ E",
            "E // E",
            "E << E & E | E",
            "E ~ ~~ E",
            "~~ E",
            "E ?? E",
            "( E ? E : E )",
            "E ? a : b",
            "$\"a{ E }b{{{ ( E ) :5d}\"",
            "- E",
            "+ E",
            "not E",
            "( E )",
            "[ E , E , ]",
            "[ ]",
            "{ E : E , E : E }",
            "a ~ ( E , E )",
            "a ~ [ E ]",
            "E . true",
            "E . m ~ ( )",
            "Fn ( x ) B End",
            "Import \"m\"");

    private static final List<String> ATOMS = List.of(
            "a",
            "b",
            "step",
            "é",
            "1",
            "0xFF",
            "2.50",
            "1_0n",
            "0b1",
            "'\"'",
            "@\"\\\"",
            "$'{a}'",
            "true",
            "Null",
            "\"#😀\"",
            "\"a \n\n\n b\"");

    private final Random random;
    private final StringBuilder text = new StringBuilder();
    private final int untidiness;

    private RandomProgram(long seed) {
        this.random = new Random(seed * 7919);
        this.untidiness = random.nextInt(40);
    }

    public static String of(long seed) {
        RandomProgram program = new RandomProgram(seed);
        program.expand("a = E ; B B", 3);
        return program.text.toString();
    }

    private void expand(String rule, int depth) {
        List<String> symbols = List.of(rule.split(" ", -1));
        for (int i = 0; i < symbols.size(); i++) {
            switch (symbols.get(i)) {
                case "B" -> block(depth);
                case "E" -> {
                    if (depth <= 0 || random.nextBoolean()) {
                        text.append(pick(ATOMS));
                    } else {
                        expand(pick(EXPRESSIONS), depth - 1);
                    }
                }
                case "~" -> {}
                case "~~" -> text.append('~');
                default -> text.append(symbols.get(i));
            }
            if (i + 1 < symbols.size()) {
                boolean free =
                        !symbols.get(i).equals("~") && !symbols.get(i + 1).equals("~");
                text.append(free && random.nextInt(100) < untidiness ? pick(GAPS) : " ");
            }
        }
    }

    private void block(int depth) {
        for (int left = depth <= 0 ? 0 : random.nextInt(3); left > 0; left--) {
            text.append(pick(List.of("\n", "; ", "; ", " ", ";;\n;")));
            expand(pick(STATEMENTS), depth - 1);
        }
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
