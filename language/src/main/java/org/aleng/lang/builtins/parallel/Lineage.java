package org.aleng.lang.builtins.parallel;

import java.util.HashSet;
import java.util.Set;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.system.ScriptOptions;

/** Where a context stands among workers that have started workers. It keeps them from doing so without end. */
final class Lineage {
    private static final int DEEPEST = 16;

    private final int depth;

    /** How deep the workers below this one may go. */
    private int deepest = DEEPEST;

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

    /**
     * How many of the wanted workers may start. Each has a memory limit to itself, so a script could multiply its own. That
     * is why they may claim only a quarter of the heap in all, though two workers on two levels are always allowed.
     */
    int admit(int wanted, LocatedNode at) {
        long limit = at.context().env().getOptions().get(ScriptOptions.MAX_MEMORY);
        if (limit == 0 || isWorker()) {
            return wanted;
        }
        long places = Math.max(2, Runtime.getRuntime().maxMemory() / 4 / limit);
        int admitted = (int) Math.min(wanted, places);
        deepest = (int) Math.min(DEEPEST, Math.max(2, places / admitted));
        return admitted;
    }

    /** That of a new worker, which starts by importing the function's module. */
    Lineage forWorker(ModuleMember function, LocatedNode at) {
        if (importing.contains(function.path())) {
            throw at.fail(
                            ErrorKind.IMPORT,
                            "Each worker imports the module of '{}', so importing that module must not start them.",
                            function.name())
                    .hint("Move this call into a function, or into the main script.");
        } else if (depth == deepest) {
            throw at.fail(ErrorKind.LIMIT, "Workers cannot start workers more than {} levels deep.", deepest)
                    .hint(
                            deepest < DEEPEST
                                    ? "The heap has no room for more of them, each with the option aleng.MaxMemory to itself."
                                    : null);
        }
        Lineage next = new Lineage(depth + 1, importing);
        next.deepest = deepest;
        next.importing.add(function.path());
        return next;
    }

    void imported(ModuleMember function) {
        importing.remove(function.path());
    }
}
