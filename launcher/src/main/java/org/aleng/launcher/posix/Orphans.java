package org.aleng.launcher.posix;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The processes that a script's program has started and whose parents have ended. No tree leads to them any more, but
 * they still write to the pipes that were made for that program alone.
 */
public final class Orphans {
    private final Set<String> pipes = new HashSet<>();

    /** Takes a descriptor of this process, by its path, while it is open on one of those pipes. */
    public void notePipe(Path descriptor) throws IOException {
        pipes.add(Files.readSymbolicLink(descriptor).toString());
    }

    /** The program and its living descendants are left to the caller, who must end the program before them. */
    public void kill(long program) {
        Set<Long> family = new HashSet<>(Set.of(program));
        ProcessHandle.of(program).ifPresent(top -> top.descendants().forEach(one -> family.add(one.pid())));
        ProcessHandle.allProcesses()
                .filter(one -> !family.contains(one.pid()) && !one.equals(ProcessHandle.current()))
                .filter(one -> writesToPipe(one, 1) || writesToPipe(one, 2))
                .flatMap(one -> Stream.concat(Stream.of(one), one.descendants()))
                .toList()
                .forEach(ProcessHandle::destroyForcibly);
    }

    private boolean writesToPipe(ProcessHandle process, int descriptor) {
        try {
            return pipes.contains(Files.readSymbolicLink(Path.of("/proc/" + process.pid() + "/fd/" + descriptor))
                    .toString());
        } catch (IOException e) {
            // It has ended, or is another user's.
            return false;
        }
    }
}
