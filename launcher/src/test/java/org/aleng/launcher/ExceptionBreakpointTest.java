package org.aleng.launcher;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.oracle.truffle.api.debug.Breakpoint;
import com.oracle.truffle.api.debug.Debugger;
import com.oracle.truffle.api.debug.DebuggerSession;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an editor's "pause on uncaught errors" relies on. */
class ExceptionBreakpointTest {
    @Test
    void anErrorThatWillBeCaughtDoesNotStop() {
        List<Integer> lines = new ArrayList<>();
        try (Context context = Context.create("aleng");
                DebuggerSession session = Debugger.find(context.getEngine())
                        .startSession(
                                event -> lines.add(event.getSourceSection().getStartLine()))) {
            session.install(Breakpoint.newExceptionBuilder(false, true).build());
            assertThrows(PolyglotException.class, () -> context.eval("aleng", """
                    Fn Fail() Throw 1 End
                    Try
                        x = 1
                        Fail()
                    Catch
                        Throw 2
                    End
                    """));
        }
        assertEquals(List.of(6), lines);
    }

    @ParameterizedTest
    @CsvSource({
        "1 / 0, MathError, 0",
        "1 / 0, KeyError, 1",
        "1 / 0, Fault, 1",
        "Throw Leak(), Fault, 0",
        "Throw Leak(), kinds.Leak, 0",
        "Throw Leak(), Error, 0",
        "Throw Fault(), Leak, 1",
        "Throw Fault(), KeyError, 1"
    })
    void aHandlerForAnotherTypeDoesNotHideAnError(String body, String type, int stops) {
        List<String> stopped = new ArrayList<>();
        try (Context context = Context.create("aleng");
                DebuggerSession session = Debugger.find(context.getEngine())
                        .startSession(
                                event -> stopped.add(event.getTopStackFrame().getName()))) {
            session.install(Breakpoint.newExceptionBuilder(false, true).build());
            context.eval(
                    "aleng",
                    "Class Fault End Class Leak Extends Fault End kinds = {\"Leak\": Leak} Fn Fail() " + body + " End");
            Executable attempt = () -> context.eval("aleng", "Try Fail() Catch e: " + type + "\n0 End");
            if (stops == 0) {
                assertDoesNotThrow(attempt);
            } else {
                assertThrows(PolyglotException.class, attempt);
            }
        }
        assertEquals(Collections.nCopies(stops, "Fail"), stopped);
    }
}
