package org.aleng.tests.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Holds {@code std/regex} to RE2/J on generated patterns. Each runs as it is, which is mostly the backtracker's work, and
 * behind an empty loop, which only the linear matcher takes.
 */
class RegexAgreementTest {
    private static final int PATTERNS = Integer.getInteger("patterns", 3000);
    private static final String[] ATOMS = {
        "a",
        "a",
        "b",
        "b",
        "c",
        " ",
        ".",
        "[ab]",
        "[^a]",
        "\\w",
        "\\W",
        "\\s",
        "\\S",
        "\\d",
        "é",
        "λ",
        "😀",
        "\\n",
        "\\pL",
        "[[:^alpha:]b]",
        "^",
        "$",
        "\\b",
        "\\B",
        "\\A",
        "(?:a{0})",
        "\\z"
    };
    private static final String[] REPEATS = {"*", "+", "?", "{2}", "{0,2}", "{1,3}", "{2,}"};
    private static final String[] OPENINGS = {"(", "(", "(", "(?:", "(?:", "(?m:", "(?s:", "(?U:"};
    private static final String[] LETTERS = {"a", "a", "a", "b", "b", "c", " ", "\n", "1", "A", "é", "É", "λ", "Λ", "😀"
    };
    private static final String[] SCRAPS =
            "( ) ( ) [ ] [^ - | * + ? { } {1} {1, , 0 1 7 a z \\ \\\\ \\Q \\E \\x \\x41 \\x{ \\p \\p{L} \\P{^Greek} \\d \\b \\n (? (?: (?s) (?-m) (?<n> (?P< > : [: :] [:digit:] ^ $ . é"
                    .split(" ", -1);

    private final Random random = new Random(Long.getLong("seed", 1));
    private final Host host = new Host(builder -> {});
    private final Value search = host.context.eval("aleng", """
            Fn(pattern, text)
                Try
                    numbered = Fn(m) Keys(m).Filter(Fn(k) TypeOf(k) == "Number" End).Map(Fn(k) m[k] End).Join(",") End
                    Return Regex.MatchAll(pattern, text).Map(numbered).Join(";") + Regex.Replace(pattern, text, "<$0>")
                Catch e
                    Return e.kind
                End
            End
            """);

    @AfterEach
    void close() {
        host.close();
    }

    @Test
    void bothMatchersFindWhatRe2Finds() {
        for (int i = 0; i < PATTERNS; i++) {
            String pattern = (random.nextInt(6) == 0 ? "(?i)" : "") + choice(3);
            for (int k = 0; k < 4; k++) {
                String text = several(LETTERS, 12);
                String found = search.execute(pattern, text).asString();
                assertEquals(
                        found, search.execute("(?:)*(?:" + pattern + ")", text).asString(), pattern + " on " + text);
                assertEquals(byRe2(pattern, text), found, pattern + " on " + text);
            }
        }
    }

    @Test
    void scrapsOfSyntaxMeanWhatTheyDoToRe2() {
        for (int i = 0; i < 3 * PATTERNS; i++) {
            String pattern = several(SCRAPS, 7);
            String text = pattern + "aAz1-é\nλ]";
            // RE2/J takes a literal brace for a repeat when another follows, which RE2 does not.
            if (!pattern.matches(".*\\{[*+?{].*")) {
                assertEquals(byRe2(pattern, text), search.execute(pattern, text).asString(), pattern);
            }
        }
    }

    private static String byRe2(String source, String text) {
        com.google.re2j.Pattern pattern;
        try {
            pattern = com.google.re2j.Pattern.compile(source);
        } catch (com.google.re2j.PatternSyntaxException e) {
            return "ValueError";
        }
        com.google.re2j.Matcher matcher = pattern.matcher(text);
        List<String> matches = new ArrayList<>();
        StringBuilder marked = new StringBuilder();
        int done = 0;
        for (int from = 0; from <= text.length() && matcher.find(from); ) {
            List<String> groups = new ArrayList<>();
            IntStream.rangeClosed(0, pattern.groupCount()).forEach(number -> groups.add(matcher.group(number)));
            matches.add(String.join(",", groups));
            marked.append(text, done, matcher.start())
                    .append('<')
                    .append(matcher.group())
                    .append('>');
            done = matcher.end();
            from = done > matcher.start() ? done : (text + " ").offsetByCodePoints(done, 1);
        }
        return String.join(";", matches) + marked + text.substring(done);
    }

    private String choice(int depth) {
        StringBuilder pattern = new StringBuilder();
        for (int count = random.nextInt(5); count > 0; count--) {
            pattern.append(depth > 0 && random.nextInt(4) == 0 ? any(OPENINGS) + choice(depth - 1) + ")" : any(ATOMS));
            if (random.nextInt(5) < 2) {
                pattern.append(any(REPEATS)).append(random.nextInt(4) == 0 ? "?" : "");
            }
        }
        return random.nextInt(4) == 0 ? pattern + "|" + choice(depth) : pattern.toString();
    }

    private String several(String[] pieces, int most) {
        return Stream.generate(() -> any(pieces))
                .limit(random.nextInt(most + 1))
                .collect(Collectors.joining());
    }

    private String any(String[] pieces) {
        return pieces[random.nextInt(pieces.length)];
    }
}
