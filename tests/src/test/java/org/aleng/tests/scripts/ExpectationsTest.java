package org.aleng.tests.scripts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every script test rests on the runner's noticing a difference. */
class ExpectationsTest {
    private static final String REPORT = """
            NameError: 'totl' is not defined.
              --> a.aleng:2:7
               = hint: Did you mean 'total'?
            """;

    private static Outcome printed(String output) {
        return new Outcome(output, "", List.of(), "", 0);
    }

    private static void check(String script, Outcome outcome) {
        Expectations.parse(TestedLanguage.ALENG, script).check("a.aleng", outcome);
    }

    private static void rejects(String script, Outcome outcome) {
        assertThrows(AssertionError.class, () -> check(script, outcome));
    }

    @ParameterizedTest
    @CsvSource({"ALENG,#", "ALANG,//", "AXE,;;", "CICINLANG,#", "LNS,//", "LNS,#"})
    void readsEachLanguagesComments(TestedLanguage language, String marker) {
        Expectations found = Expectations.parse(language, "x " + marker + " input: 7\n" + marker + " expect: a: 1");
        assertEquals("7\n", found.input());
        found.check("a", printed("a: 1\n"));
    }

    @Test
    void outputMustBeTheSameLines() {
        check("# expect: 1\n# expect:", printed("1\n\n"));
        rejects("# expect: 1", printed("2\n"));
        rejects("# expect: 1", printed(""));
        rejects("# expect: 1", printed("1\n1\n"));
    }

    @Test
    void errorMustHaveItsKindMessagePlaceAndHint() {
        Outcome failed = new Outcome("", "", Fault.allIn(REPORT), REPORT, 0);
        check("\n# expect error: NameError: totl\n# expect hint: 'total'", failed);
        check("# expect error at a.aleng:2: NameError: totl", failed);
        rejects("# expect error at b.aleng:2: NameError: totl", failed);
        rejects("# expect error: NameError: totl", failed);
        rejects("\n# expect error: TypeError: totl", failed);
        rejects("\n# expect error: NameError: other", failed);
        rejects("\n# expect error: NameError: totl\n# expect hint: totl", failed);
        rejects("\n# expect error: NameError: totl", printed(""));
        rejects("", failed);
    }

    @Test
    void errorOutputAndStatusMustBeAnnounced() {
        check("# expect stderr: arn\n# expect exit: 3", new Outcome("", "warning\n", List.of(), "", 3));
        rejects("", new Outcome("", "warning\n", List.of(), "", 0));
        rejects("", new Outcome("", "", List.of(), "", 3));
    }

    @Test
    void misspeltDirectiveIsNotIgnored() {
        assertThrows(IllegalArgumentException.class, () -> check("# expect eror: NameError: x", printed("")));
    }

    @Test
    void scriptWithoutExpectationsIsAModule() {
        assertFalse(
                Expectations.parse(TestedLanguage.ALENG, "# input: 1\nx = 1").areStated());
    }
}
