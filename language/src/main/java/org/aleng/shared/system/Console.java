package org.aleng.shared.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.strings.TruffleString;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.text.Characters;
import org.aleng.shared.text.Utf8Buffer;
import org.aleng.shared.values.Strings;

/**
 * A context's standard streams, in UTF-8. Buffering output is left to the host, which knows whether it goes to a
 * terminal; so this flushes wherever a reader would expect to have seen the text. Each call is one write, so contexts
 * that share a stream do not cut into each other's lines.
 */
public final class Console {
    private static final int LARGEST_KEPT_BUFFER = 64 * 1024;

    private final TruffleLanguage.Env env;
    private final Set<String> warnedOf = new HashSet<>();
    private OutputStream out;
    private OutputStream err;
    private Utf8Buffer output;
    private ConsoleInput input;

    public Console(TruffleLanguage.Env env) {
        this.env = env;
        this.out = env.out();
        this.err = env.err();
    }

    public OutputStream out() {
        return out;
    }

    public OutputStream err() {
        return err;
    }

    /** Sends what follows elsewhere than to the context's own streams. */
    public void divert(OutputStream newOut, OutputStream newErr) {
        out = newOut;
        err = newErr;
    }

    @TruffleBoundary
    public void print(String text, LocatedNode at) {
        byte[] bytes = text.getBytes(UTF_8);
        write(bytes, 0, bytes.length, at);
    }

    @TruffleBoundary
    public void print(TruffleString text, boolean endsLine, LocatedNode at) {
        Utf8Buffer buffer = output == null ? new Utf8Buffer() : output;
        buffer.clear();
        buffer.append(Characters.of(text));
        if (endsLine) {
            buffer.appendAscii('\n');
        }
        write(buffer.bytes(), 0, buffer.length(), at);
        output = buffer.length() > LARGEST_KEPT_BUFFER ? null : buffer;
    }

    @TruffleBoundary
    public void write(byte[] bytes, int from, int count, LocatedNode at) {
        try {
            out.write(bytes, from, count);
        } catch (IOException e) {
            throw failed("written", e, at);
        }
    }

    @TruffleBoundary
    public void printError(String text, LocatedNode at) {
        byte[] bytes = text.getBytes(UTF_8);
        writeError(bytes, 0, bytes.length, at);
    }

    @TruffleBoundary
    public void writeError(byte[] bytes, int from, int count, LocatedNode at) {
        flush(at);
        try {
            err.write(bytes, from, count);
            err.flush();
        } catch (IOException e) {
            throw failed("written", e, at);
        }
    }

    /** Writes a line to standard error, unless there has been one about the same subject. */
    @TruffleBoundary
    public void warnOnce(String subject, String warning, LocatedNode at) {
        if (warnedOf.add(subject)) {
            printError(warning + "\n", at);
        }
    }

    @TruffleBoundary
    public void flush(LocatedNode at) {
        try {
            out.flush();
        } catch (IOException e) {
            throw failed("written", e, at);
        }
    }

    /** The next run of characters that are not white space, or null when there are no more. */
    @TruffleBoundary
    public String readWord(LocatedNode at) {
        return toJava(input(at).word(at));
    }

    /** The next line without its end, or null when there are no more. Words left on a line count as a line. */
    @TruffleBoundary
    public TruffleString readText(LocatedNode at) {
        return input(at).line(at);
    }

    /** {@link #readText} as Java's string. */
    @TruffleBoundary
    public String readLine(LocatedNode at) {
        return toJava(readText(at));
    }

    private static String toJava(TruffleString text) {
        return text == null ? null : Strings.toJava(text);
    }

    private ConsoleInput input(LocatedNode at) {
        if (input == null) {
            input = new ConsoleInput(env.in(), at.limits().stringLength());
        }
        return input;
    }

    /** Waits, unless the host interrupts or cancels the context. */
    @TruffleBoundary
    public void sleep(double seconds, LocatedNode at) {
        flush(at);
        Waiting.sleep((long) (seconds * 1e9), at);
    }

    public static ScriptError failed(String verb, IOException cause, LocatedNode at) {
        return at.fail(
                ErrorKind.IO,
                "The standard stream cannot be {}: {}.",
                verb,
                Objects.requireNonNullElse(cause.getMessage(), "it gave no reason"));
    }
}
