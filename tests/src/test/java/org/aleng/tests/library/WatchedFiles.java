package org.aleng.tests.library;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.channels.Channel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graalvm.polyglot.io.FileSystem;
import org.graalvm.polyglot.io.IOAccess;

/** The real file system, as a host would wrap it: it counts what is read and left open, and can run out of room. */
final class WatchedFiles {
    private final List<SeekableByteChannel> opened = new ArrayList<>();
    long bytesRead;

    /** If set, the next write gets half way, runs this, and fails. */
    Runnable midWrite;

    /** How many writes succeed before that one. */
    int goodWrites;

    Host host(Path folder) {
        FileSystem real = FileSystem.newDefaultFileSystem();
        FileSystem watched = proxy(FileSystem.class, (method, arguments) -> {
            Object result = method.invoke(real, arguments);
            return result instanceof SeekableByteChannel channel ? watch(channel) : result;
        });
        return new Host(builder -> builder.allowIO(
                        IOAccess.newBuilder().fileSystem(watched).build())
                .currentWorkingDirectory(folder));
    }

    long openCount() {
        return opened.stream().filter(Channel::isOpen).count();
    }

    private SeekableByteChannel watch(SeekableByteChannel channel) {
        opened.add(channel);
        return proxy(SeekableByteChannel.class, (method, arguments) -> {
            if (method.getName().equals("write") && midWrite != null && goodWrites-- <= 0) {
                ByteBuffer bytes = (ByteBuffer) arguments[0];
                channel.write(bytes.limit(bytes.limit() / 2));
                midWrite.run();
                midWrite = null;
                throw new IOException("No space left on device");
            }
            Object result = method.invoke(channel, arguments);
            bytesRead += method.getName().equals("read") ? Math.max(0, (int) result) : 0;
            return result;
        });
    }

    private interface Handler {
        Object handle(Method method, Object[] arguments) throws IOException, ReflectiveOperationException;
    }

    private static <T> T proxy(Class<T> type, Handler handler) {
        return type.cast(Proxy.newProxyInstance(
                WatchedFiles.class.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> {
                    try {
                        return handler.handle(method, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                }));
    }
}
