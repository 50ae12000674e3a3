package org.aleng.lang.builtins.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleSafepoint;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.zip.GZIPOutputStream;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.source.SourceDecoder;
import org.aleng.shared.text.Utf8Buffer;
import org.aleng.shared.values.Strings;

/**
 * A file that is being written, in any number of pieces. Unless it is added to, it changes only at {@link #finish}.
 * Closing it before that leaves it as it was.
 */
public final class Output implements AutoCloseable {
    private final String verb;
    private final String path;
    private final Charset encoding;
    private final Destination destination;
    private final Utf8Buffer text = new Utf8Buffer();
    private final int batchSize;
    private OutputStream out;
    private boolean closed;
    private boolean finished;

    private Output(FileAccess access, Destination destination, Writing writing) {
        this.verb = access.verb();
        this.path = access.path();
        this.encoding = writing.encoding();
        this.destination = destination;
        this.batchSize = destination.batchSize();
        this.out = destination;
        if (writing.marked()) {
            text.appendCode(SourceDecoder.BYTE_ORDER_MARK);
        }
    }

    public static Output open(String path, Writing writing, LocatedNode at) {
        FileAccess access = new FileAccess(writing.appends() ? "append to" : "write", path, at);
        // The two usual names of the standard streams need no permission for files.
        return access.run(file -> {
            Writing suited = StandardStream.isNamed(path) ? writing : writing.suitedTo(file);
            Output output = new Output(access, Destination.open(access, file, writing.appends()), suited);
            if (suited.packed()) {
                output.attempt(at, output::pack);
            }
            return output;
        });
    }

    /** For bytes that go into the file as they are, whatever it holds. */
    static Output openRaw(String path, boolean appends, LocatedNode at) {
        FileAccess access = new FileAccess(appends ? "append to" : "write", path, at);
        return access.run(file -> new Output(access, Destination.open(access, file, appends), Writing.PLAIN));
    }

    private void pack() throws IOException {
        out = new GZIPOutputStream(new BufferedOutputStream(destination, Math.max(1, batchSize)), 64 * 1024, false);
    }

    public String path() {
        return path;
    }

    boolean isFinished() {
        return finished;
    }

    boolean isClosed() {
        return closed;
    }

    /** Whether the file stays as it was until {@link #finish}. */
    boolean isDraft() {
        return destination instanceof Replacement;
    }

    /** Where text is put. {@link #passOn} follows each piece. */
    public Utf8Buffer text() {
        return text;
    }

    /** Writes the text once there is enough of it. */
    public void passOn(LocatedNode at) {
        if (text.length() >= batchSize) {
            attempt(at, this::drain);
        }
    }

    void write(byte[] bytes, int count, LocatedNode at) {
        if (count < batchSize && encoding.equals(UTF_8)) {
            text.append(bytes, 0, count);
            passOn(at);
        } else {
            attempt(at, () -> {
                drain();
                out.write(bytes, 0, count);
            });
        }
    }

    void takePermissionsOf(TruffleFile original) throws IOException {
        if (destination instanceof Replacement replacement) {
            replacement.takePermissionsOf(original);
        }
    }

    public void finish(LocatedNode at) {
        attempt(at, this::commit);
    }

    void commit() throws IOException {
        drain();
        if (out instanceof GZIPOutputStream packed) {
            packed.finish();
            packed.flush();
        }
        destination.commit();
        destination.close();
        closed = true;
        finished = true;
    }

    private void drain() throws IOException {
        if (text.length() == 0) {
            return;
        } else if (encoding.equals(UTF_8)) {
            out.write(text.bytes(), 0, text.length());
        } else {
            out.write(encoded(new String(text.bytes(), 0, text.length(), UTF_8)));
        }
        text.clear();
    }

    private byte[] encoded(String piece) throws IOException {
        CharsetEncoder encoder = encoding.newEncoder();
        if (!encoder.canEncode(piece)) {
            String lacking = piece.codePoints()
                    .mapToObj(Character::toString)
                    .filter(one -> !encoder.canEncode(one))
                    .findFirst()
                    .orElse(piece);
            throw new IOException("there is no " + Strings.quote(lacking) + " in " + encoding.name());
        }
        return piece.getBytes(encoding);
    }

    private interface Step {
        void take() throws IOException;
    }

    /** After a failure a piece is missing, so the rest must not become the file. */
    private void attempt(LocatedNode at, Step step) {
        boolean done = false;
        try {
            done = new FileAccess(verb, path, at).guard(() -> {
                TruffleSafepoint.poll(at);
                step.take();
                return true;
            });
        } finally {
            if (!done) {
                close();
            }
        }
    }

    @Override
    public void close() {
        try {
            if (!closed) {
                closed = true;
                destination.close();
            }
        } catch (IOException e) {
            // At worst a hidden draft is left, and the error that ended the writing matters more.
        }
    }
}
