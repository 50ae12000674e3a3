package org.aleng.launcher.warm;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.aleng.launcher.posix.Libc;
import org.aleng.launcher.terminal.Terminal;

/** The standard streams of one run. The next run has the same descriptors, so no thread of this one may reach them then. */
final class ClientStreams implements Terminal.Guard {
    private static final int MOST_GLANCES = 50;

    private final ClientJob job;
    private final AtomicInteger transfers = new AtomicInteger();
    private volatile boolean open = true;
    private volatile boolean over;

    ClientStreams(ClientJob job) {
        this.job = job;
    }

    /** From now on output is dropped and input waits. The end of input would make the script act on half of it. */
    void shut() {
        open = false;
    }

    /** Once the descriptors are the server's again, frees the threads that wait on them. Tells whether all are out. */
    boolean drain() {
        over = true;
        if (transfers.get() > 0) {
            // A call that was blocked starts again after a stop, and then finds /dev/null.
            ClientJob.suspendServer();
        }
        for (int glances = 0; transfers.get() > 0 && glances < MOST_GLANCES; glances++) {
            pause();
        }
        return transfers.get() == 0;
    }

    private static void pause() {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(ClientJob.GLANCE_MILLIS));
    }

    /** Waits outside the read, which would take the next input even if the client had been killed or put in the background. */
    private void awaitInput() {
        while (!over) {
            if (!open || !job.mayReadInput()) {
                pause();
            } else if (Libc.isReadable(0, ClientJob.GLANCE_MILLIS) && open && job.mayReadInput()) {
                return;
            }
        }
        throw new CancellationException();
    }

    @Override
    public InputStream input(InputStream source) {
        return new FilterInputStream(source) {
            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
            }

            @Override
            public int read(byte[] bytes, int offset, int count) throws IOException {
                awaitInput();
                transfers.incrementAndGet();
                try {
                    int got = open ? in.read(bytes, offset, count) : -1;
                    if (!open) {
                        throw new CancellationException();
                    }
                    return got;
                } finally {
                    transfers.decrementAndGet();
                }
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public OutputStream output(OutputStream target) {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int count) throws IOException {
                transfers.incrementAndGet();
                try {
                    if (open) {
                        target.write(bytes, offset, count);
                    }
                } finally {
                    transfers.decrementAndGet();
                }
            }
        };
    }
}
