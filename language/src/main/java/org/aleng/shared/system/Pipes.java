package org.aleng.shared.system;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import org.aleng.shared.errors.LocatedNode;

/**
 * A child's three streams. Neither a read from a pipe nor a write can be interrupted, so each has a thread of its own,
 * which runs nothing of the script's.
 */
final class Pipes implements AutoCloseable {
    private static final int CHUNK = 64 * 1024;

    /** The bytes are null at the end of the stream. */
    private record Arrival(ChildProcess.Sink sink, ByteBuffer bytes) {}

    private final BlockingQueue<Arrival> arrivals = new ArrayBlockingQueue<>(16);
    private final CompletableFuture<Process> child = new CompletableFuture<>();
    private final List<Thread> readers;
    private int open = 2;

    /** The readers start before the child does, so as to hold its streams before it can end. */
    Pipes(ChildProcess.Sink output, ChildProcess.Sink error) {
        readers = List.of(
                start(() -> read(Process::getInputStream, output)), start(() -> read(Process::getErrorStream, error)));
    }

    void connect(Process process, byte[] input) throws IOException {
        child.complete(process);
        if (input.length == 0) {
            process.getOutputStream().close();
        } else {
            start(() -> write(process, input));
        }
    }

    boolean areOpen() {
        return open > 0;
    }

    /** Hands the next piece to its sink, if one comes in time. */
    void deliver(long nanos, LocatedNode at) throws IOException {
        Arrival arrival = Waiting.until(at, () -> arrivals.poll(nanos, NANOSECONDS));
        if (arrival != null && arrival.bytes() == null) {
            open--;
        } else if (arrival != null) {
            arrival.sink().accept(arrival.bytes().array());
        }
    }

    private void read(Function<Process, InputStream> stream, ChildProcess.Sink sink) {
        try {
            copy(stream.apply(child.get()), sink);
            arrivals.put(new Arrival(sink, null));
        } catch (InterruptedException | ExecutionException e) {
            // The run is over.
        }
    }

    private void copy(InputStream pipe, ChildProcess.Sink sink) throws InterruptedException {
        // The JDK closes the pipe when the child ends, though others may still write to it. It needs this lock for
        // that.
        synchronized (pipe) {
            try (pipe) {
                byte[] chunk = new byte[CHUNK];
                for (int count = pipe.read(chunk); count >= 0; count = pipe.read(chunk)) {
                    arrivals.put(new Arrival(sink, ByteBuffer.wrap(Arrays.copyOf(chunk, count))));
                }
            } catch (IOException e) {
                // Only killing the child closes a pipe under its reader.
            }
        }
    }

    private static void write(Process process, byte[] input) {
        try (OutputStream pipe = process.getOutputStream()) {
            pipe.write(input);
        } catch (IOException e) {
            // A program need not read all of its input.
        }
    }

    static Thread start(Runnable work) {
        Thread thread = new Thread(work, "aleng-child");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    @Override
    public void close() {
        readers.forEach(Thread::interrupt);
    }
}
