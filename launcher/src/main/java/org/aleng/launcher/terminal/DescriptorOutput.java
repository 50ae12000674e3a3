package org.aleng.launcher.terminal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.util.concurrent.locks.LockSupport;

/**
 * One of the process's output streams. Another program that shares a pipe may have made it non-blocking, and a write
 * then stops short when it is full. Only a channel tells how far it got.
 */
final class DescriptorOutput extends OutputStream {
    private static final int LARGEST_WRITE = 64 * 1024;

    private final FileDescriptor descriptor;
    private FileChannel channel;

    DescriptorOutput(FileDescriptor descriptor) {
        this.descriptor = descriptor;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int count) throws IOException {
        ByteBuffer rest = ByteBuffer.wrap(bytes, offset, count);
        boolean interrupted = false;
        try {
            while (rest.position() < offset + count) {
                interrupted |= Thread.interrupted();
                if (writeSome(rest.limit(Math.min(offset + count, rest.position() + LARGEST_WRITE))) == 0) {
                    LockSupport.parkNanos(DescriptorInput.PAUSE_NANOS);
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** An interrupt closes a channel, so each has a stream that leaves the descriptor open for the next. */
    private int writeSome(ByteBuffer bytes) throws IOException {
        if (channel == null || !channel.isOpen()) {
            channel = new KeptOpen(descriptor).getChannel();
        }
        try {
            return channel.write(bytes);
        } catch (ClosedByInterruptException e) {
            return 0;
        }
    }

    private static final class KeptOpen extends FileOutputStream {
        KeptOpen(FileDescriptor descriptor) {
            super(descriptor);
        }

        @Override
        public void close() {}
    }
}
