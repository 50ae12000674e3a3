package org.aleng.shared.errors;

/** The sizes past which a script gets an error and the host keeps its memory. */
public record Limits(int nesting, int stringLength, int listLength) {
    /** The most that a UTF-32 string can hold, which is also as far as the options go. */
    public static final int CEILING = (1 << 29) - 8;

    /** Gives the length of a string that is about to be made, or refuses it. */
    public int checkString(long length, LocatedNode at) {
        if (length > stringLength) {
            throw exceeded("A string cannot be longer than {} characters.", stringLength, at)
                    .hint("The option MaxStringLength sets this limit.");
        }
        return (int) length;
    }

    /** Gives the length that a list is about to have, or refuses it. */
    public int checkList(long length, LocatedNode at) {
        if (length > listLength) {
            throw exceeded("A list cannot hold more than {} items.", listLength, at)
                    .hint("The option MaxListLength sets this limit.");
        }
        return (int) length;
    }

    /** There is no node when the host changes or prints a value. */
    private static ScriptError exceeded(String template, int limit, LocatedNode at) {
        return at != null
                ? at.fail(ErrorKind.LIMIT, template, limit)
                : ScriptError.of(null, null, ErrorKind.LIMIT, template, limit);
    }
}
