package org.aleng.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.oracle.truffle.api.debug.Breakpoint;
import com.oracle.truffle.api.debug.Debugger;
import com.oracle.truffle.api.debug.DebuggerSession;
import java.util.ArrayList;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.api.Test;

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
}
