package org.aleng.tests.dialects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.aleng.tests.scripts.Checkout;
import org.aleng.tests.scripts.TestedLanguage;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Properties of the four dialects' parsers, on their test scripts. Nothing is run. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DialectParserTest {

    private final Context context = Context.create();

    @AfterAll
    void closeContext() {
        context.close();
    }

    /** Without their expectations. */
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
    void lineEndsAndAByteOrderMarkMoveNoFault(TestedLanguage language) {
        for (String script : scripts(language)) {
            List<String> faults = faultsIn(language, script);
            assertEquals(faults, faultsIn(language, "\uFEFF" + script.replace("\n", "\r\n")), script);
            assertEquals(faults, faultsIn(language, script.replace("\n", "\r")), script);
        }
    }
}
