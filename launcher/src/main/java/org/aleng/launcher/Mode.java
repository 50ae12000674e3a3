package org.aleng.launcher;

import java.io.IOException;
import java.util.List;

/**
 * One thing that the launcher can do.
 *
 * @param flag what chooses it
 * @param alongside the flags of other modes that only modify this one, as {@code --check} does {@code --format}
 */
public record Mode(Flag flag, Operands operands, Action action, List<Flag> alongside) {
    /** What may follow the options. */
    public enum Operands {
        /** A script and its own arguments, so the options end at the first operand. */
        SCRIPT,
        /** Any number of paths, with options anywhere among them. */
        PATHS,
        NONE
    }

    /** The work of a mode, which gives the exit status. */
    @FunctionalInterface
    public interface Action {
        int run(Invocation invocation) throws IOException;
    }

    public Mode(Flag flag, Operands operands, Action action) {
        this(flag, operands, action, List.of());
    }
}
