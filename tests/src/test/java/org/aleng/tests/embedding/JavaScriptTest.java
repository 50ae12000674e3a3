package org.aleng.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Aleng and the real GraalJS, each calling the other. */
class JavaScriptTest extends InContext {
    JavaScriptTest() {
        super(Context.newBuilder("aleng", "js").allowPolyglotAccess(PolyglotAccess.ALL));
    }

    @BeforeEach
    void defineJs() {
        eval("polyglot = Import \"std/polyglot\" Fn Js(code) polyglot.Eval(\"js\", code) End");
    }

    private Value js(String code) {
        return context.eval(Source.newBuilder("js", code, "test.js").buildLiteral());
    }

    @Test
    void alengUsesPrimitives() {
        gives(
                "[1, 2.5, 9007199254740992, \"é\uD83D\uDE00\", true, null, null]",
                "Js(\"[1, 2.5, 2n ** 53n, 'é\uD83D\uDE00', true, null, undefined]\")");
        gives("1", "Len(Js(\"'\uD83D\uDE00'\"))");
        gives("[\"number\", \"string\", 2]", "Js(\"(n, s) => [typeof n, typeof s, s.length]\")(1.5, \"\uD83D\uDE00\")");
    }

    @Test
    void alengUsesArrays() {
        gives("[1, 2, 3, 4]", "xs = Js(\"globalThis.xs = [3, 1, 2]\") Append(xs.Sort(), 4)");
        gives("[4, 5, 3]", "[Pop(xs), xs.Reduce(Fn(a, b) a + b End, -1), xs.length]");
        gives("1", "Pop(xs, 0)");
        assertEquals("2,3", js("xs.join()").asString());
        gives("2-3", "xs.join(\"-\")");
    }

    @Test
    void alengUsesObjectsAndMaps() {
        gives("{\"a\": 2, \"c\": [1]}", "o = Js(\"({a: 1, b: 2})\") o.a += 1 o[\"c\"] = [1] Remove(o, \"b\") o");
        gives("[true, [\"a\", \"c\"], 2, true]", "[IsMap(o), Keys(o), Len(o), Equals(o, {\"c\": [1], \"a\": 2})]");
        fails("KeyError", "no key \"z\"", "o.z");
        gives("{1: \"x\", \"k\": 2}", "m = Js(\"new Map([[1, 'x']])\") m.k = 2 m");
        gives("x", "m[0.5 * 2]");
        gives("6", "sum = 0 For x in Js(\"(function* () { yield 1; yield* new Set([2, 3]) })()\") sum += x End sum");
    }

    @Test
    void alengUsesClassesAndFunctions() {
        eval("Tally = Js(\"(class Tally { n = 0; add(by) { return this.n += by } })\")");
        gives("[2, 5, \"Tally\", true]", "t = Tally(); [t.add(2), t.add(3), TypeOf(t), IsInstance(t, Tally)]");
        gives("[2, 4]", "[1, 2].Map(Js(\"x => x * 2\"))");
        gives("[3, 0]", "[Js(\"(function (a) { return a + 1 })\")(2), Js(\"Set\")().size]");
        gives("3", "Js(\"Math\").max(1, 3)");
    }

    @Test
    void javaScriptUsesAlengsValues() {
        eval("""
                Class Tally
                    Fn Init() Self.n = 0 End
                    Fn Add(by) Self.n += by End
                End
                polyglot.Export("aleng", {"list": [1, "a", Null], "Tally": Tally, "Twice": Fn(f, x) f(f(x)) End})
                """);
        js("var aleng = Polyglot.import('aleng')");
        assertEquals("[1,\"a\",null]", js("JSON.stringify([...aleng.list])").asString());
        assertEquals("list,Tally,Twice", js("Object.keys(aleng).join()").asString());
        assertEquals(12, js("aleng.Twice(x => x * 2, 3)").asInt());
        assertTrue(js("var t = new aleng.Tally(); t.Add(2); t.n === 2 && t instanceof aleng.Tally")
                .asBoolean());
        assertTrue(js("aleng.list === aleng.list && Polyglot.eval('aleng', '\"a\" + 1') === 'a1'")
                .asBoolean());
        js("aleng.list[3] = 4; aleng.extra = true; Polyglot.export('back', aleng)");
        gives("[4, true]", "back = polyglot.Import(\"back\"); [back.list[3], back.extra]");
    }

    @Test
    void alengCatchesJavaScriptsErrorsWithTheirStack() {
        put("fail", js("function fail() {\n  throw new RangeError('too far')\n}\nfail"));
        eval("Fn Attempt()\n\n  fail()\nEnd");
        gives(
                "[\"HostError\", \"RangeError: too far\", \"RangeError\", \"test.js\", 2]",
                "Try Attempt() Catch e; [e.kind, e.message, e.value.name, e.file, e.line] End");
        String trace = eval("Try Attempt() Catch e e.trace End").asString();
        assertTrue(trace.matches("(?s)at fail \\(test.js:2:\\d+\\)\nat Attempt \\(test.aleng:3:3\\).*"), trace);
        assertEquals(List.of("fail:2", "Attempt:3", "top level:1"), Stacks.ofScripts(uncaught("Attempt()")));

        gives("PLAIN", "Try Js(\"throw 'plain'\") Catch e e.value.Upper() End");
        fails("HostError", "SyntaxError", "Js(\"(\")");
    }

    @Test
    void javaScriptCatchesAlengsErrorsWithTheirStack() {
        js("function relay(f) {\n  return f()\n}");
        context.getBindings("js").putMember("Fail", eval("Fn Fail()\n  [][0]\nEnd\nFail"));
        assertEquals(
                "IndexError 2",
                js("try { relay(Fail) } catch (e) { e.kind + ' ' + e.line }").asString());
        String trace = js("try { relay(Fail) } catch (e) { e.trace }").asString();
        assertTrue(trace.matches("(?s)at Fail \\(test.aleng:2:3\\)\nat relay \\(test.js:2:\\d+\\).*"), trace);
        PolyglotException e = assertThrows(PolyglotException.class, () -> js("relay(Fail)"));
        assertEquals(List.of("Fail:2", "relay:2", ":program:1"), Stacks.ofScripts(e));
    }

    @Test
    void anErrorComesHomeAsItLeft() {
        gives("true", "m = {} Try Js(\"f => f()\")(Fn() Throw m End) Catch e e.value == m End");
        context.getBindings("js").putMember("Relay", eval("Fn(f) Try f() Catch e Throw e End End"));
        assertTrue(js("var sent = new Error(); try { Relay(() => { throw sent }) } catch (e) { e === sent }")
                .asBoolean());
    }

    @Test
    void anExitPassesThroughJavaScript() {
        assertEquals(
                4,
                uncaught("Try Js(\"f => f()\")(Fn() Exit(4) End) Catch e End").getExitStatus());
    }

    @Test
    void theModuleNamesWhatIsMissing() {
        fails("ValueError", "aleng, js", "polyglot.Eval(\"cobol\", \"1\")");
        fails("ImportError", "Nothing has been exported as \"x\"", "polyglot.Import(\"x\")");
        fails("SyntaxError", "eval:1", "polyglot.Eval(\"aleng\", \"1 +\")");
        context.getPolyglotBindings().putMember("x", 5L);
        gives("6", "polyglot.Import(\"x\") + 1");
    }
}
