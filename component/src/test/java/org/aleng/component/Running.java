package org.aleng.component;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A child process whose output a test can wait for. Closing it ends the process. */
final class Running implements AutoCloseable {
    /** Not a measure of speed: only a hung process takes this long. */
    static final int PATIENCE_SECONDS = Integer.getInteger("aleng.patience", 120);

    private final Process process;
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final List<Thread> readers;

    /** A condition that may come true at any moment. */
    interface Condition {
        boolean holds() throws IOException, InterruptedException;
    }

    Running(ProcessBuilder command) throws IOException {
        process = command.start();
        readers = List.of(copy(process.getInputStream(), out), copy(process.getErrorStream(), err));
    }

    static void await(Condition condition, Supplier<String> failure) throws IOException, InterruptedException {
        for (int tries = 0; !condition.holds(); tries++) {
            assertTrue(tries < PATIENCE_SECONDS * 20, failure);
            Thread.sleep(50);
        }
    }

    long pid() {
        return process.pid();
    }

    /** Waits for a pattern on either stream, and gives its first group. */
    String awaitOutput(String regex) throws IOException, InterruptedException {
        Pattern pattern = Pattern.compile(regex);
        await(() -> pattern.matcher(output()).find() || readers.stream().noneMatch(Thread::isAlive), this::output);
        Matcher matcher = pattern.matcher(output());
        assertTrue(matcher.find(), this::output);
        return matcher.group(1);
    }

    /** Waits for the end, with standard input still open. */
    Result finish() throws InterruptedException {
        assertTrue(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS), this::output);
        for (Thread reader : readers) {
            reader.join();
        }
        return new Result(process.exitValue(), out.toString(UTF_8), err.toString(UTF_8));
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }

    private String output() {
        return out.toString(UTF_8) + err.toString(UTF_8);
    }

    private static Thread copy(InputStream from, OutputStream to) {
        Thread thread = new Thread(() -> {
            try {
                from.transferTo(to);
            } catch (IOException e) {
                // The test has ended the process.
            }
        });
        thread.start();
        return thread;
    }
}
