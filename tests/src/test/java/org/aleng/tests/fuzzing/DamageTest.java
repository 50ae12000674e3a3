package org.aleng.tests.fuzzing;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.aleng.tests.scripts.Checkout;
import org.aleng.tests.scripts.TestedLanguage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A quick, seeded share of fuzzing: each language's test scripts, damaged at random, go through its {@link FrontEnd}. */
class DamageTest {
    private static final Pattern PIECE = Pattern.compile("(?s)\\w+| +|.");

    private final int tries = Integer.getInteger("tries", 1000);
    private final Random random = new Random(Long.getLong("seed", 7));

    @ParameterizedTest
    @EnumSource
    void damagedTextGivesAProgramOrASyntaxError(TestedLanguage language) {
        List<List<String>> scripts = scripts(language);
        int accepted = 0;
        try (FrontEnd frontEnd = new FrontEnd(language.id())) {
            for (int i = 0; i < tries; i++) {
                String text = damaged(scripts);
                accepted +=
                        assertDoesNotThrow(() -> frontEnd.check(text.getBytes(StandardCharsets.UTF_8)), text) ? 1 : 0;
            }
        }
        assertTrue(accepted > 0 && accepted < tries, "The damage should reach both the parser and the lowering.");
    }

    /** In pieces, and without their expectations, whose words would crowd out the code's. */
    private static List<List<String>> scripts(TestedLanguage language) {
        return Checkout.filesUnder(Checkout.resolve("tests/" + language.id())).stream()
                .filter(file -> file.toString().endsWith(language.extension()))
                .map(file -> Checkout.read(file).replaceAll("(;|#|//) *expect\\b.*", ""))
                .map(script ->
                        PIECE.matcher(script).results().map(MatchResult::group).toList())
                .filter(pieces -> pieces.size() > 3)
                .toList();
    }

    private String damaged(List<List<String>> scripts) {
        List<String> pieces = new ArrayList<>(any(scripts));
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            int at = random.nextInt(pieces.size());
            switch (random.nextInt(4)) {
                case 0 -> pieces.set(at, "");
                case 1 -> pieces.add(at, any(any(scripts)));
                case 2 -> Collections.swap(pieces, at, random.nextInt(pieces.size()));
                default -> pieces.subList(at + 1, pieces.size()).clear();
            }
        }
        return String.join("", pieces);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
