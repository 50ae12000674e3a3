package org.aleng.dialects.alang.syntax;

import org.aleng.shared.modules.SourceUnit;

/** What a source is for, which decides what its top level may hold and whether {@code Main} runs. */
public enum Form {
    /** A file that is run. It needs a {@code Main}. */
    PROGRAM,
    /** A file that another language imports for its routines. */
    MODULE,
    /** Text that is no file, as from {@code -e} or a host. {@code Main} runs if there is one. */
    SNIPPET,
    /** What a user types at a REPL or a debugger. */
    INPUT;

    public static Form of(SourceUnit unit) {
        boolean isFile = unit.source().getPath() != null;
        if (unit.source().isInteractive() || unit.isInline()) {
            return INPUT;
        } else if (isFile) {
            return unit.isModule() ? MODULE : PROGRAM;
        }
        return SNIPPET;
    }

    /** Whether the top level holds only {@code Routine}, {@code Set} and {@code Array}, and no bare expression. */
    boolean onlyDeclares() {
        return this == PROGRAM || this == MODULE;
    }

    public boolean runsMain() {
        return this == PROGRAM || this == SNIPPET;
    }
}
