package org.aleng.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** How the JSR 223 engine treats a host's bindings, and the settings among them. */
public class BindingsTest {
    /** A host's object that keeps a callback. */
    public static final class Button {
        private Runnable action;

        public void onClick(Runnable given) {
            action = given;
        }

        public void jam() throws IOException {
            throw new IOException("stuck");
        }
    }

    private final ScriptEngineManager manager = new ScriptEngineManager();
    private final ScriptEngine engine = manager.getEngineByName("aleng");
    private final Button button = new Button();

    @AfterEach
    void closeEngine() throws Exception {
        ((AutoCloseable) engine).close();
    }

    private ScriptException fails(String part, String code, Bindings bindings) {
        ScriptException e = assertThrows(ScriptException.class, () -> engine.eval(code, bindings));
        assertTrue(e.getMessage().contains(part), e.getMessage());
        return e;
    }

    private Bindings own() {
        return engine.getBindings(ScriptContext.ENGINE_SCOPE);
    }

    @Test
    void whatAScriptDoesNotAssignStaysUntouched() throws ScriptException {
        List<Object> values = Arrays.asList(
                1234567890123456789L,
                5000000000L,
                1000,
                0.1f,
                2.0,
                Double.NaN,
                (short) 3,
                'c',
                "text",
                true,
                null,
                BigInteger.TEN.pow(30),
                BigDecimal.ONE,
                new int[1],
                new ArrayList<>());
        for (Object value : values) {
            engine.put("mine", value);
            manager.put("ours", value);
            engine.eval("copies = [mine, ours]");
            assertSame(value, engine.get("mine"));
            assertEquals(Set.of("mine", "copies"), own().keySet());
        }
    }

    @Test
    void bindingsMayBeReadOnly() throws ScriptException {
        Bindings fixed = new SimpleBindings(Map.of("rate", 0.5, "n", 1L));
        assertEquals(1.5, engine.eval("rate + n", fixed));
        assertEquals(2, engine.eval("n += 1 twice = n", fixed));
        assertEquals(3, engine.eval("n + twice", fixed));
    }

    @Test
    void aChangedGlobalScopeIsSeen() throws ScriptException {
        for (double rate : new double[] {0.2, 0.3}) {
            manager.put("rate", rate);
            assertEquals(rate, engine.eval("rate"));
        }
        engine.eval("rate = 1");
        assertEquals(List.of(1, 0.3), List.of(engine.get("rate"), manager.get("rate")));
        own().remove("rate");
        assertEquals(0.3, engine.eval("rate"));
        manager.getBindings().clear();
        fails("NameError", "rate", own());
    }

    @Test
    void aStoredCallbackPrintsAndSharesTheBindings() throws ScriptException {
        engine.put("button", button);
        engine.eval("clicks = 0 button.onClick(Fn() clicks += 1 Print(clicks) End)");
        StringWriter out = new StringWriter();
        engine.getContext().setWriter(out);
        engine.put("clicks", 10);
        button.action.run();
        assertEquals("11\n", out.toString());
        assertEquals(11, engine.get("clicks"));
    }

    @Test
    void droppedBindingsAreFreedUnlessAFunctionNeedsThem() throws Exception {
        StringWriter out = new StringWriter();
        engine.getContext().setWriter(out);
        @SuppressWarnings("unchecked")
        Function<Object, Object> kept = (Function<Object, Object>)
                engine.eval("Fn(x) Print(x + n) End", new SimpleBindings(new HashMap<>(Map.of("n", 1))));
        Reference<Object> load = loadDroppedBindings();
        for (int attempt = 0; attempt < 50 && !load.refersTo(null); attempt++) {
            System.gc();
            engine.eval("1", engine.createBindings());
        }
        assertTrue(load.refersTo(null));
        assertNull(kept.apply(2));
        assertEquals("3\n", out.toString());
    }

    private Reference<Object> loadDroppedBindings() throws ScriptException {
        Bindings bindings = engine.createBindings();
        bindings.put("load", new int[1]);
        engine.eval("Fn Weigh() Len(load) End weights = [Weigh()]", bindings);
        return new WeakReference<>(bindings.get("load"));
    }

    @Test
    void aHostsExceptionHasTheScriptsLine() {
        engine.put("button", button);
        engine.put(ScriptEngine.FILENAME, "form.aleng");
        ScriptException e = fails("stuck", "Fn Press()\n  button.jam()\nEnd\nPress()", own());
        assertEquals(List.of("form.aleng", 2, 3), List.of(e.getFileName(), e.getLineNumber(), e.getColumnNumber()));
        assertInstanceOf(IOException.class, e.getCause().getCause());
    }

    @Test
    void soHasOneFromAHostsCollection() throws ScriptException {
        engine.put("list", List.of(1));
        engine.put("map", Map.of("a", 1));
        engine.put("rows", (Iterable<Object>) () -> {
            throw new IllegalStateException("closed");
        });
        for (String use : List.of("Append(list, 2)", "map.a = 2", "map[Null]", "For row in rows End")) {
            assertEquals(
                    2,
                    fails("Exception", "Fn Use()\n" + use + "\nEnd\nUse()", own())
                            .getLineNumber(),
                    use);
            assertEquals("2 2", engine.eval("Try Use() Catch e $\"{e.line} {e.trace.Lines().length}\" End"), use);
        }
    }

    @Test
    void theEnginesOptionsHoldForAllBindings() throws ScriptException {
        CompiledScript script = ((Compilable) engine).compile("Len([0] * 20)");
        engine.put("aleng.MaxListLength", 10);
        assertThrows(ScriptException.class, script::eval);
        fails("LimitError", "[0] * 20", engine.createBindings());
        assertEquals(20, script.eval(new SimpleBindings(Map.of("polyglot.aleng.MaxListLength", "20"))));
        engine.put("aleng.MaxListLength", 30);
        fails("before the first evaluation", "1", own());
        fails("aleng.MaxListLength", "1", new SimpleBindings(Map.of("aleng.MaxListLenght", 5)));
        fails("must be a number above 0", "1", new SimpleBindings(Map.of("aleng.Timeout", "soon")));
    }

    @Test
    void theStatementLimitIsForEachUse() throws ScriptException {
        engine.put("aleng.MaxStatements", 500);
        engine.put("button", button);
        engine.eval("n = 0 Fn Count() For i = 1 .. 100 n += 1 End End button.onClick(Count)");
        for (int use = 0; use < 10; use++) {
            engine.eval("Count()");
        }
        for (int use = 0; use < 10; use++) {
            button.action.run();
        }
        fails("limit of 500", "While True End", own());
        assertEquals(2000, engine.eval("n"));
        assertFalse(own().containsKey("Count"));
    }

    @Test
    void theMemoryLimitEndsATopLevelAndNotTheBindings() throws ScriptException {
        engine.put("aleng.MaxMemory", "2m");
        engine.put("size", 1000);
        engine.eval("hoard = []");
        fails("aleng.MaxMemory", "While True Append(hoard, [0] * size) End", own());
        assertFalse(own().containsKey("hoard"));
        assertEquals(1000, engine.eval("Len([0] * size)"));
    }

    @Test
    void theTimeLimitStopsEveryKindOfUse() throws ScriptException {
        engine.put("button", button);
        engine.eval("n = 1 Fn Spin() Try While True End Catch e 0 End End button.onClick(Spin)");
        engine.put("aleng.Timeout", Duration.ofMillis(50));
        fails("aleng.Timeout is 0.05 s", "Spin()", own());
        fails("ran out of time", "time = Import \"std/time\" time.Sleep(60)", own());
        fails("ran out of time", "Class Slow Fn ToString() Spin() End End Throw Slow()", own());
        assertTrue(assertThrows(PolyglotException.class, button.action::run).isInterrupted());
        own().remove("aleng.Timeout");
        assertEquals(1, engine.eval("n"));
    }
}
