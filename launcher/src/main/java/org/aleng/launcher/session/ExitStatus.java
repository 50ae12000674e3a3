package org.aleng.launcher.session;

/** The statuses that the launcher itself chooses. A script's {@code Exit(n)} may give any. */
public final class ExitStatus {
    public static final int SUCCESS = 0;
    public static final int FAILURE = 1;
    public static final int USAGE = 2;

    /** What a shell reports for a process that SIGINT ended. */
    public static final int INTERRUPTED = 130;

    /** What a shell reports for a process that SIGPIPE ended. */
    public static final int CLOSED_PIPE = 141;

    private ExitStatus() {}
}
