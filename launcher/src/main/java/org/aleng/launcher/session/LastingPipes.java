package org.aleng.launcher.session;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.aleng.launcher.posix.Orphans;
import org.graalvm.polyglot.io.ProcessHandler;

/**
 * Starts a script's programs with pipes that last as long as anything writes to them. The JDK closes its own when the
 * child ends, and so loses what a process in the child's background writes a moment later.
 */
final class LastingPipes implements ProcessHandler {
    @Override
    public synchronized Process start(ProcessCommand command) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(command.getCommand()).redirectErrorStream(command.isRedirectErrorStream());
        builder.directory(command.getDirectory() == null ? null : new File(command.getDirectory()));
        builder.environment().clear();
        builder.environment().putAll(command.getEnvironment());
        if (command.getInputRedirect().equals(Redirect.INHERIT)) {
            builder.redirectInput(ProcessBuilder.Redirect.INHERIT);
        }
        Orphans orphans = new Orphans();
        try (Outlet output = new Outlet(command.getOutputRedirect(), orphans);
                Outlet error = new Outlet(command.getErrorRedirect(), orphans)) {
            Process process = builder.redirectOutput(output.target)
                    .redirectError(error.target)
                    .start();
            return new Child(
                    process,
                    output.takeReader(process.getInputStream()),
                    error.takeReader(process.getErrorStream()),
                    orphans);
        }
    }

    /** One of the child's two output streams. */
    private static final class Outlet implements Closeable {
        private ProcessBuilder.Redirect target = ProcessBuilder.Redirect.PIPE;
        private Pipe pipe;
        private boolean taken;

        /** A child can only be given a file by its name, which a pipe has where there is a {@code /proc}. */
        Outlet(Redirect wanted, Orphans orphans) throws IOException {
            if (wanted.equals(Redirect.INHERIT)) {
                target = ProcessBuilder.Redirect.INHERIT;
                return;
            }
            Set<String> before = openPipes().keySet();
            pipe = Pipe.open();
            Map<String, File> added = openPipes();
            added.keySet().removeAll(before);
            if (added.size() == 1) {
                target = ProcessBuilder.Redirect.to(added.values().iterator().next());
                orphans.notePipe(target.file().toPath());
            }
        }

        private static Map<String, File> openPipes() {
            Map<String, File> pipes = new HashMap<>();
            for (File descriptor : Objects.requireNonNullElse(new File("/proc/self/fd").listFiles(), new File[0])) {
                try {
                    pipes.put(Files.readSymbolicLink(descriptor.toPath()).toString(), descriptor);
                } catch (IOException e) {
                    // It has been closed since the listing, as the listing's own always is.
                }
            }
            pipes.keySet().removeIf(name -> !name.startsWith("pipe:"));
            return pipes;
        }

        InputStream takeReader(InputStream otherwise) {
            taken = target.file() != null;
            return taken ? Channels.newInputStream(pipe.source()) : otherwise;
        }

        @Override
        public void close() throws IOException {
            if (pipe != null) {
                pipe.sink().close();
                if (!taken) {
                    pipe.source().close();
                }
            }
        }
    }

    private static final class Child extends Process {
        private final Process process;
        private final InputStream output;
        private final InputStream error;
        private final Orphans orphans;

        Child(Process process, InputStream output, InputStream error, Orphans orphans) {
            this.process = process;
            this.output = output;
            this.error = error;
            this.orphans = orphans;
        }

        @Override
        public OutputStream getOutputStream() {
            return process.getOutputStream();
        }

        @Override
        public InputStream getInputStream() {
            return output;
        }

        @Override
        public InputStream getErrorStream() {
            return error;
        }

        @Override
        public int waitFor() throws InterruptedException {
            return process.waitFor();
        }

        @Override
        public boolean waitFor(long timeout, TimeUnit unit) throws InterruptedException {
            return process.waitFor(timeout, unit);
        }

        @Override
        public boolean isAlive() {
            return process.isAlive();
        }

        @Override
        public int exitValue() {
            return process.exitValue();
        }

        @Override
        public void destroy() {
            process.destroy();
        }

        @Override
        public Process destroyForcibly() {
            orphans.kill(process.pid());
            process.destroyForcibly();
            return this;
        }

        @Override
        public ProcessHandle toHandle() {
            return process.toHandle();
        }
    }
}
