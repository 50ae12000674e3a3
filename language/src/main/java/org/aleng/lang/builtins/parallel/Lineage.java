package org.aleng.lang.builtins.parallel;

import java.util.HashSet;
import java.util.Set;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;

/** Where a context stands among workers that have started workers. It keeps them from doing so without end. */
final class Lineage {
    private static final int DEEPEST = 16;

    private final int depth;

    /** The modules that this worker and those above it are still importing. */
    private final Set<String> importing;

    private Lineage(int depth, Set<String> importing) {
        this.depth = depth;
        this.importing = new HashSet<>(importing);
    }

    static Lineage of(LocatedNode at) {
        return at.context().state(Lineage.class, () -> new Lineage(0, Set.of()));
    }

    boolean isWorker() {
        return depth > 0;
    }

    /** That of a new worker, which starts by importing the function's module. */
    Lineage forWorker(ModuleMember function, LocatedNode at) {
        if (importing.contains(function.path())) {
            throw at.fail(
                            ErrorKind.IMPORT,
                            "Each worker imports the module of '{}', so importing that module must not start them.",
                            function.name())
                    .hint("Move this call into a function, or into the main script.");
        } else if (depth == DEEPEST) {
            throw at.fail(ErrorKind.LIMIT, "Workers cannot start workers more than {} levels deep.", DEEPEST);
        }
        Lineage next = new Lineage(depth + 1, importing);
        next.importing.add(function.path());
        return next;
    }

    void imported(ModuleMember function) {
        importing.remove(function.path());
    }
}
