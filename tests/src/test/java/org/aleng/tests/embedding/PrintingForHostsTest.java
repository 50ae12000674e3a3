package org.aleng.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.oracle.truffle.api.interop.InteropLibrary;
import org.aleng.lang.AlengLanguage;
import org.aleng.shared.storage.Namespace;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;

/** A script's {@code ToString} runs only where that is safe. */
class PrintingForHostsTest extends InContext {
    PrintingForHostsTest() {
        super(Context.newBuilder("aleng"));
        eval("Class Leaver Fn ToString() Exit(3) End End");
    }

    @Test
    void anExitInAThrownValuesToStringIsAnExit() {
        assertEquals(3, uncaught("Throw Leaver()").getExitStatus());
        assertEquals(3, uncaught("Try Throw Leaver() Catch e Print(e) End").getExitStatus());
        Value thrower = eval("Fn() Throw [Leaver()] End");
        assertEquals(3, assertThrows(PolyglotException.class, thrower::execute).getExitStatus());
    }

    @Test
    void aToolCanLookWithoutRunningAnything() {
        eval("all = [Leaver()] Try Throw Leaver() Catch e error = e End");
        context.enter();
        try {
            Namespace globals = AlengLanguage.get(null).globals();
            InteropLibrary interop = InteropLibrary.getUncached();
            assertEquals("[Leaver{}]", interop.toDisplayString(globals.member("all"), false));
            assertEquals("Error: Leaver{}", interop.toDisplayString(globals.member("error"), false));
        } finally {
            context.leave();
        }
    }
}
