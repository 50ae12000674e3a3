package org.aleng.launcher.posix;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.io.EOFException;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.List;

/** An accepted Unix socket on 64-bit Linux. Unlike the JDK's, it carries open descriptors and names its peer's process. */
public final class UnixSocket implements AutoCloseable {
    private static final int SOL_SOCKET = 1;
    private static final int SO_PEERCRED = 17;
    private static final int SCM_RIGHTS = 1;
    private static final int MSG_NOSIGNAL = 0x4000;
    private static final int MSG_CMSG_CLOEXEC = 0x40000000;
    private static final int SHUT_RDWR = 2;

    /** A {@code cmsghdr} is its length, its level and its type. The descriptors follow it. */
    private static final int ATTACHMENT_HEAD = 16;

    private static final int MOST_DESCRIPTORS = 64;

    /** The process at the other end, as the kernel vouches for it. */
    public record Peer(int pid, int user) {}

    private final int socket;

    private UnixSocket(int socket) {
        this.socket = socket;
    }

    public static UnixSocket accept(int listener) throws IOException {
        return new UnixSocket(Libc.require("accept4", listener, 0, 0, Libc.CLOSE_ON_EXEC));
    }

    public Peer peer() throws IOException {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment facts = arena.allocate(JAVA_INT, 3);
            MemorySegment size = arena.allocateFrom(JAVA_INT, (int) facts.byteSize());
            Libc.require("getsockopt", socket, SOL_SOCKET, SO_PEERCRED, facts.address(), size.address());
            return new Peer(facts.getAtIndex(JAVA_INT, 0), facts.getAtIndex(JAVA_INT, 1));
        }
    }

    public boolean isReadable(int millis) {
        return Libc.isReadable(socket, millis);
    }

    /** Sends all the bytes, and with the first of them copies of the descriptors. */
    public void send(byte[] bytes, int... descriptors) throws IOException {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment attachment = MemorySegment.NULL;
            if (descriptors.length > 0) {
                attachment = arena.allocate(ATTACHMENT_HEAD + (long) descriptors.length * Integer.BYTES, Long.BYTES);
                attachment.set(JAVA_LONG, 0, attachment.byteSize());
                attachment.set(JAVA_INT, Long.BYTES, SOL_SOCKET);
                attachment.set(JAVA_INT, Long.BYTES + Integer.BYTES, SCM_RIGHTS);
                MemorySegment.copy(descriptors, 0, attachment, JAVA_INT, ATTACHMENT_HEAD, descriptors.length);
            }
            for (MemorySegment rest = arena.allocateFrom(JAVA_BYTE, bytes);
                    rest.byteSize() > 0;
                    attachment = MemorySegment.NULL) {
                rest = rest.asSlice(Libc.require("sendmsg", socket, parcel(arena, rest, attachment), MSG_NOSIGNAL));
            }
        }
    }

    /** Waits for some bytes, up to as many as there is room for. Descriptors that come with them are the caller's to close. */
    public void receive(ByteBuffer room, List<Integer> descriptors) throws IOException {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment bytes = arena.allocate(room.remaining());
            MemorySegment attachment = arena.allocate(ATTACHMENT_HEAD + MOST_DESCRIPTORS * Integer.BYTES, Long.BYTES);
            int count = Libc.require("recvmsg", socket, parcel(arena, bytes, attachment), MSG_CMSG_CLOEXEC);
            if (attachment.get(JAVA_INT, Long.BYTES + Integer.BYTES) == SCM_RIGHTS) {
                for (long at = ATTACHMENT_HEAD; at < attachment.get(JAVA_LONG, 0); at += Integer.BYTES) {
                    descriptors.add(attachment.get(JAVA_INT, at));
                }
            }
            if (count == 0) {
                throw new EOFException();
            }
            room.put(bytes.asSlice(0, count).toArray(JAVA_BYTE));
        }
    }

    /** The address of a {@code msghdr}: no name, one stretch of bytes, the attachment, and no flags. */
    private static long parcel(Arena arena, MemorySegment bytes, MemorySegment attachment) {
        MemorySegment stretch = arena.allocateFrom(JAVA_LONG, bytes.address(), bytes.byteSize());
        return arena.allocateFrom(JAVA_LONG, 0, 0, stretch.address(), 1, attachment.address(), attachment.byteSize(), 0)
                .address();
    }

    /** Ends the talk, which wakes a thread that is waiting on it. */
    public void hangUp() {
        Libc.call("shutdown", socket, SHUT_RDWR);
    }

    @Override
    public void close() {
        Libc.call("close", socket);
    }
}
