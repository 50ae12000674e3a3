package org.aleng.launcher.warm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.reflect.Field;
import java.nio.file.FileSystems;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.aleng.launcher.posix.Libc;

/**
 * Gives this process a client's descriptors, folder, umask and environment for one run. So no other code needs to know
 * that it runs in a server, and names such as {@code /dev/stdin} and {@code /dev/fd/63} mean what the user meant.
 *
 * <p>The JDK keeps its own copies of the folder and the environment, which only reflection can change.
 */
final class ProcessState {
    /** The keeper leaves the listening socket here, and copies of it on the numbers below, to hold them for clients. */
    static final int LISTENER = 255;

    private static final int STANDARD = 3;
    private static final int PRIVATE_UMASK = 0b000_111_111;

    private final int nothing = Libc.require("dup", 0);
    private final int ownFolder;
    private final List<Integer> taken = new ArrayList<>();

    private final Map<String, String> environment;
    private final Object ioFiles;
    private final Field ioFolder;
    private final Field nioFolder;

    @SuppressWarnings("unchecked")
    ProcessState() throws IOException, ReflectiveOperationException {
        try (Arena arena = Arena.ofConfined()) {
            ownFolder = Libc.require("open", arena.allocateFrom("/").address(), Libc.CLOSE_ON_EXEC);
        }
        environment =
                (Map<String, String>) field(System.getenv().getClass(), "m").get(System.getenv());
        ioFiles = field(File.class, "FS").get(null);
        ioFolder = field(ioFiles.getClass(), "userDir");
        nioFolder = field(FileSystems.getDefault().getClass().getSuperclass(), "defaultDirectory");
    }

    private static Field field(Class<?> owner, String name) throws NoSuchFieldException {
        Field field = owner.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }

    /** Each descriptor gets the number that it has in the client. One more follows them, which is the folder. */
    void adopt(Request request, List<String> numbers, List<Integer> descriptors) throws IOException {
        if (descriptors.size() != numbers.size() + 1) {
            throw new IOException("descriptors are missing");
        }
        for (int i = 0; i < numbers.size(); i++) {
            int number = Integer.parseInt(numbers.get(i));
            if (number < 0 || number >= LISTENER) {
                throw new IOException("descriptor " + number + " is the server's own");
            }
            taken.add(number);
            Libc.require("dup2", descriptors.get(i), number);
        }
        Libc.require("fchdir", descriptors.getLast());
        Libc.call("umask", request.umask());
        tellTheJdk(request.folder().toString(), request.environment());
    }

    /** Lets go of all that is the client's, so that its pipes close and its folder can be unmounted. */
    void release() throws IOException {
        for (int number : taken) {
            Libc.require("dup2", number < STANDARD ? nothing : LISTENER, number);
        }
        taken.clear();
        Libc.require("fchdir", ownFolder);
        Libc.call("umask", PRIVATE_UMASK);
        tellTheJdk("/", Map.of());
    }

    private void tellTheJdk(String folder, Map<String, String> variables) {
        environment.clear();
        environment.putAll(variables);
        System.setProperty("user.dir", folder);
        try {
            ioFolder.set(ioFiles, folder);
            nioFolder.set(FileSystems.getDefault(), folder.getBytes(UTF_8));
        } catch (IllegalAccessException e) {
            throw new LinkageError("the JDK's current folder", e);
        }
    }
}
