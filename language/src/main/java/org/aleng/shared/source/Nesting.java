package org.aleng.shared.source;

/**
 * Bounds how deeply source text nests. Parsers, and everything that walks their trees, recurse once for each level, so
 * without a bound a few kilobytes of brackets would overflow the host's stack.
 */
public final class Nesting {
    public static final int DEFAULT_LIMIT = 1100;

    private final int limit;
    private int depth;

    public Nesting(int limit) {
        this.limit = limit;
    }

    /** Goes one level down. The parser lets {@link TooDeep} end the whole parse. */
    public void enter(Span where) {
        if (++depth > limit) {
            throw new TooDeep(new Diagnostic(
                    where,
                    "The code nests more than " + limit + " levels deep.",
                    "Move the inner part into a function or a variable, or raise the option MaxNesting."));
        }
    }

    public void leave() {
        leave(1);
    }

    public void leave(int levels) {
        depth -= levels;
    }

    /** The report for a thread whose stack ran out below the limit. */
    public static Diagnostic stackExhausted(Span where) {
        return new Diagnostic(
                where,
                "The code nests too deeply for this thread's stack.",
                "Move the inner part into a function or a variable.");
    }

    /** Carries the report out of the parser. */
    public static final class TooDeep extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient Diagnostic diagnostic;

        private TooDeep(Diagnostic diagnostic) {
            super(diagnostic.message(), null, false, false);
            this.diagnostic = diagnostic;
        }

        public Diagnostic diagnostic() {
            return diagnostic;
        }
    }
}
