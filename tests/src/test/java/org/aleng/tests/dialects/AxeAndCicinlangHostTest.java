package org.aleng.tests.dialects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.oracle.truffle.api.debug.Breakpoint;
import com.oracle.truffle.api.debug.DebugStackFrame;
import com.oracle.truffle.api.debug.Debugger;
import com.oracle.truffle.api.debug.DebuggerSession;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a Java host and a debugger get from Axe and Cicinlang. */
class AxeAndCicinlangHostTest {
    private static PolyglotException failure(Context context, String language, String code) {
        return assertThrows(PolyglotException.class, () -> context.eval(language, code));
    }

    @Test
    void callsAxeFunctions() {
        try (Context context =
                Context.newBuilder().allowHostAccess(HostAccess.ALL).build()) {
            context.getBindings("axe").putMember("unit", "kg");
            context.eval("axe", "(fn label (sizes) (list (/ (get sizes 0) 2) (/ (get sizes -1) 2.0) unit))");
            Value labelled = context.getBindings("axe").getMember("label").execute(List.of(7, 7.0));
            assertEquals("[3, 3.5, \"kg\"]", labelled.toString());
            assertEquals(3, labelled.getArrayElement(0).asInt());
            assertEquals("list", labelled.getMetaObject().getMetaSimpleName());
            assertThrows(UnsupportedOperationException.class, () -> labelled.setArrayElement(0, 1));
        }
    }

    @Test
    void callsCicinlangFunctions() {
        try (Context context = Context.create()) {
            context.eval("cicinlang", "var scale = (n, twice) { return n * (1 + twice); }");
            Value scale = context.getBindings("cicinlang").getMember("scale");
            assertEquals(2.5, scale.execute(2.5, false).asDouble());
            Value large = scale.execute(Long.MAX_VALUE, true);
            assertEquals(new BigInteger("18446744073709551614"), large.asBigInteger());
            assertFalse(large.fitsInLong() || large.fitsInDouble());
            assertEquals(0x1p64, scale.execute(Long.MIN_VALUE, -3).asDouble());
        }
    }

    @Test
    void onlyUnfinishedTextIsIncomplete() {
        try (Context context = Context.create()) {
            for (String text : List.of("(let a", "(fn f (a)\n  (if a", "(print \"a")) {
                assertTrue(failure(context, "axe", text).isIncompleteSource(), text);
            }
            for (String text : List.of("var a =", "if (1) {\nfor (;1;) {", "print(1,", "print('a")) {
                assertTrue(failure(context, "cicinlang", text).isIncompleteSource(), text);
            }
            assertFalse(failure(context, "axe", "(let a)").isIncompleteSource());
            assertFalse(failure(context, "cicinlang", "var a = ;").isIncompleteSource());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "axe | (let a (list)) (while 1 (let a (push a 1)))",
                "axe | (concat (range 20) (range 20))",
                "axe | (print (range 20))",
                "cicinlang | str(10 ^ 40)"
            })
    void sizeLimitsHold(String id, String code) {
        try (Context context = Context.newBuilder()
                .option(id + ".MaxStringLength", "30")
                .option(id + ".MaxListLength", "30")
                .build()) {
            assertTrue(failure(context, id, code).getMessage().startsWith("LimitError"));
        }
    }

    @Test
    void deepTextIsRefusedAndLongTextRuns() {
        try (Context context = Context.create()) {
            assertTrue(failure(context, "axe", "(".repeat(50_000)).getMessage().contains("The code nests"));
            for (String level : List.of("(", "-", "2 ^ ", "{", "a = ", "f(", "() {", "for (", "if (1) {")) {
                assertTrue(
                        failure(context, "cicinlang", level.repeat(20_000))
                                .getMessage()
                                .contains("The code nests"),
                        level);
            }
            assertEquals(
                    5000, context.eval("cicinlang", "0" + " + 1".repeat(5000)).asInt());
            assertEquals(
                    1,
                    context.eval("cicinlang", "0" + " or 0".repeat(5000) + " or 7")
                            .asInt());
            assertEquals(
                    2,
                    context.eval("cicinlang", "if (0) {}" + " elif (0) {}".repeat(5000) + " 2")
                            .asInt());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"axe | (while 1)", "axe | (while 1 (begin))", "cicinlang | for (; 1;) {}"})
    void aStatementLimitEndsAnEmptyLoop(String id, String code) {
        Context context = Context.newBuilder()
                .resourceLimits(
                        ResourceLimits.newBuilder().statementLimit(500, null).build())
                .build();
        assertTrue(failure(context, id, code).isResourceExhausted());
        context.close(true);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "axe | (begun) (while 1)",
                "axe | (let a 0) (for (let i 0) (< i 80) (++ i) (let a (list a a))) (begun) (== a a)",
                "cicinlang | begun(); for (; 1;) { str(7 ^ 100000); }"
            })
    void theHostCancels(String id, String code) throws InterruptedException {
        CountDownLatch begun = new CountDownLatch(1);
        Context context = Context.create();
        ProxyExecutable signal = arguments -> {
            begun.countDown();
            return 0;
        };
        context.getBindings(id).putMember("begun", signal);
        CompletableFuture<Boolean> cancelled =
                CompletableFuture.supplyAsync(() -> failure(context, id, code).isCancelled());
        begun.await();
        context.close(true);
        assertTrue(cancelled.join());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "axe | (let b (* a b)) | (fn outer (a) (let b 2) (fn inner ()\\n(let b (+ a b)))\\n(inner)) (outer 5)",
                "cicinlang | b = a * b | var outer = (a) { var b = 2; var inner = () {\\nreturn b = a + b;\\n} return inner(); } outer(5);"
            })
    void aDebuggerSeesAndChangesVariables(String id, String change, String code) {
        Source source = Source.create(id, code.replace("\\n", "\n"));
        Set<String> seen = new HashSet<>();
        try (Context context = Context.create();
                DebuggerSession session = Debugger.find(context.getEngine()).startSession(event -> {
                    DebugStackFrame frame = event.getTopStackFrame();
                    seen.add(frame.getName());
                    frame.getScope()
                            .getDeclaredValues()
                            .forEach(value -> seen.add(value.getName() + "=" + value.toDisplayString()));
                    seen.add(frame.eval(change).toDisplayString());
                })) {
            session.install(Breakpoint.newBuilder(source.getURI()).lineIs(2).build());
            assertEquals(15, context.eval(source).asInt());
            assertEquals(Set.of("inner", "a=5", "b=2", "10"), seen);
        }
    }
}
