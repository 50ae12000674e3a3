package org.aleng.lang.builtins.files;

import com.oracle.truffle.api.strings.TruffleString;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.Set;
import org.aleng.lang.AlengLanguage;
import org.aleng.lang.values.BuiltinObject;
import org.aleng.lang.values.Bytes;
import org.aleng.lang.values.Printer;
import org.aleng.shared.ScriptContext;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.system.Console;
import org.aleng.shared.text.Characters;
import org.aleng.shared.values.Strings;

/** What {@code Writer} gives: a file that takes its content in pieces. A subclass may give the pieces a format. */
public class OpenWriter extends BuiltinObject {
    private final Output output;

    public OpenWriter(Output output, LocatedNode at) {
        super("Writer");
        this.output = output;
        unclosed(at).outputs.add(output);
    }

    private static Unclosed unclosed(LocatedNode at) {
        ScriptContext context = at.context();
        return context.state(Unclosed.class, () -> new Unclosed(context.console()));
    }

    protected void put(Object value, LocatedNode at) {
        if (value instanceof Bytes bytes) {
            output.write(bytes.array(), bytes.length(), at);
        } else if (value instanceof TruffleString text) {
            output.text().append(Characters.of(text));
        } else {
            output.text().append(Printer.print(value, at));
        }
    }

    protected void endLine() {
        output.text().appendAscii('\n');
    }

    protected void endContent(LocatedNode at) {}

    final void write(Object[] values, boolean endsLine, LocatedNode at) {
        checkOpen(at);
        for (Object value : values) {
            put(value, at);
            // A value's ToString may have closed it.
            checkOpen(at);
            output.passOn(at);
        }
        if (endsLine) {
            endLine();
            output.passOn(at);
        }
    }

    /** A second call does nothing, but one after a failure must not pass for a success. */
    final void close(LocatedNode at) {
        if (!output.isFinished()) {
            unclosed(at).outputs.remove(output);
            checkOpen(at);
            try (output) {
                endContent(at);
                output.finish(at);
            }
        }
    }

    final void discard(LocatedNode at) {
        unclosed(at).outputs.remove(output);
        output.close();
    }

    private void checkOpen(LocatedNode at) {
        if (output.isClosed()) {
            throw at.fail(
                    ErrorKind.IO,
                    "Cannot write {}: its writer {}.",
                    Strings.quote(output.path()),
                    output.isFinished() ? "is closed" : "has failed or was discarded");
        }
    }

    @Override
    public final Library methods() {
        return AlengLanguage.get(null).methodsOf(typeName());
    }

    @Override
    protected final String describe() {
        return "<Writer " + Strings.quote(output.path()) + ">";
    }

    /** A context's open writers. A script that leaves one open may have failed halfway, so its draft replaces nothing. */
    private static final class Unclosed implements ScriptContext.Holding {
        private final Set<Output> outputs = new LinkedHashSet<>();
        private final Console console;

        Unclosed(Console console) {
            this.console = console;
        }

        @Override
        public void release() {
            for (Output output : outputs) {
                try (output) {
                    if (!output.isClosed() && output.isDraft()) {
                        warn(output, "was not written, because its writer's 'Close' was never called");
                    } else if (!output.isClosed()) {
                        output.commit();
                    }
                } catch (IOException e) {
                    warn(output, "lacks its end: " + FileAccess.reason(e));
                }
            }
        }

        private void warn(Output output, String what) {
            try {
                console.err()
                        .write(("warning: " + Strings.quote(output.path()) + " " + what + ".\n")
                                .getBytes(StandardCharsets.UTF_8));
                console.err().flush();
            } catch (IOException e) {
                // There is nobody left to tell.
            }
        }
    }
}
