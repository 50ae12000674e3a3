package org.aleng.jsr223;

import java.io.Reader;
import java.io.Writer;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import javax.script.ScriptContext;
import org.graalvm.polyglot.Context;

/**
 * A context's standard streams: those of the {@code ScriptContext} that is in use, or that was used last, for a
 * callback that runs later. Truffle keeps these alive as long as the context, so they must not lead back to its bindings.
 */
final class Streams {
    private Reference<ScriptContext> current = new WeakReference<>(null);
    private Reader reader;
    private Writer writer;
    private Writer errorWriter;

    Context.Builder attachTo(Context.Builder builder) {
        return builder.in(new ReaderStream(() -> refreshed().reader))
                .out(new WriterStream(() -> refreshed().writer))
                .err(new WriterStream(() -> refreshed().errorWriter));
    }

    /** Null if the host has let go of it. */
    ScriptContext scope() {
        return current.get();
    }

    void use(ScriptContext scope) {
        current = new WeakReference<>(scope);
        refreshed();
    }

    private Streams refreshed() {
        ScriptContext scope = current.get();
        if (scope != null) {
            reader = scope.getReader();
            writer = scope.getWriter();
            errorWriter = scope.getErrorWriter();
        }
        return this;
    }
}
