package org.aleng.tests.safety;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.aleng.tests.embedding.InContext;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Endless recursion and bottomless data give a result or an error of the script's, on a host's ordinary stack. */
class DepthTest extends InContext {
    DepthTest() {
        super(Context.newBuilder("aleng"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Fn Dive() 1 + Dive() End",
                "Fn Dive(x = Dive()) x End",
                "Fn Dive() xs = [1] xs.Map(Fn(x) Dive() End) End",
                "Fn Dive() Try Dive() Finally 0 End End",
                "Fn Dive() Try Dive() Catch e Throw e End End",
                "Class Well Fn Init() Well() End End Dive = Well",
                "Class Echo Fn ToString() \"\" + Self End End Fn Dive() Print(Echo()) End",
                "Fn Dive() ThroughJava(Dive) End",
                "polyglot = Import \"std/polyglot\" Fn Dive() polyglot.Eval(\"aleng\", \"Dive()\") End"
            })
    void endlessRecursionIsAnErrorAndTheContextLivesOn(String definition) {
        put("ThroughJava", (ProxyExecutable) arguments -> arguments[0].execute());
        eval(definition);
        fails("RecursionError", "nest too deeply", "Dive()");
        PolyglotException e = uncaught("Dive()");
        assertFalse(e.isInternalError());
        assertTrue(e.getMessage().startsWith("RecursionError"), e.getMessage());
        gives("2", "1 + 1");
    }

    @Test
    void cyclicData() {
        eval("json = Import \"std/json\" Fn Ring() xs = [1] Append(xs, {\"back\": xs}) End ring = Ring()");
        gives("[1, {\"back\": [...]}]", "ring");
        gives("[true, false]", "[Equals(ring, Ring()), ring == Ring()]");
        gives("true", "copy = Copy(ring) copy[1].back == copy And copy != ring");
        fails("ValueError", "cycle", "json.Stringify(ring)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[deep]", "{\"next\": deep}", "Link(deep)"})
    void dataAMillionLevelsDeep(String level) {
        eval("json = Import \"std/json\" Class Link Fn Init(next) Self.next = next End End");
        Value deep = eval("deep = 0 For i = 1 .. 1e6 deep = " + level + " End deep");
        gives("true", "Equals(deep, Copy(deep))");
        for (String use :
                List.of("ToString(deep)", "Format(\"%s\", deep)", "json.Stringify(deep)", "Assert(0, deep)")) {
            String outcome = eval("Try TypeOf(" + use + ") Catch e e.kind End").asString();
            assertTrue(List.of("String", "RecursionError", "LimitError").contains(outcome), use + ": " + outcome);
        }
        assertTrue(uncaught("Throw deep").getMessage().endsWith("that cannot be printed"));
        assertFalse(assertThrows(PolyglotException.class, deep::toString).isInternalError());
    }

    @Test
    void aStringOfAMillionJoins() {
        assertEquals(
                2_000_000,
                eval("s = \"\" For i = 1 .. 1e6 s = \"<\" + s + \">\" End s")
                        .asString()
                        .length());
    }
}
