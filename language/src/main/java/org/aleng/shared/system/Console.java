package org.aleng.shared.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleSafepoint;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.TimeUnit;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.Limits;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.source.LineReader;
import org.aleng.shared.source.Scanner;
import org.aleng.shared.source.SourceDecoder;

/**
 * A context's standard streams, in UTF-8. Buffering output is left to the host, which knows whether it goes to a
 * terminal; so this flushes wherever a reader would expect to have seen the text.
 */
public final class Console {
    private final TruffleLanguage.Env env;
    private LineReader input;

    /** The line that {@link #readWord} has begun, and where its next word starts. Null if it has no more. */
    private String begun;

    private int nextWord;

    public Console(TruffleLanguage.Env env) {
        this.env = env;
    }

    @TruffleBoundary
    public void print(String text, LocatedNode at) {
        try {
            env.out().write(text.getBytes(UTF_8));
        } catch (IOException e) {
            throw failed("written", e, at);
        }
    }

    @TruffleBoundary
    public void printError(String text, LocatedNode at) {
        flush(at);
        try {
            env.err().write(text.getBytes(UTF_8));
            env.err().flush();
        } catch (IOException e) {
            throw failed("written", e, at);
        }
    }

    /** Says that the named text was not Unicode, and how it was read. */
    @TruffleBoundary
    public void warnOfGuess(String name, LocatedNode at) {
        printError(SourceDecoder.warning(name) + "\n", at);
    }

    @TruffleBoundary
    public void flush(LocatedNode at) {
        try {
            env.out().flush();
        } catch (IOException e) {
            throw failed("written", e, at);
        }
    }

    /** The next run of characters that are not white space, or null when there are no more. */
    @TruffleBoundary
    public String readWord(LocatedNode at) {
        while (begun == null) {
            String line = readLine(at);
            if (line == null) {
                return null;
            }
            moveToWord(line, 0);
            TruffleSafepoint.poll(at);
        }
        int end = nextWord;
        while (end < begun.length() && !Scanner.isSpace(begun.charAt(end))) {
            end++;
        }
        String word = begun.substring(nextWord, end);
        moveToWord(begun, end);
        return word;
    }

    private void moveToWord(String line, int from) {
        nextWord = from;
        while (nextWord < line.length() && Scanner.isSpace(line.charAt(nextWord))) {
            nextWord++;
        }
        begun = nextWord < line.length() ? line : null;
    }

    /** The next line without its end, or null when there are no more. Words left on a line count as a line. */
    @TruffleBoundary
    public String readLine(LocatedNode at) {
        if (begun != null) {
            String rest = begun.substring(nextWord);
            begun = null;
            return rest;
        }
        Limits limits = at.language().limits();
        if (input == null) {
            input = new LineReader(env.in(), limits.stringLength());
        }
        boolean warned = input.guessed();
        // A filter that flushed for each line would spend most of its time in the system.
        String line = input.hasLine() ? read(at) : waitForLine(at);
        if (input.guessed() && !warned) {
            warnOfGuess("standard input", at);
        }
        limits.checkString(line == null ? 0 : line.codePointCount(0, line.length()), at);
        return line;
    }

    private String waitForLine(LocatedNode at) {
        flush(at);
        return TruffleSafepoint.setBlockedThreadInterruptibleFunction(
                at,
                reader -> {
                    try {
                        return reader.readLine();
                    } catch (InterruptedIOException e) {
                        throw new InterruptedException();
                    } catch (IOException e) {
                        throw failed("read", e, at);
                    }
                },
                input);
    }

    private String read(LocatedNode at) {
        try {
            return input.readLine();
        } catch (IOException e) {
            throw failed("read", e, at);
        }
    }

    /** Waits, unless the host interrupts or cancels the context. */
    @TruffleBoundary
    public void sleep(double seconds, LocatedNode at) {
        flush(at);
        long start = System.nanoTime();
        long length = (long) (seconds * 1e9);
        TruffleSafepoint.setBlockedThreadInterruptible(
                at, unused -> TimeUnit.NANOSECONDS.sleep(length - (System.nanoTime() - start)), this);
    }

    private static ScriptError failed(String verb, IOException cause, LocatedNode at) {
        return at.fail(ErrorKind.IO, "The standard stream cannot be {}: {}.", verb, cause.getMessage());
    }
}
