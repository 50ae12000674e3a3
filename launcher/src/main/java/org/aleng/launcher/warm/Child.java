package org.aleng.launcher.warm;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.aleng.launcher.posix.Orphans;

/** A program that the client has started for the script. */
final class Child extends Process {
    private static final int KILLED = 137;

    private final long pid;
    private final Optional<ProcessHandle> handle;
    private final Pipes pipes;
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile int status;
    private volatile boolean orphaned;

    /** The script's ends of the child's standard streams, and who else may be at the other ends. */
    record Pipes(OutputStream input, InputStream output, InputStream error, Orphans orphans) {}

    Child(long pid, Pipes pipes) {
        this.pid = pid;
        this.handle = ProcessHandle.of(pid);
        this.pipes = pipes;
    }

    void end(int exitStatus) {
        status = exitStatus;
        ended.countDown();
    }

    /** The client has gone, so nobody will report this one's end. */
    void orphan() {
        orphaned = true;
    }

    @Override
    public OutputStream getOutputStream() {
        return pipes.input();
    }

    @Override
    public InputStream getInputStream() {
        return pipes.output();
    }

    @Override
    public InputStream getErrorStream() {
        return pipes.error();
    }

    @Override
    public long pid() {
        return pid;
    }

    @Override
    public boolean isAlive() {
        return ended.getCount() > 0;
    }

    @Override
    public int waitFor() throws InterruptedException {
        ended.await();
        return status;
    }

    @Override
    public boolean waitFor(long timeout, TimeUnit unit) throws InterruptedException {
        return ended.await(timeout, unit);
    }

    @Override
    public int exitValue() {
        if (isAlive()) {
            throw new IllegalThreadStateException("the process has not ended");
        }
        return status;
    }

    @Override
    public void destroy() {
        handle.ifPresent(ProcessHandle::destroy);
    }

    @Override
    public Process destroyForcibly() {
        pipes.orphans().kill(pid);
        // A cold run finds these among the JVM's own descendants, and kills them too.
        List<ProcessHandle> descendants =
                handle.stream().flatMap(ProcessHandle::descendants).toList();
        handle.ifPresent(ProcessHandle::destroyForcibly);
        descendants.forEach(ProcessHandle::destroyForcibly);
        if (orphaned) {
            end(KILLED);
        }
        return this;
    }
}
