package org.aleng.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.IntSupplier;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The JSR-223 engine. */
class ScriptEngineTest {
    private final ScriptEngineManager manager = new ScriptEngineManager();
    private final ScriptEngine engine = manager.getEngineByName("aleng");
    private final Invocable invocable = (Invocable) engine;

    @AfterEach
    void closeEngine() throws Exception {
        ((AutoCloseable) engine).close();
    }

    @Test
    void theFactoryWritesCodeThatRuns() throws ScriptException {
        ScriptEngineFactory factory = engine.getFactory();
        assertEquals(List.of("aleng"), factory.getExtensions());
        assertEquals("aleng", factory.getParameter(ScriptEngine.NAME));
        StringWriter out = new StringWriter();
        engine.getContext().setWriter(out);
        String call = factory.getMethodCallSyntax("\"abc\"", "Slice", "1", "2");
        assertEquals("b", engine.eval(factory.getProgram(factory.getOutputStatement("\"é\\\n"), call)));
        assertEquals("\"é\\\n\n", out.toString());
    }

    @Test
    void resultsAreJavaValues() throws ScriptException {
        assertEquals(42, engine.eval("6 * 7"));
        assertEquals(0.5, engine.eval(new StringReader("1 / 2")));
        assertNull(engine.eval("Null"));
        assertEquals(List.of(1, "a"), new ArrayList<>((List<?>) engine.eval("[1, \"a\"]")));
        assertEquals(Map.of("k", true), new HashMap<>((Map<?, ?>) engine.eval("{\"k\": True}")));
    }

    @Test
    void bindingsAreTheGlobals() throws ScriptException {
        manager.put("unit", "kg");
        engine.put("weight", 2L);
        engine.eval("label = weight + unit");
        assertEquals("2kg", engine.get("label"));
        assertEquals(2L, engine.get("weight"));
        assertNull(engine.get("unit"));

        engine.put("unit", "g");
        assertEquals("2g", engine.eval("weight + unit"));
        engine.getBindings(javax.script.ScriptContext.ENGINE_SCOPE).remove("weight");
        assertThrows(ScriptException.class, () -> engine.eval("weight"));
    }

    @Test
    void aConstantKeepsItsValue() throws ScriptException {
        engine.eval("Const most = 3");
        engine.put("most", 4);
        assertEquals(3, engine.eval("most"));
        assertEquals(3, engine.get("most"));
    }

    @Test
    void aCompiledScriptRunsWithAnyBindings() throws ScriptException {
        CompiledScript script = ((Compilable) engine).compile("Fn Bump() n = n + 1 End Bump()");
        Bindings first = new SimpleBindings(new HashMap<>(Map.of("n", 1)));
        Bindings second = engine.createBindings();
        second.put("n", 10);
        assertEquals(List.of(2, 11, 3), List.of(script.eval(first), script.eval(second), engine.eval("Bump()", first)));
        assertEquals(3, first.get("n"));
        assertNull(engine.get("n"));
        assertThrows(ScriptException.class, () -> ((Compilable) engine).compile("Fn ("));
    }

    @Test
    void functionsAndMethodsCanBeInvoked() throws Exception {
        Object box =
                engine.eval("Class Box Fn Add(a, b) a + b + offset End End Fn Unbox(box: Box) box.Add(1, 1) End Box()");
        engine.put("offset", 100);
        assertEquals(103, invocable.invokeMethod(box, "Add", 1, 2));
        assertEquals(102, invocable.invokeFunction("Unbox", box));
        assertThrows(NoSuchMethodException.class, () -> invocable.invokeFunction("offset"));
        assertThrows(NoSuchMethodException.class, () -> invocable.invokeMethod(box, "Subtract"));
        assertThrows(ScriptException.class, () -> invocable.invokeFunction("Unbox"));
        assertThrows(IllegalArgumentException.class, () -> invocable.invokeMethod(null, "Add"));
        assertThrows(IllegalArgumentException.class, () -> invocable.invokeMethod("text", "Add"));
    }

    @Test
    void functionsImplementInterfaces() throws ScriptException {
        Object order = engine.eval("n = 0 Fn getAsInt() n += 1 End\nby = {\"compare\": Fn(a, b) b - a End}");
        IntSupplier next = invocable.getInterface(IntSupplier.class);
        engine.put("n", 5);
        assertEquals(6, next.getAsInt());
        assertEquals(6, engine.get("n"));
        @SuppressWarnings("unchecked")
        Comparator<Integer> descending = invocable.getInterface(order, Comparator.class);
        assertEquals(1, descending.compare(1, 2));
        assertEquals(-1, descending.reversed().compare(1, 2));
        assertNull(invocable.getInterface(Runnable.class));
    }

    @Test
    void theStreamsAreThoseOfTheScriptContext() throws ScriptException {
        StringWriter out = new StringWriter();
        engine.getContext().setReader(new StringReader("Zoë \uD83D\uDE00\nlast"));
        engine.getContext().setWriter(out);
        engine.eval("Print(Input(\"> \"), Input(), Input())");
        assertEquals("> Zoë \uD83D\uDE00\nlast\nnull\n", out.toString());
    }

    @Test
    void anErrorHasItsPlace() {
        engine.put(ScriptEngine.FILENAME, "rules.aleng");
        ScriptException e = assertThrows(ScriptException.class, () -> engine.eval("done = 1\n  1 / 0"));
        assertEquals(List.of("rules.aleng", 2, 3), List.of(e.getFileName(), e.getLineNumber(), e.getColumnNumber()));
        assertTrue(e.getMessage().startsWith("MathError"), e.getMessage());
        assertEquals(1, engine.get("done"));
    }

    @Test
    void aScriptUsesWhatItIsHandedAndNoMore() throws ScriptException {
        StringWriter text = new StringWriter().append("a");
        engine.put("text", text);
        engine.put("type", String.class);
        engine.eval("text.write(\"b\")");
        assertEquals("ab", text.toString());
        assertThrows(ScriptException.class, () -> engine.eval("text.getClass()"));
        assertThrows(ScriptException.class, () -> engine.eval("type.getClassLoader()"));
        assertThrows(
                ScriptException.class, () -> engine.eval("p = Import \"std/polyglot\" p.JavaType(\"java.util.List\")"));
    }

    @Test
    void closingStopsARunningScript() throws Exception {
        CountDownLatch started = new CountDownLatch(1);
        engine.put("started", started);
        FutureTask<Object> run = new FutureTask<>(() -> engine.eval("started.countDown() While True End"));
        new Thread(run).start();
        started.await();
        assertThrows(IllegalStateException.class, () -> engine.eval("1"));
        assertFalse(run.isDone());
        closeEngine();
        assertInstanceOf(
                ScriptException.class,
                assertThrows(ExecutionException.class, run::get).getCause());
    }
}
