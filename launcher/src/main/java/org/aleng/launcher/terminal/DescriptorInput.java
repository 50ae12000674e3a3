package org.aleng.launcher.terminal;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.concurrent.locks.LockSupport;

/** The process's input. If another program has made it non-blocking, having nothing yet is no failure. */
final class DescriptorInput extends FilterInputStream {
    static final long PAUSE_NANOS = 1_000_000;

    DescriptorInput(InputStream in) {
        super(in);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        while (true) {
            try {
                return in.read(target, offset, length);
            } catch (IOException e) {
                // The JDK gives no error number, only the C library's text for it.
                if (!String.valueOf(e.getMessage()).contains("temporarily unavailable")) {
                    throw e;
                }
            }
            LockSupport.parkNanos(5 * PAUSE_NANOS);
            if (Thread.interrupted()) {
                throw new InterruptedIOException();
            }
        }
    }
}
