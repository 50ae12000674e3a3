package org.aleng.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.AfterEach;

/** The base of tests that each have one context. */
public abstract class InContext {
    protected final Context context;

    /** Nothing here runs long enough to repay compiling. */
    protected InContext(Context.Builder builder) {
        context = builder.allowExperimentalOptions(true)
                .option("engine.Compilation", "false")
                .build();
    }

    protected Value eval(String code) {
        return context.eval(Source.newBuilder("aleng", code, "test.aleng").buildLiteral());
    }

    protected void put(String name, Object value) {
        context.getBindings("aleng").putMember(name, value);
    }

    /** Holds the printed form of the code's value to a text. */
    protected void gives(String printed, String code) {
        assertEquals(printed, eval("ToString").execute(eval(code)).asString(), code);
    }

    /** Expects an error that the script could have caught, with a kind and a part of its report. */
    protected void fails(String kind, String part, String code) {
        Value caught = eval("Try\n" + code + "\n[\"no error\", \"\"]\nCatch e; [e.kind, e.report] End");
        String report = caught.getArrayElement(1).asString();
        assertEquals(kind, caught.getArrayElement(0).asString(), code + "\n" + report);
        assertTrue(report.contains(part), report);
    }

    protected PolyglotException uncaught(String code) {
        return assertThrows(PolyglotException.class, () -> eval(code));
    }

    @AfterEach
    final void closeContext() {
        context.close();
    }
}
