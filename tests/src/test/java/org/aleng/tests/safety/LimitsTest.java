package org.aleng.tests.safety;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.FutureTask;
import org.aleng.tests.embedding.InContext;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The stated limits: what is below them works, and what is above is refused by whatever way it comes. */
class LimitsTest extends InContext {
    LimitsTest() {
        super(Context.newBuilder("aleng")
                .option("aleng.MaxStringLength", "1000")
                .option("aleng.MaxListLength", "100"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(|)",
                "[|][0]",
                "{1: |}[1]",
                "-(|)",
                "ToNumber(|)",
                "'If True '|' End'",
                "'For i = 1 .. 1 '|' End'",
                "'Try '|' Finally 0 End'"
            })
    void codeNests500LevelsDeepButNotWithoutEnd(String open, String close) {
        gives("1", open.repeat(500) + "1" + close.repeat(500));
        PolyglotException e = uncaught(open.repeat(100_000) + "1" + close.repeat(100_000));
        assertTrue(e.isSyntaxError() && e.getMessage().contains("nests"), e.getMessage());
    }

    @ParameterizedTest
    @CsvSource({
        "0, ' + 1', 10000",
        "1, ' * 1', 1",
        "True, ' And True', true",
        "False, ' Or False', false",
        "True, ' == True', true"
    })
    void aChainOf10000OperatorsWorks(String first, String link, String result) {
        gives(result, first + link.repeat(10_000));
    }

    /** Each level is both a function and a call, and together they need more than a host's default stack. */
    @Test
    void functionsNest500LevelsDeepOnALargeStack() throws Exception {
        FutureTask<Integer> run = new FutureTask<>(
                () -> eval("Fn() ".repeat(500) + "1" + " End()".repeat(500)).asInt());
        new Thread(null, run, "large", 8 << 20).start();
        assertEquals(1, run.get());
    }

    @Test
    void aChainOf10000BranchesWorks() {
        gives("1", "x = 0 If x 0" + " Else If x 0".repeat(10_000) + " Else 1 End");
    }

    @Test
    void anOptionSetsTheNesting() {
        try (Context strict =
                Context.newBuilder("aleng").option("aleng.MaxNesting", "10").build()) {
            assertEquals(1, strict.eval("aleng", "((1))").asInt());
            String deep = "(".repeat(11) + "1" + ")".repeat(11);
            assertTrue(assertThrows(PolyglotException.class, () -> strict.eval("aleng", deep))
                    .getMessage()
                    .contains("10 levels"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "full + \"!\"",
                "\"ab\" * 501",
                "full.Replace(\"ß\", \"ab\")",
                "full.Upper()",
                "Range(2).Join(full)",
                "ToString([full])",
                "Format(\"%2000d\", 1)",
                "Format(\"%s!\", full)",
                "json = Import \"std/json\" json.Stringify([full, full])",
                "regex = Import \"std/regex\" regex.Replace(\"ß\", full, \"ab\")"
            })
    void aStringCannotPassItsLimit(String code) {
        gives("1000", "full = \"ß\" * 1000 Len(full)");
        assertEquals(
                "LimitError", eval("Try\n" + code + "\nNull Catch e e.kind End").toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Append(full, 1)",
                "full.Insert(0, 1)",
                "full + [1]",
                "x = [1] * 101",
                "Range(101)",
                "text = \"a\" * 101 text.Split(\"\")",
                "m = {} For i = 0 .. 100 m[i] = i End Keys(m)",
                "json = Import \"std/json\" json.Parse(\"[\" + \"1,\" * 100 + \"1]\")",
                "regex = Import \"std/regex\" regex.FindAll(\"a\", \"a\" * 101)"
            })
    void aListCannotPassItsLimit(String code) {
        gives("100", "full = Range(100) Len(full)");
        fails("LimitError", "MaxListLength", code);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"\"a\" * 1e9", "[0] * 1e9", "[0] * 1e300", "Range(1e18)", "s = \"a\" While True s += s End"})
    void theDefaultsRefuseBeforeTheyAllocate(String code) {
        try (Context plain = Context.create("aleng")) {
            String message = assertThrows(PolyglotException.class, () -> plain.eval("aleng", code))
                    .getMessage();
            assertTrue(message.startsWith("LimitError") && message.contains("268435456"), message);
        }
    }
}
