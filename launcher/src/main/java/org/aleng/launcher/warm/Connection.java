package org.aleng.launcher.warm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.aleng.launcher.posix.Libc;
import org.aleng.launcher.posix.UnixSocket;

/**
 * The talk with one {@code bin/aleng}. A message is its length in four bytes, and words that each end in a zero byte.
 *
 * <pre>
 * client                        server
 * start | status | stop         answer TEXT
 * run ...  (see Request)        ready PID | cold
 * go NUMBER... + descriptors    exit STATUS, when the run has ended
 *
 * and during a run:
 * signal
 *                               spawn FOLDER COUNT ARGUMENT... VARIABLE... + three descriptors
 * started PID | failed ERRNO TEXT
 * ended PID STATUS
 * </pre>
 */
final class Connection implements AutoCloseable {
    private static final int LONGEST_MESSAGE = 4 << 20;
    private static final int PATIENCE_MILLIS = 5000;
    private static final int MOST_DESCRIPTORS = 64;

    private final UnixSocket socket;
    private final List<Integer> descriptors = new ArrayList<>();

    Connection(UnixSocket socket) {
        this.socket = socket;
    }

    UnixSocket socket() {
        return socket;
    }

    /** Those that have arrived so far. They stay open until the connection is closed, or they are dropped. */
    List<Integer> descriptors() {
        return descriptors;
    }

    void dropDescriptors() {
        descriptors.forEach(descriptor -> Libc.call("close", descriptor));
        descriptors.clear();
    }

    void send(String... words) throws IOException {
        send(List.of(words), new int[0]);
    }

    synchronized void send(List<String> words, int[] attached) throws IOException {
        byte[] text = (String.join("\0", words) + "\0").getBytes(UTF_8);
        if (text.length > LONGEST_MESSAGE) {
            throw new IOException("Argument list too long");
        }
        socket.send(
                ByteBuffer.allocate(Integer.BYTES + text.length)
                        .putInt(text.length)
                        .put(text)
                        .array(),
                attached);
    }

    /** The next message, which has at least one word. One that is slow, too long or not UTF-8 is an exception. */
    List<String> receive() throws IOException {
        int length = read(Integer.BYTES).getInt();
        if (length < 1 || length > LONGEST_MESSAGE) {
            throw new IOException("a message of " + length + " bytes");
        }
        String text = UTF_8.newDecoder().decode(read(length)).toString();
        if (!text.endsWith("\0")) {
            throw new IOException("an unfinished word");
        }
        return List.of(text.substring(0, text.length() - 1).split("\0", -1));
    }

    private ByteBuffer read(int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            if (!socket.isReadable(PATIENCE_MILLIS) || descriptors.size() > MOST_DESCRIPTORS) {
                throw new IOException("no whole message");
            }
            socket.receive(bytes, descriptors);
        }
        return bytes.flip();
    }

    @Override
    public void close() {
        dropDescriptors();
        socket.close();
    }
}
