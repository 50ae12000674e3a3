package org.aleng.tests.compilation;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleng.tests.scripts.Checkout;
import org.aleng.tests.scripts.TestedLanguage;

/**
 * Writes random text by the rules in {@code tests/grammars/LANGUAGE.txt}.
 *
 * <ul>
 *   <li>{@code name:} starts a rule. Its choices follow, three spaces or a line apart, with {@code \n} and {@code \t} for line breaks and indents.
 *   <li>{@code name =} starts a rule whose one choice is all the indented lines below it.
 *   <li>{@code <name>} stands for a choice of that rule. Inside {@code <name A=B>}, each {@code <A>} means {@code <B>}.
 *   <li>{@code §} is a number that no other choice has, for names.
 *   <li>The choices on a line that starts with {@code +} nest, so they are taken only two levels deep. Rules with a
 *       capital letter are statements, whose levels are counted apart from those of the expressions in them.
 * </ul>
 */
final class Grammar {
    private static final Pattern HEAD = Pattern.compile("(\\w+)(:| =)(.*)");
    private static final Pattern USE = Pattern.compile("<(\\w+)((?: \\w+=\\w+)*)>");
    private static final int LEVELS = 2;

    private record Choice(String text, boolean nests) {}

    private final Map<String, List<Choice>> rules = new HashMap<>();
    private final SplittableRandom random;
    private int names;

    Grammar(TestedLanguage language, long seed) {
        random = new SplittableRandom(seed);
        String text = Checkout.read(Checkout.resolve("tests/grammars/" + language.id() + ".txt"));
        for (String rule : text.replaceAll("(?m)^#.*\n", "").strip().split("\n+(?=\\w)", -1)) {
            Matcher head = HEAD.matcher(rule);
            assertTrue(head.lookingAt(), rule);
            String rest = rule.substring(head.end(2));
            rules.put(
                    head.group(1),
                    head.group(2).equals(":")
                            ? choices(rest)
                            : List.of(new Choice(rest.stripIndent().strip(), false)));
        }
    }

    private static List<Choice> choices(String lines) {
        List<Choice> choices = new ArrayList<>();
        for (String line : lines.strip().split("\n *", -1)) {
            boolean nests = line.matches("\\+ \\S.*");
            for (String choice : line.substring(nests ? 2 : 0).split(" {3,}", -1)) {
                choices.add(new Choice(choice.replaceAll(" ?\\\\n ?", "\n").replace("\\t", "    "), nests));
            }
        }
        return choices;
    }

    String write(String rule) {
        return write(rule, Map.of(), 0, 0) + "\n";
    }

    private String write(String rule, Map<String, String> meanings, int statements, int expressions) {
        boolean isStatement = Character.isUpperCase(rule.charAt(0));
        boolean mayNest = (isStatement ? statements : expressions) < LEVELS;
        List<Choice> choices = Objects.requireNonNull(rules.get(rule), rule).stream()
                .filter(choice -> mayNest || !choice.nests)
                .toList();
        Choice choice = choices.get(random.nextInt(choices.size()));
        int step = choice.nests ? 1 : 0;
        String text = choice.text.replace("§", Integer.toString(names++));
        return USE.matcher(text).replaceAll(use -> {
            String meant = meanings.getOrDefault(use.group(1), use.group(1));
            Map<String, String> inner = new HashMap<>(meanings);
            for (String binding : use.group(2).split(" ", -1)) {
                String[] sides = binding.split("=", -1);
                if (sides.length == 2) {
                    inner.put(sides[0], meanings.getOrDefault(sides[1], sides[1]));
                }
            }
            String part = isStatement
                    ? write(meant, inner, statements + step, 0)
                    : write(meant, inner, statements, expressions + step);
            String indent =
                    text.substring(text.lastIndexOf('\n', use.start()) + 1).replaceFirst("(?s)\\S.*", "");
            return Matcher.quoteReplacement(part.replace("\n", "\n" + indent));
        });
    }
}
