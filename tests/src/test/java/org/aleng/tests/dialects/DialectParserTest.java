package org.aleng.tests.dialects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.aleng.tests.scripts.Checkout;
import org.aleng.tests.scripts.TestedLanguage;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Properties of the four dialects' parsers, on their test scripts as they are and damaged at random. Nothing is run. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DialectParserTest {
    private static final int TRIES = 1000;
    private static final Pattern PIECE = Pattern.compile("(?s)\\w+| +|.");

    private final Context context = Context.create();

    @AfterAll
    void closeContext() {
        context.close();
    }

    /** Without their expectations, whose words would crowd out the code's. */
    private static List<String> scripts(TestedLanguage language) {
        List<String> scripts = Checkout.filesUnder(Checkout.resolve("tests/" + language.id())).stream()
                .filter(file -> file.toString().endsWith(language.extension()))
                .map(file -> Checkout.read(file).replaceAll("(;|#|//) *expect\\b.*", ""))
                .toList();
        assertFalse(scripts.isEmpty());
        return scripts;
    }

    /** The places of the text's faults. Anything but a program or a syntax error with a place fails the test. */
    private List<String> faultsIn(TestedLanguage language, String text) {
        try {
            context.parse(Source.newBuilder(language.id(), text, "input")
                    .cached(false)
                    .buildLiteral());
            return List.of();
        } catch (PolyglotException e) {
            if (!e.isSyntaxError()) {
                throw new AssertionError(text, e);
            }
            List<String> places = e.getGuestObject()
                    .getMember("report")
                    .asString()
                    .lines()
                    .filter(line -> line.contains("--> input:"))
                    .toList();
            assertTrue(!places.isEmpty() && e.getSourceLocation() != null, text);
            return places;
        }
    }

    @ParameterizedTest
    @EnumSource(names = "ALENG", mode = EnumSource.Mode.EXCLUDE)
    void damagedTextGivesAProgramOrASyntaxError(TestedLanguage language) {
        Random random = new Random(7);
        List<List<String>> scripts = scripts(language).stream()
                .map(script ->
                        PIECE.matcher(script).results().map(MatchResult::group).toList())
                .filter(pieces -> pieces.size() > 3)
                .toList();
        int refused = 0;
        for (int i = 0; i < TRIES; i++) {
            List<String> pieces = new ArrayList<>(any(scripts, random));
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                int at = random.nextInt(pieces.size());
                switch (random.nextInt(4)) {
                    case 0 -> pieces.set(at, "");
                    case 1 -> pieces.add(at, any(any(scripts, random), random));
                    case 2 -> Collections.swap(pieces, at, random.nextInt(pieces.size()));
                    default -> pieces.subList(at + 1, pieces.size()).clear();
                }
            }
            refused += faultsIn(language, String.join("", pieces)).isEmpty() ? 0 : 1;
        }
        assertTrue(refused > 0 && refused < TRIES, "The damage should reach both the parser and the lowering.");
    }

    @ParameterizedTest
    @EnumSource(names = "ALENG", mode = EnumSource.Mode.EXCLUDE)
    void lineEndsAndAByteOrderMarkMoveNoFault(TestedLanguage language) {
        for (String script : scripts(language)) {
            List<String> faults = faultsIn(language, script);
            assertEquals(faults, faultsIn(language, "\uFEFF" + script.replace("\n", "\r\n")), script);
            assertEquals(faults, faultsIn(language, script.replace("\n", "\r")), script);
        }
    }

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
