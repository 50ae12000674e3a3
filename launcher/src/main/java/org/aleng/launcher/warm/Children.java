package org.aleng.launcher.warm;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import org.aleng.launcher.posix.Libc;
import org.aleng.launcher.posix.Orphans;
import org.graalvm.polyglot.io.ProcessHandler;

/** Has the client start a script's programs, so that they get its terminal, its process group and its signals. */
final class Children implements ProcessHandler {
    private final Connection connection;
    private final Map<Long, Child> living = new ConcurrentHashMap<>();
    private final Set<Closeable> streams = Collections.newSetFromMap(new WeakHashMap<>());
    private volatile Order order;
    private volatile boolean clientGone;

    /** A program that the client has been told to start. */
    private record Order(Child.Pipes pipes, CompletableFuture<Child> outcome) {}

    Children(Connection connection) {
        this.connection = connection;
    }

    @Override
    public synchronized Process start(ProcessCommand command) throws IOException {
        List<String> words = wordsOf(command);
        List<Integer> passed = new ArrayList<>();
        Child.Pipes pipes = null;
        try {
            int[] input = command.getInputRedirect().equals(Redirect.INHERIT) ? null : pipe(passed);
            int[] output = command.getOutputRedirect().equals(Redirect.INHERIT) ? null : pipe(passed);
            int[] error = command.getErrorRedirect().equals(Redirect.INHERIT) || command.isRedirectErrorStream()
                    ? null
                    : pipe(passed);
            Orphans orphans = new Orphans();
            pipes = new Child.Pipes(
                    input == null ? OutputStream.nullOutputStream() : noted(Files.newOutputStream(nameOf(input[1]))),
                    readerOf(output, orphans),
                    readerOf(error, orphans),
                    orphans);
            int childsOutput = output == null ? 1 : output[1];
            int childsError = command.isRedirectErrorStream() ? childsOutput : error == null ? 2 : error[1];
            order = new Order(pipes, new CompletableFuture<>());
            if (clientGone) {
                throw new IOException("the run has ended");
            }
            connection.send(words, new int[] {input == null ? 0 : input[0], childsOutput, childsError});
            return order.outcome().join();
        } catch (IOException | CompletionException e) {
            for (Closeable end :
                    pipes == null ? List.<Closeable>of() : List.of(pipes.input(), pipes.output(), pipes.error())) {
                end.close();
            }
            throw failure(command, e instanceof CompletionException ? e.getCause() : e);
        } finally {
            passed.forEach(descriptor -> Libc.call("close", descriptor));
        }
    }

    /** Takes a "started", "failed" or "ended" message. */
    void hear(List<String> words) {
        long number = Long.parseLong(words.get(1));
        switch (words.get(0)) {
            case "started" -> {
                Child child = new Child(number, order.pipes());
                living.put(number, child);
                order.outcome().complete(child);
            }
            case "failed" ->
                order.outcome()
                        .completeExceptionally(
                                new IOException("Exec failed, error: " + number + " (" + words.get(2) + ") "));
            default -> {
                Child child = living.remove(number);
                if (child != null) {
                    child.end(Integer.parseInt(words.get(2)));
                }
            }
        }
    }

    void clientHasGone() {
        clientGone = true;
        living.values().forEach(Child::orphan);
        if (order != null) {
            order.outcome().completeExceptionally(new IOException("the run has ended"));
        }
    }

    /** A daemon that the script started may still hold a pipe, on which a thread of the run would wait for ever. */
    synchronized void closePipes() throws IOException {
        for (Closeable stream : streams) {
            stream.close();
        }
    }

    private static List<String> wordsOf(ProcessCommand command) throws IOException {
        List<String> words = new ArrayList<>(List.of(
                "spawn",
                Objects.requireNonNullElse(command.getDirectory(), ""),
                String.valueOf(command.getCommand().size())));
        words.addAll(command.getCommand());
        if (words.stream().anyMatch(word -> word.contains("\0"))) {
            throw new IOException("invalid null character in command");
        }
        // The JDK's own map refuses what a cold run would refuse, and has the same order.
        Map<String, String> environment = new ProcessBuilder().environment();
        environment.clear();
        environment.putAll(command.getEnvironment());
        environment.forEach((name, value) -> words.add(name + "=" + value));
        return words;
    }

    /** In the JDK's words, which reach the user. */
    private static IOException failure(ProcessCommand command, Throwable cause) {
        String folder = command.getDirectory() == null ? "" : " (in directory \"" + command.getDirectory() + "\")";
        return new IOException(
                "Cannot run program \"" + command.getCommand().get(0) + "\"" + folder + ": " + cause.getMessage(),
                cause);
    }

    private static int[] pipe(List<Integer> opened) throws IOException {
        int[] ends = Libc.pipe();
        opened.addAll(List.of(ends[0], ends[1]));
        return ends;
    }

    private InputStream readerOf(int[] pipe, Orphans orphans) throws IOException {
        if (pipe == null) {
            return InputStream.nullInputStream();
        }
        orphans.notePipe(nameOf(pipe[0]));
        return noted(Files.newInputStream(nameOf(pipe[0])));
    }

    private <T extends Closeable> T noted(T stream) {
        streams.add(stream);
        return stream;
    }

    /** Java's streams cannot take a descriptor, but they can open it again. */
    private static Path nameOf(int descriptor) {
        return Path.of("/proc/self/fd/" + descriptor);
    }
}
