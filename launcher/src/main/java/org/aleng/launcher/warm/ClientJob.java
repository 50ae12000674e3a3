package org.aleng.launcher.warm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.aleng.launcher.posix.Libc;

/** The shell's job control, which acts on the client, as the kernel shows it in {@code /proc}. */
final class ClientJob {
    /** How often a run looks at its client. */
    static final int GLANCE_MILLIS = 20;

    private static final int STATE = 0;
    private static final int GROUP = 2;
    private static final int FOREGROUND_GROUP = 5;

    private final Path stat;
    private final boolean controllingInput;

    ClientJob(int pid, boolean controllingInput) {
        this.stat = Path.of("/proc/" + pid + "/stat");
        this.controllingInput = controllingInput;
    }

    /** Stops the whole server. The keeper lets it go on as soon as the client is not stopped. */
    static void suspendServer() {
        Libc.call("raise", Libc.SIGSTOP);
    }

    void suspendIfStopped() {
        List<String> facts = facts();
        if (!facts.isEmpty() && facts.get(STATE).equals("T")) {
            suspendServer();
        }
    }

    /** A background job that reads its terminal is stopped, or it would take what is typed to the shell. */
    boolean mayReadInput() {
        List<String> facts = controllingInput ? facts() : List.of();
        if (facts.isEmpty()) {
            return !controllingInput;
        }
        int group = Integer.parseInt(facts.get(GROUP));
        int foreground = Integer.parseInt(facts.get(FOREGROUND_GROUP));
        if (group > 1 && foreground > 0 && group != foreground) {
            Libc.call("killpg", group, Libc.SIGTTIN);
            return false;
        }
        return true;
    }

    /** The fields after the command's name, or none if the client has gone. */
    private List<String> facts() {
        // Not through a channel, which a cancelled script's interrupt would close.
        try (InputStream in = new FileInputStream(stat.toFile())) {
            String text = new String(in.readAllBytes(), ISO_8859_1);
            return List.of(text.substring(text.lastIndexOf(')') + 2).split(" ", -1));
        } catch (IOException e) {
            return List.of();
        }
    }
}
